"""Field levels: millivolts per metre, decibels above one microvolt per metre, and sums of powers."""

import math

import numpy as np
from numpy.typing import ArrayLike

from compliance.base.arrays import Floats, Values

REFERENCE_DBU = 100.0
"""Every propagation curve is drawn for 100 mV/m at 1 km."""


def to_dbu(field_mv_m: Values) -> Floats:
    """A perfect null comes out as a very low level, not as minus infinity."""
    return np.asarray(20 * np.log10(np.maximum(field_mv_m, 1e-9)) + 60)


def to_mv_m(field_dbu: Values) -> Floats:
    return np.asarray(10 ** ((np.asarray(field_dbu) - 60) / 20))


def gain_db(radiation_mv_m: Values) -> Floats:
    """What to add to a curve's level for this radiation at 1 km (Annex 1 §2.1.3.1)."""
    return to_dbu(radiation_mv_m) - REFERENCE_DBU


def power_sum_db(levels_db: ArrayLike) -> Floats:
    """10 log Σ 10^(Lᵢ/10), along the first axis."""
    levels = np.asarray(levels_db)
    top = levels.max(axis=0)
    return top + 10 * np.log10(np.exp(np.maximum(levels - top, -300) * (math.log(10) / 10)).sum(axis=0))
