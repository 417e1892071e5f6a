"""What one trial tells about other places, so that the rules need not be asked about each.

An entry that closes a channel at some distance also closes it at any place that is nearer. The one exception is the
land around a reciprocal, where a station may take it up.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.geo import geodesy
from compliance.geo.geodesy import Point
from compliance.geo.places import Town
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Entry, Station
from compliance.packs.mx_us_1992.suggest.channels import may_close

_SURELY_NEARER = 0.99
"""The rules list an entry's neighbours on a sphere, which differs from the ellipsoid by under 1 %."""


def rewritten(context: MxUsContext) -> list[str]:
    """The altered law that may close a channel in some other way. Other figures, or another Plan, do not."""
    closers = {rule.id for rule in context.rules if any(map(may_close, rule.checks))}
    return [
        change.name
        for change in context.alterations
        if change.kind in ("definition", "proviso") or (change.kind == "rule" and change.name in closers)
    ]


def entry_in_the_way(outcome: Outcome) -> Entry | None:
    """The entry of the Plan or the register that an outcome is about."""
    other = outcome.clause("against")
    return other if isinstance(other, Entry) and other.viewer is not outcome.subject else None


def offers_to_take_up(context: MxUsContext, station: Station) -> list[Point]:
    """The register's reciprocals on a station's channel and in its country. Not all of them can be taken up."""
    offers = context.register.reciprocals.near(station, 0, np.inf)
    return sorted({offer.point for offer in offers if offer.country == station.country})


class Closures:
    """Which of some towns are known to be closed on each channel."""

    def __init__(self, towns: Sequence[Town]) -> None:
        self._latitudes, self._longitudes = np.array([town.point for town in towns]).reshape(-1, 2).T
        self._distances: dict[Point, Floats] = {}
        self.on: dict[float, NDArray[np.bool_]] = defaultdict(lambda: np.zeros(len(towns), dtype=bool))

    def distances_km(self, centre: Point) -> Floats:
        if centre not in self._distances:
            self._distances[centre] = geodesy.geodesics(centre, self._latitudes, self._longitudes)[1]
        return self._distances[centre]

    def learn(self, frequency_khz: float, index: int, outcomes: Iterable[Outcome]) -> None:
        """These outcomes closed a channel at the town of this index."""
        for entry in filter(None, map(entry_in_the_way, outcomes)):
            distances = self.distances_km(entry.point)
            self.on[frequency_khz] |= distances < _SURELY_NEARER * distances[index]
            self.on[frequency_khz][index] = True
