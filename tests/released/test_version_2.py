"""What release e0ccae3 wrote or shipped still opens whole. The files in v2/ are never edited."""

import json

import pytest

import compliance
from compliance.packs import find_pack
from tests.support import ROOT, read, run

V2 = ROOT / "tests/released/v2"
PACKS = ("mx-us-1992", "sct-am", "subtel-am", "geneva-1974", "itu-p370")
CORRECTED = {"geneva-1974": ["co-channel (12450 km): expected undecided, found pass"]}
"""Released examples whose result was wrong. docs/upgrading.md names each."""


def about(value):
    """A figure's last digits depend on the machine."""
    if isinstance(value, dict):
        return {key: about(item) for key, item in value.items()}
    return pytest.approx(value, abs=1e-5) if isinstance(value, float) else value


def assert_holds_all_of(then, now):
    """A later report may add keys, and may reword its messages."""
    assert set(then) <= set(now)
    for key in ("records", "findings"):
        for old, new in zip(then[key], now[key], strict=True):
            kept = [name for name in old if name not in ("message", "remedy")]
            assert {name: new[name] for name in kept} == {name: about(old[name]) for name in kept}


@pytest.mark.parametrize("suffix", ["xlsx", "es.xlsx"])
@pytest.mark.parametrize("name", PACKS)
def test_a_workbook_opens_whole(name, suffix):
    pack = find_pack(name)
    assert read(V2 / f"records/{name}.{suffix}", pack) == read(V2 / f"records/{name}.yaml", pack)


@pytest.mark.parametrize("suffix", ["csv", "json"])
def test_notifications_in_text_open_whole(suffix):
    assert read(V2 / f"records/mx-us-1992.{suffix}") == read(V2 / "records/mx-us-1992.yaml")


@pytest.mark.parametrize("suffix", ["xlsx", "yaml"])
def test_a_starter_opens(suffix):
    (record,) = read(V2 / f"records/starter.{suffix}")
    assert (record.allotment, record.frequency_khz) == ("Tijuana", 1630)


@pytest.mark.slow
def test_the_settings_and_overrides_give_the_report_that_they_gave(monkeypatch):
    monkeypatch.chdir(V2)
    then = json.loads((V2 / "report.json").read_bytes())
    now = json.loads(run("check", "records/too-close.yaml").stdout)
    assert_holds_all_of(then, now)
    assert len(now["alterations"]) == len(then["alterations"]) == 3


@pytest.mark.parametrize("name", PACKS)
def test_a_copy_of_the_rules_gives_the_report_that_it_gave(name, monkeypatch):
    monkeypatch.chdir(V2)
    ground = {"conductivity": 8} if name == "mx-us-1992" else {}
    now = compliance.check(f"records/{name}.xlsx", pack=name, rules="rules", as_of="2027-01-15", **ground)
    assert_holds_all_of(json.loads((V2 / f"reports/{name}.json").read_bytes()), now.model_dump(mode="json"))


@pytest.mark.slow
@pytest.mark.parametrize("name", PACKS)
def test_a_copy_of_the_rules_passes_its_own_examples(name):
    result = run("rules", "test", "--pack", name, "--rules", V2 / "rules")
    *faults, totals = result.stdout.splitlines()
    assert [fault.partition(": ")[2] for fault in faults] == CORRECTED.get(name, [])
    assert totals.endswith(f" passed, {len(faults)} failed")


@pytest.mark.parametrize("name", PACKS)
def test_a_report_opens_as_a_model(name):
    written = json.loads((V2 / f"reports/{name}.json").read_bytes())
    assert compliance.Report.model_validate(written).pack == name
