"""Every name that a released rule file declared still works in a file of overrides."""

import re
from pathlib import Path

import pytest

from compliance import ComplianceError
from compliance.language.types import Context
from compliance.packs import find_pack
from tests.language.test_language import rule_set
from tests.support import PACK, TIJUANA, changed, check, found, run, write

RELEASED = {path.stem: path for path in sorted(Path(__file__).with_name("released_names").glob("*.txt"))}
"""For each pack, a line for each declaration of its last release: the kind, the name and any parameters."""

HOLDER = changed(TIJUANA, call_sign="XEBBB", notified="2020-01-01")
NEWCOMER = changed(TIJUANA, notified="2027-01-10")


def released(pack):
    return re.findall(r"(?m)^(\w+) (\w+)(.*)", RELEASED[pack].read_text(encoding="utf-8"))


def restated(pack):
    """Overrides of all the released names, with their released parameters and their present content."""
    shipped = find_pack(pack).rule_set()
    texts = []
    for kind, name, parameters in released(pack):
        item = shipped.declarations[shipped.present_name(name)]
        if kind == "define":
            texts.append(f"define {name}{parameters} = {item.children[-1].text}")
        else:
            texts.append(item.text)
    return "\n".join(texts)


@pytest.mark.slow
@pytest.mark.parametrize("pack", RELEASED)
def test_every_released_name_can_be_overridden(pack):
    overridden = find_pack(pack).rule_set(write("ours.rules", restated(pack)))
    assert len(overridden.overrides) == len(released(pack))


@pytest.mark.slow
@pytest.mark.parametrize("pack", RELEASED)
def test_every_released_definition_can_be_called_with_its_labels(pack, tmp_path):
    calls = []
    for kind, name, parameters in released(pack):
        if kind == "define":
            arguments = re.sub(r"(\w+): [^,)]+", r"\1: \1", parameters)
            calls.append(f"define calls_{name}{parameters} = {name}{arguments}")
    for path in find_pack(pack).rules.glob("*.rules"):
        write(tmp_path / "own" / path.name, path.read_bytes())
    write(tmp_path / "own" / "calls.rules", "\n".join(["language 2", *calls]))
    declared = find_pack(pack).rule_set(str(tmp_path / "own")).declarations
    assert len([name for name in declared if name.startswith("calls_")]) == len(calls)


def severities_toward_the_holder(overrides):
    report = check(NEWCOMER, HOLDER, rules=write("ours.rules", overrides))
    return [finding.severity for finding in found(report, "one-per-allotment")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        ("", ["error"]),
        ("define seems_later(other: Station, s: Station) = other is not s", ["warning"]),
        ("define matters(other: Station, s: Station) = 1 > 2", []),
        ("define is_later(other: Station, s: Station) = was_sent_before(other: other, s: s)", ["warning"]),
    ],
)
def test_an_override_under_former_names_takes_effect(overrides, expected):
    assert severities_toward_the_holder(overrides) == expected


def test_the_report_gives_the_present_name_of_what_was_overridden():
    report = check(TIJUANA, rules=write("ours.rules", "define is_open(s: Station) = 1 > 2"))
    assert [change.name for change in report.alterations] == ["is_coordination_open"]


@pytest.mark.slow
def test_a_rule_is_shown_with_the_definitions_that_an_override_calls_by_former_names():
    overrides = write("ours.rules", "define is_broadcast(s: Station) = lacks_its_start(s)")
    assert "define begins_with_a_change" in run("rules", "show", "dates", "--rules", overrides).stdout


def test_one_definition_cannot_be_overridden_under_both_its_names():
    both = "define is_open(s: Station) = 1 > 2 define is_coordination_open(s: Station) = 1 > 2"
    with pytest.raises(ComplianceError, match="twice"):
        PACK.rule_set(write("ours.rules", both))


def test_python_may_ask_for_a_former_name():
    assert rule_set("renamed old to new define new = 3").value(Context(), "old") == 3


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("define new = 1 renamed old to nwe", "Did you mean 'new'"),
        ('param new = 1 cite "§" renamed old to new', "not a definition"),
        ("define new = 1 define old = 2 renamed old to new", "already has a meaning"),
        ("define new = 1 renamed old to new renamed old to new", "already has a meaning"),
        ("define new = 1 renamed depth to new", "already has a meaning"),
    ],
)
def test_a_faulty_renaming_is_refused(text, said):
    with pytest.raises(ComplianceError, match=said):
        rule_set(text)


def test_renamed_and_to_may_still_be_names():
    assert rule_set("define renamed = 1 define to = renamed define x = to + renamed").value(Context(), "x") == 2
