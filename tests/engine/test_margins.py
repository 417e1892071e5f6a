"""The table of margins."""

import json

import pytest

import compliance
from tests.support import ARRAY, FIXTURES, KXEW, NOGALES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, check, run, write

WAIVER = '[[waiver]]\nrule = "equivalent-protection"\nrecord = "XEAAA"\nother = "Tucson"\nreason = "Agreed."\n'


def test_a_distance_has_its_counterpart_limit_margin_and_clause():
    row = check(TIJUANA, margins=True).margins[0]
    assert (row.other, row.limit, row.unit, row.citation) == ("Tolleson", 405, "km", "Annex 1 §1.1.12")
    assert row.margin == pytest.approx(row.measured - 405)


def test_kilometres_and_decibels_share_one_order():
    """144 km against 47.5 km is 9.6 dB, and 684 km against 72 km is 19.6 dB. The study has 19.1 dB."""
    rows = check(ARRAY, margins=True).margins
    assert [(row.other, row.unit) for row in rows[1:4]] == [
        ("Thousand Palms", "km"),
        ("Tucson", "dB"),
        ("Douglas", "km"),
    ]


def test_a_miss_comes_first_and_is_negative():
    row = check(TOO_CLOSE, margins=True).margins[0]
    assert (row.severity, row.binds, row.margin < 0) == ("error", True, True)


def test_a_study_inside_its_limit_that_lacks_its_reserve_shows_no_room():
    strong = changed(TECATE_5KW, night={"power_kw": 10, "rms_mv_m": 980.3}, latitude="32 50 00 N")
    rows = [row for row in check(strong, margins=True).margins if row.severity == "undecided" and row.reserve]
    assert rows
    for row in rows:
        assert row.measured < row.limit
        assert row.margin == pytest.approx(row.limit - row.measured - 6, abs=0.01)
        assert row.margin < 0


def test_a_waived_miss_says_so():
    write("compliance.toml", WAIVER)
    lines = run("check", write("n.yaml", TECATE_5KW), "--margins").stdout.splitlines()
    (line,) = (line for line in lines if "Tucson" in line and "≤ 0.05 dB" in line)
    assert (line.split()[0], "  -6." in line, line.endswith("does not fail the record")) == ("waived", True, True)


def test_a_bound_says_that_it_is_one():
    far = changed(KXEW, frequency_khz=1590, latitude="47 00 00 N", longitude="70 00 00 W")
    text = run("check", write("n.yaml", NOGALES), "--register", write("r.yaml", far), "--margins").stdout
    lines = [line for line in text.splitlines() if "KXEW" in line and "adjacent-band " in line]
    assert lines
    assert all("≥ +" in line and "a bound" in line for line in lines)


def test_the_flag_adds_one_key_to_the_json_as_the_api_does():
    command = "check", write("n.yaml", [TIJUANA, {"a": 1}, TOO_CLOSE]), "--format", "json"
    plain, full = (json.loads(run(*command, *more).stdout) for more in ((), ("--margins",)))
    rows = full.pop("margins")
    assert full == plain
    assert rows == [row.model_dump() for row in compliance.check("n.yaml", margins=True).margins]
    assert {row["record_index"] for row in rows} == {0, 2}


def test_a_format_with_no_table_refuses_the_flag():
    result = run("audit", "--margins", "--format", "csv")
    assert (result.exit_code, "text, json, html" in result.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("pack", ["mx-us-1992", "geneva-1974", "itu-p370", "sct-am", "subtel-am"])
def test_no_margin_contradicts_its_outcome(pack):
    report = compliance.check(FIXTURES / pack, pack=pack, margins=True)
    assert report.margins
    for row in report.margins:
        if row.margin is not None:
            assert row.margin >= 0 if row.severity == "pass" else row.margin <= 0
        if report.records[row.record_index].verdict == "pass":
            assert row.severity == "pass" or not row.binds
