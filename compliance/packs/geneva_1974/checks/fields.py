"""A request's own field in its service areas."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import UNITS, Bounds, Decibels, Degrees, FieldLevel, Kilometres
from compliance.geo.sphere import course, reached
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.checks.areas import Areas, Waves, open_keys
from compliance.packs.geneva_1974.checks.waves import route_of
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import Request, Service

OWN_EDGE_DEG = np.arange(360.0)
_INNER_STEP_DEG = 10
_INNER_RINGS = 32
_MOST_SECTION_RINGS = 200
_NEAREST_KM = 0.1

Field = Annotated[Bounds, UNITS["dBµ"]]
Ratio = Annotated[Bounds, UNITS["dB"]]


def if_bounded(level_db: float) -> float | None:
    return float(level_db) if abs(level_db) < UNKNOWN_DB / 2 else None


def at_least(low: float, high: float) -> Bounds:
    """The figure shown is the worst case."""
    return Bounds(float(low), float(high), if_bounded(low))


@dataclass(frozen=True, slots=True)
class Signal:
    """What a field study found, at its worst test point."""

    least_dbu: FieldLevel | None
    """The lower bound on the field, if it has one."""
    most_dbu: FieldLevel | None
    """The upper bound, if it has one."""
    distance_km: Kilometres
    """From the transmitter to that point."""
    geomagnetic_latitude_deg: Degrees
    """The mean of those of the path's two stations."""
    is_ground_assumed: bool
    """Whether a path runs over ground that the record does not describe."""


def signal_of(source: Request, service: Service, low: float, high: float, km: float, is_assumed: bool) -> Signal:
    latitude_deg = (source.derived.geomagnetic_latitude_deg + service.request.derived.geomagnetic_latitude_deg) / 2
    return Signal(if_bounded(low), if_bounded(high), km, latitude_deg, is_assumed)


def least_of(field: Field) -> FieldLevel | None:
    """The lower bound of a field, if it has one."""
    return if_bounded(field.low)


def _own_waves(context: GenevaContext, service: Service, azimuth_deg: Floats, radius_km: Floats) -> Waves:
    areas = Areas(context, [service])
    return areas.waves(service.request, areas.receivers(azimuth_deg[None], radius_km[None]), wanted=True)


def _on_edge(context: GenevaContext, service: Service) -> Waves:
    """A request's two waves at each degree of the edge of its own area."""
    radius_km = np.array([service.radius])
    return context.remember("own", id(service.area), lambda: _own_waves(context, service, OWN_EDGE_DEG, radius_km), 4)


def _inner_points(service: Service) -> tuple[Floats, Floats]:
    """By azimuth and distance from the centre. They lie on rings about the antenna, and where the ground changes."""
    request, record = service.request, service.request.record
    toward_deg, apart_km = course(request.site, service.centre)
    near_km, far_km = max(float(apart_km) - service.radius, _NEAREST_KM), float(apart_km) + service.radius
    changes_km = np.unique([km for radial in record.radials for km in route_of(radial, 0).starts_km])
    changes_km = changes_km[(near_km < changes_km) & (changes_km < far_km)]
    rings_km = [np.linspace(near_km, far_km, _INNER_RINGS), changes_km[:: len(changes_km) // _MOST_SECTION_RINGS + 1]]
    if service.kind == "sky-wave":  # its gap, between the two waves, may be near the antenna of a very large area
        rings_km.append(np.geomspace(max(near_km, far_km / 100), far_km, _INNER_RINGS))
    azimuths_deg = [float(toward_deg), *range(0, 360, _INNER_STEP_DEG), *(r.azimuth_deg for r in record.radials)]
    azimuths_deg += [point.angle_deg for point in record.pattern.azimuths] if record.pattern else []
    points = reached(request.site, np.unique(azimuths_deg)[:, None], np.concatenate(rings_km))
    azimuth_deg, radius_km = course(service.centre, points)
    is_inside = radius_km < service.radius * (1 - 1e-6)
    return azimuth_deg[is_inside], radius_km[is_inside]


def _inside(context: GenevaContext, service: Service) -> Waves | None:
    """None if the edge is sure to be weakest: a ground wave over even ground only falls with distance."""
    request = service.request
    if service.kind != "sky-wave" and not request.record.radials and service.centre == request.site:
        return None

    def compute() -> Waves | None:
        azimuth_deg, radius_km = _inner_points(service)
        return _own_waves(context, service, azimuth_deg, radius_km) if len(radius_km) else None

    return context.remember("inside", id(service.area), compute, most=4)


def _throughout(context: GenevaContext, service: Service) -> tuple[Floats, Floats]:
    """The bounds at each test point, and its distance. Inside a sky-wave area the stronger wave serves."""
    edge, inner = _on_edge(context, service), _inside(context, service)
    is_by_sky = service.kind == "sky-wave"
    fields, distances_km = [edge.sky_dbu if is_by_sky else edge.ground_dbu], [edge.distance_km]
    if inner:
        fields.append(np.maximum(inner.ground_dbu, inner.sky_dbu) if is_by_sky else inner.ground_dbu)
        distances_km.append(inner.distance_km)
    return np.concatenate(fields, axis=2)[:, 0], np.concatenate(distances_km, axis=1)[0]


def weakest_field(context: GenevaContext, service: Service) -> Field:
    """At the weakest point of the whole area, in dBµ."""
    return at_least(*_throughout(context, service)[0].min(axis=1))


def weakest_signal(context: GenevaContext, service: Service) -> Signal:
    """The values behind `weakest_field`."""

    def compute() -> Signal:
        (low, high), distances_km = _throughout(context, service)
        is_assumed = wanted_signal(context, service).is_ground_assumed
        return signal_of(service.request, service, low.min(), high.min(), float(distances_km[low.argmin()]), is_assumed)

    return context.remember("weakest", service, compute)


def wanted_field(context: GenevaContext, service: Service) -> Field:
    """At the weakest point of the area's edge, in dBµ."""
    edge = _on_edge(context, service)
    field_dbu = edge.sky_dbu if service.kind == "sky-wave" else edge.ground_dbu
    return at_least(*field_dbu[:, 0].min(axis=1))


def wanted_signal(context: GenevaContext, service: Service) -> Signal:
    """The values behind `wanted_field`."""
    edge = _on_edge(context, service)
    field = wanted_field(context, service)
    is_assumed = bool(edge.is_ground_assumed.any()) and service.kind != "sky-wave"
    return signal_of(service.request, service, field.low, field.high, float(edge.distance_km.max()), is_assumed)


def open_inputs(context: GenevaContext, service: Service, with_sky_wave: bool) -> list[str]:
    """The keys for want of which a request's own field is only bracketed."""
    studies = [_on_edge(context, service), _inside(context, service) if service.kind == "sky-wave" else None]
    gaps = [(waves.ground_gaps, waves.sky_gaps if with_sky_wave else {}) for waves in studies if waves]
    return open_keys(0, *(some for pair in gaps for some in pair))


def ground_over_sky(context: GenevaContext, service: Service) -> Ratio:
    """A request's ground wave less its own sky wave, at the worst point of the area's edge, in dB."""
    edge = _on_edge(context, service)
    return at_least(*(edge.ground_dbu - edge.sky_dbu[::-1])[:, 0].min(axis=1))


def least_ratio(ratio: Ratio) -> Decibels:
    """The lower bound of a ratio."""
    return ratio.low


def greatest_of(field: Field) -> FieldLevel:
    """The upper bound of a field."""
    return field.high


FUNCTIONS = (
    greatest_of,
    ground_over_sky,
    least_of,
    least_ratio,
    open_inputs,
    wanted_field,
    wanted_signal,
    weakest_field,
    weakest_signal,
)
