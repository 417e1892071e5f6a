"""Wanted and interfering fields at the edges of service areas."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import UNITS, Bounds, Degrees, FieldLevel, Kilometres
from compliance.extension.geo import Point
from compliance.geo import magnetism
from compliance.geo.angles import wrapped_deg
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course, reached
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.checks.ground import least_to_sea_km
from compliance.packs.geneva_1974.checks.waves import Receivers, WavePaths
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import Request, Service
from compliance.packs.geneva_1974.rule_values import PathMethod
from compliance.radio.levels import power_sum_db

STEP_DEG = 10
EDGE_DEG = np.arange(0.0, 360, STEP_DEG)
OWN_EDGE_DEG = np.arange(360.0)
NEAREST_KM = 1.0

Field = Annotated[Bounds, UNITS["dBµ"]]
Ratio = Annotated[Bounds, UNITS["dB"]]


def _if_bounded(level_db: float) -> float | None:
    return float(level_db) if abs(level_db) < UNKNOWN_DB / 2 else None


def _at_least(low: float, high: float) -> Bounds:
    """The figure shown is the worst case."""
    return Bounds(float(low), float(high), _if_bounded(low))


@dataclass(frozen=True, slots=True)
class Signal:
    """What a field study found, at its worst test point."""

    least_dbu: FieldLevel | None
    most_dbu: FieldLevel | None
    distance_km: Kilometres
    geomagnetic_latitude_deg: Degrees
    is_ground_assumed: bool


@dataclass(frozen=True, slots=True)
class Exposure:
    """One request's field in another's service area, at hours that they share."""

    service: Service
    source: Request
    signal: Signal
    low_dbu: float
    high_dbu: float


class _Interference(NamedTuple):
    exposure: Exposure
    edge_dbu: Floats
    """The two bounds on the field at each test point of the area's edge."""


def _edge_magnetism(context: GenevaContext, service: Service) -> Floats:
    def compute() -> Floats:
        return np.array(magnetism.dip_and_declination_deg(*reached(service.centre, EDGE_DEG, service.radius)))

    return context.remember("magnetism", (service.centre, service.radius), compute)


def _receivers(context: GenevaContext, services: list[Service], azimuth_deg: Floats, radius_km: Floats) -> Receivers:
    """A row for each service. A point has the magnetic field of the nearest test point on the edge."""
    points = reached(_centres(services), azimuth_deg, radius_km)
    nearest = np.rint(azimuth_deg / STEP_DEG).astype(int) % len(EDGE_DEG)
    edges = np.array([_edge_magnetism(context, service) for service in services])
    dip = np.take_along_axis(edges[:, 0], nearest, axis=1)
    declination = np.take_along_axis(edges[:, 1], nearest, axis=1)
    requests = [service.request for service in services]
    antenna_to_sea_km = np.array([[least_to_sea_km(context, request)] for request in requests])
    _, from_antenna_km = course(_column_of([request.site for request in requests]), points)
    to_sea_km = np.maximum(antenna_to_sea_km - from_antenna_km, 0)
    return Receivers(points.latitude, points.longitude, dip, declination, to_sea_km)


def _column_of(points: list[Point]) -> Points:
    """A row for each point, to be broadcast against a row of test points."""
    return Points(*np.array(points).T[..., None])


def _centres(services: list[Service]) -> Points:
    return _column_of([service.centre for service in services])


def _methods(context: GenevaContext, source: Request, services: list[Service]) -> list[PathMethod]:
    """The sky-wave method for the path to each area, which depends on where the path's middle lies."""
    azimuth_deg, distance_km = course(source.site, _centres(services))
    middles = np.array(reached(source.site, azimuth_deg, distance_km / 2))[..., 0].T.tolist()
    return [
        context.rule_values.path_method(source, service.request, latitude, wrapped_deg(longitude))
        for service, (latitude, longitude) in zip(services, middles, strict=True)
    ]


def _sky_dbu(context: GenevaContext, paths: WavePaths, services: list[Service]) -> Floats:
    """The user supplies the G0 and Cairo curves: in the source's record, or else in that of the area's request."""
    record = paths.record
    methods = _methods(context, paths.request, services)
    field = paths.sky_dbu(methods, record.g0_db, record.cairo_curve)
    for row, service in enumerate(services):
        theirs = service.request.record
        if (theirs.g0_db and not record.g0_db) or (theirs.cairo_curve and not record.cairo_curve):
            receivers = Receivers(*(values[row : row + 1] for values in paths.to))
            to_this_area = WavePaths(context.rule_values, paths.request, receivers, wanted=paths.wanted)
            g0 = record.g0_db or theirs.g0_db
            cairo = record.cairo_curve or theirs.cairo_curve
            field[:, row] = to_this_area.sky_dbu([methods[row]], g0, cairo)[:, 0]
    return field


def _signal(source: Request, service: Service, low: float, high: float, km: float, is_assumed: bool) -> Signal:
    latitude_deg = (source.derived.geomagnetic_latitude_deg + service.request.derived.geomagnetic_latitude_deg) / 2
    return Signal(_if_bounded(low), _if_bounded(high), km, latitude_deg, is_assumed)


def _interference_from(context: GenevaContext, source: Request) -> dict[Service, _Interference]:
    """One source's field in all the areas near its frequency: round each edge, and at each area's nearest point."""
    others = (other for other in context.within_offset(source) if other is not source)
    services = [service for other in others for service in other.services if service.hours & source.hours]
    if not services:
        return {}
    areas = list({id(service.area): service for service in services}.values())  # day and night share their points
    row_of = {id(service.area): row for row, service in enumerate(areas)}
    toward_deg, apart_km = course(_centres(areas), source.site)
    radii_km = np.array([[service.radius] for service in areas])
    azimuth_deg = np.hstack([np.tile(EDGE_DEG, (len(areas), 1)), toward_deg])
    radius_km = np.hstack([np.tile(radii_km, len(EDGE_DEG)), np.minimum(radii_km, np.abs(apart_km - NEAREST_KM))])
    paths = WavePaths(context.rule_values, source, _receivers(context, areas, azimuth_deg, radius_km), wanted=False)
    ground, is_assumed = paths.ground_dbu()
    with_sky = power_sum_db([ground, _sky_dbu(context, paths, areas)])
    fields = np.array([ground, with_sky])  # by waves, bound, area and test point
    worst_dbu = fields.max(axis=3).swapaxes(1, 2).tolist()
    nearest_km = paths.distance_km[:, -1].tolist()
    assumed = is_assumed.max(axis=1).tolist()
    found = {}
    for service in services:
        waves = 0 if service.kind == "day" else 1
        row = row_of[id(service.area)]
        low, high = worst_dbu[waves][row]
        signal = _signal(source, service, low, high, nearest_km[row], bool(assumed[row]))
        found[service] = _Interference(Exposure(service, source, signal, low, high), fields[waves, :, row, :-1])
    return found


def neighbours(context: GenevaContext, request: Request) -> list[Request]:
    """The other requests on its channel or the next."""
    return context.remember("neighbours", request, lambda: context.seen_by(request, context.within_offset(request)))


def _interference_in(context: GenevaContext, source: Request, service: Service) -> _Interference | None:
    return context.remember("interference", source, lambda: _interference_from(context, source)).get(service)


def exposures(context: GenevaContext, request: Request, other: Request) -> list[Exposure]:
    """Each one's field in the other's areas, where their hours overlap."""
    found = [_interference_in(context, other, service) for service in request.services]
    found += [_interference_in(context, request, service) for service in other.services]
    return [interference.exposure for interference in found if interference]


def interferers(context: GenevaContext, service: Service) -> list[Request]:
    """The neighbours that are on the air at some of its hours."""
    others = neighbours(context, service.request)
    return context.remember("interferers", service, lambda: [other for other in others if other.hours & service.hours])


def nominal_of(context: GenevaContext, service: Service) -> FieldLevel:
    """The rules' own `nominal_field`, worked out once for all of a service's interferers."""
    return context.remember("nominal", service, lambda: context.rule_values.nominal_field(service))


def protection(exposure: Exposure, wanted: FieldLevel) -> Ratio:
    """Wanted less interfering field."""
    return _at_least(wanted - exposure.high_dbu, wanted - exposure.low_dbu)


def achieved_ratio(exposure: Exposure, wanted: FieldLevel, may_need_less: bool) -> Ratio:
    """As `protection`; but if a lower ratio may be enough, a shortfall proves nothing."""
    ratio = protection(exposure, wanted)
    return Bounds(ratio.low, UNKNOWN_DB, ratio.shown) if may_need_less else ratio


def _usable_dbu(context: GenevaContext, service: Service, minimum_dbu: float | None) -> Floats:
    """Eu = 10 log(10^(Emin/10) + Σ 10^((Eᵢ + aᵢ)/10)) at the worst test point; without Emin, the sum alone."""
    floor_dbu = -UNKNOWN_DB if minimum_dbu is None else minimum_dbu
    edges_dbu, worst_dbu, ratios_db = [], [], []
    for source in interferers(context, service):
        interference = _interference_in(context, source, service)
        if interference is None:
            continue
        edges_dbu.append(interference.edge_dbu)
        worst_dbu.append((interference.exposure.low_dbu, interference.exposure.high_dbu))
        ratio_db = context.rule_values.counted_ratio(service, source)
        is_open = context.rule_values.is_ratio_open(service.request, source)
        ratios_db.append((-UNKNOWN_DB if is_open else ratio_db, ratio_db))
    if not ratios_db:
        return np.full(2, floor_dbu)
    ratios = np.array(ratios_db)
    all_on_edge = power_sum_db(np.array(edges_dbu) + ratios[..., None]).max(axis=1)
    strongest_alone = (np.array(worst_dbu) + ratios).max(axis=0)
    return power_sum_db([np.maximum(all_on_edge, strongest_alone), [floor_dbu] * 2])


def usable_field(context: GenevaContext, service: Service, minimum: FieldLevel | None) -> Field:
    """Eu in dBµ. Without the minimum field it has no upper bound, and the figure is the interference sum."""
    low, high = context.remember("usable", (service, minimum), lambda: _usable_dbu(context, service, minimum)).tolist()
    return Bounds(low, UNKNOWN_DB if minimum is None else high, _if_bounded(high))


def least_of(field: Field) -> FieldLevel | None:
    """The lower bound of a field, if it has one."""
    return _if_bounded(field.low)


class _OwnFields(NamedTuple):
    paths: WavePaths
    ground_dbu: Floats
    sky_dbu: Floats
    is_ground_assumed: bool


def _own_fields(context: GenevaContext, service: Service) -> _OwnFields:
    """A request's two waves at each degree of the edge of its own area."""

    def compute() -> _OwnFields:
        edge = _receivers(context, [service], OWN_EDGE_DEG[None], np.array([[service.radius]]))
        paths = WavePaths(context.rule_values, service.request, edge, wanted=True)
        ground, is_assumed = paths.ground_dbu()
        return _OwnFields(paths, ground[:, 0], _sky_dbu(context, paths, [service])[:, 0], bool(is_assumed.any()))

    return context.remember("own", id(service.area), compute, most=4)


def wanted_field(context: GenevaContext, service: Service) -> Field:
    """At the weakest point of the area's edge, in dBµ."""
    own = _own_fields(context, service)
    field_dbu = own.sky_dbu if service.kind == "sky-wave" else own.ground_dbu
    return _at_least(*field_dbu.min(axis=1))


def wanted_signal(context: GenevaContext, service: Service) -> Signal:
    """The figures behind `wanted_field`."""
    own = _own_fields(context, service)
    field = wanted_field(context, service)
    is_assumed = own.is_ground_assumed and service.kind != "sky-wave"
    return _signal(service.request, service, field.low, field.high, float(own.paths.distance_km.max()), is_assumed)


def open_inputs(context: GenevaContext, service: Service, with_sky_wave: bool) -> list[str]:
    """The keys for want of which a request's own field is only bracketed."""
    paths = _own_fields(context, service).paths
    return paths.open_inputs(_methods(context, service.request, [service])[0] if with_sky_wave else None)


def ground_over_sky(context: GenevaContext, service: Service) -> Ratio:
    """A request's ground wave less its own sky wave, at the worst point of the area's edge, in dB."""
    own = _own_fields(context, service)
    return _at_least(*(own.ground_dbu - own.sky_dbu[::-1]).min(axis=1))


FUNCTIONS = (
    achieved_ratio,
    exposures,
    ground_over_sky,
    interferers,
    least_of,
    neighbours,
    nominal_of,
    open_inputs,
    protection,
    usable_field,
    wanted_field,
    wanted_signal,
)
