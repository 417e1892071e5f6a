"""The account of what the user gave: each part is used, or is named in the report.

A reader enters every row that it finds, and settles each one as it becomes a record, a heading or a title. What it
passes over it must give a reason for. `Ledger.close` alone decides what the rest means: a row that nobody settled
counts as a lost record, so a reader that forgets one stops the run.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Literal, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text

Weight = Literal["error", "warning", "note"]

_UNREAD = Text(
    "Rows that were not read, from this one on: {count:,}. They could hold records.",
    "Filas que no se leyeron, a partir de esta: {count:,}. Podrían contener fichas.",
)


class Stake(Enum):
    """What something that was passed over might have been."""

    RECORD = auto()
    """A record, or part of one."""
    OTHER_DATA = auto()
    """No record, but the user may expect it to count."""
    NOTHING = auto()


_WEIGHTS: dict[Stake, Weight] = {Stake.RECORD: "error", Stake.OTHER_DATA: "warning", Stake.NOTHING: "note"}


class LedgerEntry(NamedTuple):
    place: Place
    why: Text
    stake: Stake


@dataclass
class Ledger:
    file: str
    entries: list[LedgerEntry] = field(default_factory=list)
    unsettled: dict[str | None, set[int]] = field(default_factory=dict)
    """By sheet, the lines that have something in them and are not yet accounted for."""

    def enter(self, lines: Iterable[int], sheet: str | None = None) -> None:
        self.unsettled.setdefault(sheet, set()).update(lines)

    def settle(self, lines: Iterable[int], sheet: str | None = None) -> None:
        self.unsettled[sheet].difference_update(lines)

    def mention(self, place: Place, why: Text, stake: Stake, lines: Iterable[int] = ()) -> None:
        """Have the report name something, which settles its lines."""
        self.entries.append(LedgerEntry(place, why, stake))
        self.unsettled.get(place.sheet, set()).difference_update(lines)

    def abandon(self) -> None:
        """Reading stopped at an error, which stands for all that was not reached."""
        self.unsettled.clear()

    def close(self) -> Iterator[tuple[Weight, ComplianceError]]:
        for place, why, stake in self.entries:
            yield _WEIGHTS[stake], ComplianceError(why, place)
        for sheet, lines in self.unsettled.items():
            if lines:
                yield "error", ComplianceError(_UNREAD.fill(count=len(lines)), Place(self.file, min(lines), 1, sheet))
