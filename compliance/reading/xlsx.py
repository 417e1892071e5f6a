"""The cells of an XLSX file, read within limits."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.reading import limits
from compliance.reading.table import Row

_MERGED = re.compile(rb"mergeCell ref=\"([A-Z]+[0-9]+:[A-Z]+[0-9]+)\"")
_GREATEST_PACKING = 200
_UNSAVED = Text(
    "This cell has a formula with no saved value. Open the workbook in Excel and save it, or type the value.",
    "Esta celda tiene una fórmula sin valor guardado. Abra el libro en Excel y guárdelo, o escriba el valor.",
)
_ERROR = Text("This cell holds the error {value}. Correct it.", "Esta celda contiene el error {value}. Corríjala.")


def read_sheets(content: bytes, file: str) -> dict[str, list[Row]]:
    try:
        with warnings.catch_warnings(action="ignore"), zipfile.ZipFile(io.BytesIO(content)) as archive:
            most = min(limits.UNPACKED_BYTES, max(_GREATEST_PACKING * len(content), 10_000_000))
            if sum(member.file_size for member in archive.infolist()) > most:
                raise limits.too_much("unpacked", most, Place(file))
            saved, typed = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)
                for values in (True, False)
            )
            sheets = {}
            for sheet in saved.worksheets:
                sheets[sheet.title] = rows = list(_rows(sheet, typed[sheet.title], file))
                _fill_merged(rows, archive.read(sheet._worksheet_path))  # type: ignore[attr-defined]
            return sheets
    except ComplianceError:
        raise
    except Exception as error:  # a damaged workbook fails anywhere in zipfile, the XML parser or openpyxl
        text = Text(
            "This is not a readable XLSX workbook ({why}). Open it in Excel and save it as XLSX.",
            "Este no es un libro XLSX legible ({why}). Ábralo en Excel y guárdelo como XLSX.",
        )
        raise ComplianceError(text.fill(why=quoted(error)), Place(file)) from None


def _rows(saved: Any, typed: Any, file: str) -> Iterator[Row]:
    saved.reset_dimensions()  # the size that a sheet declares is often wrong
    typed.reset_dimensions()
    count = 0
    for line, (cells, formulas) in enumerate(zip(saved.iter_rows(), typed.iter_rows(), strict=True), 1):
        count += len(cells) or 1
        if count > limits.VALUES:
            raise limits.too_much("values", limits.VALUES, Place(file, line, 1, saved.title))
        values: list[Any] = []
        for cell, formula in zip(cells, formulas, strict=True):
            unsaved = cell.value is None and formula.data_type == "f" and cell.data_type != "str"
            if unsaved or cell.data_type == "e":
                text = _UNSAVED if unsaved else _ERROR.fill(value=quoted(cell.value))
                values.append(ComplianceError(text, Place(file, line, len(values) + 1, saved.title)))
            else:
                values.append(_plain(cell.value))
        if any(value is not None for value in values):
            yield Row(line, values)


def _plain(value: Any) -> Any:
    if isinstance(value, datetime.timedelta):  # what Excel makes of a coordinate typed as 31:44:19
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, int) and not isinstance(value, bool):
        return float(value)
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else value


def _fill_merged(rows: list[Row], xml: bytes) -> None:
    """A cell merged down over several rows belongs to each of them."""
    index = {row.line: n for n, row in enumerate(rows)}
    for reference in _MERGED.findall(xml)[:10_000]:
        column, top, _, bottom = (bound or 0 for bound in range_boundaries(reference.decode()))
        if top in index and column <= len(source := rows[index[top]].cells):
            for row in rows[index[top] + 1 : index[top] + 1 + bottom - top]:
                if row.line <= bottom:
                    row.cells.extend([None] * (column - len(row.cells)))
                    row.cells[column - 1] = source[column - 1]
