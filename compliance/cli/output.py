"""Getting output to a console, a pipe or a file, whatever they can take."""

import codecs
import json
import os
import sys
from pathlib import Path

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import write_whole
from compliance.base.text import Text, printable

_PLAIN = str.maketrans({"′": "'", "″": '"', "Ω": "ohm", "–": "-", "−": "-", "…": "...", "θ": "theta"})
_JSON, _MARKUP = ("json", "sarif", "geojson"), ("html", "junit", "kml")


def say(line: str) -> None:
    click.echo(printable(line), err=True)


def wants_colour(output: str | None) -> bool:
    return (
        output in (None, "-")
        and sys.stdout.isatty()
        and not os.environ.get("NO_COLOR")
        and os.environ.get("TERM") != "dumb"
    )


def _for_console(text: str, format_: str) -> str | bytes:
    """Where the console is not UTF-8, JSON and markup are escaped, so that they are right in any encoding."""
    if format_ == "csv":
        return text.encode()
    if codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8":
        return text
    if format_ in _JSON:
        return "".join(c if c.isascii() else json.dumps(c)[1:-1] for c in text)
    return text.encode("ascii", "xmlcharrefreplace") if format_ in _MARKUP else text.translate(_PLAIN)


def emit(content: str | bytes, format_: str, output: str | None) -> None:
    if output not in (None, "-"):
        # Excel takes a CSV file for UTF-8 only if it has the mark.
        data = (
            content
            if isinstance(content, bytes)
            else content.encode("utf-8-sig" if format_ == "csv" else "utf-8", "replace")
        )
        try:
            return write_whole(Path(output), data)
        except OSError as error:
            text = Text(
                "The file cannot be written: {why}. Is it open in another program?",
                "No se puede escribir el archivo: {why}. ¿Está abierto en otro programa?",
            )
            raise ComplianceError(text.fill(why=error.strerror), Place(output)) from None
    try:
        click.echo(content if isinstance(content, bytes) else _for_console(content, format_), nl=False)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails again
        # A reader that has seen enough is no fault, and the exit code still tells the verdict. Windows says EINVAL.
        if not isinstance(error, BrokenPipeError) and error.errno != 22:
            raise ComplianceError(f"stdout: {error.strerror}") from None
    return None
