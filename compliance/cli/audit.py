from typing import Any

import click

from compliance.cli.options import REPORTING, output_format, resolve, shared
from compliance.cli.running import run
from compliance.engine.config import FORMATS


@click.command("audit")
@shared(REPORTING, FORMATS)
def command(format_: str | None, output: str | None, **given: Any) -> None:
    """Audit the Annex 4 Plan, and every notification in the register."""
    pack, options, named_format = resolve(given | {"each": False})
    run(pack, options, None, output_format(format_, output, FORMATS, named_format), output)
