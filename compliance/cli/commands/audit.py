from typing import Any

import click

from compliance.cli.commands.reporting import run
from compliance.console.options import REPORTING, PackCommand, output_format, resolve, shared
from compliance.output.formats.registry import REPORT_FORMATS


@click.command("audit", cls=PackCommand)
@click.option("--pre-commit", is_flag=True, help="Judge the register as it is being committed.")
@shared(REPORTING, REPORT_FORMATS)
def command(pre_commit: bool, format_: str | None, output: str | None, **given: Any) -> None:
    """Audit the Annex 4 Plan, and every notification in the register."""
    given["each"] = False
    if pre_commit:
        from compliance.cli.precommit.hook import Hook

        pack, options, named_format = Hook((), given["lang"]).for_audit(given)
    else:
        pack, options, named_format = resolve(given)
    run(pack, options, None, output_format(format_, output, REPORT_FORMATS, named_format), output)
