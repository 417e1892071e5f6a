"""The format that an output file's name asks for."""

import re
from collections.abc import Sequence
from pathlib import Path

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.output.formats.registry import FORMATS

_FOREIGN_SUFFIXES = (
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


def _format_of(suffix: str, offered: Sequence[str]) -> str | None:
    """Formats may share a suffix, so those that the command offers come first."""
    return next((name for name in (*offered, *FORMATS) if suffix in FORMATS[name].suffixes), None)


def _is_foreign(suffix: str) -> bool:
    """Whether the suffix is that of some other program's format."""
    if not suffix:
        return False
    from mimetypes import MimeTypes

    return bool(re.fullmatch(_FOREIGN_SUFFIXES, suffix)) or suffix in MimeTypes().types_map[True]


def format_for(chosen: str | None, output: str | None, offered: Sequence[str], default: str | None = None) -> str:
    """The format asked for, or else the one that the file's name implies. A name that promises another is refused."""
    suffix = Path((output or "").rstrip(". ")).suffix.lower()  # Windows drops final dots and spaces
    implied = _format_of(suffix, offered)
    if implied is None and not _is_foreign(suffix):
        return chosen or default or offered[0]
    if implied is None or implied not in (*offered, "text"):
        suffixes = ", ".join(FORMATS[name].suffixes[0] for name in offered)
        raise ComplianceError(_CANNOT.fill(suffix=suffix, suffixes=suffixes), Place(str(output)))
    if chosen:
        either_is_binary = FORMATS[chosen].syntax.is_binary or FORMATS[implied].syntax.is_binary
        if chosen != implied and either_is_binary:
            raise ComplianceError(_CONTRADICTS.fill(suffix=suffix, format=chosen), Place(str(output)))
        return chosen
    if implied == "text" and default and not FORMATS[default].syntax.is_binary:  # a .txt file may hold any text
        return default
    return implied if implied in offered else offered[0]
