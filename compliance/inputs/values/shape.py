"""What a JSON Schema says about each field, in the form that readers and writers need.

Beside the standard keywords, these annotations are read:

    x-aliases     other headings for the field
    x-coordinate  latitude or longitude
    x-es          its title and description in Spanish
    x-hints       advice, in both languages, for a word that is refused
    x-in-order    an object that may be written as the list of its values
    x-item        its number on the official form
    x-items       the same, for the fields of an object that is used twice
    x-key         the field that tells a list's members apart
    x-spellings   words for a value
    x-time        a time of day
    x-unit        its unit
    x-unmarked    the side of a longitude that has no sign or letter
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text, fold

_LONGEST_NAME = 200


@dataclass(eq=False)
class Shape:
    kind: str
    """object, array, number, integer, boolean, string, choice, date, time, latitude or longitude."""
    schema: Mapping[str, Any]
    title: Text
    item: str = ""
    required: bool = False
    fields: dict[str, "Shape"] = field(default_factory=dict)
    member: "Shape | None" = None
    spellings: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, schema: Mapping[str, Any]) -> "Shape":
        return _build(schema, schema, "", "", required=True)

    @property
    def unit(self) -> str:
        return str(self.schema.get("x-unit", ""))

    @property
    def unmarked(self) -> str:
        return str(self.schema.get("x-unmarked", "west"))

    @property
    def description(self) -> Text:
        english = self.schema.get("description", "").removeprefix(f"{self.schema.get('x-item')}: ")
        return Text(english, self.schema.get("x-es", {}).get("description", english))

    @property
    def is_coordinate(self) -> bool:
        return self.kind in ("latitude", "longitude")

    @property
    def is_remark(self) -> bool:
        """Whether it is free text, which is longer than any name and which no rule reads."""
        return self.kind == "string" and self.schema.get("maxLength", 0) > _LONGEST_NAME

    @property
    def is_number_list(self) -> bool:
        """Whether it is a list of numbers, which fits in one cell."""
        return self.member is not None and self.member.kind in ("number", "integer")

    def admits(self, number: float) -> bool:
        """Whether a number is within the field's range, and whole if it must be."""
        lowest = self.schema.get("minimum", self.schema.get("exclusiveMinimum", -float("inf")))
        whole = self.kind != "integer" or number.is_integer()
        return bool(whole and lowest <= number <= self.schema.get("maximum", float("inf")))

    def at(self, path: tuple[str | int, ...]) -> "Shape":
        """The shape at a path, which may leave out the indexes of lists."""
        shape = self
        for step in path:
            shape = shape.member or shape
            shape = shape if isinstance(step, int) else shape.fields[step]
        return shape

    def leaves(self) -> Iterator[tuple[str, ...]]:
        """The paths of what takes one cell: lists of numbers, and the plain values that are in no list."""
        for name, shape in self.fields.items():
            if shape.kind == "object":
                yield from ((name, *rest) for rest in shape.leaves())
            elif shape.kind != "array" or shape.is_number_list:
                yield (name,)


def _build(schema: Mapping[str, Any], root: Mapping[str, Any], name: str, item: str, *, required: bool) -> Shape:
    if "$ref" in schema:
        schema = {**root["$defs"][schema["$ref"].rpartition("/")[2]], **schema}
    kind = schema.get("x-coordinate") or schema.get("type", "string")
    if schema.get("format") == "date":
        kind = "date"
    elif schema.get("x-time"):
        kind = "time"
    title = schema.get("title", name)
    shape = Shape(kind, schema, Text(title, schema.get("x-es", {}).get("title", title)), item, required)
    if "enum" in schema:
        shape.kind = "choice"
        shape.spellings = {fold(str(value)): value for value in schema["enum"]}
        for value in schema["enum"]:
            shape.spellings |= {fold(word): value for word in schema.get("x-spellings", {}).get(str(value), ())}
    if kind == "number":
        spelt = schema.get("x-spellings", {})
        shape.spellings = {fold(word): float(number) for number, words in spelt.items() for word in words}
    if kind == "array":
        shape.member = _build(schema.get("items", {}), root, name, "", required=True)
    for key, child in schema.get("properties", {}).items():
        number = schema.get("x-items", {}).get(key) or child.get("x-item", "")
        shape.fields[key] = _build(child, root, key, number, required=key in schema.get("required", ()))
    return shape
