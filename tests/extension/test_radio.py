import pytest

from compliance.extension.radio import ground_wave_contour_km, ground_wave_field_mv_m

MIXED = [(4, 25), (6, 80)]


def test_the_field_over_uniform_ground_is_lfmfs():
    """LFMF gives 100 mV/m at 1 km for 111.219 W, so 300 mV/m for nine times that."""
    lfmf = pytest.importorskip("ITS.Propagation.LFMF")
    level_dbu = lfmf.LFMF(0, 0, 1.0, 9 * 111.219, 301, 40, 15, 0.006, lfmf.Polarization.Vertical).E__dBuVm
    assert ground_wave_field_mv_m(1000, 300, [(6, 10)], 40) == pytest.approx(10 ** (level_dbu / 20 - 3), rel=0.01)


def test_the_contour_lies_where_the_field_has_its_value():
    distance_km = ground_wave_contour_km(1000, 670, MIXED, 0.5)
    assert ground_wave_field_mv_m(1000, 670, MIXED, distance_km) == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("frequency_khz", "sections"), [(98_000, MIXED), (1000, []), (1000, [(0, 10)]), (1000, [(4, -1)])]
)
def test_what_the_curves_do_not_cover_is_refused(frequency_khz, sections):
    with pytest.raises(ValueError):
        ground_wave_contour_km(frequency_khz, 300, sections, 0.5)
