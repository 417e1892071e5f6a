"""Keeping a draft in the folder, and adding it to the register."""

import os
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.engine.loading import Batch
from compliance.output.records.text_files import as_json
from compliance.output.records.yaml_changes import with_changes
from compliance.web import draft_files
from compliance.web.folder import digest_of
from compliance.web.handlers.downloads import as_record_file
from compliance.web.requests import Draft, PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, is_in_folder
from compliance.web.writing import free_path

_WRITABLE = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx"}
_UNNAMED = Text("draft", "borrador")

_NO_DRAFT = Text("{name} is not a draft.", "{name} no es un borrador.")
_UNFINISHED = Text(
    "Only a whole record can go in the register, or nothing in it could be judged. Complete the fields that are "
    "listed, and correct whatever could not be read.",
    "Solo una ficha completa puede incorporarse, pues de otro modo no podría juzgarse ninguna. Complete los campos "
    "indicados y corrija lo que no se pudo leer.",
)
_NOT_WRITABLE = Text(
    "The page cannot write a file of this kind. Make the change in {name} itself, or save that file as a workbook.",
    "La página no puede escribir este tipo de archivo. Haga el cambio en {name}, o guárdelo como libro de Excel.",
)


def _stem(session: Session, draft: Draft, language: str) -> str:
    record = draft.records[min(draft.index, len(draft.records) - 1)]
    keys = session.pack.id_field, *session.workbench.name_fields
    words = [str(record[key]) for key in keys if isinstance(record, dict) and record.get(key)]
    return " ".join(words)[:40] or _UNNAMED.say(language)


def _draft_path(session: Session, name: str) -> Path:
    path = Path(session.folder.path(name))
    if not session.is_draft(path):
        raise ComplianceError(_NO_DRAFT.fill(name=quoted(name)))
    return path


def _saved(session: Session, path: Path) -> dict[str, Any]:
    return {"saved_as": session.folder.name_of(path), "saved_digest": digest_of(str(path))}


def save(session: Session, page_request: PageRequest) -> dict[str, Any]:
    """A draft that has no file gets one. One whose file has changed since it was saved is left as it is."""
    draft, writer = page_request.draft, session.writer
    content = draft_files.as_file(draft)
    with writer.writing():
        if not draft.saved_as:
            name = _stem(session, draft, page_request.lang) + draft_files.SUFFIX
            return _saved(session, writer.write_new(writer.drafts_folder(page_request.lang), name, content))
        path = _draft_path(session, draft.saved_as)
        if digest_of(str(path)) != draft.saved_digest and not (path.exists() and path.read_bytes() == content):
            return {"conflict": True}
        if path.suffix == draft_files.SUFFIX and draft_files.is_ours(path.read_bytes()):
            writer.write(path, content)
            return _saved(session, path)
        # The user wrote this file, and its comments or its layout would be lost.
        rewritten = writer.write_new(path.parent, f"{path.stem} {_UNNAMED.say(page_request.lang)}.yaml", content)
        writer.remove(path, page_request.lang)
        return _saved(session, rewritten)


def rename(session: Session, page_request: PageRequest) -> dict[str, Any]:
    with session.writer.writing():
        path = _draft_path(session, page_request.draft.saved_as)
        name = page_request.name.removesuffix(path.suffix) + path.suffix
        if name != path.name:
            path = path.rename(session.writer.inside(free_path(path.parent, name)))
        return {"saved_as": session.folder.name_of(path)}


def discard(session: Session, page_request: PageRequest) -> dict[str, Any]:
    with session.writer.writing():
        session.writer.remove(_draft_path(session, page_request.name), page_request.lang)
    return {}


def _content(session: Session, page_request: PageRequest, format_: str) -> bytes:
    """Refuses a draft that would leave the register partly unread."""
    pack, options, _ = session.configuration(page_request)
    document = session.document(page_request.draft.model_copy(update={"file": ""}), page_request)
    if not Batch().add(document, pack, options):
        raise ComplianceError(_UNFINISHED)
    if format_ == "json":
        return as_json(session.tidied(document, page_request)).encode()
    return as_record_file(session, page_request, format_)


def _changed_in_place(session: Session, page_request: PageRequest, path: Path) -> bytes | None:
    """A YAML file with only the changed fields written anew, if it then reads as the draft does."""
    draft = page_request.draft
    if _WRITABLE[path.suffix.lower()] != "yaml":
        return None
    before = session.tidied(session.read(draft.file, page_request), page_request)
    after = session.tidied(session.document(draft, page_request), page_request)
    content = with_changes(path.read_bytes(), before, after)
    if content is None:
        return None
    trial = session.read(session.folder.store_dropped(path.name, content), page_request)
    return content if not trial.problems and session.tidied(trial, page_request) == after else None


def _add_to_register(session: Session, page_request: PageRequest, path: Path) -> None:
    """Unless it is there already, or the pack has none."""
    if "register" in session.pack.uses and not session.is_registered(path, page_request):
        named = [*session.settings_register(), str(path)]
        session.writer.change_settings({"register": list(map(session.writer.as_setting, named))}, page_request.lang)


def _new_records_folder(session: Session, page_request: PageRequest) -> Path:
    register = session.configuration(page_request).options.register
    folders = (path for path in register if os.path.isdir(path) and session.folder.contains(path))
    return Path(os.path.abspath(next(folders, session.folder.root)))


def file_draft(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """The draft replaces the file that it came from, or else becomes a new one. The page has asked the user first.

    With `force`, it replaces that file even if it has changed.
    """
    draft, writer, language = page_request.draft, session.writer, page_request.lang
    with writer.writing():
        if is_in_folder(draft.file):
            path = Path(session.folder.path(draft.file))
            if path.suffix.lower() not in _WRITABLE:
                raise ComplianceError(_NOT_WRITABLE.fill(name=quoted(path.name)))
            if session.has_changed(draft, page_request) and not page_request.force:
                return {"conflict": True}
            content = _content(session, page_request, _WRITABLE[path.suffix.lower()])
            if not path.exists():
                writer.write(path, content)
            elif session.contents_of(draft.file, page_request)[0] != draft_files.digest_of_records(draft.records):
                writer.replace(path, _changed_in_place(session, page_request, path) or content, language)
        else:
            content = _content(session, page_request, "yaml")
            name = f"{_stem(session, draft, language)}.yaml"
            path = writer.write_new(_new_records_folder(session, page_request), name, content)
        _add_to_register(session, page_request, path)
        if draft.saved_as and digest_of(str(saved := _draft_path(session, draft.saved_as))) == draft.saved_digest:
            saved.unlink()  # all that it held is now in the register
    return {"file": session.folder.name_of(path)}
