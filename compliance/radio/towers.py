"""One vertical radiator: simple, top-loaded or sectionalised (Annex 1, Appendices 1 and 2)."""

import math
from dataclasses import dataclass

import numpy as np

from compliance.base.arrays import Floats, Values


class ImpossibleAntennaError(ValueError):
    """The formulas have no value for this antenna."""


@dataclass(frozen=True)
class Radiator:
    """Heights in electrical degrees, named as in Appendix 2. A simple tower has only A; a top-loaded one, A and B."""

    a_deg: float
    b_deg: float = 0.0
    c_deg: float | None = None
    d_deg: float = 0.0

    @property
    def apparent_height_deg(self) -> float:
        return self.a_deg + self.b_deg if self.c_deg is None else self.c_deg + self.d_deg

    @property
    def built_height_deg(self) -> float:
        return self.a_deg if self.c_deg is None else self.c_deg

    def current(self, height_deg: Values) -> Floats:
        """The sinusoid that Appendix 2 assumes, for a loop current of 1 in the lowest section."""
        lower = np.sin(np.radians(self.a_deg + self.b_deg - height_deg))
        if self.c_deg is None:
            return np.asarray(lower)
        top_deg = self.c_deg + self.d_deg
        scale = math.sin(math.radians(self.b_deg)) / (math.sin(math.radians(top_deg - self.a_deg)) or 1e-16)
        return np.where(height_deg <= self.a_deg, lower, scale * np.sin(np.radians(top_deg - height_deg)))

    @property
    def field_per_ampere(self) -> float:
        """Along the ground at 1 km, in mV/m, for a loop current of 1 A."""
        return 60 * self._horizontal()

    def _field(self, elevation: Values) -> Floats:
        """Appendix 2's numerators, scaled so that a loop current of 1 A gives 60 mV/m times this."""
        a, b = math.radians(self.a_deg), math.radians(self.b_deg)
        s = np.sin(elevation)
        lower = math.cos(b) * np.cos(a * s) - math.cos(a + b)
        if self.c_deg is None:
            return np.asarray(lower - s * math.sin(b) * np.sin(a * s))
        c, d = math.radians(self.c_deg), math.radians(self.d_deg)
        upper = math.cos(d) * np.cos(c * s) - s * math.sin(d) * np.sin(c * s) - math.cos(c + d - a) * np.cos(a * s)
        # With an upper section of 180° the divisor is near zero but never zero, and it cancels in f(θ).
        return np.asarray(lower + math.sin(b) * upper / (math.sin(c + d - a) or 1e-16))

    def _horizontal(self) -> float:
        field = float(self._field(0.0))
        if abs(field) < 1e-9:
            raise ImpossibleAntennaError("the tower radiates nothing along the ground")
        return field

    def vertical_factor(self, elevation_deg: Values) -> Floats:
        """f(θ): equation (2), or Appendix 2. It is negative in a lobe of opposite phase, and zero straight up."""
        elevation = np.radians(np.minimum(elevation_deg, 89.999))
        return np.asarray(self._field(elevation) / (np.cos(elevation) * self._horizontal()))

    def loss_current_a(self, field_mv_m: float) -> float:
        """Equation (8): the loop current, or the base current where the tower is under 90° (§2.4)."""
        loop = field_mv_m / self.field_per_ampere
        return loop * math.sin(math.radians(self.a_deg + self.b_deg)) if self.apparent_height_deg < 90 else loop
