"""The scan of an OpenDocument spreadsheet, where one element may stand for many rows or columns."""

import re
import zipfile
from bisect import bisect_right
from itertools import product

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs.formats.spreadsheets.number_formats import GENERAL
from compliance.inputs.formats.spreadsheets.ods_styles import OdsStyles
from compliance.inputs.formats.spreadsheets.scan import (
    ERROR,
    PASSWORD,
    PLACEHOLDER,
    UNSAVED,
    CellRange,
    WorkbookScan,
    range_at,
)
from compliance.inputs.formats.spreadsheets.styles import PLAIN, Mark, Style

_VALUE_ATTRIBUTES = frozenset(f"office:{kind}value" for kind in ("", "string-", "date-", "time-", "boolean-"))
_SAVED_BY_SPREADSHEET_PROGRAM = re.compile(
    rb"<meta:generator>[^<]{0,200}(LibreOffice|OpenOffice|MicrosoftOffice|Collabora)"
)
_SHEET_NAME = re.compile(r"(?<![^\s:])(?:\$?'(?:[^']|'')*+'|[^\s:.']*+)\.")
_UNTYPED = Text(
    "This cell's text is saved with no type. Open the workbook in a spreadsheet program and save it.",
    "El texto de esta celda se guardó sin tipo. Abra el libro en una hoja de cálculo y guárdelo.",
)


def _count(attributes: dict[str, str], name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise ValueError(name)
    return count


class _Scanner:
    def __init__(self, scan: WorkbookScan, styles: OdsStyles, computed: bool) -> None:
        self.scan = scan
        self.styles = styles
        self.computed = computed
        """Whether the program that saved the file computes formulas."""
        self.row = 0
        self.column = 0
        self.row_repeats = 0
        """How many rows the current row element stands for."""
        self.cell: dict[str, str] | None = None
        """The attributes of the cell that is open."""
        self.shown = ""
        """The start of its text."""
        self.length = 0
        self.has_paragraph = False
        self.open_comments = 0
        """How many comments and drawings are open. Their text is not the cell's."""
        self.fonts: list[Mark] = []
        """Those of the paragraph and the spans that are open."""
        self.mark = Mark.NONE
        """What they have left on the cell's text."""
        self.row_style = ""
        self.column_ends: list[int] = []
        """For each column element, the column after the last that it stands for."""
        self.column_styles: list[str] = []
        self.conditional_ranges: list[str] = []

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if self.cell is not None:
            if element == "s":  # a run of spaces
                self.length += _count(attributes, "text:c")
            elif element in ("annotation", "frame", "custom-shape"):
                self.open_comments += 1
            elif element == "p" and not self.open_comments:
                self.has_paragraph = True
                name = attributes.get("text:style-name")
                self.fonts = [self.styles.mark("paragraph", name) if name else Mark.NONE]
            elif element == "span":
                around = self.fonts[-1] if self.fonts else Mark.NONE
                self.fonts.append(self.styles.mark("text", attributes.get("text:style-name", ""), around))
        elif element in ("table-cell", "covered-table-cell"):
            self.cell = attributes
            self.shown = ""
            self.length = 0
            self.has_paragraph = False
            self.mark = Mark.NONE
        elif element == "table-row":
            self.row += self.row_repeats
            self.row_repeats = _count(attributes, "table:number-rows-repeated")
            self.column = 0
            self.row_style = attributes.get("table:default-cell-style-name", "")
        elif element == "table-column":
            start = self.column_ends[-1] if self.column_ends else 0
            self.column_ends.append(start + _count(attributes, "table:number-columns-repeated"))
            self.column_styles.append(attributes.get("table:default-cell-style-name", "Default"))
        elif element == "conditional-format":
            self.conditional_ranges = _SHEET_NAME.sub("", attributes.get("calcext:target-range-address", "")).split()
        elif element in ("condition", "date-is"):
            name = attributes.get("calcext:apply-style-name") or attributes.get("calcext:style", "")
            if format := self.styles.own_format(name):
                self.scan.add_conditional_format(map(range_at, self.conditional_ranges), format)
        elif element == "table" and "table:name" in attributes:
            self.scan.add_sheet(attributes["table:name"])
            self.row = 0
            self.row_repeats = 0
            self.column_ends = []
            self.column_styles = []
        elif not self.scan.sheets:
            self.styles.start(element, attributes)

    def text(self, characters: str) -> None:
        if self.cell is None:
            self.styles.text(characters)
        elif not self.open_comments:
            self.shown = self.shown or characters.strip()
            self.length += len(characters)
            if self.fonts and self.fonts[-1]:
                self.mark = max(self.mark, self.fonts[-1].on(characters))

    def end(self, element: str) -> None:
        if element == "text:p":
            return
        if self.cell is None:
            self.styles.end(element)
        elif element == "text:span":
            del self.fonts[-1:]
        elif element in ("office:annotation", "draw:frame", "draw:custom-shape"):
            self.open_comments -= 1
        elif element.endswith("table-cell") and not self.open_comments:
            columns = _count(self.cell, "table:number-columns-repeated")
            self._finish(self.cell, columns)
            self.cell = None
            self.column += columns

    def _finish(self, cell: dict[str, str], columns: int) -> None:
        typed = "office:value-type" in cell or not _VALUE_ATTRIBUTES.isdisjoint(cell)
        if not (typed or self.shown or "table:formula" in cell):
            return
        count = self.row_repeats * columns
        length = self.length + len(cell.get("office:string-value", "")) + len(cell.get("table:formula", ""))
        self.scan.add_cells(self.row + self.row_repeats - 1, self.column + columns - 1, count, count * length)
        rows = range(self.row, self.row + self.row_repeats)
        if fault := self._fault(cell, typed):
            places = product(rows, range(self.column, self.column + columns))
            self.scan.sheets[-1].faults.update(dict.fromkeys(places, fault))
        for column in range(self.column, self.column + columns):
            if (style := self._style(cell, column)) is not PLAIN:
                self.scan.count_conditional_cells(self.row, column, len(rows) * len(style.other_formats))
                self.scan.sheets[-1].styles.update(((row, column), style) for row in rows)
        down = _count(cell, "table:number-rows-spanned")
        across = _count(cell, "table:number-columns-spanned")
        if down * across > 1:
            for row in rows:
                self.scan.add_merge(CellRange(row, self.column, row + down - 1, self.column + across - 1))

    def _style(self, cell: dict[str, str], column: int) -> Style:
        """A cell with no style of its own has its row's, or else its column's."""
        name = cell.get("table:style-name") or self.row_style
        if not name:
            index = bisect_right(self.column_ends, column)
            name = self.column_styles[index] if index < len(self.column_styles) else "Default"
        style = self.styles.of_cell(name)
        if style.format is GENERAL and cell.get("office:value-type") == "percentage":
            style = style._replace(format=self.scan.number_format("0%"))
        return style.marked(self.mark) if self.mark else style

    def _fault(self, cell: dict[str, str], typed: bool) -> Text | None:
        """Why a cell has no usable value, or None if it has one."""
        if "error" in (cell.get("calcext:value-type"), cell.get("office:value-type")):
            return ERROR.fill(value=quoted(self.shown))
        if self.shown and (not typed or cell.get("office:string-value") == ""):
            return ERROR.fill(value=quoted(self.shown)) if "table:formula" in cell else _UNTYPED
        if "table:formula" not in cell:
            return None
        is_zero = not cell.get("office:value", "1").strip("0. ")
        if is_zero and not self.computed:
            return PLACEHOLDER
        if any(map(cell.get, _VALUE_ATTRIBUTES)) or (self.shown and cell.get("office:value-type") == "string"):
            return None
        # For an empty result LibreOffice saves an empty paragraph with no type, and Excel an empty text.
        is_empty_text = cell.get("office:value-type") == "string" if typed else self.has_paragraph
        return None if self.computed and is_empty_text else UNSAVED


def scan_ods(archive: zipfile.ZipFile, scan: WorkbookScan) -> None:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise ComplianceError(PASSWORD, Place(scan.file))
    computed = "meta.xml" in archive.namelist() and bool(_SAVED_BY_SPREADSHEET_PROGRAM.search(archive.read("meta.xml")))
    styles = OdsStyles(scan)
    if "styles.xml" in archive.namelist():
        scan.parse_xml(archive.open("styles.xml"), styles.start, styles.text, styles.end)
    scanner = _Scanner(scan, styles, computed)
    scan.parse_xml(archive.open("content.xml"), scanner.start, scanner.text, scanner.end)
