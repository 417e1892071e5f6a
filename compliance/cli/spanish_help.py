"""`--help` in Spanish."""

import inspect
import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import click

from compliance.base.errors import ComplianceError
from compliance.cli.spanish import HELP, PLACEHOLDERS
from compliance.engine.config.conventions import find_config
from compliance.packs import INSTALLED


def _take(flag: str, args: list[str]) -> tuple[str | None, list[str]]:
    """An option's last value, and the other words."""
    value, rest, words = None, [], iter(args)
    for word in words:
        if word == flag:
            value = next(words, None)
        elif word.startswith(f"{flag}="):
            value = word.partition("=")[2]
        else:
            rest.append(word)
    return value, rest


def _language_in_settings(args: list[str]) -> object:
    """Faulty settings do not stand in the way of help."""
    if config := _take("--config", args)[0] or find_config():
        with suppress(OSError, ValueError):
            return tomllib.loads(Path(config).read_text(encoding="utf-8-sig")).get("lang")
    return None


def translations() -> dict[str, str]:
    """By the English of each paragraph, on one line."""
    found: dict[str, str] = {}
    for name in INSTALLED.names():
        with suppress(ComplianceError):  # a pack that does not load says so when it is asked for
            found |= INSTALLED.find(name).spanish_help()
    return found | HELP


def paragraphs(english: str | None) -> list[str]:
    return [" ".join(part.replace("\b", "").split()) for part in inspect.cleandoc(english or "").split("\n\n") if part]


def _spanish(english: str | None, known: Mapping[str, str]) -> list[str]:
    return [known.get(part, part) for part in paragraphs(english)]


def _option_row(option: click.Option, ctx: click.Context, known: Mapping[str, str]) -> tuple[str, str] | None:
    record = option.get_help_record(ctx)
    if record is None:
        return None
    extra = option.get_help_extra(ctx)
    notes = [f"por omisión: {extra['default']}"] if "default" in extra else []
    notes += [extra["range"]] if "range" in extra else []
    notes += ["obligatoria"] if option.required else []
    told = " ".join(_spanish(option.help, known))
    return _with_spanish_names(record[0]), f"{told}  [{'; '.join(notes)}]".strip() if notes else told


def _with_spanish_names(usage: str) -> str:
    return re.sub(r"[A-Z][A-Z_]+", lambda match: PLACEHOLDERS.get(match[0], match[0]), usage)


def _page(ctx: click.Context) -> str:
    command, known, page = ctx.command, translations(), ctx.make_formatter()
    page.write_usage(ctx.command_path, _with_spanish_names(" ".join(command.collect_usage_pieces(ctx))), "Uso: ")
    page.write_paragraph()
    with page.indentation():
        page.write_text("\n\n".join(_spanish(command.help, known)))
    options = [parameter for parameter in command.get_params(ctx) if isinstance(parameter, click.Option)]
    with page.section("Opciones"):
        page.write_dl([row for option in options if (row := _option_row(option, ctx, known))])
    if isinstance(command, click.Group):
        members = {name: command.get_command(ctx, name) for name in command.list_commands(ctx)}
        with page.section("Órdenes"):
            page.write_dl([(name, "".join(_spanish(one.help, known)[:1])) for name, one in members.items() if one])
    return page.getvalue().rstrip("\n")


def show_if_spanish(ctx: click.Context, args: list[str]) -> list[str]:
    """Print the help that a line asks for, and exit. If it is wanted in English, return the words for click."""
    ctx.meta["packs"] = INSTALLED
    language, words = _take("--lang", args)
    if (language or _language_in_settings(args)) != "es":
        return words if language == "en" else args
    for word in (word for word in _take("--config", words)[1] if not word.startswith("-")):
        if not isinstance(ctx.command, click.Group):
            break
        member = ctx.command.get_command(ctx, word)
        if member is None:
            return words  # click says that there is no such command
        ctx = member.make_context(word, ["--help"], ctx, resilient_parsing=True)
    click.echo(_page(ctx))
    raise click.exceptions.Exit(0)
