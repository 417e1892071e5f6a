import datetime
import re
from dataclasses import dataclass
from typing import Annotated, Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance import ComplianceError
from compliance.base.units import UNITS, Kilometres, Kilowatts
from compliance.language.compiler.checks import Tally
from compliance.language.rule_set import RuleSet, Vocabulary
from compliance.language.syntax.source import Source
from compliance.language.types import Bounds, Context
from tests.support import ROOT


@dataclass(eq=False)
class Boat:
    name: str = "Gaviota"
    length: Kilometres = 0.012
    engine: Kilowatts | None = None
    flag: Literal["red", "blue"] = "red"


def depth(boat: Boat, low: float, high: float) -> Annotated[Bounds, UNITS["m"]]:
    return Bounds(low, high, high)


def rule_set(text):
    return RuleSet([Source("boats.rules", text)], Vocabulary({"boats": Boat}, [depth]))


def rule(body):
    return f'rule r title en "T" es "T" cite "§1"\nfor boat in boats\n{body}'


def outcomes(body, boat=None):
    tally = Tally(keep_passes=True)
    rule_set(rule(body)).rules["r"].checks[0].run(Context(), boat or Boat(), tally)
    return tally.outcomes


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("1 km + 500 m", 1.5),
        ("2 + 3 * 4 - -1", 15),
        ("10 kW over 1000 W", 10),
        ("1 mV/m + 20 dB", 10),
        ("10 kW - 10 dB", 1),
        ("20 % * 50 km", 10),
        ("3 km / 500 m", 6),
        ("percent(1 km, of: 4000 m)", 25),
        ("round_up(1.231 km, 10 m)", 1.24),
        ("if 0.1 + 0.2 <= 0.3 then 1 else 0", 1),
        ("if 0.1 + 0.2 > 0.3 or 1.000001 <= 1 then 1 else 0", 0),
        ("count(each n in [1, 2, 3] where not n is 2)", 2),
        ("greatest(1 km, 1500 m)", 1.5),
        ("if 1 > 2 then 1 km else 500 m", 0.5),
        ("2024-02-29 + 12 months", datetime.date(2025, 2, 28)),
        ("2027-03-01 - 2027-02-01", 28),
    ],
)
def test_expressions(expression, value):
    result = rule_set(f'param x = {expression} cite "§1"').value(Context(), "x")
    assert result == (value if isinstance(value, datetime.date) else pytest.approx(value))


SAY = 'say en "a" es "b"'


@pytest.mark.parametrize(
    ("body", "at", "cause"),
    [
        (f"require boat.lenght <= 1 km else error {SAY}", "lenght", "Did you mean 'length'"),
        (f"require deep(boat) <= 1 km else error {SAY}", "deep", "Did you mean 'depth'"),
        (f"require boat.length <= 10 kW else error {SAY}", "10 kW", "in kW, but a quantity in km"),
        (f"require boat.length <= 10 else error {SAY}", "10", "a quantity in km is needed"),
        (f"require boat.length <= 10 kms else error {SAY}", "kms", "a unit"),
        (f"require boat.engine <= 10 kW else error {SAY}", "boat.engine", "may be missing"),
        (f"require boat.engine is given or boat.engine <= 1 kW else error {SAY}", "boat.engine <=", "may be missing"),
        (f'require boat.flag is "rde" else error {SAY}', '"rde"', "can never be"),
        (f'require boat.flag in ["red", "green"] else error {SAY}', '"green"', "can never be"),
        (f"require boat.length else error {SAY}", "boat.length", "true or false"),
        (f"require depth(boat, 1) <= 1 m else error {SAY}", "depth", "takes boat, low, high"),
        (f"require depth(boat, 1, 2) <= 1 m else error {SAY}", None, "can be undecided"),
        (f"when depth(boat, 1, 2) <= 1 m report note {SAY}", "depth", "uncertain"),
        ('report note say en "a" fix en "b" es "c"', "fix", "Spanish is missing"),
        ('report note say en "a" es ""', 'es ""', "empty"),
        ('report note say en "a {boat.nam}" es "b"', "nam}", "Did you mean 'name'"),
        ('report note say en "a {" es "b"', "{", "no partner"),
        ("report note", None, "no message"),
    ],
)
def test_a_mistake_fails_at_load_with_its_place(body, at, cause):
    with pytest.raises(ComplianceError, match=re.escape(cause)) as caught:
        rule_set(rule(body))
    assert caught.value.place[:3] == ("boats.rules", *((3, body.index(at) + 1) if at else (2, 1)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("define a = b\ndefine b = a", "in terms of itself"),
        ('param a = 1 cite "x"\nparam a = 2 cite "x"', "already has a meaning"),
        ('param a = 1 / 0 cite "x"', "no fixed value"),
        ('param a = 2027-02-30 cite "x"', "not a date"),
        ('table t by k cite "x" 1 km: 1 kW 1000 m: 2 kW', "already has a row"),
        ('table t by k cite "x" 1: 1 kW 2: 2 km', "quantity in kW is needed"),
        ('table t by k cite "x" "red": 1\ndefine f(b: Boat) = t[b.flag]', 'one of "red" is needed'),
        ('define a = __import__("os")', "not a function"),
        ("define a(b: Boat) = b.__class__", "not a field"),
        ("define a = " + "not " * 500 + "1 > 2", "nested"),
    ],
)
def test_other_mistakes(text, cause):
    with pytest.raises(ComplianceError, match=cause):
        rule_set(text)


def test_a_conditional_severity_and_both_messages():
    body = """when boat.engine is given require boat.engine <= 5000 W
        else error if boat.flag is "red", otherwise warning
        say en "{boat} has {measured}," "{gap} over {limit}." es "{boat} tiene {measured}." """
    boats = Boat(), Boat(engine=5), Boat(engine=6), Boat(engine=6, flag="blue")
    assert [[o.severity for o in outcomes(body, boat)] for boat in boats] == [[], ["pass"], ["error"], ["warning"]]
    assert outcomes(body, boats[2])[0].clause("say") == ("Gaviota has 6 kW, 1 kW over 5 kW.", "Gaviota tiene 6 kW.")


@pytest.mark.parametrize(("low", "high", "severity"), [(1, 2, "pass"), (1, 4, "undecided"), (3.5, 4, "warning")])
def test_a_measurement_that_straddles_its_limit_is_undecided(low, high, severity):
    (outcome,) = outcomes(f'require depth(boat, {low}, {high}) <= 3 m else warning {SAY} doubt en "a" es "b"')
    assert (outcome.severity, outcome.at_stake) == (severity, "warning" if severity == "undecided" else None)


def test_nan_is_never_a_verdict():
    with pytest.raises(ArithmeticError):
        outcomes(f"require boat.length <= 1 km else note {SAY}", Boat(length=float("nan")))


ZONE = (ROOT / "rules/subtel-am/zone.rules").read_text(encoding="utf-8")
TOKENS = [match.span() for match in re.finditer(r"\w+|\S", ZONE)]


@pytest.mark.slow
@settings(max_examples=250)
@given(st.sampled_from(TOKENS), st.sampled_from(TOKENS), st.one_of(st.none(), st.text(max_size=4)))
def test_a_broken_rule_file_loads_or_gives_a_located_error(cut, pasted, noise):
    from compliance.packs.subtel_am.pack import PACK

    text = ZONE[: cut[0]] + (ZONE[slice(*pasted)] if noise is None else noise) + ZONE[cut[1] :]
    try:
        assert RuleSet([Source("zone.rules", text)], PACK.vocabulary).rules
    except ComplianceError as error:
        assert error.place.file == "zone.rules"
        assert 1 <= error.place.line <= text.count("\n") + 1
