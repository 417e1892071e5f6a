"""CSV: a row for each finding, and one for each record that has none."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from compliance.engine.report import FIRST_LABELS
from compliance.engine.run import Judgement
from compliance.output.formats.registry import ReportWriter
from compliance.output.outline import Outline
from compliance.output.wording import with_alterations

_FORMULA = re.compile(r"\s*'*[-=+@]|[\t\r]")
_COLUMNS = (
    *("record", *FIRST_LABELS, "verdict"),
    *("rule", "severity", "other", "period", "measured", "limit", "unit"),
    *("citation", "message", "remedy", "file", "sheet", "line", "column", "waiver"),
)


def _without_formula(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers stay numbers."""
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\r\n").writerows(map(_without_formula, row) for row in rows)
    return buffer.getvalue()


def write(judgement: Judgement) -> str:
    report = with_alterations(judgement)
    rows: list[dict[str, Any]] = []
    for finding in report.findings:
        record = {} if finding.record_index is None else dict(report.records[finding.record_index])
        quantity = finding.measured or finding.limit
        cells = {
            "measured": finding.measured.value if finding.measured else None,
            "limit": finding.limit.value if finding.limit else None,
            "unit": quantity.unit if quantity else None,
            "waiver": finding.waiver.reason if finding.waiver else None,
        }
        rows.append(record | vars(finding) | cells)
    with_findings = {finding.record_index for finding in report.findings}
    for index, result in enumerate(report.records):
        if index not in with_findings:
            rows.append(dict(result) | {"record": result.id})
    columns = [*_COLUMNS, *(label for label in judgement.pack.labels if label not in FIRST_LABELS)]
    return csv_text([columns, *([row.get(column) for column in columns] for row in rows)])


# A pack's own labels cannot be told from columns that a user added, so a report that has them is signed instead.
_LAST_CELLS = r',\d+,\d*,([^,"\n]*|"([^"]|"")*+")|,waiver'  # the line, the column and the waiver; or the headings alone

WRITER = ReportWriter(write, outline=Outline(",".join(_COLUMNS) + "\n", _LAST_CELLS))
