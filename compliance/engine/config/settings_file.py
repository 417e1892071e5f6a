"""compliance.toml: the register, default options and waivers. Its paths are relative to its own folder."""

import os
import re
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any, get_args

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, quoted
from compliance.engine.config.options import PackOption, Waiver
from compliance.engine.config.settings_schema import Settings, TomlTable, WaiverTable, settings_with
from compliance.inputs.document import duplicate_key
from compliance.inputs.formats.decoding import read_text

_UNKNOWN = Text("{key} is not a known setting here.", "{key} no es un ajuste conocido aquí.")
_WRONG = Text("{key} must be {expected}, not {value}.", "{key} debe ser {expected}, no {value}.")
_LACKING = Text("This waiver needs: {keys}.", "Esta dispensa necesita: {keys}.")


def read_config(
    file: str, pack_options: Callable[[str | None, set[str]], Sequence[PackOption]], report_formats: Sequence[str]
) -> dict[str, Any]:
    """The settings under the names of `Options` or of a pack's options, and `format`.

    `pack_options` is given the pack that the file names, and the keys that are not the engine's.
    """
    import tomllib

    text = read_text(file)
    # tomllib's time and memory grow with the square of a dotted key's parts.
    if deep := re.search(r"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){32}""", text):
        why = Text("This key has too many dots to be a setting.", "Esta clave tiene demasiados puntos para un ajuste.")
        raise ComplianceError(why, Place(file, text.count("\n", 0, deep.start()) + 1))
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        where = re.search(r"line (\d+), column (\d+)", str(error))
        why = Text(
            "This is not valid TOML: {why}. Write a Windows path with / or in single quotes.",
            "Esto no es TOML válido: {why}. Escriba las rutas de Windows con / o entre comillas simples.",
        )
        place = Place(file, int(where[1]), int(where[2])) if where else Place(file, text.count("\n") + 1)
        raise ComplianceError(why.fill(why=error), place) from None
    config = _Config(file, text.split("\n"))
    named_pack = data.get("pack") if isinstance(data.get("pack"), str) else None
    others = {key.replace("-", "_") for key in data} - set(_fields(Settings))
    settings = config.table(data, settings_with(pack_options(named_pack, others), report_formats), 1)
    starts = [n for n, line in enumerate(config.lines, 1) if re.match(r"\s*\[\[\s*waiver\s*\]\]", line)]
    tables = zip_longest(settings.pop("waiver", []), starts, fillvalue=1)
    settings["waivers"] = [config.waiver(table, line) for table, line in tables if isinstance(table, dict)]
    return settings


def _fields(model: type[TomlTable]) -> dict[str, FieldInfo]:
    return {name.rstrip("_"): field for name, field in model.model_fields.items()}


def _expected(field: FieldInfo) -> Text | str:
    said = [note for note in field.metadata if isinstance(note, Text)]
    return said[-1] if said else " / ".join(get_args(field.annotation))


class _Config:
    def __init__(self, file: str, lines: list[str]) -> None:
        self.file, self.lines = file, lines

    def place(self, key: str, start: int) -> Place:
        pattern = re.compile(rf"[\s\[\"']*{re.escape(key)}\b")
        return Place(
            self.file, next((n for n, s in enumerate(self.lines, 1) if n >= start and pattern.match(s)), start)
        )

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
                lacking = ", ".join(name for name in _fields(model) if name in faults)
                raise ComplianceError(_LACKING.fill(keys=lacking), Place(self.file, start)) from None
            key = written[name]
            raise ComplianceError(_refusal(key, data[key], model), self.place(key, start)) from None
        return {name.rstrip("_"): getattr(table, name) for name in table.model_fields_set}

    def waiver(self, data: dict[str, Any], line: int) -> Waiver:
        values = self.table(data, WaiverTable, line)
        value, unit = values.pop("value", (None, None))
        return Waiver(**values, value=value, unit=unit, place=Place(self.file, line))


def _refusal(key: str, value: Any, model: type[TomlTable]) -> Text:
    fields = _fields(model)
    if field := fields.get(key.replace("-", "_")):
        return _WRONG.fill(key=key, expected=_expected(field), value=quoted(value))
    hint = did_you_mean(key, fields)
    return _UNKNOWN.fill(key=quoted(key)).then(hint if hint.en else Text.alike(f"({', '.join(fields)})"))
