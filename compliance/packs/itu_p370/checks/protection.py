"""An interferer's greatest field on the edge of the service area."""

from dataclasses import dataclass
from typing import get_args

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import Decibels, Degrees, FieldLevel, Kilometres
from compliance.extension.geo import angle_between_deg
from compliance.geo import geodesy
from compliance.packs.itu_p370.checks.contour import Contour
from compliance.packs.itu_p370.checks.method import FieldModel, Reception, Transmission, borrowed_by, given_or
from compliance.packs.itu_p370.records.models import Interferer, Sea
from compliance.packs.itu_p370.rule_values import Borrowed, Lack
from compliance.radio.vhf_field import Proportions, VhfPath

_MEDIAN_PERCENT = 50


@dataclass(frozen=True)
class Worst:
    """A test point on the edge of the service area. The rules see only the worst."""

    unwanted_dbuv_m: FieldLevel
    """The interferer's field there."""
    azimuth_deg: Degrees
    """From the wanted station."""
    distance_km: Kilometres
    """From the interferer."""
    roughness_loss_db: Decibels
    latitude: float
    longitude: float


def _courses(origin: geodesy.Point, latitudes: Floats, longitudes: Floats) -> tuple[Floats, Floats]:
    """Azimuths in degrees and distances in km, on the sphere."""
    azimuths_deg, angles = geodesy.great_circles(origin, latitudes, longitudes)
    return azimuths_deg, angles * geodesy.MEAN_RADIUS_KM


def _path(method: FieldModel, interferer: Interferer, reception: Reception) -> VhfPath | None:
    transmission = Transmission(
        interferer.frequency_mhz,
        interferer.erp_kw,
        interferer.effective_height_m,
        given_or(interferer.time_percent, method.rule_values.default_time),
        Proportions(interferer.sea or method.rule_values.default_sea, interferer.sea_share or 0),
        interferer.delta_h_m,
    )
    return method.path(transmission, reception._replace(locations_percent=_MEDIAN_PERCENT))


class Threat:
    """One interferer, against the radials' ends and the point of the edge that lies toward it."""

    name: str
    """The interferer's."""
    interferer: Interferer
    """As it was written."""
    separation: Kilometres | None
    """From that point of the edge to the interferer: negative inside the service area."""
    radials_sea_share: float
    """Of the path from that point, how much the radials' sections put at sea."""
    radials_warm_share: float
    """The same, for warm sea alone."""
    worst: Worst | None
    """Among the points at which the field is known."""
    lack: Lack | None
    """Why the field is not known at every test point."""
    angles: list[Degrees]
    """The clearance angles that were used."""

    def __init__(self, method: FieldModel, interferer: Interferer, contour: Contour, reception: Reception) -> None:
        self.name = interferer.name
        self.interferer = interferer
        self.site = geodesy.Point(interferer.latitude, interferer.longitude)
        self.separation = None
        self.radials_sea_share = 0.0
        self.radials_warm_share = 0.0
        self.worst = None
        self.lack = None
        self.angles = []
        self.borrowed: list[Borrowed] = []
        self.wanted_site = contour.site
        self.points: list[Worst] = []
        """Every test point at which the field is known."""

        toward_deg, apart_km = _courses(contour.site, np.array([self.site.latitude]), np.array([self.site.longitude]))
        edge_km = contour.radii_toward_km(toward_deg)
        if not np.isnan(edge_km[0]):
            self._measure_separation(contour, float(toward_deg[0]), float(edge_km[0]), float(apart_km[0]))
        path = _path(method, interferer, reception)
        if path is None:
            self.lack = "no-band"
        else:
            azimuths_deg = np.append(contour.azimuths_deg, toward_deg)
            points = contour.positions(azimuths_deg, np.append(contour.radii_km, edge_km))
            self._find_worst(path, contour, azimuths_deg, points, method.rule_values.longest_path)

    def _measure_separation(self, contour: Contour, toward_deg: float, edge_km: float, apart_km: float) -> None:
        self.separation = apart_km - edge_km
        if self.separation > 0:
            end_km = edge_km + self.separation
            self.radials_sea_share = contour.sea_share(get_args(Sea), toward_deg, edge_km, end_km)
            self.radials_warm_share = contour.sea_share(["warm-sea"], toward_deg, edge_km, end_km)

    def _find_worst(
        self, path: VhfPath, contour: Contour, azimuths_deg: Floats, points: geodesy.Points, longest_km: float
    ) -> None:
        """Among the test points that are no farther from the interferer than the longest path."""
        _, distances_km = _courses(self.site, points.latitude, points.longitude)
        counted = np.flatnonzero(distances_km <= longest_km)
        fields = path.field_dbu(distances_km[counted])
        unknown_km = distances_km[counted][np.isnan(fields)]
        if len(unknown_km):
            self.lack = path.why_unknown(float(unknown_km[0]))
        elif not contour.is_closed:
            self.lack = "open-contour"
        elif not len(counted):
            self.lack = "outside-curves"
        losses_db = path.roughness_loss_db(distances_km[counted])
        table = np.column_stack(
            [fields, azimuths_deg[counted], distances_km[counted], losses_db, np.array(points).T[counted]]
        )
        self.points = [Worst(*row) for row in table[~np.isnan(fields)].tolist()]
        if not self.points:
            return
        self.worst = max(self.points, key=lambda point: point.unwanted_dbuv_m)
        self.borrowed = borrowed_by(path, self.worst.distance_km)
        if path.site_angle_deg is not None:
            self.angles = [path.site_angle_deg]


def _credits_db(threat: Threat, points: list[Worst], least_deg: float) -> Floats:
    """An aerial that points at the wanted station discriminates only against what lies well off that bearing."""
    at = geodesy.Points(np.array([p.latitude for p in points]), np.array([p.longitude for p in points]))
    wanted_deg, unwanted_deg = (geodesy.great_circles(at, *site)[0] for site in (threat.wanted_site, threat.site))
    return np.where(
        angle_between_deg(wanted_deg, unwanted_deg) >= least_deg, threat.interferer.discrimination_db or 0, 0.0
    )


def discrimination_at(threat: Threat, point: Worst, apart: Degrees) -> Decibels:
    """The stated discrimination if, from a point, the two stations' bearings are so far apart; otherwise none."""
    return float(_credits_db(threat, [point], apart)[0]) if threat.interferer.discrimination_db else 0.0


def least_protected(threat: Threat, apart: Degrees) -> Worst | None:
    """The test point at which the unwanted field, less `discrimination_at`, is greatest."""
    if not (threat.points and threat.interferer.discrimination_db):
        return threat.worst
    fields_dbu = np.array([point.unwanted_dbuv_m for point in threat.points])
    return threat.points[int(np.argmax(fields_dbu - _credits_db(threat, threat.points, apart)))]


FUNCTIONS = (discrimination_at, least_protected)
