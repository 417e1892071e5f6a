"""The scan of an XLSX workbook, Transitional or Strict."""

import posixpath
import zipfile
from functools import lru_cache
from typing import IO

from compliance.base.errors import Place
from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.scan import (
    ERROR,
    PLACEHOLDER,
    UNSAVED,
    Merge,
    WorkbookScan,
    percentage_styles,
)


@lru_cache(maxsize=limits.COLUMNS)
def _column(letters: str) -> int:
    """The index of a column: 0 for A, 26 for AA."""
    if not (letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def _cell(reference: str) -> tuple[int, int]:
    """The row and column, from 0, of a reference such as B7."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _Package:
    """The XML files in a workbook's ZIP archive."""

    def __init__(self, archive: zipfile.ZipFile, scan: WorkbookScan) -> None:
        self.archive = archive
        self.scan = scan
        self.members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}
        self.unpacked = 0

    def open(self, name: str) -> IO[bytes]:
        member = self.members[name.lower()]
        self.unpacked += member.file_size  # many sheets may name one part
        if self.unpacked > limits.UNPACKED_BYTES:
            raise limits.too_much("unpacked", limits.UNPACKED_BYTES, Place(self.scan.file))
        return self.archive.open(member)

    def elements(self, name: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
        found: list[tuple[str, dict[str, str]]] = []

        def start(element: str, attributes: dict[str, str]) -> None:
            if element in wanted and len(found) < 10 * limits.SHEETS:
                found.append((element, {key.rpartition(":")[2]: value for key, value in attributes.items()}))

        self.scan.parse_xml(self.open(name), start)
        return found

    def text_lengths(self) -> list[int]:
        """The length of each shared text."""
        lengths: list[int] = []

        def start(element: str, _: dict[str, str]) -> None:
            if element == "si":
                lengths.append(0)

        def text(characters: str) -> None:
            if lengths:
                lengths[-1] += len(characters)

        if "xl/sharedstrings.xml" in self.members:
            self.scan.parse_xml(self.open("xl/sharedstrings.xml"), start, text)
        return lengths

    def percentages(self) -> set[str]:
        """The styles that show a percentage, as cells name them."""
        formats: list[int] = []
        codes: dict[int, str] = {}
        group = ""

        def start(element: str, attributes: dict[str, str]) -> None:
            nonlocal group
            if element in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs", "extLst"):
                group = element
            elif (group, element) == ("numFmts", "numFmt"):
                codes[int(attributes.get("numFmtId", 0))] = attributes.get("formatCode", "")
            elif (group, element) == ("cellXfs", "xf"):
                formats.append(int(attributes.get("numFmtId", 0)))

        if "xl/styles.xml" in self.members:
            self.scan.parse_xml(self.open("xl/styles.xml"), start)
        return set(map(str, percentage_styles(formats, codes)))


class _SheetScanner:
    def __init__(self, scan: WorkbookScan, lengths: list[int], percentages: set[str], computed: bool) -> None:
        self.scan = scan
        self.faults = scan.sheets[-1].faults
        self.lengths = lengths
        self.percentages = percentages
        self.computed = computed
        self.row = -1
        self.column = -1
        self.element = ""
        self.kind = ""
        """The current cell's type: `n` for a number, `s` a shared text, `str` a formula's text, `e` an error."""
        self.style = ""
        self.has_formula = False

    def start(self, element: str, attributes: dict[str, str]) -> None:
        self.element = element
        if element == "c":
            self.kind = attributes.get("t", "n")
            self.has_formula = False
            self.style = attributes.get("s", "0")
            if "r" in attributes:
                self.row, self.column = _cell(attributes["r"])
            else:
                self.column += 1
            if self.kind == "e":
                self._fault(ERROR.fill(value="#"))
        elif element in ("v", "is"):
            self.scan.add_cells(self.row, self.column)
            if self.style in self.percentages:
                self.scan.sheets[-1].percentages.append((self.row, self.column))
        elif element == "row":
            self.row = int(attributes["r"]) - 1 if "r" in attributes else self.row + 1
            self.column = -1
        elif element == "f" and self.kind:
            self.has_formula = True
            if self.kind != "str" or not self.computed:  # empty text is a result that a formula may have
                self._fault(UNSAVED)
        elif element == "mergeCell":
            first, _, last = attributes["ref"].replace("$", "").partition(":")
            self.scan.add_merge(Merge(*_cell(first), *_cell(last or first)))
        elif element == "extLst":  # its formulas are those of drop-down lists and formats
            self.kind = ""

    def _fault(self, why: Text) -> None:
        self.scan.add_cells(self.row, self.column)
        self.faults[self.row, self.column] = why

    def text(self, value: str) -> None:
        if self.element not in ("v", "t") or not self.kind or value.isspace():
            return
        if self.kind == "s":
            self.scan.add_cells(self.row, self.column, 0, self.lengths[int(value)])
        if self.kind == "e":
            self.faults[self.row, self.column] = ERROR.fill(value=quoted(value))
        elif self.has_formula and not self.computed and not value.strip("0. "):
            self.faults[self.row, self.column] = PLACEHOLDER
        elif self.has_formula:
            self.faults.pop((self.row, self.column), None)


def _was_computed(settings: dict[str, str] | None) -> bool:
    """A program that cannot compute formulas saves 0 for each, and leaves it to Excel to compute them on opening."""
    if settings is None or settings.get("fullCalcOnLoad") in ("1", "true"):
        return False
    return not any(settings.get(name) in ("0", "false") for name in ("calcCompleted", "calcOnSave"))


def scan_xlsx(archive: zipfile.ZipFile, scan: WorkbookScan) -> None:
    package = _Package(archive, scan)
    links = package.elements("xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link["Id"]: link["Target"] for _, link in links}
    book = package.elements("xl/workbook.xml", "sheet", "calcPr")
    computed = _was_computed(dict(book).get("calcPr"))
    lengths = package.text_lengths()
    percentages = package.percentages()
    for element, sheet in book:
        if element == "sheet":
            scan.add_sheet(sheet["name"])
            part = posixpath.normpath(posixpath.join("/xl", targets[sheet["id"]])).lstrip("/")
            scanner = _SheetScanner(scan, lengths, percentages, computed)
            scan.parse_xml(package.open(part), scanner.start, scanner.text)
