"""Designs for one station, each confirmed by the loaded rules."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace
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
from compliance.packs.mx_us_1992.suggest.antenna.design import Design, PeriodDesign
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import Arrays, FastModel
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits, margin_db, worst_points
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import FEWEST_TOWERS, LEAST_RESISTANCE_OHM, NO_DRIFT, Drift
from compliance.packs.mx_us_1992.suggest.antenna.search import Aim, Search
from compliance.packs.mx_us_1992.suggest.as_sent import as_sent, unsent
from compliance.packs.mx_us_1992.suggest.power import LEAST_KW
from compliance.radio.feed.driving_points import driving_points

ROUNDS = 6
FIRST_CUT_DB = 0.02
"""After a failure every limit is lowered by this much, and by three times as much after each further one."""
CEILING_RESERVE_DB = 0.2
"""A drift changes the RMS a little, so a sound design stays this far under a ceiling's."""
DOUBTFUL_DB = 0.3
"""A drifted array that the model puts this near a limit is judged by the rules."""
RAISES_DB = (0.3, 1.5, math.inf)
"""By how much a power is raised, up to that wanted, to find what holds it down."""


def _key(outcome: Outcome) -> tuple[object, ...]:
    return id(outcome.check), outcome.other_name, outcome.clause("during")


def _drifted(array: Arrays, drift: Drift) -> Arrays:
    """Every combination of the greatest errors, each tower against the first."""
    if drift == NO_DRIFT:
        return array
    others = array.field_ratio.shape[1] - 1
    signs = np.array(list(itertools.product((-1.0, 1.0), repeat=2 * others))).reshape(-1, 2, others)
    currents, phases = np.pad(signs, ((0, 0), (0, 0), (1, 0))).transpose(1, 0, 2)
    east_deg, north_deg = (np.repeat(side, len(signs), axis=0) for side in (array.east_deg, array.north_deg))
    ratios = array.field_ratio * (1 + drift.current_percent / 100 * currents)
    return Arrays(ratios, array.phase_deg + drift.phase_deg * phases, east_deg, north_deg)


def _row(arrays: Arrays, row: int) -> Arrays:
    return Arrays(*(column[row, None] for column in arrays))


class Designer:
    def __init__(self, problems: Sequence[Problem]) -> None:
        """One problem for each period that is to be designed. They share their towers."""
        self.problems, first = problems, problems[0]
        self.context, self.request, self.room = first.context, first.request, first.room
        self.station, self.original = first.station, first.original
        self.model = FastModel(self.room.height_deg, self.context.rule_values.loss_resistance)
        self.aims = [Aim(p.audience, p.wanted_kw, p.most_rms_mv_m, self.request.toward_deg) for p in problems]
        self.refusals: list[Outcome] = []
        """What stopped the last array that was given up."""

    def designs(self, progress: Progress) -> list[Design]:
        """The sound ones, best first. Then a bolder one, if it has more power than any of them."""
        reserve = 10 ** (-CEILING_RESERVE_DB / 20) if any(self.request.drift) else 1
        aims = [aim._replace(most_rms_mv_m=reserve * aim.most_rms_mv_m) for aim in self.aims]
        careful = Search(self.model, self.room, aims, self.request.drift, LEAST_RESISTANCE_OHM)
        found = self._either_way(careful, progress, Text("Designing", "Diseñando"))
        if not self.refusals and not any(design.is_full and design.is_sound for design in found):
            bold = Search(self.model, self.room, self.aims, NO_DRIFT, least_ohm=0)
            found += self._either_way(bold, progress, Text("Trying for more power", "Buscando más potencia"))
        found.sort(key=lambda design: design.rank)
        best_of_count = {design.tower_count: design for design in reversed(found) if design.is_sound}
        sound = sorted(best_of_count.values(), key=lambda design: design.rank)
        is_bolder = found and (not sound or found[0].is_stronger_than(sound[0]))
        return [self._explained(design) for design in (sound + found[:1] if is_bolder else sound)]

    def _either_way(self, search: Search, progress: Progress, doing: Text) -> list[Design]:
        """Under the studies' limits; and, where they allow less than the standard power, within a standard facility."""
        found = self._by_tower_count(search, [problem.limits for problem in self.problems], progress, doing)
        best = min(found, key=lambda design: design.rank, default=None)
        are_short = [
            not best or (not best.periods[index].is_full and best.periods[index].period.power < problem.standard_kw)
            for index, problem in enumerate(self.problems)
        ]
        if any(are_short):
            pairs, refusals = zip(self.problems, are_short, strict=True), self.refusals
            limits = [problem.limits_within_standard if is_short else problem.limits for problem, is_short in pairs]
            found += self._by_tower_count(search, limits, progress, doing)
            self.refusals = refusals
        return found

    def _by_tower_count(self, search: Search, limits: list[Limits], progress: Progress, doing: Text) -> list[Design]:
        """One for each number of towers, until one reaches the wanted power."""
        found, genes = [], None
        for count in progress(range(FEWEST_TOWERS, self.request.most_towers + 1), doing):
            genes = search.explore(count, limits, genes)
            if design := self._confirmed(search, genes, limits):
                found.append(design)
                if design.is_full:
                    break
        return found

    @cached_property
    def obstacles(self) -> list[Outcome]:
        """What stops the record as it was given, outside the periods that are designed."""
        outcomes = filter(stops, self.context.outcomes(self.station))
        return [outcome for outcome in outcomes if outcome.clause("during") not in self.request.periods]

    def _own_failures(self, outcomes: list[Outcome]) -> list[Outcome]:
        return [
            outcome
            for outcome in filter(stops, outcomes)
            if outcome.clause("during") in self.request.periods or _key(outcome) not in map(_key, self.obstacles)
        ]

    def _towers(self, array: Arrays) -> list[Tower]:
        """Tower 1 stands on the shared tower, so that both Parts II measure from one point."""
        east_deg, north_deg = self.room.kept.shared_at_deg
        moved = array._replace(east_deg=array.east_deg + east_deg, north_deg=array.north_deg + north_deg)
        return towers_of(moved, self.room.height_deg)

    def _most_kw_of_each(self, arrays: Arrays, limits: Limits) -> Floats:
        """One at a time, since a thousand arrays against every limit would fill the memory."""
        rows = (_row(arrays, row) for row in range(len(arrays.field_ratio)))
        return np.concatenate([self.model.most_kw(row, self.model.sizes(row), limits) for row in rows])

    def _as_notified(self, search: Search, genes: Floats, limits: list[Limits]) -> tuple[Station, list[bool]] | None:
        """The record at the greatest powers that the model allows, and whether each is the full power."""
        station, are_full = self.station, []
        for problem, aim, found, own in zip(
            self.problems, search.aims, search.arrays(genes[None]), limits, strict=True
        ):
            towers = self._towers(found)
            array = as_arrays(towers)
            sizes = self.model.sizes(array)
            full_kw = aim.full_kw(sizes)[0]
            most_kw = self._most_kw_of_each(_drifted(array, search.drift), own).min()
            power_kw = math.floor(1000 * min(full_kw, most_kw) + 1e-6) / 1000
            if power_kw < LEAST_KW or search.crowding(array)[0] + search.strain(sizes)[0] > 1e-9:
                return None
            station = with_array(self.context, station, problem.name, power_kw, towers)
            are_full.append(bool(most_kw >= full_kw))
        return station, are_full

    def _confirmed(self, search: Search, genes: Floats, limits: list[Limits]) -> Design | None:
        """Where the rules find a failure that the model missed, it becomes one more limit."""
        earlier_refusals, design = self.refusals, None
        for attempt in range(ROUNDS):
            genes = search.refine(genes, limits)
            if not (notified := self._as_notified(search, genes, limits)):
                break
            designed, are_full = notified
            station = as_sent(self.context, self.original, designed)
            outcomes = self.context.outcomes(station, passes=True)
            if failures := self._own_failures(outcomes):
                self.refusals = failures
            else:
                parts = [self._part(designed, *each) for each in zip(self.problems, limits, are_full, strict=True)]
                design, failures = Design(station, parts, outcomes), [f for p in parts for f in p.drift_failures]
                if not failures or search.drift == NO_DRIFT:
                    break
            missed = [worst_points(f for f in failures if f.clause("during") == p.name) for p in self.problems]
            if not any(len(more.most_mv_m) for more in missed):
                break
            limits = [
                Limits.of([own.rows, more.rows]).lowered(FIRST_CUT_DB * 3**attempt) if len(more.most_mv_m) else own
                for own, more in zip(limits, missed, strict=True)
            ]
        if design:
            self.refusals = earlier_refusals
        return design

    def _drift_failures(self, station: Station, period: Operation, limits: Limits) -> list[Outcome]:
        """The rules judge the drifted array that the model finds worst, and any other that it finds near a limit.

        Under a ceiling they also judge the one with the greatest RMS.
        """
        if self.request.drift == NO_DRIFT:
            return []
        arrays = _drifted(as_arrays(period.antennas[0].towers), self.request.drift)
        most_kw = self._most_kw_of_each(arrays, limits)
        doubtful = np.count_nonzero(most_kw < period.power * 10 ** (DOUBTFUL_DB / 10))
        judged = np.argsort(most_kw, kind="stable")[: max(doubtful, 1)].tolist()
        if any(problem.ceiling for problem in self.problems):
            judged.append(int(self.model.sizes(arrays).rms_mv_m.argmax()))
        for row in judged:
            towers = towers_of(_row(arrays, row), self.room.height_deg)
            drifted = with_array(self.context, station, period.name, period.power, towers)
            failures = self._own_failures(self.context.outcomes(drifted))
            if failures:
                return failures
        return []

    def _part(self, station: Station, problem: Problem, limits: Limits, is_full: bool) -> PeriodDesign:
        period, audience, toward_deg = operation(station, problem.name), problem.audience, self.request.toward_deg
        pattern = period.pattern(period.record.rms_mv_m)
        points = driving_points(pattern.array, period.power, self.context.rule_values.loss_resistance)
        assert points  # the towers of a design stand well apart, and each has a current
        people = int(audience.served(pattern.theoretical(audience.azimuth_deg)))
        toward_mv_m = None if toward_deg is None else round(float(pattern.theoretical(toward_deg)), 1)
        drift_failures = self._drift_failures(station, period, limits)
        return PeriodDesign(period, is_full, drift_failures, points, people, toward_mv_m, limits)

    def _held_by(self, design: Design, part: PeriodDesign, problem: Problem) -> Outcome | None:
        """The first thing to stop the pattern as its power is raised. A sound design must stay sound."""
        for raise_db in RAISES_DB:
            power_kw = min(part.period.power * 10 ** (raise_db / 10), problem.wanted_kw)
            raised = with_array(self.context, unsent(self.context, design.station), problem.name, power_kw, part.towers)
            failures = self._own_failures(self.context.outcomes(raised))
            if not failures and design.is_sound:
                failures = self._drift_failures(raised, operation(raised, problem.name), part.limits)
            if failures:
                return min(failures, key=lambda outcome: margin_db(outcome) or 0)
        return None

    def _explained(self, design: Design) -> Design:
        parts = [
            part if part.is_full else replace(part, held_by=self._held_by(design, part, problem))
            for part, problem in zip(design.periods, self.problems, strict=True)
        ]
        return replace(design, periods=parts)
