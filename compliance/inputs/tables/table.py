"""Reading a table, from text or from a workbook: each row is a title, a heading or a record."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.document import Document, FieldPath, Position, Positions, RawRecord
from compliance.inputs.tables.cells import Formatted, Padded, Percentage, Unclear
from compliance.inputs.tables.columns import ColumnFinder, Columns
from compliance.inputs.tables.heading_rows import ROWS_OF_GROUPS, is_heading_row, is_subheading_row, unclear_heading
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row
from compliance.inputs.tables.titles import Labelled, is_caption, lone_text, values_above
from compliance.inputs.unread.ledger import Stake
from compliance.inputs.unread.record_like import count_fitting, is_figure, is_numbering, resembles_record, swallows_rows
from compliance.inputs.values.coordinates import as_on_a_calculator, is_bare_integer, on_side, split_position
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.normaliser import Normaliser, tidy
from compliance.inputs.values.numbers import with_headed_unit
from compliance.inputs.values.shape import Shape

_NUMBERS_WITH_FORMAT = (Percentage, Formatted, Padded)
TOO_MANY_CELLS = Text(
    "This row has a cell too many ({value}), under no heading. Put quotes around a value that has a comma in it.",
    "Esta fila tiene una celda de más ({value}), sin encabezado. Ponga entre comillas el valor que lleve una coma.",
)
_NO_HEADING = Text(
    "This cell ({value}) is under no heading. Give its column a heading, or delete the cell.",
    "Esta celda ({value}) no tiene encabezado. Póngale uno a su columna o borre la celda.",
)
_LABELLED = Text(
    "{label} is given as {value} above the headings, where it is not read, and could be part of a record. "
    "Put it in a column of the table, or delete it.",
    "{label} aparece con el valor {value} sobre los encabezados, donde no se lee, y podría ser parte de una ficha. "
    "Póngalo en una columna de la tabla o bórrelo.",
)
_LONE = Text(
    "This row has only one cell ({value}). If it is a banner or a footer, delete the row; "
    "if it belongs to a record, put it in that record's row.",
    "Esta fila solo tiene una celda ({value}). Si es un rótulo o un pie, borre la fila; "
    "si pertenece a una ficha, póngala en la fila de esa ficha.",
)
_CAPTION = Text(
    "This row was passed over as a banner or a footer: {value}.",
    "Esta fila se omitió por ser un rótulo o un pie: {value}.",
)
_ABOVE = Text(
    "This row is above the headings, and looks like a record or part of one. Move it below them, or delete it.",
    "Esta fila está sobre los encabezados y parece una ficha o parte de una. Póngala debajo de ellos o bórrela.",
)
_TITLE = Text("This row was taken as a title: {value}.", "Esta fila se tomó como título: {value}.")
_ROW_NUMBERS = Text(
    "This column only numbers the rows, and was passed over.", "Esta columna solo numera las filas y se omitió."
)
_SWALLOWED = Text(
    "This cell holds other rows of the table, which lay between two stray quotes. Remove the quotes, or close each.",
    "Esta celda contiene otras filas de la tabla, que quedaron entre dos comillas sueltas. Quítelas o ciérrelas.",
)
_DECIMAL_IN_MINUTES = Text(
    "The headings say degrees and minutes, so {value} may be {angle}, as a calculator writes it, or decimal degrees. "
    "Write {angle} if that is meant; for decimal degrees, make the headings say `decimal` instead.",
    "Los encabezados indican grados y minutos, así que {value} puede ser {angle}, como en una calculadora, o grados "
    "decimales. Escriba {angle} si es el caso; para grados decimales, ponga `decimal` en los encabezados en su lugar.",
)
_NOT_IN_ORDER = Text(
    "{value} is not a date in the order that the row of units states. Write it as 2027-03-25.",
    "{value} no es una fecha en el orden que indica la fila de unidades. Escríbala como 2027-03-25.",
)


class Cell(NamedTuple):
    value: Any
    position: Position


class Subtable(NamedTuple):
    """One set of headings, with the titles above it and the rows under it. Files that were joined have one each."""

    above: Sequence[Row]
    heading_rows: Sequence[Row]
    body: Sequence[Row]


@dataclass
class Table:
    """The rows of one worksheet or delimited file."""

    document: Document
    rows: Sequence[Row]
    headings: Headings
    header: int
    """The index of the first heading row."""
    sheet: str | None = None

    def place(self, line: int, index: int = 0) -> Place:
        return Place(self.document.file, line, index + 1, self.sheet)

    def subtables(self) -> Iterator[Subtable]:
        rows = self.rows
        top = 0
        header = self.header
        while header < len(rows):
            body_start = header + 1
            last_start = min(len(rows), header + ROWS_OF_GROUPS)
            while body_start < last_start and is_subheading_row(rows[body_start], self.headings):
                body_start += 1
            later_headers = (n for n in range(body_start, len(rows)) if is_heading_row(rows[n], self.headings))
            next_header = next(later_headers, len(rows))
            body_end = next_header
            if next_header < len(rows):  # the titles just before the next headings belong to those
                first_end = max(body_start, next_header - ROWS_OF_GROUPS)
                while body_end > first_end and _is_title(rows[body_end - 1]):
                    body_end -= 1
            yield Subtable(rows[top:header], rows[header:body_start], rows[body_start:body_end])
            top = body_end
            header = next_header

    def entries(self) -> Iterator[tuple[Position, dict[FieldPath, Cell]]]:
        """The position and the cells of each row under a heading. A row that cannot be read is refused instead."""
        ledger = self.document.ledger
        columns_by_wording: dict[str, Columns] = {}
        for above, heading_rows, body in self.subtables():
            if unclear := unclear_heading(above, heading_rows, self.headings):
                row, index = unclear
                raise ComplianceError(row.cells[index].why, self.place(row.line, index))
            wording = repr([row.cells for row in (*above, *heading_rows)])
            if wording not in columns_by_wording:
                cell_count = sum(len(row.cells) for row in (*above, *heading_rows))
                self.document.count_headings(cell_count, self.place(heading_rows[0].line))
                finder = ColumnFinder(self.headings, above, heading_rows, self.place)
                columns_by_wording[wording] = finder.find(body[0] if body else None)
            columns = columns_by_wording[wording]
            ledger.settle((row.line for row in heading_rows), self.sheet)
            lost = values_above(above, body, columns.paths, self.headings)
            for row in above:
                self._enter_title_in_ledger(row, columns, lost.get(row.line))
            if len(ledger.entries) > limits.REMARKS:
                raise limits.too_much("remarks", limits.REMARKS, self.place(heading_rows[0].line))
            row_number_columns = self._row_number_columns(body, columns)
            for row in body:
                try:
                    cells = {} if self._skip_caption(row, columns) else self._cells(row, columns, row_number_columns)
                except ComplianceError as error:
                    self.document.refuse(error)
                    cells = {}
                if cells:
                    yield (row.line, 1, self.sheet), cells
                ledger.settle([row.line], self.sheet)
            given = {path for paths in columns.paths.values() for path in paths}
            required = {(name,) for name, field in self.headings.shape.fields.items() if field.required}
            self.document.recognised |= required <= given

    def _enter_title_in_ledger(self, row: Row, columns: Columns, lost: Labelled | None) -> None:
        """A row above the headings is not read. If it could be part of a record, the file must not pass."""
        ledger = self.document.ledger
        cells = row.own
        fitting = count_fitting(cells, columns.paths, self.headings.shape)
        among_records = row.line > self.rows[self.header].line
        enough = 1 if self.headings.sheet or among_records else 2  # a row of a list may hold very little
        place = self.place(row.line, min(cells, default=0))
        if is_numbering(list(cells.values())):
            ledger.settle([row.line], self.sheet)
        elif resembles_record(cells.values()) or (fitting >= enough and not _has_labels(row)):
            ledger.mention(place, _ABOVE, Stake.RECORD, [row.line])
        elif lost:
            why = _LABELLED.fill(label=quoted(lost.label), value=quoted(lost.value))
            ledger.mention(self.place(row.line, lost.column), why, Stake.RECORD, [row.line])
        elif cells and (fitting == len(cells) or among_records):
            ledger.mention(place, _TITLE.fill(value=quoted(cells[min(cells)])), Stake.NOTHING, [row.line])
        else:
            ledger.settle([row.line], self.sheet)

    def _skip_caption(self, row: Row, columns: Columns) -> bool:
        """Whether a row is a banner or a footer. Any other lone text may be a piece of a record, and is refused."""
        text = lone_text(row)
        if not text:
            return False
        index = min(row.own)
        ledger = self.document.ledger
        fields = [self.headings.shape.at(path) for path in columns.paths.get(index, ())]
        is_remark = not row.copies and any(field.kind == "string" and not field.required for field in fields)
        place = self.place(row.line, index)
        if not is_remark and len(ledger.entries) < limits.REMARKS and is_caption(row, self.headings):
            ledger.mention(place, _CAPTION.fill(value=quoted(text)), Stake.OTHER_DATA)
            return True
        needed = sum(field.required for field in self.headings.shape.fields.values())
        if self.headings.sheet or needed < 2:  # one cell may be all that such a row needs
            return False
        raise ComplianceError(_LONE.fill(value=quoted(text)), place)

    def _row_number_columns(self, body: Sequence[Row], columns: Columns) -> set[int]:
        """The columns before the first heading that hold a different whole number in each row."""
        if not columns.first:
            return set()
        values: dict[int, list[str]] = {}
        for row in body:
            for index, cell in row.own.items():
                if index < columns.first:
                    values.setdefault(index, []).append(str(cell).strip())
        row_number_columns = set()
        for index, texts in values.items():
            if len(set(texts)) == len(texts) and all(re.fullmatch(r"[0-9]{1,7}(\.0?)?", text) for text in texts):
                row_number_columns.add(index)
        if row_number_columns:
            self.document.ledger.mention(self.place(body[0].line, min(row_number_columns)), _ROW_NUMBERS, Stake.NOTHING)
        return row_number_columns

    def _cells(self, row: Row, columns: Columns, row_number_columns: set[int]) -> dict[FieldPath, Cell]:
        for cell in row.cells.values():
            if isinstance(cell, ComplianceError):
                raise cell
        cells: dict[FieldPath, Cell] = {}
        for index, cell in row.cells.items():
            if index not in columns.paths:
                if index in row_number_columns or index in row.copies:
                    continue
                why = TOO_MANY_CELLS if self.sheet is None else _NO_HEADING
                raise ComplianceError(why.fill(value=quoted(cell)), self.place(row.line, index))
            if isinstance(cell, str) and "\n" in cell and swallows_rows(cell, len(columns.paths)):
                raise ComplianceError(_SWALLOWED, self.place(row.line, index))
            paths = columns.paths[index]
            position = (row.line, index + 1, self.sheet)
            if isinstance(cell, Unclear):
                cell = self._sure_reading(cell, index, columns, self.place(row.line, index))
            if index in columns.units:
                self.document.bare_numbers.append(cell)
            if index in columns.units or isinstance(cell, _NUMBERS_WITH_FORMAT):
                cell = self._in_column(cell, index, columns)
            if index in columns.date_orders and isinstance(cell, str):
                cell = _date_in_order(cell, columns.date_orders[index], self.place(row.line, index))
            if index in row.copies and self._share_a_position(row, index, columns):
                paths = sorted([*columns.paths[index - 1], *paths], key=lambda p: self.headings.shape.at(p).kind)
                cells.pop(paths[1], None)
            if len(paths) == 1:
                cells[paths[0]] = Cell(cell, position)
            else:
                for path, value in zip(paths, split_position(str(cell)), strict=False):
                    cells[path] = Cell(value, position)
            if index in columns.in_minutes:
                self._refuse_decimal_angles({path: cells[path] for path in paths if path in cells})
            if letters := columns.hemispheres.get(index):
                for path in cells.keys() & paths:
                    cells[path] = Cell(on_side(cells[path].value, letters, self.headings.shape.at(path).kind), position)
        return cells

    def _refuse_decimal_angles(self, cells: dict[FieldPath, Cell]) -> None:
        for path, (value, position) in cells.items():
            field = self.headings.shape.at(path)
            typed = tidy(value) if isinstance(value, str) else value
            if field.is_coordinate and (angle := as_on_a_calculator(typed, field.kind)):
                why = _DECIMAL_IN_MINUTES.fill(value=quoted(value), angle=angle)
                raise ComplianceError(why, Place(self.document.file, *position))

    def _in_column(self, cell: Any, index: int, columns: Columns) -> Any:
        """A cell as its column's field takes it, with the unit that the heading names."""
        field = self.headings.shape.at(columns.paths[index][0])
        if isinstance(cell, Percentage):
            cell = cell.in_field(field)
        elif isinstance(cell, Formatted | Padded) and field.kind == "string":
            cell = cell.with_zeros
        elif isinstance(cell, Padded):
            cell = float(cell)
        elif isinstance(cell, Formatted) and field.is_coordinate and cell.number and is_bare_integer(cell.number):
            cell = cell.number  # a letter in the format does not show that the point was not lost
        return with_headed_unit(cell, columns.units[index], field.unit) if index in columns.units else cell

    def _sure_reading(self, cell: Unclear, index: int, columns: Columns, place: Place) -> Any:
        """The value of a cell whose doubt makes no difference to its field. Any other is refused."""
        field = self.headings.shape.at(columns.paths[index][0])
        if field.is_remark or (field.kind == "string" and cell.serves_as_name):
            return str(cell)
        readings = [self._in_column(reading, index, columns) for reading in cell.readings]
        if letters := columns.hemispheres.get(index):
            readings = [on_side(reading, letters, field.kind) for reading in readings]
        if not _have_one_value(readings, field):
            raise ComplianceError(cell.why, place)
        return cell.readings[0]

    def _share_a_position(self, row: Row, index: int, columns: Columns) -> bool:
        """Whether one cell is merged across a latitude's column and a longitude's."""
        paths = [*columns.paths.get(index - 1, ()), *columns.paths[index]]
        kinds = sorted(self.headings.shape.at(path).kind for path in paths)
        return kinds == ["latitude", "longitude"] and row.cells.get(index - 1) == row.cells[index]

    def records(self) -> Iterator[RawRecord]:
        for start, cells in self.entries():
            record = RawRecord(self.document, {}, start, {})
            indexes: dict[FieldPath, list[int]] = {}
            for path, cell in sorted(cells.items()):
                put(record, _without_gaps(path, indexes), cell)
            yield record


def _date_in_order(text: str, order: DateOrder, place: Place) -> str:
    """A date that is in the stated order, or begins with its year, as year-month-day."""
    normaliser = Normaliser(RawRecord(Document(""), None, (1, 1), {}), order)
    date = normaliser.value(text, Shape.of({"format": "date"}))
    if normaliser.faults:
        raise ComplianceError(_NOT_IN_ORDER.fill(value=quoted(text)), place)
    return date or ""


def _have_one_value(readings: list[Any], field: Shape) -> bool:
    normaliser = Normaliser(RawRecord(Document(""), None, (1, 1), {}), None)
    values = [normaliser.value(reading, field) for reading in readings]
    return bool(values) and not normaliser.faults and values.count(values[0]) == len(values)


def _is_title(row: Row) -> bool:
    return not any(map(is_figure, row.cells.values()))


def _has_labels(row: Row) -> bool:
    """Whether a row is laid out like a letterhead: `Date:`, a date, `Sheet:`, a number."""
    labels = sum(isinstance(cell, str) and cell.rstrip().endswith(":") for cell in row.own.values())
    return labels > 0 and labels >= sum(map(is_figure, row.own.values()))


def _without_gaps(path: FieldPath, indexes: dict[FieldPath, list[int]]) -> FieldPath:
    """Number a list's members in the order met, so that empty columns leave no holes."""
    result: FieldPath = ()
    for step in path:
        if isinstance(step, int):
            met = indexes.setdefault(result, [])
            if not met or met[-1] != step:  # paths come sorted
                met.append(step)
            step = len(met) - 1
        result = (*result, step)
    return result


def put(record: RawRecord, path: FieldPath, cell: Cell) -> None:
    """Set a value in a record, making the lists and groups that hold it. A list grows by one member at a time."""
    holder = record.data
    positions: Positions = record.positions  # type: ignore[assignment]
    for depth, step in enumerate(path, 1):
        if_absent = cell.value
        if depth < len(path):
            if_absent = [] if isinstance(path[depth], int) else {}
        if isinstance(step, int) and step == len(holder):
            holder.append(if_absent)
        holder = holder[step] if isinstance(step, int) else holder.setdefault(step, if_absent)
        positions.setdefault(path[:depth], cell.position)
