"""The options that several commands share, and their way through compliance.toml."""

from collections.abc import Callable, Sequence
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    FILE,
    Decorator,
    bad_value,
    language_option,
    option,
)
from compliance.console.overwrite_guard import guard_existing
from compliance.console.patterns import expand
from compliance.console.suffixes import format_for
from compliance.engine.config.resolve import Configuration, resolve_configuration
from compliance.engine.config.settings_location import find_config
from compliance.inputs.values.coordinates import parse_coordinate

_ONLY_ONCE = Text(
    "Give it once. Put all your overrides in one file.",
    "Indíquela una sola vez. Ponga todos sus cambios en un archivo.",
)


def _only_one(_: click.Context, __: click.Parameter, values: tuple[str, ...]) -> str | None:
    """A second one would silently replace the first."""
    if len(values) > 1:
        raise bad_value(_ONLY_ONCE)
    return values[0] if values else None


_OPTIONS = {
    "register": option(
        "--register",
        multiple=True,
        callback=lambda _, __, paths: expand(paths),
        metavar=Text("PATH", "RUTA"),
        help=Text("Notifications already made; may be repeated.", "Notificaciones ya hechas; puede repetirse."),
    ),
    "as_of": option(
        "--as-of",
        type=click.DateTime(["%Y-%m-%d"]),
        metavar=Text("YYYY-MM-DD", "AAAA-MM-DD"),
        help=Text("The date of the run; today by default.", "La fecha de la revisión; hoy, si se omite."),
    ),
    "date_order": option(
        "--date-order", type=click.Choice(["dmy", "mdy"]), help=Text("How to read 03/04/2027.", "Cómo leer 03/04/2027.")
    ),
    "pack": option(
        "--pack",
        metavar=Text("NAME", "NOMBRE"),
        help=Text(
            "Another set of rules. `compliance rules packs` lists them.",
            "Otro paquete de reglas. `compliance rules packs` los enumera.",
        ),
    ),
    "rules": option(
        "--rules",
        metavar=Text("DIR|FILE", "CARPETA|ARCHIVO"),
        multiple=True,
        callback=_only_one,
        help=Text(
            "A folder in place of rules/, or a file of overrides.",
            "Una carpeta en lugar de rules/, o un archivo de cambios.",
        ),
    ),
    "lang": language_option(expose_value=True),
    "config": option(
        "--config",
        metavar=FILE,
        help=Text(
            "Settings in place of the nearest compliance.toml.",
            "Configuración en lugar del compliance.toml más cercano.",
        ),
    ),
    "all": option(
        "--all", is_flag=True, default=None, help=Text("List the passes too.", "Enumera también lo que cumple.")
    ),
    "fail_on": option(
        "--fail-on",
        type=click.Choice(["error", "warning"]),
        help=Text("What gives exit 1.", "Qué produce la salida 1."),
    ),
    "allow_undecided": option(
        "--allow-undecided", is_flag=True, default=None, help=Text("Exit 0 in place of 3.", "Salida 0 en lugar de 3.")
    ),
}
BASIC = ("pack", "rules", "lang", "config")
JUDGING = ("register", "as_of", "date_order", *BASIC)
REPORTING = (*JUDGING, "all", "fail_on", "allow_undecided")


def shared(names: Sequence[str], formats: Sequence[str] = ()) -> Decorator:
    """Add some of the shared options and, if there are formats, --format and --output."""
    decorators = [_OPTIONS[name] for name in names]
    if formats:
        decorators.append(
            option(
                "--format", "format_", type=click.Choice(formats), help=Text("What to write.", "Qué formato escribir.")
            )
        )
        decorators.append(
            option("--output", "-o", metavar=FILE, help=Text("Write to a file.", "Escribe en un archivo."))
        )

    def decorate(function: Callable[..., Any]) -> Any:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def resolve(given: dict[str, Any]) -> Configuration:
    """The pack, the options, and the report format that the settings name."""
    meta = click.get_current_context().meta
    meta["lang"] = given.get("lang") or "en"
    given["config"] = given.get("config") or find_config()
    meta["config"] = given["config"]  # the overwrite guard counts it among the inputs
    configuration = resolve_configuration(meta["packs"], **given)
    meta["lang"] = configuration.options.lang
    return configuration


def output_format(chosen: str | None, output: str | None, formats: Sequence[str], default: str | None = None) -> str:
    """The format to write, once it is sure that writing to `output` destroys nothing."""
    guard_existing(output)
    return format_for(chosen, output, formats, default)


def coordinate(axis: str) -> Decorator:
    """The option `--latitude` or `--longitude`."""

    def convert(_: click.Context, __: click.Parameter, value: str) -> float:
        try:
            return parse_coordinate(" ".join(value.split()), axis)
        except ComplianceError as error:
            raise bad_value(error.text) from None

    return option(
        f"--{axis}",
        required=True,
        callback=convert,
        help=Text("In any spelling that a record may use.", "En cualquier forma que admita una ficha."),
    )
