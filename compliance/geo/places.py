"""The gazetteer: GeoNames' populated places in and around the coordination zone."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo.geodesy import MEAN_RADIUS_KM, Point, direction, distance_km, unit_vectors


class Town(NamedTuple):
    name: str
    country: str
    point: Point
    population: int


@cache
def towns() -> list[Town]:
    """The most populous first."""
    with (Path(__file__).parent / "data" / "places.csv").open(encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    return [Town(name, country, Point(float(lat), float(lon)), int(people)) for name, country, lat, lon, people in rows]


@cache
def _vectors() -> Floats:
    return unit_vectors(*np.array([town.point for town in towns()]).T)


def towns_near(point: Point, country: str, within_km: float) -> list[Town]:
    widest_angle = min(np.pi, 1.01 * within_km / MEAN_RADIUS_KM)  # the sphere differs from the ellipsoid by under 1 %
    close = np.flatnonzero(_vectors() @ direction(point) >= np.cos(widest_angle))
    nearby = (towns()[index] for index in close)
    return [town for town in nearby if town.country == country and distance_km(point, town.point) <= within_km]
