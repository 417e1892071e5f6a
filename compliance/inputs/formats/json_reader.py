"""JSON. The standard parser reads the values; their places are found only when a finding asks for one."""

import json
import re
from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Any

from compliance.base.errors import ComplianceError, place_at
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.document import KEY, Document, FieldPath, Position, RawRecord, canonical, duplicate_key
from compliance.inputs.formats.file_types import NO_BREAK_INDENT

_SPACE = re.compile(r"\s*")
_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
_TOKEN = re.compile(rf'({_STRING})\s*:|{_STRING}|[{{}}\[\]]|[^\s,:{{}}\[\]"]+')


class _DuplicateKeyError(ValueError):
    """An object has a key twice. The standard parser cannot say where."""


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len({canonical(key) for key, _ in pairs}) < len(pairs):
        raise _DuplicateKeyError
    return dict(pairs)


# NaN and Infinity stay text, so that the field that holds one refuses it by name.
_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_constant=str, parse_int=float)
_PLAIN = json.JSONDecoder(parse_int=float)


def _check_keys_and_limits(document: Document, start: int) -> None:
    """Go through the record at `start` token by token, and raise at a duplicate key or at a limit."""
    text = document.text
    keys: list[set[str]] = []
    for number, token in enumerate(_TOKEN.finditer(text, start)):
        if token[0] in "{[":
            keys.append(set())
        elif token[0] in "}]":
            keys.pop()
        elif token[1]:
            key = json.loads(token[1])
            name = canonical(key)
            if name in keys[-1]:
                raise duplicate_key(key, place_at(text, token.start(), document.file))
            keys[-1].add(name)
        if len(keys) > limits.NESTING:
            raise limits.too_much("nesting", limits.NESTING, place_at(text, token.start(), document.file))
        if number > 3 * limits.VALUES_IN_RECORD:
            raise limits.too_much("record", limits.VALUES_IN_RECORD, place_at(text, token.start(), document.file))
        if not keys:
            return


def _members(text: str, offset: int) -> Iterator[tuple[str | int, int, int]]:
    """For the valid object or list at an offset: each member's key or index, and where its key and its value start."""
    if text[offset] not in "{[":
        return
    is_object = text[offset] == "{"
    offset = _skip_spaces(text, offset + 1)
    for index in count():
        if text[offset] in "}]":
            return
        if is_object:
            key, key_end = _PLAIN.raw_decode(text, offset)
            colon = _skip_spaces(text, key_end)
            value_start = _skip_spaces(text, colon + 1)
            yield canonical(key), offset, value_start
        else:
            value_start = offset
            yield index, offset, value_start
        _, value_end = _PLAIN.raw_decode(text, value_start)
        offset = _skip_spaces(text, value_end)
        if text[offset] == ",":
            offset = _skip_spaces(text, offset + 1)


def _position(text: str, start: int, first: Position, path: FieldPath) -> Position:
    """Where the value at a path is, or the nearest that holds it. The record starts at `start`, which is `first`."""
    key_start = start
    offset = start
    for step in path:
        found = next((member for member in _members(text, offset) if member[0] == step), None)
        if found is None:
            if step == KEY:
                offset = key_start
            break
        _, key_start, offset = found
    return _Lines(text, start, first).at(offset)


class _Lines:
    """Lines and columns for offsets that only grow."""

    def __init__(self, text: str, offset: int = 0, position: Position = (1, 1)) -> None:
        self.text = text
        self.offset = offset
        self.line = position[0]
        self.column = position[1]

    def at(self, offset: int) -> Position:
        breaks = self.text.count("\n", self.offset, offset)
        if breaks:
            self.column = offset - self.text.rfind("\n", 0, offset)
        else:
            self.column += offset - self.offset
        self.offset = offset
        self.line += breaks
        return self.line, self.column


def _skip_spaces(text: str, offset: int) -> int:
    return _SPACE.match(text, offset).end()  # type: ignore[union-attr]


def _read_record(document: Document, start: int, lines: _Lines) -> int:
    """Read the record at an offset, and return the offset of what follows it."""
    text = document.text
    if len(document.records) >= limits.RECORDS:
        raise limits.too_much("records", limits.RECORDS, place_at(text, start, document.file))
    position = lines.at(start)
    try:
        data, end = _DECODER.raw_decode(text, start)
    except (_DuplicateKeyError, RecursionError):
        _check_keys_and_limits(document, start)
        raise
    if text.count("{", start, end) + text.count("[", start, end) > limits.NESTING or end - start > 10_000:
        _check_keys_and_limits(document, start)
    document.records.append(RawRecord(document, data, position, partial(_position, text, start, position)))
    return _skip_spaces(text, end)


def _read_list(document: Document, offset: int, lines: _Lines) -> int:
    """Read the list of records at an offset, and return the offset of what follows it."""
    text = document.text
    offset = _skip_spaces(text, offset + 1)
    document.recognised = True
    if not text.startswith("]", offset):
        offset = _read_record(document, offset, lines)
        while text.startswith(",", offset):
            offset = _read_record(document, _skip_spaces(text, offset + 1), lines)
        if not text.startswith("]", offset):
            raise json.JSONDecodeError("Expecting ',' or ']'", text, offset)
    return _skip_spaces(text, offset + 1)


def read_json(document: Document) -> None:
    """One record, a list of records, or one record after another."""
    text = document.text
    lines = _Lines(text)
    offset = _skip_spaces(text, 0)
    try:
        while offset < len(text):
            if text[offset] == "[":
                offset = _read_list(document, offset, lines)
            else:
                offset = _read_record(document, offset, lines)
    except json.JSONDecodeError as error:
        why = Text("This is not valid JSON ({why}).", "Esto no es JSON válido ({why}).").fill(why=error.msg)
        if text.startswith(("\xa0", "\u2007", "\u202f"), error.pos):
            why = NO_BREAK_INDENT
        raise ComplianceError(why, place_at(text, error.pos, document.file)) from None
