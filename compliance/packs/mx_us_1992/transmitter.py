"""A pattern at a place, and the field that it gives at other places."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import geodesy
from compliance.geo.conductivity import Ground
from compliance.radio import groundwave, skywave
from compliance.radio.antenna import Pattern
from compliance.radio.levels import gain_db

Wave = Literal["ground", "sky"]


class Signal(NamedTuple):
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

    def signal(self, ground: Ground | None, latitudes: Floats, longitudes: Floats) -> Signal:
        """The ground wave over this ground or, with None, the sky wave."""
        if ground is None:
            azimuth, angle = geodesy.great_circles(self.point, latitudes, longitudes)
            distance = angle * skywave.EARTH_RADIUS_KM
            elevation, level = skywave.elevation_deg(distance), skywave.field_dbu(distance)
            radiation = self.pattern.radiation(azimuth, elevation)
        else:
            azimuth, distance = geodesy.geodesics(self.point, latitudes, longitudes)
            paths = groundwave.Paths(*ground.sections(self.point, latitudes, longitudes, distance))
            elevation, level = np.zeros(len(distance)), groundwave.mixed_field_dbu(self.curves_khz, paths, distance)
            radiation = self.pattern.radiation(azimuth)
        return Signal(level + gain_db(radiation), distance, azimuth, elevation, radiation)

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
        reach = np.full(len(azimuths_deg), 1.01 * self.greatest_reach_km(ground, level_dbu))
        sections = ground.sections(self.point, *geodesy.destinations(self.point, azimuths_deg, reach), reach)
        on_curve = level_dbu - gain_db(self.pattern.radiation(azimuths_deg))
        return groundwave.mixed_distance_km(self.curves_khz, groundwave.Paths(*sections), on_curve)

    def contour(self, ground: Ground, level_dbu: float, density: float = 1) -> tuple[Floats, bool]:
        """A ring of longitudes and latitudes, and whether all of it is known. An unknown radius is drawn short."""
        azimuths = np.unique(np.r_[np.arange(0, 360, 0.5 / density), self.pattern.patch_azimuths_deg])
        radii = self.contour_km(ground, level_dbu, azimuths)
        # Where the contour turns sharply, as in a null or at a coast, it gets more points.
        steep = np.abs(np.log(np.roll(radii, -1) / radii)) > 0.02 / density
        gaps = np.diff(azimuths, append=360)
        more = (azimuths[steep, None] + gaps[steep, None] * np.arange(1, 8) / 8).ravel()
        azimuths, radii = np.r_[azimuths, more], np.r_[radii, self.contour_km(ground, level_dbu, more)]
        order = np.argsort(azimuths)
        ring = geodesy.ring(self.point, np.nan_to_num(radii[order], nan=0.01), azimuths[order])
        return ring, not np.isnan(radii).any()
