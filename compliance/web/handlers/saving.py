"""Keeping a draft in its file."""

import os
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.web import draft_files
from compliance.web.folder import digest_of
from compliance.web.requests import Draft, PageRequest
from compliance.web.session import UNNAMED, Session, is_in_folder
from compliance.web.writing import free_path

_NO_DRAFT = Text("{name} is not a draft.", "{name} no es un borrador.")


def stem_of(session: Session, draft: Draft, language: str) -> str:
    record = draft.records[min(draft.index, len(draft.records) - 1)]
    keys = session.pack.id_field, *session.workbench.name_fields
    words = [str(record[key]) for key in keys if isinstance(record, dict) and record.get(key)]
    return " ".join(words)[:40] or UNNAMED.say(language)


def draft_path(session: Session, name: str) -> Path:
    path = Path(session.folder.path(name))
    if not session.is_draft(path):
        raise ComplianceError(_NO_DRAFT.fill(name=quoted(name)))
    return path


def _saved(session: Session, path: Path) -> dict[str, Any]:
    return {"saved_as": session.folder.name_of(path), "saved_digest": digest_of(str(path))}


def save(session: Session, page_request: PageRequest) -> dict[str, Any]:
    """A draft that has no file gets one. One whose file has changed since it was saved is left as it is."""
    draft, writer = page_request.draft, session.writer
    with writer.writing():
        folder = writer.drafts_folder(page_request.lang)
        origin = os.path.relpath(session.folder.path(draft.file), folder) if is_in_folder(draft.file) else None
        content = draft_files.as_file(draft, origin and Path(origin).as_posix())
        if not draft.saved_as:
            name = stem_of(session, draft, page_request.lang) + draft_files.SUFFIX
            return _saved(session, writer.write_new(folder, name, content))
        path = draft_path(session, draft.saved_as)
        if digest_of(str(path)) != draft.saved_digest and not (path.exists() and path.read_bytes() == content):
            return {"conflict": True}
        if path.suffix == draft_files.SUFFIX and draft_files.is_ours(path.read_bytes()):
            writer.write(path, content)
            return _saved(session, path)
        # The user wrote this file, and its comments or its layout would be lost.
        rewritten = writer.write_new(path.parent, f"{path.stem} {UNNAMED.say(page_request.lang)}.yaml", content)
        writer.remove(path, page_request.lang)
        return _saved(session, rewritten)


def rename(session: Session, page_request: PageRequest) -> dict[str, Any]:
    with session.writer.writing():
        path = draft_path(session, page_request.draft.saved_as)
        name = page_request.name.removesuffix(path.suffix) + path.suffix
        if name != path.name:
            path = path.rename(session.writer.inside(free_path(path.parent, name)))
        return {"saved_as": session.folder.name_of(path)}


def discard(session: Session, page_request: PageRequest) -> dict[str, Any]:
    with session.writer.writing():
        session.writer.remove(draft_path(session, page_request.name), page_request.lang)
    return {}
