"""A suggestion as text: sentences, tables, and blocks to paste into a record."""

from collections.abc import Mapping, Sequence
from typing import Any

import yaml

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Grid
from compliance.output.formats.text import inert, wrapped
from compliance.output.text_tables import aligned


def as_text(parts: Sequence[Text | Grid | Mapping[str, Any]], assumptions: Sequence[str], language: str) -> str:
    lines = []
    for part in parts:
        if isinstance(part, Text):
            lines += wrapped(part.say(language))
        elif isinstance(part, Grid):
            lines += [
                *wrapped(part.title.say(language)),
                *(f"  {line}" for line in aligned([part.headings, *part.rows], language)),
                "",
            ]
        else:
            lines += [*map(inert, yaml.safe_dump(dict(part), allow_unicode=True, sort_keys=False).splitlines()), ""]
    for assumption in assumptions:
        lines += wrapped(assumption, Text("Assumed: ", "Supuesto: ").say(language), "  ")
    return "\n".join(lines) + "\n"
