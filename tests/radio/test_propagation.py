import csv
import datetime
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import PchipInterpolator

from compliance.radio import groundwave, skywave
from compliance.radio.groundwave import MixedPaths, mixed_distance_km, mixed_field_dbu
from compliance.radio.levels import gain_db, to_dbu, to_mv_m
from compliance.radio.sun import sunrise_sunset_h
from tests.support import ROOT

TABLE = groundwave.table_2_i()


@pytest.mark.parametrize("conductivity", sorted(TABLE))
def test_table_2_i(conductivity):
    distance, field = TABLE[conductivity].T
    curve = groundwave.curve(1655, conductivity)
    assert curve.field_dbu(distance) == pytest.approx(field, abs=0.005)
    between = np.geomspace(0.1, 3000, 500)
    assert curve.field_dbu(between) == pytest.approx(
        PchipInterpolator(np.log(distance), field)(np.log(between)), abs=0.005
    )
    near = distance <= 1000
    assert groundwave.modelled(1655, conductivity).field_dbu(distance[near]) == pytest.approx(field[near], abs=0.03)


@pytest.mark.parametrize("frequency", [150, 300, 540, 1000, 1560, 1705])
def test_the_model_agrees_with_ntia_lfmf(frequency):
    lfmf = pytest.importorskip("ITS.Propagation.LFMF")
    distances = np.geomspace(0.1, 2000, 60)
    for sigma in (0.01, 0.1, 0.5, 1, 2.5, 8, 30, 100, 500, 5000):
        ground = 80 if sigma == 5000 else 15, sigma / 1000, lfmf.Polarization.Vertical
        theirs = [lfmf.LFMF(0, 0, frequency / 1000, 111.219, 301, d, *ground).E__dBuVm for d in distances]
        assert groundwave.curve(frequency, sigma).field_dbu(distances) == pytest.approx(theirs, abs=0.025)


def test_the_examples_of_47_cfr_73_183():
    """The regulation reads its figures from graphs. Its last, 191.46 km, does not reproduce; LFMF gives 183.9."""
    assert groundwave.curve(1000, 6).distance_km(to_dbu(0.5) - gain_db(282)) == pytest.approx(62.5, rel=0.02)
    path = MixedPaths.of([10, 5, 15], [20, 30])
    assert to_mv_m(mixed_field_dbu(1000, path, 20)) == pytest.approx(2.84, rel=0.01)
    assert to_mv_m(mixed_field_dbu(1000, path, 50)) == pytest.approx(0.304, rel=0.02)
    assert mixed_distance_km(1000, path, to_dbu(0.5)) == pytest.approx(41.19, rel=0.01)
    assert mixed_distance_km(1000, path, to_dbu(0.025)) == pytest.approx(183.9, abs=0.1)


sections = st.lists(st.tuples(st.sampled_from([0.5, 1, 4, 8, 30, 5000]), st.floats(0.5, 200)), min_size=1, max_size=6)


@given(sections, st.floats(0.2, 900))
def test_a_contour_is_the_inverse_of_a_field_which_lies_between_the_uniform_ones(sections, distance):
    grounds, lengths = map(list, zip(*sections, strict=True))
    path = MixedPaths.of(grounds, lengths)
    field = mixed_field_dbu(1655, path, distance)
    assert mixed_distance_km(1655, path, field) == pytest.approx(distance, rel=1e-6)
    low, high = (groundwave.curve(1655, pick(grounds)).field_dbu(distance) for pick in (min, max))
    assert low - 1e-6 <= field[0] <= high + 1e-6


def test_a_path_turned_round():
    back = MixedPaths.of([10, 5, 15], [20, 30]).turned_round(np.array([60.0]))
    assert (back.starts_km.tolist(), back.conductivity_ms_m.tolist()) == ([[0, 10, 40]], [[15, 5, 10]])


def test_table_2_ii():
    distance, elevation = np.loadtxt(
        Path(__file__).parent / "data/table-2-II-elevation.csv", delimiter=",", skiprows=1
    ).T
    assert skywave.elevation_deg(distance) == pytest.approx(elevation, abs=0.06)


def test_table_2_iii_in_its_printed_decibels():
    with (ROOT / "compliance/radio/data/table-2-III-skywave.csv").open() as file:
        rows = [list(map(float, row)) for row in list(csv.reader(file))[1:]]
    assert [d for d, printed, _ in rows if abs(skywave.field_dbu(d) - printed) > 0.06] == [950, 1450, 2800]
    assert skywave.field_dbu(225) == pytest.approx(20 * np.log10((92.06 + 77.54) / 2))


@pytest.mark.parametrize(
    ("place", "day", "rise", "set_"),
    [
        ((32.5, -117, -8), datetime.date(2027, 6, 15), 4.675, 18.944),
        ((25.5, -103.4, -6), datetime.date(1990, 1, 19), 7.687, 18.463),
        ((-33.5, -70.7, -4), datetime.date(2027, 11, 3), 5.689, 19.197),
    ],
)
def test_sunrise_and_sunset_against_the_astral_package(place, day, rise, set_):
    assert sunrise_sunset_h(*place[:2], day, place[2]) == pytest.approx((rise, set_), abs=1 / 60)


def test_the_polar_night_has_no_sunrise():
    assert sunrise_sunset_h(80, 0, datetime.date(2027, 1, 1)) is None
