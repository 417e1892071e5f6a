"""The ground wave and the sky wave of one request at many points. A field is a pair of bounds, on the first axis."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension.geo import angle_between_deg
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB, Depths, gain_db
from compliance.packs.geneva_1974.records.part_models import CurvePoint, Radial, SeaGain
from compliance.packs.geneva_1974.records.request import REFERENCE_V, Request
from compliance.packs.geneva_1974.rule_values import GenevaValues
from compliance.radio import lfmf_skywave as sky
from compliance.radio import millington

OVER_CURVES_DB = 20 * math.log10(REFERENCE_V / 100)


class Receivers(NamedTuple):
    latitude: Floats
    longitude: Floats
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


def _differ(bounds: Floats) -> bool:
    return bool((bounds[0] != bounds[1]).any())


class WavePaths:
    """From a request to some receivers. Its own signal is `wanted`, and gets no help from the floors of §4.2."""

    def __init__(self, terms: GenevaValues, request: Request, to: Receivers, *, wanted: bool) -> None:
        self.terms, self.request, self.form, self.to, self.wanted = terms, request, request.record, to, wanted
        self.frequency_khz = self.form.frequency_khz or math.nan
        self.azimuth_deg, self.distance_km = course(request.site, Points(to.latitude, to.longitude))
        self.radials: list[tuple[Radial | None, NDArray[np.bool_]]] = []
        nearest = np.full(self.azimuth_deg.shape, -1)
        if self.form.radials:
            azimuths = np.array([radial.azimuth_deg for radial in self.form.radials])
            apart = angle_between_deg(self.azimuth_deg[..., None], azimuths)
            nearest = np.where(apart.min(axis=-1) <= terms.radial_reach, apart.argmin(axis=-1), -1)
        for index in np.unique(nearest):
            self.radials.append((self.form.radials[index] if index >= 0 else None, nearest == index))

    def radiation_db(self, elevation_deg: Floats | None) -> Floats:
        """V = 10 log P + G, over 300 V."""
        floor_db = self.terms.horizontal_floor if elevation_deg is None else self.terms.vertical_floor
        depths = Depths(self.terms.lobe_edge, UNKNOWN_DB if self.wanted else floor_db)
        return 10 * math.log10(self.form.power_kw) + gain_db(self.form, self.azimuth_deg, elevation_deg, depths)

    def route(self, radial: Radial | None) -> millington.Route:
        """Box 12 describes only the request's own area."""
        return route_of(radial, (self.wanted and self.form.conductivity_ms_m) or self.terms.unknown_ground)

    def ground_dbu(self) -> tuple[Floats, Floats]:
        """E = the curve by Millington's method + V; and where that rests on ground that nobody described."""
        field, is_assumed = np.empty(self.distance_km.shape), np.zeros(self.distance_km.shape)
        for radial, rows in self.radials:
            route = self.route(radial)
            field[rows] = millington.field_dbu(self.frequency_khz, route, self.distance_km[rows])
            if not (self.wanted and self.form.conductivity_ms_m):
                is_assumed[rows] = self.distance_km[rows] > route.starts_km[-1] + 1e-6
        return field + OVER_CURVES_DB + self.radiation_db(None), is_assumed

    def _to_sea_km(self) -> Floats:
        """At the transmitter: the farthest that the sea can be along each path, and the nearest."""
        bounds = np.empty((2, *self.distance_km.shape))
        for radial, rows in self.radials:
            route = route_of(radial, 0)
            shores = [km for km, sigma in zip(*route, strict=True) if sigma >= self.terms.sea_threshold]
            unseen_km = max(route.starts_km[-1], self.form.coast_km or 0)
            bounds[0][rows], bounds[1][rows] = shores[:1] * 2 or (np.inf, unseen_km)
        return bounds

    def _sea_gain_db(self, g0: Sequence[SeaGain]) -> Floats:
        """Gs for both ends. The receiver may be far inland along the path, so its least is none."""
        g0_db = read_curve(g0, self.distance_km)
        if self.frequency_khz > sky.HIGHEST_LF_KHZ:
            g0_db = np.where(self.distance_km > self.terms.g0_settles, self.terms.greatest_g0, g0_db)
        bounds_db = np.array([np.nan_to_num(g0_db), np.nan_to_num(g0_db, nan=self.terms.greatest_g0)])
        gain = sky.sea_gain_db(self.frequency_khz, bounds_db, self._to_sea_km())
        gain[1] += sky.sea_gain_db(self.frequency_khz, bounds_db[1], self.to.least_to_sea_km)
        return gain

    def open_inputs(self, method: str | None) -> list[str]:
        """The keys that would narrow the ground wave's bounds and, given a method, the sky wave's."""
        form, km = self.form, self.distance_km
        elevations = [None, sky.elevation_deg(self.frequency_khz, km)] if method else [None]
        is_open = {"pattern": any(_differ(self.radiation_db(elevation)) for elevation in elevations)}
        if method == "asia":
            is_open["cairo_curve"] = bool(np.isnan(read_curve(form.cairo_curve, km)).any())
        elif method:
            is_open["solar_factor"] = form.solar_factor is None and self.terms.sunspots > 0
            if _differ(self._sea_gain_db(form.g0_db)):
                is_open["g0_db"] = bool(np.isnan(read_curve(form.g0_db, km)).any())
                is_open["coast_km"] = form.coast_km is None
                is_open["radials"] = _differ(
                    sky.sea_gain_db(self.frequency_khz, self.terms.greatest_g0, self._to_sea_km())
                )
        return [key for key, holds in is_open.items() if holds]

    def sky_dbu(self, methods: Sequence[str], g0: Sequence[SeaGain], cairo: Sequence[CurvePoint]) -> Floats:
        """F0 by App. B (1) or (13), or by App. E, with one method for each row of receivers."""
        khz, km, to, here = self.frequency_khz, self.distance_km, self.to, self.request.derived
        near = sky.End(here.geomagnetic_latitude_deg, here.dip_deg, here.declination_deg, self.azimuth_deg)
        back_deg, _ = course(Points(to.latitude, to.longitude), self.request.site)
        far = sky.End(sky.geomagnetic_latitude_deg(to.latitude, to.longitude), to.dip_deg, to.declination_deg, back_deg)
        k = sky.loss_factor(khz, km, near.geomagnetic_latitude_deg, far.geomagnetic_latitude_deg)
        stated = self.form.solar_factor
        factors = np.array(
            [k + sky.solar_term(khz, b if stated is None else stated, self.terms.sunspots) for b in (1, 0)]
        )
        field, sea_db = np.full((2, *km.shape), np.nan), self._sea_gain_db(g0)
        by_row = np.array(methods)
        for method in ("region-1", "australia-nz"):
            if (rows := by_row == method).any():
                field[:, rows] = (sky.basic_field_dbu(method, sky.path_km(khz, km), factors) + sea_db)[:, rows]
        if khz > sky.HIGHEST_LF_KHZ and (rows := by_row == "asia").any():
            field[:, rows] = read_curve(cairo, km[rows])
        field += self.radiation_db(sky.elevation_deg(khz, km))
        field -= sky.coupling_loss_db(khz, near) + sky.coupling_loss_db(khz, far)
        is_known = ~np.isnan(field[0]) & (km <= self.terms.sky_wave_range)
        return np.array([np.where(is_known, field[0], -UNKNOWN_DB), np.where(is_known, field[1], UNKNOWN_DB)])
