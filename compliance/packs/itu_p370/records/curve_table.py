"""The user's table of curves, from CSV."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import get_args

import numpy as np

from compliance.base.text import printable, quoted
from compliance.extension import ComplianceError, Place, Text
from compliance.inputs.formats.decoding import decode, read_bytes
from compliance.radio.vhf_curves import HEIGHTS_M, Band, Curves, PathZone, Tabulated

COLUMNS = ["band", "zone", "time_percent", "distance_km", *(f"h{height_m:g}" for height_m in HEIGHTS_M)]

_WORDS = {"band": get_args(Band), "zone": (*get_args(PathZone), "sea"), "time_percent": ("1", "5", "10", "50")}
_DISTANCES_KM = (0.001, 5000)
_FIELDS_DBU = (-300, 200)

_HEADINGS = Text(
    "A table of curves is CSV with the headings {columns}, and rows under them.",
    "Una tabla de curvas es un CSV con los encabezados {columns} y filas debajo.",
).fill(columns=",".join(COLUMNS))
_WIDTH = Text("This row has {count} cells, and needs {wanted}.", "Esta fila tiene {count} celdas y necesita {wanted}.")
_WORD = Text("{key} must be one of {words}, not {value}.", "{key} debe ser uno de {words}, no {value}.")
_NUMBER = Text(
    "{key} must be a number from {low} to {high}, not {value}.",
    "{key} debe ser un número entre {low} y {high}, no {value}.",
)
_WHICH_SEA = Text(
    "The zone sea serves only at 50 % of the time. Write cold-sea or warm-sea.",
    "La zona sea solo vale para el 50 % del tiempo. Escriba cold-sea o warm-sea.",
)
_TWICE = Text("This curve already has a row for that distance.", "Esta curva ya tiene una fila para esa distancia.")


def _rows(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """Each row under the headings, with its line. Between semicolons a comma is the decimal mark."""
    separator = ";" if ";" in text.partition("\n")[0] else ","
    if separator == ";":
        text = text.replace(",", ".")
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
    except csv.Error:
        raise ComplianceError(_HEADINGS, Place(file, reader.line_num)) from None
    if len(rows) < 2 or rows[0][1] != COLUMNS:
        raise ComplianceError(_HEADINGS, Place(file))
    for line, cells in rows[1:]:
        if len(cells) != len(COLUMNS):
            raise ComplianceError(_WIDTH.fill(count=len(cells), wanted=len(COLUMNS)), Place(file, line))
        yield line, cells


def _check(key: str, cell: str, place: Place) -> None:
    if key in _WORDS:
        if cell not in _WORDS[key]:
            raise ComplianceError(_WORD.fill(key=key, words=", ".join(_WORDS[key]), value=quoted(cell)), place)
        return
    low, high = _DISTANCES_KM if key == "distance_km" else _FIELDS_DBU
    try:
        is_fit = low <= float(cell) <= high
    except ValueError:
        is_fit = False
    if not is_fit:
        raise ComplianceError(_NUMBER.fill(key=key, low=low, high=high, value=quoted(cell)), place)


def read_curves(file: str) -> tuple[str, Curves]:
    """The table's name with its hash, and its curves."""
    content = read_bytes(file)
    found: dict[tuple[str, str, float], dict[float, list[float]]] = defaultdict(dict)
    for line, cells in _rows(decode(content, file), file):
        for column, (key, cell) in enumerate(zip(COLUMNS, cells, strict=True), 1):
            _check(key, cell, Place(file, line, column))
        band, zone, time, distance, *fields = cells
        if zone == "sea" and time != "50":
            raise ComplianceError(_WHICH_SEA, Place(file, line, 2))
        zones_served = ("cold-sea", "warm-sea") if zone == "sea" else (zone,)
        for served in zones_served:
            curve = found[band, served, float(time)]
            if float(distance) in curve:
                raise ComplianceError(_TWICE, Place(file, line, 4))
            curve[float(distance)] = [float(field) for field in fields]
    curves = {
        key: Tabulated(np.array(sorted(rows)), np.array([rows[distance_km] for distance_km in sorted(rows)]))
        for key, rows in found.items()
    }
    return f"{printable(Path(file).name)} sha256:{sha256(content).hexdigest()[:16]}", curves
