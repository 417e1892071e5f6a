"""Check functions that compare what a proof declares with what was measured."""

from dataclasses import dataclass

from compliance.extension import Degrees, Kilometres, MillivoltsPerMetre
from compliance.extension.geo import angle_between_deg
from compliance.packs.sct_am.checks.pattern import field_toward, fit, rms_of
from compliance.packs.sct_am.records.station import Station


def fitted_rms(station: Station, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the radials' fitted fields. A radial that has no fit counts as declared."""
    fits = [(radial, fit(station, radial, nearest)) for radial in station.record.radials]
    return rms_of([fitted.field_mv_m if fitted else radial.field_mv_m for radial, fitted in fits])


def pattern_rms_on_radials(station: Station, nearest: Kilometres) -> MillivoltsPerMetre | None:
    """The RMS of the pattern at the radials' azimuths, if all have one."""
    azimuths = [radial.azimuth_deg for radial in station.record.radials]
    return rms_of([None if azimuth is None else field_toward(station, azimuth, nearest) for azimuth in azimuths])


@dataclass(frozen=True)
class Sector:
    weakest: MillivoltsPerMetre
    """The pattern's least field in the sector."""
    strongest: MillivoltsPerMetre
    """Its greatest."""


def pattern_around(station: Station, azimuth: Degrees, within: Degrees) -> Sector | None:
    """The extremes of the given pattern to either side of an azimuth."""
    if not station.record.pattern:
        return None
    inside = [p.field_mv_m for p in station.record.pattern if angle_between_deg(p.azimuth_deg, azimuth) <= within]
    edges = [field_toward(station, edge, 0) for edge in (azimuth - within, azimuth + within)]
    fields = inside + [field for field in edges if field is not None]
    return Sector(min(fields), max(fields))


FUNCTIONS = (fitted_rms, pattern_around, pattern_rms_on_radials)
