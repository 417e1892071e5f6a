"""The manual's page of a pack's fields, made from its schema."""

from collections.abc import Iterator
from decimal import Decimal

from compliance.base.text import Text
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.values.shape import Shape
from compliance.output.reference.markdown import Part, page, table

_INTRODUCTION = Text(
    "# Fields: {title}\n\n"
    "These are the fields of a record in the pack `{pack}`. A field in **bold** is required wherever its group is "
    "given. A rule may ask for others, and its finding then says so. The item is the field's number on the official "
    "form. A range says what can be read; the legal limits are in [the rules](../rules/{pack}.md). "
    "[Records](../records.md) says how values may be written.",
    "# Campos: {title}\n\n"
    "Estos son los campos de una ficha del paquete `{pack}`. Un campo en **negritas** es obligatorio siempre que se "
    "indique su grupo. Una regla puede pedir otros, y entonces lo dice su hallazgo. La casilla es el número del campo "
    "en el formulario oficial. Un intervalo indica lo que se puede leer; los límites legales están en "
    "[las reglas](../rules/{pack}.md). "
    "[Records](../../../reference/records.md) explica, en inglés, cómo escribir los valores.",
)
_HEADINGS = Text("Key", "Clave"), Text("Item", "Casilla"), Text("Meaning", "Significado"), Text("Value", "Valor")
_KINDS = {
    "object": Text("a group", "un grupo"),
    "number": Text("a number", "un número"),
    "integer": Text("a whole number", "un número entero"),
    "boolean": Text("`true` or `false`", "`true` o `false`"),
    "string": Text("text", "texto"),
    "date": Text("a date", "una fecha"),
    "time": Text("a time of day", "una hora"),
    "latitude": Text("a latitude", "una latitud"),
    "longitude": Text("a longitude", "una longitud"),
}
_BOUNDS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}
_LIST = Text("a list; each member is {member}", "una lista; cada elemento es {member}")
_SAME = Text("Its fields are those of `{path}`.", "Sus campos son los de `{path}`.")


def _value(shape: Shape, language: str) -> str:
    if shape.member:
        return _LIST.fill(member=_value(shape.member, language)).say(language)
    if shape.kind == "choice":
        return ", ".join(f"`{value}`" for value in shape.schema["enum"])
    words = _KINDS[shape.kind].say(language)
    if shape.kind not in ("number", "integer"):
        return words
    bounds = [
        f"{sign} {Decimal(str(shape.schema[key])).normalize():f}"
        for key, sign in _BOUNDS.items()
        if key in shape.schema
    ]
    return ", ".join([f"{words} ({shape.unit})" if shape.unit else words, *bounds])


def _row(key: str, shape: Shape, language: str) -> list[Part]:
    title, description = shape.title.say(language), shape.description.say(language)
    name = f"**`{key}`**" if shape.required else f"`{key}`"
    is_repeated = title.lower() in description.lower()
    return [
        name,
        shape.item,
        description if is_repeated else f"{title}. {description}".strip(),
        _value(shape, language),
    ]


def _groups(shape: Shape, path: str = "") -> Iterator[tuple[str, Shape]]:
    while shape.member:
        shape = shape.member
    if shape.fields:
        yield path, shape
    for key, child in shape.fields.items():
        yield from _groups(child, f"{path}.{key}".lstrip("."))


def fields_page(pack: Pack, language: str) -> str:
    blocks: list[Part] = [_INTRODUCTION.fill(title=pack.title.say(language), pack=pack.name)]
    first_paths: dict[str, str] = {}
    for path, group in _groups(pack.schema.shape):
        rows = [_row(key, field, language) for key, field in group.fields.items()]
        shown = [column for column in range(len(_HEADINGS)) if any(row[column] for row in rows)]
        listing = table([_HEADINGS[n] for n in shown], ([row[n] for n in shown] for row in rows), language)
        first = first_paths.setdefault(listing, path)
        blocks += [f"## `{path}`"] if path else []
        blocks.append(listing if first == path else _SAME.fill(path=first))
    return page(blocks, language)
