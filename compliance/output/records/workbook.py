"""Records as a workbook, with a sheet for each part of the pack's form."""

import datetime
import io
from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from compliance.base.errors import column_letters
from compliance.inputs.document import FieldPath
from compliance.inputs.tables.headings import Headings, Layout
from compliance.inputs.values.shape import Shape
from compliance.output.formats.xlsx import put
from compliance.output.records.text_files import Record, cells_of, column_name

_PREPARED_ROWS = 500


def _members(value: Record, lists: FieldPath, path: FieldPath = ()) -> Iterator[dict[FieldPath, Any]]:
    """A row for each innermost member, with the values of everything that holds it."""
    own = {(*path, key): item for key, item in value.items() if not isinstance(item, list | dict)}
    members = value.get(str(lists[0]), []) if lists else []
    for member in [members] if isinstance(members, dict) else members:
        yield from (own | row for row in _members(member, lists[1:], (*path, lists[0])))
    if not members:
        yield own


def _rows(records: Sequence[Record], headings: Headings, taken: set[FieldPath]) -> list[dict[FieldPath, Any]]:
    """The rows of a list's sheet that say something which no earlier sheet does."""
    lists = max((path[:-1] for path in headings.items), key=len)
    new_columns = set(headings.items) - taken
    return [row for record in records for row in _members(record, lists) if new_columns & set(row)]


def _as_date(text: str) -> datetime.date | str:
    """One that cannot be read stays as typed."""
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        return text


def _number_format(shape: Shape) -> str:
    """As text, Excel leaves 31:44:19 alone; a true date cannot be read in two ways."""
    if shape.kind in ("string", "latitude", "longitude", "array"):
        return "@"
    return "yyyy-mm-dd" if shape.kind == "date" else "General"


def _without_indexes(path: FieldPath) -> FieldPath:
    return tuple(step for step in path if isinstance(step, str))


def _fill(
    sheet: Any, columns: list[FieldPath], rows: list[dict[FieldPath, Any]], headings: Headings, language: str
) -> None:
    for number, path in enumerate(columns, 1):
        shape = headings.shape.at(path)
        letter = column_letters(number)
        head = sheet.cell(1, number, headings.label(path, language) if path in headings.items else column_name(path))
        head.font = Font(bold=True)
        head.fill = PatternFill("solid", fgColor="DDE6F2")
        head.alignment = Alignment(wrap_text=True, vertical="top")
        head.comment = Comment(shape.description.say(language), "am-compliance", width=280)
        sheet.column_dimensions[letter].width = 19
        style = _number_format(shape)
        sheet.column_dimensions[letter].number_format = style
        if shape.kind == "choice":
            choices = DataValidation(type="list", formula1='"' + ",".join(map(str, shape.schema["enum"])) + '"')
            choices.add(f"{letter}2:{letter}{max(_PREPARED_ROWS, len(rows) + 1)}")
            sheet.add_data_validation(choices)
        for line, row in enumerate(rows, 2):
            cell = sheet.cell(line, number)
            value = row.get(path)
            cell.number_format = style
            if isinstance(value, str) and shape.kind == "date":
                value = _as_date(value)
            put(cell, value)
    sheet.row_dimensions[1].height = 48
    sheet.freeze_panes = "A2"


def as_workbook(records: Sequence[Record], shape: Shape, layout: Layout, language: str) -> bytes:
    book = Workbook()
    main = Headings(shape, layout)
    book.remove(book.worksheets[0])
    first_sheet = book.create_sheet(layout.title.say(language))
    taken = set(main.items)
    for sheet in layout.sheets:
        headings = Headings(shape, layout, sheet)
        rows = _rows(records, headings, taken)
        _fill(book.create_sheet(sheet.title.say(language)), list(headings.items), rows, headings, language)
        taken |= set(headings.items)
    rows = [cells_of(record, shape) for record in records]
    on_no_sheet = [path for row in rows for path in row if _without_indexes(path) not in taken]
    _fill(first_sheet, list(dict.fromkeys([*main.items, *on_no_sheet])), rows, main, language)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
