"""What a row of units may say besides a unit: that a column has none, or how its coordinates are written."""

import re

from compliance.base.text import fold

_NO_UNIT = re.compile(r"[(\[]?(?:[-−–—]{1,3}|n/a|text|texto|(?:yyyy|aaaa)-mm-dd)[)\]]?", re.IGNORECASE)
_HEMISPHERES = {"n", "s", "e", "w", "o", "north", "south", "east", "west", "norte", "sur", "este", "oeste"}
_NOTATIONS = {"dms", "gms", "dd", "deg", "degrees", "grados", "decimal", "decimales"}
_SIGNS_OF_ANGLES = re.compile(r"[°º˚'′’\"″”]")


def is_no_unit(text: str) -> bool:
    return bool(_NO_UNIT.fullmatch(text.strip()))


def coordinate_note(text: str) -> str | None:
    """For a text such as `DMS`, `° W` or `N/S`, the first letter of each hemisphere in it. None for any other."""
    if len(text) > 30:
        return None
    words = fold(_SIGNS_OF_ANGLES.sub(" deg ", text)).split()
    if not words or not set(words) <= _HEMISPHERES | _NOTATIONS:
        return None
    return "".join(word[0] for word in words if word in _HEMISPHERES)
