"""The scan of an Excel 97-2003 workbook, from its BIFF records."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.compound_file import CompoundFile
from compliance.inputs.formats.spreadsheets.scan import ERROR, PASSWORD, PLACEHOLDER, UNSAVED, CellRange, WorkbookScan
from compliance.inputs.formats.spreadsheets.styles import Mark, Style
from compliance.inputs.formats.spreadsheets.xls_formulas import may_give_text
from compliance.inputs.formats.spreadsheets.xls_styles import (
    CONDITIONAL_RECORDS,
    STYLE_RECORDS,
    ConditionalFormats,
    XlsStyles,
    shared_texts,
)

# The types of BIFF record.
_FORMULA = 0x06
_END = 0x0A
_ENCRYPTED = 0x2F
_CONTINUE = 0x3C
_UNCALCULATED = 0x5E
_SHEET = 0x85
_NUMBERS = 0xBD
_RICH_TEXT = 0xD6
_MERGES = 0xE5
_SHARED_TEXTS = 0xFC
_SHARED_TEXT = 0xFD
_CALCULATED_BY = 0x1C1
_DIMENSIONS = 0x200
_BOOLEAN_OR_ERROR = 0x205
_FORMULA_TEXT = 0x207
_SHARED_FORMULA = 0x4BC
_START = 0x809
_PLAIN_CELLS = (_RICH_TEXT, 0x203, 0x204, 0x27E)

# The first byte of a formula's result, if that is not a number.
_TEXT_RESULT = 0
_ERROR_RESULT = 2
_EMPTY_RESULT = 3

_BIFF8 = b"\x00\x06"
_LIBREOFFICE = struct.pack("<I", 0x18D54)
"""The version that it gives for its engine."""
_USES_SHARED_FORMULA = b"\x05\x00\x01"
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_NOT_EXCEL = Text(
    "This is an Office file, but not a workbook. Give the records as a workbook, CSV, YAML or JSON.",
    "Este es un archivo de Office, pero no un libro. Entregue las fichas en un libro, CSV, YAML o JSON.",
)
_ZERO_FOR_TEXT = Text(
    "This cell's formula may give text, and its saved value is 0, which LibreOffice saves in XLS in place of text. "
    "Save the workbook as XLSX or ODS, or type the value.",
    "La fórmula de esta celda puede dar texto y su valor guardado es 0, que LibreOffice guarda en XLS en lugar del "
    "texto. Guarde el libro como XLSX u ODS, o escriba el valor.",
)


class _Shared(NamedTuple):
    """What all the sheets use."""

    styles: XlsStyles
    of_cells: dict[int, Style]
    text_lengths: list[int]
    text_marks: dict[int, Mark]


def _records(stream: bytes, at: int, scan: WorkbookScan) -> Iterator[tuple[int, bytes]]:
    """The type and data of each BIFF record, from a start record to its end record. `struct.error` if cut short.

    A chart on a sheet has a start and an end of its own.
    """
    depth = 0
    while True:
        kind, size = struct.unpack_from("<2H", stream, at)
        scan.parts += 1
        if scan.parts > limits.WORKBOOK_PARTS:
            raise limits.too_much("parts", limits.WORKBOOK_PARTS, Place(scan.file))
        if kind == _START:
            depth += 1
        elif kind == _END:
            depth -= 1
            if depth < 1:
                return
        else:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _formula_fault(result: bytes, computed: bool) -> Text | None:
    """A program that cannot compute formulas saves empty text or 0 for each."""
    if not result.endswith(b"\xff\xff"):
        return None if computed or any(result) else PLACEHOLDER
    if result[0] == _ERROR_RESULT:
        return _error(result[2])
    if result[0] == _TEXT_RESULT:  # until the record with its text follows
        return UNSAVED
    return UNSAVED if result[0] == _EMPTY_RESULT and not computed else None


def _noting_false_zeros(records: Iterator[tuple[int, bytes]], scan: WorkbookScan) -> Iterator[tuple[int, bytes]]:
    """Pass on the records of a sheet that LibreOffice saved, and note each 0 that may stand for a formula's text."""
    zeros: dict[tuple[int, int], bytes] = {}
    shared: dict[bytes, bool] = {}  # whether each may give text, by the row and column of the first cell that has it
    latest = b""
    for kind, data in records:
        if kind == _FORMULA:
            latest = data[:4]
            if not any(data[6:14]):
                zeros[struct.unpack("<2H", latest)] = data[20:]
        elif kind == _SHARED_FORMULA:
            shared[latest] = may_give_text(data[8:])
        yield kind, data
    for cell, formula in zeros.items():
        if shared.get(formula[3:7], True) if formula.startswith(_USES_SHARED_FORMULA) else may_give_text(formula):
            scan.sheets[-1].faults.setdefault(cell, _ZERO_FOR_TEXT)


def _scan_sheet(records: Iterator[tuple[int, bytes]], shared: _Shared, scan: WorkbookScan, computed: bool) -> None:
    sheet = scan.sheets[-1]
    faults = sheet.faults
    styles = shared.of_cells
    conditional = ConditionalFormats(shared.styles, scan)
    formula = (-1, -1)  # the cell that a _FORMULA_TEXT record would belong to
    for kind, data in records:
        if kind in (*_PLAIN_CELLS, _FORMULA, _BOOLEAN_OR_ERROR):
            row, column, style = struct.unpack_from("<3H", data)
            scan.add_cells(row, column)
            if style in styles:
                sheet.styles[row, column] = styles[style]
            if kind == _RICH_TEXT:
                sheet.mark(row, column, shared.styles.mark_of_rich_cell(data))
            elif kind == _BOOLEAN_OR_ERROR and data[7]:
                faults[row, column] = _error(data[6])
            elif kind == _FORMULA and (fault := _formula_fault(data[6:14], computed)):
                formula = row, column
                faults[formula] = fault
        elif kind == _FORMULA_TEXT:
            if faults.get(formula) is UNSAVED and (computed or any(data[:2])):
                del faults[formula]
        elif kind == _UNCALCULATED:
            computed = False
        elif kind == _SHARED_TEXT:
            row, column, style, number = struct.unpack_from("<3HI", data)
            scan.add_cells(row, column, 1, shared.text_lengths[number])
            if style in styles:
                sheet.styles[row, column] = styles[style]
            if number in shared.text_marks:
                sheet.mark(row, column, shared.text_marks[number])
        elif kind == _NUMBERS:
            row, column = struct.unpack_from("<2H", data)
            count = len(data) // 6 - 1
            scan.add_cells(row, column + count - 1, count)
            listed = enumerate(struct.iter_unpack("<H4x", data[4 : 4 + 6 * count]), column)
            sheet.styles |= {(row, n): styles[style] for n, (style,) in listed if style in styles}
        elif kind in CONDITIONAL_RECORDS:
            conditional.add(kind, data)
        elif kind == _MERGES:
            for top, bottom, left, right in struct.iter_unpack("<4H", data[2:]):
                scan.add_merge(CellRange(top, left, bottom, right))
        elif kind == _DIMENSIONS and len(data) == 14:  # python-calamine sets aside room for what is declared here
            top, bottom, _, right = struct.unpack_from("<2I2H", data)
            if bottom > 65_536 or right > 257 or top > bottom:
                raise ValueError("DIMENSIONS")


def _error(code: int) -> Text:
    return ERROR.fill(value=quoted(_ERRORS.get(code, "#")))


def scan_xls(content: bytes, scan: WorkbookScan) -> None:
    container = CompoundFile(content)
    name = next((name for name in ("Workbook", "Book", "WORKBOOK", "BOOK") if name in container.streams), None)
    if name is None:
        raise ComplianceError(PASSWORD if "EncryptedPackage" in container.streams else _NOT_EXCEL, Place(scan.file))
    stream = container.read(name)
    sheets: list[bytes] = []
    pieces: list[bytes] = []
    styles = XlsStyles(scan, is_biff8=stream[4:6] == _BIFF8)
    continued = 0  # the type of the record that a _CONTINUE record would continue
    engine = b""
    for kind, data in _records(stream, 0, scan):
        if kind != _CONTINUE:
            continued = kind
        if kind == _ENCRYPTED:
            raise ComplianceError(PASSWORD, Place(scan.file))
        if kind == _SHEET:
            sheets.append(data)
        elif kind in STYLE_RECORDS:
            styles.add(kind, data)
        elif kind == _CALCULATED_BY:  # Excel and LibreOffice give the version of their engine; libraries do not
            engine = data[4:]
        elif continued == _SHARED_TEXTS:
            pieces.append(data)
    shared = _Shared(styles, styles.of_cells(), *shared_texts(pieces, styles))
    for data in sheets:
        if styles.is_biff8:
            scan.add_sheet(data[8:].decode("utf-16-le" if data[7] & 1 else "latin-1", "replace"))
        else:
            scan.add_sheet(data[7:].decode("cp1252", "replace"))
        records = _records(stream, struct.unpack_from("<I", data)[0], scan)
        if engine == _LIBREOFFICE:
            records = _noting_false_zeros(records, scan)
        _scan_sheet(records, shared, scan, computed=any(engine))
