"""The service distance on each radial."""

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import Degrees, Kilometres, Metres
from compliance.packs.itu_p370.checks.method import FieldModel, Reception, Transmission, borrowed_by, given_or
from compliance.packs.itu_p370.records.models import Radial, ServiceStudy
from compliance.packs.itu_p370.rule_values import Borrowed, Lack, P370Values
from compliance.radio.vhf_curves import NEAREST_KM
from compliance.radio.vhf_field import Sections, VhfPath
from compliance.radio.vhf_terrain import (
    CLEARANCE_KM,
    clearance_angle_deg,
    irregularity_m,
    mean_ground_m,
    partial_irregularity_m,
)


def reception_of(study: ServiceStudy) -> Reception:
    return Reception(*(getattr(study, key) for key in Reception._fields))


class Reach:
    """One radial, and how far the service goes on it."""

    name: str
    """Its azimuth, as it reads in a message."""
    radial: Radial
    """As it was written."""
    effective_height: Metres | None
    """As given, or from the terrain."""
    delta_h: Metres | None
    """As given, or from the terrain."""
    distance: Kilometres | None
    """To where the field first falls under the minimum."""
    is_under_start: bool
    """Whether the field is already under it where the method starts. The distance is then that start, and a bound."""
    lack: Lack | None
    """Why there is no distance."""
    angles: list[Degrees]
    """The clearance angles that were used."""
    site_ground: Metres | None
    """The profile's height at the transmitter, if it starts there."""
    profile_delta_h: Metres | None
    """Δh by the profile, over as much of the stretch as it covers."""
    profile_site_angle: Degrees | None
    """The transmitter's clearance angle by the profile, if the effective height is negative."""
    profile_clearance: Degrees | None
    """The receiver's clearance angle at the service distance, if one is stated and the profile comes near it."""

    def __init__(self, method: FieldModel, study: ServiceStudy, radial: Radial) -> None:
        self.name = f"{radial.azimuth_deg:g}°"
        self.radial = radial
        self.effective_height = radial.effective_height_m
        self.delta_h = radial.delta_h_m
        self.distance = None
        self.is_under_start = False
        self.angles = []
        self.path: VhfPath | None = None
        self.borrowed: list[Borrowed] = []
        self.site_ground = self.profile_delta_h = self.profile_site_angle = self.profile_clearance = None
        self.lack = self._use_terrain(method.rule_values, study.antenna_asl_m) or self._find_distance(method, study)

    def _profile(self) -> Floats:
        """Its distances and its heights."""
        return np.array([(point.distance_km, point.height_m) for point in self.radial.terrain or ()]).T

    def _measure_clearance(self, distance_km: float, receiver_height_m: float) -> None:
        """Past the profile's end the ground is taken to be level."""
        distances_km, heights_m = self._profile()
        if distance_km - CLEARANCE_KM < distances_km[-1]:
            aerial_m = float(np.interp(distance_km, distances_km, heights_m)) + receiver_height_m
            self.profile_clearance = clearance_angle_deg(distances_km, heights_m, distance_km, aerial_m, -1)

    def _use_terrain(self, rule_values: P370Values, antenna_asl_m: float | None) -> Lack | None:
        """Take the effective height, Δh and the site's clearance angle from the terrain, if there is any."""
        if not self.radial.terrain or antenna_asl_m is None:
            return None
        distances_km, heights_m = self._profile()
        if np.any(np.diff(distances_km) <= 0):
            return "unordered-terrain"
        ground_m = mean_ground_m(distances_km, heights_m, rule_values.height_from, rule_values.height_to)
        if ground_m is not None:
            self.effective_height = antenna_asl_m - ground_m
            if self.effective_height < 0:
                self.profile_site_angle = clearance_angle_deg(distances_km, heights_m, 0, antenna_asl_m, 1)
        if distances_km[0] == 0:
            self.site_ground = float(heights_m[0])
        stretch = distances_km, heights_m, rule_values.irregularity_from, rule_values.irregularity_to
        whole_m = irregularity_m(*stretch)
        self.profile_delta_h = partial_irregularity_m(*stretch) if whole_m is None else whole_m
        if self.delta_h is None:
            self.delta_h = whole_m
        return None

    def _find_distance(self, method: FieldModel, study: ServiceStudy) -> Lack | None:
        if self.effective_height is None:
            return "short-terrain"
        radial = self.radial
        transmission = Transmission(
            study.frequency_mhz,
            given_or(radial.erp_kw, study.erp_kw),
            self.effective_height,
            method.rule_values.service_time,
            Sections([(s.zone, s.length_km) for s in radial.sections]) if radial.sections else Sections(),
            self.delta_h,
            radial.clearance_deg,
            self.profile_site_angle if radial.site_clearance_deg is None else radial.site_clearance_deg,
        )
        path = method.path(transmission, reception_of(study))
        if path is None:
            return "no-band"
        self.is_under_start = bool(path.field_dbu(np.array([NEAREST_KM]))[0] < study.minimum_field_dbuv_m)
        distance_or_lack = NEAREST_KM if self.is_under_start else path.reach_km(study.minimum_field_dbuv_m)
        if isinstance(distance_or_lack, str):
            return distance_or_lack
        self.path = path
        self.distance = distance_or_lack
        if radial.terrain and radial.clearance_deg is not None:
            receiver_height_m = given_or(study.receiver_height_m, method.rule_values.default_receiver_height)
            self._measure_clearance(self.distance, receiver_height_m)
        self.borrowed = borrowed_by(path, self.distance)
        self.angles = [angle for angle in (path.clearance_deg, path.site_angle_deg) if angle is not None]
        return None

    def radial_by_profile(self) -> Radial:
        """The radial, with the profile's figures in place of those that are stated."""
        figures = {
            "delta_h_m": self.profile_delta_h,
            "site_clearance_deg": self.profile_site_angle,
            "clearance_deg": self.profile_clearance,
        }
        return self.radial.model_copy(update={key: value for key, value in figures.items() if value is not None})
