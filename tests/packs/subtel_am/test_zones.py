import json
import re

import pytest

import compliance
from tests.packs.support import noted
from tests.support import FIXTURES, found, run

EXAMPLE = FIXTURES / "subtel-am/example-2.yaml"


def test_the_chilean_examples_against_lfmf():
    assert noted("subtel-am/example-1.yaml", "service-zone") == pytest.approx([72.0] * 8, abs=0.05)
    assert noted("subtel-am/example-2.yaml", "service-zone") == pytest.approx([82.9] * 8, abs=0.05)


def test_form_rd_4_has_the_corrected_field_and_the_distances():
    form = run("notice", EXAMPLE, "--pack", "subtel-am", "--lang", "es").stdout
    assert re.search(r"Eo diurno \(µV/m\) +74\.5", form)
    assert re.search(r"315° +74\.5 +82\.9", form)


def test_the_contour_is_a_closed_ring_through_the_eight_radials():
    _, contour = json.loads(run("check", EXAMPLE, "--pack", "subtel-am", "--format", "geojson").stdout)["features"]
    assert len(contour["geometry"]["coordinates"][0]) == 9


def test_a_wrong_declared_distance_is_reported_at_its_radial():
    assert found(compliance.check(EXAMPLE, pack="subtel-am"), "declared-distance")[0].line == 11
