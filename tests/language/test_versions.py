"""What language 2 refuses, and language 1 only warns of; and rules that would never end."""

import pytest

from compliance import ComplianceError
from compliance.language.types import Context
from tests.language.test_language import rule, rule_set
from tests.support import TIJUANA, check, rules_with, write

SAY = 'say en "a" es "b"'
BROKEN_PROMISES = [
    (rule(f"require boat.engine is 1 kW else error {SAY}"), "may be missing"),
    (rule(f"require 1 kW is not boat.engine else error {SAY}"), "may be missing"),
    (rule(f"require boat.engine in [1 kW] else error {SAY}"), "may be missing"),
    (rule(f"require boat.engine not in [1 kW] else error {SAY}"), "may be missing"),
    ('param x = 40 dBu + 3 dBu cite "§"', "no meaning"),
    ('param x = 2 * 40 dBW cite "§"', "no meaning"),
    ('param reach = 1 km cite "§" ' + rule(f"let reach = 2 km report note {SAY}"), "hides"),
    ('param reach = 1 km cite "§" define twice(reach: km) = 2 * reach', "hides"),
    ('param n = 1 cite "§" define few = each n in [1, 2] where n > 1', "hides"),
    ('param limit = 1 km cite "§" ' + rule(f"require boat.length <= limit else error {SAY}"), "hides"),
]


@pytest.mark.parametrize(("text", "said"), BROKEN_PROMISES)
def test_language_2_refuses_what_language_1_warns_of(text, said):
    with pytest.raises(ComplianceError, match=f"boats.rules:.*{said}"):
        rule_set(f"language 2 {text}")
    (warning,) = rule_set(text).warnings
    assert said in warning.text.en


def test_a_quantity_that_was_tested_may_be_compared():
    assert rule_set(
        "language 2 " + rule(f"when boat.engine is given require boat.engine is 1 kW else error {SAY}")
    ).rules


@pytest.mark.parametrize(
    ("expression", "unit", "value"),
    [
        ("40 dBu + 6 dB", "dBu", 46),
        ("30 dBW - 3 dB", "dBW", 27),
        ("6 dB + 40 dBu", "dBu", 46),
        ("46 dBu - 40 dBu", "dB", 6),
    ],
)
def test_levels_move_and_differ_by_decibels(expression, unit, value):
    text = f'language 2 param x = greatest({expression}, 0 {unit}) cite "§"'
    assert rule_set(text).value(Context(), "x") == value


def test_a_later_language_is_refused():
    with pytest.raises(ComplianceError, match="later release"):
        rule_set("language 3")


@pytest.mark.slow
def test_an_old_file_beside_new_ones_is_reported_and_still_judges():
    rules = rules_with("45 km", "45 km")
    write(
        "rules/mx-us-1992/9.rules",
        f'rule ours title en "a" es "b" cite "c" for s in stations let reach = 1 report note {SAY}',
    )
    report = check(TIJUANA, rules=rules)
    assert [(finding.rule, finding.severity) for finding in report.findings] == [("ours", "note"), ("rules", "warning")]


def test_an_old_file_may_keep_a_name_that_a_check_function_has_since_taken():
    assert rule_set("define depth = 3").value(Context(), "depth") == 3


def doubling(first, kind="define", twice="{0} + {0}", end=""):
    steps = (f"{kind} a{n + 1} = {twice.format(f'a{n}')} {end}" for n in range(60))
    return "\n".join([f"{kind} a0 = {first} {end}", *steps])


@pytest.mark.parametrize(
    "text",
    [
        doubling("1"),
        doubling("[1]", "param", end='cite "§"'),
        doubling('en "ab" es "ab"', "param", 'en "{{{0}}}{{{0}}}" es "{{{0}}}{{{0}}}"', 'cite "§"'),
    ],
    ids=["definitions", "lists", "messages"],
)
def test_what_doubles_at_each_step_is_refused(text):
    with pytest.raises(ComplianceError, match=r"boats.rules:\d+:.* more than"):
        rule_set(text)


@pytest.mark.slow
def test_loops_that_would_never_end_are_no_verdict():
    lists = "\n".join(doubling("[1]", "param", end='cite "§"').splitlines()[:18])
    loops = "for s in stations, x in a17, y in a17, z in a17 when count(each w in a17 where w > 1) > 0"
    write(
        rules_with("45 km", "45 km") + "/mx-us-1992/9.rules",
        f'{lists} rule r title en "a" es "b" cite "c" {loops} report note {SAY}',
    )
    report = check(TIJUANA, rules="rules")
    assert (report.exit_code, report.records[0].verdict) == (2, "undecided")
