"""Running a pack's suggestion, and judging each record that it proposes."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.engine.pack_api.exhibits import Grid
from compliance.engine.pack_api.pack import NO_USE
from compliance.engine.pack_api.workbench import Proposal, Question
from compliance.engine.report import blocks
from compliance.output.records.text_files import for_people
from compliance.web.handlers.drawings import plot
from compliance.web.handlers.verdicts import standing
from compliance.web.requests import Asked
from compliance.web.scheduler import Work
from compliance.web.session import Bench, number, shown_index, sound_subject


def _answer(question: Question, typed: str) -> str | float | None:
    if question.choices:
        return typed if typed in question.choices else next(iter(question.choices))
    return number(typed, question.title) if typed.strip() else None


def _judged(proposal: Proposal, bench: Bench, asked: Asked, work: Work) -> dict[str, Any]:
    changed = asked.model_copy(deep=True)
    record = changed.draft.records[asked.draft.index] = for_people(proposal.record, bench.pack.schema.shape)
    judgement = bench.judge(changed, work)
    index = shown_index(judgement, changed.draft)
    own = (finding for finding in judgement.report.findings if finding.record_index == index)
    obstacle = next((finding.message for finding in own if blocks(finding.severity, finding.at_stake)), None)
    return standing(bench, judgement, changed.draft) | {"title": proposal.title, "record": record, "obstacle": obstacle}


def suggest(bench: Bench, asked: Asked, work: Work) -> dict[str, Any]:
    suggestion = next((s for s in bench.workbench.suggestions if s.name == asked.name), None)
    if suggestion is None:
        raise ComplianceError(NO_USE.fill(pack=bench.pack.name, name=asked.name))
    answers = {q.name: _answer(q, asked.answers.get(q.name, "")) for q in suggestion.questions}
    judgement = bench.judge(asked, work)
    subject = sound_subject(judgement, asked.draft)
    advice = suggestion.find(judgement.world, subject, answers, work.progress)
    before = subject.record.model_dump(mode="json", by_alias=True, exclude_unset=True)
    return {
        "text": [vars(part) if isinstance(part, Grid) else part for part in advice.text],
        "before": for_people(before, bench.pack.schema.shape),
        "proposals": [_judged(proposal, bench, asked, work) for proposal in advice.proposals],
        "plots": [plot(chart) for chart in advice.charts],
        "assumptions": list(judgement.world.assumptions),
    }
