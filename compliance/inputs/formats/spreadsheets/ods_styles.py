"""The styles of an OpenDocument spreadsheet. A data style is put into Excel's code, so that one reader serves both."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from compliance.base.errors import Place
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.number_formats import GENERAL, NumberFormat
from compliance.inputs.formats.spreadsheets.scan import WorkbookScan
from compliance.inputs.formats.spreadsheets.styles import Mark, Style

_DATA_STYLES = {f"{kind}-style" for kind in ("number", "currency", "percentage", "date", "time", "boolean", "text")}
_CODES = {"text-content": "@", "boolean": "General", "fraction": "?/?", "scientific-number": "0E+0"}
_CODES |= {"minutes": "mm", "seconds": "ss", "am-pm": "AM/PM", "day": "d", "month": "d", "year": "y"}
_WORDS = ("text", "currency-symbol", "embedded-text")
_ON_THE_LINE = re.compile(r"\s*[-+]?[0.]*%?(\s|$)")
_MOST_PIECES = 50
_CUT_AT = 300
"""Longer than any code that is read."""
_MOST_PLACES = 30
_MOST_PARENTS = 20


def _literal(words: str) -> str:
    return '\\"'.join(f'"{piece}"' if piece else "" for piece in words.split('"'))


@dataclass
class _DataStyle:
    kind: str
    attributes: dict[str, str]
    pieces: list[tuple[str, dict[str, str], list[str]]] = field(default_factory=list)
    """The name, attributes and text of each element."""
    maps: list[tuple[str, str]] = field(default_factory=list)
    """Conditions, and the data styles to use in its place."""

    @cached_property
    def section(self) -> str:
        code = ""
        for element, attributes, text in self.pieces:
            if element == "number":
                code += self._number(attributes)
            elif element == "hours":
                code += "[h]" if self.attributes.get("number:truncate-on-overflow") == "false" else "h"
            elif element == "text" and self.kind == "percentage-style":
                code += "%".join(map(_literal, "".join(text).split("%", 1)))
            elif element in ("text", "currency-symbol"):
                code += _literal("".join(text))
            else:
                code += _CODES.get(element, "")
        return code[:_CUT_AT]

    def _number(self, attributes: dict[str, str]) -> str:
        zeros = min(int(attributes.get("number:min-integer-digits", 1)), _MOST_PLACES)
        embedded = {
            int(inner.get("number:position", 0)): _literal("".join(text))
            for element, inner, text in self.pieces
            if element == "embedded-text"
        }
        commas = {1: "", 1e3: ",", 1e6: ",,", 1e9: ",,,"}.get(float(attributes.get("number:display-factor", 1)))
        if commas is None or not all(0 <= position < _MOST_PLACES for position in embedded):
            return "0[=?]"  # no code says this, and one that cannot be read is refused
        places = range(max(zeros, max(embedded, default=0) + 1))
        whole = "".join(("0" if place < zeros else "#") + embedded.get(place, "") for place in reversed(places))
        has_decimals = int(attributes.get("number:decimal-places", 0)) > 0
        return whole + ".0" * has_decimals + commas


@dataclass
class _NamedStyle:
    properties: dict[str, str]
    """The attributes of the style and of its text properties."""
    conditional: list[str] = field(default_factory=list)
    """The styles that its conditions may apply."""


class OdsStyles:
    """It is given the elements of `styles.xml`, and those of `content.xml` that come before the tables."""

    def __init__(self, scan: WorkbookScan) -> None:
        self.scan = scan
        self.data_styles: dict[str, _DataStyle] = {}
        self.named: dict[tuple[str, str], _NamedStyle] = {}
        """By family and name."""
        self.open: _DataStyle | _NamedStyle | None = None
        self.words: list[str] | None = None
        """The text of the open piece of a data style."""
        self._formats: dict[str, NumberFormat] = {}
        self._cells: dict[str, Style] = {}

    def start(self, element: str, attributes: dict[str, str]) -> None:
        name = attributes.get("style:name", "")
        if element in _DATA_STYLES:
            self.open = self.data_styles[name] = _DataStyle(element, attributes)
        elif element == "style":
            family = attributes.get("style:family", "")
            self.open = self.named[family, name] = _NamedStyle(attributes)
            self.named.setdefault((family, attributes.get("style:display-name", name)), self.open)
        elif isinstance(self.open, _NamedStyle):
            if element == "text-properties":
                self.open.properties |= attributes
            elif element == "map":
                self.open.conditional.append(attributes.get("style:apply-style-name", ""))
        elif self.open:
            if len(self.open.pieces) + len(self.open.maps) > _MOST_PIECES:
                raise ValueError(self.open.kind)
            if element == "map":
                condition = attributes.get("style:condition", "").replace("value()", "").replace("!=", "<>").strip()
                self.open.maps.append((condition, attributes.get("style:apply-style-name", "")))
            else:
                words: list[str] = []
                self.open.pieces.append((element, attributes, words))
                self.words = words if element in _WORDS else None

    def text(self, characters: str) -> None:
        if self.words is not None and len(self.words) < _MOST_PIECES:
            self.words.append(characters[:_CUT_AT])

    def end(self, element: str) -> None:
        self.words = None
        if element.endswith((":style", "-style")):
            self.open = None

    def mark(self, family: str, name: str, around: Mark = Mark.NONE) -> Mark:
        """What a style does to text. What it leaves unsaid is as in the text around it."""
        line = self._inherited(family, name, "style:text-line-through-style", "style:text-line-through-type")
        position = self._inherited(family, name, "style:text-position")
        if (line or "none") != "none" or (line is None and around is Mark.STRUCK):
            return Mark.STRUCK
        is_raised = around is Mark.RAISED if position is None else not _ON_THE_LINE.match(position)
        return Mark.RAISED if is_raised else Mark.NONE

    def own_format(self, name: str) -> NumberFormat | None:
        """The number format of a cell's style, if it has one."""
        data_style = self._inherited("table-cell", name, "style:data-style-name")
        if data_style not in self.data_styles:
            return None
        if data_style not in self._formats:
            self._formats[data_style] = self.scan.number_format(self._code(self.data_styles[data_style]))
        return self._formats[data_style]

    def of_cell(self, name: str) -> Style:
        if name not in self._cells:
            style = Style.of(self.own_format(name) or GENERAL, self.mark("table-cell", name))
            named = self.named.get(("table-cell", name))
            for other in named.conditional if named else ():
                if format := self.own_format(other):
                    style = style.or_else(format)
                if len(style.other_formats) > limits.CONDITIONAL_FORMATS:
                    raise limits.too_much("conditions", limits.CONDITIONAL_FORMATS, Place(self.scan.file))
            self._cells[name] = style
        return self._cells[name]

    def _code(self, style: _DataStyle) -> str:
        if style.kind == "boolean-style":
            return ""
        mapped = [(condition, self.data_styles[name]) for condition, name in style.maps if name in self.data_styles]
        sections = [f"[{condition}]{other.section}" for condition, other in mapped]
        if style.kind == "text-style" and "@" not in style.section:  # only its place says that it is for text
            sections += ["General"] * (3 - len(sections))
        return ";".join([*sections, style.section or '""'])

    def _inherited(self, family: str, name: str, *keys: str) -> str | None:
        """The first of some properties that a style has, or else its nearest parent."""
        for _ in range(_MOST_PARENTS):
            style = self.named.get((family, name))
            if style is None:
                break
            for key in keys:
                if key in style.properties:
                    return style.properties[key]
            name = style.properties.get("style:parent-style-name", "")
        return None
