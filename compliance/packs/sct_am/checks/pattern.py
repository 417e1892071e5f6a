"""Check functions for the field at one mile: on each radial, toward any azimuth, and as an RMS."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from compliance.extension import Degrees, Kilometres, MillivoltsPerMetre
from compliance.packs.sct_am.checks import fitting
from compliance.packs.sct_am.checks.fitting import Fit
from compliance.packs.sct_am.records.models import Radial
from compliance.packs.sct_am.records.station import Station


def rms_of(fields: Sequence[float | None]) -> float | None:
    """None if any of the fields is missing."""
    known = [field for field in fields if field is not None]
    if len(known) < len(fields):
        return None
    return math.hypot(*known) / math.sqrt(len(known))


@lru_cache(maxsize=1024)
def _cached_fit(frequency_khz: float, distances_km: tuple[float, ...], fields_mv_m: tuple[float, ...]) -> Fit | None:
    return fitting.fit_radial(frequency_khz, np.array(distances_km), np.array(fields_mv_m))


def fit(station: Station, radial: Radial, nearest: Kilometres) -> Fit | None:
    """The curve that best fits the readings from a distance outward, if there are enough of them."""
    used = [measurement for measurement in radial.readings if measurement.distance_km >= nearest]
    distances_km = tuple(measurement.distance_km for measurement in used)
    fields_mv_m = tuple(measurement.field_mv_m for measurement in used)
    return _cached_fit(station.record.frequency_khz, distances_km, fields_mv_m)


def radial_field(station: Station, radial: Radial, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The field that the radial declares, or else the fitted one."""
    if radial.field_mv_m is not None:
        return radial.field_mv_m
    fitted = fit(station, radial, nearest)
    return fitted.field_mv_m if fitted else None


def pattern_points(station: Station, nearest: float) -> list[tuple[float, float]]:
    """Azimuths and fields: the pattern as given, or else the radials. Empty if a radial lacks either."""
    if station.record.pattern:
        return sorted((point.azimuth_deg, point.field_mv_m) for point in station.record.pattern)
    points = []
    for radial in station.record.radials:
        field_mv_m = radial_field(station, radial, nearest)
        if radial.azimuth_deg is None or field_mv_m is None:
            return []
        points.append((radial.azimuth_deg, field_mv_m))
    return sorted(points)


def radials_rms(station: Station, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the radials' fields, if each has one."""
    return rms_of([radial_field(station, radial, nearest) for radial in station.record.radials])


def field_toward(station: Station, azimuth: Degrees, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """On straight lines between the pattern's values, or between the radials'."""
    points = pattern_points(station, nearest)
    if not points:
        return None
    azimuths_deg, fields_mv_m = zip(*points, strict=True)
    return float(np.interp(azimuth, azimuths_deg, fields_mv_m, period=360))


def pattern_rms(station: Station, step: Degrees, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the pattern, read at even steps of azimuth."""
    return rms_of([field_toward(station, n * step, nearest) for n in range(round(360 / step))])


FUNCTIONS = (field_toward, fit, pattern_rms, radial_field, radials_rms)
