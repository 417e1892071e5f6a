"""The manual's page of commands, options and settings, made from their declarations."""

import inspect
from collections import Counter
from collections.abc import Iterator, Sequence

import click

from compliance.base.text import Text
from compliance.cli import cli, spanish_help
from compliance.engine.config.settings_file import expected_value, fields_of
from compliance.engine.config.settings_schema import MEANINGS, Settings
from compliance.engine.pack_api.pack import Pack
from compliance.output.reference.markdown import Part, code_block, page, table

_SHARED_BY = 5
"""An option that so many commands take is described once."""

_INTRODUCTION = Text(
    "# Commands, options and settings\n\n"
    "This page lists what `--help` gives for each command, and each key of `compliance.toml`. "
    "[Commands and reports](commands.md) and [Settings](settings.md) say more about how they behave.",
    "# Órdenes, opciones y configuración\n\n"
    "Esta página reúne lo que muestra `--help --lang es` para cada orden, y cada clave de `compliance.toml`. "
    "[Commands and reports](../../reference/commands.md) y [Settings](../../reference/settings.md) dan más detalles, "
    "en inglés.",
)
_SHARED = Text(
    "## Shared options\n\nEach command below names those that it takes.",
    "## Opciones comunes\n\nCada orden indica cuáles admite.",
)
_ALSO = Text("Shared options: {flags}.", "Opciones comunes: {flags}.")
_OF_PACKS = Text(
    "## Options of the packs\n\nWith `--pack`, a command takes that pack's options in place of the default pack's.",
    "## Opciones de los paquetes\n\nCon `--pack`, una orden admite las opciones de ese paquete y no las del habitual.",
)
_SETTINGS = Text(
    "## Settings\n\nThe keys of `compliance.toml`. A path starts from that file's folder.",
    "## Configuración\n\nLas claves de `compliance.toml`. Las rutas parten de la carpeta de ese archivo.",
)
_OPTION, _MEANING = Text("Option", "Opción"), Text("Meaning", "Significado")


def context_of(words: Sequence[str]) -> click.Context:
    ctx = cli.make_context("compliance", list(words), resilient_parsing=True)
    for word in words:
        assert isinstance(ctx.command, click.Group)
        command = ctx.command.get_command(ctx, word)
        assert command is not None
        ctx = command.make_context(word, [], ctx, resilient_parsing=True)
    return ctx


def commands_under(words: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
    """The words that name each command and each group, starting with these."""
    yield words
    ctx = context_of(words)
    if isinstance(ctx.command, click.Group):
        for name in ctx.command.list_commands(ctx):
            yield from commands_under((*words, name))


def _options(ctx: click.Context, language: str) -> dict[str, tuple[str, str]]:
    """By flag, how each option is written and what it does."""
    rows = {}
    for option in ctx.command.get_params(ctx):
        if isinstance(option, click.Option) and "--help" not in option.opts:
            row = spanish_help.option_row(option, ctx) if language == "es" else option.get_help_record(ctx)
            if row:
                rows[max(option.opts, key=len)] = f"`{row[0]}`", " ".join(row[1].split())
    return rows


def _command(ctx: click.Context, shared: Sequence[tuple[str, str]], language: str) -> Iterator[Part]:
    is_spanish = language == "es"
    usage = spanish_help.usage(ctx) if is_spanish else " ".join(ctx.command.collect_usage_pieces(ctx))
    about = spanish_help.help_of(ctx.command) if is_spanish else ctx.command.help or ""
    options = _options(ctx, language)
    yield f"## {ctx.command_path.removeprefix('compliance ')}"
    yield code_block(f"{ctx.command_path} {usage}")
    yield inspect.cleandoc(about).replace("\b\n", "")
    if own := [row for row in options.values() if row not in shared]:
        yield table([_OPTION, _MEANING], own, language)
    if flags := [f"`{flag}`" for flag, row in options.items() if row in shared]:
        yield _ALSO.fill(flags=", ".join(flags))


def _settings(packs: Sequence[Pack], language: str) -> Iterator[Sequence[Part]]:
    options = _options(context_of(["audit"]), language) | _options(context_of(["check"]), language)
    for key, field in fields_of(Settings).items():
        meaning = MEANINGS.get(key) or options[f"--{key.replace('_', '-')}"][1]
        yield f"`{key}`", meaning, expected_value(field) or options[f"--{key}"][0].partition(" ")[2].strip("[]`")
    for option in {option.name: option for pack in reversed(packs) for option in pack.options}.values():
        yield f"`{option.name}`", option.help, option.expected


def options_page(packs: Sequence[Pack], language: str) -> str:
    contexts = [ctx for ctx in map(context_of, commands_under()) if not isinstance(ctx.command, click.Group)]
    counts = Counter(row for ctx in contexts for row in _options(ctx, language).values())
    shared = [row for row, count in counts.items() if count >= _SHARED_BY and not row[0].startswith("`--format")]
    of_packs = [(f"`{pack.name}`", f"`{option.flag}`", option.help) for pack in packs for option in pack.options]
    blocks = [
        _INTRODUCTION,
        _SHARED,
        table([_OPTION, _MEANING], shared, language),
        *(block for ctx in contexts for block in _command(ctx, shared, language)),
        _OF_PACKS,
        table([Text("Pack", "Paquete"), _OPTION, _MEANING], of_packs, language),
        _SETTINGS,
        table([Text("Key", "Clave"), _MEANING, Text("Value", "Valor")], _settings(packs, language), language),
    ]
    return page(blocks, language)
