"""A country's openings, as data and as a map's features."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

from compliance.base.text import Text
from compliance.engine.alterations import statement
from compliance.engine.loading import Progress, silently
from compliance.engine.pack_api.exhibits import Feature, Style
from compliance.geo import geodesy, places, territory
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import Country
from compliance.packs.mx_us_1992.suggest.channels import closing
from compliance.packs.mx_us_1992.suggest.openings import USUAL_POPULATION, wording
from compliance.packs.mx_us_1992.suggest.openings.areas import coordination_zone, open_area
from compliance.packs.mx_us_1992.suggest.openings.closures import Closures, offers_to_take_up, rewritten
from compliance.packs.mx_us_1992.suggest.openings.proposals import Proposal, ProposalSearch
from compliance.packs.mx_us_1992.suggest.trial_stations import channels, trial_station


@dataclass(frozen=True)
class Openings:
    data: dict[str, Any]
    """Ready for JSON. Its `notes` and `assumptions` are in `language`."""
    features: list[Feature]
    """The layers `zone`, `areas` (one for each channel that has any) and `towns` (the open ones). No base map."""
    language: str

    @property
    def has_room(self) -> bool:
        return any(channel["open_towns"] or channel["area_km2"] for channel in self.data["channels"])


def _at(context: MxUsContext, station: Station, town: places.Town) -> Station:
    return context.variant(station, **town.point._asdict())


def _open_at(context: MxUsContext, station: Station, towns: Sequence[places.Town], known: Closures) -> list[int]:
    """The indexes of the towns where a trial station's channel is open. The rules judge each of those."""
    frequency = station.frequency_khz
    must_try = np.full(len(towns), bool(rewritten(context)))
    for point in offers_to_take_up(context, station):
        must_try |= known.distances_km(point) <= context.rule_values.community_radius
    found = []
    for index, town in enumerate(towns):
        if must_try[index] or not known.on[frequency][index]:
            if outcomes := closing(context, _at(context, station, town)):
                known.learn(frequency, index, outcomes)
            else:
                found.append(index)
    return found


def _town_row(town: places.Town, trials: Sequence[Station], proposal: Proposal | None) -> dict[str, Any]:
    reciprocal = None
    if proposal and proposal.reciprocal:
        reciprocal = proposal.reciprocal.model_dump(exclude_none=True)
        reciprocal["frequency_khz"] = round(reciprocal["frequency_khz"])
    return {
        "name": town.name,
        "population": town.population,
        **town.point._asdict(),
        "open": [round(trial.frequency_khz) for trial in trials],
        "usable_on": [round(frequency) for frequency in proposal.channels] if proposal else [],
        "community": proposal.community.model_dump(exclude_none=True) if proposal else None,
        "reciprocal": reciprocal,
        "takes_up": proposal.takes_up if proposal else None,
    }


def _town_feature(row: Mapping[str, Any]) -> Feature:
    style: Style = "subject" if row["usable_on"] else "unused"
    legend = wording.USABLE_TOWN if row["usable_on"] else wording.UNUSABLE_TOWN
    point = {"type": "Point", "coordinates": (row["longitude"], row["latitude"])}
    facts = {key: value for key, value in row.items() if key not in ("name", "latitude", "longitude")}
    return Feature("towns", legend, style, point, row["name"], properties=facts)


def _area_feature(channel: Mapping[str, Any], area: Any) -> Feature:
    label = f"{channel['frequency_khz']} kHz"
    return Feature("areas", wording.OPEN_AREA, "area", mapping(area), label, properties=dict(channel))


def find_openings(
    context: MxUsContext, country: Country, min_population: int = USUAL_POPULATION, progress: Progress = silently
) -> Openings:
    """Where a new non-allotted station with standard facilities keeps every distance, and what it could offer."""
    on_the_border = territory.nearest_point(territory.BORDER, places.towns()[0].point)  # so surely in the zone
    trials = [trial_station(context, country, on_the_border, frequency) for frequency in channels(context)]
    towns = [
        town
        for town in places.towns()
        if town.country == country
        and town.population >= min_population
        and context.rule_values.category(_at(context, trials[0], town)) == "non-allotted"
    ]
    zone, known, unmapped = coordination_zone(context), Closures(towns), rewritten(context)

    channel_rows, features = [], []
    open_trials: list[list[Station]] = [[] for _ in towns]
    for trial in progress(trials, Text("Trying the channels", "Probando los canales")):
        indexes = _open_at(context, trial, towns, known)
        for index in indexes:
            open_trials[index].append(_at(context, trial, towns[index]))
        area = shapely.MultiPolygon() if unmapped else open_area(context, trial, zone)
        channel = {
            "frequency_khz": round(trial.frequency_khz),
            "article_7": context.rule_values.is_near_edge(trial),
            "open_towns": len(indexes),
            "area_km2": None if unmapped else round(geodesy.area_km2(area)),
        }
        channel_rows.append(channel)
        if not area.is_empty:
            features.append(_area_feature(channel, area))

    edge = [row["frequency_khz"] for row in channel_rows if row["article_7"]]
    search = ProposalSearch(context, country, channels(context), edge)
    town_rows = [
        _town_row(town, stations, search.best(town, stations) if stations else None)
        for town, stations in progress(
            list(zip(towns, open_trials, strict=True)), Text("Finding reciprocals", "Buscando recíprocas")
        )
    ]
    features += [_town_feature(row) for row in town_rows if row["open"]]
    land = shapely.intersection(territory.outline(country), zone)
    features.append(Feature("zone", wording.ZONE, "limit", mapping(land), country, in_view=True))

    language = context.options.lang
    assumptions = [*([statement(context)] if context.alterations else []), *context.assumptions]
    data = {
        "country": country,
        "as_of": context.options.as_of.isoformat(),
        "min_population": min_population,
        "channels": channel_rows,
        "towns": town_rows,
        "notes": [note.say(language) for note in wording.notes(edge, unmapped)],
        "assumptions": [assumption.say(language) for assumption in assumptions],
    }
    return Openings(data, features, language)
