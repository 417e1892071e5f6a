"""Verdicts, findings and explanations, in the words of the reports."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.engine.report import Finding, Report
from compliance.engine.run import Judgement
from compliance.inputs.values.coordinates import parse_coordinate
from compliance.output import wording
from compliance.web.handlers.drawings import features
from compliance.web.handlers.filing import copy_in_register
from compliance.web.handlers.unfinished import computed_figures, places_to_fill
from compliance.web.requests import Draft, PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, shown_index


def _finding(session: Session, finding: Finding, judgement: Judgement) -> dict[str, Any]:
    language = judgement.report.language
    return finding.model_dump(mode="json") | {
        "message": session.folder.shorten_paths(finding.message),
        "remedy": finding.remedy and session.folder.shorten_paths(finding.remedy),
        "standing": wording.standing(finding),
        "clause": wording.cited(finding.citation, language),
        "measurement": wording.measurement(finding, language),
        "place": wording.place_of(finding),
    }


def _site(session: Session, record: Any) -> list[float] | None:
    """The record's latitude and longitude, if they can be read. Its other fields need not fit the schema."""
    if not session.workbench.site or not isinstance(record, dict):
        return None
    try:
        shapes = {key: session.pack.schema.shape.fields[key] for key in session.workbench.site}
        return [parse_coordinate(record[key], shape.kind, shape.unmarked) for key, shape in shapes.items()]
    except (ComplianceError, KeyError, TypeError, AttributeError):
        return None


def record_summary(session: Session, judgement: Judgement, draft: Draft) -> dict[str, Any]:
    """The verdict and labels of the record on show. It never passes in a run where something could not be checked."""
    report = judgement.report
    index = shown_index(judgement, draft)
    if index is None:
        return {"verdict": "undecided", "labels": [], "reservation": "", "site": None}
    record = report.records[index]
    own = [finding for finding in report.findings if finding.record_index == index]
    is_held_back = record.verdict == "pass" and report.exit_code == 2
    labels = {name: record.label(name) for name in session.pack.labels}
    return {
        "verdict": "undecided" if is_held_back else record.verdict,
        "labels": [(name, judgement.word(value)) for name, value in labels.items() if value],
        "reservation": wording.reservation(record, own, report.language),
        "site": _site(session, draft.records[draft.index]),
    }


def _findings(session: Session, judgement: Judgement, draft: Draft) -> list[dict[str, Any]]:
    """One of the record on show that is only about a blank has `to_fill`, the path of the field to fill in."""
    index, findings = shown_index(judgement, draft), judgement.report.findings
    shown = [_finding(session, finding, judgement) for finding in findings]
    if index is not None and judgement.subjects[index] is None:
        own = [n for n, finding in enumerate(findings) if finding.rule == "schema" and finding.record_index == index]
        places = places_to_fill(judgement, draft.records[draft.index], [findings[n] for n in own])
        for n, place in zip(own, places, strict=True):
            shown[n]["to_fill"] = place
    return shown


def _computed(session: Session, judgement: Judgement, draft: Draft) -> list[dict[str, Any]]:
    is_shown = shown_index(judgement, draft) is not None
    return computed_figures(session, judgement, draft.records[draft.index]) if is_shown else []


def check(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    version = session.version(page_request)
    judgement = session.check_draft(page_request, job)
    report = judgement.report
    return record_summary(session, judgement, page_request.draft) | {
        "version": version,
        "index": shown_index(judgement, page_request.draft),
        "has_changed": session.has_changed(page_request.draft, page_request),
        "is_registered": session.is_of_register(page_request),
        "copy": copy_in_register(session, judgement.context.run.checked, judgement.context.run.register),
        "records": [record.model_dump(mode="json") for record in report.records],
        "findings": _findings(session, judgement, page_request.draft),
        "assumptions": [session.folder.shorten_paths(assumption) for assumption in report.assumptions],
        "altered": judgement.altered,
        "caveat": judgement.caveat,
        "computed": _computed(session, judgement, page_request.draft),
    }


def _audit_verdict(report: Report) -> str:
    if report.summary.errors:
        return "fail"
    if report.exit_code == 2 or any(record.verdict == "undecided" for record in report.records):
        return "undecided"
    return "pass"


def _in_folder(session: Session, finding: Finding) -> dict[str, Any] | None:
    if not finding.file or not session.folder.contains(finding.file):
        return None
    return {"file": session.folder.name_of(finding.file), "line": finding.line}


def audit(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    version = session.version(page_request)
    judgement = session.audit(page_request, job)
    report = judgement.report
    overview = session.workbench.overview
    return {
        "version": version,
        "verdict": _audit_verdict(report),
        "totals": wording.totals(report),
        "findings": [
            _finding(session, finding, judgement) | {"opens": _in_folder(session, finding)}
            for finding in report.findings
            if finding.severity != "skipped"
        ],
        "features": features(overview(judgement.context) if overview else ()),
        "altered": judgement.altered,
    }
