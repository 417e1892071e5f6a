"""What a number format adds to a value or takes from it: a unit, a hemisphere, a sign, a scale.

The codes are Excel's (ECMA-376, §18.8.31). Rounding, grouping, colours, spacing and currency signs change no meaning.
"""

import datetime
import operator
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from compliance.base.text import Text, fold, quoted
from compliance.inputs.tables.cells import Formatted, Padded, Percentage, Unclear
from compliance.inputs.values.coordinates import hemispheres_in

BUILT_IN = {9: "0%", 10: "0.00%", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss"}
BUILT_IN |= {45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0"}
BUILT_IN |= dict.fromkeys((14, 15, 16, 17, 22), "yyyy-mm-dd")
"""By number, the formats that a workbook need not define. The others show a number as it is."""

_LONGEST_CODE = 255
_LONGEST_DURATION_DAYS = 5 * 365
"""A longer one is a date and time, which ODS saves as a duration if its format shows only the time."""
_TOKEN = re.compile(
    r"""
      "(?P<seconds>"\ ?[NSEWO])"(?=;|$)  # how LibreOffice saves \"" S", without the backslash
    | "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*\] | \*(?P<fill>[^\W_])
    | \[(?P<condition>[<>=]{1,2}\ *-?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]+)?)\ *\]
    | (?P<clock>\[(?:h+|m+|s+)\] | h+ | m+ | s+(?:[.,]0+)? | am/pm | a/p)
    | (?P<unknown>\[[<>=][^]]*\]) | (?P<ignored>\[[^]]*\] | [_*].)
    | (?P<digits>general | standard | boolean | [0#?.,]*[0#?](?:e[-+][0#]+ | [0#?.,]*) (?:(?:\\?\ [0#?]+)?/[0-9#?]+)?)
    | (?P<date>[dy]+) | (?P<percent>%) | (?P<text>@) | (?P<next>;) | (?P<bare>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_LITERALS = ("seconds", "quoted", "escaped", "currency", "fill", "bare")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_COMPARISONS |= {"=": operator.eq, "<>": operator.ne}
_TRUE_OR_FALSE = re.compile(r'"(TRUE|VERDADERO)";"\1";"(FALSE|FALSO)"')
"""How LibreOffice saves its format for booleans."""
_CLOCK = re.compile(r"(-?)([0-9]+):([0-9]{2}):([0-9.]+)")
_DATE = re.compile(r"([0-9]{4}-[0-9]{2}-[0-9]{2})(?:T([0-9]{2})(:.*))?")
_SIDE = r"(?:(?:north|norte|south|sur|west|oeste|east|este|[nsweo])\.?)?"
_HOUR_WORD = r"(?:hr?s?|horas|hours)\.?"
_CLOCK_LAYOUT = re.compile(
    rf"""[-+−–—(]? {_SIDE} A?
    H (?:[-:.°º˚d]|{_HOUR_WORD})? (?:M (?:[-:.'′’´m]|min\.?)? (?:S (?:["″”s]|['′’´]{{2}}|se[cg]\.?)?)?)?
    (?:{_HOUR_WORD})? (?:A|(?P<half>[ap])\.?m\.?)? {_SIDE} [-−–—)]?""",
    re.VERBOSE,
)
"""The words that may stand around the hours (H), minutes (M), seconds (S) and AM/PM (A) of a time."""
_WORDS_IN_DATES = {"de", "del", "of", "a", "las", "at", "t", "z", "h", "hr", "hrs", "horas", "am", "pm", "p", "m"}
_DASHES = ("-", "−", "–", "—")

_ADVICE = Text(
    "Give the cell the General format, and type what it should say.",
    "Dé a la celda el formato General y escriba lo que debe decir.",
)
_HIDDEN = Text(
    "This cell holds {value}, but its number format {code} hides that or shows something else.",
    "Esta celda contiene {value}, pero su formato de número {code} lo oculta o muestra otra cosa.",
)
_UNSIGNED = Text(
    "This cell holds {value}, but its number format {code} may show it without the minus sign.",
    "Esta celda contiene {value}, pero su formato de número {code} puede mostrarlo sin el signo menos.",
)
_UNKNOWN = Text(
    "This cell holds {value}, and it is not certain what its number format {code} shows.",
    "Esta celda contiene {value} y no es seguro qué muestra su formato de número {code}.",
)


class _Token(NamedTuple):
    kind: str
    """literal, digits, percent, text, clock, date, condition or unknown."""
    text: str


def _tokens_by_section(code: str) -> list[list[_Token]]:
    sections: list[list[_Token]] = [[]]
    for match in _TOKEN.finditer(code):
        kind = str(match.lastgroup)
        if kind == "next":
            sections.append([])
        elif kind in _LITERALS:
            text = "".join(sign for sign in match[kind] if unicodedata.category(sign) != "Sc")
            sections[-1].append(_Token("literal", text))
        elif kind != "ignored":
            sections[-1].append(_Token(kind, match[kind].lower()))
    return sections


def _words(tokens: list[_Token]) -> str:
    return "".join(text for kind, text in tokens if kind in ("literal", "percent"))


class _Section:
    """The part of a format that is for one range of numbers, or for text."""

    def __init__(self, tokens: list[_Token]) -> None:
        self.kinds = {kind for kind, _ in tokens}
        self.condition: tuple[str, float] | None = None
        for kind, text in tokens:
            if kind == "condition":
                bound = text.lstrip("<>=")
                self.condition = text.removesuffix(bound), float(bound)
        places = [n for n, (kind, _) in enumerate(tokens) if kind in ("digits", "text", "clock", "date")]
        first, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
        self.before = _words(tokens[:first]).lstrip()
        self.after = _words(tokens[end:]).rstrip()
        self.body = tokens[first:end]
        self.inner_words = _words(self.body)
        self.clock = "".join(text for kind, text in tokens if kind == "clock")
        self.tokens = tokens
        digits = "".join(text for kind, text in tokens if kind == "digits")
        self.zeros = re.split("[.e]", digits)[0].count("0") if "/" not in digits else 0
        """The least number of digits before the point."""
        commas = len(digits) - len(digits.rstrip(","))
        self.exponent = 2 * sum(kind == "percent" for kind, _ in tokens) - 3 * commas
        """The power of ten by which the number is multiplied."""
        self.is_packed = digits.startswith("000000") and not self.after.startswith(("°", "º"))
        """Whether it has a place for every digit of DDMMSS."""
        has_own_digits = re.search(r"[0-9][.,]?$", self.before) or re.match(r"[.,]?[0-9]", self.after)
        has_words_in_decimals = False
        for kind, text in self.body:
            has_words_in_decimals |= kind == "digits" and "." in text and text != self.body[-1].text
        self.is_certain = not (
            has_own_digits
            or self.kinds & {"unknown", "clock", "date", "text"}
            or (self.inner_words and (has_words_in_decimals or not set(digits) <= set("0#?.,")))
        )
        """Whether we know what it shows of a number."""

    def takes(self, number: float) -> bool:
        return self.condition is None or _COMPARISONS[self.condition[0]](number, self.condition[1])

    @property
    def is_for_negatives(self) -> bool:
        return self.condition is not None and self.condition[0] in ("<", "<=") and self.condition[1] <= 0

    @cached_property
    def clock_layout(self) -> re.Match[str] | None:
        """None if its words could make a time mean something else."""
        pieces = (
            text.lstrip("[")[0].upper() if kind == "clock" else text.lower()
            for kind, text in self.tokens
            if kind != "condition"
        )
        layout = "".join("".join(pieces).split())
        match = _CLOCK_LAYOUT.fullmatch(layout)
        return None if match and match["half"] and "A" in layout else match

    @cached_property
    def shows_only_a_date(self) -> bool:
        """Whether it puts no figure of its own in a date, and no word such as `before`."""
        pieces = (text if kind == "literal" else " " for kind, text in self.tokens)
        words = "".join(pieces)
        return "digits" not in self.kinds and set(fold(words).split()) <= _WORDS_IN_DATES and not set(words) & set("<>")

    def figure(self, size: Decimal, *, with_zeros: bool = False) -> str:
        """A number's digits, unrounded, with the words that the format puts among them."""
        if not self.inner_words:
            whole, _, decimals = f"{size:f}".partition(".")
            if with_zeros:
                whole = whole.zfill(self.zeros)
            else:
                decimals += "0" * (len(decimals) == 3)  # 1.125 could be taken for 1125
        else:
            has_own_point = "." in self.inner_words or "," in self.inner_words
            whole, _, decimals = format(size, ".0f" if has_own_point else "f").partition(".")
            whole = self._spread(whole)
        return f"{whole}.{decimals}" if decimals else whole

    def _spread(self, whole: str) -> str:
        """Fill the places from the right. The first takes all the digits that are left."""
        pieces = []
        for is_digits, tokens in groupby(reversed(self.body), lambda token: token.kind == "digits"):
            text = "".join(token.text for token in reversed(list(tokens)))
            if is_digits:
                places = text.partition(".")[0].replace(",", "")
                split = max(len(whole) - len(places), 0)
                text = whole[split:].zfill(len(places.lstrip("#?")))
                whole = whole[:split]
            pieces.append(text)
        return (whole + "".join(reversed(pieces))).strip()


@dataclass(eq=False)
class NumberFormat:
    code: str
    for_numbers: list[_Section]
    for_text: _Section | None

    @cached_property
    def is_plain(self) -> bool:
        """Whether every value means what it would without the format. python-calamine tells dates by itself."""
        if self.for_text and (self.for_text.before or self.for_text.after or not self.for_text.body):
            return False
        if len(self.for_numbers) != 1:
            return not self.for_numbers
        (only,) = self.for_numbers
        if "date" in only.kinds:
            return only.shows_only_a_date
        adds = only.before or only.after or only.inner_words or only.exponent or only.condition or only.zeros > 1
        return only.is_certain and bool(only.body) and not adds

    def number(self, number: float) -> Any:
        """A number as it shows."""
        section = self._section(number)
        if section is None:
            # Programs differ on whether a number gets the words of a format for text.
            is_plain = self.for_numbers or self.is_plain
            return number if is_plain else self._unclear(number, _UNKNOWN)
        before, after = section.before, section.after
        if not section.body:
            is_dash_for_zero = number == 0 and before.strip() in (*_DASHES, "0")
            return number if is_dash_for_zero else self._unclear(number, _HIDDEN)
        if number == 0 and before.strip() in _DASHES and not after:  # accounting formats have "-"?? for it
            return number
        if not section.is_certain:
            return self._unclear(number, _UNKNOWN)
        if number < 0:
            signed = self._signed(section)
            if signed is None:
                return self._unclear(number, _UNSIGNED)
            before, after = signed
        size = Decimal(f"{abs(number):.15g}").scaleb(section.exponent).normalize()
        sign = before.strip()
        with_zeros = before + section.figure(size, with_zeros=True) + after
        if sign in ("", *_DASHES) and not section.inner_words:
            if not after and section.zeros > 1:
                padded = Padded(-size if sign else size)
                padded.with_zeros = with_zeros
                return padded
            if not after:
                return float(-size if sign else size)
            if after.strip() == "%" and section.exponent == 2:
                return Percentage(-abs(number) if sign else abs(number))
        shown = Formatted(before + section.figure(size) + after)
        shown.number = None if section.inner_words or section.is_packed else float(size)
        shown.with_zeros = with_zeros
        return shown

    def clock(self, text: str) -> str:
        """A date, or a time or duration given as H:MM:SS. A sign, a hemisphere and `p.m.` in the format count."""
        if date := _DATE.fullmatch(text):
            return self._date(date)
        match = _CLOCK.fullmatch(text)
        if not match:
            return text
        days = (int(match[2]) + int(match[3]) / 60 + float(match[4]) / 3600) / 24
        section = self._section(-days if match[1] else days)
        if section is None:
            return text
        if "date" in section.kinds:  # its words may be those of a date, and yet change a time
            return self._unclear(text, _UNKNOWN) if re.search(r"\w", _words(section.tokens)) else text
        if "digits" in section.kinds:
            return self._unclear(text, _UNKNOWN)
        if days > _LONGEST_DURATION_DAYS and "[h" not in section.clock and not match[1]:
            return self.clock(f"{int(match[2]) % 24:02}:{match[3]}:{match[4]}")
        if "h" not in section.clock or (days > 1 and "[h" not in section.clock):
            return self._unclear(text, _HIDDEN)
        layout = section.clock_layout
        if layout is None:
            return self._unclear(text, _UNKNOWN)
        signed = self._signed(section) if match[1] else (section.before, section.after)
        if signed is None:
            return self._unclear(text, _UNSIGNED)
        sign = "-" if signed[0].startswith(_DASHES) else "+" * signed[0].startswith("+")
        after = re.sub(r"^ ?s\b", "", section.after)  # seconds, and not south
        half = f" {layout['half']}.m." if layout["half"] else ""
        return " ".join([sign + text.lstrip("-") + half, *hemispheres_in(f"{section.before} {after}").upper()])

    def _date(self, date: re.Match[str]) -> str:
        """A date, with its time if it has one. A format for times shows only that."""
        day = datetime.date.fromisoformat(date[1])
        serial = (day - (datetime.date(1904, 1, 1) if day.year == 1904 else datetime.date(1899, 12, 31))).days
        section = self._section(serial)
        if section is None:
            return date[0]
        if "date" in section.kinds or "h" not in section.clock:
            return date[0] if section.shows_only_a_date else self._unclear(date[0], _UNKNOWN)
        # A time of 24:00 or more comes as one of the first days of the workbook's calendar.
        days = serial if day.year <= 1904 else 0
        return self.clock(f"{24 * days + int(date[2] or 0):02}{date[3] or ':00:00'}")

    def text(self, text: str) -> str:
        """A text as it shows."""
        section = self.for_text
        if section is None:
            return text
        if len(section.body) != 1:
            return self._unclear(text, _HIDDEN)
        return section.before + text + section.after

    def _section(self, number: float) -> _Section | None:
        return next((section for section in self.for_numbers if section.takes(number)), None)

    def _signed(self, section: _Section) -> tuple[str, str] | None:
        """What stands before and after a negative number, or None if nothing there tells it from a positive one."""
        before, after = section.before, section.after
        if section is self.for_numbers[0] and not section.is_for_negatives:
            return f"-{before}", after
        if before.startswith("(") and ")" in after:
            return f"-{before[1:]}", after.replace(")", "", 1).rstrip()
        if not before and after.endswith(_DASHES):
            return "-", after[:-1].rstrip()
        is_marked = before.startswith(_DASHES) or hemispheres_in(f"{before} {after}")
        return (before, after) if is_marked else None

    def _unclear(self, value: float | str, why: Text) -> Unclear:
        return Unclear.of(value, why.fill(value=quoted(value), code=quoted(self.code)).then(_ADVICE))


def number_format(code: str) -> NumberFormat:
    if len(code) > _LONGEST_CODE:
        return NumberFormat(code, [_Section([_Token("digits", "0"), _Token("unknown", "")])], None)
    if not code or _TRUE_OR_FALSE.fullmatch(code):
        return NumberFormat(code, [], None)
    sections = [_Section(tokens) for tokens in _tokens_by_section(code)]
    for_text = sections.pop() if len(sections) > 3 or "text" in sections[-1].kinds else None
    # With no conditions, two sections are for numbers from zero up and under it; a third is for zero.
    implied = {2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}.get(len(sections), [])
    for section, condition in zip(sections, implied, strict=False):
        section.condition = section.condition or condition
    for section in sections:
        if section.condition and section.condition[0] not in _COMPARISONS:
            section.condition = None
            section.is_certain = False
    return NumberFormat(code, sections, for_text)


GENERAL = number_format("")
