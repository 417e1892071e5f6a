"""The grid, the RMS that follows, and a record that is not finished."""

import pytest

from tests.support import ARRAY, TIJUANA, changed
from tests.web.browser import expect

pytestmark = pytest.mark.slow

PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
ONE_KW = changed(TIJUANA, night={"power_dbw": None, "power_kw": 1, "rms_mv_m": 310})


def cell(visit, row, key):
    return visit.field("antennas", 0, "towers", row, key)


def paste(visit, row, key, text):
    cell(visit, row, key).focus()
    visit.page.evaluate(PASTE, text)


def figure_in(field):
    return float(field.input_value())


def test_a_pasted_block_adds_rows_and_is_undone_at_once(visit):
    visit.open(ARRAY, "pass")
    paste(visit, 2, "field_ratio", "0,5\t-170\t90\t92\t1\t90\t0\r\n0,25\t10,5\t90\t92\t1\t90\t0\r\n")
    expect(cell(visit, 3, "number")).to_have_value("4")
    expect(cell(visit, 3, "phase_deg")).to_have_value("10,5")
    expect(visit.field("antennas", 0, "tower_count")).to_have_value("4")
    expect(visit.page.locator("#verdict")).to_contain_text("guaranteed site")  # every cell was read
    expect(visit.field("night", "rms_mv_m")).not_to_have_value("708.1")
    expect(visit.field("antennas", 0, "rms_mv_m")).to_have_value(visit.field("night", "rms_mv_m").input_value())
    visit.page.click("#undo")
    expect(cell(visit, 3, "number")).to_have_count(0)
    expect(cell(visit, 2, "field_ratio")).to_have_value("1")
    expect(visit.field("night", "rms_mv_m")).to_have_value("708.1")
    visit.verdict_is("pass")


def test_headings_choose_the_columns_and_keep_their_units(visit):
    visit.open(ARRAY, "pass")
    paste(visit, 0, "number", "Fase (°)\tRelación de campo\tElectrical height (m)\n5\t2\t44\n")
    expect(cell(visit, 0, "phase_deg")).to_have_value("5")
    expect(cell(visit, 0, "field_ratio")).to_have_value("2")
    expect(cell(visit, 0, "height_deg")).to_have_value("44 m")
    visit.verdict_is("fail")


def test_unknown_headings_are_taken_in_order_with_a_caution(visit):
    visit.open(ARRAY, "pass")
    paste(visit, 1, "field_ratio", "F\tPsi\n1.8\t91\n")
    expect(cell(visit, 1, "phase_deg")).to_have_value("91")
    expect(visit.page.locator("#notice")).to_contain_text("Not every heading was recognised")


@pytest.mark.parametrize("block", ["Phase\tColour\n5\t2\n", "\t".join("1" * 20)], ids=["unclear", "too wide"])
def test_a_block_that_would_lose_cells_is_refused(visit, block):
    visit.open(ARRAY, "pass")
    paste(visit, 0, "number", block)
    expect(visit.page.locator("#notice")).to_contain_text("Nothing was pasted")
    expect(cell(visit, 0, "phase_deg")).to_have_value("0")


def test_the_arrows_and_enter_move_through_the_grid(visit):
    visit.open(ARRAY, "pass")
    cell(visit, 0, "orientation_deg").focus()
    for key, row, column in [
        ("Enter", 1, "orientation_deg"),
        ("ArrowRight", 1, "reference"),
        ("ArrowDown", 2, "reference"),
        ("ArrowLeft", 2, "orientation_deg"),
        ("ArrowUp", 1, "orientation_deg"),
    ]:
        visit.page.keyboard.press(key)
        expect(cell(visit, row, column)).to_be_focused()
    expect(visit.page.locator("#undo")).to_be_disabled()


def test_the_rms_follows_the_power_until_one_is_typed(visit):
    visit.open(ONE_KW, "pass")
    rms, power = visit.field("night", "rms_mv_m"), visit.field("night", "power_kw")
    expect(rms).to_have_value("310")
    power.fill("")
    visit.verdict_is("incomplete")
    power.fill("0,25")
    visit.verdict_is("pass")
    assert figure_in(rms) == pytest.approx(155, abs=0.5)  # half the field, for a quarter of the power
    rms.fill("150")
    visit.verdict_is("pass")
    power.fill("1")
    visit.verdict_is("fail")
    expect(rms).to_have_value("150")
    visit.page.get_by_role("button", name="Use the calculated").click()
    visit.verdict_is("pass")
    assert figure_in(rms) == pytest.approx(310, abs=1)


def test_a_wrong_rms_in_a_file_is_never_rewritten(visit):
    visit.open(ONE_KW, "pass")
    visit.open(changed(ONE_KW, night={"power_kw": 0.1}), "fail")
    visit.field("night", "power_kw").fill("0.2")
    visit.verdict_is("fail")
    expect(visit.field("night", "rms_mv_m")).to_have_value("310")


def test_an_rms_that_is_cleared_follows_again(visit):
    visit.open(changed(ONE_KW, night={"rms_mv_m": 100}), "fail")
    visit.field("night", "rms_mv_m").fill("")
    visit.verdict_is("incomplete")
    visit.page.keyboard.press("Tab")
    visit.verdict_is("pass")


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_new_form_lists_what_is_left(visit):
    page = visit.page
    page.click("#new")
    visit.verdict_is("incomplete")
    expect(page.locator(".finding, [aria-invalid]").locator("visible=true")).to_have_count(0)
    visit.picture("2-incomplete")
    page.locator("#left-to-fill").get_by_text(visit.said("Latitude", "Latitud")).click()
    expect(visit.field("latitude")).to_be_focused()
    page.keyboard.type("north")
    visit.verdict_is("fail")
    expect(page.locator("#field-latitude-findings")).to_contain_text(visit.said("“Latitude”", "«Latitud»"))


def test_a_file_with_a_blank_fails_as_on_the_command_line(visit):
    visit.open(changed(TIJUANA, date=None), "fail")
    expect(visit.page.locator("#left-to-fill button")).to_have_count(1)
