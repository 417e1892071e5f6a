"""The estimates at the towers' bases, against published impedances and against NEC-2."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from compliance.base.text import Text
from compliance.radio.antenna import Array, Element, Pattern
from compliance.radio.feed import nec
from compliance.radio.feed.driving_points import are_apart, driving_points, mutual_impedance_ohm
from compliance.radio.towers import Radiator
from tests.radio.nec2c import assert_same_pattern, needs_nec2c, run_deck

QUARTER_WAVE = Radiator(90)
RADIATORS = st.sampled_from([Radiator(50), QUARTER_WAVE, Radiator(120), Radiator(60, 25), Radiator(70, 20, 130, 10)])


def arrays(radiators):
    places = st.floats(-250, 250)
    towers = st.builds(Element, radiators, st.floats(0.3, 1.5), st.floats(-180, 180), places, places)
    return st.lists(towers, min_size=2, max_size=4).map(tuple).map(Array).filter(are_apart)


@pytest.mark.parametrize(("spacing_deg", "dipoles_ohm"), [(90, 40.8 - 28.3j), (180, -12.5 - 29.9j), (360, 4.0 + 17.7j)])
def test_mutual_impedance_is_half_that_of_half_wave_dipoles_side_by_side(spacing_deg, dipoles_ohm):
    (found,) = mutual_impedance_ohm(QUARTER_WAVE, QUARTER_WAVE, np.array([spacing_deg]))
    assert found == pytest.approx(dipoles_ohm / 2, abs=0.1)


def test_a_quarter_wave_tower_has_36_5_ohms_and_its_loss():
    (point,) = driving_points(Array((Element(QUARTER_WAVE),)), 1, 1)
    assert point == pytest.approx((37.55, 37.55, (1000 / 37.55) ** 0.5, 1), abs=0.1)


@given(arrays(RADIATORS))
def test_the_towers_take_the_power_that_appendix_1_gives_the_array(array):
    assume(array.rss < 2 * array.horizontal_rms)
    points = driving_points(array, 5, 0)
    for resistances in zip(*(point[:2] for point in points), strict=True):
        watts = sum(ohms * point.current_a**2 for ohms, point in zip(resistances, points, strict=True))
        assert watts == pytest.approx(5000, rel=0.015)


def test_a_half_wave_tower_gets_its_share_but_no_figures_at_its_base():
    assert driving_points(Array((Element(Radiator(180)),)), 1, 1) == [(None, None, None, 1)]


def test_towers_in_one_place_get_no_estimates():
    assert driving_points(Array((Element(QUARTER_WAVE), Element(QUARTER_WAVE, 1, 30, 2))), 1, 1) is None


@pytest.mark.slow
@needs_nec2c
@settings(max_examples=12)
@given(arrays(st.sampled_from([Radiator(60), QUARTER_WAVE, Radiator(110)])))
def test_nec_2_finds_the_pattern_in_the_deck(array):
    assume(array.rss < 2 * array.horizontal_rms)
    (run,) = run_deck(nec.deck("A", [nec.Feeding(Text.alike("day"), array, 1)], 1650, 1, "en"))
    assert_same_pattern(run, Pattern(array, array.rms_mv_m(1)))


def test_a_name_cannot_add_a_card():
    deck = nec.deck("Ñ\nEN\n", [nec.Feeding(Text.alike("day"), Array((Element(QUARTER_WAVE),)), 1)], 1650, 1, "es")
    assert (deck.splitlines().count("EN"), deck.isascii()) == (1, True)
