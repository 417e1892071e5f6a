"""Communities across the border that would serve as a station's reciprocal."""

import math
from collections.abc import Callable
from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.loading import Progress
from compliance.geo import places
from compliance.language.compiler.checks import Check, Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Reciprocal, Station
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.records.procedure_models import Capability, Community, Offer
from compliance.packs.mx_us_1992.rule_values import COMMUNITY, OFFER
from compliance.packs.mx_us_1992.suggest.as_sent import as_sent, left_out
from compliance.packs.mx_us_1992.suggest.trial_stations import channels, closes, still_in_the_way

_NOT_NEEDED = Text(
    "Only a non-allotted station needs a reciprocal, and {name} is not one.",
    "Solo una estación no adjudicada necesita una recíproca, y {name} no lo es.",
)
_NO_COMMUNITY = Text(
    "Add `community` to the record: the gazetteer has no place near this site.",
    "Añada `community` a la ficha: el nomenclátor no tiene ninguna localidad cerca de este sitio.",
)


def as_community(town: places.Town) -> Community:
    return Community(name=town.name, population=town.population, latitude=town.point[0], longitude=town.point[1])


def _rms_owed(context: MxUsContext, period: Operation) -> float:
    """The notified RMS, unless it is understated by more than rounding."""
    studied = context.rule_values.studied_rms(period)
    return (
        studied
        if 20 * math.log10(studied / period.record.rms_mv_m) > context.rule_values.figure_rounding
        else period.record.rms_mv_m
    )


def capabilities_owed(context: MxUsContext, station: Station) -> dict[str, Capability]:
    """What a station's reciprocal must be offered in each period."""
    return {
        period.name: Capability(
            rms_mv_m=math.ceil(_rms_owed(context, period) * 100 - 1e-6) / 100, tower_count=period.tower_count
        )
        for period in station.periods
    }


def own_community(context: MxUsContext, station: Station) -> Community:
    """The one declared or, with none, the largest place around the site."""
    if context.rule_values.category(station) != "non-allotted":
        raise ComplianceError(_NOT_NEEDED.fill(name=station.name), station.origin.locate())
    nearby = places.towns_near(station.point, station.country, context.rule_values.community_radius)
    if not station.record.community and not nearby:
        raise ComplianceError(_NO_COMMUNITY, station.origin.locate())
    return station.record.community or as_community(nearby[0])


def reciprocals(
    context: MxUsContext, station: Station, own: Community, most: int, progress: Progress
) -> list[dict[str, Any]]:
    """The nearest in population first. Each has no error and no warning of its own on the channels listed."""
    capabilities = capabilities_owed(context, station)

    def offer(town: places.Town, frequency_khz: float) -> Offer:
        return Offer(community=as_community(town), frequency_khz=frequency_khz, **capabilities)

    def sent_with(candidate: Offer) -> Station:
        return as_sent(context, station, context.variant(station, community=own, reciprocal=candidate))

    def faults(candidate: Offer, wanted: Callable[[Check], bool]) -> list[Outcome]:
        """What the rules say against an offer. What they say of the station's own community is not its fault."""
        changed = sent_with(candidate)
        return [o for o in context.outcomes(changed, wanted) if o.clause("against") is not changed.localities[0]]

    def suits(town: places.Town) -> bool:
        """The check in per cent is the cheapest, and turns most towns away."""
        candidate = offer(town, band[0])
        if faults(candidate, lambda check: COMMUNITY in check.tags and check.unit == "%"):
            return False
        return not faults(candidate, lambda check: COMMUNITY in check.tags)

    def is_open(town: places.Town, frequency_khz: float) -> bool:
        found = faults(offer(town, frequency_khz), lambda check: check.name_of(Reciprocal) is not None)
        return not any(closes(outcome, OFFER) for outcome in found)

    towns = [town for town in places.towns() if town.country == OTHER_COUNTRY[station.country]]
    towns.sort(key=lambda town: abs(town.population - own.population))
    found, band = [], channels(context)
    for town in progress(towns, Text("Searching", "Buscando")):
        if suits(town) and (free := [frequency for frequency in band if is_open(town, frequency)]):
            first = offer(town, free[0])
            sent = sent_with(first)
            found.append(
                {
                    "reciprocal": first.model_dump(exclude_none=True),
                    "open": [round(frequency) for frequency in free],
                    "left_out": left_out(station, sent),
                    "blocked_by": still_in_the_way(context, sent),
                }
            )
        if len(found) == most:
            break
    return found
