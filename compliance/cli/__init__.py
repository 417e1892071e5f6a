"""The command line. Each command is a module of its own, imported only when it is run."""

import gc
import io
import os
import signal
import sys
from importlib import import_module
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.shipped import VERSION
from compliance.console.output import say
from compliance.packs import INSTALLED

_COMMANDS = ("serve", "check", "explain", "audit", "init", "import", "notice", "rules")
_INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        from compliance.cli.pack_commands import names_under

        return [*_COMMANDS, *names_under()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            from compliance.cli.pack_commands import find_command

            return find_command(cmd_name)
        module = "import_records" if cmd_name == "import" else cmd_name
        command: click.Command = import_module(f"compliance.cli.commands.{module}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if set(args) & set(ctx.help_option_names):
            from compliance.cli.spanish_help import show_if_spanish

            args = show_if_spanish(ctx, args)
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        ctx.meta["packs"] = INSTALLED
        try:
            return super().invoke(ctx)
        except ComplianceError as error:
            say(f"error: {error.say(ctx.meta.get('lang', 'en'))}")
        except KeyboardInterrupt:  # click would exit 1, which says that a rule was broken
            raise click.exceptions.Exit(_INTERRUPTED) from None
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except Exception as error:  # exit 1 would say that a rule was broken, and nothing was checked
            if os.environ.get("COMPLIANCE_DEBUG"):
                raise
            say(f"internal error: {error!r}. Nothing was checked. Set COMPLIANCE_DEBUG=1 for the details to report.")
        raise click.exceptions.Exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="am-compliance")
def cli() -> None:
    """Check AM station notifications against the 1992 Mexico-United States Agreement.

    \b
    Exit 0: no error.
    Exit 1: a rule is broken.
    Exit 2: something could not be checked.
    Exit 3: no error, but a rule is undecided for lack of data.
    Exit 130: stopped with Ctrl-C.
    """


def main() -> None:
    # The matrices here are small, and nearly every object lives to the end: threads and collections only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(1_000_000, 20, 20)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding=None if sys.stderr.isatty() else "utf-8", errors="replace")
    interrupted = False

    def stop(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        sys.exit(_INTERRUPTED)

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, stop)
    try:
        cli(prog_name="compliance")
    finally:
        gc.freeze()
        if interrupted:  # a library may have swallowed the exit, or turned it into an error of its own
            sys.exit(_INTERRUPTED)
