import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import mapping

from compliance import ComplianceError
from compliance.geo.geodesy import Point, geodesics
from compliance.geo.map_files import ground_from
from tests.support import KXEW, NOGALES, TECATE_5KW, check, found, outside, write

# One tile. A line along 111° W has 8 to its east and 15 to its west, and its two pieces miss each other by 0.01°.
M3 = """9999 2 30.0 112.0 35.0 104.0 5.0
1 29.0 111.00 32.0 111.00 8.0 15.0
2 36.0 111.00 32.01 111.00 8.0 15.0
9998 1 1 1 1 1 1
"""


def boxes(*parts):
    features = [
        {"type": "Feature", "properties": {"conductivity_ms_m": s}, "geometry": mapping(shapely.box(*b))}
        for s, b in parts
    ]
    return write("map.geojson", {"type": "FeatureCollection", "features": features})


def profile(ground, start, end):
    at = np.array([end], float).T
    starts, values = ground.sections(Point(*start), *at, geodesics(Point(*start), *at)[1])
    return [(round(km), None if np.isnan(value) else value) for km, value in zip(starts[0], values[0], strict=True)]


def test_an_m3_path_through_a_gap_in_the_boundary_and_off_the_map():
    ground = ground_from(write("m3.seq", M3))
    assert profile(ground, (32.005, -111.5), (32.005, -110.5)) == [(0, 15), (47, 8)]
    assert profile(ground, (32.005, -110.5), (32.005, -113)) == [(0, 8), (47, 15), (142, None)]


def test_m3_sides_along_a_parallel_and_codes():
    ground = ground_from(write("m3.seq", "9999 1 30 112 35 104 5\n1 32 113 32 103 4 199\n"))
    assert profile(ground, (33, -108), (31, -108)) == [(0, 4), (111, None)]


def test_the_spot_values_of_the_m3_sample():
    ground = ground_from(str(outside("fcc-m3-border-subset.seq")))
    spots = {
        (32.4864, -116.9564): 3,
        (32.7214, -117.0697): 15,
        (31.7386, -106.4875): 4,
        (26.05, -98.28): 20,
        (26.2, -97.5): 30,
    }
    assert {spot: ground.at(Point(*spot)) for spot in spots} == spots


def test_every_path_on_the_m3_sample_ends_on_the_ground_of_its_end():
    ground, chance = ground_from(str(outside("fcc-m3-border-subset.seq"))), np.random.default_rng(0)
    for _ in range(60):
        start, end = (Point(chance.uniform(25.5, 33.5), chance.uniform(-118, -96.5)) for _ in range(2))
        assert profile(ground, start, end)[-1][1] == ground.at(end)


def test_nogales_against_kxew_on_the_m3_sample_lies_between_uniform_grounds():
    def ratio(ground):
        return found(check(NOGALES, KXEW, conductivity=ground, all=True), "adjacent-band")[0].measured.value

    assert ratio(30) < ratio(outside("fcc-m3-border-subset.seq")) < ratio(4)


def test_geojson_overlaps_and_holes():
    ground = ground_from(boxes((8, (-112, 30, -110, 34)), (2, (-111, 30, -110.5, 34)), (30, (-109.5, 30, -108, 34))))
    assert [value for _, value in profile(ground, (32, -111.5), (32, -109))] == [8, 2, 8, None, 30]


def test_a_uniform_map_gives_what_its_number_gives():
    reports = (check(NOGALES, KXEW, conductivity=ground) for ground in (8, boxes((8, (-125, 20, -95, 42)))))
    number, on_map = (found(report, "adjacent-band")[0].measured.value for report in reports)
    assert on_map == pytest.approx(number, abs=0.001)


def test_land_that_the_map_lacks_is_assumed():
    report = check(NOGALES, KXEW, conductivity=boxes((1, (-111.2, 31, -110.8, 31.5))))
    assert (report.exit_code, report.records[0].verdict) == (3, "undecided")
    assert "The map lacks some of that land" in found(report, "adjacent-band", "undecided")[0].message


def test_a_map_of_somewhere_else_changes_no_verdict():
    reports = [check(TECATE_5KW, conductivity=given) for given in (None, boxes((8, (-80, 40, -79, 41))))]
    without, with_map = ([(f.rule, f.other, f.severity) for f in report.findings] for report in reports)
    assert with_map == without


@pytest.mark.parametrize("value", [0, -8, "nan", 1e9, "no-such-file.seq"])
def test_a_bad_conductivity_is_refused(value):
    with pytest.raises(ComplianceError):
        ground_from(value)


@pytest.mark.slow
@given(st.binary(max_size=60), st.sampled_from([b"", b"{", b'{"features": [', M3.encode()[:70]]))
def test_a_bad_map_is_refused_with_its_name(content, start):
    try:
        ground_from(write("map", start + content))
    except ComplianceError as error:
        assert error.place.file == "map"


@pytest.mark.parametrize(
    "extra",
    [
        "3 32.0 111.00 32.0 111.00 8 15",
        "3 33.0 108.00 33.0 108.00 8 15",
        "3 32.003 111.00 32.006 111.00 8 15",
        "3 29.001 111.001 29.002 111.002 8 15\n4 29 111 28 111 8 15",
        "9999 3 31 108 31 108 5",
    ],
)
def test_a_segment_or_tile_of_no_size_changes_nothing(extra):
    ground = ground_from(write("m3.seq", M3.replace("9998", f"{extra}\n9998")))
    assert profile(ground, (32.005, -111.5), (32.005, -110.5)) == [(0, 15), (47, 8)]


def test_the_region_2_map_is_refused_by_name():
    with pytest.raises(ComplianceError, match=r"r2\.seq, whose format is not read"):
        ground_from(write("r2.seq", "   1   5  4  8\n" + " 31.000 111.000" * 5 + "\n"))


def test_a_map_of_nothing_but_points_is_refused():
    with pytest.raises(ComplianceError, match="nothing in it"):
        ground_from(write("m3.seq", "1 31 111 31 111 4 8\n"))


def test_polygons_of_no_area_and_repeated_points_change_nothing():
    ground = ground_from(boxes((8, (-112, 30, -110, 34)), (4, (-111, 32, -111, 32)), (2, (-111, 31, -111, 33))))
    assert profile(ground, (32, -111.5), (32, -110.5)) == [(0, 8)]


def polygon_map(points):
    geometry = mapping(shapely.Polygon(points))
    return write("map.geojson", {"type": "Feature", "properties": {"sigma": 4}, "geometry": geometry})


def test_a_map_of_the_whole_world_is_read():
    assert ground_from(boxes((5000, (-180, -90, 180, 90)), (8, (-120, 20, -90, 40)))).at(Point(32, -111)) == 8


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: write("m3.seq", "1 -80 179 80 -179 4 8\n" * 5000), "degrees of boundary"),
        (lambda: polygon_map([(89 * (-1) ** n, n / 100) for n in range(5000)]), "degrees of boundary"),
        (lambda: polygon_map(np.random.default_rng(0).random((300, 2))), "crosses itself"),
        (lambda: polygon_map([*((n / 5000, n % 2) for n in range(9000)), (2, -1), (0, -1)]), "along a parallel"),
        (
            lambda: write("m3.seq", "".join(f"1 {31 + n / 50} 110 {31 + n / 50} 113 4 8\n" for n in range(400))),
            "on one path",
        ),
    ],
)
def test_a_map_that_would_cost_too_much_is_refused_by_its_cause(make, cause):
    with pytest.raises(ComplianceError, match=cause):
        profile(ground_from(make()), (31.01, -111), (39, -111))
