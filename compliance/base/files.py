"""What differs between file systems: which paths are one file, which files are locked, and writing a file whole."""

import errno
import os
import stat
import sys
import unicodedata
from hashlib import file_digest
from pathlib import Path

from compliance.base.text import Text

IN_USE = Text(
    "This file is open in another program, such as Excel. Close it there and try again. "
    "If it is not open, you lack permission to use it.",
    "Este archivo está abierto en otro programa, como Excel. Ciérrelo allí y vuelva a intentarlo. "
    "Si no está abierto, le falta permiso para usarlo.",
)
_LOCKED = (errno.EACCES, errno.EBUSY) if sys.platform == "win32" else (errno.EBUSY,)
"""Windows gives the same error for a file that is locked as for one that is forbidden."""
_NO_ID = (0, 2**64 - 1, 2**128 - 1)


def is_in_use(path: str | Path, error: Exception) -> bool:
    """Whether an error in reading or writing a file is the one that another program's lock gives."""
    return isinstance(error, OSError) and error.errno in _LOCKED and os.path.isfile(path)


def file_identity(path: str) -> object:
    """The same for every path to one file or folder, and different for any other.

    A file id alone will not do: shared drives repeat ids, or give one id to everything. So the real paths must
    agree too, but for case and the encoding of accents. Hard links share no path, and must agree in content.
    """
    try:
        status = os.stat(path)
        real = os.path.realpath(path)
    except (OSError, ValueError):
        return path
    if status.st_ino in _NO_ID:
        return os.path.normcase(real)
    is_hard_link = stat.S_ISREG(status.st_mode) and status.st_nlink > 1
    proof = (is_hard_link and _digest(path)) or unicodedata.normalize("NFC", real).casefold()
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, proof


def _digest(path: str) -> bytes | None:
    try:
        with open(path, "rb") as file:
            return file_digest(file, "sha256").digest()
    except OSError:
        return None


def write_whole(path: Path, content: bytes, mode: int = 0o666) -> None:
    """Write beside `path` and rename, so that no reader, crash or full disk meets half a file."""
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
        path.write_bytes(content)
        return
    path = Path(os.path.realpath(path))
    if path.exists() and not os.access(path, os.W_OK):  # a rename would get round the file's protection
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
        if path.exists():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
