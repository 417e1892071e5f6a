"""Standard streams that may be closed, full or no longer read, without that passing for a broken rule."""

import errno
import io
import os
import sys
from collections.abc import Callable
from typing import Any, TextIO

from compliance.base.errors import ComplianceError
from compliance.base.text import Text

_NO_STDOUT = Text("Standard output cannot be written: {why}.", "No se puede escribir en la salida estándar: {why}.")


class _Outlet(io.RawIOBase):
    """Passes bytes on until that fails. It then calls `on_failure`, once, and discards the rest."""

    def __init__(self, stream: TextIO, on_failure: Callable[[OSError], None]) -> None:
        self._stream = stream  # if nothing held it, it would close its file
        self._target: Any = getattr(stream.buffer, "raw", stream.buffer)
        self._on_failure = on_failure
        self._has_failed = False

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._target.fileno()

    def isatty(self) -> bool:
        return self._target.isatty()

    def write(self, content: Any) -> int:
        if not self._has_failed:
            try:
                if (written := self._target.write(content)) is None:  # a full pipe that was told not to wait
                    raise BlockingIOError(errno.EAGAIN, os.strerror(errno.EAGAIN))
                return written
            except OSError as error:
                self._has_failed = True
                self._on_failure(error)
        return len(content)


def _report_lost_output(error: OSError) -> None:
    """A reader that has seen enough is no fault, and the exit code still tells the verdict. Windows says EINVAL."""
    if error.errno not in (errno.EPIPE, errno.EINVAL):
        raise ComplianceError(_NO_STDOUT.fill(why=error.strerror)) from None


def _guarded(stream: TextIO, encoding: str, on_failure: Callable[[OSError], None]) -> TextIO:
    outlet = _Outlet(stream, on_failure)
    return io.TextIOWrapper(io.BufferedWriter(outlet), encoding, errors="replace", line_buffering=True)


def guard_standard_streams() -> None:
    """From now on, a message that cannot be shown is dropped, and output that is lost raises a `ComplianceError`."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed from the start; in this order, each gets its own descriptor back
            setattr(sys, name, open(os.open(os.devnull, os.O_RDWR), mode, encoding="utf-8", closefd=False))  # noqa: SIM115
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout = _guarded(sys.stdout, sys.stdout.encoding, _report_lost_output)
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr = _guarded(sys.stderr, sys.stderr.encoding if sys.stderr.isatty() else "utf-8", lambda _: None)
