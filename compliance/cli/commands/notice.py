import sys
from typing import Any

import click

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.console.decorators import (
    PackCommand,
    argument,
    command,
    option,
)
from compliance.console.options import REPORTING, output_format, resolve, shared
from compliance.console.output import emit, say
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.run import judge_paths
from compliance.output import text_tables
from compliance.output.formats import text
from compliance.output.forms import marked

FORMATS = ("text", "html")
OPTIONS = [name for name in REPORTING if name != "all"]

_NO_FORM = Text("The pack {pack} has no form.", "El paquete {pack} no tiene formulario.")
_REFUSED = Text(
    "No form was written. Correct the errors, or add --force.",
    "No se escribió el formulario. Corrija los errores o use --force.",
)
_UNREADABLE = Text(
    "No form was written: the records could not be read.",
    "No se escribió el formulario: no se pudieron leer las fichas.",
)
_NOT_PASSED = Text(
    "The form was written, but the record has not passed.",
    "Se escribió el formulario, pero la ficha no está aprobada.",
)
_WARNED = Text(
    "The form was written, but warnings count against this run (--fail-on warning).",
    "Se escribió el formulario, pero las advertencias cuentan en esta ejecución (--fail-on warning).",
)


@command(
    "notice",
    cls=PackCommand,
    help=Text(
        "Print the pack's form, ready to submit.\n\n"
        "The exit code is that of `check`, whether or not the form is written.",
        "Escribe el formulario del paquete, listo para presentar.\n\n"
        "El código de salida es el de `check`, se escriba o no el formulario.",
    ),
)
@argument("path", Text("PATH", "RUTA"))
@option(
    "--force",
    is_flag=True,
    help=Text("Write the form even for a record with errors.", "Escribe el formulario aunque la ficha tenga errores."),
)
@shared(OPTIONS, FORMATS)
def notice(path: str, force: bool, format_: str | None, output: str | None, **given: Any) -> None:
    pack, options, _ = resolve(given | {"all": False})
    if pack.form is None:
        raise ComplianceError(_NO_FORM.fill(pack=pack.name))
    guard_inputs(output, options, [path])
    format_ = output_format(format_, output, FORMATS)
    with showing_progress() as progress:
        judgement = judge_paths(pack, options, [path], progress)
    report = judgement.report
    subjects = judgement.context.subjects
    unreadable = report.exit_code == 2 or len(subjects) < len(report.records)
    passed = all(record.verdict == "pass" for record in report.records)
    if unreadable or report.exit_code or not passed:
        refused = unreadable or (report.summary.errors and not force)
        click.echo(text.write(judgement), err=True)
        if refused:
            say((_UNREADABLE if unreadable else _REFUSED).say(options.lang))
            sys.exit(report.exit_code)
        say((_WARNED if passed else _NOT_PASSED).say(options.lang))
    forms = [marked(pack.form(judgement.context, subject), judgement) for subject in subjects]
    if format_ == "html":
        from compliance.output.formats import html

        emit(html.write_forms(forms, options.lang), "html", output)
    else:
        emit(text_tables.write_forms(forms, options.lang), "text", output)
    sys.exit(report.exit_code)
