"""Writing records in a chosen format, for the commands that make them."""

from collections.abc import Sequence

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    option,
)
from compliance.console.output import SCREEN, emit, say
from compliance.console.overwrite_guard import guard_existing
from compliance.console.suffixes import format_for
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.reader import Reader
from compliance.output.records import text_files

FORMATS = ("yaml", "json", "csv", "xlsx")

_EXISTS = Text(
    "This file exists. Choose another name, or add --force.", "El archivo ya existe. Elija otro o use --force."
)
_NO_WORKBOOK = Text(
    "Nothing was written, since a workbook of these records could not be read again. Write YAML or CSV instead.",
    "No se escribió nada, pues un libro con estas fichas no podría volver a leerse. Escriba YAML o CSV.",
)
_WROTE = Text("Wrote {file}.", "Se escribió {file}.")

force_option = option(
    "--force",
    is_flag=True,
    help=Text("Replace the output file if it exists.", "Reemplaza el archivo de salida si existe."),
)


def destination(chosen: str | None, output: str | None, pack: Pack) -> tuple[str, str | None]:
    """The format and the file. A workbook that was given no name gets one."""
    format_ = format_for(chosen, output, FORMATS)
    if format_ == "xlsx" and not output:
        return format_, pack.workbook_name
    return format_, output or None


def guard_records(output: str | None, *, replace: bool) -> None:
    if not replace:
        guard_existing(output, _EXISTS)


def write_records(
    values: Sequence[text_files.Record],
    pack: Pack,
    format_: str,
    output: str | None,
    language: str,
    *,
    replace: bool,
    commented: bool = False,
    reader: Reader | None = None,
) -> None:
    """With a `reader`, a workbook is written only if it can be read again."""
    shape = pack.schema.shape
    values = [text_files.for_people(record, shape) for record in values]
    guard_records(output, replace=replace)
    content: str | bytes
    if format_ == "xlsx":
        from compliance.output.records.workbook import as_workbook

        content = as_workbook(values, shape, pack.layout, language)
        if reader and (problems := reader.read("records.xlsx", content).problems):
            raise ComplianceError(_NO_WORKBOOK.then(problems[0].text))
    elif format_ == "yaml" and commented:
        content = text_files.as_commented_yaml(values[0], shape, pack.title, language)
    elif format_ == "yaml":
        content = text_files.as_yaml(values)
    elif format_ == "csv":
        content = text_files.as_csv(values, shape)
    else:
        content = text_files.as_json(values)
    emit(content, format_, output, sign=False)
    if output not in SCREEN:
        say(_WROTE.fill(file=output).say(language))
