import csv
import io
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from compliance.output.formats.registry import FORMATS, REPORT_FORMATS
from tests.support import NOGALES, ROOT, TECATE_5KW, TIJUANA, TOO_CLOSE, augmented, changed, outside, run, tower, write


def report(format_, records, *more, name="n.yaml"):
    return run("check", write(name, records), "--format", format_, "--each", *more).stdout


def test_text_shows_the_verdict_the_line_the_figures_and_the_clause():
    text = report("text", TOO_CLOSE)
    for part in (
        "FAIL  KAAA  guaranteed site; notification only",
        "6 | latitude: 26 00 13 N",
        "70.62 km (at least 72 km)",
        "Annex 1 §1.1.12",
    ):
        assert part in text
    assert "NO CUMPLE" in report("text", TOO_CLOSE, "--lang", "es")
    assert "Anexo 1 §1.1.12" in report("text", TOO_CLOSE, "--lang", "es")


def test_sarif_fits_the_oasis_schema():
    write(
        "compliance.toml", '[[waiver]]\nrule = "separation-initial"\nrecord = "KAAA"\nother = "Reynosa"\nreason = "r"'
    )
    sarif = json.loads(
        report("sarif", [TOO_CLOSE, NOGALES, TECATE_5KW, {"a": 1}], "--all", "absent", name="año 2027/n.yaml")
    )
    results = sarif["runs"][0]["results"]
    assert results[-1]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "a%C3%B1o%202027/n.yaml"
    assert [(r["ruleId"], r["level"]) for r in results if "suppressions" in r] == [("separation-initial", "note")]
    jsonschema.validate(sarif, json.loads(outside("sarif-schema-2.1.0.json").read_bytes()))


def sarif_run(records, *more, **name):
    return json.loads(report("sarif", records, *more, **name))["runs"][0]


def test_sarif_describes_every_rule_and_ends_every_region():
    write("compliance.toml", '[[waiver]]\nrule = "power-cap"\nrecord = "NONE"\nreason = "r"')
    sarif = sarif_run([TOO_CLOSE, {"a": 1}], "absent")
    rules = {rule["id"]: rule for rule in sarif["tool"]["driver"]["rules"]}
    assert {"input", "waiver", "skipped"} <= {result["ruleId"] for result in sarif["results"]} <= set(rules)
    assert all(rule[key]["text"] for rule in rules.values() for key in ("shortDescription", "fullDescription", "help"))
    regions = {r["ruleId"]: r["locations"][0]["physicalLocation"]["region"] for r in sarif["results"]}
    assert all(r["endLine"] == r["startLine"] and r["endColumn"] > r["startColumn"] for r in regions.values())
    assert regions["separation-initial"]["endColumn"] == len("  latitude: 26 00 13 N") + 1
    assert [result["properties"]["severity"] for result in sarif["results"]].count("skipped") == 1


def test_sarif_keeps_the_gravest_results_that_fit(monkeypatch):
    monkeypatch.setattr("compliance.output.formats.sarif.MOST_RESULTS", 3)
    results = sarif_run([TIJUANA, TOO_CLOSE], "--all")["results"]
    assert (len(results), results[0]["ruleId"], results[1]["ruleId"]) == (3, "omitted", "separation-initial")


@pytest.mark.parametrize(
    ("format_", "shown"), [("sarif", '"uri": "{}"'), ("github", "file={},"), ("junit", 'file="{}"')]
)
def test_ci_paths_start_at_the_root_of_the_repository(format_, shown, monkeypatch):
    write("repository/.git/HEAD", "")
    Path("repository/tools").mkdir()
    monkeypatch.chdir("repository/tools")
    for name in ("../filed/n.yaml", Path("../filed/n.yaml").resolve()):
        assert shown.format("filed/n.yaml") in report(format_, TOO_CLOSE, name=name)


@pytest.mark.parametrize("format_", REPORT_FORMATS)
def test_no_report_shows_where_the_program_is_installed(format_):
    text = run("audit", "--all", "--format", format_).stdout
    assert str(ROOT) not in text
    if FORMATS[format_].report_writer().lists_findings:
        assert "am-compliance/rules/mx-us-1992/annex-4.csv" in text


def test_junit_names_never_repeat():
    cases = list(ElementTree.fromstring(report("junit", [TIJUANA, TIJUANA, {"a": 1}, {"a": 1}])).iter("testcase"))
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == len(cases) > 4


def test_junit_never_shows_the_unchecked_as_passed():
    def counts(*more):
        suites = ElementTree.fromstring(
            report("junit", [TIJUANA, TOO_CLOSE, changed(NOGALES, call_sign="<&\x7f")], *more)
        )
        return [[int(suite.get(name)) for name in ("tests", "failures", "errors", "skipped")] for suite in suites]

    assert counts() == [[1, 0, 0, 0], [1, 1, 0, 0], [1, 0, 1, 0]]
    assert counts("--allow-undecided")[2] == [1, 0, 0, 1]


@pytest.mark.parametrize(
    "name", ["::error::x", "a\n::stop-commands::x", "##[error]x", "x \x1b[2J", "y " * 42 + "::set-env::x"]
)
def test_a_name_is_never_a_command(name):
    records = [changed(TOO_CLOSE, call_sign=name, allotment=name, reason="modification")]
    text = report("text", records, name="n.json")
    assert not re.search(r"^\s*::|##\[|\x1b", text, re.MULTILINE)
    commands = re.findall(r"^\s*::([\w-]+) ?(\w*)", report("github", records, name="a,b.json"), re.MULTILINE)
    assert commands == [("error", "file"), ("notice", "file"), ("warning", "file")]
    assert "file=a%2Cb.json,line=1" in report("github", records, name="a,b.json")


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)"])
def test_a_name_is_never_a_formula(name):
    rows = list(csv.DictReader(io.StringIO(report("csv", [changed(TOO_CLOSE, call_sign=name), TIJUANA]))))
    assert [(row["record"], row["verdict"], row["limit"]) for row in rows] == [
        (f"'{name}", "fail", "72.0"),
        ("DEMO1", "pass", ""),
    ]


def test_geojson_has_the_layers_of_the_map():
    features = json.loads(report("geojson", [TOO_CLOSE, TECATE_5KW], "--conductivity", 8))["features"]
    layers = {
        "border",
        "allotments",
        "stations",
        "tolerances",
        "separations",
        "contours",
        "studied-areas",
        "worst-points",
    }
    assert {feature["properties"]["layer"] for feature in features} == layers
    (station,) = (f for f in features if f["properties"]["name"] == "KAAA 1660")
    assert station["geometry"]["coordinates"] == pytest.approx([-97.58028, 26.00361], abs=1e-5)


def test_the_notice_has_the_four_parts_in_the_forms_units():
    record = augmented((92, 60, 100))
    record["antennas"][0]["towers"][0] = tower(1, 1, 0, 0, 0, 70, structure=1, a_deg=70, b_deg=20)
    form = run("notice", write("n.yaml", changed(record, latitude=32.5)), "--force").stdout
    assert re.findall(r"^Part (\w+):", form, re.MULTILINE) == ["I", "II", "III", "IV"]
    assert re.search(r"^13 .*\(dBW\) +36\.99$", form, re.MULTILINE)
    assert "116° 37' 45\" W, 32° 30' 00\" N" in form


def test_the_notice_refuses_errors_unless_forced():
    refused, forced = (run("notice", write("n.yaml", TOO_CLOSE), *more) for more in ([], ["--force"]))
    assert (refused.exit_code, refused.stdout, "separation-initial" in refused.stderr) == (1, "", True)
    assert (forced.exit_code, "KAAA" in forced.stdout) == (1, True)
    assert run("notice", write("n.yaml", [TIJUANA, {"a": 1}]), "--force").stdout == ""
