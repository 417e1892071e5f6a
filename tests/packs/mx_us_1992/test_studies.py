import math

import numpy as np
import pytest

from compliance.geo import geodesy
from compliance.radio import groundwave
from tests.support import (
    ARRAY,
    HALF_WAVE,
    KXEW,
    NOGALES,
    TECATE_5KW,
    TIJUANA,
    augmented,
    changed,
    check,
    context_of,
    found,
    outside,
    tower,
)

NULL = {
    "hours": "D",
    "tower_count": 2,
    "rms_mv_m": 310,
    "pattern": "T",
    "towers": [tower(1, 1, 0, 0, 0), tower(2, 1, 90, 180, 243)],
}
DIRECTIONAL_KXEW = changed(KXEW, day={"antenna_type": "B"}, antennas=[NULL])
SCENES = {
    "plain": (TECATE_5KW, None),
    "null": (ARRAY, None),
    "narrow augmentation": (augmented((87.3, 0.6, 900)), None),
    "contour": (HALF_WAVE, None),
    "service area": (NOGALES, KXEW),
    "null in the wanted pattern": (NOGALES, DIRECTIONAL_KXEW),
}


@pytest.mark.parametrize("ground", [None, "m3"])
@pytest.mark.parametrize("scene", SCENES)
def test_doubling_the_test_points_moves_nothing(scene, ground):
    context = context_of(*SCENES[scene], conductivity=ground and str(outside("fcc-m3-border-subset.seq")), all=True)
    results = []
    for context.study_builder.density in (1, 2):
        results.append(
            [o.measured for o in context.outcomes(context.subjects[0], lambda c: "study" in c.names, passes=True)]
        )
    assert results[0]
    assert results[0] == pytest.approx(results[1], abs=0.02)


def test_a_narrow_augmentation_is_not_missed():
    (error,) = found(check(augmented((87.3, 0.6, 900)), conductivity=8), severity="error")
    assert error.evidence["azimuth_deg"] == pytest.approx(87.3, abs=0.02)


def test_the_evidence_lets_the_sum_be_redone_by_hand():
    (finding,) = found(check(TECATE_5KW, conductivity=8), severity="error")
    facts = finding.evidence
    theta = math.radians(facts["elevation_deg"])
    assert facts["radiation_mv_m"] == pytest.approx(
        693.2 * math.cos(math.pi / 2 * math.sin(theta)) / math.cos(theta), abs=0.01
    )
    table_2_iii = np.interp(facts["distance_km"], [450, 500, 550], [52.86, 49.65, 46.78])
    assert facts["field_dbu"] == pytest.approx(20 * math.log10(table_2_iii * facts["radiation_mv_m"] / 100), abs=0.001)
    assert facts["field_dbu"] - facts["other_field_dbu"] == pytest.approx(finding.measured.value, abs=0.001)
    reference = geodesy.Point(facts["other_latitude"], facts["other_longitude"])
    assert geodesy.distance_km(reference, geodesy.Point(32.253056, -110.962222)) == pytest.approx(450, abs=0.01)
    assert (facts["wave"], facts["ground"]) == ("sky", "8 mS/m")


def test_article_7_against_the_straight_line_between_the_stations():
    (finding,) = found(check(NOGALES, KXEW, conductivity=8), severity="error")
    level = 20 * math.log10(500)
    reach = groundwave.curve(1560, 8).distance_km(level - 20 * math.log10(3.1))
    apart = geodesy.distance_km(geodesy.Point(31.330278, -110.945), geodesy.Point(32.196111, -110.984444))
    assert finding.measured.value == pytest.approx(
        level - groundwave.curve(1655, 8).field_dbu(apart - reach) - 20 * math.log10(9.803), abs=0.01
    )


def test_a_reference_on_its_own_site_also_gives_the_excess_at_450_km():
    record = changed(
        TIJUANA, latitude="32 29 54 N", longitude="116 31 52 W", night={"rms_mv_m": 324.7, "height_deg": 120}
    )
    (finding,) = found(check(record, conductivity=8), "equivalent-protection")
    assert finding.measured.value == pytest.approx(20 * math.log10(324.72 / 310), abs=0.01)
    assert finding.evidence["excess_at_standard_distance_db"] > finding.measured.value
    assert "450 km" in finding.message


def test_a_register_station_without_towers_counts_as_non_directional_and_says_so():
    findings = [
        found(check(NOGALES, kxew, conductivity=8), "adjacent-band")[0]
        for kxew in (KXEW, changed(KXEW, day={"antenna_type": "B"}))
    ]
    assert findings[0].measured == findings[1].measured
    assert ["non-directional" in finding.message for finding in findings] == [False, True]


@pytest.mark.parametrize("latitude", [32.5, 33, 34, 36, 45])
def test_listing_the_passes_changes_no_verdict(latitude):
    far = changed(KXEW, latitude=latitude, day={"power_dbw": 47, "rms_mv_m": 2194})
    short, full = (check(NOGALES, far, all=listed) for listed in (False, True))
    assert short.findings == [finding for finding in full.findings if finding.severity != "pass"]
    assert short.summary == full.summary


@pytest.mark.slow
@pytest.mark.parametrize("given", [4, "m3"])
def test_the_best_border_site_against_trying_them_all(given):
    from compliance.studies.border_field import BorderField, _sites

    context = context_of(TIJUANA, conductivity=str(outside("fcc-m3-border-subset.seq")) if given == "m3" else given)
    station, ground = context.subjects[0], context.rule_values.ground()[0]
    field = BorderField(context.value("standard_facility", station, station.periods[0]), ground, 1)
    for point in ([33.7, -118.0], [33.4, -106.4], [28.0, -97.6]):
        at = np.array([point]).T
        from_each = [field._from(np.array([site]), *at)[0] for site in _sites(8.0)]
        assert field(*at)[0] == pytest.approx(max(from_each), abs=0.3)


@pytest.mark.parametrize(
    "changes",
    [
        {"latitude": 90, "day": {"rms_mv_m": 3000}},
        {"latitude": 30, "longitude": "179.9 E", "day": {"rms_mv_m": 3000}},
        {"night": {"height_deg": 359.99, "power_kw": 50, "rms_mv_m": 1e-9}},
        {"latitude": "32 15 11 N", "longitude": "110 57 44 W"},
    ],
)
def test_absurd_figures_get_findings_and_no_crash(changes):
    report = check(changed(TECATE_5KW, **changes), all=True)
    assert report.exit_code == 1
    assert not found(report, "contour-25uv", "error")


@pytest.mark.parametrize(
    ("given", "words"), [(8, "Ground: 8 mS/m."), (None, "Ground: {}, the worse of 1 mS/m / 30 mS/m.")]
)
def test_the_message_names_the_ground_of_its_own_figures(given, words):
    (finding,) = found(check(HALF_WAVE, conductivity=given), "contour-25uv", "error")
    assert words.format(finding.evidence["ground"]) in finding.message
