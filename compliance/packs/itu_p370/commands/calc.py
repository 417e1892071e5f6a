"""`calc vhf`."""

import math
from collections.abc import Callable, Sequence
from typing import Any, get_args

import click
import numpy as np

from compliance.base.text import Text
from compliance.console.options import output_format, resolve, shared
from compliance.console.output import emit, say
from compliance.console.overwrite_guard import guard_inputs
from compliance.engine.alterations import statement
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare
from compliance.output.calc_results import write_figures
from compliance.packs.itu_p370.checks.method import Emission, Reception, borrowed_by
from compliance.packs.itu_p370.context import P370Context
from compliance.packs.itu_p370.records.models import Surroundings, System
from compliance.packs.itu_p370.rule_values import Lack
from compliance.radio.vhf_curves import Zone
from compliance.radio.vhf_field import Sections

FORMATS = ("text", "csv", "json")

_UNDECIDED = Text("Undecided at {distance:g} km:", "Sin decidir a {distance:g} km:")


def _between(low: float, high: float) -> Callable[[str], float]:
    """Unlike click's own range, it refuses NaN."""

    def number(text: str) -> float:
        if not low <= float(text) <= high:
            raise ValueError(f"{text} is not from {low:g} to {high:g}.")
        return float(text)

    return number


def _sections(text: str | None) -> Sections:
    if text is None:
        return Sections()
    parts: list[Any] = [part.strip().partition(":") for part in text.split(",")]
    try:
        if all(zone in get_args(Zone) for zone, _, _ in parts) and all(colon for _, colon, _ in parts[:-1]):
            return Sections([(zone, _between(0.001, 5000)(km) if colon else math.inf) for zone, colon, km in parts])
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="--path") from None
    raise click.BadParameter("Write it as land:20,cold-sea:30,warm-sea.", param_hint="--path")


def _undecided(context: P370Context, distance_km: float, lack: Lack) -> click.exceptions.Exit:
    for text in (
        _UNDECIDED.fill(distance=distance_km).then(context.rule_values.explained(lack)),
        context.method.notice,
    ):
        say(text.say(context.options.lang))
    return click.exceptions.Exit(3)


@click.command()
@click.option("--frequency", "frequency_mhz", type=_between(1, 3000), required=True, help="In MHz.")
@click.option("--erp", "erp_kw", type=_between(1e-6, 1e5), default=1.0, show_default=True, help="In kW.")
@click.option("--height", "effective_height_m", type=_between(-5000, 9000), required=True, help="Effective, in m.")
@click.option("--distance", type=_between(0.001, 20_000), multiple=True, required=True, help="In km; may be repeated.")
@click.option("--time", "time_percent", type=click.Choice([1, 5, 10, 50]), default=50, help="In %. The default is 50.")
@click.option("--locations", "locations_percent", type=_between(1, 99), help="In %. The default is 50.")
@click.option("--system", type=click.Choice(get_args(System)), help="The default is analogue.")
@click.option("--receiver-height", "receiver_height_m", type=_between(1.5, 40), help="In m. The default is 10.")
@click.option("--surroundings", type=click.Choice(get_args(Surroundings)), help="The default is rural.")
@click.option("--delta-h", "delta_h_m", type=_between(0, 9000), help="Terrain irregularity in m. The default is 50.")
@click.option("--clearance", "clearance_deg", type=_between(-90, 90), help="At the receiver, in degrees.")
@click.option("--site-clearance", "site_clearance_deg", type=_between(-90, 90), help="For a negative --height.")
@click.option("--delta-n", type=_between(0, 157), help="The mean refractivity gradient.")
@click.option("--surface-n", type=_between(150, 500), help="The mean surface refractivity, failing that.")
@click.option("--path", "zones", metavar="ZONE:KM,…,ZONE", help="As land:20,cold-sea. The default is all land.")
@click.option("--curves", metavar="CSV", help="A table of curves in place of the stand-in.")
@shared(("rules", "lang", "config"), FORMATS)
def vhf(distance: Sequence[float], format_: str | None, output: str | None, **chosen: Any) -> None:
    """The VHF or UHF field by ITU-R P.370-7, with P.1546's land curves standing in for its own."""
    inputs = {key: chosen.pop(key) for key in (*Emission._fields, *Reception._fields)}
    emission = Emission(*(inputs[key] for key in Emission._fields))._replace(zones=_sections(inputs["zones"]))
    pack, options, _ = resolve(chosen | {"pack": "itu-p370"})
    guard_inputs(output, options, ())
    format_ = output_format(format_, output, FORMATS)
    context = prepare(pack, options, Inputs())
    assert isinstance(context, P370Context)
    if (path := context.method.path(emission, Reception(*(inputs[key] for key in Reception._fields)))) is None:
        raise _undecided(context, distance[0], "no-band")
    fields = path.field_dbu(np.array(distance))
    for distance_km in np.array(distance)[np.isnan(fields)]:
        raise _undecided(context, distance_km, path.why_unknown(distance_km))
    borrowed = dict.fromkeys(name for distance_km in distance for name in borrowed_by(path, distance_km))
    notices = [context.method.notice, *map(context.rule_values.borrowed_notice, borrowed)]
    if inputs["delta_n"] is not None and inputs["surface_n"] is not None:
        notices.append(context.rule_values.unused_surface_notice(inputs["surface_n"]))
    notices += [statement(context)] if context.alterations else []
    about = {"curves": context.method.name, "notice": Text.joined(notices, " ").say(options.lang)}
    columns: dict[str, Any] = {"distance_km": distance, "field_dbu": fields}
    if format_ == "csv":  # it has no head, so each row says what it rests on
        columns |= {key: [value] * len(distance) for key, value in about.items()}
    given = {key: value for key, value in inputs.items() if value is not None}
    emit(write_figures(given | about, columns, format_), format_, output)
