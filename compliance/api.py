"""The public door for programs. docs/development/python-api.md describes it."""

import datetime
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pkgutil import resolve_name
from typing import Any, Literal

from compliance.base.errors import ComplianceError
from compliance.engine.config.resolve import Configuration, FileOrFiles, PathLike, as_list, resolve_configuration
from compliance.engine.loading import Inputs, Progress, silently
from compliance.engine.pack_api.pack import NO_USE
from compliance.engine.register_cache import RegisterCache
from compliance.engine.report import Report
from compliance.engine.run import Judgement, judge, judge_paths, prepare
from compliance.inputs.document import Document
from compliance.inputs.in_memory import document_in_memory
from compliance.packs import INSTALLED


def check(
    paths: FileOrFiles,
    *,
    register: FileOrFiles = (),
    each: bool | None = None,
    as_of: datetime.date | str | None = None,
    pack: str | None = None,
    rules: PathLike | None = None,
    all: bool | None = None,
    margins: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: PathLike | None = None,
    **pack_options: Any,
) -> Report:
    """Judge the records in some files or folders. The arguments are the options of `compliance check`.

    A pack's own options, such as `conductivity`, go by their names too.
    A settings file is read only if `config` names one. A record file that cannot be read is a finding;
    unusable rules, settings, maps or options raise `ComplianceError`.
    """
    given = dict(locals())
    del given["paths"], given["pack_options"]
    configuration = resolve_configuration(INSTALLED, **given, **pack_options)
    return judge_paths(configuration.pack, configuration.options, as_list(paths)).report


def audit(
    *,
    register: FileOrFiles = (),
    history: bool | None = None,
    as_of: datetime.date | str | None = None,
    pack: str | None = None,
    rules: PathLike | None = None,
    all: bool | None = None,
    margins: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: PathLike | None = None,
    **pack_options: Any,
) -> Report:
    """Judge the Plan, and the notifications in the register that stand at `as_of`; with `history`, all of them.

    The other arguments are as for `check`.
    """
    given = dict(locals())
    del given["pack_options"]
    configuration = resolve_configuration(INSTALLED, **given, **pack_options, each=False)
    return judge_paths(configuration.pack, configuration.options, None).report


def status(*, register: FileOrFiles = (), country: str | None = None, **options: Any) -> dict[str, Any]:
    """The band on a date, and what is due, with the keys of `compliance status --format json`.

    The other keywords are those of `audit`. A register that cannot be read in full raises `ComplianceError`.
    """
    return _pack_function("status", register, options)(country=country)


def reply(
    path: PathLike,
    kind: Literal["acceptance", "objection", "reminder", "extension"],
    *,
    record: str | None = None,
    force: bool = False,
    templates: PathLike | None = None,
    register: FileOrFiles = (),
    **options: Any,
) -> dict[str, Any]:
    """The draft of a letter, with the keys of `compliance reply --format json`. Its `text` is the whole letter.

    The other keywords are those of `audit`. A letter that the verdict does not bear out raises `ComplianceError`.
    """
    asked = {"path": str(path), "kind": kind, "record": record, "force": force}
    return _pack_function("reply", register, options)(**asked, templates=templates and str(templates))


def openings(
    country: str, *, min_population: int | None = None, register: FileOrFiles = (), **options: Any
) -> dict[str, Any]:
    """Where a non-allotted station could go, with the keys of `compliance suggest openings --format json`.

    The other keywords are those of `audit`.
    """
    return _pack_function("openings", register, options)(country=country, min_population=min_population)


def _pack_function(name: str, register: FileOrFiles, given: dict[str, Any]) -> Callable[..., dict[str, Any]]:
    pack, options, _ = resolve_configuration(INSTALLED, register=register, **given, each=False)
    if name not in pack.functions:
        raise ComplianceError(NO_USE.fill(pack=pack.name, name=name))
    return partial(resolve_name(pack.functions[name]), pack, options)


class Checker:
    """Judges records that are held in memory. The keywords are those of `check`.

    It keeps the register loaded from one call to the next, and reads it again if its files change.
    Only one thread at a time may check, with this or any other checker.
    """

    def __init__(self, **options: Any) -> None:
        self._given: dict[str, Any] = options | {"register": as_list(options.get("register", ()))}
        self._register = RegisterCache()

    def check(self, records: Mapping[str, Any] | Iterable[Mapping[str, Any]], name: str = "records") -> Report:
        """One record or several, with the keys and spellings of a file. `name` stands for the file in findings."""
        return self.check_document(
            document_in_memory(name, [records] if isinstance(records, Mapping) else records)
        ).report

    def configuration(self, **changes: Any) -> Configuration:
        """Internal: the pack and the options, with the settings as they stand now."""
        return resolve_configuration(INSTALLED, **(self._given | changes))

    def inputs(self, document: Document | None, configuration: Configuration) -> Inputs:
        """Internal: the register, and a document beside it."""
        return self._register.inputs(configuration.pack, configuration.options, document)

    def check_document(
        self,
        document: Document | None,
        configuration: Configuration | None = None,
        progress: Progress = silently,
        *,
        keep_passes: bool = False,
    ) -> Judgement:
        """Internal: the report with all that stands behind it. With no document, the audit."""
        pack, options, _ = configuration or self.configuration()
        inputs = self._register.inputs(pack, options, document)
        context = prepare(pack, options, inputs, audit=document is None)
        return judge(pack, context, inputs, progress, keep_passes=keep_passes)
