"""The request form of Appendix F."""

from collections.abc import Iterator
from typing import Any

from compliance.extension import Form, Grid, Text, figure
from compliance.inputs.values.shape import Shape
from compliance.packs.geneva_1974.records.request import Request

NOT_PRINTED: dict[str, str] = {}
"""The fields that have no effect on the form, and why. A test requires every other field to change it."""

_TITLE = Text(
    "Appendix F, frequency request (Geneva 1974 preparatory report): {name}",
    "Apéndice F, solicitud de una frecuencia (informe preparatorio de Ginebra 1974): {name}",
)
_HEADINGS = [Text("Box", "Casilla"), Text("Item", "Dato"), Text("Value", "Valor")]
_RANGE = Text("{from_khz} to {to_khz}", "{from_khz} a {to_khz}")
_BLANK = "—"


def _degrees_and_minutes(degrees: float, positive: str, negative: str) -> str:
    whole, minutes = divmod(round(abs(degrees) * 60), 60)
    return f"{whole}° {minutes:02}′ {negative if degrees < 0 else positive}"


def _written(value: Any, shape: Shape) -> Text:
    if isinstance(value, bool):
        return Text("yes", "sí") if value else Text("no", "no")
    if shape.member and value:
        separator = "; " if shape.member.fields else ", "
        return Text.joined([_written(member, shape.member) for member in value], separator)
    if shape.fields and value:
        if list(shape.fields) == ["from_khz", "to_khz"]:
            return _RANGE.fill(**{key: _written(value[key], field) for key, field in shape.fields.items()})
        return Text.joined([_part(value[key], field) for key, field in shape.fields.items() if value[key] is not None])
    return Text.alike(_plain(value, shape))


def _part(value: Any, shape: Shape) -> Text:
    """One value of several on a line. It follows its field's name where the value alone would be unclear."""
    text = _written(value, shape)
    if shape.kind in ("boolean", "array") or (shape.unit and not shape.required):
        return Text(*(f"{title.lower()}: {said}" for title, said in zip(shape.title, text, strict=True)))
    return text


def _plain(value: Any, shape: Shape) -> str:
    if value is None or value == []:
        return _BLANK
    if shape.kind == "latitude":
        return _degrees_and_minutes(value, "N", "S")
    if shape.kind == "longitude":
        return _degrees_and_minutes(value, "E", "W")
    if shape.unit == "mS/m":
        return f"{figure(value / 1000, 8)} S/m"
    if isinstance(value, float):
        return f"{figure(value, 3)}{'' if shape.unit == '°' else ' '}{shape.unit}"
    return " ".join(str(value).split())


def _rows(value: Any, shape: Shape, box: str, title: Text) -> Iterator[list[Text | str]]:
    """A row for each member of a list, and for each field of a group. A box is printed even when it is empty."""
    if shape.member and shape.member.fields and value:
        for member in value:
            yield [box, title, _written(member, shape.member)]
    elif shape.fields and (value or not box):
        for key, field in shape.fields.items():
            if field.item or box:
                both = Text(f"{title.en}: {field.title.en}", f"{title.es}: {field.title.es}")
                yield from _rows((value or {}).get(key), field, field.item or box, both)
    elif box and isinstance(value, bool):
        yield [box, title, "CBP" if value else _BLANK]  # box 05's mark for a low-power channel
    elif box or value not in (None, []):
        yield [box, title, _written(value, shape)]


def appendix_f(request: Request, shape: Shape) -> Form:
    """Every field that has a box, in the form's order and units, and then the others that are given."""
    values = request.record.model_dump(by_alias=True)
    rows = [row for key, field in shape.fields.items() for row in _rows(values[key], field, field.item, field.title)]
    station = Text("Transmitting station", "Estación transmisora")
    return Form(_TITLE.fill(name=request.name), [Grid(station, _HEADINGS, rows)])
