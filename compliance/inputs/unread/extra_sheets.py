"""Telling a sheet of records from the lists, logs and notes beside it, and whether one of those could hold records."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from compliance.inputs.document import FieldPath
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.tables.table import Table
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.record_like import fits, is_figure, resembles_record
from compliance.inputs.unread.unknown_headings import lists_records

_ROWS_TRIED = 100


def _known_columns(table: Table) -> dict[int, list[FieldPath]]:
    """Roughly: by the heading row and the rows next to it, with every meaning that each heading may have."""
    columns = {}
    for row in table.rows[max(table.header - 1, 0) : table.header + 2]:
        for index, cell in list(row.cells.items())[:200]:
            if table.headings.knows(cell):
                columns[index] = table.headings.candidates(cell) or list(table.headings.pair(cell) or ())
    return columns


def holds_records(table: Table, id_field: str) -> bool:
    """Whether a sheet has most of the columns that a record needs, or a member of its list."""
    shape, paths = table.headings.shape, {path for paths in _known_columns(table).values() for path in paths}
    holder = max((path[:-1] for path in table.headings.items), key=len) if table.headings.sheet else ()
    required = {path for path in table.headings.items if path[:-1] == holder and shape.at(path).required}
    if table.headings.sheet:
        return len(paths & required) > len(required) / 2 or _has_values(table, id_field)
    return len(paths & required) > len(required) / 2 and ((id_field,) in paths or (id_field,) not in required)


def _has_values(table: Table, id_field: str) -> bool:
    """Whether known columns hold something that a record could be missing.

    A drop-down list has values for a record's own fields but names no record; a change log adds only dates and text.
    """
    shape, columns = table.headings.shape, _known_columns(table)
    names_records = [(id_field,)] in columns.values()
    telling = {}
    for index, (path, *_) in columns.items():
        field = shape.at(path)
        is_basic = len(path) == 1 and field.required
        is_measure = field.kind in ("number", "integer") and not is_basic
        if is_measure or (names_records and not (field.kind in ("date", "time") and (is_basic or len(path) > 1))):
            telling[index] = field
    body = table.rows[table.header + 1 : table.header + _ROWS_TRIED]
    return any(fits(row.cells[index], field) for row in body for index, field in telling.items() if index in row.cells)


def _is_form(rows: Sequence[Row], headings: Headings) -> bool:
    """Whether the sheet has the names of fields down a column, with their values beside them."""
    filled = 0
    for row in rows[:_ROWS_TRIED]:
        cells = list(row.own.values())[:3]
        for name, value in pairwise(cells):
            if headings.knows(name) and (paths := headings.candidates(name)):
                filled += fits(value, headings.shape.at(paths[0]))
    return filled > 2


def could_hold_records(
    rows: Sequence[Row], table: Table | None, main: Headings, id_field: str, ids: Collection[object], hints: RecordHints
) -> bool:
    """For a sheet that will not be read. `table` is what its headings suggest; `ids` name the records that were."""
    if (table and _has_values(table, id_field)) or _is_form(rows, main) or lists_records(rows, main, ids, hints):
        return True
    for row in rows:
        cells = row.own.values()
        if resembles_record(cells) or (any(cell in ids for cell in cells) and sum(map(is_figure, cells)) > 3):
            return True
    return False
