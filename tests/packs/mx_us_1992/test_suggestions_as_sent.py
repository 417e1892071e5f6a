"""A suggestion that claims something new gives way to every station notified so far."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.packs.mx_us_1992.workbench import advice
from tests.support import KXEW, NOGALES, TOO_CLOSE, changed, check, context_of, run, run_json, write

TODAY = "2027-01-15"
LATER = changed(KXEW, notified="2024-01-01", date="2024-02-01", night=None)
GIVEN = {"conductivity": 8, "as_of": TODAY, "register_complete": True}


def sent_in_2020(power_kw):
    day = {"power_dbw": None, "power_kw": power_kw, "rms_mv_m": round(310 * power_kw**0.5, 1)}
    return changed(NOGALES, notified="2020-01-01", date="2020-02-01", day=day, night=None)


def power_arguments(record):
    files = write("s.yaml", record), "--register", write("r.yaml", LATER)
    return "suggest", "power", *files, "--conductivity", 8, "--as-of", TODAY


@pytest.mark.slow
def test_more_power_must_protect_a_station_notified_since():
    answer = run_json(*power_arguments(sent_in_2020(1)))
    # At 10 kW the ratio is 7.3 dB short.
    assert answer["day"]["max_power_kw"] == pytest.approx(10 * 10**-0.73, rel=0.02)
    assert answer["left_out"] == ["notified"]


@pytest.mark.slow
def test_the_answer_says_that_it_was_judged_as_not_yet_sent():
    assert "judged as not yet sent" in " ".join(run(*power_arguments(sent_in_2020(1))).stdout.split())


@pytest.mark.slow
def test_the_power_already_notified_keeps_its_priority():
    answer = run_json(*power_arguments(sent_in_2020(5)))
    assert (answer["day"]["max_power_kw"], answer["left_out"]) == (5, [])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["power", "site", "antenna"])
@settings(max_examples=3)
@given(power_kw=st.floats(0.25, 1), latitude=st.floats(32.1, 32.4))
def test_every_proposal_passes_once_it_is_dated_today(kind, power_kw, latitude):
    record, later = sent_in_2020(round(power_kw, 2)), changed(LATER, latitude=round(latitude, 3))
    if kind == "site":  # the later station is too near the site that would otherwise be the nearest
        record = changed(TOO_CLOSE, notified="2020-01-01")
        later = changed(NOGALES, call_sign="XEBBB", allotment="Reynosa", frequency_khz=1670, notified="2024-01-01")
        later |= {"latitude": round(22.75 + latitude / 10, 3), "longitude": -97.88, "date": "2024-02-01"}
    context = context_of(record, later, **GIVEN)
    asked = dict.fromkeys(("power", "toward", "plot", "max_height")) | {"period": "day", "towers": 2}
    proposals = getattr(advice, kind)(context, context.stations[0], asked, lambda items, _: items).proposals
    assert proposals
    for proposal in proposals:
        assert "notified" not in proposal.record
        report = check(dict(proposal.record) | {"notified": TODAY, "date": "2027-03-01"}, later, **GIVEN)
        assert report.records[0].verdict == "pass"
