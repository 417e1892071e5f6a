"""Sunrise and sunset, in place of Annex 1's Figure 2.9. The formulas are the Astronomical Almanac's short ones."""

import datetime
from math import acos, asin, atan2, cos, degrees, radians, sin

HORIZON_DEG = -0.833
"""The sun's centre when its refracted upper edge touches the horizon."""


def sunrise_sunset_h(
    latitude: float, longitude: float, day: datetime.date, utc_offset_h: float | None = None
) -> tuple[float, float] | None:
    """Hours on a clock at this offset, or on the local meridian (§2.2.4). None in a polar day or night."""
    days = (day - datetime.date(2000, 1, 1)).days - longitude / 360
    mean_longitude = 280.460 + 0.9856474 * days
    anomaly = radians(357.528 + 0.9856003 * days)
    ecliptic = radians(mean_longitude + 1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly))
    tilt = radians(23.439)
    declination = asin(sin(tilt) * sin(ecliptic))
    ascension = degrees(atan2(cos(tilt) * sin(ecliptic), cos(ecliptic)))
    noon = 12 - ((mean_longitude - ascension + 180) % 360 - 180) / 15
    if utc_offset_h is not None:
        noon += utc_offset_h - longitude / 15
    phi = radians(latitude)
    hour_cosine = (sin(radians(HORIZON_DEG)) - sin(phi) * sin(declination)) / (cos(phi) * cos(declination))
    if abs(hour_cosine) > 1:
        return None
    half_day = degrees(acos(hour_cosine)) / 15
    return noon - half_day, noon + half_day
