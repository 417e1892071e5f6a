"""The earth's magnetic field at sea level, by the IGRF at 1975.0. tools/build_world_data.py makes the file."""

from functools import cache
from pathlib import Path

import numpy as np

from compliance.base.arrays import Floats, Values

MODEL = "IGRF 1975.0"
_REFERENCE_KM = 6371.2
_EQUATOR_KM = 6378.137
_ECCENTRICITY_SQUARED = 0.00669437999014


@cache
def _terms() -> tuple[Floats, Floats, Floats, Floats]:
    """For each coefficient: its degree n, its signed order m, its value, and dᵐPₙ/dxᵐ with Schmidt's factor."""
    rows = np.loadtxt(Path(__file__).parent / "data" / "igrf-1975.csv", delimiter=",", skiprows=1)
    polynomials = np.zeros((int(rows[:, 0].max()) + 1, len(rows)))
    for column, (n, m) in enumerate(np.abs(rows[:, :2]).astype(int).tolist()):
        factor = np.sqrt(2 / np.prod(np.arange(n - m + 1.0, n + m + 1))) if m else 1
        legendre = np.polynomial.legendre.leg2poly([0] * n + [1])
        polynomials[: n - m + 1, column] = factor * np.polynomial.polynomial.polyder(legendre, m)
    return rows[:, 0], rows[:, 1], rows[:, 2], polynomials


def dip_and_declination_deg(latitudes: Values, longitudes: Values) -> tuple[Floats, Floats]:
    """From B = −∇V, with V = a·Σ (a/r)ⁿ⁺¹·(g·cos mλ + h·sin mλ)·Pₙᵐ(cos θ). Dip is down, and declination east."""
    n, order, value, polynomials = _terms()
    geodetic = np.radians(np.clip(np.atleast_1d(latitudes), -89.999, 89.999))[:, None]
    normal_km = _EQUATOR_KM / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(geodetic) ** 2)
    across_km = normal_km * np.cos(geodetic)
    up_km = normal_km * (1 - _ECCENTRICITY_SQUARED) * np.sin(geodetic)
    radius_km = np.hypot(across_km, up_km)
    x = up_km / radius_km  # cos θ, with θ the geocentric colatitude
    y = across_km / radius_km  # sin θ
    m = np.abs(order)
    exponents = np.arange(len(polynomials))
    powers = x**exponents
    legendre = powers @ polynomials
    slope = (powers[:, :-1] * exponents[1:]) @ polynomials[1:]
    phase = m * np.radians(np.atleast_1d(longitudes))[:, None] - np.where(order < 0, np.pi / 2, 0)
    weight = value * (_REFERENCE_KM / radius_km) ** (n + 2) * y**m
    in_phase = weight * np.cos(phase)
    north = (in_phase * (m * x / y * legendre - y * slope)).sum(axis=1)
    east = (weight * np.sin(phase) * m * legendre / y).sum(axis=1)
    down = -(in_phase * (n + 1) * legendre).sum(axis=1)
    tilt = (geodetic - np.arcsin(x))[:, 0]  # from the geocentric vertical to the geodetic one
    north, down = north * np.cos(tilt) + down * np.sin(tilt), down * np.cos(tilt) - north * np.sin(tilt)
    return np.degrees(np.arctan2(down, np.hypot(north, east))), np.degrees(np.arctan2(east, north))
