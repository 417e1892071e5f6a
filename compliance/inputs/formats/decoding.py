"""Reading a file's bytes, and decoding them whichever encoding they were saved in."""

import codecs
import os
import re
import sys

from compliance.base.errors import ComplianceError, Place, place_at
from compliance.base.files import IN_USE, is_in_use
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.formats.code_pages import likeliest_code_page

STANDARD_INPUT = "-"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile("[\x00-\x08\x0e-\x1f]")
_BETWEEN_JOINED_FILES = re.compile("\n[\x1a\ufeff]+")
"""Files that were joined keep their byte-order marks, and the Ctrl-Z with which `copy` ends each."""
_NOT_A_CODE_PAGE = re.compile(rb"\xc3[\x81-\xbc]|\xc2[\xb0\xba]|[\x80-\x9f\xa1-\xff]{6}")
"""An accent in UTF-8, or more accented letters in a row than Spanish or English has."""
_CTRL_Z = Text(
    "This line has an end-of-file mark (Ctrl-Z) in it, as when files are joined. Give the files separately.",
    "Esta línea contiene una marca de fin de archivo (Ctrl-Z), como al unir archivos. Entréguelos por separado.",
)


def _why_unreadable(file: str, error: Exception) -> Text:
    if ("*" in file or "?" in file) and not os.path.lexists(file):
        return Text("There is no such file: nothing matches this.", "No existe ese archivo: nada coincide con esto.")
    if isinstance(error, FileNotFoundError):
        return Text("There is no such file.", "No existe ese archivo.")
    if is_in_use(file, error):
        return IN_USE
    text = Text("The file cannot be opened: {why}.", "No se puede abrir el archivo: {why}.")
    return text.fill(why=getattr(error, "strerror", error))


def read_bytes(file: str) -> bytes:
    try:
        if file == STANDARD_INPUT:
            content = sys.stdin.buffer.read(limits.FILE_BYTES + 1)
        else:
            with open(file, "rb") as stream:
                size = os.fstat(stream.fileno()).st_size or limits.FILE_BYTES  # a pipe has no size
                content = stream.read(min(size, limits.FILE_BYTES) + 1)
    except (OSError, ValueError) as error:
        raise ComplianceError(_why_unreadable(file, error), Place(file)) from None
    if len(content) > limits.FILE_BYTES:
        raise limits.too_much("bytes", limits.FILE_BYTES, Place(file))
    return content


def read_text(file: str) -> str:
    return decode(read_bytes(file), file)


def decode(content: bytes, file: str) -> str:
    """Text with plain line ends and no byte-order marks."""
    encoding = _evident_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        page = None if encoding or _NOT_A_CODE_PAGE.search(content) else likeliest_code_page(content)
        if page is None:
            why = Text(
                "This line is damaged, or the file mixes two encodings or uses an unknown one. Save it as UTF-8.",
                "Esta línea está dañada, o el archivo mezcla codificaciones o usa una desconocida. Guárdelo en UTF-8.",
            )
            raise ComplianceError(why, Place(file, content.count(b"\n", 0, error.start) + 1)) from None
        text = content.decode(page, "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    text = _BETWEEN_JOINED_FILES.sub("\n", text)
    if found := _BINARY.search(text):
        why = Text(
            "This is not text. Save the file as YAML, JSON, CSV or XLSX.",
            "Esto no es texto. Guarde el archivo como YAML, JSON, CSV o XLSX.",
        )
        raise ComplianceError(_CTRL_Z if found[0] == "\x1a" else why, place_at(text, found.start(), file))
    return text


def _evident_encoding(content: bytes) -> str | None:
    """The encoding that a byte-order mark names, or UTF-16 if every other byte tends to be zero."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    if head[1::2].count(0) > len(head) / 3:
        return "utf-16-le"
    return "utf-16-be" if head[::2].count(0) > len(head) / 3 else None
