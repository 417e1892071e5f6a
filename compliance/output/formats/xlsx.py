"""Tables as a workbook that is ready to print, with a sheet for each."""

import datetime
import io
import math
import re
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from compliance.base.errors import column_letters
from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Cell, Grid

_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
"""What XML cannot hold, and the start of what would be taken for one of the escapes that stand for it."""
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")
_HEADING_ROW = 4
_WIDEST = 50
_NOTES_WIDTH = 100
_LINE_POINTS = 15
_RULE = Border(bottom=Side("thin", color="D0D5DD"))


def put(cell: Any, value: object) -> None:
    """Text stays text, even if it starts with =."""
    if isinstance(value, str):
        cell.value = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", _HALF_A_CHARACTER.sub("\ufffd", value))
        cell.data_type = "s"
    else:
        cell.value = value


def _said(value: Cell, language: str) -> object:
    return value.say(language) if isinstance(value, Text) else value


def _new_sheet(book: Workbook, title: str, subtitle: str) -> Any:
    sheet = book.create_sheet(re.sub(r"[][:*?/\\]", " ", title)[:31])
    put(sheet["A1"], title)
    put(sheet["A2"], subtitle)
    sheet["A1"].font = Font("Calibri", 14, bold=True)
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.oddFooter.center.text = "&A, &P / &N"
    return sheet


def _fill(sheet: Any, rows: list[list[object]], widths: Sequence[float]) -> None:
    """Not every program fits a row to its wrapped text, so the heights are set here."""
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[column_letters(column)].width = width + 3
    for line, row in enumerate(rows, _HEADING_ROW):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(line, column)
            put(cell, value)
            cell.alignment = Alignment(horizontal="left", vertical="top", wrap_text=True)
            cell.border = _RULE
            if isinstance(value, datetime.date):
                cell.number_format = "yyyy-mm-dd"
        lines = max(math.ceil(len(str(value)) / width) for value, width in zip(row, widths, strict=True))
        sheet.row_dimensions[line].height = _LINE_POINTS * max(lines, 1) + 2


def _add_table(sheet: Any, grid: Grid, language: str) -> None:
    rows = [[_said(value, language) for value in row] for row in (grid.headings, *grid.rows)]
    longest = (max(len(str(value)) for value in column) for column in zip(*rows, strict=True))
    _fill(sheet, rows, [min(length + 1, _WIDEST) for length in longest])
    for head in sheet[_HEADING_ROW]:
        head.font = Font("Calibri", 11, bold=True)
        head.fill = PatternFill("solid", fgColor="DDE6F2")
    sheet.freeze_panes = f"A{_HEADING_ROW + 1}"
    sheet.print_title_rows = f"{_HEADING_ROW}:{_HEADING_ROW}"
    sheet.auto_filter.ref = f"A{_HEADING_ROW}:{column_letters(len(grid.headings))}{_HEADING_ROW + len(grid.rows)}"


def write_tables(grids: Sequence[Grid], subtitle: Text, assumptions: Sequence[str], language: str) -> bytes:
    """`subtitle` stands over each table, and says what the workbook is. The last sheet has the assumptions."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for grid in grids:
        _add_table(_new_sheet(book, grid.title.say(language), subtitle.say(language)), grid, language)
    notes = _new_sheet(book, Text("Assumed", "Supuestos").say(language), subtitle.say(language))
    _fill(notes, [[assumption] for assumption in assumptions], [_NOTES_WIDTH])
    book.properties.creator = "am-compliance"
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
