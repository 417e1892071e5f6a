"""Starting Chromium for the tests that need it.

Without a working browser those tests are skipped. With COMPLIANCE_REQUIRE_BROWSER set, as in .ci/run, they fail.
"""

import os
import shutil
import warnings
from contextlib import contextmanager

import pytest

try:
    from playwright.sync_api import Error, expect, sync_playwright
except ImportError:  # the test modules must still load, for `chromium` to say why they cannot run
    Error = expect = sync_playwright = None


def cannot_run(reason):
    message = f"The browser tests cannot run: {reason}"
    if os.environ.get("COMPLIANCE_REQUIRE_BROWSER"):
        pytest.fail(message, pytrace=False)
    warnings.warn(message, stacklevel=1)  # pytest shows a warning unasked, but not the reason for a skip
    pytest.skip(message)


def chromium_path():
    for name in ("chromium", "chromium-browser", "google-chrome"):
        if path := shutil.which(name):
            return path
    return cannot_run("there is no Chromium on the PATH.")


@contextmanager
def chromium():
    if sync_playwright is None:
        cannot_run("playwright is not installed.")
    path = chromium_path()
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        except Error as error:
            cannot_run(f"{path} did not start. {error.message}")
        yield browser
