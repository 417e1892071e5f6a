"""The signature by which the program knows a file that it wrote: its name, its version and the file's checksum.

Any change to the file spoils the checksum, so a file that someone has written in is no longer ours.
"""

import codecs
import csv
import io
import os
import re
import zlib
from collections.abc import Callable
from typing import Any

from compliance.base.shipped import VERSION

KEY = "written_by"
"""The JSON key, or the CSV column, that holds the signature."""

_END_BYTES = 4096
_NO_CHECKSUM = "00000000"
BLANK = f"am-compliance {VERSION} (CRC {_NO_CHECKSUM})"
PATTERN = r"am-compliance [\w.+]+ \(CRC ([0-9a-f]{8})\)"

Placement = Callable[[Any], str | bytes]
"""Puts `BLANK` near the start or the end of an output, where its syntax has room for it."""


def as_last_line(text: str) -> str:
    return f"{text.rstrip()}\n\n{BLANK}\n"


def as_markup_comment(markup: str) -> str:
    return f"{markup.rstrip()}\n<!-- {BLANK} -->\n"


def as_json_key(text: str) -> str:
    """Only an object that has keys can take one more."""
    members = text.rstrip().removesuffix("}").rstrip()
    if not members.startswith("{") or members == "{":
        return text
    if "\n" in members:
        return f'{members},\n  "{KEY}": "{BLANK}"\n}}\n'
    return f'{members},"{KEY}":"{BLANK}"}}\n'


def as_csv_column(text: str) -> str:
    """A last column, which is empty but for its last row."""
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    rows = [[*row, ""] for row in csv.reader(io.StringIO(text, newline="")) if row]
    if len(rows) < 2:
        return text
    rows[0][-1] = KEY
    rows[-1][-1] = BLANK
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\r\n").writerows(rows)
    return buffer.getvalue()


def as_zip_comment(content: bytes) -> bytes:
    """A workbook or a document is a ZIP file. Office programs ignore its comment, and drop it when they save."""
    import zipfile

    buffer = io.BytesIO(content)
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.comment = BLANK.encode()
    return buffer.getvalue()


def as_calendar_property(calendar: str) -> str:
    return calendar.replace("BEGIN:VCALENDAR\r\n", f"BEGIN:VCALENDAR\r\nX-WRITTEN-BY:{BLANK}\r\n", 1)


def as_first_card(deck: str) -> str:
    return f"CM {BLANK}\n{deck}"


def _last_checksum(content: bytes) -> tuple[int, int] | None:
    """Where the digits of the last signature start and end."""
    spans = [match.span(1) for match in re.finditer(PATTERN.encode(), content)]
    return spans[-1] if spans else None


def _checksum(content: bytes, start: int, end: int) -> bytes:
    """Of all but the digits themselves. git and editors may change the line breaks and the byte-order mark."""
    rest = content[:start] + content[end:]
    rest = rest.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").rstrip()
    return b"%08x" % zlib.crc32(rest)


def with_checksum(content: bytes) -> bytes:
    """The content with its blank signature filled in."""
    span = _last_checksum(content)
    if span is None or content[span[0] : span[1]] != _NO_CHECKSUM.encode():
        return content
    start, end = span
    return content[:start] + _checksum(content, start, end) + content[end:]


def is_intact(content: bytes) -> bool:
    """Whether the content has a signature, and has not changed since it was signed."""
    span = _last_checksum(content)
    if span is None:
        return False
    start, end = span
    return content[start:end] == _checksum(content, start, end)


def is_signed_file(path: str | os.PathLike[str]) -> bool:
    """Whether a file is an output of ours, unchanged. It is read whole only if one of its ends has a signature."""
    try:
        with open(path, "rb") as file:
            head = file.read(_END_BYTES)
            file.seek(max(0, os.fstat(file.fileno()).st_size - _END_BYTES))
            if not re.search(PATTERN.encode(), head + file.read(_END_BYTES)):
                return False
            file.seek(0)
            return is_intact(file.read())
    except (OSError, ValueError):
        return False
