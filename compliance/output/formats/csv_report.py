"""CSV: a row for each finding, and one for each record that has none."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from compliance.engine.report import FIRST_LABELS
from compliance.engine.run import Judgement
from compliance.output.wording import with_alterations

_FORMULA = re.compile(r"\s*'*[-=+@]|[\t\r]")
_RECORD = (*FIRST_LABELS, "verdict")
_FINDING = ("rule", "severity", "other", "period")
_TAIL = ("citation", "message", "remedy", "file", "sheet", "line", "column")


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers stay numbers."""
    buffer = io.StringIO()
    guarded = ([f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row] for row in rows)
    csv.writer(buffer, lineterminator="\r\n").writerows(guarded)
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
    rows += [dict(record) | {"record": record.id} for n, record in enumerate(report.records) if n not in with_findings]
    columns: tuple[str, ...] = ("record", *_RECORD, *_FINDING, "measured", "limit", "unit", *_TAIL, "waiver")
    columns += tuple(label for label in judgement.pack.labels if label not in FIRST_LABELS)
    return csv_text([columns, *([row.get(column) for column in columns] for row in rows)])
