"""The map of requests and their areas, and plots of their patterns and ground waves."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from compliance.base.arrays import Values
from compliance.extension import Chart, Exhibits, Feature, Outcome, Series, Style, Text
from compliance.extension.maps import point_geometry, polygon_geometry, station_feature, world_features
from compliance.geo.geodesy import Points
from compliance.geo.sphere import reached
from compliance.packs.geneva_1974.checks.antenna import Depths, gain_db
from compliance.packs.geneva_1974.checks.areas import EDGE_DEG
from compliance.packs.geneva_1974.checks.fields import OWN_EDGE_DEG
from compliance.packs.geneva_1974.checks.interference import neighbours
from compliance.packs.geneva_1974.checks.waves import OVER_CURVES_DB, Receivers, WavePaths
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import REFERENCE_V, Request, Service
from compliance.radio import millington

MOST_IN_DETAIL = 20

_CREDIT = Text(
    "Outline: Natural Earth, with today's borders. Contours and plots: the first {most} requests.",
    "Mapa base: Natural Earth, con las fronteras actuales. Contornos y gráficas: las primeras {most} solicitudes.",
)
_AREA = Text("Declared area", "Zona declarada")
_CONTOUR = Text("Ground wave at the nominal field", "Onda de superficie al campo nominal")
_OTHER = Text("Request on this channel or the next", "Solicitud en este canal o el adyacente")
_AT_LEAST = Text("At least", "Como mínimo")
_AT_MOST = Text("At most", "Como máximo")


def _polygon(points: Points) -> dict[str, Any]:
    return polygon_geometry(np.column_stack(points).round(4).tolist())


def _paths(context: GenevaContext, request: Request, azimuth_deg: Values, distance_km: Values) -> WavePaths:
    """For the ground wave only, which has no use for the receivers' magnetic field or distance to the sea."""
    points = reached(request.site, azimuth_deg, distance_km)
    unused = np.zeros(len(points.latitude))
    return WavePaths(context.rule_values, request, Receivers(*points, unused, unused, unused, unused), wanted=True)


def _contour(context: GenevaContext, service: Service) -> Feature:
    """Where the least ground wave first falls to the nominal field."""
    paths = _paths(context, service.request, EDGE_DEG, 1.0)
    levels_dbu = context.rule_values.nominal_field(service) - OVER_CURVES_DB - paths.radiation_db(None)[0]
    radii_km = np.empty(len(EDGE_DEG))
    for radial, rows in paths.radials:
        radii_km[rows] = [millington.contour_km(paths.frequency_khz, paths.route(radial), e) for e in levels_dbu[rows]]
    shape = _polygon(reached(service.request.site, EDGE_DEG, radii_km))
    legend = Text("{contour} ({period})", "{contour} ({period})")
    legend = legend.fill(contour=_CONTOUR, period=context.rule_set.word(service.kind))
    style: Style = "night-contour" if service.kind == "night" else "contour"
    return Feature("contours", legend, style, shape, service.request.name, True, {"period": service.kind})


def _charts(context: GenevaContext, requests: list[Request]) -> Iterator[Chart]:
    for request in requests:
        depths = Depths(context.rule_values.lobe_edge, context.rule_values.horizontal_floor)
        gains = gain_db(request.record, OWN_EDGE_DEG, None, depths)
        least, most = (REFERENCE_V * np.sqrt(request.record.power_kw) * 10 ** (gains / 20)).tolist()
        azimuths = OWN_EDGE_DEG.tolist()
        series = [Series(_AT_MOST, "subject", azimuths, most), Series(_AT_LEAST, "reference", azimuths, least)]
        title = Text("{name}: radiation at 1 km", "{name}: radiación a 1 km").fill(name=request.name)
        yield Chart("polar", title, "°", "mV/m", series)
        distances_km = np.geomspace(1, 500, 80)
        azimuth = azimuths[int(np.argmax(gains[0]))]
        (least_dbu, _), _ = _paths(context, request, azimuth, distances_km).ground_dbu()
        title = Text("{name}: ground wave toward {azimuth:g}°", "{name}: onda de superficie hacia {azimuth:g}°")
        line = Series(_AT_LEAST, "subject", distances_km.tolist(), least_dbu.tolist())
        yield Chart("log-log", title.fill(name=request.name, azimuth=azimuth), "km", "dBµ", [line])


def exhibits(context: GenevaContext, _: Sequence[Outcome]) -> Exhibits:
    features = world_features()
    for request in context.checked:
        features.append(station_feature(request.name, request.site))
        for centre, radius_km in dict.fromkeys((service.centre, service.radius) for service in request.services):
            ring = _polygon(reached(centre, EDGE_DEG, radius_km))
            features.append(Feature("areas", _AREA, "limit", ring, request.name, in_view=True))
    checked = set(context.checked)
    others = dict.fromkeys(other for request in context.checked for other in neighbours(context, request))
    for other in others:
        if other not in checked:
            point = point_geometry(other.site)
            features.append(Feature("neighbours", _OTHER, "reference", point, other.name, in_view=True))
    drawn = [request for request in context.checked if request.record.frequency_khz and request.emrp][:MOST_IN_DETAIL]
    for request in drawn:
        features += [_contour(context, service) for service in request.services if service.kind != "sky-wave"]
    return Exhibits(features, _charts(context, drawn), credit=_CREDIT.fill(most=MOST_IN_DETAIL))
