"""A design that the rules have confirmed."""

from dataclasses import dataclass

from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Tower
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.antenna.request import LEAST_RESISTANCE_OHM
from compliance.radio.feed.driving_points import DrivingPoint


@dataclass(frozen=True)
class PeriodDesign:
    period: Operation
    is_full: bool
    """Whether it reaches the wanted power, or the RMS of the station's ceiling."""
    drift_failures: list[Outcome]
    driving_points: list[DrivingPoint]
    people: int
    toward_mv_m: float | None

    @property
    def towers(self) -> list[Tower]:
        return self.period.antennas[0].towers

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
    def power_rank(self) -> tuple[bool, float]:
        """The least is the best."""
        return not self.is_full, -sum(part.period.power for part in self.periods)

    @property
    def rank(self) -> tuple[float, ...]:
        return *self.power_rank, -sum(part.toward_mv_m or part.people for part in self.periods), self.tower_count
