"""The point of an area, or of a line, at which some quantity is greatest.

Test points lie on rays from a transmitter, where its pattern's lobes and nulls lie too: at every crossing of the
area's edge, and at steps in between. Every corner of the area is one too, since a cape can lie between two rays.
The search then refines the best few, the candidates: round by round, it tests a small window around each.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo.edges import Edges, Fan, Indexes, sector_deg
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, along_great_circles, destinations, great_circles

Measure = Callable[[Floats, Floats], Floats]
"""From latitudes and longitudes to values."""

RAY_STEP_DEG = 1.0
LEAST_RAYS = 90
STEPS_ALONG = 16
PEAKS = 4
"""How many candidates are taken from the rays, and how many from the corners."""
MOST_ROUNDS = 16
LEAST_WINDOW = 0.01
"""A candidate is finished when its window is this share of the first steps."""
LEAST_CLIMB = 0.004
"""A smaller gain in a round does not keep a window from shrinking."""
SHRINK = 4
"""A window shrinks to the steps between its test points."""
SURE_ROUNDS = 4
"""Enough for a window to shrink from the widest to the least."""
SPEED_UP = 2
"""A candidate is dropped if it could not win at this many times its gain per round, plus the range of values in its
window. On a smooth measure, that range is left out after `SURE_ROUNDS`."""
CLEAR = 6.0
"""Asked only whether the peak is over a level, a search leaves the candidates that are this far under it."""
_ZOOM = np.linspace(-1, 1, 9)
_NEAREST = 0.01 / MEAN_RADIUS_KM


class Samples(NamedTuple):
    ray: Indexes
    angle: Floats
    latitudes: Floats
    longitudes: Floats

    def joined(self, other: "Samples") -> "Samples":
        return Samples(*(np.r_[mine, theirs] for mine, theirs in zip(self, other, strict=True)))


@dataclass(frozen=True)
class Peak:
    value: float
    point: Point | None
    """None until a point has been measured."""


class View:
    """An area as seen from an origin. `density` multiplies the test points each way."""

    def __init__(self, area: Any, origin: Point, density: float = 1, steps_along: int = STEPS_ALONG) -> None:
        self._steps_along = steps_along
        self.origin = origin
        self.density = density
        self._has_inside = area.area > 0
        edges = Edges.of(area)
        self._fan = Fan(edges, origin)
        self.is_empty = not len(self._fan.angles)
        longitudes, latitudes = edges.vertices().T
        self.corner_azimuths_deg, angles = great_circles(origin, latitudes, longitudes)
        self.corners = Samples(np.arange(len(angles)), angles, latitudes, longitudes)
        """Each on a ray of its own."""
        self._surrounds = self._has_inside and bool(shapely.contains_xy(area, origin.longitude, origin.latitude))
        self._islands = shapely.get_coordinates(shapely.point_on_surface(shapely.get_parts(area)))

    def steps(self) -> Floats:
        """Central angles across the area: in even ratios, as fields change near the origin, and in even lengths."""
        near = _NEAREST if self._surrounds else max(self._fan.angles.min(), _NEAREST)
        far = max(self._fan.angles.max(), 1.01 * near)
        count = round(self._steps_along * self.density)
        in_ratio, in_length = np.geomspace(near, far, count), np.linspace(near, far, 2 * count)
        finer = np.count_nonzero(np.diff(in_ratio) < in_length[1] - in_length[0])
        return np.r_[in_ratio[: finer + 1], in_length[in_length > in_ratio[finer]]]

    def samples(self, azimuths_deg: Floats, steps: Floats) -> Samples:
        """`steps` are central angles: one row for all the rays, or a row for each."""
        ray, angle, _, entering = self._fan.crossings(azimuths_deg)
        if self._has_inside and len(ray):
            inner_ray = np.repeat(np.arange(len(azimuths_deg)), steps.shape[-1])
            inner = np.broadcast_to(steps, (len(azimuths_deg), steps.shape[-1])).ravel()
            # From a point inside, the rest of the ray leaves the area once more than it enters, in whatever order.
            exits = np.concatenate([[0], np.cumsum(np.where(entering, -1, 1))])
            ahead = np.searchsorted(ray * 4.0 + angle, inner_ray * 4.0 + inner)
            inside = exits[np.searchsorted(ray, inner_ray, side="right")] > exits[ahead]
            ray, angle = np.concatenate([ray, inner_ray[inside]]), np.concatenate([angle, inner[inside]])
        return Samples(ray, angle, *along_great_circles(self.origin, azimuths_deg[ray], angle))

    def first_rays(self, also_deg: Sequence[float] | Floats) -> tuple[Floats, float]:
        """Even steps across the area; and rays to its nearest point, to each island, and as the caller asks."""
        start, width = sector_deg(self._fan.azimuths_deg)
        count = round(max(width / RAY_STEP_DEG, LEAST_RAYS) * self.density)
        asked = great_circles(self.origin, *destinations(self.origin, np.asarray(also_deg, float), 100.0))[0]
        islands = great_circles(self.origin, self._islands[:, 1], self._islands[:, 0])[0]
        nearest = self._fan.azimuths_deg[self._fan.angles.argmin()]
        rays = np.r_[start + width * (np.arange(count) + 0.5) / count, asked, islands, nearest]
        return np.sort((rays - start) % 360) + start, width / count

    def greatest(self, measure: Measure, also_deg: Sequence[float] | Floats = (), *, is_smooth: bool = False) -> Peak:
        return Search(self, measure, also_deg, is_smooth=is_smooth).peak()


class Search:
    """A search that goes only as far as the question asked of it, and goes on from there for the next."""

    def __init__(self, view: View, measure: Measure, also_deg: Sequence[float] | Floats, *, is_smooth: bool) -> None:
        """A smooth measure has no steps, such as a coast or the boundaries of a map would make."""
        self._view, self._measure, self._is_smooth = view, measure, is_smooth
        self.best = Peak(-np.inf, None)
        """So far."""
        rays, self._spread = view.first_rays(also_deg)
        steps = view.steps()
        count = round(PEAKS * view.density)

        on_rays = view.samples(rays, steps)
        ray_values, corner_values = np.split(self._measure_at(on_rays.joined(view.corners)), [len(on_rays.ray)])
        best_on_rays = best_of_each(on_rays.ray, ray_values)
        best_on_rays = best_on_rays[_local_maxima(ray_values[best_on_rays], count)]
        best_corners = _local_maxima(corner_values, count)

        # From here on, the arrays have an element for each candidate.
        self._azimuths = np.r_[rays[on_rays.ray[best_on_rays]], view.corner_azimuths_deg[best_corners]]
        self._angles = np.maximum(np.r_[on_rays.angle[best_on_rays], view.corners.angle[best_corners]], _NEAREST)
        self._heights = np.r_[ray_values[best_on_rays], corner_values[best_corners]]
        self._widest = np.minimum(np.diff(np.log(steps)).max(), np.diff(steps).max() / self._angles)
        self._sizes = np.ones(len(self._angles))
        self._gains = np.zeros(len(self._angles))
        self._rounds = np.zeros(len(self._angles), np.intp)
        self._hopes = np.full(len(self._angles), np.inf)

    def peak(self) -> Peak:
        while self._refine(-np.inf):
            pass
        return self.best

    def beside(self, level: float) -> float:
        """A value that is over a level if the peak is, and never over the peak."""
        while self.best.value <= level and self._refine(level):
            pass
        return self.best.value

    def _refine(self, level: float) -> bool:
        """One round for the candidates that could still win, and reach a level. False if there is none.

        Each has a window, at first a step wide each way. It shrinks, unless the best point is on its rim.
        """
        is_open = (self._sizes > LEAST_WINDOW) & (self._rounds < MOST_ROUNDS) & (self._heights > level - CLEAR)
        active = np.flatnonzero(is_open & (self._hopes >= max(self.best.value, level)))
        if not len(active):
            return False
        sizes = self._sizes[active, None]
        rays = (self._azimuths[active, None] + self._spread * sizes * _ZOOM).ravel()
        along = self._angles[active, None] * np.exp(self._widest[active, None] * sizes * _ZOOM)
        samples = self._view.samples(rays, np.repeat(along, len(_ZOOM), axis=0))
        values = self._measure_at(samples)
        windows = samples.ray // len(_ZOOM)
        best = best_of_each(windows, values)
        window, column = np.divmod(samples.ray[best], len(_ZOOM))
        moved, angles, heights = active[window], samples.angle[best], values[best]
        at_rim = (np.abs(_ZOOM[column]) == 1) | (angles <= along[window, 0]) | (angles >= along[window, -1])
        gains = heights - self._heights[moved]
        self._sizes[active] /= SHRINK
        self._sizes[moved[at_rim & (gains > LEAST_CLIMB)]] *= SHRINK
        self._rounds[active] += 1
        self._gains[moved] = np.maximum(gains, self._gains[moved] / 2)  # one slow round only halves it
        self._azimuths[moved], self._angles[moved], self._heights[moved] = rays[samples.ray[best]], angles, heights

        rounds, ranges = self._rounds[moved], heights - values[best_of_each(windows, -values)]
        if self._is_smooth:
            ranges[rounds >= SURE_ROUNDS] = 0
        self._hopes[moved] = heights + SPEED_UP * self._gains[moved] * (MOST_ROUNDS - rounds) + ranges
        return True

    def _measure_at(self, samples: Samples) -> Floats:
        if not len(samples.ray):
            return np.empty(0)
        values = self._measure(samples.latitudes, samples.longitudes)
        top = values.argmax()
        if values[top] > self.best.value:
            point = Point(float(samples.latitudes[top]), float(samples.longitudes[top]))
            self.best = Peak(float(values[top]), point)
        return values


def _local_maxima(values: Floats, count: int) -> Indexes:
    """The indexes of the highest few values that stand above their neighbours."""
    heights = np.r_[-np.inf, values, -np.inf]
    maxima = np.flatnonzero((values >= heights[:-2]) & (values > heights[2:]))
    return maxima[np.argsort(-values[maxima])[:count]]


def best_of_each(group: Indexes, values: Floats) -> Indexes:
    """The index of the greatest value in each group, in the order of the groups. No value may be NaN."""
    tops = np.full(group.max(initial=-1) + 1, -np.inf)
    np.maximum.at(tops, group, values)
    at_top = np.flatnonzero(values == tops[group])
    firsts = np.full(len(tops), len(values))
    np.minimum.at(firsts, group[at_top], at_top)
    return firsts[firsts < len(values)]
