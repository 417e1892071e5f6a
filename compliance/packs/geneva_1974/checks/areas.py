"""Test points in service areas, and one request's two waves at them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension.geo import Point
from compliance.geo import magnetism
from compliance.geo.angles import wrapped_deg
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course, reached
from compliance.packs.geneva_1974.checks.ground import least_to_sea_km
from compliance.packs.geneva_1974.checks.waves import Gaps, Receivers, WavePaths, read_curve
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import Request, Service
from compliance.packs.geneva_1974.rule_values import PathMethod
from compliance.radio.lfmf_skywave import geomagnetic_latitude_deg

STEP_DEG = 10
EDGE_DEG = np.arange(0.0, 360, STEP_DEG)


class Waves(NamedTuple):
    """Each field is by bound, area and test point."""

    ground_dbu: Floats
    sky_dbu: Floats
    distance_km: Floats
    is_ground_assumed: Floats
    ground_gaps: Gaps
    sky_gaps: Gaps


def _column_of(points: list[Point]) -> Points:
    """A row for each point, to be broadcast against a row of test points."""
    return Points(*np.array(points).T[..., None])


def _edge_magnetism(context: GenevaContext, service: Service) -> Floats:
    def compute() -> Floats:
        return np.array(magnetism.dip_and_declination_deg(*reached(service.centre, EDGE_DEG, service.radius)))

    return context.remember("magnetism", (service.centre, service.radius), compute)


class Areas:
    """The areas of some services, a row for each."""

    def __init__(self, context: GenevaContext, services: Sequence[Service]) -> None:
        self._context = context
        self._requests = [service.request for service in services]
        self.centres = _column_of([service.centre for service in services])
        self.radii_km = np.array([[service.radius] for service in services])
        self._sites = _column_of([request.site for request in self._requests])
        self._magnetism = np.array([_edge_magnetism(context, service) for service in services])
        self._antenna_to_sea_km = np.array([[least_to_sea_km(context, request)] for request in self._requests])
        self._regions = {request.record.region for request in self._requests}
        self._rows_by_curve = {key: self._rows_with_the_same(key) for key in ("g0_db", "cairo_curve")}

    def _rows_with_the_same(self, key: str) -> list[list[int]]:
        rows = defaultdict(list)
        for row, request in enumerate(self._requests):
            if curve := getattr(request.record, key):
                rows[repr(curve)].append(row)
        return list(rows.values())

    def receivers(self, azimuth_deg: Floats, radius_km: Floats) -> Receivers:
        """From each centre. A point has the magnetic field of the nearest test point on the edge."""
        points = reached(self.centres, azimuth_deg, radius_km)
        nearest = np.rint(azimuth_deg / STEP_DEG).astype(int) % len(EDGE_DEG)
        dip = np.take_along_axis(self._magnetism[:, 0], nearest, axis=1)
        declination = np.take_along_axis(self._magnetism[:, 1], nearest, axis=1)
        to_sea_km = np.maximum(self._antenna_to_sea_km - course(self._sites, points)[1], 0)
        return Receivers(*points, geomagnetic_latitude_deg(*points), dip, declination, to_sea_km)

    def _methods(self, source: Request) -> list[PathMethod]:
        """The sky-wave method for the path to each area, which depends on where the path's middle lies."""
        method_of = self._context.rule_values.path_method
        if self._regions == {source.record.region} == {1} and self._context.has_shipped_logic:
            return [method_of(source, self._requests[0], *source.site)] * len(self._requests)
        azimuth_deg, distance_km = course(source.site, self.centres)
        middles = np.array(reached(source.site, azimuth_deg, distance_km / 2))[..., 0].T.tolist()
        return [
            method_of(source, request, latitude, wrapped_deg(longitude))
            for request, (latitude, longitude) in zip(self._requests, middles, strict=True)
        ]

    def _curve(self, source: Request, key: str, distance_km: Floats) -> Floats:
        """The user supplies a curve in the source's record, or else in that of the area's request."""
        own = getattr(source.record, key)
        values = read_curve(own, distance_km)
        for rows in () if own else self._rows_by_curve[key]:
            values[rows] = read_curve(getattr(self._requests[rows[0]].record, key), distance_km[rows])
        return values

    def waves(self, source: Request, receivers: Receivers, *, wanted: bool) -> Waves:
        paths = WavePaths(self._context.rule_values, source, receivers, wanted=wanted)
        km = paths.sky_wave_km
        ground, is_assumed = paths.ground_dbu()
        curves = self._curve(source, "g0_db", km), self._curve(source, "cairo_curve", km)
        sky, sky_gaps = paths.sky_dbu(self._methods(source), *curves)
        return Waves(ground, sky, paths.distance_km, is_assumed, paths.ground_gaps(), sky_gaps)


def open_keys(row: int, *gaps: Gaps) -> list[str]:
    """The keys that would narrow the bounds in one area."""
    return list(dict.fromkeys(key for some in gaps for key, rows in some.items() if rows[row]))
