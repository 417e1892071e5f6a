"""Ground-wave attenuation over a smooth, uniform earth: vertical polarisation, both ends on the ground.

In Wait's notation: x is the distance and q the ground's surface impedance, both scaled by the earth's curvature.
"""

import numpy as np
from numpy.typing import NDArray
from scipy import special

from compliance.base.arrays import Floats

Complexes = NDArray[np.complex128]

EARTH_RADIUS_KM = 4 / 3 * 6370
LIGHT_KM_S = 299_792.458
VACUUM_PERMITTIVITY = 8.854187817e-12
NEAR_LIMIT = 0.4
"""The normalised distance at which the residue series takes over. Both forms agree there within 0.01 dB."""
MODES = 60


def attenuation_db(frequency_khz: float, conductivity_ms_m: float, permittivity: float, distance_km: Floats) -> Floats:
    """The field relative to the inverse-distance field."""
    wavenumber = 2 * np.pi * frequency_khz * 1e3 / LIGHT_KM_S
    ground = permittivity - 1j * conductivity_ms_m * 1e-6 / (2 * np.pi * frequency_khz * VACUUM_PERMITTIVITY)
    scale = (wavenumber * EARTH_RADIUS_KM / 2) ** (1 / 3)
    q = complex(-1j * scale * np.sqrt(ground - 1) / ground)
    x = scale * distance_km / EARTH_RADIUS_KM
    near = x < NEAR_LIMIT
    factor = np.empty(x.shape, complex)
    factor[near] = _sommerfeld_norton(q, x[near]) if abs(q) > 0.1 else _power_series(q, x[near])
    factor[~near] = _residue_series(q, x[~near])
    return 20 * np.log10(np.abs(factor))


def _sommerfeld_norton(q: complex, x: Floats) -> Complexes:
    """The flat-earth function F(p) = 1 − j√(πp)·exp(−p)·erfc(j√p), with two terms for the earth's curvature."""
    root = np.exp(0.25j * np.pi) * q * np.sqrt(x)
    p = root**2
    term = 1j * np.sqrt(np.pi) * root
    flat = 1 - term * special.wofz(-root)
    first = (1 - term - (1 + 2 * p) * flat) / (4 * q**3)
    second = (1 - term * (1 - p) - 2 * p + 5 * p**2 / 6 + (p**2 / 2 - 1) * flat) / (4 * q**6)
    return np.asarray(flat + first + second)


def _power_series(q: complex, x: Floats) -> Complexes:
    """Bremmer's series in √x, for the sea, where the curvature terms above would divide by a tiny q."""
    j = 1j * np.sqrt(np.pi)
    u = q**-3
    coefficients = [
        1,
        -j,
        -2,
        j * (1 + u / 4),
        4 / 3 * (1 + u / 2),
        -j / 2 * (1 + 3 * u / 4),
        -8 / 15 * (1 + u + 7 * u**2 / 32),
        j / 6 * (1 + 5 * u / 4 + 27 * u**2 / 32),
        16 / 105 * (1 + 3 * u / 2 + 27 * u**2 / 32),
        -j / 24 * (1 + 7 * u / 4 + 5 * u**2 / 4 + 21 * u**3 / 64),
    ]
    return np.asarray(np.polyval(coefficients[::-1], np.exp(0.25j * np.pi) * q * np.sqrt(x)))


def _residue_series(q: complex, x: Floats) -> Complexes:
    """√(πx)·Σ exp(−j·x·tₛ) / (tₛ − q²), without its constant phase."""
    roots = _mode_roots(q)
    return np.asarray(np.sqrt(np.pi * x) * (np.exp(-1j * np.outer(x, roots)) / (roots - q**2)).sum(axis=1))


def _mode_roots(q: complex) -> Complexes:
    """Roots of w′(t) = q·w(t), followed from the zeros of Ai′ at q = 0 along dt/dq = 1/(t − q²), then polished."""
    turn = np.exp(-2j * np.pi / 3)
    roots = special.ai_zeros(MODES)[1] / turn
    path = q / abs(q) * np.sinh(np.linspace(0, np.arcsinh(abs(q)), 41))
    for start, step in zip(path, np.diff(path), strict=False):
        halfway = roots + step / 2 / (roots - start**2)
        roots = roots + step / (halfway - (start + step / 2) ** 2)
    for _ in range(4):
        w, slope = special.airy(roots * turn)[:2]
        roots = roots - (slope * turn - q * w) / (roots * w - q * slope * turn)
    return np.asarray(roots)
