"""Running a deck in nec2c, another program's NEC-2."""

import math
import re
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pytest

needs_nec2c = pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")


class Run(NamedTuple):
    azimuths_deg: np.ndarray
    fields_mv_m: np.ndarray
    resistances_ohm: list[float]
    watts: list[float]


def run_deck(deck):
    Path("deck.nec").write_text(deck, encoding="ascii")
    subprocess.run(["nec2c", "-i", "deck.nec", "-o", "deck.out"], check=True, timeout=60)
    runs = []
    for listing in Path("deck.out").read_text(encoding="ascii").split("ANTENNA INPUT PARAMETERS")[1:]:
        sources = [line.split() for line in listing.split("\n\n")[0].splitlines()[3:]]
        rows = [line.split() for line in listing.split("RADIATION PATTERNS")[1].splitlines() if re.match(r"\s+90\.00\s", line)]  # fmt: skip
        phi, peak_v_m = np.array([(row[1], row[-4]) for row in rows], dtype=float).T
        conductances, watts = ([float(source[column]) for source in sources] for column in (8, 10))
        runs.append(Run(90 - phi, 1000 * peak_v_m / math.sqrt(2), conductances, watts))
    return runs


def assert_same_pattern(run, pattern):
    """Within 0.5 dB wherever it is over 100 mV/m."""
    ours = pattern.theoretical(run.azimuths_deg)
    assert len(ours) == 360
    assert np.abs(20 * np.log10(run.fields_mv_m / ours))[np.maximum(ours, run.fields_mv_m) > 100].max() < 0.5
