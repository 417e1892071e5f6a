"""What must be known of a workbook before python-calamine reads it.

That library gives an error cell and an uncomputed formula as blanks, holds each sheet as a full rectangle, and copies
a shared text for every cell that uses it. So a scan finds those cells, and measures the rest against the limits.
It gives bare values, too. So the scan notes the styles that make a cell show something else.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import product
from typing import IO, NamedTuple
from xml.parsers import expat

from compliance.base.errors import Place
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.number_formats import NumberFormat, number_format
from compliance.inputs.formats.spreadsheets.styles import PLAIN, Mark, Style

UNSAVED = Text(
    "This cell has a formula with no saved value. Open the workbook in Excel and save it, or type the value.",
    "Esta celda tiene una fórmula sin valor guardado. Abra el libro en Excel y guárdelo, o escriba el valor.",
)
PLACEHOLDER = Text(
    "This cell's formula was never computed: its saved value is a placeholder. "
    "Recalculate the workbook in Excel and save it, or type the value.",
    "La fórmula de esta celda nunca se calculó: el valor guardado es de relleno. "
    "Recalcule el libro en Excel y guárdelo, o escriba el valor.",
)
ERROR = Text("This cell holds the error {value}. Correct it.", "Esta celda contiene el error {value}. Corríjala.")
PASSWORD = Text(
    "This workbook is protected by a password. Save it without one.",
    "Este libro está protegido con contraseña. Guárdelo sin ella.",
)


class CellRange(NamedTuple):
    """Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@lru_cache(maxsize=limits.COLUMNS)
def column_at(letters: str) -> int:
    """The index of a column: 0 for A, 26 for AA."""
    if not (letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def cell_at(reference: str) -> tuple[int, int]:
    """The row and column, from 0, of a reference such as B7."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, column_at(letters)


def range_at(reference: str) -> CellRange:
    """The cells of a reference such as B7, B7:C9, B:C or 7:9."""
    first, _, last = reference.replace("$", "").partition(":")
    if first.isalpha():
        return CellRange(0, column_at(first), limits.AREA, column_at(last or first))
    if first.isdigit():
        return CellRange(int(first) - 1, 0, int(last or first) - 1, limits.COLUMNS)
    return CellRange(*cell_at(first), *cell_at(last or first))


@dataclass
class SheetScan:
    name: str
    faults: dict[tuple[int, int], Text] = field(default_factory=dict)
    """By row and column, why a cell has no usable value."""
    styles: dict[tuple[int, int], Style] = field(default_factory=dict)
    """By row and column, the styles that are not plain."""
    conditional_formats: dict[NumberFormat, set[CellRange]] = field(default_factory=dict)
    merges: list[CellRange] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def mark(self, row: int, column: int, mark: Mark) -> None:
        if mark:
            self.styles[row, column] = self.styles.get((row, column), PLAIN).marked(mark)


@dataclass
class WorkbookScan:
    file: str
    sheets: list[SheetScan] = field(default_factory=list)
    cells: int = 0
    characters: int = 0
    area: int = 0
    """The cells, filled or not, in the rectangles that hold the sheets."""
    parts: int = 0
    """XML elements, or the records of an XLS file."""
    conditional_cells: int = 0
    """The cells under conditional number formats, once for each format."""
    formats: dict[str, NumberFormat] = field(default_factory=dict)

    def number_format(self, code: str) -> NumberFormat:
        if code not in self.formats:
            if len(self.formats) == limits.NUMBER_FORMATS:
                raise limits.too_much("formats", limits.NUMBER_FORMATS, Place(self.file))
            self.formats[code] = number_format(code)
        return self.formats[code]

    def add_sheet(self, name: str) -> SheetScan:
        if len(self.sheets) == limits.SHEETS:
            raise limits.too_much("sheets", limits.SHEETS, Place(self.file))
        self.sheets.append(SheetScan(name))
        return self.sheets[-1]

    def place(self, row: int, column: int) -> Place:
        return Place(self.file, row + 1, column + 1, self.sheets[-1].name)

    def add_cells(self, row: int, column: int, count: int = 1, characters: int = 0) -> None:
        """Count some filled cells of the latest sheet, the last of which is at a row and column."""
        sheet = self.sheets[-1]
        self.cells += count
        self.characters += characters
        if row >= sheet.height or column >= sheet.width:
            self.area -= sheet.height * sheet.width
            sheet.height = max(sheet.height, row + 1)
            sheet.width = max(sheet.width, column + 1)
            self.area += sheet.height * sheet.width
            if sheet.width > limits.COLUMNS:
                raise limits.too_much("columns", limits.COLUMNS, self.place(row, 0))
            if self.area > limits.AREA:
                raise limits.too_far(self.place(row, column))
        if self.cells > limits.VALUES:
            raise limits.too_much("values", limits.VALUES, self.place(row, column))
        if self.characters > limits.CHARACTERS:
            raise limits.too_much("characters", limits.CHARACTERS, self.place(row, column))

    def add_merge(self, merge: CellRange) -> None:
        if len(self.sheets[-1].merges) == limits.MERGES:
            raise limits.too_much("merges", limits.MERGES, self.place(merge.top, merge.left))
        self.sheets[-1].merges.append(merge)

    def add_conditional_format(self, ranges: Iterable[CellRange], format: NumberFormat) -> None:
        """Note a number format that some cells of the latest sheet take if a condition holds. They precede it."""
        sheet = self.sheets[-1]
        known = sheet.conditional_formats.setdefault(format, set())
        if len(sheet.conditional_formats) > limits.CONDITIONAL_FORMATS:
            raise limits.too_much("conditions", limits.CONDITIONAL_FORMATS, self.place(0, 0))
        with_format = cache(lambda style: style.or_else(format))  # so that cells share their styles
        for cells in ranges:
            rows = range(cells.top, min(cells.bottom + 1, sheet.height))
            columns = range(cells.left, min(cells.right + 1, sheet.width))
            count = 0 if cells in known else len(rows) * len(columns)
            known.add(cells)
            self.count_conditional_cells(cells.top, cells.left, max(count, 1))
            for cell in product(rows, columns) if count else ():
                style = with_format(sheet.styles.get(cell, PLAIN))
                if style != PLAIN:
                    sheet.styles[cell] = style

    def count_conditional_cells(self, row: int, column: int, count: int) -> None:
        self.conditional_cells += count
        if self.conditional_cells > limits.VALUES:
            raise limits.too_much("conditional", limits.VALUES, self.place(row, column))

    def parse_xml(
        self,
        stream: IO[bytes],
        start: Callable[[str, dict[str, str]], None],
        text: Callable[[str], None] | None = None,
        end: Callable[[str], None] | None = None,
    ) -> None:
        """Go through XML without keeping it. `start` is given each element's name without its prefix."""

        def count_and_start(name: str, attributes: dict[str, str]) -> None:
            self.parts += 1
            if self.parts > limits.WORKBOOK_PARTS:
                raise limits.too_much("parts", limits.WORKBOOK_PARTS, Place(self.file))
            start(name.rpartition(":")[2] if ":" in name else name, attributes)

        def refuse_doctype(*_: object) -> None:
            raise ValueError("DOCTYPE")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse_doctype
        parser.StartElementHandler = count_and_start
        parser.CharacterDataHandler = text
        parser.EndElementHandler = end
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk, False)
        parser.Parse(b"", True)
