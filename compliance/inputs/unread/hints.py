"""What a pack's records look like where they cannot be read."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from compliance.base.text import Text

_NOTHING = "(?!)"


@dataclass(frozen=True)
class RecordHints:
    """By these a sheet or a file that is not read is told from notes. If it could hold records, the run stops.

    Words are regular expressions, matched in text that has lost its case, accents and punctuation.
    """

    id_pattern: str = _NOTHING
    """A regular expression for a record's id as it is typed, such as a call sign."""
    heading_words: Sequence[str] = ()
    """Words in the names that people give to the columns which every record has."""
    measure_words: Sequence[str] = ()
    """Words that label a figure which belongs in a record, such as its power."""
    measure_units: Sequence[str] = ()
    """The units of those figures."""
    line_pattern: str = _NOTHING
    """A regular expression for a line of text that is data, and not prose."""
    listing_pattern: str = _NOTHING
    """A regular expression for the text that one of the pack's importers reads."""
    listing_name: str = _NOTHING
    """A regular expression for that listing's name, by which a saved web page is known."""
    why_not_listing: Callable[[str], Text | None] = lambda _: None
    """For text that is no table of records: whether it is that listing in a form which cannot be read."""
    keys: Collection[str] = ()
    """The keys of a record. The engine fills them in from the schema."""

    def heading_word_in(self, folded: str) -> str | None:
        found = _search_words(self.heading_words, folded)
        return found[0] if found else None

    def has_measure_word(self, folded: str) -> bool:
        return _search_words(self.measure_words, folded) is not None

    def is_figure_with_unit(self, text: str) -> bool:
        units = "|".join(map(re.escape, self.measure_units)) or _NOTHING
        return re.fullmatch(rf"[0-9.,]+ ?({units})", text, re.IGNORECASE) is not None


def _search_words(words: Sequence[str], folded: str) -> re.Match[str] | None:
    return re.search(rf"\b({'|'.join(words)})\b", folded) if words else None
