"""Help offers what a command accepts, in the words of the chosen pack."""

import re
from pathlib import Path

import click
import pytest

from compliance import Checker
from compliance.packs import SHIPPED
from tests.cli.commands import COMMANDS, context_of
from tests.support import run, write

PACK_FLAGS = {
    "mx-us-1992": {"--register", "--register-complete", "--conductivity", "--plan"},
    "sct-am": set(),
    "subtel-am": set(),
    "geneva-1974": {"--register", "--register-complete"},
    "itu-p370": {"--curves"},
}
ALL_PACK_FLAGS = set().union(*PACK_FLAGS.values())
REQUIRED = {
    "check": "absent",
    "explain": "absent",
    "import": "absent",
    "notice": "absent",
    "serve": "--no-browser",
    "show": "absent",
    "test": "--rules absent",
    "power": "absent",
    "site": "absent",
    "reciprocal": "absent",
    "antenna": "absent --period night",
    "area": "absent",
    "channels": "--country MEX --latitude 25 --longitude 103",
    "groundwave": "--distance 5",
    "skywave": "--distance 5",
    "pattern": "absent",
    "contour": "absent",
    "sun": "--latitude 25 --longitude 103",
    "lfmf-skywave": "--frequency 845 --from 41.9,12.5 --to 49.9,8.7",
    "vhf": "--frequency 100 --height 150 --distance 50",
}


def offered(*arguments):
    return set(re.findall(r"^  (?:-\w, )?(--[\w-]+)", run(*arguments, "--help").stdout, re.MULTILINE))


def lines():
    for words in COMMANDS:
        ctx = context_of(words)
        if isinstance(ctx.command, click.Group):
            continue
        if any("--pack" in parameter.opts for parameter in ctx.command.params):
            yield from (pytest.param(words, ("--pack", pack), id=" ".join([*words, pack])) for pack in SHIPPED)
        else:
            yield pytest.param(words, (), id=" ".join(words))


@pytest.mark.parametrize(("words", "pack"), list(lines()))
def test_help_offers_a_packs_option_only_where_it_is_accepted(words, pack, monkeypatch):
    if words == ("serve",):  # it would run for ever: go as far as its first use of the options
        monkeypatch.setattr("compliance.web.server.serve", lambda _, __, given, ___: Checker(**given).check({}))
    line = [*words, *REQUIRED.get(words[-1], "").split(), *pack]

    def is_accepted(flag):
        value = [] if flag == "--register-complete" else [write("empty.yaml", "")]
        stderr = run(*line, flag, *value).stderr
        name = flag.removeprefix("--").replace("-", "_")
        return "No such option" not in stderr and f"no use for '{name}'" not in stderr

    if any(refusal in run(*line).stderr for refusal in ("no use for 'audit'", "has no form")):
        pytest.skip("the pack refuses the whole command")
    assert offered(*words, *pack) & ALL_PACK_FLAGS == set(filter(is_accepted, ALL_PACK_FLAGS))


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("pack", SHIPPED)
def test_the_settings_choose_the_pack_whose_options_are_offered(pack, language):
    write("compliance.toml", f'pack = "{pack}"\nlang = "{language}"')
    assert offered("check") & ALL_PACK_FLAGS == PACK_FLAGS.get(pack, set())


def test_a_packs_own_command_offers_its_options_whatever_the_settings():
    write("compliance.toml", 'pack = "itu-p370"')
    assert offered("suggest", "power") & ALL_PACK_FLAGS == PACK_FLAGS["mx-us-1992"]


@pytest.mark.parametrize("settings", ["pack = [", 'pack = "absent"', "pack = 3"])
def test_faulty_settings_do_not_stand_in_the_way_of_help(settings):
    write("compliance.toml", settings)
    assert "--conductivity" in offered("check")


@pytest.mark.parametrize(("command", "words"), [("audit", "Annex 4"), ("import", "AM Query"), ("notice", "Annex 3")])
def test_a_packs_words_are_only_in_its_own_help(command, words):
    assert words in run(command, "--help").stdout
    assert words in run("--help").stdout
    assert words not in run(command, "--help", "--pack", "sct-am").stdout


def test_init_offers_the_option_that_the_pack_declares():
    assert offered("init") & {"--allotment", "--name"} == {"--allotment"}
    assert offered("init", "--pack", "geneva-1974") & {"--allotment", "--name"} == {"--name"}


@pytest.mark.parametrize("naming", ["--name Roma", "--allotment Roma", "Roma"])
def test_init_gives_the_name_to_another_packs_starter(naming):
    assert "name: Roma" in run("init", *naming.split(), "--pack", "geneva-1974").stdout


def test_init_takes_a_word_without_a_suffix_for_an_allotment():
    assert "allotment: Cd. Juárez" in run("init", "Cd. Juárez").stdout


def test_a_workbook_with_no_name_gets_the_packs():
    run("init", "--format", "xlsx")
    assert Path("notification.xlsx").is_file()
