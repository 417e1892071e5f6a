"""Estimates of what each tower of an array takes at its base, from sinusoidal currents over perfect ground."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.radio.antenna import Array
from compliance.radio.towers import Radiator

SLICES = 16
"""Of each tower. Twice as many change a resistance by under 0.1 Ω."""
TALLEST_DEG = 135.0
"""Nearer a half wave, the base is close to a null of the sinusoid, which says nothing of the real current there."""
CLOSEST_DEG = 15.0
"""Nearer towers couple through their thickness, which a record does not give."""
_DECIMALS = {"resistance_ohm": 1, "pattern_resistance_ohm": 1, "base_current_a": 2, "power_percent": 1}


class DrivingPoint(NamedTuple):
    """The figures at the base are None for a tower that is too tall."""

    resistance_ohm: float | None
    pattern_resistance_ohm: float | None
    """By the mutual resistances alone, which are the terms of the pattern's own integral, equation (3)."""
    current_a: float | None
    power_share: float
    """Negative for a tower that returns power."""


def _slices(tower: Radiator) -> tuple[Floats, Floats, Floats, Floats]:
    """For a tower and its image: the heights and moments of the currents, then those of the charges, in radians."""
    ends = np.linspace(-1, 1, 2 * SLICES + 1) * math.radians(tower.built_height_deg)
    middles = (ends[1:] + ends[:-1]) / 2
    currents = tower.current(np.degrees(np.abs(middles)))
    return middles, currents * np.diff(ends), ends, np.diff(currents, prepend=0, append=0)


def mutual_impedance_ohm(first: Radiator, second: Radiator, spacings_deg: Floats) -> NDArray[np.complex128]:
    """Between their loop currents, by the induced EMF. At no spacing only the real part has a meaning."""
    across = np.maximum(np.radians(spacings_deg), 1e-6)[:, None, None]

    def coupling(
        heights: Floats, amounts: Floats, other_heights: Floats, other_amounts: Floats
    ) -> NDArray[np.complex128]:
        distance = np.hypot(across, heights[:, None] - other_heights)
        return np.asarray((np.exp(-1j * distance) / distance) @ other_amounts @ amounts, complex)

    one, other = _slices(first), _slices(second)
    return np.asarray(15j * (coupling(*one[:2], *other[:2]) - coupling(*one[2:], *other[2:])), complex)


def _spacings_deg(array: Array) -> Floats:
    places = np.array([complex(tower.east_deg, tower.north_deg) for tower in array.elements])
    return np.abs(places[:, None] - places)


def are_apart(array: Array) -> bool:
    return bool((_spacings_deg(array)[np.triu_indices(len(array.elements), 1)] >= CLOSEST_DEG).all())


def driving_points(array: Array, power_kw: float, loss_ohm: float) -> list[DrivingPoint] | None:
    """One for each tower. None if two towers stand too near, or one has no current."""
    towers, spacings_deg = array.elements, _spacings_deg(array)
    if not are_apart(array) or not all(tower.field_ratio for tower in towers):
        return None
    constant_mv_m = array.rms_mv_m(power_kw, loss_ohm) / array.horizontal_rms
    fields = [constant_mv_m * tower.field_ratio * np.exp(1j * math.radians(tower.phase_deg)) for tower in towers]
    loops = np.array([field / tower.radiator.field_per_ampere for field, tower in zip(fields, towers, strict=True)])
    impedances = np.array(
        [
            [
                mutual_impedance_ohm(one.radiator, other.radiator, row[[column]])[0]
                for column, other in enumerate(towers)
            ]
            for one, row in zip(towers, spacings_deg, strict=True)
        ]
    )
    np.fill_diagonal(impedances, impedances.diagonal().real)
    losses_w = np.array([loss_ohm * t.radiator.loss_current_a(constant_mv_m * t.field_ratio) ** 2 for t in towers])
    watts, pattern_watts = (
        (loops.conj() * (matrix @ loops)).real + losses_w for matrix in (impedances, impedances.real)
    )
    points = []
    for tower, loop, taken, by_pattern in zip(towers, loops, watts.tolist(), pattern_watts.tolist(), strict=True):
        share, base_a = taken / float(watts.sum()), float(abs(loop * tower.radiator.current(0.0)))
        if tower.radiator.a_deg + tower.radiator.b_deg > TALLEST_DEG:
            points.append(DrivingPoint(None, None, None, share))
        else:
            points.append(DrivingPoint(taken / base_a**2, by_pattern / base_a**2, base_a, share))
    return points


def as_data(points: Sequence[DrivingPoint | None]) -> list[dict[str, float | None]]:
    """A row for each tower, in order, rounded as befits estimates."""
    rows = []
    for number, point in enumerate(points, 1):
        figures = (*point[:3], 100 * point.power_share) if point else [None] * len(_DECIMALS)
        row: dict[str, float | None] = {"number": number}
        for (key, decimals), value in zip(_DECIMALS.items(), figures, strict=True):
            row[key] = None if value is None else round(value, decimals)
        rows.append(row)
    return rows
