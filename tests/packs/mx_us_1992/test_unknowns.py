"""In `sct-am` and `subtel-am`, what a record leaves out never earns it a pass."""

import copy
import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from tests.support import FIXTURES, changed, fixture, found, run, write

PROOF = fixture("sct-am/complete.yaml")
for _radial in PROOF["radials"]:
    _radial["readings"] = _radial["readings"][3::4]
ARRAY = changed(
    PROOF,
    tower_spacing_m=75,
    mile_readings=25,
    towers=[{"number": n, "current_a": 5, "resistance_ohm": 20, "height_m": 80, "phase_deg": 0} for n in (1, 2)],
    log=[entry | {"tower": n, "phase_deg": 0} for entry in PROOF["log"] for n in (1, 2)],
    pattern=[{"azimuth_deg": azimuth, "field_mv_m": 200} for azimuth in range(0, 360, 10)],
    neighbours=[PROOF["neighbours"][0], PROOF["neighbours"][1] | {"azimuth_deg": 90, "sky_radiation_mv_m": 200}],
)
_GROUND = [{"conductivity_ms_m": 4, "length_km": 100}]
ZONE = changed(
    fixture("subtel-am/example-1.yaml"),
    only_period=None,
    night={"power_kw": 5, "usable_field_uv_m": 500},
    radials=[
        {
            "azimuth_deg": azimuth,
            "sections": _GROUND,
            "day_declared_km": 72,
            "night_declared_km": 72,
            "night_radiation_mv_m": 671,
        }
        for azimuth in range(0, 360, 45)
    ],
)

FAULTS = [
    (PROOF, ("class",), "A"),
    (PROOF, ("ground_wires",), 90),
    (PROOF, ("authorised_power_kw",), 0.5),
    (PROOF, ("towers", 0, "resistance_ohm"), 80),
    (PROOF, ("radials", 2, "readings", 1, "time"), "07:00"),
    (PROOF, ("log", 2, "current_a"), 6),
    (PROOF, ("modulation", "positive_percent"), 130),
    (PROOF, ("emissions", 4, "field_mv_m"), 5),
    (PROOF, ("neighbours", 0, "interfering_uv_m"), 26),
    (PROOF, ("neighbours", 1, "sky_curve_uv_m"), 290),
    (PROOF, ("neighbours", 1, "distance_km"), 100),
    (ARRAY, ("log", 5, "phase_deg"), 4),
    (ARRAY, ("log", 5, "current_a"), 6),
    (ARRAY, ("neighbours", 1, "sky_radiation_mv_m"), 400),
    (ARRAY, ("neighbours", 1, "distance_km"), 100),
    (ZONE, ("night", "power_kw"), 0),
    (ZONE, ("night", "usable_field_uv_m"), 2500),
    (ZONE, ("radials", 3, "night_radiation_mv_m"), 100),
    (ZONE, ("radials", 3, "sections"), _GROUND * 6),
]


def judged(record):
    return compliance.check(write("r.json", record), pack="sct-am" if "towers" in record else "subtel-am")


def holder(record, path):
    for step in path[:-1]:
        record = record[step]
    return record


def edited(record, path, value):
    record = copy.deepcopy(record)
    holder(record, path)[path[-1]] = value
    return record


def keys_in(value, path=()):
    if isinstance(value, dict):
        for key, item in value.items():
            yield (*path, key)
            yield from keys_in(item, (*path, key))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from keys_in(item, (*path, index))


def assert_no_pass_without(record, paths):
    """A pass is allowed only for fewer parts than the failing record offered, named on the verdict line."""
    (before,) = judged(record).records
    assert before.verdict == "fail"
    for path in sorted(paths, key=len, reverse=True):
        record = edited(record, path, None)
    (after,) = judged(record).records
    withdrawn = any(path in [("emissions",), ("modulation",), ("neighbours",)] for path in paths)
    withdrawn |= any(path[-1] in ("day_declared_km", "night_declared_km") for path in paths)
    if after.verdict == "pass":
        assert withdrawn, paths
        assert (after.category, after.procedure) != (before.category, before.procedure)


@pytest.mark.parametrize("record", [PROOF, ARRAY, ZONE], ids=["one tower", "array", "zone"])
def test_the_whole_records_pass(record):
    assert judged(record).exit_code == 0


@pytest.mark.parametrize(("record", "path", "value"), FAULTS)
def test_leaving_out_the_fault_itself_is_no_pass(record, path, value):
    for depth in range(1, len(path) + 1):
        if isinstance(path[depth - 1], str):
            assert_no_pass_without(edited(record, path, value), [path[:depth]])


@pytest.mark.slow
@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(FAULTS), st.data())
def test_leaving_out_inputs_never_turns_a_fail_into_a_pass(fault, data):
    record = edited(*fault)
    keys = list(keys_in(record))
    beside_the_fault = [key for key in keys if key[:-1] == fault[1][: len(key) - 1]]
    some_key = st.sampled_from(beside_the_fault) | st.sampled_from(keys)
    assert_no_pass_without(record, data.draw(st.lists(some_key, min_size=1, max_size=3, unique=True)))


@pytest.mark.parametrize(
    ("language", "line"),
    [("en", "field only; no interference study"), ("es", "solo campo; sin estudio de interferencia")],
)
def test_the_verdict_line_names_the_parts_offered(language, line):
    bare = write("p.json", changed(PROOF, emissions=None, modulation=None, neighbours=None))
    result = run("check", bare, "--pack", "sct-am", "--lang", language)
    assert (result.exit_code, line in result.stdout.splitlines()[0]) == (0, True)


def test_the_complete_fixture_has_nothing_to_warn_of():
    assert run("check", FIXTURES / "sct-am/complete.yaml", "--pack", "sct-am", "--fail-on", "warning").exit_code == 0


def test_the_pattern_of_the_thesis_follows_its_radials():
    assert found(judged(fixture("sct-am/xelg.yaml")), "pattern") == []


@pytest.mark.parametrize(("months", "verdict"), [((1, 4, 7, 10), "pass"), ((1, 2, 4, 7), "undecided")])
def test_a_sky_wave_is_cleared_by_a_week_in_each_season(months, verdict):
    nights = [datetime.date(1990, month, day).isoformat() for month in months for day in range(1, 8)]
    times = [f"{hour:02}:{minute:02}" for hour in (1, 2) for minute in range(60)]
    readings = [{"night": night, "time": time, "field_uv_m": 125} for night in nights for time in times]
    assert judged(edited(PROOF, ("neighbours", 1, "sky_readings"), readings)).records[0].verdict == verdict


def test_the_form_gives_no_distance_for_a_radial_whose_radiation_is_unknown():
    study = write("z.json", edited(ZONE, ("radials", 1, "night_radiation_mv_m"), None))
    rows = [line.split() for line in run("notice", study, "--pack", "subtel-am").stdout.splitlines()]
    assert ["45°", "74.5", "?", "72", "?"] in rows
