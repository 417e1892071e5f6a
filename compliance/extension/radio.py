"""For packs: day and night, and the ground wave at LF and MF."""

from collections.abc import Sequence
from typing import Literal

from compliance.radio import groundwave
from compliance.radio.levels import gain_db, to_dbu, to_mv_m

__all__ = ["PERIODS", "PERIOD_SPELLINGS", "PeriodName", "ground_wave_contour_km", "ground_wave_field_mv_m"]

PeriodName = Literal["day", "night"]
PERIODS: tuple[PeriodName, ...] = ("day", "night")
PERIOD_SPELLINGS = {"day": ("día", "diurno"), "night": ("noche", "nocturno")}
"""For `about(spellings=…)`."""

_Sections = Sequence[tuple[float, float]]
"""Outward from the transmitter: each section's conductivity in mS/m and length in km. The last one has no end."""


def _path(frequency_khz: float, sections: _Sections) -> groundwave.MixedPaths:
    if not groundwave.LOWEST_KHZ <= frequency_khz <= groundwave.HIGHEST_KHZ:
        raise ValueError(f"the ground wave is known from {groundwave.LOWEST_KHZ} to {groundwave.HIGHEST_KHZ} kHz")
    if not sections or not all(conductivity > 0 and length > 0 for conductivity, length in sections):
        raise ValueError("a path needs sections, each with a conductivity and a length above 0")
    return groundwave.MixedPaths.of([conductivity for conductivity, _ in sections], [length for _, length in sections])


def ground_wave_field_mv_m(
    frequency_khz: float, radiation_mv_m: float, sections: _Sections, distance_km: float
) -> float:
    """The field at a distance, by Kirke's method. The radiation is the inverse-distance field at 1 km."""
    on_curve_dbu = groundwave.mixed_field_dbu(frequency_khz, _path(frequency_khz, sections), distance_km)[0]
    return float(to_mv_m(on_curve_dbu + gain_db(radiation_mv_m)))


def ground_wave_contour_km(
    frequency_khz: float, radiation_mv_m: float, sections: _Sections, field_mv_m: float
) -> float:
    """The distance at which the field falls to a value: the inverse of `ground_wave_field_mv_m`."""
    on_curve_dbu = to_dbu(field_mv_m) - gain_db(radiation_mv_m)
    return float(groundwave.mixed_distance_km(frequency_khz, _path(frequency_khz, sections), on_curve_dbu)[0])
