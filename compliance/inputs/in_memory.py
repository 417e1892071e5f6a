"""Records that come from a program, and not from a file."""

from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.inputs import limits
from compliance.inputs.document import Document, RawRecord, canonical, duplicate_key


def _plain(record: object, place: Place) -> Any:
    """A copy made only of what a reader could have returned, within the limits of a file."""
    values = count(1)

    def copy(value: object, depth: int) -> Any:
        if depth > limits.NESTING:
            raise limits.too_much("nesting", limits.NESTING, place)
        if next(values) > limits.VALUES_IN_RECORD:
            raise limits.too_much("record", limits.VALUES_IN_RECORD, place)
        if isinstance(value, Mapping):
            seen: set[str] = set()
            for key in map(str, value):
                if canonical(key) in seen:
                    raise duplicate_key(key, place)
                seen.add(canonical(key))
            return {str(key): copy(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [copy(item, depth + 1) for item in value]
        if isinstance(value, int) and value.bit_length() > 64:  # too large for any field, and perhaps for a float
            return float("inf")
        return value if value is None or isinstance(value, str | int | float) else str(value)

    return copy(record, 0)


def document_in_memory(name: str, records: Iterable[object]) -> Document:
    """Each record's line is its number, from 1. Never raises for bad input: the document lists its problems."""
    document = Document(name, is_of_file=False)
    try:
        for number, record in enumerate(records, 1):
            document.add(RawRecord(document, _plain(record, Place(name, number)), (number, 1), {}))
    except ComplianceError as error:
        document.problems.append(error)
    return document
