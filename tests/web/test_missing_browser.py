"""Without a working browser, the page's tests are skipped on a user's machine and fail in .ci/run."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, write

PAGE_TEST = "tests/web/page/test_mishaps.py::test_a_slow_answer_never_replaces_a_newer_one"

pytestmark = pytest.mark.slow


def no_chromium():
    pytest.importorskip("playwright")
    return {"PATH": os.getcwd()}, "there is no Chromium on the PATH"


def no_playwright():
    write("playwright.py", "raise ImportError\n")
    return {"PYTHONPATH": os.getcwd()}, "playwright is not installed"


def broken_chromium():
    pytest.importorskip("playwright")
    if sys.platform == "win32":
        pytest.skip("the stand-in for Chromium is a shell script")
    Path(write("chromium", "#!/bin/sh\nexit 1\n")).chmod(0o755)
    return {"PATH": os.getcwd()}, "did not start"


@pytest.mark.parametrize("machine", [no_chromium, no_playwright, broken_chromium])
@pytest.mark.parametrize(("required", "exit_code", "outcome"), [("", 0, "1 skipped"), ("1", 1, "1 error")])
def test_a_page_test_says_why_it_cannot_run(machine, required, exit_code, outcome):
    environment, reason = machine()
    result = subprocess.run(
        [sys.executable, "-m", "pytest", "--quiet", "--basetemp", Path("temp").absolute(), PAGE_TEST],
        cwd=ROOT,
        env=os.environ | environment | {"COMPLIANCE_REQUIRE_BROWSER": required},
        capture_output=True,
        text=True,
    )
    assert reason in result.stdout
    assert outcome in result.stdout
    assert result.returncode == exit_code
