"""CSV and tab-separated text. The separator is the one that makes a row of known headings."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.reading import limits
from compliance.reading.document import Document
from compliance.reading.headings import Headings
from compliance.reading.table import HEADINGS_WITHIN_ROWS, TOO_MANY_CELLS, Row, Table, find_headings

_GUARD = re.compile(r"^'(?='*[-=+@])")
"""The apostrophe that keeps a spreadsheet from running a cell as a formula."""


def rows_of(document: Document, separator: str, *, strict: bool = True) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(document.text), delimiter=separator, strict=strict, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if line > limits.ROWS:
                raise limits.too_much("rows", limits.ROWS, Place(document.file, line))
            yield Row(line, [_GUARD.sub("", cell) if cell[:1] == "'" else cell for cell in cells])
            line = reader.line_num + 1
    except csv.Error as error:
        text = Text(
            "A quoted cell that starts in this row is malformed ({why}). Close the quote; write a quote inside as two.",
            "Una celda entrecomillada de esta fila está mal formada ({why}). Cierre las comillas; dentro van dobles.",
        )
        raise ComplianceError(text.fill(why=error), Place(document.file, line)) from None


def find_separator(document: Document, headings: Headings) -> str | None:
    scores = {}
    for separator in ",;\t|":
        head: list[Row] = []
        with suppress(ComplianceError):
            head.extend(islice(rows_of(document, separator, strict=False), HEADINGS_WITHIN_ROWS))
        scores[separator] = find_headings(head, headings)[0]
    return max(scores, key=lambda separator: scores[separator]) if any(scores.values()) else None


def read_delimited(document: Document, headings: Headings, separator: str) -> None:
    document.is_table = True
    rows = list(rows_of(document, separator))
    header = find_headings(rows, headings)[1]
    width = len(rows[header].cells)
    filled = [row for row in rows[header + 1 :] if any(row.cells)]
    # A stray comma can push a value into an empty last column. Only a separator that ends every row is harmless.
    even = len({len(row.cells) for row in filled}) == 1
    for line, cells in filled:
        if separator == "," and len(cells) > width and not any(cells[width:]):
            last = headings.candidates(rows[header].cells[-1])
            pushed = cells[width - 1].isdigit() and bool(last) and headings.shape.at(last[0]).kind == "string"
            if pushed or not even:
                cells[width] = ComplianceError(TOO_MANY_CELLS.fill(value="''"), Place(document.file, line, width + 1))
    Table(document, rows, headings, header).read_records()
