import csv
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.radio.antenna import Array, Augmentation, Element, Pattern, single_tower
from compliance.radio.towers import ImpossibleAntennaError, Radiator

# 47 CFR 73.150(c) and 73.152(e): at each azimuth, the radiation at 0°, 30° and 60°.
CFR = {
    "theoretical": {
        0: [15.98, 62.49, 68.20],
        105: [1225.30, 819.79, 234.54],
        235: [0.43, 18.46, 34.56],
        247: [82.62, 51.52, 26.38],
    },
    "expanded": {
        0: [28.86, 68.05, 72.06],
        105: [1286.78, 860.97, 246.41],
        235: [23.48, 26.50, 37.18],
        247: [89.87, 57.03, 28.87],
    },
    "augmented": {
        0: [28.86, 68.05, 72.06],
        105: [1299.42, 872.14, 254.21],
        235: [39.00, 35.74, 38.71],
        247: [100.47, 66.69, 32.78],
    },
}
RADIATORS = Radiator(120), Radiator(120, 20), Radiator(120, 20, 220, 15)
PATCHES = [Augmentation(110, 40, 1300), Augmentation(240, 50, 52), Augmentation(250, 10, 130)]
EAST, NORTH = math.sin(math.radians(285)), math.cos(math.radians(285))
CFR_ARRAY = Array(
    tuple(
        Element(r, ratio, phase, s * EAST, s * NORTH)
        for r, ratio, phase, s in zip(RADIATORS, (1, 1.89, 1), (-128.5, 0, 128.5), (0, 110, 220), strict=True)
    )
)


@given(st.permutations(PATCHES))
def test_the_36_values_of_the_cfr_in_any_order_of_augmentations(patches):
    pattern = Pattern(CFR_ARRAY, 685, 5, augmentations=patches)
    assert (pattern.constant, pattern.q_mv_m) == pytest.approx((323.6, 22.36), abs=0.05)
    for kind, rows in CFR.items():
        for azimuth, values in rows.items():
            assert getattr(pattern, kind)(azimuth, np.array([0, 30, 60])) == pytest.approx(values, abs=0.02)


def test_the_vertical_factors_of_47_cfr_73_160():
    factors = np.array([radiator.vertical_factor(np.array([30, 60])) for radiator in RADIATORS])
    assert factors == pytest.approx(np.array([[0.7698, 0.3458], [0.7364, 0.2960], [0.5930, 0.1423]]), abs=1e-4)


def test_table_2_iv_but_for_its_misprints():
    with (Path(__file__).parent / "data/table-2-IV-vertical-factor.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    wrong = [
        row for row in rows if abs(Radiator(360 * float(row[0])).vertical_factor(float(row[1])) - float(row[2])) > 0.003
    ]
    assert wrong == [row for row in rows if row[3]]


def test_a_quarter_wave_tower():
    assert single_tower(90).rms_mv_m(1) == pytest.approx(309.6, abs=0.05)
    assert single_tower(90).rms_mv_m(1, loss_ohm=0) == pytest.approx(60 * math.sqrt(1000 / 36.565), abs=0.05)


def test_a_short_tower_loses_power_at_its_base():
    """Its radiation resistance is 10·G², and it would give 300 mV/m with no loss."""
    resistance = 10 * math.radians(10) ** 2
    assert single_tower(10).rms_mv_m(1) == pytest.approx(300 * math.sqrt(resistance / (resistance + 1)), rel=0.005)


elements = st.builds(
    Element,
    st.builds(Radiator, st.floats(50, 230)),
    st.floats(0.3, 2),
    st.floats(-80, 80),
    st.floats(-200, 200),
    st.floats(-200, 200),
)


@given(st.lists(elements, min_size=1, max_size=4))
def test_a_lossless_array_radiates_its_power_through_the_hemisphere(elements):
    array = Array(tuple(elements))
    pattern, elevations = Pattern(array, array.rms_mv_m(1, loss_ohm=0)), np.arange(0.5, 90)
    squares = (pattern.theoretical(np.arange(0, 360.0, 2)[:, None], elevations) ** 2).mean(axis=0)
    watts = 2 * math.pi * (squares * np.cos(np.radians(elevations))).sum() * math.radians(1) / (120 * math.pi)
    assert watts == pytest.approx(1000, rel=0.002)


def test_augmentations_across_north_negative_and_on_one_azimuth():
    def pattern(*patches):
        return Pattern(single_tower(90), 300, special_q_mv_m=0, augmentations=[Augmentation(*p) for p in patches])

    assert pattern((0, 40, 400)).radiation(np.array([350, 10, 20])) == pytest.approx(
        [math.sqrt((400**2 + 315**2) / 2)] * 2 + [315]
    )
    assert pattern((90, 40, 305)).radiation(90) == pytest.approx(305)
    assert pattern((90, 10, 350), (90, 60, 500)).radiation(90) == pytest.approx(350)  # the narrower comes last
    assert pattern((90, 10, 500), (90, 10, 350)).radiation(90) == pytest.approx(500)  # then the greater
    assert (pattern((90, 40, 100)).augmented(90), pattern((90, 40, 100)).radiation(90)) == pytest.approx((100, 300))


def test_q_keeps_a_floor_above_tall_towers():
    assert single_tower(225).quadrature_factor(np.array([0, 90])) == pytest.approx([1, 0.25 / 1.030776], abs=1e-4)


@pytest.mark.parametrize("array", [single_tower(360), Array((Element(Radiator(90)), Element(Radiator(90), 1, 180)))])
def test_an_impossible_antenna_is_no_nan(array):
    with pytest.raises(ImpossibleAntennaError):
        array.rms_mv_m(1)
