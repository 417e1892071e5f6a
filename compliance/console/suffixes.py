"""The format that an output file's name asks for."""

import re
from collections.abc import Sequence
from pathlib import Path

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text

_NAMED = {
    ".txt": "text",
    ".text": "text",
    ".json": "json",
    ".sarif": "sarif",
    ".github": "github",
    ".xml": "junit",
    ".junit": "junit",
    ".csv": "csv",
    ".html": "html",
    ".htm": "html",
    ".geojson": "geojson",
    ".kml": "kml",
    ".yaml": "yaml",
    ".yml": "yaml",
    ".xlsx": "xlsx",
}
_FOREIGN = re.compile(
    r"\.(xl[a-z]{1,2}|do[ct][xm]?|pp[st][xm]?|f?od[tspg]|numbers|pages|rtf|xps|epub|md|markdown|rst|tex|xhtml"
    r"|tab|toml|ini|rules|seq|jsonl|ndjson|parquet|db|dbf|sqlite|mdb|accdb|kmz|shp|gpkg|gpx|gml|dxf|dwg"
    r"|webp|gz|tgz|bz2|xz|7z|rar|msg)"
)
"""Formats that Python's own table of media types may lack."""

_CANNOT = Text(
    "This command cannot write {suffix} files. It writes: {suffixes}.",
    "Esta orden no puede escribir archivos {suffix}. Escribe: {suffixes}.",
)
_CONTRADICTS = Text(
    "A {suffix} file cannot hold --format {format}. Change the name or the format.",
    "Un archivo {suffix} no puede contener --format {format}. Cambie el nombre o el formato.",
)


def _names_a_format(suffix: str) -> bool:
    if suffix in _NAMED or _FOREIGN.fullmatch(suffix):
        return True
    from mimetypes import MimeTypes

    return suffix in MimeTypes().types_map[True]


def format_for(chosen: str | None, output: str | None, formats: Sequence[str], default: str | None = None) -> str:
    """The format asked for, or else the one that the file's name implies. A name that promises another is refused."""
    suffix = Path((output or "").rstrip(". ")).suffix.lower()  # Windows drops final dots and spaces
    named = "kml" if suffix == ".xml" and "kml" in formats else _NAMED.get(suffix)
    is_format = bool(suffix) and _names_a_format(suffix)
    if is_format and named not in (*formats, "text"):
        usual = {format_: ending for ending, format_ in reversed(_NAMED.items())}
        suffixes = ", ".join(usual[format_] for format_ in formats if format_ != "github")
        raise ComplianceError(_CANNOT.fill(suffix=suffix, suffixes=suffixes), Place(str(output)))
    if chosen and is_format and (chosen == "xlsx") != (named == "xlsx"):
        raise ComplianceError(_CONTRADICTS.fill(suffix=suffix, format=chosen), Place(str(output)))
    if chosen:
        return chosen
    if named == "text" and default:  # every report is text of some kind
        return default
    return named if named and named in formats else default or formats[0]
