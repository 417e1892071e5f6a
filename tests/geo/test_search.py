"""The search stays in its area, and misses nothing that a dense grid finds."""

from random import Random

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.geo.geodesy import Point, along_great_circles, geodesics, great_circles
from compliance.geo.map_files import ground_from
from compliance.geo.worst_point import View
from tests.geo.scenes import (
    area_scene,
    coastal_ground,
    contour_scene,
    dense_grid,
    holds,
    mapped_ground,
    service_scene,
    uniform_ground,
)
from tests.geo.test_conductivity import boxes, profile

SEEDS = st.integers(0, 2**32)
every_study = pytest.mark.parametrize("make_scene", [area_scene, contour_scene, service_scene])


def assert_true_worst_points(make_scene, make_ground, seed):
    random = Random(seed)
    scene = make_scene(random, make_ground(random))
    comparisons = scene.study.comparisons()
    assert comparisons or scene.study.outlines()[0].is_empty
    for comparison in comparisons:
        assert holds(scene, *comparison.peak.point)
        assert comparison.excess_db(*dense_grid(scene, 60)).max() <= comparison.peak.value + 0.05


@pytest.mark.slow
@every_study
@settings(max_examples=15)
@given(seed=SEEDS)
def test_worst_points_on_uniform_ground(make_scene, seed):
    assert_true_worst_points(make_scene, uniform_ground, seed)


@pytest.mark.slow
@every_study
@settings(max_examples=10)
@given(seed=SEEDS)
def test_worst_points_with_the_sea(make_scene, seed):
    assert_true_worst_points(make_scene, coastal_ground, seed)


@every_study
@settings(max_examples=3)
@given(seed=SEEDS)
def test_worst_points_on_a_map(make_scene, seed):
    assert_true_worst_points(make_scene, mapped_ground, seed)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make_scene", "make_ground", "seed"),
    [
        pytest.param(area_scene, uniform_ground, 13, id="a cape between two rays"),
        pytest.param(contour_scene, mapped_ground, 116, id="a peak inland, far from the station"),
        pytest.param(contour_scene, mapped_ground, 28, id="a notch in a contour"),
        pytest.param(contour_scene, mapped_ground, 7, id="a contour past a boundary that its ray grazes"),
    ],
)
def test_worst_points_that_are_easy_to_get_wrong(make_scene, make_ground, seed):
    assert_true_worst_points(make_scene, make_ground, seed)


@pytest.mark.slow
@settings(max_examples=10)
@given(SEEDS)
def test_the_least_permissible_radiation_is_that_of_a_dense_grid(seed):
    random = Random(seed)
    scene = area_scene(random, uniform_ground(random))
    for comparison in scene.study.comparisons()[:1]:
        grid = dense_grid(scene, 60)
        radiation = comparison.station.signal(comparison.ground, *grid).radiation_mv_m
        on_grid = (radiation / 10 ** (comparison.excess_db(*grid) / 20)).min()
        assert min(limit for _, limit, _ in comparison.permissible(0, 5)) == pytest.approx(on_grid, rel=0.005)


@given(SEEDS)
def test_rays_aimed_at_vertices_are_sampled_only_in_the_area(seed):
    """`permissible` takes its points from `samples` too. On a lattice, rays also run along edges and start on them."""
    random = Random(seed)
    cells = [(random.randint(-114, -110), random.randint(30, 34)) for _ in range(8)]
    area = shapely.union_all([shapely.box(x, y, x + 1, y + 1) for x, y in cells])
    origin = Point(random.randint(29, 36), random.randint(-115, -108))
    longitudes, latitudes = shapely.get_coordinates(area).T
    rays = np.r_[great_circles(origin, latitudes, longitudes)[0], 0, 180, 360]
    view = View(area, origin)
    samples = view.samples(rays, view.steps())
    assert shapely.distance(area, shapely.points(samples.longitudes, samples.latitudes)).max() < 5e-5


@given(st.floats(28, 31), st.floats(-110.5, -108))
def test_a_path_that_grazes_a_corner_of_a_map_keeps_its_ground(latitude, longitude):
    ground, origin = (
        ground_from(boxes((8, (-120, 20, -100, 40)), (1, (-112, 32, -111, 33)))),
        Point(latitude, longitude),
    )
    for corner in ((33, -111), (32, -112)):
        azimuth, angle = great_circles(origin, *np.array([corner], float).T)
        end = along_great_circles(origin, azimuth, 1.2 * angle)
        starts, values = ground.sections(origin, *end, geodesics(origin, *end)[1])
        assert set(values[np.isfinite(starts)]) == {8}


@pytest.mark.parametrize("latitude", [32, 32.05, 32.123])
def test_paths_from_a_site_on_a_boundary_start_on_their_own_side(latitude):
    ground = ground_from(boxes((8, (-112, 30, -111, 34)), (2, (-111, 30, -110, 34))))
    paths = [profile(ground, (latitude, -111), (32.2, longitude)) for longitude in (-111.5, -110.5)]
    assert paths == [[(0, 8)], [(0, 2)]]
