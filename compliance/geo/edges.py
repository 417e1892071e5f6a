"""Many short line segments on the globe: the nearest to a point, and where rays from a point cross them."""

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.geo.geodesy import Point, compass, direction, unit_vectors

Indexes = NDArray[np.intp]
Ticks = NDArray[np.int64]

_BLOCK = 64
_TURN = 2**30
_TICKS = _TURN - 1
"""As a mask, it takes whole turns off a number of ticks, faster than a remainder does."""
_TICK = 2 * math.pi / _TURN
"""In radians: 6 mm at 1,000 km."""

LONGEST_DEG = 0.1
"""Over this length a straight line on the map and a great circle part by two metres at most."""
_LONGEST_EDGE = math.radians(LONGEST_DEG)


def segments_of(lines: Any) -> tuple[Floats, Indexes]:
    """Rows of longitude, latitude, longitude, latitude; and which of the lines each comes from."""
    points, line = shapely.get_coordinates(shapely.segmentize(lines, LONGEST_DEG), return_index=True)
    joined = (line[1:] == line[:-1]) & (points[1:] != points[:-1]).any(axis=1)
    return np.hstack([points[:-1], points[1:]])[joined], line[1:][joined]


def sides_of(geometry: Any) -> Floats:
    """A line's segments, or a polygon's, with its inside on their left."""
    parts = shapely.get_parts(shapely.get_parts(geometry))
    polygons = parts[shapely.get_type_id(parts) == shapely.GeometryType.POLYGON]
    lines = parts[shapely.get_type_id(parts) == shapely.GeometryType.LINESTRING]
    return segments_of(shapely.get_rings(shapely.orient_polygons(polygons)) if len(polygons) else lines)[0]


def sector_deg(azimuths_deg: Floats) -> tuple[float, float]:
    """The start and the width of the sector that holds an area, from the azimuths of its corners.

    An area that fills about half the circle may lie all round, so it is given the whole.
    """
    around = np.sort(azimuths_deg)
    gaps = np.diff(around, append=around[0] + 360)
    width = 360 - gaps.max()
    return around[(gaps.argmax() + 1) % len(gaps)], 360 if width > 170 else max(width, 1e-6)


class Edges:
    def __init__(self, segments: Floats) -> None:
        self.segments = segments
        self.starts = unit_vectors(segments[:, 1], segments[:, 0])
        self.ends = unit_vectors(segments[:, 3], segments[:, 2])

    @classmethod
    def of(cls, geometry: Any) -> "Edges":
        return cls(sides_of(geometry))

    def vertices(self) -> Floats:
        """Rows of longitude and latitude, in order along the edges, with the last point of any line that is open."""
        points = self.segments.reshape(-1, 2)
        return np.asarray(points[np.diff(points, axis=0, prepend=np.inf).any(axis=1)])

    @cached_property
    def _blocks(self) -> tuple[Floats, Floats]:
        """Blocks of consecutive edges: the first point of each, and the angle from it that holds the whole block."""
        firsts = np.arange(0, len(self.starts), _BLOCK)
        anchors = np.repeat(self.starts[firsts], _BLOCK, axis=0)[: len(self.starts)]
        cosines = np.minimum((anchors * self.starts).sum(axis=1), (anchors * self.ends).sum(axis=1))
        return self.starts[firsts], np.arccos(np.minimum(np.minimum.reduceat(cosines, firsts), 1)) + 1e-7

    def _in_blocks(self, chosen: NDArray[np.bool_]) -> Indexes:
        return np.flatnonzero(chosen.repeat(_BLOCK)[: len(self.starts)])

    def near(self, point: Point, within: float) -> Indexes:
        """The edges that start within a central angle of a point."""
        if within >= math.pi or not len(self.starts):
            return np.arange(len(self.starts))
        target = np.array(direction(point))
        anchors, radii = self._blocks
        close = self._in_blocks(np.arccos(np.clip(anchors @ target, -1, 1)) - radii <= within)
        return np.asarray(close[self.starts.take(close, axis=0) @ target >= math.cos(within)])

    def clear_angle(self, point: Point) -> float:
        """A central angle within which there is no edge. Away from the edges it is nearly that to the nearest."""
        if not len(self.starts):
            return math.inf
        to_vertex = math.acos(min((direction(point) @ self._vertex_columns).max(), 1))
        return math.sqrt(max(to_vertex**2 - (_LONGEST_EDGE / 2) ** 2, 0))

    @cached_property
    def _vertex_columns(self) -> Floats:
        longitudes, latitudes = self.vertices().T
        return unit_vectors(latitudes, longitudes).T.copy()

    def nearest(self, point: Point) -> Point:
        """The nearest point on the sphere. Its geodesic distance is within a few metres of the least there is."""
        target = np.array(direction(point))
        anchors, radii = self._blocks
        away = np.arccos(np.clip(anchors @ target, -1, 1))
        close = self._in_blocks(away - radii <= away.min())
        starts = self.starts.take(close, axis=0)
        along = self.ends.take(close, axis=0) - starts
        share = np.clip(((target - starts) * along).sum(axis=1) / (along * along).sum(axis=1), 0, 1)
        feet = starts + share[:, None] * along
        feet /= np.linalg.norm(feet, axis=1)[:, None]
        x, y, z = feet[((feet - target) ** 2).sum(axis=1).argmin()].tolist()
        return Point(math.degrees(math.atan2(z, math.hypot(x, y))), math.degrees(math.atan2(y, x)))


class Crossings(NamedTuple):
    """In order of ray, then of distance."""

    ray: Indexes
    angle: Floats
    edge: Indexes
    to_left: NDArray[np.bool_]
    """Whether the ray passes from the edge's right to its left."""

    def where(self, kept: NDArray[np.bool_]) -> "Crossings":
        return Crossings(self.ray[kept], self.angle[kept], self.edge[kept], self.to_left[kept])


def _polar(vectors: Floats, origin: Point) -> tuple[Ticks, Floats, Floats]:
    """Azimuths in even ticks, and the sines and cosines of central angles.

    A matrix product may round equal rows differently, and the two edges at a vertex must agree on it exactly.
    """
    x, y, z = vectors.T.copy()
    east, north, up = (x * axis[0] + y * axis[1] + z * axis[2] for axis in compass(origin))
    ticks = 2 * np.rint(np.arctan2(east, north) / _TICK / 2).astype(np.int64)
    return ticks & _TICKS, np.sqrt(east * east + north * north), up


class Fan:
    """Edges as seen from one origin. Each spans a range of azimuths, so a sorted search finds the rays that meet it.

    Azimuths are counted in whole ticks: even for a vertex, odd for a ray. So no ray passes through a vertex or runs
    along an edge, where rounding would decide which edges it meets, and in what order.
    """

    def __init__(self, edges: Edges, origin: Point, within: float = np.pi) -> None:
        self._kept = edges.near(origin, within + _LONGEST_EDGE)
        vertices = np.vstack([edges.starts.take(self._kept, axis=0), edges.ends.take(self._kept, axis=0)])
        ticks, sines, cosines = _polar(vertices, origin)
        (first, second), sines, cosines = ticks.reshape(2, -1), sines.reshape(2, -1), cosines.reshape(2, -1)
        self.angles = np.arctan2(sines[0], cosines[0])
        self.azimuths_deg: Floats = np.degrees(first * _TICK)
        turned = (second - first) & _TICKS
        self._clockwise = turned < _TURN // 2
        span = np.minimum(turned, _TURN - turned)
        self._low = np.where(self._clockwise, first, second)
        self._high = self._low + span
        # Along a great circle, cot(angle) · sin(span) = cot(low) · sin(span − turned) + cot(high) · sin(turned).
        of_first, of_second = cosines[0] * sines[1], sines[0] * cosines[1]
        self._across = sines[0] * sines[1] * np.sin(span * _TICK)
        self._of_low = np.where(self._clockwise, of_first, of_second)
        self._of_high = np.where(self._clockwise, of_second, of_first)

    def may_pass_within(self, angle: float) -> bool:
        """False if no edge comes this near the origin. One that does starts near it, or spans a wide angle."""
        return bool(((self.angles < 2 * angle) | (self._high - self._low > _TURN // 16)).any())

    def has_edge_in(self, start_deg: float, width_deg: float, within: float) -> bool:
        """Whether an edge lies in a sector, out to a central angle. One that is a few kilometres beyond counts too."""
        start, width = (round(math.radians(angle) / _TICK) for angle in (start_deg, width_deg))
        overlaps = ((self._low - start) % _TURN <= width) | ((start - self._low) % _TURN <= self._high - self._low)
        return bool((overlaps & (self.angles < within + _LONGEST_EDGE)).any())

    def most_crossings(self) -> int:
        """The greatest number of edges that any ray meets."""
        lows, highs = np.sort(self._low), np.sort(self._high)
        rays = np.concatenate([lows + 1, lows + 1 + _TURN]).reshape(2, -1)
        met = np.searchsorted(lows, rays) - np.searchsorted(highs, rays)
        return int(met.sum(axis=0).max(initial=0))

    def crossings(self, azimuths_deg: Floats, ends: Floats | None = None) -> Crossings:
        """`ends` has the central angle at which each ray stops. Without it, the rays have no end."""
        ticks = (2 * np.floor(np.radians(azimuths_deg) / _TICK / 2).astype(np.int64) + 1) & _TICKS
        order = np.argsort(ticks)
        two_turns = np.concatenate([ticks[order], ticks[order] + _TURN])  # for the edges that span north
        # Most edges lie beyond the longest ray, or to one side of them all, and need no search.
        lowest, highest = ticks.min(initial=_TURN), ticks.max(initial=0)
        near = self.angles < (np.pi if ends is None else ends.max(initial=0)) + _LONGEST_EDGE
        (met,) = (near & (((self._high > lowest) & (self._low < highest)) | (self._high > _TURN))).nonzero()
        first = np.searchsorted(two_turns, self._low[met])
        counts = np.searchsorted(two_turns, self._high[met]) - first
        # From here on, the arrays have an element for each crossing of an edge by a ray.
        edge = met.repeat(counts)
        place = np.arange(len(edge)) - (counts.cumsum() - counts - first).repeat(counts)
        ray = np.concatenate([order, order])[place]
        turned = (two_turns[place] - self._low[edge]) * _TICK
        remaining = (self._high[edge] - two_turns[place]) * _TICK
        along = self._of_low[edge] * np.sin(remaining) + self._of_high[edge] * np.sin(turned)
        angle = np.arctan2(self._across[edge], along)
        if ends is not None:
            reached = angle < ends[ray]
            ray, angle, edge = ray[reached], angle[reached], edge[reached]
        by_distance = np.argsort(angle)
        narrow = ray[by_distance].astype(np.min_scalar_type(len(order)))  # narrow integers sort faster
        by_distance = by_distance[np.argsort(narrow, kind="stable")]
        edge = edge[by_distance]
        return Crossings(ray[by_distance], angle[by_distance], self._kept[edge], self._clockwise[edge])
