"""What stands on a channel at a place: an allotment, a station, or the reciprocal that a station offers."""

import datetime
import re
from functools import cached_property

from compliance.base.text import fold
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


class Site:
    name: str
    country: Country
    point: Point


class Entry(Site):
    frequency_khz: Kilohertz
    allotted: "Allotment | None" = None
    """The allotment that a station names, if the Plan has it."""
    viewer: "Station | None" = None
    """The notification that it comes from, unless it is an allotment."""


class Claim(Entry):
    """An entry that rests on a notification: a station, or the reciprocal that it offers."""

    notification: "Station"


class Allotment(Entry, Subject):
    record: PlanRow

    def __init__(self, record: PlanRow, origin: RawRecord) -> None:
        super().__init__(record.city, record, origin, ["allotments"])
        self.country, self.frequency_khz = record.country, record.frequency_khz
        self.point = Point(record.latitude, record.longitude)


class Share(Subject):
    """One country's part of the Plan."""

    country: Country
    allotments: list[Allotment]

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
    locality: Locality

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
    is_registered: bool = True
    """False if it is only being checked."""
    is_listed: bool
    """It comes from an administration's list of stations, which has no towers, reciprocal or dates."""
    is_cancellation: bool

    def __init__(self, record: Notification, origin: RawRecord, allotted: Allotment | None) -> None:
        self.is_cancellation = record.reason == "cancellation"
        self.is_listed = origin.document.is_listing
        groups = ["notifications"] if self.is_cancellation else ["notifications", "stations"]
        super().__init__(record.call_sign, record, origin, groups)
        self.country, self.frequency_khz, self.allotted = record.country, record.frequency_khz, allotted
        self.point = Point(record.latitude, record.longitude)
        self.call_sign_key = record.country, fold(record.call_sign).removesuffix(" am")
        self.notification = self.viewer = self._first = self

    def continue_from(self, previous: "Station | None") -> None:
        self.previous = previous
        self._first = previous._first if previous else self

    def stand_in_for(self, original: "Station") -> None:
        """Take another notification's place in its station's history."""
        self.previous = original.previous
        self._first = original._first

    def is_version_of(self, other: "Station") -> bool:
        return self._first is other._first

    def identity(self) -> object:
        return *self.call_sign_key, self._first.frequency_khz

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
        return [Operation(self.record, name) for name in PERIODS if getattr(self.record, name)]

    @cached_property
    def offered(self) -> Reciprocal | None:
        return Reciprocal(self.record.reciprocal, self) if self.record.reciprocal else None

    @cached_property
    def localities(self) -> list[Locality]:
        """Its own community and its reciprocal's, as far as they are given."""
        own = [Locality(self.record.community, self.country)] if self.record.community else []
        return own + ([self.offered.locality] if self.offered else [])
