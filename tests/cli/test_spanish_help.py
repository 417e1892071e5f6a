import click
import pytest

from compliance.packs import SHIPPED, find_pack
from tests.cli.commands import COMMANDS, context_of
from tests.support import run, write


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_every_help_text_is_declared_with_its_spanish(words):
    ctx = context_of(words)
    options = [option for option in ctx.command.get_params(ctx) if isinstance(option, click.Option)]
    described = [ctx.command, *(option for option in options if option.help and "--help" not in option.opts)]
    assert [owner.name for owner in described if not getattr(owner, "spanish_help", None)] == []


@pytest.mark.parametrize("pack", SHIPPED)
def test_every_option_of_a_pack_is_declared_with_its_spanish(pack):
    options = [*find_pack(pack).options, find_pack(pack).starter_option]
    assert [option.name for option in options if option and not getattr(option.help, "es", None)] == []


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_every_command_shows_it(words):
    page = run(*words, "--help", "--lang", "es").stdout
    assert page.startswith("Uso:")
    assert "Muestra este mensaje" in page


def test_the_placeholders_are_in_spanish_too():
    assert "explain [OPCIONES] ARCHIVO [REGLA]" in run("explain", "--help", "--lang", "es").stdout
    assert "--allotment CIUDAD" in run("init", "--help", "--lang", "es").stdout


@pytest.mark.parametrize("line", ["--lang es calc sun -h", "calc --lang=es sun --help", "calc sun -h --lang es"])
def test_the_language_may_stand_anywhere(line):
    assert "La salida y la puesta del sol" in run(*line.split()).stdout


def test_the_settings_choose_the_language_unless_the_line_does():
    write("compliance.toml", 'lang = "es"')
    assert "Revisa notificaciones." in run("check", "--help").stdout
    assert "Check notifications." in run("--lang", "en", "check", "--help").stdout


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("check a.yaml --rules a --rules b", "una sola vez"),
        ("calc groundwave --distance 5", "Indique --conductivity o --path"),
        ("calc groundwave --distance nan --conductivity 8", "'nan' no es un número de 0.001 a 20000"),
        ("calc vhf --frequency 100 --height 150 --distance 50 --path lake", "Escríbalo como"),
        ("calc lfmf-skywave --frequency 845 --from 41.9 --to 49.9,8.7", "Indique latitud y longitud"),
        ("suggest antenna a.yaml --period night --plot wide", "Indique metros"),
    ],
)
def test_our_own_usage_errors_are_in_spanish(line, words):
    result = run(*line.split(), "--lang", "es")
    assert result.exit_code == 2
    assert words in result.stderr
