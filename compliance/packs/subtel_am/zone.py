"""The contour on each radial, by Kirke's method."""

import math
from functools import cached_property
from typing import Any

from compliance.base.units import Degrees, Kilometres, MicrovoltsPerMetre, MillivoltsPerMetre
from compliance.extension import Subject
from compliance.packs.subtel_am.models import PeriodName, Radial, ZoneStudy
from compliance.radio import groundwave
from compliance.radio.levels import to_dbu

PERIODS: tuple[PeriodName, ...] = ("day", "night")


class Reach:
    """One radial in one period."""

    name: str
    period: PeriodName
    radial: Radial
    declared: Kilometres | None
    radiation: MillivoltsPerMetre
    usable_field: MicrovoltsPerMetre
    corrected_field: MicrovoltsPerMetre
    """Eo: the level to look for on curves that are drawn for 100 mV/m."""
    described: Kilometres
    """How far the sections reach."""
    lacks_radiation: bool
    """Other radials have their own radiation in this period, and this one has none."""

    def __init__(self, study: ZoneStudy, radial: Radial, period: PeriodName, *, is_directional: bool) -> None:
        self.name, self.period, self.radial = f"{radial.azimuth_deg:g}°", period, radial
        self.declared, common = getattr(radial, f"{period}_declared_km"), getattr(study, period)
        all_round = study.characteristic_field_mv_m * math.sqrt(common.power_kw)
        self.radiation = getattr(radial, f"{period}_radiation_mv_m") or all_round
        self.usable_field = getattr(radial, f"{period}_usable_field_uv_m") or common.usable_field_uv_m
        self.corrected_field = self.usable_field * 100 / self.radiation
        self.described = sum(section.length_km for section in radial.sections)
        self.lacks_radiation = is_directional and getattr(radial, f"{period}_radiation_mv_m") is None
        self._frequency_khz = study.frequency_khz

    @cached_property
    def distance(self) -> Kilometres:
        """Past the last section, as if that one went on."""
        sections = self.radial.sections
        path = groundwave.MixedPaths.of([s.conductivity_ms_m for s in sections], [s.length_km for s in sections])
        return float(groundwave.mixed_distance_km(self._frequency_khz, path, to_dbu(self.corrected_field / 1000))[0])

    @property
    def is_described(self) -> bool:
        return self.distance <= self.described


class Zone(Subject):
    record: ZoneStudy
    reaches: list[Reach]

    def __init__(self, record: ZoneStudy, origin: Any) -> None:
        super().__init__(record.call_sign, record, origin, ["zones"])
        self.reaches = []
        for period in PERIODS:
            if getattr(record, period):
                is_directional = any(getattr(radial, f"{period}_radiation_mv_m") for radial in record.radials)
                self.reaches += [Reach(record, r, period, is_directional=is_directional) for r in record.radials]


def azimuths_not_once(zone: Zone, step: Degrees) -> list[Degrees]:
    """Of the azimuths at that step from north, those that the study lacks or repeats."""
    given = [radial.azimuth_deg for radial in zone.record.radials]
    return [azimuth for n in range(math.ceil(360 / step)) if given.count(azimuth := n * step) != 1]


def radials_with_figures(zone: Zone, period: PeriodName) -> list[Degrees]:
    """The azimuths of the radials that give a distance, a radiation or a usable field for a period."""
    keys = [key for key in Radial.model_fields if key.startswith(f"{period}_")]
    return [radial.azimuth_deg for radial in zone.record.radials if any(getattr(radial, key) for key in keys)]
