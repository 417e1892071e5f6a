from typing import Any

import click

from compliance.cli.commands.reporting import run
from compliance.console.options import REPORTING, PackCommand, output_format, resolve, shared
from compliance.output.formats.registry import REPORT_FORMATS


@click.command("check", cls=PackCommand)
@click.argument("paths", nargs=-1, metavar="PATH...")
@click.option("--each", is_flag=True, default=None, help="Hide the checked records from each other.")
@click.option("--pre-commit", is_flag=True, help="Judge what is being committed, against all that the hook covers.")
@shared(REPORTING, REPORT_FORMATS)
def command(paths: tuple[str, ...], pre_commit: bool, format_: str | None, output: str | None, **given: Any) -> None:
    """Check notifications.

    PATH is a YAML, JSON, CSV, tab-separated or spreadsheet file, a folder of them, or - for standard input.
    """
    if pre_commit:
        from compliance.cli.precommit.hook import Hook

        hook = Hook(paths, given["lang"])
        paths = tuple(hook.to_check())
        if not paths:
            return
        pack, options, named_format = hook.for_check(paths, given)
    elif paths:
        pack, options, named_format = resolve(given)
    else:
        raise click.MissingParameter(param_hint="'PATH...'", param_type="argument")
    run(pack, options, paths, output_format(format_, output, REPORT_FORMATS, named_format), output)
