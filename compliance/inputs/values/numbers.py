"""Numbers as people type them: leading zeros, decimal commas, grouped thousands, a unit after them."""

import math
import re
from collections.abc import Callable

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, fold
from compliance.base.units import UNITS
from compliance.inputs.values.dates import parse_hours
from compliance.inputs.values.shape import Shape

_PLAIN = re.compile(r"-?[0-9]{1,15}(\.([0-9]{1,2}|[0-9]{4,}))?")
_TYPED = re.compile(r"([-+]?[0-9.,][0-9.,' ]*?(?:[eE][-+]?[0-9]{1,3})?) ?([^\W\d].{0,20}|[°º%])?")
_TWO_WAYS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_NAMES_UNIT = re.compile(r"([^\W\d]|[°%])\W*$")

# By its folded spelling, each unit's dimension and scale.
_TYPED_UNITS = {fold(name) or name: (unit.dimension, unit.scale) for name, unit in UNITS.items() if name}
_TYPED_UNITS |= dict.fromkeys(("o", "grados", "degrees"), ("angle", 1))
_TYPED_UNITS |= dict.fromkeys(("mv m a 1 km", "mv m at 1 km", "mv m 1 km"), ("field", 1e3))
_TYPED_UNITS |= dict.fromkeys(("metros", "metres", "meters"), ("length", 1))
_TYPED_UNITS |= dict.fromkeys(("kilometros", "kilometres", "kilometers"), ("length", 1000))
_TYPED_UNITS |= dict.fromkeys(("mi", "millas", "miles"), ("length", 1609.344))
_TYPED_UNITS |= dict.fromkeys(("watt", "watts", "vatios"), ("power", 1))
_TYPED_UNITS |= {"v m": ("field", 1e6), "ohms": ("resistance", 1)}

NOT_A_NUMBER = Text("it is not a number.", "no es un número.")


def parse_number(
    text: str, shape: Shape, decimal_marks: Callable[[], set[str]], pads_decimals: Callable[[], bool] = bool
) -> float:
    """A number in its field's unit.

    `decimal_marks` and `pads_decimals` tell how the file writes its other numbers. They are called only if needed.
    """
    if _PLAIN.fullmatch(text):
        return float(text)
    if len(text) >= 60:
        raise ComplianceError(NOT_A_NUMBER)
    if shape.unit == "h" and ":" in text:
        return parse_hours(text)
    match = _TYPED.fullmatch(text.replace("−", "-").replace("–", "-").replace("’", "'"))
    if not match:
        raise ComplianceError(NOT_A_NUMBER)
    digits = match[1].strip()
    scale = _scale(match[2], shape.unit)
    if two_ways := _TWO_WAYS.fullmatch(digits):
        return _decimal_or_thousands(digits, two_ways[1], scale, shape, decimal_marks(), pads_decimals)
    if grouped := _GROUPED.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise ComplianceError(NOT_A_NUMBER) from None
    if not math.isfinite(number * scale):
        raise ComplianceError(NOT_A_NUMBER)
    return _scaled(number, scale)


def is_unit(text: str) -> bool:
    return len(text) < 30 and (text.strip("()[] ") in ("°", "º", "%") or fold(text) in _TYPED_UNITS)


def converts(typed: str, symbol: str) -> bool:
    """Whether a number in a typed unit can be given in a field's unit."""
    return bool(symbol) and typed in _TYPED_UNITS and _TYPED_UNITS[typed][0] == UNITS[symbol].dimension


def with_headed_unit(cell: object, typed: str, symbol: str) -> object:
    """A cell under a heading that names another unit than its field's. A unit in the cell itself prevails."""
    if isinstance(cell, str):
        return f"{cell} {typed}" if not _NAMES_UNIT.search(cell) else cell
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return _scaled(cell, _scale(typed, symbol))
    return cell


def _scaled(number: float, scale: float) -> float:
    return number if scale == 1 else float(f"{number * scale:.15g}")


def _scale(typed: str | None, symbol: str) -> float:
    """The factor from a typed unit to a field's unit."""
    if typed is None:
        return 1
    dimension, scale = _TYPED_UNITS.get(fold(typed) or typed, (None, 1))
    if dimension is None or not symbol:
        raise ComplianceError(NOT_A_NUMBER)
    if dimension != UNITS[symbol].dimension:
        text = Text("this field is in {unit}, not in {typed}.", "este campo va en {unit}, no en {typed}.")
        raise ComplianceError(text.fill(unit=symbol, typed=typed))
    return scale / UNITS[symbol].scale


def _decimal_or_thousands(
    digits: str, mark: str, scale: float, shape: Shape, marks: set[str], pads_decimals: Callable[[], bool]
) -> float:
    """Whether the mark in `1,620` or `117.253` is decimal: the field's range may tell, or the file's other numbers."""
    thousands = int(digits.replace(mark, ""))
    as_decimal = _scaled(thousands / 1000, scale)
    as_thousands = _scaled(float(thousands), scale)
    if shape.admits(as_decimal) != shape.admits(as_thousands):
        return as_decimal if shape.admits(as_decimal) else as_thousands
    if shape.kind == "integer":  # nobody gives a count three decimals, unless every number has them
        return as_decimal if marks == {mark} and pads_decimals() else as_thousands
    if marks == {mark} or (mark == "." and not marks):
        return as_decimal
    if marks == {"."}:
        return as_thousands
    text = Text(
        "it could mean {small:g} or {large}. Write {large}, or add a fourth decimal: {digits}0.",
        "puede significar {small:g} o {large}. Escriba {large} o añada un cuarto decimal: {digits}0.",
    )
    raise ComplianceError(text.fill(small=thousands / 1000, large=thousands, digits=digits))
