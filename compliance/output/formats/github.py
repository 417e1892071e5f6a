"""GitHub Actions annotations."""

from compliance.base.text import printable
from compliance.engine.run import Judgement
from compliance.output.formats.registry import ReportWriter
from compliance.output.repository_paths import RootPaths, columns_of
from compliance.output.wording import SEVERITIES, by_record, in_full, standing, totals, with_alterations

_COMMANDS = {"error": "error", "undecided": "warning", "warning": "warning"}
_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = _MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(judgement: Judgement) -> str:
    report, paths, lines = with_alterations(judgement), RootPaths(), []
    for finding in (finding for group in by_record(report).values() for finding in group):
        title = f"{finding.rule} ({SEVERITIES[standing(finding)].say(report.language)})"
        title += f" {finding.sheet}!{finding.cell}" if finding.sheet else ""
        start, end = columns_of(finding)
        values = {"file": paths.of(finding.file).as_posix(), "line": finding.line, "col": start, "title": title}
        values |= {"endLine": finding.line, "endColumn": end - 1}
        properties = ",".join(f"{key}={str(value).translate(_PROPERTY)}" for key, value in values.items())
        message = in_full(finding, report.language).translate(_MESSAGE)
        lines.append(printable(f"::{_COMMANDS.get(finding.severity, 'notice')} {properties}::{message}"))
    return "\n".join(lines + totals(report)) + "\n"


WRITER = ReportWriter(write)
