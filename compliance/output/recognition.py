"""Telling this program's reports, forms, suggestions and figures from every other file.

A file is ours if its signature is intact, if it fits the outline that a report's writer declares, or if a release
that signed nothing wrote it. Records are never signed, so they are never ours, even those that `init` began.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from compliance.base import signature
from compliance.output import released_outputs
from compliance.output.formats.registry import FORMATS
from compliance.output.outline import END_BYTES, Ends, Outline


def _ends_of(path: Path) -> Ends:
    with path.open("rb") as file:
        head = file.read(END_BYTES)
        file.seek(max(0, path.stat().st_size - END_BYTES))
        tail = file.read(END_BYTES)
    return Ends.decoded(head, tail)


def _declared_outlines() -> Iterator[Outline]:
    """One at a time, so that no writer is imported after one whose outline fits."""
    for format_ in FORMATS.values():
        if outline := format_.outline():
            yield outline


def is_our_output(path: Path) -> bool:
    if signature.is_signed_file(path):
        return True
    try:
        ends = _ends_of(path)
    except OSError:
        return False
    if any(outline.fits(ends) for outline in _declared_outlines()):
        return True
    seems_signed = any(re.search(signature.PATTERN, end) for end in ends)
    return not seems_signed and any(outline.fits(ends) for outline in released_outputs.OUTLINES.values())
