"""One run, from its inputs to its report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import VERSION, shown_name
from compliance.base.text import Text, printable
from compliance.engine.alterations import alterations, rules_hash, statement
from compliance.engine.exhibits import Exhibits
from compliance.engine.findings import finding_of, placed
from compliance.engine.loading import Inputs, Progress, Refused, load, silently
from compliance.engine.options import Options
from compliance.engine.pack import NO_USE, Pack
from compliance.engine.report import Finding, RecordResult, Report, Severity, Summary, Verdict, blocks
from compliance.engine.waivers import Waivable, apply_waivers
from compliance.engine.world import Subject, World
from compliance.language.checks import Outcome, Tally
from compliance.language.law import Law

_SKIPPED = Text("Not checked: the record does not fit the schema.", "Sin revisar: el registro no cumple el esquema.")
_CRASHED = Text("This rule could not be checked: {why}", "No se pudo revisar esta regla: {why}")
_IN_REGISTER = Text("In the register:", "En el registro de notificaciones:")
_PART_OF_REGISTER = Text(
    "Part of the register could not be read, so no record can pass.",
    "No se pudo leer parte del registro de notificaciones, por lo que ninguna puede aprobarse.",
)


@dataclass
class Judgement:
    """A report, and what the writers of reports may ask about it."""

    report: Report
    pack: Pack
    world: World
    outcomes: list[Outcome]
    subjects: list[Subject | None]
    """For each of the report's records; None for one that missed the schema."""

    def exhibits(self) -> Exhibits:
        return self.pack.exhibits(self.world, self.outcomes) if self.pack.exhibits else Exhibits()

    def labels(self, record: RecordResult) -> list[str]:
        """What stands beside a record's verdict, in words."""
        return [self.word(value) for name in self.pack.labels if (value := record.label(name))]

    @property
    def altered(self) -> str | None:
        """What a report must say if the law is not as shipped."""
        return statement(self.world).say(self.report.language) if self.report.alterations else None

    def word(self, value: str) -> str:
        return self.world.law.word(value).say(self.report.language)


def prepare(pack: Pack, options: Options, inputs: Inputs, *, audit: bool = False, law: Law | None = None) -> World:
    """`law` stands in for the one that the options name."""
    for name, is_asked in (("audit", audit), ("register", bool(options.register))):
        if is_asked and name not in pack.uses:
            raise ComplianceError(NO_USE.fill(pack=pack.name, name=name))
    run = replace(pack.start(options, law), checked=inputs.checked.loaded, register=inputs.register.loaded, audit=audit)
    world = pack.world(replace(run, also_registered=frozenset(inputs.also_registered)))
    for text in inputs.checked.assumptions + inputs.register.assumptions:
        world.assume(text)
    world.alterations = alterations(pack, world)
    world.assume(statement(world))
    return world


def judge_paths(
    pack: Pack,
    options: Options,
    paths: Sequence[str] | None,
    progress: Progress = silently,
    *,
    keep_passes: bool = False,
) -> Judgement:
    """Check some paths or, with None, audit."""
    inputs = load(pack, options, paths or (), progress)
    return judge(pack, prepare(pack, options, inputs, audit=paths is None), inputs, progress, keep_passes=keep_passes)


@dataclass
class _Sheet:
    """One record's part of the report."""

    result: RecordResult | None
    findings: list[Finding] = field(default_factory=list)
    subject: Subject | None = None


def judge(
    pack: Pack, world: World, inputs: Inputs, progress: Progress = silently, *, keep_passes: bool = False
) -> Judgement:
    """`keep_passes` keeps passing outcomes for a map or a summary, without listing them as findings."""
    examiner = _Examiner(pack, world, keep_passes)
    order = {id(record.origin): n for n, record in enumerate(inputs.checked.records + inputs.register.records)}
    refused = inputs.checked.refused + (inputs.register.refused if world.run.audit else [])
    things: list[Subject | Refused] = [*world.subjects, *refused]
    things.sort(key=lambda thing: order.get(id(thing.origin), -1))
    sheets = [
        examiner.refuse(thing) if isinstance(thing, Refused) else examiner.judge(thing)
        for thing in progress(things, Text("Checking", "Revisando"))
    ]
    findings = list(examiner.input_findings(inputs))
    about_waivers = apply_waivers(examiner.waivable, world, pack.id_field)
    records: list[RecordResult] = []
    for sheet in sheets:
        findings += sheet.findings
        if sheet.result:
            partly_read = (sheet.result.file, sheet.result.sheet, sheet.result.line) in examiner.partly_read
            sheet.result.verdict = _verdict(sheet.findings, inputs.register_is_whole and not partly_read)
            for finding in sheet.findings:
                finding.record_index = len(records)
            records.append(sheet.result)
    findings += about_waivers
    findings += examiner.rule_file_findings()
    if not inputs.register_is_whole:
        world.assume(_PART_OF_REGISTER)
    counts = Counter(finding.severity for finding in findings)
    report = Report(
        version=VERSION,
        pack=pack.name,
        rules_hash=rules_hash(world),
        as_of=world.options.as_of,
        language=world.options.lang,
        exit_code=_exit_code(findings, world.options, complete=examiner.complete and bool(records)),
        summary=Summary(
            errors=counts["error"],
            undecided=counts["undecided"],
            warnings=counts["warning"],
            notes=counts["note"],
            passes=examiner.passes,
            skipped=counts["skipped"],
            waived=sum(finding.waiver is not None for finding in findings),
        ),
        assumptions=[text.say(world.options.lang) for text in world.assumptions],
        alterations=world.alterations,
        records=records,
        findings=findings,
    )
    return Judgement(report, pack, world, examiner.outcomes, [sheet.subject for sheet in sheets if sheet.result])


def is_open(finding: Finding, fail_on: str = "error") -> bool:
    """Whether something that could fail the run was left unchecked."""
    return finding.severity in ("undecided", "skipped") and blocks(finding.severity, finding.at_stake, fail_on)


def _verdict(findings: list[Finding], fully_read: bool) -> Verdict:
    if any(finding.severity == "error" for finding in findings):
        return "fail"
    return "pass" if fully_read and not any(map(is_open, findings)) else "undecided"


def _exit_code(findings: list[Finding], options: Options, *, complete: bool) -> Literal[0, 1, 2, 3]:
    if not complete:
        return 2
    if any(finding.severity in ("error", options.fail_on) for finding in findings):
        return 1
    return 3 if not options.allow_undecided and any(is_open(finding, options.fail_on) for finding in findings) else 0


class _Examiner:
    def __init__(self, pack: Pack, world: World, keep_passes: bool) -> None:
        self.labels = pack.labels
        self.world, self.language, self.keep_passes = world, world.options.lang, keep_passes or world.options.all
        self.complete, self.passes = True, 0
        self.partly_read: set[tuple[str, str | None, int]] = set()
        self.outcomes: list[Outcome] = []
        self.waivable: list[Waivable] = []

    def _plain(self, rule: str, severity: Severity, text: Text, place: dict[str, object], name: str | None) -> Finding:
        citation = self.world.law.rules[rule].citation if rule in self.world.law.rules else ""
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
            self.complete &= not batch.problems
        for name, origin, faults in [] if self.world.run.audit else inputs.register.refused:
            self.complete = False
            for path, text in faults:
                place = placed(origin.locate(path), origin.document)
                yield self._plain("schema", "error", _IN_REGISTER.then(text), place, name)

    def rule_file_findings(self) -> Iterator[Finding]:
        for warning in self.world.law.warnings:
            yield self._plain("rules", "warning", warning.text, placed(warning.place or Place("")), None)

    def refuse(self, record: Refused) -> _Sheet:
        name, origin, faults = record
        findings = [
            self._plain("schema", "error", text, placed(origin.locate(path), origin.document), name)
            for path, text in faults
        ]
        findings.sort(key=lambda finding: (finding.line, finding.column))
        start, groups = placed(origin.locate()), self.world.record_groups
        for rule in self.world.law.rules.values():
            if any(groups is None or check.group in groups for check in rule.checks):
                findings.append(self._plain(rule.id, "skipped", _SKIPPED, start, name))
        return _Sheet(self._result(name, origin.locate()), findings)

    def _result(self, name: str, place: Place) -> RecordResult:
        return RecordResult(
            id=name, file=printable(shown_name(place.file)), line=place.line, sheet=place.sheet, verdict="undecided"
        )

    def judge(self, subject: Subject) -> _Sheet:
        world = self.world
        sheet = _Sheet(self._result(subject.name, subject.origin.locate()) if subject.listed else None, [], subject)
        tally = Tally(self.keep_passes)
        if world.options.all and subject.listed and (schema := world.law.rules.get("schema")):
            sheet.findings.append(
                self._plain("schema", "pass", schema.title, placed(subject.origin.locate()), subject.name)
            )
        for check in world.checks(subject):
            try:
                check.run(world, subject, tally)
            except Exception as error:  # a crash is reported, and is never a verdict
                sheet.findings.append(self._crash(check.rule.id, subject, error))
        for outcome in (o for o in tally.outcomes if world.options.all or o.severity != "pass"):
            try:
                sheet.findings.append(finding := finding_of(outcome, subject, world.law, self.language))
                if finding.severity in ("error", "warning"):
                    self.waivable.append(Waivable(finding, subject, outcome.clause("against")))
            except Exception as error:
                sheet.findings.append(self._crash(outcome.check.rule.id, subject, error))
        for name in self.labels:
            try:
                if sheet.result and world.law.defines(name, subject):
                    value = world.value(name, subject)
                    setattr(sheet.result, name, None if value is None else str(value))
            except Exception as error:
                sheet.findings.append(self._crash(name, subject, error))
        self.passes += tally.passes + (1 if subject.listed else 0)  # a listed record has passed the schema
        self.outcomes += tally.outcomes
        return sheet

    def _crash(self, rule: str, subject: Subject, error: Exception) -> Finding:
        self.complete = False
        why = error.say(self.language) if isinstance(error, ComplianceError) else f"{type(error).__name__}: {error}"
        finding = self._plain(rule, "undecided", _CRASHED.fill(why=why), placed(subject.origin.locate()), subject.name)
        finding.at_stake = "error"
        return finding
