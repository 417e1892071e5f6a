"""A run whose records are shared among several processes. It gives the report that `run.judge_paths` gives."""

import os
from collections.abc import Iterator, Sequence
from functools import partial
from hashlib import sha256

from compliance.base.errors import ComplianceError
from compliance.base.process_pool import Task, TaskFactory, map_unordered
from compliance.engine.alterations import rules_hash
from compliance.engine.config.options import Options
from compliance.engine.context import RunContext, Subject
from compliance.engine.loading import Inputs, Progress, load, silently
from compliance.engine.pack_api.pack import Catalogue, Pack
from compliance.engine.record_checker import RecordChecker, RecordReport
from compliance.engine.run import CHECKING, Judgement, conclude, prepare, records_in_order
from compliance.inputs.formats.decoding import STANDARD_INPUT


def _start(
    pack: Pack, options: Options, paths: Sequence[str], progress: Progress = silently
) -> tuple[Inputs, RunContext]:
    rule_set = pack.rule_set(options.rules, only_to_judge=True)
    inputs = load(pack, options, paths, progress, rule_set)
    return inputs, prepare(pack, options, inputs, rule_set=rule_set)


def _inputs_digest(context: RunContext) -> str:
    """Equal in two processes only if both read the same rules and records."""
    records = [repr(loaded.origin.data) for loaded in (*context.run.checked, *context.run.register)]
    return sha256("\0".join([rules_hash(context), *records]).encode(errors="replace")).hexdigest()


def _task_in_spawned_process(
    packs: Catalogue, options: Options, paths: Sequence[str], digest: str
) -> Task[RecordReport]:
    """A spawned process inherits nothing, so it reads the files again."""
    pack = packs.find(options.pack)
    inputs, context = _start(pack, options, paths)
    if _inputs_digest(context) != digest:
        raise ComplianceError("A file changed during the run.")
    checker = RecordChecker(pack, context)
    records = records_in_order(context, inputs)
    return lambda index: checker.check(records[index])


def _can_be_read_again(path: object) -> bool:
    """Standard input, a pipe or a device can be read only once."""
    if not isinstance(path, str):
        return True
    if path == STANDARD_INPUT:
        return False
    return os.path.isfile(path) or os.path.isdir(path) or not os.path.exists(path)


def judge_paths_in_parallel(
    packs: Catalogue, pack: Pack, options: Options, paths: Sequence[str], progress: Progress
) -> Judgement:
    """Outcomes stay in the process that made them, so the judgement is no use for a map."""
    inputs, context = _start(pack, options, paths, progress)
    checker = RecordChecker(pack, context)
    records = records_in_order(context, inputs)

    def check(index: int) -> RecordReport:
        return checker.check(records[index])

    def spawn_factory() -> TaskFactory[RecordReport] | None:
        if not all(map(_can_be_read_again, [*paths, *options.register, *options.pack_options.values()])):
            return None
        return partial(_task_in_spawned_process, packs, options, paths, _inputs_digest(context))

    def finished() -> Iterator[tuple[int, RecordReport]]:
        waived = {waiver.record.casefold() for waiver in options.waivers}
        shareable = []
        for index, record in enumerate(records):
            # A waiver needs its record's outcomes, so that record stays here.
            if waived and isinstance(record, Subject) and waived.intersection(map(str.casefold, record.known_as())):
                yield index, check(index)
            else:
                shareable.append(index)
        yield from map_unordered(check, shareable, spawn_factory)

    reports: dict[int, RecordReport] = {}
    for _, (index, report) in zip(progress(records, CHECKING), finished(), strict=True):
        reports[index] = report
    return conclude(checker, inputs, records, [reports[index] for index in range(len(records))])
