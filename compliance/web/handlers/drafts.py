"""Starting a draft: from a file, or from the pack's starter."""

import math
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.loading import NO_RECORD, Inputs, reader_for
from compliance.engine.run import prepare
from compliance.inputs.document import RawRecord, canonical
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.normaliser import Normaliser
from compliance.inputs.values.shape import Shape
from compliance.output.records.text_files import for_people
from compliance.web.folder import digest_of
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session

MOST_RECORDS = 500
"""A limit, because every edit checks the whole file again."""

_TOO_MANY = Text(
    "This file has {count:,} records, and the page edits at most {most}. Add it to the register, or split it.",
    "Este archivo tiene {count:,} registros, y la página edita a lo sumo {most}. Añádalo al registro o divídalo.",
)


def _as_typed(value: Any) -> Any:
    """The value unchanged, but for NaN and infinity, which become text because JSON has no such numbers."""
    if isinstance(value, dict):
        return {key: _as_typed(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_typed(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value


def editable(record: RawRecord, shape: Shape, date_order: DateOrder | None) -> Any:
    """Each value in its plain spelling. One that cannot be read stays as typed, so that it is refused again."""

    def tidied(value: Any, shape: Shape) -> Any:
        if isinstance(value, dict) and shape.kind == "object":
            known = {canonical(key): item for key, item in value.items() if canonical(key) in shape.fields}
            fields = {key: tidied(known[key], child) for key, child in shape.fields.items() if key in known}
            unknown = {key: _as_typed(item) for key, item in value.items() if canonical(key) not in shape.fields}
            return {key: item for key, item in fields.items() if item is not None} | unknown
        if isinstance(value, list) and shape.member:
            return [tidied(item, shape.member) for item in value]
        normaliser = Normaliser(record, date_order)
        plain = normaliser.value(value, shape)
        if normaliser.faults or isinstance(value, dict | list | bool):
            return _as_typed(value)
        return None if plain is None else for_people(plain, shape)

    return tidied(record.data, shape)


def files(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    return {"files": list(session.folder.record_files(session.pack.hints_with_keys))}


def open_file(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """The file as a draft. For a file of data, such as a listing or a map, the option that should take it."""
    path = session.folder.path(page_request.name)
    for supply in session.supplies.values():
        if path.lower().endswith(tuple(supply.suffixes)):
            return {"supply": supply.option}
    pack, options, _format = session.configuration(page_request)
    digest = digest_of(path)
    document = reader_for(pack, options).read(path)
    if document.is_listing and "register" in session.supplies:
        return {"supply": "register"}
    if not document.records:
        if document.problems:
            raise document.problems[0]
        raise ComplianceError(NO_RECORD, Place(path))
    if len(document.records) > MOST_RECORDS:
        raise ComplianceError(_TOO_MANY.fill(count=len(document.records), most=MOST_RECORDS))
    unread = [
        {"weight": weight, "text": list(error.text), **(error.place or Place(path))._asdict()}
        for weight in ("problems", "remarks", "notes")
        for error in getattr(document, weight)
    ]
    draft = {
        "file": page_request.name,
        "digest": digest,
        "records": [editable(record, pack.schema.shape, options.date_order) for record in document.records],
        "index": 0,
        "unread": unread,
        "assumptions": [list(text) for text in document.assumptions],
    }
    return {"draft": draft}


def start(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    pack, options, _format = session.configuration(page_request)
    values = pack.starter(prepare(pack, options, Inputs()), page_request.name or None) if pack.starter else {}
    return {"draft": {"file": "", "records": [for_people(values, pack.schema.shape)], "index": 0, "unread": []}}
