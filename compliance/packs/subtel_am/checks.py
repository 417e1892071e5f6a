"""What the rule files see of a study: the contour on each radial, by Kirke's method, and the check functions."""

import math
from functools import cached_property

from compliance.extension import Degrees, Kilometres, MicrovoltsPerMetre, MillivoltsPerMetre, RawRecord, Subject
from compliance.extension.geo import azimuths_every
from compliance.extension.radio import PERIODS, PeriodName, ground_wave_contour_km
from compliance.packs.subtel_am.models import Radial, ZoneStudy

_CURVES_MV_M = 100
"""The radiation at 1 km for which the appendix's curves are drawn."""


class Reach:
    """How far the service goes on one radial in one period."""

    name: str
    period: PeriodName
    """Day or night."""
    radial: Radial
    """As it was written."""
    declared: Kilometres | None
    """The distance that the record declares, if any."""
    radiation: MillivoltsPerMetre
    """At 1 km: the radial's own, or else the characteristic field times the root of the power."""
    usable_field: MicrovoltsPerMetre
    """The radial's own, or else the period's."""
    corrected_field: MicrovoltsPerMetre
    """Eo: the level to look for on curves that are drawn for 100 mV/m."""
    described: Kilometres
    """The total length of the radial's sections."""
    lacks_radiation: bool
    """Other radials have their own radiation in this period, and this one has none."""

    def __init__(self, study: ZoneStudy, radial: Radial, period: PeriodName, *, is_directional: bool) -> None:
        operation = getattr(study, period)
        own_radiation = getattr(radial, f"{period}_radiation_mv_m")
        self.name = f"{radial.azimuth_deg:g}°"
        self.period = period
        self.radial = radial
        self.declared = getattr(radial, f"{period}_declared_km")
        self.radiation = own_radiation or study.characteristic_field_mv_m * math.sqrt(operation.power_kw)
        self.usable_field = getattr(radial, f"{period}_usable_field_uv_m") or operation.usable_field_uv_m
        self.corrected_field = self.usable_field * _CURVES_MV_M / self.radiation
        self.described = sum(section.length_km for section in radial.sections)
        self.lacks_radiation = is_directional and own_radiation is None
        self._frequency_khz = study.frequency_khz

    @cached_property
    def distance(self) -> Kilometres:
        """To the contour. If that lies past the last section, the last section is taken to go on."""
        sections = [(section.conductivity_ms_m, section.length_km) for section in self.radial.sections]
        return ground_wave_contour_km(self._frequency_khz, _CURVES_MV_M, sections, self.corrected_field / 1000)

    @property
    def is_described(self) -> bool:
        """Whether the sections reach the contour."""
        return self.distance <= self.described


class Zone(Subject):
    """A station's service zone."""

    record: ZoneStudy
    reaches: list[Reach]
    """One for each radial in each period."""

    def __init__(self, record: ZoneStudy, origin: RawRecord) -> None:
        super().__init__(record.call_sign, record, origin, ["zones"])
        self.periods = [period for period in PERIODS if getattr(record, period)]
        self.reaches = []
        for period in self.periods:
            is_directional = any(getattr(radial, f"{period}_radiation_mv_m") for radial in record.radials)
            for radial in record.radials:
                self.reaches.append(Reach(record, radial, period, is_directional=is_directional))

    def reaches_in(self, period: PeriodName) -> list[Reach]:
        return [reach for reach in self.reaches if reach.period == period]


def azimuths_not_once(zone: Zone, step: Degrees) -> list[Degrees]:
    """Of the azimuths at that step from north, those that the study lacks or repeats."""
    given = [radial.azimuth_deg for radial in zone.record.radials]
    return [azimuth for azimuth in azimuths_every(step) if given.count(azimuth) != 1]


def radials_with_figures(zone: Zone, period: PeriodName) -> list[Degrees]:
    """The azimuths of the radials that give a distance, a radiation or a usable field for a period."""
    keys = [key for key in Radial.model_fields if key.startswith(f"{period}_")]
    return [radial.azimuth_deg for radial in zone.record.radials if any(getattr(radial, key) for key in keys)]


def stated_rms(zone: Zone, period: PeriodName) -> MillivoltsPerMetre | None:
    """The root mean square of the radials' own radiation in a period, if every radial has one."""
    stated = [getattr(radial, f"{period}_radiation_mv_m") for radial in zone.record.radials]
    return math.sqrt(sum(field**2 for field in stated) / len(stated)) if all(stated) else None


FUNCTIONS = (azimuths_not_once, radials_with_figures, stated_rms)
