"""The channels that are open to a non-allotted station at a place."""

from typing import Any

from compliance.engine.world import stops
from compliance.geo.geodesy import Point
from compliance.packs.mx_us_1992.needs import SEPARATION
from compliance.packs.mx_us_1992.suggest.probes import channels, described, probe
from compliance.packs.mx_us_1992.world import Border


def open_channels(world: Border, country: str, point: Point) -> dict[str, Any]:
    """A channel is open if every distance is kept, those within the station's own country too."""
    answer: dict[str, Any] = {"open": [], "blocked": {}}
    for frequency in channels(world):
        station = probe(world, country, point, frequency)
        outcomes = world.outcomes(station, lambda check: SEPARATION in check.tags or check.unit == "km")
        # Any distance that stops the station closes the channel, whether or not its rule is tagged.
        outcomes = [outcome for outcome in outcomes if SEPARATION in outcome.check.tags or stops(outcome)]
        if outcomes:
            answer["blocked"][f"{frequency:g}"] = [described(outcome) for outcome in outcomes]
        else:
            answer["open"].append(round(frequency))
        answer["category"] = world.needs.category(station)
    return answer
