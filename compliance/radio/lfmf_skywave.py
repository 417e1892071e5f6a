"""The night sky wave at LF and MF, by Appendix B of the Geneva report of 1974: the annual median, for 300 V."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats, Values

SkyWaveMethod = Literal["region-1", "australia-nz", "asia"]

EARTH_KM = 6371.0
E_LAYER_KM, F_LAYER_KM = 100.0, 220.0
HIGHEST_LF_KHZ = 300
_EQUATIONS = {"region-1": (105.3, 0.001), "australia-nz": (108.0, 0.0008)}


class End(NamedTuple):
    """One end of a path. The azimuth is that of the path there."""

    geomagnetic_latitude_deg: Values
    dip_deg: Values
    declination_deg: Values
    azimuth_deg: Values


def geomagnetic_latitude_deg(latitude: Values, longitude: Values) -> Floats:
    """sin Φ = sin α·sin 78.5° + cos α·cos 78.5°·cos(β + 69°), with β east."""
    alpha, pole = np.radians(latitude), np.radians(78.5)
    sine = np.sin(alpha) * np.sin(pole) + np.cos(alpha) * np.cos(pole) * np.cos(np.radians(longitude + 69))
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))


def layer_km(frequency_khz: float, distance_km: Values) -> Floats:
    """The E layer up to f′ = 350 + ((2.8·d)³ + 300³)^⅓, and the F layer above it."""
    e_layer_from_km = np.cbrt((frequency_khz - 350) ** 3 - 300**3) / 2.8
    return np.where(distance_km >= e_layer_from_km, E_LAYER_KM, F_LAYER_KM)


def path_km(frequency_khz: float, distance_km: Values) -> Floats:
    """p = √(d² + 4h²)."""
    return np.sqrt(np.square(distance_km) + 4 * layer_km(frequency_khz, distance_km) ** 2)


def elevation_deg(frequency_khz: float, distance_km: Values) -> Floats:
    """Of one hop: tan θ = (cos x − a/(a + h)) / sin x, with x = d/2a; never below 0."""
    x = distance_km / (2 * EARTH_KM)
    sine = np.sin(x)
    rise = np.sqrt(1 - sine**2) - EARTH_KM / (EARTH_KM + layer_km(frequency_khz, distance_km))
    return np.maximum(np.degrees(np.arctan2(rise, sine)), 0)


def loss_factor(frequency_khz: float, distance_km: Values, from_deg: Values, to_deg: Values) -> Floats:
    """k = 1.9·f^0.15 + 0.24·f^0.4·(tan²Φ − tan²37°), with |Φ| at most 60°; past 3000 km, the mean for two halves."""

    def k(latitude_deg: Values) -> Floats:
        tangent = np.tan(np.radians(np.minimum(np.abs(latitude_deg), 60)))
        return 1.9 * frequency_khz**0.15 + 0.24 * frequency_khz**0.4 * (tangent**2 - np.tan(np.radians(37)) ** 2)

    middle = (from_deg + to_deg) / 2
    quarter = np.where(distance_km > 3000, (from_deg - to_deg) / 4, 0)
    if not quarter.any():
        return k(middle + quarter)
    return (k(middle + quarter) + k(middle - quarter)) / 2


def solar_term(frequency_khz: float, b: float, sunspots: float) -> float:
    """kR − k = 0.01·b·R; none on LF."""
    return 0.01 * b * sunspots if frequency_khz > HIGHEST_LF_KHZ else 0.0


def basic_field_dbu(method: SkyWaveMethod, slant_km: Values, factor: Values) -> Floats:
    """Equation (1), 105.3 − 20 log p − 0.001·kR·p; or (13), 108 − 20 log p − 0.0008·kR·p."""
    constant, rate = _EQUATIONS[method]
    return constant - 20 * np.log10(slant_km) - rate * factor * slant_km


def _sea_rate(frequency_khz: float) -> float:
    """0.001·Q·f."""
    return 0.001 * (1.75 if frequency_khz > HIGHEST_LF_KHZ else 0.44) * frequency_khz


def sea_gain_db(frequency_khz: float, g0_db: Values, to_sea_km: Values) -> Floats:
    """For one end, Gs = G0 − 0.001·Q·s·f/G0, and never negative. Q is 0.44 on LF and 1.75 on MF."""
    return np.maximum(g0_db - _sea_rate(frequency_khz) * to_sea_km / np.maximum(g0_db, 1e-9), 0)


def sea_gain_reach_km(frequency_khz: float, g0_db: float) -> float:
    """The s at which Gs falls to nothing."""
    return g0_db**2 / _sea_rate(frequency_khz)


def has_coupling_loss(frequency_khz: float, dip_deg: Values) -> NDArray[np.bool_]:
    return np.asarray((np.abs(dip_deg) <= 45) & (frequency_khz > HIGHEST_LF_KHZ))


def coupling_loss_db(frequency_khz: float, end: End) -> Floats:
    """For one end, Lp = 180/√(36 + θ² + I²) − 2, with θ from magnetic east–west; none on LF or past a dip of 45°."""
    turn_deg = end.azimuth_deg - end.declination_deg
    theta = turn_deg - 180 * np.floor(turn_deg / 180) - 90  # as `% 180`, which is several times slower
    applies = has_coupling_loss(frequency_khz, end.dip_deg)
    return np.where(applies, 180 / np.sqrt(36 + theta**2 + end.dip_deg**2) - 2, 0)


def decile_db(frequency_khz: float, method: SkyWaveMethod) -> float:
    """F(10 %) − F0."""
    if frequency_khz <= HIGHEST_LF_KHZ:
        return 8
    return 7 if method == "australia-nz" else 10


def p1147_hourly_loss_db(event: str, hours_after: float) -> float:
    """Lt, as the cubics ascribed to the later Recommendation ITU-R P.1147. The report's own curve is lost."""
    cubic = [-0.3343, 2.892, -9.248, 12.40] if event == "sunset" else [0.86, 5.62, 12.2, 9.6]
    return float(np.polyval(cubic, hours_after))
