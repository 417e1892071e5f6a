"""From what was typed to the plain values that the schema describes."""

import math
import re
import unicodedata
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, fold, quoted
from compliance.inputs.document import FieldPath, RawRecord, canonical
from compliance.inputs.values.coordinates import is_bare_integer, parse_coordinate, why_no_coordinate
from compliance.inputs.values.dates import DateOrder, parse_date, parse_time
from compliance.inputs.values.numbers import NOT_A_NUMBER, parse_number
from compliance.inputs.values.shape import Shape

_SPREADSHEET_ERROR = re.compile(
    r"#[¡¿]?(REF!|N/[AD]|DIV/0!|VALUE!|VALOR!|NAME\?|NOMBRE\?|NUM!|NULL!|NULO!|SPILL!|#{3,})"
)
_LONGEST_WORD = 200
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\xad]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_RAISED_OR_STRUCK = re.compile("[²³¹\u2070-\u209f\u2460-\u24ff\u0335-\u0338]")
_WHOLE_WITH_POINT = re.compile(r"([0-9]+)[.,]00?")
_BOOLEANS = dict.fromkeys(("true", "yes", "y", "si", "verdadero", "1"), True)
_BOOLEANS |= dict.fromkeys(("false", "no", "n", "falso", "0"), False)
TOO_MANY = Text(
    "{field} has {count} entries; the limit is {most}.", "{field} tiene {count} entradas; el límite es {most}."
)

_MARKED = Text(
    "it has a raised, lowered or struck-out character, such as a footnote mark. Delete it.",
    "tiene un superíndice, un subíndice o un carácter tachado, como una llamada a nota. Bórrelo.",
)


class Fault(NamedTuple):
    """A value that does not fit the schema."""

    path: FieldPath
    text: Text
    missing: str | None = None
    """The key that the object at `path` lacks, if that is the fault."""


def field_name(path: FieldPath) -> str:
    """`antennas[1].towers[2].phase_deg`, counting from 1 as the forms do."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")


def refusal(path: FieldPath, value: object, why: Text) -> Fault:
    text = Text("{field} cannot be {value}: {why}", "{field} no puede ser {value}: {why}")
    return Fault(path, text.fill(field=field_name(path), value=quoted(value), why=why))


def tidy(text: str) -> str:
    """Text without invisible characters or extra spaces. Text of several lines keeps its inner spaces."""
    text = text.replace("_x000D_", "")  # Excel's escape for a carriage return
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return " ".join(text.split()) if "\n" not in text else text.strip()


def _listed(cell: str | float) -> list[Any] | None:
    """The numbers in one cell. A comma with no space after it belongs to a number."""
    if not isinstance(cell, str):
        return [cell]
    text = tidy(cell).removeprefix("[").removesuffix("]")
    return [part for part in re.split(r"[;\n]|,\s", text) if part.strip()] or None


def _coordinate(value: str | float, shape: Shape) -> float:
    if is_bare_integer(value):
        raise ComplianceError(why_no_coordinate(value, shape.kind))
    return parse_coordinate(value, shape.kind, shape.unmarked)


class Normaliser:
    """Converts one record's values. What it does not recognise it leaves as it is, for the schema to refuse."""

    def __init__(self, record: RawRecord, date_order: DateOrder | None) -> None:
        self.record = record
        self.date_order = date_order
        self.faults: list[Fault] = []

    def value(self, value: Any, shape: Shape, path: FieldPath = ()) -> Any:
        """None stands for a blank, which is the same as an absent field."""
        if isinstance(value, list) and shape.schema.get("x-in-order") and len(value) == len(shape.fields):
            value = dict(zip(shape.fields, value, strict=True))
        if shape.is_number_list and isinstance(value, str | int | float):
            value = _listed(value)
        if isinstance(value, dict):
            return self._object(value, shape, path) if shape.kind == "object" else {}
        if isinstance(value, list):
            member = shape.member
            most = shape.schema.get("maxItems", len(value))
            if len(value) > most:
                self.faults.append(Fault(path, TOO_MANY.fill(field=field_name(path), count=len(value), most=most)))
                return []
            return [self.value(item, member, (*path, i)) for i, item in enumerate(value)] if member else []
        if isinstance(value, str):
            value = tidy(value) or None
        if value is None:
            return None
        try:
            return self._scalar(value, shape)
        except ComplianceError as error:
            hint = shape.schema.get("x-hints", {}).get(fold(str(value)[:_LONGEST_WORD]))
            self.faults.append(refusal(path, value, error.text.then(Text(**hint)) if hint else error.text))
            return ""

    def _object(self, value: dict[str, Any], shape: Shape, path: FieldPath) -> dict[str, Any]:
        result: dict[str, Any] = {}
        for key, item in value.items():
            name = key if key in shape.fields else canonical(key)
            if name not in shape.fields:
                result[_SURROGATE.sub("?", key)] = None  # the schema will refuse the key
                continue
            plain = self.value(item, shape.fields[name], (*path, name))
            if plain is not None:
                result[name] = plain
        return result

    def _scalar(self, value: Any, shape: Shape) -> Any:
        kind = shape.kind
        if isinstance(value, bool):
            return value
        if isinstance(value, int | float):
            if not math.isfinite(value):
                raise ComplianceError(NOT_A_NUMBER)
            if kind in ("number", "integer"):
                return value
            if shape.is_coordinate:
                return _coordinate(value, shape)
            value = f"{value:.15g}"
        if value[0] == "#" and _SPREADSHEET_ERROR.fullmatch(value):
            raise ComplianceError(Text("it is a spreadsheet error.", "es un error de la hoja de cálculo."))
        if not value.isascii() and _SURROGATE.search(value):
            raise ComplianceError(Text("it holds half a character.", "contiene un carácter incompleto."))
        if kind != "string" and not value.isascii() and _RAISED_OR_STRUCK.search(value):
            raise ComplianceError(_MARKED)
        match kind:
            case "string" if value[-1] == "0" and not shape.is_remark and (whole := _WHOLE_WITH_POINT.fullmatch(value)):
                return whole[1]  # a program that takes an identifier for a number writes 12 as 12.0
            case "number" if shape.spellings and fold(value[:_LONGEST_WORD]) in shape.spellings:
                return shape.spellings[fold(value)]
            case "number" | "integer":
                document = self.record.document
                return parse_number(value, shape, lambda: document.decimal_marks, lambda: document.pads_decimals)
            case "choice":
                if whole := re.fullmatch(r"0*([0-9]+)(?:[.,]0+)?", value[:40]):
                    return shape.spellings.get(whole[1], value)
                return shape.spellings.get(value if value[0] == "-" else fold(value[:_LONGEST_WORD]), value)
            case "latitude" | "longitude":
                return _coordinate(value, shape)
            case "date":
                return parse_date(value, self.date_order).isoformat()
            case "time":
                return parse_time(value)
            case "boolean":
                return _BOOLEANS.get(fold(value[:_LONGEST_WORD]), value)
        return value
