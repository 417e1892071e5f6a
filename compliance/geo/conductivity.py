"""The ground under a path: a map where it has a value, then the sea by the bundled coast, then one kind of land."""

import math
from dataclasses import dataclass, replace

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import chords
from compliance.geo.conductivity_map import SEA_MS_M, ConductivityMap, coast
from compliance.geo.geodesy import Point, geodesics

Sections = tuple[Floats, Floats]
"""For each path a row of the distances at which its sections start, and a row of their conductivities."""

LEAST_SEA_MS_M = 1000
"""Maps differ in their figure for the sea."""


@dataclass(frozen=True)
class Ground:
    land_ms_m: float
    """Wherever there is no sea, and the map has no value."""
    map: ConductivityMap | None = None
    is_assumed: bool = False
    """Whether `land_ms_m` stands in for land that nobody has described."""
    margin_db: float = 0
    """By how much a comparison of two paths must pass if it crosses assumed land, since real land is uneven."""
    has_sea: bool = True
    sea_path_share: float | None = None
    """If set, a path with this share of sea is also compared with poor assumed land under the other transmitter."""

    @property
    def name(self) -> str:
        land = f"{self.land_ms_m:g} mS/m"
        if self.map is None:
            return land
        return f"{self.map.name} + {land}" if self.is_assumed else self.map.name

    @property
    def is_uniform(self) -> bool:
        return self.map is None and not self.has_sea

    @property
    def best_ms_m(self) -> float:
        """No path has better ground than this."""
        return self.land_ms_m if self.is_uniform else SEA_MS_M

    def plain_km(self, origin: Point) -> float:
        """How far from a point the ground is sure to be `land_ms_m`, in every direction."""
        if self.is_uniform:
            return math.inf
        if self.map or coast().at(origin) == SEA_MS_M:
            return 0
        return 0.99 * coast().edge_km(origin)  # that is on the sphere, and a geodesic may be a little shorter

    def toward(self, origin: Point, latitudes: Floats, longitudes: Floats) -> "Ground":
        """The same ground, for paths into the area that has these corners: uniform, if they can meet only land."""
        if self.is_uniform or not self.plain_km(origin) or coast().has_edge_toward(origin, latitudes, longitudes):
            return self
        return replace(self, has_sea=False)

    def _described(self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats) -> Sections:
        """By the map and the coast. The land that is left is NaN."""
        if self.is_uniform:
            return np.zeros((len(lengths_km), 1)), np.full((len(lengths_km), 1), np.nan)
        if self.map is None:
            return coast().sections(origin, latitudes, longitudes, lengths_km)
        starts, values = self.map.sections(origin, latitudes, longitudes, lengths_km)
        rows = np.flatnonzero((np.isnan(values) & np.isfinite(starts)).any(axis=1))
        if not len(rows) or not self.has_sea:
            return starts, values
        sea = coast().sections(origin, latitudes[rows], longitudes[rows], lengths_km[rows])
        filled_starts, filled_values = _overlaid((starts[rows], values[rows]), sea)
        width = max(starts.shape[1], filled_starts.shape[1])
        starts, values = _widened(starts, width, np.inf), _widened(values, width, np.nan)
        starts[rows], values[rows] = _widened(filled_starts, width, np.inf), _widened(filled_values, width, np.nan)
        return starts, values

    def sections(self, origin: Point, latitudes: Floats, longitudes: Floats, lengths_km: Floats) -> Sections:
        starts, values = self._described(origin, latitudes, longitudes, lengths_km)
        return starts, np.where(np.isnan(values), self.land_ms_m, values)

    def crosses_assumed_land(self, origin: Point, latitudes: Floats, longitudes: Floats) -> bool:
        """Whether any path to some points does. With no map, all but a path between two ships does."""
        if not self.is_assumed or self.map is None:
            return self.is_assumed
        lengths_km = chords.geodesics(origin, latitudes, longitudes)[1]
        starts, values = self._described(origin, latitudes, longitudes, lengths_km)
        return bool((np.isnan(values) & np.isfinite(starts)).any())

    def sea_shares(self, origin: Point, latitudes: Floats, longitudes: Floats) -> Floats:
        """For the path to each point, the part of it that is sea."""
        lengths_km = np.maximum(chords.geodesics(origin, latitudes, longitudes)[1], 1e-6)
        starts, values = self._described(origin, latitudes, longitudes, lengths_km)
        ends = lengths_km[:, None]
        spans_km = np.diff(np.minimum(starts, ends), append=ends)
        return np.where(values >= LEAST_SEA_MS_M, spans_km, 0).sum(axis=1) / lengths_km

    def sea_and_assumed_km(self, origin: Point, end: Point) -> tuple[float, float]:
        """How much of one path is sea, and how much is assumed land."""
        at = np.array([end]).T
        lengths_km = geodesics(origin, *at)[1]
        starts, values = (rows[0] for rows in self._described(origin, at[0], at[1], lengths_km))
        spans_km = np.diff(np.minimum(starts, lengths_km[0]), append=lengths_km[0])
        assumed_km = spans_km[np.isnan(values)].sum() if self.is_assumed else 0
        return float(spans_km[values >= LEAST_SEA_MS_M].sum()), float(assumed_km)


def _widened(rows: Floats, width: int, padding: float) -> Floats:
    wide = np.full((len(rows), width), padding)
    wide[:, : rows.shape[1]] = rows
    return wide


def _overlaid(upper: Sections, lower: Sections) -> Sections:
    """The upper sections, with the lower ones showing wherever the upper have no value."""
    starts = np.hstack([upper[0], lower[0][:, 1:]])
    order = np.argsort(starts, axis=1, kind="stable")
    row = np.arange(len(starts))[:, None]
    starts = starts[row, order]
    is_upper = order < upper[0].shape[1]
    values = upper[1][row, is_upper.cumsum(axis=1) - 1]
    values = np.where(np.isnan(values), lower[1][row, (~is_upper).cumsum(axis=1)], values)

    # A section is kept only if its ground differs from that of the one before.
    kept = np.isfinite(starts) & (np.diff(np.nan_to_num(values), axis=1, prepend=-1) != 0)
    places = kept.nonzero()[0], kept.cumsum(axis=1)[kept] - 1
    shape = len(starts), places[1].max() + 1
    joined_starts, joined_values = np.full(shape, np.inf), np.full(shape, np.nan)
    joined_starts[places], joined_values[places] = starts[kept], values[kept]
    return joined_starts, joined_values
