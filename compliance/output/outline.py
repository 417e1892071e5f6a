"""Knowing a file by how it begins and how it ends. One that someone has written around no longer fits."""

import codecs
import re
from typing import NamedTuple

END_BYTES = 32_768


class Ends(NamedTuple):
    """The start and the end of a file, as text with plain line breaks and no colour codes."""

    head: str
    tail: str

    @classmethod
    def decoded(cls, head: bytes, tail: bytes) -> "Ends":
        """PowerShell saves redirected output as UTF-16."""
        encoding = "utf-16-le" if head.startswith(codecs.BOM_UTF16_LE) else "utf-8"
        return cls(_plain_text(head, encoding), _plain_text(tail, encoding))


def _plain_text(content: bytes, encoding: str) -> str:
    text = content.decode(encoding, "replace").removeprefix("\ufeff")
    return re.sub(r"\x1b\[[\d;]*m", "", text).replace("\r\n", "\n")


class Outline(NamedTuple):
    """Regular expressions for the start and the end of one kind of output."""

    start: str
    end: str

    def fits(self, ends: Ends) -> bool:
        return bool(re.match(self.start, ends.head) and re.search(rf"(?:{self.end})\s*\Z", ends.tail))
