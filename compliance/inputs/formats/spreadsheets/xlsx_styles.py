"""The styles of an XLSX workbook, and the fonts of its runs of text."""

from compliance.inputs.formats.spreadsheets.number_formats import BUILT_IN, NumberFormat
from compliance.inputs.formats.spreadsheets.scan import WorkbookScan
from compliance.inputs.formats.spreadsheets.styles import PLAIN, Mark, Style

FONT_ELEMENTS = ("strike", "vertAlign")
_GROUPS = ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles")


def font_mark(element: str, attributes: dict[str, str]) -> Mark:
    """What one of the FONT_ELEMENTS does."""
    if element == "strike":
        return Mark.NONE if attributes.get("val") in ("0", "false") else Mark.STRUCK
    return Mark.RAISED if attributes.get("val") in ("superscript", "subscript") else Mark.NONE


class XlsxStyles:
    """It is given the elements of the part that holds the styles."""

    def __init__(self, scan: WorkbookScan) -> None:
        self.scan = scan
        self.codes = dict(BUILT_IN)
        self.fonts: list[Mark] = []
        self.cell_count = 0
        self.of_cells: dict[str, Style] = {}
        """By the number that cells give, the styles that are not plain."""
        self.conditional_count = 0
        self.conditional: dict[str, NumberFormat] = {}
        """By the number that rules give, the conditional styles that have a number format."""
        self.group = ""

    def start(self, element: str, attributes: dict[str, str]) -> None:
        if element in _GROUPS:
            self.group = element
            return
        match self.group, element:
            case "numFmts", "numFmt":
                self.codes[int(attributes.get("numFmtId", 0))] = attributes.get("formatCode", "")
            case "fonts", "font":
                self.fonts.append(Mark.NONE)
            case "fonts", "strike" | "vertAlign":
                self.fonts[-1] = max(self.fonts[-1], font_mark(element, attributes))
            case "cellXfs", "xf":
                font = int(attributes.get("fontId", 0))
                style = Style.of(self.format_of(attributes), self.fonts[font] if font < len(self.fonts) else Mark.NONE)
                if style is not PLAIN:
                    self.of_cells[str(self.cell_count)] = style
                self.cell_count += 1
            case "dxfs", "dxf":
                self.conditional_count += 1
            case "dxfs", "numFmt":
                self.conditional[str(self.conditional_count - 1)] = self.format_of(attributes)

    def format_of(self, attributes: dict[str, str]) -> NumberFormat:
        code = attributes.get("formatCode") or self.codes.get(int(attributes.get("numFmtId", 0)), "")
        return self.scan.number_format(code)
