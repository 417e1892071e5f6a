"""Appendix 1 for many arrays of equal towers at once. It only guides the search: `radio.antenna` judges."""

import cmath
import math
from typing import NamedTuple

import numpy as np
from scipy.special import j0

from compliance.base.arrays import Floats
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.packs.mx_us_1992.suggest.antenna.request import NO_DRIFT, Drift
from compliance.radio.antenna import HEMISPHERE_MV_M, single_tower
from compliance.radio.feed.driving_points import mutual_impedance_ohm

EXPANSION, LEAST_Q_MV_M, Q_PER_RSS = 1.05, 10.0, 0.025
"""Equation (11), and the usual Q."""
_SPACINGS_DEG = np.arange(0, 1500.0)
_REACTANCE_SPACINGS_DEG = _SPACINGS_DEG[30::5]


class Arrays(NamedTuple):
    """A row for each array, and a column for each tower. The first tower is the reference."""

    field_ratio: Floats
    phase_deg: Floats
    east_deg: Floats
    north_deg: Floats

    @property
    def spacings_deg(self) -> Floats:
        """For each array, a square of the distances between its towers."""
        return np.asarray(np.hypot(_differences(self.east_deg), _differences(self.north_deg)))

    def shape(self, azimuth_deg: Floats, elevation_deg: Floats | float) -> Floats:
        """Equation (1) without K and f(θ). Single precision is several times faster, and good to 0.001 dB."""
        azimuth, spread = np.radians(azimuth_deg), np.cos(np.radians(elevation_deg))
        directions = np.array([np.ones(len(azimuth)), np.sin(azimuth) * spread, np.cos(azimuth) * spread], np.float32)
        towers = np.radians(np.stack([self.phase_deg, self.east_deg, self.north_deg], axis=-1), dtype=np.float32)
        angles, ratios = towers @ directions, self.field_ratio[:, None].astype(np.float32)
        return np.asarray(np.sqrt((ratios @ np.cos(angles)) ** 2 + (ratios @ np.sin(angles)) ** 2)[:, 0], dtype=float)


def _differences(values: Floats) -> Floats:
    return values[:, :, None] - values[:, None, :]


class Sizes(NamedTuple):
    """Of each array, at 1 kW."""

    constant_mv_m: Floats
    rms_mv_m: Floats
    rss_mv_m: Floats
    drifted_constant_mv_m: Floats
    """The most that a drift can raise the constant to, since the power stays the same."""
    resistances_ohm: Floats
    """For each tower at its base, with no loss: the lesser of the estimates with and without the mutual reactances."""


class FastModel:
    def __init__(self, height_deg: float, loss_ohm: float) -> None:
        self._tower = single_tower(height_deg)
        self._radiator = self._tower.elements[0].radiator
        self._loss_kw = loss_ohm * self._radiator.loss_current_a(1) ** 2 / 1000
        elevation_deg = np.arange(90.0)
        cosine = np.cos(np.radians(elevation_deg))
        weights = np.radians(1) * cosine * self._radiator.vertical_factor(elevation_deg) ** 2
        weights[0] /= 2
        self._coupling_kw = j0(np.radians(_SPACINGS_DEG)[:, None] * cosine) @ weights / HEMISPHERE_MV_M**2
        """Equations (3) and (4): what two towers in phase, of 1 mV/m each, add to the power, by their spacing."""
        kw_per_loop_ohm = 1 / self._radiator.field_per_ampere**2 / 1000
        self._kw_per_base_ohm = kw_per_loop_ohm * float(self._radiator.current(0.0)) ** 2
        impedances = mutual_impedance_ohm(self._radiator, self._radiator, _REACTANCE_SPACINGS_DEG)
        self._reactive_kw = kw_per_loop_ohm * impedances.imag
        """What a tower in quadrature passes to another. It adds nothing to the power."""

    def sizes(self, arrays: Arrays, drift: Drift = NO_DRIFT) -> Sizes:
        ratios, spacings_deg = arrays.field_ratio, arrays.spacings_deg
        leads, products = np.radians(_differences(arrays.phase_deg)), ratios[:, :, None] * ratios[:, None, :]
        in_phase, in_quadrature = products * np.cos(leads), products * np.sin(leads)
        coupling_kw = np.interp(spacings_deg, _SPACINGS_DEG, self._coupling_kw)
        radiated_kw = (in_phase * coupling_kw).sum(axis=2)
        exchanged_kw = (in_quadrature * np.interp(spacings_deg, _REACTANCE_SPACINGS_DEG, self._reactive_kw)).sum(axis=2)
        taken_kw = radiated_kw + self._loss_kw * ratios**2
        total_kw = np.maximum(taken_kw.sum(axis=1), 1e-12)
        # To the first order, a tower's current changes the power by twice its part, and its phase by the quadrature.
        by_current = drift.current_percent / 100 * np.abs(taken_kw)
        by_phase = math.radians(drift.phase_deg) * np.abs((in_quadrature * coupling_kw).sum(axis=2))
        least_kw = np.maximum(total_kw - 2 * (by_current + by_phase)[:, 1:].sum(axis=1), total_kw / 4)
        constant = 1 / np.sqrt(total_kw)
        rms = np.sqrt(np.maximum((in_phase * j0(np.radians(spacings_deg))).sum(axis=(1, 2)), 1e-12))
        resistances = (radiated_kw + np.minimum(exchanged_kw, 0)) / ratios**2 / self._kw_per_base_ohm
        rss = np.linalg.norm(ratios, axis=1)
        return Sizes(constant, constant * rms, constant * rss, 1 / np.sqrt(least_kw), resistances)

    def loads(self, arrays: Arrays, sizes: Sizes, limits: Limits, drift: Drift = NO_DRIFT) -> Floats:
        """For each array and limit, one over the kilowatts at which the expanded pattern meets it, at worst.

        `sizes` must be for the same drift. At worst, every tower's error adds in phase with the field.
        """
        room = (limits.most_mv_m / EXPANSION) ** 2
        error = abs(cmath.rect(1 + drift.current_percent / 100, math.radians(drift.phase_deg)) - 1)
        shape = arrays.shape(limits.azimuth_deg, limits.elevation_deg)
        shape += error * arrays.field_ratio[:, 1:].sum(axis=1, keepdims=True)
        constant_mv_m = sizes.drifted_constant_mv_m[:, None]
        theoretical = (constant_mv_m * self._radiator.vertical_factor(limits.elevation_deg) * shape) ** 2
        quadrature = self._tower.quadrature_factor(limits.elevation_deg) ** 2
        q_mv_m = np.maximum(LEAST_Q_MV_M, Q_PER_RSS * sizes.rss_mv_m)[:, None]
        with_scaled_q = (theoretical + q_mv_m**2 * quadrature) / room
        with_least_q = theoretical / np.maximum(room - LEAST_Q_MV_M**2 * quadrature, 1e-9)  # it binds under 1 kW
        return np.asarray(np.maximum(with_scaled_q, with_least_q))

    def most_kw(self, arrays: Arrays, sizes: Sizes, limits: Limits, drift: Drift = NO_DRIFT) -> Floats:
        return np.asarray(1 / self.loads(arrays, sizes, limits, drift).max(axis=1, initial=1e-12))
