"""Wanted and interfering fields at the edges of service areas."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import UNITS, Bounds, Degrees, FieldLevel, Kilometres
from compliance.geo import magnetism
from compliance.geo.angles import wrapped_deg
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course, reached
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.checks.ground import least_to_sea_km
from compliance.packs.geneva_1974.checks.waves import Receivers, WavePaths
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import Request, Service, power_sum_db
from compliance.packs.geneva_1974.rule_values import PathMethod

STEP_DEG = 10
EDGE_DEG = np.arange(0.0, 360, STEP_DEG)
OWN_EDGE_DEG = np.arange(360.0)
NEAREST_KM = 1.0

Field = Annotated[Bounds, UNITS["dBµ"]]
Ratio = Annotated[Bounds, UNITS["dB"]]


def _real(level_db: float) -> float | None:
    return float(level_db) if abs(level_db) < UNKNOWN_DB / 2 else None


def _at_least(low: float, high: float) -> Bounds:
    """The figure shown is the worst case."""
    return Bounds(float(low), float(high), _real(low))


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


class _Reach(NamedTuple):
    exposure: Exposure
    edge_dbu: Floats


def _edge_magnetism(context: GenevaContext, service: Service) -> Floats:
    def compute() -> Floats:
        return np.array(magnetism.dip_and_declination_deg(*reached(service.centre, EDGE_DEG, service.radius)))

    return context.remember("magnetism", (service.centre, service.radius), compute)


def _receivers(context: GenevaContext, services: list[Service], azimuth_deg: Floats, radius_km: Floats) -> Receivers:
    """A row for each service. A point has the magnetic field of the nearest test point on the edge."""
    points = reached(_centres(services), azimuth_deg, radius_km)
    nearest = np.rint(azimuth_deg / STEP_DEG).astype(int) % len(EDGE_DEG)
    edges = np.array([_edge_magnetism(context, service) for service in services])
    dip, declination = (np.take_along_axis(edges[:, n], nearest, axis=1) for n in (0, 1))
    sites = np.array([(*s.request.site, least_to_sea_km(context, s.request)) for s in services]).T[..., None]
    to_sea_km = np.maximum(sites[2] - course(Points(sites[0], sites[1]), points)[1], 0)
    return Receivers(np.asarray(points.latitude), np.asarray(points.longitude), dip, declination, to_sea_km)


def _centres(services: list[Service]) -> Points:
    return Points(*np.array([service.centre for service in services]).T[..., None])


def _methods(context: GenevaContext, source: Request, services: list[Service]) -> list[PathMethod]:
    azimuth_deg, distance_km = course(source.site, _centres(services))
    middles = np.array(reached(source.site, azimuth_deg, distance_km / 2))[..., 0].T.tolist()
    return [
        context.rule_values.path_method(source, service.request, latitude, wrapped_deg(longitude))
        for service, (latitude, longitude) in zip(services, middles, strict=True)
    ]


def _sky_dbu(context: GenevaContext, paths: WavePaths, services: list[Service]) -> Floats:
    """A lost curve is the source's own, or else that of the request whose area is studied."""
    source, form = paths.request, paths.form
    methods = _methods(context, source, services)
    field = paths.sky_dbu(methods, form.g0_db, form.cairo_curve)
    for row, theirs in enumerate(service.request.record for service in services):
        if (theirs.g0_db and not form.g0_db) or (theirs.cairo_curve and not form.cairo_curve):
            alone = WavePaths(
                context.rule_values, source, Receivers(*(a[row : row + 1] for a in paths.to)), wanted=paths.wanted
            )
            curves = form.g0_db or theirs.g0_db, form.cairo_curve or theirs.cairo_curve
            field[:, row] = alone.sky_dbu(methods[row : row + 1], *curves)[:, 0]
    return field


def _signal(source: Request, service: Service, low: float, high: float, km: float, is_assumed: bool) -> Signal:
    latitude_deg = (source.derived.geomagnetic_latitude_deg + service.request.derived.geomagnetic_latitude_deg) / 2
    return Signal(_real(low), _real(high), km, latitude_deg, is_assumed)


def _reaches(context: GenevaContext, source: Request) -> dict[Service, _Reach]:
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
    fields = np.array([ground, power_sum_db([ground, _sky_dbu(context, paths, areas)])])
    worst_dbu = fields.max(axis=3).swapaxes(1, 2).tolist()
    nearest_km, assumed = paths.distance_km[:, -1].tolist(), is_assumed.max(axis=1).tolist()
    found = {}
    for service in services:
        waves, row = int(service.kind != "day"), row_of[id(service.area)]
        low, high = worst_dbu[waves][row]
        signal = _signal(source, service, low, high, nearest_km[row], bool(assumed[row]))
        found[service] = _Reach(Exposure(service, source, signal, low, high), fields[waves, :, row, :-1])
    return found


def neighbours(context: GenevaContext, request: Request) -> list[Request]:
    """The other requests on its channel or the next."""
    return context.remember("neighbours", request, lambda: context.seen_by(request, context.within_offset(request)))


def _reach(context: GenevaContext, source: Request, service: Service) -> _Reach | None:
    return context.remember("reaches", source, lambda: _reaches(context, source)).get(service)


def exposures(context: GenevaContext, request: Request, other: Request) -> list[Exposure]:
    """Each one's field in the other's areas, where their hours overlap."""
    pairs = [(other, service) for service in request.services] + [(request, service) for service in other.services]
    return [reach.exposure for pair in pairs if (reach := _reach(context, *pair))]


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
    reaches = [reach for other in interferers(context, service) if (reach := _reach(context, other, service))]
    if not reaches:
        return np.full(2, floor_dbu)
    ratios_db = np.array([[context.rule_values.counted_ratio(service, reach.exposure.source)] * 2 for reach in reaches])
    ratios_db[
        [context.rule_values.is_ratio_open(service.request, reach.exposure.source) for reach in reaches], 0
    ] = -UNKNOWN_DB
    on_edge = power_sum_db(np.array([reach.edge_dbu for reach in reaches]) + ratios_db[..., None]).max(axis=1)
    singly = (np.array([(reach.exposure.low_dbu, reach.exposure.high_dbu) for reach in reaches]) + ratios_db).max(
        axis=0
    )
    return power_sum_db([np.maximum(on_edge, singly), [floor_dbu] * 2])


def usable_field(context: GenevaContext, service: Service, minimum: FieldLevel | None) -> Field:
    """Eu in dBµ. Without the minimum field it has no upper bound, and the figure is the interference sum."""
    low, high = context.remember("usable", (service, minimum), lambda: _usable_dbu(context, service, minimum)).tolist()
    return Bounds(low, UNKNOWN_DB if minimum is None else high, _real(high))


def least_of(field: Field) -> FieldLevel | None:
    """The lower bound of a field, if it has one."""
    return _real(field.low)


class Own(NamedTuple):
    paths: WavePaths
    ground_dbu: Floats
    sky_dbu: Floats
    is_ground_assumed: bool


def own_fields(context: GenevaContext, service: Service) -> Own:
    """A request's two waves at each degree of the edge of its own area."""

    def compute() -> Own:
        edge = _receivers(context, [service], OWN_EDGE_DEG[None], np.array([[service.radius]]))
        paths = WavePaths(context.rule_values, service.request, edge, wanted=True)
        ground, is_assumed = paths.ground_dbu()
        return Own(paths, ground[:, 0], _sky_dbu(context, paths, [service])[:, 0], bool(is_assumed.any()))

    return context.remember("own", id(service.area), compute, most=4)


def wanted_field(context: GenevaContext, service: Service) -> Field:
    """At the weakest point of the area's edge, in dBµ."""
    own = own_fields(context, service)
    return _at_least(*(own.sky_dbu if service.kind == "sky-wave" else own.ground_dbu).min(axis=1))


def wanted_signal(context: GenevaContext, service: Service) -> Signal:
    """The figures behind `wanted_field`."""
    own, field = own_fields(context, service), wanted_field(context, service)
    is_assumed = own.is_ground_assumed and service.kind != "sky-wave"
    return _signal(service.request, service, field.low, field.high, float(own.paths.distance_km.max()), is_assumed)


def open_inputs(context: GenevaContext, service: Service, with_sky_wave: bool) -> list[str]:
    """The keys for want of which a request's own field is only bracketed."""
    paths = own_fields(context, service).paths
    return paths.open_inputs(_methods(context, service.request, [service])[0] if with_sky_wave else None)


def ground_over_sky(context: GenevaContext, service: Service) -> Ratio:
    """A request's ground wave less its own sky wave, at the worst point of the area's edge, in dB."""
    own = own_fields(context, service)
    return _at_least(*(own.ground_dbu - own.sky_dbu[::-1]).min(axis=1))
