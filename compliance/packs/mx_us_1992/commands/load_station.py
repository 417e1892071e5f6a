"""Loading one station for the commands that work on it: `suggest` and `calc`."""

from typing import Any

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.console.decorators import (
    option,
)
from compliance.console.options import resolve
from compliance.console.output import say
from compliance.console.overwrite_guard import guard_inputs
from compliance.console.progress import showing_progress
from compliance.engine.alterations import statement
from compliance.engine.loading import load
from compliance.engine.run import prepare
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.copies import merge_copies
from compliance.packs.mx_us_1992.plan.entries import Station

_WHICH = Text(
    "This command is for one station, and here there are: {names}. Choose one with --record.",
    "Esta orden es para una estación y aquí hay: {names}. Elija una con --record.",
)
_NO_STATION = Text(
    "This command is for a station, and here there is none. A cancellation does not count: give the station's record.",
    "Esta orden es para una estación y aquí no hay ninguna. Una cancelación no cuenta: indique la ficha de la "
    "estación.",
)
_SUPERSEDED = Text(
    "A later notification replaces this one. Name its file, which is {place}.",
    "Una notificación posterior sustituye a esta. Indique su archivo, que es {place}.",
)
record_option = option(
    "--record",
    metavar=Text("CALL_SIGN", "DISTINTIVO"),
    help=Text("Which record, if the file has several.", "Qué ficha, si el archivo tiene varias."),
)


def loaded_context(given: dict[str, Any], paths: list[str], output: str | None) -> MxUsContext:
    """An answer from part of the data could be a false pass, so any fault in the input stops it."""
    pack, options, _ = resolve(given | {"pack": "mx-us-1992", "all": False})
    guard_inputs(output, options, paths)
    with showing_progress() as progress:
        inputs = load(pack, options, paths, progress)
    if errors := inputs.checked.errors + inputs.register.errors:
        raise errors[0]
    copied = set(map(id, merge_copies(inputs)))
    context = prepare(pack, options, inputs)
    assert isinstance(context, MxUsContext)
    for station in context.subjects:
        if isinstance(station, Station) and id(station.origin) in copied:
            station.is_registered = True  # though other records of its file may not be
    if context.alterations:
        altered = statement(context).say(options.lang)
        click.get_current_context().meta["altered_law"] = altered  # `calc` adds it to its figures
        say(altered)  # CSV has no room for it
    return context


def one_station(context: MxUsContext, file: str, name: str | None) -> Station:
    stations = context.stations
    current = [station for station in stations if station.following is None]
    if stations and not current:
        *_, latest = stations[-1].successors
        if not latest.is_cancellation:
            raise ComplianceError(_SUPERSEDED.fill(place=latest.origin.locate()), Place(file))
    if not current:
        raise ComplianceError(_NO_STATION, Place(file))
    chosen = [station for station in current if name is None or station.name.casefold() == name.casefold()]
    if len(chosen) != 1:
        raise ComplianceError(_WHICH.fill(names=", ".join(station.name for station in stations[:20])), Place(file))
    return chosen[0]
