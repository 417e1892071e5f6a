"""The ground under a path: one conductivity everywhere, or a map of boundaries between conductivities."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import map_limits as limits
from compliance.geo.edges import Edges, Fan
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, great_circles

LOWEST_MS_M, HIGHEST_MS_M = 0.01, 5000
_SLIVER_KM = 0.02
"""A gap this narrow between two polygons is an accident of drawing."""
_CACHED_EDGES = 4_000_000
"""The most edges to keep in cached fans. Each takes 73 bytes."""
_ALL_ROUND = np.arange(2.5, 360, 5)


class Ground(ABC):
    name: str
    best_ms_m: float
    """No path has better ground than this."""

    @abstractmethod
    def sections(
        self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats
    ) -> tuple[Floats, Floats]:
        """For each path a row of the distances at which its sections start, and a row of their conductivities."""


class Uniform(Ground):
    def __init__(self, conductivity_ms_m: float) -> None:
        self.name = f"{conductivity_ms_m:g} mS/m"
        self.best_ms_m = conductivity_ms_m

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Uniform) and other.best_ms_m == self.best_ms_m

    def __hash__(self) -> int:
        return hash(self.best_ms_m)

    def sections(
        self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats
    ) -> tuple[Floats, Floats]:
        return np.zeros((len(lengths_km), 1)), np.full((len(lengths_km), 1), self.best_ms_m)


class ConductivityMap(Ground):
    """Each edge has a conductivity on its left and one on its right; NaN is ground that the map does not know."""

    best_ms_m = float(HIGHEST_MS_M)  # the sea

    def __init__(
        self, name: str, segments: Floats, left: Floats, right: Floats, lookup: Callable[[Point], float | None]
    ) -> None:
        """`lookup` gives the conductivity at a point, or None to have it read from the edges around."""
        self.name = name
        self._edges = Edges(segments)
        self._left = left
        self._right = right
        self._lookup = lookup
        self._fan = lru_cache(maxsize=min(128, _CACHED_EDGES // max(len(segments), 1)))(self._fan_from)
        self.at = lru_cache(maxsize=1024)(self._at)
        self._start = lru_cache(maxsize=1024)(self._first_ground)

    def _fan_from(self, origin: Point, within: float) -> Fan:
        fan = Fan(self._edges, origin, within)
        limits.require_within(fan.most_crossings(), limits.BOUNDARIES_ON_A_PATH, "path", self.name)
        return fan

    def _at(self, point: Point) -> float:
        """By the lookup, or else by a vote of the first edges that rays meet, in which nearer edges weigh more."""
        known = self._lookup(point)
        if known is not None:
            return known
        ray, angle, edge, to_left = self._fan(point, 0.5).crossings(_ALL_ROUND)
        first = np.diff(ray, prepend=-1) > 0
        near_side = np.where(to_left, self._right[edge], self._left[edge])[first]
        is_boundary = ~(np.isnan(self._left[edge]) & np.isnan(self._right[edge]))[first]
        values, which = np.unique(near_side[is_boundary], return_inverse=True)
        votes = np.bincount(which, weights=1 / (angle[first][is_boundary] + 1e-5))
        return float(values[votes.argmax()]) if len(values) else np.nan

    def _first_ground(self, origin: Point, reach: float) -> float:
        """The ground on which paths start. On a boundary, it is the side from which their crossings are counted."""
        crossings = self._fan(origin, reach).crossings(_ALL_ROUND)
        is_boundary = ~(np.isnan(self._left[crossings.edge]) & np.isnan(self._right[crossings.edge]))
        _, angle, edge, to_left = crossings.where(is_boundary & (crossings.angle * MEAN_RADIUS_KM < _SLIVER_KM))
        if not len(angle):
            return self.at(origin)
        return float(np.where(to_left, self._right[edge], self._left[edge])[angle.argmin()])

    def sections(
        self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats
    ) -> tuple[Floats, Floats]:
        azimuths, angles = great_circles(origin, latitudes, longitudes)
        reach = float(np.ceil(angles.max(initial=0) * 20) / 20)
        ray, angle, edge, to_left = self._fan(origin, reach).crossings(azimuths, angles)
        before = np.where(to_left, self._right[edge], self._left[edge])
        after = np.where(to_left, self._left[edge], self._right[edge])
        start_km = angle * lengths_km[ray] / np.maximum(angles[ray], 1e-12)

        # A path that meets an edge from other ground than it was on went through a hole in the boundaries.
        follows = np.flatnonzero(np.diff(ray) == 0)
        apart_km = (angle[follows + 1] - angle[follows]) * MEAN_RADIUS_KM
        lost = (after[follows] != before[follows + 1]) & ~np.isnan(before[follows + 1]) & (apart_km > 2)
        after[follows[lost]] = np.nan

        # Slivers are dropped. A crossing at the very start of a path sets the path's first ground.
        kept = np.ones(len(ray), bool)
        kept[follows[apart_km < _SLIVER_KM]] = False
        first = np.full(len(angles), self._start(origin, reach))
        at_once = kept & (start_km < _SLIVER_KM)
        first[ray[at_once]] = after[at_once]
        kept &= ~at_once
        ray, start_km, after = ray[kept], start_km[kept], after[kept]

        # Each path gets a row, with its crossings in order after the first ground.
        rank = np.arange(len(ray)) - np.searchsorted(ray, ray) + 1
        starts = np.full((len(angles), rank.max(initial=0) + 1), np.inf)
        conductivity = np.full(starts.shape, np.nan)
        starts[:, 0] = 0
        starts[ray, rank] = start_km
        conductivity[:, 0] = first
        conductivity[ray, rank] = after
        return starts, conductivity
