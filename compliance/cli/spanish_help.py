"""`--help` in Spanish. click has no translation, so the page is laid out here."""

import copy
import inspect
import re
from contextlib import suppress
from functools import cache

import click

from compliance.base.errors import ComplianceError
from compliance.console.lookahead import split_off
from compliance.packs import INSTALLED

_HELP_OPTION = "Muestra este mensaje y termina."
_CLICK_PLACEHOLDERS = {
    "OPTIONS": "OPCIONES",
    "COMMAND": "ORDEN",
    "ARGS": "ARGUMENTOS",
    "PATH": "RUTA",
    "FILE": "ARCHIVO",
    "TEXT": "TEXTO",
    "INTEGER": "ENTERO",
    "FLOAT": "NÚMERO",
    "NUMBER": "NÚMERO",
    "RANGE": "ACOTADO",
}
"""The words that click itself puts in a usage line, or makes from an option's type."""


@cache
def _tables_of_packs() -> dict[str, str]:
    """What packs give as `Pack(spanish_help=…)`: the Spanish of each paragraph, by its English on one line."""
    translations: dict[str, str] = {}
    for name in INSTALLED.names():
        with suppress(ComplianceError):  # a pack that does not load says so when it is asked for
            translations |= INSTALLED.find(name).spanish_help()
    return translations


def help_of(owner: click.Command | click.Option) -> str:
    """The Spanish that was declared with it. Help given as a plain string is looked up in the packs' tables."""
    if declared := getattr(owner, "spanish_help", None):
        return declared
    paragraphs = inspect.cleandoc(owner.help or "").replace("\b", "").split("\n\n")
    lines = [" ".join(paragraph.split()) for paragraph in paragraphs]
    return "\n\n".join(_tables_of_packs().get(line, line) for line in lines)


def _with_spanish_metavar(parameter: click.Parameter) -> click.Parameter:
    translated = copy.copy(parameter)
    translated.metavar = getattr(parameter, "spanish_metavar", None) or parameter.metavar
    return translated


def _with_spanish_placeholders(words: str) -> str:
    return re.sub(r"[A-Z][A-Z_]+", lambda match: _CLICK_PLACEHOLDERS.get(match[0], match[0]), words)


def option_row(option: click.Option, ctx: click.Context) -> tuple[str, str] | None:
    """None for a hidden option."""
    english_row = _with_spanish_metavar(option).get_help_record(ctx)
    if english_row is None:
        return None
    description = _HELP_OPTION if set(option.opts) <= set(ctx.help_option_names) else help_of(option)
    extra = option.get_help_extra(ctx)
    notes = []
    if "default" in extra:
        notes.append(f"por omisión: {extra['default']}")
    if "range" in extra:
        notes.append(extra["range"])
    if option.required:
        notes.append("obligatoria")
    if notes:
        description = f"{description}  [{'; '.join(notes)}]".strip()
    return _with_spanish_placeholders(english_row[0]), description


def usage(ctx: click.Context) -> str:
    pieces = [ctx.command.options_metavar or ""]
    for parameter in ctx.command.get_params(ctx):
        pieces += _with_spanish_metavar(parameter).get_usage_pieces(ctx)
    if isinstance(ctx.command, click.Group):
        pieces.append(ctx.command.subcommand_metavar)
    return _with_spanish_placeholders(" ".join(pieces))


def _command_rows(group: click.Group, ctx: click.Context) -> list[tuple[str, str]]:
    rows = []
    for name in group.list_commands(ctx):
        if member := group.get_command(ctx, name):
            rows.append((name, help_of(member).partition("\n\n")[0]))
    return rows


def _page(ctx: click.Context) -> str:
    page = ctx.make_formatter()
    page.write_usage(ctx.command_path, usage(ctx), "Uso: ")
    page.write_paragraph()
    with page.indentation():
        page.write_text(help_of(ctx.command))
    options = [parameter for parameter in ctx.command.get_params(ctx) if isinstance(parameter, click.Option)]
    rows = [option_row(option, ctx) for option in options]
    with page.section("Opciones"):
        page.write_dl([row for row in rows if row])
    if isinstance(ctx.command, click.Group):
        with page.section("Órdenes"):
            page.write_dl(_command_rows(ctx.command, ctx))
    return page.getvalue().rstrip("\n")


def spanish_help(ctx: click.Context, arguments: list[str]) -> str | None:
    """The help of the command that the arguments name. None if there is no such command."""
    _, arguments = split_off("--config", arguments)
    for word in arguments:
        if not isinstance(ctx.command, click.Group):
            break
        if word.startswith("-"):
            continue
        member = ctx.command.get_command(ctx, word)
        if member is None:
            return None
        ctx = member.make_context(word, ["--help"], ctx, resilient_parsing=True)
    return _page(ctx)
