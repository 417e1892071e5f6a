"""The other period's towers, which stand on the same plot as a design's."""

import math
from typing import NamedTuple

from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Tower
from compliance.packs.mx_us_1992.records.models import PeriodName
from compliance.packs.mx_us_1992.records.operation import placed_towers


class KeptTower(NamedTuple):
    number: int
    east_deg: float
    north_deg: float
    """From the shared tower."""
    height_deg: float | None
    is_shared: bool
    """Whether it is also the design's tower 1."""


class OtherPeriod(NamedTuple):
    towers: tuple[KeptTower, ...] = ()
    shared_at_deg: tuple[float, float] = (0.0, 0.0)
    """East and north of the record's common reference point."""
    is_known: bool = True
    """False for a directional antenna that has no Part II."""


def _built_height_deg(tower: Tower) -> float:
    """Part IV has the height of a top-loaded or sectionalised tower without its loading."""
    return (None, tower.a_deg, tower.c_deg)[tower.structure] or tower.height_deg


def kept_antenna(station: Station, designed: PeriodName) -> OtherPeriod:
    """The shared tower is the one on the common reference point or, if none stands there, the first."""
    period = next((period for period in station.periods if period.name != designed), None)
    if period is None:
        return OtherPeriod()
    if period.record.antenna_type == "A":
        return OtherPeriod((KeptTower(1, 0.0, 0.0, period.record.height_deg, is_shared=True),))
    placed = [place for antenna in period.antennas for place in placed_towers(antenna)]
    if not placed:
        return OtherPeriod(is_known=False)
    shared, east_0, north_0 = next((place for place in placed if math.hypot(*place[1:]) < 1e-6), placed[0])
    towers = (
        KeptTower(tower.number, east - east_0, north - north_0, _built_height_deg(tower), tower is shared)
        for tower, east, north in placed
    )
    return OtherPeriod(tuple(towers), (east_0, north_0))
