"""The plots of a proof: each radial's measurements with their curve, the pattern, and the contours."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from compliance.extension import Chart, Exhibits, Feature, Grid, Outcome, RunContext, Series, Text, figure
from compliance.extension.geo import Point
from compliance.extension.maps import contour_feature, station_feature
from compliance.extension.radio import PERIODS
from compliance.packs.sct_am.checks import fitting
from compliance.packs.sct_am.checks.fitting import MILE_KM, Fit
from compliance.packs.sct_am.checks.pattern import fit, pattern_points
from compliance.packs.sct_am.records.models import Radial
from compliance.packs.sct_am.records.station import Station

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
    distances = [measurement.distance_km for measurement in radial.readings]
    fields = [measurement.field_mv_m for measurement in radial.readings]
    curve_km = np.geomspace(min(*distances, MILE_KM), max(*distances, MILE_KM), 60)
    curve = fitting.field_mv_m(station.record.frequency_khz, fitted.conductivity_ms_m, fitted.field_mv_m, curve_km)
    ground = Text("Fitted, {s} mS/m", "Ajuste, {s} mS/m").fill(s=figure(fitted.conductivity_ms_m, 1))
    inverse = Text("Inverse distance, {e} mV/m at one mile", "Distancia inversa, {e} mV/m a una milla")
    series = [
        Series(Text("Readings", "Lecturas"), "worst", distances, fields, dots=True),
        Series(ground, "subject", curve_km.tolist(), curve.tolist()),
        Series(
            inverse.fill(e=figure(fitted.field_mv_m, 1)),
            "limit",
            curve_km.tolist(),
            (fitted.field_mv_m * MILE_KM / curve_km).tolist(),
        ),
    ]
    return Chart("log-log", Text.alike(f"{station.name}, radial {radial.name}"), "km", "mV/m", series)


def _protected_km(context: RunContext, station: Station, fitted: Fit, period: str) -> float:
    level = context.rule_values.protected_contour(station.record.station_class, period, 0)
    return fitting.contour_km(station.record.frequency_khz, fitted.conductivity_ms_m, fitted.field_mv_m, level)


def _features(context: RunContext, station: Station, fits: list[tuple[Radial, Fit | None]]) -> Iterator[Feature]:
    """It takes three fitted radials with azimuths to draw the protected contours."""
    site = Point(station.record.latitude, station.record.longitude)
    by_azimuth = {radial.azimuth_deg: fitted for radial, fitted in fits if fitted and radial.azimuth_deg is not None}
    has_contours = len(by_azimuth) >= 3
    yield replace(station_feature(station.name, site), in_view=has_contours)
    if not has_contours:
        return
    for period in PERIODS:
        radii_km = {azimuth: _protected_km(context, station, fitted, period) for azimuth, fitted in by_azimuth.items()}
        yield contour_feature(station.name, site, period, radii_km)


def _row(context: RunContext, station: Station, radial: Radial, fitted: Fit | None) -> list[str]:
    row = [radial.name, "" if radial.field_mv_m is None else figure(radial.field_mv_m, 1)]
    if fitted is None:
        return row + [""] * (len(_HEADINGS) - len(row))
    figures = [fitted.field_mv_m, fitted.conductivity_ms_m, fitted.scatter_db]
    figures += [_protected_km(context, station, fitted, period) for period in PERIODS]
    return row + [figure(value, 1) for value in figures]


def _pattern_chart(title: Text, points: list[tuple[float, float]]) -> Chart:
    azimuths, fields = zip(*points, points[0], strict=True)
    series = Series(Text("Measured pattern", "Diagrama medido"), "subject", azimuths, fields)
    return Chart("polar", title, "°", "mV/m", [series])


def exhibits(context: RunContext, _: Sequence[Outcome]) -> Exhibits:
    features: list[Feature] = []
    charts: list[Chart] = []
    grids: list[Grid] = []
    stations = [subject for subject in context.subjects if isinstance(subject, Station)]
    for station in stations:
        nearest_km = context.rule_values.least_distance(station)
        fits = [(radial, fit(station, radial, nearest_km)) for radial in station.record.radials]
        title = Text("{name}: fields at one mile", "{name}: campos a una milla").fill(name=station.name)
        grids.append(Grid(title, _HEADINGS, [_row(context, station, radial, fitted) for radial, fitted in fits]))
        features += _features(context, station, fits)
        charts += [_fit_chart(station, radial, fitted) for radial, fitted in fits if fitted]
        if points := pattern_points(station, nearest_km):
            charts.append(_pattern_chart(title, points))
    return Exhibits(features, charts, grids)
