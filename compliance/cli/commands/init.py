from typing import Any

import click

from compliance.console.options import BASIC, PackCommand, resolve, shared
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.record_files import FORMATS, destination, force, write_records
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare


@click.command("init", cls=PackCommand)
@click.argument("file", required=False)
@click.option(
    "--allotment", metavar="CITY", help="Fill it in from this allotment of Annex 4, as Tijuana or 'Nogales, AZ'."
)
@force
@shared(BASIC, FORMATS)
def command(
    file: str | None, allotment: str | None, force: bool, format_: str | None, output: str | None, **given: Any
) -> None:
    """Write a notification to fill in.

    It goes to FILE, in the format that its name ends in, or else to the screen.
    """
    if file and not allotment and "." not in file.replace(". ", ""):
        file, allotment = None, file  # `compliance init Tijuana`
    pack, options, _ = resolve(given)
    format_, output = destination(format_, output or file)
    guard_inputs(output, options, ())
    values = pack.starter(prepare(pack, options, Inputs()), allotment) if pack.starter else {}
    write_records([values], pack, format_, output, options.lang, replace=force, commented=True)
