"""Drafts that a release left in the browser's storage. The sample is that storage, as release e0ccae3 wrote it."""

import json
import shutil
from pathlib import Path

import pytest
import yaml

from tests.support import ROOT
from tests.web.browser import expect

RELEASED = ROOT / "tests" / "released"

pytestmark = pytest.mark.slow


def open_stored(visit, folder_name):
    """Put one of the sample's entries under this server's folder, take up the page's offer, and return the entry."""
    storage = json.loads((RELEASED / "v2" / "browser-draft.json").read_bytes())
    (stored,) = [text for key, text in storage.items() if key.endswith(folder_name)]
    shutil.copy(RELEASED / "v1" / "records" / "notifications.yaml", "work")
    key = f"mx-us-1992 {Path('work').resolve()}"
    visit.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, stored])
    visit.page.reload()
    visit.page.locator("#unsaved .main").click()
    visit.saving_is("saved")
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


def test_a_draft_is_saved_in_the_folder_with_nothing_lost(visit):
    stored = open_stored(visit, "editing")
    (path,) = Path("work/drafts").glob("*.yaml")
    assert yaml.safe_load(path.read_bytes()) == stored["draft"]["records"]


def test_a_draft_that_was_saved_is_offered_no_more(visit):
    open_stored(visit, "first-screen")
    expect(visit.field("remarks")).to_have_value("Left for later")
    visit.page.click("#to-start")
    expect(visit.page.locator("#entries tbody tr")).to_have_count(1)
    expect(visit.page.locator("#unsaved")).to_be_hidden()


def test_an_earlier_station_that_only_undo_held_is_offered_too(visit):
    def draft(call_sign, **more):
        return {"file": "", "records": [{"call_sign": call_sign}], "index": 0, "unread": [], **more}

    stored = {
        "past": [draft("NEW"), draft("XEONE", isEdited=True), draft("NEW")],
        "draft": draft("XETWO", isEdited=True),
    }
    key = f"mx-us-1992 {Path('work').resolve()}"
    visit.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(stored)])
    visit.page.reload()
    expect(visit.page.locator("#unsaved li")).to_have_count(2)
    assert sorted(visit.page.locator("#unsaved b").all_inner_texts()) == ["XEONE", "XETWO"]


def test_a_draft_of_a_partly_read_file_still_does_not_pass(visit):
    open_stored(visit, "first-screen")
    expect(visit.page.locator("#findings")).to_contain_text("not valid YAML")
    visit.verdict_is("undecided")
