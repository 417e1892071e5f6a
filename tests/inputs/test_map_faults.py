"""A conductivity map that cannot be read is refused by its cause."""

import json

import pytest

from compliance.base.errors import ComplianceError
from compliance.geo.map_files import ground_from
from tests.support import TIJUANA, check, write

RING = [[-117, 32], [-116, 32], [-116, 33], [-117, 32]]


def feature(ring=RING, kind="Polygon", **properties):
    geometry = {"type": kind, "coordinates": [ring]}
    return {"type": "Feature", "properties": properties or {"conductivity_ms_m": 8}, "geometry": geometry}


def map_of(*features):
    return write("map.geojson", json.dumps({"type": "FeatureCollection", "features": features}))


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (feature([[x * 111_000, y * 111_000] for x, y in RING]), "projected"),
        (feature([[y, x] for x, y in RING]), "swapped"),
        (feature([*RING[:3], [-117, 33]]), "open ring"),
        (feature([[x + 360, y] for x, y in RING]), "past 180°"),
        (feature([[170, 30], [-170, 30], [-170, 35], [170, 30]]), "crosses 180°"),
        (feature(conductivi=8), "shortened"),
        (feature(name="sea"), "no property"),
        (feature(sigma=None), "must be a number"),
        (feature(kind="MultiLineString"), "MultiLineString"),
        (feature([["a", "b"]] * 4), "must be a polygon"),
        (7, "must be a polygon"),
    ],
)
def test_a_faulty_feature(faulty, cause):
    with pytest.raises(ComplianceError, match=f"Feature 2 .*{cause}"):
        ground_from(map_of(feature(), faulty))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("map.kml", '<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"></kml>', "KML"),
        ("map.kmz", b"PK\x03\x04\x00\x00", "KMZ"),
        ("map.shp", b"\x00\x00\x27\x0a\x00\x00", "shapefile"),
        ("R2.SEQ", "1 2 3\n", "r2.seq"),
        ("map.seq", "1 5 4 8\n" + " 32.1000-117.1000" * 5, "r2.seq"),
    ],
)
def test_a_map_in_another_format(name, content, cause):
    with pytest.raises(ComplianceError, match=cause):
        ground_from(write(name, content))


@pytest.mark.parametrize("geometry", [None, {"type": "Polygon", "coordinates": []}])
def test_an_empty_geometry_is_passed_over_with_a_note(geometry):
    path = map_of(feature(), {"type": "Feature", "properties": {}, "geometry": geometry})
    assert ground_from(path).name == "map.geojson"
    assert any("the first is feature 2" in line for line in check(TIJUANA, conductivity=path).assumptions)


def test_a_map_of_empty_geometries_is_refused():
    with pytest.raises(ComplianceError, match="nothing in it"):
        ground_from(map_of({"type": "Feature", "properties": {}, "geometry": None}))
