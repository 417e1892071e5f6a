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
from compliance.packs.mx_us_1992.suggest.antenna.request import USUAL_TOWERS, Request
from compliance.packs.mx_us_1992.suggest.as_sent import left_out, sending_in_words, unsent
from compliance.packs.mx_us_1992.suggest.scaling import at_power
from compliance.packs.mx_us_1992.workbench.layers import context_without

MOST_RECIPROCALS = 5

_POWER = Text("{period}: {power:g} kW", "{period}: {power:g} kW")
_MOVE = Text("Move the site there", "Mover el sitio allí")
_CHANNEL = Text("{frequency} kHz, with no allotment", "{frequency} kHz, sin adjudicación")
_OFFER = Text("{name}, population {people:,}, on {frequency} kHz", "{name}, {people:,} habitantes, en {frequency} kHz")
_DESIGN = Text("{tower_count} towers, {power_kw:g} kW", "{tower_count} torres, {power_kw:g} kW")


def _values(model: BaseModel) -> dict[str, Any]:
    return model.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)


def _without(record: Mapping[str, Any], keys: Sequence[str]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key not in keys}


def _words(answer: answers.Answer) -> list[Text | Grid]:
    """The answer's sentences and tables. Its blocks to paste are left out, since the page applies the changes."""
    return [part for part in answer.text if isinstance(part, Text | Grid)]


def _at_powers(context: MxUsContext, station: Station, best: Mapping[str, Any]) -> dict[str, Any]:
    """The record with the periods in `best` at their greatest power. A shared Part II is split if they differ."""
    record = _values(station.record)
    antennas: dict[str, list[dict[str, Any]]] = {"D": [], "N": []}
    for period in station.periods:
        changed = station.record
        own = period.antennas
        if found := best.get(period.name):
            changed = at_power(context, station, period, found["max_power_kw"], found["rms_mv_m"]).record
            own = changed.antennas
        record[period.name] = _values(getattr(changed, period.name))
        antennas["D" if period.name == "day" else "N"] = [_values(antenna) for antenna in own]
    if antennas["D"] == antennas["N"]:
        parts = antennas["D"]
    else:
        parts = [antenna | {"hours": hours} for hours, own in antennas.items() for antenna in own]
    used = [antenna for period in station.periods for antenna in period.antennas]
    parts += [_values(antenna) for antenna in station.record.antennas if antenna not in used]
    return record | {"antennas": parts} if parts else record


def power(context: MxUsContext, station: Station, _: Mapping[str, Any], progress: Progress) -> Advice:
    answer = answers.power(context, station, progress)
    best: dict[str, Any] = {}
    titles = []
    for period in station.periods:
        found = answer.data[period.name]
        if not (found["binding"] and found["max_power_kw"]):
            continue
        if f"{found['max_power_kw']:.6g}" != f"{period.power:.6g}":
            best[period.name] = found
            titles.append(_POWER.fill(period=context.rule_values.during(period), power=found["max_power_kw"]))
    record = _without(_at_powers(context, station, best), answer.data["left_out"])
    proposals = [Proposal(Text.joined(titles, "; "), record)] if best else []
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
    keys = left_out(station, unsent(context, station))  # a channel is tried for a station notified after every other
    record = _without(_values(station.record), keys) | {"allotment": None}
    proposals = [
        Proposal(_CHANNEL.fill(frequency=frequency), record | {"frequency_khz": frequency})
        for frequency in answer.data["open"]
    ]
    return Advice([*_words(answer), *(sending_in_words(station, keys) if proposals else [])], proposals)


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
    )
    answer = designing.antenna(context, station, request, progress)
    proposals = [Proposal(_DESIGN.fill(**design), design["record"]) for design in answer.data["designs"]]
    return Advice(_words(answer), proposals, answer.charts)
