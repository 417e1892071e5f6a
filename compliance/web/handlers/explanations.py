"""How the rules came out for the record on show: in words, and as the command line prints it."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.explanation import NOT_APPLICABLE, RuleExplanation, explain
from compliance.engine.run import Judgement
from compliance.output import margin_table, wording
from compliance.output.explain.as_text import as_text
from compliance.output.explain.in_words import reason_not_applied
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, shown_index

_NOTHING = Text("There is nothing more to explain here.", "Aquí no hay nada más que explicar.")
_UNFINISHED = Text(
    "It will be checked once the record is complete and every value can be read.",
    "Se revisará cuando la ficha esté completa y se puedan leer todos sus valores.",
)


def _rule(session: Session, judgement: Judgement, explained: RuleExplanation, *, has_run: bool) -> dict[str, Any]:
    rule, status = explained.rule, explained.status
    findings = [finding for finding in explained.findings if finding.severity != "pass"]
    reason: Text | str | None = None
    if not has_run and rule.checks:
        status, reason, findings = "skipped", _UNFINISHED, []
    elif status == NOT_APPLICABLE:
        reason = reason_not_applied(explained, session.workbench.reasons, session.pack.schema.shape)
    elif findings and all(finding.waiver for finding in findings):
        status = "waived"
    return {
        "id": rule.id,
        "title": rule.title,
        "clause": wording.cited(rule.citation, judgement.report.language),
        "why": rule.why,
        "status": status,
        "reason": reason,
        "messages": [session.folder.shorten_paths(finding.message) for finding in findings],
    }


def _label(session: Session, judgement: Judgement, index: int, name: str) -> dict[str, Any]:
    value = judgement.report.records[index].label(name) or "-"
    return {
        "title": judgement.word(name),
        "word": judgement.word(value),
        "clause": wording.cited(judgement.context.rule_set.citation(name), judgement.report.language),
        "meaning": session.workbench.reasons.get(f"{name} is {value}"),
    }


def explanation(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    """Of the rule or label that the request names, or else of every rule."""
    judgement = session.check_draft(page_request, job, passes=True)
    index = shown_index(judgement, page_request.draft)
    if index is None or page_request.name not in (*judgement.context.rule_set.rules, *session.pack.labels, ""):
        raise ComplianceError(_NOTHING)
    name = page_request.name or None
    explained = explain(judgement, index, name)
    lines = as_text([explained], judgement, name).splitlines()
    has_run = judgement.subjects[index] is not None
    rows = margin_table.rows_by_record(judgement)[index]
    return {
        "text": session.folder.shorten_paths("\n".join(lines[:-1]).rstrip()),  # the last line is about the command
        "rules": [_rule(session, judgement, rule, has_run=has_run) for rule in explained.rules],
        "label": _label(session, judgement, index, name) if name and name in explained.labels else None,
        "margins": {
            "title": margin_table.TITLE,
            "note": margin_table.ORDER if rows else margin_table.NONE,
            "headings": margin_table.HEADINGS,
            "rows": [row._asdict() for row in rows if name in (None, row.rule)],
        },
    }
