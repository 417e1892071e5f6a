"""What ITU-R P.370-7 takes from a terrain profile. Straight lines join its points, whose distances must rise."""

import numpy as np

from compliance.base.arrays import Floats

CLEARANCE_KM = 16.0
_LEAST_HEIGHTS = 11
"""With fewer, a decile would lie beyond the second height from the end."""


def mean_ground_m(distances_km: Floats, heights_m: Floats, from_km: float, to_km: float) -> float | None:
    """∫ h dd / (to − from), for recommends 1.3. None if the profile does not cover the stretch."""
    if distances_km[0] > from_km or distances_km[-1] < to_km:
        return None
    corners_km = np.unique(np.clip(distances_km, from_km, to_km))
    return float(np.trapezoid(np.interp(corners_km, distances_km, heights_m), corners_km)) / (to_km - from_km)


def irregularity_m(distances_km: Floats, heights_m: Floats, from_km: float, to_km: float) -> float | None:
    """Δh of recommends 1.5: the upper decile less the lower, of the heights at each kilometre.

    None if the profile does not cover the stretch.
    """
    if distances_km[0] > from_km or distances_km[-1] < to_km:
        return None
    return _between_deciles_m(_heights_given_m(distances_km, heights_m, from_km, to_km))


def partial_irregularity_m(distances_km: Floats, heights_m: Floats, from_km: float, to_km: float) -> float | None:
    """Δh over as much of the stretch as the profile covers. None if that is too little to have deciles."""
    samples_m = _heights_given_m(distances_km, heights_m, from_km, to_km)
    return _between_deciles_m(samples_m) if len(samples_m) >= _LEAST_HEIGHTS else None


def _heights_given_m(distances_km: Floats, heights_m: Floats, from_km: float, to_km: float) -> Floats:
    at_km = np.linspace(from_km, to_km, round(to_km - from_km) + 1)
    return np.asarray(
        np.interp(at_km[(at_km >= distances_km[0]) & (at_km <= distances_km[-1])], distances_km, heights_m)
    )


def _between_deciles_m(samples_m: Floats) -> float:
    lower_m, upper_m = np.percentile(samples_m, [10, 90])
    return float(upper_m - lower_m)


def clearance_angle_deg(
    distances_km: Floats, heights_m: Floats, at_km: float, aerial_m: float, way: int
) -> float | None:
    """θ of §1.4, from an aerial at some distance and altitude, looking outward (1) or back (−1).

    It is negative if the ground within 16 km stands above the horizontal. None if the profile has none of that ground.
    """
    away_km = way * (distances_km - at_km)
    corners_km = np.unique(np.minimum(away_km[away_km > 0], CLEARANCE_KM))
    if not len(corners_km):
        return None
    rises_m = np.interp(at_km + way * corners_km, distances_km, heights_m) - aerial_m
    return -float(np.degrees(np.arctan(rises_m / (1000 * corners_km)).max()))
