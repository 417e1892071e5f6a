"""The channels that are open to a non-allotted station at a place."""

from typing import Any

from compliance.geo.geodesy import Point
from compliance.language.compiler.checks import Check, Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.rule_values import SEPARATION
from compliance.packs.mx_us_1992.suggest.trial_stations import channels, closes, described, trial_station


def may_close(check: Check) -> bool:
    return SEPARATION in check.tags or check.unit == "km"


def closing(context: MxUsContext, station: Station) -> list[Outcome]:
    """What closes a station's channel at its site: any distance that is missed, even within its own country."""
    return [outcome for outcome in context.outcomes(station, may_close) if closes(outcome, SEPARATION)]


def open_channels(context: MxUsContext, country: str, point: Point) -> dict[str, Any]:
    answer: dict[str, Any] = {"open": [], "blocked": {}}
    for frequency in channels(context):
        station = trial_station(context, country, point, frequency)
        if outcomes := closing(context, station):
            answer["blocked"][f"{frequency:g}"] = [described(context, outcome, with_fix=False) for outcome in outcomes]
        else:
            answer["open"].append(round(frequency))
        answer["category"] = context.rule_values.category(station)
    return answer
