"""Great circles between whole arrays of points, on a sphere of 6371 km."""

import math
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, coordinates, unit_vectors


class Places(NamedTuple):
    latitude: Values
    longitude: Values


def course(start: Places | Point, end: Places | Point) -> tuple[Floats, Floats]:
    """The azimuth in degrees and the distance in km, by Vincenty's formula for the sphere."""
    a, b, apart = np.radians(start[0]), np.radians(end[0]), np.radians(end[1] - start[1])
    sin_a, cos_a, sin_b, cos_b = np.sin(a), np.cos(a), np.sin(b), np.cos(b)
    east, along = cos_b * np.sin(apart), cos_b * np.cos(apart)
    north, up = cos_a * sin_b - sin_a * along, sin_a * sin_b + cos_a * along
    return np.degrees(np.arctan2(-east, -north)) + 180, MEAN_RADIUS_KM * np.arctan2(np.sqrt(east**2 + north**2), up)


def reached(start: Places | Point, azimuth_deg: Values, distance_km: Values) -> Places:
    """By the spherical law of cosines. Longitudes run on past 180°, so that a ring stays in one piece."""
    a, heading, angle = np.radians(start[0]), np.radians(azimuth_deg), distance_km / MEAN_RADIUS_KM
    sine = np.clip(np.sin(a) * np.cos(angle) + np.cos(a) * np.sin(angle) * np.cos(heading), -1, 1)
    turn = np.arctan2(np.sin(heading) * np.sin(angle) * np.cos(a), np.cos(angle) - np.sin(a) * sine)
    return Places(np.degrees(np.arcsin(sine)), start[1] + np.degrees(turn))


def centroid(points: list[Point], weights: list[float]) -> Point:
    """The direction of Σ wᵢ·uᵢ, where the uᵢ are unit vectors."""
    latitude, longitude = coordinates(np.array(weights) @ unit_vectors(*np.array(points).T))
    return Point(float(latitude), float(longitude))


def centroid_error(points: list[Point], weights: list[float], seen_from: Point) -> float:
    """The greatest |D − D′|/D, with D the distance to a point and D′ that to the centroid."""
    each_km = np.maximum(course(seen_from, Places(*np.array(points).T))[1], 1e-3)
    return float(np.max(np.abs(each_km - course(seen_from, centroid(points, weights))[1]) / each_km))


def arc_latitude_deg(a: Point, b: Point, longitude: float) -> float:
    """Where a great circle meets a meridian: tan φ = (tan φa·sin(λb − λ) + tan φb·sin(λ − λa)) / sin(λb − λa)."""
    phi_a, lam_a, phi_b, lam_b, lam = map(math.radians, (*a, *b, longitude))
    rise = math.tan(phi_a) * math.sin(lam_b - lam) + math.tan(phi_b) * math.sin(lam - lam_a)
    return math.degrees(math.atan(rise / math.sin(lam_b - lam_a)))
