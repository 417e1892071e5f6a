"""A pack written for an earlier release keeps working.

In extension/, `masts` is such a pack. Each JSON file lists what a release's `compliance.extension` offered, with the
`Run` that a pack was given: the arguments (`=` marks a default), attributes and methods. These files are never edited.
"""

import dataclasses
import inspect
import json
import re
import shutil

import pytest

from compliance import extension
from tests.packs.support import install, run_installed, run_python
from tests.support import PACK, ROOT, TIJUANA, context_of, write

FOLDER = ROOT / "tests/released/extension"
RELEASED = [
    pytest.param(name, entry, id=f"{path.stem}-{name}")
    for path in sorted(FOLDER.glob("*.json"))
    for name, entry in json.loads(path.read_bytes()).items()
]
CLASSES = [case for case in RELEASED if "attributes" in case.values[1]]
FUNCTIONS = [case for case in RELEASED if list(case.values[1]) == ["arguments"]]
MADE_BY_THE_ENGINE = ("Needs", "Run", "World")
MADE_BY_PACKS = [case for case in CLASSES if case.values[0] not in MADE_BY_THE_ENGINE]


def stand_ins(arguments):
    """A distinct value for each argument."""
    return {argument.removesuffix("="): (argument,) for argument in arguments}


def required(arguments):
    return [argument for argument in arguments if not argument.endswith("=")]


def instance_of(name, entry):
    if name in MADE_BY_THE_ENGINE:
        context = context_of(TIJUANA)
        return {"World": context, "Run": context.run, "Needs": context.rule_values}[name]
    return getattr(extension, name)(**stand_ins(entry["arguments"]))


def accepts(function, arguments):
    """By name, with and without those that had defaults."""
    try:
        inspect.signature(function).bind(**stand_ins(arguments))
        inspect.signature(function).bind(**stand_ins(required(arguments)))
    except TypeError:
        return False
    return True


def test_every_name_is_still_offered():
    names = {case.values[0] for case in RELEASED}
    assert {name for name in names if name not in extension.__all__ or not hasattr(extension, name)} == set()


@pytest.mark.parametrize(("name", "entry"), FUNCTIONS)
def test_a_function_takes_its_arguments(name, entry):
    assert accepts(getattr(extension, name), entry["arguments"])


@pytest.mark.parametrize(("name", "entry"), MADE_BY_PACKS)
def test_a_class_takes_its_arguments_by_name(name, entry):
    given = stand_ins(entry["arguments"])
    made = getattr(extension, name)(**given)
    assert {key: getattr(made, key) for key in given} == given


@pytest.mark.parametrize(("name", "entry"), MADE_BY_PACKS)
def test_a_class_takes_its_arguments_in_order(name, entry):
    is_dataclass = dataclasses.is_dataclass(getattr(extension, name))
    given = stand_ins(entry["arguments"] if is_dataclass else required(entry["arguments"]))
    made = getattr(extension, name)(*given.values())
    assert {key: getattr(made, key) for key in given} == given


@pytest.mark.parametrize(("name", "entry"), MADE_BY_PACKS)
def test_a_class_requires_no_new_argument(name, entry):
    cls = getattr(extension, name)
    assert isinstance(cls(**stand_ins(required(entry["arguments"]))), cls)


@pytest.mark.parametrize(("name", "entry"), CLASSES)
def test_a_class_has_its_attributes(name, entry):
    assert set(entry["attributes"]) - set(dir(instance_of(name, entry))) == set()


@pytest.mark.parametrize(("name", "entry"), [case for case in CLASSES if case.values[1]["methods"]])
def test_a_class_has_its_methods(name, entry):
    made = instance_of(name, entry)
    assert [key for key, arguments in entry["methods"].items() if not accepts(getattr(made, key), arguments)] == []


@pytest.fixture
def masts():
    shutil.copytree(FOLDER / "masts", "masts")
    install("masts", "masts:PACK")
    write("m.yaml", {"name": "North", "height_m": 80, "clearance_m": 100, "guys": [{"length_m": 50}]})
    return lambda *arguments: run_installed(*arguments, "--pack", "masts").stdout


def only_record(report):
    (record,) = json.loads(report)["records"]
    return record


@pytest.mark.slow
@pytest.mark.parametrize("declaration", ["PACK", "ALONE"])
@pytest.mark.parametrize(("options", "verdict"), [([], "pass"), (["--strict"], "fail")])
def test_the_old_pack_judges_by_its_option_and_its_needs(masts, declaration, options, verdict):
    install("masts", f"masts:{declaration}")
    assert only_record(masts("check", "m.yaml", *options, "--format", "json"))["verdict"] == verdict


def test_the_old_pack_labels_its_records(masts):
    assert only_record(masts("check", "m.yaml", "--format", "json"))["mood"] == "short"


@pytest.mark.slow
def test_the_old_pack_states_its_caveat(masts):
    assert "The ground is taken to be level." in masts("check", "m.yaml", "--format", "csv")


def test_the_old_packs_form_sees_its_needs_law_tags_and_register(masts):
    register = write("r.yaml", {"name": "South", "height_m": 10, "clearance_m": 100})
    form = masts("notice", "m.yaml", "--register", register)
    assert re.search(r"margin +15\s+rules +1\s+falls +1\s+registered +South", form)


@pytest.mark.slow
def test_the_old_pack_draws_its_exhibits(masts):
    assert "Fall circle" in masts("check", "m.yaml", "--format", "html")


@pytest.mark.slow
def test_the_old_pack_starts_a_record(masts):
    assert re.search(r"clearance_m: 15\b", masts("init"))


@pytest.mark.slow
def test_the_old_pack_reads_back_its_workbook(masts):
    masts("import", "m.yaml", "-o", "m.xlsx")
    assert "length_m: 50" in masts("import", "m.xlsx")


@pytest.mark.slow
def test_the_old_packs_command_runs(masts):
    assert run_installed("calc", "fall", "80").stdout == "80 m\n"


@pytest.mark.slow
def test_the_old_packs_help_is_in_spanish(masts):
    assert "Dice hasta dónde cae un mástil." in run_installed("calc", "fall", "--lang", "es", "--help").stdout


def test_the_old_pack_declares_its_workbench(masts):
    assert run_python("-c", "import masts; print(masts.PACK.workbench().suggestions[0].name)").stdout == "shorten\n"


@pytest.mark.slow
def test_a_run_starts_under_the_rules_given_as_law():
    context = context_of(TIJUANA)
    other_rules = PACK.law(str(ROOT / "tests/released/v2/rules"))
    assert PACK.start(context.options, law=other_rules).law is other_rules
