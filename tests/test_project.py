import json
import re
import subprocess
import sys

import jsonschema
import pytest

import compliance
from compliance.packs import SHIPPED, find_pack
from tests.support import FIXTURES, ROOT, TIJUANA, changed, write
from tools.generate import generated


def test_generated_files_are_current():
    """Run `python tools/generate.py` if this fails."""
    assert [path.name for path, text in generated().items() if path.read_text(encoding="utf-8") != text] == []


def test_every_item_of_annex_3_is_described():
    text = (ROOT / "schemas/notification.schema.json").read_text(encoding="utf-8")
    parts = {"I": range(1, 18), "II": range(3, 17), "III": range(4, 10), "IV": range(5, 9)}
    described = " ".join(re.findall(r'"description": "([IV.\d, ]+):', text)).replace(",", "").split()
    assert {f"{part}.{n:02}" for part, numbers in parts.items() for n in numbers} == set(described)


def check_jsonschema(schema, *files):
    """The exit status of that program."""
    pytest.importorskip("check_jsonschema")
    command = [sys.executable, "-m", "check_jsonschema", "--schemafile", ROOT / f"schemas/{schema}.schema.json"]
    return subprocess.run([*command, *files], capture_output=True).returncode


@pytest.mark.slow
@pytest.mark.parametrize(
    ("schema", "fixtures"),
    [
        ("notification", "mx-us-1992/**/*.yaml"),
        ("sct-am", "sct-am/*.yaml"),
        ("subtel-am", "subtel-am/*.yaml"),
        ("itu-p370", "itu-p370/*.yaml"),
    ],
)
def test_the_schemas_serve_check_jsonschema_on_their_own(schema, fixtures):
    assert check_jsonschema(schema, *FIXTURES.glob(fixtures)) == 0


def test_check_jsonschema_accepts_a_record_that_only_breaks_a_rule():
    assert check_jsonschema("notification", write("over.json", changed(TIJUANA, frequency_khz=1625))) == 0


def test_check_jsonschema_refuses_an_impossible_latitude():
    assert check_jsonschema("notification", write("bad.json", changed(TIJUANA, latitude="31 75 19 N"))) == 1


@pytest.mark.parametrize("path", sorted((ROOT / "schemas").iterdir()), ids=lambda path: path.name)
def test_each_schema_is_draft_2020_12(path):
    schema = json.loads(path.read_bytes())
    assert jsonschema.validators.validator_for(schema, None) is jsonschema.Draft202012Validator
    jsonschema.Draft202012Validator.check_schema(schema)


def test_the_manual_names_the_public_surface():
    from compliance import extension

    page = (ROOT / "docs/development/python-api.md").read_text(encoding="utf-8") + (
        ROOT / "docs/development/writing-a-pack.md"
    ).read_text(encoding="utf-8")
    assert [name for name in compliance.__all__ + extension.__all__ if f"`{name}" not in page] == []


@pytest.mark.parametrize("name", SHIPPED)
def test_every_rule_and_reading_has_its_rationale(name):
    rule_set = find_pack(name).rule_set()
    assert [rule.id for rule in rule_set.rules.values() if not rule.why] == []
    named = {subject for reading in rule_set.readings for subject in reading.names}
    assert named - {*rule_set.declarations, *rule_set.rules, *(proviso.id for proviso in rule_set.provisos)} == set()
    assert [
        subject for subject in rule_set.declarations if rule_set.citation(subject) == "Reading" and subject not in named
    ] == []


@pytest.mark.parametrize("name", SHIPPED)
def test_the_shipped_rules_load_without_a_warning(name):
    assert find_pack(name).rule_set().warnings == []


def test_the_guide_to_the_rule_files_sorts_first():
    assert min(path.name for path in (ROOT / "rules/mx-us-1992").iterdir()) == "00-start-here.txt"


def test_the_guide_names_every_rule_file_in_both_languages():
    folder = ROOT / "rules/mx-us-1992"
    guide = (folder / "00-start-here.txt").read_text(encoding="utf-8")
    assert re.findall(r"(?m)^    (\d\d-[a-z-]+) ", guide) == 2 * sorted(path.stem for path in folder.glob("*.rules"))


@pytest.mark.parametrize("name", SHIPPED)
def test_no_two_rule_files_share_a_number(name):
    numbers = [path.name.partition("-")[0] for path in find_pack(name).rules.glob("*.rules")]
    assert len(set(numbers)) == len(numbers)


def test_no_package_folder_has_over_15_modules():
    folders = {path.parent for path in (ROOT / "compliance").rglob("*") if path.suffix in (".py", ".js")}
    assert [folder for folder in folders if len([*folder.glob("*.py"), *folder.glob("*.js")]) > 15] == []
