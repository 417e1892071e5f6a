"""The 46 cases that were worked out from the Geneva report's formulas, apart from this code."""

import json
from pathlib import Path

import pytest

CASES = json.loads((Path(__file__).parents[2] / "radio/data/geneva-1974-values.json").read_bytes())["cases"]


def geneva_cases(kind):
    chosen = [pytest.param(c["inputs"], c["expected"], id=c["why"]) for c in CASES if c["kind"] == kind]
    assert chosen
    return pytest.mark.parametrize(("inputs", "expected"), chosen)
