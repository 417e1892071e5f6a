"""A simple mast over perfect ground, relative to a short vertical antenna."""

from functools import lru_cache

import numpy as np

from compliance.base.arrays import Floats, Values

LIGHT_M_KHZ = 299_792.458
_ELEVATIONS = (np.arange(900) + 0.5) * np.pi / 1800


def _field(wavelengths: float, elevation: Values) -> Floats:
    """|cos(H·sin θ) − cos H| / cos θ, with H the electrical height."""
    height = 2 * np.pi * max(wavelengths, 1e-3)
    sine = np.sin(elevation)
    return np.abs(np.cos(height * sine) - np.cos(height)) / np.sqrt(1 - sine**2)


@lru_cache(maxsize=64)
def _scale(wavelengths: float) -> float:
    """K such that ∫ (K·E)²·cos θ dθ = 2/3, as for the short antenna's cos θ."""
    return float(np.sqrt(2 / 3 / (np.mean(_field(wavelengths, _ELEVATIONS) ** 2 * np.cos(_ELEVATIONS)) * np.pi / 2)))


def lossless_gain_db(height_m: float, frequency_khz: float, elevation_deg: Values = 0.0) -> Floats:
    """G = 20 log(K·|cos(H·sin θ) − cos H| / cos θ)."""
    wavelengths = height_m * frequency_khz / LIGHT_M_KHZ
    field = _scale(wavelengths) * _field(wavelengths, np.radians(np.minimum(elevation_deg, 89.9)))
    return 20 * np.log10(np.maximum(field, 1e-6))
