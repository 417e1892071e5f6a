"""The most that may be radiated in each direction, read from the studies that the rules make of a strong station."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.engine.context import stops
from compliance.geo.worst_point import View, best_of_each
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.suggest import trial_stations
from compliance.radio.antenna import Pattern
from compliance.studies.study import Comparison, Study

STEP_DEG = 0.5
"""Between the azimuths at which limits are read."""
SKY_POINTS_ALONG = 24
ENVELOPE_STEP_DEG = 5.0
"""Between the elevations of an envelope."""


class Limits(NamedTuple):
    azimuth_deg: Floats
    elevation_deg: Floats
    most_mv_m: Floats
    is_sky: Floats
    """1 for a limit on the sky wave, 0 for one on the ground wave."""

    @classmethod
    def of(cls, rows: Iterable[Floats | list[float]]) -> "Limits":
        """From rows, or blocks of rows, with the four fields as columns."""
        table = np.vstack([np.empty((0, 4)), *rows])
        return cls(*table[np.isfinite(table).all(axis=1)].T)

    @property
    def rows(self) -> Floats:
        return np.column_stack(self)

    def only(self, chosen: NDArray[np.intp] | NDArray[np.bool_]) -> "Limits":
        return Limits(*(column[chosen] for column in self))

    def thinned(self, azimuth_step_deg: float, elevation_step_deg: float) -> "Limits":
        """The tightest limit on each wave in each cell of a grid."""
        steps = [self.azimuth_deg // azimuth_step_deg, self.elevation_deg // elevation_step_deg, self.is_sky]
        cells = np.array([10_000, 2, 1]) @ np.array(steps, dtype=np.intp)
        return self.only(best_of_each(cells, -self.most_mv_m))

    def lowered(self, cut_db: float) -> "Limits":
        return self._replace(most_mv_m=self.most_mv_m * 10 ** (-cut_db / 20))


def margin_db(outcome: Outcome) -> float | None:
    """By how much a study is inside its limit. None for anything but a study that could stop the record."""
    return trial_stations.room_db(outcome) if _binding_study(outcome) else None


def _binding_study(outcome: Outcome) -> Study | None:
    study = outcome.bound(Study)
    return study if study and outcome.limit is not None and stops(outcome.if_missed()) else None


def _at_points(comparison: Comparison, latitudes: Floats, longitudes: Floats, allowed_db: float) -> Floats:
    signal = comparison.station.signal(comparison.ground, latitudes, longitudes)
    spare_db = comparison.room_db(latitudes, longitudes, allowed_db)
    is_sky = np.full(len(spare_db), comparison.ground is None)
    most_mv_m = signal.radiation_mv_m * 10 ** (spare_db / 20)
    return np.column_stack([signal.azimuth_deg % 360, signal.elevation_deg, most_mv_m, is_sky])


def _rows(comparison: Comparison, allowed_db: float) -> Iterator[Floats | list[float]]:
    """One limit serves a whole ray along the ground. The sky wave reaches each distance at its own elevation."""
    where = comparison.where
    if not isinstance(where, View):
        yield _at_points(comparison, np.array([where.latitude]), np.array([where.longitude]), allowed_db)
    elif comparison.ground:
        for sector, most_mv_m, _ in comparison.permissible(allowed_db, STEP_DEG):
            yield [sector * STEP_DEG, 0, most_mv_m, 0]
    else:
        near, *_, far = where.steps()
        inside = where.samples(np.arange(0, 360, STEP_DEG), np.geomspace(near, far, SKY_POINTS_ALONG))
        samples = inside.joined(where.corners)
        yield _at_points(comparison, samples.latitudes, samples.longitudes, allowed_db)


def limits_from(outcomes: Iterable[Outcome]) -> Limits:
    """The outcomes must be those of a simple tower, which has no null to hide a limit."""
    rows: list[Floats | list[float]] = []
    for outcome in outcomes:
        if study := _binding_study(outcome):
            for comparison in study.comparisons():
                rows += _rows(comparison, trial_stations.allowed_db(outcome))
    return Limits.of(rows).thinned(STEP_DEG, 1)


def envelope(pattern: Pattern, *, with_sky: bool) -> Limits:
    """Limits that keep an array from radiating more than a simple tower's pattern, in any direction."""
    elevations = np.arange(0, 90 if with_sky else 1, ENVELOPE_STEP_DEG)
    azimuth_deg, elevation_deg = (side.ravel() for side in np.meshgrid(np.arange(360.0), elevations))
    most_mv_m = pattern.radiation(azimuth_deg, elevation_deg)
    return Limits.of([np.column_stack([azimuth_deg, elevation_deg, most_mv_m, elevation_deg > 0])])


def worst_points(failures: Iterable[Outcome]) -> Limits:
    """For each study that a design failed, the limit at its worst point."""
    rows = []
    for outcome in failures:
        study, margin = outcome.bound(Study), margin_db(outcome)
        if study and margin is not None and margin < 0:
            worst = study.tightest()
            most_mv_m = worst.radiation_mv_m * 10 ** (margin / 20)
            rows.append([worst.azimuth_deg % 360, worst.elevation_deg, most_mv_m, worst.wave == "sky"])
    return Limits.of(rows)
