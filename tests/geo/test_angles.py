import pytest

from compliance.geo.angles import angle_between_deg, azimuths_every, repeated_azimuths_deg, widest_gap_deg


@pytest.mark.parametrize(("first", "second", "expected"), [(350, 10, 20), (10, 350, 20), (-90, 90, 180), (0, 360, 0)])
def test_the_angle_between_two_azimuths_goes_the_short_way(first, second, expected):
    assert angle_between_deg(first, second) == expected


@pytest.mark.parametrize(
    ("azimuths", "expected"), [([200, 100, 150], 260), ([350, 10, 170], 180), ([0, 360], 360), ([45], 360), ([], 360)]
)
def test_the_widest_gap_may_span_north(azimuths, expected):
    assert widest_gap_deg(azimuths) == expected


@pytest.mark.parametrize(("step", "expected"), [(90, [0, 90, 180, 270]), (110, [0, 110, 220, 330])])
def test_azimuths_at_a_step_go_all_round(step, expected):
    assert azimuths_every(step) == expected


def test_repeated_azimuths_are_listed_once_each():
    assert repeated_azimuths_deg([90, 0, 90, 45, 0, 90]) == [0, 90]
