"""A suggestion for a record that the register holds passes against that same register."""

import pytest

import compliance
from tests.support import FIXTURES, GUAYMAS, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, check, run, run_json, write

pytestmark = pytest.mark.slow

TODAY = "2027-01-15"
REGISTER = FIXTURES / "mx-us-1992/register.yaml"
GIVEN = "--as-of", TODAY, "--conductivity", 8
NIGHT = "--period", "night", "--towers", 2
SENT = {"notified": "2020-01-01", "date": "2020-06-01"}
FIRST = changed(TIJUANA, **SENT)
RENAMED = changed(FIRST, reason="modification", notified="2021-01-01", date="2021-02-01", call_sign="XENEW")
RENAMED["former_call_sign"] = FIRST["call_sign"]


def arguments(kind, register, *more):
    file = write("r.yaml", register)
    return "suggest", kind, file, "--register", file, *GIVEN, *more


def words(result):
    return " ".join((result.stdout + result.stderr).split())


def verdict(record, register):
    return check(record, register, conductivity=8).records[0].verdict


def as_told(record, answer):
    return {key: value for key, value in record.items() if key not in answer["left_out"]} | answer[
        "further_notification"
    ]


@pytest.mark.parametrize(("name", "saved"), [("DEMO6", "d.yaml"), ("DEMO9", "d.xlsx")])
def test_a_saved_design_passes_against_the_same_register(name, saved):
    result = run("suggest", "antenna", REGISTER, "--record", name, "--register", REGISTER, *GIVEN, *NIGHT, "-o", saved)
    report = compliance.check(saved, register=[REGISTER], as_of=TODAY, conductivity=8)
    assert (result.exit_code, report.records[0].verdict) == (0, "pass")


def test_a_design_for_a_renamed_station_is_a_plain_modification_from_today():
    record = run_json(*arguments("antenna", [FIRST, RENAMED], *NIGHT))["designs"][0]["record"]
    assert (record["reason"], record["date"], "former_call_sign" in record) == ("modification", TODAY, False)
    assert verdict(record, [FIRST, RENAMED]) == "pass"


def test_a_copy_counts_as_registered_beside_a_record_that_is_not():
    files = write("n.yaml", [FIRST, GUAYMAS]), "--register", write("r.yaml", FIRST)
    answer = run_json("suggest", "site", *files, "--record", FIRST["call_sign"], *GIVEN)
    assert answer["further_notification"] == {"reason": "modification", "date": TODAY}


@pytest.mark.parametrize(("language", "said"), [("en", "set the true date"), ("es", "indique la verdadera fecha")])
def test_the_answer_says_that_it_is_a_modification_whose_date_needs_setting(language, said):
    text = words(run(*arguments("power", FIRST, "--lang", language)))
    assert ("`reason: modification`" in text, said in text) == (True, True)


def test_the_powers_pass_when_filed_as_told():
    answer = run_json(*arguments("power", FIRST))
    night = {"power_dbw": None, "power_kw": answer["night"]["max_power_kw"], "rms_mv_m": answer["night"]["rms_mv_m"]}
    assert verdict(changed(as_told(FIRST, answer), night=night), FIRST) == "pass"


def test_the_site_passes_when_filed_as_told():
    held = changed(TOO_CLOSE, **SENT)
    answer = run_json(*arguments("site", held))
    moved = as_told(held, answer) | {"latitude": answer["latitude"], "longitude": answer["longitude"]}
    assert (answer["blocked_by"], verdict(moved, held)) == ([], "pass")


def test_the_reciprocal_passes_when_filed_as_told():
    held = changed(GUAYMAS, **SENT)
    answer = run_json(*arguments("reciprocal", held, "--limit", 1))
    offering = as_told(held, answer) | {"reciprocal": answer["candidates"][0]["reciprocal"]}
    assert (answer["blocked_by"], verdict(offering, held)) == ([], "pass")


def test_a_station_that_an_objection_voided_is_notified_anew():
    objected = {"received": "2020-01-03", "answer": "objected", "answered": "2020-01-20"}
    held = changed(TECATE_5KW, **SENT, coordination=objected)
    design = run_json(*arguments("antenna", held, *NIGHT))["designs"][0]
    assert design["record"]["reason"] == "new"
    assert design["passes"] == (verdict(design["record"], held) == "pass")


def test_a_draft_in_the_register_is_said_to_pass_only_in_its_place():
    text = words(run(*arguments("antenna", changed(TIJUANA, date="2027-06-01"), *NIGHT)))
    assert ("The record passes." in text, "passes only in place of the one in the register" in text) == (False, True)
