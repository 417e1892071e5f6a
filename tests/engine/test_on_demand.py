"""The shipped rules are compiled as records reach them. That must change no report, and hide no fault."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

import compliance
from compliance.cli import cli
from compliance.language.compiler.checks import Tally
from compliance.language.rule_set import RuleSet
from compliance.language.types import Context
from compliance.packs import SHIPPED, find_pack
from tests.language.test_language import Boat, rule, rule_set
from tests.support import FIXTURES, PACK, write


def on_demand(text):
    whole = rule_set(text)
    return RuleSet(whole.sources, whole.vocabulary, sound_digest=whole.digest)


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_rules_load_whole_with_no_warning(name):
    whole = find_pack(name).rule_set()
    in_language_1 = [source.file for source in whole.sources if whole.versions.is_language_1(source)]
    assert (whole.on_demand, whole.warnings, in_language_1) == (False, [], [])


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_rules_are_compiled_on_demand_to_judge(name):
    assert find_pack(name).rule_set(only_to_judge=True).on_demand


@pytest.mark.slow
@pytest.mark.parametrize("name", SHIPPED)
def test_the_command_reports_what_the_whole_rules_do(name):
    files = [str(path) for path in sorted((FIXTURES / name).rglob("*.yaml"))]
    result = CliRunner().invoke(cli, ["check", "--pack", name, "--each", "--all", "--format", "json", *files])
    whole = compliance.check(files, pack=name, each=True, all=True)
    assert json.loads(result.stdout)["findings"] == whole.model_dump(mode="json")["findings"] != []


def test_a_fault_that_no_record_reaches_fails_a_copy_at_load():
    shutil.copytree(PACK.rules, "copy")
    write("copy/z.rules", "language 2\ndefine unused = 1 km < 1 kW\n")
    with pytest.raises(compliance.ComplianceError) as refusal:
        PACK.rule_set("copy", only_to_judge=True)
    assert (Path(refusal.value.place.file).name, refusal.value.place.line) == ("z.rules", 2)


def test_overrides_are_compiled_at_load():
    assert not PACK.rule_set(str(write("mine.rules", "language 2\n")), only_to_judge=True).on_demand


def test_the_manifest_of_an_outside_pack_is_no_proof_that_its_rules_load():
    outside = replace(PACK, rules=Path(shutil.copytree(PACK.rules, "copy")))
    assert not outside.rule_set(only_to_judge=True).on_demand


def test_names_bound_in_parts_compiled_later_keep_their_own_values():
    body = """when boat.length > 1 m
        for n in [1, 2]
        let twice = n * 2
        report note say en "{twice}: {each k in [1, 2, 3] where k > n}" es "{twice}" """
    tally = Tally()
    on_demand(rule(body)).rules["r"].checks[0].run(Context(), Boat(), tally)
    assert [outcome.clause("say").en for outcome in tally.outcomes] == ["2: 2, 3", "4: 3"]


def test_a_check_that_was_not_reached_cannot_be_taken_for_one_with_no_severity():
    check = on_demand(rule('report error say en "a" es "a"')).rules["r"].checks[0]
    with pytest.raises(AttributeError, match="severities"):
        _ = check.severities
