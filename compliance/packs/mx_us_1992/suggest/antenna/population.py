"""The places of a station's own country that it could serve."""

from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import places
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.radio.levels import to_dbu


class Audience(NamedTuple):
    azimuth_deg: Floats
    needed_mv_m: Floats
    """The radiation that puts each place on the service contour."""
    population: Floats

    def served(self, radiation_mv_m: Floats | float) -> Floats:
        """People inside the contour, for each row of radiation toward the places."""
        return np.asarray((radiation_mv_m >= self.needed_mv_m) @ self.population)


def audience_of(context: MxUsContext, trial_station: Station, period: Operation) -> Audience:
    """The places that a strong simple tower serves on every ground assumed."""
    tower, grounds = context.rule_values.as_studied(trial_station, period), context.rule_values.ground()
    level_dbu = float(to_dbu(context.rule_values.service_contour(trial_station, period)))
    reach_km = min(tower.greatest_reach_km(ground, level_dbu) for ground in grounds)
    towns = places.towns_near(trial_station.point, trial_station.country, reach_km)
    if not towns:
        return Audience(np.empty(0), np.empty(0), np.empty(0))
    signals = [tower.signal(ground, *np.array([town.point for town in towns]).T) for ground in grounds]
    spare_db = np.min([signal.field_dbu for signal in signals], axis=0) - level_dbu
    needed_mv_m = signals[0].radiation_mv_m * 10 ** (-spare_db / 20)
    population = np.array([town.population for town in towns], dtype=float)
    return Audience(*(column[spare_db >= 0] for column in (signals[0].azimuth_deg, needed_mv_m, population)))
