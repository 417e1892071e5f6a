"""The night-time sky wave, 50 % of the time (Annex 1 §2.2)."""

from functools import cache
from pathlib import Path

import numpy as np

from compliance.base.arrays import Floats, Values

EARTH_RADIUS_KM = 6367.6
FORMULA_FROM_KM = 4250


def elevation_deg(distance_km: Values) -> Floats:
    """§2.2.2: θ = arctan(0.00752·cot(d/444.54)) − d/444.54, kept between 0° and 90°."""
    angle = np.radians(np.asarray(distance_km) / 444.54)
    return np.asarray(np.clip(np.degrees(np.arctan2(0.00752 * np.cos(angle), np.sin(angle)) - angle), 0, 90))


@cache
def _table_2_iii() -> Floats:
    """Distance and µV/m. The dB column has three misprints, and §2.2.2 interpolates in µV/m."""
    path = Path(__file__).parent / "data" / "table-2-III-skywave.csv"
    return np.loadtxt(path, delimiter=",", skiprows=1, usecols=(0, 2), unpack=True)


def field_dbu(distance_km: Values) -> Floats:
    """Fc, for 100 mV/m at the elevation angle: Table 2.III, and past 4,250 km 231/(3 + d/1000) − 35.5."""
    distance = np.asarray(distance_km)
    tabulated = 20 * np.log10(np.interp(distance, *_table_2_iii()))
    return np.where(distance > FORMULA_FROM_KM, 231 / (3 + distance / 1000) - 35.5, tabulated)
