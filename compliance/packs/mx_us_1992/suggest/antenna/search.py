"""The best array of some number of towers, by differential evolution on the model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import differential_evolution

from compliance.base.arrays import Floats
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import Arrays, FastModel, Sizes
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.packs.mx_us_1992.suggest.antenna.population import Audience
from compliance.packs.mx_us_1992.suggest.antenna.request import LEAST_SPACING_DEG, MOST_RSS_OVER_RMS, Drift, Room

ROUNDING_DEG, ROUNDING_SHARE, ROUNDING_OHM, RESERVE_DB = 0.3, 0.01, 0.4, 0.1
"""What the search leaves for the rounding of places, of the RSS, of resistances and of the pattern."""
MOST_STEP_DEG = 270.0
STARTS = 4
MEMBERS_PER_TOWER, GENERATIONS_PER_TOWER = 30, 50
"""For each tower after the first."""
COARSE_STEPS_DEG = 3, 6
CLOSEST_LIMITS = 200
_UNBUILDABLE = 1000.0

# Each tower after the first has two genes for each period, the logarithm of its field ratio and its phase, and then two
# for its distance and bearing from the tower before. Angles run past a full turn, so that none lies only at an edge.
_CURRENT_BOUNDS = [(math.log(0.1), math.log(4)), (-270, 270)]
_PLACE_BOUNDS = [(LEAST_SPACING_DEG + ROUNDING_DEG, MOST_STEP_DEG), (-90, 450)]


def arrays_of(genes: Floats, period_count: int = 1) -> list[Arrays]:
    """For each period, one array for each row."""
    others = genes.reshape(len(genes), -1, 2 * period_count + 2)
    towers = np.concatenate([np.zeros((len(genes), 1, others.shape[2])), others], axis=1)
    *currents, step_deg, bearing_deg = towers.transpose(2, 0, 1)
    east, north = (np.cumsum(step_deg * side(np.radians(bearing_deg)), axis=1) for side in (np.sin, np.cos))
    pairs = zip(currents[::2], currents[1::2], strict=True)
    return [Arrays(np.exp(log_ratio), phase_deg, east, north) for log_ratio, phase_deg in pairs]


def _span_deg(new: Floats, taken: Floats, spare_deg: float) -> Floats:
    """Along one side of the plot, for each array. Only the new towers can be moved by rounding."""
    least, most = new.min(axis=1) - spare_deg, new.max(axis=1) + spare_deg
    return np.asarray(np.maximum(most, taken.max()) - np.minimum(least, taken.min()))


class Aim(NamedTuple):
    """What one period's pattern is for."""

    audience: Audience
    wanted_kw: float
    most_rms_mv_m: float
    """Infinite unless the station has a ceiling."""
    toward_deg: float | None

    def full_kw(self, sizes: Sizes) -> Floats:
        """The wanted power, or less for an array that would pass the ceiling's RMS with it."""
        return np.minimum(self.wanted_kw, (self.most_rms_mv_m / sizes.rms_mv_m) ** 2)

    def merit(self, arrays: Arrays, constant_mv_m: Floats, spare_db: Floats) -> Floats:
        """Margin counts for less than one person, so it only decides between arrays that serve the same places."""
        if self.toward_deg is not None:
            return constant_mv_m * arrays.shape(np.array([self.toward_deg]), 0)[:, 0]
        people = self.audience.served(constant_mv_m[:, None] * arrays.shape(self.audience.azimuth_deg, 0))
        return people + spare_db / (1 + spare_db)


@dataclass(frozen=True)
class Search:
    """Wherever it takes limits, it takes those of each of its aims."""

    model: FastModel
    room: Room
    aims: Sequence[Aim]
    drift: Drift
    least_ohm: float

    def arrays(self, genes: Floats) -> list[Arrays]:
        return arrays_of(genes, len(self.aims))

    @property
    def _bounds(self) -> Floats:
        """Of one tower's genes: a row for the least, and a row for the greatest."""
        return np.array(_CURRENT_BOUNDS * len(self.aims) + _PLACE_BOUNDS, dtype=float).T

    def crowding(self, arrays: Arrays, spare_deg: float = 0) -> Floats:
        """Zero for towers that fit the plot beside the kept ones, and greater the farther they are from that."""
        first, second = np.triu_indices(arrays.field_ratio.shape[1], 1)
        east, north = (side[:, 1:] - side[:, :1] for side in (arrays.east_deg, arrays.north_deg))
        taken_east, taken_north = self.room.taken_deg
        to_taken_deg = np.hypot(east[:, :, None] - taken_east, north[:, :, None] - taken_north)
        faults = [
            LEAST_SPACING_DEG + spare_deg - to_taken_deg.min(axis=(1, 2)),
            LEAST_SPACING_DEG + spare_deg - arrays.spacings_deg[:, first, second].min(axis=1),
            _span_deg(east, taken_east, spare_deg) - self.room.east_deg,
            _span_deg(north, taken_north, spare_deg) - self.room.north_deg,
        ]
        return np.asarray(np.maximum(faults, 0).sum(axis=0))

    def strain(self, sizes: Sizes, spare_share: float = 0, spare_ohm: float = 0) -> Floats:
        """Zero for currents that can be fed, and greater the farther they are from that."""
        over_rss = 100 * (sizes.rss_mv_m / sizes.rms_mv_m / MOST_RSS_OVER_RMS + spare_share - 1)
        under_ohm = self.least_ohm + spare_ohm - sizes.resistances_ohm
        return np.asarray(np.maximum(over_rss, 0) + np.maximum(under_ohm, 0).sum(axis=1))

    def cost(self, genes: Floats, limits: Sequence[Limits]) -> Floats:
        """First an array must be buildable, then it must reach the power, and only then does its merit count."""
        by_period = self.arrays(genes)
        misfit = self.crowding(by_period[0], ROUNDING_DEG)
        short_db, merit = np.zeros((2, len(genes)))
        for aim, arrays, own_limits in zip(self.aims, by_period, limits, strict=True):
            sizes = self.model.sizes(arrays, self.drift)
            full_kw = aim.full_kw(sizes)
            spare_db = 10 * np.log10(self.model.most_kw(arrays, sizes, own_limits, self.drift) / full_kw) - RESERVE_DB
            misfit += self.strain(sizes, ROUNDING_SHARE, ROUNDING_OHM)
            short_db += np.maximum(-spare_db, 0)
            merit += aim.merit(arrays, sizes.constant_mv_m * np.sqrt(full_kw), np.maximum(spare_db, 0))
        return np.select([misfit > 1e-9, short_db > 0], [_UNBUILDABLE + misfit, short_db], -merit)

    def _evolved(self, members: Floats, limits: Sequence[Limits], seed: int) -> Floats:
        """`members` has a row for each array, and in it a row of genes for each tower after the first."""
        others = members.shape[1]
        result = differential_evolution(
            lambda columns: self.cost(columns.T, limits),
            np.tile(self._bounds, others).T,
            init=members.reshape(len(members), -1),
            maxiter=GENERATIONS_PER_TOWER * others * len(self.aims),
            mutation=(0.4, 0.9),
            recombination=0.9,
            tol=0,
            seed=seed,
            polish=False,
            updating="deferred",
            vectorized=True,
        )
        return np.asarray(result.x)

    def explore(self, tower_count: int, limits: Sequence[Limits], fewer: Floats | None) -> Floats:
        """The best of several searches against a thinned set of limits. The last sets out from a smaller array."""
        coarse = [own.thinned(*COARSE_STEPS_DEG) for own in limits]
        others, (lowest, highest) = tower_count - 1, self._bounds
        found = []
        for seed in range(STARTS):
            towers = np.random.default_rng(seed).uniform(
                lowest, highest, (MEMBERS_PER_TOWER * others, others, len(lowest))
            )
            if fewer is not None and seed == STARTS - 1:
                towers[::2, :-1] = fewer.reshape(others - 1, -1)
                towers[::4, -1, :-2:2] = lowest[0]
            found.append(self._evolved(towers, coarse, seed))
        return found[int(self.cost(np.array(found), limits).argmin())]

    def _closest(self, array: Arrays, limits: Limits) -> Limits:
        loads = self.model.loads(array, self.model.sizes(array, self.drift), limits, self.drift)[0]
        closest = limits.only(np.argsort(-loads, kind="stable")[:CLOSEST_LIMITS])
        return Limits.of([closest.rows, limits.thinned(*COARSE_STEPS_DEG).rows])

    def refine(self, genes: Floats, limits: Sequence[Limits]) -> Floats:
        """Search around an array, adding the limits that it comes closest to."""
        lowest, highest = self._bounds
        towers = genes.reshape(-1, len(lowest))
        size = MEMBERS_PER_TOWER * len(towers), *towers.shape
        members = np.random.default_rng(0).normal(towers, 0.01 * (highest - lowest), size)
        members[0] = towers
        closest = [self._closest(array, own) for array, own in zip(self.arrays(genes[None]), limits, strict=True)]
        both = np.array([self._evolved(members, closest, 0), genes])
        return np.asarray(both[self.cost(both, limits).argmin()])
