"""From one record to its findings."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import shown_name
from compliance.base.text import Text, printable
from compliance.engine.context import RunContext, Subject
from compliance.engine.findings import finding_of, placed
from compliance.engine.loading import Inputs, Refused
from compliance.engine.pack_api.pack import Pack
from compliance.engine.report import Finding, RecordResult, Severity
from compliance.engine.waivers import Waivable
from compliance.inputs.document import KEY
from compliance.language.compiler.checks import Outcome, Tally

_SKIPPED = Text("Not checked: the record does not fit the schema.", "Sin revisar: el registro no cumple el esquema.")
_CRASHED = Text("This rule could not be checked: {why}", "No se pudo revisar esta regla: {why}")
_IN_REGISTER = Text("In the register:", "En el registro de notificaciones:")


@dataclass
class RecordReport:
    """One record's part of the report. It is plain data, which another process can hand back."""

    result: RecordResult | None
    findings: list[Finding] = field(default_factory=list)
    passes: int = 0
    crashed: bool = False
    assumptions: list[Text] = field(default_factory=list)


class RecordChecker:
    def __init__(self, pack: Pack, context: RunContext, keep_passes: bool) -> None:
        self.labels = pack.labels
        self.context, self.language, self.keep_passes = (
            context,
            context.options.lang,
            keep_passes or context.options.all,
        )
        self.inputs_are_whole = True
        self.partly_read: set[tuple[str, str | None, int]] = set()
        self.outcomes: list[Outcome] = []
        """Of the subjects judged in this process, as `waivable` is."""
        self.waivable: list[Waivable] = []

    def _plain(self, rule: str, severity: Severity, text: Text, place: dict[str, object], name: str | None) -> Finding:
        citation = self.context.rule_set.rules[rule].citation if rule in self.context.rule_set.rules else ""
        values = {"rule": rule, "severity": severity, "message": text.say(self.language), "citation": citation}
        return Finding.model_validate({**values, **place, "record": name})

    def input_findings(self, inputs: Inputs) -> Iterator[Finding]:
        for batch in (inputs.checked, inputs.register):
            kinds: dict[Severity, list[ComplianceError]] = {"error": batch.problems, "warning": batch.remarks}
            kinds["note"] = batch.notes
            for severity, errors in kinds.items():
                yield from (self._plain("input", severity, e.text, placed(e.place or Place("")), None) for e in errors)
            starts = (record.locate() for record in batch.partly_read)
            self.partly_read |= {(printable(start.file), start.sheet, start.line) for start in starts}
            self.inputs_are_whole &= not batch.problems
        for name, origin, faults in [] if self.context.run.audit else inputs.register.refused:
            self.inputs_are_whole = False
            for path, text, _ in faults:
                place = placed(origin.locate(path), origin.document)
                yield self._plain("schema", "error", _IN_REGISTER.then(text), place, name)

    def rule_file_findings(self) -> Iterator[Finding]:
        for warning in self.context.rule_set.warnings:
            yield self._plain("rules", "warning", warning.text, placed(warning.place or Place("")), None)

    def refuse(self, record: Refused) -> RecordReport:
        name, origin, faults = record
        findings = []
        for path, text, missing in faults:
            field_path = [step for step in (*path, missing) if step not in (KEY, None)]
            place = placed(origin.locate(path), origin.document) | {"path": field_path}
            findings.append(self._plain("schema", "error", text, place, name))
        findings.sort(key=lambda finding: (finding.line, finding.column))
        start, groups = placed(origin.locate()), self.context.record_groups
        for rule in self.context.rule_set.rules.values():
            if any(groups is None or check.group in groups for check in rule.checks):
                findings.append(self._plain(rule.id, "skipped", _SKIPPED, start, name))
        return RecordReport(self._result(name, origin.locate()), findings)

    def _result(self, name: str, place: Place) -> RecordResult:
        return RecordResult(
            id=name, file=printable(shown_name(place.file)), line=place.line, sheet=place.sheet, verdict="undecided"
        )

    def check(self, subject: Subject) -> RecordReport:
        context = self.context
        part = RecordReport(self._result(subject.name, subject.origin.locate()) if subject.listed else None)
        tally, assumed = Tally(self.keep_passes), len(context.assumptions)
        if context.options.all and subject.listed and (schema := context.rule_set.rules.get("schema")):
            part.findings.append(
                self._plain("schema", "pass", schema.title, placed(subject.origin.locate()), subject.name)
            )
        for check in context.checks(subject):
            try:
                check.run(context, subject, tally)
            except Exception as error:  # a crash is reported, and is never a verdict
                self._crash(part, check.rule.id, subject, error)
        for outcome in (o for o in tally.outcomes if context.options.all or o.severity != "pass"):
            try:
                part.findings.append(finding := finding_of(outcome, subject, context.rule_set, self.language))
                if finding.severity in ("error", "warning"):
                    self.waivable.append(Waivable(finding, subject, outcome.clause("against")))
            except Exception as error:
                self._crash(part, outcome.check.rule.id, subject, error)
        for name in self.labels:
            try:
                if part.result and context.rule_set.defines(name, subject):
                    value = context.value(name, subject)
                    setattr(part.result, name, None if value is None else str(value))
            except Exception as error:
                self._crash(part, name, subject, error)
        part.passes = tally.passes + (1 if subject.listed else 0)  # a listed record has passed the schema
        part.assumptions = list(context.assumptions)[assumed:]
        self.outcomes += tally.outcomes
        return part

    def _crash(self, part: RecordReport, rule: str, subject: Subject, error: Exception) -> None:
        part.crashed = True
        why = error.say(self.language) if isinstance(error, ComplianceError) else f"{type(error).__name__}: {error}"
        finding = self._plain(rule, "undecided", _CRASHED.fill(why=why), placed(subject.origin.locate()), subject.name)
        finding.at_stake = "error"
        part.findings.append(finding)
