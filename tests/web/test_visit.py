"""The whole visit, in Chromium. With COMPLIANCE_SCREENSHOTS set to a folder, each step leaves its picture there."""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import compliance
from tests.support import ARRAY, FIXTURES, GUAYMAS, KXEW, NOGALES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, read, write
from tests.web.serving import AS_OF, Server

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
HOSTILE = "<script>alert(1)</script><img src=x onerror=alert(1)>"

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
both_languages = pytest.mark.parametrize("language", ["en", "es"])
expect.set_options(timeout=90_000)


class Visit:
    def __init__(self, page, server, language):
        self.page, self.server, self.language = page, server, language

    def said(self, english, spanish):
        return spanish if self.language == "es" else english

    def verdict_is(self, verdict):
        expect(self.page.locator("#verdict")).to_have_attribute("data-verdict", verdict)

    def field(self, *path):
        return self.page.locator(f"#field-{'-'.join(map(str, path))}")

    def drop(self, name, text, target="body"):
        make = "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }"
        self.page.dispatch_event(target, "drop", {"dataTransfer": self.page.evaluate_handle(make, [name, text])})

    def open(self, record, verdict):
        self.page.set_input_files("#chooser", write("elsewhere/station.yaml", record))
        expect(self.field("frequency_khz")).to_have_value(str(record["frequency_khz"]))
        self.verdict_is(verdict)

    def download(self, selector):
        with self.page.expect_download() as waiting:
            self.page.click(selector)
        waiting.value.save_as(path := Path("downloads", waiting.value.suggested_filename))
        return path

    def apply(self, picture):
        expect(self.page.locator(".apply").first).to_be_visible()
        self.picture(picture)
        self.page.locator(".apply").first.click()

    def picture(self, name):
        assert self.page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == [
            1366,
            768,
        ]
        if folder := os.environ.get("COMPLIANCE_SCREENSHOTS"):
            self.page.screenshot(path=Path(folder, f"{name}-{self.language}.png"))


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def language():
    return "en"


@pytest.fixture
def options():
    return ()


@pytest.fixture
def visit(browser, language, options):
    write("work/tecate.yaml", TECATE_5KW)
    write("work/array.yaml", ARRAY)
    server = Server(Path("work").absolute(), *options)
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale=language)
    page, addresses, faults = context.new_page(), [], []
    context.on("request", lambda request: addresses.append(request.url))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    try:
        page.goto(server.address)
        expect(page.locator("#files button")).to_have_count(2)
        yield Visit(page, server, language)
    finally:
        context.close()
        server.stop()
    assert faults == []
    assert [address for address in addresses if not address.removeprefix("blob:").startswith(server.address)] == []


@both_languages
def test_from_the_plan_to_the_form(visit):
    page = visit.page
    expect(page.locator("#audit > .tag")).to_contain_text(visit.said("PASS", "CUMPLE"))
    visit.drop("made.yaml", Path(write("made.yaml", NOGALES)).read_text(), "#supply-register")
    expect(page.locator("#map .dot.as-subject")).to_have_count(1)
    expect(page.locator("#map .dot.as-worst")).to_have_count(1)
    expect(page.locator("#map").get_by_text("Alamogordo")).to_be_visible()
    visit.picture("1-plan")
    page.locator("#map .dot.as-reference").last.click(position={"x": 7, "y": 7})
    expect(visit.field("call_sign")).to_have_value("NEW")
    page.click("#to-plan")
    page.select_option("#allotment", "Tijuana, BN")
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
    beside = page.locator("#field-day-power_kw-findings .finding").first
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
    page.get_by_role("button", name="tecate.yaml").click()
    visit.verdict_is("fail")
    page.fill("#value-conductivity", "8")
    visit.verdict_is("fail")
    expect(page.locator("#map .shaded").first).to_be_visible()
    page.locator("#findings li button").first.click()
    expect(page.locator("#plots figure")).to_have_count(2)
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
    expect(visit.field("antennas", 0, "towers", 2, "phase_deg")).to_have_attribute("aria-invalid", "true")
    visit.picture("2-new-row")
    page.click("#undo")
    visit.verdict_is("fail")
    expect(page.locator("#plots figure")).to_have_count(2)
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
    visit.open(NOGALES, "undecided")  # what was vouched for does not carry over to another record
    visit.drop("kxew.yaml", Path(write("kxew.yaml", KXEW)).read_text(), "#supply-register")
    expect(page.locator("#verdict")).to_contain_text("kxew.yaml")
    expect(page.locator("#assumptions")).to_contain_text(visit.said("in the register: 1", "en el registro: 1"))


@both_languages
def test_markup_is_text_a_broken_file_is_told_and_a_stopped_server_shows_no_pass(visit):
    page = visit.page
    visit.drop("broken.yaml", "call_sign: [oops\n")
    expect(page.locator("#notice")).to_contain_text("broken.yaml:")
    visit.picture("1-broken")
    hostile = changed(TIJUANA, call_sign="<script>", station_name=HOSTILE)
    neighbour = changed(NOGALES, call_sign="<img src=x>")
    visit.drop("made.yaml", Path(write("made.yaml", neighbour)).read_text(), "#supply-register")
    page.locator("#map .dot.as-worst").dispatch_event("mouseover")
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
    expect(page.locator("#verdict")).to_contain_text("made.yaml")  # a dropped file is never silently lost
    page.locator("#supply-register .files button").click()
    visit.verdict_is("pass")
    page.click("#language")
    expect(page.locator("#verdict .tag")).to_contain_text(visit.said("CUMPLE", "PASS"))


def test_a_pass_is_never_taken_for_that_of_a_file(visit):
    page, bar = visit.page, visit.page.locator("#verdict")
    write("work/tecate.yaml", TIJUANA)
    page.click("#files button:has-text('tecate.yaml')")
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
    visit.open(changed(TIJUANA, remarks="one\ntwo"), "pass")
    other = visit.page.context.new_page()
    other.goto(visit.server.address)
    other.locator("#field-remarks").press("Control+End")
    other.locator("#field-remarks").press("!")
    visit.page.wait_for_function("() => Object.values(localStorage).some((kept) => kept.includes('two!'))")
    other.close()
    visit.field("station_name").fill("Elsewhere")
    expect(visit.page.locator("#notice")).to_contain_text("Another tab")
    visit.page.click("#undo")
    expect(visit.field("remarks")).to_have_value("one\ntwo!")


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
    visit.field("day", "power_dbw").fill("50")
    visit.verdict_is("fail")
    ((route, response),) = held
    assert response.json()["verdict"] == "pass"
    route.fulfill(response=response)
    expect(page.locator("#plots")).not_to_contain_class("stale")
    assert page.get_attribute("#verdict", "data-verdict") == "fail"


def test_a_change_to_the_settings_changes_the_verdict_unasked(visit):
    visit.open(NOGALES, "undecided")
    write("work/compliance.toml", "register_complete = true\n")
    visit.verdict_is("pass")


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
    visit.verdict_is("fail")
    expect(visit.page.locator(".field .finding").first).to_be_visible()
    example = sorted((FIXTURES / options[1]).iterdir())[0]
    visit.page.set_input_files("#chooser", example)
    expect(visit.page.locator("#verdict")).to_contain_text(example.name)
    visit.verdict_is(compliance.check(example, pack=options[1], as_of=AS_OF).records[0].verdict)
    expect(visit.page.locator("#plots")).not_to_contain_class("stale")
    visit.picture(f"8-{options[1]}")
