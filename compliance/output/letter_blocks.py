"""A letter as a list of blocks, which each format lays out in its own way; and its layout as plain text."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from compliance.base.text import printable

BlockKind = Literal[
    "mark", "caution", "right", "address", "paragraph", "heading", "point", "row", "signature", "annex", "note"
]

_WIDTH = 80
_LABEL_WIDTH = 26


class Block(NamedTuple):
    kind: BlockKind
    lines: tuple[str, ...]
    """Plain text, with no markup of any format."""
    label: str = ""
    """What stands at the left of a row."""

    @property
    def text(self) -> str:
        return " ".join(self.lines)


def _wrapped(text: str, first: str = "", width: int = _WIDTH) -> list[str]:
    lines = textwrap.wrap(
        printable(text), width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
    )
    return lines or [first]


def _lines(block: Block) -> Iterator[str]:
    prefixes = {"caution": "! ", "note": "- ", "row": f"   {printable(block.label)}: ".ljust(_LABEL_WIDTH)}
    if block.kind == "annex":
        yield "-" * _WIDTH
    for line in block.lines:
        if block.kind == "right":
            yield from (part.rjust(_WIDTH) for part in _wrapped(line, width=_WIDTH - 16))
        elif block.kind in ("mark", "signature"):
            yield from (part.center(_WIDTH) for part in _wrapped(line))
        else:
            yield from _wrapped(line, prefixes.get(block.kind, ""))
    if block.kind == "heading":
        yield "-" * min(len(block.text), _WIDTH)


def as_text(blocks: Sequence[Block]) -> str:
    lines = list(_lines(blocks[0]))
    for before, block in pairwise(blocks):
        if (before.kind, block.kind) not in (("row", "row"), ("point", "row"), ("note", "note")):
            lines.append("")
        lines += _lines(block)
    return "".join(f"{line.rstrip()}\n" for line in lines)
