"""`suggest antenna`: every design is judged again by `check`, from the record that the command gave."""

import itertools
import json
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import compliance
from compliance.geo import geodesy, territory
from compliance.output.recognition import is_our_output
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import FastModel
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.packs.mx_us_1992.suggest.antenna.search import arrays_of
from compliance.radio.antenna import Array, Element, Pattern
from compliance.radio.towers import Radiator
from tests.support import (
    ARRAY,
    GUAYMAS,
    KXEW,
    NOGALES,
    ROOT,
    TECATE_5KW,
    TIJUANA,
    changed,
    check,
    context_of,
    found,
    read,
    rules_with,
    run,
    tower,
    write,
)

NIGHT = "--period night --conductivity 8"
NARROW = f"{NIGHT} --plot 10x100 --max-height 30 --towers 3"


def suggest(record, options=NIGHT, *more):
    return run("suggest", "antenna", write("in.yaml", record), *options.split(), *more)


def answer_for(record, options=NIGHT, *more):
    return json.loads(suggest(record, options, *more, "--format", "json").stdout)


def verdict(record, register=None, **options):
    return check(record, register, **{"conductivity": 8, **options}).records[0].verdict


def assert_can_be_built(design, period="night"):
    (operation,) = (p for p in context_of(design["record"]).stations[0].periods if p.name == period)
    array = operation.pattern(1).array
    assert operation.antennas[0].pattern == "E"
    assert min(math.dist(a[3:], b[3:]) for a, b in itertools.combinations(array.elements, 2)) >= 60
    assert array.rss <= 2 * array.horizontal_rms
    for each in operation.antennas[0].towers:
        assert (round(each.field_ratio, 3), round(each.phase_deg, 1)) == (each.field_ratio, each.phase_deg)


@pytest.mark.slow
@pytest.mark.parametrize("rules", [ROOT / "rules", ROOT / "tests/released/v1/rules"], ids=["shipped", "first release"])
def test_tecate_gets_10_kw_at_night_from_two_towers(rules):
    answer = answer_for(TECATE_5KW, NIGHT, "--rules", rules)
    (design,) = answer["designs"]
    assert (design["tower_count"], design["power_kw"], design["passes"]) == (2, 10, True)
    assert answer["non_directional"]["power_kw"] == 1.146
    assert design["people_served"] > 2_000_000 > answer["non_directional"]["people_served"]
    report = check(design["record"], conductivity=8, rules=rules, all=True)
    assert report.ok
    margins = [f.limit.value - f.measured.value for f in found(report, "equivalent-protection")]
    assert design["least_margin_db"] == pytest.approx(min(margins), abs=0.01)


@pytest.mark.slow
@settings(max_examples=8)
@given(st.randoms(use_true_random=True), st.sampled_from(["day", "night"]), st.sampled_from([2, 8, 30]))
def test_designs_at_random_sites_pass_check(random, period, conductivity):
    allotment = random.choice(context_of(TIJUANA).plan.allotments)
    point = geodesy.moved(allotment.point, random.uniform(0, 360), random.uniform(0, 40))
    record = changed(TIJUANA, administration="X", allotment=allotment.name, country=allotment.country)
    record |= {"frequency_khz": allotment.frequency_khz, **point._asdict()}
    options = {"conductivity": conductivity, "register_complete": True}
    assume(territory.is_on_land(allotment.country, point) and verdict(record, **options) == "pass")
    designs = answer_for(record, f"--period {period} --towers 3 --register-complete --conductivity {conductivity}")
    assert designs["designs"]
    for design in designs["designs"]:
        assert (design["passes"], verdict(design["record"], **options)) == (True, "pass")
        assert_can_be_built(design, period)


@given(
    st.lists(
        st.tuples(st.floats(-1, 1), st.floats(-120, 120), st.floats(60, 270), st.floats(0, 360)), min_size=1, max_size=3
    ),
    st.floats(30, 120),
    st.floats(15, 2000),
    st.floats(0, 60),
)
def test_the_model_finds_the_power_at_which_the_real_pattern_meets_a_limit(genes, height, most_mv_m, elevation):
    model, arrays = FastModel(height, 1), arrays_of(np.array(genes).reshape(1, -1))[0]
    power_kw = model.most_kw(arrays, model.sizes(arrays), Limits.of([[40, elevation, most_mv_m, 1]]))[0]
    array = Array(tuple(Element(Radiator(height), *tower) for tower in np.array(arrays)[:, 0].T))
    pattern = Pattern(array, array.rms_mv_m(power_kw), power_kw, expanded=True)
    assert pattern.radiation(40, elevation) == pytest.approx(most_mv_m, rel=0.002)


@pytest.mark.slow
def test_the_same_input_gives_the_same_answer():
    assert answer_for(TECATE_5KW) == answer_for(TECATE_5KW)


@pytest.mark.slow
def test_a_narrow_plot_takes_a_third_tower_and_every_design_fits_it():
    designs = answer_for(TECATE_5KW, NARROW)["designs"]
    assert [design["tower_count"] for design in designs if design["power_kw"] == 10] == [3]
    for design in designs:
        east, north, height = ([place[key] for place in design["layout"]] for key in ("east_m", "north_m", "height_m"))
        assert (np.ptp(east) <= 10, np.ptp(north) <= 100, max(height) <= 30) == (True, True, True)
        assert verdict(design["record"]) == "pass"
        assert_can_be_built(design)


@pytest.mark.slow
@pytest.mark.parametrize(("options", "holds"), [(NIGHT, True), (f"{NARROW} --towers 2", False)])
def test_the_tolerance_is_what_check_says_of_the_drifted_records(options, holds):
    design = answer_for(TECATE_5KW, options)["designs"][-1]
    (antenna,) = design["record"]["antennas"]
    first, second = antenna["towers"]
    verdicts = set()
    for scale, shift in itertools.product((0.95, 1.05), (-3, 3)):
        drifted = changed(second, field_ratio=second["field_ratio"] * scale, phase_deg=second["phase_deg"] + shift)
        verdicts.add(verdict(changed(design["record"], antennas=[changed(antenna, towers=[first, drifted])])))
    assert (design["tolerance"]["passes"], verdicts == {"pass"}) == (holds, holds)


@pytest.mark.slow
def test_toward_turns_the_lobe():
    (design,) = answer_for(TECATE_5KW, f"{NIGHT} --toward 180 --power 5")["designs"]
    assert (design["power_kw"], verdict(design["record"])) == (5, "pass")
    assert design["toward_mv_m"] > 1.4 * design["rms_mv_m"]


@pytest.mark.slow
def test_article_7_shapes_the_pattern():
    answer = answer_for(NOGALES, "--period day --conductivity 8 --register", write("near.yaml", KXEW))
    best = answer["designs"][0]
    assert (answer["non_directional"]["power_kw"] < 2, best["power_kw"]) == (True, 10)
    assert verdict(best["record"], KXEW) == "pass"


@pytest.mark.slow
def test_the_cap_is_that_of_the_loaded_rules():
    rules = rules_with("param power_cap = 10 kW", "param power_cap = 20 kW")
    assert answer_for(TECATE_5KW, NIGHT, "--rules", rules)["designs"][0]["power_kw"] == 20


@pytest.mark.slow
def test_a_part_ii_for_both_periods_is_split():
    both = changed(ARRAY, day=None, antennas=[changed(ARRAY["antennas"][0], hours="DN")]) | {"day": ARRAY["night"]}
    record = answer_for(both)["designs"][0]["record"]
    assert [antenna["hours"] for antenna in record["antennas"]] == ["D", "N"]
    assert (record["day"], record["antennas"][0]) == (both["day"], changed(both["antennas"][0], hours="D"))
    assert verdict(record) == "pass"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("record", "period", "rule"),
    [(TECATE_5KW, "day", "equivalent-protection"), (NOGALES, "night", "adjacent-band-data")],
)
def test_a_record_that_something_else_stops_is_never_said_to_pass(record, period, rule):
    result = suggest(record, f"--period {period} --conductivity 8 --format json")
    best = json.loads(result.stdout)["designs"][0]
    assert (result.exit_code, best["passes"], best["tolerance"]["passes"]) == (1, False, False)
    assert [stop["rule"] for stop in best["blocked_by"]] == [rule]
    assert "the record does not pass" in suggest(record, f"--period {period} --conductivity 8").stdout


def test_no_array_lifts_a_ceiling_and_no_record_is_written():
    result = suggest(GUAYMAS, NIGHT, "-o", "out.yaml")
    assert (result.exit_code, Path("out.yaml").exists()) == (1, False)
    assert "no array helps" in result.stderr
    assert "Art. 4.3.2.1" in result.stderr


@pytest.mark.slow
@pytest.mark.parametrize("name", ["out.yaml", "out.xlsx"])
def test_the_written_record_passes_and_is_not_replaced_without_force(name):
    assert suggest(TECATE_5KW, NIGHT, "-o", name).exit_code == 0
    assert compliance.check(name, conductivity=8).ok
    assert (suggest(TECATE_5KW, f"{NIGHT} --power 4", "-o", name).exit_code, read(name)[0].night.power_kw) == (2, 10)
    suggest(TECATE_5KW, f"{NIGHT} --power 4 --force", "-o", name)
    assert read(name)[0].night.power_kw == 4
    assert "is an input" in suggest(TECATE_5KW, f"{NIGHT} --force -o in.yaml").stderr


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", ["out.txt", "out.json", "out.html"])
def test_an_old_answer_is_known_again(name, language):
    suggest(GUAYMAS, NIGHT, "--lang", language, "-o", name)
    assert suggest(TECATE_5KW, NIGHT, "--lang", language, "-o", name).exit_code == 0
    assert is_our_output(Path(name))
    assert not is_our_output(Path(write("noted", Path(name).read_bytes() + b"My notes\n")))


@pytest.mark.slow
def test_the_page_draws_each_wave_against_its_limits():
    page = suggest(TECATE_5KW, f"{NIGHT} --format html").stdout
    assert (page.count('<svg class="plot"'), page.count("</svg> Permissible")) == (2, 2)
    assert "<th>east m</th>" in page


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--towers 1", "--towers must be from 2"),
        ("--power nan", "--power must be"),
        ("--power 11", "over the 10 kW that power-cap allows"),
        ("--toward 400", "--toward must be"),
        ("--plot wide", "as 120x80"),
        ("--plot 10x10", "has no room"),
        ("--max-height 5", "Raise --max-height"),
        ("-o out.csv", "cannot write .csv"),
        ("--period day", "has no `day`"),
    ],
)
def test_a_bad_option_is_refused(options, words):
    result = suggest(changed(TECATE_5KW, day=None), f"{NIGHT} {options}")
    assert (result.exit_code, words in result.stderr) == (2, True)


def words_of(output):
    return " ".join(output.split())


def with_day_towers(*towers):
    antenna = {"hours": "D", "tower_count": len(towers), "towers": list(towers), "rms_mv_m": 300, "pattern": "E"}
    day = {"power_kw": 1, "rms_mv_m": 300, "antenna_type": "B"}
    return TECATE_5KW | {"day": day, "antennas": [antenna]}


def notified_places(record):
    """Each period's towers in degrees, from the record alone."""
    periods = context_of(record).stations[0].periods
    return [[element[3:] for element in period.pattern(1).array.elements] for period in periods]


@pytest.mark.slow
@pytest.mark.parametrize("first_spacing", [0, 40])
def test_new_towers_keep_away_from_the_other_periods(first_spacing):
    free = answer_for(TECATE_5KW)["designs"][0]["record"]["antennas"][0]["towers"][1]
    in_the_way = tower(2, 1, 90, free["spacing_deg"], free["orientation_deg"], reference=1)
    design = answer_for(with_day_towers(tower(1, 1, 0, first_spacing, 90), in_the_way))["designs"][0]
    kept, (shared, *new) = notified_places(design["record"])
    assert shared == pytest.approx(kept[0])
    assert min(math.dist(a, b) for a in kept for b in new) >= 60
    assert [place["shared"] for place in design["kept_layout"]] == [True, False]
    assert design["layout"][0].items() <= design["kept_layout"][0].items()


@pytest.mark.slow
def test_the_plot_holds_the_towers_of_both_periods():
    record = with_day_towers(tower(1, 1, 0, 0, 0), tower(2, 1, 90, 75, 0))
    (design,) = answer_for(record, f"{NIGHT} --towers 2 --plot 40,5")["designs"]
    places = [(place["east_m"], place["north_m"]) for place in design["layout"] + design["kept_layout"]]
    assert np.ptp(places, axis=0).max() <= 40.5
    result = suggest(record, f"{NIGHT} --plot 100x30")
    assert (result.exit_code, "alone it does not fit --plot" in words_of(result.stderr)) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "words"), [("en", ["breaks --max-height", "two heights"]), ("es", ["excede", "dos alturas"])]
)
def test_a_kept_tower_of_another_height_is_told(language, words):
    conflicts = answer_for(TECATE_5KW, f"{NIGHT} --towers 2 --max-height 30 --lang {language}")["site_conflicts"]
    assert all(word in conflict for word, conflict in zip(words, conflicts, strict=True))


@pytest.mark.slow
def test_a_design_inherits_no_acceptance_and_no_priority():
    old = changed(TECATE_5KW, notified="2026-01-10", coordination={"received": "2026-01-15", "answer": "accepted"})
    answer = answer_for(old)
    assert (answer["left_out"], answer["site_conflicts"]) == (["notified", "coordination"], [])
    assert [design | {"left_out": []} for design in answer["designs"]] == answer_for(TECATE_5KW)["designs"]
    assert "`reason: modification`" in words_of(suggest(old, NIGHT, "-o", "out.yaml").stderr)
    assert (read("out.yaml")[0].notified, read("out.yaml")[0].coordination) == (None, None)


@pytest.mark.slow
def test_a_path_that_leaves_the_map_withholds_no_design():
    ring = [[-117, 32], [-116, 32], [-116, 33], [-117, 33], [-117, 32]]
    geometry = {"type": "Polygon", "coordinates": [ring]}
    feature = {"type": "Feature", "properties": {"conductivity_ms_m": 8}, "geometry": geometry}
    small = write("small.geojson", json.dumps({"type": "FeatureCollection", "features": [feature]}))
    result = suggest(TECATE_5KW, "--period night --towers 2 --conductivity", small)
    assert (result.exit_code, "The record passes." in words_of(result.stdout)) == (0, True)


@pytest.mark.slow
@pytest.mark.parametrize(("language", "when"), [("en", ", at night."), ("es", ", de noche.")])
def test_an_obstacle_has_the_period_message_and_remedy_of_its_finding(language, when):
    options = f"--period day --conductivity 8 --lang {language}"
    answer = answer_for(TECATE_5KW, options)
    (stop,) = answer["blocked_by"]
    (finding,) = found(check(answer["designs"][0]["record"], conductivity=8, lang=language), stop["rule"])
    assert (stop["period"], stop["message"], stop["remedy"]) == ("night", finding.message, finding.remedy)
    said = words_of(suggest(TECATE_5KW, options).stdout)
    assert all(words in said for words in (when, finding.message, finding.remedy))


@pytest.mark.slow
def test_spanish_does_not_fail_an_undecided_record():
    said = words_of(suggest(NOGALES, f"{NIGHT} --lang es").stdout)
    assert ("queda sin decidir" in said, "ficha no cumple" in said) == (True, False)


@pytest.mark.slow
def test_beyond_the_gazetteer_there_is_no_count_of_people():
    far = changed(TIJUANA, allotment=None, frequency_khz=1650, latitude="24 01 00 N", longitude="104 40 00 W")
    said = words_of(suggest(far, f"{NIGHT} --towers 2").stdout)
    assert ("no population data" in said, "--toward" in said, "about 0" in said) == (True, True, False)


def test_a_ceiling_is_the_last_word():
    said = words_of(suggest(GUAYMAS, NIGHT, "-o", "out.yaml").stderr)
    assert ("One tower may" in said, "nothing was written to out.yaml" in said) == (False, True)


def test_a_cancellation_is_no_station():
    result = suggest(changed(TECATE_5KW, reason="cancellation"))
    assert (result.exit_code, "A cancellation does not count" in words_of(result.stderr)) == (2, True)


@pytest.mark.slow
def test_each_design_has_its_own_part_of_the_page():
    _, *designs, _ = suggest(TECATE_5KW, f"{NARROW} --towers 2 --format html").stdout.split("<h2>")
    assert [part[:8] for part in designs] == ["2 towers", "Bolder d"]
    for part in designs:
        assert (part.count("Least margin"), part.count('<svg class="plot"')) == (1, 2)
        assert "only toward what is protected" in part
