"""Land, state lines and towns for the workbench's map. tools/build_base_map.py makes the file."""

import gzip
import json
from functools import cache
from pathlib import Path
from typing import Any

import shapely
from shapely.geometry import mapping, shape

Bounds = tuple[float, float, float, float]
"""South, west, north and east."""


@cache
def _base_map() -> Any:
    return json.loads(gzip.decompress((Path(__file__).parent / "data" / "base_map.json.gz").read_bytes()))


def land() -> dict[str, Any]:
    """The whole world's, in GeoJSON."""
    return dict(_base_map()["land"])


def lines(name: str, bounds: Bounds) -> dict[str, Any]:
    """The `frontiers` or the lines between `states` that reach into some bounds, in GeoJSON."""
    south, west, north, east = bounds
    parts = shapely.get_parts(shape(_base_map()[name]))
    reaching = parts[shapely.intersects(parts, shapely.box(west, south, east, north))]
    return dict(mapping(shapely.MultiLineString(list(reaching))))


def towns(bounds: Bounds) -> list[tuple[str, float, float]]:
    """Name, latitude and longitude, the most populous first."""
    south, west, north, east = bounds
    return [
        (name, lat, lon) for name, lat, lon in _base_map()["towns"] if south <= lat <= north and west <= lon <= east
    ]
