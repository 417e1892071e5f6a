"""The strongest ground wave that a facility anywhere on the border could give at a point."""

from dataclasses import replace
from functools import cache

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo import chords, geodesy, territory
from compliance.geo.conductivity import ConductivityMap, Ground
from compliance.geo.edges import Indexes
from compliance.geo.nearest_site import Sites
from compliance.radio import groundwave
from compliance.radio.levels import gain_db
from compliance.studies.transmitter import Transmitter

FIRST_STEP_KM, FINE_STEP_KM = 30.0, 2.0
SITES_WITHIN_KM = 400.0
"""On a map, sites are tried this much farther from a point than the nearest: over the sea a far site can win."""
MOST_SITES_ADDED = 40
CLOSE_DB = 0.005


@cache
def _border() -> tuple[Floats, Floats]:
    """Points of the border no more than about 1 km apart, as coordinates and as unit vectors."""
    points = shapely.get_coordinates(territory.outline(territory.BORDER).segmentize(0.01))[:, ::-1]
    return points, geodesy.unit_vectors(*points.T)


@cache
def _sites(step_km: float) -> Indexes:
    """Both ends of the border, and points between them about a step apart as the crow flies."""
    vectors = _border()[1]
    chosen, least_cosine = [0], np.cos(step_km / geodesy.MEAN_RADIUS_KM)
    for index, vector in enumerate(vectors):
        if vector @ vectors[chosen[-1]] < least_cosine:
            chosen.append(index)
    return np.array([*chosen, len(vectors) - 1])


@cache
def _finder(step_km: float | None = None) -> Sites:
    """Among the sites at a step or, with none, among all the points of the border."""
    vectors = _border()[1]
    return Sites(vectors if step_km is None else vectors[_sites(step_km)])


class BorderField:
    def __init__(self, facility: Transmitter, ground: Ground, density: float) -> None:
        self.facility, self.ground, self.density = facility, ground, density
        self._best_site = cache(self._search_for_site)

    def __call__(self, latitudes: Floats, longitudes: Floats) -> Floats:
        if not len(latitudes):
            return np.empty(0)
        if isinstance(self.ground, ConductivityMap):
            return self._on_map(latitudes, longitudes)
        nearest = _border()[0][_finder().nearest(latitudes, longitudes)]
        distances = chords.distances_km(latitudes, longitudes, *nearest.T)
        curve = groundwave.curve(self.facility.curves_khz, self.ground.best_ms_m)
        return curve.field_dbu(distances) + gain_db(self.facility.pattern.peak_mv_m)

    def _from(self, site: int, latitudes: Floats, longitudes: Floats) -> Floats:
        there = replace(self.facility, point=geodesy.Point(*_border()[0][site]))
        return there.field_dbu(self.ground, latitudes, longitudes)

    def _on_map(self, latitudes: Floats, longitudes: Floats) -> Floats:
        """Exact at the weakest point, which is the one that a study reports, and never too high at any other.

        Each point starts with a site near it. The best site for the weakest point is then tried on every point,
        until that point gains no more.
        """
        own = _sites(FIRST_STEP_KM)[_finder(FIRST_STEP_KM).nearest(latitudes, longitudes)]
        best = np.full(len(latitudes), np.nan)
        for site in np.unique(own):
            best[own == site] = self._from(site, latitudes[own == site], longitudes[own == site])
        for _ in range(MOST_SITES_ADDED * (not np.isnan(best).all())):
            weakest = int(np.nanargmin(best))
            level, site = best[weakest], self._best_site(geodesy.Point(latitudes[weakest], longitudes[weakest]))
            rows = best < level + 6
            best[rows] = np.fmax(best[rows], self._from(site, latitudes[rows], longitudes[rows]))
            if best[weakest] < np.nanmin(best) + CLOSE_DB:
                break
        return best

    def _search_for_site(self, target: geodesy.Point) -> int:
        """The paths from every site are traced at once, outward from the target, and then turned round."""
        points, sites = _border()[0], _sites(FINE_STEP_KM / self.density)
        lengths = geodesy.geodesics(target, *points[sites].T)[1]
        sites, lengths = (values[lengths <= lengths.min() + SITES_WITHIN_KM] for values in (sites, lengths))
        outward = groundwave.MixedPaths(*self.ground.sections(target, points[sites, 0], points[sites, 1], lengths))
        fields = groundwave.mixed_field_dbu(self.facility.curves_khz, outward.turned_round(lengths), lengths)
        return int(sites[np.nan_to_num(fields, nan=-np.inf).argmax()])
