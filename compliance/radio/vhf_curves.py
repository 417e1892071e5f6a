"""VHF and UHF propagation curves: the field for 1 kW, half the locations, a 10 m receiver and Δh = 50 m."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple, Protocol

import numpy as np

from compliance.base.arrays import Floats, Values

Band = Literal["VHF", "UHF"]
PathZone = Literal["land", "cold-sea", "warm-sea"]

HEIGHTS_M = (37.5, 75.0, 150.0, 300.0, 600.0, 1200.0)
NEAREST_KM, FARTHEST_KM = 1.0, 1000.0


class Family(Protocol):
    """The six curves of one band, zone and percentage of time."""

    @property
    def start_km(self) -> float: ...

    def field_dbu(self, distance_km: Values, height_m: float) -> Floats:
        """At one of `HEIGHTS_M`. NaN outside the curves."""


Curves = Mapping[tuple[str, str, float], Family]
"""By band, zone and percentage of time."""


def free_space_dbu(distance_km: Values) -> Floats:
    """F(d) = 106.9 − 20 log d, for 1 kW from a half-wave dipole."""
    return 106.9 - 20 * np.log10(distance_km)


class Tabulated(NamedTuple):
    distances_km: Floats
    fields_dbu: Floats
    """A row for each distance, and a column for each height."""

    @property
    def start_km(self) -> float:
        return max(float(self.distances_km[0]), NEAREST_KM)

    def field_dbu(self, distance_km: Values, height_m: float) -> Floats:
        """Linear in log d between rows, and never extended."""
        column = self.fields_dbu[:, HEIGHTS_M.index(height_m)]
        return np.asarray(np.interp(np.log10(distance_km), np.log10(self.distances_km), column, np.nan, np.nan))


def _blend_db(first_db: Floats, second_db: Floats, softness_db: float) -> Floats:
    """B(a, b, p) = −p log(10^(−a/p) + 10^(−b/p)): the lesser of two fields, with the corner rounded."""
    scale = np.log(10) / softness_db
    return -np.logaddexp(-first_db * scale, -second_db * scale) / scale


def _fitted_dbu(row: tuple[float, ...], distance_km: Floats, height_m: float) -> Floats:
    """ITU-R P.1546's closed form of a land curve: E = B(B(E₁, E₂, d0 + d1 √k), F(d), 8)."""
    a0, a1, a2, a3, b0, b1, b2, b3, b4, b5, b6, b7, c0, c1, c2, c3, c4, c5, c6, d0, d1 = row
    k = np.log2(height_m / 9.375)
    x = np.log10(distance_km)
    near = (a0 * k**2 + a1 * k + a2) * x + 0.1995 * k**2 + 1.8671 * k + a3
    far = b0 * np.expm1(-b4 * 10 ** (x**b5)) + b1 * np.exp(-(((x - b2) / b3) ** 2)) - b6 * x + b7
    lift = c0 / 2 * k * (1 - np.tanh(c1 * (x - c2 - c3**k / c4))) + c5 * k**c6
    return _blend_db(_blend_db(near, far + lift, d0 + d1 * np.sqrt(k)), free_space_dbu(distance_km), 8)


class Fitted(NamedTuple):
    rows: list[tuple[float, ...]]
    """The coefficients for this percentage of time, and for each longer one."""
    start_km: float = NEAREST_KM

    def field_dbu(self, distance_km: Values, height_m: float) -> Floats:
        """The greatest of the rows' fields: what is exceeded for a longer time is exceeded for a shorter one."""
        within = np.clip(np.asarray(distance_km), NEAREST_KM, FARTHEST_KM)
        greatest = np.max([_fitted_dbu(row, within, height_m) for row in self.rows], axis=0)
        return np.where(within == distance_km, greatest, np.nan)


@cache
def p1546_land_curves() -> Curves:
    """At 100 and 600 MHz. The coefficients are ITU-R's."""
    text = (Path(__file__).with_name("data") / "p1546-land-coefficients.csv").read_text(encoding="utf-8")
    _, *lines = csv.reader(text.splitlines())
    rows = {(band, float(time)): tuple(map(float, row)) for band, time, *row in lines}
    curves: dict[tuple[str, str, float], Family] = {}
    for band, time in rows:
        as_long_or_longer = [row for (its_band, its_time), row in rows.items() if its_band == band and its_time >= time]
        curves[band, "land", time] = Fitted(as_long_or_longer)
    return curves
