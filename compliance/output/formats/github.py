"""GitHub Actions annotations."""

from compliance.base.text import printable
from compliance.engine.report import Finding
from compliance.engine.run import Judgement
from compliance.output.formats.registry import ReportWriter
from compliance.output.repository_paths import RootPaths, columns_of
from compliance.output.wording import SEVERITIES, by_record, in_full, standing, totals, with_alterations

_COMMANDS = {"error": "error", "undecided": "warning", "warning": "warning"}
_MESSAGE_ESCAPES = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY_ESCAPES = _MESSAGE_ESCAPES | str.maketrans({":": "%3A", ",": "%2C"})


def _annotation(finding: Finding, language: str, paths: RootPaths) -> str:
    title = f"{finding.rule} ({SEVERITIES[standing(finding)].say(language)})"
    if finding.sheet:
        title += f" {finding.sheet}!{finding.cell}"
    start, end = columns_of(finding)
    values = {
        "file": paths.of(finding.file).as_posix(),
        "line": finding.line,
        "col": start,
        "title": title,
        "endLine": finding.line,
        "endColumn": end - 1,
    }
    properties = ",".join(f"{key}={str(value).translate(_PROPERTY_ESCAPES)}" for key, value in values.items())
    message = in_full(finding, language).translate(_MESSAGE_ESCAPES)
    return printable(f"::{_COMMANDS.get(finding.severity, 'notice')} {properties}::{message}")


def write(judgement: Judgement) -> str:
    report = with_alterations(judgement)
    paths = RootPaths()
    lines = []
    for findings in by_record(report).values():
        lines += [_annotation(finding, report.language, paths) for finding in findings]
    return "\n".join(lines + totals(report)) + "\n"


WRITER = ReportWriter(write)
