"""What compliance.toml may hold. A path in it is relative to its own folder."""

import datetime
import os
import re
from functools import cache
from pathlib import PurePath
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, StrictBool, ValidationInfo, create_model

from compliance.base.text import Language, Text
from compliance.base.units import UNITS
from compliance.engine.config.options import PackOption, beside
from compliance.inputs.values.dates import DateOrder


def _words(value: Any) -> str:
    if not isinstance(value, str) or not value.strip():
        raise ValueError(value)
    return value


def _unescaped(value: Any) -> Any:
    """In double quotes TOML takes the backslash and n of a Windows path for a line break."""
    if isinstance(value, str) and re.search(r"[\x00-\x1f]", value):
        raise ValueError(value)
    return value


def _below(path: str) -> str:
    parts = PurePath(os.path.normpath(path)).parts
    if not parts or parts[0] == ".." or PurePath(path).anchor:
        raise ValueError(path)
    return path


def _folder(info: ValidationInfo) -> str:
    return str(info.context)


def _quantity(value: Any) -> tuple[float, str | None]:
    if type(value) in (int, float) and abs(value) < 1e15:
        return float(value), None
    match = re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?) ?(\S*)", _words(value))
    if not match or match[2] not in UNITS:
        raise ValueError(value)
    return float(match[1]), UNITS[match[2]].symbol or None


_BACKSLASHES = Text(
    "(write a Windows path with / or in single quotes)", "(escriba las rutas de Windows con / o entre comillas simples)"
)

# The Text on a type says what is expected of a value that it refuses.
Words = Annotated[str, BeforeValidator(_words), Text("text in quotes", "texto entre comillas")]
SettingsPath = Annotated[
    str,
    BeforeValidator(_words),
    BeforeValidator(_unescaped),
    AfterValidator(lambda path, info: beside(_folder(info), path)),
    Text("a path in quotes", "una ruta entre comillas").then(_BACKSLASHES),
]
SettingsPaths = Annotated[
    list[SettingsPath],
    BeforeValidator(lambda value: value if isinstance(value, list) else [value]),
    Text("a path in quotes, or a list of them", "una ruta entre comillas o una lista de rutas").then(_BACKSLASHES),
]
SubFolder = Annotated[
    str,
    AfterValidator(lambda path, info: beside(_folder(info), _below(path))),
    BeforeValidator(_words),
    BeforeValidator(_unescaped),
    Text("a folder below this file's, in quotes", "una subcarpeta de la de este archivo, entre comillas"),
]
Sources = Annotated[
    dict[str, str],
    AfterValidator(lambda marks, info: {beside(_folder(info), path): mark for path, mark in marks.items()}),
    Text("the register's sources, as the workbench writes them", "las fuentes del registro, como las escribe la mesa"),
]
Day = Annotated[
    datetime.date,
    BeforeValidator(lambda value: datetime.date.fromisoformat(str(value))),
    Text("a date such as 2027-03-25", "una fecha como 2027-03-25"),
]
Flag = Annotated[StrictBool, Text("true or false", "true o false")]
WaivedValue = Annotated[
    tuple[float, str | None],
    BeforeValidator(_quantity),
    Text('a number, or one with its unit such as "70.6 km"', 'un número, o con su unidad: "70.6 km"'),
]
UNSET: Any = None
"""The default of a key that may be left out. Only the keys that were given are ever read."""


class TomlTable(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class WaiverTable(TomlTable):
    rule: Words
    record: Words
    reason: Words
    other: Words = UNSET
    period: Words = UNSET
    file: SettingsPath = UNSET
    expires: Day = UNSET
    value: WaivedValue = UNSET


class Settings(TomlTable):
    pack: Words = UNSET
    rules: SettingsPath = UNSET
    register_: SettingsPaths = UNSET
    stated_for: Sources = UNSET
    drafts: SubFolder = UNSET
    as_of: Day = UNSET
    lang: Language = UNSET
    format: str = UNSET
    """`settings_with` narrows it to the report formats."""
    fail_on: Literal["error", "warning"] = UNSET
    date_order: DateOrder = UNSET
    all: Flag = UNSET
    each: Flag = UNSET
    history: Flag = UNSET
    allow_undecided: Flag = UNSET
    waiver: Annotated[list[dict[str, Any]], Text("written as [[waiver]]", "escrito como [[waiver]]")] = UNSET

    # pydantic's models have a `register` of their own.
    model_config = ConfigDict(alias_generator=lambda name: name.rstrip("_"))


MEANINGS = {
    "register": Text(
        "The files and folders of the register. Those given with `--register` are added to them.",
        "Los archivos y las carpetas del registro. Se les suman los indicados con `--register`.",
    ),
    "stated_for": Text(
        "The register's sources when it was stated to be complete. If they change, the statement lapses.",
        "Las fuentes del registro cuando se declaró completo. Si cambian, la declaración deja de valer.",
    ),
    "drafts": Text(
        "The workbench's drafts, which are passed over when a folder above them is read.",
        "Los borradores de la mesa de trabajo, que se omiten al leer una carpeta que los contiene.",
    ),
    "waiver": Text(
        "An exception that the administrations have agreed.", "Una excepción que acordaron las administraciones."
    ),
}
"""Of the keys that no option's help describes."""


@cache
def settings_with(options: tuple[PackOption, ...], report_formats: tuple[str, ...]) -> type[Settings]:
    """The settings, with some packs' own options and the choices for `format`."""

    def field(option: PackOption) -> tuple[Any, Any]:
        convert = BeforeValidator(lambda value, info: option.typed(value, _folder(info)))
        if "path" in option.kind:
            return Annotated[Any, convert, BeforeValidator(_unescaped), option.expected.then(_BACKSLASHES)], UNSET
        return Annotated[Any, convert, option.expected], UNSET

    fields: dict[str, Any] = {option.name: field(option) for option in options}
    fields["format"] = (Literal[*report_formats], UNSET)
    return create_model("Settings", __base__=Settings, **fields)
