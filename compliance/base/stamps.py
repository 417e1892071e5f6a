"""Telling whether files have changed without reading them."""

import os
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

    @property
    def is_settled(self) -> bool:
        """Whether another write would be sure to change it."""
        return abs(time.time_ns() - self.modified_ns) > _COARSEST_CLOCK_NS


def _under(path: str, seen: set[str]) -> Iterator[Stamp]:
    try:
        status = os.stat(path)
        if not os.path.isdir(path):
            yield Stamp(path, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
        elif (real := os.path.realpath(path)) not in seen:
            seen.add(real)
            yield Stamp(path)
            for name in sorted(set(os.listdir(path)) - {".git", ".venv"}):
                yield from _under(os.path.join(path, name), seen)
    except (OSError, ValueError):
        yield Stamp(path, -2)


def stamps(paths: Iterable[str]) -> list[Stamp]:
    """Of each path, and of all that is under those that are folders."""
    return [stamp for path in paths for stamp in _under(path, set())]
