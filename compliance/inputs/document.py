"""What a reader returns: records as they were typed, and where each value stands."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold, quoted
from compliance.inputs import limits
from compliance.inputs.unread.ledger import Ledger

FieldPath = tuple[str | int, ...]
Position = tuple[int, int] | tuple[int, int, str | None]
Positions = dict[FieldPath, Position]

KEY = ":key"
"""Added to a path to ask for the place of its key, not of its value."""

_SURE_DECIMAL = re.compile(r"[-+]?(?:\d+([.,])(?:\d{1,2}|\d{4,})|(?:0|\d{4,})([.,])\d{3})")
_PADDED = re.compile(r"[0-9]{4,}[.,]000")


@lru_cache(maxsize=4096)
def canonical(key: str) -> str:
    """`Day Power dBW` is the key `day_power_dbw`."""
    return fold(key).replace(" ", "_")


def duplicate_key(key: str, place: Place) -> ComplianceError:
    text = Text("{key} is given twice. Keep one.", "{key} aparece dos veces. Deje solo una.")
    return ComplianceError(text.fill(key=quoted(key)), place)


@dataclass(eq=False)
class Document:
    """One file. Readers write in its `account`; once that is closed, the three lists below say what was not used.

    `problems` could have been records or parts of them. `remarks` could not, but are worth a look; `notes` are not.
    """

    file: str
    text: str = ""
    is_table: bool = False
    is_listing: bool = False
    """Its records were made up from a list in another format, which holds only part of each."""
    records: list["RawRecord"] = field(default_factory=list)
    problems: list[ComplianceError] = field(default_factory=list)
    remarks: list[ComplianceError] = field(default_factory=list)
    notes: list[ComplianceError] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    bare_numbers: list[Any] = field(default_factory=list)
    """Cells as they were before their heading's unit was added. They too show the file's decimal mark."""
    recognised: bool = False
    """It has every required heading, a list or an importer's lines, so it may be empty on purpose."""
    heading_cells: int = 0
    is_of_file: bool = True
    """False if `file` is a mere name, and not the path of the file that the records came from."""

    @cached_property
    def ledger(self) -> Ledger:
        return Ledger(self.file)

    def close_ledger(self) -> None:
        lists = {"error": self.problems, "warning": self.remarks, "note": self.notes}
        for weight, error in self.ledger.close():
            lists[weight].append(error)

    def add(self, record: "RawRecord") -> None:
        if len(self.records) >= limits.RECORDS:
            raise limits.too_much("records", limits.RECORDS, record.locate())
        self.records.append(record)

    def refuse(self, error: ComplianceError) -> None:
        """A row or line cannot be read. Reading goes on with the next, up to a limit."""
        self.problems.append(error.with_traceback(None))
        if len(self.problems) > limits.FAULTY_RECORDS:
            raise limits.too_much("faulty", limits.FAULTY_RECORDS, error.place or Place(self.file))

    def count_headings(self, cells: int, place: Place) -> None:
        self.heading_cells += cells
        if self.heading_cells > limits.HEADINGS:
            raise limits.too_much("headings", limits.HEADINGS, place)

    @cached_property
    def pads_decimals(self) -> bool:
        """Whether the file writes whole numbers with three decimals, as `1630.000`."""
        return any(_PADDED.fullmatch(text) for text in texts_in([record.data for record in self.records]))

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def decimal_marks(self) -> set[str]:
        """The decimal marks that the file uses in numbers that can be read only one way."""
        typed = [self.bare_numbers, *(record.data for record in self.records)]
        found = (_SURE_DECIMAL.fullmatch(text.strip()) for text in texts_in(typed))
        return {match[1] or match[2] for match in found if match}


def texts_in(value: Any) -> Iterator[str]:
    if type(value) is str:  # the text that a number format makes says nothing of how the user types
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts_in(item)


@dataclass(eq=False, slots=True)
class RawRecord:
    document: Document
    data: Any
    start: Position
    positions: Positions | Callable[[FieldPath], Position]
    """By canonical path. A reader may put off finding one until a finding needs it."""

    def locate(self, path: FieldPath = ()) -> Place:
        """The place of a value or, if it is absent, of the nearest thing that holds it."""
        while path:
            if position := self.positions(path) if callable(self.positions) else self.positions.get(path):
                return Place(self.document.file, *position)
            path = path[:-1]
        return Place(self.document.file, *self.start)
