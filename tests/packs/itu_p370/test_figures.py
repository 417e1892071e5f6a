"""The figures of `itu-p370`, against values worked out elsewhere."""

import csv
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.packs.itu_p370.checks.method import Reception, Transmission
from compliance.radio.vhf_corrections import clearance_gain_db
from compliance.radio.vhf_curves import HEIGHTS_M, p1546_land_curves
from compliance.radio.vhf_field import Sections
from tests.packs.itu_p370.support import MADE_UP, VALUES, judged, method
from tests.support import found, outside

STAND_IN = method()
REASONS = {
    "no curves at this frequency": "no-band",
    "no such curve": "no-curve",
    "past the last section": "past-sections",
}


def path_of(inputs, curves=None):
    frequency_mhz = 600 if inputs.get("band") == "UHF" else 100
    values = {"frequency_mhz": frequency_mhz, "erp_kw": 1, "effective_height_m": 150, "time_percent": 50} | inputs
    if "sections" in inputs:
        values["zones"] = Sections([(section["zone"], section["length_km"]) for section in inputs["sections"]])
    parts = (kind(**{key: values[key] for key in kind._fields if key in values}) for kind in (Transmission, Reception))
    return (method(curves) if curves else STAND_IN).path(*parts)


def field(inputs, curves=None):
    if (path := path_of(inputs, curves)) is None:
        return "no-band"
    (value,) = path.field_dbu(np.array([float(inputs["distance_km"])]))
    return path.why_unknown(inputs["distance_km"]) if math.isnan(value) else value


def from_terrain(inputs):
    station = {"name": "A", "latitude": 0, "longitude": 0, "frequency_mhz": 100, "erp_kw": 1}
    station |= {"minimum_field_dbuv_m": 54, "antenna_asl_m": inputs.get("antenna_asl_m", 500)}
    report = judged(station | {"radials": [{"azimuth_deg": 0, "terrain": inputs["terrain"]}]})
    return found(report, "service-distance")[0].evidence


FUNCTIONS = {
    "clearance_correction": lambda i, _: clearance_gain_db(i["band"], i["angle_deg"]),
    "height_gain": lambda i, _: path_of(i | {"receiver_height_m": i["height_m"]}).height_gain_db,
    "location_correction": lambda i, _: path_of(i).location_gain_db,
    "roughness_loss": lambda i, _: float(path_of(i).roughness_loss_db(i["d"])),
    "effective_height": lambda i, _: from_terrain(i)["effective_height_m"],
    "delta_h": lambda i, _: from_terrain(i)["delta_h_m"],
    "field": field,
    "service_distance": lambda i, curves: path_of(i, curves).reach_km(i["minimum_field_dbuv_m"]),
}


@pytest.mark.parametrize("case", [c for c in VALUES["cases"] if c["function"] != "study"], ids=lambda case: case["id"])
def test_each_worked_value(case):
    result = FUNCTIONS[case["function"]](case["input"], MADE_UP if case.get("curves") == "made-up" else None)
    if isinstance(case["expected"], dict):
        assert result == REASONS[case["expected"]["undecided"]]
    else:
        assert result == pytest.approx(case["expected"], abs=0.001)


def test_the_worked_study():
    (case,) = (case for case in VALUES["cases"] if case["function"] == "study")
    report, expected = judged(case["input"]["record"], all=True), case["expected"]
    distances_km = [finding.measured.value for finding in found(report, "service-distance")]
    assert distances_km == pytest.approx(expected["service_km"], abs=0.001)
    findings = {finding.other: finding for finding in found(report, "protection")}
    assert [findings[name].severity for name in "BCD"] == ["error", "pass", "undecided"]
    assert "inside the service area" in findings["D"].message
    for wanted in expected["interferers"][:2]:
        finding = findings[wanted["name"]]
        figures = finding.evidence | {"name": finding.other, "margin_db": finding.measured.value}
        assert {key: figures[key] for key in wanted} == pytest.approx(wanted, abs=0.001)


def test_the_stand_in_gives_the_land_tables_of_p1546():
    rows = [r for r in csv.DictReader(outside("p1546-tables.csv").read_text().splitlines()) if r["zone"] == "land"]
    errors_db = []
    for row in rows:
        family = p1546_land_curves()[row["band"], "land", float(row["time_percent"])]
        errors_db += [family.field_dbu(float(row["distance_km"]), h) - float(row[f"h{h:g}"]) for h in HEIGHTS_M]
    assert len(errors_db) == 2808
    assert np.abs(errors_db).max() < 0.01


def test_the_tables_of_p1546_serve_as_a_users_table():
    table = outside("p1546-tables.csv")
    (row,) = (line.split(",") for line in table.read_text().splitlines() if line.startswith("UHF,warm-sea,10,300,"))
    at_sea = {"band": "UHF", "time_percent": 10, "sections": [{"zone": "warm-sea", "length_km": 400}]}
    assert field(at_sea | {"distance_km": 300}, str(table)) == pytest.approx(float(row[6]))


def test_distances_are_near_those_of_the_geneva_1984_agreement():
    """Its Annex 4, Table 4.1, was read from P.370's own curves."""
    reaches_km = [path_of({"effective_height_m": h, "time_percent": 1}).reach_km(15) for h in HEIGHTS_M]
    assert reaches_km == pytest.approx([244.1, 257.1, 274.9, 297.8, 326.7, 363.8], abs=0.05)
    assert reaches_km == pytest.approx([250, 260, 270, 290, 320, 360], abs=8)


PATHS = st.fixed_dictionaries(
    {
        "band": st.sampled_from(["VHF", "UHF"]),
        "effective_height_m": st.floats(-2000, 4000),
        "delta_h_m": st.floats(0, 800),
        "delta_n": st.floats(20, 80),
        "receiver_height_m": st.floats(1.5, 40),
        "clearance_deg": st.none() | st.floats(-60, 5),
    }
)


@given(PATHS, st.floats(1, 970))
def test_a_field_is_under_free_space_and_no_lower_for_a_shorter_time(inputs, distance_km):
    median, rare = (field(inputs | {"distance_km": distance_km, "time_percent": time}) for time in (50, 1))
    assert max(median, rare) <= 106.9 - 20 * math.log10(distance_km) + 1e-9
    assert rare >= median or not 37.5 <= inputs["effective_height_m"] <= 1200  # (1b) and (2b) subtract a curve


@given(PATHS, st.floats(1, 80))
def test_the_service_ends_where_the_field_first_falls_short(inputs, drop_db):
    path, level_dbu = path_of(inputs), field(inputs | {"distance_km": 1}) - drop_db
    reach_km = path.reach_km(level_dbu)
    assert (path.field_dbu(np.arange(1, reach_km - 1e-4, 0.5)) >= level_dbu).all()
    assert path.field_dbu(np.array([reach_km]))[0] < level_dbu <= path.field_dbu(np.array([reach_km - 1e-5]))[0]


@pytest.mark.parametrize("distance_km", [0.9, 9.9, 1000.1])
def test_a_table_is_never_extended(distance_km):
    assert field({"distance_km": distance_km}, MADE_UP) == "outside-curves"


def test_sea_beyond_the_service_distance_needs_no_curve():
    sections = [{"zone": "land", "length_km": 47.4}, {"zone": "cold-sea", "length_km": 100}]
    assert path_of({"erp_kw": 10, "sections": sections}).reach_km(54) == pytest.approx(47.345, abs=0.001)
    assert path_of({"erp_kw": 11, "sections": sections}).reach_km(54) == "no-curve"
