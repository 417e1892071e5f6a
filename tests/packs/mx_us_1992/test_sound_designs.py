"""`suggest antenna` gives arrays that can be built: they hold under drift, and every tower takes power."""

import itertools
import json
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import j0

from tests.packs.mx_us_1992.test_antenna_design import NIGHT, answer_for, suggest, verdict, words_of
from tests.radio.nec2c import assert_same_pattern, needs_nec2c, run_deck
from tests.support import ARRAY, TECATE_5KW, TIJUANA, changed, context_of, run, run_json, tower, write

pytestmark = pytest.mark.slow


def standard_at(city):
    allotment = next(a for a in context_of(TIJUANA).plan.allotments if a.name == city)
    record = changed(TIJUANA, administration="X", allotment=city, country=allotment.country)
    return record | {"frequency_khz": allotment.frequency_khz, **allotment.point._asdict()}


def patterns_of(record):
    periods = context_of(record).stations[0].periods
    return {period.name: period.pattern(period.record.rms_mv_m) for period in periods}


def resistances_by_the_integral(array):
    """For quarter-wave towers, by quadrature of equations (2) to (4)."""

    def mutual_ohm(spacing):
        return 60 * quad(lambda e: np.cos(np.pi / 2 * np.sin(e)) ** 2 / np.cos(e) * j0(spacing * np.cos(e)), 0, np.pi / 2)[0]  # fmt: skip

    for one in array.elements:
        yield sum(
            other.field_ratio
            / one.field_ratio
            * np.cos(np.radians(other.phase_deg - one.phase_deg))
            * mutual_ohm(np.radians(np.hypot(other.east_deg - one.east_deg, other.north_deg - one.north_deg)))
            for other in array.elements
        )


def drifted_verdicts(record, percent=5, degrees=3):
    *others, antenna = record["antennas"]
    first, *rest = antenna["towers"]
    errors = list(itertools.product((1 - percent / 100, 1 + percent / 100), (-degrees, degrees)))
    for combination in itertools.product(errors, repeat=len(rest)):
        towers = [
            changed(each, field_ratio=each["field_ratio"] * scale, phase_deg=each["phase_deg"] + shift)
            for each, (scale, shift) in zip(rest, combination, strict=True)
        ]
        yield verdict(changed(record, antennas=[*others, changed(antenna, towers=[first, *towers])]), register_complete=True)  # fmt: skip


@pytest.mark.parametrize("city", ["Mexicali", "McAllen", "Fort Stockton"])
def test_the_first_night_design_has_10_kw_holds_under_drift_and_can_be_fed(city):
    design = answer_for(standard_at(city))["designs"][0]
    assert (design["power_kw"], design["sound"], design["tolerance"]["passes"]) == (10, True, True)
    assert set(drifted_verdicts(design["record"])) == {"pass"}
    resistances = list(resistances_by_the_integral(patterns_of(design["record"])["night"].array))
    assert min(resistances) >= 10
    assert [each["pattern_resistance_ohm"] - 1 for each in design["towers"]] == pytest.approx(resistances, abs=0.2)


def test_where_soundness_costs_power_the_bolder_design_follows_and_is_marked():
    options = f"{NIGHT} --towers 2"
    sound, bolder = answer_for(standard_at("Long Beach"), options)["designs"]
    assert (sound["sound"], bolder["sound"], sound["power_kw"] < bolder["power_kw"]) == (True, False, True)
    assert (set(drifted_verdicts(sound["record"])), "fail" in drifted_verdicts(bolder["record"])) == ({"pass"}, True)
    assert "Bolder design: 2 towers, 10 kW." in words_of(suggest(standard_at("Long Beach"), options).stdout)


def test_towers_too_short_to_be_sound_give_only_a_bolder_design():
    result = suggest(TECATE_5KW, f"{NIGHT} --towers 2 --max-height 16")
    assert all(words in words_of(result.stdout) for words in ("Bolder design", "Under 10 Ω", "No sound array"))


@pytest.mark.parametrize(
    ("typed", "drift"), [("10/6", (10, 6)), ("10", (10, 6)), ("2,5/1", (2.5, 1)), ("8%, 2°", (8, 2)), ("0", (0, 0))]
)
def test_drift_changes_the_tolerance(typed, drift):
    design = answer_for(TECATE_5KW, f"{NIGHT} --towers 2", "--drift", typed)["designs"][0]
    assert (design["tolerance"]["current_percent"], design["tolerance"]["phase_deg"]) == drift
    assert set(drifted_verdicts(design["record"], *drift)) == {"pass"}


@pytest.mark.parametrize("typed", ["much", "5/3/1", "-1/3", "50/3", "nan"])
def test_a_bad_drift_is_refused(typed):
    result = suggest(TECATE_5KW, NIGHT, "--drift", typed)
    assert (result.exit_code, "--drift" in result.stderr) == (2, True)


def test_both_periods_stand_on_the_same_towers():
    design = answer_for(standard_at("Janos"), "--period both --conductivity 8")["designs"][0]
    day, night = (pattern.array.elements for pattern in patterns_of(design["record"]).values())
    assert [(each.radiator, *each[3:]) for each in day] == [(each.radiator, *each[3:]) for each in night]
    assert [period["power_kw"] for period in design["periods"].values()] == [10, 10]
    assert (design["sound"], verdict(design["record"])) == (True, "pass")


@needs_nec2c
@pytest.mark.parametrize(("city", "period"), [("McAllen", "night"), ("Fort Stockton", "night"), ("Tecate", "both")])
def test_nec_2_finds_the_designs_pattern_and_no_negative_tower(city, period):
    options = f"--period {period} --conductivity 8"
    patterns = patterns_of(answer_for(standard_at(city), options)["designs"][0]["record"])
    assert suggest(standard_at(city), options, "-o", "array.nec").exit_code == 0
    runs = run_deck(Path("array.nec").read_text(encoding="ascii"))
    for name, found in zip(["day", "night"] if period == "both" else [period], runs, strict=True):
        assert_same_pattern(found, patterns[name])
        assert min(found.resistances_ohm) > 5
        assert sum(found.watts) == pytest.approx(10_000, rel=0.03)


@needs_nec2c
def test_the_estimates_of_calc_pattern_are_near_those_of_nec_2():
    given = "calc", "pattern", write("n.json", ARRAY), "--period", "night"
    (found,) = run_deck(run(*given, "--format", "nec").stdout)
    shares = [100 * watts / sum(found.watts) for watts in found.watts]
    assert [each["power_percent"] for each in run_json(*given)["towers"]] == pytest.approx(shares, abs=3)


@pytest.mark.parametrize(("period", "words"), [((), "different towers"), (("--period", "day"), "simple towers")])
def test_a_deck_that_cannot_be_made_is_refused(period, words):
    record = json.loads(json.dumps(ARRAY))
    if period:
        loaded = tower(1, 1, 0, 0, 0, structure=1, a_deg=70, b_deg=20)
        record["antennas"].append(changed(ARRAY["antennas"][0], hours="D", tower_count=1, towers=[loaded]))
        record["day"] = changed(ARRAY["day"], antenna_type="B", height_deg=None)
    result = run("calc", "pattern", write("n.json", record), *period, "-o", "a.nec")
    assert (result.exit_code, words in words_of(result.stderr), Path("a.nec").exists()) == (2, True, False)
