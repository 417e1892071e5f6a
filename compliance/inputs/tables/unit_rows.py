"""What a row of units may say besides a unit: that a column has none, or how its values are written."""

import re

from compliance.base.text import fold
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.shape import Shape

_NO_UNIT = re.compile(
    r"[(\[]?(?:[-−–—]{1,3}|n/a|text|texto|(?:yyyy|aaaa)[-/.]mm[-/.]dd|hh?:mm(?::ss)?)[)\]]?", re.IGNORECASE
)
_HEMISPHERES = {"n", "s", "e", "w", "o", "north", "south", "east", "west", "norte", "sur", "este", "oeste"}
_NOTATIONS = {"dms", "gms", "dd", "deg", "degrees", "grados", "decimal", "decimales"}
_SIGNS_OF_ANGLES = re.compile(r"[°º˚'′’\"″”]")
_YES_OR_NO = {"yes", "y", "si", "s", "no", "n", "true", "false", "verdadero", "falso", "1", "0"}
# These patterns are compiled when first used, since a check of YAML needs none of them.
_DATE_LAYOUT = r"(?:(?P<dmy>dd? m{1,3})|m{1,3} dd?) (?:yy|yyyy|aa|aaaa)"
_CHOICES = r"[(\[]?\w{1,15}(?: ?/ ?\w{1,15}){1,9}[)\]]?"
_MINUTES_IN_WORDS = (
    r"\b(?:[dg] ?m ?s|(?:d{2,3}|g{2,3}) ?mm(?: ?ss)?(?! (?:yy|aa))"
    r"|(?:deg|degrees|grados) min\w*(?: (?:y |and )?se[cg]\w*)?)\b"
)
_MINUTES_IN_SIGNS = r"[°º˚]\W*['′’]"


def is_no_unit(text: str) -> bool:
    return bool(_NO_UNIT.fullmatch(text.strip()))


def date_order(text: str) -> DateOrder | None:
    """The order that a text such as `dd/mm/aaaa` states."""
    match = re.fullmatch(_DATE_LAYOUT, fold(text[:40]))
    if not match:
        return None
    return "dmy" if match["dmy"] else "mdy"


def lists_choices(text: str) -> bool:
    """Whether a text is like `A/B`."""
    return bool(re.fullmatch(_CHOICES, text.strip()))


def are_choices_of(text: str, field: Shape) -> bool:
    values = _YES_OR_NO if field.kind == "boolean" else field.spellings
    return all(fold(word) in values for word in text.split("/"))


def says_minutes(text: str) -> bool:
    """Whether a text says that angles are in degrees and minutes, as `DMS`, `dd mm ss` and `° ′ ″` do."""
    return bool(re.search(_MINUTES_IN_SIGNS, text) or re.search(_MINUTES_IN_WORDS, _without_signs(text)))


def _without_signs(text: str) -> str:
    return fold(_SIGNS_OF_ANGLES.sub(" ", text))


def coordinate_note(text: str) -> str | None:
    """For a text such as `DMS`, `° W` or `N/S`, the first letter of each hemisphere in it. None for any other."""
    if len(text) > 40:
        return None
    words = re.sub(_MINUTES_IN_WORDS, "dms", _without_signs(text)).split() + ["deg"] * bool(
        _SIGNS_OF_ANGLES.search(text)
    )
    if not words or not set(words) <= _HEMISPHERES | _NOTATIONS:
        return None
    return "".join(word[0] for word in words if word in _HEMISPHERES)
