"""JSON. The standard parser reads the values; their places are found only when a finding asks for one."""

import json
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.reading import limits
from compliance.reading.decoding import place_at
from compliance.reading.document import KEY, Document, Path, Position, Positions, RawRecord, canonical, duplicate_key

_SPACE = re.compile(r"\s*")
_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]]|[^\s,:{}\[\]"]+')


class _SuspectError(ValueError):
    """The parser met a fault that it cannot place."""


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len({canonical(key) for key, _ in pairs}) < len(pairs):
        raise _SuspectError
    return dict(pairs)


# NaN and Infinity stay text, so that the field that holds one refuses it by name.
_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_constant=str, parse_int=float)


def _walk(document: Document, start: int) -> Iterator[tuple[Path, int]]:
    """Each path in the record at `start` with its offset. Raises at a duplicate key or at a limit."""
    trail: list[str | int | None] = []  # None stands for an object that awaits its next key
    seen: set[Path] = set()
    for count, token in enumerate(_TOKEN.finditer(document.text, start)):
        word, offset = token[0], token.start()
        if len(trail) > limits.NESTING:
            raise limits.too_much("nesting", limits.NESTING, place_at(document.text, offset, document.file))
        if count > 3 * limits.VALUES_IN_RECORD:
            raise limits.too_much("record", limits.VALUES_IN_RECORD, place_at(document.text, offset, document.file))
        if word in "}]":
            trail.pop()
        elif trail and trail[-1] is None:
            trail[-1] = canonical(key := json.loads(word))
            if (path := (*(step for step in trail if step is not None), KEY)) in seen:
                raise duplicate_key(key, place_at(document.text, offset, document.file))
            seen.add(path)
            yield path, offset
            continue
        else:
            yield tuple(step for step in trail if step is not None), offset
            if word in "{[":
                trail.append(None if word == "{" else 0)
                continue
        if not trail:
            return
        trail[-1] = trail[-1] + 1 if isinstance(trail[-1], int) else None


class _Lines:
    """Lines and columns for offsets that only grow."""

    def __init__(self, text: str, offset: int = 0, position: Position = (1, 1)) -> None:
        self.text, self.offset, self.line, self.column = text, offset, position[0], position[1]

    def at(self, offset: int) -> Position:
        breaks = self.text.count("\n", self.offset, offset)
        self.column = offset - self.text.rfind("\n", 0, offset) if breaks else self.column + offset - self.offset
        self.offset, self.line = offset, self.line + breaks
        return self.line, self.column


def _positions(document: Document, start: int, position: Position) -> Positions:
    lines = _Lines(document.text, start, position)
    return {path: lines.at(offset) for path, offset in _walk(document, start)}


def _skip(text: str, offset: int) -> int:
    return _SPACE.match(text, offset).end()  # type: ignore[union-attr]


def _record(document: Document, start: int, lines: _Lines) -> int:
    text = document.text
    if len(document.records) >= limits.RECORDS:
        raise limits.too_much("records", limits.RECORDS, place_at(text, start, document.file))
    position = lines.at(start)
    try:
        data, end = _DECODER.raw_decode(text, start)
    except (_SuspectError, RecursionError):
        _positions(document, start, position)
        raise
    if text.count("{", start, end) + text.count("[", start, end) > limits.NESTING or end - start > 10_000:
        _positions(document, start, position)
    document.records.append(RawRecord(document, data, position, partial(_positions, document, start, position)))
    return _skip(text, end)


def _list(document: Document, offset: int, lines: _Lines) -> int:
    text, offset = document.text, _skip(document.text, offset + 1)
    if not text.startswith("]", offset):
        offset = _record(document, offset, lines)
        while text.startswith(",", offset):
            offset = _record(document, _skip(text, offset + 1), lines)
        if not text.startswith("]", offset):
            raise json.JSONDecodeError("Expecting ',' or ']'", text, offset)
    return _skip(text, offset + 1)


def read_json(document: Document) -> None:
    """One record, a list of records, or one record after another."""
    text, lines = document.text, _Lines(document.text)
    offset = _skip(text, 0)
    try:
        while offset < len(text):
            offset = (_list if text[offset] == "[" else _record)(document, offset, lines)
    except json.JSONDecodeError as error:
        why = Text("This is not valid JSON ({why}).", "Esto no es JSON válido ({why}).").fill(why=error.msg)
        raise ComplianceError(why, place_at(text, error.pos, document.file)) from None
