"""YAML, read from its parser's events so that every scalar keeps its text and its place.

A loader would turn `040` into 32 and `31:44:19` into 114259, and would follow nesting and aliases without limit.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from compliance.base.errors import ComplianceError, Place, place_at
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.document import (
    KEY,
    Document,
    FieldPath,
    Position,
    Positions,
    RawRecord,
    canonical,
    duplicate_key,
)
from compliance.inputs.formats.file_types import NO_BREAK_INDENT

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_ODD_INDENT = re.compile(r"^[ -]{0,80}([\xa0\u2007\u202f])[\xa0\u2007\u202f -]{0,80}\w+:", re.MULTILINE)
_ODD_GAP = re.compile(
    r"""(^[ -]{0,80}|[{,] ?)["']?\w[\w ]{0,80}["']?:( {0,80}[\xa0\u2007\u202f][\xa0\u2007\u202f ]*)"""
)
_KEY_LINE = re.compile(r"[ -]*[a-z]+(_[a-z]+)+: ")
_SWALLOWED = Text(
    "This quoted text runs on over later keys, which would be lost. Close the quote on its own line.",
    "Este texto entrecomillado abarca claves posteriores, que se perderían. Cierre las comillas en su línea.",
)


class _Anchored(NamedTuple):
    """The value of an anchor, with what each alias of it adds to the count of values and to the nesting."""

    value: Any
    size: int
    depth: int


def _position(mark: Any) -> Position:
    return mark.line + 1, mark.column + 1


class _Builder:
    """Builds a document's records from the parser's events, within the limits."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.events: Iterator[Any] = yaml.parse(document.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.anchors: dict[str, _Anchored] = {}
        self.positions: Positions = {}
        self.count = 0
        """How many values the file has so far, with its aliases expanded."""
        self.count_before_record = 0
        self.deepest = 0
        self.aliased_characters = 0

    def place(self, event: Any) -> Place:
        return Place(self.document.file, *_position(event.start_mark))

    def read(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.SequenceStartEvent):
                self.document.recognised = True
                while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                    self.record(item)
            elif isinstance(event, yaml.NodeEvent):
                self.record(event)

    def record(self, event: Any) -> None:
        self.positions = {}
        self.count_before_record = self.count
        data = self.value(event, ())
        if data is not None:
            self.document.records.append(RawRecord(self.document, data, _position(event.start_mark), self.positions))
        if len(self.document.records) > limits.RECORDS:
            raise limits.too_much("records", limits.RECORDS, self.place(event))

    def count_values(self, size: int, depth: int, event: Any) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            raise limits.too_much("nesting", limits.NESTING, self.place(event))
        if self.count - self.count_before_record > limits.VALUES_IN_RECORD:
            raise limits.too_much("aliases" if size > 1 else "record", limits.VALUES_IN_RECORD, self.place(event))
        if self.count > limits.VALUES:
            raise limits.too_much("values", limits.VALUES, self.place(event))

    def value(self, event: Any, path: FieldPath) -> Any:
        self.positions[path] = _position(event.start_mark)
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event, path)
        count_before = self.count
        deepest_before = self.deepest
        self.deepest = 0
        self.count_values(1, len(path), event)
        value: Any
        if kind is yaml.ScalarEvent:
            value = event.value
            if not event.style:
                value = None if value in _NULLS else value
            elif ": " in value and event.style in "'\"":
                self.check_quotes(event)
        elif kind is yaml.MappingStartEvent:
            value = self.mapping(path)
        else:
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, (*path, len(value))))
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(value, self.count - count_before, self.deepest - len(path))
        self.deepest = max(self.deepest, deepest_before)
        return value

    def check_quotes(self, event: Any) -> None:
        """Refuse quoted text that runs over later keys. In YAML, the next quote closes one that was left open."""
        if event.start_mark.line == event.end_mark.line:
            return
        later = self.document.lines[event.start_mark.line + 1 : event.end_mark.line + 1]
        if sum(bool(_KEY_LINE.match(line)) for line in later) > 1:
            raise ComplianceError(_SWALLOWED, self.place(event))

    def alias(self, event: Any, path: FieldPath) -> Any:
        if event.anchor not in self.anchors:
            text = Text("The alias {name} has no anchor before it.", "El alias {name} no tiene un ancla previa.")
            raise ComplianceError(text.fill(name=quoted(event.anchor)), self.place(event))
        anchored = self.anchors[event.anchor]
        self.count_values(anchored.size, len(path) + anchored.depth, event)
        self.aliased_characters += _characters(anchored.value)
        if self.aliased_characters > limits.CHARACTERS:
            raise limits.too_much("characters", limits.CHARACTERS, self.place(event))
        return anchored.value

    def mapping(self, path: FieldPath) -> dict[str, Any]:
        own: dict[str, Any] = {}
        seen: set[str] = set()
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise ComplianceError(Text("A key must be a word.", "Una clave debe ser una palabra."), self.place(key))
            name = canonical(key.value)
            if name in seen:
                raise duplicate_key(key.value, self.place(key))
            seen.add(name)
            self.positions[(*path, name, KEY)] = _position(key.start_mark)
            own[key.value] = self.value(next(self.events), (*path, name))
        merged = own.get("<<")  # YAML's merge key; the mapping's own keys prevail
        sources = merged if isinstance(merged, list) else [merged]
        if all(isinstance(source, dict) for source in sources):
            del own["<<"]
            for source in sources:
                own |= {k: v for k, v in source.items() if canonical(k) not in seen}  # type: ignore[union-attr]
                seen.update(map(canonical, own))
        return own


def _characters(value: Any) -> int:
    if isinstance(value, dict):
        return sum(len(key) + _characters(item) for key, item in value.items())
    if isinstance(value, list):
        return sum(map(_characters, value))
    return len(value or "")


def _with_plain_gaps(line: str) -> str:
    """A line with ordinary spaces for the no-break ones after its keys. Text that is pasted from a page has them."""

    def plain(found: re.Match[str]) -> str:
        is_key = not found[1].startswith(",") or has_braces
        return found[0].removesuffix(found[2]) + " " * len(found[2]) if is_key else found[0]

    has_braces = "{" in line
    return line if line.isascii() else _ODD_GAP.sub(plain, line)


def read_yaml(document: Document) -> None:
    text = document.text
    has_no_break_space = any(space in text for space in "\xa0\u2007\u202f")
    if has_no_break_space and (indent := _ODD_INDENT.search(text)):
        raise ComplianceError(NO_BREAK_INDENT, place_at(text, indent.start(1), document.file))
    if has_no_break_space:
        document.text = "\n".join(map(_with_plain_gaps, text.split("\n")))
    try:
        _Builder(document).read()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        # An error with no mark gives its position in bytes.
        offset = len(document.text.encode()[: getattr(error, "position", 0)].decode(errors="ignore"))
        place = Place(document.file, *_position(mark)) if mark else place_at(document.text, offset, document.file)
        message = Text(
            "This is not valid YAML ({why}). Indent with spaces, and put quotes around text that has ': ' in it.",
            "Esto no es YAML válido ({why}). Sangre con espacios y ponga entre comillas el texto que lleve ': '.",
        )
        why = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise ComplianceError(message.fill(why=why), place) from None
