"""The report for a terminal."""

import textwrap
from collections.abc import Iterator

from compliance.base.text import Text, printable
from compliance.engine.findings import against_limit
from compliance.engine.report import Finding, RecordResult
from compliance.engine.run import Judgement
from compliance.output.formats.registry import ReportWriter
from compliance.output.wording import (
    SEVERITIES,
    VERDICTS,
    by_record,
    cited,
    measurement,
    place_of,
    reservation,
    standing,
    totals,
)

MOST_TIGHT_PAIRS = 5
WIDTH = 100

_COLOURS = {"error": "1;31", "fail": "1;31", "undecided": "1;35", "warning": "1;33", "pass": "32", "note": "36"}
_MEASURED = Text("measured", "medido")
_REMEDY = Text("to do", "qué hacer")
_TIGHTEST = Text("Tightest pairs that pass", "Pares más ajustados que cumplen")
_ASSUMED = Text("Assumed", "Supuesto")


def inert(line: str) -> str:
    """A line that a terminal will not act on, and that a CI runner will not take for a command."""
    line = printable(line).replace("##[", "# #[").replace("##vso[", "# #vso[")
    return line.replace("::", ": :", 1) if line.lstrip().startswith("::") else line


def wrapped(text: str, first: str = "", rest: str = "") -> list[str]:
    """`first` goes before the first line, and `rest` before each of the others."""
    if len(first + text) <= WIDTH:
        return [inert(first + text)]
    lines = textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False
    )
    return [inert(line) for line in lines]


class _Page:
    def __init__(self, judgement: Judgement, colour: bool) -> None:
        self.judgement = judgement
        self.language = judgement.report.language
        self.colour = colour

    def painted(self, text: str, kind: str) -> str:
        return f"\x1b[{_COLOURS.get(kind, '2')}m{text}\x1b[0m" if self.colour else text

    def heading(self, record: RecordResult, findings: list[Finding]) -> str:
        labels = self.judgement.labels(record)
        about = "; ".join(filter(None, [*labels, reservation(record, findings, self.language)]))
        where = f"{record.file}:{record.sheet}!{record.line}" if record.sheet else f"{record.file}:{record.line}"
        verdict = self.painted(VERDICTS[record.verdict].say(self.language), record.verdict)
        parts = filter(None, [record.id, about, f"({where})"])
        return verdict + inert("  " + "  ".join(parts))

    def finding(self, finding: Finding) -> Iterator[str]:
        label = self.painted(SEVERITIES[standing(finding)].say(self.language), finding.severity)
        clause = cited(finding.citation, self.language)
        if finding.severity in ("pass", "skipped"):
            yield f"  {label}" + inert(f" [{finding.rule}] {finding.message}  {clause}".rstrip())
            return
        yield f"  {label}" + inert(f" [{finding.rule}] {clause}".rstrip())
        yield from wrapped(finding.message, "    ", "    ")
        yield inert(f"    --> {place_of(finding)}")
        if finding.source:
            yield inert(f"    {finding.line:>3} | {finding.source}")
        if measured := measurement(finding, self.language):
            yield f"    {_MEASURED.say(self.language)}: {measured}"
        if finding.remedy:
            yield from wrapped(finding.remedy, f"    {_REMEDY.say(self.language)}: ", "      ")
        yield ""

    def tightest(self) -> Iterator[str]:
        """The separations that pass by the smallest share of their limit."""
        pairs = []
        for outcome in self.judgement.outcomes:
            check = outcome.check
            is_separation = check.comparison == ">=" and check.unit == "km" and "against" in check.clauses
            if outcome.severity == "pass" and is_separation and outcome.measured is not None and outcome.limit:
                pairs.append((outcome.measured, outcome.limit, outcome))
        pairs.sort(key=lambda pair: pair[0] / pair[1])
        if pairs:
            yield f"{_TIGHTEST.say(self.language)}:"
        for measured, limit, outcome in pairs[:MOST_TIGHT_PAIRS]:
            names = f"{outcome.subject.name} – {outcome.other_name}"
            yield inert(f"  {names:<42} {against_limit(measured, '>=', limit, 'km', self.language)}")
        yield ""

    def margins(self) -> Iterator[str]:
        from compliance.output import margin_table, text_tables

        yield from wrapped(f"{margin_table.TITLE.say(self.language)}. {margin_table.ORDER.say(self.language)}")
        headings = [*margin_table.HEADINGS.values(), ""]
        for record, rows in zip(
            self.judgement.report.records, margin_table.rows_by_record(self.judgement), strict=True
        ):
            cells = [[*(getattr(row, column) for column in margin_table.HEADINGS), row.remark] for row in rows]
            table = text_tables.aligned([headings, *cells], self.language)
            yield ""
            yield inert(f"{record.id}  {VERDICTS[record.verdict].say(self.language)}")
            yield from (f"  {line}" for line in (table if rows else [margin_table.NONE.say(self.language)]))
        yield ""

    def lines(self) -> Iterator[str]:
        report = self.judgement.report
        is_audit = self.judgement.context.run.audit
        for index, findings in by_record(report).items():
            record = None if index is None else report.records[index]
            if record and (findings or self.judgement.labels(record) or not is_audit):
                yield self.heading(record, findings)
            for finding in findings:
                yield from self.finding(finding)
        yield ""
        if report.margins is not None:
            yield from self.margins()
        elif is_audit:
            yield from self.tightest()
        for assumption in report.assumptions:
            yield from wrapped(assumption, f"{_ASSUMED.say(self.language)}: ", "  ")
        yield from totals(report)


def _write(judgement: Judgement, *, colour: bool) -> str:
    lines: list[str] = []
    for line in _Page(judgement, colour).lines():
        if line or (lines and lines[-1]):  # no blank line comes first, or after another
            lines.append(line)
    return "".join(f"{line}\n" for line in lines)


def write(judgement: Judgement) -> str:
    return _write(judgement, colour=False)


def write_in_colour(judgement: Judgement) -> str:
    return _write(judgement, colour=True)


WRITER = ReportWriter(write, write_in_colour, margins="if asked")
