"""Geodesics on WGS 84 from the straight chords under them: several times faster than the exact solution.

Up to `LONGEST_KM` a length is right to a millionth, and an azimuth to 0.0002°. Longer ones are solved exactly.
"""

import math

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.geo import geodesy

LONGEST_KM = 2000.0
_EQUATOR_KM = 6378.137
_FLATTENING = 1 / 298.257223563
_E2 = _FLATTENING * (2 - _FLATTENING)
"""The square of the eccentricity."""
_SECOND_E2 = _E2 / (1 - _E2)
_NO_LENGTH_KM = 1e-3
"""Under this, rounding would set a chord's azimuth."""


def _in_meridian(latitudes: Values) -> tuple[Floats, Floats]:
    """How far out from the earth's axis a latitude lies, and how far up from the equator's plane, in km."""
    sine = np.sin(np.radians(latitudes))
    squared = sine * sine
    normal = _EQUATOR_KM / np.sqrt(1 - _E2 * squared)
    return normal * np.sqrt(1 - squared), normal * (1 - _E2) * sine


def _arc_km(chord_km: Floats, rise_km: Floats, height_km: Floats) -> Floats:
    """The arc over a chord, at the earth's curvature along it.

    `height_km` is the mean height of its ends above the equator's plane, and `rise_km` their difference.
    """
    sine_squared = (height_km / (_EQUATOR_KM * (1 - _E2))) ** 2
    northward = (rise_km / np.maximum(chord_km, _NO_LENGTH_KM)) ** 2
    diameter = 2 * _EQUATOR_KM / ((1 - _E2 / 2 * sine_squared) * (1 + _SECOND_E2 * northward))
    return np.asarray(diameter * np.arcsin(np.minimum(chord_km / diameter, 1)))


def geodesics(origin: geodesy.Point, latitudes: Floats, longitudes: Floats) -> tuple[Floats, Floats]:
    """Azimuths in degrees and lengths in km."""
    own_out, own_up = _in_meridian(origin.latitude)
    out, up = _in_meridian(latitudes)
    sine, cosine = math.sin(math.radians(origin.latitude)), math.cos(math.radians(origin.latitude))
    turn = np.radians(longitudes - origin.longitude)
    east = out * np.sin(turn)
    outward = out * np.cos(turn) - own_out
    rise = up - own_up
    north = cosine * rise - sine * outward
    lengths = _arc_km(np.sqrt(east * east + outward * outward + rise * rise), rise, (up + own_up) / 2)
    # A geodesic leaves a little to one side of the vertical plane through its ends.
    aside = _SECOND_E2 / (6 * _EQUATOR_KM**2) * cosine * east * (cosine * north - sine * lengths**2 / (4 * _EQUATOR_KM))
    azimuths = np.degrees(np.arctan2(east, north) - aside)
    azimuths[azimuths < 0] += 360
    exact = (lengths > LONGEST_KM) | (lengths < _NO_LENGTH_KM)
    if exact.any():
        azimuths[exact], lengths[exact] = geodesy.geodesics(origin, latitudes[exact], longitudes[exact])
    return azimuths, lengths


def distances_km(latitudes: Floats, longitudes: Floats, to_latitudes: Floats, to_longitudes: Floats) -> Floats:
    out, up = _in_meridian(latitudes)
    to_out, to_up = _in_meridian(to_latitudes)
    across = 4 * out * to_out * np.sin(np.radians(to_longitudes - longitudes) / 2) ** 2
    lengths = _arc_km(np.sqrt(across + (to_out - out) ** 2 + (to_up - up) ** 2), to_up - up, (up + to_up) / 2)
    exact = lengths > LONGEST_KM
    if exact.any():
        ends = latitudes[exact], longitudes[exact], to_latitudes[exact], to_longitudes[exact]
        lengths[exact] = geodesy.distances_km(*ends)
    return lengths
