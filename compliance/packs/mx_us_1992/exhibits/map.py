"""The map of a report, and which stations it plots."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.margins import binds, reserve, room
from compliance.engine.pack_api.exhibits import Exhibits, Feature, Style
from compliance.geo import geodesy, territory
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.exhibits.plots import plots
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Reciprocal, Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.rule_values import OFFER
from compliance.radio.levels import to_dbu
from compliance.studies.study import Study

MOST_PLOTTED = 12
"""Contours and polar plots are drawn for this many stations, those with findings first."""
NEAR_LIMIT = 1.1
"""A separation that passes is drawn if it is under this many times its limit."""
NEAR_LIMIT_DB = 6.0

CREDIT = Text(
    "Outlines: US Census Bureau and Natural Earth. They are not the legal boundary.",
    "Contornos: US Census Bureau y Natural Earth. No constituyen el límite legal.",
)
_STATION, _OTHER = (
    Text("Station judged", "Estación revisada"),
    Text("Allotment or other station", "Adjudicación u otra estación"),
)
_CONTOURS: dict[str, tuple[Text, Style]] = {
    "day": (Text("Daytime service contour, on {ground}", "Contorno de servicio diurno, con {ground}"), "contour"),
    "night": (
        Text("Night-time service contour, on {ground}", "Contorno de servicio nocturno, con {ground}"),
        "night-contour",
    ),
}
_KEPT = Text("Close, but kept", "Ajustada, pero cumple")
_NOT_KEPT = Text("Distance not kept", "Distancia incumplida")
_NOT_BINDING = Text("Distance not kept, which does not fail the record", "Distancia incumplida que no impide aprobar")


def _point(point: geodesy.Point) -> dict[str, Any]:
    return {"type": "Point", "coordinates": point[::-1]}


def _line(a: geodesy.Point, b: geodesy.Point) -> dict[str, Any]:
    path = geodesy.destinations(a, geodesy.azimuth_deg(a, b), np.linspace(0, geodesy.distance_km(a, b), 9))
    return dict(mapping(shapely.LineString(np.column_stack(path[::-1]))))


def _marker(entry: Entry, *, judged: bool = False, in_view: bool = False) -> Feature:
    layer = "allotments" if isinstance(entry, Allotment) else "stations"
    properties: dict[str, Any] = {"country": entry.country, "frequency_khz": entry.frequency_khz}
    if judged:
        properties["record"] = entry.name
    label = f"{entry.name} {entry.frequency_khz:g}"
    style: Style = "subject" if judged else "reference"
    return Feature(layer, _STATION if judged else _OTHER, style, _point(entry.point), label, in_view, properties)


def _tolerance(context: MxUsContext, allotment: Allotment) -> Feature:
    radius = context.rule_values.site_tolerance
    legend = Text("Site tolerance, {r}", "Tolerancia de sitio, {r}").fill(r=with_unit(radius, "km"))
    circle = shapely.Polygon(geodesy.ring(allotment.point, radius))
    return Feature("tolerances", legend, "limit", mapping(circle), allotment.name, in_view=True)


def _outcome_features(outcome: Outcome) -> Iterator[Feature]:
    other, study, failed = outcome.clause("against"), outcome.bound(Study), outcome.severity != "pass"
    measured, limit = outcome.measured, outcome.limit
    if measured is None or limit is None:
        return
    facts = {"rule": outcome.check.rule.id, "record": outcome.subject.name, "other": outcome.other_name}
    facts |= {"period": outcome.clause("during"), "severity": outcome.severity}
    facts |= {"measured": measured, "comparison": outcome.check.comparison, "limit": limit, "unit": outcome.check.unit}
    facts |= {"margin": (margin := room(outcome)), "reserve": reserve(outcome, margin), "citation": outcome.citation}
    if study and (failed or (margin or 0) < NEAR_LIMIT_DB) and not study.is_bound:
        for area in study.outlines():
            yield Feature(
                "studied-areas", Text("Area studied", "Área estudiada"), "reference", mapping(area), properties=facts
            )
        worst = geodesy.Point(study.worst.worst_latitude, study.worst.worst_longitude)
        label = with_unit(measured, "dB") if failed else ""
        yield Feature("worst-points", Text("Worst point", "Peor punto"), "worst", _point(worst), label, failed, facts)
    elif isinstance(other, Entry) and outcome.check.comparison == ">=" and outcome.check.unit == "km":
        if measured > NEAR_LIMIT * limit:
            return
        offer = outcome.bound(Reciprocal) if OFFER in outcome.check.tags else None
        start = offer or outcome.subject
        style: Style = "pass" if not failed else "fail" if binds(outcome) else "worst"
        legend = {"pass": _KEPT, "fail": _NOT_KEPT, "worst": _NOT_BINDING}[style]
        yield Feature("separations", legend, style, _line(start.point, other.point), "", True, facts)
    else:
        return
    if isinstance(other, Entry) and (failed or not isinstance(other, Allotment)):  # allotments are all drawn anyway
        yield _marker(other, in_view=failed)


def _contours(context: MxUsContext, station: Station, period: Operation) -> Iterator[Feature]:
    level = context.rule_values.service_contour(station, period)
    legend, style = _CONTOURS[period.name]
    legend = legend.fill(ground=" / ".join(ground.name for ground in context.rule_values.ground()))
    for ground in context.rule_values.ground():
        ring = context.rule_values.as_studied(station, period).contour(ground, float(to_dbu(level)))
        facts = {"period": period.name, "field_mv_m": level, "ground": ground.name}
        yield Feature("contours", legend, style, mapping(shapely.Polygon(ring)), station.name, True, facts)


def base_map() -> list[Feature]:
    land = [Feature("land", Text("", ""), "land", mapping(territory.outline(name)), name) for name in ("MEX", "USA")]
    border = mapping(territory.outline(territory.BORDER))
    return [*land, Feature("border", Text("Border", "Frontera"), "border", border)]


def exhibits(context: MxUsContext, outcomes: Sequence[Outcome]) -> Exhibits:
    stations = context.stations
    features = base_map()
    ringed = context.plan.allotments if context.run.audit else dict.fromkeys(s.allotted for s in stations if s.allotted)
    features += [_tolerance(context, allotment) for allotment in ringed]
    markers = [_marker(allotment, in_view=context.run.audit) for allotment in context.plan.allotments]
    markers += [_marker(station.offered, in_view=True) for station in stations if station.offered]
    for feature in (feature for outcome in outcomes for feature in _outcome_features(outcome)):
        (markers if feature.layer in ("allotments", "stations") else features).append(feature)
    markers += [_marker(station, judged=True, in_view=True) for station in stations]
    features += {(marker.label, marker.geometry["coordinates"]): marker for marker in markers}.values()
    troubled = {outcome.subject for outcome in outcomes if outcome.severity != "pass"}
    plotted = sorted(stations, key=lambda station: station not in troubled)[:MOST_PLOTTED]
    operations = [(station, period) for station in plotted for period in station.periods if not period.defect]
    features += [feature for operation in operations for feature in _contours(context, *operation)]
    charts = (chart for operation in operations for chart in plots(context, *operation, outcomes))
    return Exhibits(features, charts, credit=CREDIT)
