"""`suggest power` keeps under the legal ceiling, and its answer passes when applied as told."""

import re

import pytest

from compliance.packs.mx_us_1992.checks.language_1 import passing_power
from tests.support import (
    ARRAY,
    GUAYMAS,
    TECATE_5KW,
    TIJUANA,
    augmented,
    changed,
    check,
    context_of,
    found,
    rules_with,
    run,
    run_json,
    write,
)

OPTIONS = "--as-of", "2027-01-15", "--conductivity", 8
RELOCATED = changed(TIJUANA, latitude="32 00 00 N", longitude="116 52 00 W")


def suggest(record, *options):
    return run_json("suggest", "power", write("s.yaml", record), *OPTIONS, *options)


def words(record, *options):
    return " ".join(run("suggest", "power", write("s.yaml", record), *OPTIONS, *options).stdout.split())


def at_night(record, power_kw, rms_mv_m, **more):
    return changed(record, night={"power_dbw": None, "power_kw": power_kw, "rms_mv_m": rms_mv_m, **more})


def applied(record, answer):
    """The record with the answer's figures, and no others, put in."""
    antennas = record.get("antennas", [])
    if answer["split_antenna"]:
        antennas = [changed(antennas[0], hours=hours) for hours in "DN"]
    for name in ("day", "night"):
        part = answer[name]
        figures = {"power_dbw": None, "power_kw": part["max_power_kw"], "rms_mv_m": part["rms_mv_m"]}
        record, changes = changed(record, **{name: figures}), dict(part["antenna"])
        patches = {patch["number"]: patch for patch in changes.pop("augmentations", [])}
        antennas = [
            changed(a, **changes, augmentations=[p | patches.get(p["number"], {}) for p in a["augmentations"]])
            if name[0].upper() in a["hours"]
            else a
            for a in antennas
        ]
    return changed(record, antennas=antennas or None)


def errors_in_a_period(record):
    return [f.message for f in found(check(record, conductivity=8), severity="error") if f.period]


@pytest.mark.parametrize("base", [RELOCATED, GUAYMAS], ids=["relocated", "non-allotted"])
@pytest.mark.parametrize(("power_kw", "rms_mv_m"), [(1, 310), (5, 693.2), (0.25, 155), (1.01, 311.5), (1, 311)])
def test_a_quarter_wave_tower_gets_1_kw_and_310_mv_m(base, power_kw, rms_mv_m):
    night = suggest(at_night(base, power_kw, rms_mv_m))["night"]
    assert (night["max_power_kw"], night["rms_mv_m"], night["rule"]) == (1, 310, "standard-ceiling")
    assert night["binding"]["limit"]["value"] in (1, 310)


def test_the_text_and_the_remedy_say_1_kw_too():
    record = at_night(RELOCATED, 5, 693.2)
    assert "At night: at most 1 kW, with an RMS of 310 mV/m. Limited by standard-ceiling." in words(record)
    context = context_of(record, conductivity=8)
    station = context.subjects[0]
    assert [passing_power(context, station, period) for period in station.periods] == [10, 1]


@pytest.mark.parametrize(
    ("height_deg", "rms_mv_m", "expected"),
    [
        (107.7, 318.65, (0.946, 310)),  # KOPB's tower, by the FCC: (310 / 318.65)² = 0.9464
        (107.7, 300, (0.946, 300 * 0.946**0.5)),  # an understated RMS buys no power
        (60, 298, (1, 298)),
    ],
)
def test_another_tower_keeps_under_both_ceilings(height_deg, rms_mv_m, expected):
    record = at_night(GUAYMAS, 1, rms_mv_m, height_deg=height_deg)
    answer = suggest(record)
    assert (answer["night"]["max_power_kw"], answer["night"]["rms_mv_m"]) == pytest.approx(expected, rel=0.004)
    assert answer["night"]["rms_mv_m"] <= 310
    assert errors_in_a_period(applied(record, answer)) == []


@pytest.mark.slow
def test_the_ceiling_comes_from_the_rule_files():
    rules = rules_with("characteristic_field = 310 mV/m", "characteristic_field = 155 mV/m")
    night = suggest(GUAYMAS, "--rules", rules)["night"]
    assert (night["max_power_kw"], night["rms_mv_m"]) == (0.25, 155)


def test_a_study_may_still_spend_the_rounding():
    night = suggest(TECATE_5KW)["night"]
    assert (night["max_power_kw"], night["antenna"]) == (1.146, {})


def with_special_q(record):
    return changed(record, antennas=[changed(record["antennas"][0], special_q_mv_m=40)])


AUGMENTED = with_special_q(augmented((92, 60, 600), (200, 20, 1200)))
ALL_DAY = changed(
    AUGMENTED,
    day={"power_dbw": None, "height_deg": None, **ARRAY["night"]},
    antennas=[changed(AUGMENTED["antennas"][0], hours="DN")],
)
MOVED = {key: RELOCATED[key] for key in ("allotment", "frequency_khz", "latitude", "longitude")}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("record", "split"), [(AUGMENTED, False), (changed(AUGMENTED, **MOVED), False), (ALL_DAY, True)]
)
def test_an_augmented_answer_passes_when_applied_as_told(record, split):
    answer = suggest(record)
    night = answer["night"]
    scale = night["rms_mv_m"] / 708.1
    told = [night["antenna"]["special_q_mv_m"], *(p["radiation_mv_m"] for p in night["antenna"]["augmentations"])]
    assert told == pytest.approx([40 * scale, 600 * scale, 1200 * scale], rel=1e-5)
    assert answer["split_antenna"] is split
    assert found(check(applied(record, answer), conductivity=8), severity="error") == []


def test_the_power_alone_would_not_pass():
    answer = suggest(AUGMENTED)
    answer["night"]["antenna"] = {"rms_mv_m": answer["night"]["rms_mv_m"]}
    assert errors_in_a_period(applied(AUGMENTED, answer))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "pattern"),
    [
        ("en", r"special Q too, to (\S+) mV/m\. .*? too: number 1 to (\S+) mV/m; number 2 to (\S+) mV/m.*D and N"),
        ("es", r"Q especial, a (\S+) mV/m\. .*? aumentos: el número 1 a (\S+) mV/m; el número 2 a (\S+) mV/m.*D y N"),
    ],
)
def test_the_text_gives_the_same_figures(language, pattern):
    antenna = suggest(ALL_DAY)["day"]["antenna"]
    figures = re.search(pattern, words(ALL_DAY, "--lang", language)).groups()
    expected = [antenna["special_q_mv_m"], *(patch["radiation_mv_m"] for patch in antenna["augmentations"])]
    assert list(map(float, figures)) == expected
