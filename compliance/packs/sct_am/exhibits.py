"""The plots of a proof: each radial's readings with their curve, the pattern, and the contours that the fits give."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.extension import Chart, Exhibits, Feature, Grid, RunContext, Series, Text, figure
from compliance.extension.geo import Point
from compliance.extension.maps import contour_feature, station_feature
from compliance.packs.sct_am.checks import fitting
from compliance.packs.sct_am.checks.fitting import MILE_KM, Fit
from compliance.packs.sct_am.checks.measures import Station, fit, pattern_points
from compliance.packs.sct_am.records.models import Radial

_HEADINGS = [
    Text("Radial", "Radial"),
    Text("Declared (mV/m)", "Declarado (mV/m)"),
    Text("Fitted (mV/m)", "Ajustado (mV/m)"),
    Text("Conductivity (mS/m)", "Conductividad (mS/m)"),
    Text("Scatter (dB)", "Dispersión (dB)"),
    Text("Day contour (km)", "Contorno diurno (km)"),
    Text("Night contour (km)", "Contorno nocturno (km)"),
]


def _fit_chart(station: Station, radial: Radial, fitted: Fit) -> Chart:
    distances, fields = zip(*((reading.distance_km, reading.field_mv_m) for reading in radial.readings), strict=True)
    across = np.geomspace(min(*distances, MILE_KM), max(*distances, MILE_KM), 60)
    curve = fitting.field_mv_m(station.record.frequency_khz, fitted.conductivity_ms_m, fitted.field_mv_m, across)
    ground = Text("Fitted, {s} mS/m", "Ajuste, {s} mS/m").fill(s=figure(fitted.conductivity_ms_m, 1))
    inverse = Text("Inverse distance, {e} mV/m at one mile", "Distancia inversa, {e} mV/m a una milla")
    series = [
        Series(Text("Readings", "Lecturas"), "worst", distances, fields, dots=True),
        Series(ground, "subject", across.tolist(), curve.tolist()),
        Series(
            inverse.fill(e=figure(fitted.field_mv_m, 1)),
            "limit",
            across.tolist(),
            (fitted.field_mv_m * MILE_KM / across).tolist(),
        ),
    ]
    return Chart("log-log", Text.alike(f"{station.name}, radial {radial.name}"), "km", "mV/m", series)


def _protected_km(context: RunContext, station: Station, fitted: Fit, period: str) -> float:
    level = context.rule_values.protected_contour(station.record.station_class, period, 0)
    return fitting.contour_km(station.record.frequency_khz, fitted.conductivity_ms_m, fitted.field_mv_m, level)


def _contours(context: RunContext, station: Station, fits: list[tuple[Radial, Fit]]) -> Iterator[Feature]:
    """It takes three fitted radials with azimuths to draw the protected contours."""
    site = Point(station.record.latitude, station.record.longitude)
    placed = {radial.azimuth_deg: fitted for radial, fitted in fits if radial.azimuth_deg is not None}
    yield replace(station_feature(station.name, site), in_view=len(placed) > 2)
    for period in ("day", "night") * (len(placed) > 2):
        radii = {azimuth: _protected_km(context, station, fitted, period) for azimuth, fitted in placed.items()}
        yield contour_feature(station.name, site, period, radii)


def exhibits(context: Any, _: Sequence[Any]) -> Exhibits:
    charts: list[Chart] = []
    shown = Exhibits(charts=charts)
    for station in context.subjects:
        nearest, rows, fits = context.rule_values.least_distance(station), [], []
        for radial in station.record.radials:
            figures = [radial.field_mv_m, None, None, None, None, None]
            if fitted := fit(station, radial, nearest):
                contours = (_protected_km(context, station, fitted, period) for period in ("day", "night"))
                figures[1:] = fitted.field_mv_m, fitted.conductivity_ms_m, fitted.scatter_db, *contours
                charts.append(_fit_chart(station, radial, fitted))
                fits.append((radial, fitted))
            rows.append([radial.name, *("" if value is None else figure(value, 1) for value in figures)])
        title = Text("{name}: fields at one mile", "{name}: campos a una milla").fill(name=station.name)
        shown.grids.append(Grid(title, _HEADINGS, rows))
        shown.features += _contours(context, station, fits)
        if points := pattern_points(station, nearest):
            azimuths, fields = zip(*points, points[0], strict=True)
            series = Series(Text("Measured pattern", "Diagrama medido"), "subject", azimuths, fields)
            charts.append(Chart("polar", title, "°", "mV/m", [series]))
    return shown
