"""Adding a draft to the register, in a new file or in the one that it came from."""

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.engine.context import Loaded
from compliance.engine.loading import Batch, reader_for
from compliance.output.records.text_files import as_csv, as_json
from compliance.output.records.yaml_changes import with_changes
from compliance.web import draft_files
from compliance.web.folder import digest_of
from compliance.web.handlers.downloads import as_record_file
from compliance.web.handlers.saving import draft_path, stem_of
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, is_in_folder

WRITABLE = {".yaml": "yaml", ".yml": "yaml", ".json": "json", ".xlsx": "xlsx", ".csv": "csv"}

_UNFINISHED = Text(
    "Only a whole record can go in the register, or nothing in it could be judged. Complete the fields that are "
    "listed, and correct whatever could not be read.",
    "Solo una ficha completa puede incorporarse, pues de otro modo no podría juzgarse ninguna. Complete los campos "
    "indicados y corrija lo que no se pudo leer.",
)
_NOTHING_NEW = Text(
    "The register has all of this already. If it was sent again, give each sending its own date.",
    "El registro ya tiene todo esto. Si se envió de nuevo, indique la fecha de cada envío.",
)
_NOT_WRITABLE = Text(
    "The page cannot write these records in {name}. Make the change in that file itself.",
    "La página no puede escribir estas fichas en {name}. Haga el cambio en ese mismo archivo.",
)


def copies(session: Session, records: Iterable[Loaded]) -> list[list[Loaded]]:
    """The groups of records that say the same, whatever is recorded of their answers.

    Two that were sent on different days are a repetition, and no copies.
    """
    sent, *answers = session.answer_fields or [""]
    by_id: dict[Any, list[Loaded]] = defaultdict(list)
    for loaded in records:
        by_id[getattr(loaded.record, session.pack.id_field)].append(loaded)
    alike: dict[str, list[Loaded]] = defaultdict(list)
    for loaded in (one for group in by_id.values() if len(group) > 1 for one in group):
        alike[loaded.record.model_dump_json(exclude={sent, *answers})].append(loaded)

    def days(group: list[Loaded]) -> set[Any]:
        return {getattr(one.record, sent, None) for one in group} - {None}

    return [group for group in alike.values() if len(group) > 1 and len(days(group)) < 2]


def copy_in_register(session: Session, checked: Sequence[Loaded], register: Sequence[Loaded]) -> dict[str, Any] | None:
    """Where the register already has one of the draft's records."""
    ids = {getattr(one.record, session.pack.id_field) for one in checked}
    namesakes = [one for one in register if getattr(one.record, session.pack.id_field) in ids]
    for own in checked:
        for other in namesakes:
            if copies(session, [own, other]):
                place = other.origin.locate()
                return {"file": session.folder.name_of(place.file), "line": place.line}
    return None


def _whole_records(session: Session, page_request: PageRequest) -> list[Any]:
    """Refuses a draft that would leave the register partly unread."""
    pack, options, _ = session.configuration(page_request)
    document = session.document(page_request.draft.model_copy(update={"file": ""}), page_request)
    if not Batch().add(document, pack, options):
        raise ComplianceError(_UNFINISHED)
    return session.tidied(document, page_request)


def _without_copies(session: Session, page_request: PageRequest, records: list[Any]) -> list[Any]:
    """A second copy would count against the first. In a draft, the nth record is on line n."""
    inputs = session.inputs(page_request, session.document(page_request.draft, page_request))
    own = inputs.checked.loaded
    repeated = {id(one) for group in copies(session, [*inputs.register.loaded, *own]) for one in group[1:]}
    new = [records[one.origin.locate().line - 1] for one in own if id(one) not in repeated]
    if not new:
        raise ComplianceError(_NOTHING_NEW)
    return new


def _reads_as(session: Session, page_request: PageRequest, path: Path, content: bytes, records: list[Any]) -> bool:
    pack, options, _ = session.configuration(page_request)
    trial = reader_for(pack, options).read(str(path), content)
    return not trial.problems and session.tidied(trial, page_request) == records


def _written_anew(session: Session, page_request: PageRequest, path: Path, records: list[Any]) -> bytes:
    format_, content = WRITABLE.get(path.suffix.lower()), None
    if format_ == "json":
        content = as_json(records).encode()
    elif format_ == "csv":
        content = as_csv(records, session.pack.schema.shape).encode("utf-8-sig")
    elif format_:
        content = as_record_file(session, page_request, format_)
    if content is None or not _reads_as(session, page_request, path, content, records):
        raise ComplianceError(_NOT_WRITABLE.fill(name=quoted(path.name)))
    return content


def _replace(session: Session, page_request: PageRequest, path: Path, records: list[Any]) -> str | None:
    """Returns the question that the user must answer first, if there is one."""
    accepted = page_request.answers
    if session.has_changed(page_request.draft, page_request) and "conflict" not in accepted:
        return "conflict"
    if not path.exists():
        session.writer.write(path, _written_anew(session, page_request, path, records))
        return None
    document = session.read(page_request.draft.file, page_request)
    before = session.tidied(document, page_request)
    if before == records and not document.problems:
        return None
    is_yaml = WRITABLE.get(path.suffix.lower()) == "yaml"
    content = with_changes(path.read_bytes(), before, records) if is_yaml else None
    if content is None or not _reads_as(session, page_request, path, content, records):
        content = _written_anew(session, page_request, path, records)
    lost = draft_files.comments_in(path.read_bytes()) - draft_files.comments_in(content) if is_yaml else ()
    if lost and "comments" not in accepted:
        return "comments"
    session.writer.replace(path, content, page_request.lang)
    return None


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

    If that would lose something, nothing is written until the `question` that is returned is among the `answers`.
    """
    draft, writer = page_request.draft, session.writer
    with writer.writing():
        path = Path(session.folder.path(draft.file)) if is_in_folder(draft.file) else None
        records = _whole_records(session, page_request)
        if path is None:
            new = _without_copies(session, page_request, records)
            if len(new) < len(records) and "copies" not in page_request.answers:
                return {"question": "copies"}
            rest = draft.model_copy(update={"records": new, "index": 0})
            name = f"{stem_of(session, rest, page_request.lang)}.yaml"
            content = _written_anew(session, page_request.model_copy(update={"draft": rest}), Path(name), new)
            path = writer.write_new(_new_records_folder(session, page_request), name, content)
        elif question := _replace(session, page_request, path, records):
            return {"question": question}
        _add_to_register(session, page_request, path)
        if draft.saved_as and digest_of(str(saved := draft_path(session, draft.saved_as))) == draft.saved_digest:
            if "copies" in page_request.answers:
                writer.remove(saved, page_request.lang)
            else:
                saved.unlink()  # all that it held is now in the register
    return {"file": session.folder.name_of(path)}


def changed_records(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    return {"changed": session.changed_since_opened(page_request)}
