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
from compliance.geo.worst_point import Measure, Peak, Samples, Search, View, best_of_each
from compliance.language.types import Bounds, SearchedBounds
from compliance.studies.transmitter import FieldAtPoints, Transmitter, Wave

_CUT_ROUNDS = 8
_CUT_SLACK_DB = 0.01
_AGREE_DB = 0.002
_SKIPS_SEARCH = ContextVar("skips_search", default=False)
_UNKNOWN = SearchedBounds(lambda _: (-math.inf, math.inf), lambda: None, lambda: Bounds(-math.inf, math.inf, None))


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
    def _search(self) -> Search:
        assert isinstance(self.where, View)
        return Search(self.where, self.excess_db, self.station.pattern.patch_azimuths_deg, is_smooth=self.is_smooth)

    @cached_property
    def _against_weaker(self) -> "Comparison | None":
        if self.weaker_field is None:
            return None
        return replace(self, other_field=self.weaker_field, weaker_field=None, is_smooth=True)

    @cached_property
    def _weaker_peak_stands(self) -> bool:
        if self._against_weaker is None:
            return False
        peak = self._against_weaker.peak
        if peak.point is None or peak.value + self.margin_db <= 0:
            return True
        return bool(self.excess_db(*np.array([peak.point]).T)[0] > peak.value - _AGREE_DB)

    @cached_property
    def peak(self) -> Peak:
        if not isinstance(self.where, View):
            return Peak(float(self.excess_db(*np.array([self.where]).T)[0]), self.where)
        return self._against_weaker.peak if self._against_weaker and self._weaker_peak_stands else self._search.peak()

    @property
    def most_db(self) -> float:
        """The greatest excess, with the margin for assumed land."""
        return self.peak.value + self.margin_db

    def beside(self, level_db: float) -> float:
        """An excess on the same side of a level as the peak's. It takes less of a search."""
        if not isinstance(self.where, View):
            return self.peak.value
        if self._against_weaker:
            excess_db = self._against_weaker.beside(level_db)
            if excess_db <= level_db or self._weaker_peak_stands:
                return excess_db
        return self._search.beside(level_db)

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


def _greatest(
    comparisons: Sequence[Comparison], *, with_margins: bool, over_db: float = -math.inf
) -> Comparison | None:
    """The one with the greatest excess, if that is over a level. The others are searched only to rule them out."""
    greatest = None
    for comparison in comparisons:
        margin_db = comparison.margin_db if with_margins else 0
        if comparison.beside(over_db - margin_db) + margin_db > over_db:
            greatest, over_db = comparison, comparison.peak.value + margin_db
    return greatest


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
    def reported(self) -> list[Comparison]:
        return [comparison for comparison in self.comparisons if not comparison.is_precaution]

    def over_db(self, allowed_db: float) -> float:
        """By how much it misses a limit, with the margin for assumed land; 0 if it does not."""
        tightest = _greatest(self.comparisons, with_margins=True, over_db=allowed_db)
        return max(self.ceiling_db - allowed_db, 0) if tightest is None else tightest.most_db - allowed_db


def _most_db(scenarios: Sequence[Scenario]) -> float:
    """With the margin for assumed land."""
    tightest = _greatest([c for scenario in scenarios for c in scenario.comparisons], with_margins=True)
    return max(tightest.most_db if tightest else -math.inf, *(scenario.ceiling_db for scenario in scenarios))


@dataclass(eq=False)
class Study:
    """It fails if it fails in every scenario, and passes if it passes in every one, with their margins."""

    _scenarios: Sequence[Scenario]
    _weakened: Callable[[Ground, float], Scenario] | None = None
    """A scenario with the station weaker by some decibels, if that changes its area."""
    _precautions: Sequence[Scenario] = field(default_factory=list)
    """More scenarios in which it must pass. They cannot make it fail."""
    _cuts_db: dict[tuple[float, float], float | None] = field(default_factory=dict, init=False)
    """Those already searched for, by the excess allowed and the greatest cut of use."""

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
    def excess(self) -> Annotated[SearchedBounds, UNITS["dB"]]:
        """The greatest excess over the other field: from that on the kindest ground, to the worst with its margin."""
        if _SKIPS_SEARCH.get():
            return _UNKNOWN
        return SearchedBounds(self._bounds_beside, lambda: self.worst_excess, self._bounds)

    @property
    def ratio(self) -> Annotated[SearchedBounds, UNITS["dB"]]:
        """Wanted over unwanted: the excess with its sign changed."""
        return self.excess.negated()

    def _bounds(self) -> Bounds:
        found = (max((c.peak.value for c in s.reported), default=-math.inf) for s in self._scenarios)
        return Bounds(min(found), _most_db(self._every_scenario), self.worst_excess)

    def _bounds_beside(self, limit_db: float) -> tuple[float, float]:
        def first_over(values: Iterator[float]) -> float:
            """Or else the greatest. No later value is worked out."""
            greatest = -math.inf
            while greatest <= limit_db and (value := next(values, None)) is not None:
                greatest = max(greatest, value)
            return greatest

        high = first_over(c.beside(limit_db - c.margin_db) + c.margin_db for c in self._precautions_last)
        high = max(high, *(scenario.ceiling_db for scenario in self._every_scenario))
        low = math.inf
        for scenario in self._scenarios:
            if low > limit_db:
                low = min(low, first_over(c.beside(limit_db) for c in scenario.reported))
        return low, high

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
        """Whether its only excess is across the sea, with good land under the station and poor land under the other."""
        exceeding = (c for c in self._precautions_last if c.beside(-c.margin_db) + c.margin_db > 0)
        first = next(exceeding, None)
        return first is not None and first.is_precaution

    @property
    def _precautions_last(self) -> list[Comparison]:
        return sorted(self.comparisons(), key=lambda comparison: comparison.is_precaution)

    @property
    def grounds(self) -> str:
        """The names of the grounds on which it was made."""
        return " / ".join(scenario.ground.name for scenario in self._scenarios)

    @cached_property
    def _worst(self) -> Comparison | None:
        return _greatest([c for scenario in self._scenarios for c in scenario.reported], with_margins=False)

    def _point_of(self, comparison: Comparison | None) -> WorstPoint:
        if comparison is None:
            return WorstPoint(ground=self.grounds)
        return comparison.worst_point(next(s.ground for s in self._every_scenario if comparison in s.comparisons))

    @cached_property
    def worst(self) -> WorstPoint:
        """The point with the greatest excess, on any ground."""
        return self._point_of(self._worst)

    @property
    def worst_excess(self) -> Decibels | None:
        """The greatest excess on any ground, with no margin. Missing if there is nothing to protect."""
        shown = self._worst.peak.value if self._worst else max(scenario.ceiling_db for scenario in self._scenarios)
        return shown if math.isfinite(shown) else None

    @property
    def excess_with_margin(self) -> Decibels:
        """What a pass is judged by, leaving out any other study that must pass too."""
        return _most_db(self._scenarios)

    def room_db(self, allowed_db: float) -> float:
        """How far it is from no longer passing."""
        return allowed_db - _most_db(self._every_scenario)

    def tightest(self) -> WorstPoint:
        """The point that has the least room."""
        return self._point_of(_greatest(self.comparisons(), with_margins=True))

    def cut_db(self, allowed_db: float, most_db: float = math.inf) -> float | None:
        """By how much the station's field must fall to pass on every ground. None if that was not found.

        It is not searched for beyond `most_db`, which is then the answer.
        """
        if math.isfinite(most_db) and self._bounds_beside(allowed_db + most_db)[1] > allowed_db + most_db:
            return most_db
        if self._weakened is None:
            return max(-self.room_db(allowed_db), 0.0)
        key = allowed_db, most_db
        if key not in self._cuts_db:
            self._cuts_db[key] = self._search_for_cut(self._weakened, allowed_db, most_db)
        return self._cuts_db[key]

    def _search_for_cut(
        self, weakened: Callable[[Ground, float], Scenario], allowed_db: float, most_db: float
    ) -> float | None:
        cut = 0.0
        for scenario in sorted(self._scenarios, key=lambda scenario: -scenario.over_db(allowed_db)):
            over = scenario.over_db(allowed_db)
            if over > 0 and cut:
                over = weakened(scenario.ground, cut).over_db(allowed_db)
            for _ in range(_CUT_ROUNDS):
                if over <= 0:
                    break
                cut += over + _CUT_SLACK_DB
                if cut >= most_db:
                    return most_db
                over = weakened(scenario.ground, cut).over_db(allowed_db)
            if over > 0:
                return None
        return cut

    def has_a_bound(self) -> bool:
        """Whether a bound stands in for the search on any ground."""
        return any(math.isfinite(scenario.ceiling_db) for scenario in self._every_scenario)

    def comparisons(self) -> list[Comparison]:
        return list(dict.fromkeys(c for scenario in self._every_scenario for c in scenario.comparisons))

    def outlines(self) -> list[Any]:
        return list(dict.fromkeys(scenario.area for scenario in self._scenarios if scenario.area is not None))
