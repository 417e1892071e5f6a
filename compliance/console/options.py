"""The options that several commands share, and their way through compliance.toml."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.console.overwrite_guard import guard_existing
from compliance.console.suffixes import format_for
from compliance.engine.config.conventions import find_config
from compliance.engine.config.options import Options, PackOption
from compliance.engine.config.resolve import resolve_configuration
from compliance.engine.pack_api.pack import Catalogue, Pack
from compliance.inputs.values.coordinates import parse_coordinate

Decorator = Callable[[Callable[..., Any]], Any]


def _only_one(_: click.Context, __: click.Parameter, values: tuple[str, ...]) -> str | None:
    """A second one would silently replace the first."""
    if len(values) > 1:
        raise click.BadParameter("Give it once. Put all your overrides in one file.")
    return values[0] if values else None


def _speak(ctx: click.Context, _: click.Parameter, language: str | None) -> None:
    ctx.meta["lang"] = language or "en"


_LANGUAGE: dict[str, Any] = {"type": click.Choice(["en", "es"]), "help": "English, or español."}
_OPTIONS = {
    "register": click.option(
        "--register", multiple=True, metavar="PATH", help="Notifications already made; may be repeated."
    ),
    "as_of": click.option(
        "--as-of", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="The date of the run."
    ),
    "date_order": click.option("--date-order", type=click.Choice(["dmy", "mdy"]), help="How to read 03/04/2027."),
    "pack": click.option("--pack", metavar="NAME", help="Another set of rules. `compliance rules packs` lists them."),
    "rules": click.option(
        "--rules",
        metavar="DIR|FILE",
        multiple=True,
        callback=_only_one,
        help="A folder in place of rules/, or a file of overrides.",
    ),
    "lang": click.option("--lang", **_LANGUAGE),
    "lang_alone": click.option("--lang", callback=_speak, expose_value=False, is_eager=True, **_LANGUAGE),
    "config": click.option("--config", metavar="FILE", help="Settings in place of the nearest compliance.toml."),
    "all": click.option("--all", is_flag=True, default=None, help="List the passes too."),
    "fail_on": click.option("--fail-on", type=click.Choice(["error", "warning"]), help="What gives exit 1."),
    "allow_undecided": click.option("--allow-undecided", is_flag=True, default=None, help="Exit 0 in place of 3."),
}
BASIC = ("pack", "rules", "lang", "config")
JUDGING = ("register", "as_of", "date_order", *BASIC)
REPORTING = (*JUDGING, "all", "fail_on", "allow_undecided")


def _as_option(option: PackOption) -> click.Option:
    flag = f"--{option.name.replace('_', '-')}"
    return click.Option([flag], is_flag=option.kind == "flag", default=None, metavar=option.metavar, help=option.help)


class PackCommand(click.Command):
    """A command that also takes the packs' own options. Only an option that the first pack lacks loads the others."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        packs: Catalogue = ctx.meta["packs"]
        options = {option.name: _as_option(option) for option in packs.find(packs.default).options}
        known = {flag for parameter in (*self.params, *options.values()) for flag in parameter.opts}
        if any(word.startswith("--") and word.partition("=")[0] not in known for word in args):
            for name in packs.names():
                with suppress(ComplianceError):  # a pack that does not load says so when it is asked for
                    options |= {option.name: _as_option(option) for option in packs.find(name).options}
        ctx.meta["pack_options"] = list(options.values())
        return super().parse_args(ctx, args)

    def get_params(self, ctx: click.Context) -> list[click.Parameter]:
        return [*ctx.meta.get("pack_options", ()), *super().get_params(ctx)]


def shared(names: Sequence[str], formats: Sequence[str] = ()) -> Decorator:
    """Add some of the shared options and, if there are formats, --format and --output."""
    decorators = [_OPTIONS[name] for name in names]
    if formats:
        decorators.append(click.option("--format", "format_", type=click.Choice(formats), help="What to write."))
        decorators.append(click.option("--output", "-o", metavar="FILE", help="Write to a file."))

    def decorate(function: Callable[..., Any]) -> Any:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def resolve(given: dict[str, Any]) -> tuple[Pack, Options, str | None]:
    """The pack, the options, and the report format that the settings name."""
    meta = click.get_current_context().meta
    meta["lang"] = given.get("lang") or "en"
    meta["config"] = given["config"] = given.get("config") or find_config()
    pack, options, named_format = resolve_configuration(meta["packs"], **given)
    meta["lang"] = options.lang
    return pack, options, named_format


def output_format(chosen: str | None, output: str | None, formats: Sequence[str], default: str | None = None) -> str:
    """The format to write, once it is sure that writing to `output` destroys nothing."""
    guard_existing(output)
    return format_for(chosen, output, formats, default)


def coordinate(axis: str) -> Decorator:
    def convert(_: click.Context, __: click.Parameter, value: str) -> float:
        try:
            return parse_coordinate(" ".join(value.split()), axis)
        except ComplianceError as error:
            raise click.BadParameter(error.text.en) from None

    return click.option(f"--{axis}", required=True, callback=convert, help="In any spelling that a record may use.")
