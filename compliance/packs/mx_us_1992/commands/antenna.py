"""`suggest antenna`: the directional antenna that passes."""

import re
import sys
from typing import Any, Literal

import click

from compliance.base.text import Text
from compliance.console import record_files
from compliance.console.decorators import (
    FILE,
    PackCommand,
    argument,
    bad_value,
    command,
    option,
)
from compliance.console.options import output_format, shared
from compliance.console.output import emit, say
from compliance.console.progress import showing_progress
from compliance.console.suffixes import format_for
from compliance.output.suggestions import as_text
from compliance.packs.mx_us_1992.commands.load_station import loaded_context, one_station, record_option
from compliance.packs.mx_us_1992.commands.suggest import FORMATS, OPTIONS, finish
from compliance.packs.mx_us_1992.exhibits.nec_deck import nec_deck
from compliance.packs.mx_us_1992.pack import PACK
from compliance.packs.mx_us_1992.records.models import PERIODS, PeriodName
from compliance.packs.mx_us_1992.suggest.antenna.request import USUAL_DRIFT, USUAL_TOWERS, Drift, Request
from compliance.packs.mx_us_1992.suggest.registered import say_how_to_file, to_change

RECORD_FORMATS = ("yaml", "xlsx")
ANTENNA_FORMATS = (*FORMATS, "html", *RECORD_FORMATS, "nec")

_NOT_A_DRIFT = Text(
    "Give the per cent of current and the degrees of phase, as 5/3.",
    "Indique el por ciento de corriente y los grados de fase, como 5/3.",
)
_NOT_A_PLOT = Text(
    "Give metres, as 120x80, or as 120 for a square.", "Indique metros, como 120x80, o 120 para un cuadrado."
)
_NO_RECORD = Text(
    "There is no design, so no record was written.", "No hay diseño, así que no se escribió ninguna ficha."
)
_NOT_WRITTEN = Text(
    "There is no design, so nothing was written to {file}.", "No hay diseño, así que no se escribió nada en {file}."
)


def _drift(_: click.Context, __: click.Parameter, value: str | None) -> Drift:
    """A comma is a decimal mark only where something else parts the two figures. One figure scales the usual pair."""
    if value is None:
        return USUAL_DRIFT
    parts = re.split("[/:x× ]+", re.sub("[%°]", "", value.lower().replace(", ", "/")).strip())
    try:
        figures = [float(part.replace(",", ".")) for part in (parts if len(parts) > 1 else parts[0].split(","))]
        if len(figures) == 1:
            figures.append(figures[0] * USUAL_DRIFT.phase_deg / USUAL_DRIFT.current_percent)
        percent, degrees = figures
    except ValueError:
        raise bad_value(_NOT_A_DRIFT) from None
    return Drift(percent, degrees)


def _plot_m(_: click.Context, __: click.Parameter, value: str | None) -> tuple[float, float] | None:
    if value is None:
        return None
    east, by, north = value.lower().replace("×", "x").replace(",", ".").partition("x")
    try:
        return float(east), float(north if by else east)
    except ValueError:
        raise bad_value(_NOT_A_PLOT) from None


@command(
    cls=PackCommand,
    pack=PACK.name,
    help=Text(
        "The directional antenna that passes with the fewest towers.\n\n"
        "As YAML or a workbook it writes the best design's whole record; as HTML, the patterns against their "
        "limits; as .nec, its towers for NEC-2.",
        "La antena direccional que cumple con menos torres.\n\n"
        "En YAML o en un libro escribe la ficha completa del mejor diseño; en HTML, los diagramas frente a "
        "sus límites; en .nec, sus torres para NEC-2.",
    ),
)
@argument("file", FILE)
@record_option
@option(
    "--period",
    required=True,
    type=click.Choice([*PERIODS, "both"]),
    help=Text(
        "The period to design for, or both on the same towers.",
        "El período para el que se diseña, o ambos (both) con las mismas torres.",
    ),
)
@option(
    "--towers",
    type=int,
    default=USUAL_TOWERS,
    show_default=True,
    metavar="N",
    help=Text("The most towers.", "El máximo de torres."),
)
@option(
    "--power",
    "power_kw",
    type=float,
    metavar="KW",
    help=Text("The power wanted; the cap by default.", "La potencia buscada; por omisión, el tope."),
)
@option(
    "--toward",
    type=float,
    metavar=Text("AZIMUTH", "ACIMUT"),
    help=Text("Favour this direction, and not the most people.", "Favorece esta dirección, y no la mayor población."),
)
@option(
    "--plot",
    callback=_plot_m,
    metavar=Text("METRES", "METROS"),
    help=Text("Room for the towers: east-west x north-south.", "Terreno para las torres: este-oeste x norte-sur."),
)
@option(
    "--max-height",
    type=float,
    metavar=Text("METRES", "METROS"),
    help=Text("The greatest height of a tower.", "La altura máxima de una torre."),
)
@option(
    "--drift",
    callback=_drift,
    metavar=Text("PERCENT/DEGREES", "PORCIENTO/GRADOS"),
    help=Text(
        "It must pass with currents and phases off by this much; 5/3 by default.",
        "Debe cumplir con estos errores de corriente y de fase; 5/3 por omisión.",
    ),
)
@option(
    "--force",
    is_flag=True,
    help=Text("Replace an existing YAML file or workbook.", "Reemplaza un archivo YAML o un libro que ya exista."),
)
@shared(OPTIONS, ANTENNA_FORMATS)
def antenna(
    *,
    file: str,
    record: str | None,
    period: PeriodName | Literal["both"],
    towers: int,
    power_kw: float | None,
    toward: float | None,
    plot: tuple[float, float] | None,
    max_height: float | None,
    drift: Drift,
    force: bool,
    format_: str | None,
    output: str | None,
    **given: Any,
) -> None:
    from compliance.packs.mx_us_1992.suggest.antenna import answer as designing  # scipy is slow to import

    format_ = format_for(format_, output, ANTENNA_FORMATS)
    if format_ in RECORD_FORMATS:
        format_, output = record_files.destination(format_, output, PACK)
    context = loaded_context(given, [file], output)
    if format_ in RECORD_FORMATS:  # refuse before the search, not after it
        record_files.guard_records(output, replace=force)
    else:
        output_format(format_, output, ANTENNA_FORMATS)
    request = Request(period, towers, power_kw, toward, plot, max_height, drift)
    held = one_station(context, file, record)
    context, station = to_change(context, held)
    with showing_progress() as progress:
        answer = designing.antenna(context, station, request, progress)
    say_how_to_file(answer, held, station)
    if format_ in FORMATS:
        finish(answer, context, format_, output)
    language = context.options.lang
    assumptions = [text.say(language) for text in context.assumptions]
    if format_ == "html":
        from compliance.output.formats.html import write_suggestion

        title = Text("Antenna design", "Diseño de antena")
        page = write_suggestion(title, answer.overview, [], assumptions, language, sections=answer.sections)
        emit(page, format_, output)
    else:
        for line in as_text(answer.text, assumptions, language).splitlines():  # a record or a deck has no room for it
            say(line)
        if not answer.designs:
            say((_NOT_WRITTEN.fill(file=output) if output else _NO_RECORD).say(language))
        elif format_ == "nec":
            best = answer.designs[0]
            emit(nec_deck(context, best.station, [part.period for part in best.periods]), format_, output)
        else:
            best_record = answer.data["designs"][0]["record"]
            record_files.write_records([best_record], PACK, format_, output, language, replace=force)
    sys.exit(0 if answer.found else 1)
