"""Patterns such as `*.xlsx` among the input paths. Windows leaves them to the program; elsewhere the shell expands."""

import glob
import os
import sys
from collections.abc import Iterable

from compliance.inputs.formats.file_types import is_lock_file

SHELL_EXPANDS = sys.platform != "win32"


def _matches(path: str) -> list[str]:
    """Only `*` and `?` are wildcards, since no name on Windows can hold them. Brackets are part of a name."""
    if SHELL_EXPANDS or os.path.lexists(path):
        return [path]
    if path.replace("\\", "/").partition("/")[0] == "~":
        path = os.path.expanduser(path)
    drive, rest = os.path.splitdrive(path)
    found = glob.glob(drive + rest.replace("[", "[[]"), recursive=True)
    return sorted(file for file in found if not is_lock_file(file)) or [path]


def expand(paths: Iterable[str]) -> tuple[str, ...]:
    """A pattern that matches nothing stays as it is, and so is reported as any missing file is."""
    return tuple(match for path in paths for match in _matches(path))
