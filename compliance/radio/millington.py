"""Millington's method for the ground wave over mixed ground, for 100 mV/m at 1 km."""

from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.radio.groundwave import curve


class Route(NamedTuple):
    """The ground outward from a transmitter. The first section starts at 0, and the last has no end."""

    starts_km: tuple[float, ...]
    conductivities_ms_m: tuple[float, ...]


def each_way_dbu(frequency_khz: float, route: Route, distance_km: Floats) -> tuple[Floats, Floats]:
    """E₁(D₁) + Σ [Eᵢ(Dᵢ) − Eᵢ(Dᵢ₋₁)], from the transmitter and from the receiver.

    Each change of ground adds the difference between its two curves.
    """
    curves = [curve(frequency_khz, sigma).field_dbu for sigma in route.conductivities_ms_m]
    forward = reverse = curves[0](distance_km)
    for start_km, near, far in zip(route.starts_km[1:], curves, curves[1:], strict=False):
        is_past = distance_km > start_km
        rest_km = distance_km - start_km
        forward = forward + is_past * (far(distance_km) - near(distance_km) + near(start_km) - far(start_km))
        reverse = reverse + is_past * (far(rest_km) - near(rest_km))
    return forward, reverse


def field_dbu(frequency_khz: float, route: Route, distance_km: Floats) -> Floats:
    """E = (forward + reverse)/2, in decibels."""
    forward, reverse = each_way_dbu(frequency_khz, route, distance_km)
    return (forward + reverse) / 2


def contour_km(frequency_khz: float, route: Route, level_dbu: float) -> float:
    """The least d with E(d) = level. The field can rise again past a shore, so this scans and does not bisect."""
    grid_km = np.union1d(np.geomspace(1e-3, 20_000, 2000), route.starts_km[1:])
    fields = field_dbu(frequency_khz, route, grid_km)
    below = np.flatnonzero(fields <= level_dbu)
    if not len(below):
        return float(grid_km[-1])
    if below[0] == 0:
        return float(grid_km[0])
    pair = [below[0], below[0] - 1]
    return float(np.interp(level_dbu, fields[pair], grid_km[pair]))
