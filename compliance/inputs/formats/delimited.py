"""CSV and tab-separated text. The separator is the one that makes a row of known headings."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.document import Document
from compliance.inputs.tables.heading_rows import HEADINGS_WITHIN_ROWS, find_headings, is_heading_row
from compliance.inputs.tables.headings import Headings
from compliance.inputs.tables.rows import Row, row_of
from compliance.inputs.tables.table import TOO_MANY_CELLS, Subtable, Table
from compliance.inputs.unread.ledger import Stake

_SEPARATORS = ",;\t|"
_CHARACTERS_SAMPLED = 2_000_000
_FORMULA_GUARD = re.compile(r"^'(?='*[-=+@])")
"""The apostrophe that keeps a spreadsheet from running a cell as a formula."""

_MALFORMED = Text(
    "A quoted cell that starts in this row is malformed ({why}). Close the quote; write a quote inside as two.",
    "Una celda entrecomillada de esta fila está mal formada ({why}). Cierre las comillas; dentro van dobles.",
)
_LONG_CELL = Text(
    "A cell in this row has more than {limit:,} characters. If a quote was left open, close it.",
    "Una celda de esta fila tiene más de {limit:,} caracteres. Si quedaron comillas abiertas, ciérrelas.",
)
_CUT = Text(
    "The file ends in the middle of this row, after {count} of its {width} cells. Get the whole file; "
    "or, if the row is complete, end it with a line break.",
    "El archivo termina a mitad de esta fila, tras {count} de sus {width} celdas. Consiga el archivo entero "
    "o, si la fila está completa, termínela con un salto de línea.",
)
_SHORT = Text(
    "This row has {count} cells under {width} headings. The rest were taken as blank, as in any later row like it.",
    "Esta fila tiene {count} celdas bajo {width} encabezados. Las demás se tomaron como vacías, aquí y más abajo.",
)
_MIXED = Text(
    "These headings are separated by {other}, and others in the file by {separator}, as when files are joined. "
    "Give the files separately, or save them with the same separator.",
    "Estos encabezados se separan con {other} y otros del archivo con {separator}, como al unir archivos. "
    "Entréguelos por separado o guárdelos con el mismo separador.",
)
_NO_LINE_END = Text(
    "{file} does not end with a line break. Its last cell is taken to be complete.",
    "{file} no termina con un salto de línea. Se supone que su última celda está completa.",
)


def _rows(text: str, file: str, separator: str, *, strict: bool) -> Iterator[tuple[Row, int]]:
    """Each row that has something in it, and how many cells it has, blank or not."""
    line = 1
    separators_in_row = 0
    filled_cells = 0
    all_cells = 0

    def lines() -> Iterator[str]:
        nonlocal separators_in_row
        for part in io.StringIO(text):
            separators_in_row += part.count(separator)
            if separators_in_row > limits.COLUMNS:
                raise limits.too_much("columns", limits.COLUMNS, Place(file, line))
            yield part

    reader = csv.reader(lines(), delimiter=separator, strict=strict, skipinitialspace=True)
    may_have_guards = "'" in text
    try:
        for cells in reader:
            if line > limits.ROWS:
                raise limits.too_much("rows", limits.ROWS, Place(file, line))
            if any(cells):
                if may_have_guards:
                    cells = [_FORMULA_GUARD.sub("", cell) if cell[:1] == "'" else cell for cell in cells]
                row = row_of(line, cells)
                filled_cells += len(row.cells)
                all_cells += len(cells)
                if filled_cells > limits.VALUES or all_cells > 2 * limits.AREA:
                    raise limits.too_much("values", limits.VALUES, Place(file, line))
                if row.cells:
                    yield row, len(cells)
            line = reader.line_num + 1
            separators_in_row = 0
    except csv.Error as error:
        why = _LONG_CELL if "field limit" in str(error) else _MALFORMED
        raise ComplianceError(why.fill(why=error, limit=csv.field_size_limit()), Place(file, line)) from None


def find_separator(document: Document, headings: Headings) -> str | None:
    """The separator that gives the most known headings, or None if none gives a row of them."""
    sample = document.text[:_CHARACTERS_SAMPLED]
    scores = {}
    for separator in _SEPARATORS:
        if separator not in sample:
            continue
        head: list[Row] = []
        rows = _rows(sample, document.file, separator, strict=False)
        with suppress(ComplianceError):
            head.extend(row for row, _ in islice(rows, HEADINGS_WITHIN_ROWS))
        scores[separator] = find_headings(head, headings)[0]
    return max(scores, key=lambda separator: scores[separator]) if any(scores.values()) else None


def _check_one_separator(document: Document, headings: Headings, separator: str) -> None:
    """Refuse a file in which another separator also makes a row of headings."""
    for line, text in enumerate(islice(io.StringIO(document.text), limits.ROWS), 1):
        other = max(_SEPARATORS, key=text.count)
        if other != separator and text.count(other) > max(2, text.count(separator)):
            row = row_of(line, text.split(other, 200)[:200])
            if is_heading_row(row, headings):
                why = _MIXED.fill(other=repr(other), separator=repr(separator))
                raise ComplianceError(why, Place(document.file, line))


def read_delimited(document: Document, headings: Headings, separator: str) -> None:
    document.is_table = True
    _check_one_separator(document, headings, separator)
    found = list(_rows(document.text, document.file, separator, strict=True))
    rows = [row for row, _ in found]
    widths = {row.line: width for row, width in found}
    document.ledger.enter(widths)
    table = Table(document, rows, headings, find_headings(rows, headings)[1])
    subtables = list(table.subtables())
    _check_ending(document, subtables[-1], widths)
    if separator == ",":
        for subtable in subtables:
            _mark_stray_commas(table, subtable, widths)
    for record in table.records():
        document.add(record)


def _check_ending(document: Document, subtable: Subtable, widths: dict[int, int]) -> None:
    """Refuse the last row if the file was cut off in it.

    Some programs leave out a row's last blank cells, so a short row counts as cut off only if no line break ends it.
    """
    width = max(max(row.cells) for row in subtable.heading_rows) + 1
    last = (subtable.body or subtable.heading_rows)[-1]
    last_line = last.line + sum(str(cell).count("\n") for cell in last.cells.values())
    lacks_line_end = document.text.count("\n") < last_line
    if lacks_line_end and widths[last.line] < width:
        why = _CUT.fill(count=widths[last.line], width=width)
        last.cells[widths[last.line]] = ComplianceError(why, Place(document.file, last.line, widths[last.line]))
        return
    if lacks_line_end:
        document.assumptions.append(_NO_LINE_END.fill(file=document.file))
    if short := next((row for row in subtable.body if widths[row.line] < width), None):
        why = _SHORT.fill(count=widths[short.line], width=width)
        document.ledger.mention(Place(document.file, short.line), why, Stake.NOTHING)


def _mark_stray_commas(table: Table, subtable: Subtable, widths: dict[int, int]) -> None:
    """Refuse the rows that have more cells than the headings, even if the extra cells are blank.

    A stray comma can push a value into an empty last column. Only a comma that ends every row is harmless.
    """
    heading = subtable.heading_rows[0]
    width = max(widths[row.line] for row in subtable.heading_rows)
    are_rows_even = len({widths[row.line] for row in subtable.body}) == 1
    last_fields = table.headings.candidates(heading.cells.get(width - 1, ""))
    ends_in_text = bool(last_fields) and table.headings.shape.at(last_fields[0]).kind == "string"
    for row in subtable.body:
        if widths[row.line] > width and max(row.cells) < width:
            looks_pushed = ends_in_text and str(row.cells.get(width - 1)).isdigit()
            if looks_pushed or not are_rows_even:
                row.cells[width] = ComplianceError(TOO_MANY_CELLS.fill(value="''"), table.place(row.line, width))
