"""What must be known of a workbook before python-calamine reads it.

That library gives an error cell and an uncomputed formula as blanks, holds each sheet as a full rectangle, and copies
a shared text for every cell that uses it. So a scan finds those cells, and measures the rest against the limits.
It also finds the cells that are formatted as percentages, which the library gives as bare fractions.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.parsers import expat

from compliance.base.errors import Place
from compliance.base.text import Text
from compliance.inputs import limits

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

_BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')


def percentage_styles(formats: Sequence[int], codes: Mapping[int, str]) -> set[int]:
    """Which of Excel's styles show a number times 100, given each one's format and the workbook's own formats."""
    known = {**_BUILT_IN_FORMATS, **codes}
    percent_formats = {number for number, code in known.items() if "%" in _LITERAL.sub("", code).partition(";")[0]}
    return {style for style, number in enumerate(formats) if number in percent_formats}


class Merge(NamedTuple):
    """Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class SheetScan:
    name: str
    faults: dict[tuple[int, int], Text] = field(default_factory=dict)
    """By row and column, why a cell has no usable value."""
    percentages: list[tuple[int, int]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    height: int = 0
    width: int = 0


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

    def add_merge(self, merge: Merge) -> None:
        if len(self.sheets[-1].merges) == limits.MERGES:
            raise limits.too_much("merges", limits.MERGES, self.place(merge.top, merge.left))
        self.sheets[-1].merges.append(merge)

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
