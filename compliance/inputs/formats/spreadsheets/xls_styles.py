"""The styles of an Excel 97-2003 workbook, its runs of text and its conditional formats, as [MS-XLS] lays them out."""

import struct
from collections.abc import Iterable
from itertools import pairwise

from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.number_formats import BUILT_IN, NumberFormat
from compliance.inputs.formats.spreadsheets.scan import CellRange, WorkbookScan
from compliance.inputs.formats.spreadsheets.styles import PLAIN, Mark, Style

# The types of BIFF record.
_FONT = 0x31
_STYLE = 0xE0
_FORMAT = 0x41E
_RANGES = 0x1B0
_RULE = 0x1B1
_RANGES_2007 = 0x879
_RULE_2007 = 0x87A
_RULE_EXTENSION = 0x87B
STYLE_RECORDS = (_FONT, _STYLE, _FORMAT)
CONDITIONAL_RECORDS = (_RANGES, _RULE, _RANGES_2007, _RULE_2007, _RULE_EXTENSION)

_SKIPPED_FONT = 4
_HAS_NUMBER_FORMAT = 1 << 25


def _string(data: bytes) -> tuple[str, bytes]:
    """A text that starts with its length and a byte that says if it is UTF-16; and what follows it."""
    length, flags = struct.unpack_from("<HB", data)
    end = 3 + length * (2 if flags & 1 else 1)
    return _decoded(data[3:end], flags), data[end:]


def _decoded(characters: bytes, flags: int) -> str:
    """One character for each unit of UTF-16, which is how runs count them."""
    if flags & 1:
        return "".join(chr(unit) for (unit,) in struct.iter_unpack("<H", characters))
    return characters.decode("latin-1")


class XlsStyles:
    def __init__(self, scan: WorkbookScan, *, is_biff8: bool) -> None:
        self.scan = scan
        self.is_biff8 = is_biff8
        self.codes = dict(BUILT_IN)
        self.fonts: dict[int, Mark] = {}
        self.cells: list[tuple[int, int]] = []
        """The font and the format of each style."""

    def add(self, kind: int, data: bytes) -> None:
        """Take one of the STYLE_RECORDS."""
        if kind == _STYLE:
            self.cells.append(struct.unpack_from("<2H", data))
        elif kind == _FORMAT:
            code = _string(data[2:])[0] if self.is_biff8 else data[3:].decode("cp1252", "replace")
            self.codes[struct.unpack_from("<H", data)[0]] = code
        else:
            flags, position = struct.unpack_from("<2xH4xH", data)
            number = len(self.fonts) + (len(self.fonts) >= _SKIPPED_FONT)
            self.fonts[number] = Mark.STRUCK if flags & 8 else Mark.RAISED if position else Mark.NONE

    def format(self, number: int) -> NumberFormat:
        return self.scan.number_format(self.codes.get(number, ""))

    def of_cells(self) -> dict[int, Style]:
        """By the number that cells give, the styles that are not plain."""
        styles = (Style.of(self.format(format), self.fonts.get(font, Mark.NONE)) for font, format in self.cells)
        return {number: style for number, style in enumerate(styles) if style is not PLAIN}

    def mark_of_runs(self, text: str, runs: Iterable[tuple[int, ...]]) -> Mark:
        """Each run is the index of its first character, and its font."""
        spans = pairwise([*sorted(runs), (len(text), 0)])
        marks = (self.fonts.get(font, Mark.NONE).on(text[start:end]) for (start, font), (end, _) in spans)
        return max(marks, default=Mark.NONE)

    def mark_of_rich_cell(self, data: bytes) -> Mark:
        """Of an RSTRING record, in which old programs keep a text with its runs."""
        if self.is_biff8:
            text, rest = _string(data[6:])
            count = int.from_bytes(rest[:2], "little")
            return self.mark_of_runs(text, struct.iter_unpack("<2H", rest[2 : 2 + 4 * count]))
        end = 8 + struct.unpack_from("<H", data, 6)[0]
        runs = data[end + 1 : end + 1 + 2 * int.from_bytes(data[end : end + 1])]
        return self.mark_of_runs(data[8:end].decode("latin-1"), struct.iter_unpack("<2B", runs))


def shared_texts(pieces: list[bytes], styles: XlsStyles) -> tuple[list[int], dict[int, Mark]]:
    """The length of each shared text, and the marks of those that have one.

    A text may run on into the next piece, whose first byte says if it is UTF-16. So may its runs, with no such byte.
    """
    lengths: list[int] = []
    marks: dict[int, Mark] = {}
    whole = b"".join(pieces)
    index = 0
    piece_start = 0
    at = 8  # after the two counts
    while index < len(pieces) and len(lengths) < limits.VALUES:
        if at >= len(pieces[index]):
            at -= len(pieces[index])
            piece_start += len(pieces[index])
            index += 1
            continue
        length, flags = struct.unpack_from("<HB", pieces[index], at)
        lengths.append(length)
        at += 3
        run_bytes = 0
        phonetic_bytes = 0
        if flags & 8:
            run_bytes = 4 * struct.unpack_from("<H", pieces[index], at)[0]
            at += 2
        if flags & 4:
            phonetic_bytes = struct.unpack_from("<I", pieces[index], at)[0]
            at += 4
        text = ""
        while True:
            width = 2 if flags & 1 else 1
            here = min(length, (len(pieces[index]) - at) // width)
            if run_bytes:
                text += _decoded(pieces[index][at : at + here * width], flags)
            at += here * width
            length -= here
            if not length:
                break
            piece_start += len(pieces[index])
            index += 1
            flags = pieces[index][0]
            at = 1
        if run_bytes:
            runs = struct.iter_unpack("<2H", whole[piece_start + at : piece_start + at + run_bytes])
            marks[len(lengths) - 1] = styles.mark_of_runs(text, runs)
        at += run_bytes + phonetic_bytes
    return lengths, marks


class ConditionalFormats:
    """It is given a sheet's CONDITIONAL_RECORDS. Rules follow their ranges, or name them by a number."""

    def __init__(self, styles: XlsStyles, scan: WorkbookScan) -> None:
        self.styles = styles
        self.scan = scan
        self.ranges: list[CellRange] = []
        self.numbered: dict[int, list[CellRange]] = {}

    def add(self, kind: int, data: bytes) -> None:
        if kind in (_RANGES, _RANGES_2007):
            data = data if kind == _RANGES else data[12:]
            number, count = struct.unpack_from("<2xH8xH", data)
            listed = struct.iter_unpack("<4H", data[14 : 14 + 8 * count])
            self.ranges = [CellRange(top, left, bottom, right) for top, bottom, left, right in listed]
            self.numbered[number >> 1] = self.ranges
        elif kind == _RULE:
            self._add_style(data[6:])
        elif kind == _RULE_2007:
            self._add_style(data[22 : 22 + struct.unpack_from("<I", data, 18)[0]])
        else:
            rule_follows, number = struct.unpack_from("<IH", data, 12)
            self.ranges = self.numbered.get(number, [])
            if not rule_follows and data[25]:
                self._add_style(data[30 : 30 + struct.unpack_from("<I", data, 26)[0]])

    def _add_style(self, style: bytes) -> None:
        """Of a DXFN structure, whose number format is either a code or the number of one."""
        if int.from_bytes(style[:4], "little") & _HAS_NUMBER_FORMAT:
            code = _string(style[8:])[0] if style[4] & 1 else self.styles.codes.get(style[7], "")
            self.scan.add_conditional_format(self.ranges, self.scan.number_format(code))
