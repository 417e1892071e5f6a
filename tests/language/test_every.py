"""`every x in LIST where …`, and the rule files that use `every` as a name."""

import pytest

from compliance import ComplianceError
from compliance.language.tracing import trials
from compliance.language.types import Context
from tests.language.test_language import SAY, Boat, outcomes, rule, rule_set


def value_of(text):
    return rule_set(text).value(Context(), "x")


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("every n in [1, 2, 3] where n > 0", True),
        ("every n in [1, 2, 3] where n < 3", False),
        ("every n in [1, 2, 3] where n > 1", False),
        ("every n in [1, 2] where any m in [2, 3] where m > n", True),
        ("every reading in [1] where reading is 1", True),
        ("every note in [1] where note is 1", True),
        ("every every in [1] where every is 1", True),
        ("every # each of them\n n\n in [1] where n is 1", True),
    ],
)
def test_it_holds_only_if_all_members_fit(expression, expected):
    assert value_of(f"language 2 define x = {expression}") is expected


def test_it_holds_for_an_empty_list():
    assert value_of("define x = every n in (each m in [1] where m > 1) where n > 5") is True


@pytest.mark.parametrize(
    ("expression", "said"), [("every n in 3 where n > 0", "a list"), ("every n in [1] where n", "true or false")]
)
def test_a_wrong_type_is_refused(expression, said):
    with pytest.raises(ComplianceError, match=said):
        rule_set(f"define x = {expression}")


def traced(condition):
    rules = rule_set(rule(f"require {condition} else error {SAY}"))
    (trial,) = trials(rules.rules["r"].checks[0], Context(), Boat(), rules)
    return {value.expression: value.value for value in trial.conditions[0].values}


def test_its_trace_shows_the_first_member_that_failed():
    assert traced("every n in [1, 7, 2, 9] where n < 5")["n"] == 7


def test_its_trace_blames_no_member_when_it_holds():
    assert traced("every n in [1, 2] where n < 5") == {"[1, 2]": [1, 2]}


@pytest.mark.parametrize("version", ["", "language 1", "language 2"])
@pytest.mark.parametrize(
    "text",
    [
        'param every = 3 cite "§" define x = every',
        'table every by n cite "§" 1: 3 define x = every[1]',
        "define every = 1 define x = every + every * 2",
        "define every(n: number) = n + 1 define x = every(2)",
        "define f(every: number) = every + 1 define x = f(every: 2)",
        "define x = count(each every in [1, 2, 3, 4] where every > 1)",
        "define every = 1 define x = if every in [1] then 3 else 0",
        "define every = 1 define x = if every not in [2] then 3 else 0",
        "define every = [1, 2, 3] define x = count(each n in every where n in every)",
        "define every = 3 define x = every # as in the text\n",
        f'define every = 3 define x = every rule in-band title en "T" es "T" cite "§" for b in boats report note {SAY}',
        "define every_n = 3 define x = if every_n in [3] then every_n else 0",
    ],
)
def test_it_may_still_be_a_name(version, text):
    assert value_of(f"{version} {text}") == 3


@pytest.mark.parametrize("steps", ["for every in [2]", "let every = 2", "let every = 2 let m = every for n in [m]"])
def test_it_may_still_be_a_local_of_a_check(steps):
    (outcome,) = outcomes(f'{steps} report note say en "{{every}}" es "{{every}}"')
    assert outcome.clause("say").en == "2"
