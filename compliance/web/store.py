"""The temporary folder for dropped files, which goes when the server does, however that ends."""

import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

_PREFIX = "compliance-dropped-"
_LOCK = "lock"
"""A file in the folder. Its server locks it and then writes in it, and the system unlocks it when that server ends."""

if sys.platform == "win32":
    import ctypes
    import msvcrt

    def _lock(file: IO[bytes]) -> None:
        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)

    @contextmanager
    def _before_being_ended(clean_up: Callable[[], None]) -> Iterator[None]:
        """A closed console ends the process before a signal handler of Python's could run, so Windows is asked."""

        @ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)
        def on_event(event: int) -> bool:
            if event != signal.CTRL_C_EVENT:  # which unwinds the program, as anywhere
                clean_up()
            return False  # on to the next handler

        ctypes.windll.kernel32.SetConsoleCtrlHandler(on_event, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(on_event, False)

else:
    import fcntl

    def _lock(file: IO[bytes]) -> None:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)

    @contextmanager
    def _before_being_ended(clean_up: Callable[[], None]) -> Iterator[None]:
        """The signal still ends the process. One that is ignored, as under `nohup`, stays so."""

        def on_signal(number: int, _: object) -> None:
            clean_up()
            signal.signal(number, signal.SIG_DFL)
            signal.raise_signal(number)

        with ExitStack() as handlers:
            for number in (signal.SIGHUP, signal.SIGTERM):
                if signal.getsignal(number) == signal.SIG_DFL and threading.current_thread() is threading.main_thread():
                    handlers.callback(signal.signal, number, signal.signal(number, on_signal))
            yield


def _is_abandoned(store: Path) -> bool:
    try:
        with (store / _LOCK).open("r+b") as file:
            if not (store / _LOCK).stat().st_size:  # its server is only just starting
                return False
            _lock(file)
    except OSError:
        return False
    return True


@contextmanager
def temporary_store() -> Iterator[Path]:
    """A new folder. Those that killed servers left are removed first."""
    for old in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        if _is_abandoned(old):
            shutil.rmtree(old, ignore_errors=True)

    store = Path(tempfile.mkdtemp(prefix=_PREFIX))
    lock = (store / _LOCK).open("wb", buffering=0)

    def remove() -> None:
        lock.close()  # Windows deletes no file that is open
        shutil.rmtree(store, ignore_errors=True)

    with _before_being_ended(remove):
        try:
            with suppress(OSError):  # on a drive without locks the file stays empty, and so the folder is left alone
                _lock(lock)
                lock.write(b"in use")
            yield store
        finally:
            remove()
