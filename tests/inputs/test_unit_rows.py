"""What a heading or a row of units says of a column's values is never ignored."""

import pytest

from compliance.base.errors import ComplianceError
from compliance.inputs.values.coordinates import parse_coordinate, why_no_coordinate
from tests.inputs.tables import GOOD, KEYS, as_xlsx, clean, refusal
from tests.support import read


def row(base=GOOD, **cells):
    return [cells.get(key, cell) for key, cell in zip(KEYS, base, strict=True)]


def units(**cells):
    return row([None] * len(KEYS), frequency_khz="kHz", **cells)


@pytest.mark.parametrize("note", ["DMS", "G.M.S.", "° ' \"", "dd mm ss", "DD°MM'SS\"", "grados, minutos y segundos"])
@pytest.mark.parametrize("value", [26.0013, "26,0013 N"])
@pytest.mark.parametrize("in_heading", [False, True])
def test_a_decimal_under_degrees_and_minutes_is_refused(note, value, in_heading):
    headings = [row(KEYS, latitude=f"Latitude ({note})")] if in_heading else [KEYS, units(latitude=note)]
    assert "may be 26°00′13″" in refusal(as_xlsx([*headings, row(latitude=value)])).message


def test_a_name_over_both_coordinates_says_minutes_of_both():
    rows = [row([None] * len(KEYS), latitude="Coordenadas (GMS)"), KEYS, row(longitude=116.5)]
    assert "116°50′00″" in refusal(as_xlsx(rows)).message


@pytest.mark.parametrize("value", [32.75, 32.4864, 32, "32 29 11.5 N"])
def test_what_reads_one_way_is_read_under_dms(value):
    assert read(as_xlsx([KEYS, units(latitude="DMS"), row(latitude=value)])) == read(clean(row(latitude=value)))


@pytest.mark.parametrize(
    ("heading", "letter"), [("Longitude (W)", "W"), ("Longitud este", "E"), ("Longitude (° E)", "E")]
)
def test_a_hemisphere_in_a_heading(heading, letter):
    rows = [row(KEYS, longitude=heading), row(longitude=116.5)]
    assert read(as_xlsx(rows)) == read(clean(row(longitude=f"116.5 {letter}")))


@pytest.mark.parametrize(
    "cells",
    [{"date": "dd/mm/yyyy"}, {"latitude": "dd mm ss"}, {"day_antenna_type": "A/B"}, {"day_rms_mv_m": "mV/m @ 1 km"}],
)
def test_a_row_of_units_may_say_how_values_are_written(cells):
    assert read(as_xlsx([KEYS, units(**cells), GOOD])) == read(clean(GOOD))


@pytest.mark.parametrize(("note", "date"), [("dd/mm/aaaa", "2027-04-03"), ("MM/DD/YY", "2027-03-04")])
def test_dates_are_read_in_the_stated_order(note, date):
    assert read(as_xlsx([KEYS, units(date=note), row(date="03/04/2027")])) == read(clean(row(date=date)))


def test_a_date_against_the_stated_order_is_refused():
    assert refusal(as_xlsx([KEYS, units(date="dd/mm/yyyy"), row(date="03/25/2027")])).cell == "J3"


@pytest.mark.parametrize("note", ["approx.", "W/kW", "dd/mm/yyyy"])
def test_the_cell_that_is_not_understood_is_named(note):
    finding = refusal(as_xlsx([KEYS, units(day_power_kw=note), GOOD]))
    assert (finding.cell, f"'{note}' is not understood" in finding.message) == ("K2", True)


@pytest.mark.parametrize("typed", ["26.00' N", '26° 13" N', "26 13'' N", '26" N', "26 13° N", "26°00'13' N"])
def test_a_mark_that_contradicts_its_place_is_refused(typed):
    with pytest.raises(ComplianceError, match="last mark"):
        parse_coordinate(typed, "latitude")


def test_no_advice_has_sixty_minutes():
    advice = why_no_coordinate(116956, "longitude").en
    assert ("116.956" in advice, "69′" in advice) == (True, False)


def test_what_is_no_longitude_either_is_not_called_swapped():
    with pytest.raises(ComplianceError, match="Write it as"):
        parse_coordinate(3229.11, "latitude")
