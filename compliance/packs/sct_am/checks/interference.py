"""Check functions for the station's ground wave and sky wave at the stations that it must protect."""

import datetime
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from compliance.extension import (
    Hours,
    MicrovoltsPerMetre,
    MillivoltsPerMetre,
    Percent,
)
from compliance.packs.sct_am.checks import fitting
from compliance.packs.sct_am.checks.daylight import clock_hours, sun_hours
from compliance.packs.sct_am.records.interference_models import Neighbour, SkyMeasurement
from compliance.packs.sct_am.records.station import Station


def field_on_contour(
    station: Station, neighbour: Neighbour, radiation: MillivoltsPerMetre, contour: MillivoltsPerMetre
) -> MicrovoltsPerMetre | None:
    """The station's ground wave at the nearest point of a neighbour's contour, if the path is described."""
    if not (neighbour.distance_km and neighbour.conductivity_ms_m and neighbour.radiation_mv_m):
        return None
    conductivity = neighbour.conductivity_ms_m
    contour_km = fitting.contour_km(neighbour.protected_frequency_khz, conductivity, neighbour.radiation_mv_m, contour)
    to_contour_km = np.array(max(neighbour.distance_km - contour_km, 0.1))
    return 1000 * float(fitting.field_mv_m(station.record.frequency_khz, conductivity, radiation, to_contour_km))


@dataclass(frozen=True)
class Night:
    date: datetime.date
    """That of the evening on which it began."""
    readings: int
    start: Hours
    """After sunset at the antenna."""
    minutes: int
    """How many different minutes before sunrise have a reading."""


def _by_night(neighbour: Neighbour) -> dict[datetime.date, list[SkyMeasurement]]:
    nights = defaultdict(list)
    for measurement in neighbour.sky_readings:
        nights[measurement.night].append(measurement)
    return nights


def _night_hours(time: str) -> float:
    """From 12 to 36, so that the hours after midnight follow those of the evening."""
    return (clock_hours(time) - 12) % 24 + 12


def nights_of(station: Station, neighbour: Neighbour) -> list[Night]:
    """The nights on which the sky wave was read."""
    nights = []
    for date, measurements in _by_night(neighbour).items():
        hours = {_night_hours(measurement.time) for measurement in measurements}
        sunrise_h, sunset_h = sun_hours(station, date)
        before_sunrise = sum(hour < sunrise_h + 24 for hour in hours)
        nights.append(Night(date, len(measurements), min(hours) - sunset_h, before_sunrise))
    return nights


def sky_value(neighbour: Neighbour, exceeded: Percent) -> MicrovoltsPerMetre | None:
    """The mean, over the nights, of the field that is exceeded for no more than a share of each night's readings."""
    values = []
    for measurements in _by_night(neighbour).values():
        fields = [measurement.field_uv_m for measurement in measurements]
        values.append(np.percentile(fields, 100 - exceeded, method="inverted_cdf"))
    return float(np.mean(values)) if values else None


FUNCTIONS = (field_on_contour, nights_of, sky_value)
