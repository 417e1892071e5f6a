"""Findings, explanations and drawings: how they are reached, and that they can be read."""

import pytest

from tests.support import ARRAY, TECATE_5KW
from tests.web.axe import serious_violations
from tests.web.browser import expect

pytestmark = pytest.mark.slow

COVERED_MARKERS = """async () => {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const boxes = (selector) => [...document.querySelectorAll(selector)].map((one) => one.getBoundingClientRect());
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const labels = boxes("#map .name:not(.crowded), #map .town");
  return boxes("#map .dot, #map .site").filter((marker) => labels.some((label) => meet(label, marker))).length;
}"""


def open_drawn(visit, record=TECATE_5KW, verdict="fail"):
    visit.open(record, verdict)
    expect(visit.page.locator("#plots:not(.stale) figure").first).to_be_visible()


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_rule_is_in_words_with_its_source_a_click_away(visit):
    visit.open(TECATE_5KW, "fail")
    visit.page.click("#all-rules")
    expect(visit.page.locator(".margins tr").nth(1)).to_contain_text("Tucson")
    rule = visit.page.locator(".rule", has_text=visit.said("The moratorium has ended", "moratoria"))
    expect(rule).to_contain_text(visit.said("for non-allotted stations", "para estaciones no adjudicadas"))
    expect(visit.page.locator("#dialog pre")).to_have_count(0)
    rule.locator("summary").click()
    expect(rule.locator("pre")).to_contain_text("is_non_allotted(station)")


def test_a_finding_is_shown_once_and_a_key_away(visit):
    visit.open(TECATE_5KW, "fail")
    expect(visit.page.get_by_text("the field in the area of Tucson")).to_have_count(1)
    visit.field("call_sign").press("F8")
    expect(visit.page.locator("#findings")).to_be_focused()
    visit.page.get_by_role("button", name="Go to the field").press("Enter")
    expect(visit.field("night", "power_kw")).to_be_focused()


def test_a_plot_and_the_map_enlarge(visit):
    open_drawn(visit)
    visit.page.locator("#plots .enlarge").first.press("Enter")
    assert visit.page.locator("#dialog .plot").bounding_box()["height"] > 500
    visit.page.keyboard.press("Escape")
    visit.page.click("#map", position={"x": 70, "y": 150})
    assert visit.page.locator("#map").bounding_box()["width"] > 1000


def test_no_label_covers_a_marker(visit):
    open_drawn(visit)
    expect(visit.page.locator("#map .as-state-line")).to_be_visible()
    for control in ("#fit", ".leaflet-control-zoom-out", "#enlarge", ".leaflet-control-zoom-in", "#to-site"):
        visit.page.click(control)
        assert visit.page.evaluate(COVERED_MARKERS) == 0, control


@pytest.mark.parametrize("size", [(683, 384), (768, 1024)], ids=["200 %", "tablet"])
def test_the_verdict_stays_in_view(visit, size):
    visit.open(ARRAY, "pass")
    visit.page.set_viewport_size({"width": size[0], "height": size[1]})
    visit.field("antennas", 0, "pattern").focus()
    expect(visit.field("antennas", 0, "pattern")).to_be_in_viewport()
    expect(visit.page.locator("#verdict > .tag")).to_be_in_viewport(ratio=1)
    assert visit.page.evaluate("document.documentElement.scrollWidth") <= size[0]


@pytest.mark.parametrize(
    ("options", "town"), [(("--pack", "subtel-am"), "Santiago"), (("--pack", "sct-am"), "Mexico City")]
)
def test_a_map_opens_on_its_own_part_of_the_world(visit, town):
    expect(visit.page.locator("#map .town", has_text=town).first).to_be_visible()


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_editing_screen_and_its_dialogs_are_accessible(visit):
    page = visit.page
    open_drawn(visit)
    assert serious_violations(page) == []
    for opener, shown in [("#all-rules", ".rule"), (".why", ".source"), ("#plots .enlarge", ".enlarged")]:
        page.locator(opener).first.click()
        expect(page.locator(shown).first).to_be_visible()
        assert serious_violations(page) == []
        page.keyboard.press("Escape")
    page.click("#suggest-power")
    expect(page.locator(".apply").first).to_be_visible()
    assert serious_violations(page) == []

    open_drawn(visit, ARRAY, "pass")
    page.click("#field-antennas-0-towers-add")
    visit.verdict_is("incomplete")
    visit.field("latitude").fill("north")
    visit.verdict_is("fail")
    assert serious_violations(page) == []
