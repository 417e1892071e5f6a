"""Whether a sheet under headings that we do not know lists records, or values for one."""

import re
from collections.abc import Collection, Sequence
from itertools import islice
from typing import Any

from compliance.base.text import fold
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.record_like import DATE, is_figure
from compliance.inputs.values.numbers import is_unit

_MOST_CELLS = 200
_HEADING_ROWS = 10
_LABEL_ROWS = 100
_WITH_HEMISPHERE = re.compile(r"[0-9]{2}[ °º:-]*[0-9]{2}[ '′’:-]*[0-9]{2}[0-9.,'\"″” ]{0,6}[NSWO]\b")
_COORDINATE = re.compile(
    r"(?<![0-9.,])1?[0-9]{2}([.,][0-9]{3,}|[0-5][0-9][0-5][0-9](\.0)?|[ °º:-]+[0-5]?[0-9][ '′’:-]+[0-5]?[0-9])(?![0-9])"
)
_OF_A_LOG = re.compile(r"\b(cambios?|changes?|changed|autor|author|antes|before|anterior|old|version|revision)\b")


def _cells(row: Row) -> list[Any]:
    return list(islice(row.own.values(), _MOST_CELLS))


def _is_dated(row: Row) -> bool:
    return any(isinstance(cell, str) and DATE.match(cell) for cell in _cells(row))


def _is_log(rows: Sequence[Row], hints: RecordHints) -> bool:
    """Whether a row of headings speaks of changes, and gives no column to a measure."""
    for row in rows[:_HEADING_ROWS]:
        if len(cells := _cells(row)) > 1 and not _is_dated(row) and not any(map(is_figure, cells)):
            words = " | ".join(fold(str(cell)[:60]) for cell in cells)
            if _OF_A_LOG.search(words):
                return not hints.has_measure_word(words)
    return False


def _has_position(cells: Sequence[Any]) -> bool:
    texts = [text for cell in cells if len(text := str(cell)) < 60 and not DATE.match(text)]
    figures = [text for text in texts if is_figure(text) or not re.search("[A-Za-z]{2}", text)]
    return any(map(_WITH_HEMISPHERE.search, figures)) or sum(len(_COORDINATE.findall(text)) for text in figures) > 1


def _is_id(cell: Any, ids: Collection[str], hints: RecordHints) -> bool:
    if not isinstance(cell, str) or len(cell) > 60:
        return False
    return fold(cell) in ids or (bool(re.fullmatch(hints.id_pattern, cell.strip())) and not is_unit(cell))


def _is_record(row: Row, ids: Collection[str], hints: RecordHints) -> bool:
    """Whether a row has a position, or a record's id beside a figure other than the row's number."""
    cells = _cells(row)
    if re.fullmatch(r"[0-9]{1,3}(\.0)?", str(cells[0])[:9]) and len(cells) > 2:
        cells = cells[1:]
    if _has_position(cells):
        return True
    return any(map(is_figure, cells)) and any(_is_id(cell, ids, hints) for cell in cells)


def _names_measure(cell: Any, headings: Headings, hints: RecordHints) -> bool:
    """Whether a short label has a measure's word, or the name of a group of the record's fields."""
    words = fold(cell) if isinstance(cell, str) and len(cell) < 40 else ""
    return words.count(" ") < 4 and (hints.has_measure_word(words) or any(map(headings.group, words.split())))


def _has_measures(rows: Sequence[Row], headings: Headings, hints: RecordHints) -> bool:
    """Whether a figure has a measure's name or unit in its own cell, in the cell before it, or over it."""
    headed: set[int] = set()
    for row in rows[:_LABEL_ROWS]:
        for index, cell in islice(row.own.items(), _MOST_CELLS):
            if is_figure(cell):
                is_labelled = index in headed or _names_measure(row.cells.get(index - 1), headings, hints)
                if is_labelled or hints.is_figure_with_unit(str(cell)):
                    return True
            elif len(row.own) > 1 and _names_measure(cell, headings, hints):
                headed.add(index)
    return False


def lists_records(rows: Sequence[Row], headings: Headings, ids: Collection[object], hints: RecordHints) -> bool:
    """`ids` name the records that were read. The dated entries of a change log may quote their figures."""
    is_log = _is_log(rows, hints)
    rows = [row for row in rows if row.own and not (is_log and _is_dated(row))]
    if _has_measures(rows, headings, hints):
        return True
    folded_ids = {fold(name) for name in ids if isinstance(name, str)}
    return any(_is_record(row, folded_ids, hints) for row in rows if len(row.cells) > 1)
