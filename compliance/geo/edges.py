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

_BLOCK = 64

LONGEST_DEG = 0.1
"""Over this length a straight line on the map and a great circle part by two metres at most."""


def segments_of(lines: Any) -> tuple[Floats, Indexes]:
    """Rows of longitude, latitude, longitude, latitude; and which of the lines each comes from."""
    points, line = shapely.get_coordinates(shapely.segmentize(lines, LONGEST_DEG), return_index=True)
    joined = (line[1:] == line[:-1]) & (points[1:] != points[:-1]).any(axis=1)
    return np.hstack([points[:-1], points[1:]])[joined], line[1:][joined]


class Edges:
    def __init__(self, segments: Floats) -> None:
        self.segments = segments
        self.starts = unit_vectors(segments[:, 1], segments[:, 0])
        self.ends = unit_vectors(segments[:, 3], segments[:, 2])

    @classmethod
    def of(cls, geometry: Any) -> "Edges":
        """A line's segments, or a polygon's, with its inside on their left."""
        parts = shapely.get_parts(shapely.get_parts(geometry))
        polygons = parts[shapely.get_type_id(parts) == shapely.GeometryType.POLYGON]
        lines = parts[shapely.get_type_id(parts) == shapely.GeometryType.LINESTRING]
        return cls(segments_of(shapely.get_rings(shapely.orient_polygons(polygons)) if len(polygons) else lines)[0])

    @cached_property
    def _blocks(self) -> tuple[Floats, Floats]:
        """Runs of edges: the first point of each, and the angle from it that holds the whole run."""
        firsts = np.arange(0, len(self.starts), _BLOCK)
        anchors = np.repeat(self.starts[firsts], _BLOCK, axis=0)[: len(self.starts)]
        cosines = np.minimum((anchors * self.starts).sum(axis=1), (anchors * self.ends).sum(axis=1))
        return self.starts[firsts], np.arccos(np.minimum(np.minimum.reduceat(cosines, firsts), 1)) + 1e-7

    def nearest(self, point: Point) -> Point:
        """The nearest point on the sphere. Its geodesic distance is within a few metres of the least there is."""
        target, (anchors, radii) = np.array(direction(point)), self._blocks
        away = np.arccos(np.clip(anchors @ target, -1, 1))
        close = ((away - radii <= away.min()).nonzero()[0][:, None] * _BLOCK + np.arange(_BLOCK)).ravel()
        close = close[close < len(self.starts)]
        starts, along = self.starts[close], self.ends[close] - self.starts[close]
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


class Fan:
    """Edges as seen from one origin. Each spans a range of azimuths, so a sorted search finds the rays that meet it."""

    def __init__(self, edges: Edges, origin: Point, within: float = np.pi) -> None:
        frame = compass(origin).T
        self._kept = np.flatnonzero(edges.starts @ frame[:, 2] >= np.cos(min(np.pi, within + 0.01)))
        starts, ends = edges.starts[self._kept] @ frame, edges.ends[self._kept] @ frame
        first, second = (np.degrees(np.arctan2(v[:, 0], v[:, 1])) % 360 for v in (starts, ends))
        over_north = np.abs(second - first) > 180
        low, high = np.minimum(first, second), np.maximum(first, second)
        self._low, self._high = np.where(over_north, high, low), np.where(over_north, low + 360, high)
        self._clockwise = (second > first) != over_north
        self._normals = np.cross(starts, ends)
        self.azimuths_deg = first
        self.angles = np.arctan2(np.hypot(starts[:, 0], starts[:, 1]), starts[:, 2])

    def crossings(self, azimuths_deg: Floats) -> Crossings:
        order = np.argsort(azimuths_deg % 360)
        twice = np.concatenate([azimuths_deg[order] % 360, azimuths_deg[order] % 360 + 360])
        first = np.searchsorted(twice, self._low)
        counts = np.searchsorted(twice, self._high) - first
        edge = np.repeat(np.arange(len(counts)), counts)
        ray = order[(np.arange(len(edge)) - np.repeat(np.cumsum(counts) - counts - first, counts)) % max(len(order), 1)]
        east, north, up = self._normals[edge].T
        azimuths = np.radians(azimuths_deg)
        angle = np.arctan2(-up, east * np.sin(azimuths)[ray] + north * np.cos(azimuths)[ray]) % np.pi
        by_distance = np.argsort(ray * 4.0 + angle)
        edge = edge[by_distance]
        return Crossings(ray[by_distance], angle[by_distance], self._kept[edge], self._clockwise[edge])
