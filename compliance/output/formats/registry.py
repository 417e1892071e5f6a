"""Every format that the program writes.

To add a report format, write a module in this folder that defines a `WRITER`, and add a line to `_FORMATS`.
The settings, `--format`, the choice by suffix, the encoding and the overwrite guard all follow from that line.
"""

import json
from collections.abc import Callable
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Literal, NamedTuple

from compliance.base import signature
from compliance.output.outline import Outline

if TYPE_CHECKING:
    from compliance.engine.run import Judgement


class ReportWriter(NamedTuple):
    """How the report of `check` and `audit` is written in one format."""

    write: Callable[["Judgement"], str | bytes]
    write_in_colour: Callable[["Judgement"], str] | None = None
    needs_passes: bool = False
    """Whether it draws the checks that passed, which a run otherwise only counts."""
    lists_findings: bool = True
    """If it does not, a run that fails says so on standard error."""
    outline: Outline | None = None
    """How its reports begin and end. A report that fits this is known without a signature, and so gets none."""
    margins: Literal["never", "if asked", "always"] = "never"
    """When it gives the table of margins."""


class Syntax(NamedTuple):
    """What formats of one family share: how they are encoded, and where a signature can go."""

    add_signature: signature.Placement | None = None
    to_ascii: Callable[[str], str] | None = None
    """Escapes every other character, so that the output is right in any encoding."""
    needs_byte_order_mark: bool = False
    is_binary: bool = False
    is_terminal_safe: bool = False
    """Whether its writers make users' text harmless themselves. Only then may colour codes reach a terminal."""


def _with_json_escapes(text: str) -> str:
    return "".join(character if character.isascii() else json.dumps(character)[1:-1] for character in text)


def _with_character_references(text: str) -> str:
    return text.encode("ascii", "xmlcharrefreplace").decode()


TERMINAL_TEXT = Syntax(signature.as_last_line, is_terminal_safe=True)
LINES = Syntax(signature.as_last_line)
JSON = Syntax(signature.as_json_key, to_ascii=_with_json_escapes)
MARKUP = Syntax(signature.as_markup_comment, to_ascii=_with_character_references)
CSV = Syntax(signature.as_csv_column, needs_byte_order_mark=True)  # without the mark, Excel does not read UTF-8
YAML = Syntax()
CALENDAR = Syntax(signature.as_calendar_property)
CARDS = Syntax(signature.as_first_card)
OFFICE = Syntax(signature.as_zip_comment, is_binary=True)


class Format(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    """The usual one first."""
    syntax: Syntax
    writer: str | None = None
    """Its `ReportWriter`, spelt as an entry point so that a run imports no other. None if it holds no report."""

    def report_writer(self) -> ReportWriter:
        assert self.writer, f"{self.name} is not a report format"
        writer: ReportWriter = resolve_name(self.writer)
        return writer

    def outline(self) -> Outline | None:
        return self.report_writer().outline if self.writer else None


_FORMATS = (
    Format("text", (".txt", ".text"), TERMINAL_TEXT, "compliance.output.formats.text:WRITER"),
    Format("json", (".json",), JSON, "compliance.output.formats.json_report:WRITER"),
    Format("sarif", (".sarif",), JSON, "compliance.output.formats.sarif:WRITER"),
    Format("github", (".github",), LINES, "compliance.output.formats.github:WRITER"),
    Format("junit", (".xml", ".junit"), MARKUP, "compliance.output.formats.junit:WRITER"),
    Format("csv", (".csv",), CSV, "compliance.output.formats.csv_report:WRITER"),
    Format("html", (".html", ".htm"), MARKUP, "compliance.output.formats.html:WRITER"),
    Format("geojson", (".geojson",), JSON, "compliance.output.formats.geojson:WRITER"),
    Format("kml", (".kml", ".xml"), MARKUP, "compliance.output.formats.kml:WRITER"),
    Format("yaml", (".yaml", ".yml"), YAML),
    Format("xlsx", (".xlsx",), OFFICE),
    Format("docx", (".docx",), OFFICE),
    Format("ics", (".ics",), CALENDAR),
    Format("nec", (".nec",), CARDS),
)

FORMATS = {format_.name: format_ for format_ in _FORMATS}
REPORT_FORMATS = tuple(format_.name for format_ in _FORMATS if format_.writer)
