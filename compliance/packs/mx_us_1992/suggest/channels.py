"""The channels that are open to a non-allotted station at a place."""

from typing import Any

from compliance.geo.geodesy import Point
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.rule_values import SEPARATION
from compliance.packs.mx_us_1992.suggest.trial_stations import channels, closes, described, trial_station


def open_channels(context: MxUsContext, country: str, point: Point) -> dict[str, Any]:
    """A channel is open if every distance is kept, those within the station's own country too."""
    answer: dict[str, Any] = {"open": [], "blocked": {}}
    for frequency in channels(context):
        station = trial_station(context, country, point, frequency)
        outcomes = context.outcomes(station, lambda check: SEPARATION in check.tags or check.unit == "km")
        outcomes = [outcome for outcome in outcomes if closes(outcome, SEPARATION)]
        if outcomes:
            answer["blocked"][f"{frequency:g}"] = [described(context, outcome, with_fix=False) for outcome in outcomes]
        else:
            answer["open"].append(round(frequency))
        answer["category"] = context.rule_values.category(station)
    return answer
