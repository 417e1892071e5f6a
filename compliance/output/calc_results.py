"""The results of `calc`: what was given, and columns of figures."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from compliance.output.formats.csv_report import csv_text
from compliance.output.formats.json_report import dumps
from compliance.output.text_tables import aligned

Table = list[dict[str, Any]]


def _plain(value: Any) -> Any:
    """A Python value in place of numpy's, and None in place of NaN or infinity."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _to_six_figures(value: Any) -> Any:
    return f"{value:.6g}" if isinstance(value, float) else value


def _aligned(names: Iterable[str], rows: Table) -> list[str]:
    return aligned([list(names), *([_to_six_figures(value) for value in row.values()] for row in rows)])


def write_figures(
    given: Mapping[str, Any],
    columns: Mapping[str, Iterable[Any]],
    format_: str,
    tables: Mapping[str, Table] | None = None,
) -> str:
    """JSON always has `rows`; a lone row's figures stand at the top as well. An unknown figure is null or blank.

    `tables` are further ones, by their keys in JSON. CSV has no room for them.
    """
    tables = tables or {}
    rows = [dict(zip(columns, map(_plain, row), strict=True)) for row in zip(*columns.values(), strict=True)]
    if format_ == "json":
        return dumps({**given, **tables, **(rows[0] if len(rows) == 1 else {}), "rows": rows})
    if format_ == "csv":
        return csv_text([list(columns), *(list(row.values()) for row in rows)])
    head = [[key, _to_six_figures(value)] for key, value in given.items() if value is not None]
    blocks = [aligned(head), *(_aligned(table[0], table) for table in tables.values()), _aligned(columns, rows)]
    return "\n\n".join(map("\n".join, blocks)) + "\n"
