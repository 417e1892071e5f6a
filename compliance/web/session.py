"""Checking the page's draft through the API, with the options that the page has set and only the files it may read."""

import datetime
import os
from collections.abc import Callable, Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Any

from compliance.api import Checker
from compliance.base.errors import ComplianceError, Place
from compliance.base.stamps import Stamp, stamps
from compliance.base.text import Text
from compliance.engine.config.options import beside
from compliance.engine.config.resolve import Configuration
from compliance.engine.config.settings_file import peek_setting, peek_settings
from compliance.engine.config.settings_location import FILE_NAME
from compliance.engine.context import Subject
from compliance.engine.loading import Inputs, reader_for
from compliance.engine.pack_api.pack import NO_USE, Pack
from compliance.engine.pack_api.workbench import Supply, Workbench
from compliance.engine.run import Judgement, judge, prepare
from compliance.inputs.document import Document
from compliance.inputs.folders import PASSED_OVER
from compliance.inputs.in_memory import document_in_memory
from compliance.language.types import T
from compliance.packs import INSTALLED
from compliance.web.draft_files import digest_of_records
from compliance.web.editable import editable
from compliance.web.folder import DROPPED, Folder, digest_of, has_a_records_name
from compliance.web.pack_choice import better_pack
from compliance.web.requests import Draft, PageRequest
from compliance.web.scheduler import Job
from compliance.web.writing import Writer

MOST_REMEMBERED = 300
UNNAMED = Text("draft", "borrador")
_FOR_ANY_PACK = ("config", "as_of", "date_order", "lang")

_REGISTER = Supply("register", Text("Register", "Registro"), Text("Records already made.", "Fichas ya hechas."))
_NOT_A_NUMBER = Text("{title}: type a number.", "{title}: escriba un número.")
_CHANGED = Text(
    "This file has changed since you opened it, and your draft does not have those changes.",
    "Este archivo cambió desde que lo abrió, y su borrador no tiene esos cambios.",
)
_INCOMPLETE = Text(
    "First correct the fields that are marked, and whatever could not be read.",
    "Corrija primero los campos marcados y lo que no se pudo leer.",
)


def is_in_folder(name: str) -> bool:
    return bool(name) and not name.startswith(DROPPED)


class Session:
    """One run of `compliance serve`: its folder, its pack and its options."""

    def __init__(self, folder: Folder, command_options: Mapping[str, Any], chosen_pack: str = "") -> None:
        """The files that `command_options` names may be anywhere, since the user typed them on the command line.

        A pack that is chosen on the page gets none of the options that were meant for the first.
        """
        self.folder = folder
        self.chosen_pack = chosen_pack
        if chosen_pack:
            kept = {name: value for name, value in command_options.items() if name in _FOR_ANY_PACK}
            command_options = kept | {"pack": chosen_pack}
        self.command_options = command_options
        self._checker = Checker(**command_options)
        self.pack, self.first_options, _ = self._checker.configuration(config=self._folders_settings())
        self.workbench = self.pack.workbench() if self.pack.workbench else Workbench()
        self.option_kinds: dict[str, str] = {"register": "paths"}
        self.option_kinds |= {option.name: option.kind for option in self.pack.options}
        self.supplies = {supply.option: supply for supply in self.workbench.supplies}
        if "register" in self.pack.uses:
            self.supplies.setdefault("register", _REGISTER)
        settings_file = os.path.abspath(self.command_options.get("config") or folder.root / FILE_NAME)
        self.writer = Writer(folder, settings_file, self._implied_settings, lambda: self.is_visitor)
        self._found_others_records = bool(chosen_pack and self.better_pack())
        self._guarded: PageRequest | None = None
        self._remembered: dict[object, tuple[object, Any]] = {}
        self._last_read: tuple[object, tuple[str, int]] = None, ("", 0)

    def better_pack(self) -> Pack | None:
        """Another pack that the folder's first record file fits."""
        for name in self.folder.record_files(self.pack.hints_with_keys, None):
            return better_pack(self.pack, reader_for(self.pack, self.first_options).read(self.folder.path(name)))
        return None

    @property
    def is_visitor(self) -> bool:
        """Whether the folder is kept under another pack. Its settings and records are then not used, or changed."""
        if self.command_options.get("pack") and not self.chosen_pack:
            return False
        if file := self._folders_settings():
            return (peek_setting(file, "pack") or INSTALLED.default) != self.pack.name
        return self._found_others_records

    def settings(self) -> dict[str, Any]:
        """As they are written, unchecked."""
        return peek_settings(self._settings_file() or "")

    def folder_is_implied(self) -> bool:
        """With no register set, the folder's records are the register."""
        is_set = self.command_options.get("register") or "register" in self.settings()
        return "register" in self.pack.uses and not is_set and not self.is_visitor

    def _implied_settings(self) -> dict[str, Any]:
        """Once they are written down, a command that is run in the folder gives the page's verdicts."""
        implied: dict[str, Any] = {}
        if not self._folders_settings() and self.pack.name != INSTALLED.default:
            implied["pack"] = self.pack.name
        if self.folder_is_implied():
            implied["register"] = [self.writer.as_setting(self.folder.root)]
        return implied

    def settings_register(self) -> list[str]:
        """The register's sources that the page can change."""
        if self.folder_is_implied():
            return [str(self.folder.root)]
        named = self.settings().get("register", [])
        sources = named if isinstance(named, list) else [named]
        return [beside(str(self.writer.settings_file.parent), str(source)) for source in sources]

    def drafts_folder(self) -> Path | None:
        named = self.settings().get("drafts")
        path = beside(str(self.writer.settings_file.parent), named) if isinstance(named, str) else None
        is_below = path and self.writer.settings_file.parent in Path(path).parents
        return Path(path) if path and is_below and self.folder.contains(path) else None

    def is_draft(self, path: Path) -> bool:
        return path.parent == self.drafts_folder() and has_a_records_name(path.name)

    def draft_paths(self) -> list[Path]:
        """The latest first."""
        folder = self.drafts_folder()
        paths = folder.iterdir() if folder and folder.is_dir() else ()
        files = [path for path in paths if has_a_records_name(path.name) and self.folder.contains(str(path))]
        return sorted(filter(Path.is_file, files), key=lambda path: -path.stat().st_mtime_ns)

    def is_registered(self, path: Path, page_request: PageRequest) -> bool:
        sources = self.configuration(page_request).options.register
        return any(path.is_relative_to(os.path.abspath(source)) for source in sources)

    def is_of_register(self, page_request: PageRequest) -> bool:
        """Whether the draft comes from one of the register's files."""
        name = page_request.draft.file
        return is_in_folder(name) and self.is_registered(Path(self.folder.path(name)), page_request)

    def _settings_file(self) -> str | None:
        return None if self.is_visitor else self._folders_settings()

    def _folders_settings(self) -> str | None:
        if named := self.command_options.get("config"):
            return str(named)
        path = self.folder.path(FILE_NAME)
        return path if os.path.isfile(path) else None

    def _supplied_options(self, page_request: PageRequest) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for name, supplied in page_request.supplied.items():
            if name not in self.supplies:
                raise ComplianceError(NO_USE.fill(pack=self.pack.name, name=name))
            files = [self.folder.path(file) for file in supplied.files]
            kind = self.option_kinds[name]
            if kind == "paths":
                values[name] = [*self.command_options.get(name, ()), *files]
            elif kind == "flag":
                values[name] = supplied.value is True
            elif files and "path" in kind:
                values[name] = files[-1]
            elif supplied.value and kind == "text":
                values[name] = str(supplied.value)
            elif supplied.value and kind == "number or path":  # typed text is never taken for a path
                supply = self.supplies[name]
                values[name] = typed_number(str(supplied.value).removesuffix(supply.unit), supply.title)
        return values

    def _option_files(self, configuration: Configuration) -> list[str]:
        """Every file or folder that the options name."""
        options = configuration.options
        own = [value for name, value in options.pack_options.items() if "path" in self.option_kinds[name]]
        return [path for path in (*options.register, options.rules, *own) if isinstance(path, str)]

    def configuration(self, page_request: PageRequest, **changes: Any) -> Configuration:
        """The options as they stand now: the command line's, the settings' and the page's."""
        chosen = {"config": self._settings_file(), "pack": self.pack.name, "lang": page_request.lang}
        options: dict[str, Any] = {"all": False} | changes | chosen | self._supplied_options(page_request)
        if self.folder_is_implied() and not page_request.leaves_folder_out:
            options["register"] = [str(self.folder.root), *options.get("register", ())]
        configuration = self._checker.configuration(**options)
        if page_request is not self._guarded:  # once for each request, since it walks the whole register
            self._refuse_outside_files(configuration, page_request)
            self._guarded = page_request
        return configuration

    def _allowed_anywhere(self, page_request: PageRequest) -> list[Any]:
        """The files that need not be in the folder: those dropped, and those that the command line leads to."""
        allowed = [*self.command_options.get("register", ()), *self.command_options.values()]
        for supplied in page_request.supplied.values():
            allowed += [self.folder.path(file) for file in supplied.files if file.startswith(DROPPED)]
        if self.command_options.get("config"):
            allowed += self._option_files(self._checker.configuration())
        return allowed

    def _refuse_outside_files(self, configuration: Configuration, page_request: PageRequest) -> None:
        """Neither the folder's settings nor its links may lead out of it. `Folder.path` raises for one that does."""
        allowed = self._allowed_anywhere(page_request)
        for path in self._option_files(configuration):
            if path not in allowed:
                for stamp in stamps([self.folder.path(path)], configuration.options.drafts):
                    if stamp.is_link:
                        self.folder.path(stamp.path)

    def _state(self, page_request: PageRequest, *more_files: str) -> tuple[list[Stamp], datetime.date]:
        configuration = self.configuration(page_request)
        files = [*self._option_files(configuration), self._settings_file() or "", *more_files]
        return stamps(files, configuration.options.drafts), configuration.options.as_of

    def version(self, page_request: PageRequest) -> str:
        """A stamp that changes whenever the same draft could get another verdict."""
        try:
            opened = self.folder.path(page_request.opened) if is_in_folder(page_request.opened) else ""
            state = repr(self._state(page_request, opened))
        except ComplianceError as error:
            state = str(error)
        return sha256(state.encode(errors="replace")).hexdigest()[:16]

    def remember(self, name: object, page_request: PageRequest, work_out: Callable[[], T]) -> T:
        """An answer that depends on no draft, kept for as long as the files and the options stay as they are."""
        file_stamps, as_of = self._state(page_request)
        key = file_stamps, as_of, page_request.lang, page_request.supplied, page_request.leaves_folder_out
        if name not in self._remembered or self._remembered[name][0] != key:
            is_settled = all(stamp.is_settled for stamp in file_stamps)
            if len(self._remembered) > MOST_REMEMBERED:
                self._remembered.clear()
            self._remembered[name] = key if is_settled else None, work_out()
        return self._remembered[name][1]

    def inputs(self, page_request: PageRequest, document: Document | None = None) -> Inputs:
        return self._checker.inputs(document, self.configuration(page_request))

    def read(self, name: str, page_request: PageRequest) -> Document:
        pack, options, _ = self.configuration(page_request)
        return reader_for(pack, options).read(self.folder.path(name))

    def tidied(self, document: Document, page_request: PageRequest) -> list[Any]:
        date_order = self.configuration(page_request).options.date_order
        return [editable(record, self.pack.schema.shape, date_order) for record in document.records]

    @property
    def answer_fields(self) -> Sequence[str]:
        return self.workbench.desk.answer_fields if self.workbench.desk else ()

    def marks_of(self, records: list[Any]) -> list[str]:
        """For `Draft.as_opened`, from tidied records."""

        def substance(record: Any) -> Any:
            if not isinstance(record, dict):
                return record
            return {key: value for key, value in record.items() if key not in self.answer_fields}

        return [digest_of_records([substance(record)])[:10] for record in records]

    def changed_since_opened(self, page_request: PageRequest) -> list[int]:
        """The indexes of the records that no longer say what the draft's file said."""
        draft = page_request.draft
        if not draft.file:
            return []
        marks = self.marks_of(self.tidied(document_in_memory("draft", draft.records), page_request))
        return [index for index, mark in enumerate(marks) if mark not in draft.as_opened[index : index + 1]]

    def contents_of(self, name: str, page_request: PageRequest) -> tuple[str, int]:
        """The digest of a file's records, and how many of its parts could not be read."""
        key = name, digest_of(self.folder.path(name))
        if self._last_read[0] != key:
            document = self.read(name, page_request)
            self._last_read = key, (digest_of_records(self.tidied(document, page_request)), len(document.problems))
        return self._last_read[1]

    def has_changed(self, draft: Draft, page_request: PageRequest) -> bool:
        """Whether the draft's file no longer has the records that it had when opened. A comment is no change."""
        if not is_in_folder(draft.file) or digest_of(self.folder.path(draft.file)) == draft.digest:
            return False
        digest, problems = self.contents_of(draft.file, page_request)
        return digest != draft.digest or problems > sum(unread.weight == "problems" for unread in draft.unread)

    def document(self, draft: Draft, page_request: PageRequest) -> Document:
        is_of_file = is_in_folder(draft.file)
        dropped_name = (draft.file or draft.saved_as).rpartition("/")[2] or UNNAMED.say(page_request.lang)
        name = self.folder.path(draft.file) if is_of_file else dropped_name
        document = document_in_memory(name, draft.records)
        document.is_of_file = is_of_file
        document.assumptions = list(draft.assumptions)
        if self.has_changed(draft, page_request):  # the draft takes the file's place, and so could hide a new record
            document.problems.append(ComplianceError(_CHANGED, Place(name)))
        for unread in draft.unread:
            place = Place(name, unread.line, unread.column, unread.sheet)
            getattr(document, unread.weight).append(ComplianceError(unread.text, place))
        return document

    def check_draft(self, page_request: PageRequest, job: Job, *, passes: bool = False) -> Judgement:
        """With `passes`, the findings include the rules that passed."""
        document = self.document(page_request.draft, page_request)
        configuration = self.configuration(page_request, all=passes)
        pack, options, _ = configuration
        inputs = self._checker.inputs(document, configuration)
        # The first page lists the folder's other files once, so that they do not stand among each record's findings.
        inputs.register.notes = [note for note in inputs.register.notes if note.text not in PASSED_OVER]
        if document.is_of_file:  # what could not be read in its own file is told once, with the draft
            told = {error.text for error in document.problems}
            own = [e for e in inputs.register.problems if e.place and e.place.file == document.file and e.text in told]
            inputs.register.problems = [error for error in inputs.register.problems if error not in own]
        judgement = judge(pack, prepare(pack, options, inputs), inputs, job.progress, keep_passes=True)
        judgement.context.pause = job.pause
        return judgement

    def audit(self, page_request: PageRequest, job: Job) -> Judgement:
        return self._checker.check_document(None, self.configuration(page_request, each=False), job.progress)


def typed_number(typed: str, title: Text) -> float:
    try:
        value = float(typed.replace(",", "."))
    except ValueError:
        value = float("nan")
    if not abs(value) < 1e15:  # also true of NaN
        raise ComplianceError(_NOT_A_NUMBER.fill(title=title))
    return value


def shown_index(judgement: Judgement, draft: Draft) -> int | None:
    """The index of the record on show among the report's records. In a draft, the nth record is on line n."""
    lines = [record.line for record in judgement.report.records]
    return lines.index(draft.index + 1) if draft.index + 1 in lines else None


def shown_subject(judgement: Judgement, draft: Draft) -> Subject | None:
    index = shown_index(judgement, draft)
    return None if index is None else judgement.subjects[index]


def complete_subject(judgement: Judgement, draft: Draft) -> Subject:
    """The subject on show, if all the input was read. A form or suggestion from part of it could be a false pass."""
    subject = shown_subject(judgement, draft)
    if subject is None or judgement.report.exit_code == 2 or None in judgement.subjects:
        raise ComplianceError(_INCOMPLETE)
    return subject
