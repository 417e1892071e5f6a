"""compliance.toml: the register, default options and waivers. Its paths are relative to its own folder."""

import os
import re
import tomllib
from collections.abc import Callable, Sequence
from typing import Any, get_args

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, quoted
from compliance.engine.config.options import PackOption, Waiver
from compliance.engine.config.settings_schema import Settings, TomlTable, WaiverTable, settings_with
from compliance.inputs.document import duplicate_key
from compliance.inputs.formats.decoding import read_text

_TEXT_OR_NO_BREAK_SPACE = re.compile(
    r""""{3}(?:[^"\\]|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]|\\.)*+"?"""
    r"""|'{3}(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+|([\xa0\u2007\u202f])""",
    re.DOTALL,
)
_TOO_MANY_DOTS = Text(
    "This key has too many dots to be a setting.", "Esta clave tiene demasiados puntos para un ajuste."
)
_NOT_TOML = Text(
    "This is not valid TOML: {why}. Write a Windows path with / or in single quotes.",
    "Esto no es TOML válido: {why}. Escriba las rutas de Windows con / o entre comillas simples.",
)
_UNKNOWN = Text("{key} is not a known setting here.", "{key} no es un ajuste conocido aquí.")
_WRONG = Text("{key} must be {expected}, not {value}.", "{key} debe ser {expected}, no {value}.")
_LACKING = Text("This waiver needs: {keys}.", "Esta dispensa necesita: {keys}.")


def _parse(text: str, file: str) -> dict[str, Any]:
    # Text that is pasted from a page has no-break spaces, which TOML takes only in strings and comments.
    text = _TEXT_OR_NO_BREAK_SPACE.sub(lambda found: " " if found[1] else found[0], text)
    # tomllib's time and memory grow with the square of a dotted key's parts.
    if deep := re.search(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){32}""", text):
        raise ComplianceError(_TOO_MANY_DOTS, Place(file, text.count("\n", 0, deep.start()) + 1))
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        where = re.search(r"line (\d+), column (\d+)", str(error))
        place = Place(file, int(where[1]), int(where[2])) if where else Place(file, text.count("\n") + 1)
        raise ComplianceError(_NOT_TOML.fill(why=error), place) from None


def peek_settings(file: str) -> dict[str, Any]:
    """The settings as they are written, unchecked. Empty if the file is missing or faulty."""
    if not os.path.isfile(file):  # a pipe can be read only once
        return {}
    try:
        return {key.replace("-", "_"): value for key, value in _parse(read_text(file), file).items()}
    except ComplianceError:
        return {}


def peek_setting(file: str, key: str) -> str | None:
    """None if it is not there as text."""
    value = peek_settings(file).get(key)
    return value if isinstance(value, str) else None


def read_config(
    file: str, pack_options: Callable[[str | None, set[str]], Sequence[PackOption]], report_formats: Sequence[str]
) -> dict[str, Any]:
    """The settings under the names of `Options` or of a pack's options, and `format`.

    `pack_options` is given the pack that the file names, and the keys that are not the engine's.
    """
    text = read_text(file)
    data = _parse(text, file)
    reader = _TableReader(file, text.split("\n"))
    named_pack = data.get("pack") if isinstance(data.get("pack"), str) else None
    other_keys = {key.replace("-", "_") for key in data} - set(fields_of(Settings))
    model = settings_with(tuple(pack_options(named_pack, other_keys)), tuple(report_formats))
    settings = reader.table(data, model, 1)
    settings["waivers"] = reader.waivers(settings.pop("waiver", []))
    return settings


def fields_of(model: type[TomlTable]) -> dict[str, FieldInfo]:
    return {name.rstrip("_"): field for name, field in model.model_fields.items()}


def expected_value(field: FieldInfo) -> Text | str:
    descriptions = [note for note in field.metadata if isinstance(note, Text)]
    return descriptions[-1] if descriptions else " / ".join(get_args(field.annotation))


class _TableReader:
    """Validates the file's tables. tomllib keeps no places, so a fault's line is looked for in the text."""

    def __init__(self, file: str, lines: list[str]) -> None:
        self.file = file
        self.lines = lines

    def place(self, key: str, start: int) -> Place:
        """The first line from `start` on that gives the key."""
        pattern = re.compile(rf"[\s\[\"']*{re.escape(key)}\b")
        for number, line in enumerate(self.lines[start - 1 :], start):
            if pattern.match(line):
                return Place(self.file, number)
        return Place(self.file, start)

    def table(self, data: dict[str, Any], model: type[TomlTable], start: int) -> dict[str, Any]:
        """The keys that a table gives, validated. `fail-on` and `fail_on` are one key."""
        written: dict[str, str] = {}
        for key in data:
            if written.setdefault(key.replace("-", "_"), key) != key:
                raise duplicate_key(key, self.place(key, start))
        try:
            given = {name: data[key] for name, key in written.items()}
            table = model.model_validate(given, context=os.path.dirname(self.file))
        except ValidationError as error:
            faults = {str(fault["loc"][0]) for fault in error.errors()}
            name = next((name for name in written if name in faults), None)
            if name is None:
                lacking = ", ".join(name for name in fields_of(model) if name in faults)
                raise ComplianceError(_LACKING.fill(keys=lacking), Place(self.file, start)) from None
            key = written[name]
            raise ComplianceError(_refusal(key, data[key], model), self.place(key, start)) from None
        return {name.rstrip("_"): getattr(table, name) for name in table.model_fields_set}

    def waivers(self, tables: list[dict[str, Any]]) -> list[Waiver]:
        """A waiver that is written inline has no heading, and is placed at line 1."""
        headings = (number for number, line in enumerate(self.lines, 1) if re.match(r"\s*\[\[\s*waiver\s*\]\]", line))
        return [self._waiver(table, next(headings, 1)) for table in tables]

    def _waiver(self, data: dict[str, Any], line: int) -> Waiver:
        values = self.table(data, WaiverTable, line)
        value, unit = values.pop("value", (None, None))
        return Waiver(**values, value=value, unit=unit, place=Place(self.file, line))


def _refusal(key: str, value: Any, model: type[TomlTable]) -> Text:
    fields = fields_of(model)
    if field := fields.get(key.replace("-", "_")):
        return _WRONG.fill(key=key, expected=expected_value(field), value=quoted(value))
    hint = did_you_mean(key, fields)
    return _UNKNOWN.fill(key=quoted(key)).then(hint if hint.en else Text.alike(f"({', '.join(fields)})"))
