"""The notifications of a run, indexed by channel and place, each linked to the one that it continues.

Who counts, who is later and when a version ends are for the rule files to say.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, Generic, TypeVar

from compliance.geo.geodesy import MEAN_RADIUS_KM, direction, distance_km
from compliance.packs.mx_us_1992.plan.entries import Allotment, CallSign, Entry, Station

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


def _renamings(stations: list[Station]) -> dict[CallSign, int]:
    """For each call sign, how many changes of name led to it. Of two notifications of one day, fewer comes first."""
    former = {s.call_sign_key: key for s in stations for key in s.call_sign_keys if key != s.call_sign_key}
    counts = {}
    for call_sign in {station.call_sign_key for station in stations}:
        earlier, seen = call_sign, set()
        while earlier in former and earlier not in seen:
            seen.add(earlier)
            earlier = former[earlier]
        counts[call_sign] = len(seen)
    return counts


def _in_order(stations: list[Station]) -> list[Station]:
    """The notifications of one family by `notified`. An undated one goes by its `date`.

    But one that is only being checked continues what the register holds, whatever its `date`.
    """
    if len(stations) == 1:
        return stations
    renamings = _renamings(stations)

    def by_date_and_name(station: Station) -> tuple[Any, ...]:
        keeps_its_name = len(station.call_sign_keys) == 1
        return _by_date(station), renamings[station.call_sign_key], keeps_its_name, _by_content(station)

    dated = sorted((s for s in stations if s.record.notified), key=lambda s: (s.priority, by_date_and_name(s)))
    places = {station: place for place, station in enumerate(dated)}
    has_past = any(station.is_registered for station in stations)

    def position(station: Station) -> tuple[Any, ...]:
        if station in places:
            return places[station], False
        earlier = (place for other, place in places.items() if _by_date(other) <= _by_date(station))
        after = len(dated) if has_past and not station.is_registered else max(earlier, default=-1)
        return after, True, by_date_and_name(station)

    ordered = sorted(stations, key=position)
    # A modification may bring the date forward. It still follows the station's start, unless `notified` says not.
    start = next((s for s in ordered if s.record.reason != "modification"), None)
    if start and start.record.reason == "new" and not (start.record.notified and ordered[0].record.notified):
        ordered.insert(0, ordered.pop(ordered.index(start)))
    return ordered


def _continued_by(station: Station, live: list[Station]) -> Station | None:
    if station.record.reason == "new":
        return None
    live = [earlier for earlier in live if earlier.call_sign_key in station.call_sign_keys]
    if len(live) > 1:
        live = [earlier for earlier in live if earlier.frequency_khz == station.frequency_khz]
    # A list's line for a station has none of its history, so the station's own notifications come first.
    return min(live, key=lambda earlier: (earlier.is_listed, distance_km(earlier.point, station.point)), default=None)


def _families(stations: list[Station]) -> list[list[Station]]:
    """The notifications of each call sign, together with those of any call sign that a renaming joins to it."""
    joined: dict[CallSign, set[CallSign]] = {}
    for station in stations:
        if len(station.call_sign_keys) > 1:
            call_signs = set().union(*(joined.get(key, {key}) for key in station.call_sign_keys))
            joined |= dict.fromkeys(call_signs, call_signs)
    families: dict[CallSign, list[Station]] = defaultdict(list)
    for station in stations:
        key = station.call_sign_key
        families[min(joined[key]) if key in joined else key].append(station)
    return [_in_order(families[key]) for key in sorted(families)]


def _is_between_call_signs(station: Station, live: Station) -> bool:
    """Whether a modification gives the call sign on the other side of a renaming that another change overtook."""
    for earlier, later in pairwise([*live.history, live]):
        if earlier.call_sign_key == station.call_sign_key != later.call_sign_key:
            is_yet_to_come = later.record.date > (station.record.notified or station.record.date)
            if is_yet_to_come or earlier.call_sign_key not in later.call_sign_keys:
                return True
    return False


def _place_among(station: Station, live: list[Station], void: list[Station]) -> None:
    """A renaming that fell with an objection still tells whose call sign it is."""
    previous = _continued_by(station, live)
    if previous is None and station.record.reason != "new":
        renamed = (s.previous for s in reversed(void) if s.call_sign_key == station.call_sign_key and s.previous)
        previous = next((earlier for old in renamed for earlier in live if earlier.is_version_of(old)), None)
    if previous is None and station.record.reason == "modification":
        previous = next((earlier for earlier in live if _is_between_call_signs(station, earlier)), None)
    station.continue_from(previous)
    if station.previous is None:
        station.start_beside(live)


class Register:
    def __init__(self, stations: list[Station]) -> None:
        self._families = _families(stations)
        self._by_call_sign: dict[CallSign, list[Station]] = {
            key: family for family in self._families for station in family for key in station.call_sign_keys
        }
        self.notifications = [station for family in self._families for station in family]
        """Each station's are in order."""
        self.assignments = [s for s in self.notifications if not s.is_cancellation]
        """Every notification but the cancellations."""
        self.stations = Index(self.assignments)
        self.reciprocals = Index(station.offered for station in self.assignments if station.offered)
        self.by_allotment: dict[Allotment | None, list[Station]] = defaultdict(list)
        for station in self.assignments:
            self.by_allotment[station.allotted].append(station)
        self.strays: Index[Station] = Index(())
        """The modifications and cancellations that have effect, but continue nothing. `link` finds them."""
        self._void: set[Station] = set()

    def _family_of(self, station: Station) -> list[Station]:
        families = (self._by_call_sign.get(key, []) for key in sorted(station.call_sign_keys))
        return list(dict.fromkeys(other for family in families for other in family))

    def with_call_sign_of(self, station: Station) -> list[Station]:
        return [other for other in self._family_of(station) if other.call_sign_key in station.call_sign_keys]

    def link(self, has_effect: Callable[[Station], bool]) -> None:
        """Join each modification and cancellation to the live station that it continues."""
        strays = []
        for family in self._families:
            live: list[Station] = []
            void: list[Station] = []
            last_to_bear: dict[CallSign, Station] = {}
            for station in family:
                _place_among(station, live, void)
                if not has_effect(station):
                    void.append(station)
                    self._void.add(station)
                    continue
                if station.previous:
                    station.previous.following = station
                    live.remove(station.previous)
                elif station.record.reason != "new":
                    strays.append(station)
                if not station.is_cancellation:
                    live.append(station)
                bearer = last_to_bear.get(station.call_sign_key)
                if bearer and not bearer.is_version_of(station):
                    for version in (*bearer.history, bearer):
                        version.call_sign_is_reused |= version.call_sign_key == station.call_sign_key
                last_to_bear[station.call_sign_key] = station
        self.strays = Index(strays)

    def link_outsider(self, station: Station) -> None:
        """Give a notification its past without changing the register."""
        ordered = _in_order([*self._family_of(station), station])
        before = ordered[: ordered.index(station)]
        earlier = [s for s in before if s not in self._void]
        live = [s for s in earlier if not s.is_cancellation and s.following not in earlier]
        _place_among(station, live, [s for s in before if s in self._void])
