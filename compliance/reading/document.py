"""What a reader returns: records as they were typed, and where each value stands."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold, quoted

Path = tuple[str | int, ...]
Position = tuple[int, int] | tuple[int, int, str | None]
Positions = dict[Path, Position]

KEY = ":key"
"""Added to a path to ask for the place of its key, not of its value."""

_SURE_DECIMAL = re.compile(r"[-+]?(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d{3})")


@lru_cache(maxsize=4096)
def canonical(key: str) -> str:
    """`Day Power dBW` is the key `day_power_dbw`."""
    return fold(key).replace(" ", "_")


def duplicate_key(key: str, place: Place) -> ComplianceError:
    text = Text("{key} is given twice. Keep one.", "{key} aparece dos veces. Deje solo una.")
    return ComplianceError(text.fill(key=quoted(key)), place)


@dataclass(eq=False)
class Document:
    """One file. `problems` are parts of it that could not be read; `remarks`, parts that were passed over."""

    file: str
    text: str = ""
    is_table: bool = False
    is_listing: bool = False
    """Its records were made up from a list in another format, which holds only part of each."""
    records: list["RawRecord"] = field(default_factory=list)
    problems: list[ComplianceError] = field(default_factory=list)
    remarks: list[ComplianceError] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    bare_numbers: list[Any] = field(default_factory=list)
    """Cells as they were before their heading's unit was added. They too show the file's decimal mark."""

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def decimal_marks(self) -> set[str]:
        """The decimal marks that the file uses in numbers that can be read only one way."""
        typed = [self.bare_numbers, *(record.data for record in self.records)]
        found = (_SURE_DECIMAL.fullmatch(text.strip()) for text in _texts(typed))
        return {match[1] or match[2] for match in found if match}


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)


@dataclass(eq=False, slots=True)
class RawRecord:
    document: Document
    data: Any
    start: Position
    positions: Positions | Callable[[Path], Position]
    """By canonical path. A reader may put off finding one until a finding needs it."""

    def locate(self, path: Path = ()) -> Place:
        """The place of a value or, if it is absent, of the nearest thing that holds it."""
        while path:
            if position := self.positions(path) if callable(self.positions) else self.positions.get(path):
                return Place(self.document.file, *position)
            path = path[:-1]
        return Place(self.document.file, *self.start)
