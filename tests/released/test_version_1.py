"""What release e7dbf3b wrote or shipped still opens whole. The files in v1/ are never edited."""

import json

import pytest

import compliance
from compliance.packs import find_pack
from tests.support import FIXTURES, ROOT, read, run

V1 = ROOT / "tests/released/v1"


@pytest.mark.parametrize(
    "name", ["notifications.json", "notifications.csv", "notifications.xlsx", "notificaciones.xlsx"]
)
def test_records_open_whole(name):
    records = read(V1 / "records" / name)
    assert records == read(V1 / "records/notifications.yaml")
    assert (len(records[0].antennas[0].towers), records[1].reciprocal.community.name) == (3, "Abilene")


@pytest.mark.slow
@pytest.mark.parametrize("pack", ["sct-am", "subtel-am"])
def test_the_other_packs_records_open_and_pass_under_their_rules(pack):
    files = [V1 / f"records/{pack}.{suffix}" for suffix in ("yaml", "xlsx")]
    assert read(files[0], find_pack(pack)) == read(files[1], find_pack(pack))
    assert compliance.check(files, pack=pack, rules=V1 / "rules").ok


def test_the_settings_and_rules_give_the_report_that_they_gave(monkeypatch):
    monkeypatch.chdir(V1)
    then, now = json.loads((V1 / "report.json").read_bytes()), json.loads(run("check", "records/too-close.yaml").stdout)
    assert compliance.Report.model_validate(then).ok
    assert set(then) <= set(now)
    for key in ("records", "findings"):
        for old, new in zip(then[key], now[key], strict=True):
            assert old == {name: new[name] for name in old}


@pytest.mark.parametrize(
    "question",
    [
        ["power", FIXTURES / "mx-us-1992/faulty/night-power.yaml", "--conductivity", "8"],
        ["site", FIXTURES / "mx-us-1992/faulty/too-close.yaml"],
        ["reciprocal", FIXTURES / "mx-us-1992/examples/non-allotted.yaml", "--limit", "1"],
        ["channels", "--country", "MEX", "--latitude", "25.54", "--longitude", "103.42"],
        ["area", "Brownsville", "--format", "text"],
    ],
    ids=lambda question: question[0],
)
def test_the_rules_suggest_what_the_shipped_ones_do(question):
    old, new = (run("suggest", *question, *rules) for rules in (["--rules", V1 / "rules"], []))
    assert (old.exit_code, old.stdout.splitlines()[0]) == (0, new.stdout.splitlines()[0])
