import pytest

import compliance
from tests.support import TIJUANA, TOO_CLOSE, check, rules_with


def with_proviso(scope, severity):
    proviso = f"""proviso lenient cite "x" for s: Station against point: Allotment {scope} when point.name is "Reynosa"
        makes {severity} say en "Agreed." es "Convenido." fix en "Ask." es "Pregunte."
        proviso later-on-the-allotment"""
    return rules_with("proviso later-on-the-allotment", proviso)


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


@pytest.mark.parametrize(
    ("scope", "makes", "said"), [("only separation-intial", "note", "separation-initial"), ("", "error", "one of")]
)
def test_a_faulty_proviso_is_refused_at_load(scope, makes, said):
    with pytest.raises(compliance.ComplianceError, match=said):
        check(TIJUANA, rules=with_proviso(scope, makes))
