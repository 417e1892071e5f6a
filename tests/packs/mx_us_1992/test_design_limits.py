"""What `suggest antenna` says of a design's least margin, and of what holds its power down."""

import functools

import pytest

from tests.packs.mx_us_1992.test_antenna_design import NIGHT, answer_for, suggest, verdict, words_of
from tests.packs.mx_us_1992.test_sound_designs import standard_at
from tests.support import KXEW, changed, check, write

pytestmark = pytest.mark.slow

BOTH_WITH_NO_GROUND = "--period both --towers 2"


@functools.cache
def at_tecate():
    return answer_for(standard_at("Tecate"), BOTH_WITH_NO_GROUND)["designs"][0]


def test_a_day_pattern_within_the_standard_facility_needs_no_ground():
    # The expansion of 5 % alone leaves 10 kW / 1.05² = 9.07 kW.
    assert 8.5 < at_tecate()["periods"]["day"]["power_kw"] < 9.07
    assert verdict(at_tecate()["record"], conductivity=None) == "pass"


def test_the_study_that_holds_the_power_down_is_named():
    day, night = at_tecate()["periods"].values()
    assert (day["held_by"]["rule"], day["needs_ground"], night["held_by"]) == ("contour-25uv", True, None)


def test_the_text_lays_it_to_the_missing_ground():
    inland = changed(standard_at("Tecate"), latitude="32 30 02 N", longitude="116 37 45 W")
    text = words_of(suggest(inland, BOTH_WITH_NO_GROUND).stdout)
    assert "held down by the missing ground: more would leave contour-25uv undecided" in text
    assert ("Give the ground with --conductivity" in text, "No field study limits it" in text) == (True, False)


def test_a_study_on_known_ground_is_not_laid_to_the_ground():
    design = answer_for(standard_at("Long Beach"), f"{NIGHT} --towers 2")["designs"][0]
    assert (design["held_by"]["rule"], design["needs_ground"]) == ("equivalent-protection", False)


@pytest.mark.parametrize(("latitude", "longitude"), [(31.33, -105.67), (31.5, -103.5)])
def test_the_least_margin_is_that_of_the_table_of_margins(latitude, longitude):
    night = {"power_dbw": None, "power_kw": 1, "rms_mv_m": 310, "antenna_type": "A", "height_deg": 90}
    below = changed(KXEW, frequency_khz=1600, latitude=latitude, longitude=longitude, night=night, night_usable_mv_m=5)
    register = "--register", write("r.yaml", below)
    design = answer_for(standard_at("Cd. Juárez"), f"{NIGHT} --towers 2", *register)["designs"][0]
    rows = check(design["record"], below, conductivity=8, margins=True).margins
    row = min((r for r in rows if r.period == "night" and r.binds and r.unit == "dB"), key=lambda r: r.margin)
    assert design["least_margin_db"] == pytest.approx(row.margin, abs=0.002)
    assert (design["binding"]["other"], design["margin_is_bound"]) == (KXEW["call_sign"], row.is_bound)
