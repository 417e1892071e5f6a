"""A request as the rules see it, and the services that it asks for."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from compliance.extension import Decibels, Degrees, Kilometres, Kilowatts, RawRecord, Subject
from compliance.extension.geo import Point
from compliance.geo import magnetism
from compliance.packs.geneva_1974.checks import antenna
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Area
from compliance.radio.lfmf_skywave import geomagnetic_latitude_deg

ServiceKind = Literal["day", "night", "sky-wave"]

REFERENCE_V = 300
_TROPIC_DEG = 23.44


@dataclass(frozen=True)
class Derived:
    """What Resolution B has worked out from a request."""

    power_db_kw: float
    """The power, in decibels over 1 kW."""
    cmf_v: float | None
    """The cymomotive force in volts, if the antenna is described."""
    emrp_kw: Kilowatts | None
    dip_deg: Degrees
    """The record's magnetic dip, or else the model's."""
    declination_deg: Degrees
    """The record's declination east, or else the model's."""
    geomagnetic_latitude_deg: Degrees
    """Of the site, by App. B's dipole."""
    magnetic_source: str
    """Where the dip and declination come from: `record`, or the model's name."""


class Request(Subject):
    record: RequestForm
    """The request as it was written."""
    gain: Decibels | None
    """The greatest along the ground, if the antenna is described."""
    emrp: Kilowatts | None
    """The greatest e.m.r.p. along the ground, if the antenna is described."""
    peak_gain: Decibels | None
    """The greatest in any direction, above the horizon too."""
    peak_emrp: Kilowatts | None
    """The greatest e.m.r.p. in any direction."""
    described_gain: Decibels | None
    """The greatest along the ground by the fullest description alone: the pattern, the lobes or the mast."""
    services: list["Service"]
    """Its ground-wave area by day and by night, and its sky-wave area, at the hours that it is on the air."""

    def __init__(self, record: RequestForm, origin: RawRecord) -> None:
        super().__init__(record.name, record, origin, ["requests"])
        self.site = Point(record.latitude, record.longitude)
        self.key = record.administration.casefold(), record.sheet.casefold(), record.name.casefold()
        self.symbol = record.country.casefold()
        self.gain = antenna.ground_gain_db(record)
        self.described_gain = antenna.described_gain_db(record)
        self.emrp = None if self.gain is None else record.power_kw * 10 ** (self.gain / 10)
        self.peak_gain = antenna.peak_gain_db(record)
        self.peak_emrp = None if self.peak_gain is None else record.power_kw * 10 ** (self.peak_gain / 10)
        self.network_members = record.network.stations if record.network else []
        start, end = math.floor(record.hours_gmt.start), math.ceil(record.hours_gmt.end)
        hours_on_air = (end - start) % 24 or 24
        self.hours = frozenset((start + n) % 24 for n in range(hours_on_air))
        day, self.night_hours = self._day_and_night()
        wanted: list[tuple[ServiceKind, Area | None, frozenset[int]]] = [
            ("day", record.ground_wave_area, day),
            ("night", record.ground_wave_area, self.night_hours),
            ("sky-wave", record.sky_wave_area, self.night_hours or self.hours),
        ]
        self.services = [Service(self, kind, area, hours) for kind, area, hours in wanted if area and hours]

    def _day_and_night(self) -> tuple[frozenset[int], frozenset[int]]:
        """Its hours that have daylight, and darkness, at some season. The sun sets at cos H = −tan φ·tan δ."""
        cosine = min(abs(math.tan(math.radians(self.site.latitude))) * math.tan(math.radians(_TROPIC_DEG)), 1)
        least_half_day_h = math.degrees(math.acos(cosine)) / 15
        from_noon_h = {hour: abs((hour + 0.5 + self.site.longitude / 15) % 24 - 12) for hour in self.hours}
        day = frozenset(hour for hour, gap_h in from_noon_h.items() if gap_h - 0.5 < 12 - least_half_day_h)
        night = frozenset(hour for hour, gap_h in from_noon_h.items() if gap_h + 0.5 > least_half_day_h)
        return day, night

    def identity(self) -> object:
        return self.key

    @property
    def is_directional(self) -> bool:
        """Whether the gain along the ground changes with azimuth."""
        record = self.record
        if record.pattern:
            return antenna.depth_db(record.pattern.azimuths) > 0
        return record.horizontal is not None and record.horizontal.width_deg < 360

    @cached_property
    def derived(self) -> Derived:
        """What Resolution B works out from it."""
        record = self.record
        dip, declination = (float(angle[0]) for angle in magnetism.dip_and_declination_deg(*self.site))
        sources = (magnetism.MODEL if given is None else "record" for given in (record.dip_deg, record.declination_deg))
        return Derived(
            power_db_kw=10 * math.log10(record.power_kw),
            cmf_v=None if self.emrp is None else REFERENCE_V * math.sqrt(self.emrp),
            emrp_kw=self.emrp,
            dip_deg=dip if record.dip_deg is None else record.dip_deg,
            declination_deg=declination if record.declination_deg is None else record.declination_deg,
            geomagnetic_latitude_deg=float(geomagnetic_latitude_deg(*self.site)),
            magnetic_source=", ".join(dict.fromkeys(sources)),
        )


class Service:
    """One area, by one wave, at one time of day."""

    request: Request
    """The one that asks for it."""
    kind: ServiceKind
    """The ground wave by day or by night, or the sky wave."""
    radius: Kilometres
    """Of its area."""

    def __init__(self, request: Request, kind: ServiceKind, area: Area, hours: frozenset[int]) -> None:
        self.request = request
        self.kind = kind
        self.area = area
        self.radius = area.radius_km
        self.hours = hours
        self.centre = request.site
        if area.latitude is not None and area.longitude is not None:
            self.centre = Point(area.latitude, area.longitude)
