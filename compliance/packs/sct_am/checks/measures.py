"""The check functions of a proof of performance."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from compliance.extension import (
    Degrees,
    Hours,
    Kilometres,
    Kilowatts,
    MicrovoltsPerMetre,
    MillivoltsPerMetre,
    Minutes,
    Percent,
    Subject,
)
from compliance.extension.geo import angle_between_deg, widest_gap_deg
from compliance.packs.sct_am.checks import fitting
from compliance.packs.sct_am.checks.fitting import Fit
from compliance.packs.sct_am.records.interference_models import Neighbour
from compliance.packs.sct_am.records.models import Proof, Radial
from compliance.radio.sun import sunrise_sunset_h


class Station(Subject):
    record: Proof

    def __init__(self, record: Proof, origin: Any) -> None:
        super().__init__(record.call_sign, record, origin, ["proofs"])


def clock_hours(time: str) -> float:
    return int(time[:2]) + int(time[3:]) / 60


def rms_of(fields: Sequence[float | None]) -> float | None:
    return None if None in fields else math.hypot(*filter(None, fields)) / math.sqrt(len(fields))


def antenna_power(station: Station) -> Kilowatts:
    """The sum of each tower's base current squared times its resistance."""
    return sum(tower.current_a**2 * tower.resistance_ohm for tower in station.record.towers) / 1000


def wavelength(station: Station) -> Kilometres:
    """300 over the frequency in kHz, as the standard has it."""
    return 300 / station.record.frequency_khz


def tallest_tower(station: Station) -> Kilometres | None:
    """Its physical height, if any height is given."""
    return max((tower.height_m / 1000 for tower in station.record.towers if tower.height_m), default=None)


@lru_cache(maxsize=1024)
def _fit(frequency_khz: float, readings: tuple[tuple[float, float], ...]) -> Fit | None:
    return fitting.fit_radial(frequency_khz, *np.array(readings).reshape(-1, 2).T)


def fit(station: Station, radial: Radial, nearest: Kilometres) -> Fit | None:
    """The curve that best fits the readings from a distance outward, if there are enough of them."""
    readings = tuple((r.distance_km, r.field_mv_m) for r in radial.readings if r.distance_km >= nearest)
    return _fit(station.record.frequency_khz, readings)


def radial_field(station: Station, radial: Radial, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The field that the radial declares, or else the fitted one."""
    fitted = None if radial.field_mv_m else fit(station, radial, nearest)
    return fitted.field_mv_m if fitted else radial.field_mv_m


def pattern_points(station: Station, nearest: float) -> list[tuple[float, float]]:
    """Azimuths and fields: the pattern as given, or else the radials. Empty if a radial lacks either."""
    points: list[Any] = [(point.azimuth_deg, point.field_mv_m) for point in station.record.pattern]
    points = points or [(r.azimuth_deg, radial_field(station, r, nearest)) for r in station.record.radials]
    return [] if any(None in point for point in points) else sorted(points)


def radials_rms(station: Station, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the radials' fields, if each has one."""
    return rms_of([radial_field(station, radial, nearest) for radial in station.record.radials])


def field_toward(station: Station, azimuth: Degrees, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """On straight lines between the pattern's values, or between the radials'."""
    points = pattern_points(station, nearest)
    return float(np.interp(azimuth, [p[0] for p in points], [p[1] for p in points], period=360)) if points else None


def pattern_rms(station: Station, step: Degrees, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the pattern, read at even steps of azimuth."""
    return rms_of([field_toward(station, n * step, nearest) for n in range(round(360 / step))])


def widest_gap(station: Station) -> Degrees | None:
    """Between neighbouring radials, if all have azimuths."""
    azimuths = [r.azimuth_deg for r in station.record.radials if r.azimuth_deg is not None]
    return widest_gap_deg(azimuths) if len(azimuths) == len(station.record.radials) else None


def length_of(radial: Radial) -> Kilometres:
    """To its farthest reading."""
    return max((reading.distance_km for reading in radial.readings), default=0)


@dataclass(frozen=True)
class Step:
    start: Kilometres
    length: Kilometres


def steps_of(radial: Radial) -> list[Step]:
    """From each reading to the next one out."""
    return [Step(a, b - a) for a, b in pairwise(sorted(reading.distance_km for reading in radial.readings))]


def _sun(station: Station, date: datetime.date) -> tuple[float, float]:
    record = station.record
    return sunrise_sunset_h(record.latitude, record.longitude, date, record.utc_offset_h) or (12, 12)


def after_sunrise(station: Station, date: datetime.date, time: str) -> Hours:
    """At the antenna; negative before it."""
    return clock_hours(time) - _sun(station, date)[0]


def before_sunset(station: Station, date: datetime.date, time: str) -> Hours:
    """At the antenna; negative after it."""
    return _sun(station, date)[1] - clock_hours(time)


def longest_log_gap(station: Station) -> Minutes:
    """Between two entries for one tower on one day."""
    entries = sorted(
        (entry.date or datetime.date.min, entry.tower, clock_hours(entry.time)) for entry in station.record.log
    )
    return max((round(60 * (b[2] - a[2])) for a, b in pairwise(entries) if a[:2] == b[:2]), default=0)


def phase_difference(a: Degrees, b: Degrees) -> Degrees:
    """The short way round."""
    return angle_between_deg(a, b)


def emission_points(station: Station) -> int:
    """At how many points emissions were measured."""
    return len({emission.point for emission in station.record.emissions})


def field_on_contour(
    station: Station, neighbour: Neighbour, radiation: MillivoltsPerMetre, contour: MillivoltsPerMetre
) -> MicrovoltsPerMetre | None:
    """The station's ground wave at the nearest point of a neighbour's contour, if the path is described."""
    if not (neighbour.distance_km and neighbour.conductivity_ms_m and neighbour.radiation_mv_m):
        return None
    ground = neighbour.conductivity_ms_m
    reach = fitting.contour_km(neighbour.protected_frequency_khz, ground, neighbour.radiation_mv_m, contour)
    left = np.array(max(neighbour.distance_km - reach, 0.1))
    return 1000 * float(fitting.field_mv_m(station.record.frequency_khz, ground, radiation, left))


@dataclass(frozen=True)
class Night:
    date: datetime.date
    readings: int
    start: Hours
    """After sunset at the antenna."""
    minutes: int
    """How many different minutes before sunrise have a reading."""


def _by_night(neighbour: Neighbour) -> dict[datetime.date, list[Any]]:
    nights: dict[datetime.date, list[Any]] = {}
    for reading in neighbour.sky_readings:
        nights.setdefault(reading.night, []).append(reading)
    return nights


def nights_of(station: Station, neighbour: Neighbour) -> list[Night]:
    """The nights on which the sky wave was read."""
    nights = []
    for date, readings in _by_night(neighbour).items():
        hours = {(clock_hours(reading.time) - 12) % 24 + 12 for reading in readings}
        sunrise, sunset = _sun(station, date)
        nights.append(Night(date, len(readings), min(hours) - sunset, sum(hour < sunrise + 24 for hour in hours)))
    return nights


def sky_value(neighbour: Neighbour, exceeded: Percent) -> MicrovoltsPerMetre | None:
    """The mean, over the nights, of the field that is exceeded for no more than a share of each night's readings."""
    nights = [[reading.field_uv_m for reading in readings] for readings in _by_night(neighbour).values()]
    values = [np.percentile(fields, 100 - exceeded, method="inverted_cdf") for fields in nights]
    return float(np.mean(values)) if values else None


FUNCTIONS = (
    after_sunrise,
    antenna_power,
    before_sunset,
    emission_points,
    field_on_contour,
    field_toward,
    fit,
    length_of,
    longest_log_gap,
    nights_of,
    pattern_rms,
    phase_difference,
    radial_field,
    radials_rms,
    sky_value,
    steps_of,
    tallest_tower,
    wavelength,
    widest_gap,
)
