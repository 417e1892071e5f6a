"""SARIF 2.1.0, for code-scanning views."""

from pathlib import Path
from typing import Any
from urllib.parse import quote

from compliance.engine.judging import Judgement
from compliance.engine.report import Finding
from compliance.reporting.json_report import dumps
from compliance.reporting.words import in_full

# An undecided finding is a warning here, since viewers hide results that have no level.
_LEVELS = {"error": "error", "undecided": "warning", "warning": "warning", "note": "note", "skipped": "note"}
_LITERAL = str.maketrans({"[": r"\[", "]": r"\]", "{": "{{", "}": "}}"})


def _result(finding: Finding, language: str) -> dict[str, Any]:
    path = Path(finding.file)
    location = {
        "artifactLocation": {"uri": path.as_uri() if path.is_absolute() else quote(path.as_posix())},
        "region": {"startLine": finding.line, "startColumn": finding.column},
    }
    kept = {"severity", "record", "other", "period", "measured", "limit", "citation", "sheet", "cell", "evidence"}
    result: dict[str, Any] = {
        "ruleId": finding.rule,
        "kind": "pass" if finding.severity == "pass" else "fail",
        "level": _LEVELS.get(finding.waiver.severity if finding.waiver else finding.severity, "none"),
        "message": {"text": in_full(finding, language).translate(_LITERAL)},
        "locations": [{"physicalLocation": location}],
        "properties": finding.model_dump(mode="json", include=kept, exclude_none=True),
    }
    if finding.waiver:
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": finding.waiver.reason}]
    return result


def write(judgement: Judgement) -> str:
    report = judgement.report
    rules = [
        {"id": rule.id, "shortDescription": {"text": rule.title.say(report.language)}, "help": {"text": rule.citation}}
        for rule in judgement.world.law.rules.values()
    ]
    others = dict.fromkeys(f.rule for f in report.findings if f.rule not in judgement.world.law.rules)
    driver = {"name": "am-compliance", "version": report.version, "rules": rules + [{"id": name} for name in others]}
    run = {
        "tool": {"driver": driver},
        "columnKind": "unicodeCodePoints",
        "invocations": [{"executionSuccessful": report.exit_code != 2, "exitCode": report.exit_code}],
        "results": [_result(finding, report.language) for finding in report.findings],
    }
    return dumps({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})
