"""The command line. Each command is a module of its own, imported only when it is run."""

import gc
import os
import signal
import sys
from pkgutil import resolve_name
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.shipped import VERSION
from compliance.base.text import Text
from compliance.console.decorators import Command, Group, Option
from compliance.console.lookahead import chosen_pack, current_language, split_off
from compliance.console.output import emit, say
from compliance.console.streams import guard_standard_streams
from compliance.packs import INSTALLED

_COMMANDS = {
    "serve": "compliance.cli.commands.serve:serve",
    "check": "compliance.cli.commands.check:check",
    "explain": "compliance.cli.commands.explain:explain_records",
    "audit": "compliance.cli.commands.audit:audit",
    "init": "compliance.cli.commands.init:init",
    "import": "compliance.cli.commands.import_records:import_records",
    "notice": "compliance.cli.commands.notice:notice",
    "rules": "compliance.cli.commands.rules:rules",
}
_INTERRUPTED = 130

_HELP = Text(
    "Check AM station notifications against the 1992 Mexico-United States Agreement.\n\n"
    "\b\n"
    "Exit 0: no error.\n"
    "Exit 1: a rule is broken.\n"
    "Exit 2: something could not be checked.\n"
    "Exit 3: no error, but a rule is undecided for lack of data.\n"
    "Exit 130: stopped with Ctrl-C.",
    "Revisa notificaciones de estaciones de AM conforme al Acuerdo México-Estados Unidos de 1992.\n\n"
    "\b\n"
    "Salida 0: ningún error.\n"
    "Salida 1: se incumple una regla.\n"
    "Salida 2: algo no se pudo revisar.\n"
    "Salida 3: ningún error, pero faltan datos para decidir una regla.\n"
    "Salida 130: se detuvo con Ctrl-C.",
)


def _asks_for_help(ctx: click.Context) -> bool:
    return not set(ctx.meta["arguments"]).isdisjoint(ctx.help_option_names)


class _Program(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        from compliance.cli.pack_commands import names_under

        return [*_COMMANDS, *names_under()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            from compliance.cli.pack_commands import find_command

            return find_command(cmd_name)
        command: Command = resolve_name(_COMMANDS[cmd_name])
        shows_help = _asks_for_help(ctx) or not ctx.meta["arguments"]
        summary = chosen_pack(ctx).summaries.get(cmd_name) if shows_help else None
        return command.with_summary(summary) if summary else command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta["packs"] = INSTALLED
        ctx.meta["arguments"] = list(args)
        if _asks_for_help(ctx):
            language, other_arguments = split_off("--lang", args)
            if language in ("en", "es"):  # with --help it may stand anywhere, and go with any command
                args = other_arguments
            if current_language() == "es":
                from compliance.cli.spanish_help import spanish_help

                if page := spanish_help(ctx, args):
                    emit(f"{page}\n", "text", None)
                    ctx.exit(0)
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ComplianceError as error:
            say(f"error: {error.say(ctx.meta.get('lang', 'en'))}")
        except KeyboardInterrupt:  # click would exit 1, which says that a rule was broken
            raise click.exceptions.Exit(_INTERRUPTED) from None
        except (click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception as error:  # exit 1 would say that a rule was broken, and nothing was checked
            if os.environ.get("COMPLIANCE_DEBUG"):
                raise
            say(f"internal error: {error!r}. Nothing was checked. Set COMPLIANCE_DEBUG=1 for the details to report.")
        raise click.exceptions.Exit(2)


@click.group(
    cls=_Program, help=_HELP, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110}
)
@click.version_option(
    VERSION,
    prog_name="am-compliance",
    cls=Option,
    help=Text("Show the version and exit.", "Muestra la versión y termina."),
)
def cli() -> None:
    """The group of all commands."""


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices here are small, so threads only cost time
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    guard_standard_streams()
    interrupted = False

    def stop(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        sys.exit(_INTERRUPTED)

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, stop)
    try:
        cli(prog_name="compliance", windows_expand_args=False)  # click would take every argument for a pattern
    except ComplianceError as error:  # from --help or --version, which run before any command
        say(f"error: {error}")
        sys.exit(2)
    finally:
        gc.freeze()
        if interrupted:  # a library may have swallowed the exit, or turned it into an error of its own
            sys.exit(_INTERRUPTED)
