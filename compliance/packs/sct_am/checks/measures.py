"""Check functions for the towers, the radials' lengths and spacing, the log and the emissions."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from compliance.extension import Degrees, Kilometres, Kilowatts, Minutes
from compliance.extension.geo import angle_between_deg, widest_gap_deg
from compliance.packs.sct_am.checks.daylight import clock_hours
from compliance.packs.sct_am.records.models import Radial
from compliance.packs.sct_am.records.station import Station


def antenna_power(station: Station) -> Kilowatts:
    """The sum of each tower's base current squared times its resistance."""
    return sum(tower.current_a**2 * tower.resistance_ohm for tower in station.record.towers) / 1000


def wavelength(station: Station) -> Kilometres:
    """300 over the frequency in kHz, as the standard has it."""
    return 300 / station.record.frequency_khz


def tallest_tower(station: Station) -> Kilometres | None:
    """Its physical height, if any height is given."""
    return max((tower.height_m / 1000 for tower in station.record.towers if tower.height_m), default=None)


def widest_gap(station: Station) -> Degrees | None:
    """Between neighbouring radials, if all have azimuths."""
    azimuths = [radial.azimuth_deg for radial in station.record.radials if radial.azimuth_deg is not None]
    return widest_gap_deg(azimuths) if len(azimuths) == len(station.record.radials) else None


def length_of(radial: Radial) -> Kilometres:
    """To its farthest reading."""
    return max((measurement.distance_km for measurement in radial.readings), default=0)


@dataclass(frozen=True)
class Step:
    start: Kilometres
    """The distance of the nearer reading."""
    length: Kilometres
    """From there to the next one out."""


def steps_of(radial: Radial) -> list[Step]:
    """From each reading to the next one out."""
    distances_km = sorted(measurement.distance_km for measurement in radial.readings)
    return [Step(near_km, far_km - near_km) for near_km, far_km in pairwise(distances_km)]


def longest_log_gap(station: Station) -> Minutes:
    """Between two entries for one tower on one day."""
    hours_by_day_and_tower = defaultdict(list)
    for entry in station.record.log:
        hours_by_day_and_tower[entry.date, entry.tower].append(clock_hours(entry.time))
    gaps_h = [
        later - earlier for hours in hours_by_day_and_tower.values() for earlier, later in pairwise(sorted(hours))
    ]
    return round(60 * max(gaps_h, default=0))


def phase_difference(a: Degrees, b: Degrees) -> Degrees:
    """The short way round."""
    return angle_between_deg(a, b)


def emission_points(station: Station) -> int:
    """At how many points emissions were measured."""
    return len({emission.point for emission in station.record.emissions})


FUNCTIONS = (
    antenna_power,
    emission_points,
    length_of,
    longest_log_gap,
    phase_difference,
    steps_of,
    tallest_tower,
    wavelength,
    widest_gap,
)
