"""A request as the rules see it, and the services that it asks for."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from compliance.extension import Decibels, Degrees, Kilometres, Kilowatts, Subject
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
    cmf_v: float | None
    emrp_kw: Kilowatts | None
    dip_deg: Degrees
    declination_deg: Degrees
    geomagnetic_latitude_deg: Degrees
    magnetic_source: str


class Request(Subject):
    record: RequestForm
    gain: Decibels | None
    """The greatest along the ground, if the antenna is described."""
    emrp: Kilowatts | None
    peak_gain: Decibels | None
    """The greatest in any direction, above the horizon too."""
    peak_emrp: Kilowatts | None
    services: list["Service"]

    def __init__(self, record: RequestForm, origin: Any) -> None:
        super().__init__(record.name, record, origin, ["requests"])
        self.site = Point(record.latitude, record.longitude)
        self.key = record.administration.casefold(), record.sheet.casefold(), record.name.casefold()
        self.gain = antenna.ground_gain_db(record)
        self.emrp = None if self.gain is None else record.power_kw * 10 ** (self.gain / 10)
        self.peak_gain = antenna.peak_gain_db(record)
        self.peak_emrp = None if self.peak_gain is None else record.power_kw * 10 ** (self.peak_gain / 10)
        start, end = math.floor(record.hours_gmt.start), math.ceil(record.hours_gmt.end)
        self.hours = frozenset((start + n) % 24 for n in range((end - start) % 24 or 24))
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
        shortest_h = math.degrees(math.acos(cosine)) / 15
        from_noon_h = {hour: abs((hour + 0.5 + self.site.longitude / 15) % 24 - 12) for hour in self.hours}
        day = frozenset(hour for hour, gap_h in from_noon_h.items() if gap_h - 0.5 < 12 - shortest_h)
        return day, frozenset(hour for hour, gap_h in from_noon_h.items() if gap_h + 0.5 > shortest_h)

    def identity(self) -> object:
        return self.key

    @property
    def is_directional(self) -> bool:
        form = self.record
        if form.pattern:
            return antenna.depth_db(form.pattern.azimuths) > 0
        return form.horizontal is not None and form.horizontal.width_deg < 360

    @cached_property
    def derived(self) -> Derived:
        form = self.record
        dip, declination = (float(angle[0]) for angle in magnetism.dip_and_declination_deg(*self.site))
        sources = (magnetism.MODEL if given is None else "record" for given in (form.dip_deg, form.declination_deg))
        return Derived(
            10 * math.log10(form.power_kw),
            None if self.emrp is None else REFERENCE_V * math.sqrt(self.emrp),
            self.emrp,
            dip if form.dip_deg is None else form.dip_deg,
            declination if form.declination_deg is None else form.declination_deg,
            float(geomagnetic_latitude_deg(*self.site)),
            ", ".join(dict.fromkeys(sources)),
        )


class Service:
    """One area, by one wave, at one time of day."""

    request: Request
    kind: ServiceKind
    radius: Kilometres

    def __init__(self, request: Request, kind: ServiceKind, area: Area, hours: frozenset[int]) -> None:
        self.request, self.kind, self.radius, self.area, self.hours = request, kind, area.radius_km, area, hours
        self.centre = request.site
        if area.latitude is not None and area.longitude is not None:
            self.centre = Point(area.latitude, area.longitude)


def power_sum_db(levels_db: Any) -> Any:
    """10 log Σ 10^(Lᵢ/10), along the first axis."""
    levels = np.asarray(levels_db)
    top = levels.max(axis=0)
    return top + 10 * np.log10(np.exp(np.maximum(levels - top, -300) * (math.log(10) / 10)).sum(axis=0))
