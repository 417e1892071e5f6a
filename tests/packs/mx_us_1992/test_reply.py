"""`compliance reply`. Each request is received on 2027-01-05: day 30 is February 4, and day 60 is March 6."""

import datetime
import json
import re
import shutil
import subprocess
from pathlib import Path

import docx
import pytest

from compliance.base.errors import ComplianceError
from compliance.engine.config.resolve import resolve_configuration
from compliance.packs import INSTALLED
from compliance.packs.mx_us_1992.letters.draft import LetterRefused, draft_letter
from compliance.packs.mx_us_1992.letters.letter import KINDS
from tests.support import GUAYMAS, NOGALES, ROOT, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, rules_with, run, write

LANGUAGES = ("en", "es")
SENT = {"notified": "2027-01-02", "coordination": {"received": "2027-01-05"}}
GOOD = changed(GUAYMAS, **SENT)
LOUD = changed(TECATE_5KW, **SENT)
NOT_STANDARD = changed(TIJUANA, night={"power_dbw": None, "power_kw": 0.25, "rms_mv_m": 155}, **SENT)
RELOCATED = changed(
    TOO_CLOSE, allotment="Phoenix", frequency_khz=1670, latitude="34 19 32 N", longitude="111 37 48 W", **SENT
)
WIDE = {"bandwidth_khz": 30}
WAIVER = '[[waiver]]\nrule = "separation-initial"\nrecord = "KAAA"\nother = "Reynosa"\nreason = "Agreed in 2026"\n'


def letter(records, kind, register=None, *, record=None, force=False, templates=None, **given):
    given.setdefault("as_of", "2027-01-15")
    registers = [write("r.yaml", register)] if register else []
    pack, options, _ = resolve_configuration(INSTALLED, register=registers, **given)
    return draft_letter(pack, options, write("n.yaml", records), kind, record, force, templates=templates)


def reply(records, kind, *more):
    return run("reply", write("n.yaml", records), "--as", kind, "--as-of", "2027-01-15", *more)


def words(drafted):
    return " ".join(drafted.write().split())


def rules_of(drafted, heading):
    return {point["rule"] for point in drafted.data[heading]}


@pytest.mark.parametrize(
    ("record", "kind"),
    [(LOUD, "acceptance"), (NOGALES, "acceptance"), (GOOD, "objection"), (NOGALES, "objection")],
    ids=["fails", "undecided", "passes", "undecided is no error"],
)
def test_a_letter_that_the_verdict_does_not_bear_out_is_not_written(record, kind):
    result = reply(record, kind, "--allow-undecided", "-o", "letter.docx")
    assert (result.exit_code, result.stdout, Path("letter.docx").exists()) == (1, "", False)


def test_a_forced_acceptance_says_what_it_overrides():
    (caution,) = letter(LOUD, "acceptance", force=True).cautions
    assert caution.startswith("Forced")
    assert "Annex 2 ch. 3 §2" in caution


def test_a_forced_objection_says_that_no_error_was_found():
    assert "no error was found" in words(letter(GOOD, "objection", force=True))


def test_force_that_is_not_needed_leaves_no_mark():
    assert letter(GOOD, "acceptance", force=True).cautions == []


def test_an_acceptance_states_the_waiver_that_it_rests_on():
    drafted = letter(TOO_CLOSE, "acceptance", config=write("c.toml", WAIVER))
    assert "rests on a waiver" in " ".join(drafted.cautions)
    assert "Agreed in 2026" in words(drafted)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("bad", ["a: [", [changed(TIJUANA, latitude="north")]], ids=["syntax", "schema"])
def test_a_partly_unread_register_gives_no_letter(kind, bad):
    result = reply(GOOD, kind, "--force", "--register", write("r.yaml", bad))
    assert (result.exit_code, result.stdout) == (2, "")


def test_an_unreadable_record_gives_no_letter():
    result = reply([GOOD, changed(TIJUANA, day=None, frequency_khz="x")], "reminder", "--force", "--record", "DEMO3")
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_ground_has_its_clause_figure_limit_and_remedy():
    text = words(letter(TOO_CLOSE, "objection"))
    assert "§1.1.12" in text
    assert "Value: 70.62 km Limit: At least 72 km What would meet it: A site at least 72 km from Reynosa." in text


def test_a_slip_in_the_form_is_listed_apart():
    drafted = letter(changed(LOUD, administration="FCC"), "objection")
    assert rules_of(drafted, "grounds") == {"equivalent-protection"}
    assert rules_of(drafted, "corrections") == {"administration"}


@pytest.mark.parametrize(
    ("record", "clause", "heading"),
    [(NOT_STANDARD, "4.4.1", "corrections"), (RELOCATED, "5.4", "grounds"), (GOOD, "4.3.3", "grounds")],
)
def test_a_condition_is_a_ground_only_under_the_wider_clauses(record, clause, heading):
    drafted = letter(changed(record, emission=WIDE), "objection")
    assert (drafted.data["objection_clause"], rules_of(drafted, heading)) == (clause, {"emission"})


def test_the_rule_files_decide_what_is_a_ground():
    rules = rules_with("(is_restriction and concerns", "(is_condition and concerns")
    assert rules_of(letter(LOUD, "objection", rules=rules), "corrections") == {"equivalent-protection"}


def test_corrections_alone_are_not_called_an_objection():
    text = words(letter(changed(NOT_STANDARD, administration="FCC"), "objection"))
    assert "Subject: Request to correct" in text
    assert "No error found is a ground" in text
    assert "objects" not in text


def test_an_earlier_objection_is_no_ground():
    with pytest.raises(LetterRefused):
        letter(changed(GOOD, coordination={"answer": "objected"}), "objection")


def test_a_record_marked_objected_keeps_its_real_grounds():
    drafted = letter(changed(LOUD, coordination={"answer": "objected"}), "objection")
    assert (rules_of(drafted, "grounds"), rules_of(drafted, "corrections")) == ({"equivalent-protection"}, set())


def test_a_file_that_is_in_the_register_is_not_its_own_neighbour():
    assert reply(GOOD, "acceptance", "--register", "n.yaml").exit_code == 0


def test_a_copy_in_the_register_is_no_ground_and_gives_the_dates():
    drafted = letter(changed(GOOD, coordination=None), "acceptance", register=[GOOD])
    assert drafted.data["dates"]["due"] == "2027-02-04"


def test_a_copy_with_another_coordination_is_refused():
    with pytest.raises(ComplianceError, match="another coordination"):
        letter(GOOD, "reminder", register=[changed(GOOD, coordination={"received": "2027-01-06"})])


@pytest.mark.parametrize(("record", "notified"), [(None, "2027-01-02"), ("xeaaa@2020-01-01", "2020-01-01")])
def test_the_latest_notification_is_meant_unless_one_is_named(record, notified):
    first = changed(LOUD, notified="2020-01-01", date="2020-02-01", coordination=None)
    drafted = letter([changed(LOUD, reason="modification"), first], "reminder", record=record)
    assert drafted.data["station"]["notified"] == notified


def test_one_of_several_stations_must_be_chosen():
    result = reply([GOOD, LOUD], "reminder")
    assert (result.exit_code, "--record" in result.stderr) == (2, True)


def test_another_station_in_the_file_does_not_decide_the_letter():
    assert reply([GOOD, LOUD], "acceptance", "--record", GOOD["call_sign"]).exit_code == 0


@pytest.mark.parametrize("kind", KINDS)
def test_only_the_reminder_is_the_proposers(kind):
    data = letter(GOOD, kind, force=True).data
    assert (data["sender"], data["addressee"]) == (("MEX", "USA") if kind == "reminder" else ("USA", "MEX"))


@pytest.mark.parametrize(
    ("kind", "day", "course", "timing"),
    [
        ("acceptance", 30, {}, "in time"),
        ("acceptance", 31, {}, "late"),
        ("objection", -1, {}, "before receipt"),
        ("objection", 60, {"reminded": "2027-02-05"}, "in time"),
        ("objection", 61, {"reminded": "2027-02-05"}, "deemed accepted"),
        ("objection", 90, {"extension": True}, "in time"),
        ("objection", 91, {"extension": True}, "late"),
        ("reminder", 29, {}, "early"),
        ("reminder", 30, {}, "in time"),
        ("reminder", 60, {}, "in time"),
        ("reminder", 61, {}, "late"),
        ("extension", 60, {}, "in time"),
        ("extension", 61, {}, "late"),
    ],
)
def test_a_letter_that_is_out_of_time_says_so(kind, day, course, timing):
    as_of = datetime.date(2027, 1, 5) + datetime.timedelta(day)
    drafted = letter(changed(GOOD, coordination=course), kind, force=True, as_of=as_of)
    assert (drafted.data["timing"], "Out of time" in words(drafted)) == (timing, timing != "in time")


@pytest.mark.parametrize(("as_of", "warns"), [("2027-02-03", False), ("2027-02-04", True), ("2027-03-07", False)])
def test_only_a_timely_reminder_says_that_silence_will_accept(as_of, warns):
    assert ("will be deemed accepted" in words(letter(GOOD, "reminder", as_of=as_of))) is warns


@pytest.mark.parametrize(("record", "until"), [(GOOD, "April 5, 2027"), (LOUD, "May 5, 2027")])
def test_the_extension_is_longer_for_facilities_that_are_not_standard(record, until):
    assert f"until {until}" in words(letter(record, "extension"))


@pytest.mark.parametrize("kind", KINDS)
def test_with_no_date_of_receipt_the_dates_are_not_known(kind):
    assert "The dates are not known" in words(letter(GUAYMAS, kind, force=True))


@pytest.mark.parametrize("release", ["v1", "v2"])
def test_a_copy_of_a_releases_rules_is_refused(release):
    result = reply(GOOD, "reminder", "--rules", ROOT / "tests/released" / release / "rules")
    assert (result.exit_code, "earlier release" in result.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_example_of_the_rules_puts_the_programs_words_in_a_letter(language):
    from compliance.engine.ruletest.examples import Examples

    examples = Examples(INSTALLED.find("mx-us-1992"))
    seen = set()
    for example in examples.examples:
        data, key = example.data, (example.rule, example.data["expect"], example.data.get("says"))
        if key in seen or data["expect"] not in ("error", "undecided") or not isinstance(data.get("check"), dict):
            continue
        if example.rule == "schema":
            continue
        seen.add(key)
        register = [loaded.origin.data for loaded in example.inputs.register.loaded]
        record = examples.record(data["check"], example.entry)
        drafted = letter(record, "objection", register, force=True, lang=language, register_complete=True)
        assert not re.findall(r"`|--[a-z]|[a-z]_[a-z]|\.yaml|https?:|keep-|\b[a-z]+: accepted", words(drafted)), key
    assert len(seen) > 30


def test_the_copied_templates_give_the_same_letter():
    assert run("reply", "--copy-templates", "mine").exit_code == 0
    assert letter(LOUD, "objection", templates="mine").write() == letter(LOUD, "objection").write()


def test_copying_the_templates_replaces_nothing():
    own = Path(write("mine/reminder.es.txt", "Lo mío"))
    assert run("reply", "--copy-templates", "mine").exit_code == 2
    assert own.read_text(encoding="utf-8") == "Lo mío"


def test_a_template_cannot_drop_the_mark_the_cautions_or_the_assumptions():
    write("mine/acceptance.en.txt", "Yes to {{ station.call_sign }}.")
    text = words(letter(LOUD, "acceptance", force=True, templates="mine"))
    assert [part for part in ("DRAFT", "Forced", "Yes to XEAAA.", "No register was given") if part not in text] == []


@pytest.mark.parametrize(
    "fault",
    ["{% if %}", "{{ statoin }}", "{{ dates.dew | day }}", "{{ 1 / 0 }}", "{% include 'absent.txt' %}", "{{ assumptions.clear() }}", "{{ kind.__class__ }}"],
)  # fmt: skip
def test_a_broken_template_is_named_with_its_line(fault):
    write("mine/timing.en.txt", f"One.\nTwo.\n{fault}\n")
    result = reply(GOOD, "acceptance", "--templates", "mine")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "timing.en.txt:3" in result.stderr


@pytest.mark.parametrize("name", ["notes.md", "objetion.en.txt"])
def test_a_folder_with_no_template_of_ours_is_refused(name):
    write(f"mine/{name}", "Words")
    assert reply(GOOD, "acceptance", "--templates", "mine").exit_code == 2


ODD = "# <b>&{{ 7*7 }} | x"


def test_a_value_at_the_start_of_a_line_is_not_a_sign():
    write("mine/reminder.en.txt", "{{ station.name }}")
    drafted = letter(changed(GOOD, station_name=ODD), "reminder", templates="mine")
    assert {"kind": "paragraph", "label": "", "lines": [ODD]} in drafted.data["blocks"]


def test_markup_in_a_call_sign_stays_text_in_html():
    page = letter(changed(GOOD, call_sign=ODD), "reminder").write("html")
    assert ("<b>" in page, "# &lt;b&gt;&amp;{{ 7*7 }} | x" in page) == (False, True)


def test_markup_in_a_call_sign_stays_text_in_a_document():
    assert reply(changed(GOOD, call_sign=ODD), "reminder", "-o", "letter.docx").exit_code == 0
    assert any(ODD in paragraph.text for paragraph in docx.Document("letter.docx").paragraphs)


@pytest.mark.parametrize("suffix", ["txt", "html", "docx", "json"])
def test_control_characters_reach_no_format(suffix):
    config = write("c.toml", WAIVER.replace("in 2026", r"\u001b[31m\u0007\u0000"))
    assert reply(TOO_CLOSE, "acceptance", "--config", config, "-o", f"letter.{suffix}").exit_code == 0
    if suffix == "docx":
        text = " ".join(paragraph.text for paragraph in docx.Document("letter.docx").paragraphs)
    else:
        text = Path(f"letter.{suffix}").read_text(encoding="utf-8")
    assert ("[31m" in text, re.search("[\x00\x07\x1b]", text)) == (True, None)


def test_json_holds_the_letters_text():
    assert json.loads(reply(LOUD, "objection", "--format", "json").stdout)["text"] == reply(LOUD, "objection").stdout


def test_a_draft_may_replace_an_earlier_one_but_not_an_edited_one():
    codes = [reply(GOOD, "acceptance", "-o", "letter.docx").exit_code for _ in range(2)]
    docx.Document("letter.docx").save("letter.docx")
    assert [*codes, reply(GOOD, "acceptance", "-o", "letter.docx").exit_code] == [0, 0, 2]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_every_letter():
    names = [f"{kind}-{language}" for kind in KINDS for language in LANGUAGES]
    for name in names:
        kind, language = name.split("-")
        reply(changed(LOUD, station_name="Peñasco <&>"), kind, "--force", "--lang", language, "-o", f"{name}.docx")
    call = ["soffice", f"-env:UserInstallation={Path('profile').resolve().as_uri()}", "--headless"]
    call += ["--convert-to", "txt:Text (encoded):UTF8", *(f"{name}.docx" for name in names)]
    subprocess.run(call, check=True, capture_output=True, timeout=180)
    if not list(Path().glob("*-e?.txt")) and not Path(shutil.which("soffice")).resolve().with_name("swriter").exists():
        pytest.skip("LibreOffice has no Writer")
    assert [name for name in names if "Peñasco <&>" not in Path(f"{name}.txt").read_text(encoding="utf-8")] == []
