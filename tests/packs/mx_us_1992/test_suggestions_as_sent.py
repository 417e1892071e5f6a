"""A suggestion that claims something new gives way to every station notified so far."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.base.text import Text
from compliance.packs.mx_us_1992.workbench import advice
from tests.support import (
    GUAYMAS,
    KXEW,
    NOGALES,
    TIJUANA,
    TOO_CLOSE,
    changed,
    check,
    context_of,
    found,
    run,
    run_json,
    write,
)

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


def tower_at(power_kw):
    return {"power_dbw": None, "power_kw": power_kw, "rms_mv_m": round(310 * power_kw**0.5, 1)}


def filed(day_kw=2, night_kw=0.5):
    return changed(NOGALES, notified="2020-01-01", date="2020-02-01", day=tower_at(day_kw), night=tower_at(night_kw))


def modifying(record, **changes):
    return changed(record, **{"reason": "modification", "notified": TODAY, "date": "2027-03-01"} | changes)


NEAR = changed(LATER, latitude=31.95, longitude=-110.95)
"""The filed station's 2 kW by day pass only because this one came later."""


def suggested(kind, record, register, *more):
    files = write("s.yaml", record), "--register", write("r.yaml", register), "--register-complete"
    return "suggest", kind, *files, "--conductivity", 8, "--as-of", TODAY, *more


def advised(kind, record, register, asked=None):
    context = context_of(record, register, **GIVEN)
    return getattr(advice, kind)(context, context.stations[0], asked or {}, lambda items, _: items)


def verdict_today(record, register):
    return check(dict(record) | {"notified": TODAY, "date": "2027-03-01"}, register, **GIVEN).records[0].verdict


def with_figures(record, answer):
    figures = {name: (answer[name]["max_power_kw"], answer[name]["rms_mv_m"]) for name in ("day", "night")}
    return changed(record, **{name: {"power_kw": kw, "rms_mv_m": rms} for name, (kw, rms) in figures.items()})


@pytest.mark.slow
def test_more_power_at_night_leaves_the_day_what_a_newcomer_would_have():
    answer = run_json(*suggested("power", modifying(filed()), [filed(), NEAR]))
    newcomer = check(changed(filed(), notified=None, night=None), NEAR, **GIVEN)
    (short,) = found(newcomer, "adjacent-band", "error")
    assert answer["night"]["max_power_kw"] > 1
    assert answer["day"]["max_power_kw"] == pytest.approx(2 * 10 ** (short.measured.value / 10), rel=0.02)


@pytest.mark.slow
@pytest.mark.parametrize(("record", "register"), [(filed(), [NEAR]), (modifying(filed()), [filed(), NEAR])])
@pytest.mark.parametrize(
    ("language", "words"),
    [("en", "2 kW can stay if the night is left alone"), ("es", "puede conservar 2 kW si la noche no cambia")],
)
def test_the_answer_says_that_the_filed_power_can_stay(record, register, language, words):
    assert words in " ".join(run(*suggested("power", record, register, "--lang", language)).stdout.split())


@pytest.mark.slow
def test_the_night_that_keeps_the_priority_is_the_registered_one():
    record = modifying(filed(night_kw=1), notified=None)
    kept = run_json(*suggested("power", record, [filed(), NEAR]))["keeping_priority"]
    assert kept["day"]["max_power_kw"] == 2
    assert kept["night"]["max_power_kw"] == pytest.approx(0.5, rel=0.012)  # 0.05 dB


@pytest.mark.slow
def test_one_tower_by_day_has_no_priority_once_the_night_is_raised():
    record = modifying(filed(night_kw=1))
    answer = run_json(*suggested("antenna", record, [filed(), NEAR], "--period", "day", "--towers", 2))
    day = tower_at(0.99 * answer["non_directional"]["power_kw"])
    assert verdict_today(changed(record, day=day), [filed(), NEAR]) == "pass"


@pytest.mark.slow
@settings(max_examples=6)
@given(
    day_kw=st.sampled_from([2, 0.5, 5]),
    night_kw=st.sampled_from([0.5, 0.25, 1]),
    asked=st.sampled_from([(1, 1), (1, 2), (2, 1), (0.5, 0.5)]),
    notified=st.sampled_from([TODAY, None]),
    latitude=st.floats(31.9, 32.3),
)
def test_the_powers_for_a_modification_pass_together(day_kw, night_kw, asked, notified, latitude):
    register = [filed(day_kw, night_kw), changed(NEAR, latitude=round(latitude, 3))]
    record = modifying(filed(day_kw * asked[0], night_kw * asked[1]), notified=notified)
    answer = run_json(*suggested("power", record, register))
    records = [with_figures(record, figures) for figures in (answer, answer["keeping_priority"]) if figures]
    records += [proposal.record for proposal in advised("power", record, register).proposals]
    assert {verdict_today(each, register) for each in records} == {"pass"}


VICTORIA = changed(KXEW, call_sign="KCC", frequency_khz=1690, latitude=28.8, longitude=-97.0, night=None)
"""284.91 km from Nuevo Laredo's allotment, on its channel."""


@pytest.mark.slow
def test_a_reciprocal_leaves_the_stations_own_channel_in_the_way():
    (stop,) = run_json(*suggested("reciprocal", VICTORIA, LATER, "--limit", 1))["blocked_by"]
    assert (stop["rule"], stop["other"]) == ("separation-standard", "Nuevo Laredo")
    assert stop["limit"]["value"] - stop["measured"]["value"] == pytest.approx(165.1, abs=0.1)


@pytest.mark.slow
def test_what_stops_every_reciprocal_is_said_once():
    text = " ".join(run(*suggested("reciprocal", VICTORIA, LATER, "--limit", 2)).stdout.split())
    assert text.count("Still in the way: separation-standard (Nuevo Laredo)") == 1


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["reciprocal", "channel"])
@settings(max_examples=3)
@given(day_kw=st.sampled_from([1, 5]), is_modification=st.booleans(), frequency_khz=st.sampled_from([1700, 1650, 1610]))
def test_a_reciprocal_or_channel_passes_today_but_for_what_is_in_the_way(kind, day_kw, is_modification, frequency_khz):
    first = changed(GUAYMAS, notified="2020-01-01", date="2020-02-01", day=tower_at(day_kw))
    later = changed(LATER, frequency_khz=frequency_khz, latitude=31.4, longitude=-110.9)
    record, register = (modifying(first), [first, later]) if is_modification else (first, [later])
    given_advice = advised(kind, record, register)
    words = " ".join(part.en for part in given_advice.text if isinstance(part, Text))
    assert given_advice.proposals
    stopping = set()
    for proposal in given_advice.proposals:
        report = check({"notified": TODAY, **proposal.record, "date": "2027-03-01"}, register, **GIVEN)
        stopping |= {finding.rule for severity in ("error", "undecided") for finding in found(report, None, severity)}
    assert stopping == set(re.findall(r"Still in the way: ([\w-]+)", words))


@pytest.mark.slow
def test_an_open_channel_passes_today_with_the_reciprocal_suggested_for_it():
    place = "--country", "MEX", "--latitude", GUAYMAS["latitude"], "--longitude", GUAYMAS["longitude"]
    channels = run_json("suggest", "channels", *place, "--register", write("r.yaml", LATER), "--as-of", TODAY)["open"]
    assert channels
    for frequency in channels:
        record = changed(GUAYMAS, frequency_khz=frequency, reciprocal=None)
        answer = run_json(*suggested("reciprocal", record, LATER, "--limit", 1))
        assert answer["blocked_by"] == []
        assert verdict_today(record | {"reciprocal": answer["candidates"][0]["reciprocal"]}, LATER) == "pass"


@pytest.mark.slow
@pytest.mark.parametrize("reason", ["new", "modification"])
def test_the_registers_copy_of_the_record_is_no_obstacle(reason):
    first = changed(TIJUANA, notified="2020-01-01", date="2020-06-01")
    record = changed(first, reason=reason, notified="2021-01-01", date="2021-06-01")
    register = write("r.json", [record] if reason == "new" else [first, record])
    assert run_json("suggest", "site", write("n.json", record), "--register", register)["blocked_by"] == []
