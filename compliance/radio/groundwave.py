"""Ground-wave curves for 100 mV/m at 1 km, and Kirke's method along mixed paths."""

import csv
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats, Values
from compliance.radio.levels import REFERENCE_DBU

TABLE_KHZ = 1655
LOWEST_KHZ, HIGHEST_KHZ = 150, 1705

# A curve is stored at even steps of log distance, close enough that a straight line between them errs under 0.002 dB.
_LOG_KM = np.linspace(np.log(1e-3), np.log(20_100), 8192)
_STEP = float(_LOG_KM[1] - _LOG_KM[0])


def _position(distance_km: Values) -> Floats:
    """In steps of `_LOG_KM`."""
    return np.asarray(np.minimum((np.log(np.maximum(distance_km, 1e-3)) - _LOG_KM[0]) / _STEP, len(_LOG_KM) - 1))


class Curve:
    """Field against distance over uniform ground."""

    def __init__(self, levels_dbu: Floats) -> None:
        self.levels = levels_dbu
        self.slopes = np.diff(levels_dbu, append=levels_dbu[-1])

    def field_dbu(self, distance_km: Values) -> Floats:
        position = _position(distance_km)
        index = position.astype(np.intp)
        return np.asarray(self.levels[index] + (position - index) * self.slopes[index])

    def distance_km(self, field_dbu: Values) -> Floats:
        return np.asarray(np.exp(np.interp(-np.asarray(field_dbu), -self.levels, _LOG_KM)))


@cache
def table_2_i() -> dict[float, Floats]:
    """Annex 1, Table 2.I: for each conductivity, rows of distance and field."""
    with (Path(__file__).parent / "data" / "table-2-I-groundwave.csv").open(encoding="utf-8") as file:
        rows = np.array(list(csv.reader(file))[1:], dtype=float)
    return {float(sigma): rows[rows[:, 0] == sigma, 1:] for sigma in set(rows[:, 0])}


@lru_cache(maxsize=512)
def curve(frequency_khz: float, conductivity_ms_m: float) -> Curve:
    """Table 2.I where it has the curve; otherwise the smooth-earth model."""
    if frequency_khz == TABLE_KHZ and conductivity_ms_m in table_2_i():
        return _tabulated(*table_2_i()[conductivity_ms_m].T)
    return modelled(frequency_khz, conductivity_ms_m)


def modelled(frequency_khz: float, conductivity_ms_m: float) -> Curve:
    log_km = np.linspace(_LOG_KM[0], _LOG_KM[-1], 300)
    return Curve(_monotone_cubic(log_km, model_dbu(frequency_khz, conductivity_ms_m, np.exp(log_km)), _LOG_KM))


def model_dbu(frequency_khz: float, conductivity_ms_m: float, distance_km: Floats) -> Floats:
    """The model itself, with the permittivities of Annex 1 §2.1.2: 15 for land and 80 for the sea."""
    from compliance.radio.smooth_earth import attenuation_db

    permittivity = 80 if conductivity_ms_m >= 1000 else 15
    loss = attenuation_db(frequency_khz, conductivity_ms_m, permittivity, distance_km)
    return REFERENCE_DBU - 20 * np.log10(distance_km) + loss


def _tabulated(distance_km: Floats, field_dbu: Floats) -> Curve:
    """Inside the table, a monotone cubic. Nearer, the inverse distance; farther, its last loss per kilometre."""
    log_km = np.log(distance_km)
    grid_km = np.exp(_LOG_KM)
    levels = _monotone_cubic(log_km, field_dbu, np.clip(_LOG_KM, log_km[0], log_km[-1]))
    levels += 20 * np.log10(np.maximum(distance_km[0] / grid_km, 1))
    levels += np.maximum(grid_km - distance_km[-1], 0) * np.diff(field_dbu)[-1] / np.diff(distance_km)[-1]
    return Curve(levels)


def _monotone_cubic(x: Floats, y: Floats, at: Floats) -> Floats:
    """Fritsch and Butland's interpolant for strictly falling data.

    It equals scipy's PchipInterpolator, as a test shows; importing that would take longer than a whole study.
    """
    h = np.diff(x)
    chord = np.diff(y) / h
    left, right = 2 * h[1:] + h[:-1], h[1:] + 2 * h[:-1]

    def end_slope(end: int, beside: int) -> float:
        return min(((2 * h[end] + h[beside]) * chord[end] - h[end] * chord[beside]) / (h[end] + h[beside]), 0)

    inner_slopes = (left + right) / (left / chord[:-1] + right / chord[1:])
    slope = np.r_[end_slope(0, 1), inner_slopes, end_slope(-1, -2)]
    i = np.clip(np.searchsorted(x, at) - 1, 0, len(h) - 1)
    t = (at - x[i]) / h[i]
    bend = (1 - t) * (slope[i] - chord[i]) - t * (slope[i + 1] - chord[i])
    return np.asarray(y[i] + h[i] * t * (chord[i] + (1 - t) * bend))


@dataclass(frozen=True)
class MixedPaths:
    """The ground along several paths, one to a row. A row's last section runs on without end.

    Rows with fewer sections are padded with starts at infinity.
    """

    starts_km: Floats
    conductivity_ms_m: Floats

    @classmethod
    def of(cls, conductivities_ms_m: list[float], lengths_km: list[float]) -> "MixedPaths":
        """One path. The last section's length, if given, is not used."""
        starts = np.cumsum([0.0, *lengths_km[: len(conductivities_ms_m) - 1]])
        return cls(starts[None, :], np.array([conductivities_ms_m], dtype=float))

    @classmethod
    def stacked(cls, blocks: list[tuple[Floats, Floats]]) -> "MixedPaths":
        """From several blocks of rows, each with its starts and its conductivities."""
        shape = sum(len(starts) for starts, _ in blocks), max(starts.shape[1] for starts, _ in blocks)
        paths, first = cls(np.full(shape, np.inf), np.full(shape, np.nan)), 0
        for starts, conductivities in blocks:
            place = slice(first, first + len(starts)), slice(starts.shape[1])
            paths.starts_km[place], paths.conductivity_ms_m[place] = starts, conductivities
            first += len(starts)
        return paths

    @property
    def is_uniform(self) -> bool:
        """Whether all the paths lie on one and the same ground."""
        return self.starts_km.shape[1] == 1 and len(self.starts_km) > 0 and np.ptp(self.conductivity_ms_m) == 0

    def turned_round(self, lengths_km: Floats) -> "MixedPaths":
        """The same paths from their far ends."""
        last = np.isfinite(self.starts_km).sum(axis=1, keepdims=True) - 1
        source = last - np.arange(np.size(self.starts_km, 1))
        ends = np.take_along_axis(self.starts_km, np.clip(source + 1, 0, last), axis=1)
        starts = np.where(source < 0, np.inf, np.where(source == last, 0, lengths_km[:, None] - ends))
        return MixedPaths(starts, np.take_along_axis(self.conductivity_ms_m, np.maximum(source, 0), axis=1))


class _CurveTable:
    """Several curves end to end, so that one lookup finds each value on its own curve."""

    def __init__(self, frequency_khz: float, conductivities_ms_m: tuple[float, ...]) -> None:
        curves = [curve(frequency_khz, sigma) for sigma in conductivities_ms_m]
        levels = np.array([each.levels for each in curves])
        self._levels = levels.ravel()
        self._slopes = np.concatenate([each.slopes for each in curves])
        self._highest, self._lowest = levels[:, 0], levels[:, -1]
        # With each curve's loss counted on from the end of the one before, the losses make one rising table.
        depths = self._highest - self._lowest + 1
        self._datum = self._highest + np.cumsum(depths) - depths
        self._losses = (self._datum[:, None] - levels).ravel()
        self._log_km = np.tile(_LOG_KM, len(curves))

    def field_dbu(self, which: NDArray[np.intp], distance_km: Floats) -> Floats:
        position = _position(distance_km)
        step = position.astype(np.intp)
        index = which * len(_LOG_KM) + step
        return np.asarray(self._levels[index] + (position - step) * self._slopes[index])

    def distance_km(self, which: NDArray[np.intp], field_dbu: Floats) -> Floats:
        level = np.minimum(np.maximum(field_dbu, self._lowest[which]), self._highest[which])
        return np.asarray(np.exp(np.interp(self._datum[which] - level, self._losses, self._log_km)))


_FEW_CURVES = 12
_small_table, _large_table = lru_cache(maxsize=48)(_CurveTable), lru_cache(maxsize=2)(_CurveTable)


class _Kirke:
    """For each section, the field at its start, and its equivalent distance less the real one (Annex 1 §2.1.3.2)."""

    def __init__(self, frequency_khz: float, paths: MixedPaths) -> None:
        starts = paths.starts_km
        # From here on, the arrays have an element for each real section: the first of each path, then the second…
        rank, row = np.isfinite(starts.T).nonzero()
        start, conductivity = starts[row, rank], paths.conductivity_ms_m[row, rank]
        self._place = np.zeros(starts.shape, np.intp)
        self._place[row, rank] = np.arange(len(row))
        before = self._place[row, rank - 1]
        sigmas = np.unique(conductivity)
        table = _small_table if len(sigmas) <= _FEW_CURVES else _large_table
        self.curves = table(frequency_khz, tuple(sigmas.tolist()))
        self._which = np.searchsorted(sigmas, conductivity)
        which_before = self._which[before]
        self._shift = np.zeros(len(row))
        entry = np.full(len(row), np.inf)
        for first, end in pairwise(np.bincount(rank).cumsum().tolist()):
            these = slice(first, end)
            entry[these] = self.curves.field_dbu(which_before[these], start[these] + self._shift[before[these]])
            self._shift[these] = self.curves.distance_km(self._which[these], entry[these]) - start[these]
        self.entry = np.full(starts.shape, -np.inf)
        self.entry[row, rank] = entry

    def in_sections(self, section: NDArray[np.intp]) -> tuple[NDArray[np.intp], Floats]:
        """The curve and the shift of one section of each path."""
        place = self._place[np.arange(len(self._place)), section]
        return self._which[place], self._shift[place]


def mixed_field_dbu(frequency_khz: float, paths: MixedPaths, distance_km: Values) -> Floats:
    """The field at a distance along each path."""
    distance = np.atleast_1d(distance_km).astype(float)
    if paths.is_uniform:
        return curve(frequency_khz, float(paths.conductivity_ms_m[0, 0])).field_dbu(distance)
    kirke = _Kirke(frequency_khz, paths)
    section = (paths.starts_km[:, 1:] < distance[:, None]).sum(axis=1)
    which, shift = kirke.in_sections(section)
    return kirke.curves.field_dbu(which, distance + shift)


def mixed_distance_km(frequency_khz: float, paths: MixedPaths, field_dbu: Values) -> Floats:
    """The distance along each path at which the field falls to a level."""
    level = np.atleast_1d(field_dbu).astype(float)
    if paths.is_uniform:
        return curve(frequency_khz, float(paths.conductivity_ms_m[0, 0])).distance_km(level)
    kirke = _Kirke(frequency_khz, paths)
    section = (kirke.entry[:, 1:] > level[:, None]).sum(axis=1)
    which, shift = kirke.in_sections(section)
    return np.asarray(kirke.curves.distance_km(which, level) - shift)
