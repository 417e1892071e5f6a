import pytest

import compliance
from tests.support import TIJUANA, TOO_CLOSE, check, rules_with


def with_proviso(scope, severity):
    proviso = f"""proviso lenient cite "x" for s: Station against point: Allotment {scope} when point.name is "Reynosa"
        makes {severity} say en "Agreed." es "Convenido." fix en "Ask." es "Pregunte."
        proviso later-on-the-allotment"""
    return rules_with("proviso later-on-the-allotment", proviso)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("scope", "makes", "expected"),
    [
        ("", "note", ("note", None, 0)),
        ("only separation-initial", "undecided", ("undecided", "error", 3)),
        ("except separation-initial", "note", ("error", None, 1)),
    ],
)
def test_a_proviso_reaches_the_rules_that_it_names(scope, makes, expected):
    report = check(TOO_CLOSE, rules=with_proviso(scope, makes))
    (finding,) = report.findings
    assert (finding.severity, finding.at_stake, report.exit_code) == expected
    assert (finding.message.endswith("Agreed.") and finding.remedy == "Ask.") == (finding.severity != "error")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("scope", "makes", "said"), [("only separation-intial", "note", "separation-initial"), ("", "error", "one of")]
)
def test_a_faulty_proviso_is_refused_at_load(scope, makes, said):
    with pytest.raises(compliance.ComplianceError, match=said):
        check(TIJUANA, rules=with_proviso(scope, makes))


def with_steps(steps):
    proviso = f"""proviso lenient cite "x" for s: Station against point: Allotment {steps}
        makes note say en "Its channel is {{channel}}." es "Su canal es {{channel}}."
        proviso later-on-the-allotment"""
    return rules_with("proviso later-on-the-allotment", proviso)


@pytest.mark.slow
def test_a_let_step_serves_the_condition_and_the_message():
    (finding,) = check(
        TOO_CLOSE, rules=with_steps("let channel = point.frequency_khz when channel is 1670 kHz")
    ).findings
    assert finding.message.endswith("Its channel is 1670 kHz.")


@pytest.mark.slow
def test_the_steps_after_a_false_when_are_not_run():
    rules = with_steps("when s.previous is given let channel = s.previous.frequency_khz")
    assert [finding.severity for finding in check(TOO_CLOSE, rules=rules).findings] == ["error"]


@pytest.mark.slow
def test_every_when_must_hold():
    rules = with_steps('when point.name is "Reynosa" let channel = point.frequency_khz when channel is 1700 kHz')
    assert [finding.severity for finding in check(TOO_CLOSE, rules=rules).findings] == ["error"]


@pytest.mark.slow
def test_a_proviso_with_no_condition_is_refused():
    with pytest.raises(compliance.ComplianceError, match="'when'"):
        check(TOO_CLOSE, rules=with_steps("let channel = point.frequency_khz"))
