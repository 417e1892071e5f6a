"""A field-strength study: comparisons over an area, on one or two kinds of ground, and their worst point."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.units import UNITS, Decibels, Degrees, FieldLevel, Kilometres, MillivoltsPerMetre
from compliance.geo.conductivity import Ground
from compliance.geo.geodesy import Point
from compliance.geo.worst_point import Measure, Peak, Samples, View, best_of_each
from compliance.language.types import Bounds
from compliance.studies.transmitter import FieldAtPoints, Transmitter, Wave

_CUT_ROUNDS = 8
_CUT_SLACK_DB = 0.01
_AGREE_DB = 0.002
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
    """Enough to redo the sum by hand. The numbers are NaN if no point was searched."""

    wave: Wave = "ground"
    """The wave that gives the worst excess."""
    ground: str = ""
    """The name of the ground on which the point was found."""
    worst_latitude: float = math.nan
    """Of the point, in degrees north."""
    worst_longitude: float = math.nan
    """Of the point, in degrees east."""
    distance_km: Kilometres = math.nan
    """From the station to the point."""
    azimuth_deg: Degrees = math.nan
    """At the station, toward the point, clockwise from true north."""
    elevation_deg: Degrees = math.nan
    """The angle at which the wave leaves the station: 0 for the ground wave."""
    radiation_mv_m: MillivoltsPerMetre = math.nan
    """The station's radiation toward the point, at 1 km."""
    field_dbu: FieldLevel = math.nan
    """The station's field at the point."""
    other_field_dbu: FieldLevel = math.nan
    """The field that it is compared with: the reference's, the wanted station's, or that from the border."""
    other_latitude: float = math.nan
    """Of the other field's transmitter, in degrees north. NaN for the field from the border."""
    other_longitude: float = math.nan
    """Of that transmitter, in degrees east."""
    sea_km: Kilometres = math.nan
    """How much of the station's path to the point is sea."""
    assumed_land_km: Kilometres = math.nan
    """How much of the station's path to the point is land whose conductivity was assumed."""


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
    margin_db: float = 0
    """By how much it must pass."""
    is_smooth: bool = False
    """Whether both fields are ground waves over uniform ground."""
    weaker_field: Measure | None = None
    """A smooth field that is quick to compute, and never above `other_field`.

    Its peak stands if it shows no excess at all, or if the two fields agree there.
    """
    is_precaution: bool = False
    """It must pass too, but it cannot make the study fail, and is not the one reported."""

    def excess_db(self, latitudes: Floats, longitudes: Floats) -> Floats:
        level = self.fixed_level_dbu
        own = self.station.field_dbu(self.ground, latitudes, longitudes) if level is None else level
        return own - self.other_field(latitudes, longitudes)

    @cached_property
    def peak(self) -> Peak:
        if isinstance(self.where, View):
            also_deg = self.station.pattern.patch_azimuths_deg
            if self.weaker_field:
                peak = replace(self, other_field=self.weaker_field, weaker_field=None, is_smooth=True).peak
                if peak.point is None or peak.value + self.margin_db <= 0:
                    return peak
                if self.excess_db(*np.array([peak.point]).T)[0] > peak.value - _AGREE_DB:
                    return peak
            return self.where.greatest(self.excess_db, also_deg, is_smooth=self.is_smooth)
        return Peak(float(self.excess_db(*np.array([self.where]).T)[0]), self.where)

    def room_db(self, latitudes: Floats, longitudes: Floats, allowed_db: float) -> Floats:
        """How far under its limit the excess is at each point, once the margin is kept."""
        return allowed_db - self.margin_db - self.excess_db(latitudes, longitudes)

    def _limits(self, samples: Samples, allowed_db: float) -> tuple[Floats, FieldAtPoints]:
        """The radiation toward each point that would just pass there."""
        at = samples.latitudes, samples.longitudes
        signal, room_db = self.station.signal(self.ground, *at), self.room_db(*at, allowed_db)
        if self.fixed_level_dbu is not None:  # where the other field falls short, the station must stay under the level
            room_db = np.where(room_db < 0, self.fixed_level_dbu - signal.field_dbu, np.inf)
        return np.maximum(signal.radiation_mv_m, 1e-9) * 10 ** (room_db / 20), signal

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
        sea_km, assumed_km = ground.sea_and_assumed_km(self.station.point, self.peak.point)
        fields = level, other, *(self.other_point or (math.nan, math.nan))
        return WorstPoint(wave, ground.name, *self.peak.point, *path, *fields, sea_km, assumed_km)


@dataclass(frozen=True)
class Scenario:
    """A study on one ground. That ground is marked as assumed only if the study crosses assumed land."""

    ground: Ground
    comparisons: Sequence[Comparison] = ()
    area: Any = None
    """What was searched, for the map."""
    ceiling_db: float = -math.inf
    """In place of a search, an excess that no point can pass."""

    @property
    def worst(self) -> Comparison | None:
        reported = [comparison for comparison in self.comparisons if not comparison.is_precaution]
        return max(reported, key=lambda comparison: comparison.peak.value, default=None)

    @property
    def found_db(self) -> float:
        return self.worst.peak.value if self.worst else -math.inf

    @property
    def most_db(self) -> float:
        """With the margin for assumed land."""
        return max((c.peak.value + c.margin_db for c in self.comparisons), default=self.ceiling_db)


@dataclass(eq=False)
class Study:
    """It fails if it fails in every scenario, and passes if it passes in every one, with their margins."""

    _scenarios: Sequence[Scenario]
    _weakened: Callable[[Ground, float], Scenario] | None = None
    """A scenario with the station weaker by some decibels, if that changes its area."""
    _precautions: Sequence[Scenario] = field(default_factory=list)
    """More scenarios in which it must pass. They cannot make it fail."""
    _cuts_db: dict[float, float | None] = field(default_factory=dict, init=False)
    """Those already searched for, by the excess allowed."""

    def also_passing(self, other: "Study") -> "Study":
        return replace(self, _precautions=[*self._precautions, *other._every_scenario])

    @property
    def _every_scenario(self) -> list[Scenario]:
        return [*self._scenarios, *self._precautions]

    @property
    def exists(self) -> bool:
        """False if there is no land or border to protect."""
        return any(scenario.comparisons or scenario.ceiling_db > -math.inf for scenario in self._every_scenario)

    @property
    def excess(self) -> Annotated[Bounds, UNITS["dB"]]:
        """The greatest excess over the other field: from that on the kindest ground, to the worst with its margin."""
        return Bounds(-math.inf, math.inf, None) if _SKIPS_SEARCH.get() else self._excess

    @cached_property
    def _excess(self) -> Bounds:
        found = [scenario.found_db for scenario in self._scenarios]
        shown = max(scenario.ceiling_db for scenario in self._scenarios) if self.is_bound else max(found)
        high = max(scenario.most_db for scenario in self._every_scenario)
        return Bounds(min(found), high, shown if math.isfinite(shown) else None)

    @property
    def ratio(self) -> Annotated[Bounds, UNITS["dB"]]:
        """Wanted over unwanted: the excess with its sign changed."""
        low, high, shown = self.excess
        return Bounds(-high, -low, None if shown is None else -shown)

    @property
    def is_bound(self) -> bool:
        """Whether the figure is only a bound: the stations are so far apart that no search was needed."""
        return not any(scenario.comparisons for scenario in self._scenarios)

    @property
    def crosses_assumed_land(self) -> bool:
        """Whether a path crosses land whose conductivity was not given."""
        return any(scenario.ground.is_assumed for scenario in self._every_scenario)

    @property
    def leaves_map(self) -> bool:
        """Whether a map was given, and the study crosses land that it lacks."""
        return any(scenario.ground.map and scenario.ground.is_assumed for scenario in self._every_scenario)

    @property
    def margin_db(self) -> Decibels:
        """By how much its ground waves must pass, for crossing assumed land."""
        return max((comparison.margin_db for comparison in self.comparisons()), default=0.0)

    @property
    def turns_on_coastal_land(self) -> bool:
        """Whether its least room is across the sea, with good land under the station and poor land under the other."""
        tightest = max(self.comparisons(), key=lambda c: c.peak.value + c.margin_db, default=None)
        return tightest is not None and tightest.is_precaution

    @property
    def grounds(self) -> str:
        """The names of the grounds on which it was made."""
        return " / ".join(scenario.ground.name for scenario in self._scenarios)

    @cached_property
    def worst(self) -> WorstPoint:
        """The point with the greatest excess, on any ground."""
        scenario = max(self._scenarios, key=lambda scenario: scenario.found_db)
        return scenario.worst.worst_point(scenario.ground) if scenario.worst else WorstPoint(ground=self.grounds)

    @property
    def worst_excess(self) -> Decibels | None:
        """The greatest excess on any ground, with no margin. Missing if there is nothing to protect."""
        return self._excess.shown

    @property
    def excess_with_margin(self) -> Decibels:
        """What a pass is judged by, leaving out any other study that must pass too."""
        return max(scenario.most_db for scenario in self._scenarios)

    def room_db(self, allowed_db: float) -> float:
        """How far it is from no longer passing."""
        return allowed_db - self._excess.high

    def tightest(self) -> WorstPoint:
        """The point that has the least room."""
        pairs = ((comparison, s.ground) for s in self._every_scenario for comparison in s.comparisons)
        comparison, ground = max(pairs, key=lambda pair: pair[0].peak.value + pair[0].margin_db)
        return comparison.worst_point(ground)

    def cut_db(self, allowed_db: float) -> float | None:
        """By how much the station's field must fall to pass on every ground. None if that was not found."""
        if self._weakened is None:
            return max(-self.room_db(allowed_db), 0.0)
        if allowed_db not in self._cuts_db:
            self._cuts_db[allowed_db] = self._search_for_cut(self._weakened, allowed_db)
        return self._cuts_db[allowed_db]

    def _search_for_cut(self, weakened: Callable[[Ground, float], Scenario], allowed_db: float) -> float | None:
        cut = 0.0
        for scenario in sorted(self._scenarios, key=lambda scenario: -scenario.most_db):
            over = scenario.most_db - allowed_db
            if over > 0 and cut:
                over = weakened(scenario.ground, cut).most_db - allowed_db
            for _ in range(_CUT_ROUNDS):
                if over <= 0:
                    break
                cut += over + _CUT_SLACK_DB
                over = weakened(scenario.ground, cut).most_db - allowed_db
            if over > 0:
                return None
        return cut

    def comparisons(self) -> list[Comparison]:
        return list(dict.fromkeys(c for scenario in self._every_scenario for c in scenario.comparisons))

    def outlines(self) -> list[Any]:
        return list(dict.fromkeys(scenario.area for scenario in self._scenarios if scenario.area is not None))
