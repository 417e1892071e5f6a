"""Land is drawn as land, wherever the frame cuts the world's outline."""

import re

import pytest
import shapely

from compliance.extension.geo import Point
from compliance.extension.maps import station_feature, world_features
from compliance.output.drawing.maps import draw_map

LAND = [Point(20, -100), Point(42, 13.5), Point(15, 30), Point(60, 100), Point(-25, 135), Point(-10, -55)]
SEA = [Point(30, -40), Point(-20, 80)]


@pytest.mark.parametrize("first", LAND[:3])
@pytest.mark.parametrize("second", [*LAND, *SEA])
def test_land_is_filled_and_sea_is_not(first, second):
    drawing = draw_map([*world_features(), station_feature("A", first), station_feature("B", second)])
    rings = [re.findall(r"(-?[\d.]+) (-?[\d.]+)", ring) for _, path in drawing.paths for ring in path.split("M")[1:]]
    shapes = [shapely.Polygon([(float(x), float(y)) for x, y in ring]) for ring in rings]
    filled = [bool(shapely.contains_xy(shapes, x, y).sum() % 2) for _, x, y in drawing.dots]
    assert filled == [True, second in LAND]
