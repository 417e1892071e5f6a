"""Getting output to a terminal, a pipe or a file, whatever they can take."""

import codecs
import errno
import os
import stat
import sys
from pathlib import Path

import click

from compliance.base import signature
from compliance.base.errors import ComplianceError, Place
from compliance.base.files import IN_USE, is_in_use, write_whole
from compliance.base.text import Text, printable, quoted
from compliance.output.formats.registry import FORMATS, Format, Syntax
from compliance.output.outline import END_BYTES, Ends

SCREEN = (None, "-", "/dev/stdout")

_PLAIN_SYMBOLS = str.maketrans({"′": "'", "″": '"', "Ω": "ohm", "–": "-", "−": "-", "…": "...", "θ": "theta"})

_UNWRITABLE = Text("The file cannot be written: {why}.", "No se puede escribir el archivo: {why}.")
_NO_FOLDER = Text(
    "The file cannot be written: there is no folder {folder}. Create it, or choose another --output.",
    "No se puede escribir el archivo: no existe la carpeta {folder}. Créela o elija otro --output.",
)
_NOT_FOR_A_TERMINAL = Text(
    "This format cannot be shown on a terminal. Name a file.",
    "Este formato no se puede mostrar en una terminal. Indique un archivo.",
)


def say(line: str) -> None:
    """Tell the user something on standard error, apart from the output."""
    click.echo(printable(line), err=True)


def _terminal_shows_colour() -> bool:
    """The classic console of Windows would print the codes themselves."""
    if sys.platform == "win32":
        from rich.console import detect_legacy_windows

        return not detect_legacy_windows()
    return True


def wants_colour(output: str | None) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return output in SCREEN and sys.stdout.isatty() and _terminal_shows_colour()


def _encoded(content: str | bytes, *, with_byte_order_mark: bool) -> bytes:
    if isinstance(content, bytes):
        return content
    return content.encode("utf-8-sig" if with_byte_order_mark else "utf-8", "backslashreplace")


def _stdout_is_utf8() -> bool:
    return codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"


def _stdout_is_new_file() -> bool:
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def _escaped(text: str, syntax: Syntax) -> str:
    return syntax.to_ascii(text) if syntax.to_ascii else text


def _for_terminal(content: str | bytes, syntax: Syntax) -> str:
    if isinstance(content, bytes):
        raise ComplianceError(_NOT_FOR_A_TERMINAL)
    if not _stdout_is_utf8():
        content = _escaped(content, syntax).translate(_PLAIN_SYMBOLS)
    if syntax.is_terminal_safe:
        return content
    return "\n".join(map(printable, content.replace("\r\n", "\n").split("\n")))


def _for_redirection(content: str | bytes, syntax: Syntax) -> bytes:
    """Always UTF-8: the system's code page would lose characters."""
    if isinstance(content, str) and not _stdout_is_utf8():
        content = _escaped(content, syntax)
    return _encoded(content, with_byte_order_mark=syntax.needs_byte_order_mark and _stdout_is_new_file())


def _to_stdout(content: str | bytes, syntax: Syntax) -> None:
    prepared = _for_terminal(content, syntax) if sys.stdout.isatty() else _for_redirection(content, syntax)
    click.echo(prepared, nl=False)


def _why_unwritable(path: Path, error: OSError) -> Text:
    if error.errno in (errno.ENOENT, errno.ENOTDIR) and not os.path.isdir(path.parent):
        return _NO_FOLDER.fill(folder=quoted(path.parent))
    return IN_USE if is_in_use(path, error) else _UNWRITABLE.fill(why=error.strerror)


def for_file(content: str | bytes, format_: Format, *, sign: bool) -> bytes:
    syntax = format_.syntax
    plain = _encoded(content, with_byte_order_mark=syntax.needs_byte_order_mark)
    if not sign or syntax.add_signature is None:
        return plain
    outline = format_.outline()
    if outline and outline.fits(Ends.decoded(plain[:END_BYTES], plain[-END_BYTES:])):
        return plain
    signed = _encoded(syntax.add_signature(content), with_byte_order_mark=syntax.needs_byte_order_mark)
    return signature.with_checksum(signed)


def emit(content: str | bytes, format_: str, output: str | None, *, sign: bool = True) -> None:
    """Write to the file `output`, or else to standard output.

    A file is signed, so that a later run may replace it. Pass `sign=False` for a record, which is the user's.
    """
    if output is None or output in SCREEN:
        _to_stdout(content, FORMATS[format_].syntax)
        return
    try:
        write_whole(Path(output), for_file(content, FORMATS[format_], sign=sign))
    except OSError as error:
        raise ComplianceError(_why_unwritable(Path(output), error), Place(output)) from None
