"""The first page: what is due, the entries and the drafts, and where there is room. And the letters."""

from functools import partial
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, quoted
from compliance.console.output import for_file
from compliance.engine.context import Loaded
from compliance.engine.pack_api.pack import NO_USE
from compliance.engine.pack_api.workbench import Desk, DeskRow
from compliance.engine.run import prepare
from compliance.geo.geodesy import Point
from compliance.inputs.folders import PASSED_OVER
from compliance.output.formats.registry import FORMATS
from compliance.output.records.text_files import for_people
from compliance.web.folder import digest_of
from compliance.web.handlers.drafts import draft_of
from compliance.web.handlers.drawings import features
from compliance.web.handlers.filing import copies
from compliance.web.handlers.verdicts import record_summary
from compliance.web.requests import Draft, PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session, complete_subject, is_in_folder

MOST_FAULTS = 20
MOST_DRAFTS = 100

_COPIES = Text(
    "The register has {name} more than once: {files}. Each copy counts, so remove the others from those files.",
    "El registro tiene a {name} más de una vez: {files}. Cada copia cuenta, así que quite las demás de esos archivos.",
)
_NOT_AS_SENT = Text(
    "Your draft differs from {name}, so a letter about it would not be about what was sent. Undo your edits, or open "
    "that file again. If you are correcting a mistake in your copy, file the draft first.",
    "Su borrador difiere de {name}, por lo que el oficio no trataría de lo que se envió. Deshaga sus cambios o abra de "
    "nuevo ese archivo. Si está corrigiendo un error de su copia, incorpore primero el borrador.",
)


def _desk(session: Session) -> Desk:
    if session.workbench.desk is None:
        raise ComplianceError(NO_USE.fill(pack=session.pack.name, name="desk"))
    return session.workbench.desk


def _row(session: Session, row: DeskRow) -> dict[str, Any]:
    """A record outside the folder cannot be opened."""
    is_inside = row.file and session.folder.contains(row.file)
    return vars(row) | {"file": session.folder.name_of(row.file) if is_inside else None}


def _foreign_files(session: Session, page_request: PageRequest, paths: list[str]) -> list[str]:
    """The names of those that are neither the settings, nor the drafts, nor a map in use."""
    options = session.configuration(page_request).options
    own = [session.writer.settings_file, options.drafts, *options.pack_options.values()]
    own_names = {session.folder.name_of(path) for path in own if isinstance(path, str | Path)}
    return [name for name in map(session.folder.name_of, paths) if name not in own_names and name[0] != "."]


def _about_copies(session: Session, group: list[Loaded]) -> Text:
    files = ", ".join(session.folder.name_of(one.origin.document.file) for one in group)
    return _COPIES.fill(name=getattr(group[0].record, session.pack.id_field), files=files)


def _overview(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    """With part of the register unread there are no tables, since they would look whole."""
    pack, options, _ = session.configuration(page_request, each=False)
    inputs = session.inputs(page_request)
    if errors := inputs.register.errors:
        rows = [
            DeskRow([session.folder.shorten_paths(error.say(options.lang))], place.file, place.line)
            for error in errors[:MOST_FAULTS]
            if (place := error.place)
        ]
        better = None if session.settings() else session.better_pack()
        return {
            "unread": [_row(session, row) for row in rows],
            "unread_count": len(errors),
            "fits": better and {"name": better.name, "title": better.title},
        }
    passed_over = [note.place.file for note in inputs.register.notes if note.text in PASSED_OVER and note.place]
    inputs.register.notes = [note for note in inputs.register.notes if note.text not in PASSED_OVER]
    found = _desk(session).overview(pack, options, inputs, job.progress)
    return {
        "summary": found.summary,
        "passed_over": _foreign_files(session, page_request, passed_over),
        "cautions": [
            *(_about_copies(session, group) for group in copies(session, inputs.register.loaded)[:MOST_FAULTS]),
            *map(session.folder.shorten_paths, found.cautions),
        ],
        "assumptions": [session.folder.shorten_paths(assumption) for assumption in found.assumptions],
        "tables": [vars(table) | {"rows": [_row(session, row) for row in table.rows]} for table in found.tables],
        "entries": [vars(entry) | {"row": _row(session, entry.row)} for entry in found.entries],
        "features": features(found.features),
    }


def desk(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    version = session.version(page_request)
    return session.remember("desk", page_request, lambda: _overview(session, page_request, job)) | {"version": version}


def _draft_row(session: Session, page_request: PageRequest, job: Job, name: str) -> dict[str, Any]:
    try:
        draft = Draft.model_validate(draft_of(session, page_request, name))
        judgement = session.check_draft(page_request.model_copy(update={"draft": draft}), job)
    except ComplianceError as error:
        return {"verdict": None, "note": error.text}
    record = draft.records[draft.index]
    is_whole = None not in judgement.subjects
    values = record if isinstance(record, dict) else {}
    return {
        "verdict": record_summary(session, judgement, draft)["verdict"] if is_whole else "incomplete",
        "corrects": draft.file if is_in_folder(draft.file) else None,
        "channel": values.get(session.workbench.channel_field),
    }


def drafts(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    """Each with its verdict against the register. One that was edited long ago is listed without."""
    rows = []
    for number, path in enumerate(session.draft_paths()):
        name = session.folder.name_of(path)
        row = {"file": name, "name": Path(name).stem, "verdict": None}
        if number < MOST_DRAFTS:
            key = name, digest_of(str(path))
            row |= session.remember(key, page_request, partial(_draft_row, session, page_request, job, name))
        rows.append(row)
    return {"drafts": rows}


def _context(session: Session, page_request: PageRequest) -> Any:
    pack, options, _ = session.configuration(page_request)
    inputs = session.inputs(page_request)
    if errors := inputs.register.errors:
        raise errors[0]
    return prepare(pack, options, inputs)


def openings(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any]:
    def find() -> dict[str, Any]:
        found, notes = _desk(session).openings(_context(session, page_request), job.progress)
        return {"channels": {name: features(areas) for name, areas in found.items()}, "notes": notes}

    return session.remember("openings", page_request, find)


def place(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    """What could stand at a point of the map, each as the start of a record."""
    advice = _desk(session).at_point(_context(session, page_request), Point(*page_request.point))
    starts = [{"title": p.title, "record": for_people(p.record, session.pack.schema.shape)} for p in advice.proposals]
    return {"text": advice.text, "starts": starts}


def letter(session: Session, page_request: PageRequest, job: Job) -> dict[str, Any] | bytes:
    """Its text to read first or, if `answers` names a `format`, the file."""
    complete_subject(session.check_draft(page_request, job), page_request.draft)
    if session.changed_since_opened(page_request):
        raise ComplianceError(_NOT_AS_SENT.fill(name=quoted(Path(page_request.draft.file).name)))
    pack, options, _ = session.configuration(page_request)
    inputs = session.inputs(page_request, session.document(page_request.draft, page_request))
    asked = page_request.draft.index, page_request.name, page_request.force
    written = _desk(session).letter(pack, options, inputs, *asked, page_request.answers.get("format", "text"))
    if written is None:
        return {"is_refused": True}
    if "format" not in page_request.answers:
        return {"text": written}
    return for_file(written, FORMATS[page_request.answers["format"]], sign=True)
