"""Telling a title, a banner or a footer from a field's value that was typed outside the table."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from compliance.base.text import fold
from compliance.inputs.document import FieldPath
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.unread.record_like import DATE, fits, is_figure, is_numbering
from compliance.inputs.values.numbers import is_unit

_LABELLED = re.compile(r"([^:=]{1,100})[:=]\s*(\S.*)", re.DOTALL)
_DIGIT = re.compile("[0-9]")
_MOST_CELLS = 200


class Labelled(NamedTuple):
    """A value outside the table, with the name of a field before it or above it."""

    column: int
    label: str
    value: Any
    paths: list[FieldPath]
    """The fields that the label may mean. The name of a group, such as `Night`, has none."""


def values_above(
    above: Sequence[Row], body: Sequence[Row], columns: Mapping[int, list[FieldPath]], headings: Headings
) -> dict[int, Labelled]:
    """By line, a value in the titles that would be lost. One that every record repeats in its own column is not."""
    given: list[tuple[int, Labelled]] = []
    for row, below in zip_longest(above, above[1:]):
        given += [(row.line, labelled) for labelled in _labelled(row, below, headings)]
    named = {tuple(value.paths) for _, value in given}
    in_records = {
        tuple(paths): {_plain(row.cells.get(index, "")) for row in body if not lone_text(row)}
        for index, paths in columns.items()
        if tuple(paths) in named
    }
    lost = {}
    for line, labelled in reversed(given):  # so that a line's first value is the one kept
        if in_records.get(tuple(labelled.paths)) != {_plain(labelled.value)}:
            lost[line] = labelled
    return lost


def _plain(cell: Any) -> str:
    return str(cell).strip().removesuffix(".0") if is_figure(cell) else fold(str(cell))


def _labelled(row: Row, below: Row | None, headings: Headings) -> Iterator[Labelled]:
    """The names of fields in a row that have a value after them, in their cell or the next, or under them."""
    cells = list(islice(row.own.items(), _MOST_CELLS))
    under = below.own if below and not is_numbering(list(below.own.values())) else {}
    for n, (index, cell) in enumerate(cells):
        if not isinstance(cell, str):
            continue
        label = cell
        values = [value for _, value in cells[n + 1 : n + 3]]
        # Names of groups of columns also follow each other, but with gaps and no colon.
        attached = index + 1 in row.cells and index + 1 not in row.copies
        if inline := _LABELLED.fullmatch(cell):
            label = inline[1]
            values = [inline[2]]
        attached |= ":" in cell or bool(inline)
        if paths := _fields(label, headings):
            if values and _is_value(values[0], paths, headings, attached):
                yield Labelled(index, label, values[0], paths)
            elif index in under and any(fits(under[index], headings.shape.at(path)) for path in paths):
                yield Labelled(index, label, under[index], paths)
        elif values and all(map(is_figure, values)) and headings.group(label):
            yield Labelled(index, label, values[0], [])


def _fields(label: str, headings: Headings) -> list[FieldPath]:
    """The fields that a label may mean."""
    if not headings.knows(label):
        return []
    paths = headings.candidates(label) or list(headings.pair(label) or ())
    if paths and len(paths[0]) == 1:
        field = headings.shape.at(paths[0])
        # A bare `Date` belongs to the letterhead. Every record must give its own date, so none can be lost there.
        if field.kind == "date" and field.required:
            return []
    return paths


def _is_value(value: Any, paths: list[FieldPath], headings: Headings, attached: bool) -> bool:
    fields = [headings.shape.at(path) for path in paths]
    if any(fits(value, field) for field in fields):
        return True
    if not attached or headings.knows(value) or headings.group(str(value)) or is_unit(str(value)):
        return False
    return any(field.kind == "string" for field in fields) or bool(_DIGIT.search(str(value)))


def lone_text(row: Row) -> str:
    """The words in a row that has one cell, merged or not; or nothing."""
    first = next(iter(row.cells.values()))
    alone = len(row.cells) - len(row.copies) == 1 and all(cell == first for cell in row.cells.values())
    return first if alone and isinstance(first, str) and not is_figure(first) else ""


def is_caption(row: Row, headings: Headings) -> bool:
    """Whether a lone text is a banner or footer: merged across or `label: text`, with no field, group or figure."""
    text = lone_text(row)
    if len(text) > 300 or not (len(row.copies) > 1 or _LABELLED.fullmatch(text)):
        return False
    if _DIGIT.search(DATE.sub("", text)) or any(map(headings.group, text.split())):
        return False
    return not any(_labelled(row, None, headings))
