"""The scan of an XLSX workbook, Transitional or Strict."""

from compliance.base.text import Text, quoted
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.number_formats import NumberFormat
from compliance.inputs.formats.spreadsheets.scan import ERROR, PLACEHOLDER, UNSAVED, WorkbookScan, cell_at, range_at
from compliance.inputs.formats.spreadsheets.styles import PLAIN, Mark, Style
from compliance.inputs.formats.spreadsheets.xlsx_package import Package
from compliance.inputs.formats.spreadsheets.xlsx_styles import FONT_ELEMENTS, XlsxStyles, font_mark


class _SharedTexts:
    """It is given the part that holds them."""

    def __init__(self) -> None:
        self.lengths: list[int] = []
        self.marks: dict[int, Mark] = {}
        self.font = Mark.NONE
        """That of the current run."""

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if element == "si":
            self.lengths.append(0)
            self.font = Mark.NONE
        elif element in ("r", "rPh"):
            self.font = Mark.NONE
        elif element in FONT_ELEMENTS:
            self.font = max(self.font, font_mark(element, attributes))

    def text(self, characters: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(characters)
            if self.font:
                number = len(self.lengths) - 1
                self.marks[number] = max(self.marks.get(number, Mark.NONE), self.font.on(characters))


class _SheetScanner:
    def __init__(self, scan: WorkbookScan, texts: _SharedTexts, styles: XlsxStyles, computed: bool) -> None:
        self.scan = scan
        self.sheet = scan.sheets[-1]
        self.faults = self.sheet.faults
        self.texts = texts
        self.styles = styles
        self.computed = computed
        self.row = -1
        self.column = -1
        self.element = ""
        self.kind = ""
        """The current cell's type: `n` for a number, `s` a shared text, `str` a formula's text, `e` an error."""
        self.style: str | None = None
        self.font = Mark.NONE
        """That of the current run of an inline text."""
        self.has_formula = False
        self.row_style: str | None = None
        self.column_styles: dict[int, str] = {}
        self.conditional_ranges: list[str] = []
        self.extension_formats: list[NumberFormat] = []
        """Those of the latest conditional rules in the sheet's extensions, whose ranges come after them."""

    def start(self, element: str, attributes: dict[str, str]) -> None:
        self.element = element
        if element == "c":
            self.kind = attributes.get("t", "n")
            self.has_formula = False
            self.style = attributes.get("s")
            if "r" in attributes:
                self.row, self.column = cell_at(attributes["r"])
            else:
                self.column += 1
            if self.kind == "e":
                self._fault(ERROR.fill(value="#"))
        elif element in ("v", "is"):
            self.scan.add_cells(self.row, self.column)
            self.font = Mark.NONE
            if self.styles.of_cells and (style := self._style()) is not PLAIN:
                self.sheet.styles[self.row, self.column] = style
        elif element == "row":
            self.row = int(attributes["r"]) - 1 if "r" in attributes else self.row + 1
            self.column = -1
            self.row_style = attributes.get("s") if attributes.get("customFormat") in ("1", "true") else None
        elif element == "f" and self.kind:
            self.has_formula = True
            if self.kind != "str" or not self.computed:  # empty text is a result that a formula may have
                self._fault(UNSAVED)
        elif element != "t":
            self._start_other(element, attributes)

    def _start_other(self, element: str, attributes: dict[str, str]) -> None:
        if element in ("r", "rPh"):
            self.font = Mark.NONE
        elif element in FONT_ELEMENTS:
            self.font = max(self.font, font_mark(element, attributes))
        elif element == "mergeCell":
            self.scan.add_merge(range_at(attributes["ref"]))
        elif element == "col" and attributes.get("style") in self.styles.of_cells:
            columns = range(int(attributes["min"]) - 1, min(int(attributes["max"]), limits.COLUMNS))
            self.scan.parts += len(columns) // 10  # columns that overlap could make this slow
            self.column_styles |= dict.fromkeys(columns, attributes["style"])
        elif element == "conditionalFormatting":
            self.conditional_ranges = attributes.get("sqref", "").split()
            self.extension_formats = []
        elif element == "cfRule" and attributes.get("dxfId") in self.styles.conditional:
            self._add_conditional(self.conditional_ranges, self.styles.conditional[attributes["dxfId"]])
        elif element == "numFmt" and (format := self.styles.format_of(attributes)) not in self.extension_formats:
            self.extension_formats.append(format)
        elif element in ("extLst", "ext"):  # their formulas are those of drop-down lists and formats
            self.kind = ""
            self.extension_formats = []

    def _style(self) -> Style:
        """To a cell with no style of its own, LibreOffice gives its row's or its column's. Excel gives the first."""
        styles = self.styles.of_cells
        if self.style is not None:
            return styles.get(self.style, PLAIN)
        first = styles.get("0", PLAIN)
        around = styles.get(self.row_style or self.column_styles.get(self.column, "0"), PLAIN)
        return first if around is first else first.or_else(around.format).marked(around.mark)

    def _add_conditional(self, references: list[str], format: NumberFormat) -> None:
        self.scan.add_conditional_format(map(range_at, references), format)

    def _fault(self, why: Text) -> None:
        self.scan.add_cells(self.row, self.column)
        self.faults[self.row, self.column] = why

    def text(self, value: str) -> None:
        if self.element not in ("v", "t") or not self.kind or value.isspace():
            if self.element == "sqref":
                for format in self.extension_formats:
                    self._add_conditional(value.split(), format)
            return
        if self.kind == "s":
            number = int(value)
            self.scan.add_cells(self.row, self.column, 0, self.texts.lengths[number])
            if number in self.texts.marks:
                self.sheet.mark(self.row, self.column, self.texts.marks[number])
        elif self.font:
            self.sheet.mark(self.row, self.column, self.font.on(value))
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


def scan_xlsx(package: Package, scan: WorkbookScan) -> None:
    book = package.elements(package.book, "sheet", "calcPr")
    computed = _was_computed(dict(book).get("calcPr"))
    texts = _SharedTexts()
    if part := package.shared_parts.get("sharedStrings"):
        scan.parse_xml(package.open(part), texts.start, texts.text)
    styles = XlsxStyles(scan)
    if part := package.shared_parts.get("styles"):
        scan.parse_xml(package.open(part), styles.start)
    for element, sheet in book:
        if element == "sheet":
            scan.add_sheet(sheet["name"])
            scanner = _SheetScanner(scan, texts, styles, computed)
            scan.parse_xml(package.open_sheet(sheet["id"]), scanner.start, scanner.text)
