"""Which code page a file that is not Unicode was saved in. Excel uses that of Windows, MS-DOS or the Macintosh."""

import re
from itertools import islice

_IN_CONTEXT = re.compile(rb"(?s)(?<=(.))([\x80-\xff])(?=(..))")
"""A byte that is not ASCII, with the one before it and the two after."""
_SPANISH = "áéíóúüñ"
_OTHER_LATIN = "àâãäçèêëîïôõöùû"
_VOWELS = "aeiouáéíóú"


def likeliest_code_page(content: bytes) -> str | None:
    """Windows-1252, unless it puts characters where no text has them and another page puts at most half as many.

    None if the text is garbled in all three.
    """
    contexts = {b"".join(found.groups()) for found in islice(_IN_CONTEXT.finditer(b" " + content + b"  "), 50_000)}

    def oddities(page: str) -> int:
        """How many non-ASCII characters stand in unlikely places, if the file is in this code page."""
        letters = _SPANISH + _OTHER_LATIN if page == "cp1252" else _SPANISH
        return sum(not _is_usual(context.decode(page, "replace"), letters) for context in contexts)

    rival = min(("cp850", "mac_roman"), key=oddities)
    on_windows = oddities("cp1252")
    is_rival_better = on_windows > 0 and oddities(rival) <= on_windows / 2
    page = rival if is_rival_better else "cp1252"
    is_garbled = oddities(page) > max(4, len(contexts) / 2)
    return None if is_garbled else page


def _is_usual(context: str, letters: str) -> bool:
    """Whether the second of four characters stands where Spanish or English would have it."""
    before, character, after, after_next = tuple(context)
    if character in "ñÑ":
        return after.lower() in _VOWELS and not (before.islower() and character == "Ñ")
    if character in letters:
        return (before.isalpha() or after.isalpha()) and not after.isupper() and not before.isdigit()
    if character in letters.upper():
        return (before.isalpha() or after.isalpha()) and not before.islower() and not before.isdigit()
    if character in "’‘´":
        possessive = after in "st" and not after_next.isalpha()
        return possessive or not (before.isalpha() and after.islower())
    if character in "–—\xa0":
        return not (before.isalpha() and after.islower())
    if character in "¿¡":
        return not before.isalnum() and after.isalpha()
    if character in "“”«»…":
        return not (before.isalpha() and after.isalpha())
    if character in "°ºª":
        return not after.islower()
    return character in "µ±×§·•€©®™²³½¼¾" and not before.isalpha()
