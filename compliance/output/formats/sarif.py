"""SARIF 2.1.0, within what GitHub's code scanning accepts."""

from typing import Any
from urllib.parse import quote

from compliance.base.text import Text
from compliance.engine.report import Finding, Report
from compliance.engine.run import Judgement
from compliance.output.formats.json_report import dumps
from compliance.output.formats.registry import ReportWriter
from compliance.output.outline import Outline
from compliance.output.repository_paths import RootPaths, columns_of
from compliance.output.wording import ALTERED_LAW, CAVEAT, SEVERAL_RULES, by_record, cited, in_full, with_alterations

MOST_RESULTS = 25_000

# Gravest first. An undecided finding is a warning here, since viewers hide results that have no level.
_LEVELS = {
    "error": "error",
    "undecided": "warning",
    "warning": "warning",
    "skipped": "note",
    "note": "note",
    "pass": "none",
}
_MESSAGE_ESCAPES = str.maketrans({"[": r"\[", "]": r"\]", "{": "{{", "}": "}}"})
_PROPERTIES = {"severity", "record", "other", "period", "measured", "limit", "citation", "sheet", "cell", "evidence"}
_OTHER_RULES = {
    "input": Text("Every file can be read in full", "Todos los archivos se pueden leer por completo"),
    "schema": Text("The record fits the schema", "La ficha cumple el esquema"),
    "waiver": Text("Each waiver is in force and covers a finding", "Cada dispensa está vigente y cubre un hallazgo"),
    "rules": Text("The rule files mean what they say", "Los archivos de reglas dicen lo que pretenden"),
    ALTERED_LAW: Text("The law is as shipped", "La norma es la incluida"),
    CAVEAT: Text("What every finding rests on", "En qué se basan todos los hallazgos"),
    "skipped": Text("Rules that were not checked", "Reglas que no se revisaron"),
    "omitted": Text("Findings left out of this file", "Hallazgos omitidos en este archivo"),
}
_UNDESCRIBED = Text("'{name}' can be worked out", "Se puede determinar '{name}'")
_OMITTED = Text(
    "{count} more findings are left out, since GitHub accepts only {most}. The JSON report has them all.",
    "Se omiten {count} hallazgos más, pues GitHub solo acepta {most}. El informe JSON los contiene todos.",
)


def _rank(finding: Finding) -> int:
    """The notes that qualify the whole report come first, and then the gravest findings."""
    if finding.rule in (ALTERED_LAW, CAVEAT):
        return -1
    return list(_LEVELS).index(finding.severity)


def _listed(report: Report) -> list[Finding]:
    """The findings that fit. If some do not, the gravest stay, and one more stands for the rest."""
    findings = [
        finding.model_copy(update={"rule": "skipped"}) if finding.rule == SEVERAL_RULES else finding
        for group in by_record(report).values()
        for finding in group
    ]
    if len(findings) <= MOST_RESULTS:
        return findings
    findings.sort(key=_rank)
    kept = findings[: MOST_RESULTS - 1]
    rest = findings[MOST_RESULTS - 1 :]
    message = _OMITTED.fill(count=len(rest), most=MOST_RESULTS).say(report.language)
    severity = "note" if rest[0].severity == "pass" else rest[0].severity
    omitted = {"rule": "omitted", "severity": severity, "message": message, "file": rest[0].file}
    return [Finding.model_validate(omitted), *kept]


def _result(finding: Finding, language: str, paths: RootPaths) -> dict[str, Any]:
    path = paths.of(finding.file)
    start, end = columns_of(finding)
    location = {
        "artifactLocation": {"uri": path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")},
        "region": {"startLine": finding.line, "startColumn": start, "endLine": finding.line, "endColumn": end},
    }
    message = in_full(finding, language)
    if finding.sheet:
        message = f"{finding.sheet}!{finding.cell}: {message}"
    result: dict[str, Any] = {
        "ruleId": finding.rule,
        "kind": "pass" if finding.severity == "pass" else "fail",
        "level": _LEVELS[finding.severity],
        "message": {"text": message.translate(_MESSAGE_ESCAPES)},
        "locations": [{"physicalLocation": location}],
        "properties": finding.model_dump(mode="json", include=_PROPERTIES, exclude_none=True),
    }
    if finding.waiver:  # GitHub ignores this, and goes by the level
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": finding.waiver.reason}]
    return result


def _rule(name: str, title: Text, citation: str, language: str) -> dict[str, Any]:
    short = title.say(language)
    full = f"{short} ({cited(citation, language)})" if citation else short
    return {
        "id": name,
        "shortDescription": {"text": short[:1024]},
        "fullDescription": {"text": full[:1024]},
        "help": {"text": full},
    }


def write(judgement: Judgement) -> str:
    report = with_alterations(judgement)
    rule_set = judgement.context.rule_set
    paths = RootPaths()
    findings = _listed(report)
    rules = [_rule(rule.id, rule.title, rule.citation, report.language) for rule in rule_set.rules.values()]
    for name in dict.fromkeys(finding.rule for finding in findings if finding.rule not in rule_set.rules):
        rules.append(_rule(name, _OTHER_RULES.get(name) or _UNDESCRIBED.fill(name=name), "", report.language))
    run = {
        "tool": {"driver": {"name": "am-compliance", "version": report.version, "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "invocations": [{"executionSuccessful": report.exit_code != 2, "exitCode": report.exit_code}],
        "results": [_result(finding, report.language, paths) for finding in findings],
    }
    return dumps({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})


# SARIF's schema allows no key for a signature, but it names the tool.
_START = r'\{\s*"\$schema": ?"[^"]*",[^{]*\{\s*"tool":\s*\{\s*"driver":\s*\{\s*"name": ?"am-compliance"'

WRITER = ReportWriter(write, outline=Outline(_START, r"\}"))
