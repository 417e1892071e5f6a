"""`status`: the band on a date, and what is due from whom."""

from typing import Any

import click

from compliance.base.text import Text
from compliance.console.decorators import PackCommand, command, option
from compliance.console.options import REPORTING, output_format, resolve, shared
from compliance.console.output import SCREEN, emit, say
from compliance.console.overwrite_guard import guard_existing, guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.loading import load
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.desk.models import Status
from compliance.packs.mx_us_1992.desk.status import status_of
from compliance.packs.mx_us_1992.desk.tables import Tables
from compliance.packs.mx_us_1992.desk.text import as_text
from compliance.packs.mx_us_1992.pack import PACK

FORMATS = ("text", "json", "html", "xlsx", "ics")
OPTIONS = [name for name in REPORTING if name != "pack"]
MOST_ERRORS = 20

_UNREAD = Text(
    "No status was written: part of the register could not be read. Faults: {count}.",
    "No se escribió el estado: no se pudo leer parte del registro. Fallas: {count}.",
)
_SEE_CAUTIONS = Text("Read the first lines of the last sheet.", "Lea las primeras líneas de la última hoja.")
_TASKS = Text("Overdue: {overdue}. Due: {due}.", "Vencido: {overdue}. Pendiente: {due}.")
_UNSETTLED = Text("Not settled by the register: {count}.", "Sin aclarar en el registro: {count}.")


def _written(band: Status, context: MxUsContext, format_: str) -> str | bytes:
    """Each writer is imported only to be used."""
    tables = Tables(band, context.rule_set.word, in_full=format_ == "xlsx")
    if format_ == "json":
        return band.model_dump_json(indent=2) + "\n"
    if format_ == "html":
        from compliance.packs.mx_us_1992.desk.page import as_page
        from compliance.packs.mx_us_1992.suggest.trial_stations import channels

        return as_page(tables, channels(context))
    if format_ == "xlsx":
        from compliance.output.formats.xlsx import write_tables

        notices = [tables.title, tables.one_side, _SEE_CAUTIONS if band.cautions else None]
        subtitle = Text.joined(filter(None, notices), " – ")
        return write_tables(tables.every_table(), subtitle, band.assumptions, band.language)
    if format_ == "ics":
        from compliance.packs.mx_us_1992.desk.deadlines import as_calendar

        return as_calendar(band)
    return as_text(tables, in_full=context.options.all, with_history=context.options.history)


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "Show the band on a date: what is due, the allotments, and the stations.\n\n"
        "It exits 0 whatever the verdicts, or 2 if something could not be read. With --all, the text leaves nothing "
        "out. A file ending in .ics gives the deadlines to a calendar.",
        "Muestra la banda en una fecha: lo pendiente, las adjudicaciones y las estaciones.\n\n"
        "La salida es 0 sean cuales sean los veredictos, o 2 si algo no se pudo leer. Con --all, el texto no omite "
        "nada. Un archivo terminado en .ics lleva los plazos a un calendario.",
    ),
)
@option(
    "--country",
    type=click.Choice(["MEX", "USA", "MX", "US"], case_sensitive=False),
    help=Text("List only this side's tasks.", "Enumera solo las tareas de esta parte."),
)
@option(
    "--history",
    is_flag=True,
    default=None,
    help=Text(
        "List each station's past notifications, and judge them too.",
        "Enumera las notificaciones anteriores de cada estación y también las juzga.",
    ),
)
@shared(OPTIONS, FORMATS)
def status(country: str | None, format_: str | None, output: str | None, **given: Any) -> None:
    pack, options, _ = resolve(given | {"pack": PACK.name, "each": False})
    guard_inputs(output, options, [])
    format_ = output_format(format_, output, FORMATS)
    with showing_progress() as progress:
        inputs = load(pack, options, [], progress)
    if errors := inputs.register.errors:
        for error in errors[:MOST_ERRORS]:
            say(f"error: {error.say(options.lang)}")
        say(_UNREAD.fill(count=len(errors)).say(options.lang))
        raise click.exceptions.Exit(2)
    with showing_progress() as progress:
        band, context = status_of(pack, options, inputs, country, progress)
        content = _written(band, context, format_)
    guard_existing(output)  # again: a long run leaves time to save something there
    emit(content, format_, output)
    if output not in SCREEN:
        overdue = sum(row.days_left < 0 for row in band.due)
        unsettled = len(Tables(band, context.rule_set.word).unsettled().rows)
        for caution in band.cautions:
            say(caution)
        summary = _TASKS.fill(overdue=overdue, due=len(band.due) - overdue).then(_UNSETTLED.fill(count=unsettled))
        say(summary.say(options.lang))
