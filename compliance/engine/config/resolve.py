"""From what a user gave, and their settings, to a pack and the options of a run."""

import datetime
import os
from collections.abc import Iterable
from dataclasses import fields
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.config.options import Options, PackOption
from compliance.engine.pack_api.pack import NO_USE, Catalogue, Pack

PathLike = str | os.PathLike[str]
FileOrFiles = PathLike | Iterable[PathLike]

_CHOICES = {"lang": ("en", "es"), "fail_on": ("error", "warning"), "date_order": ("dmy", "mdy")}
_ENGINE_OPTIONS = {field.name for field in fields(Options)}

_NOT_A_CHOICE = Text("{name} must be one of {choices}, not {value}.", "{name} debe ser uno de {choices}, no {value}.")
_NOT_A_DATE = Text(
    "as_of must be a date such as 2027-03-25, not {value}.", "as_of debe ser una fecha como 2027-03-25, no {value}."
)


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
        if keys <= {option.name for option in options}:
            return options
        for name in catalogue.names():
            options = [*catalogue.find(name).options, *options]
            if keys <= {option.name for option in options}:
                break
        return options

    from compliance.engine.config.settings_file import read_config

    return read_config(os.fspath(config), pack_options, catalogue.report_formats)


def _with_path_as_text(value: Any) -> Any:
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _as_date(value: Any) -> datetime.date:
    try:
        return datetime.date.fromisoformat(str(value)[:10])
    except ValueError:
        raise ComplianceError(_NOT_A_DATE.fill(value=repr(value))) from None


def resolve_configuration(
    catalogue: Catalogue, config: PathLike | None = None, register: FileOrFiles = (), **given: Any
) -> Configuration:
    """An option that is given overrides the settings, except that registers add up.

    What the pack cannot use is refused if it is given, and passed over if it is only in the settings.
    """
    given = {name: _with_path_as_text(value) for name, value in given.items() if value is not None}
    settings = _settings(config, catalogue, given.get("pack")) if config else {}
    values: dict[str, Any] = {"pack": catalogue.default} | settings | given
    pack = catalogue.find(values["pack"])
    pack_options = {option.name: values.get(option.name) for option in pack.options}
    for name, value in given.items():
        if name not in _ENGINE_OPTIONS and name not in pack_options and value is not False:
            raise ComplianceError(NO_USE.fill(pack=pack.name, name=name))
    for name, choices in _CHOICES.items():
        if name in values and values[name] not in choices:
            raise ComplianceError(_NOT_A_CHOICE.fill(name=name, choices=", ".join(choices), value=repr(values[name])))
    if "as_of" in values:
        values["as_of"] = _as_date(values["as_of"])
    register_in_settings = settings.get("register", ()) if "register" in pack.uses else ()
    values["register"] = [*register_in_settings, *as_list(register)]
    if "stated_for" in settings:
        from compliance.engine.config.statements import still_holds

        if not still_holds(settings["stated_for"], register_in_settings, values["register"]):
            pack_options |= {option.name: given.get(option.name) for option in pack.options if option.is_about_register}
    engine_options = {name: value for name, value in values.items() if name in _ENGINE_OPTIONS}
    options = Options(**engine_options, pack_options=pack_options)
    return Configuration(pack, options, settings.get("format"))
