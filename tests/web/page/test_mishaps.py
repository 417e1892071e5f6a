"""When things go wrong, the page loses nothing and shows no stale pass."""

from pathlib import Path

import pytest

from tests.support import ARRAY, NOGALES, TIJUANA, changed, write
from tests.web.browser import expect

HOSTILE = "<script>alert(1)</script><img src=x onerror=alert(1)>"

both_languages = pytest.mark.parametrize("language", ["en", "es"])

pytestmark = pytest.mark.slow


@both_languages
def test_markup_is_text_a_broken_file_is_told_and_a_stopped_server_shows_no_pass(visit):
    page = visit.page
    visit.drop("broken.yaml", "call_sign: [oops\n")
    expect(page.locator("#notice")).to_contain_text("broken.yaml:")
    visit.picture("1-broken")
    hostile = changed(TIJUANA, call_sign="<script>", station_name=HOSTILE)
    neighbour = changed(NOGALES, call_sign="<img src=x>")
    visit.drop("made.yaml", Path(write("made.yaml", neighbour)).read_text(), "#supply-register")
    expect(page.locator("#map")).to_contain_text("<img src=x>")
    visit.open(hostile, "pass")
    expect(page.locator("#verdict b")).to_have_text("<script>")
    expect(page.locator("#plots")).to_contain_text("<script>")
    expect(page.locator("body script, body img")).to_have_count(0)
    assert "<script" not in visit.download("#download-form").read_text("utf-8")

    visit.server.stop()
    expect(page.locator("#stopped")).to_be_visible()
    visit.verdict_is("none")
    visit.picture("7-stopped")
    visit.server.start()
    expect(page.locator("#verdict")).to_contain_text("made.yaml")
    visit.verdict_is("pass")
    page.click("#language")
    expect(page.locator("#verdict .tag")).to_contain_text(visit.said("CUMPLE", "PASS"))


def test_a_pass_is_never_taken_for_that_of_a_file(visit):
    page, bar = visit.page, visit.page.locator("#verdict")
    write("work/tecate.yaml", TIJUANA)
    page.click("#files a:has-text('tecate.yaml')")
    visit.verdict_is("pass")
    visit.field("remarks").fill("mine")
    expect(bar).to_contain_text("your edits to tecate.yaml")
    visit.drop("tecate.yaml", "call_sign: [oops\n")
    expect(page.locator("#notice")).to_contain_text("tecate.yaml was NOT opened")
    write("work/tecate.yaml", changed(TIJUANA, day=TIJUANA["day"] | {"power_dbw": 47}))
    expect(bar).to_contain_text("tecate.yaml has changed")
    visit.picture("7-changed")
    page.click("#reopen")
    visit.verdict_is("fail")


def test_one_tab_does_not_lose_the_edits_of_another(visit):
    visit.open(TIJUANA, "pass")
    visit.field("remarks").fill("one")
    visit.saving_is("saved")
    other = visit.page.context.new_page()
    other.goto(visit.page.url)
    other.fill("#field-remarks", "two")
    expect(visit.page.locator("#dialog")).to_contain_text("changed or removed outside this page")
    other.close()
    visit.page.click("#take-theirs")
    expect(visit.field("remarks")).to_have_value("two")
    visit.page.click("#undo")
    expect(visit.field("remarks")).to_have_value("one")


def test_a_record_that_is_held_back_says_why_and_towers_are_renumbered(visit):
    visit.page.set_input_files("#chooser", write("two.yaml", [TIJUANA, {"night": {"power_kw": 50}}]))
    visit.verdict_is("undecided")
    expect(visit.page.locator("#findings")).to_contain_text("other records are corrected")
    visit.page.set_input_files("#chooser", write("array.yaml", ARRAY))
    visit.page.locator("#field-antennas-0-towers .editable button").first.click()
    expect(visit.field("antennas", 0, "towers", 0, "number")).to_have_value("1")


def test_a_slow_answer_never_replaces_a_newer_one(visit):
    page, held = visit.page, []
    visit.open(TIJUANA, "pass")
    page.route("**/api/check", lambda route: held.append((route, route.fetch())), times=1)
    with page.expect_request("**/api/check"):
        visit.field("remarks").fill("still passes")
    visit.verdict_is("pending")
    for _ in range(900):  # the next edit would cancel the request before the server had answered it
        if held:
            break
        page.wait_for_timeout(100)
    visit.field("day", "power_dbw").fill("50")
    visit.verdict_is("fail")
    ((route, response),) = held
    assert response.json()["verdict"] == "pass"
    route.fulfill(response=response)
    expect(page.locator("#plots")).not_to_contain_class("stale")
    assert page.get_attribute("#verdict", "data-verdict") == "fail"


def test_a_change_to_the_settings_changes_the_verdict_unasked(visit):
    visit.open(NOGALES, "undecided")
    write("work/compliance.toml", "register = []\nregister_complete = true\n")
    visit.verdict_is("pass")
