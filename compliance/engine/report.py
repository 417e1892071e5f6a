"""The report, as the Python API returns it and as `--format json` writes it."""

import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from compliance.base.text import Language

Severity = Literal["error", "undecided", "warning", "note", "pass", "skipped"]
Verdict = Literal["pass", "fail", "undecided"]

FIRST_LABELS = ("category", "procedure")
"""The labels that every record of a version 1 report has a key for."""


def blocks(severity: str, at_stake: str | None, fail_on: str = "error") -> bool:
    """Whether an outcome or a finding keeps its record from passing: it fails it, or leaves that open."""
    failing = ("error", fail_on)
    return severity in (*failing, "skipped") or (severity == "undecided" and at_stake in failing)


class _Part(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Quantity(_Part):
    value: float
    unit: str


class WaiverUsed(_Part):
    """The waiver that turned a finding into a note."""

    severity: Severity = Field(description="What the finding would be without the waiver.")
    reason: str
    expires: datetime.date | None = None


class Finding(_Part):
    rule: str = Field(
        description="A rule's id; `input` for what could not be read; `waiver` for a waiver itself; "
        "`rules` for a fault in a rule file."
    )
    severity: Severity
    record: str | None = Field(None, description="The id of the record that was judged.")
    other: str | None = Field(None, description="What it was judged against: an allotment, a station, a community.")
    period: str | None = None
    measured: Quantity | None = None
    limit: Quantity | None = None
    comparison: str | None = Field(None, description="How `measured` must stand to `limit`, such as `>=`.")
    citation: str = ""
    message: str
    remedy: str | None = Field(None, description="What to do about it.")
    file: str
    line: int = Field(1, description="From 1. In a workbook, the row.")
    column: int = Field(1, description="From 1. In a table, the number of the cell.")
    sheet: str | None = None
    cell: str | None = None
    source: str | None = Field(None, description="The line of the file, cut to a readable length.")
    evidence: dict[str, bool | int | float | str | None] = Field({}, description="The values behind `measured`.")
    at_stake: Severity | None = Field(None, description="For an undecided finding, its severity if it were to fail.")
    waiver: WaiverUsed | None = None
    record_index: int | None = Field(None, description="The record's position in `records`, from 0. Ids may repeat.")
    path: list[str | int] = Field(
        [],
        description='Its field, as `["antennas", 0, "pattern"]`, counting from 0. Empty if it concerns no one field.',
    )


class RecordResult(_Part):
    """A pack may add labels of its own, each a further key."""

    model_config = ConfigDict(extra="allow")

    id: str
    file: str
    line: int
    sheet: str | None = None
    category: str | None = None
    procedure: str | None = None
    verdict: Verdict

    def label(self, name: str) -> str | None:
        return getattr(self, name, None)


class Alteration(_Part):
    """One way in which the law of the run differs from that shipped."""

    kind: str = Field(description="`parameter`, `table`, `rule`, `definition`, `proviso`, `wording`, or a pack's own.")
    name: str
    change: Literal["changed", "removed", "added"]
    shipped: str | None = None
    used: str | None = None


class Margin(_Part):
    """One distance or study against its limit. Its figures are in `unit`; between two levels, that means decibels."""

    record: str
    record_index: int = Field(description="The record's position in `records`, from 0.")
    rule: str
    title: str = Field(description="The rule's title.")
    other: str | None = Field(description="The counterpart.")
    period: str | None
    measured: float | None
    comparison: str = Field(description="How `measured` must stand to `limit`, such as `>=`.")
    limit: float
    margin: float | None = Field(
        description="The room left once `reserve` is kept. It is positive only for a pass, and null if not known."
    )
    reserve: float = Field(description="What a study must keep in hand for what was assumed.")
    unit: str
    is_bound: bool = Field(description="Whether `measured` is only a bound, so that the true margin is no less.")
    severity: Severity
    is_waived: bool
    binds: bool = Field(description="Whether missing this limit keeps the record from passing.")
    citation: str


class Summary(_Part):
    """Findings by severity, passes included whether listed or not. Waived findings are counted among the notes."""

    errors: int
    undecided: int
    warnings: int
    notes: int
    passes: int
    skipped: int
    waived: int


class Report(_Part):
    """The outcome of `compliance check` or `compliance audit`."""

    format_version: Literal[1] = 1
    version: str = Field(description="The version of am-compliance.")
    pack: str
    rules_hash: str = Field(description="SHA-256 of the rule files, and of the Plan if the pack has one.")
    as_of: datetime.date
    language: Language
    exit_code: Literal[0, 1, 2, 3]
    summary: Summary
    assumptions: list[str]
    alterations: list[Alteration] = []
    records: list[RecordResult]
    findings: list[Finding]
    margins: list[Margin] | None = Field(
        default=None,
        exclude_if=lambda rows: rows is None,
        description="Only under `--margins`. By record, tightest first.",
    )

    @property
    def ok(self) -> bool:
        return self.exit_code == 0
