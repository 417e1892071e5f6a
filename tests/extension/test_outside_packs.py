"""The pack of the manual works as written, and so does that of the first release's manual."""

import json
import re
import tomllib
from importlib import import_module

import pytest

from tests.packs.support import install, run_installed, run_python
from tests.support import ROOT, changed, write

MANUAL = ROOT / "docs/development/writing-a-pack.md"
MAST = {"name": "North", "height_m": 80, "clearance_m": "0.1 km"}


def write_masts(manual):
    page = manual.read_text(encoding="utf-8")
    for name, code in re.findall(r"`(masts/[\w/.]+)`:\n\n```\w*\n(.*?)```", page, re.DOTALL):
        write(name, code)
    install("masts", "masts:PACK")
    write("m.yaml", [MAST, changed(MAST, height_m=90)])


@pytest.fixture(params=[MANUAL, ROOT / "tests/released/v1/example-pack.md"], ids=["current", "first-release"])
def masts(request):
    write_masts(request.param)
    return lambda *arguments: run_installed(*arguments, "--pack", "masts")


@pytest.mark.slow
def test_its_examples_pass(masts):
    assert masts("rules", "test").returncode == 0


def test_it_judges_records(masts):
    report = json.loads(masts("check", "m.yaml", "--format", "json").stdout)
    assert [record["verdict"] for record in report["records"]] == ["pass", "fail"]


def test_its_rules_are_explained(masts):
    assert masts("explain", "m.yaml", "fall-zone").stdout.count("margin = 15 m  (§4)") == 2


@pytest.mark.slow
def test_its_parameters_can_be_overridden(masts):
    report = masts("check", "m.yaml", "--rules", write("ours.rules", "param margin = 5 m"), "--format", "csv").stdout
    assert "margin (5 m, in place of 15 m)" in report


def test_the_manuals_project_declares_the_entry_point_that_these_tests_install():
    pyproject = tomllib.loads(re.search(r"```toml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1])
    assert pyproject["project"]["entry-points"] == {"compliance.packs": {"masts": "masts:PACK"}}


def test_a_pack_that_uses_no_radio_loads_none():
    write_masts(MANUAL)
    loaded = run_python("-c", "import sys, masts; print(*sys.modules)").stdout.split()
    assert "compliance.extension" in loaded
    assert {"compliance.geo", "compliance.radio", "numpy", "pyproj"} & set(loaded) == set()


@pytest.mark.parametrize("module", ["geo", "maps", "radio"])
def test_the_manual_names_all_that_a_module_offers(module):
    page = MANUAL.read_text(encoding="utf-8")
    assert [name for name in import_module(f"compliance.extension.{module}").__all__ if f"`{name}" not in page] == []


@pytest.mark.slow
def test_an_added_pack_brings_its_own_option_command_and_label():
    source = """
import click, dataclasses, pathlib
from compliance.extension import PackOption, Vocabulary
from compliance.packs import find_pack

def is_strict(world: "World") -> bool:
    return bool(world.options.strict_zone) and world.options.conductivity == "8"

@click.command()
def hello():
    click.echo("hola")

from compliance.extension import World
base = find_pack("subtel-am")
PACK = dataclasses.replace(
    base, name="ours", rules=pathlib.Path("ours"), manifest=None, labels=["mood"], uses=frozenset({"conductivity"}),
    vocabulary=Vocabulary(base.vocabulary.groups, [is_strict]), commands={"calc hello": "extra:hello"},
    options=[PackOption("strict_zone", "flag", "Be strict.")],
)"""
    write("extra.py", source)
    rule = 'rule r title en "a" es "b" cite "c" for z in zones require not is_strict else error say en "a" es "b"'
    write("ours/a.rules", f'define mood(z: Zone) = "calm" {rule}')
    install("ours", "extra:PACK")
    options = "--pack", "ours", "--strict-zone", "--conductivity", "8", "--format", "json"
    (record,) = json.loads(run_installed("check", ROOT / "fixtures/subtel-am/example-1.yaml", *options).stdout)[
        "records"
    ]
    assert (record["verdict"], record["mood"], run_installed("calc", "hello").stdout) == ("fail", "calm", "hola\n")
