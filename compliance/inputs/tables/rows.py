"""A row of a table, from text or from a workbook."""

from collections.abc import Iterable
from typing import Any, NamedTuple


class Row(NamedTuple):
    line: int
    cells: dict[int, Any]
    """By column from 0, what is not blank: text, a number, or the error that stands in an unusable cell's place."""
    copies: set[int]
    """The columns whose value is that of a merged cell which starts elsewhere."""

    @property
    def own(self) -> dict[int, Any]:
        """The cells that were typed in this row."""
        return {index: cell for index, cell in self.cells.items() if index not in self.copies}


def row_of(line: int, values: Iterable[Any], first_column: int = 0) -> Row:
    cells = {}
    for index, value in enumerate(values, first_column):
        if value == "":
            continue
        if isinstance(value, str):
            if "_x000" in value or "\r" in value:  # Excel's escape for a carriage return outlives many exports
                value = value.replace("_x000D_", "\r").replace("_x000d_", "\r")
                value = value.replace("\r\n", "\n").replace("\r", "\n")
            if value.isspace():
                continue
        cells[index] = value
    return Row(line, cells, set())
