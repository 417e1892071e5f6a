"""The ground wave and the sky wave of one request at many points. A field is a pair of bounds, on the first axis."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB, Depths, gain_db
from compliance.packs.geneva_1974.records.part_models import CurvePoint, Radial, SeaGain
from compliance.packs.geneva_1974.records.request import REFERENCE_V, Request
from compliance.packs.geneva_1974.rule_values import GenevaValues
from compliance.radio import lfmf_skywave as sky
from compliance.radio import millington

OVER_CURVES_DB = 20 * math.log10(REFERENCE_V / 100)
"""From the ground-wave curves, which are for 100 mV/m at 1 km, to the report's 300 V."""


class Receivers(NamedTuple):
    """Test points, with what the sky wave depends on at each."""

    latitude: Floats
    longitude: Floats
    geomagnetic_latitude_deg: Floats
    dip_deg: Floats
    declination_deg: Floats
    least_to_sea_km: Floats


def read_curve(points: Sequence[CurvePoint | SeaGain], distance_km: Floats) -> Floats:
    """Straight lines between the user's points, and NaN outside them."""
    if not points:
        return np.full(np.shape(distance_km), np.nan)
    rows = sorted((p.distance_km, p.gain_db if isinstance(p, SeaGain) else p.field_dbu) for p in points)
    distances_km, values = np.array(rows).T
    return np.interp(distance_km, distances_km, values, left=np.nan, right=np.nan)


def route_of(radial: Radial | None, beyond_ms_m: float) -> millington.Route:
    sections = radial.sections if radial else []
    starts_km = np.cumsum([0.0, *(section.length_km for section in sections)])
    return millington.Route(tuple(starts_km), (*(section.conductivity_ms_m for section in sections), beyond_ms_m))


Gaps = dict[str, NDArray[np.bool_]]
"""For each key that would narrow a field's bounds, the rows of receivers at which it would."""


def _differ(bounds: Floats) -> NDArray[np.bool_]:
    return np.asarray(bounds[0] != bounds[1])


def _by_row(masks: Gaps) -> Gaps:
    return {key: np.asarray(mask.any(axis=-1)) for key, mask in masks.items()}


def nearest_radials(radials: Sequence[Radial], azimuth_deg: Floats, reach_deg: float) -> NDArray[np.intp]:
    """For each azimuth, the position of the radial that describes its ground, or −1."""
    nearest = np.full(azimuth_deg.shape, -1)
    least_deg = np.full(azimuth_deg.shape, np.nextafter(reach_deg, np.inf))
    for index, radial in enumerate(radials):
        apart_deg = np.abs(azimuth_deg - radial.azimuth_deg)
        apart_deg = np.minimum(apart_deg, 360 - apart_deg)
        nearest[apart_deg < least_deg] = index
        least_deg = np.minimum(least_deg, apart_deg)
    return nearest


class WavePaths:
    """From a request to some receivers. Its own signal is `wanted`, and gets no help from the floors of §4.2."""

    def __init__(self, rule_values: GenevaValues, request: Request, to: Receivers, *, wanted: bool) -> None:
        self.rule_values = rule_values
        self.request = request
        self.record = request.record
        self.to = to
        self.wanted = wanted
        self.frequency_khz = self.record.frequency_khz or math.nan
        self.azimuth_deg, self.distance_km = course(request.site, Points(to.latitude, to.longitude))
        self.sky_wave_km = np.minimum(self.distance_km, rule_values.sky_wave_range)
        self._is_in_range = self.distance_km <= rule_values.sky_wave_range
        """Beyond it no ground wave is left either, whatever the ground."""
        self.radials: list[tuple[Radial | None, NDArray[np.bool_]]] = []
        """Each radial, with a mask of the receivers that take its ground. None is for those near no radial."""
        if not self.record.radials:
            self.radials.append((None, np.ones(self.azimuth_deg.shape, bool)))
            return
        nearest = nearest_radials(self.record.radials, self.azimuth_deg, rule_values.radial_reach)
        for index in np.flatnonzero(np.bincount(nearest.ravel() + 1)) - 1:
            self.radials.append((self.record.radials[index] if index >= 0 else None, nearest == index))

    @property
    def _own_conductivity_ms_m(self) -> float | None:
        """Box 12. It describes only the request's own area, so it does not apply to an interfering signal."""
        return self.record.conductivity_ms_m if self.wanted else None

    def radiation_db(self, elevation_deg: Floats | None) -> Floats:
        """V = 10 log P + G, over 300 V."""
        floor_db = self.rule_values.horizontal_floor if elevation_deg is None else self.rule_values.vertical_floor
        depths = Depths(self.rule_values.lobe_edge, UNKNOWN_DB if self.wanted else floor_db)
        return 10 * math.log10(self.record.power_kw) + gain_db(self.record, self.azimuth_deg, elevation_deg, depths)

    @cached_property
    def _ground_radiation_db(self) -> Floats:
        return self.radiation_db(None)

    def ground_gaps(self) -> Gaps:
        return _by_row({"pattern": _differ(self._ground_radiation_db)})

    def route(self, radial: Radial | None) -> millington.Route:
        return route_of(radial, self._own_conductivity_ms_m or self.rule_values.unknown_ground)

    def ground_dbu(self) -> tuple[Floats, Floats]:
        """E = the curve by Millington's method + V; and where that rests on ground that nobody described."""
        field = np.empty(self.distance_km.shape)
        is_assumed = np.zeros(self.distance_km.shape)
        for radial, rows in self.radials:
            route = self.route(radial)
            field[rows] = millington.field_dbu(self.frequency_khz, route, self.distance_km[rows])
            if not self._own_conductivity_ms_m:
                is_assumed[rows] = self.distance_km[rows] > route.starts_km[-1] + 1e-6
        return field + OVER_CURVES_DB + self._ground_radiation_db, is_assumed * self._is_in_range

    def _to_sea_km(self) -> Floats:
        """At the transmitter: the farthest that the sea can be along each path, and the nearest."""
        if not self.record.radials:
            return np.array([np.inf, self.record.coast_km or 0]).reshape(2, *[1] * self.distance_km.ndim)
        bounds = np.empty((2, *self.distance_km.shape))
        for radial, rows in self.radials:
            route = route_of(radial, 0)
            shores = [km for km, sigma in zip(*route, strict=True) if sigma >= self.rule_values.sea_threshold]
            if shores:
                bounds[:, rows] = shores[0]
            else:
                bounds[0][rows] = np.inf
                bounds[1][rows] = max(route.starts_km[-1], self.record.coast_km or 0)
        return bounds

    def _sea_gain_db(self, g0_db: Floats) -> tuple[Floats, Gaps]:
        """Gs for both ends. The receiver may be far inland along the path, so its least is none."""
        if self.frequency_khz > sky.HIGHEST_LF_KHZ:
            g0_db = np.where(self.distance_km > self.rule_values.g0_settles, self.rule_values.greatest_g0, g0_db)
        lacks_g0 = np.isnan(g0_db)
        bounds_db = np.array([np.where(lacks_g0, 0, g0_db), np.where(lacks_g0, self.rule_values.greatest_g0, g0_db)])
        to_sea_km = self._to_sea_km()
        if to_sea_km.min() < sky.sea_gain_reach_km(self.frequency_khz, bounds_db.max()):
            gain = sky.sea_gain_db(self.frequency_khz, bounds_db, to_sea_km)
        else:
            gain = np.zeros_like(bounds_db)
        lacks_shore = _differ(gain) & _differ(to_sea_km)
        gain[1] += sky.sea_gain_db(self.frequency_khz, bounds_db[1], self.to.least_to_sea_km)
        gaps = {
            "g0_db": lacks_g0 & _differ(gain),
            "coast_km" if self.record.coast_km is None else "radials": lacks_shore,
        }
        return gain, gaps

    def _coupling_loss_db(self) -> Floats:
        """Lp for both ends. Each end's is worked out only where it has any."""
        khz, derived, to = self.frequency_khz, self.request.derived, self.to
        loss_db = np.zeros(self.distance_km.shape)
        if sky.has_coupling_loss(khz, derived.dip_deg):
            loss_db += sky.coupling_loss_db(khz, sky.End(0, derived.dip_deg, derived.declination_deg, self.azimuth_deg))
        at = sky.has_coupling_loss(khz, to.dip_deg)
        if at.any():
            back_deg, _ = course(Points(to.latitude[at], to.longitude[at]), self.request.site)
            loss_db[at] += sky.coupling_loss_db(khz, sky.End(0, to.dip_deg[at], to.declination_deg[at], back_deg))
        return loss_db

    def sky_dbu(self, methods: Sequence[str], g0_db: Floats, cairo_dbu: Floats) -> tuple[Floats, Gaps]:
        """F0 by App. B (1) or (13), or by App. E, with one method for each row of receivers.

        The user's two curves come as their values at each receiver, and are NaN where they have none. Past the method's
        range a wanted field is not known, and an interfering one is at most what it is at that range.
        """
        khz = self.frequency_khz
        km = self.sky_wave_km
        k = sky.loss_factor(khz, km, self.request.derived.geomagnetic_latitude_deg, self.to.geomagnetic_latitude_deg)
        stated_b = self.record.solar_factor
        solar_factors = (1, 0) if stated_b is None else (stated_b, stated_b)  # for the least field, and the most
        factors = np.array([k + sky.solar_term(khz, b, self.rule_values.sunspots) for b in solar_factors])
        sea_db, sea_gaps = self._sea_gain_db(g0_db)
        field = np.full((2, *km.shape), np.nan)
        by_row = np.array(methods)[:, None]
        for method in ("region-1", "australia-nz"):
            if method in methods:
                by_method = sky.basic_field_dbu(method, sky.path_km(khz, km), factors) + sea_db
                field = np.where(by_row == method, by_method, field)
        is_by_appendix_b = ~np.isnan(field[0])
        if khz > sky.HIGHEST_LF_KHZ and "asia" in methods:
            field = np.where(by_row == "asia", cairo_dbu, field)
        radiation_db = self.radiation_db(sky.elevation_deg(khz, km))
        field += radiation_db - self._coupling_loss_db()
        is_known = ~np.isnan(field[0])
        has_least = is_known & self._is_in_range
        has_most = has_least if self.wanted else is_known
        gaps = {
            "pattern": _differ(radiation_db),
            "sky_wave_method": by_row == "unknown",
            "cairo_curve": (by_row == "asia") & np.isnan(cairo_dbu),
            "solar_factor": is_by_appendix_b & _differ(factors),
            **{key: is_by_appendix_b & mask for key, mask in sea_gaps.items()},
        }
        bounds = np.array([np.where(has_least, field[0], -UNKNOWN_DB), np.where(has_most, field[1], UNKNOWN_DB)])
        return bounds, _by_row(gaps)
