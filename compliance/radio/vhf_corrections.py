"""The corrections that ITU-R P.370-7 makes to its curves. Sections and equations are those of its Annex 1."""

import math
from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from compliance.radio.vhf_curves import Band

_KNIFE_EDGE = {"VHF": (8.1, 95.0), "UHF": (14.9, 650.0)}
"""The constant in dB and the frequency in MHz of equations (3) and (4)."""
_LAST_DB = {"VHF": (-32.0, 30.0), "UHF": (-34.0, 40.0)}
"""The gains at the first and the last of `_CORNERS_DEG`."""
_CORNERS_DEG = (-40.0, -20.0, 0.8, 1.5)


def clearance_gain_db(band: Band, angle_deg: float) -> float:
    """Equations (3) and (4), and beyond their range the straight lines of §1.4."""
    constant_db, frequency_mhz = _KNIFE_EDGE[band]
    lowest_deg, highest_deg = _CORNERS_DEG[1:3]
    v = -math.radians(min(max(angle_deg, lowest_deg), highest_deg)) * math.sqrt(4000 * frequency_mhz / 300)
    gain_db = constant_db - 6.9 - 20 * math.log10(math.hypot(v - 0.1, 1) + v - 0.1)
    return float(np.interp(angle_deg, _CORNERS_DEG, [_LAST_DB[band][0], gain_db, gain_db, _LAST_DB[band][1]]))


def wedge_angle_deg(effective_height_m: float) -> float:
    """α = arctan(h / 9000) of §1.3.3, for an antenna below the mean ground."""
    return math.degrees(math.atan(effective_height_m / 9000))


def height_gain_db(factor_db: float, receiver_height_m: float) -> float:
    """Equation (5): (c / 6) · 20 log(h₂ / 10)."""
    return factor_db / 6 * 20 * math.log10(receiver_height_m / 10)


def location_gain_db(deviation_db: float, locations_percent: float) -> float:
    """−σ Φ⁻¹(q / 100): a log-normal spread, in place of Figures 5 and 12."""
    return 0.0 - deviation_db * NormalDist().inv_cdf(locations_percent / 100)


def roughness_corners_db(
    delta_h_m: float, steps_m: Sequence[float], near_db: Sequence[float], far_db: Sequence[float]
) -> tuple[float, float, float, float]:
    """The loss 0, A₁, A₁, A₂ at the four corners of Figures 7 and 8. Linear in Δh, and level past the last steps."""
    near = float(np.interp(delta_h_m, steps_m, near_db))
    return 0.0, near, near, float(np.interp(delta_h_m, steps_m, far_db))
