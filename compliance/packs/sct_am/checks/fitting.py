"""The ground-wave curve that best fits a radial's measurements. The standard does this by eye, on printed curves."""

import math
from dataclasses import dataclass

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import Conductivity, Decibels, MillivoltsPerMetre
from compliance.radio import groundwave
from compliance.radio.levels import gain_db, to_dbu, to_mv_m

MILE_KM = 1.609
LEAST_DISTANCES = 4
"""Two figures are fitted, so fewer distances than this say nothing about the fit."""

_CONDUCTIVITIES = np.geomspace(0.1, 5000, 33)


@dataclass(frozen=True)
class Fit:
    field_mv_m: MillivoltsPerMetre
    """The inverse-distance field at one mile."""
    conductivity_ms_m: Conductivity
    """That of the curve which fits best."""
    scatter_db: Decibels
    """The RMS difference between the measurements and the curve."""
    readings: int
    """How many measurements were fitted. Rules and reports know it by this name."""


def field_mv_m(frequency_khz: float, conductivity_ms_m: float, mile_field_mv_m: float, distance_km: Floats) -> Floats:
    level = groundwave.curve(frequency_khz, conductivity_ms_m).field_dbu(distance_km)
    return to_mv_m(level + gain_db(mile_field_mv_m * MILE_KM))


def contour_km(frequency_khz: float, conductivity_ms_m: float, mile_field_mv_m: float, level_mv_m: float) -> float:
    level = to_dbu(level_mv_m) - gain_db(mile_field_mv_m * MILE_KM)
    return float(groundwave.curve(frequency_khz, conductivity_ms_m).distance_km(level))


def fit_radial(frequency_khz: float, distances_km: Floats, fields_mv_m: Floats) -> Fit | None:
    """Least squares in decibels. For any conductivity the best field follows from the mean difference."""
    if len(set(distances_km)) < LEAST_DISTANCES:
        return None
    from scipy.optimize import minimize_scalar

    def differences(log_conductivity: float) -> Floats:
        return to_dbu(fields_mv_m) - groundwave.model_dbu(frequency_khz, math.exp(log_conductivity), distances_km)

    grid = np.log(_CONDUCTIVITIES)
    nearest = int(np.argmin([differences(value).var() for value in grid]))
    bounds = grid[max(nearest - 1, 0)], grid[min(nearest + 1, len(grid) - 1)]
    best = minimize_scalar(lambda value: differences(value).var(), bounds=bounds, method="bounded").x
    residuals_db = differences(best)
    return Fit(
        field_mv_m=float(100 * 10 ** (residuals_db.mean() / 20) / MILE_KM),
        conductivity_ms_m=math.exp(best),
        scatter_db=float(residuals_db.std()),
        readings=len(residuals_db),
    )
