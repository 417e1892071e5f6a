"""The results of `calc`: what was given, and columns of figures."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from compliance.output.formats.csv_report import csv_text
from compliance.output.formats.json_report import dumps
from compliance.output.text_tables import aligned


def _plain(value: Any) -> Any:
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _short(value: Any) -> Any:
    return f"{value:.6g}" if isinstance(value, float) else value


def write_figures(given: Mapping[str, Any], columns: Mapping[str, Iterable[Any]], format_: str) -> str:
    """JSON always has `rows`; a lone row's figures stand at the top as well. An unknown figure is null or blank."""
    rows = [dict(zip(columns, map(_plain, row), strict=True)) for row in zip(*columns.values(), strict=True)]
    if format_ == "json":
        return dumps({**given, **(rows[0] if len(rows) == 1 else {}), "rows": rows})
    if format_ == "csv":
        return csv_text([list(columns), *(list(row.values()) for row in rows)])
    head = aligned([[key, _short(value)] for key, value in given.items() if value is not None])
    return (
        "\n".join([*head, "", *aligned([list(columns), *([_short(v) for v in row.values()] for row in rows)])]) + "\n"
    )
