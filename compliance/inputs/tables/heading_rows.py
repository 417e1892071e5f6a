"""Which rows of a table are headings, and which texts can be part of one."""

import re
from collections.abc import Sequence
from itertools import islice

from compliance.inputs.tables.cells import Unclear
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.tables.unit_rows import (
    coordinate_note,
    date_order,
    is_no_unit,
    lists_choices,
)
from compliance.inputs.unread.record_like import is_figure
from compliance.inputs.values.numbers import is_unit

HEADINGS_WITHIN_ROWS = 60
ROWS_OF_GROUPS = 3

_GIVE_UP_AFTER = 12


def count_known(row: Row, headings: Headings) -> int:
    """How many of a row's cells are known headings. The count stops early in a row that has few."""
    known = 0
    for seen, cell in enumerate(islice(row.cells.values(), 200)):
        if seen - 2 * known > _GIVE_UP_AFTER:
            break
        known += headings.knows(cell)
    return known


def find_headings(rows: Sequence[Row], headings: Headings) -> tuple[int, int]:
    """How many headings the likeliest heading row has, and its index."""
    best = 0
    best_index = 0
    for index, row in enumerate(rows[:HEADINGS_WITHIN_ROWS]):
        # A title that is merged across the sheet is not many headings.
        known = count_known(row, headings) if len(set(row.cells.values())) > 1 else 0
        if known > best:
            best, best_index = known, index
        if known > 5 and known > len(row.cells) / 2:
            break
    return (best, best_index) if best > 1 else (0, 0)


def is_heading_row(row: Row, headings: Headings) -> bool:
    """Whether a row among the records repeats the headings, as where two files were joined."""
    if not any(map(headings.knows, islice(row.cells.values(), 2))):
        return False
    known = count_known(row, headings)
    return known > max(1, min(len(row.cells), 200) / 2) and not any(map(is_figure, row.cells.values()))


def is_subheading_row(row: Row, headings: Headings) -> bool:
    """Whether a row under a heading row has nothing but more headings, names of groups, and units; or mostly units."""
    cells = list(row.own.values())
    if not all(isinstance(cell, str) for cell in cells):
        return False
    if (
        len(cells) < 2 and max(map(len, cells), default=0) < 2
    ):  # a lone letter, such as W, may be a name rather than a unit
        return False
    understood = sum(is_part_of_heading(cell, headings) for cell in cells)
    if understood == len(cells):
        return True
    units = sum(is_unit(cell) and not (len(cell) == 1 and cell.isalpha()) for cell in cells)
    return 2 * understood >= len(cells) and units > sum(map(is_figure, cells))


def unclear_heading(above: Sequence[Row], heading_rows: Sequence[Row], headings: Headings) -> tuple[Row, int] | None:
    """The row and column of a part of a heading that is struck out, or may show something else. A title may be so."""
    for row in (*above[-ROWS_OF_GROUPS:], *heading_rows):
        for index, cell in row.cells.items():
            is_unclear = isinstance(cell, Unclear) and not cell.serves_as_heading
            if is_unclear and (row.line >= heading_rows[0].line or is_part_of_heading(cell, headings)):
                return row, index
    return None


def is_part_of_heading(text: str, headings: Headings) -> bool:
    if headings.knows(text) or headings.group(text) or is_unit(text) or is_no_unit(text):
        return True
    if date_order(text) or lists_choices(text) or coordinate_note(text) is not None:
        return True
    return split_note(text, headings) is not None


def names_coordinate(text: str, headings: Headings) -> bool:
    paths = headings.pair(text) or headings.candidates(text)
    return bool(paths) and all(headings.shape.at(path).is_coordinate for path in paths)


def split_note(text: str, headings: Headings) -> tuple[str, str] | None:
    """For a heading such as `Longitude (W)` or `Latitude DMS`, the coordinate's name and the hemispheres' letters."""
    for gap in re.finditer(r"[\s(\[_]+", text) if len(text) < 100 else ():
        name = text[: gap.start()]
        letters = coordinate_note(text[gap.end() :])
        if letters is not None and names_coordinate(name, headings):
            return name, letters
    return None
