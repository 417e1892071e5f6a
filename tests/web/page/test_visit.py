"""The whole visit, from the Plan to the printed form."""

import os
from pathlib import Path

import pytest

import compliance
from tests.support import ARRAY, FIXTURES, GUAYMAS, KXEW, NOGALES, TOO_CLOSE, changed, read, write
from tests.web.browser import expect
from tests.web.serving import AS_OF

both_languages = pytest.mark.parametrize("language", ["en", "es"])

pytestmark = pytest.mark.slow


@both_languages
def test_from_the_plan_to_the_form(visit):
    page = visit.page
    expect(page.locator("#desk")).to_contain_text(visit.said("no station yet", "aún no tiene estaciones"))
    visit.drop("made.yaml", Path(write("made.yaml", NOGALES)).read_text(), "#supply-register")
    expect(page.locator("#map .as-unknown")).to_have_count(1)
    expect(page.locator("#map .as-unused")).to_have_count(41)
    expect(page.locator("#map").get_by_text("Alamogordo 1630")).to_be_visible()
    visit.picture("1-plan")
    page.locator("#map .shape:has(.as-unused)").last.dispatch_event("click")
    expect(visit.field("call_sign")).to_have_value("NEW")
    page.click("#to-start")
    page.select_option("#starting-point", "Tijuana, BN")
    page.click("#start")
    expect(visit.field("station_name")).to_have_value("Tijuana")
    visit.verdict_is("pass")
    expect(page.locator("#map .shaded").first).to_be_visible()
    expect(page.locator("label[for=field-frequency_khz]")).to_contain_text("I.02")
    visit.picture("2-form")

    visit.field("frequency_khz").fill("1,63 MHz")
    visit.verdict_is("pass")
    visit.field("day", "power_kw").fill("50")
    visit.verdict_is("fail")
    beside = page.locator("#findings .finding").first
    expect(beside).to_contain_text(visit.said("To do:", "Qué hacer:"))
    visit.picture("3-finding")
    beside.locator(".why").click()
    expect(page.locator("#dialog pre")).to_contain_text(beside.get_attribute("data-rule"))
    visit.picture("3-explanation")
    page.keyboard.press("Escape")
    page.keyboard.press("Control+z")
    expect(visit.field("day", "power_kw")).to_have_value("10")
    visit.verdict_is("pass")

    before = visit.field("latitude").input_value()
    expect(page.locator("#plots")).not_to_contain_class("stale")
    page.click("#to-site")
    page.hover(".site")
    box = page.locator(".site").bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 20, box["y"] - 70, steps=4)
    page.mouse.up()
    visit.verdict_is("fail")
    expect(page.locator("#plots")).not_to_contain_class("stale")
    expect(page.locator("#map .shaded").first).to_be_visible()
    visit.picture("4-drag")
    page.click("#undo")
    expect(visit.field("latitude")).to_have_value(before)
    visit.verdict_is("pass")
    page.locator(".site").press("ArrowDown")
    expect(visit.field("latitude")).not_to_have_value(before)

    visit.field("call_sign").fill("XETJ")
    page.reload()
    expect(visit.field("call_sign")).to_have_value("XETJ")
    visit.verdict_is("pass")
    assert visit.said("Annex 3 notification: XETJ", "Anexo 3: XETJ") in visit.download("#download-form").read_text(
        "utf-8"
    )
    assert visit.said("Compliance report", "Informe de") in visit.download("#download-report").read_text("utf-8")
    assert read(visit.download("#download-xlsx")) == read(saved := visit.download("#download-yaml"))
    assert compliance.check(saved, as_of=AS_OF).records[0].verdict == "pass"


@both_languages
def test_power_and_antenna_are_previewed_applied_and_undone(visit):
    page, original = visit.page, Path("work/tecate.yaml").read_bytes()
    page.get_by_role("link", name="tecate.yaml").click()
    visit.verdict_is("fail")
    page.fill("#value-conductivity", "8")
    visit.verdict_is("fail")
    expect(page.locator("#map .shaded").first).to_be_visible()
    page.locator("#findings li button").first.click()
    expect(page.locator("#plots figure")).to_have_count(3)
    expect(page.locator("#plots")).not_to_contain_class("stale")
    visit.picture("4-study")
    page.click("#enlarge")
    visit.picture("4-large")
    page.click("#enlarge")
    page.click("#download-form")
    visit.picture("6-download")
    assert "XEAAA" in visit.download("#anyway").read_text("utf-8")
    page.click("#suggest-power")
    visit.apply("5-power")
    expect(visit.field("night", "power_kw")).to_have_value("1.146")
    visit.verdict_is("pass")
    page.click("#undo")
    visit.verdict_is("fail")

    page.click("#suggest-antenna")
    visit.picture("5-questions")
    page.click("#search")
    expect(page.locator("#preview progress")).to_be_visible()
    page.click("#close-preview")
    expect(page.locator("#preview")).to_be_hidden()
    page.click("#suggest-antenna")
    page.click("#search")
    visit.apply("5-antenna")
    visit.verdict_is("pass")
    expect(page.locator("#plots")).not_to_contain_class("stale")
    pattern = page.locator("#plots figure > svg .as-subject").last
    drawn = pattern.get_attribute("d")
    visit.field("antennas", 0, "towers", 1, "phase_deg").fill("10")
    visit.verdict_is("fail")
    expect(pattern).not_to_have_attribute("d", drawn)
    page.click("#field-antennas-0-towers-add")
    expect(visit.field("antennas", 0, "tower_count")).to_have_value("3")
    expect(visit.field("antennas", 0, "towers", 2, "phase_deg")).to_contain_class("blank")
    visit.picture("2-new-row")
    page.click("#undo")
    visit.verdict_is("fail")
    expect(page.locator("#plots figure")).to_have_count(3)
    visit.picture("2-towers")
    assert (
        page.evaluate(
            "[...document.querySelectorAll('input, select')].filter((c) => !c.hidden && !c.labels.length && !c.ariaLabel).length"
        )
        == 0
    )
    assert Path("work/tecate.yaml").read_bytes() == original


@both_languages
def test_site_reciprocal_channel_and_missing_data(visit):
    page = visit.page
    visit.open(TOO_CLOSE, "fail")
    page.click("#suggest-site")
    visit.apply("5-site")
    visit.verdict_is("pass")

    visit.open(changed(GUAYMAS, reciprocal=None), "fail")
    page.click("#suggest-reciprocal")
    expect(page.locator(".apply").first).to_be_visible()
    visit.field("remarks").fill("a later edit")
    expect(page.locator(".apply")).to_have_count(0)
    page.locator("#preview .main").click()
    visit.apply("5-reciprocal")
    visit.verdict_is("pass")
    expect(visit.field("remarks")).to_have_value("a later edit")
    visit.field("frequency_khz").fill("1625")
    visit.verdict_is("fail")
    page.click("#suggest-channel")
    visit.apply("5-channel")
    expect(visit.field("frequency_khz")).not_to_have_value("1625")

    visit.open(NOGALES, "undecided")
    expect(page.locator("#supply-register")).to_contain_class("wanted")
    page.locator("#findings li button").first.click()
    visit.picture("3-undecided")
    page.check("#value-register_complete")
    visit.verdict_is("pass")
    visit.drop("kxew.yaml", Path(write("kxew.yaml", KXEW)).read_text(), "#supply-register")
    expect(page.locator("#value-register_complete")).not_to_be_checked()
    expect(page.locator("#verdict")).to_contain_text("kxew.yaml")
    expect(page.locator("#assumptions")).to_contain_text(visit.said("in the register: 1", "en el registro: 1"))


def test_the_first_screen_has_the_words_of_the_pack(visit):
    expect(visit.page.locator("#desk h2")).to_have_text("The band 1605–1705 kHz on 2027-01-15")
    expect(visit.page.locator("#starting-points label")).to_contain_text("click an allotment")
    expect(visit.page.locator("#start")).to_have_text("Start a notification")


def test_the_printed_form_keeps_each_part_whole(visit):
    visit.open(ARRAY, "pass")
    page = visit.page.context.browser.new_page()
    page.set_content(visit.download("#download-form").read_text("utf-8"))
    part = page.locator(".part", has_text="Part II:")
    expect(part.locator("table")).to_have_count(2)
    expect(part).to_have_css("break-inside", "avoid")
    if folder := os.environ.get("COMPLIANCE_SCREENSHOTS"):
        page.pdf(path=Path(folder, "form.pdf"))
    page.close()


@pytest.mark.parametrize(
    "options", [("--pack", pack) for pack in ("sct-am", "subtel-am", "geneva-1974", "itu-p370")], ids=lambda o: o[1]
)
def test_every_pack_gets_its_form_and_findings(visit, options):
    visit.page.click("#new")
    visit.verdict_is("incomplete")
    expect(visit.page.locator("#left-to-fill button").first).to_be_visible()
    example = sorted((FIXTURES / options[1]).iterdir())[0]
    visit.page.set_input_files("#chooser", example)
    expect(visit.page.locator("#verdict")).to_contain_text(example.name)
    visit.verdict_is(compliance.check(example, pack=options[1], as_of=AS_OF).records[0].verdict)
    expect(visit.page.locator("#plots")).not_to_contain_class("stale")
    visit.picture(f"8-{options[1]}")
