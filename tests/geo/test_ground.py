"""The layers of the ground, and fields along mixed paths against a plain, slow working of them."""

from random import Random

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.geodesy import Point
from compliance.geo.map_files import ground_from
from compliance.radio.antenna import Pattern, single_tower
from compliance.radio.groundwave import curve
from compliance.studies.transmitter import Transmitter
from tests.geo.test_conductivity import boxes, profile

SEEDS = st.integers(0, 2**32)
SHORES = [Point(32.5, -117), Point(31, -113.5), Point(27.9, -110.9), Point(26, -97.5), Point(24.8, -97.8)]


def tower_at(point):
    return Transmitter(point, Pattern(single_tower(90), 100), 1655)


def near_a_shore(random, within_km):
    return geodesy.moved(random.choice(SHORES), random.uniform(0, 360), random.uniform(0, within_km))


@pytest.mark.parametrize(
    ("point", "expected_ms_m"),
    [
        pytest.param(Point(29, -113), 5000, id="Gulf of California"),
        pytest.param(Point(24.7, -97.66), 5000, id="Laguna Madre, Tamaulipas"),
        pytest.param(Point(26.7, -97.42), 5000, id="Laguna Madre, Texas"),
        pytest.param(Point(33.3, -115.8), 8, id="Salton Sea"),
        pytest.param(Point(26.65, -99.2), 8, id="Falcon Reservoir"),
        pytest.param(Point(43.6, -77.8), 8, id="Lake Ontario"),
        pytest.param(Point(52, -105), 8, id="Canada"),
        pytest.param(Point(15.5, -90.3), 8, id="Guatemala"),
        pytest.param(Point(22, -79.5), 8, id="Cuba"),
    ],
)
def test_what_is_sea(point, expected_ms_m):
    assert profile(Ground(8), (31.74, -106.49), point)[-1][1] == expected_ms_m


def test_a_site_just_offshore_has_land_behind_it():
    assert [value for _, value in profile(Ground(8), (32.45, -117.13), (32.45, -116))] == [5000, 8]


def test_a_map_comes_before_the_sea_and_the_sea_before_the_land():
    ground = Ground(8, ground_from(boxes((2, (-114, 29.5, -113.5, 30.5)))))
    assert [value for _, value in profile(ground, (30, -115.3), (30, -112))] == [8, 5000, 2, 5000, 8]


def slow_field_dbu(start, end, conductivity_at):
    """Kirke's method, in steps of 20 m along the great circle."""
    length_km = geodesy.distance_km(start, end)
    count = round(length_km / 0.02)
    azimuth, angle = geodesy.great_circles(start, *end)
    values = conductivity_at(*geodesy.along_great_circles(start, azimuth, angle * (np.arange(count) + 0.5) / count))
    equivalent_km, before = 0.0, values[0]
    for value in values.tolist():
        if value != before:
            equivalent_km = float(curve(1655, value).distance_km(curve(1655, before).field_dbu(equivalent_km)))
        equivalent_km, before = equivalent_km + length_km / count, value
    return float(curve(1655, before).field_dbu(equivalent_km))


@settings(max_examples=25)
@given(SEEDS)
def test_a_mixed_path_against_small_steps(seed):
    random = Random(seed)
    start = near_a_shore(random, 100)
    end = geodesy.moved(start, random.uniform(0, 360), random.uniform(20, 400))
    patch = start.longitude + 0.3, start.latitude - 1, start.longitude + 1.3, start.latitude + 1

    def conductivity_at(latitudes, longitudes):
        on_land = shapely.contains_xy(territory.outline(territory.LAND), longitudes, latitudes)
        return np.where(shapely.contains_xy(shapely.box(*patch), longitudes, latitudes), 15, np.where(on_land, 4, 5000))

    field = tower_at(start).field_dbu(Ground(4, ground_from(boxes((15, patch)))), *np.array([end]).T)[0]
    assert field == pytest.approx(slow_field_dbu(start, end, conductivity_at), abs=0.1)


@settings(max_examples=25)
@given(SEEDS, st.sampled_from([1, 8, 30]))
def test_the_bounds_that_spare_a_search_are_true(seed, land_ms_m):
    random, ground, azimuths = Random(seed), Ground(land_ms_m), np.arange(0, 360, 3.0)
    tower, distance_km = tower_at(near_a_shore(random, 300)), random.uniform(10, 800)
    fields = tower.field_dbu(ground, *geodesy.destinations(tower.point, azimuths, distance_km))
    assert fields.max() <= tower.greatest_field_dbu(ground, distance_km) + 0.01
    assert tower.contour_km(ground, 40, azimuths).max() <= 1.001 * tower.greatest_reach_km(ground, 40)


@settings(max_examples=25)
@given(SEEDS)
def test_ground_is_taken_as_uniform_only_where_no_path_meets_the_sea(seed):
    random = Random(seed)
    origin = near_a_shore(random, 400)
    centre = geodesy.moved(origin, random.uniform(0, 360), random.uniform(0, 400))
    corners = geodesy.destinations(centre, np.arange(360.0), random.uniform(5, 150))
    simplest = Ground(8).toward(origin, *corners)
    tower = tower_at(origin)
    assert tower.field_dbu(simplest, *corners) == pytest.approx(tower.field_dbu(Ground(8), *corners))
