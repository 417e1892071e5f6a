"""compliance.toml: the register, default options and waivers. Its paths are relative to its own folder."""

import datetime
import os
import re
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, quoted
from compliance.base.units import UNITS
from compliance.engine.options import Waiver
from compliance.reading.decoding import read_text

FILE_NAME = "compliance.toml"
FORMATS = ("text", "json", "sarif", "github", "junit", "csv", "html", "geojson")

_SETTINGS: dict[str, str | tuple[str, ...]] = {
    "pack": "text",
    "rules": "path",
    "register": "paths",
    "plan": "path",
    "conductivity": "ground",
    "as_of": "date",
    "lang": ("en", "es"),
    "format": FORMATS,
    "fail_on": ("error", "warning"),
    "date_order": ("dmy", "mdy"),
    "all": "flag",
    "each": "flag",
    "register_complete": "flag",
    "allow_undecided": "flag",
    "waiver": "tables",
}
_WAIVER: dict[str, str | tuple[str, ...]] = dict.fromkeys(("rule", "record", "other", "reason", "period"), "text")
_WAIVER |= {"file": "path", "expires": "date", "value": "quantity"}
_EXPECTED = {
    "text": Text("text in quotes", "texto entre comillas"),
    "path": Text("a path in quotes", "una ruta entre comillas"),
    "paths": Text("a path in quotes, or a list of them", "una ruta entre comillas o una lista de rutas"),
    "ground": Text("a number in mS/m, or the path of a map", "un número en mS/m o la ruta de un mapa"),
    "date": Text("a date such as 2027-03-25", "una fecha como 2027-03-25"),
    "flag": Text("true or false", "true o false"),
    "tables": Text("written as [[waiver]]", "escrito como [[waiver]]"),
    "quantity": Text('a number, or one with its unit such as "70.6 km"', 'un número, o con su unidad: "70.6 km"'),
}


def find_config() -> str | None:
    """The nearest compliance.toml in this folder or above it, without leaving the repository."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / FILE_NAME).is_file():
            return os.path.relpath(folder / FILE_NAME)
        if (folder / ".git").exists():
            break
    return None


def read_config(file: str) -> dict[str, Any]:
    """The settings under the names of `Options`, and `format`."""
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
    settings = config.table(data, _SETTINGS, 1)
    starts = [n for n, line in enumerate(config.lines, 1) if re.match(r"\s*\[\[\s*waiver\s*\]\]", line)]
    tables = settings.pop("waiver", [])
    settings["waivers"] = [
        config.waiver(table, line) for table, line in zip(tables, starts + [1] * len(tables), strict=False)
    ]
    return settings


class _Config:
    def __init__(self, file: str, lines: list[str]) -> None:
        self.file, self.lines = file, lines

    def place(self, key: str, start: int) -> Place:
        pattern = re.compile(rf"[\s\[\"']*{re.escape(key)}\b")
        return Place(
            self.file, next((n for n, s in enumerate(self.lines, 1) if n >= start and pattern.match(s)), start)
        )

    def table(self, data: dict[str, Any], allowed: dict[str, str | tuple[str, ...]], start: int) -> dict[str, Any]:
        result = {}
        for key, value in data.items():
            if (kind := allowed.get(name := key.replace("-", "_"))) is None:
                text = Text("{key} is not a known setting here.", "{key} no es un ajuste conocido aquí.")
                hint = did_you_mean(key, allowed)
                hint = hint if hint.en else Text(*[f"({', '.join(allowed)})"] * 2)
                raise ComplianceError(text.fill(key=quoted(key)).then(hint), self.place(key, start))
            if (converted := self.convert(value, kind)) is None:
                expected = _EXPECTED[kind] if isinstance(kind, str) else " / ".join(kind)
                text = Text("{key} must be {expected}, not {value}.", "{key} debe ser {expected}, no {value}.")
                raise ComplianceError(
                    text.fill(key=key, expected=expected, value=quoted(value)), self.place(key, start)
                )
            result[name] = converted
        return result

    def convert(self, value: Any, kind: str | tuple[str, ...]) -> Any:
        is_number = type(value) in (int, float) and abs(value) < 1e15
        is_text = isinstance(value, str) and bool(value.strip())
        match kind:
            case "ground" if is_number or (is_text and re.fullmatch(r"[0-9]+(\.[0-9]+)?", value)):
                return float(value)
            case "path" | "ground" if is_text:
                return os.path.normpath(os.path.join(os.path.dirname(self.file), value))
            case "paths":
                paths = [self.convert(path, "path") for path in (value if isinstance(value, list) else [value])]
                return paths if all(paths) else None
            case "date":
                try:
                    return datetime.date.fromisoformat(str(value))
                except ValueError:
                    return None
            case "quantity" if is_number:
                return float(value), None
            case "quantity" if is_text and (match := re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?) ?(\S*)", value)):
                return (float(match[1]), UNITS[match[2]].symbol or None) if match[2] in UNITS else None
            case "tables" if isinstance(value, list) and all(isinstance(table, dict) for table in value):
                return value
        fits = is_text if kind == "text" else isinstance(value, bool) if kind == "flag" else False
        return value if fits or (isinstance(kind, tuple) and value in kind) else None

    def waiver(self, data: dict[str, Any], line: int) -> Waiver:
        values = self.table(data, _WAIVER, line)
        if missing := [key for key in ("rule", "record", "reason") if key not in values]:
            text = Text("This waiver needs: {keys}.", "Esta dispensa necesita: {keys}.")
            raise ComplianceError(text.fill(keys=", ".join(missing)), Place(self.file, line))
        value, unit = values.pop("value", (None, None))
        return Waiver(**values, value=value, unit=unit, place=Place(self.file, line))
