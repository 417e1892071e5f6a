import click
import pytest

from compliance.cli import cli
from compliance.cli.spanish_help import paragraphs, translations
from compliance.packs import INSTALLED
from tests.support import run, write


def contexts(ctx):
    yield ctx
    if isinstance(ctx.command, click.Group):
        for name in ctx.command.list_commands(ctx):
            yield from contexts(
                ctx.command.get_command(ctx, name).make_context(name, ["--help"], ctx, resilient_parsing=True)
            )


def every_context():
    root = click.Context(cli, info_name="compliance")
    root.meta["packs"] = INSTALLED
    return list(contexts(root))


def test_every_command_and_option_has_its_spanish_and_none_is_left_over():
    owners = [owner for ctx in every_context() for owner in (ctx.command, *ctx.command.get_params(ctx))]
    english = {part for owner in owners for part in paragraphs(getattr(owner, "help", None))}
    assert english == set(translations())


def test_every_command_shows_it():
    for ctx in every_context():
        result = run(*ctx.command_path.split()[1:], "--help", "--lang", "es")
        assert (result.exit_code, result.stdout[:4], "Muestra este mensaje" in result.stdout) == (0, "Uso:", True)


@pytest.mark.parametrize("line", ["--lang es calc sun -h", "calc --lang=es sun --help", "calc sun -h --lang es"])
def test_the_language_may_stand_anywhere(line):
    assert "La salida y la puesta del sol" in run(*line.split()).stdout


def test_the_settings_choose_the_language_unless_the_line_does():
    write("compliance.toml", 'lang = "es"')
    assert "Revisa notificaciones." in run("check", "--help").stdout
    assert "Check notifications." in run("--lang", "en", "check", "--help").stdout
