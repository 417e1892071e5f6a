"""Files that are not what their names say, and the real reason why they cannot be read."""

import os
import re

from compliance.base.text import Text

ZIP = b"PK\x03\x04"
COMPOUND = b"\xd0\xcf\x11\xe0"
PACKED = (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ")
MARKUP = re.compile(r"\s{0,1000}(<(!doctype|!--|\?xml|[a-z][a-z0-9:]*[\s>])|MIME-Version:|From: <Saved)", re.IGNORECASE)

EXCHANGE = re.compile(r'(?P<SYLK>ID;P[^\n]*\n[A-Z]{1,2};)|(?P<DIF>TABLE\s+0,1\s+")')
"""The starts of two old formats that Excel still offers to save in."""


NO_BREAK_INDENT = Text(
    "This line is indented with no-break spaces, as text pasted from a page or an e-mail is. Use ordinary spaces.",
    "Esta línea tiene sangría de espacios de no separación, como el texto pegado de una página o un correo. "
    "Use espacios normales.",
)
ALIGNED = Text(
    "This table's columns are lined up with spaces (as in Excel's PRN), which may cut values or run them together. "
    "Save the sheet as XLSX or CSV.",
    "Las columnas de esta tabla están alineadas con espacios (como en el PRN de Excel), lo que puede cortar o unir "
    "valores. Guarde la hoja como XLSX o CSV.",
)
_EXCHANGE = Text(
    "This is a spreadsheet in the {name} format, which is not read. Open it in Excel and save it as XLSX.",
    "Esta es una hoja de cálculo en formato {name}, que no se lee. Ábrala en Excel y guárdela como XLSX.",
)
_LOCK = Text(
    "This is the lock file that a spreadsheet program keeps beside an open workbook. Give the workbook itself.",
    "Este es el archivo de bloqueo que la hoja de cálculo crea junto a un libro abierto. Indique el libro mismo.",
)
_PDF = Text(
    "This is a PDF. Give the records as a workbook, CSV, YAML or JSON.",
    "Esto es un PDF. Entregue las fichas en un libro, CSV, YAML o JSON.",
)
_ARCHIVE = Text("This is a compressed archive. Unpack it.", "Este es un archivo comprimido. Descomprímalo.")
_HTML = Text(
    "This is a web page (HTML), whatever its name says. Open it in Excel and save it as XLSX.",
    "Esto es una página web (HTML), diga lo que diga su nombre. Ábrala en Excel y guárdela como XLSX.",
)
_XML = Text(
    "This is XML, whatever its name says. Open it in Excel or LibreOffice and save it as XLSX.",
    "Esto es XML, diga lo que diga su nombre. Ábralo en Excel o LibreOffice y guárdelo como XLSX.",
)


def is_lock_file(file: str) -> bool:
    return os.path.basename(file).startswith(("~$", ".~lock."))


def why_not_a_file(file: str, content: bytes) -> Text | None:
    """Why some bytes are neither text nor a workbook, if their start or their name shows it."""
    if is_lock_file(file) and len(content) < 400:
        return _LOCK
    if content.startswith(b"%PDF-"):
        return _PDF
    return _ARCHIVE if content.startswith(PACKED) else None


def why_not_text(text: str) -> Text | None:
    """Why a text is none of our formats, if it is a page, XML, SYLK or DIF."""
    if found := EXCHANGE.match(text):
        return _EXCHANGE.fill(name=found.lastgroup)
    if not MARKUP.match(text):
        return None
    head = text[:200_000].lower()
    return _XML if head.lstrip().startswith("<?xml") and "<html" not in head else _HTML
