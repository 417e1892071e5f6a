"""Drafts that a release left in the browser's storage. The sample is that storage, as release e0ccae3 wrote it."""

import json
import shutil
from pathlib import Path

import pytest

from tests.support import ROOT
from tests.web.browser import expect

RELEASED = ROOT / "tests" / "released"

pytestmark = pytest.mark.slow


def open_stored(visit, folder_name):
    """Put one of the sample's entries under this server's folder, open the page on it, and return the entry."""
    storage = json.loads((RELEASED / "v2" / "browser-draft.json").read_bytes())
    (stored,) = [text for key, text in storage.items() if key.endswith(folder_name)]
    shutil.copy(RELEASED / "v1" / "records" / "notifications.yaml", "work")
    key = f"mx-us-1992 {Path('work').resolve()}"
    visit.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, stored])
    visit.page.reload()
    return json.loads(stored)


def test_a_draft_opens_with_its_edits_and_its_verdict(visit):
    open_stored(visit, "editing")
    expect(visit.field("station_name")).to_have_value("Río Nuevo")
    expect(visit.field("remarks")).to_have_value("Second edit")
    expect(visit.page.locator("#which option")).to_have_count(2)
    visit.verdict_is("pass")


def test_a_draft_keeps_the_data_that_was_supplied(visit):
    open_stored(visit, "editing")
    expect(visit.page.locator("#value-conductivity")).to_have_value("8 mS/m")
    expect(visit.page.locator("#verdict .given")).to_have_text(
        "Given: No station is missing; Ground conductivity (8 mS/m)"
    )


def test_a_draft_keeps_its_history(visit):
    open_stored(visit, "editing")
    expect(visit.field("remarks")).to_have_value("Second edit")
    visit.page.click("#undo")
    visit.page.click("#undo")
    expect(visit.field("station_name")).to_have_value("Tecate")


def test_a_draft_is_stored_again_with_nothing_lost(visit):
    stored = open_stored(visit, "editing")
    visit.verdict_is("pass")
    visit.page.click("#to-start")
    visit.page.click("#to-draft")
    (stored_again,) = visit.page.evaluate("Object.values(sessionStorage)")
    assert json.loads(stored_again) == stored


def test_a_draft_that_was_left_on_the_first_screen_opens_there(visit):
    open_stored(visit, "first-screen")
    expect(visit.page.locator("#audit > .tag")).to_contain_text("PASS")
    expect(visit.page.locator("#form")).to_be_hidden()
    visit.page.click("#to-draft")
    expect(visit.field("remarks")).to_have_value("Left for later")


def test_a_draft_of_a_partly_read_file_still_does_not_pass(visit):
    open_stored(visit, "first-screen")
    visit.page.click("#to-draft")
    expect(visit.page.locator("#findings")).to_contain_text("not valid YAML")
    visit.verdict_is("undecided")
