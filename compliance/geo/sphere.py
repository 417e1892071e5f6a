"""Great circles from many origins at once, on a sphere of 6371 km; centroids; and arcs.

From one origin, `geodesy.great_circles` agrees with `course` but for rounding. Reports give every digit, so a pack
that changed from one to the other would change its reports.
"""

import math

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, Points, coordinates, unit_vectors


def course(start: Point | Points, end: Point | Points) -> tuple[Floats, Floats]:
    """The azimuth in degrees and the distance in km, by Vincenty's formula for the sphere."""
    phi_start, phi_end = np.radians(start.latitude), np.radians(end.latitude)
    sin_start, cos_start = np.sin(phi_start), np.cos(phi_start)
    sin_end, cos_end = np.sin(phi_end), np.cos(phi_end)
    turn = np.radians(end.longitude - start.longitude)
    outward = cos_end * np.cos(turn)  # from the earth's axis, in the plane of the start's meridian
    east = cos_end * np.sin(turn)
    north = cos_start * sin_end - sin_start * outward
    up = sin_start * sin_end + cos_start * outward
    azimuth_deg = np.degrees(np.arctan2(-east, -north)) + 180
    return azimuth_deg, MEAN_RADIUS_KM * np.arctan2(np.sqrt(east**2 + north**2), up)


def reached(start: Point | Points, azimuth_deg: Values, distance_km: Values) -> Points:
    """By the spherical law of cosines. Longitudes run on past 180°, so that a ring stays in one piece."""
    phi, azimuth = np.radians(start.latitude), np.radians(azimuth_deg)
    angle = distance_km / MEAN_RADIUS_KM
    sin_end = np.clip(np.sin(phi) * np.cos(angle) + np.cos(phi) * np.sin(angle) * np.cos(azimuth), -1, 1)
    turn = np.arctan2(np.sin(azimuth) * np.sin(angle) * np.cos(phi), np.cos(angle) - np.sin(phi) * sin_end)
    return Points(np.degrees(np.arcsin(sin_end)), start.longitude + np.degrees(turn))


def centroid(points: list[Point], weights: list[float]) -> Point:
    """The direction of Σ wᵢ·uᵢ, where the uᵢ are unit vectors."""
    latitude, longitude = coordinates(np.array(weights) @ unit_vectors(*np.array(points).T))
    return Point(float(latitude), float(longitude))


def centroid_error(points: list[Point], weights: list[float], seen_from: Point) -> float:
    """The greatest |D − D′|/D, with D the distance to a point and D′ that to the centroid."""
    each_km = np.maximum(course(seen_from, Points(*np.array(points).T))[1], 1e-3)
    return float(np.max(np.abs(each_km - course(seen_from, centroid(points, weights))[1]) / each_km))


def arc_latitude_deg(a: Point, b: Point, longitude: float) -> float:
    """Where a great circle meets a meridian: tan φ = (tan φa·sin(λb − λ) + tan φb·sin(λ − λa)) / sin(λb − λa)."""
    phi_a, lam_a, phi_b, lam_b, lam = map(math.radians, (*a, *b, longitude))
    rise = math.tan(phi_a) * math.sin(lam_b - lam) + math.tan(phi_b) * math.sin(lam - lam_a)
    return math.degrees(math.atan(rise / math.sin(lam_b - lam_a)))
