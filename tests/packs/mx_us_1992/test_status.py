"""`compliance status`. Each date is counted by hand from Art. 4.4, 5.5 and Annex 2 ch. 2 §3."""

import datetime
import shutil
import subprocess
from pathlib import Path

import icalendar
import openpyxl
import pytest

import compliance
from tests.support import FIXTURES, GUAYMAS, ROOT, TIJUANA, TOO_CLOSE, changed, fixture, run, run_json, write

REGISTER = FIXTURES / "mx-us-1992/register.yaml"
SAMPLE = ("status", "--register", REGISTER, "--as-of", "2027-01-15")
BUILT, PHOENIX, MOVE, *_ = fixture("mx-us-1992/register.yaml")
WEAK = changed(TIJUANA, day={"power_dbw": 37, "rms_mv_m": 694}, notified="2027-01-01", date="2027-09-01")
ASKED = changed(WEAK, coordination={"received": "2027-01-01"})
CANCELLED = changed(BUILT, reason="cancellation", notified="2026-01-05", date="2027-02-01")


def status(*register, as_of="2027-01-15", **options):
    return compliance.status(register=write("r.json", list(register)), as_of=as_of, **options)


def tasks(*register, **options):
    return [(row["action"], row["by"], row["date"]) for row in status(*register, **options)["due"]]


def allotment(name, *register, **options):
    return next(row for row in status(*register, **options)["allotments"] if row["name"] == name)


@pytest.mark.parametrize(
    ("steps", "as_of", "due"),
    [
        ({}, "2027-01-30", [("answer", "USA", "2027-01-31")]),
        ({}, "2027-01-31", [("answer", "USA", "2027-01-31"), ("remind", "MEX", "2027-03-02")]),
        ({}, "2027-03-02", [("answer", "USA", "2027-01-31"), ("remind", "MEX", "2027-03-02")]),
        ({}, "2027-03-03", [("answer", "USA", "2027-01-31")]),
        ({"reminded": "2027-02-01"}, "2027-03-02", [("answer", "USA", "2027-03-02")]),
        ({"reminded": "2027-02-01"}, "2027-03-03", []),
        ({"reminded": "2027-01-20"}, "2027-02-05", [("answer", "USA", "2027-03-02"), ("remind", "MEX", "2027-03-02")]),
        ({"reminded": "2027-02-01", "extension": True}, "2027-06-01", [("answer", "USA", "2027-05-01")]),
        ({"answer": "accepted"}, "2027-02-05", []),
        ({"answer": "objected", "answered": "2027-01-20"}, "2027-01-20", []),
        ({"answer": "objected", "answered": "2027-01-20"}, "2027-01-19", [("answer", "USA", "2027-01-31")]),
        ({"reminded": "2027-02-01", "extension": True}, "2027-01-19", [("answer", "USA", "2027-01-31")]),
    ],
)
def test_what_is_due_on_a_request(steps, as_of, due):
    assert tasks(changed(ASKED, coordination=steps), as_of=as_of) == due


def test_a_standard_facility_gets_the_shorter_extension():
    steps = {"received": "2027-01-01", "reminded": "2027-02-01", "extension": True}
    assert tasks(changed(BUILT, coordination=steps), as_of="2027-03-10") == [("answer", "USA", "2027-04-01")]


def test_an_answer_stays_due_when_the_station_is_renamed():
    renamed = changed(WEAK, reason="modification", call_sign="XENEW", former_call_sign=WEAK["call_sign"])
    (row,) = status(ASKED, renamed, as_of="2027-12-01")["due"]
    assert (row["call_sign"], row["days_left"], row["id"]) == ("XENEW", -304, status(ASKED)["due"][0]["id"])


def test_a_country_keeps_only_its_own_tasks():
    assert tasks(ASKED, as_of="2027-02-05", country="mx") == [("remind", "MEX", "2027-03-02")]


def test_a_request_with_no_recorded_receipt_is_unknown_and_says_what_to_give():
    (station,) = status(WEAK)["stations"]
    assert station["coordination"] == "unknown"
    assert "received" in station["to_settle"][0]


@pytest.mark.parametrize(
    ("as_of", "decision", "complete", "state"),
    [
        ("2015-01-11", None, False, "unused"),
        ("2026-03-31", None, False, "in-use"),
        ("2027-04-01", None, False, "relocating"),
        ("2027-04-02", None, False, "unknown"),
        ("2027-04-02", None, True, "unused"),
        ("2027-04-02", "keep-site", False, "relocated"),
        ("2027-04-02", "keep-allotment", False, "unused"),
    ],
)
def test_the_state_of_an_allotment_on_a_date(as_of, decision, complete, state):
    move = changed(MOVE, relocation_decision=decision)
    assert allotment("Phoenix", PHOENIX, move, as_of=as_of, register_complete=complete)["state"] == state


def test_what_is_dated_later_is_named():
    assert "DEMO7 notified on 2026-04-01" in status(PHOENIX, MOVE, as_of="2026-03-31")["cautions"][0]


@pytest.mark.parametrize(
    ("register", "remedy"),
    [
        ([BUILT, changed(BUILT, call_sign="OTHER")], "former_call_sign"),
        ([changed(BUILT, allotment=None)], "Correct the allotment"),
        ([changed(BUILT, frequency_khz=1640)], "Correct the allotment"),
        ([BUILT, changed(CANCELLED, date="2026-02-01", latitude="30 00 00 N")], "may have ended"),
        ([changed(ASKED, coordination={"reminded": "2027-02-01", "answer": "objected"})], "answered"),
    ],
)
def test_an_allotment_in_doubt_is_unknown_with_what_would_settle_it(register, remedy):
    row = allotment("Tijuana", *register, as_of="2027-06-01")
    assert row["state"] == "unknown"
    assert remedy in row["remark"]


@pytest.mark.parametrize(("as_of", "holder"), [("2027-01-31", "DEMO6"), ("2027-02-01", None)])
def test_a_station_holds_its_allotment_until_it_ceases(as_of, holder):
    assert allotment("Tijuana", BUILT, CANCELLED, as_of=as_of)["holder"] == holder


def test_a_successor_that_waits_for_a_cancellation_is_no_rival():
    successor = changed(BUILT, call_sign="NEXT", notified="2026-06-01", date="2027-02-01")
    assert allotment("Tijuana", BUILT, CANCELLED, successor)["state"] == "in-use"


@pytest.mark.parametrize(("answer", "entries"), [("accepted", ["Abilene", "DEMO3"]), ("objected", []), (None, [])])
def test_the_supplementary_plan_has_accepted_entries_only(answer, entries):
    proposal = changed(GUAYMAS, coordination={"received": "2027-01-01", "answer": answer})
    assert [entry["name"] for entry in status(proposal)["secondary"]] == entries


def test_a_station_fails_if_any_version_that_stands_does():
    correction = changed(BUILT, reason="modification", notified="2027-01-02", date="2027-06-01")
    (station,) = status(changed(BUILT, day={"power_kw": 12}), correction)["stations"]
    assert (station["verdict"], [row["verdict"] for row in station["history"]]) == ("fail", ["fail", "pass"])


def test_the_history_has_the_notifications_that_were_voided():
    (station,) = status(*fixture("mx-us-1992/life.yaml"), as_of="2019-12-01")["stations"]
    assert [row["standing"] for row in station["history"]][:4] == ["replaced", "replaced", "void", "stands"]


def test_a_failing_station_does_not_change_the_exit_code():
    assert run("status", "--register", write("r.yaml", TOO_CLOSE)).exit_code == 0


@pytest.mark.parametrize("bad", ["- {call_sign: [", changed(BUILT, latitude="31 75 19 N")])
@pytest.mark.parametrize("output", ["s.txt", "s.ics"])
def test_a_register_that_is_partly_unread_gives_no_table(bad, output):
    result = run(*SAMPLE, "--register", write("bad.yaml", bad), "-o", output)
    assert (result.exit_code, result.stdout, Path(output).exists()) == (2, "", False)
    assert "bad.yaml" in result.stderr


def test_the_api_refuses_a_register_that_is_partly_unread():
    with pytest.raises(compliance.ComplianceError, match=r"r\.json"):
        status(changed(BUILT, latitude="31 75 19 N"))


def test_dates_follow_an_override():
    rules = write("mine.rules", "language 2\nparam answer_period = 45 days\n")
    assert tasks(ASKED, rules=rules) == [("answer", "USA", "2027-02-15")]


def test_a_copy_of_older_rules_is_refused():
    result = run(*SAMPLE, "--rules", ROOT / "tests/released/v2/rules")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "earlier release" in result.stderr


def test_with_no_register_it_says_so_first():
    assert "No register was given" in run("status").stdout.splitlines()[1]


def test_the_text_leads_with_what_is_overdue():
    lines = run(*SAMPLE).stdout.splitlines()
    assert (lines[2], lines[4].split()[:4]) == ("Overdue", ["2027-01-02", "13", "days", "late"])


def test_the_text_of_a_large_register_fits_two_screens():
    many = [changed(ASKED, call_sign=f"X{n}", day=BUILT["day"] | {"power_dbw": None}) for n in range(40)]
    assert len(run("status", "--register", write("r.json", many), "--as-of", "2027-02-05").stdout.splitlines()) < 90


def test_the_api_gives_the_json():
    assert compliance.status(register=REGISTER, as_of="2027-01-15") == run_json(*SAMPLE)


def events(record, as_of, *more):
    run("status", "--register", write("r.json", [record]), "--as-of", as_of, "-o", "due.ics", *more)
    return icalendar.Calendar.from_ical(Path("due.ics").read_bytes()).walk("VEVENT")


def test_a_deadline_that_moves_updates_its_event():
    (first,) = events(ASKED, "2027-01-15")
    (second,) = events(changed(ASKED, coordination={"reminded": "2027-02-01"}), "2027-02-05", "--lang", "es")
    assert (first["UID"], second.decoded("DTSTART")) == (second["UID"], datetime.date(2027, 3, 2))
    assert second["SEQUENCE"] > first["SEQUENCE"]


HOSTILE = "=1+1;<b>x</b>,"


def test_a_call_sign_stays_text_in_the_calendar():
    (event,) = events(changed(ASKED, call_sign=HOSTILE), "2027-01-15")
    assert event["SUMMARY"].startswith(HOSTILE)


@pytest.mark.slow
def test_a_call_sign_stays_text_in_the_page_and_the_workbook():
    for output in ("s.html", "s.xlsx"):
        run("status", "--register", write("r.json", [changed(ASKED, call_sign=HOSTILE)]), *SAMPLE[3:], "-o", output)
    assert "<b>x" not in Path("s.html").read_text(encoding="utf-8")
    cell = openpyxl.load_workbook("s.xlsx")["Stations"]["A5"]
    assert (cell.value, cell.data_type) == (HOSTILE, "s")


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["txt", "json", "html", "xlsx", "ics"])
def test_an_output_in_the_register_is_passed_over_and_can_be_written_again(suffix):
    write("folder/r.json", [ASKED])
    codes = [run("status", "--register", "folder", *SAMPLE[3:], "-o", f"folder/s.{suffix}").exit_code for _ in range(2)]
    assert codes == [0, 0]


def test_a_workbook_that_was_edited_is_not_replaced():
    run(*SAMPLE, "-o", "s.xlsx")
    openpyxl.load_workbook("s.xlsx").save("s.xlsx")
    assert run(*SAMPLE, "-o", "s.xlsx").exit_code == 2


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_the_workbook():
    run(*SAMPLE, "--lang", "es", "-o", "s.xlsx")
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    as_utf_8 = "csv:Text - txt - csv (StarCalc):44,34,76"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", as_utf_8, "s.xlsx"], check=True, timeout=200)
    assert "2027-01-02,-13,México,Responder,DEMO9" in Path("s.csv").read_text(encoding="utf-8")


def test_the_api_gives_the_letter_of_the_command():
    file = write("n.json", ASKED)
    letter = compliance.reply(file, "acceptance", as_of="2027-01-15")
    assert letter == run_json("reply", file, "--as", "acceptance", "--as-of", "2027-01-15")


@pytest.mark.slow
def test_the_api_gives_the_openings_of_the_command():
    towns = compliance.openings("mx", min_population=500_000)["towns"]
    assert towns == run_json("suggest", "openings", "--country", "MEX", "--min-population", "500000")["towns"]


PENDING = changed(MOVE, date="2028-01-01", coordination={"answer": None, "answered": None, "reminded": "2026-05-05"})
INTERIM = changed(PHOENIX, reason="modification", notified="2026-05-06", date="2026-05-06")
INTERIM_CHANGES = [{"day": {"power_kw": 5, "rms_mv_m": 693.2}}, {"call_sign": "KNEW", "former_call_sign": "DEMO7"}]


@pytest.mark.parametrize("change", INTERIM_CHANGES)
def test_a_change_at_the_old_site_keeps_the_moves_deadlines_and_leaves_the_state_unknown(change):
    register = PHOENIX, PENDING, changed(INTERIM, **change)
    due = [("answer", "MEX", "2026-06-02"), ("decide-relocation", "USA", "2027-04-01")]
    assert tasks(*register, as_of="2026-05-20") == due
    assert allotment("Phoenix", *register, as_of="2026-05-20")["state"] == "unknown"


def test_repeating_the_old_station_withdraws_the_move():
    band = status(PHOENIX, PENDING, INTERIM, as_of="2026-05-20")
    assert (band["due"], band["stations"][0]["history"][-1]["change"]) == ([], "withdraws the relocation")


def test_a_move_that_is_resumed_keeps_its_consent():
    resumed = changed(PENDING, notified="2026-07-01", coordination=None)
    (station,) = status(PHOENIX, PENDING, changed(INTERIM, **INTERIM_CHANGES[0]), resumed)["stations"]
    assert station["coordination"] == "accepted-by-silence"


def test_a_letter_is_about_the_request_that_a_renaming_repeats():
    renamed = changed(WEAK, reason="modification", call_sign="XENEW", former_call_sign=WEAK["call_sign"])
    letter = compliance.reply(write("n.json", [ASKED, renamed]), "extension", record="XENEW", as_of="2027-02-05")
    assert letter["dates"]["received"] == "2027-01-01"
    with pytest.raises(compliance.ComplianceError, match="awaits an answer is"):
        compliance.reply(write("n.json", renamed), "extension", register=write("r.json", ASKED), as_of="2027-02-05")


def test_an_objection_gives_the_limit_that_the_agreement_states():
    strong = changed(GUAYMAS, day={"power_dbw": 33, "rms_mv_m": 438})
    grounds = compliance.reply(write("n.json", strong), "objection", conductivity=8)["grounds"]
    assert [ground["limit"] for ground in grounds if ground["rule"] == "standard-ceiling"] == ["1 kW"]


def reminded_of(file, register, name, as_of="2026-05-20"):
    given = "--register", write("r.json", register), "--as-of", as_of, "--record", name
    return run_json("reply", write("n.json", file), "--as", "reminder", *given)["station"]["notified"]


UNANSWERED = changed(PENDING, coordination={"reminded": None})


@pytest.mark.parametrize("change", INTERIM_CHANGES)
@pytest.mark.parametrize("is_alone", [False, True], ids=["in the register's file", "in its own file"])
def test_the_name_of_a_task_gives_the_letter_about_its_request(change, is_alone):
    register = [PHOENIX, UNANSWERED, changed(INTERIM, **change)]
    (task,) = (row for row in status(*register, as_of="2026-05-20")["due"] if row["action"] == "remind")
    assert reminded_of([UNANSWERED] if is_alone else register, register, task["call_sign"]) == "2026-04-01"


def test_a_letter_about_a_later_change_alone_is_refused_and_names_the_request():
    renaming = changed(INTERIM, **INTERIM_CHANGES[1])
    given = "--register", write("r.json", [PHOENIX, UNANSWERED, renaming]), "--as-of", "2026-05-20"
    result = run("reply", write("n.json", renaming), "--as", "reminder", *given)
    assert (result.exit_code, "DEMO7@2026-04-01" in result.stderr) == (2, True)


def test_each_of_two_unanswered_requests_has_a_name_of_its_own():
    second = changed(INTERIM, **INTERIM_CHANGES[0], coordination={"received": "2026-05-07"})
    register = [PHOENIX, UNANSWERED, second]
    names = [row["record"] for row in status(*register, as_of="2026-05-20")["due"] if row["action"] == "answer"]
    assert [reminded_of(register, register, name) for name in names] == ["2026-04-01", "2026-05-06"]


@pytest.mark.parametrize(
    ("language", "change"),
    [("en", "relocation; new call sign KNEW, was DEMO7"), ("es", "desplazamiento; nuevo distintivo KNEW, era DEMO7")],
)
def test_a_renaming_that_fell_with_a_move_shows_the_call_sign_asked_for(language, change):
    both = changed(MOVE, **INTERIM_CHANGES[1], coordination={"answer": "objected"})
    row = status(PHOENIX, both, lang=language)["stations"][0]["history"][-1]
    assert (row["change"], row["standing"]) == (change, "void")
