"""The strongest ground wave that a facility anywhere on the border could give at a point."""

from functools import cache

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo import geodesy, territory
from compliance.geo.conductivity import ConductivityMap, Ground
from compliance.packs.mx_us_1992.transmitter import Transmitter
from compliance.radio import groundwave
from compliance.radio.levels import gain_db

SITE_STEP_KM = 12.0
SITES_WITHIN_KM = 350.0
"""On a map, sites are tried this much farther from a point than the nearest: over the sea a far site can win."""


@cache
def _border() -> tuple[Floats, Floats]:
    """Points of the border no more than about 1 km apart, as coordinates and as unit vectors."""
    points = shapely.get_coordinates(territory.outline(territory.BORDER).segmentize(0.01))[:, ::-1]
    return points, geodesy.unit_vectors(*points.T)


def _border_distances_km(latitudes: Floats, longitudes: Floats) -> Floats:
    points, vectors = _border()
    targets = geodesy.unit_vectors(latitudes, longitudes)
    nearest = np.concatenate(
        [(chunk @ vectors.T).argmax(axis=1) for chunk in np.array_split(targets, len(targets) // 256 + 1)]
    )
    return geodesy.distances_km(latitudes, longitudes, *points[nearest].T)


class BorderField:
    def __init__(self, facility: Transmitter, ground: Ground, density: float) -> None:
        self.facility, self.ground, self.density = facility, ground, density

    def __call__(self, latitudes: Floats, longitudes: Floats) -> Floats:
        if isinstance(self.ground, ConductivityMap):
            return self._on_map(latitudes, longitudes)
        curve = groundwave.curve(self.facility.curves_khz, self.ground.best_ms_m)
        return curve.field_dbu(_border_distances_km(latitudes, longitudes)) + gain_db(self.facility.pattern.peak_mv_m)

    def _on_map(self, latitudes: Floats, longitudes: Floats) -> Floats:
        """Try sites at even steps along the border. A site that is missed can only make the station look worse."""
        points, vectors = _border()
        sites = _sites(SITE_STEP_KM / self.density)
        angles = np.arccos(np.clip(geodesy.unit_vectors(latitudes, longitudes) @ vectors[sites].T, -1, 1))
        in_range = (angles - angles.min(axis=1, keepdims=True)) * geodesy.MEAN_RADIUS_KM <= SITES_WITHIN_KM
        best = np.full(len(latitudes), np.nan)
        for site, rows in zip(sites, in_range.T, strict=True):
            if rows.any():
                there = Transmitter(geodesy.Point(*points[site]), self.facility.pattern, self.facility.curves_khz)
                best[rows] = np.fmax(best[rows], there.field_dbu(self.ground, latitudes[rows], longitudes[rows]))
        return best


@cache
def _sites(step_km: float) -> list[int]:
    """Both ends of the border, and points between them about a step apart as the crow flies."""
    vectors = _border()[1]
    chosen, least_cosine = [0], np.cos(step_km / geodesy.MEAN_RADIUS_KM)
    for index, vector in enumerate(vectors):
        if vector @ vectors[chosen[-1]] < least_cosine:
            chosen.append(index)
    return [*chosen, len(vectors) - 1]
