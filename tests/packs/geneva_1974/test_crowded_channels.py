"""Many requests on one channel: what is reported, and that the short cuts change nothing."""

import random

import pytest

from compliance.packs.geneva_1974 import context
from tests.support import changed, check, fixture, found, run, write

ROME = changed(fixture("geneva-1974/rome.yaml"), radials=None, in_service=None)


def crowd(seed, count=8):
    chance = random.Random(seed)
    return [
        changed(
            ROME,
            name=f"R{n}",
            country=chance.choice(["I", "F"]),
            latitude=chance.uniform(-20, 60),
            frequency_khz=chance.choice([846, 846, 855]),
            power_kw=chance.choice([0.1, 1, 100]),
            adjacent_relative_db=chance.choice([None, -5, -20]),
            agreements=chance.choice([None, [{"country": "F", "matter": "co-channel", "ratio_db": 38}]]),
        )
        for n in range(count)
    ]


def judged(records, **options):
    return check(records, pack="geneva-1974", register_complete=True, fail_on="warning", **options)


def worst_by_record_and_rule(report):
    worst = {}
    for severity in ("undecided", "warning"):
        worst |= {(f.record, f.rule): severity for f in report.findings if f.severity == severity}
    return worst


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_cut_keeps_each_rules_worst_severity(seed):
    assert worst_by_record_and_rule(judged(crowd(seed))) == worst_by_record_and_rule(judged(crowd(seed), all=True))


@pytest.mark.slow
def test_asking_the_rules_about_each_pair_gives_the_same_report(monkeypatch):
    grouped = judged(crowd(1), all=True).findings
    monkeypatch.setattr(context.GenevaContext, "has_shipped_logic", False)
    assert judged(crowd(1), all=True).findings == grouped


def in_a_row():
    return [changed(ROME, name=f"R{n}", latitude=42 + n) for n in range(6)]


def test_the_three_nearest_are_reported_and_all_five_are_counted():
    findings = [f for f in found(judged(in_a_row()), "co-channel") if f.record == "R0"]
    assert {f.other for f in findings if f.severity == "warning"} == {"R1", "R2", "R3"}
    assert [f.evidence["short"] for f in findings if f.severity == "note"] == [5]


def test_all_reports_every_neighbour():
    findings = found(judged(in_a_row(), all=True), "co-channel", "warning")
    assert {f.other for f in findings if f.record == "R0"} == {"R1", "R2", "R3", "R4", "R5"}


def test_a_run_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(context, "MOST_PAIRS", 35)
    result = run("check", write("all.yaml", in_a_row()), "--pack", "geneva-1974")
    assert (result.exit_code, "36 pairs" in result.output) == (2, True)


@pytest.mark.parametrize(("language", "words"), [("en", "fails on its warnings"), ("es", "falla por sus advertencias")])
def test_the_summary_says_why_warnings_fail_the_run_and_the_report_replaces_itself(language, words):
    file = write("r.yaml", changed(ROME, ranges=None))
    line = ("check", file, "--pack", "geneva-1974", "--fail-on", "warning", "--lang", language, "-o", "report.txt")
    results = [run(*line) for _ in range(2)]
    assert [(result.exit_code, words in result.output) for result in results] == [(1, True)] * 2
