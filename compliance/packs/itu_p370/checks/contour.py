"""The edge of the service area, on a sphere."""

from collections.abc import Collection, Sequence

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import geodesy
from compliance.packs.itu_p370.checks.service import Reach
from compliance.packs.itu_p370.records.models import Radial, Sea


def _sea_km(radial: Radial, seas: Collection[Sea], from_km: float, to_km: float) -> float:
    """How much of a radial, between two distances, lies over those seas."""
    total_km = 0.0
    start_km = 0.0
    for section in radial.sections or ():
        if section.zone in seas:
            total_km += max(0, min(to_km, start_km + section.length_km) - max(from_km, start_km))
        start_km += section.length_km
    return total_km


class Contour:
    def __init__(self, site: geodesy.Point, reaches: Sequence[Reach]) -> None:
        ordered = sorted(reaches, key=lambda reach: reach.radial.azimuth_deg)
        self.site = site
        self._radials = [reach.radial for reach in ordered]
        self.azimuths_deg = np.array([reach.radial.azimuth_deg for reach in ordered])
        self.radii_km = np.array([np.nan if reach.distance is None else reach.distance for reach in ordered])

    @property
    def is_closed(self) -> bool:
        return not np.isnan(self.radii_km).any()

    def radii_toward_km(self, azimuths_deg: Floats) -> Floats:
        """Linear in azimuth between two radials. NaN beside one that has no distance."""
        return np.asarray(np.interp(azimuths_deg, self.azimuths_deg, self.radii_km, period=360))

    def sea_share(self, seas: Collection[Sea], azimuth_deg: float, from_km: float, to_km: float) -> float:
        """How much of a stretch the sections put at sea, linear in azimuth between two radials."""
        after = int(np.searchsorted(self.azimuths_deg, azimuth_deg)) % len(self._radials)
        beside = [after - 1, after]
        lengths_km = [_sea_km(self._radials[n], seas, from_km, to_km) for n in beside]
        return float(np.interp(azimuth_deg, self.azimuths_deg[beside], lengths_km, period=360)) / (to_km - from_km)

    def positions(self, azimuths_deg: Floats, radii_km: Floats) -> geodesy.Points:
        return geodesy.along_great_circles(self.site, azimuths_deg, radii_km / geodesy.MEAN_RADIUS_KM)
