"""The curves of a run and the figures of the rule files, put together as paths."""

from typing import NamedTuple, TypeVar

import numpy as np

from compliance.extension import Text
from compliance.packs.itu_p370.records.curve_table import read_curves
from compliance.packs.itu_p370.records.models import Surroundings, System
from compliance.packs.itu_p370.rule_values import Borrowed, P370Values
from compliance.radio import vhf_corrections as corrections
from compliance.radio.vhf_curves import Band, Family, p1546_land_curves
from compliance.radio.vhf_field import Proportions, Sections, VhfPath

STAND_IN = "p1546-stand-in"

T = TypeVar("T")


def given_or(value: T | None, default: T) -> T:
    return default if value is None else value


class Reception(NamedTuple):
    """The receiver and the climate, named as in a record. None takes the default."""

    locations_percent: float | None = None
    system: System | None = None
    receiver_height_m: float | None = None
    surroundings: Surroundings | None = None
    delta_n: float | None = None
    surface_n: float | None = None


class Transmission(NamedTuple):
    """A transmitter, and the ground in one direction from it."""

    frequency_mhz: float
    erp_kw: float
    effective_height_m: float
    time_percent: float
    zones: Sections | Proportions = Sections()
    delta_h_m: float | None = None
    clearance_deg: float | None = None
    site_clearance_deg: float | None = None


class FieldModel:
    """Makes the path for a transmitter and a receiver, on the user's curves or on the stand-in."""

    def __init__(self, rule_values: P370Values, table_file: str | None) -> None:
        self.rule_values = rule_values
        self.is_stand_in = table_file is None
        if table_file is None:
            self.name = STAND_IN
            self._curves = p1546_land_curves()
        else:
            self.name, self._curves = read_curves(table_file)

    @property
    def notice(self) -> Text:
        return self.rule_values.curves_notice(self.name, self.is_stand_in)

    def _climate_gain_db(self, reception: Reception, time_percent: float) -> float:
        if reception.delta_n is not None:
            return self.rule_values.gradient_gain(reception.delta_n, time_percent)
        return 0.0 if reception.surface_n is None else self.rule_values.surface_gain(reception.surface_n, time_percent)

    def _families(self, band: Band, time_percent: float) -> dict[str, Family]:
        """By zone."""
        return {
            zone: family
            for (its_band, zone, its_time_percent), family in self._curves.items()
            if its_band == band and its_time_percent == time_percent
        }

    def path(self, transmission: Transmission, reception: Reception) -> VhfPath | None:
        """None if the frequency is in neither band."""
        rule_values = self.rule_values
        time_percent = transmission.time_percent
        band = rule_values.band_of(transmission.frequency_mhz)
        if band is None:
            return None
        factor_db = rule_values.height_factor(band, reception.surroundings or rule_values.default_surroundings)
        deviation_db = rule_values.location_deviation(band, reception.system or rule_values.default_system)
        return VhfPath(
            band=band,
            families=self._families(band, time_percent),
            zones=transmission.zones,
            erp_kw=transmission.erp_kw,
            effective_height_m=transmission.effective_height_m,
            roughness_km=rule_values.roughness_corners,
            roughness_db=corrections.roughness_corners_db(
                given_or(transmission.delta_h_m, rule_values.default_delta_h),
                rule_values.roughness_steps,
                [rule_values.near_roughness(band, step_m) for step_m in rule_values.roughness_steps],
                [rule_values.far_roughness(band, step_m) for step_m in rule_values.roughness_steps],
            ),
            clearance_deg=transmission.clearance_deg,
            site_clearance_deg=transmission.site_clearance_deg,
            favours_sea=rule_values.favours_sea(band, time_percent),
            climate_gain_db=self._climate_gain_db(reception, time_percent),
            height_gain_db=corrections.height_gain_db(
                factor_db, given_or(reception.receiver_height_m, rule_values.default_receiver_height)
            ),
            location_gain_db=corrections.location_gain_db(
                deviation_db, given_or(reception.locations_percent, rule_values.default_locations)
            ),
        )


def borrowed_by(path: VhfPath, distance_km: float) -> list[Borrowed]:
    """The stand-ins, besides the curves, that have a part in the field at a distance."""
    land_share = float(np.sum(path.zones.shares(np.array([distance_km])).get("land", 0)))
    used: dict[Borrowed, bool] = {
        "sea-weight": path.favours_sea and 0 < land_share < 1,
        "roughness": land_share > 0 and bool(path.roughness_loss_db(distance_km)),
        "locations": bool(path.location_gain_db),
    }
    return [name for name, is_used in used.items() if is_used]
