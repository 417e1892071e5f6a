"""The map and the polar plots of a report."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.pack_api.exhibits import Chart, Exhibits, Feature, Series, Style
from compliance.geo import geodesy, territory
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Reciprocal, Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.rule_values import OFFER
from compliance.packs.mx_us_1992.suggest.power import radiation_limits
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


def _point(point: geodesy.Point) -> dict[str, Any]:
    return {"type": "Point", "coordinates": point[::-1]}


def _line(a: geodesy.Point, b: geodesy.Point) -> dict[str, Any]:
    path = geodesy.destinations(a, geodesy.azimuth_deg(a, b), np.linspace(0, geodesy.distance_km(a, b), 9))
    return dict(mapping(shapely.LineString(np.column_stack(path[::-1]))))


def _marker(entry: Entry, *, judged: bool = False, in_view: bool = False) -> Feature:
    layer = "allotments" if isinstance(entry, Allotment) else "stations"
    properties = {"country": entry.country, "frequency_khz": entry.frequency_khz}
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
    facts |= {"measured": measured, "limit": limit, "unit": outcome.check.unit}
    if study and (failed or abs(measured - limit) < NEAR_LIMIT_DB) and not study.is_bound:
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
        legend = (
            Text("Distance not kept", "Distancia incumplida")
            if failed
            else Text("Close, but kept", "Ajustada, pero cumple")
        )
        yield Feature(
            "separations", legend, "fail" if failed else "pass", _line(start.point, other.point), "", True, facts
        )
    else:
        return
    if isinstance(other, Entry) and (failed or not isinstance(other, Allotment)):  # allotments are all drawn anyway
        yield _marker(other, in_view=failed)


def _contours(context: MxUsContext, station: Station, period: Operation) -> Iterator[Feature]:
    level = context.rule_values.service_contour(station, period)
    legend = Text("Service contours, day and night, on {ground}", "Contornos de servicio, día y noche, con {ground}")
    legend = legend.fill(ground=" / ".join(ground.name for ground in context.rule_values.ground()))
    for ground in context.rule_values.ground():
        ring = context.rule_values.as_studied(station, period).contour(ground, float(to_dbu(level)))
        facts = {"period": period.name, "field_mv_m": level, "ground": ground.name}
        yield Feature("contours", legend, "contour", mapping(shapely.Polygon(ring)), station.name, True, facts)


def _polar(context: MxUsContext, station: Station, period: Operation) -> Chart:
    pattern, azimuths = context.rule_values.as_studied(station, period).pattern, np.arange(361.0)
    series = [
        Series(
            Text("Along the ground", "En el plano horizontal"),
            "subject",
            azimuths.tolist(),
            pattern.radiation(azimuths).tolist(),
        )
    ]
    rows = radiation_limits(context, station, period)
    rows.append(rows[0] | {"azimuth_deg": 360.0})

    def sectors(key: str) -> tuple[list[float], list[float]]:
        """Each limit holds across its whole sector."""
        half = (rows[1]["azimuth_deg"] - rows[0]["azimuth_deg"]) / 2
        points = [
            (row["azimuth_deg"] + side, math.nan if row[key] is None else row[key])
            for row in rows
            for side in (-half, half)
        ]
        return [x for x, _ in points], [y for _, y in points]

    if any(row["ground_mv_m"] is not None for row in rows):
        series.append(
            Series(
                Text("Permissible along the ground", "Admisible en el plano horizontal"),
                "fail",
                *sectors("ground_mv_m"),
            )
        )
    if any(row["sky_mv_m"] is not None for row in rows):
        across, elevations = sectors("sky_elevation_deg")
        upward = np.where(np.isnan(elevations), np.nan, pattern.radiation(np.array(across), np.nan_to_num(elevations)))
        series.append(
            Series(
                Text("At the sky wave's elevation", "Al ángulo de la onda ionosférica"),
                "reference",
                across,
                upward.tolist(),
            )
        )
        series.append(
            Series(Text("Permissible at that elevation", "Admisible a ese ángulo"), "worst", *sectors("sky_mv_m"))
        )
    title = Text("{name}, {period}", "{name}, {period}").fill(
        name=station.name, period=context.rule_set.word(period.name)
    )
    return Chart("polar", title, "°", "mV/m", series)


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
    return Exhibits(features, (_polar(context, *operation) for operation in operations), credit=CREDIT)
