"""The great circles of `geodesy` in kilometres, on a sphere of 6371 km; centroids; and arcs."""

import math

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.geo import geodesy
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, Points, coordinates, unit_vectors


def course(start: Point | Points, end: Point | Points) -> tuple[Floats, Floats]:
    """The azimuth in degrees and the distance in km."""
    azimuth_deg, angle = geodesy.great_circles(start, end.latitude, end.longitude)
    return azimuth_deg, MEAN_RADIUS_KM * angle


def reached(start: Point | Points, azimuth_deg: Values, distance_km: Values) -> Points:
    """Where a course ends. Longitudes run on past 180°, so that a ring stays in one piece."""
    return geodesy.along_great_circles(start, azimuth_deg, distance_km / MEAN_RADIUS_KM)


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
