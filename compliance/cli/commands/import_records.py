import sys
from dataclasses import replace
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    PATHS,
    PackCommand,
    argument,
    command,
)
from compliance.console.options import BASIC, resolve, shared
from compliance.console.output import say
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.progress import showing_progress
from compliance.console.record_files import FORMATS, destination, force_option, write_records
from compliance.engine.loading import load, reader_for


@command(
    "import",
    cls=PackCommand,
    help=Text(
        "Write records in another format.\n\n"
        "It converts records from any format that `check` reads. Nothing is written unless all of them can be "
        "read.",
        "Escribe fichas en otro formato.\n\n"
        "Convierte fichas de cualquier formato que lea `check`. No escribe nada si no puede leerlas todas.",
    ),
)
@argument("paths", nargs=-1, required=True, metavar=PATHS)
@force_option
@shared(("date_order", *BASIC), FORMATS)
def import_records(paths: tuple[str, ...], force: bool, format_: str | None, output: str | None, **given: Any) -> None:
    pack, options, _ = resolve(given)
    format_, output = destination(format_, output, pack)
    guard_inputs(output, options, paths)
    options = replace(options, register=())
    with showing_progress() as progress:
        batch = load(pack, options, paths, progress).checked
    errors = batch.errors
    messages: list[Text | ComplianceError] = [*batch.assumptions, *batch.notes, *batch.remarks, *errors]
    for message in messages:
        say(message.say(options.lang))
    if errors:
        sys.exit(2)
    values = [pack.schema.read(origin, options.date_order)[0] for _, origin in batch.loaded]
    write_records(values, pack, format_, output, options.lang, replace=force, reader=reader_for(pack, options))
