"""Check functions that compare the time of a measurement with sunrise and sunset."""

import datetime

from compliance.extension import (
    Hours,
)
from compliance.packs.sct_am.records.station import Station
from compliance.radio.sun import sunrise_sunset_h


def clock_hours(time: str) -> float:
    """14.5 for `14:30`."""
    return int(time[:2]) + int(time[3:]) / 60


def sun_hours(station: Station, date: datetime.date) -> tuple[float, float]:
    """Sunrise and sunset on the proof's clock. Where the sun does not rise or set, both are noon."""
    record = station.record
    return sunrise_sunset_h(record.latitude, record.longitude, date, record.utc_offset_h) or (12, 12)


def after_sunrise(station: Station, date: datetime.date, time: str) -> Hours:
    """At the antenna; negative before it."""
    sunrise_h, _ = sun_hours(station, date)
    return clock_hours(time) - sunrise_h


def before_sunset(station: Station, date: datetime.date, time: str) -> Hours:
    """At the antenna; negative after it."""
    _, sunset_h = sun_hours(station, date)
    return sunset_h - clock_hours(time)


FUNCTIONS = (after_sunrise, before_sunset)
