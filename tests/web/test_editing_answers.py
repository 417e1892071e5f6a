"""What the server tells the page about blanks, computed figures and the rules that did not apply."""

import pytest

from compliance.packs import find_pack
from tests.support import ARRAY, FIXTURES, ROOT, TECATE_5KW, TIJUANA, changed, rules_with
from tests.web.serving import Client

PACKS = ["mx-us-1992", "sct-am", "subtel-am", "geneva-1974", "itu-p370"]


def ask(action, record, **more):
    return Client().ask(action, draft={"records": [record]}, **more)


def places_to_fill(record):
    return [finding["to_fill"] for finding in ask("check", record)["findings"] if finding["rule"] == "schema"]


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"call_sign": None}, ["call_sign"]),
        ({"call_sign": " "}, ["call_sign"]),
        ({"day": {"height_deg": None}}, ["day", "height_deg"]),
        ({"day": {"power_dbw": None}}, ["day", "power_dbw"]),
        ({"day": None, "night": None}, ["day"]),
    ],
)
def test_a_blank_is_left_to_fill(changes, place):
    assert places_to_fill(changed(TIJUANA, **changes)) == [place]


@pytest.mark.parametrize(
    "changes", [{"latitude": "north"}, {"frequency_khz": 5}, {"colour": "red"}, {"day": {"power_kw": 10}}, {"day": 3}]
)
def test_a_wrong_value_is_no_blank(changes):
    assert set(map(bool, places_to_fill(changed(TIJUANA, **changes)))) == {False}


def test_the_rms_is_computed_before_the_rest_is_filled_in():
    (figure,) = ask("check", {"day": {"power_kw": "4", "antenna_type": "A", "height_deg": "90"}})["computed"]
    assert figure["value"] == pytest.approx(2 * 310, rel=0.002)  # the Agreement's standard tower


@pytest.mark.parametrize(
    "changes",
    [{"antennas": "x"}, {"antennas": [None]}, {"antennas": [{"hours": "N"}]}, {"night": {"power_kw": "much"}}],
)
def test_no_rms_is_computed_from_what_cannot_be_read(changes):
    figures = ask("check", changed(ARRAY, **changes))["computed"]
    assert [figure["value"] for figure in figures if figure["path"][0] == "night"] == [None]


@pytest.mark.slow
def test_a_design_aims_at_the_power_on_the_form():
    advice = ask("suggest", changed(TECATE_5KW, night={"power_kw": 2, "rms_mv_m": 438}), name="antenna")
    assert {proposal["record"]["night"]["power_kw"] for proposal in advice["proposals"]} == {2}


@pytest.mark.slow
@pytest.mark.parametrize("pack", PACKS)
def test_the_fixtures_get_a_particular_reason_for_each_rule(pack):
    client, reasons = Client(FIXTURES, pack=pack), {}
    for path in (FIXTURES / pack).rglob("*.yaml"):
        draft = client.ask("open", name=path.relative_to(FIXTURES).as_posix())["draft"]
        reasons |= {(rule["id"], rule["reason"]): 1 for rule in client.ask("explain", draft=draft)["rules"]}
    assert reasons
    assert [pair for pair in reasons if str(pair[1]).startswith(("It is for a case", "Nothing in the record"))] == []


@pytest.mark.parametrize("pack", PACKS)
def test_each_reason_is_for_something_in_the_rules(pack):
    source = " ".join(" ".join(path.read_text("utf-8").split()) for path in (ROOT / "rules" / pack).glob("*.rules"))
    declared = find_pack(pack)
    keys = [key for key in declared.workbench().reasons if key.partition(" is ")[0] not in declared.labels]
    assert [key for key in keys if key.split(": ", 1)[-1] not in source] == []


def test_a_condition_that_the_pack_has_no_words_for_gets_general_ones():
    client = Client(rules=rules_with('when station.reason is not "new"', 'when "new" is not station.reason'))
    (rule,) = client.ask("explain", draft={"records": [TIJUANA]}, name="history")["rules"]
    assert rule["reason"] == "It is for a case that does not arise here."


def test_no_rule_is_met_or_excused_while_the_record_is_incomplete():
    assert {rule["status"] for rule in ask("explain", {})["rules"]} == {"error", "skipped"}
