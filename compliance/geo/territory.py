"""The land of Mexico and of the United States, and their border. tools/build_geodata.py makes the files."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.geo.edges import Edges, sides_of
from compliance.geo.geodesy import Point

BORDER = "border"
LAND = "land"
"""All of North America that is not sea. Lakes count as land, and large lagoons as sea."""
_NEAR_DEG = 0.01


@cache
def outline(name: str) -> Any:
    """`MEX`, `USA`, `border`, `land` or `world`, in longitude and latitude."""
    geometry = shapely.from_wkb((Path(__file__).parent / "data" / f"{name}.wkb").read_bytes())
    shapely.prepare(geometry)
    return geometry


@cache
def _edges(name: str) -> Edges:
    return Edges.of(outline(name))


def segments(name: str) -> Floats:
    """An outline's sides, with the land on their left."""
    return sides_of(outline(name))


def is_on_land(country: str, point: Point) -> bool:
    return bool(shapely.intersects_xy(outline(country), point.longitude, point.latitude))


@lru_cache(maxsize=64)
def nearest_point(name: str, point: Point) -> Point:
    """The nearest point of the border, or of a country's land."""
    if name != BORDER and is_on_land(name, point):
        return point
    return _edges(name).nearest(point)


def comes_near(name: str, starts: Floats, ends: Floats) -> NDArray[np.bool_]:
    """For each short line, in longitude and latitude, whether it passes within about a kilometre of some land."""
    near = shapely.intersects_xy(outline(name), *starts.T)
    low, high = np.minimum(starts, ends)[~near] - _NEAR_DEG, np.maximum(starts, ends)[~near] + _NEAR_DEG
    around = shapely.boundary(shapely.box(*low.T, *high.T))  # GEOS uses its index for a ring, but not for a box
    near[~near] = shapely.intersects(outline(name), around)
    return np.asarray(near)


def _made_valid(geometry: Any) -> Any:
    return geometry if geometry.is_valid else shapely.make_valid(geometry, method="structure", keep_collapsed=False)


def part_within(name: str, boundary: Any) -> Any:
    """The part of a country, or of the border, inside a ring of longitudes and latitudes."""
    polygon = _made_valid(shapely.Polygon(boundary))
    if outline(name).contains(polygon):
        return polygon
    if polygon.is_empty:
        return polygon
    west, south, east, north = polygon.bounds
    nearby = shapely.clip_by_rect(outline(name), west - 0.1, south - 0.1, east + 0.1, north + 0.1)
    return shapely.intersection(_made_valid(nearby), polygon)
