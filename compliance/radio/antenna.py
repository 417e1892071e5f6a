"""Arrays of towers and their theoretical, expanded and augmented patterns (Annex 1, Appendix 1)."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.radio.towers import ImpossibleAntennaError, Radiator

HEMISPHERE_MV_M = 244.95
"""Es: 1 kW spread evenly over a hemisphere, at 1 km."""


class Element(NamedTuple):
    """A tower in its array, placed in electrical degrees east and north of the common reference point."""

    radiator: Radiator
    field_ratio: float = 1.0
    phase_deg: float = 0.0
    east_deg: float = 0.0
    north_deg: float = 0.0


class Augmentation(NamedTuple):
    azimuth_deg: float
    span_deg: float
    radiation_mv_m: float

    def share(self, azimuth_deg: Values) -> Floats:
        """cos²(180·Δ/α) inside the span, and zero outside it."""
        away = np.abs((np.asarray(azimuth_deg) - self.azimuth_deg + 180) % 360 - 180)
        return np.where(away < self.span_deg / 2, np.cos(np.pi * away / self.span_deg) ** 2, 0.0)


def _is_along_ground(elevation_deg: Values) -> bool:
    return isinstance(elevation_deg, int | float) and elevation_deg == 0


@dataclass(frozen=True)
class Array:
    elements: tuple[Element, ...]

    def shape(self, azimuth_deg: Values, elevation_deg: Values) -> Floats:
        """Equation (1) with K = 1."""
        along_ground = _is_along_ground(elevation_deg)
        factors = self._ground_factors if along_ground else self._vertical_factors(elevation_deg)
        first, *others = self.elements
        real = np.full(np.broadcast(azimuth_deg, elevation_deg).shape, first.field_ratio * factors[first.radiator])
        if not others:
            return np.asarray(np.abs(real))
        azimuth = np.radians(azimuth_deg)
        spread = np.cos(np.radians(elevation_deg))
        east, north = np.sin(azimuth) * spread, np.cos(azimuth) * spread
        imaginary = np.zeros(real.shape)
        for other in others:  # phases are counted from the first tower's, which leaves the magnitude as it is
            lead = math.radians(other.phase_deg - first.phase_deg)
            to_east = math.radians(other.east_deg - first.east_deg)
            to_north = math.radians(other.north_deg - first.north_deg)
            phase = lead + to_east * east + to_north * north
            field = other.field_ratio * factors[other.radiator]
            real += field * np.cos(phase)
            imaginary += field * np.sin(phase)
        return np.asarray(np.sqrt(real * real + imaginary * imaginary))

    def _vertical_factors(self, elevation_deg: Values) -> dict[Radiator, Floats]:
        return {r: r.vertical_factor(elevation_deg) for r in {e.radiator for e in self.elements}}

    @cached_property
    def _ground_factors(self) -> dict[Radiator, Floats]:
        return self._vertical_factors(0.0)

    @cached_property
    def _rms_by_elevation(self) -> Floats:
        """Equation (4), e(θ), at each whole degree from 0° to 89°."""
        elevation = np.arange(90.0)
        fields = np.array([e.field_ratio * e.radiator.vertical_factor(elevation) for e in self.elements])
        if len(self.elements) == 1:
            return np.asarray(np.abs(fields[0]))
        from scipy.special import j0

        phase, east, north = np.radians([(e.phase_deg, e.east_deg, e.north_deg) for e in self.elements]).T
        spacing = np.hypot(east[:, None] - east, north[:, None] - north)
        coupling = np.cos(phase[:, None] - phase)[..., None] * j0(spacing[..., None] * np.cos(np.radians(elevation)))
        return np.asarray(np.sqrt(np.maximum(np.einsum("ie,je,ije->e", fields, fields, coupling), 0)))

    @cached_property
    def rss(self) -> float:
        return math.hypot(*(e.field_ratio for e in self.elements))

    @cached_property
    def horizontal_rms(self) -> float:
        """e(0)."""
        rms = float(self._rms_by_elevation[0])
        if rms <= 1e-6 * self.rss or rms < 1e-9:
            raise ImpossibleAntennaError("the towers' fields cancel in every direction")
        return rms

    @cached_property
    def _lossless_constant(self) -> float:
        """K for 1 kW, from equation (3) with Δ = 1°."""
        flow = (self._rms_by_elevation / self.horizontal_rms) ** 2 * np.cos(np.radians(np.arange(90.0)))
        return HEMISPHERE_MV_M / self.horizontal_rms / math.sqrt(math.radians(1) * (flow.sum() - flow[0] / 2))

    @cached_property
    def _loss_kw_per_ohm(self) -> float:
        """Equation (9) for 1 kW."""
        k = self._lossless_constant
        return sum(e.radiator.loss_current_a(k * e.field_ratio) ** 2 for e in self.elements) / 1000

    def rms_mv_m(self, power_kw: float, loss_ohm: float = 1.0) -> float:
        """§2.6, with the constant corrected by equation (10)."""
        constant = self._lossless_constant * math.sqrt(power_kw / (1 + loss_ohm * self._loss_kw_per_ohm))
        return constant * self.horizontal_rms

    def quadrature_factor(self, elevation_deg: Values) -> Floats:
        """g(θ) of §2.7."""
        return self._quadrature_along_ground if _is_along_ground(elevation_deg) else self._quadrature(elevation_deg)

    @cached_property
    def _quadrature_along_ground(self) -> Floats:
        return self._quadrature(0.0)

    def _quadrature(self, elevation_deg: Values) -> Floats:
        shortest = min((e.radiator for e in self.elements), key=lambda r: r.apparent_height_deg)
        factor = shortest.vertical_factor(elevation_deg)
        return factor if shortest.apparent_height_deg <= 180 else np.sqrt(factor**2 + 0.0625) / 1.030776


@lru_cache(maxsize=256)
def single_tower(height_deg: float) -> Array:
    return Array((Element(Radiator(height_deg)),))


class Pattern:
    """An array's radiation in mV/m at 1 km, sized by its theoretical RMS."""

    def __init__(
        self,
        array: Array,
        rms_mv_m: float,
        power_kw: float = 1.0,
        *,
        expanded: bool = False,
        special_q_mv_m: float | None = None,
        augmentations: Sequence[Augmentation] = (),
    ) -> None:
        self.array = array
        self.rms_mv_m = rms_mv_m
        self.is_expanded = expanded or bool(augmentations)
        self.constant = rms_mv_m / array.horizontal_rms
        usual_q = max(10.0, 10 * math.sqrt(power_kw), 0.025 * self.constant * array.rss)
        self.q_mv_m = usual_q if special_q_mv_m is None else special_q_mv_m
        # §2.8: by azimuth from north, then the wider span first, then the smaller effect first.
        self.augmentations = sorted(augmentations, key=lambda a: (a.azimuth_deg % 360, -a.span_deg, a.radiation_mv_m))

    @property
    def key(self) -> Hashable:
        """Equal for patterns that radiate alike."""
        return self.array, self.rms_mv_m, self.is_expanded, self.q_mv_m, tuple(self.augmentations)

    @cached_property
    def _amounts(self) -> list[float]:
        """Equation (13): what each augmentation adds to the square of the pattern that those before it leave."""
        centres = np.array([augmentation.azimuth_deg for augmentation in self.augmentations], float)
        squares = self.expanded(centres) ** 2
        amounts = []
        weight = float(self.array.quadrature_factor(0.0)) ** 2
        for index, augmentation in enumerate(self.augmentations):
            amounts.append(augmentation.radiation_mv_m**2 - float(squares[index]))
            squares += weight * amounts[-1] * augmentation.share(centres)
        return amounts

    @cached_property
    def _spans_deg(self) -> Floats:
        """A row for each augmentation: where it starts, from 0° to 360°, and where it ends, up to a turn later."""
        centres, spans, _ = np.array(self.augmentations, float).reshape(-1, 3).T
        starts = (centres - spans / 2) % 360
        return np.column_stack([starts, starts + np.minimum(spans, 360)])

    def _added(self, azimuth_deg: Values) -> Floats:
        """The sum in equation (12). With the azimuths in order, each augmentation is worked out only in its span."""
        azimuths = np.ravel(azimuth_deg) % 360
        order = np.argsort(azimuths)
        two_turns = np.concatenate([azimuths[order], azimuths[order] + 360])
        spans = np.searchsorted(two_turns, self._spans_deg)
        added = np.zeros(len(two_turns))
        for index in np.flatnonzero(spans[:, 0] < spans[:, 1]).tolist():
            span = slice(*spans[index])
            added[span] += self._amounts[index] * self.augmentations[index].share(two_turns[span])
        total = np.empty(len(order))
        total[order] = added[: len(order)] + added[len(order) :]
        return total.reshape(np.shape(azimuth_deg))

    def theoretical(self, azimuth_deg: Values, elevation_deg: Values = 0.0) -> Floats:
        """Equation (1)."""
        return self.constant * self.array.shape(azimuth_deg, elevation_deg)

    def expanded(self, azimuth_deg: Values, elevation_deg: Values = 0.0) -> Floats:
        """Equation (11)."""
        return self._expanded_from(self.theoretical(azimuth_deg, elevation_deg), elevation_deg)

    def _expanded_from(self, theoretical: Floats, elevation_deg: Values) -> Floats:
        quadrature = self.q_mv_m * self.array.quadrature_factor(elevation_deg)
        return np.asarray(1.05 * np.sqrt(theoretical**2 + quadrature**2))

    def augmented(self, azimuth_deg: Values, elevation_deg: Values = 0.0) -> Floats:
        """Equation (12), as the notified augmentations make it, even below the theoretical pattern."""
        return self._augmented_from(self.theoretical(azimuth_deg, elevation_deg), azimuth_deg, elevation_deg)

    def _augmented_from(self, theoretical: Floats, azimuth_deg: Values, elevation_deg: Values) -> Floats:
        added = self.array.quadrature_factor(elevation_deg) ** 2 * self._added(azimuth_deg)
        return np.asarray(np.sqrt(np.maximum(self._expanded_from(theoretical, elevation_deg) ** 2 + added, 0)))

    def radiation(self, azimuth_deg: Values, elevation_deg: Values = 0.0) -> Floats:
        """The pattern that applies. No augmentation takes it below the theoretical one (§2.8)."""
        theoretical = self.theoretical(azimuth_deg, elevation_deg)
        if self.augmentations:
            return np.maximum(self._augmented_from(theoretical, azimuth_deg, elevation_deg), theoretical)
        return self._expanded_from(theoretical, elevation_deg) if self.is_expanded else theoretical

    @property
    def patch_azimuths_deg(self) -> Floats:
        """Azimuths across each augmentation, which a search by even steps could miss."""
        across = [p.azimuth_deg + p.span_deg * np.linspace(-0.5, 0.5, 7) for p in self.augmentations]
        return np.concatenate([np.empty(0), *across]) % 360

    @property
    def telling_azimuths_deg(self) -> Floats:
        """Enough azimuths to see every feature of the pattern."""
        step = 360 if len(self.array.elements) == 1 and not self.augmentations else 0.5
        return np.concatenate([np.arange(0, 360, step, dtype=float), self.patch_azimuths_deg])

    @cached_property
    def peak_mv_m(self) -> float:
        """The greatest radiation along the ground."""
        return float(self.radiation(self.telling_azimuths_deg).max())
