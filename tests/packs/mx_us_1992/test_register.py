"""What is unknown about the register never helps a record to pass."""

import datetime
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.geo.geodesy import Point, distance_km, moved
from tests.packs.mx_us_1992.test_am_query import line
from tests.support import GUAYMAS, KXEW, NOGALES, ROOT, TIJUANA, changed, check, found, outside, run, write

NEIGHBOURS = [
    [("MEX", "Reynosa", 1670, Point(26.097, -98.278)), ("USA", "Brownsville", 1660, Point(25.9, -97.5))],
    [("MEX", "Ocampo", 1700, Point(27.324, -102.364)), ("USA", "Harlingen", 1700, Point(26.253, -97.747))],
]
# For each allotment, directions in which its own country's land lies.
INLAND = {"Reynosa": [110, 135, 225], "Brownsville": [330, 340], "Ocampo": [100, 200], "Harlingen": [290, 310]}


def day(months):
    return str(datetime.date(2018 + months // 12, months % 12 + 1, 10))


@st.composite
def stations(draw, pair, name):
    """A station's notifications. Each is sent no later than its date, and the dates run in the same order."""
    country, city, frequency, centre = draw(st.sampled_from(pair))
    versions, sent, effective, site = [], draw(st.integers(0, 100)), 0, None
    former = None
    for reason in ["new", *draw(st.lists(st.just("modification"), max_size=2)), *draw(st.lists(st.just("cancellation"), max_size=1))]:  # fmt: skip
        if site is None or (reason == "modification" and draw(st.booleans())):
            site = moved(centre, draw(st.sampled_from(INLAND[city])), draw(st.sampled_from([0, 14, 30, 60, 190])))
        if reason == "modification" and draw(st.integers(0, 2)) == 0:
            former, name = name, f"{name}X"
        decision = draw(st.sampled_from([None, "keep-site", "keep-site", "keep-allotment"]))
        # The twelve months run from `date` for want of `notified`, so the two agree where that would move a deadline.
        is_relocated = distance_km(site, centre) > 45
        effective = max(effective, sent + (0 if is_relocated else draw(st.sampled_from([0, 3, 40]))))
        sent = effective if is_relocated else sent
        answer = draw(st.sampled_from([None, None, None, "open", "accepted", "objected"]))
        versions.append(
            changed(
                TIJUANA,
                administration="SCT" if country == "MEX" else "FCC",
                call_sign=name,
                former_call_sign=former,
                country=country,
                allotment=city,
                frequency_khz=frequency,
                latitude=site[0],
                longitude=site[1],
                reason=reason,
                notified=day(sent),
                date=day(effective),
                relocation_decision=decision,
                coordination=answer and {"received": day(sent), "answer": None if answer == "open" else answer},
            )
        )
        sent, former = sent + draw(st.sampled_from([1, 6, 30])), None
    return versions


@st.composite
def records_and_registers(draw):
    pair = draw(st.sampled_from(NEIGHBOURS))
    *past, record = draw(stations(pair, "OWN").filter(lambda versions: versions[-1]["reason"] != "cancellation"))
    across = [allotment for allotment in pair if allotment[0] != record["country"]]
    others = draw(stations(across, "A")) + (draw(stations(pair, "B")) if draw(st.integers(0, 3)) == 3 else [])
    return changed(record, notified=None) if draw(st.booleans()) else record, past + others


def can_be_missed(entry, key):
    """Whether the other keys show that this one was left out.

    A station at a guaranteed site with standard facilities needs no coordination, so its absence shows nothing. Nor
    can an objection be told from its absence once the site is kept: a recorded decision is taken at its word.
    """
    if key != "coordination" or key not in entry:
        return key in entry
    centre = next(place[3] for pair in NEIGHBOURS for place in pair if place[1] == entry["allotment"])
    needs_consent = distance_km(Point(entry["latitude"], entry["longitude"]), centre) > 45
    is_objected = entry[key].get("answer") == "objected"
    return needs_consent and not (is_objected and entry.get("relocation_decision") == "keep-site")


@pytest.mark.slow
@settings(max_examples=120)
@given(records_and_registers())
def test_leaving_a_key_out_of_the_register_never_turns_a_fail_into_a_pass(case):
    def verdict(record, register):
        report = compliance.check(write("n.json", record), register=write("r.json", register), as_of="2027-01-15")
        assert report.exit_code != 2
        return report.records[0].verdict

    def without(key, entries):
        return [changed(entry, **{key: None}) if entry in entries else entry for entry in register]

    record, register = case
    if verdict(record, register) != "fail":
        return
    for key in ("notified", "allotment", "relocation_decision", "coordination", "former_call_sign"):
        entries = [entry for entry in register if can_be_missed(entry, key)]
        for entry in entries:
            assert verdict(record, without(key, [entry])) != "pass", (key, register.index(entry))
        assert len(entries) < 2 or verdict(record, without(key, entries)) != "pass", key
    assert verdict(changed(record, former_call_sign=None), register) != "pass"


def test_a_finding_in_doubt_names_what_to_supply_and_what_is_at_stake():
    ocampo = changed(TIJUANA, allotment="Ocampo", frequency_khz=1700, latitude="27 19 27 N", longitude="102 21 49 W")
    other = changed(ocampo, country="USA", call_sign="OLD", allotment="Harlingen", date="2020-02-03")
    (finding,) = check(ocampo, changed(other, latitude="27 20 52 N", longitude="99 13 04 W")).findings
    assert (finding.rule, finding.severity, finding.at_stake) == ("separation-minimum", "undecided", "error")
    assert "had until 2021-02-03 to choose" in finding.message
    assert "relocation_decision" in finding.remedy


def test_of_two_undated_relocations_neither_passes_in_a_repository():
    first = changed(TIJUANA, latitude="31 40 00 N", longitude="116 35 00 W")
    write("all/1.yaml", first)
    write("all/2.yaml", changed(first, reason="modification", latitude="31 38 00 N", date="2027-09-01"))
    verdicts = [compliance.check(f"all/{n}.yaml", register="all", as_of="2027-01-15").records[0].verdict for n in "12"]
    assert verdicts == ["undecided", "undecided"]


@pytest.mark.parametrize(
    ("record", "clause"),
    [
        (changed(TIJUANA, latitude="32 37 18 N"), "Art. 1.4, 4.1.1"),
        (changed(TIJUANA, latitude="33 30 00 N"), "Annex 2 ch. 2 §1"),
        (changed(GUAYMAS, latitude="33 30 00 N"), "Annex 3 I.05"),
    ],
)
def test_a_finding_cites_the_clause_of_its_own_category(record, clause):
    assert found(check(record), "territory")[0].citation == clause


def test_applications_and_deleted_stations_are_left_out_and_counted():
    place = "N|32|29|11|W|116|57|23"
    query = line("NEW", 1630, "UNL", 1, place, "MX", "APP") + line("DKXEW", 1600, "UNL", 1)
    report = compliance.check(write("n.yaml", TIJUANA), register=write("q.txt", query + line("KXEW", 1600, "UNL", 1)))
    assert report.ok
    assert "1 of applications, 1 of deleted stations" in " ".join(report.assumptions)
    assert "0 and 0 in Mexico, 1 and 0 in the United States" in " ".join(report.assumptions)


def test_an_audit_faults_a_listed_station_only_for_what_the_list_holds():
    query = line("KAAA", 1640, "UNL", 1, directional="Directional") + line("KBBB", 1660, "DAY", 50)
    report = compliance.audit(register=[write("q.txt", query), write("n.yaml", NOGALES)], register_complete=True)
    assert [(f.rule, f.line) for f in report.findings if f.file == "q.txt"] == [("power-cap", 2)]
    assert [record.id for record in report.records[42:]] == [NOGALES["call_sign"]]
    assert Counter("get no verdict" in assumption for assumption in report.assumptions)[True] == 1


def test_an_audit_with_the_fcc_sample_faults_nothing():
    assert compliance.audit(register=outside("fcc-am-query-sample.txt")).exit_code == 0


def test_a_complete_register_may_be_a_setting_and_is_stated():
    write("compliance.toml", "register_complete = true")
    result = run("check", write("n.yaml", NOGALES))
    assert (result.exit_code, "--register-complete" in result.stdout) == (0, True)


def test_the_released_rules_see_the_register_as_the_shipped_ones_do():
    holder = changed(TIJUANA, call_sign="OLD", date="1998-05-01")
    report = check(changed(TIJUANA, notified="2027-01-10"), holder, rules=ROOT / "tests/released/v1/rules")
    assert [finding.rule for finding in report.findings] == ["one-per-allotment"]


def test_a_station_is_no_rival_of_its_own_line_in_the_list():
    query = write("q.txt", line("DEMO1-AM", 1630, "UNL", 1, "N|32|29|11|W|116|57|23", "MX"))
    assert compliance.check(write("n.yaml", TIJUANA), register=query).ok
    assert not compliance.check(write("n.yaml", changed(TIJUANA, call_sign="XEBBB")), register=query).ok


def test_old_paperwork_does_not_remove_a_station_that_the_list_still_has():
    register = [
        write("q.txt", line("KXEW", 1600, "UNL", 1)),
        write("r.yaml", changed(KXEW, reason="cancellation", date="1999-01-01")),
    ]
    report = compliance.check(write("n.yaml", NOGALES), register=register, conductivity=8)
    assert [(f.rule, f.severity, f.period) for f in report.findings] == [("adjacent-band", "undecided", "day")]
