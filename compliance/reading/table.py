"""Rows and columns, from text or from a workbook: find the headings, and turn each row into a record."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, did_you_mean, quoted
from compliance.reading import limits
from compliance.reading.document import Document, Path, Position, Positions, RawRecord, duplicate_key
from compliance.reading.headings import Headings
from compliance.reading.numbers import with_headed_unit

HEADINGS_WITHIN_ROWS = 60

_PAIR = re.compile(r"(.*?[0-9\"″'′° ][NSWEO])[ ,;/]+(.+)|(.+?) ?(?:[;/]|, ) ?(.+)", re.IGNORECASE)
_UNKNOWN = Text("{name} is not a known column. {hint}", "{name} no es una columna conocida. {hint}")
_UNCLEAR = Text(
    "The column {name} could be {keys}. Use one of these as its heading.",
    "La columna {name} puede ser {keys}. Use uno de estos como encabezado.",
)
TOO_MANY_CELLS = Text(
    "This row has a cell too many ({value}), under no heading. Put quotes around a value that has a comma in it.",
    "Esta fila tiene una celda de más ({value}), sin encabezado. Ponga entre comillas el valor que lleve una coma.",
)


class Row(NamedTuple):
    line: int
    cells: list[Any]
    """Text, numbers, None, or the error that stands in an unusable cell's place."""


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def find_headings(rows: Sequence[Row], headings: Headings) -> tuple[int, int]:
    """How many headings the likeliest heading row has, and its index."""
    best = (0, 0)
    for index, row in enumerate(rows[:HEADINGS_WITHIN_ROWS]):
        known = sum(isinstance(cell, str) and bool(headings.candidates(cell)) for cell in row.cells[:2000])
        best = max(best, (known, index), key=lambda found: found[0])
        if known > 5 and known > len(row.cells) / 2:
            break
    return best if best[0] > 1 else (0, 0)


class Cell(NamedTuple):
    value: Any
    position: Position


@dataclass
class Table:
    document: Document
    rows: Sequence[Row]
    headings: Headings
    header: int
    sheet: str | None = None
    _units: dict[int, str] = field(default_factory=dict, init=False)
    """By column, a unit that its heading names in place of its field's own."""

    def place(self, line: int, index: int = 0) -> Place:
        return Place(self.document.file, line, index + 1, self.sheet)

    def _columns(self) -> dict[int, list[Path]]:
        line, cells = self.rows[self.header]
        above = self.rows[self.header - 1].cells if self.header else []
        columns: dict[int, list[Path]] = {}
        found: dict[int, list[Path]] = {}
        group = ""
        for index, cell in enumerate(cells):
            group = str(above[index]) if index < len(above) and not is_blank(above[index]) else group
            if is_blank(cell):
                continue
            if pair := self.headings.pair(str(cell)):
                columns[index] = [(name,) for name in pair]
            elif not (found.setdefault(index, self.headings.candidates(str(cell), group))):
                hint = did_you_mean(str(cell), self.headings.keys)
                raise ComplianceError(_UNKNOWN.fill(name=quoted(cell), hint=hint), self.place(line, index))
            elif unit := self.headings.other_unit(str(cell), group):
                self._units[index] = unit
        taken = {path for paths in columns.values() for path in paths}
        for index, paths in found.items():
            # The form repeats its item names for day and night: as many columns as meanings go in the form's order.
            alike = [other for other in found if found[other] == paths] if len(paths) > 1 else [index]
            if len(alike) != len(paths):
                keys = " / ".join("_".join(map(str, path)) for path in paths)
                raise ComplianceError(_UNCLEAR.fill(name=quoted(cells[index]), keys=keys), self.place(line, index))
            path = paths[alike.index(index)]
            if path in taken:
                raise duplicate_key(str(cells[index]), self.place(line, index))
            columns[index] = [path]
            taken.add(path)
        return columns

    def entries(self) -> Iterator[tuple[Position, dict[Path, Cell]]]:
        """Each row that has anything in it. A row that cannot be read becomes one of the document's problems."""
        columns = self._columns()
        for row in self.rows[self.header + 1 :]:
            if all(map(is_blank, row.cells)) or row.cells == self.rows[self.header].cells:
                continue
            try:
                yield (row.line, 1, self.sheet), dict(self._cells(row, columns))
            except ComplianceError as error:
                self.document.problems.append(error)
            if len(self.document.problems) > limits.FAULTY_RECORDS:
                raise limits.too_much("faulty", limits.FAULTY_RECORDS, self.place(row.line))

    def _cells(self, row: Row, columns: dict[int, list[Path]]) -> Iterator[tuple[Path, Cell]]:
        for index, cell in enumerate(row.cells):
            if isinstance(cell, ComplianceError):
                raise cell
            if is_blank(cell):
                continue
            if index not in columns:
                raise ComplianceError(TOO_MANY_CELLS.fill(value=quoted(cell)), self.place(row.line, index))
            paths = columns[index]
            if index in self._units:
                self.document.bare_numbers.append(cell)
                cell = with_headed_unit(cell, self._units[index], self.headings.shape.at(paths[0]).unit)
            for path, value in zip(paths, _split_pair(str(cell)) if len(paths) > 1 else [cell], strict=False):
                yield path, Cell(value, (row.line, index + 1, self.sheet))

    def read_records(self) -> None:
        for start, cells in self.entries():
            if len(self.document.records) >= limits.RECORDS:
                raise limits.too_much("records", limits.RECORDS, self.place(start[0]))
            record = RawRecord(self.document, {}, start, {})
            indexes: dict[Path, list[int]] = {}
            for path, cell in sorted(cells.items()):
                put(record, _without_gaps(path, indexes), cell)
            self.document.records.append(record)


def _split_pair(text: str) -> list[str]:
    match = _PAIR.fullmatch(text.strip()[:120])
    parts = [part for part in match.groups() if part] if match else [text]
    return parts[::-1] if re.search("[WEO]", parts[0], re.IGNORECASE) else parts


def _without_gaps(path: Path, indexes: dict[Path, list[int]]) -> Path:
    """Number a list's members in the order met, so that empty columns leave no holes."""
    result: Path = ()
    for step in path:
        if isinstance(step, int):
            met = indexes.setdefault(result, [])
            met += [step] * (step not in met)
            step = met.index(step)
        result = (*result, step)
    return result


def put(record: RawRecord, path: Path, cell: Cell) -> None:
    """Set a value, making what holds it. A list grows by one member at a time."""
    holder = record.data
    positions: Positions = record.positions  # type: ignore[assignment]
    for depth, step in enumerate(path, 1):
        fresh = cell.value if depth == len(path) else [] if isinstance(path[depth], int) else {}
        if isinstance(step, int) and step == len(holder):
            holder.append(fresh)
        holder = holder[step] if isinstance(step, int) else holder.setdefault(step, fresh)
        positions.setdefault(path[:depth], cell.position)
