"""`calc vhf`."""

import math
from collections.abc import Sequence
from typing import Any, get_args

import click
import numpy as np

from compliance.base.text import Text
from compliance.console.decorators import Number, bad_value, command, option
from compliance.console.options import output_format, resolve, shared
from compliance.console.output import emit, say
from compliance.console.overwrite_guard import guard_inputs
from compliance.engine.alterations import statement
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare
from compliance.output.calc_results import write_figures
from compliance.packs.itu_p370.checks.method import Reception, Transmission, borrowed_by
from compliance.packs.itu_p370.context import P370Context
from compliance.packs.itu_p370.records.models import Surroundings, System
from compliance.packs.itu_p370.rule_values import Lack
from compliance.radio.vhf_curves import PathZone
from compliance.radio.vhf_field import Sections

FORMATS = ("text", "csv", "json")

_UNDECIDED = Text("Undecided at {distance:g} km:", "Sin decidir a {distance:g} km:")
_NOT_A_PATH = Text("Write it as land:20,cold-sea:30,warm-sea.", "Escríbalo como land:20,cold-sea:30,warm-sea.")

_SECTION_KM = Number(0.001, 5000)


def _sections(path: str | None) -> Sections:
    """Only the last section may go without its length."""
    if path is None:
        return Sections()
    parts = path.split(",")
    sections: list[Any] = []
    for number, part in enumerate(parts, 1):
        zone, colon, length_km = part.strip().partition(":")
        if zone not in get_args(PathZone) or (not colon and number < len(parts)):
            raise bad_value(_NOT_A_PATH, "--path")
        sections.append((zone, _SECTION_KM(length_km) if colon else math.inf))
    return Sections(sections)


def _undecided(context: P370Context, distance_km: float, lack: Lack) -> click.exceptions.Exit:
    """Say why there is no figure, and return the exit to raise."""
    for text in (
        _UNDECIDED.fill(distance=distance_km).then(context.rule_values.explained(lack)),
        context.method.notice,
    ):
        say(text.say(context.options.lang))
    return click.exceptions.Exit(3)


@command(
    help=Text(
        "The VHF or UHF field by ITU-R P.370-7, with P.1546's land curves standing in for its own.",
        "El campo en VHF o UHF según UIT-R P.370-7, con las curvas terrestres de P.1546 en lugar de las suyas.",
    )
)
@option("--frequency", "frequency_mhz", type=Number(1, 3000), required=True, help=Text("In MHz.", "En MHz."))
@option("--erp", "erp_kw", type=Number(1e-6, 1e5), default=1.0, show_default=True, help=Text("In kW.", "En kW."))
@option(
    "--height",
    "effective_height_m",
    type=Number(-5000, 9000),
    required=True,
    help=Text("Effective, in m.", "Efectiva, en m."),
)
@option(
    "--distance",
    type=Number(0.001, 20_000),
    multiple=True,
    required=True,
    help=Text("In km; may be repeated.", "En km; puede repetirse."),
)
@option(
    "--time",
    "time_percent",
    type=click.Choice([1, 5, 10, 50]),
    default=50,
    help=Text("In %. The default is 50.", "En %. Por omisión, 50."),
)
@option(
    "--locations",
    "locations_percent",
    type=Number(1, 99),
    help=Text("In %. The default is 50.", "En %. Por omisión, 50."),
)
@option(
    "--system", type=click.Choice(get_args(System)), help=Text("The default is analogue.", "Por omisión, analógico.")
)
@option(
    "--receiver-height",
    "receiver_height_m",
    type=Number(1.5, 40),
    help=Text("In m. The default is 10.", "En m. Por omisión, 10."),
)
@option(
    "--surroundings",
    type=click.Choice(get_args(Surroundings)),
    help=Text("The default is rural.", "Por omisión, rural."),
)
@option(
    "--delta-h",
    "delta_h_m",
    type=Number(0, 9000),
    help=Text("Terrain irregularity in m. The default is 50.", "Irregularidad del terreno, en m. Por omisión, 50."),
)
@option(
    "--clearance",
    "clearance_deg",
    type=Number(-90, 90),
    help=Text("At the receiver, in degrees.", "En el receptor, en grados."),
)
@option(
    "--site-clearance",
    "site_clearance_deg",
    type=Number(-90, 90),
    help=Text("For a negative --height.", "Para una --height negativa."),
)
@option(
    "--delta-n",
    type=Number(0, 157),
    help=Text("The mean refractivity gradient.", "El gradiente medio de refractividad."),
)
@option(
    "--surface-n",
    type=Number(150, 500),
    help=Text(
        "The mean surface refractivity, failing that.", "En su defecto, la refractividad media en la superficie."
    ),
)
@option(
    "--path",
    "zones",
    metavar=Text("ZONE:KM,…,ZONE", "ZONA:KM,…,ZONA"),
    help=Text("As land:20,cold-sea. The default is all land.", "Como land:20,cold-sea. Por omisión, todo tierra."),
)
@option(
    "--curves",
    metavar="CSV",
    help=Text("A table of curves in place of the stand-in.", "Una tabla de curvas en lugar de la sustituta."),
)
@shared(("rules", "lang", "config"), FORMATS)
def vhf(distance: Sequence[float], format_: str | None, output: str | None, **chosen: Any) -> None:
    inputs = {key: chosen.pop(key) for key in (*Transmission._fields, *Reception._fields)}
    transmission = Transmission(*(inputs[key] for key in Transmission._fields))._replace(
        zones=_sections(inputs["zones"])
    )
    pack, options, _ = resolve(chosen | {"pack": "itu-p370"})
    guard_inputs(output, options, ())
    format_ = output_format(format_, output, FORMATS)
    context = prepare(pack, options, Inputs())
    assert isinstance(context, P370Context)
    reception = Reception(*(inputs[key] for key in Reception._fields))
    path = context.method.path(transmission, reception)
    if path is None:
        raise _undecided(context, distance[0], "no-band")
    fields = path.field_dbu(np.array(distance))
    unknown_at_km = np.array(distance)[np.isnan(fields)]
    if unknown_at_km.size:
        raise _undecided(context, unknown_at_km[0], path.why_unknown(unknown_at_km[0]))
    borrowed = dict.fromkeys(name for distance_km in distance for name in borrowed_by(path, distance_km))
    notices = [context.method.notice, *map(context.rule_values.borrowed_notice, borrowed)]
    if inputs["delta_n"] is not None and inputs["surface_n"] is not None:
        notices.append(context.rule_values.unused_surface_notice(inputs["surface_n"]))
    if context.alterations:
        notices.append(statement(context))
    about = {"curves": context.method.name, "notice": Text.joined(notices, " ").say(options.lang)}
    columns: dict[str, Any] = {"distance_km": distance, "field_dbu": fields}
    if format_ == "csv":  # CSV has no lines above its table, so each row repeats the curves and the notice
        columns |= {key: [value] * len(distance) for key, value in about.items()}
    given = {key: value for key, value in inputs.items() if value is not None}
    emit(write_figures(given | about, columns, format_), format_, output)
