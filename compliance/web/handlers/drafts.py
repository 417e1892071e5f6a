"""Starting a draft: from a file, or from the pack's starter."""

from bisect import bisect_right
from contextlib import suppress
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.loading import NO_RECORD, Inputs
from compliance.engine.run import prepare
from compliance.inputs.document import Document
from compliance.inputs.draft_heading import PARTLY_READ
from compliance.output.records.text_files import for_people
from compliance.web import draft_files
from compliance.web.folder import digest_of
from compliance.web.pack_choice import better_pack
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session

MOST_RECORDS = 500
"""A limit, because every edit checks the whole file again."""

_TOO_MANY = Text(
    "This file has {count:,} records, and the page edits at most {most}. Add it to the register, or split it.",
    "Este archivo tiene {count:,} fichas, y la página edita a lo sumo {most}. Añádalo al registro o divídalo.",
)


def files(session: Session, page_request: PageRequest) -> dict[str, Any]:
    return {"files": list(session.folder.record_files(session.pack.hints_with_keys, session.drafts_folder()))}


def _draft(session: Session, page_request: PageRequest, name: str, document: Document) -> dict[str, Any]:
    path = session.folder.path(name)
    if len(document.records) > MOST_RECORDS:
        raise ComplianceError(_TOO_MANY.fill(count=len(document.records), most=MOST_RECORDS))
    records = session.tidied(document, page_request)
    if not records and document.problems:
        raise document.problems[0]
    is_draft = session.is_draft(Path(path))
    unread = [
        {"weight": weight, "text": list(error.text), **(error.place or Place(path))._asdict()}
        for weight in ("problems", "remarks", "notes")
        for error in getattr(document, weight)
        if not (is_draft and error.text == PARTLY_READ)  # its first line has the particulars
    ]
    if is_draft:
        draft = draft_files.origin_of(path)
        draft |= {"saved_as": name, "saved_digest": digest_of(path), "isEdited": True}
        records = records or [{}]
        return draft | {
            "records": records,
            "index": min(draft["index"], len(records) - 1),
            "unread": draft["unread"] + unread,
        }
    if not records:
        raise ComplianceError(NO_RECORD, Place(path))
    lines = [record.locate().line for record in document.records]
    return {
        "file": name,
        "digest": draft_files.digest_of_records(records),
        "file_digest": digest_of(path),
        "as_opened": session.marks_of(records),
        "records": records,
        "index": max(bisect_right(lines, page_request.line or 0) - 1, 0),
        "unread": unread,
        "assumptions": [list(text) for text in document.assumptions],
    }


def draft_of(session: Session, page_request: PageRequest, name: str) -> dict[str, Any]:
    return _draft(session, page_request, name, session.read(name, page_request))


def open_file(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """The file as a draft. For a file of data, such as a listing or a map, the option that should take it."""
    name = page_request.name
    for supply in session.supplies.values():
        if session.folder.path(name).lower().endswith(tuple(supply.suffixes)):
            return {"supply": supply.option}
    document = session.read(name, page_request)
    if document.is_listing and "register" in session.supplies:
        return {"supply": "register"}
    better = better_pack(session.pack, document)
    return {
        "draft": _draft(session, page_request, name, document),
        "fits": better and {"name": better.name, "title": better.title},
        "other_draft": _draft_made_from(session, name),
    }


def _draft_made_from(session: Session, name: str) -> str | None:
    """The latest draft of that file, which the user may have forgotten."""
    for path in session.draft_paths():
        with suppress(ComplianceError):
            if draft_files.origin_of(str(path))["file"] == name:
                return session.folder.name_of(path)
    return None


def follow(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """The start of the record that would change the one on show."""
    draft, desk = page_request.draft, session.workbench.desk
    record = draft.records[min(draft.index, len(draft.records) - 1)]
    if desk is None or not isinstance(record, dict):
        raise ComplianceError(NO_RECORD)
    return {"draft": {"file": "", "records": [desk.next_record(record)], "index": 0, "unread": []}}


def start(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    pack, options, _format = session.configuration(page_request)
    values = pack.starter(prepare(pack, options, Inputs()), page_request.name or None) if pack.starter else {}
    return {"draft": {"file": "", "records": [for_people(values, pack.schema.shape)], "index": 0, "unread": []}}
