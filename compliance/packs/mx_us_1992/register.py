"""The notifications already made: which continues which, and which stand on a given date."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.text import fold
from compliance.geo.geodesy import MEAN_RADIUS_KM, compass, distance_km, unit_vectors
from compliance.packs.mx_us_1992.entries import Allotment, Entry, Station

_REASONS = ("new", "modification", "cancellation")


def _order(station: Station) -> tuple[Any, ...]:
    """By `notified`, then `date`. The rest only keeps the order of the files from mattering."""
    record = station.record
    return station.priority, record.date, _REASONS.index(record.reason), station.point, station.frequency_khz


def _has_effect(station: Station) -> bool:
    return not (station.record.coordination and station.record.coordination.answer == "objected")


class _Channel:
    """The entries on one frequency, with their positions in one array."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []

    @cached_property
    def _vectors(self) -> Floats:
        return unit_vectors(*np.array([entry.point for entry in self.entries]).T)

    def near(self, up: Floats, least_cosine: float) -> list[Entry]:
        return [self.entries[index] for index in (self._vectors @ up >= least_cosine).nonzero()[0].tolist()]


class Index:
    """Entries by channel and place."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._channels: dict[float, _Channel] = defaultdict(_Channel)
        for entry in entries:
            self._channels[entry.frequency_khz].entries.append(entry)
        self._frequencies = sorted(self._channels)

    def near(self, entry: Entry, channels_khz: float, within_km: float) -> Iterator[Any]:
        """Every entry in range, and perhaps some that are up to 1 % farther."""
        frequencies = [f for f in self._frequencies if abs(f - entry.frequency_khz) <= channels_khz]
        if frequencies:
            angle = 1.01 * within_km / MEAN_RADIUS_KM
            up, least_cosine = compass(entry.point)[2], np.cos(angle) if angle < np.pi else -2.0
            for frequency in frequencies:
                yield from self._channels[frequency].near(up, least_cosine)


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
        moment = _order(station)[:3]
        live = [
            earlier
            for earlier in self._by_call_sign.get((station.country, fold(station.name)), ())
            if _order(earlier)[:3] <= moment and not (earlier.following and _order(earlier.following)[:3] <= moment)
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
        return other.priority <= viewer.priority and not superseded and not other.is_version_of(viewer)

    def stations_near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Station]:
        return [s for s in self._stations.near(entry, channels_khz, within_km) if self._sees(entry.viewer, s)]

    def reciprocals_near(self, entry: Entry, channels_khz: float, within_km: float) -> list[Any]:
        return [
            r for r in self._reciprocals.near(entry, channels_khz, within_km) if self._sees(entry.viewer, r.proposer)
        ]

    def stations_on(self, allotment: Allotment, viewer: Station | None) -> list[Station]:
        return [station for station in self._by_allotment.get(allotment, ()) if self._sees(viewer, station)]
