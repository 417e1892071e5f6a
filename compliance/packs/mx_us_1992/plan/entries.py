"""What stands on a channel at a place: an allotment, a station, or the reciprocal that a station offers."""

import datetime
import re
from functools import cached_property

from compliance.base.text import fold, printable
from compliance.base.units import Kilohertz
from compliance.engine.context import Subject
from compliance.geo.geodesy import Point
from compliance.inputs.document import RawRecord
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY, PERIODS, Country, Notification, PlanRow
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.records.procedure_models import Community, Offer


def plain_name(name: str) -> str:
    """`CIUDAD JUAREZ`, `Cd. Juárez` and `Juárez` are one name."""
    return re.sub(r"^((ciudad|cd|heroica|h) )+", "", re.sub(r"^ft ", "fort ", fold(name)))


CallSign = tuple[Country, str]
"""A call sign in its country, with case and a final -AM set aside."""


def _call_sign(country: Country, written: str) -> CallSign:
    return country, fold(written).removesuffix(" am")


def day_sent(station: "Station") -> datetime.date:
    return station.record.notified or station.record.date


def dated_name(station: "Station") -> str:
    """CALL_SIGN@DATE, which tells a notification from its station's others."""
    return printable(f"{station.name}@{day_sent(station)}")


class Site:
    name: str
    country: Country
    """The country that it belongs to."""
    point: Point


class Entry(Site):
    frequency_khz: Kilohertz
    """Its carrier frequency."""
    allotted: "Allotment | None" = None
    """The allotment that a station names, if the Plan has it."""
    viewer: "Station | None" = None
    """The notification that it comes from, unless it is an allotment."""


class Claim(Entry):
    """An entry that rests on a notification: a station, or the reciprocal that it offers."""

    notification: "Station"
    """The station itself, or the one that offers the reciprocal."""


class Allotment(Entry, Subject):
    record: PlanRow

    def __init__(self, record: PlanRow, origin: RawRecord) -> None:
        super().__init__(record.city, record, origin, ["allotments"])
        self.country, self.frequency_khz = record.country, record.frequency_khz
        self.point = Point(record.latitude, record.longitude)


class Share(Subject):
    """One country's part of the Plan."""

    country: Country
    """Whose part it is."""
    allotments: list[Allotment]
    """That country's allotments, in the Plan's order."""

    def __init__(self, country: Country, plan: list[Allotment]) -> None:
        self.country = country
        self.allotments = [entry for entry in plan if entry.country == country]
        super().__init__(country, None, (self.allotments or plan)[-1].origin, ["shares"], listed=False)


class Locality(Site):
    """A community of Article 4.3.2.2, in the country where it ought to be."""

    record: Community

    def __init__(self, record: Community, country: Country) -> None:
        self.record, self.name, self.country = record, record.name, country
        self.point = Point(record.latitude, record.longitude)


class Reciprocal(Claim):
    record: Offer
    proposer: "Station"
    """The notification that offers it."""
    locality: Locality
    """Its community, which is also its site."""

    def __init__(self, record: Offer, proposer: "Station") -> None:
        self.record, self.frequency_khz = record, record.frequency_khz
        self.proposer = self.notification = self.viewer = proposer
        self.locality = Locality(record.community, OTHER_COUNTRY[proposer.country])
        self.name, self.country, self.point = self.locality.name, self.locality.country, self.locality.point


class Station(Claim, Subject):
    """One notification of a station."""

    record: Notification
    previous: "Station | None" = None
    """The notification that this one modifies or cancels."""
    following: "Station | None" = None
    """The notification that modifies or cancels this one, if it has effect."""
    is_registered: bool = True
    """False if it is only being checked."""
    is_listed: bool
    """It comes from an administration's list of stations, which has no towers, reciprocal or dates."""
    is_cancellation: bool
    """Its reason is `cancellation`."""

    def __init__(self, record: Notification, origin: RawRecord, allotted: Allotment | None) -> None:
        self.is_cancellation = record.reason == "cancellation"
        self.is_listed = origin.document.is_listing
        groups = ["notifications"] if self.is_cancellation else ["notifications", "stations"]
        super().__init__(record.call_sign, record, origin, groups)
        self.country, self.frequency_khz, self.allotted = record.country, record.frequency_khz, allotted
        self.point = Point(record.latitude, record.longitude)
        self.call_sign_key = _call_sign(record.country, record.call_sign)
        self.call_sign_keys = {self.call_sign_key}
        """With the former call sign, if it gives one."""
        if record.former_call_sign:
            self.call_sign_keys.add(_call_sign(record.country, record.former_call_sign))
        self.call_sign_is_reused = False
        """Whether another station has since taken this call sign."""
        self.notification = self.viewer = self._first = self._first_of_twins = self

    def continue_from(self, previous: "Station | None") -> None:
        self.previous = previous
        self._first = previous._first if previous else self
        self._first_of_twins = previous._first_of_twins if previous else self

    def start_beside(self, live: list["Station"]) -> None:
        """Two stations that are live under one call sign and frequency, such as a licence and its permit, are twins."""
        for other in live:
            if (other.call_sign_key, other._first.frequency_khz) == (self.call_sign_key, self.frequency_khz):
                self._first_of_twins = other._first_of_twins
                return

    def stand_in_for(self, original: "Station") -> None:
        """Take another notification's place in its station's history."""
        self.previous = original.previous
        self._first, self._first_of_twins = original._first, original._first_of_twins

    def is_version_of(self, other: "Station") -> bool:
        return self._first is other._first

    def is_twin_of(self, other: "Station") -> bool:
        if self._first_of_twins is not other._first_of_twins:
            return False
        # A list has no dates, so its line under a call sign that the other has given up may be a newcomer's.
        return self.call_sign_key == other.call_sign_key or not self.is_listed or other._first.is_listed

    def all_versions(self) -> list["Station"]:
        return [*self.history, self, *self.successors]

    def identity(self) -> object:
        if any(version.call_sign_key != self.call_sign_key for version in self.all_versions()):
            return self._first
        return *self.call_sign_key, self._first.frequency_khz

    def known_as(self) -> list[str]:
        return [self.name, *(version.name for version in self.all_versions() if not version.call_sign_is_reused)]

    @property
    def priority(self) -> datetime.date:
        """For sorting: `notified`, or else the last date there is."""
        return self.record.notified or datetime.date.max

    @property
    def history(self) -> list["Station"]:
        """The station's earlier notifications, oldest first."""
        earlier = []
        station = self.previous
        while station:
            earlier.append(station)
            station = station.previous
        return earlier[::-1]

    @property
    def successors(self) -> list["Station"]:
        """The station's later notifications that have effect, oldest first."""
        later = []
        station = self.following
        while station:
            later.append(station)
            station = station.following
        return later

    @cached_property
    def periods(self) -> list[Operation]:
        """Its operation by day and by night, as far as they are notified."""
        return [Operation(self.record, name) for name in PERIODS if getattr(self.record, name)]

    @cached_property
    def offered(self) -> Reciprocal | None:
        """The reciprocal that this notification itself gives."""
        return Reciprocal(self.record.reciprocal, self) if self.record.reciprocal else None

    @cached_property
    def localities(self) -> list[Locality]:
        """Its own community and its reciprocal's, as far as they are given."""
        own = [Locality(self.record.community, self.country)] if self.record.community else []
        return own + ([self.offered.locality] if self.offered else [])
