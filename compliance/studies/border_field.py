"""The strongest ground wave that a facility anywhere on the border could give at a point."""

import math
from functools import cache

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo import chords, geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.conductivity_map import coast
from compliance.geo.edges import Indexes
from compliance.radio import groundwave
from compliance.radio.levels import gain_db
from compliance.studies.nearest_site import Sites
from compliance.studies.transmitter import Transmitter

FIRST_STEP_KM, FINE_STEP_KM = 30.0, 2.0
SITES_WITHIN_KM = 400.0
"""Sites are tried this much farther from a point than the nearest: over the sea a far site can win."""
MOST_SITES_ADDED = 40
CLOSE_DB = 0.005
TRIED_WITHIN_DB = 6.0
"""The best site for the weakest point is tried on the points that are this little stronger."""
LIKELY_SITE_KM = 10.0
SAME_SITE_KM = 1.0
"""Points this near each other share their best site. A better one could only favour the station."""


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


@cache
def _inland_km(step_km: float) -> Floats:
    """For each site at a step, how far it is from the sea, at least."""
    points = _border()[0]
    coarse = _sites(FIRST_STEP_KM)
    known_km = np.array([coast().edge_km(geodesy.Point(*points[site])) for site in coarse])
    apart = np.arccos(np.minimum(_border()[1][_sites(step_km)] @ _border()[1][coarse].T, 1))
    return np.asarray(np.maximum(0.99 * (known_km - apart * geodesy.MEAN_RADIUS_KM).max(axis=1), 0))


class BorderField:
    """Exact at the weakest point, which is the one that a study reports, and never too high at any other."""

    def __init__(self, facility: Transmitter, ground: Ground, density: float) -> None:
        self.facility, self.ground, self.density = facility, ground, density
        self._searched = np.empty((0, 3))
        """The unit vectors of the points whose best site is known."""
        self._best_sites: list[int | None] = []

    def __call__(self, latitudes: Floats, longitudes: Floats) -> Floats:
        """Each point starts with a site near it. The best site for the weakest point is then tried on the others.

        That goes on until the weakest point gains no more.
        """
        if not len(latitudes):
            return np.empty(0)
        own = self._first_sites(latitudes, longitudes)
        best = self.over_land(latitudes, longitudes) if own is None else self._from(own, latitudes, longitudes)
        for _ in range(0 if self.ground.is_uniform else MOST_SITES_ADDED):
            weakest = int(best.argmin())
            site = self._best_site(geodesy.Point(latitudes[weakest], longitudes[weakest]))
            if site is None or (own is not None and own[weakest] == site):
                break
            rows = np.flatnonzero(best < best[weakest] + TRIED_WITHIN_DB)
            best[rows] = np.maximum(best[rows], self._from(np.full(len(rows), site), latitudes[rows], longitudes[rows]))
            if best[weakest] < best.min() + CLOSE_DB:
                break
        return best

    def crosses_assumed_land(self, latitudes: Floats, longitudes: Floats) -> bool:
        """Whether the path to any of some points, from the site near it, does."""
        own = _near_sites(latitudes, longitudes)
        return any(
            self.ground.crosses_assumed_land(_point(site), latitudes[own == site], longitudes[own == site])
            for site in np.unique(own)
        )

    def _first_sites(self, latitudes: Floats, longitudes: Floats) -> Indexes | None:
        """On a map: the best site of a point not far away, or else a site near the point itself."""
        if not self.ground.map:
            return None
        own = _near_sites(latitudes, longitudes)
        if self._best_sites:
            closeness = geodesy.unit_vectors(latitudes, longitudes) @ self._searched.T
            is_close = closeness.max(axis=1) > math.cos(LIKELY_SITE_KM / geodesy.MEAN_RADIUS_KM)
            own[is_close] = np.array(self._best_sites)[closeness[is_close].argmax(axis=1)]
        return own

    def over_land(self, latitudes: Floats, longitudes: Floats) -> Floats:
        """From the nearest point of the border, as if there were no sea. That can only weaken the field."""
        nearest = _border()[0].take(_finder().nearest(latitudes, longitudes), axis=0)
        distances = chords.distances_km(latitudes, longitudes, *nearest.T)
        curve = groundwave.curve(self.facility.curves_khz, self.ground.land_ms_m)
        return curve.field_dbu(distances) + gain_db(self.facility.pattern.peak_mv_m)

    def _from(self, own: Indexes, latitudes: Floats, longitudes: Floats) -> Floats:
        """The field at each point from its own site."""
        distances = chords.distances_km(latitudes, longitudes, *_border()[0].take(own, axis=0).T)
        sites = np.unique(own).tolist()
        groups = [np.flatnonzero(own == site) for site in sites]
        paths = groundwave.MixedPaths.stacked(
            [
                self.ground.sections(_point(site), latitudes[rows], longitudes[rows], distances[rows])
                for site, rows in zip(sites, groups, strict=True)
            ]
        )
        order, fields = np.concatenate(groups), np.empty(len(own))
        fields[order] = groundwave.mixed_field_dbu(self.facility.curves_khz, paths, distances[order])
        return fields + gain_db(self.facility.pattern.peak_mv_m)

    def _best_site(self, target: geodesy.Point) -> int | None:
        """The site that was best for a point very near is taken again."""
        vector = geodesy.direction(target)
        closeness = self._searched @ vector
        if closeness.max(initial=0) > math.cos(SAME_SITE_KM / self.density / geodesy.MEAN_RADIUS_KM):
            return self._best_sites[closeness.argmax()]
        self._searched = np.vstack([self._searched, vector])
        self._best_sites.append(self._search_for_site(target))
        return self._best_sites[-1]

    def _search_for_site(self, target: geodesy.Point) -> int | None:
        """The paths from every site are traced at once, outward from the target, and then turned round.

        With no map, a site can beat the nearest only over a path with less land. None if no site beats it.
        """
        points, step_km = _border()[0], FINE_STEP_KM / self.density
        sites = _sites(step_km)
        lengths = chords.geodesics(target, *points[sites].T)[1]
        nearest_km = lengths.min()
        may_win = lengths <= nearest_km + SITES_WITHIN_KM
        if not self.ground.map:
            may_win &= _inland_km(step_km) + self.ground.plain_km(target) < nearest_km
        if not may_win.any():
            return None
        sites, lengths = sites[may_win], lengths[may_win]
        outward = groundwave.MixedPaths(*self.ground.sections(target, points[sites, 0], points[sites, 1], lengths))
        fields = groundwave.mixed_field_dbu(self.facility.curves_khz, outward.turned_round(lengths), lengths)
        over_land = groundwave.curve(self.facility.curves_khz, self.ground.land_ms_m).field_dbu(nearest_km)
        return int(sites[fields.argmax()]) if self.ground.map or fields.max() > over_land + 1e-6 else None


def _point(site: int) -> geodesy.Point:
    return geodesy.Point(*_border()[0][site].tolist())


def _near_sites(latitudes: Floats, longitudes: Floats) -> Indexes:
    return _sites(FIRST_STEP_KM)[_finder(FIRST_STEP_KM).nearest(latitudes, longitudes)]
