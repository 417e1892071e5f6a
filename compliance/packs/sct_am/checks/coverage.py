"""Check functions that measure how much of the ground, the day and the year a proof covers."""

import datetime
from bisect import bisect_left, bisect_right
from collections import Counter

from compliance.extension import Degrees, Kilohertz, Minutes
from compliance.extension.geo import widest_gap_deg
from compliance.packs.sct_am.checks.daylight import clock_hours
from compliance.packs.sct_am.records.interference_models import Neighbour
from compliance.packs.sct_am.records.models import Measurement, Radial, Tower
from compliance.packs.sct_am.records.station import Station

_SEASON_STARTS = ((3, 21), (6, 21), (9, 23), (12, 21))


def radial_directions(station: Station) -> int:
    """How many radials there are, counting those on one azimuth once."""
    azimuths = [radial.azimuth_deg for radial in station.record.radials]
    return azimuths.count(None) + len({azimuth % 360 for azimuth in azimuths if azimuth is not None})


def widest_pattern_gap(station: Station) -> Degrees:
    """Between neighbouring values of the pattern; the whole circle if there is none."""
    return widest_gap_deg(point.azimuth_deg for point in station.record.pattern)


def _minutes(time: str) -> int:
    return round(60 * clock_hours(time))


def _logged_minutes(station: Station, tower: Tower, day: datetime.date | None) -> list[int]:
    """An entry with no date can be placed only if all the radials were read on one day."""
    is_only_day = {radial.date for radial in station.record.radials if radial.readings} == {day}
    minutes = []
    for entry in station.record.log:
        is_of_day = entry.date == day if entry.date else is_only_day
        if entry.tower == tower.number and is_of_day:
            minutes.append(_minutes(entry.time))
    return sorted(minutes)


def unlogged_readings(station: Station, radial: Radial, tower: Tower, interval: Minutes) -> list[Measurement]:
    """The timed readings that do not lie between two of a tower's log entries, at most an interval apart."""
    logged = _logged_minutes(station, tower, radial.date)

    def is_logged(minute: int) -> bool:
        before = bisect_right(logged, minute) - 1
        after = bisect_left(logged, minute)
        return before >= 0 and after < len(logged) and logged[after] - logged[before] <= interval

    return [
        measurement for measurement in radial.readings if measurement.time and not is_logged(_minutes(measurement.time))
    ]


def emission_point_names(station: Station) -> list[str]:
    """The points at which emissions were measured, each once."""
    return list(dict.fromkeys(emission.point for emission in station.record.emissions))


def harmonics_of(station: Station, up_to: int) -> list[Kilohertz]:
    """From the second harmonic to a given one."""
    return [order * station.record.frequency_khz for order in range(2, int(up_to) + 1)]


def nights_in_leanest_season(neighbour: Neighbour) -> int:
    """The nights of sky-wave readings in the season that has fewest. Seasons start at the equinoxes and solstices."""
    nights = {measurement.night for measurement in neighbour.sky_readings}
    seasons = Counter(bisect_right(_SEASON_STARTS, (night.month, night.day)) % 4 for night in nights)
    return min(seasons[season] for season in range(4))


FUNCTIONS = (
    emission_point_names,
    harmonics_of,
    nights_in_leanest_season,
    radial_directions,
    unlogged_readings,
    widest_pattern_gap,
)
