import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.geo.geodesy import Point, moved
from tests.support import FIXTURES, GUAYMAS, ROOT, TIJUANA, changed, check, found, run, write

PLAN = (ROOT / "rules/mx-us-1992/annex-4.csv").read_text(encoding="utf-8")
VALLEY = {
    ("MEX", "Reynosa", 1670): Point(26.097, -98.278),
    ("USA", "Brownsville", 1660): Point(25.9, -97.5),
    ("USA", "McAllen", 1640): Point(26.3, -98.21),
}


@pytest.mark.slow
def test_annex_4_has_368_pairs_and_no_error():
    report = compliance.audit(all=True)
    pairs = found(report, "separation-standard")
    assert (len(pairs), len(report.records), report.exit_code) == (368, 42, 0)
    tightest = min(pairs, key=lambda f: f.measured.value / f.limit.value)
    assert (tightest.record, tightest.other, round(tightest.measured.value, 2)) == ("Tijuana", "Tolleson", 451.25)
    assert "Tightest pairs that pass:\n  Tijuana – Tolleson" in run("audit").stdout


def test_tijuana_moved_3_km_east_fails():
    (error,) = found(
        compliance.audit(plan=write("plan.csv", PLAN.replace("116 57 23 W", "116 55 28 W"))), severity="error"
    )
    assert (error.record, error.other, error.file, error.line) == ("Tijuana", "Tolleson", "plan.csv", 9)


def test_an_audit_judges_the_register():
    report = compliance.audit(
        register=[FIXTURES / "mx-us-1992/faulty/too-close.yaml", write("bad.yaml", {"call_sign": "X"})]
    )
    assert [(r.id, r.verdict) for r in report.records[42:]] == [("KAAA", "fail"), ("X", "fail")]


def test_the_real_stations():
    report = compliance.check(FIXTURES / "mx-us-1992/real-stations.yaml", each=True)
    assert [(r.id, r.category, r.procedure, r.verdict) for r in report.records] == [
        ("XEUT-AM", "guaranteed", "notification", "pass"),
        ("KSVE", "guaranteed", "coordination-4.4", "pass"),
        ("KVNS", "guaranteed", "coordination-4.4", "pass"),
        ("KRZI", "non-allotted", "coordination-4.4", "fail"),
        ("WTAW", "beyond-zone", "notification", "pass"),
    ]


@st.composite
def notifications(draw):
    (country, city, frequency), centre = draw(st.sampled_from(sorted(VALLEY.items())))
    site = moved(centre, draw(st.integers(0, 359)), draw(st.sampled_from([0, 20, 40, 60, 90])))
    return changed(
        draw(st.sampled_from([changed(GUAYMAS, reciprocal=None), GUAYMAS])),
        country=country,
        frequency_khz=frequency,
        latitude=site[0],
        longitude=site[1],
        allotment=draw(st.sampled_from([city, city, None])),
        call_sign=draw(st.sampled_from("AB")),
        reason=draw(st.sampled_from(["new", "new", "modification", "cancellation"])),
        notified=draw(st.sampled_from([None, "2020-01-01", "2026-06-01"])),
        relocation_decision=draw(st.sampled_from([None, "keep-site"])),
    )


def by_file(report):
    return sorted((f.file, f.rule, f.severity, f.other or "", f.message) for f in report.findings), sorted(
        (r.file, r.verdict) for r in report.records
    )


@pytest.mark.slow
@settings(max_examples=40)
@given(st.lists(notifications(), min_size=2, max_size=5), st.randoms(use_true_random=False))
def test_verdicts_depend_neither_on_file_order_nor_on_splitting(records, chance):
    files = [write(f"{number}.json", record) for number, record in enumerate(records)]
    shuffled = chance.sample(files, len(files))
    whole = by_file(compliance.check(files, as_of="2027-01-15"))
    assert by_file(compliance.check(shuffled, as_of="2027-01-15")) == whole
    parts = [by_file(compliance.check(file, register=shuffled, as_of="2027-01-15")) for file in files]
    assert tuple(sorted(row for part in parts for row in part[n]) for n in (0, 1)) == whole


@pytest.mark.slow
@settings(max_examples=30)
@given(st.lists(notifications(), min_size=1, max_size=4))
def test_swapping_the_countries_swaps_the_separation_verdicts(records):
    other = {"MEX": "USA", "USA": "MEX"}
    write("swapped/annex-4.csv", PLAN.replace("MEX", "?").replace("USA", "MEX").replace("?", "USA"))

    def separations(records, plan, name):
        report = compliance.audit(
            plan=plan, register=write("n.json", records), as_of="2027-01-15", all=True, history=True
        )
        rows = (f for f in report.findings if "separation" in f.rule and f.file == "n.json")
        return sorted(
            (
                name[records[f.record_index - 42]["country"]],
                f.record_index,
                f.rule,
                f.other,
                f.severity,
                f.measured.value,
            )
            for f in rows
        )

    swapped = [changed(record, country=other[record["country"]]) for record in records]
    assert separations(swapped, "swapped/annex-4.csv", other) == separations(
        records, None, {"MEX": "MEX", "USA": "USA"}
    )


def test_priority_and_each():
    early, late = (
        changed(TIJUANA, call_sign=name, notified=day) for name, day in (("A", "2026-01-01"), ("B", "2026-01-02"))
    )
    assert [r.verdict for r in check([late, early]).records] == ["fail", "pass"]
    assert check([late, early], each=True).ok


@pytest.mark.parametrize(
    ("more", "power_dbw", "as_of", "due", "accepted"),
    [
        ({}, 30, "2027-06-01", "2027-01-31", False),
        ({"reminded": "2027-02-01"}, 30, "2027-03-02", "2027-03-02", False),
        ({"reminded": "2027-02-01"}, 30, "2027-03-03", "2027-03-02", True),
        ({"reminded": "2027-02-01", "extension": True}, 30, "2027-06-01", "2027-04-01", False),
        ({"reminded": "2027-02-01", "extension": True}, 29.8, "2027-06-01", "2027-05-01", False),
        ({"reminded": "2027-02-01", "answer": "objected"}, 30, "2027-06-01", "2027-03-02", False),
    ],
)
def test_the_coordination_clock(more, power_dbw, as_of, due, accepted):
    record = changed(GUAYMAS, coordination={"received": "2027-01-01", **more}, day={"power_dbw": power_dbw})
    (note,) = found(check(record, as_of=as_of), "coordination-clock")
    assert (note.evidence["due"], note.evidence["is_accepted_by_silence"], due in note.message) == (due, accepted, True)


def test_the_gazetteer_says_whether_its_figure_would_pass():
    for population, verdict in ((125182, "would pass"), (950, "would fail")):
        record = changed(
            GUAYMAS,
            community={"name": "Miramar", "population": 900},
            reciprocal={"community": {"population": population}},
        )
        record = (
            record
            if population > 1000
            else changed(record, reciprocal={"community": {"latitude": 30.2, "longitude": 103.25}})
        )
        assert verdict in found(check(record), "reciprocity-basis")[0].message


def test_an_unknown_allotment_is_not_taken_for_none():
    report = check(changed(TIJUANA, allotment="Tijuanna"))
    assert [(f.rule, f.severity) for f in report.findings] == [
        ("allotment-match", "error"),
        ("allotment-match", "skipped"),
    ]
    assert "Did you mean 'Tijuana'?" in report.findings[0].message
