"""Arithmetic on azimuths and other angles that come round at 360°."""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from typing import TypeVar

from compliance.base.arrays import Floats

Angles = TypeVar("Angles", float, Floats)


def wrapped_deg(angle_deg: Angles) -> Angles:
    """The same angle, from −180° up to 180°."""
    return (angle_deg + 180) % 360 - 180


def angle_between_deg(first_deg: Angles, second_deg: Angles | float) -> Angles:
    """The short way round: from 0° to 180°."""
    return abs(wrapped_deg(first_deg - second_deg))


def azimuths_every(step_deg: float) -> list[float]:
    """From north, all round. No gap is wider than the step."""
    return [number * step_deg for number in range(math.ceil(360 / step_deg))]


def widest_gap_deg(azimuths_deg: Iterable[float]) -> float:
    """The widest angle between neighbouring azimuths. It is 360° if there are fewer than two."""
    around = sorted(azimuth % 360 for azimuth in azimuths_deg)
    if not around:
        return 360.0
    return max(after - before for before, after in pairwise([*around, around[0] + 360]))


def repeated_azimuths_deg(azimuths_deg: Iterable[float]) -> list[float]:
    """The azimuths that occur more than once, in order from north."""
    return sorted(azimuth for azimuth, count in Counter(azimuths_deg).items() if count > 1)
