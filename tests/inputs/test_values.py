import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance import ComplianceError
from compliance.inputs.values.coordinates import format_coordinate, parse_coordinate
from compliance.inputs.values.dates import parse_date, parse_time
from compliance.inputs.values.numbers import parse_number
from tests.support import PACK

SPELLINGS = [
    "{d} {m:02} {s:02} {L}",
    "{L} {d} {m} {s}",
    "{d}°{m}′{s}″{L}",
    "{d}º {m}' {s}\" {L}",
    "{d}°{m}'{s}''{L}",
    "{d}°{m}’{s}” {L}",
    "{d}:{m:02}:{s:02}{L}",
    "{sign}{d}:{m:02}:{s:02}",
    "{d}-{m:02}-{s:02} {L}",
    "{sign}{d}-{m:02}-{s:02}",
    "{d:02}{m:02}{s:02}{L}",
    "{L}{d:02}{m:02}{s:02}",
    "{d}d{m}m{s}s {L}",
    "{d} {m} {s},0 {L}",
    "{d} {minutes:.9f} {L}",
    "{sign}{degrees:.10f}",
    "{degrees:.10f}° {L}",
]


@pytest.mark.slow
@given(
    st.sampled_from(["N", "S", "W", "O", "E", "w", "Oeste", "norte"]),
    st.integers(0, 179),
    st.integers(0, 59),
    st.integers(0, 59),
)
def test_every_spelling_of_a_coordinate(letter, d, m, s):
    axis, sign = "latitude" if letter[0] in "NSn" else "longitude", -1 if letter[0] in "SWOw" else 1
    d %= 90 if axis == "latitude" else 180
    degrees = d + m / 60 + s / 3600
    parts = {"d": d, "m": m, "s": s, "L": letter, "sign": "+-"[sign < 0], "minutes": m + s / 60, "degrees": degrees}
    for spelling in [*SPELLINGS, format_coordinate(sign * degrees, axis)]:
        assert parse_coordinate(spelling.format(**parts), axis) == pytest.approx(sign * degrees, abs=1e-9), spelling


@pytest.mark.parametrize("value", [106.5, "106.5", "106,5", "106 30 00", "1063000", 1063000.0, -106.5])
def test_a_bare_longitude_is_west(value):
    assert parse_coordinate(value, "longitude") == -106.5


@pytest.mark.parametrize(
    "text", ["31 75 19 N", "31 44 60 N", "106 29 15 N", "31 44 19 W", "-31 44 19 N", "31.5 44 N", "3144", "", "N"]
)
def test_a_wrong_latitude_is_refused(text):
    with pytest.raises(ComplianceError):
        parse_coordinate(text, "latitude")


def number(text, *path, marks=""):
    return parse_number(text, PACK.schema.shape.at(path), lambda: set(marks))


@pytest.mark.parametrize(
    ("text", "path", "marks", "value"),
    [
        ("040", "day.power_dbw", "", 40),
        ("980,3", "day.rms_mv_m", "", 980.3),
        ("1.196,8", "day.rms_mv_m", "", 1196.8),
        ("1,196.8 mV/m", "day.rms_mv_m", "", 1196.8),
        ("1,620", "frequency_khz", "", 1620),
        ("1.62 MHz", "frequency_khz", "", 1620),
        ("850 W", "day.power_kw", "", 0.85),
        ("90°", "day.height_deg", "", 90),
        ("117.253", "community.population", "", 117253),
        ("125.000", "community.population", ".", 125000),
        ("125,000", "community.population", ",", 125000),
        ("117 253", "community.population", "", 117253),
        ("1,125", "day.power_kw", ",", 1.125),
        ("1.125", "day.power_kw", "", 1.125),
        ("1,196", "day.rms_mv_m", ".", 1196),
        ("−3", "day.power_dbw", "", -3),
        ("1,5E+01", "day.power_kw", "", 15),
    ],
)
def test_numbers(text, path, marks, value):
    assert number(text, *path.split("."), marks=marks) == value


@pytest.mark.parametrize(
    ("text", "key", "marks", "cause"),
    [
        ("10 kW", "power_dbw", "", "in dBW"),
        ("1,125", "power_kw", "", "1.125 or 1125"),
        ("1.196", "rms_mv_m", ",", "1.196 or 1196"),
        ("NaN", "power_kw", "", "not a number"),
        ("1e999", "power_kw", "", "not a number"),
        ("1 0", "power_kw", "", "not a number"),
    ],
)
def test_a_doubtful_number_is_refused(text, key, marks, cause):
    with pytest.raises(ComplianceError, match=cause):
        number(text, "day", key, marks=marks)


@pytest.mark.parametrize(
    "text",
    [
        "2027-03-25",
        "2027/3/25",
        "20270325",
        "25/03/2027",
        "3/25/2027",
        "25.03.2027",
        "25/03/27",
        "3/25/27",
        "3-25-27",
        "25-Mar-27",
        "March 25, 2027",
        "25 de marzo de 2027",
        "2027-03-25T00:00:00Z",
        "25/03/2027 12:00 a. m.",
    ],
)
def test_dates(text):
    assert parse_date(text) == datetime.date(2027, 3, 25)


def test_a_date_that_reads_two_ways_needs_the_setting():
    for text in ("03/04/2027", "03/04/27", "25-03-27"):
        with pytest.raises(ComplianceError, match="two ways"):
            parse_date(text)
    assert [parse_date("03/04/2027", order).month for order in ("dmy", "mdy")] == [4, 3]
    for text, order in (("25/03/2027", "mdy"), ("2027-02-30", None), ("46471", None)):
        with pytest.raises(ComplianceError, match="not a date"):
            parse_date(text, order)


def test_times():
    assert [parse_time(text) for text in ("9:39", "14:05:00", "2:05 PM", "12:10 a.m.", "24:03")] == [
        "09:39",
        "14:05",
        "14:05",
        "00:10",
        "00:03",
    ]
