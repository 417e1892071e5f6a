"""KOPB, Eugene, Oregon, at night. The figures are the FCC's, from AM Query: licence BML-20071130BID."""

import numpy as np
import pytest

from compliance.radio.antenna import Array, Augmentation, Element, Pattern
from compliance.radio.towers import Radiator

TOWERS = Array((Element(Radiator(107.7)), Element(Radiator(107.7), 0.7, 161.3, east_deg=90)))
AUGMENTATIONS = [(86, 10, 426.38), (124, 10, 344.54), (157, 10, 155.95), (168, 10, 117.48), (192, 48, 241.40)]


def test_kopb_has_the_fccs_augmented_rms():
    patches = [Augmentation(*figures) for figures in AUGMENTATIONS]
    pattern = Pattern(TOWERS, 329.11, 1, special_q_mv_m=10.8, augmentations=patches)
    radiation = pattern.radiation(np.arange(0, 360, 0.1))
    assert np.sqrt(np.mean(radiation**2)) == pytest.approx(347.61, abs=0.005)
