"""Each suggestion as a preview, with the changed records that would carry it out."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import BaseModel

from compliance.base.text import Text
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Grid
from compliance.engine.pack_api.workbench import Advice, Proposal
from compliance.inputs.values.coordinates import position_fields
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.suggest import answers
from compliance.packs.mx_us_1992.suggest.antenna import answer as designing
from compliance.packs.mx_us_1992.suggest.antenna.design_words import title_of
from compliance.packs.mx_us_1992.suggest.antenna.request import USUAL_TOWERS, Request
from compliance.packs.mx_us_1992.suggest.as_sent import left_out, sending_in_words, unsent
from compliance.packs.mx_us_1992.suggest.scaling import at_powers
from compliance.packs.mx_us_1992.suggest.trial_stations import still_in_the_way
from compliance.packs.mx_us_1992.workbench.layers import context_without

MOST_RECIPROCALS = 5

_POWER = Text("{period}: {power:g} kW", "{period}: {power:g} kW")
_KEEPING = Text("{powers}, keeping the priority", "{powers}, conservando la prioridad")
_MOVE = Text("Move the site there", "Mover el sitio allí")
_CHANNEL = Text("{frequency} kHz, with no allotment", "{frequency} kHz, sin adjudicación")
_OFFER = Text("{name}, population {people:,}, on {frequency} kHz", "{name}, {people:,} habitantes, en {frequency} kHz")


def _values(model: BaseModel) -> dict[str, Any]:
    return model.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)


def _without(record: Mapping[str, Any], keys: Sequence[str]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key not in keys}


def _words(answer: answers.Answer) -> list[Text | Grid]:
    """The answer's sentences and tables. Its blocks to paste are left out, since the page applies the changes."""
    return [part for part in answer.text if isinstance(part, Text | Grid)]


def _at_powers(context: MxUsContext, station: Station, found: Mapping[str, Any]) -> Proposal | None:
    """The record with the periods in `found` at their powers. None if they have them already."""
    figures: dict[str, tuple[float, float]] = {}
    titles = []
    for period in station.periods:
        best = found.get(period.name)
        if best and f"{best['max_power_kw']:.6g}" != f"{period.power:.6g}":
            figures[period.name] = best["max_power_kw"], best["rms_mv_m"]
            titles.append(_POWER.fill(period=context.rule_values.during(period), power=best["max_power_kw"]))
    return Proposal(Text.joined(titles, "; "), _values(at_powers(context, station, figures).record)) if titles else None


def power(context: MxUsContext, station: Station, _: Mapping[str, Any], progress: Progress) -> Advice:
    answer = answers.power(context, station, progress)
    periods: dict[str, Any] = {period.name: answer.data[period.name] for period in station.periods}
    limited = {name: found for name, found in periods.items() if found["binding"] and found["max_power_kw"]}
    proposals = []
    if greatest := _at_powers(context, station, limited):
        proposals.append(Proposal(greatest.title, _without(greatest.record, answer.data["left_out"])))
    if kept := _at_powers(context, station, answer.data["keeping_priority"] or {}):
        proposals.append(Proposal(_KEEPING.fill(powers=kept.title), kept.record))
    return Advice(_words(answer), proposals)


def site(context: MxUsContext, station: Station, _: Mapping[str, Any], progress: Progress) -> Advice:
    answer = answers.site(context, station, progress)
    if not answer.data.get("distance_km"):
        return Advice(_words(answer))
    position = position_fields(answer.data["latitude"], answer.data["longitude"])
    record = _without(_values(station.record), answer.data["left_out"])
    return Advice(_words(answer), [Proposal(_MOVE, record | position)])


def channel(context: MxUsContext, station: Station, _: Mapping[str, Any], __: Progress) -> Advice:
    answer = answers.channels(context_without(context, station), station.country, station.point)
    anew = unsent(context, station)  # a channel is tried for a station notified after every other
    keys = left_out(station, anew)
    record = _without(_values(station.record), keys) | {"allotment": None}
    proposals = [
        Proposal(_CHANNEL.fill(frequency=frequency), record | {"frequency_khz": frequency})
        for frequency in answer.data["open"]
    ]
    choices = [
        (f"{frequency} kHz", still_in_the_way(context, context.variant(anew, allotment=None, frequency_khz=frequency)))
        for frequency in answer.data["open"]
    ]
    sending = sending_in_words(station, keys) if proposals else []
    return Advice([*_words(answer), *sending, *answers.obstacles_by_choice(choices)], proposals)


def reciprocal(context: MxUsContext, station: Station, _: Mapping[str, Any], progress: Progress) -> Advice:
    answer = answers.reciprocal(context, station, MOST_RECIPROCALS, progress)
    record = {"community": answer.data["community"]} | _values(station.record)
    proposals = []
    for candidate in answer.data["candidates"]:
        offer = candidate["reciprocal"]
        town = offer["community"]
        title = _OFFER.fill(name=town["name"], people=town["population"], frequency=offer["frequency_khz"])
        proposals.append(Proposal(title, _without(record, candidate["left_out"]) | {"reciprocal": offer}))
    sentences = [part for part in answer.text if isinstance(part, Text) and not part.en.startswith("#")]
    return Advice(sentences, proposals)


def antenna(context: MxUsContext, station: Station, asked: Mapping[str, Any], progress: Progress) -> Advice:
    side_m = asked["plot"]
    request = Request(
        asked["period"],
        USUAL_TOWERS if asked["towers"] is None else int(asked["towers"]),
        asked["power"],
        asked["toward"],
        None if side_m is None else (side_m, side_m),
        asked["max_height"],
        keeps_power=True,
    )
    answer = designing.antenna(context, station, request, progress)
    proposals = [Proposal(title_of(design), design["record"]) for design in answer.data["designs"]]
    return Advice(_words(answer), proposals, answer.charts)
