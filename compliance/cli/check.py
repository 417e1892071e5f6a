from dataclasses import replace
from typing import Any

import click

from compliance.cli.options import REPORTING, output_format, resolve, shared
from compliance.cli.running import run
from compliance.engine.config import FORMATS
from compliance.reading.files import is_record_file


@click.command("check")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("--each", is_flag=True, default=None, help="Hide the checked records from each other.")
@click.option("--pre-commit", is_flag=True, help="Also count every other file that the hook covers as the register.")
@shared(REPORTING, FORMATS)
def command(paths: tuple[str, ...], pre_commit: bool, format_: str | None, output: str | None, **given: Any) -> None:
    """Check notifications.

    PATH is a YAML, JSON, CSV, tab-separated or XLSX file, a folder of them, or - for standard input.
    """
    pack, options, named_format = resolve(given)
    if pre_commit:
        from compliance.cli.hook import covered_files

        if not (paths := tuple(filter(is_record_file, paths))):
            return
        if "register" in pack.uses and not options.each:
            options = replace(options, register=[*options.register, *covered_files(paths)])
    run(pack, options, paths, output_format(format_, output, FORMATS, named_format), output)
