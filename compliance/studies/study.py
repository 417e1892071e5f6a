"""A field-strength study: comparisons over an area, on one or two kinds of ground, and their worst point."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.units import UNITS, Decibels, Degrees, FieldLevel, Kilometres, MillivoltsPerMetre
from compliance.geo.conductivity import Ground, Uniform
from compliance.geo.geodesy import Point
from compliance.geo.worst_point import Measure, Peak, Samples, View, best_of_each
from compliance.language.types import Bounds
from compliance.studies.transmitter import FieldAtPoints, Transmitter, Wave

_CUT_ROUNDS = 8
_CUT_SLACK_DB = 0.01
_SKIPS_SEARCH = ContextVar("skips_search", default=False)


@contextmanager
def without_searching() -> Iterator[None]:
    """For a caller that wants the rules' studies and limits, and no verdict: a requirement on a study is undecided.

    That spares its search. Every figure that a rule can branch on is still searched for, and exact.
    """
    token = _SKIPS_SEARCH.set(True)
    try:
        yield
    finally:
        _SKIPS_SEARCH.reset(token)


@dataclass(frozen=True)
class WorstPoint:
    """Enough to redo the sum by hand. The numbers are NaN if no point has a known field."""

    wave: Wave = "ground"
    ground: str = ""
    worst_latitude: float = math.nan
    worst_longitude: float = math.nan
    distance_km: Kilometres = math.nan
    azimuth_deg: Degrees = math.nan
    elevation_deg: Degrees = math.nan
    radiation_mv_m: MillivoltsPerMetre = math.nan
    field_dbu: FieldLevel = math.nan
    other_field_dbu: FieldLevel = math.nan
    """The field that it is compared with: the reference's, the wanted station's, or that from the border."""
    other_latitude: float = math.nan
    other_longitude: float = math.nan


@dataclass(frozen=True, eq=False)
class Comparison:
    """The station's field against another field. The greater the excess, the worse."""

    station: Transmitter
    where: View | Point
    ground: Ground | None
    """None for the sky wave."""
    other_field: Measure
    other_point: Point | None = None
    fixed_level_dbu: float | None = None
    """If set, the excess is this level's over the other field, wherever the station reaches it."""

    def excess_db(self, latitudes: Floats, longitudes: Floats) -> Floats:
        level = self.fixed_level_dbu
        own = self.station.field_dbu(self.ground, latitudes, longitudes) if level is None else level
        return own - self.other_field(latitudes, longitudes)

    @cached_property
    def peak(self) -> Peak:
        if isinstance(self.where, View):
            also_deg = self.station.pattern.patch_azimuths_deg
            return self.where.greatest(self.excess_db, also_deg, is_smooth=isinstance(self.ground, Uniform))
        value = float(self.excess_db(*np.array([self.where]).T)[0])
        return Peak(-math.inf, None, complete=False) if math.isnan(value) else Peak(value, self.where, complete=True)

    def _limits(self, samples: Samples, allowed_db: float) -> tuple[Floats, FieldAtPoints]:
        """The radiation toward each point that would just pass there."""
        at = samples.latitudes, samples.longitudes
        signal, excess = self.station.signal(self.ground, *at), self.excess_db(*at)
        if self.fixed_level_dbu is None:
            room_db = allowed_db - excess
        else:  # where the other field falls short, the station must stay under the level
            room_db = np.where(excess > allowed_db, self.fixed_level_dbu - signal.field_dbu, np.inf)
        limits = np.maximum(signal.radiation_mv_m, 1e-9) * 10 ** (room_db / 20)
        return np.where(np.isnan(limits), np.inf, limits), signal

    def permissible(self, allowed_db: float, step_deg: float) -> Iterator[tuple[int, float, float]]:
        """For each sector of azimuth that meets the area: its number, the most radiation allowed, and its elevation."""
        if not isinstance(self.where, View):
            return
        rays, (near, *_, far) = np.arange(0, 360, 0.5), self.where.steps()
        samples = self.where.samples(rays, np.linspace(near, far, 20))
        limits = self._limits(samples, allowed_db)[0]
        binding = best_of_each(samples.ray, -limits)
        binding = binding[np.isfinite(limits[binding])]
        around = samples.angle[binding, None] + (far - near) / 19 * np.linspace(-1, 0.2, 25)
        closer = self.where.samples(rays[samples.ray[binding]], np.maximum(around, near))
        limits, signal = self._limits(closer.joined(self.where.corners), allowed_db)
        sectors = np.round(signal.azimuth_deg / step_deg).astype(np.intp) % round(360 / step_deg)
        for index in best_of_each(sectors, -limits):
            if np.isfinite(limits[index]):
                yield int(sectors[index]), float(limits[index]), round(float(signal.elevation_deg[index]), 1)

    def worst_point(self, ground: Ground) -> WorstPoint:
        if self.peak.point is None:
            return WorstPoint(ground=ground.name)
        at = np.array([self.peak.point]).T
        level, distance, azimuth, elevation, radiation = (float(v[0]) for v in self.station.signal(self.ground, *at))
        other = (level if self.fixed_level_dbu is None else self.fixed_level_dbu) - self.peak.value
        wave: Wave = "ground" if self.ground else "sky"
        path = distance, azimuth, elevation, radiation
        return WorstPoint(wave, ground.name, *self.peak.point, *path, level, other, *(self.other_point or ()))


@dataclass(frozen=True)
class Scenario:
    ground: Ground
    comparisons: Sequence[Comparison] = ()
    ceiling_db: float = math.inf
    """An excess that no point can pass, known without a search."""
    area_is_whole: bool = True
    is_searched: bool = True

    @property
    def worst(self) -> Comparison | None:
        return max(self.comparisons, key=lambda comparison: comparison.peak.value, default=None)

    @property
    def least_db(self) -> float:
        return self.worst.peak.value if self.worst else -math.inf

    @property
    def leaves_map(self) -> bool:
        return not (self.area_is_whole and all(comparison.peak.complete for comparison in self.comparisons))

    @property
    def most_db(self) -> float:
        return max(self.ceiling_db, self.least_db) if self.leaves_map or not self.is_searched else self.least_db


@dataclass(eq=False)
class Study:
    _scenarios: Sequence[Scenario]
    _outlines: list[Any] = field(default_factory=list)
    """The areas that were searched, for the map."""
    _weakened: Callable[[float], "Study"] | None = None
    """The same study with the station weaker by some decibels, if that changes its area."""

    @property
    def exists(self) -> bool:
        """False if there is no land or border to protect."""
        return any(scenario.comparisons or scenario.most_db > -math.inf for scenario in self._scenarios)

    @property
    def excess(self) -> Annotated[Bounds, UNITS["dB"]]:
        return Bounds(-math.inf, math.inf, None) if _SKIPS_SEARCH.get() else self._excess

    @cached_property
    def _excess(self) -> Bounds:
        low, high = min(s.least_db for s in self._scenarios), max(s.most_db for s in self._scenarios)
        found = max(s.least_db for s in self._scenarios)
        shown = high if self.is_bound else found
        return Bounds(low, high, shown if math.isfinite(shown) else None)

    @property
    def ratio(self) -> Annotated[Bounds, UNITS["dB"]]:
        """Wanted over unwanted: the excess with its sign changed."""
        low, high, shown = self.excess
        return Bounds(-high, -low, None if shown is None else -shown)

    @property
    def is_bound(self) -> bool:
        """Whether the figure is only a bound: the stations are so far apart that no search was needed."""
        return not any(s.comparisons for s in self._scenarios) and all(s.most_db < math.inf for s in self._scenarios)

    @property
    def leaves_map(self) -> bool:
        return any(scenario.leaves_map for scenario in self._scenarios)

    @property
    def grounds(self) -> str:
        return " / ".join(scenario.ground.name for scenario in self._scenarios)

    @cached_property
    def worst(self) -> WorstPoint:
        scenario = max(self._scenarios, key=lambda scenario: scenario.least_db)
        return scenario.worst.worst_point(scenario.ground) if scenario.worst else WorstPoint(ground=self.grounds)

    @property
    def worst_excess(self) -> Decibels | None:
        return self._excess.shown

    def cut_db(self, allowed_db: float) -> float | None:
        """By how much the station's field must fall to pass on every ground. None where a path leaves the map."""
        cut, study = 0.0, self
        for _ in range(_CUT_ROUNDS):
            over = study._excess.high - allowed_db
            if over <= 0:
                return cut
            if study.leaves_map:
                break
            if self._weakened is None:
                return over
            cut += over + _CUT_SLACK_DB
            study = self._weakened(cut)
        return None

    def comparisons(self) -> list[Comparison]:
        return list(dict.fromkeys(c for scenario in self._scenarios for c in scenario.comparisons))

    def outlines(self) -> list[Any]:
        return self._outlines
