"""Distances and azimuths: on the WGS 84 ellipsoid, and on a sphere. Latitude always comes before longitude."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from pyproj import Geod

from compliance.base.arrays import Floats, Values

_WGS84: Any = Geod(ellps="WGS84")

MEAN_RADIUS_KM = 6371.0


class Point(NamedTuple):
    latitude: float
    longitude: float


class Points(NamedTuple):
    """Many points, as two arrays."""

    latitude: Floats
    longitude: Floats


@lru_cache(maxsize=256)
def distance_km(a: Point, b: Point) -> float:
    _, _, metres = _WGS84.inv(a.longitude, a.latitude, b.longitude, b.latitude)
    return float(metres) / 1000


def azimuth_deg(a: Point, b: Point) -> float:
    """At `a`, toward `b`, clockwise from true north."""
    azimuth, _, _ = _WGS84.inv(a.longitude, a.latitude, b.longitude, b.latitude)
    return float(azimuth) % 360


def moved(start: Point, azimuth: float, length_km: float) -> Point:
    """The end of a geodesic that leaves a point on an azimuth."""
    longitude, latitude, _ = _WGS84.fwd(start.longitude, start.latitude, azimuth, length_km * 1000)
    return Point(latitude, longitude)


def _batch(*values: Values) -> list[Floats]:
    """pyproj mistakes an array of one element for a number, so every batch is given a spare last element."""
    return [np.append(array, 0.0) for array in np.broadcast_arrays(*values)]


def geodesics(origin: Point, latitudes: Floats, longitudes: Floats) -> tuple[Floats, Floats]:
    """Azimuths in degrees and lengths in km."""
    azimuths, _, metres = _WGS84.inv(*_batch(origin.longitude, origin.latitude, longitudes, latitudes))
    return azimuths[:-1] % 360, metres[:-1] / 1000


def distances_km(latitudes: Floats, longitudes: Floats, to_latitudes: Floats, to_longitudes: Floats) -> Floats:
    batch = _batch(longitudes, latitudes, to_longitudes, to_latitudes)
    return np.asarray(_WGS84.inv(*batch)[2][:-1] / 1000)


def destinations(origin: Point, azimuths_deg: Values, lengths_km: Values) -> tuple[Floats, Floats]:
    batch = _batch(origin.longitude, origin.latitude, azimuths_deg, np.asarray(lengths_km) * 1000)
    longitudes, latitudes, _ = _WGS84.fwd(*batch)
    return latitudes[:-1], longitudes[:-1]


def ring(centre: Point, radius_km: Values, azimuths_deg: Floats | None = None) -> Floats:
    """A circle or a contour, as rows of longitude and latitude. It does not jump at the 180th meridian."""
    azimuths = np.arange(0, 360, 1.0) if azimuths_deg is None else azimuths_deg
    latitudes, longitudes = destinations(centre, azimuths, radius_km)
    return np.column_stack([unwrapped_longitudes(longitudes, centre.longitude), latitudes])


def unwrapped_longitudes(longitudes: Values, near_longitude: float) -> Floats:
    """The same meridians, each within 180° of another one, so that a shape does not jump at the 180th."""
    return np.asarray(longitudes - 360 * np.round((longitudes - near_longitude) / 360))


def central_angle(a: Point, b: Point) -> float:
    """The distance on a sphere of radius 1, by the haversine. For one pair it is far faster than `great_circles`."""
    phi_a, phi_b = math.radians(a.latitude), math.radians(b.latitude)
    across = math.cos(phi_a) * math.cos(phi_b) * math.sin(math.radians(b.longitude - a.longitude) / 2) ** 2
    return 2 * math.asin(min(1.0, math.sqrt(math.sin((phi_b - phi_a) / 2) ** 2 + across)))


def direction(point: Point) -> tuple[float, float, float]:
    """One point's unit vector."""
    phi, lam = math.radians(point.latitude), math.radians(point.longitude)
    return math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi)


def unit_vectors(latitudes: Values, longitudes: Values) -> Floats:
    phi, lam = np.radians(latitudes), np.radians(longitudes)
    return np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)


def coordinates(vectors: Floats) -> tuple[Floats, Floats]:
    """Latitudes and longitudes: the inverse of `unit_vectors`."""
    x, y, z = vectors.T
    return np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x))


def compass(origin: Point) -> Floats:
    """Rows for east, north and up at a point."""
    phi, lam = math.radians(origin.latitude), math.radians(origin.longitude)
    sin_phi, cos_phi = math.sin(phi), math.cos(phi)
    sin_lam, cos_lam = math.sin(lam), math.cos(lam)
    east = [-sin_lam, cos_lam, 0]
    north = [-sin_phi * cos_lam, -sin_phi * sin_lam, cos_phi]
    up = [cos_phi * cos_lam, cos_phi * sin_lam, sin_phi]
    return np.array([east, north, up])


def great_circles(origin: Point | Points, latitudes: Values, longitudes: Values) -> tuple[Floats, Floats]:
    """Azimuths in degrees and central angles in radians, by Vincenty's formula for the sphere."""
    phi_start, phi_end = np.radians(origin.latitude), np.radians(latitudes)
    sin_start, cos_start = np.sin(phi_start), np.cos(phi_start)
    sin_end, cos_end = np.sin(phi_end), np.cos(phi_end)
    turn = np.radians(longitudes - origin.longitude)
    outward = cos_end * np.cos(turn)  # from the earth's axis, in the plane of the origin's meridian
    east = cos_end * np.sin(turn)
    north = cos_start * sin_end - sin_start * outward
    up = sin_start * sin_end + cos_start * outward
    azimuths_deg = (np.degrees(np.arctan2(-east, -north)) + 180) % 360
    return azimuths_deg, np.arctan2(np.sqrt(east**2 + north**2), up)


def along_great_circles(origin: Point | Points, azimuths_deg: Values, angles: Values) -> Points:
    """The inverse of `great_circles`, by the law of cosines. Longitudes run on past 180°, to keep a ring whole."""
    phi, azimuths = np.radians(origin.latitude), np.radians(azimuths_deg)
    sin_end = np.clip(np.sin(phi) * np.cos(angles) + np.cos(phi) * np.sin(angles) * np.cos(azimuths), -1, 1)
    turn = np.arctan2(np.sin(azimuths) * np.sin(angles) * np.cos(phi), np.cos(angles) - np.sin(phi) * sin_end)
    return Points(np.degrees(np.arcsin(sin_end)), origin.longitude + np.degrees(turn))


def area_km2(polygon: Any) -> float:
    """Its rings must all turn the same way, holes aside, as those of a buffer or a union do."""
    return abs(_WGS84.geometry_area_perimeter(polygon)[0]) / 1e6
