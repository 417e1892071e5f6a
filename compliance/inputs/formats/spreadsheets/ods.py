"""The scan of an OpenDocument spreadsheet, where one element may stand for many rows or columns."""

import re
import zipfile
from itertools import product

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs.formats.spreadsheets.scan import ERROR, PASSWORD, PLACEHOLDER, UNSAVED, Merge, WorkbookScan

_VALUE_ATTRIBUTES = frozenset(f"office:{kind}value" for kind in ("", "string-", "date-", "time-", "boolean-"))
_SAVED_BY_SPREADSHEET_PROGRAM = re.compile(
    rb"<meta:generator>[^<]{0,200}(LibreOffice|OpenOffice|MicrosoftOffice|Collabora)"
)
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
    def __init__(self, scan: WorkbookScan, computed: bool) -> None:
        self.scan = scan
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

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if self.cell is not None:
            if element == "s":  # a run of spaces
                self.length += _count(attributes, "text:c")
            elif element in ("annotation", "frame", "custom-shape"):
                self.open_comments += 1
            elif element == "p" and not self.open_comments:
                self.has_paragraph = True
        elif element in ("table-cell", "covered-table-cell"):
            self.cell = attributes
            self.shown = ""
            self.length = 0
            self.has_paragraph = False
        elif element == "table-row":
            self.row += self.row_repeats
            self.row_repeats = _count(attributes, "table:number-rows-repeated")
            self.column = 0
        elif element == "table" and "table:name" in attributes:
            self.scan.add_sheet(attributes["table:name"])
            self.row = 0
            self.row_repeats = 0

    def text(self, characters: str) -> None:
        if self.cell is not None and not self.open_comments:
            self.shown = self.shown or characters.strip()
            self.length += len(characters)

    def end(self, element: str) -> None:
        if self.cell is None or element == "text:p":
            return
        if element in ("office:annotation", "draw:frame", "draw:custom-shape"):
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
        if cell.get("office:value-type") == "percentage":
            self.scan.sheets[-1].percentages += product(rows, range(self.column, self.column + columns))
        down = _count(cell, "table:number-rows-spanned")
        across = _count(cell, "table:number-columns-spanned")
        if down * across > 1:
            for row in rows:
                self.scan.add_merge(Merge(row, self.column, row + down - 1, self.column + across - 1))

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
    scanner = _Scanner(scan, computed)
    scan.parse_xml(archive.open("content.xml"), scanner.start, scanner.text, scanner.end)
