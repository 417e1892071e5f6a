"""The pieces of a generated page of the manual."""

from collections.abc import Iterable, Sequence

from compliance.base.text import Text

Part = Text | str
GENERATED = "<!-- Written by `python tools/generate.py`. Change its source, and not this page. -->"


def said(part: Part, language: str) -> str:
    return part.say(language) if isinstance(part, Text) else part


def table(headings: Sequence[Part], rows: Iterable[Sequence[Part]], language: str) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ([said(cell, language).replace("|", "\\|") for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def code_block(text: str) -> str:
    return f"```\n{text}\n```"


def page(blocks: Iterable[Part], language: str) -> str:
    return "\n\n".join([GENERATED, *(said(block, language) for block in blocks)]) + "\n"
