"""Coasts and today's borders, by Natural Earth at 1:50 million. tools/build_world_data.py makes the file."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance import geo
from compliance.base.arrays import Floats
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, Points, coordinates, unit_vectors

_LONGEST_EDGE_KM = 60


class Nearest(NamedTuple):
    """A country's nearest point."""

    name: str
    distance_km: float
    point: Point


class Outline:
    """Every country's boundary as short straight edges, and a grid of land and sea."""

    def __init__(self) -> None:
        with np.load(Path(geo.__file__).parent / "data" / "countries.npz") as file:
            self._names: list[str] = file["names"].tolist()
            self._land = file["land"]
            self._longitudes, self._latitudes = np.cumsum(file["steps"], axis=1) / 100
            lengths = file["lengths"]
            self._countries = np.repeat(file["countries"], lengths)
            is_coast = np.repeat(file["is_coast"], lengths)
        self._vectors = unit_vectors(self._latitudes, self._longitudes)
        self._edges = np.delete(np.arange(lengths.sum()), np.cumsum(lengths) - 1)
        """Each is the number of the point at which it starts. It ends at the next."""
        self._coasts = self._edges[is_coast[self._edges]]
        self._edge_starts = self._vectors[self._edges].T.copy()
        self._coast_starts = self._vectors[self._coasts].T.copy()

    def _feet(self, site: Point, edges: NDArray[np.intp]) -> tuple[Floats, Floats]:
        """The distance to each edge in km, and the edge's nearest point as a vector."""
        here = unit_vectors(*site)
        start = self._vectors[edges]
        along = self._vectors[edges + 1] - start
        share = np.einsum("ij,ij->i", here - start, along) / np.maximum(np.einsum("ij,ij->i", along, along), 1e-18)
        feet = start + np.clip(share, 0, 1)[:, None] * along
        return 2 * MEAN_RADIUS_KM * np.arcsin(np.minimum(np.linalg.norm(feet - here, axis=1) / 2, 1)), feet

    def coast_km(self, site: Point) -> float:
        """To the nearest coast."""
        cosines = np.einsum("i,ij->j", unit_vectors(*site), self._coast_starts)
        reach = np.arccos(min(cosines.max(), 1)) + _LONGEST_EDGE_KM / MEAN_RADIUS_KM
        return float(self._feet(site, self._coasts[cosines >= np.cos(reach)])[0].min())

    def country_at(self, site: Point) -> str | None:
        """The one whose boundary the meridian crosses an odd number of times to the north."""
        east_deg = self._longitudes - site.longitude
        east_deg -= 360 * np.rint(east_deg / 360)
        is_east = east_deg > 0
        edges = self._edges[(is_east[:-1] != is_east[1:])[self._edges]]
        edges = edges[np.abs(east_deg[edges]) < 90]
        share = east_deg[edges] / (east_deg[edges] - east_deg[edges + 1])
        latitudes = self._latitudes[edges] + share * (self._latitudes[edges + 1] - self._latitudes[edges])
        odd = np.flatnonzero(np.bincount(self._countries[edges[latitudes > site.latitude]]) % 2)
        return self._names[odd[0]] if len(odd) else None

    def _boundaries_near(self, site: Point, within_km: float) -> list[Nearest]:
        """Nearest first. Some may be a little farther off than is asked."""
        cosines = np.einsum("i,ij->j", unit_vectors(*site), self._edge_starts)
        edges = self._edges[cosines >= np.cos((within_km + _LONGEST_EDGE_KM) / MEAN_RADIUS_KM)]
        if not len(edges):
            return []
        distances_km, feet = self._feet(site, edges)
        countries = self._countries[edges]
        least_km = np.full(len(self._names), np.inf)
        np.minimum.at(least_km, countries, distances_km)
        nearest = np.flatnonzero(distances_km == least_km[countries])
        nearest = nearest[np.unique(countries[nearest], return_index=True)[1]]
        firsts = nearest[np.argsort(distances_km[nearest], kind="stable")]
        return [
            Nearest(self._names[self._countries[edges[n]]], float(distances_km[n]), Point(latitude, longitude))
            for n, latitude, longitude in zip(firsts, *coordinates(feet[firsts]), strict=True)
        ]

    def countries_near(self, site: Point, within_km: float) -> list[str]:
        """The one that a site is in, and any within a distance of it."""
        near = [country.name for country in self._boundaries_near(site, within_km) if country.distance_km <= within_km]
        return list(dict.fromkeys(filter(None, [self.country_at(site), *near])))

    def abroad(self, site: Point, within_km: float) -> list[Nearest]:
        """The other countries, nearest first. A site off the outline's shore belongs to the nearest country."""
        found = self._boundaries_near(site, within_km)
        if not found:
            return []
        home = self.country_at(site) or found[0].name
        return [country for country in found if country.name != home and country.distance_km <= within_km]

    def _is_land(self, latitudes: Floats, longitudes: Floats) -> NDArray[np.bool_]:
        cells_per_deg = len(self._land) / 180
        rows = np.clip(((latitudes + 90) * cells_per_deg).astype(int), 0, len(self._land) - 1)
        columns = np.floor((longitudes + 180) * cells_per_deg).astype(int) % (2 * len(self._land))
        return np.asarray((self._land[rows, columns // 8] >> (7 - columns % 8)) & 1, bool)

    def land_and_sea(self, points: Points, margin_km: float) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        """Which points are surely on land, and surely at sea: it is the same for a margin to each side."""
        north_deg = np.degrees(margin_km / MEAN_RADIUS_KM)
        east_deg = north_deg / np.maximum(np.cos(np.radians(points.latitude)), 0.01)
        steps = np.array([(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]).T.reshape(2, 5, *[1] * points.latitude.ndim)
        is_land = self._is_land(points.latitude + steps[0] * north_deg, points.longitude + steps[1] * east_deg)
        return np.asarray(is_land.all(axis=0)), np.asarray(~is_land.any(axis=0))


@cache
def outline() -> Outline:
    return Outline()
