"""The point of an area, or of a line, at which some quantity is greatest.

Test points lie on rays from a transmitter, where its pattern's lobes and nulls lie too: at every crossing of the
area's edge, and at steps in between. The search then closes in on the best few.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo.edges import Edges, Fan, Indexes
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, along_great_circles, destinations, great_circles

Measure = Callable[[Floats, Floats], Floats]
"""From latitudes and longitudes to values; NaN where the value is not known."""

RAY_STEP_DEG = 1.0
LEAST_RAYS = 90
STEPS_ALONG = 16
PEAKS = 4
ROUNDS = 5
_ZOOM = np.linspace(-1, 1, 9)
_NEAREST = 0.01 / MEAN_RADIUS_KM


class Samples(NamedTuple):
    ray: Indexes
    angle: Floats
    latitudes: Floats
    longitudes: Floats


@dataclass(frozen=True)
class Peak:
    value: float
    """Minus infinity if no point has a known value."""
    point: Point | None
    complete: bool
    """Whether every test point had a value."""


class View:
    """An area as seen from an origin. `density` multiplies the test points each way."""

    def __init__(self, area: Any, origin: Point, density: float = 1) -> None:
        self.origin, self.density, self._has_inside = origin, density, area.area > 0
        self._fan = Fan(Edges.of(area), origin)
        self.is_empty = not len(self._fan.angles)
        self._surrounds = self._has_inside and bool(shapely.contains_xy(area, origin.longitude, origin.latitude))
        self._islands = shapely.get_coordinates(shapely.point_on_surface(shapely.get_parts(area)))

    def steps(self) -> Floats:
        near = _NEAREST if self._surrounds else max(self._fan.angles.min(), _NEAREST)
        return np.geomspace(near, max(self._fan.angles.max(), 1.01 * near), round(STEPS_ALONG * self.density))

    def samples(self, azimuths_deg: Floats, steps: Floats) -> Samples:
        """`steps` are central angles: one row for all the rays, or a row for each."""
        ray, angle, _, entering = self._fan.crossings(azimuths_deg)
        if self._has_inside and len(ray):
            inner_ray = np.repeat(np.arange(len(azimuths_deg)), steps.shape[-1])
            inner = np.broadcast_to(steps, (len(azimuths_deg), steps.shape[-1])).ravel()
            # From a point inside, the rest of the ray leaves the area once more than it enters, in whatever order.
            exits = np.r_[0, np.cumsum(np.where(entering, -1, 1))]
            ahead = np.searchsorted(ray * 4.0 + angle, inner_ray * 4.0 + inner)
            inside = exits[np.searchsorted(ray, inner_ray, side="right")] > exits[ahead]
            ray, angle = np.r_[ray, inner_ray[inside]], np.r_[angle, inner[inside]]
        return Samples(ray, angle, *along_great_circles(self.origin, azimuths_deg[ray], angle))

    def _first_rays(self, also_deg: Sequence[float] | Floats) -> tuple[Floats, float]:
        """Even steps across the area; and rays to its nearest point, to each island, and as the caller asks."""
        around = np.sort(self._fan.azimuths_deg)
        gaps = np.diff(around, append=around[0] + 360)
        start, width = around[(gaps.argmax() + 1) % len(gaps)], 360 - gaps.max()
        width = 360 if width > 170 else max(width, 1e-6)
        count = round(max(width / RAY_STEP_DEG, LEAST_RAYS) * self.density)
        asked = great_circles(self.origin, *destinations(self.origin, np.asarray(also_deg, float), 100.0))[0]
        islands = great_circles(self.origin, self._islands[:, 1], self._islands[:, 0])[0]
        nearest = self._fan.azimuths_deg[self._fan.angles.argmin()]
        rays = np.r_[start + width * (np.arange(count) + 0.5) / count, asked, islands, nearest]
        return np.sort((rays - start) % 360) + start, width / count

    def greatest(self, measure: Measure, also_deg: Sequence[float] | Floats = ()) -> Peak:
        rays, spread = self._first_rays(also_deg)
        steps = self.steps()
        stretch = float(np.log(steps[1] / steps[0]))
        best, point, complete = -np.inf, None, True
        for turn in range(ROUNDS + 1):
            samples = self.samples(rays, steps)
            values = measure(samples.latitudes, samples.longitudes) if len(samples.ray) else np.empty(0)
            complete &= not np.isnan(values).any()
            values = np.where(np.isnan(values), -np.inf, values)
            if not np.isfinite(values).any():
                break
            if values.max() > best:
                top = values.argmax()
                best, point = float(values[top]), Point(float(samples.latitudes[top]), float(samples.longitudes[top]))
            # The first turn yields the best point of each of the highest ridges; later ones, the best of each window.
            leaders = best_of_each(samples.ray // (len(_ZOOM) if turn else 1), values)
            leaders = leaders[np.isfinite(values[leaders])]
            if not turn:
                heights = np.r_[-np.inf, values[leaders], -np.inf]
                leaders = leaders[(heights[1:-1] >= heights[:-2]) & (heights[1:-1] > heights[2:])]
                leaders = leaders[np.argsort(-values[leaders])[: round(PEAKS * self.density)]]
            rays = (rays[samples.ray[leaders], None] + spread * _ZOOM).ravel()
            steps = np.repeat(samples.angle[leaders], len(_ZOOM))[:, None] * np.exp(stretch * _ZOOM)
            spread, stretch = spread / 3, stretch / 3
        return Peak(best, point, complete)


def best_of_each(group: Indexes, values: Floats) -> Indexes:
    """The index of the greatest value in each group, in the order of the groups."""
    order = np.lexsort((-values, group))
    return order[np.diff(group[order], prepend=-1) != 0]
