"""From what a user gave, and their settings, to a pack and the options of a run."""

import datetime
import os
from collections.abc import Iterable
from dataclasses import fields
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError
from compliance.engine.config.options import Options, PackOption
from compliance.engine.pack_api.pack import NO_USE, Catalogue, Pack

PathLike = str | os.PathLike[str]
FileOrFiles = PathLike | Iterable[PathLike]

_CHOICES = {"lang": ("en", "es"), "fail_on": ("error", "warning"), "date_order": ("dmy", "mdy")}
_OWN = {field.name for field in fields(Options)}


class Configuration(NamedTuple):
    pack: Pack
    options: Options
    format: str | None
    """The report format that the settings name."""


def as_list(paths: FileOrFiles) -> list[str]:
    return [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


def _settings(config: PathLike, catalogue: Catalogue, asked: str | None) -> dict[str, Any]:
    def pack_options(named: str | None, keys: set[str]) -> list[PackOption]:
        """One settings file may serve several packs. The others are loaded only for a key that this one lacks."""
        options = list(catalogue.find(asked or named or catalogue.default).options)
        for name in catalogue.names():
            if keys <= {option.name for option in options}:
                break
            options = [*catalogue.find(name).options, *options]
        return options

    from compliance.engine.config.settings_file import read_config

    return read_config(os.fspath(config), pack_options, catalogue.report_formats)


def resolve_configuration(
    catalogue: Catalogue, config: PathLike | None = None, register: FileOrFiles = (), **given: Any
) -> Configuration:
    """A settings file's options under those given. Registers add up.

    What the pack cannot use is refused if it is given, and passed over if it is only in the settings.
    """
    given = {k: os.fspath(v) if isinstance(v, os.PathLike) else v for k, v in given.items() if v is not None}
    settings = _settings(config, catalogue, given.get("pack")) if config else {}
    values: dict[str, Any] = {"pack": catalogue.default} | settings | given
    pack = catalogue.find(values["pack"])
    own = {option.name: values.get(option.name) for option in pack.options}
    for name in (name for name in given if name not in _OWN and name not in own and given[name] is not False):
        raise ComplianceError(NO_USE.fill(pack=pack.name, name=name))
    for name, choices in _CHOICES.items():
        if values.get(name, choices[0]) not in choices:
            raise ComplianceError(f"{name} must be one of {', '.join(choices)}, not {values[name]!r}.")
    if "as_of" in values:
        try:
            values["as_of"] = datetime.date.fromisoformat(str(values["as_of"])[:10])
        except ValueError:
            raise ComplianceError(f"as_of must be a date such as 2027-03-25, not {values['as_of']!r}.") from None
    values["register"] = [*(settings.get("register", ()) if "register" in pack.uses else ()), *as_list(register)]
    options = Options(**{name: value for name, value in values.items() if name in _OWN}, pack_options=own)
    return Configuration(pack, options, settings.get("format"))
