"""Every gain that a request declares enters its upper bound."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.packs.geneva_1974.checks.antenna import Depths, gain_db
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Beam, Bearing, Mast, Pattern

GAINS = st.integers(-10, 15)
LEVEL = [Bearing(angle_deg=0, gain_db=0), Bearing(angle_deg=90, gain_db=0)]


def beams(greatest_deg):
    return st.builds(Beam, angle_deg=st.integers(0, greatest_deg), width_deg=st.integers(5, 120), gain_db=GAINS)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.none() | beams(359), st.none() | beams(80), st.sampled_from([None, Pattern(azimuths=LEVEL, elevations=LEVEL)])
)
def test_a_lobe_is_reached_in_its_own_direction(horizontal, vertical, pattern):
    mast = Mast(height_m=30, gain_db=0)
    record = RequestForm.model_construct(
        frequency_khz=999, mast=mast, horizontal=horizontal, vertical=vertical, pattern=pattern
    )
    all_round = np.arange(360.0)
    if horizontal:
        assert (
            gain_db(record, all_round, None, Depths(6, 20))[1, int(horizontal.angle_deg)] >= horizontal.gain_db - 1e-9
        )
    if vertical:
        most_db = gain_db(record, all_round, np.full(360, vertical.angle_deg), Depths(6, 15))[1].max()
        assert most_db >= vertical.gain_db - 1e-9
