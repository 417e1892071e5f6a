import json
import shutil

import jsonschema
import pytest

import compliance
from tests.support import (
    FIXTURES,
    KXEW,
    NOGALES,
    ROOT,
    TIJUANA,
    TOO_CLOSE,
    changed,
    check,
    found,
    rules_with,
    run,
    write,
)

NEARLY = changed(TIJUANA, latitude="32 05 15 N", longitude="116 52 26 W")


def test_a_finding_says_what_how_much_where_and_what_to_do():
    report = compliance.check(FIXTURES / "mx-us-1992/faulty/too-close.yaml")
    (finding,) = report.findings
    assert (finding.rule, finding.other, finding.citation) == ("separation-initial", "Reynosa", "Annex 1 §1.1.12")
    assert (round(finding.measured.value, 3), finding.limit.value, finding.limit.unit) == (70.623, 72, "km")
    assert (finding.line, finding.column, finding.source) == (7, 11, "latitude: 26 00 13 N")
    assert "1.38 km" in finding.remedy
    jsonschema.validate(report.model_dump(mode="json"), json.loads((ROOT / "schemas/report.schema.json").read_bytes()))


@pytest.mark.parametrize(
    ("record", "options", "code", "verdict"),
    [
        (TIJUANA, {}, 0, "pass"),
        (TOO_CLOSE, {"allow_undecided": True}, 1, "fail"),
        (NOGALES, {}, 3, "undecided"),
        (NOGALES, {"allow_undecided": True}, 0, "undecided"),
        (changed(TIJUANA, reason="modification"), {}, 0, "pass"),
        (changed(TIJUANA, reason="modification"), {"fail_on": "warning"}, 1, "pass"),
    ],
)
def test_exit_codes(record, options, code, verdict):
    report = check(record, **options)
    assert (report.exit_code, report.records[0].verdict) == (code, verdict)


def test_an_undecided_warning_holds_nothing_up_unless_warnings_fail():
    record = changed(KXEW, day={"power_dbw": 47, "rms_mv_m": 2194})
    report = check(record, register_complete=True)
    assert [(f.severity, f.at_stake) for f in report.findings] == [("undecided", "warning")]
    assert (report.exit_code, check(record, register_complete=True, fail_on="warning").exit_code) == (0, 3)
    assert (
        "PASS  KXEW  adjacent band; 1 possible warning is undecided"
        in run("check", "n.yaml", "--register-complete").stdout
    )


def test_one_bad_file_hides_no_other():
    report = compliance.check([write("bad.yaml", "a: ["), "absent.yaml", write("close.yaml", TOO_CLOSE)])
    assert [(f.rule, f.file) for f in report.findings] == [
        ("input", "bad.yaml"),
        ("input", "absent.yaml"),
        ("separation-initial", "close.yaml"),
    ]
    assert report.exit_code == 2


@pytest.mark.parametrize("register", ["a: [", changed(KXEW, latitude=None)])
def test_nothing_passes_against_a_broken_register(register):
    report = check(TIJUANA, register, allow_undecided=True)
    assert (report.exit_code, report.records[0].verdict, report.findings[0].file) == (2, "undecided", "r.yaml")


def test_no_paths_is_no_pass():
    assert compliance.check([]).exit_code == 2


def test_the_register_is_not_judged_and_a_file_in_both_counts_once():
    assert check(TIJUANA, TOO_CLOSE).ok
    assert compliance.check("n.yaml", register=["./n.yaml", "."]).ok


@pytest.mark.slow
def test_the_number_in_the_rule_file_decides():
    assert check(NEARLY).records[0].category == "guaranteed"
    assert check(NEARLY, rules=rules_with("45 km", "44 km")).records[0].category == "relocated"


@pytest.mark.slow
def test_a_check_that_raises_is_no_verdict():
    report = check(
        TIJUANA, rules=rules_with("period.power <= power_cap", "period.power / 0 <= power_cap"), allow_undecided=True
    )
    assert (report.exit_code, report.records[0].verdict) == (2, "undecided")
    assert "ZeroDivisionError" in found(report, "power-cap")[0].message


@pytest.mark.slow
def test_a_bad_or_empty_rule_folder_is_exit_2():
    result = run("check", write("n.yaml", TIJUANA), "--rules", rules_with("45 km", "45 kW"))
    assert result.exit_code == 2
    assert "01-terms.rules:" in result.stderr
    assert run("check", "n.yaml", "--rules", "nowhere").exit_code == 2


def test_spanish_changes_only_the_words():
    english, spanish = (check(TOO_CLOSE, lang=language, all=True).findings for language in ("en", "es"))
    for one, other in zip(english, spanish, strict=True):
        assert one.message != other.message
        assert one.model_dump(exclude={"message", "remedy"}) == other.model_dump(exclude={"message", "remedy"})


@pytest.mark.slow
@pytest.mark.parametrize("pack", ["mx-us-1992", "sct-am", "subtel-am"])
def test_every_rule_has_examples_and_they_hold(pack):
    result = run("rules", "test", "--pack", pack)
    assert result.exit_code == 0, result.stdout


def test_rules_test_fails_on_a_rule_without_examples_and_on_a_wrong_one():
    shutil.copytree(ROOT / "rules/subtel-am", "own")
    text = (
        (ROOT / "rules/subtel-am/zone.rules")
        .read_text(encoding="utf-8")
        .replace("most_sections = 5", "most_sections = 4")
    )
    write("own/zone.rules", text + 'rule new title en "a" es "b" cite "c" for z in zones report note say en "a" es "b"')
    result = run("rules", "test", "--pack", "subtel-am", "--rules", "own")
    assert result.exit_code == 1
    assert "new: has no example that fails" in result.stdout
    assert "sections: expected pass, found error" in result.stdout
