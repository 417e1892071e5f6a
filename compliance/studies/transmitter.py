"""A pattern at a place, and the field that it gives at other places."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import chords, geodesy
from compliance.geo.conductivity import Ground, Uniform
from compliance.radio import groundwave, skywave
from compliance.radio.antenna import Pattern
from compliance.radio.levels import gain_db

Wave = Literal["ground", "sky"]

BEND_SHARE, LEAST_BEND_KM, MOST_BEND_KM = 2e-4, 0.002, 0.015
"""A contour's sides are halved where it bends by more than this share of its radius, kept within these lengths."""
MOST_HALVINGS = 10


class FieldAtPoints(NamedTuple):
    field_dbu: Floats
    distance_km: Floats
    azimuth_deg: Floats
    elevation_deg: Floats
    radiation_mv_m: Floats


@dataclass(frozen=True, eq=False)
class Transmitter:
    point: geodesy.Point
    pattern: Pattern
    curves_khz: float
    """The frequency of the ground-wave curves that apply to it."""

    @property
    def key(self) -> Hashable:
        """Equal for transmitters that give the same fields."""
        return self.point, self.pattern.key, self.curves_khz

    def signal(self, ground: Ground | None, latitudes: Floats, longitudes: Floats) -> FieldAtPoints:
        """The ground wave over this ground or, with None, the sky wave."""
        if ground is None:
            azimuth, angle = geodesy.great_circles(self.point, latitudes, longitudes)
            distance = angle * skywave.EARTH_RADIUS_KM
            elevation, level = skywave.elevation_deg(distance), skywave.field_dbu(distance)
            radiation = self.pattern.radiation(azimuth, elevation)
        else:
            azimuth, distance = chords.geodesics(self.point, latitudes, longitudes)
            elevation, level = np.zeros(len(distance)), self._on_curves_dbu(ground, latitudes, longitudes, distance)
            radiation = self.pattern.radiation(azimuth)
        return FieldAtPoints(level + gain_db(radiation), distance, azimuth, elevation, radiation)

    def _on_curves_dbu(self, ground: Ground, latitudes: Floats, longitudes: Floats, distances_km: Floats) -> Floats:
        if isinstance(ground, Uniform):
            return groundwave.curve(self.curves_khz, ground.best_ms_m).field_dbu(distances_km)
        paths = groundwave.MixedPaths(*ground.sections(self.point, latitudes, longitudes, distances_km))
        return groundwave.mixed_field_dbu(self.curves_khz, paths, distances_km)

    def field_dbu(self, ground: Ground | None, latitudes: Floats, longitudes: Floats) -> Floats:
        return self.signal(ground, latitudes, longitudes).field_dbu

    def greatest_reach_km(self, ground: Ground, level_dbu: float) -> float:
        """No contour at this level lies farther out."""
        curve = groundwave.curve(self.curves_khz, ground.best_ms_m)
        return float(curve.distance_km(level_dbu - gain_db(self.pattern.peak_mv_m)))

    def greatest_field_dbu(self, ground: Ground, distance_km: float) -> float:
        """No ground wave at this distance is stronger."""
        curve = groundwave.curve(self.curves_khz, ground.best_ms_m)
        return float(curve.field_dbu(distance_km) + gain_db(self.pattern.peak_mv_m))

    def contour_km(self, ground: Ground, level_dbu: float, azimuths_deg: Floats) -> Floats:
        """NaN where the path leaves the map first."""
        on_curve = level_dbu - gain_db(self.pattern.radiation(azimuths_deg))
        if isinstance(ground, Uniform):
            return groundwave.curve(self.curves_khz, ground.best_ms_m).distance_km(on_curve)
        reach = np.full(len(azimuths_deg), 1.01 * self.greatest_reach_km(ground, level_dbu))

        def traced_through(through_km: Floats) -> Floats:
            bearings, angles = geodesy.great_circles(
                self.point, *geodesy.destinations(self.point, azimuths_deg, through_km)
            )
            ends = geodesy.along_great_circles(self.point, bearings, angles * reach / through_km)
            paths = groundwave.MixedPaths(*ground.sections(self.point, *ends, reach))
            return groundwave.mixed_distance_km(self.curves_khz, paths, on_curve)

        radii = traced_through(reach)
        # A map is read along great circles, and the one to a far point passes beside the geodesic's nearer points.
        return traced_through(np.where(np.isnan(radii), reach, radii))

    def contour(self, ground: Ground, level_dbu: float, density: float = 1) -> tuple[Floats, bool]:
        """A ring of longitudes and latitudes, and whether all of it is known. An unknown radius is drawn short."""
        azimuths = np.unique(np.r_[np.arange(0, 360, 0.5 / density), self.pattern.patch_azimuths_deg])
        radii = self.contour_km(ground, level_dbu, azimuths)
        ring = self._ring(radii, azimuths)
        # Where the contour turns sharply, as in a null or at a coast, it gets more points.
        for _ in range(MOST_HALVINGS):
            bent = _bend_km(ring) > np.clip(BEND_SHARE * radii, LEAST_BEND_KM, MOST_BEND_KM) / density
            more = (azimuths + np.diff(azimuths, append=360) / 2)[bent | np.roll(bent, -1)]
            if not len(more):
                break
            more_radii = self.contour_km(ground, level_dbu, more)
            order = np.argsort(np.r_[azimuths, more])
            azimuths, radii = np.r_[azimuths, more][order], np.r_[radii, more_radii][order]
            ring = np.vstack([ring, self._ring(more_radii, more)])[order]
        return ring, not np.isnan(radii).any()

    def _ring(self, radii_km: Floats, azimuths_deg: Floats) -> Floats:
        return geodesy.ring(self.point, np.nan_to_num(radii_km, nan=0.01), azimuths_deg)


def _bend_km(ring: Floats) -> Floats:
    """How far each point lies from the side that would join its two neighbours on the map."""
    scale = np.radians(geodesy.MEAN_RADIUS_KM) * np.column_stack([np.cos(np.radians(ring[:, 1])), np.ones(len(ring))])
    before, after = ((np.roll(ring, shift, axis=0) - ring) * scale for shift in (1, -1))
    side = after - before
    share = np.clip(-(before * side).sum(axis=1) / np.maximum((side * side).sum(axis=1), 1e-18), 0, 1)
    return np.asarray(np.linalg.norm(before + share[:, None] * side, axis=1))
