"""From one record to its findings."""

from dataclasses import dataclass, field
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import shown_name
from compliance.base.text import Text, printable
from compliance.engine.context import RunContext, Subject
from compliance.engine.findings import finding_of, place_fields
from compliance.engine.loading import Inputs, Refused
from compliance.engine.pack_api.pack import Pack
from compliance.engine.report import Finding, RecordResult, Severity
from compliance.engine.waivers import Waivable
from compliance.inputs.document import KEY
from compliance.language.compiler.checks import Outcome, Tally

_SKIPPED = Text("Not checked: the record does not fit the schema.", "Sin revisar: la ficha no cumple el esquema.")
_CRASHED = Text("This rule could not be checked: {why}", "No se pudo revisar esta regla: {why}")
_IN_REGISTER = Text("In the register:", "En el registro:")


@dataclass
class RecordReport:
    """One record's part of the report. It is plain data, so that another process can send it back."""

    result: RecordResult | None
    """None for a subject that is no record, such as a whole table."""
    findings: list[Finding] = field(default_factory=list)
    passes: int = 0
    crashes: list[Finding] = field(default_factory=list)
    """Those of its findings that say that a rule could not be checked."""
    assumptions: list[Text] = field(default_factory=list)


def _undecided_result(name: str, place: Place) -> RecordResult:
    """The verdict is settled later, once the waivers have been applied."""
    file = printable(shown_name(place.file))
    return RecordResult(id=name, file=file, line=place.line, sheet=place.sheet, verdict="undecided")


class RecordChecker:
    def __init__(self, pack: Pack, context: RunContext, *, keep_passes: bool = False) -> None:
        self.pack = pack
        self.context = context
        self.outcomes: list[Outcome] = []
        """Of the records that were checked in this process."""
        self.waivable: list[Waivable] = []
        """The errors and warnings of those records."""
        self._language = context.options.lang
        self._lists_passes = context.options.all
        self._keeps_passes = keep_passes or self._lists_passes or context.options.margins

    def check(self, record: Subject | Refused) -> RecordReport:
        if isinstance(record, Refused):
            return self._schema_faults(record)
        return self._apply_rules(record)

    def input_findings(self, inputs: Inputs) -> list[Finding]:
        """What could not be read, or was passed over."""
        findings = []
        for batch in (inputs.checked, inputs.register):
            findings += [self._from_error("input", "error", error) for error in batch.problems]
            findings += [self._from_error("input", "warning", error) for error in batch.remarks]
            findings += [self._from_error("input", "note", error) for error in batch.notes]
        if not self.context.run.audit:  # an audit reports these as records of its own
            for record in inputs.register.refused:
                for fault in record.faults:
                    place = place_fields(record.origin.locate(fault.path), record.origin.document)
                    findings.append(self._finding("schema", "error", _IN_REGISTER.then(fault.text), place, record.name))
        return findings

    def rule_file_findings(self) -> list[Finding]:
        return [self._from_error("rules", "warning", warning) for warning in self.context.rule_set.warnings]

    def _schema_faults(self, record: Refused) -> RecordReport:
        """An error for each fault. Every other rule is reported as skipped."""
        findings = []
        for path, text, missing_key in record.faults:
            place = place_fields(record.origin.locate(path), record.origin.document)
            place["path"] = [step for step in (*path, missing_key) if step not in (KEY, None)]
            findings.append(self._finding("schema", "error", text, place, record.name))
        findings.sort(key=lambda finding: (finding.line, finding.column))

        start = record.origin.locate()
        groups = self.context.record_groups
        for rule in self.context.rule_set.rules.values():
            if any(groups is None or check.group in groups for check in rule.checks):
                findings.append(self._finding(rule.id, "skipped", _SKIPPED, place_fields(start), record.name))
        return RecordReport(_undecided_result(record.name, start), findings)

    def _apply_rules(self, subject: Subject) -> RecordReport:
        report = RecordReport(result=None)
        if subject.listed:  # it is a record, and to get here it has passed the schema
            start = subject.origin.locate()
            report.result = _undecided_result(subject.name, start)
            report.passes += 1
            schema_rule = self.context.rule_set.rules.get("schema")
            if schema_rule and self._lists_passes:
                passed = self._finding("schema", "pass", schema_rule.title, place_fields(start), subject.name)
                report.findings.append(passed)

        assumed_before = len(self.context.assumptions)
        tally = Tally(self._keeps_passes)
        for check in self.context.checks(subject):
            try:
                check.run(self.context, subject, tally)
            except Exception as error:
                self._add_crash(report, check.rule.id, subject, error)
        for outcome in tally.outcomes:
            if outcome.severity != "pass" or self._lists_passes:
                self._add_finding(report, outcome, subject)
        if report.result:
            for name in self.pack.labels:
                self._add_label(report, name, subject)

        report.passes += tally.passes
        report.assumptions = list(self.context.assumptions)[assumed_before:]
        self.outcomes += tally.outcomes
        return report

    def _add_finding(self, report: RecordReport, outcome: Outcome, subject: Subject) -> None:
        try:
            finding = finding_of(outcome, subject, self.context.rule_set, self._language)
            report.findings.append(finding)
            if finding.severity in ("error", "warning"):
                self.waivable.append(Waivable(finding, subject, outcome.clause("against"), outcome))
        except Exception as error:
            self._add_crash(report, outcome.check.rule.id, subject, error)

    def _add_label(self, report: RecordReport, name: str, subject: Subject) -> None:
        try:
            if self.context.rule_set.defines(name, subject):
                value = self.context.value(name, subject)
                setattr(report.result, name, None if value is None else str(value))
        except Exception as error:
            self._add_crash(report, name, subject, error)

    def _add_crash(self, report: RecordReport, rule: str, subject: Subject, error: Exception) -> None:
        """A crash is reported, and is never a verdict."""
        why = error.say(self._language) if isinstance(error, ComplianceError) else f"{type(error).__name__}: {error}"
        place = place_fields(subject.origin.locate())
        finding = self._finding(rule, "undecided", _CRASHED.fill(why=why), place, subject.name)
        finding.at_stake = "error"
        report.findings.append(finding)
        report.crashes.append(finding)

    def _from_error(self, rule: str, severity: Severity, error: ComplianceError) -> Finding:
        return self._finding(rule, severity, error.text, place_fields(error.place or Place("")), None)

    def _finding(self, rule: str, severity: Severity, text: Text, place: dict[str, Any], record: str | None) -> Finding:
        """A finding that the engine makes itself, and not from a rule's outcome."""
        rules = self.context.rule_set.rules
        citation = rules[rule].citation if rule in rules else ""
        message = text.say(self._language)
        return Finding(rule=rule, severity=severity, record=record, citation=citation, message=message, **place)
