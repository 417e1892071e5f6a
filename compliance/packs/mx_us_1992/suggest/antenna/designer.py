"""Designs for one station and period, each confirmed by the loaded rules."""

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.text import Text
from compliance.engine.context import stops
from compliance.engine.loading import Progress
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Tower
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.antenna.as_notified import as_arrays, operation, towers_of, with_array
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import Arrays, FastModel
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits, worst_points
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import FEWEST_TOWERS
from compliance.packs.mx_us_1992.suggest.antenna.search import Search, arrays_of
from compliance.packs.mx_us_1992.suggest.as_sent import as_sent
from compliance.packs.mx_us_1992.suggest.power import LEAST_KW

CURRENT_ERROR, PHASE_ERROR_DEG = 0.05, 3.0
ROUNDS = 6
FIRST_CUT_DB = 0.02
"""After a failure every limit is lowered by this much, and by three times as much after each further one."""
DOUBTFUL_DB = 0.3
"""A drifted array that the model puts this near a limit is judged by the rules."""


@dataclass(frozen=True)
class Design:
    station: Station
    period: Operation
    is_full: bool
    """Whether it reaches the wanted power, or the RMS of the station's ceiling."""
    outcomes: list[Outcome]
    """Of the whole record, with the passes. Any that stops it did so before, and is not the array's doing."""
    drift_failures: list[Outcome]
    people: int
    toward_mv_m: float | None

    @property
    def towers(self) -> list[Tower]:
        return self.period.antennas[0].towers

    @property
    def rank(self) -> tuple[float, ...]:
        return not self.is_full, -self.period.power, -(self.toward_mv_m or self.people), len(self.towers)


def _key(outcome: Outcome) -> tuple[object, ...]:
    return id(outcome.check), outcome.other_name, outcome.clause("during")


def _drifted(array: Arrays) -> Arrays:
    """Every combination of the greatest errors, each tower against the first."""
    others = array.field_ratio.shape[1] - 1
    signs = np.array(list(itertools.product((-1.0, 1.0), repeat=2 * others))).reshape(-1, 2, others)
    currents, phases = np.pad(signs, ((0, 0), (0, 0), (1, 0))).transpose(1, 0, 2)
    east_deg, north_deg = (np.repeat(side, len(signs), axis=0) for side in (array.east_deg, array.north_deg))
    ratios = array.field_ratio * (1 + CURRENT_ERROR * currents)
    return Arrays(ratios, array.phase_deg + PHASE_ERROR_DEG * phases, east_deg, north_deg)


class Designer:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.context, self.name = problem, problem.context, problem.request.period
        self.model = FastModel(problem.room.height_deg, self.context.rule_values.loss_resistance)
        aims = problem.wanted_kw, problem.most_rms_mv_m, problem.request.toward_deg
        self.search = Search(self.model, problem.room, problem.audience, *aims)
        self.refusals: list[Outcome] = []
        """What stopped the last array that was given up."""

    def designs(self, progress: Progress) -> list[Design]:
        """One for each number of towers, until one reaches the wanted power. The best comes first."""
        found, genes = [], None
        counts = range(FEWEST_TOWERS, self.problem.request.most_towers + 1)
        for count in progress(counts, Text("Designing", "Diseñando")):
            genes = self.search.explore(count, self.problem.limits, genes)
            if design := self._confirmed(genes):
                found.append(design)
                if design.is_full:
                    break
        return sorted(found, key=lambda design: design.rank)

    @cached_property
    def obstacles(self) -> list[Outcome]:
        """What stops the record as it was given, outside this period."""
        outcomes = self.context.outcomes(self.problem.station)
        return [outcome for outcome in outcomes if stops(outcome) and outcome.clause("during") != self.name]

    def _own_failures(self, outcomes: list[Outcome]) -> list[Outcome]:
        return [
            outcome
            for outcome in filter(stops, outcomes)
            if outcome.clause("during") == self.name or _key(outcome) not in map(_key, self.obstacles)
        ]

    def _towers(self, genes: Floats) -> list[Tower]:
        """Tower 1 stands on the shared tower, so that both Parts II measure from one point."""
        array, (east_deg, north_deg) = arrays_of(genes[None]), self.problem.room.kept.shared_at_deg
        moved = array._replace(east_deg=array.east_deg + east_deg, north_deg=array.north_deg + north_deg)
        return towers_of(moved, self.problem.room.height_deg)

    def _confirmed(self, genes: Floats) -> Design | None:
        limits, earlier_refusals = self.problem.limits, self.refusals
        for attempt in range(ROUNDS):
            genes = self.search.refine(genes, limits)
            towers = self._towers(genes)
            array = as_arrays(towers)
            sizes = self.model.sizes(array)
            full_kw, most_kw = self.search.full_kw(sizes)[0], self.model.most_kw(array, sizes, limits)[0]
            power_kw = math.floor(1000 * min(full_kw, most_kw) + 1e-6) / 1000
            if power_kw < LEAST_KW or self.search.misfit(array, sizes)[0] > 1e-9:
                return None
            designed = with_array(self.context, self.problem.station, self.name, power_kw, towers)
            station = as_sent(self.context, self.problem.original, designed)
            outcomes = self.context.outcomes(station, passes=True)
            if not (failures := self._own_failures(outcomes)):
                self.refusals = earlier_refusals
                return self._design(station, outcomes, limits, is_full=bool(most_kw >= full_kw))
            self.refusals, missed = failures, worst_points(failures)
            if not len(missed.most_mv_m):
                return None
            limits = Limits.of([limits.rows, missed.rows]).lowered(FIRST_CUT_DB * 3**attempt)
        return None

    def _drift_failures(self, period: Operation, limits: Limits) -> list[Outcome]:
        """The rules judge the drifted array that the model finds worst, and any other that it finds near a limit."""
        arrays = _drifted(as_arrays(period.antennas[0].towers))
        rows = [Arrays(*(column[row, None] for column in arrays)) for row in range(len(arrays.field_ratio))]
        most_kw = np.concatenate([self.model.most_kw(row, self.model.sizes(row), limits) for row in rows])
        doubtful = np.count_nonzero(most_kw < period.power * 10 ** (DOUBTFUL_DB / 10))
        for row in np.argsort(most_kw, kind="stable")[: max(doubtful, 1)]:
            towers = towers_of(rows[row], self.problem.room.height_deg)
            station = with_array(self.context, self.problem.station, self.name, period.power, towers)
            if failures := self._own_failures(self.context.outcomes(station)):
                return failures
        return []

    def _design(self, station: Station, outcomes: list[Outcome], limits: Limits, *, is_full: bool) -> Design:
        period, audience = operation(station, self.name), self.problem.audience
        pattern, toward_deg = period.pattern(period.record.rms_mv_m), self.problem.request.toward_deg
        people = int(audience.served(pattern.theoretical(audience.azimuth_deg)))
        toward_mv_m = None if toward_deg is None else round(float(pattern.theoretical(toward_deg)), 1)
        return Design(station, period, is_full, outcomes, self._drift_failures(period, limits), people, toward_mv_m)
