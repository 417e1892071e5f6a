"""A statement about the register, such as that it is complete, holds only for the sources that it was made about."""

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache
from hashlib import file_digest

from compliance.base.stamps import Stamp, stamps

FOLDER = "folder"
"""What stands for a folder's content, which is meant to grow."""


@lru_cache(maxsize=32)
def _digest(stamp: Stamp, _: object) -> str:
    try:
        with open(stamp.path, "rb") as file:
            return file_digest(file, "sha256").hexdigest()[:16]
    except (OSError, ValueError):
        return ""


def mark_of(source: str) -> str:
    """What a source is now."""
    if os.path.isdir(source):
        return FOLDER
    (stamp,) = stamps([source])
    return _digest(stamp, None if stamp.is_settled else object())


def still_holds(stated_for: Mapping[str, str], in_settings: Sequence[str], in_use: Sequence[str]) -> bool:
    """Whether each source of then is in use and unchanged, and the settings have gained no other."""
    marks = {os.path.realpath(source): mark for source, mark in stated_for.items()}
    used = {os.path.realpath(source) for source in in_use}
    has_gained = any(os.path.realpath(source) not in marks for source in in_settings)
    return not has_gained and all(source in used and mark_of(source) == mark for source, mark in marks.items())
