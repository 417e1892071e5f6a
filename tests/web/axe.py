"""Checking a page's accessibility with axe-core, which `npm install` fetches. Without it the test is skipped."""

import pytest

from tests.support import ROOT

SCRIPT = ROOT / "node_modules" / "axe-core" / "axe.min.js"


def serious_violations(page):
    """A line for each element with a serious or critical fault, on the page as it stands."""
    if not SCRIPT.exists():
        pytest.skip("axe-core is not installed: run `npm install`.")
    page.evaluate(SCRIPT.read_text("utf-8"))  # the page's policy would refuse a script element
    violations = page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })")["violations"]
    return [
        f"{violation['id']} at {node['target']}: {node['failureSummary']}"
        for violation in violations
        for node in violation["nodes"]
        if node["impact"] in ("serious", "critical")
    ]
