"""One run, from its inputs to its report: load, prepare, check each record, conclude."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from compliance.base.errors import ComplianceError
from compliance.base.shipped import VERSION
from compliance.base.text import Text
from compliance.engine.alterations import alterations, rules_hash, statement
from compliance.engine.config.options import Options
from compliance.engine.context import RunContext, Subject
from compliance.engine.loading import Inputs, Progress, Refused, load, silently
from compliance.engine.pack_api.pack import NO_USE, Pack
from compliance.engine.record_checker import RecordChecker, RecordReport
from compliance.engine.report import Finding, Margin, RecordResult, Report, Summary
from compliance.engine.verdicts import exit_code, verdict
from compliance.engine.waivers import apply_waivers
from compliance.inputs.document import RawRecord
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import RuleSet

if TYPE_CHECKING:
    from compliance.engine.pack_api.exhibits import Exhibits

CHECKING = Text("Checking", "Revisando")

_PART_OF_REGISTER = Text(
    "Part of the register could not be read, so no record can pass.",
    "No se pudo leer parte del registro, por lo que ninguna ficha puede aprobarse.",
)


@dataclass
class Judgement:
    """A report, and what the writers of reports may ask about it."""

    report: Report
    pack: Pack
    context: RunContext
    outcomes: list[Outcome]
    subjects: list[Subject | None]
    """One for each of the report's records; None for a record that does not fit the schema."""
    crashes: Sequence[Finding] = ()
    """The findings that say that a rule could not be checked."""
    waived: Sequence[Outcome] = ()

    def margins(self) -> list[Margin]:
        """The passes are among them only if the run kept its passes."""
        from compliance.engine.margins import margins

        if self.report.margins is not None:
            return self.report.margins
        return margins(self.outcomes, self.subjects, self.waived, self.report.language)

    def exhibits(self) -> "Exhibits":
        from compliance.engine.pack_api.exhibits import Exhibits  # a report in text draws nothing

        waived = set(map(id, self.waived))
        as_reported = [replace(o, severity="note") if id(o) in waived else o for o in self.outcomes]
        return self.pack.exhibits(self.context, as_reported) if self.pack.exhibits else Exhibits()

    def labels(self, record: RecordResult) -> list[str]:
        """What stands beside a record's verdict, in words."""
        values = [record.label(name) for name in self.pack.labels]
        return [self.word(value) for value in values if value]

    @property
    def altered(self) -> str | None:
        """What a report must say if the rules or their data are not as shipped."""
        return statement(self.context).say(self.report.language) if self.report.alterations else None

    @property
    def caveat(self) -> str | None:
        return self.context.caveat.say(self.report.language) if self.context.caveat else None

    def word(self, value: str) -> str:
        """How a fixed value, such as `night`, reads in the report's language."""
        return self.context.rule_set.word(value).say(self.report.language)


def judge_paths(
    pack: Pack,
    options: Options,
    paths: Sequence[str] | None,
    progress: Progress = silently,
    *,
    keep_passes: bool = False,
) -> Judgement:
    """Check the records in some files and folders. With None for the paths, audit."""
    inputs = load(pack, options, paths or (), progress)
    context = prepare(pack, options, inputs, audit=paths is None)
    return judge(pack, context, inputs, progress, keep_passes=keep_passes)


def prepare(
    pack: Pack, options: Options, inputs: Inputs, *, audit: bool = False, rule_set: RuleSet | None = None
) -> RunContext:
    """The pack's context for these inputs. `rule_set` stands in for the rules that the options name."""
    if audit and "audit" not in pack.uses:
        raise ComplianceError(NO_USE.fill(pack=pack.name, name="audit"))
    if options.register and "register" not in pack.uses:
        raise ComplianceError(NO_USE.fill(pack=pack.name, name="register"))
    run = replace(
        pack.start(options, rule_set),
        checked=inputs.checked.loaded,
        register=inputs.register.loaded,
        also_registered=frozenset(inputs.also_registered),
        audit=audit,
    )
    context = pack.context(run)
    if context.caveat:
        context.assume(context.caveat)
    for text in inputs.checked.assumptions + inputs.register.assumptions:
        context.assume(text)
    context.alterations = alterations(pack, context)
    context.assume(statement(context))
    return context


def judge(
    pack: Pack, context: RunContext, inputs: Inputs, progress: Progress = silently, *, keep_passes: bool = False
) -> Judgement:
    """`keep_passes` keeps the passing outcomes for a map or a summary, without listing them as findings."""
    checker = RecordChecker(pack, context, keep_passes=keep_passes)
    records = records_in_order(context, inputs)
    reports = [checker.check(record) for record in progress(records, CHECKING)]
    return conclude(checker, inputs, records, reports)


def records_in_order(context: RunContext, inputs: Inputs) -> list[Subject | Refused]:
    """All that gets findings, in the order of the files. What comes from no record file, such as a plan, is first."""
    positions = {id(record.origin): n for n, record in enumerate(inputs.checked.records + inputs.register.records)}
    records: list[Subject | Refused] = [*context.subjects, *inputs.checked.refused]
    if context.run.audit:
        records += inputs.register.refused
    return sorted(records, key=lambda record: positions.get(id(record.origin), -1))


def conclude(
    checker: RecordChecker, inputs: Inputs, records: list[Subject | Refused], reports: list[RecordReport]
) -> Judgement:
    """Apply the waivers, give each record its verdict, and join the records' reports into one."""
    pack, context = checker.pack, checker.context
    for report in reports:
        for text in report.assumptions:
            context.assume(text)
    if not inputs.register_is_whole:
        context.assume(_PART_OF_REGISTER)

    findings = checker.input_findings(inputs)
    about_waivers = apply_waivers(checker.waivable, context, pack.id_field)
    partly_read = {_start(origin) for origin in inputs.checked.partly_read + inputs.register.partly_read}
    results: list[RecordResult] = []
    subjects: list[Subject | None] = []
    for record, report in zip(records, reports, strict=True):
        findings += report.findings
        if report.result is None:
            continue
        is_fully_read = inputs.register_is_whole and _start(record.origin) not in partly_read
        report.result.verdict = verdict(report.findings, is_fully_read=is_fully_read)
        for finding in report.findings:
            finding.record_index = len(results)
        results.append(report.result)
        subjects.append(record if isinstance(record, Subject) else None)
    findings += about_waivers
    findings += checker.rule_file_findings()

    # An audit gives each faulty record of the register a verdict. A check cannot, so there it is a gap in the inputs.
    register_is_usable = context.run.audit or not inputs.register.refused
    all_was_read = not inputs.checked.problems and not inputs.register.problems and register_is_usable
    crashes = [crash for report in reports for crash in report.crashes]
    is_complete = all_was_read and bool(results) and not crashes
    whole_report = Report(
        version=VERSION,
        pack=pack.name,
        rules_hash=rules_hash(context),
        as_of=context.options.as_of,
        language=context.options.lang,
        exit_code=exit_code(findings, context.options, is_complete=is_complete),
        summary=_summary(findings, passes=sum(report.passes for report in reports)),
        assumptions=[text.say(context.options.lang) for text in context.assumptions],
        alterations=context.alterations,
        records=results,
        findings=findings,
    )
    waived = [candidate.outcome for candidate in checker.waivable if candidate.finding.waiver]
    judgement = Judgement(whole_report, pack, context, checker.outcomes, subjects, crashes, waived)
    if context.options.margins:
        whole_report.margins = judgement.margins()
    return judgement


def _start(origin: RawRecord) -> tuple[str, str | None, int]:
    place = origin.locate()
    return place.file, place.sheet, place.line


def _summary(findings: list[Finding], passes: int) -> Summary:
    counts = Counter(finding.severity for finding in findings)
    return Summary(
        errors=counts["error"],
        undecided=counts["undecided"],
        warnings=counts["warning"],
        notes=counts["note"],
        passes=passes,
        skipped=counts["skipped"],
        waived=sum(finding.waiver is not None for finding in findings),
    )
