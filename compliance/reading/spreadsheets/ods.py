"""The survey of an OpenDocument spreadsheet, where one element may stand for many rows or columns."""

import zipfile
from itertools import product

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.reading.spreadsheets.survey import ERROR, PASSWORD, UNSAVED, Merge, Survey

_VALUES = frozenset(f"office:{kind}value" for kind in ("", "string-", "date-", "time-", "boolean-"))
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
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.row = self.column = self.rows = 0
        self.cell: dict[str, str] | None = None
        self.shown, self.length = "", 0
        self.asides = 0
        """How many comments and drawings are open. Their text is not the cell's."""

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if self.cell is not None:
            if element == "s":  # a run of spaces
                self.length += _count(attributes, "text:c")
            elif element in ("annotation", "frame", "custom-shape"):
                self.asides += 1
        elif element in ("table-cell", "covered-table-cell"):
            self.cell, self.shown, self.length = attributes, "", 0
        elif element == "table-row":
            self.row += self.rows
            self.rows, self.column = _count(attributes, "table:number-rows-repeated"), 0
        elif element == "table" and "table:name" in attributes:
            self.survey.add_sheet(attributes["table:name"])
            self.row = self.rows = 0

    def text(self, characters: str) -> None:
        if self.cell is not None and not self.asides:
            self.shown = self.shown or characters.strip()
            self.length += len(characters)

    def end(self, element: str) -> None:
        if self.cell is None or element == "text:p":
            return
        if element in ("office:annotation", "draw:frame", "draw:custom-shape"):
            self.asides -= 1
        elif element.endswith("table-cell") and not self.asides:
            columns = _count(self.cell, "table:number-columns-repeated")
            self._finish(self.cell, columns)
            self.cell = None
            self.column += columns

    def _finish(self, cell: dict[str, str], columns: int) -> None:
        typed = "office:value-type" in cell or not _VALUES.isdisjoint(cell)
        if not (typed or self.shown or "table:formula" in cell):
            return
        count = self.rows * columns
        length = self.length + len(cell.get("office:string-value", "")) + len(cell.get("table:formula", ""))
        self.survey.add_cells(self.row + self.rows - 1, self.column + columns - 1, count, count * length)
        fault = None
        if "error" in (cell.get("calcext:value-type"), cell.get("office:value-type")):
            fault = ERROR.fill(value=quoted(self.shown))
        elif self.shown and (not typed or cell.get("office:string-value") == ""):
            fault = ERROR.fill(value=quoted(self.shown)) if "table:formula" in cell else _UNTYPED
        elif not typed and '""' not in cell["table:formula"]:  # LibreOffice gives an empty result no type
            fault = UNSAVED
        rows = range(self.row, self.row + self.rows)
        if fault:
            places = product(rows, range(self.column, self.column + columns))
            self.survey.sheets[-1].faults.update(dict.fromkeys(places, fault))
        down, across = _count(cell, "table:number-rows-spanned"), _count(cell, "table:number-columns-spanned")
        if down * across > 1:
            for row in rows:
                self.survey.add_merge(Merge(row, self.column, row + down - 1, self.column + across - 1))


def survey_ods(archive: zipfile.ZipFile, survey: Survey) -> None:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise ComplianceError(PASSWORD, Place(survey.file))
    scanner = _Scanner(survey)
    survey.parse_xml(archive.open("content.xml"), scanner.start, scanner.text, scanner.end)
