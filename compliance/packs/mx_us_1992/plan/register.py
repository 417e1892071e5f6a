"""The notifications of a run, indexed by channel and place, each linked to the one that it continues.

Who counts, who is later and when a version ends are for the rule files to say.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any, Generic, TypeVar

from compliance.geo.geodesy import MEAN_RADIUS_KM, direction, distance_km
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Station

_REASONS = ("new", "modification", "cancellation")

Indexed = TypeVar("Indexed", bound=Entry)


class Index(Generic[Indexed]):
    """Entries by channel, each with its direction from the earth's centre for a quick test of distance.

    One that names an allotment on another channel is filed under both.
    """

    def __init__(self, entries: Iterable[Indexed]) -> None:
        self._channels: dict[float, list[tuple[float, float, float, Indexed]]] = defaultdict(list)
        self._has_repeats = False
        for entry in entries:
            self._channels[entry.frequency_khz].append((*direction(entry.point), entry))
            if entry.allotted and entry.allotted.frequency_khz != entry.frequency_khz:
                self._channels[entry.allotted.frequency_khz].append((*direction(entry.point), entry))
                self._has_repeats = True
        self._frequencies = sorted(self._channels)

    def near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Indexed]:
        """Every entry in range, and perhaps some that are up to 1 % farther."""
        first = bisect_left(self._frequencies, entry.frequency_khz - channels_khz)
        frequencies = self._frequencies[first : bisect_right(self._frequencies, entry.frequency_khz + channels_khz)]
        if not frequencies:
            return []
        angle = 1.01 * within_km / MEAN_RADIUS_KM
        least_cosine = math.cos(angle) if angle < math.pi else -2.0
        x, y, z = direction(entry.point)
        found = [
            other
            for frequency in frequencies
            for other_x, other_y, other_z, other in self._channels[frequency]
            if other_x * x + other_y * y + other_z * z >= least_cosine
        ]
        return list(dict.fromkeys(found)) if self._has_repeats else found


def _by_date(station: Station) -> tuple[Any, ...]:
    return station.record.date, _REASONS.index(station.record.reason)


def _by_content(station: Station) -> tuple[Any, ...]:
    """The last resort, which only keeps the order of the files from mattering."""
    return station.record.model_dump_json(), station.origin.document.file


def _in_order(stations: list[Station]) -> list[Station]:
    """The notifications of one call sign by `notified`. An undated one goes by its `date`.

    But one that is only being checked continues what the register holds, whatever its `date`.
    """
    if len(stations) == 1:
        return stations
    dated = sorted((s for s in stations if s.record.notified), key=lambda s: (s.priority, _by_date(s), _by_content(s)))
    places = {station: place for place, station in enumerate(dated)}
    has_past = any(station.is_registered for station in stations)

    def position(station: Station) -> tuple[Any, ...]:
        if station in places:
            return places[station], False
        earlier = (place for other, place in places.items() if _by_date(other) <= _by_date(station))
        after = len(dated) if has_past and not station.is_registered else max(earlier, default=-1)
        return after, True, _by_date(station), _by_content(station)

    ordered = sorted(stations, key=position)
    # A modification may bring the date forward. It still follows the station's start, unless `notified` says not.
    start = next((s for s in ordered if s.record.reason != "modification"), None)
    if start and start.record.reason == "new" and not (start.record.notified and ordered[0].record.notified):
        ordered.insert(0, ordered.pop(ordered.index(start)))
    return ordered


def _continued_by(station: Station, live: list[Station]) -> Station | None:
    if station.record.reason == "new":
        return None
    if len(live) > 1:
        live = [earlier for earlier in live if earlier.frequency_khz == station.frequency_khz]
    # A list's line for a station has none of its history, so the station's own notifications come first.
    return min(live, key=lambda earlier: (earlier.is_listed, distance_km(earlier.point, station.point)), default=None)


class Register:
    def __init__(self, stations: list[Station]) -> None:
        self._by_call_sign: dict[tuple[str, str], list[Station]] = defaultdict(list)
        for station in stations:
            self._by_call_sign[station.call_sign_key].append(station)
        self._by_call_sign = {key: _in_order(versions) for key, versions in sorted(self._by_call_sign.items())}
        self.assignments = [s for versions in self._by_call_sign.values() for s in versions if not s.is_cancellation]
        """Every notification but the cancellations."""
        self.stations = Index(self.assignments)
        self.reciprocals = Index(station.offered for station in self.assignments if station.offered)
        self.by_allotment: dict[Allotment | None, list[Station]] = defaultdict(list)
        for station in self.assignments:
            self.by_allotment[station.allotted].append(station)
        self._void: set[Station] = set()

    def with_call_sign_of(self, station: Station) -> list[Station]:
        return self._by_call_sign.get(station.call_sign_key, [])

    def link(self, has_effect: Callable[[Station], bool]) -> None:
        """Join each modification and cancellation to the live station that it continues."""
        for versions in self._by_call_sign.values():
            live: list[Station] = []
            for station in versions:
                station.continue_from(_continued_by(station, live))
                if not has_effect(station):
                    self._void.add(station)
                    continue
                if station.previous:
                    station.previous.following = station
                    live.remove(station.previous)
                if not station.is_cancellation:
                    live.append(station)

    def link_outsider(self, station: Station) -> None:
        """Give a notification its past without changing the register."""
        ordered = _in_order([*self.with_call_sign_of(station), station])
        earlier = [s for s in ordered[: ordered.index(station)] if s not in self._void]
        live = [s for s in earlier if not s.is_cancellation and s.following not in earlier]
        station.continue_from(_continued_by(station, live))
