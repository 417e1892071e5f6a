"""A study's remedy names a power that meets its limit, without running the rules again."""

import math
import re

import pytest

from tests.support import HALF_WAVE, KXEW, NOGALES, TECATE_5KW, augmented, changed, check, found


@pytest.mark.parametrize(
    ("record", "register", "rule", "ground"),
    [
        (TECATE_5KW, None, "equivalent-protection", None),
        (HALF_WAVE, None, "contour-25uv", None),
        (changed(HALF_WAVE, day={"rms_mv_m": 1390, "height_deg": 225}), None, "contour-25uv", 8),
        (NOGALES, KXEW, "adjacent-band", 8),
    ],
)
def test_the_power_named_passes_and_a_tenth_more_does_not(record, register, rule, ground):
    def errors(record):
        return found(check(record, register, conductivity=ground), rule, "error")

    def undecided(record):
        return found(check(record, register, conductivity=ground), rule, "undecided")

    def at(power_kw):
        period = record[finding.period]
        now_kw = period.get("power_kw") or 10 ** (period["power_dbw"] / 10) / 1000
        scaled = {
            "power_dbw": None,
            "power_kw": power_kw,
            "rms_mv_m": period["rms_mv_m"] * math.sqrt(power_kw / now_kw),
        }
        return changed(record, day=None, night=None) | {finding.period: changed(period, **scaled)}

    finding = errors(record)[0]
    power = float(re.search(r"([\d.]+) kW", finding.remedy)[1])
    assert errors(at(power)) + undecided(at(power)) == []
    assert errors(at(1.1 * power)) + undecided(at(1.1 * power))


def test_a_remedy_that_needs_the_augmentations_scaled_says_so():
    (finding,) = found(check(augmented((92, 40, 450)), conductivity=8), "equivalent-protection", "error")
    assert "the augmentations" in finding.remedy
