"""The options that several commands share, and their way through compliance.toml."""

from collections.abc import Callable, Sequence
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.cli.overwriting import guard_existing
from compliance.cli.suffixes import format_for
from compliance.engine.choosing import choose
from compliance.engine.config import find_config
from compliance.engine.options import Options
from compliance.engine.pack import Pack
from compliance.packs import INSTALLED
from compliance.reading.coordinates import parse_coordinate

Decorator = Callable[[Callable[..., Any]], Any]

_OPTIONS = {
    "register": click.option(
        "--register", multiple=True, metavar="PATH", help="Notifications already made; may be repeated."
    ),
    "register_complete": click.option(
        "--register-complete", is_flag=True, default=None, help="State that no station is missing from the register."
    ),
    "as_of": click.option(
        "--as-of", type=click.DateTime(["%Y-%m-%d"]), metavar="YYYY-MM-DD", help="The date of the run."
    ),
    "conductivity": click.option("--conductivity", metavar="MS_M|FILE", help="In mS/m, or an M3 or GeoJSON map."),
    "date_order": click.option("--date-order", type=click.Choice(["dmy", "mdy"]), help="How to read 03/04/2027."),
    "plan": click.option("--plan", metavar="CSV", help="A Plan in place of Annex 4."),
    "pack": click.option(
        "--pack", metavar="NAME", help="mx-us-1992 (the default), sct-am, subtel-am, or one you added."
    ),
    "rules": click.option("--rules", metavar="DIR", help="A folder in place of the built-in rules/."),
    "lang": click.option("--lang", type=click.Choice(["en", "es"]), help="English, or español."),
    "config": click.option("--config", metavar="FILE", help="Settings in place of the nearest compliance.toml."),
    "all": click.option("--all", is_flag=True, default=None, help="List the passes too."),
    "fail_on": click.option("--fail-on", type=click.Choice(["error", "warning"]), help="What gives exit 1."),
    "allow_undecided": click.option("--allow-undecided", is_flag=True, default=None, help="Exit 0 in place of 3."),
}
BASIC = ("pack", "rules", "lang", "config")
JUDGING = ("register", "register_complete", "as_of", "conductivity", "date_order", "plan", *BASIC)
REPORTING = (*JUDGING, "all", "fail_on", "allow_undecided")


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
    pack, options, named_format = choose(INSTALLED, **given)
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
