"""Getting output to a terminal, a pipe or a file, whatever they can take."""

import codecs
import errno
import json
import os
import stat
import sys
from pathlib import Path

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import write_whole
from compliance.base.text import Text, printable, quoted

SCREEN = (None, "-", "/dev/stdout")

_PLAIN = str.maketrans({"′": "'", "″": '"', "Ω": "ohm", "–": "-", "−": "-", "…": "...", "θ": "theta"})
_JSON, _MARKUP = ("json", "sarif", "geojson"), ("html", "junit", "kml")

_UNWRITABLE = Text("The file cannot be written: {why}.", "No se puede escribir el archivo: {why}.")
_IN_USE = Text("Is it open in another program?", "¿Está abierto en otro programa?")
_NO_FOLDER = Text(
    "The file cannot be written: there is no folder {folder}. Create it, or choose another --output.",
    "No se puede escribir el archivo: no existe la carpeta {folder}. Créela o elija otro --output.",
)
_NO_STDOUT = Text("Standard output cannot be written: {why}.", "No se puede escribir en la salida estándar: {why}.")
_NOT_FOR_A_TERMINAL = Text(
    "A workbook cannot be shown on a terminal. Name a file.",
    "Un libro de Excel no se puede mostrar en una terminal. Indique un archivo.",
)


def say(line: str) -> None:
    click.echo(printable(line), err=True)


def wants_colour(output: str | None) -> bool:
    return (
        output in SCREEN and sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    )


def _encoded(content: str | bytes, *, marked: bool) -> bytes:
    """Excel takes a CSV file for UTF-8 only if it has the mark."""
    if isinstance(content, bytes):
        return content
    return content.encode("utf-8-sig" if marked else "utf-8", "backslashreplace")


def _stdout_is_utf8() -> bool:
    return codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"


def _stdout_is_new_file() -> bool:
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def _in_ascii(text: str, format_: str) -> str:
    """JSON and markup have escapes, with which they are right in any encoding."""
    if format_ in _JSON:
        return "".join(c if c.isascii() else json.dumps(c)[1:-1] for c in text)
    if format_ in _MARKUP:
        return text.encode("ascii", "xmlcharrefreplace").decode()
    return text


def _for_terminal(content: str | bytes, format_: str) -> str:
    if isinstance(content, bytes):
        raise ComplianceError(_NOT_FOR_A_TERMINAL)
    if not _stdout_is_utf8():
        content = _in_ascii(content, format_).translate(_PLAIN)
    if format_ == "text":  # its writers have made users' text harmless, and may have added colour
        return content
    return "\n".join(map(printable, content.replace("\r\n", "\n").split("\n")))


def _for_redirection(content: str | bytes, format_: str) -> bytes:
    """Always UTF-8: the system's code page would lose characters."""
    if isinstance(content, str) and not _stdout_is_utf8():
        content = _in_ascii(content, format_)
    return _encoded(content, marked=format_ == "csv" and _stdout_is_new_file())


def _to_stdout(content: str | bytes, format_: str) -> None:
    prepared = _for_terminal(content, format_) if sys.stdout.isatty() else _for_redirection(content, format_)
    try:
        click.echo(prepared, nl=False)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails again
        # A reader that has seen enough is no fault, and the exit code still tells the verdict. Windows says EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise ComplianceError(_NO_STDOUT.fill(why=error.strerror)) from None


def _why_unwritable(path: Path, error: OSError) -> Text:
    if error.errno in (errno.ENOENT, errno.ENOTDIR) and not os.path.isdir(path.parent):
        return _NO_FOLDER.fill(folder=quoted(path.parent))
    why = _UNWRITABLE.fill(why=error.strerror)
    return why.then(_IN_USE) if error.errno in (errno.EACCES, errno.EBUSY) and os.path.isfile(path) else why


def emit(content: str | bytes, format_: str, output: str | None) -> None:
    if output is None or output in SCREEN:
        _to_stdout(content, format_)
        return
    try:
        write_whole(Path(output), _encoded(content, marked=format_ == "csv"))
    except OSError as error:
        raise ComplianceError(_why_unwritable(Path(output), error), Place(output)) from None
