"""A merged cell's value belongs to every cell that it covers."""

from bisect import bisect_left, bisect_right

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.scan import SheetScan, WorkbookScan
from compliance.inputs.tables.rows import Row

_COVERED = Text(
    "This cell holds {value}, which a merged cell hides. Unmerge them, and keep the right value.",
    "Esta celda contiene {value}, oculto por una celda combinada. Sepárelas y deje el valor correcto.",
)


def fill_merged(rows: list[Row], sheet: SheetScan, scan: WorkbookScan) -> None:
    """Copy each merged value to the cells it covers. An empty row stays empty, so a record two rows tall is one."""
    lines = [row.line for row in rows]
    for top, left, bottom, right in sheet.merges:
        first = bisect_left(lines, top + 1)
        last = bisect_right(lines, bottom + 1)
        if first >= last or lines[first] != top + 1 or left not in rows[first].cells:
            continue
        value = rows[first].cells[left]
        columns = range(left, min(right + 1, sheet.width))
        count = (last - first) * max(len(columns), 1) - 1
        scan.cells += count
        if isinstance(value, str):
            scan.characters += count * len(value)
        place = Place(scan.file, top + 1, left + 1, sheet.name)
        if scan.cells > limits.VALUES:
            raise limits.too_much("values", limits.VALUES, place)
        if scan.characters > limits.CHARACTERS:
            raise limits.too_much("characters", limits.CHARACTERS, place)
        for row in rows[first:last]:
            for column in columns:
                if (row.line, column) != (top + 1, left):
                    _cover(row, column, value, place)


def _cover(row: Row, column: int, value: object, origin: Place) -> None:
    hidden = row.cells.setdefault(column, value)
    if hidden == value:
        row.copies.add(column)
    elif not isinstance(hidden, ComplianceError):
        place = origin._replace(line=row.line, column=column + 1)
        row.cells[column] = ComplianceError(_COVERED.fill(value=quoted(hidden)), place)
