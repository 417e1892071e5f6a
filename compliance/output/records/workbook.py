"""Records as a workbook, with a sheet for each part of the pack's form."""

import datetime
import io
import re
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
from compliance.output.records.text_files import Record, cells_of, column_name

_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")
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
    news = set(headings.items) - taken
    return [row for record in records for row in _members(record, lists) if news & set(row)]


def _as_date(text: str) -> datetime.date | str:
    """One that cannot be read stays as typed."""
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        return text


def _fill(
    sheet: Any, columns: list[FieldPath], rows: list[dict[FieldPath, Any]], headings: Headings, language: str
) -> None:
    for number, path in enumerate(columns, 1):
        shape, letter = headings.shape.at(path), column_letters(number)
        head = sheet.cell(1, number, headings.label(path, language) if path in headings.items else column_name(path))
        head.font, head.fill = Font(bold=True), PatternFill("solid", fgColor="DDE6F2")
        head.alignment = Alignment(wrap_text=True, vertical="top")
        head.comment = Comment(shape.description.say(language), "am-compliance", width=280)
        sheet.column_dimensions[letter].width = 19
        # As text, Excel leaves 31:44:19 alone; a true date cannot be read in two ways.
        is_text = shape.kind in ("string", "latitude", "longitude", "array")
        style = "@" if is_text else "yyyy-mm-dd" if shape.kind == "date" else "General"
        sheet.column_dimensions[letter].number_format = style
        if shape.kind == "choice":
            choices = DataValidation(type="list", formula1='"' + ",".join(map(str, shape.schema["enum"])) + '"')
            choices.add(f"{letter}2:{letter}{max(_PREPARED_ROWS, len(rows) + 1)}")
            sheet.add_data_validation(choices)
        for line, row in enumerate(rows, 2):
            cell, value = sheet.cell(line, number), row.get(path)
            cell.number_format = style
            if isinstance(value, str) and shape.kind == "date":
                value = _as_date(value)
            if isinstance(value, str):
                cell.value, cell.data_type = _ILLEGAL.sub("\ufffd", value), "s"  # text, even if it starts with =
            else:
                cell.value = value
    sheet.row_dimensions[1].height, sheet.freeze_panes = 48, "A2"


def as_workbook(records: Sequence[Record], shape: Shape, layout: Layout, language: str) -> bytes:
    book, main = Workbook(), Headings(shape, layout)
    book.remove(book.worksheets[0])
    first_sheet, taken = book.create_sheet(layout.title.say(language)), set(main.items)
    for sheet in layout.sheets:
        headings = Headings(shape, layout, sheet)
        rows = _rows(records, headings, taken)
        _fill(book.create_sheet(sheet.title.say(language)), list(headings.items), rows, headings, language)
        taken |= set(headings.items)
    rows = [cells_of(record, shape) for record in records]
    elsewhere = (path for row in rows for path in row if tuple(s for s in path if isinstance(s, str)) not in taken)
    _fill(first_sheet, list(dict.fromkeys([*main.items, *elsewhere])), rows, main, language)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()
