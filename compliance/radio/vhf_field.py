"""The field along one path by the method of ITU-R P.370-7, and how far it stays above a level."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from compliance.base.arrays import Floats, Values
from compliance.radio.vhf_corrections import clearance_gain_db, wedge_angle_deg
from compliance.radio.vhf_curves import FARTHEST_KM, HEIGHTS_M, NEAREST_KM, Band, Family, PathZone, free_space_dbu

Unknown = Literal["no-curve", "outside-curves", "past-sections"]

_STEP_KM = 0.5
_REFINEMENTS = 4
_PARTS = 64


def horizon_km(effective_height_m: float) -> float:
    """r = 4.1 √h, of §1.3.1."""
    return 4.1 * math.sqrt(max(effective_height_m, 0))


def at_height_dbu(family: Family, distance_km: Floats, height_m: float) -> Floats:
    """§1.3, linear in height between two curves; below and above them all, equations (1a) to (2b)."""
    if HEIGHTS_M[0] <= height_m <= HEIGHTS_M[-1]:
        upper = max(1, int(np.searchsorted(HEIGHTS_M, height_m)))
        low_m, high_m = HEIGHTS_M[upper - 1 : upper + 1]
        low, high = family.field_dbu(distance_km, low_m), family.field_dbu(distance_km, high_m)
        return low + (high - low) * (height_m - low_m) / (high_m - low_m)
    curve_m, own_horizon_km = (HEIGHTS_M[0], 25.0) if height_m < HEIGHTS_M[0] else (HEIGHTS_M[-1], 142.0)
    edge_km = horizon_km(height_m)
    beyond = family.field_dbu(np.maximum(distance_km - edge_km, 0) + own_horizon_km, curve_m)
    shift_db = family.field_dbu(own_horizon_km, curve_m) - family.field_dbu(max(edge_km, NEAREST_KM), curve_m)
    field = np.where(distance_km >= edge_km, beyond, family.field_dbu(distance_km, curve_m) + shift_db)
    return np.minimum(field, free_space_dbu(distance_km))


class Sections(NamedTuple):
    """Zones that follow one another from the transmitter."""

    lengths_km: Sequence[tuple[PathZone, float]] = (("land", math.inf),)

    @property
    def end_km(self) -> float:
        return sum(length_km for _, length_km in self.lengths_km)

    def shares(self, distance_km: Floats) -> dict[PathZone, Floats]:
        """dᵢ / d of equation (7)."""
        shares: dict[PathZone, Floats] = {}
        start_km = 0.0
        for zone, length_km in self.lengths_km:
            shares[zone] = shares.get(zone, 0) + np.clip(distance_km - start_km, 0, length_km) / distance_km
            start_km += length_km
        return shares


class Proportions(NamedTuple):
    """A path of any length with a fixed share of one sea."""

    sea: PathZone
    sea_share: float
    end_km: float = math.inf

    def shares(self, distance_km: Floats) -> dict[PathZone, Floats]:
        """dᵢ / d of equation (7)."""
        at_sea = np.full_like(distance_km, self.sea_share)
        return {"land": 1 - at_sea, self.sea: at_sea}


@dataclass(frozen=True)
class VhfPath:
    """Everything that the field depends on but the distance."""

    band: Band
    families: Mapping[str, Family]
    """The curves for its band and time, by zone."""
    zones: Sections | Proportions
    erp_kw: float
    effective_height_m: float
    roughness_km: Sequence[float]
    roughness_db: Sequence[float]
    """The loss over land at each of those distances."""
    clearance_deg: float | None
    site_clearance_deg: float | None
    favours_sea: bool
    """Whether land and sea mix by equation (6), and not by (7)."""
    climate_gain_db: float
    height_gain_db: float
    location_gain_db: float

    @property
    def site_angle_deg(self) -> float | None:
        """α of §1.3.3, if the antenna is below the mean ground."""
        if self.effective_height_m >= 0:
            return None
        return wedge_angle_deg(self.effective_height_m) if self.site_clearance_deg is None else self.site_clearance_deg

    def roughness_loss_db(self, distance_km: Values) -> Floats:
        """§2.1 and §3.1. By §1.4 a clearance angle takes its place."""
        loss_db = np.asarray(np.interp(distance_km, self.roughness_km, self.roughness_db))
        return loss_db if self.clearance_deg is None else np.zeros_like(loss_db)

    def _mixed_dbu(self, distance_km: Floats) -> Floats:
        """Annex 2: equation (7), or equation (6) with A = 1 − (land's share)^(2/3)."""
        shares = self.zones.shares(distance_km)
        land_share = np.clip(shares.get("land", np.zeros_like(distance_km)), 0, 1)
        land_weight = land_share ** (2 / 3) if self.favours_sea else land_share
        sea_scale = (1 - land_weight) / np.maximum(1 - land_share, 1e-300)
        total = np.zeros_like(distance_km)
        for zone, share in shares.items():
            field = np.full_like(distance_km, np.nan)
            if zone in self.families:
                field = at_height_dbu(self.families[zone], distance_km, self.effective_height_m)
            if zone == "land":
                field -= self.roughness_loss_db(distance_km)
            total += np.where(share > 0, (land_weight if zone == "land" else share * sea_scale) * field, 0)
        return total

    def field_dbu(self, distance_km: Floats) -> Floats:
        """Annex 1 §1.3 to §1.10 and Annex 2, in dB(µV/m). NaN where `why_unknown` has a reason."""
        within_km = np.clip(distance_km, NEAREST_KM, min(FARTHEST_KM, self.zones.end_km))
        field = self._mixed_dbu(np.maximum(within_km, NEAREST_KM))
        if self.clearance_deg is not None:
            field += clearance_gain_db(self.band, self.clearance_deg)
        if self.site_angle_deg is not None:
            field += min(0, clearance_gain_db(self.band, self.site_angle_deg))
        field += self.climate_gain_db * (within_km > horizon_km(self.effective_height_m)) + self.height_gain_db
        field = np.minimum(field, free_space_dbu(within_km)) + self.location_gain_db + 10 * math.log10(self.erp_kw)
        return np.where((within_km == distance_km) & (distance_km >= NEAREST_KM), field, np.nan)

    def why_unknown(self, distance_km: float) -> Unknown:
        if distance_km > self.zones.end_km:
            return "past-sections"
        shares = self.zones.shares(np.array([max(distance_km, NEAREST_KM)]))
        is_missing = any(share[0] > 0 and zone not in self.families for zone, share in shares.items())
        return "no-curve" if is_missing else "outside-curves"

    def reach_km(self, level_dbu: float) -> float | Unknown:
        """The least d with E(d) < level: by steps from the curves' start, and then by dividing the last step."""
        first_zone = next(iter(self.zones.shares(np.array([NEAREST_KM]))))
        start_km = self.families[first_zone].start_km if first_zone in self.families else NEAREST_KM
        distances_km: Floats = np.arange(start_km, max(start_km, FARTHEST_KM) + 2 * _STEP_KM, _STEP_KM, dtype=float)
        for _ in range(_REFINEMENTS):
            fields = self.field_dbu(distances_km)
            first = int(np.argmin(fields >= level_dbu))
            end_km = float(distances_km[first])
            if first == 0:
                return self.why_unknown(end_km)
            distances_km = np.linspace(distances_km[first - 1], end_km, _PARTS + 1)
        return self.why_unknown(end_km) if np.isnan(fields[first]) else end_km
