"""Running a pack's suggestion, and checking each record that it proposes."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.engine.pack_api.exhibits import Grid
from compliance.engine.pack_api.pack import NO_USE
from compliance.engine.pack_api.workbench import Proposal, Question
from compliance.engine.report import blocks
from compliance.output.records.text_files import for_people
from compliance.web.handlers.drawings import plot
from compliance.web.handlers.verdicts import record_summary
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, complete_subject, shown_index, typed_number


def _answer(question: Question, typed: str) -> str | float | None:
    if question.choices:
        return typed if typed in question.choices else next(iter(question.choices))
    return typed_number(typed, question.title) if typed.strip() else None


def _checked_proposal(proposal: Proposal, session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    changed = page_request.model_copy(deep=True)
    record = for_people(proposal.record, session.pack.schema.shape)
    changed.draft.records[changed.draft.index] = record
    judgement = session.check_draft(changed, job)
    index = shown_index(judgement, changed.draft)
    own = (finding for finding in judgement.report.findings if finding.record_index == index)
    obstacle = next((finding.message for finding in own if blocks(finding.severity, finding.at_stake)), None)
    return record_summary(session, judgement, changed.draft) | {
        "title": proposal.title,
        "record": record,
        "obstacle": obstacle and session.folder.shorten_paths(obstacle),
    }


def suggest(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    suggestion = next((s for s in session.workbench.suggestions if s.name == page_request.name), None)
    if suggestion is None:
        raise ComplianceError(NO_USE.fill(pack=session.pack.name, name=page_request.name))
    answers = {
        question.name: _answer(question, page_request.answers.get(question.name, ""))
        for question in suggestion.questions
    }
    judgement = session.check_draft(page_request, job)
    subject = complete_subject(judgement, page_request.draft)
    advice = suggestion.find(judgement.context, subject, answers, job.progress)
    before = subject.record.model_dump(mode="json", by_alias=True, exclude_unset=True)
    return {
        "text": [vars(part) if isinstance(part, Grid) else part for part in advice.text],
        "before": for_people(before, session.pack.schema.shape),
        "proposals": [_checked_proposal(proposal, session, page_request, job) for proposal in advice.proposals],
        "plots": [plot(chart) for chart in advice.charts],
        "assumptions": [
            session.folder.shorten_paths(text.say(page_request.lang)) for text in judgement.context.assumptions
        ],
    }
