"""A design that the rules have confirmed."""

from dataclasses import dataclass

from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Tower
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.packs.mx_us_1992.suggest.antenna.request import LEAST_RESISTANCE_OHM
from compliance.radio.feed.driving_points import DrivingPoint
from compliance.studies.study import Study

LEAST_GAIN = 1.01
"""A power that is greater by less than this ratio is no reason to choose a design."""


@dataclass(frozen=True)
class PeriodDesign:
    period: Operation
    is_full: bool
    """Whether it reaches the wanted power, or the RMS of the station's ceiling."""
    drift_failures: list[Outcome]
    driving_points: list[DrivingPoint]
    people: int
    toward_mv_m: float | None
    limits: Limits
    """Those that it was designed to."""
    held_by: Outcome | None = None
    """What stops the same pattern at a greater power, if it is not full."""

    @property
    def towers(self) -> list[Tower]:
        return self.period.antennas[0].towers

    @property
    def is_held_on_assumed_land(self) -> bool:
        """Whether a ground wave over land of unknown conductivity holds the power down."""
        study = self.held_by.bound(Study) if self.held_by else None
        return bool(study and study.crosses_assumed_land and study.tightest().wave == "ground")

    @property
    def weak_towers(self) -> list[int]:
        """The numbers of those that have too little resistance, by either estimate."""
        return [
            number
            for number, point in enumerate(self.driving_points, 1)
            if min(point.resistance_ohm or 0, point.pattern_resistance_ohm or 0) < LEAST_RESISTANCE_OHM
        ]


@dataclass(frozen=True)
class Design:
    station: Station
    periods: list[PeriodDesign]
    outcomes: list[Outcome]
    """Of the whole record, with the passes. Any that stops it did so before, and is not the array's doing."""

    @property
    def tower_count(self) -> int:
        return len(self.periods[0].towers)

    @property
    def is_full(self) -> bool:
        return all(part.is_full for part in self.periods)

    @property
    def is_sound(self) -> bool:
        return not any(part.drift_failures or part.weak_towers for part in self.periods)

    @property
    def total_kw(self) -> float:
        return sum(part.period.power for part in self.periods)

    def is_stronger_than(self, other: "Design") -> bool:
        return not other.is_full and (self.is_full or self.total_kw > LEAST_GAIN * other.total_kw)

    @property
    def rank(self) -> tuple[float, ...]:
        """The least is the best."""
        merit = sum(part.toward_mv_m or part.people for part in self.periods)
        return not self.is_full, -self.total_kw, -merit, self.tower_count
