"""An interferer's greatest field on the edge of the service area."""

from dataclasses import dataclass
from typing import get_args

import numpy as np

from compliance.extension import Decibels, Degrees, FieldLevel, Kilometres
from compliance.geo import geodesy
from compliance.packs.itu_p370.checks.contour import Contour
from compliance.packs.itu_p370.checks.method import Emission, Method, Reception, borrowed_by, given_or
from compliance.packs.itu_p370.records.models import Interferer, Sea
from compliance.packs.itu_p370.rule_values import Borrowed, Lack
from compliance.radio.vhf_field import Proportions, VhfPath

_MEDIAN_PERCENT = 50


@dataclass(frozen=True)
class Worst:
    """The point of the edge at which the unwanted field is greatest."""

    unwanted_dbuv_m: FieldLevel
    azimuth_deg: Degrees
    """From the wanted station."""
    distance_km: Kilometres
    """From the interferer."""
    roughness_loss_db: Decibels
    latitude: float
    longitude: float


def _path(method: Method, interferer: Interferer, reception: Reception) -> VhfPath | None:
    emission = Emission(
        interferer.frequency_mhz,
        interferer.erp_kw,
        interferer.effective_height_m,
        given_or(interferer.time_percent, method.rule_values.default_time),
        Proportions(interferer.sea or method.rule_values.default_sea, interferer.sea_share or 0),
        interferer.delta_h_m,
    )
    return method.path(emission, reception._replace(locations_percent=_MEDIAN_PERCENT))


class Threat:
    """One interferer, against the radials' ends and the point of the edge that lies toward it."""

    name: str
    interferer: Interferer
    separation: Kilometres | None
    """From that point, outward: negative inside the service area."""
    radials_sea_share: float
    """Of the path from that point, how much the radials' sections put at sea."""
    radials_warm_share: float
    """The same, for warm sea alone."""
    worst: Worst | None
    """Among the points at which the field is known."""
    lack: Lack | None
    """Why it is not known at them all."""
    angles: list[Degrees]
    """The clearance angles that were used."""

    def __init__(self, method: Method, interferer: Interferer, contour: Contour, reception: Reception) -> None:
        self.name, self.interferer = interferer.name, interferer
        self.site = geodesy.Point(interferer.latitude, interferer.longitude)
        self.worst, self.angles = None, []
        self.borrowed: list[Borrowed] = []
        toward_deg, angle = geodesy.great_circles(contour.site, np.array([self.site[0]]), np.array([self.site[1]]))
        edge_km = contour.radii_toward_km(toward_deg)
        self.separation = None if np.isnan(edge_km[0]) else float(angle[0] * geodesy.MEAN_RADIUS_KM - edge_km[0])
        self.radials_sea_share = self.radials_warm_share = 0.0
        if self.separation is not None and self.separation > 0:
            stretch = float(toward_deg[0]), float(edge_km[0]), float(edge_km[0]) + self.separation
            self.radials_sea_share = contour.sea_share(get_args(Sea), *stretch)
            self.radials_warm_share = contour.sea_share(["warm-sea"], *stretch)
        if (path := _path(method, interferer, reception)) is None:
            self.lack = "no-band"
            return
        azimuths_deg, radii_km = np.append(contour.azimuths_deg, toward_deg), np.append(contour.radii_km, edge_km)
        latitudes, longitudes = contour.positions(azimuths_deg, radii_km)
        distances_km = geodesy.great_circles(self.site, latitudes, longitudes)[1] * geodesy.MEAN_RADIUS_KM
        counted = np.flatnonzero(distances_km <= method.rule_values.longest_path)
        fields = path.field_dbu(distances_km[counted])
        unknown_km = distances_km[counted][np.isnan(fields)]
        if len(unknown_km):
            self.lack = path.why_unknown(float(unknown_km[0]))
        else:
            self.lack = "open-contour" if not contour.is_closed else None if len(counted) else "outside-curves"
        if len(unknown_km) < len(counted):
            n = counted[np.nanargmax(fields)]
            loss_db = path.roughness_loss_db(distances_km[n])
            figures = np.nanmax(fields), azimuths_deg[n], distances_km[n], loss_db, latitudes[n], longitudes[n]
            self.worst = Worst(*map(float, figures))
            self.borrowed = borrowed_by(path, self.worst.distance_km)
            self.angles = [] if path.site_angle_deg is None else [path.site_angle_deg]
