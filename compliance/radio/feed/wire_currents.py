"""The base currents that give an array its field ratios, by the method of moments.

The currents on real wires are not quite sinusoids, and differ in shape from tower to tower. Base currents in the
field ratios themselves would fill the nulls by several decibels.
"""

import math

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.radio.antenna import Array

Complexes = NDArray[np.complex128]

SEGMENTS = 20
"""Of each tower. It is fed across the lowest."""
_SAMPLES = 32
"""Of the field along each segment."""


def _reactions(step: float, other_step: float, across: float) -> Complexes:
    """Galerkin's impedances between the overlapping sinusoids on two towers and their images. Lengths are radians."""
    nodes = np.arange(-SEGMENTS, SEGMENTS + 1)
    along = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    heights = step * (nodes[:-1, None] + along)
    distances = np.hypot(across, heights[..., None] - other_step * nodes)
    waves = np.exp(-1j * distances) / distances
    fields = 30j * (waves[..., :-2] + waves[..., 2:] - 2 * math.cos(other_step) * waves[..., 1:-1])
    rising = np.sin(step * along) * step / _SAMPLES / math.sin(step) / math.sin(other_step)
    return np.asarray(rising @ fields[:-1] + rising[::-1] @ fields[1:])


def base_currents_a(array: Array, constant_mv_m: float, radius_deg: float) -> Complexes:
    """For simple towers over perfect ground, in RMS amperes at the middle of each one's lowest segment."""
    towers, count = array.elements, 2 * SEGMENTS - 1
    steps: Floats = np.radians([tower.radiator.a_deg for tower in towers]) / SEGMENTS
    places = np.radians([(tower.east_deg, tower.north_deg) for tower in towers])
    across = np.maximum(np.linalg.norm(places[:, None] - places, axis=2), math.radians(radius_deg))
    indexes = range(len(towers))
    impedances = np.block([[_reactions(steps[i], steps[j], across[i, j]) for j in indexes] for i in indexes])

    # The feed spans the two segments that meet at the ground, and so the three sinusoids there.
    feed = np.zeros(count)
    feed[SEGMENTS - 2 : SEGMENTS + 1] = 0.25, 0.5, 0.25
    currents = np.linalg.solve(impedances, np.kron(np.eye(len(towers)), feed).T).reshape(len(towers), count, -1)
    fields_mv_m = 60 * np.tan(steps / 2)[:, None] * currents.sum(axis=1)
    wanted = [constant_mv_m * tower.field_ratio * np.exp(1j * math.radians(tower.phase_deg)) for tower in towers]
    voltages = np.linalg.solve(fields_mv_m, wanted)
    return np.asarray(feed @ currents @ voltages / np.cos(steps / 2), complex)
