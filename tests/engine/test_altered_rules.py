"""A change to the law leaves a mark in every format, and the pack's Python follows it."""

import json
import shutil
from pathlib import Path

import pytest

import compliance
from compliance.output.formats.registry import REPORT_FORMATS
from tests.support import PACK, ROOT, TIJUANA, TOO_CLOSE, check, rules_with, run, run_json, write

PLAN = (ROOT / "rules/mx-us-1992/annex-4.csv").read_text(encoding="utf-8")
WITHOUT_REYNOSA = "".join(line for line in PLAN.splitlines(keepends=True) if "Reynosa" not in line)
TORREON = "--country", "MEX", "--latitude", "25.54", "--longitude", "103.42"


def changes(report):
    return [(change.kind, change.name, change.change, change.shipped, change.used) for change in report.alterations]


@pytest.mark.parametrize("format_", REPORT_FORMATS)
@pytest.mark.parametrize("language", ["en", "es"])
def test_every_format_names_what_was_altered(format_, language):
    options = "--rules", rules_with("72 km", "62 km"), "--plan", write("plan.csv", WITHOUT_REYNOSA), "--lang", language
    result = run("check", write("n.yaml", TOO_CLOSE), "--format", format_, *options)
    said = " ".join(result.stdout.split())
    assert (result.exit_code, "initial_distance" in said, "62 km" in said, "Reynosa, TA" in said) == (
        0,
        True,
        True,
        True,
    )


def test_the_hash_covers_the_plan():
    shipped, altered = check(TOO_CLOSE), check(TOO_CLOSE, plan=write("plan.csv", WITHOUT_REYNOSA))
    assert (changes(shipped), shipped.assumptions[-1]) == ([], "The rules and the Plan are as shipped.")
    assert [change[:3] for change in changes(altered)] == [("allotment", "Reynosa, TA, MEX", "removed")]
    assert shipped.rules_hash != altered.rules_hash
    assert check(TOO_CLOSE, plan=write("same.csv", PLAN.replace(",", ";"))).rules_hash == shipped.rules_hash


@pytest.mark.slow
def test_layout_and_comments_are_no_alteration():
    assert (
        changes(check(TIJUANA, rules=rules_with("param power_cap = 10 kW", "# ours\nparam power_cap =  10 kW"))) == []
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("power <= power_cap else error", "power <= power_cap else warning", ("rule", "power-cap", "changed")),
        ('s.service is "broadcasting"', 's.service is not "other"', ("definition", "is_broadcast", "changed")),
        ("makes note", "makes warning", ("proviso", "later", "changed")),
    ],
)
def test_a_changed_condition_is_named(old, new, expected):
    assert [change[:3] for change in changes(check(TIJUANA, rules=rules_with(old, new)))] == [expected]


@pytest.mark.slow
def test_a_change_to_the_shipped_folder_itself_is_seen(monkeypatch):
    monkeypatch.setitem(vars(PACK), "rules", Path(rules_with("72 km", "62 km"), "mx-us-1992"))
    assert changes(check(TOO_CLOSE)) == [("table", "initial_distance[10 kHz]", "changed", "72 km", "62 km")]


@pytest.mark.slow
def test_a_small_file_overrides_parameters_rows_and_definitions():
    overrides = """
        table initial_distance by offset   10 kHz: 62000 m
        param power_cap = 12000 W cite "Our letter"
        define population_gap(own: number, offered: number) = percent(abs(offered - own), of: offered)
    """
    report = check(TOO_CLOSE, rules=write("ours.rules", overrides), all=True)
    limits = {finding.other: finding.limit.value for finding in report.findings if finding.rule == "separation-initial"}
    assert (report.ok, limits["Reynosa"], limits["McAllen"]) == (True, 62, 47.5)
    assert [change.name for change in report.alterations if change.kind != "wording"] == [
        "power_cap",
        "initial_distance[10 kHz]",
        "population_gap",
    ]
    assert report.rules_hash != check(TOO_CLOSE).rules_hash


@pytest.mark.parametrize(
    ("overrides", "said"),
    [
        ("param site_tolerence = 44 km", "site_tolerance"),
        ("param site_tolerance = 44 kW", "km is needed"),
        ("param power_cap = 1 kW param power_cap = 2 kW", "twice"),
        ("table initial_distance by offset 15 kHz: 60 km", "no row"),
        ("param initial_distance = 60 km", "is a table"),
        ('word "a" en "a" es "a"', "only param"),
    ],
)
def test_a_faulty_override_is_refused_at_its_place(overrides, said):
    with pytest.raises(compliance.ComplianceError, match=f"ours.rules:1:.*{said}"):
        check(TIJUANA, rules=write("ours.rules", overrides))


@pytest.mark.parametrize(
    ("name", "code"),
    [("x.rules.txt", 2), ("02-form.rules.txt", 2), ("x.rule", 2), ("x.rules.bak", 2), ("02-form.rules.bak", 0)],
)
def test_a_file_that_only_looks_like_rules_is_refused(name, code):
    shutil.copytree(ROOT / "rules/mx-us-1992", "own")
    write(f"own/{name}", "param a = 1")
    result = run("check", write("n.yaml", TIJUANA), "--rules", "own")
    assert (result.exit_code, name in result.stderr) == (code, bool(code))


@pytest.mark.slow
def test_python_gets_a_parameter_in_its_own_unit():
    rules = rules_with('"day":   10 kW\n    "night":  1 kW', '"day": 10000 W\n    "night": 1000 W')
    record = json.loads(run("init", "--allotment", "Tijuana", "--format", "json", "--rules", rules).stdout)
    day = (record[0] if isinstance(record, list) else record)["day"]
    assert (day["power_kw"], day["rms_mv_m"]) == (10, 980.3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("define during(", "define while_in(", "during"),
        ("param loss_resistance = 1 ohm", "param loss_resistance = 1 km", "Ω"),
        ("tags ceiling", "tags celing", "ceiling"),
    ],
)
def test_what_python_needs_is_checked_at_load(old, new, said):
    with pytest.raises(compliance.ComplianceError, match=said):
        check(TIJUANA, rules=rules_with(old, new))


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["rules", "tests/released/v1/rules"])
@pytest.mark.parametrize("edit", [("separation-standard", "full-distance"), ("tags separation\n", "\n")])
def test_renaming_a_rule_or_losing_its_tag_opens_no_channel(folder, edit):
    shutil.copytree(ROOT / folder / "mx-us-1992", "own")
    for path in Path("own").glob("*.rules"):
        write(path, path.read_text(encoding="utf-8").replace(*edit))
    shipped, altered = (run_json("suggest", "channels", *TORREON, *rules) for rules in ([], ["--rules", "own"]))
    assert altered["open"] == shipped["open"]
    assert len(shipped["open"]) < 10


def test_another_packs_option_is_refused_when_given_and_passed_over_in_settings():
    proof = ROOT / "fixtures/sct-am/complete.yaml"
    assert "no use for 'conductivity'" in run("check", proof, "--pack", "sct-am", "--conductivity", "8").stderr
    write("compliance.toml", 'conductivity = 8\npack = "sct-am"')
    assert run("check", proof).exit_code == 0


OURS = """rule ours title en "a" es "b" cite "c" for s in stations require border_distance(s) >= 20 km else error
    say en "Too near." es "Muy cerca." """


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("9.rules", OURS),
        ("mx-us-1992/ours/9.rules", OURS),
        ("mx-us-1992/9.txt", OURS),
        ("mx-us-1992/annex-4.csv.txt", PLAN),
    ],
)
def test_an_edit_that_would_not_be_read_is_refused(name, content):
    write(f"{rules_with('45 km', '45 km')}/{name}", content)
    result = run("check", write("n.yaml", TIJUANA), "--rules", "rules")
    assert (result.exit_code, Path(name).name in result.stderr) == (2, True)


def test_a_second_rules_option_does_not_replace_the_first():
    assert run("check", write("n.yaml", TIJUANA), "--rules", write("a.rules", ""), "--rules", "a.rules").exit_code == 2


@pytest.mark.slow
def test_suggestions_follow_an_added_rule_or_say_that_they_cannot():
    write(f"{rules_with('45 km', '45 km')}/mx-us-1992/9.rules", OURS)
    site = run_json("suggest", "site", write("n.yaml", TIJUANA), "--rules", "rules")
    assert site["exhaustive"] is False
    assert check(TIJUANA | {key: site[key] for key in ("latitude", "longitude")}, rules="rules").ok
    assert "leaves out the added rules: ours" in run("suggest", "area", "Tijuana", "--rules", "rules").stdout


@pytest.mark.parametrize(
    "command",
    [
        ["notice", "n.yaml"],
        ["notice", "n.yaml", "--format", "html"],
        ["suggest", "area", "Brownsville", "--format", "kml"],
        ["calc", "pattern", "n.yaml"],
    ],
)
def test_forms_areas_and_figures_carry_the_mark_too(command):
    write("n.yaml", TOO_CLOSE)
    assert (
        "ALTERED LAW"
        in run(*command, "--rules", write("o.rules", "table initial_distance by offset 10 kHz: 70 km")).stdout
    )


@pytest.mark.slow
def test_suggested_power_follows_an_added_cap_that_names_no_period():
    cap = """rule ours title en "a" es "b" cite "c" for s in stations, p in s.periods when p.name is "night"
        require p.power <= 0.5 kW else error say en "a" es "b" """
    write(f"{rules_with('45 km', '45 km')}/mx-us-1992/9.rules", cap)
    answer = run_json("suggest", "power", write("n.yaml", TIJUANA), "--rules", "rules")
    assert (answer["night"]["max_power_kw"], answer["day"]["max_power_kw"], answer["blocked_by"]) == (0.5, 10, [])
