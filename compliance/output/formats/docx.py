"""A letter as a Word document, with named styles that its user can change."""

import io
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from compliance.base.text import printable
from compliance.output.letter_blocks import Block

_FONT = "Arial"
_LOCALES = {"en": "en-US", "es": "es-MX"}
_RED = RGBColor(0xA0, 0x1C, 0x1C)
_BLACK = RGBColor(0, 0, 0)
_LABEL_WIDTH = Cm(4.2)
_INDENT = Cm(0.75)
_STYLES = {
    "mark": "Draft Mark",
    "caution": "Draft Caution",
    "right": "Letter Reference",
    "address": "Letter Address",
    "paragraph": "Body Text",
    "heading": "Heading 1",
    "point": "Letter Point",
    "row": "Letter Row",
    "signature": "Letter Signature",
    "annex": "Annex Heading",
    "note": "List Bullet",
}


def _style(document: Any, kind: str, *, size: float = 10.5, bold: bool = False, before: int = 0, after: int = 7) -> Any:
    name = _STYLES[kind]
    if name in document.styles:
        style = document.styles[name]
    else:
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = document.styles["Normal"]
    # The theme's font, and the rule that sets list items close together, would override what is set here.
    for inherited in style.element.xpath(".//w:rFonts | .//w:contextualSpacing"):
        inherited.getparent().remove(inherited)
    style.font.size, style.font.bold = Pt(size), bold
    style.font.color.rgb = _RED if kind in ("mark", "caution") else _BLACK
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(before), Pt(after)
    return layout


def _define_styles(document: Any, language: str) -> None:
    normal = document.styles["Normal"]
    normal.font.name = _FONT
    normal.paragraph_format.line_spacing = 1.05
    normal.element.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): _LOCALES[language]}))

    _style(document, "mark", size=9, bold=True).alignment = WD_ALIGN_PARAGRAPH.CENTER
    _style(document, "caution", size=9.5)
    reference = _style(document, "right", after=10)
    reference.alignment, reference.left_indent = WD_ALIGN_PARAGRAPH.RIGHT, Cm(4)
    _style(document, "address", bold=True, after=10)
    _style(document, "paragraph").alignment = WD_ALIGN_PARAGRAPH.JUSTIFY
    _style(document, "heading", size=11, bold=True, before=10, after=4).keep_with_next = True
    _style(document, "point", bold=True, before=4, after=3).keep_with_next = True
    row = _style(document, "row", size=10, after=2)
    row.left_indent, row.first_line_indent = _INDENT + _LABEL_WIDTH, -_LABEL_WIDTH
    row.tab_stops.add_tab_stop(_INDENT + _LABEL_WIDTH)
    signature = _style(document, "signature", before=8)
    signature.alignment, signature.keep_together = WD_ALIGN_PARAGRAPH.CENTER, True
    _style(document, "annex", size=11, bold=True).page_break_before = True
    _style(document, "note", size=9.5, after=4)


def _lay_out_page(document: Any, mark: str) -> None:
    """Letter paper, as both countries use. The pages after the first repeat the mark, and are numbered."""
    section = document.sections[0]
    section.page_width, section.page_height = Cm(21.59), Cm(27.94)
    section.left_margin = section.right_margin = Cm(2.5)
    section.top_margin = section.bottom_margin = Cm(2.2)
    section.different_first_page_header_footer = True
    header = section.header.paragraphs[0]
    header.text, header.style = printable(mark), _STYLES["mark"]
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))


def _add(document: Any, block: Block) -> Any:
    paragraph = document.add_paragraph(style=_STYLES[block.kind])
    if block.label:
        paragraph.add_run(f"{printable(block.label)}\t").italic = True
    paragraph.add_run("\n".join(map(printable, block.lines)))
    return paragraph


def write_letter(blocks: Sequence[Block], title: str, language: str) -> bytes:
    document: Any = docx.Document()
    properties = document.core_properties
    properties.title, properties.language = printable(title)[:255], _LOCALES[language]
    properties.author = properties.comments = ""
    _define_styles(document, language)
    _lay_out_page(document, " ".join(block.text for block in blocks if block.kind == "mark"))
    for kind, group in groupby(blocks, key=lambda block: block.kind):
        if kind == "signature" and document.paragraphs:  # a signature must not stand alone on a page
            document.paragraphs[-1].paragraph_format.keep_with_next = True
        follows_heading = bool(document.paragraphs) and document.paragraphs[-1].style.name == _STYLES["heading"]
        paragraphs = [_add(document, block) for block in group]
        if follows_heading and kind == "paragraph":  # it introduces the points below it
            paragraphs[0].paragraph_format.keep_with_next = True
        if kind == "row":
            for paragraph in paragraphs[:-1]:
                paragraph.paragraph_format.keep_with_next = True
            paragraphs[-1].paragraph_format.space_after = Pt(8)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()
