"""The notifications already made: which continues which, and which stand on a given date."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from compliance.base.text import fold
from compliance.geo.geodesy import MEAN_RADIUS_KM, direction, distance_km
from compliance.packs.mx_us_1992.entries import Allotment, Entry, Station

_REASONS = ("new", "modification", "cancellation")


def _moment(station: Station) -> tuple[Any, ...]:
    return station.priority, station.record.date, _REASONS.index(station.record.reason)


def _order(station: Station) -> tuple[Any, ...]:
    """By `notified`, then `date`. The rest only keeps the order of the files from mattering."""
    return _moment(station), station.record.model_dump_json(), station.origin.document.file


def _has_effect(station: Station) -> bool:
    return not (station.record.coordination and station.record.coordination.answer == "objected")


class Index:
    """Entries by channel, each with its direction from the earth's centre for a quick test of distance."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._channels: dict[float, list[tuple[float, float, float, Entry]]] = defaultdict(list)
        for entry in entries:
            self._channels[entry.frequency_khz].append((*direction(entry.point), entry))
        self._frequencies = sorted(self._channels)

    def near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Any]:
        """Every entry in range, and perhaps some that are up to 1 % farther."""
        first = bisect_left(self._frequencies, entry.frequency_khz - channels_khz)
        frequencies = self._frequencies[first : bisect_right(self._frequencies, entry.frequency_khz + channels_khz)]
        if not frequencies:
            return []
        angle, (x, y, z) = 1.01 * within_km / MEAN_RADIUS_KM, direction(entry.point)
        least = math.cos(angle) if angle < math.pi else -2.0
        return [other for f in frequencies for a, b, c, other in self._channels[f] if a * x + b * y + c * z >= least]


class Register:
    def __init__(self, stations: Iterable[Station]) -> None:
        self._by_call_sign: dict[tuple[str, str], list[Station]] = defaultdict(list)
        self._by_allotment: dict[Allotment | None, list[Station]] = defaultdict(list)
        standing = []
        for station in sorted(stations, key=_order):
            self.link(station)
            if _has_effect(station):
                if station.previous:
                    station.previous.following = station
                if station.record.reason != "cancellation":
                    standing.append(station)
                    self._by_call_sign[station.country, fold(station.name)].append(station)
                    self._by_allotment[station.allotted].append(station)
        self._stations = Index(standing)
        self._reciprocals = Index(station.offered for station in standing if station.offered)

    def link(self, station: Station) -> None:
        """Find the live station that a modification or cancellation continues."""
        if station.record.reason == "new":
            return
        moment = _moment(station)
        live = [
            earlier
            for earlier in self._by_call_sign.get((station.country, fold(station.name)), ())
            if _moment(earlier) <= moment and not (earlier.following and _moment(earlier.following) <= moment)
        ]
        if len(live) > 1:
            live = [earlier for earlier in live if earlier.frequency_khz == station.frequency_khz]
        station.continue_from(min(live, key=lambda earlier: distance_km(earlier.point, station.point), default=None))

    @staticmethod
    def _sees(viewer: Station | None, other: Station) -> bool:
        """Whether `other` is another station as it stood when the viewer was notified."""
        if viewer is None:
            return other.following is None
        superseded = other.following is not None and other.following.priority <= viewer.priority
        # The FCC lists a licence and its permit apart, and a modification continues both.
        is_itself = other.is_version_of(viewer) or (
            viewer.previous is not None and other.identity() == viewer.identity()
        )
        return other.priority <= viewer.priority and not superseded and not is_itself

    def stations_near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Station]:
        return [s for s in self._stations.near(entry, channels_khz, within_km) if self._sees(entry.viewer, s)]

    def reciprocals_near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Any]:
        return [
            r for r in self._reciprocals.near(entry, channels_khz, within_km) if self._sees(entry.viewer, r.proposer)
        ]

    def stations_on(self, allotment: Allotment, viewer: Station | None) -> list[Station]:
        if allotment not in self._by_allotment:
            return []
        return [station for station in self._by_allotment[allotment] if self._sees(viewer, station)]
