"""Each shortcut that a study takes agrees with the long way."""

from random import Random

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from compliance.geo import chords, geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.language.types import Context
from compliance.radio import groundwave
from compliance.radio.antenna import Augmentation, Pattern, single_tower
from compliance.studies.builder import StudyBuilder
from compliance.studies.nearest_site import Sites
from compliance.studies.study import Scenario, Study, without_searching
from compliance.studies.transmitter import Transmitter
from tests.geo.scenes import area_scene, coastal_ground, contour_scene, service_scene, uniform_ground

SEEDS = st.integers(0, 2**32)
POINTS = st.builds(geodesy.Point, st.floats(-89, 89), st.floats(-180, 180))


@pytest.mark.slow
@given(POINTS)
def test_chords_give_the_geodesics(origin):
    lengths = np.r_[0, np.geomspace(1e-4, 19_000, 200), np.full(100, chords.LONGEST_KM - 1)]
    points = geodesy.destinations(origin, np.arange(len(lengths)) * 37.0, lengths)
    (azimuths, found), (true_azimuths, true) = (way.geodesics(origin, *points) for way in (chords, geodesy))
    assert np.abs((azimuths - true_azimuths + 180) % 360 - 180).max() < 2e-4
    assert found == pytest.approx(true, rel=1e-6)
    between = chords.distances_km(*points, *np.tile(origin, (len(lengths), 1)).T)
    assert between == pytest.approx(true, rel=1e-6, abs=1e-8)


@pytest.mark.slow
@given(POINTS, SEEDS)
def test_the_nearest_site_against_a_search_of_all(centre, seed):
    random = np.random.default_rng(seed)
    sites, points = (
        geodesy.destinations(centre, random.uniform(0, 360, 300), random.uniform(0, km, 300)) for km in (200, 600)
    )
    closeness = geodesy.unit_vectors(*points) @ geodesy.unit_vectors(*sites).T
    nearest = Sites(geodesy.unit_vectors(*sites)).nearest(*points)
    assert closeness[np.arange(300), nearest] == pytest.approx(closeness.max(axis=1), abs=1e-14)


@pytest.mark.parametrize("make_scene", [area_scene, contour_scene, service_scene])
@settings(max_examples=10)
@given(seed=SEEDS)
def test_dropping_slow_leaders_keeps_the_peak(make_scene, seed):
    random = Random(seed)
    for comparison in make_scene(random, uniform_ground(random)).study.comparisons():
        with_all = comparison.where.greatest(comparison.excess_db, comparison.station.pattern.patch_azimuths_deg)
        assert comparison.peak.value == pytest.approx(with_all.value, abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("make_scene", [area_scene, contour_scene, service_scene])
@settings(max_examples=12)
@given(seed=SEEDS, above_db=st.sampled_from([-7, -0.3, -0.03, 0.03, 0.3, 7]))
def test_a_search_for_the_side_of_a_limit_agrees_with_the_whole_search(make_scene, seed, above_db):
    whole, partial = (make_scene(Random(seed), coastal_ground(Random(seed))).study for _ in range(2))
    low, high, _ = whole.excess.exact()
    assume(np.isfinite(low))
    limit = high + above_db
    assert [bound > limit for bound in partial.excess.beside(limit)] == [low > limit, high > limit]


@given(st.lists(st.builds(Augmentation, st.floats(0, 360), st.floats(0.1, 360), st.floats(50, 900)), min_size=1))
def test_augmentations_add_up_as_if_each_were_applied_everywhere(patches):
    pattern = Pattern(single_tower(90), 300, augmentations=patches)
    azimuths = np.r_[[patch.azimuth_deg for patch in pattern.augmentations], np.arange(-360, 720, 7.5)]
    squares = pattern.expanded(azimuths) ** 2
    for index, patch in enumerate(pattern.augmentations):
        squares += (patch.radiation_mv_m**2 - squares[index]) * patch.share(azimuths)
    assert pattern.augmented(azimuths) ** 2 == pytest.approx(np.maximum(squares, 0), abs=1e-3)


def study_of(study_builder, *, curves=1655, ground=8, sky_wave=False, reference_rms=310, rms=700, **pattern):
    site = geodesy.Point(32.5, -116.6)
    station = Transmitter(site, Pattern(single_tower(90), rms, **pattern), curves)
    reference = Transmitter(site, Pattern(single_tower(90), reference_rms), 1655)
    return study_builder.over_area(
        station, reference, "USA", (geodesy.Point(32.2, -111), 225), [Ground(ground)], sky_wave
    )


@pytest.mark.parametrize(
    "change",
    [
        {"curves": 1560},
        {"ground": 4},
        {"sky_wave": True},
        {"reference_rms": 311},
        {"rms": 701},
        {"expanded": True},
        {"special_q_mv_m": 50},
        {"augmentations": [Augmentation(90, 10, 900)]},
    ],
)
def test_a_study_is_made_again_only_if_something_differs(change):
    study_builder = StudyBuilder(Context())
    assert study_of(study_builder) is study_of(study_builder)
    assert study_of(study_builder) is not study_of(study_builder, **change)


def test_a_study_that_is_not_searched_never_passes_and_keeps_its_figures():
    study = study_of(StudyBuilder(Context()), rms=31)
    with without_searching():
        assert study.exists
        assert study.excess.exact() == study.ratio.exact() == (-np.inf, np.inf, None)
        assert study.worst_excess == pytest.approx(-20)
    assert study.excess.exact().high == pytest.approx(-20)


@given(st.sampled_from([1, 8, 5000]), st.floats(0.1, 2000), st.floats(-20, 100))
def test_paths_on_one_ground_give_what_kirkes_method_does(conductivity, distance_km, level_dbu):
    whole, in_two = (groundwave.MixedPaths.of([conductivity] * parts, [10]) for parts in (1, 2))
    for function, value in ((groundwave.mixed_field_dbu, distance_km), (groundwave.mixed_distance_km, level_dbu)):
        assert function(1655, whole, value) == pytest.approx(function(1655, in_two, value), abs=1e-6)


def test_a_path_traced_for_one_land_gets_its_own_land_on_another():
    mexicali, end = geodesy.Point(32.6, -115.5), np.array([[29.0], [-113.0]])  # in the Gulf of California
    path = mexicali, *end, geodesy.geodesics(mexicali, *end)[1]
    assert [set(Ground(land).sections(*path)[1][0]) for land in (1, 30, 1)] == [{1, 5000}, {30, 5000}, {1, 5000}]


@pytest.mark.slow
def test_a_contour_drawn_for_one_country_is_the_whole_contour_there():
    matamoros = Transmitter(geodesy.Point(25.85, -97.5), Pattern(single_tower(90), 980), 1655)
    spared, whole = (territory.part_within("USA", matamoros.contour(Ground(8), 40, 1, land)) for land in ("USA", None))
    assert spared.symmetric_difference(whole).area < 1e-4 * whole.area


def test_a_cut_is_searched_for_once_for_each_limit():
    tried = []

    def weakened(ground, cut_db):
        tried.append(cut_db)
        return Scenario(ground, ceiling_db=5 - cut_db)

    study = Study([Scenario(Ground(8), ceiling_db=5)], weakened)
    assert [study.cut_db(allowed_db) for allowed_db in (0, 2, 0)] == pytest.approx([5, 3, 5], abs=0.02)
    assert len(tried) == 2


@pytest.mark.parametrize(("most_db", "cut_db"), [(3, 3), (6, 6), (12, 10)])
def test_a_cut_stops_at_the_greatest_that_is_of_use(most_db, cut_db):
    study = Study([Scenario(Ground(8), ceiling_db=5)], lambda ground, cut: Scenario(ground, ceiling_db=9 - cut * 0.9))
    assert study.cut_db(0, most_db) == pytest.approx(cut_db, abs=0.1)
