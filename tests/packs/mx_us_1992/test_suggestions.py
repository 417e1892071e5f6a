import json
import re
from xml.etree import ElementTree

import pytest
import shapely
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import shape

from compliance.geo.geodesy import Point, moved
from compliance.inputs.values.coordinates import parse_coordinate
from compliance.radio.towers import Radiator
from tests.support import (
    ARRAY,
    GUAYMAS,
    HALF_WAVE,
    KXEW,
    NOGALES,
    TECATE_5KW,
    TIJUANA,
    TOO_CLOSE,
    changed,
    check,
    found,
    rules_with,
    run,
    run_json,
    write,
)

TORREON = "--country", "MEX", "--latitude", "25 32 38 N", "--longitude", "103 25 08 W"


def suggest(what, record, *options):
    return run_json("suggest", what, write("s.yaml", record), "--as-of", "2027-01-15", *options)


def site_of(record):
    return Point(*(parse_coordinate(record[axis], axis) for axis in ("latitude", "longitude")))


def test_tecate_at_night():
    answer = suggest("power", TECATE_5KW, "--conductivity", 8)
    assert answer["night"]["max_power_kw"] == pytest.approx(1.14, abs=0.01)
    assert (answer["night"]["rule"], answer["night"]["binding"]["other"]) == ("equivalent-protection", "Tucson")
    assert (answer["day"]["max_power_kw"], answer["day"]["rule"]) == (10, "power-cap")
    assert f"{answer['night']['max_power_kw']} kW" in check(TECATE_5KW, conductivity=8).findings[0].remedy
    limits = {row["azimuth_deg"]: row for row in answer["night"]["radiation"]}
    along_ground = [
        row["sky_mv_m"] / Radiator(90).vertical_factor(row["sky_elevation_deg"])
        for row in limits.values()
        if row["sky_mv_m"]
    ]
    assert min(along_ground) == pytest.approx(answer["night"]["rms_mv_m"], rel=0.015)
    assert limits[270]["max_radiation_mv_m"] is None


@pytest.mark.slow
@settings(max_examples=7)
@given(st.sampled_from([TECATE_5KW, ARRAY, HALF_WAVE, NOGALES, GUAYMAS]), st.sampled_from([2, 8, 30]), st.floats(0, 20))
def test_the_suggested_power_passes_and_a_little_more_fails(record, ground, south_km):
    record = changed(record, **moved(site_of(record), 170, south_km)._asdict())
    answer = suggest("power", record, "--conductivity", ground, "--register", write("r.yaml", KXEW))

    def errors(period, factor):
        values = {
            "power_dbw": None,
            "power_kw": answer[period]["max_power_kw"] * factor,
            "rms_mv_m": answer[period]["rms_mv_m"] * factor**0.5,
        }
        antennas = [changed(antenna, rms_mv_m=values["rms_mv_m"]) for antenna in record.get("antennas", [])]
        applied = changed(record, **{period: values}, **({"antennas": antennas} if period == "night" else {}))
        return [f for f in found(check(applied, KXEW, conductivity=ground), severity="error") if f.period == period]

    for period in ("day", "night"):
        assert (errors(period, 1), bool(errors(period, 1.005))) == ([], True)


@pytest.mark.slow
def test_suggestions_follow_the_rule_files():
    rules = rules_with("power_cap = 10 kW", "power_cap = 7 kW")
    assert suggest("power", TIJUANA, "--rules", rules)["day"]["max_power_kw"] == 7


@pytest.mark.slow
@settings(max_examples=15)
@given(st.sampled_from([TIJUANA, TOO_CLOSE, GUAYMAS]), st.integers(0, 359), st.floats(5, 260))
def test_the_suggested_site_passes_and_no_much_nearer_one_does(record, azimuth, away_km):
    start = moved(site_of(record), azimuth, away_km)
    record = changed(record, **start._asdict())
    answer = suggest("site", record)
    assert check(changed(record, latitude=answer["latitude"], longitude=answer["longitude"])).ok
    nearer = [moved(start, turn, 0.9 * answer["distance_km"] - 0.1) for turn in range(0, 360, 15)] * (
        answer["distance_km"] > 0.2
    )
    if nearer:
        report = check([changed(record, **point._asdict()) for point in nearer], each=True)
        assert {f.record_index for f in report.findings if f.severity == "error" or f.rule == "territory"} == set(
            range(24)
        )


@pytest.mark.slow
def test_a_site_that_a_study_decides():
    answer = suggest("site", HALF_WAVE, "--conductivity", 8)
    assert (answer["exhaustive"], 5 < answer["distance_km"] < 12) == (False, True)
    assert not found(
        check(changed(HALF_WAVE, latitude=answer["latitude"], longitude=answer["longitude"]), conductivity=8),
        severity="error",
    )


def test_no_site_mends_a_fault_that_is_not_the_sites():
    result = run("suggest", "site", write("s.yaml", changed(TIJUANA, emission={"tolerance_hz": 50})))
    assert (result.exit_code, "emission" in result.stdout) == (1, True)


def test_the_remedy_for_a_distance_restores_it():
    distance, azimuth = map(float, re.findall(r"([\d.]+) ?(?:km|°)", check(TOO_CLOSE).findings[0].remedy))
    assert check(changed(TOO_CLOSE, **moved(site_of(TOO_CLOSE), azimuth, distance)._asdict())).ok


def test_torreon():
    answer = run_json("suggest", "channels", *TORREON)
    assert answer["open"] == [1610, 1630, 1640, 1660, 1670, 1680]
    assert [stop["other"] for stop in answer["blocked"]["1700"]] == ["Ocampo"]
    taken = changed(GUAYMAS, frequency_khz=1610, latitude=25.6, longitude=103.5)
    assert run_json("suggest", "channels", *TORREON, "--register", write("r.yaml", taken))["open"] == [
        1640,
        1660,
        1670,
        1680,
    ]


@pytest.mark.slow
@pytest.mark.parametrize("community", [GUAYMAS["community"], None])
def test_every_reciprocal_passes_as_pasted(community):
    record = changed(GUAYMAS, reciprocal=None, community=community)
    answer = suggest("reciprocal", record)
    assert "Abilene" in [candidate["reciprocal"]["community"]["name"] for candidate in answer["candidates"]]
    for candidate in answer["candidates"]:
        for frequency in candidate["open"]:
            offer = changed(candidate["reciprocal"], frequency_khz=frequency)
            assert check(changed(record, community=answer["community"], reciprocal=offer)).summary.errors == 0
    block = run("suggest", "reciprocal", "s.yaml", "--limit", 1).stdout.partition("# ")[2].partition("\n\n")[0]
    assert yaml.safe_load("# " + block) == {"reciprocal": answer["candidates"][0]["reciprocal"]}


@pytest.mark.slow
@pytest.mark.parametrize("record", [TIJUANA, TOO_CLOSE])
def test_the_area_is_where_check_passes(record):
    features = json.loads(run("suggest", "area", record["allotment"]).stdout)["features"]
    areas = {feature["properties"]["category"]: shape(feature["geometry"]) for feature in features}
    points = [moved(site_of(record), 37 * n, 1.5 * n) for n in range(160)]
    report = check([changed(record, **point._asdict()) for point in points], each=True)
    off_land = {finding.record_index for finding in found(report, "territory")}
    for index, (point, result) in enumerate(zip(points, report.records, strict=True)):
        inside = [name for name, area in areas.items() if shapely.contains_xy(area, *point[::-1])]
        assert inside == [result.category] * (result.verdict == "pass" and index not in off_land)
    marks = ElementTree.fromstring(run("suggest", "area", record["allotment"], "--format", "kml").stdout).findall(
        ".//{*}Placemark"
    )
    assert len(marks) == len(areas)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["area", "Nogales"], "'Nogales, AZ'"),
        (["power", "two.yaml"], "--record"),
        (["reciprocal", "two.yaml", "--record", "demo1"], "non-allotted"),
    ],
)
def test_a_question_that_cannot_be_answered(arguments, cause):
    write("two.yaml", [TIJUANA, ARRAY])
    result = run("suggest", *arguments)
    assert (result.exit_code, cause in result.stderr) == (2, True)


@pytest.mark.slow
def test_an_arrays_own_null_hides_no_limit():
    simple, array = (
        suggest("power", record, "--conductivity", 8)["night"]["radiation"][18] for record in (TECATE_5KW, ARRAY)
    )
    assert array["ground_mv_m"] == pytest.approx(simple["ground_mv_m"], abs=0.2)
    assert array["sky_mv_m"] == pytest.approx(simple["sky_mv_m"], rel=0.3)


def test_the_remedy_for_a_tall_tower_is_a_power_that_passes():
    def tall(power):
        return check(changed(GUAYMAS, day={"power_dbw": None, "power_kw": power, "height_deg": 120, "rms_mv_m": 309.9}))

    power = float(re.search(r"([\d.]+) kW", found(tall(1), "standard-ceiling")[0].remedy)[1])
    assert [len(found(tall(kw), "standard-ceiling")) for kw in (power, power * 1.013)] == [0, 1]
