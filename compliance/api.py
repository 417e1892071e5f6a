"""`compliance.check` and `compliance.audit`."""

import datetime
import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Literal

from compliance.base.errors import ComplianceError
from compliance.engine.config import read_config
from compliance.engine.judging import judge_paths
from compliance.engine.options import PACK_OPTIONS, Options
from compliance.engine.report import Report
from compliance.packs import find_pack

_Path = str | os.PathLike[str]
_Paths = _Path | Iterable[_Path]
_CHOICES = {"lang": ("en", "es"), "fail_on": ("error", "warning"), "date_order": ("dmy", "mdy")}


def _listed(paths: _Paths) -> list[str]:
    return [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


def options_from(config: _Path | None, register: _Paths = (), **given: Any) -> tuple[Options, str | None]:
    """A settings file's options under those given, and the report format that it names. Registers add up."""
    settings = read_config(os.fspath(config)) if config else {}
    named_format = settings.pop("format", None)
    # One settings file may serve several packs. What the chosen pack cannot use is refused only if it is asked for.
    uses = find_pack(given.get("pack") or settings.get("pack", Options.pack)).uses
    settings = {name: value for name, value in settings.items() if name in uses or name not in PACK_OPTIONS}
    settings |= {k: os.fspath(v) if isinstance(v, os.PathLike) else v for k, v in given.items() if v is not None}
    for name, choices in _CHOICES.items():
        if settings.get(name, choices[0]) not in choices:
            raise ComplianceError(f"{name} must be one of {', '.join(choices)}, not {settings[name]!r}.")
    if "as_of" in settings:
        try:
            settings["as_of"] = datetime.date.fromisoformat(str(settings["as_of"])[:10])
        except ValueError:
            raise ComplianceError(f"as_of must be a date such as 2027-03-25, not {settings['as_of']!r}.") from None
    options = Options(**settings)
    return replace(options, register=[*options.register, *_listed(register)]), named_format


def check(
    paths: _Paths,
    *,
    register: _Paths = (),
    register_complete: bool | None = None,
    each: bool | None = None,
    as_of: datetime.date | str | None = None,
    conductivity: float | _Path | None = None,
    pack: str | None = None,
    rules: _Path | None = None,
    all: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: _Path | None = None,
) -> Report:
    """Judge the records in some files or folders. The arguments are the options of `compliance check`.

    A settings file is read only if `config` names one. A record file that cannot be read is a finding;
    unusable rules, settings, maps or options raise `ComplianceError`.
    """
    given = {name: value for name, value in locals().items() if name != "paths"}
    options, _ = options_from(**given)
    return judge_paths(find_pack(options.pack), options, _listed(paths)).report


def audit(
    *,
    plan: _Path | None = None,
    register: _Paths = (),
    register_complete: bool | None = None,
    as_of: datetime.date | str | None = None,
    conductivity: float | _Path | None = None,
    pack: str | None = None,
    rules: _Path | None = None,
    all: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: _Path | None = None,
) -> Report:
    """Judge the Plan, and every notification in the register. The arguments are as for `check`."""
    options, _ = options_from(**locals(), each=False)
    return judge_paths(find_pack(options.pack), options, None).report
