"""A station over the years: its call signs, its waivers, and what an audit takes as history."""

import json

import pytest

import compliance
from tests.packs.mx_us_1992.test_am_query import line
from tests.support import FIXTURES, ROOT, TIJUANA, TOO_CLOSE, changed, check, context_of, found, run, write

AS_OF = "2027-01-15"


def version(call_sign, day, reason="modification", former=None, base=TIJUANA, **more):
    return changed(base, call_sign=call_sign, former_call_sign=former, reason=reason, notified=day, date=day, **more)


FIRST = version("XEA", "2020-01-01", "new")
RENAMED = version("XEB", "2021-01-01", former="XEA")
TECATE = changed(TIJUANA, allotment="Tecate", frequency_khz=1700, latitude="32 34 02 N", longitude="116 37 45 W")
RELOCATED = changed(FIRST, latitude="31 40 00 N", longitude="116 35 00 W")
SLIP = [changed(FIRST, frequency_khz=1660), version("XEA", "2020-02-01")]


def call_signs_before(record, register, **options):
    (station,) = context_of(record, register, **options).stations
    return [earlier.name for earlier in station.history]


@pytest.mark.parametrize("each", [False, True])
def test_a_chain_of_renamings_is_one_station(each):
    record = version("XEC", "2022-01-01", former="xeb-am")
    assert call_signs_before(record, [RENAMED, FIRST], each=each) == ["XEA", "XEB"]


def test_renamings_of_one_day_follow_their_call_signs():
    register = [version("XEZ", "2020-01-01", "new"), version("XEB", "2021-01-01", former="XEY")]
    register += [version("XEB", "2021-01-01"), version("XEY", "2021-01-01", former="XEZ")]
    assert call_signs_before(version("XEB", "2022-01-01"), register) == ["XEZ", "XEY", "XEB", "XEB"]


def test_a_station_may_take_back_its_call_sign():
    assert call_signs_before(version("XEA", "2022-01-01", former="XEB"), [FIRST, RENAMED]) == ["XEA", "XEB"]


def test_a_former_call_sign_may_be_repeated_after_another_station_took_it():
    register = [FIRST, RENAMED, version("XEA", "2022-01-01", "new", base=TECATE)]
    assert call_signs_before(version("XEB", "2023-01-01", former="XEA"), register) == ["XEA", "XEB"]


def test_a_call_sign_that_was_given_up_continues_nothing():
    assert call_signs_before(version("XEA", "2022-01-01"), [FIRST, RENAMED]) == []


def test_a_station_that_took_a_call_sign_still_counts_against_the_one_that_gave_it_up():
    register = [FIRST, RENAMED, version("XEA", "2022-01-01", "new", latitude="32 26 29 N")]
    report = check(version("XEA", "2023-01-01", latitude="32 26 29 N"), register)
    assert [finding.other for finding in found(report, "one-per-allotment", "error")] == ["XEB"]


def test_taking_a_neighbours_call_sign_does_not_hide_the_neighbour():
    neighbour = version("XEB", "2019-01-01", "new", latitude="32 26 29 N")
    assert found(check(RENAMED, [FIRST, neighbour]), "one-per-allotment", "error")


@pytest.mark.parametrize("listed_as", ["XEA", "XEB"])
def test_a_renamed_station_is_no_rival_of_its_line_under_either_call_sign(listed_as):
    query = write("q.txt", line(listed_as, 1630, "UNL", 1, "N|32|29|11|W|116|57|23", "MX"))
    assert compliance.check(write("n.yaml", RENAMED), register=[query, write("r.yaml", FIRST)]).ok


def test_a_renamed_station_is_counted_once():
    below = changed(TIJUANA, allotment=None, frequency_khz=1600)
    register = [version("XEA", "2020-01-01", "new", base=below), version("XEB", "2021-01-01", former="XEA", base=below)]
    assert "1 and 0 in Mexico" in " ".join(check(TECATE, register).assumptions)


def test_the_form_gives_the_former_call_sign():
    rows = [row.split() for row in run("notice", write("n.yaml", RENAMED)).stdout.splitlines()]
    assert ["04", "Former", "call", "sign", "XEA"] in rows


def waiver(rule, record, other):
    return write("w.toml", f'[[waiver]]\nrule = "{rule}"\nrecord = "{record}"\nother = "{other}"\nreason = "Letter"')


NEAR = version("KAAA", "2020-01-01", "new", base=TOO_CLOSE)
NEAR_RENAMED = version("KBBB", "2021-01-01", former="KAAA", base=TOO_CLOSE)


@pytest.mark.parametrize("name", ["KAAA", "KBBB"])
def test_a_waiver_covers_a_renamed_station_under_either_call_sign(name):
    report = check([NEAR, NEAR_RENAMED], config=waiver("separation-initial", name, "Reynosa"))
    assert (report.exit_code, report.summary.waived) == (0, 2)


def test_a_waiver_does_not_follow_a_call_sign_that_another_station_has_taken():
    wichita = changed(TOO_CLOSE, allotment=None, latitude="37 41 24 N", longitude="97 19 48 W")
    register = [NEAR, version("KAAA", "2022-01-01", "new", base=wichita)]
    assert check(NEAR_RENAMED, register, config=waiver("separation-initial", "KAAA", "Reynosa")).exit_code == 1


def test_a_waiver_follows_a_renamed_counterpart():
    record = version("XEC", "2022-01-01", "new")
    assert check(record, [FIRST, RENAMED], config=waiver("one-per-allotment", "XEC", "XEA")).ok


def test_an_audit_counts_history_and_gives_it_no_verdict():
    report = compliance.audit(register=write("r.yaml", SLIP), as_of=AS_OF)
    assert [(record.id, record.verdict) for record in report.records[42:]] == [("XEA", "pass")]
    assert "voided by 2027-01-15: 1." in " ".join(report.assumptions)


def test_an_audit_at_an_earlier_date_judges_what_stood_then():
    assert compliance.audit(register=write("r.yaml", SLIP), as_of="2020-01-31").exit_code == 1


@pytest.mark.parametrize("as_of", ["2019-05-01", "2021-01-01", AS_OF])
def test_the_manuals_life_passes(as_of):
    assert compliance.audit(register=FIXTURES / "mx-us-1992/life.yaml", as_of=as_of).ok


def test_history_must_still_fit_the_schema():
    register = write("r.yaml", [changed(FIRST, colour="red"), *SLIP])
    assert found(compliance.audit(register=register, as_of=AS_OF), "schema", "error")


def test_history_is_judged_on_the_command_line():
    result = run("audit", "--register", write("r.yaml", SLIP), "--history", "--format", "json")
    assert [record["verdict"] for record in json.loads(result.stdout)["records"][42:]] == ["fail", "pass"]


def test_history_is_judged_by_a_setting():
    write("compliance.toml", "history = true")
    assert run("audit", "--register", write("r.yaml", SLIP)).exit_code == 1


def test_history_is_judged_through_the_api():
    assert compliance.audit(register=write("r.yaml", SLIP), history=True).exit_code == 1


@pytest.mark.parametrize("release", ["v1", "v2"])
def test_a_copy_of_released_rules_borrows_what_is_history(release):
    report = compliance.audit(register=write("r.yaml", SLIP), rules=ROOT / "tests/released" / release / "rules")
    assert report.ok
    assert any("is_history" in text and "shipped rules supplied" in text for text in report.assumptions)


@pytest.mark.parametrize(
    ("register", "state", "holder"),
    [
        ([version("XEA", "2020-01-01", "new", base=TECATE)], "unused", None),
        ([FIRST, RENAMED], "in-use", "XEB"),
        ([FIRST, version("XEA", "2021-01-01", "cancellation")], "unused", None),
        ([changed(RELOCATED, notified="2026-01-15")], "relocating", "XEA"),
        ([changed(RELOCATED, relocation_decision="keep-site")], "relocated", "XEA"),
        ([changed(RELOCATED, relocation_decision="keep-allotment")], "unused", "XEA"),
        ([RELOCATED], "unknown", "XEA"),
        (SLIP[:1], "unknown", "XEA"),
        ([FIRST, version("XEB", "2021-01-01", "new")], "unknown", "XEB"),
    ],
)
def test_the_state_and_holder_of_an_allotment(register, state, holder):
    context = context_of(TOO_CLOSE, register, as_of=AS_OF)
    tijuana = context.plan.choose("Tijuana")
    found_holder = context.value("holder_of", tijuana)
    assert (context.value("allotment_state", tijuana), found_holder and found_holder.name) == (state, holder)
