"""A plot never contradicts the verdict."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.engine.config.resolve import resolve_configuration
from compliance.engine.run import judge_paths
from compliance.packs import INSTALLED
from tests.engine.test_margins import WAIVER
from tests.support import ARRAY, HALF_WAVE, KXEW, NOGALES, TECATE_5KW, TIJUANA, tower, write


def judged(record, register=None, **given):
    register = [write("r.yaml", register)] if register else []
    pack, options, _ = resolve_configuration(INSTALLED, register=register, margins=True, **given)
    judgement = judge_paths(pack, options, [write("n.yaml", record)])
    return judgement.report, list(judgement.exhibits().charts)


def crossed_periods(charts):
    """Those in which a pattern is over its red line. Both must be drawn at the same azimuths."""
    periods = set()
    for chart in charts:
        pattern, *limits = chart.series
        for limit in limits:
            assert (limit.style, limit.x) == ("fail", pattern.x)
            if any(own > most for own, most in zip(pattern.y, limit.y, strict=True)):
                periods.add("night" if "night" in chart.title.en else "day")
    return periods


def stopped_periods(report):
    return {row.period for row in report.margins if row.unit == "dB" and row.binds and row.severity != "pass"}


@st.composite
def arrays(draw):
    site = draw(st.sampled_from([ARRAY, TIJUANA, HALF_WAVE]))
    period, power_kw = draw(st.sampled_from(["night", "day"])), draw(st.sampled_from([1, 2.5, 5, 10]))
    phase, bearing = draw(st.integers(60, 130)), draw(st.sampled_from([90, 45, 0, 135, 180, 270]))
    rms = round(315 * math.sqrt(power_kw), 1)
    towers = [tower(1, 1, 0, 0, 0), tower(2, draw(st.sampled_from([0.9, 0.5])), phase, 90, bearing)]
    antenna = {"hours": period[0].upper(), "tower_count": 2, "towers": towers, "rms_mv_m": rms, "pattern": "E"}
    operation = {"power_kw": power_kw, "rms_mv_m": rms, "antenna_type": "B"}
    return site | {"day": TIJUANA["day"], "night": TIJUANA["night"], period: operation, "antennas": [antenna]}


@pytest.mark.slow
def test_a_pattern_crosses_a_limit_if_and_only_if_a_study_stops_the_record():
    seen = set()

    @settings(max_examples=40)
    @given(arrays(), st.sampled_from([8, None]))
    def holds(record, conductivity):
        report, charts = judged(record, conductivity=conductivity)
        assert crossed_periods(charts) == stopped_periods(report)
        if report.records[0].verdict == "pass":
            assert not crossed_periods(charts)
        if any(len(chart.series) > 1 for chart in charts):
            seen.add(report.records[0].verdict)

    holds()
    assert {"pass", "fail"} <= seen


def test_a_standard_station_has_no_limit_and_says_why():
    _, charts = judged(TIJUANA)
    assert [(len(chart.series), chart.notes[0].en[:14]) for chart in charts] == [(1, "No field study")] * 2


def test_a_waived_limit_is_named_and_not_drawn():
    report, charts = judged(TECATE_5KW, config=write("compliance.toml", WAIVER))
    assert (report.records[0].verdict, crossed_periods(charts)) == ("pass", set())
    assert "Tucson" in charts[1].notes[0].en


@pytest.mark.slow
def test_a_limit_across_the_band_edge_is_drawn_for_a_standard_station():
    report, charts = judged(NOGALES, KXEW, conductivity=8)
    assert crossed_periods(charts) == stopped_periods(report) != set()


@pytest.mark.slow
def test_a_contour_that_reaches_too_far_crosses_its_limit():
    report, charts = judged(HALF_WAVE, conductivity=8)
    assert "contour-25uv" in {finding.rule for finding in report.findings}
    assert crossed_periods(charts) == {"day"}
