"""Checking the page's draft through the API, with the options that the page has set and only the files it may read."""

import os
from collections.abc import Mapping
from hashlib import sha256
from typing import Any

from compliance.api import Checker
from compliance.base.errors import ComplianceError, Place
from compliance.base.stamps import stamps
from compliance.base.text import Text
from compliance.engine.config.resolve import Configuration
from compliance.engine.config.settings_location import FILE_NAME
from compliance.engine.context import Subject
from compliance.engine.pack_api.pack import NO_USE
from compliance.engine.pack_api.workbench import Supply, Workbench
from compliance.engine.run import Judgement
from compliance.inputs.document import Document
from compliance.inputs.in_memory import document_in_memory
from compliance.web.folder import DROPPED, Folder, digest_of
from compliance.web.requests import Draft, PageRequest
from compliance.web.scheduler import Job

_REGISTER = Supply("register", Text("Register", "Registro"), Text("Records already made.", "Registros ya hechos."))
_NOT_A_NUMBER = Text("{title}: type a number.", "{title}: escriba un número.")
_CHANGED = Text(
    "This file has changed since you opened it, and your draft does not have those changes. Open it again to see them.",
    "Este archivo cambió desde que lo abrió, y su borrador no tiene esos cambios. Ábralo de nuevo para verlos.",
)
_INCOMPLETE = Text(
    "First correct the fields that are marked, and whatever could not be read.",
    "Corrija primero los campos marcados y lo que no se pudo leer.",
)


def _is_in_folder(name: str) -> bool:
    return bool(name) and not name.startswith(DROPPED)


class Session:
    """One run of `compliance serve`: its folder, its pack and its options."""

    def __init__(self, folder: Folder, command_options: Mapping[str, Any]) -> None:
        """The files that `command_options` names may be anywhere, since the user typed them on the command line."""
        self.folder = folder
        self.command_options = command_options
        self._checker = Checker(**command_options)
        self.pack, self.first_options, _ = self._checker.configuration(config=self._settings_file())
        self.workbench = self.pack.workbench() if self.pack.workbench else Workbench()
        self.option_kinds: dict[str, str] = {"register": "paths"}
        self.option_kinds |= {option.name: option.kind for option in self.pack.options}
        self.supplies = {supply.option: supply for supply in self.workbench.supplies}
        if "register" in self.pack.uses:
            self.supplies.setdefault("register", _REGISTER)

    def _settings_file(self) -> str | None:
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
        options = {"all": False} | changes | chosen | self._supplied_options(page_request)
        configuration = self._checker.configuration(**options)
        self._refuse_outside_files(configuration, page_request)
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
                for stamp in stamps([self.folder.path(path)]):  # a folder has a stamp for each file in it
                    self.folder.path(stamp.path)

    def version(self, page_request: PageRequest) -> str:
        """A stamp that changes whenever the same draft could get another verdict."""
        try:
            configuration = self.configuration(page_request)
            opened = self.folder.path(page_request.opened) if _is_in_folder(page_request.opened) else ""
            files = [*self._option_files(configuration), self._settings_file() or "", opened]
            state = repr((stamps(files), configuration.options.as_of))
        except ComplianceError as error:
            state = str(error)
        return sha256(state.encode(errors="replace")).hexdigest()[:16]

    def has_changed(self, draft: Draft) -> bool:
        """Whether the draft's file is no longer as it was when opened."""
        return _is_in_folder(draft.file) and digest_of(self.folder.path(draft.file)) != draft.digest

    def document(self, draft: Draft) -> Document:
        is_of_file = _is_in_folder(draft.file)
        dropped_name = draft.file.rpartition("/")[2] or "draft"
        name = self.folder.path(draft.file) if is_of_file else dropped_name
        document = document_in_memory(name, draft.records)
        document.is_of_file = is_of_file
        document.assumptions = list(draft.assumptions)
        if self.has_changed(draft):  # if it took the file's place in the register, it could hide a new record
            document.is_of_file = False
            document.remarks.append(ComplianceError(_CHANGED, Place(name)))
        for unread in draft.unread:
            place = Place(name, unread.line, unread.column, unread.sheet)
            getattr(document, unread.weight).append(ComplianceError(unread.text, place))
        return document

    def check_draft(self, page_request: PageRequest, job: Job, *, passes: bool = False) -> Judgement:
        """With `passes`, the findings include the rules that passed."""
        document = self.document(page_request.draft)
        configuration = self.configuration(page_request, all=passes)
        judgement = self._checker.check_document(document, configuration, job.progress, keep_passes=True)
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
