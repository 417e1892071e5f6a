"""Whether cells that will not be read could be a record or part of one."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.inputs.document import Document, FieldPath, RawRecord
from compliance.inputs.values.normaliser import Normaliser
from compliance.inputs.values.shape import Shape

_SEPARATORS = ",;\t|"
DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}")
_FIGURE = re.compile(r"[-+−]?(?:[NSWEO] ?)?[0-9][-0-9.,:°º'′’\"″” ]*(?:[A-Za-z/]{1,5})?")
_LEAST_CELLS = 7
_MOST_CELLS = 200


def is_figure(cell: Any) -> bool:
    """A number or a coordinate, as opposed to a word or a date."""
    if not isinstance(cell, str):
        return not isinstance(cell, bool)
    text = cell[:60].strip().strip('"')
    return bool(_FIGURE.fullmatch(text)) and not DATE.match(text)


def is_numbering(cells: Sequence[Any]) -> bool:
    """A row that numbers the columns, as forms do."""
    numbers = [int(float(cell)) for cell in cells if re.fullmatch(r"[0-9]{1,2}(\.0)?", str(cell)[:9])]
    rising = numbers == sorted(numbers) and len(set(numbers)) > len(numbers) / 2
    return len(numbers) == len(cells) > 3 and rising and numbers[-1] < 3 * len(numbers)


def _is_mixed_row(cells: Sequence[Any]) -> bool:
    if len(cells) < _LEAST_CELLS:
        return False
    figures = sum(map(is_figure, cells))
    return 3 <= figures <= len(cells) - 2


def is_record_text(text: str) -> bool:
    """A record's row as a line of CSV has it."""
    for separator in _SEPARATORS:
        if separator in text:
            cells = text[:5000].split(separator, _MOST_CELLS)
            if _is_mixed_row([cell for cell in cells if cell.strip()]):
                return True
    return False


def resembles_record(cells: Iterable[Any]) -> bool:
    """Whatever the columns are: a record has several names, and at least a frequency and two coordinates."""
    first = list(islice(cells, _MOST_CELLS))
    return _is_mixed_row(first) or any(
        isinstance(cell, str) and len(cell) > 30 and is_record_text(cell) for cell in first
    )


def swallows_rows(text: str, width: int) -> bool:
    """Whether a cell of several lines holds the rows that lay between two stray quotes."""
    most = max(map(text.count, _SEPARATORS))
    long_enough = most >= width - 1 or (most > _LEAST_CELLS and bool(DATE.search(text)))
    return long_enough and is_record_text(text)


def fits(cell: Any, shape: Shape) -> bool:
    """Whether a cell is a value of a field that does not take just any text."""
    if isinstance(cell, ComplianceError):
        return True
    if shape.kind == "string" or len(str(cell)) > 80:
        return False
    normaliser = Normaliser(RawRecord(Document(""), None, (1, 1), {}), None)
    value = normaliser.value(cell, shape)
    if normaliser.faults:
        return shape.kind not in ("choice", "boolean") and (is_figure(cell) or bool(DATE.match(str(cell))))
    if shape.kind == "choice":
        return value in shape.schema["enum"]
    return isinstance(value, bool) == (shape.kind == "boolean")


def count_fitting(cells: Mapping[int, Any], paths: Mapping[int, Sequence[FieldPath]], shape: Shape) -> int:
    return sum(fits(cell, shape.at(paths[index][0])) for index, cell in cells.items() if index in paths)
