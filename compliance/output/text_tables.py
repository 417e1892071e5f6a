"""Forms and rows of figures as plain text."""

from collections.abc import Sequence
from typing import Any

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Form
from compliance.output.formats.text import inert


def aligned(rows: Sequence[Sequence[Any]], language: str = "en") -> list[str]:
    cells = [[c.say(language) if isinstance(c, Text) else "-" if c is None else str(c) for c in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [inert("  ".join(map(str.ljust, row, widths)).rstrip()) for row in cells]


def write_forms(forms: Sequence[Form], language: str) -> str:
    lines = []
    for form in forms:
        lines += [title := inert(form.title.say(language)), "=" * len(title), ""]
        for grid in form.grids:
            lines += [title := inert(grid.title.say(language)), "-" * len(title)]
            lines += [*aligned([grid.headings, *grid.rows] if grid.headings else grid.rows, language), ""]
    return "\n".join(lines)
