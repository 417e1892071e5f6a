import json
import zipfile

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import shape

from compliance.geo import geodesy, places, territory
from compliance.geo.geodesy import Point
from compliance.geo.worst_point import View
from tests.support import outside


def border_km(point):
    return geodesy.distance_km(point, territory.nearest_point(territory.BORDER, point))


@pytest.mark.parametrize(
    ("country", "point"),
    [
        ("USA", (31.7536, -106.4167)),
        ("MEX", (31.7386, -106.4875)),
        ("USA", (21.31, -157.86)),
        ("USA", (61.2, -149.8)),
        ("USA", (18.4, -66.1)),
        ("MEX", (20.97, -89.62)),
        (None, (49.9, -97.1)),
        (None, (30, -120)),
    ],
)
def test_whose_land(country, point):
    assert [name for name in ("MEX", "USA") if territory.is_on_land(name, Point(*point))] == [country] * bool(country)


@pytest.mark.slow
def test_the_border_follows_the_ibwc_line():
    shapefile = pytest.importorskip("shapefile")
    with zipfile.ZipFile(outside("ibwc-boundary-2011.zip")) as archive, archive.open("US_Mex_Boundary.shp") as file:
        points = np.vstack([s.points for s in shapefile.Reader(shp=file).shapes()])
    misses = [border_km(Point(y, x)) for x, y in points[::10] if -117.12 < x < -97.15]
    assert np.median(misses) < 0.03
    assert max(misses) < 1


def test_the_land_matches_other_outlines():
    theirs = json.loads(outside("territories.json").read_text())
    for name in ("MEX", "USA"):
        ours, other = (
            land & shapely.box(-120, 22, -94, 37) for land in (territory.outline(name), shape(theirs[name]).buffer(0))
        )
        assert (ours ^ other).area < 0.005 * ours.area


@pytest.mark.slow
@given(st.floats(20, 40), st.floats(-122, -92))
def test_the_nearest_border_point_against_a_search_of_all(latitude, longitude):
    longitudes, latitudes = shapely.get_coordinates(territory.outline(territory.BORDER).segmentize(0.01)).T
    least = geodesy.geodesics(Point(latitude, longitude), latitudes, longitudes)[1].min()
    assert least - 0.5 <= border_km(Point(latitude, longitude)) <= least + 0.03


def test_the_gazetteer_finds_the_largest_place_of_one_country():
    near_both = Point(32.55, -117.03)
    assert [places.towns_near(near_both, country, 30)[0].name for country in ("MEX", "USA")] == ["Tijuana", "San Diego"]


@pytest.mark.slow
@given(st.floats(0, 360), st.floats(0, 150))
def test_the_search_finds_a_peak_inside_or_on_the_edge(azimuth, away_km):
    centre, peak = Point(32, -110), geodesy.moved(Point(32, -110), azimuth, away_km)
    view = View(shapely.Polygon(geodesy.ring(centre, 100)), Point(30, -112))
    best = view.greatest(lambda *at: -geodesy.geodesics(peak, *at)[1])
    assert -best.value == pytest.approx(max(away_km - 100, 0), abs=0.1)
