"""One run, from its inputs to its report."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from hashlib import sha256
from itertools import chain
from typing import Literal

from compliance.base.errors import ComplianceError
from compliance.base.shipped import VERSION
from compliance.base.text import Text
from compliance.engine.alterations import alterations, rules_hash, statement
from compliance.engine.config.options import Options
from compliance.engine.context import RunContext, Subject
from compliance.engine.loading import Inputs, Progress, Refused, load, silently
from compliance.engine.pack_api.exhibits import Exhibits
from compliance.engine.pack_api.pack import NO_USE, Catalogue, Pack
from compliance.engine.record_checker import RecordChecker, RecordReport
from compliance.engine.report import Finding, RecordResult, Report, Summary, Verdict, blocks
from compliance.engine.waivers import apply_waivers
from compliance.inputs.formats.decoding import STANDARD_INPUT
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import RuleSet

_PART_OF_REGISTER = Text(
    "Part of the register could not be read, so no record can pass.",
    "No se pudo leer parte del registro de notificaciones, por lo que ninguna puede aprobarse.",
)


@dataclass
class Judgement:
    """A report, and what the writers of reports may ask about it."""

    report: Report
    pack: Pack
    context: RunContext
    outcomes: list[Outcome]
    subjects: list[Subject | None]
    """For each of the report's records; None for one that missed the schema."""

    def exhibits(self) -> Exhibits:
        return self.pack.exhibits(self.context, self.outcomes) if self.pack.exhibits else Exhibits()

    def labels(self, record: RecordResult) -> list[str]:
        """What stands beside a record's verdict, in words."""
        return [self.word(value) for name in self.pack.labels if (value := record.label(name))]

    @property
    def altered(self) -> str | None:
        """What a report must say if the law is not as shipped."""
        return statement(self.context).say(self.report.language) if self.report.alterations else None

    @property
    def caveat(self) -> str | None:
        return self.context.caveat.say(self.report.language) if self.context.caveat else None

    def word(self, value: str) -> str:
        return self.context.rule_set.word(value).say(self.report.language)


def prepare(
    pack: Pack, options: Options, inputs: Inputs, *, audit: bool = False, rule_set: RuleSet | None = None
) -> RunContext:
    """`rule_set` stands in for the one that the options name."""
    for name, is_asked in (("audit", audit), ("register", bool(options.register))):
        if is_asked and name not in pack.uses:
            raise ComplianceError(NO_USE.fill(pack=pack.name, name=name))
    run = replace(
        pack.start(options, rule_set), checked=inputs.checked.loaded, register=inputs.register.loaded, audit=audit
    )
    context = pack.context(replace(run, also_registered=frozenset(inputs.also_registered)))
    if context.caveat:
        context.assume(context.caveat)
    for text in inputs.checked.assumptions + inputs.register.assumptions:
        context.assume(text)
    context.alterations = alterations(pack, context)
    context.assume(statement(context))
    return context


def judge_paths(
    pack: Pack,
    options: Options,
    paths: Sequence[str] | None,
    progress: Progress = silently,
    *,
    keep_passes: bool = False,
    share: Catalogue | None = None,
) -> Judgement:
    """Check some paths or, with None, audit.

    With `share`, the packs by which another process could find this one, a long run may use several processes.
    The judgement then has no outcomes to draw from.
    """
    inputs = load(pack, options, paths or (), progress)
    context = prepare(pack, options, inputs, audit=paths is None)
    sharing = None if share is None else _Sharing(share, options, paths)
    return judge(pack, context, inputs, progress, keep_passes=keep_passes, sharing=sharing)


def _in_order(context: RunContext, inputs: Inputs) -> list[Subject | Refused]:
    order = {id(record.origin): n for n, record in enumerate(inputs.checked.records + inputs.register.records)}
    refused = inputs.checked.refused + (inputs.register.refused if context.run.audit else [])
    things: list[Subject | Refused] = [*context.subjects, *refused]
    return sorted(things, key=lambda thing: order.get(id(thing.origin), -1))


def _task(checker: RecordChecker, things: list[Subject | Refused]) -> Callable[[int], RecordReport]:
    return lambda n: checker.refuse(thing) if isinstance(thing := things[n], Refused) else checker.check(thing)


def _seal(context: RunContext) -> str:
    """Equal in two processes only if both read the same law and records."""
    records = [repr(loaded.origin.data) for loaded in (*context.run.checked, *context.run.register)]
    return sha256("\0".join([rules_hash(context), *records]).encode(errors="replace")).hexdigest()


@dataclass(frozen=True)
class _Sharing:
    """What a spawned process needs to set up the same run."""

    packs: Catalogue
    options: Options
    paths: Sequence[str] | None

    def task(self, seal: str) -> Callable[[int], RecordReport]:
        pack = self.packs.find(self.options.pack)
        inputs = load(pack, self.options, self.paths or ())
        context = prepare(pack, self.options, inputs, audit=self.paths is None)
        if _seal(context) != seal:
            raise ComplianceError("A file changed during the run.")
        return _task(RecordChecker(pack, context, keep_passes=False), _in_order(context, inputs))

    def again(self, context: RunContext) -> Callable[[], Callable[[int], RecordReport]] | None:
        """A pipe or a device can be read only once."""
        named = [*(self.paths or ()), *self.options.register, *self.options.pack_options.values()]
        is_stream = (
            isinstance(p, str) and os.path.exists(p) and not (os.path.isfile(p) or os.path.isdir(p)) for p in named
        )
        return None if STANDARD_INPUT in named or any(is_stream) else partial(self.task, _seal(context))


def _sheets(
    checker: RecordChecker, things: list[Subject | Refused], progress: Progress, sharing: _Sharing | None
) -> list[RecordReport]:
    task, indexes = _task(checker, things), range(len(things))
    done: Iterator[tuple[int, RecordReport]] = ((n, task(n)) for n in indexes)
    if sharing and len(things) > 2:
        from compliance.engine.parallel import shared

        # A waiver needs the outcomes of its record, which stay in the process that made them.
        waived = {waiver.record.casefold() for waiver in checker.context.options.waivers}
        here = [n for n in indexes if things[n].name.casefold() in waived]
        anywhere = [n for n in indexes if things[n].name.casefold() not in waived]
        done = chain(((n, task(n)) for n in here), shared(task, anywhere, lambda: sharing.again(checker.context)))
    parts = dict(pair for pair, _ in zip(done, progress(indexes, Text("Checking", "Revisando")), strict=True))
    return [parts[n] for n in indexes]


def judge(
    pack: Pack,
    context: RunContext,
    inputs: Inputs,
    progress: Progress = silently,
    *,
    keep_passes: bool = False,
    sharing: _Sharing | None = None,
) -> Judgement:
    """`keep_passes` keeps passing outcomes for a map or a summary, without listing them as findings."""
    checker, things = RecordChecker(pack, context, keep_passes), _in_order(context, inputs)
    parts = _sheets(checker, things, progress, sharing)
    for text in (text for part in parts for text in part.assumptions):
        context.assume(text)
    findings = list(checker.input_findings(inputs))
    about_waivers = apply_waivers(checker.waivable, context, pack.id_field)
    records: list[RecordResult] = []
    for part in parts:
        findings += part.findings
        if part.result:
            partly_read = (part.result.file, part.result.sheet, part.result.line) in checker.partly_read
            part.result.verdict = _verdict(part.findings, inputs.register_is_whole and not partly_read)
            for finding in part.findings:
                finding.record_index = len(records)
            records.append(part.result)
    findings += about_waivers
    findings += checker.rule_file_findings()
    if not inputs.register_is_whole:
        context.assume(_PART_OF_REGISTER)
    complete = checker.inputs_are_whole and bool(records) and not any(part.crashed for part in parts)
    counts = Counter(finding.severity for finding in findings)
    report = Report(
        version=VERSION,
        pack=pack.name,
        rules_hash=rules_hash(context),
        as_of=context.options.as_of,
        language=context.options.lang,
        exit_code=_exit_code(findings, context.options, complete=complete),
        summary=Summary(
            errors=counts["error"],
            undecided=counts["undecided"],
            warnings=counts["warning"],
            notes=counts["note"],
            passes=sum(part.passes for part in parts),
            skipped=counts["skipped"],
            waived=sum(finding.waiver is not None for finding in findings),
        ),
        assumptions=[text.say(context.options.lang) for text in context.assumptions],
        alterations=context.alterations,
        records=records,
        findings=findings,
    )
    listed = (thing for thing, part in zip(things, parts, strict=True) if part.result)
    subjects = [thing if isinstance(thing, Subject) else None for thing in listed]
    return Judgement(report, pack, context, checker.outcomes, subjects)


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
