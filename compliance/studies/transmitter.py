"""A pattern at a place, and the field that it gives at other places."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import chords, geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.edges import Indexes
from compliance.radio import groundwave, skywave
from compliance.radio.antenna import Pattern
from compliance.radio.levels import gain_db

Wave = Literal["ground", "sky"]

BEND_SHARE, LEAST_BEND_KM, MOST_BEND_KM = 2e-4, 0.002, 0.015
"""A contour's sides are halved where it bends by more than this share of its radius, kept within these lengths."""
MOST_HALVINGS = 10
BEYOND_GUESS = 1.05
"""The ground is first read only this many times as far as a contour is expected."""
GOOD_GUESS = 0.02
"""Within this share of the radius, the paths to a guess and to the contour are a few metres apart at most."""
LEAST_RADIUS_KM = 0.001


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
        if distances_km.max(initial=0) <= ground.plain_km(self.point):
            return groundwave.curve(self.curves_khz, ground.land_ms_m).field_dbu(distances_km)
        paths = groundwave.MixedPaths(*ground.sections(self.point, latitudes, longitudes, distances_km))
        return groundwave.mixed_field_dbu(self.curves_khz, paths, distances_km)

    def field_dbu(self, ground: Ground | None, latitudes: Floats, longitudes: Floats) -> Floats:
        return self.signal(ground, latitudes, longitudes).field_dbu

    def _best_path(self, ground: Ground) -> tuple[groundwave.Curve, float, groundwave.Curve, float]:
        """The land's curve and its length, then the sea's curve and its shift in Kirke's method. No path is better."""
        land, sea = (groundwave.curve(self.curves_khz, sigma) for sigma in (ground.land_ms_m, ground.best_ms_m))
        land_km = ground.plain_km(self.point)
        return land, land_km, sea, float(sea.distance_km(land.field_dbu(land_km))) - land_km

    def greatest_reach_km(self, ground: Ground, level_dbu: float) -> float:
        """No contour at this level lies farther out."""
        land, land_km, sea, shift_km = self._best_path(ground)
        on_curve = level_dbu - gain_db(self.pattern.peak_mv_m)
        over_land_km = float(land.distance_km(on_curve))
        return over_land_km if over_land_km <= land_km else float(sea.distance_km(on_curve)) - shift_km

    def greatest_field_dbu(self, ground: Ground, distance_km: float) -> float:
        """No ground wave at this distance is stronger."""
        land, land_km, sea, shift_km = self._best_path(ground)
        on_curve = land.field_dbu(distance_km) if distance_km <= land_km else sea.field_dbu(distance_km + shift_km)
        return float(on_curve + gain_db(self.pattern.peak_mv_m))

    def contour_km(
        self, ground: Ground, level_dbu: float, azimuths_deg: Floats, guess_km: Floats | None = None
    ) -> Floats:
        on_curve = level_dbu - gain_db(self.pattern.radiation(azimuths_deg))
        radii = groundwave.curve(self.curves_khz, ground.land_ms_m).distance_km(on_curve)
        rays = np.flatnonzero(radii > ground.plain_km(self.point))
        if guess_km is not None:
            radii[rays] = guess_km[rays]
        # A map is read along great circles, and the one to a far point passes beside the geodesic's nearer points.
        for _ in range(2):
            if len(rays):
                guess = radii[rays]
                radii[rays] = self._traced_km(ground, on_curve[rays], azimuths_deg[rays], guess)
                rays = rays[np.abs(radii[rays] - guess) > GOOD_GUESS * guess]
        return radii

    def _traced_km(self, ground: Ground, on_curve_dbu: Floats, azimuths_deg: Floats, through_km: Floats) -> Floats:
        """A contour's radii, with the ground read along the great circles through a guess at it."""
        bearings, angles = geodesy.great_circles(
            self.point, *geodesy.destinations(self.point, azimuths_deg, through_km)
        )

        def read_out_to(reach_km: Floats, rays: slice | Indexes) -> Floats:
            ends = geodesy.along_great_circles(self.point, bearings[rays], angles[rays] * reach_km / through_km[rays])
            paths = groundwave.MixedPaths(*ground.sections(self.point, *ends, reach_km))
            return groundwave.mixed_distance_km(self.curves_khz, paths, on_curve_dbu[rays])

        radii = read_out_to(BEYOND_GUESS * through_km, slice(None))
        if len(farther := np.flatnonzero(radii > BEYOND_GUESS * through_km)):
            best = groundwave.curve(self.curves_khz, ground.best_ms_m)
            radii[farther] = read_out_to(1.01 * best.distance_km(on_curve_dbu[farther]), farther)
        return np.maximum(radii, LEAST_RADIUS_KM)

    def contour(
        self,
        ground: Ground,
        level_dbu: float,
        density: float = 1,
        land: str | None = None,
        most_bend_km: float = MOST_BEND_KM,
    ) -> Floats:
        """A ring of longitudes and latitudes. Given the name of an outline, it is exact only on that land."""
        azimuths = np.unique(np.r_[np.arange(0, 360, 0.5 / density), self.pattern.patch_azimuths_deg])
        radii = self.contour_km(ground, level_dbu, azimuths)
        ring = geodesy.ring(self.point, radii, azimuths)
        matters = np.ones(len(ring), bool)  # for the side that starts at each point; False once found far from the land
        # Where the contour turns sharply, as in a null or at a coast, it gets more points.
        for _ in range(MOST_HALVINGS):
            allowed_km = np.clip(BEND_SHARE * radii, LEAST_BEND_KM, most_bend_km) / density
            bent, widths_deg = _bend_km(ring) > allowed_km, np.diff(azimuths, append=360)
            longer_km = np.maximum(radii, np.roll(radii, -1))
            is_wide = np.radians(widths_deg) * longer_km > allowed_km
            sides = np.flatnonzero((bent | np.roll(bent, -1)) & is_wide & matters)
            if land and radii.max() > ground.plain_km(self.point):  # only paths that must be traced are worth sparing
                matters[sides] = territory.comes_near(land, ring[sides], ring[(sides + 1) % len(ring)])
                sides = sides[matters[sides]]
            if not len(sides):
                break
            more = (azimuths + widths_deg / 2)[sides]
            more_radii = self.contour_km(ground, level_dbu, more, longer_km[sides])
            order = np.argsort(np.r_[azimuths, more])
            azimuths, radii = np.r_[azimuths, more][order], np.r_[radii, more_radii][order]
            ring = np.vstack([ring, geodesy.ring(self.point, more_radii, more)])[order]
            matters = np.r_[matters, matters[sides]][order]
        return ring


def _bend_km(ring: Floats) -> Floats:
    """How far each point lies from the side that would join its two neighbours on the map."""
    scale = np.radians(geodesy.MEAN_RADIUS_KM) * np.column_stack([np.cos(np.radians(ring[:, 1])), np.ones(len(ring))])
    before, after = ((np.roll(ring, shift, axis=0) - ring) * scale for shift in (1, -1))
    side = after - before
    share = np.clip(-(before * side).sum(axis=1) / np.maximum((side * side).sum(axis=1), 1e-18), 0, 1)
    return np.asarray(np.linalg.norm(before + share[:, None] * side, axis=1))
