"""From a workbook's bytes to the rows of its sheets."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterable
from typing import Any, NamedTuple

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.formats.file_types import ZIP
from compliance.inputs.formats.spreadsheets.merged_cells import fill_merged
from compliance.inputs.formats.spreadsheets.ods import scan_ods
from compliance.inputs.formats.spreadsheets.scan import PASSWORD, SheetScan, WorkbookScan
from compliance.inputs.formats.spreadsheets.xls import scan_xls
from compliance.inputs.formats.spreadsheets.xlsx import scan_xlsx
from compliance.inputs.formats.spreadsheets.xlsx_package import Package
from compliance.inputs.tables.rows import Row, row_of

_GREATEST_COMPRESSION_RATIO = 200
_DURATION = re.compile(r"(-?)PT([0-9]{1,7})H([0-9]{2})M([0-9]{2}(?:\.[0-9]+)?)S")
_DAMAGED = Text(
    "This workbook is damaged or cut short ({why}). Open it in Excel and save it as XLSX.",
    "Este libro está dañado o incompleto ({why}). Ábralo en Excel y guárdelo como XLSX.",
)
_BINARY = Text(
    "This is a binary Excel workbook (XLSB). Save it as XLSX.",
    "Este es un libro binario de Excel (XLSB). Guárdelo como XLSX.",
)
_NO_WORKBOOK = Text(
    "This is a ZIP archive or a document, not an XLSX or ODS workbook. Unpack it, or export its table as XLSX.",
    "Esto es un archivo ZIP o un documento, no un libro XLSX u ODS. Descomprímalo o exporte su tabla como XLSX.",
)


class Worksheet(NamedTuple):
    name: str
    hidden: bool
    rows: list[Row]


def read_sheets(content: bytes, file: str) -> list[Worksheet]:
    scan = WorkbookScan(file)
    try:
        if content.startswith(ZIP):
            return _worksheets(_open_archive(content, scan), scan)
        scan_xls(content, scan)
        return _worksheets(CalamineWorkbook.from_filelike(io.BytesIO(content)), scan)
    except (ComplianceError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # damage shows anywhere in zipfile, expat or calamine, whose panic is no Exception
        raise ComplianceError(_DAMAGED.fill(why=quoted(error)), Place(file)) from None


def _open_archive(content: bytes, scan: WorkbookScan) -> CalamineWorkbook:
    """Scan an XLSX or ODS workbook, and open it."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        most = min(limits.UNPACKED_BYTES, max(_GREATEST_COMPRESSION_RATIO * len(content), 10_000_000))
        if sum(member.file_size for member in archive.infolist()) > most:
            raise limits.too_much("unpacked", most, Place(scan.file))
        package = Package(archive, scan)
        names = package.members
        if package.is_workbook:
            scan_xlsx(package, scan)
            parts = package.usual_parts()
            if not package.is_usual:
                return _packed_again(parts)
        elif "encrypted-package" in names:
            raise ComplianceError(PASSWORD, Place(scan.file))
        elif "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
            scan_ods(archive, scan)
            parts = ((name, archive.read(name)) for name in ("mimetype", "META-INF/manifest.xml", "content.xml"))
        else:
            raise ComplianceError(_BINARY if "xl/workbook.bin" in names else _NO_WORKBOOK, Place(scan.file))
        try:
            return CalamineWorkbook.from_filelike(io.BytesIO(content))
        except CalamineError:  # it is stricter than spreadsheet programs about an archive's headers
            return _packed_again(parts)


def _packed_again(parts: Iterable[tuple[str, bytes]]) -> CalamineWorkbook:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts:
            archive.writestr(name, part)
    content.seek(0)
    return CalamineWorkbook.from_filelike(content)


def _worksheets(book: CalamineWorkbook, scan: WorkbookScan) -> list[Worksheet]:
    if len(set(book.sheet_names)) != len(scan.sheets):
        raise ValueError(", ".join(book.sheet_names))
    worksheets = []
    for metadata, sheet in zip(book.sheets_metadata, scan.sheets, strict=True):
        if metadata.typ == SheetTypeEnum.ChartSheet or not sheet.height:
            continue
        sheet.name = metadata.name
        try:
            rows = _rows(book.get_sheet_by_name(metadata.name), sheet, scan)
        except Exception as error:  # calamine stops at an error value that it does not know, such as #SPILL!
            if isinstance(error, ComplianceError) or not sheet.faults:
                raise
            (row, column), why = next(iter(sheet.faults.items()))
            raise ComplianceError(why, Place(scan.file, row + 1, column + 1, sheet.name)) from None
        fill_merged(rows, sheet, scan)
        worksheets.append(Worksheet(metadata.name, metadata.visible != SheetVisibleEnum.Visible, rows))
    return worksheets


def _rows(values: CalamineSheet, sheet: SheetScan, scan: WorkbookScan) -> list[Row]:
    file = scan.file
    top, left = values.start or (0, 0)
    rows: dict[int, Row] = {}
    table = values.to_python()
    for line, cells in enumerate(table, top + 1):
        if cells.count("") < len(cells):
            rows[line] = row_of(line, [cell if cell == "" else _plain(cell) for cell in cells], left)
            if len(rows) > limits.ROWS:
                raise limits.too_much("rows", limits.ROWS, Place(file, line, 1, sheet.name))
    for (row, column), style in sheet.styles.items():
        if row + 1 in rows and column in (filled := rows[row + 1].cells):
            saved = table[row - top][column - left]
            shown = style.show(filled[column], is_text=isinstance(saved, str) and not _DURATION.fullmatch(saved))
            scan.characters += len(shown) if isinstance(shown, str) and shown is not filled[column] else 0
            if scan.characters > limits.CHARACTERS:
                raise limits.too_much("characters", limits.CHARACTERS, Place(file, row + 1, column + 1, sheet.name))
            filled[column] = shown
    if len(sheet.faults) > limits.ROWS:
        raise limits.too_much("errors", limits.ROWS, Place(file, 1, 1, sheet.name))
    for (row, column), why in sheet.faults.items():
        error = ComplianceError(why, Place(file, row + 1, column + 1, sheet.name))
        rows.setdefault(row + 1, row_of(row + 1, [])).cells[column] = error
    return [rows[line] for line in sorted(rows) if rows[line].cells]


def _plain(value: Any) -> Any:
    """A cell as text, a float or a boolean. A coordinate typed as 31:44:19 is saved as a duration, and is restored."""
    if isinstance(value, str):
        duration = _DURATION.fullmatch(value) if "PT" in value[:3] else None
        return duration.expand(r"\1\2:\3:\4") if duration else value
    if isinstance(value, float | bool):
        return value
    if isinstance(value, int):
        return float(value)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        sign = "-" if value.days < 0 else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return value.isoformat()
