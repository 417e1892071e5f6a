import pytest

import compliance
from tests.support import FIXTURES, PACK, TIJUANA, TOO_CLOSE, changed, run, run_json, write

EVERY_FIXTURE = sorted(FIXTURES.rglob("*.yaml"))


def rule_of(data, rule):
    return next(entry for entry in data["records"][0]["rules"] if entry["rule"] == rule)


def test_a_rule_that_applied_gives_its_conditions_values_and_clauses():
    entry = rule_of(run_json("explain", write("n.yaml", TOO_CLOSE), "separation-initial"), "separation-initial")
    (trial,) = (trial for trial in entry["trials"] if trial["result"] == "error")
    missed = next(condition for condition in trial["conditions"] if not condition["holds"])
    assert [round(value["value"], 3) for value in missed["values"]] == [70.623, 72]
    assert {"name": "initial_distance[10 kHz]", "shown": "72 km", "value": 72, "unit": "km", "citation": "Annex 1 §1.1.12"} in trial["limits"]  # fmt: skip


def test_a_rule_that_did_not_apply_says_why():
    data = run_json("explain", write("n.yaml", TIJUANA))
    assert rule_of(data, "moratorium")["reason"] == "only when is_non_allotted(station)"
    day, night = rule_of(data, "contour-25uv")["trials"][0]["rejected"]
    assert (day["with"]["shown"], night["holds"], "over_standard" in day["because"][-1]["condition"]) == (
        "day",
        False,
        True,
    )


def test_the_category_is_derived():
    far = changed(TIJUANA, latitude="31 40 00 N", longitude="116 35 00 W")
    record = run_json("explain", write("n.yaml", far))["records"][0]
    last = record["reached"]["category"]["conditions"][-1]
    assert (record["category"], last["holds"], last["values"][1]["shown"]) == ("relocated", False, "45 km")
    assert "site_tolerance = 45 km  (Anexo 1 §1.1.12)" in run("explain", "n.yaml", "category", "--lang", "es").stdout


@pytest.mark.parametrize("path", EVERY_FIXTURE, ids=lambda path: path.stem)
def test_it_accounts_for_every_rule_as_check_judges_it(path):
    pack = path.relative_to(FIXTURES).parts[0]
    report, data = compliance.check(path, pack=pack, all=True), run_json("explain", path, "--pack", pack)
    for index, record in enumerate(data["records"]):
        assert record["verdict"] == report.records[index].verdict
        for entry in record["rules"][1:]:
            traced = [trial["result"] for trial in entry["trials"] if trial["result"] != "not-applicable"]
            assert traced == [f.severity for f in report.findings if (f.record_index, f.rule) == (index, entry["rule"])]
            assert bool(traced) == (entry["reason"] is None)


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_summary_names_every_rule_on_one_screen(language):
    text = run("explain", write("n.yaml", TOO_CLOSE), "--lang", language).stdout
    assert [rule for rule in PACK.rule_set().rules if rule not in text] == []
    assert len(text.splitlines()) <= 35


def test_a_proviso_and_a_schema_fault_are_explained():
    holder = changed(TIJUANA, call_sign="OLD", notified="2020-01-01")
    options = "one-per-allotment", "--register", write("r.yaml", holder)
    assert (
        "later-on-the-allotment"
        in run("explain", write("n.yaml", changed(TIJUANA, notified="2019-01-01")), *options).stdout
    )
    data = run_json("explain", write("bad.yaml", changed(TIJUANA, latitude=None)))
    assert (rule_of(data, "schema")["status"], rule_of(data, "channel")["status"]) == ("error", "skipped")


def test_what_cannot_be_explained_is_exit_2():
    write("n.yaml", TIJUANA)
    assert "power-cap" in run("explain", "n.yaml", "powercap").stderr
    assert [run("explain", *words).exit_code for words in (["absent.yaml"], ["n.yaml", "--record", "X"])] == [2, 2]


def test_an_old_explanation_is_replaced():
    write("n.yaml", TIJUANA)
    assert [run("explain", "n.yaml", "-o", name).exit_code for name in ("a.txt", "a.txt", "a.json", "a.json")] == [
        0
    ] * 4


def test_it_says_which_figure_is_not_standard():
    text = run("explain", write("n.yaml", changed(TIJUANA, night={"height_deg": 91})), "procedure").stdout
    assert ("period = night" in " ".join(text.split()), "height_rounding = 0.5°" in text) == (True, True)


def test_it_names_a_counterpart_that_was_left_out():
    reynosa = changed(TIJUANA, allotment="Reynosa", frequency_khz=1670, latitude="26 05 50 N", longitude="98 16 42 W")
    text = run(
        "explain", write("n.yaml", TOO_CLOSE), "separation-initial", "--register", write("r.yaml", reynosa)
    ).stdout
    assert ("point = Reynosa:" in text, "holder = DEMO1" in " ".join(text.split())) == (True, True)
