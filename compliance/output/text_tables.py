"""Forms and rows of figures as plain text."""

from collections.abc import Sequence
from typing import Any

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Form
from compliance.output.formats.text import inert


def _cell_text(cell: Any, language: str) -> str:
    if isinstance(cell, Text):
        return cell.say(language)
    return "-" if cell is None else str(cell)


def aligned(rows: Sequence[Sequence[Any]], language: str = "en") -> list[str]:
    cells = [[_cell_text(cell, language) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [inert("  ".join(map(str.ljust, row, widths)).rstrip()) for row in cells]


def _underlined(title: Text, language: str, underline: str) -> list[str]:
    line = inert(title.say(language))
    return [line, underline * len(line)]


def write_forms(forms: Sequence[Form], language: str) -> str:
    lines = []
    for form in forms:
        lines += [*_underlined(form.title, language, "="), ""]
        for grid in form.grids:
            rows = [grid.headings, *grid.rows] if grid.headings else grid.rows
            lines += [*_underlined(grid.title, language, "-"), *aligned(rows, language), ""]
    return "\n".join(lines)
