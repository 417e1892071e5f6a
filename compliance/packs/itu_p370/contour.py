"""The edge of the service area, on a sphere."""

from collections.abc import Sequence

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import geodesy
from compliance.packs.itu_p370.service import Reach


class Contour:
    def __init__(self, site: geodesy.Point, reaches: Sequence[Reach]) -> None:
        ordered = sorted(reaches, key=lambda reach: reach.radial.azimuth_deg)
        self.site = site
        self.azimuths_deg = np.array([reach.radial.azimuth_deg for reach in ordered])
        self.radii_km = np.array([np.nan if reach.distance is None else reach.distance for reach in ordered])

    @property
    def is_closed(self) -> bool:
        return not np.isnan(self.radii_km).any()

    def radii_toward_km(self, azimuths_deg: Floats) -> Floats:
        """Linear in azimuth between two radials. NaN beside one that has no distance."""
        return np.asarray(np.interp(azimuths_deg, self.azimuths_deg, self.radii_km, period=360))

    def positions(self, azimuths_deg: Floats, radii_km: Floats) -> tuple[Floats, Floats]:
        """Latitudes and longitudes."""
        return geodesy.along_great_circles(self.site, azimuths_deg, radii_km / geodesy.MEAN_RADIUS_KM)
