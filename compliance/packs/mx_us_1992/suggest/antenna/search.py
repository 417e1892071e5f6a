"""The best array of some number of towers, by differential evolution on the model."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import differential_evolution

from compliance.base.arrays import Floats
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import Arrays, FastModel, Sizes
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.packs.mx_us_1992.suggest.antenna.population import Audience
from compliance.packs.mx_us_1992.suggest.antenna.request import LEAST_SPACING_DEG, MOST_RSS_OVER_RMS, Room

ROUNDING_DEG, ROUNDING_SHARE, RESERVE_DB = 0.3, 0.01, 0.1
"""What the search leaves for the rounding of places, of the RSS and of the pattern."""
MOST_STEP_DEG = 270.0
STARTS = 4
MEMBERS_PER_TOWER, GENERATIONS_PER_TOWER = 30, 50
"""For each tower after the first."""
COARSE_STEPS_DEG = 3, 6
CLOSEST_LIMITS = 200
_UNBUILDABLE = 1000.0

# Each tower after the first has four genes: the logarithm of its field ratio, its phase, and its distance and bearing
# from the tower before. Angles run past a full turn, so that no direction lies only at an edge.
_LOWEST = np.array([math.log(0.1), -270, LEAST_SPACING_DEG + ROUNDING_DEG, -90])
_HIGHEST = np.array([math.log(4), 270, MOST_STEP_DEG, 450])


def arrays_of(genes: Floats) -> Arrays:
    """One array for each row."""
    others = genes.reshape(len(genes), -1, 4)
    towers = np.concatenate([np.zeros((len(genes), 1, 4)), others], axis=1)
    log_ratio, phase_deg, step_deg, bearing_deg = towers.transpose(2, 0, 1)
    east, north = (np.cumsum(step_deg * side(np.radians(bearing_deg)), axis=1) for side in (np.sin, np.cos))
    return Arrays(np.exp(log_ratio), phase_deg, east, north)


def _span_deg(new: Floats, taken: Floats, spare_deg: float) -> Floats:
    """Along one side of the plot, for each array. Only the new towers can be moved by rounding."""
    least, most = new.min(axis=1) - spare_deg, new.max(axis=1) + spare_deg
    return np.asarray(np.maximum(most, taken.max()) - np.minimum(least, taken.min()))


@dataclass(frozen=True)
class Search:
    model: FastModel
    room: Room
    audience: Audience
    wanted_kw: float
    most_rms_mv_m: float
    """Infinite unless the station has a ceiling."""
    toward_deg: float | None

    def full_kw(self, sizes: Sizes) -> Floats:
        """The wanted power, or less for an array that would pass the ceiling's RMS with it."""
        return np.minimum(self.wanted_kw, (self.most_rms_mv_m / sizes.rms_mv_m) ** 2)

    def misfit(self, arrays: Arrays, sizes: Sizes, spare_deg: float = 0, spare_share: float = 0) -> Floats:
        """Zero for an array that can be built beside the kept towers, and greater the farther one is from that."""
        first, second = np.triu_indices(arrays.field_ratio.shape[1], 1)
        east, north = (side[:, 1:] - side[:, :1] for side in (arrays.east_deg, arrays.north_deg))
        taken_east, taken_north = self.room.taken_deg
        to_taken_deg = np.hypot(east[:, :, None] - taken_east, north[:, :, None] - taken_north)
        faults = [
            LEAST_SPACING_DEG + spare_deg - to_taken_deg.min(axis=(1, 2)),
            LEAST_SPACING_DEG + spare_deg - arrays.spacings_deg[:, first, second].min(axis=1),
            _span_deg(east, taken_east, spare_deg) - self.room.east_deg,
            _span_deg(north, taken_north, spare_deg) - self.room.north_deg,
            100 * (sizes.rss_mv_m / sizes.rms_mv_m / MOST_RSS_OVER_RMS + spare_share - 1),
        ]
        return np.asarray(np.maximum(faults, 0).sum(axis=0))

    def _merit(self, arrays: Arrays, constant_mv_m: Floats, spare_db: Floats) -> Floats:
        """Margin counts for less than one person, so it only decides between arrays that serve the same places."""
        if self.toward_deg is not None:
            return constant_mv_m * arrays.shape(np.array([self.toward_deg]), 0)[:, 0]
        people = self.audience.served(constant_mv_m[:, None] * arrays.shape(self.audience.azimuth_deg, 0))
        return people + spare_db / (1 + spare_db)

    def cost(self, genes: Floats, limits: Limits) -> Floats:
        """First an array must be buildable, then it must reach the power, and only then does its merit count."""
        arrays = arrays_of(genes)
        sizes = self.model.sizes(arrays)
        full_kw = self.full_kw(sizes)
        spare_db = 10 * np.log10(self.model.most_kw(arrays, sizes, limits) / full_kw) - RESERVE_DB
        merit = self._merit(arrays, sizes.constant_mv_m * np.sqrt(full_kw), np.maximum(spare_db, 0))
        misfit = self.misfit(arrays, sizes, ROUNDING_DEG, ROUNDING_SHARE)
        return np.select([misfit > 1e-9, spare_db < 0], [_UNBUILDABLE + misfit, -spare_db], -merit)

    def _evolved(self, members: Floats, limits: Limits, seed: int) -> Floats:
        others = members.shape[1] // 4
        result = differential_evolution(
            lambda columns: self.cost(columns.T, limits),
            list(zip(np.tile(_LOWEST, others), np.tile(_HIGHEST, others), strict=True)),
            init=members,
            maxiter=GENERATIONS_PER_TOWER * others,
            mutation=(0.4, 0.9),
            recombination=0.9,
            tol=0,
            seed=seed,
            polish=False,
            updating="deferred",
            vectorized=True,
        )
        return np.asarray(result.x)

    def explore(self, tower_count: int, limits: Limits, fewer: Floats | None) -> Floats:
        """The best of several searches against a thinned set of limits. The last sets out from a smaller array."""
        others, coarse = tower_count - 1, limits.thinned(*COARSE_STEPS_DEG)
        found = []
        for seed in range(STARTS):
            towers = np.random.default_rng(seed).uniform(_LOWEST, _HIGHEST, (MEMBERS_PER_TOWER * others, others, 4))
            if fewer is not None and seed == STARTS - 1:
                towers[::2, :-1] = fewer.reshape(-1, 4)
                towers[::4, -1, 0] = _LOWEST[0]
            found.append(self._evolved(towers.reshape(len(towers), -1), coarse, seed))
        return found[int(self.cost(np.array(found), limits).argmin())]

    def refine(self, genes: Floats, limits: Limits) -> Floats:
        """Search around an array, adding the limits that it comes closest to."""
        others, arrays = len(genes) // 4, arrays_of(genes[None])
        loads = self.model.loads(arrays, self.model.sizes(arrays), limits)[0]
        closest = limits.only(np.argsort(-loads, kind="stable")[:CLOSEST_LIMITS])
        spread = 0.01 * np.tile(_HIGHEST - _LOWEST, others)
        members = np.random.default_rng(0).normal(genes, spread, (MEMBERS_PER_TOWER * others, len(genes)))
        members[0] = genes
        better = self._evolved(members, Limits.of([closest.rows, limits.thinned(*COARSE_STEPS_DEG).rows]), 0)
        both = np.array([better, genes])
        return np.asarray(both[self.cost(both, limits).argmin()])
