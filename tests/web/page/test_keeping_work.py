"""The folder is the user's work: drafts, data and the register outlast the browser and the program."""

import os
import shutil
from pathlib import Path

import docx
import pytest
import yaml

import compliance
from tests.support import FIXTURES, KXEW, NOGALES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, link, write
from tests.web.axe import serious_violations
from tests.web.browser import expect
from tests.web.serving import AS_OF

REGISTER = (FIXTURES / "mx-us-1992" / "register.yaml").read_text(encoding="utf-8")

both_languages = pytest.mark.parametrize("language", ["en", "es"])
with_register = pytest.mark.parametrize("files", [{"register.yaml": REGISTER}], ids=["register"])

pytestmark = pytest.mark.slow


@pytest.fixture
def files():
    return {}


def drafts():
    return sorted(Path("work").glob("[db]*/*.yaml"))


def everything(folder="work"):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def start(visit, allotment, call_sign):
    visit.page.select_option("#starting-point", allotment)
    visit.page.click("#start")
    visit.field("call_sign").fill(call_sign)
    visit.saving_is("saved")


@both_languages
def test_two_days_of_work_on_two_stations_outlast_a_restart_and_the_browser(visit):
    page = visit.page
    start(visit, "Tijuana, BN", "XEONE")
    page.click("#to-start")
    start(visit, "Nogales, SO", "XETWO")
    for count in range(60):
        visit.field("remarks" if count % 2 else "station_name").fill(f"edit {count}")
    visit.verdict_is("undecided")
    visit.drop("kxew.yaml", yaml.safe_dump(changed(KXEW, latitude="44 00 00 N")), "#supply-register")
    expect(page.locator("#supply-register")).to_contain_text("kxew.yaml")
    page.check("#value-register_complete")
    visit.verdict_is("pass")
    visit.saving_is("saved")
    visit.picture("9-saved")

    visit.server.stop(is_killed=True)
    visit.server.start()
    page = visit.start_browser()
    expect(visit.row("XEONE")).to_contain_text(visit.said("PASS", "CUMPLE"))
    visit.picture("9-next-day")
    visit.row("XETWO").click()
    expect(visit.field("remarks")).to_have_value("edit 59")
    expect(page.locator("#verdict")).to_contain_text("kxew.yaml")
    visit.verdict_is("pass")
    page.go_back()
    visit.row("XEONE").click()
    visit.verdict_is("pass")
    page.click("#file")
    page.fill("#ask-notified", "2027-01-10")
    page.click("#confirm")
    expect(page.locator("#modify")).to_be_visible()
    assert [path.name for path in drafts() if path.parent.name != "data"] == ["XETWO Nogales.yaml"]
    stations = compliance.status(config="work/compliance.toml", as_of=AS_OF)["stations"]
    assert "XEONE" in [row["call_sign"] for row in stations]


@both_languages
@with_register
def test_an_incoming_notification_goes_from_a_drop_to_a_letter_to_the_register(visit):
    page = visit.page
    visit.drop("incoming.yaml", yaml.safe_dump(TECATE_5KW))
    visit.verdict_is("fail")
    page.click("#letter")
    expect(page.locator("#letter-kind")).to_have_value("objection")
    expect(page.locator("#letter-body pre")).to_contain_text("XEAAA")
    visit.picture("9-letter")
    letter = docx.Document(visit.download("#letter-docx"))
    assert visit.said("Objection", "Objeción") in "\n".join(paragraph.text for paragraph in letter.paragraphs)
    page.select_option("#letter-kind", "acceptance")
    expect(page.locator("#anyway")).to_be_visible()
    page.keyboard.press("Escape")

    page.click("#file")
    page.fill("#ask-notified", "2027-01-04")
    page.fill("#ask-coordination-received", "5/1/2027")
    page.click("#confirm")
    expect(page.locator("#dialog .refusal")).to_contain_text(visit.said("Received", "Recibida"))
    visit.picture("9-filing")
    page.fill("#ask-coordination-received", "2027-01-05")
    page.click("#confirm")
    expect(page.locator("#modify")).to_be_visible()
    page.click("#to-start")
    expect(visit.row("XEAAA").locator("td").nth(4)).to_have_text("20")  # 5 January + 30 days, seen on the 15th

    visit.row("XEAAA").click()
    expect(page.locator("#modify")).to_be_visible()
    page.click("#answer")
    page.select_option("#ask-coordination-answer", "objected")
    page.fill("#ask-coordination-answered", AS_OF)
    page.click("#confirm")
    expect(page.locator("#notice")).to_contain_text("XEAAA Tecate.yaml")
    (filed,) = yaml.safe_load(Path("work/XEAAA Tecate.yaml").read_bytes())
    assert filed["coordination"] == {"received": "2027-01-05", "answer": "objected", "answered": AS_OF}
    assert drafts() == []


@both_languages
def test_a_draft_that_changes_on_disk_is_a_conflict_and_both_versions_are_kept(visit):
    start(visit, "Tijuana, BN", "XEONE")
    (path,) = drafts()
    theirs = path.read_bytes().replace(b"XEONE", b"XEDISK")
    path.write_bytes(theirs)
    visit.field("remarks").fill("mine", force=True)
    visit.saving_is("conflict")
    visit.picture("9-conflict")
    visit.page.click("#keep-both")
    visit.saving_is("saved")
    assert path.read_bytes() == theirs
    assert [b"XEONE" in other.read_bytes() for other in drafts() if other != path] == [True]


@both_languages
@pytest.mark.parametrize("files", [{"one.yaml": TIJUANA}], ids=["one"])
def test_a_file_of_the_register_that_has_changed_is_replaced_only_when_asked_twice(visit):
    page = visit.page
    visit.row(TIJUANA["call_sign"]).click()
    visit.field("remarks").fill("mine")
    visit.saving_is("saved")
    theirs = Path(write("work/one.yaml", changed(TIJUANA, station_name="Theirs"))).read_bytes()
    page.click("#file")
    page.click("#confirm")
    expect(page.locator("#dialog h2")).to_have_text(visit.said("The file has changed", "El archivo cambió"))
    assert Path("work/one.yaml").read_bytes() == theirs
    page.click("#confirm")
    visit.saving_is("unchanged")
    assert "mine" in Path("work/one.yaml").read_text()
    assert theirs in everything().values()


@both_languages
def test_without_the_token_nothing_is_written_until_the_printed_address_is_opened(visit):
    page = visit.start_browser(visit.server.origin)
    expect(page.locator("#cannot-save")).to_contain_text(visit.said("whole address", "dirección completa"))
    visit.open(TIJUANA, "pass")
    visit.field("remarks").fill("waiting")
    visit.saving_is("unsaved")
    visit.picture("9-no-token")
    refused = page.request.post(
        f"{visit.server.origin}/api/save", data={"draft": {"records": [TIJUANA]}}, headers={"X-Compliance": "en"}
    )
    assert (refused.status, everything()) == (403, {})
    page.context.new_page().goto(visit.server.address)
    visit.saving_is("saved")
    assert ["waiting" in path.read_text() for path in drafts()] == [True]


@both_languages
@pytest.mark.parametrize("files", [{"compliance.toml": 'register = []\ndrafts = "drafts"\n'}], ids=["settings"])
def test_nothing_is_written_through_a_link_that_leads_out_of_the_folder(visit):
    Path("outside").mkdir()
    link("work/drafts", os.path.abspath("outside"))
    visit.open(TIJUANA, "pass")
    visit.field("remarks").fill("mine")
    visit.saving_is("unsaved")
    expect(visit.page.locator("#saving")).to_contain_text(visit.said("outside the folder", "fuera de la carpeta"))
    assert everything("outside") == {}


def test_edits_made_while_the_program_is_stopped_are_offered_when_it_is_back(visit):
    start(visit, "Tijuana, BN", "XEONE")
    visit.server.stop(is_killed=True)
    visit.field("remarks").fill("after the end")
    visit.saving_is("unsaved")
    visit.server.start()
    visit.page.goto(visit.server.address)
    visit.page.click("#unsaved .main")
    visit.saving_is("saved")
    assert ["after the end" in path.read_text() for path in drafts()] == [True]


def test_a_draft_is_renamed_and_discarded_and_its_last_version_stays(visit):
    page = visit.page
    start(visit, "Tijuana, BN", "XEONE")
    page.click("#rename")
    page.fill("#draft-name", "Plan B")
    page.keyboard.press("Enter")
    expect(page.locator("#saving")).to_have_text("Saved as drafts/Plan B.yaml")
    page.reload()
    expect(visit.field("call_sign")).to_have_value("XEONE")
    page.click("#discard")
    page.click("#confirm")
    expect(page.locator("#notice")).to_contain_text("discarded")
    assert (drafts(), len(everything("work/drafts/former"))) == ([], 1)


@pytest.mark.parametrize("files", [{"fails.yaml": TOO_CLOSE}], ids=["one"])
def test_the_folder_is_the_register_until_one_click_says_otherwise(visit):
    expect(visit.row(TOO_CLOSE["call_sign"])).to_contain_text("FAIL")
    expect(visit.page.locator("#map .as-failing")).to_have_count(1)
    visit.page.click("#folder-as-register")
    expect(visit.page.locator("#register-line")).to_contain_text("not judged here")
    expect(visit.page.locator("#entries")).to_have_count(0)
    visit.page.click("#folder-as-register")
    expect(visit.row(TOO_CLOSE["call_sign"])).to_contain_text("FAIL")


@with_register
def test_the_table_sorts_and_a_deadline_leads_to_its_record_and_back(visit):
    page = visit.page
    page.locator("#entries").get_by_role("button", name="kHz").click()
    expect(page.locator("#entries td:nth-child(2)")).to_have_text(["1630", "1650", "1660", "1670"])
    page.locator(".urgent").get_by_role("link", name="DEMO9").click()
    expect(visit.field("call_sign")).to_have_value("DEMO9")
    page.reload()
    expect(visit.field("call_sign")).to_have_value("DEMO9")
    page.go_back()
    expect(page.locator(".urgent")).to_be_visible()
    page.go_forward()
    expect(visit.field("call_sign")).to_have_value("DEMO9")


@with_register
def test_a_modification_is_a_new_record_and_leaves_the_old_one(visit):
    visit.row("DEMO6").click()
    visit.page.click("#modify")
    expect(visit.field("reason")).to_have_value("modification")
    visit.field("date").fill("2027-09-01")
    visit.verdict_is("pass")
    visit.page.click("#file")
    visit.page.click("#confirm")
    expect(visit.page.locator("#dialog .refusal")).to_contain_text("“Date notified” is blank")
    visit.page.click("#confirm")
    visit.saving_is("unchanged")
    assert Path("work/register.yaml").read_text(encoding="utf-8") == REGISTER
    assert Path("work/DEMO6 Tijuana.yaml").exists()


def test_a_click_on_the_map_gives_the_open_channels_and_starts_a_notification(visit):
    page = visit.page
    page.click("#openings")
    expect(page.locator("#opening option")).to_have_count(10)
    expect(page.locator("#map .shaded").first).to_be_attached()
    page.evaluate("import('/static/drawing/map.js').then(({ map }) => { map.setView([28.635, -106.089], 7); })")
    page.locator("#map").press("Enter")
    expect(page.locator(".opening")).to_have_text(["1630 kHz"])  # Chihuahua's only channel
    visit.picture("9-openings")
    page.click(".opening")
    expect(visit.field("station_name")).to_have_value("Chihuahua")


@pytest.mark.parametrize("files", [{"one.yaml": NOGALES}], ids=["one"])
def test_a_file_of_another_pack_is_judged_by_that_pack_and_the_folder_is_left_alone(visit):
    before, example = everything(), FIXTURES / "geneva-1974" / "rome.yaml"
    visit.page.set_input_files("#chooser", example)
    visit.page.click("#change-pack")
    visit.verdict_is(compliance.check(example, pack="geneva-1974", as_of=AS_OF).records[0].verdict)
    expect(visit.page.locator("#cannot-save")).to_contain_text("kept under other rules")
    visit.page.select_option("#pack", "mx-us-1992")
    expect(visit.row(NOGALES["call_sign"])).to_be_visible()
    assert everything() == before


def test_a_folder_of_another_packs_records_becomes_that_packs(visit):
    shutil.copy(FIXTURES / "geneva-1974" / "rome.yaml", "work")
    visit.page.click("#change-pack")
    visit.page.click("#files a[href*=geneva]")
    visit.page.locator("#form input").first.fill("Renamed")
    visit.saving_is("saved")
    assert 'pack = "geneva-1974"' in Path("work/compliance.toml").read_text()


@both_languages
@with_register
def test_axe_finds_nothing_serious_on_the_desk_or_in_its_dialogs(visit):
    page = visit.page
    expect(visit.row("DEMO9")).to_be_visible()
    page.click("#openings")
    expect(page.locator("#opening option")).to_have_count(10)
    page.locator("#map").press("Enter")
    expect(page.locator("#place")).to_be_visible()
    page.evaluate("document.querySelectorAll('#desk details').forEach((part) => { part.open = true; })")
    assert serious_violations(page) == []
    visit.row("DEMO9").click()
    visit.field("notified").fill("2026-11-29")
    visit.saving_is("saved")
    for name in ("letter", "answer", "file", "rename", "discard"):
        page.click(f"#{name}")
        expect(page.locator("#dialog :is(#confirm, pre)")).to_be_visible()
        assert serious_violations(page) == [], name
        page.keyboard.press("Escape")


def test_filing_several_records_names_those_that_fail_and_dates_them_all(visit):
    page = visit.page
    visit.drop("batch.yaml", yaml.safe_dump([changed(TIJUANA, notified=None), TOO_CLOSE]))
    visit.verdict_is("pass")
    page.click("#file")
    expect(page.locator("#dialog li")).to_have_text([f"✕ FAIL {TOO_CLOSE['call_sign']}"])
    page.fill("#ask-notified", "2027-01-04")
    page.click("#confirm")
    expect(page.locator("#modify")).to_be_visible()
    (path,) = Path("work").glob("*.yaml")
    assert [record["notified"] for record in yaml.safe_load(path.read_bytes())] == ["2027-01-04"] * 2
    visit.drop("again.yaml", yaml.safe_dump(TOO_CLOSE))
    expect(page.locator("#copy")).to_contain_text(path.name)
