"""What the page changes in the settings: the register's sources, and the pack's options."""

import os
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.engine.config.statements import mark_of
from compliance.engine.pack_api.pack import NO_USE
from compliance.web.folder import DROPPED
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, typed_number
from compliance.web.writing import DATA


def _in_folder(session: Session, name: str) -> str:
    path = session.folder.path(name)
    return str(session.writer.keep_data(path, session.drafts_folder())) if name.startswith(DROPPED) else path


def _register_changes(session: Session, page_request: PageRequest) -> dict[str, Any]:
    """Any change to the register's sources ends the statements that were made about it."""
    sources, asked = [os.path.abspath(source) for source in session.settings_register()], page_request.answers
    if "add" in asked:
        sources = list(dict.fromkeys([*sources, _in_folder(session, asked["add"])]))
    if "remove" in asked:
        sources = [source for source in sources if session.folder.name_of(source) != asked["remove"]]
    statements = dict.fromkeys(option.name for option in session.pack.options if option.is_about_register)
    return statements | {"stated_for": None, "register": list(map(session.writer.as_setting, sources))}


def _flag_changes(session: Session, page_request: PageRequest) -> dict[str, Any]:
    option = next(option for option in session.pack.options if option.name == page_request.name)
    is_set = page_request.answers.get("value") == "true"
    changes: dict[str, Any] = {option.name: is_set or None}
    if option.is_about_register:
        records = session.inputs(page_request).register.records
        documents = {record.origin.document.file: record.origin.document for record in records}
        # A list in a folder is marked by itself too: unlike a file of records, it is not meant to change.
        lists = [file for file, document in documents.items() if document.is_listing]
        sources = [*session.configuration(page_request).options.register, *lists]
        marks = {session.writer.as_setting(source): mark_of(source, documents) for source in sources}
        changes["stated_for"] = marks if is_set else None
    return changes


def _value(session: Session, page_request: PageRequest) -> Any:
    asked, name = page_request.answers, page_request.name
    kind, supply = session.option_kinds[name], session.supplies[name]
    if "add" in asked and "path" in kind:
        return session.writer.as_setting(_in_folder(session, asked["add"]))
    if not asked.get("value") or kind == "path":  # typed text is never taken for a path
        return None
    return asked["value"] if kind == "text" else typed_number(asked["value"].removesuffix(supply.unit), supply.title)


def supply(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """`answers` has a file to `add` or to `remove`, or a `value`."""
    name, writer = page_request.name, session.writer
    if name not in session.supplies:
        raise ComplianceError(NO_USE.fill(pack=session.pack.name, name=name))
    with writer.writing():
        if name == "register":
            changes = _register_changes(session, page_request)
        elif session.option_kinds[name] == "flag":
            changes = _flag_changes(session, page_request)
        else:
            changes = {name: _value(session, page_request)}
        writer.change_settings(changes, page_request.lang)
        removed = session.folder.root / page_request.answers.get("remove", "")
        if name == "register" and removed.parent == session.folder.root / DATA and removed.is_file():
            writer.remove(Path(removed), page_request.lang)  # or it would still count, as one of the folder's files
    return {}
