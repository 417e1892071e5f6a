"""Records as YAML, JSON or CSV, written so that they read back the same."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import yaml

from compliance.base.text import Text
from compliance.inputs.document import FieldPath
from compliance.inputs.values.coordinates import format_coordinate, parse_coordinate
from compliance.inputs.values.shape import Shape
from compliance.output.formats.csv_report import csv_text
from compliance.output.formats.json_report import dumps

Record = Mapping[str, Any]

_OPTIONAL = Text(
    "Fill in the blanks. Lines that start with # are optional: remove the # and one space to use one.",
    "Rellene lo que falta. Las líneas con # al inicio son opcionales: quite el # y un espacio para usarlas.",
)


def for_people(value: Any, shape: Shape) -> Any:
    """Whole numbers without their `.0`, and coordinates in degrees, minutes and seconds where nothing is lost by it."""
    if isinstance(value, Mapping):
        return {key: for_people(value[key], field) for key, field in shape.fields.items() if value.get(key) is not None}
    if isinstance(value, list) and shape.member:
        return [for_people(member, shape.member) for member in value]
    if shape.kind in ("latitude", "longitude") and not isinstance(value, str):
        text = format_coordinate(value, shape.kind)
        if abs(parse_coordinate(text, shape.kind) - value) < 1e-12:
            return text
        degrees = f"{abs(value):.13f}".rstrip("0") + "0"
        hemisphere = text[-1]
        return f"{degrees} {hemisphere}"
    return int(value) if isinstance(value, float) and value.is_integer() else value


def flattened(value: Any, path: FieldPath = ()) -> Iterator[tuple[FieldPath, Any]]:
    if isinstance(value, Mapping | list):
        for step, child in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from flattened(child, (*path, step))
    else:
        yield path, value


def cells_of(record: Record, shape: Shape) -> dict[FieldPath, Any]:
    """One row of a table. A list of numbers takes one cell."""
    cells: dict[FieldPath, Any] = {}
    for path, value in flattened(record):
        owner = path[:-1]
        is_in_outermost_list = isinstance(path[-1], int) and all(isinstance(step, str) for step in owner)
        if is_in_outermost_list and shape.at(owner).is_number_list:
            cells[owner] = f"{cells[owner]}, {value}" if owner in cells else str(value)
        else:
            cells[path] = value
    return cells


def column_name(path: FieldPath) -> str:
    return "_".join(str(step + 1) if isinstance(step, int) else step for step in path)


def as_csv(records: Sequence[Record], shape: Shape) -> str:
    rows = [cells_of(record, shape) for record in records]
    columns = list(dict.fromkeys([*shape.leaves(), *(path for row in rows for path in row)]))
    return csv_text([list(map(column_name, columns)), *([row.get(path) for path in columns] for row in rows)])


def as_json(records: Sequence[Record]) -> str:
    return dumps(records[0] if len(records) == 1 else records)


def as_yaml(records: Sequence[Record]) -> str:
    return str(yaml.safe_dump(list(records), allow_unicode=True, sort_keys=False, width=120))


def _scalar(value: Any) -> str:
    if value is None:
        return ""
    plain = re.fullmatch(r"\w[\w .-]*", str(value)) and str(value).lower() != "null"
    return str(value) if plain and not isinstance(value, bool) else json.dumps(value, ensure_ascii=False)


def _commented(values: Record, shape: Shape, language: str) -> Iterator[tuple[bool, str, str]]:
    """For each line: whether it is used and not commented out, its YAML, and its comment."""
    for key, field in shape.fields.items():
        used = key in values or field.required
        inner = field.member or field
        comment = f"{field.item} {field.description.say(language)}".strip()
        if inner.kind != "object":
            yield used, f"{key}: {_scalar(values.get(key))}".rstrip(), comment
            continue
        yield used, f"{key}:", comment
        members: Any = values.get(key) or [{}]
        if isinstance(members, Mapping):
            members = [members]
        for member in members:
            lines = _commented(member, inner, language)
            for number, (inner_used, line, note) in enumerate(lines):
                indent = "  "
                if field.member:
                    indent = "    " if number else "  - "
                yield used and inner_used, indent + line, note


def as_commented_yaml(values: Record, shape: Shape, title: Text, language: str) -> str:
    """A record to fill in: every field with its item number and meaning, the optional ones commented out."""
    lines = [f"# {title.say(language)}", f"# {_OPTIONAL.say(language)}", ""]
    for used, line, comment in _commented(values, shape, language):
        lines.append(f"{'' if used else '# '}{line}".ljust(33) + f" # {comment}")
    return "\n".join(lines) + "\n"
