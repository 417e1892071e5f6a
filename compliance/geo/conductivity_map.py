"""Boundaries between conductivities: the user's map, or the bundled coast."""

import math
from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import map_limits as limits
from compliance.geo import territory
from compliance.geo.edges import Edges, Fan, sector_deg
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, great_circles

SEA_MS_M = 5000.0
LOWEST_MS_M, HIGHEST_MS_M = 0.01, 5000
_SLIVER_KM = 0.02
"""A gap this narrow between two polygons is an accident of drawing."""
_CACHED_EDGES = 4_000_000
"""The most edges to keep in cached fans. Each takes 73 bytes."""
_REACH_STEP = 0.05
"""A fan's reach is a multiple of this central angle, so that it serves many calls."""
_WIDEST_VOTE = 0.5
_CACHED_TRACES = 48
"""Enough for one search, which tests many of the same points again on the other assumed ground."""
_ALL_ROUND = np.arange(2.5, 360, 5)


def _reach(angles: Floats) -> float:
    return max(math.ceil(angles.max(initial=0) / _REACH_STEP), 1) * _REACH_STEP


class ConductivityMap:
    """Each edge has a conductivity on its left and one on its right; NaN is ground that the map does not know."""

    def __init__(
        self,
        name: str,
        segments: Floats,
        left: Floats,
        right: Floats,
        lookup: Callable[[Point], float | None],
        *,
        is_bundled: bool = False,
    ) -> None:
        """`lookup` gives the conductivity at a point, or None to have it read from the edges around."""
        self.name = name
        self._is_bundled = is_bundled
        self._edges = Edges(segments)
        self._left = left
        self._right = right
        self._is_boundary = ~(np.isnan(left) & np.isnan(right))
        self._lookup = lookup
        self._fan = lru_cache(maxsize=min(256, _CACHED_EDGES // max(len(segments), 1)))(self._fan_from)
        self.at = lru_cache(maxsize=1024)(self._at)
        self.edge_km = lru_cache(maxsize=1024)(self._edge_km)
        self._start = lru_cache(maxsize=1024)(self._first_ground)
        self._traced = lru_cache(maxsize=_CACHED_TRACES)(self._trace)

    def _fan_from(self, origin: Point, within: float) -> Fan:
        fan = Fan(self._edges, origin, within)
        if not self._is_bundled and len(fan.angles) > limits.BOUNDARIES_ON_A_PATH:
            limits.require_within(fan.most_crossings(), limits.BOUNDARIES_ON_A_PATH, "path", self.name)
        return fan

    def _edge_km(self, point: Point) -> float:
        """How far the nearest edge is, at least."""
        return MEAN_RADIUS_KM * self._edges.clear_angle(point)

    def _at(self, point: Point, first_reach: float = _REACH_STEP) -> float:
        """By the lookup, or else by a vote of the first edges that rays meet, in which nearer edges weigh more."""
        known = self._lookup(point)
        if known is not None:
            return known
        for fan_reach, reach in ((first_reach, _REACH_STEP), (_WIDEST_VOTE, _WIDEST_VOTE)):
            ray, angle, edge, to_left = self._fan(point, fan_reach).crossings(
                _ALL_ROUND, np.full(len(_ALL_ROUND), reach)
            )
            voting = (np.diff(ray, prepend=-1) > 0) & self._is_boundary[edge]
            near_side = np.where(to_left, self._right[edge], self._left[edge])[voting]
            if len(near_side):
                values, which = np.unique(near_side, return_inverse=True)
                return float(values[np.bincount(which, weights=1 / (angle[voting] + 1e-5)).argmax()])
        return math.nan

    def _first_ground(self, origin: Point, reach: float) -> float:
        """The ground on which paths start. On a boundary, it is the side from which their crossings are counted."""
        fan, sliver = self._fan(origin, reach), _SLIVER_KM / MEAN_RADIUS_KM
        if fan.may_pass_within(sliver):
            crossings = fan.crossings(_ALL_ROUND, np.full(len(_ALL_ROUND), sliver))
            _, angle, edge, to_left = crossings.where(self._is_boundary[crossings.edge])
            if len(angle):
                return float(np.where(to_left, self._right[edge], self._left[edge])[angle.argmin()])
        return self.at(origin, reach)

    def has_edge_toward(self, origin: Point, latitudes: Floats, longitudes: Floats) -> bool:
        """Whether an edge lies in the sector of a circle, about an origin, that holds some points."""
        azimuths, angles = great_circles(origin, latitudes, longitudes)
        if angles.max() * MEAN_RADIUS_KM < self.edge_km(origin):
            return False
        return self._fan(origin, _reach(angles)).has_edge_in(*sector_deg(azimuths), angles.max())

    def sections(
        self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats
    ) -> tuple[Floats, Floats]:
        """For each path a row of the distances at which its sections start, and a row of their conductivities.

        The arrays are shared between callers, and must not be changed.
        """
        return self._traced(origin, np.array([latitudes, longitudes, lengths_km], dtype=float).tobytes())

    def _trace(self, origin: Point, packed: bytes) -> tuple[Floats, Floats]:
        """The paths come as bytes, since an array cannot be a cache's key."""
        latitudes, longitudes, lengths_km = np.frombuffer(packed).reshape(3, -1)
        azimuths, angles = great_circles(origin, latitudes, longitudes)
        reach = _reach(angles)
        ray, angle, edge, to_left = self._fan(origin, reach).crossings(azimuths, angles)
        if not len(ray):
            return np.zeros((len(angles), 1)), np.full((len(angles), 1), self._start(origin, reach))
        before = np.where(to_left, self._right[edge], self._left[edge])
        after = np.where(to_left, self._left[edge], self._right[edge])
        start_km = angle * lengths_km[ray] / np.maximum(angles[ray], 1e-12)

        # A path that meets an edge from other ground than it was on went through a hole in the boundaries.
        follows = np.flatnonzero(ray[1:] == ray[:-1])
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


@cache
def coast() -> ConductivityMap:
    """The bundled coast, as a map that knows only the sea."""

    def lookup(point: Point) -> float:
        return math.nan if territory.is_on_land(territory.LAND, point) else SEA_MS_M

    segments = territory.segments(territory.LAND)
    return ConductivityMap(
        "coast", segments, np.full(len(segments), np.nan), np.full(len(segments), SEA_MS_M), lookup, is_bundled=True
    )
