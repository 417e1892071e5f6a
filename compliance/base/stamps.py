"""Telling whether files have changed without reading them."""

import os
import stat
import time
from collections.abc import Iterable, Iterator
from typing import NamedTuple

_COARSEST_CLOCK_NS = 2_000_000_000
"""Some file systems give the same time to two writes this far apart."""


class Stamp(NamedTuple):
    path: str
    size: int = -1
    modified_ns: int = 0
    changed_ns: int = 0
    is_link: bool = False
    """Whether it may lead elsewhere."""

    @property
    def is_settled(self) -> bool:
        """Whether another write would be sure to change it."""
        return abs(time.time_ns() - self.modified_ns) > _COARSEST_CLOCK_NS


def _under(path: str, is_link: bool, passed_over: set[str]) -> Iterator[Stamp]:
    """`passed_over` holds real paths of folders, and gains each one that is met."""
    try:
        status = os.stat(path)
        if not stat.S_ISDIR(status.st_mode):
            yield Stamp(path, status.st_size, status.st_mtime_ns, status.st_ctime_ns, is_link)
        elif (real := os.path.realpath(path)) not in passed_over:
            passed_over.add(real)
            yield Stamp(path, is_link=True)  # a junction on Windows is no link to Python, so no folder is trusted
            for entry in sorted(os.scandir(path), key=lambda entry: entry.name):
                if entry.name not in (".git", ".venv"):
                    yield from _under(entry.path, entry.is_symlink(), passed_over)
    except (OSError, ValueError):
        yield Stamp(path, -2, is_link=is_link)


def stamps(paths: Iterable[str], but_for: str | None = None) -> list[Stamp]:
    """Of each path, and of all that is under those that are folders, but for one folder."""
    return [stamp for path in paths for stamp in _under(path, True, {os.path.realpath(but_for)} if but_for else set())]
