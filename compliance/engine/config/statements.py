"""A statement about the register, such as that it is complete, holds only for the sources that it was made about."""

import os
import zlib
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from hashlib import file_digest
from pathlib import Path

from compliance.base.stamps import Stamp, stamps

_FOLDER = "folder"


@lru_cache(maxsize=32)
def _digest(stamp: Stamp, _: object) -> str:
    try:
        with open(stamp.path, "rb") as file:
            return file_digest(file, "sha256").hexdigest()[:16]
    except (OSError, ValueError):
        return ""


def _name_marks(folder: str, files: Iterable[str]) -> set[str]:
    """A checksum of the name of each of those files that is in the folder."""
    start = os.path.join(os.path.abspath(folder), "")
    names = (path.removeprefix(start) for path in map(os.path.abspath, files) if path.startswith(start))
    return {f"{zlib.crc32(name.replace(os.sep, '/').encode(errors='replace')):08x}" for name in names}


def mark_of(source: str, record_files: Iterable[str] = ()) -> str:
    """What a source is now: a file's digest, or the names of a folder's record files, since a folder may grow."""
    if os.path.isdir(source):
        return " ".join([_FOLDER, *sorted(_name_marks(source, record_files))])
    (stamp,) = stamps([source])
    return _digest(stamp, None if stamp.is_settled else object())


def _is_as_it_was(source: str, mark: str) -> bool:
    if not os.path.isdir(source):
        return mark_of(source) == mark
    kind, *names = mark.split() or [""]
    return kind == _FOLDER and set(names) <= _name_marks(source, (stamp.path for stamp in stamps([source])))


def still_holds(stated_for: Mapping[str, str], in_settings: Sequence[str], in_use: Sequence[str]) -> bool:
    """Whether each source of then is in use and has lost nothing, and the settings have gained no other."""
    marks = {os.path.realpath(source): mark for source, mark in stated_for.items()}
    used = [os.path.realpath(source) for source in in_use]
    if any(os.path.realpath(source) not in marks for source in in_settings):
        return False
    are_used = all(any(map(Path(source).is_relative_to, used)) for source in marks)
    return are_used and all(_is_as_it_was(source, mark) for source, mark in marks.items())
