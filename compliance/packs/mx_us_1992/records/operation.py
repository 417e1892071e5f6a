"""A station's operation in one period, and the antenna pattern that its notified figures make."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Literal

from compliance.base.units import Kilowatts, MillivoltsPerMetre
from compliance.packs.mx_us_1992.records.antenna_models import Antenna, Tower
from compliance.packs.mx_us_1992.records.models import Notification, Period, PeriodName
from compliance.radio.antenna import Array, Augmentation, Element, Pattern, single_tower
from compliance.radio.towers import ImpossibleAntennaError, Radiator

Defect = Literal["undescribed", "impossible"]


def _radiator(tower: Tower) -> Radiator | None:
    if tower.structure == 0:
        return Radiator(tower.height_deg)
    if tower.a_deg is None or tower.b_deg is None:
        return None
    if tower.structure == 1:
        return Radiator(tower.a_deg, tower.b_deg)
    if tower.c_deg is None or tower.d_deg is None:
        return None
    return Radiator(tower.a_deg, tower.b_deg, tower.c_deg, tower.d_deg)


def placed_towers(antenna: Antenna) -> Iterator[tuple[Tower, float, float]]:
    """Each tower in order, with its degrees east and north of the common reference point."""
    east = north = 0.0
    for tower in sorted(antenna.towers, key=lambda tower: tower.number):
        if tower.reference == 0:
            east = north = 0.0
        bearing = math.radians(tower.orientation_deg)
        east, north = east + tower.spacing_deg * math.sin(bearing), north + tower.spacing_deg * math.cos(bearing)
        yield tower, east, north


def _array(antenna: Antenna) -> Array | None:
    elements: list[Element] = []
    for tower, east, north in placed_towers(antenna):
        if (radiator := _radiator(tower)) is None:
            return None
        elements.append(Element(radiator, tower.field_ratio, tower.phase_deg, east, north))
    return Array(tuple(elements))


class Operation:
    name: PeriodName
    """Which period it is."""
    record: Period
    power: Kilowatts
    """The station power, whether it was notified in kW or in dBW."""
    antennas: list[Antenna]
    """The Parts II that cover this period."""

    def __init__(self, notification: Notification, name: PeriodName) -> None:
        self.name = name
        self.record = getattr(notification, name)
        self.power = self.record.power_kw or 10 ** ((self.record.power_dbw or 0) / 10) / 1000
        self.antennas = [antenna for antenna in notification.antennas if name[0].upper() in antenna.hours]
        self._patterns: dict[float, Pattern] = {}

    @cached_property
    def _array_or_defect(self) -> Array | Defect:
        if self.record.antenna_type == "A":
            array: Array | None = single_tower(self.record.height_deg)
        else:
            array = _array(self.antennas[0]) if len(self.antennas) == 1 else None
        try:
            return array if array and array.horizontal_rms else "undescribed"
        except ImpossibleAntennaError:
            return "impossible"

    @property
    def defect(self) -> Defect | None:
        """Why no pattern can be computed, if none can."""
        return None if isinstance(self._array_or_defect, Array) else self._array_or_defect

    @property
    def tower_count(self) -> int:
        """The towers that its Part II lists; one if it has none."""
        return len(self.antennas[0].towers) if self.record.antenna_type == "B" and self.antennas else 1

    def computed_rms_mv_m(self, loss_ohm: float) -> MillivoltsPerMetre | None:
        array = self._array_or_defect
        return array.rms_mv_m(self.power, loss_ohm) if isinstance(array, Array) else None

    def pattern(self, rms_mv_m: float) -> Pattern:
        """An antenna with a defect counts as a quarter-wave tower. The rules say when that may stand."""
        if rms_mv_m not in self._patterns:
            self._patterns[rms_mv_m] = self._sized(rms_mv_m)
        return self._patterns[rms_mv_m]

    def _sized(self, rms_mv_m: float) -> Pattern:
        array = self._array_or_defect
        if not isinstance(array, Array) or self.record.antenna_type == "A":
            return Pattern(array if isinstance(array, Array) else single_tower(90), rms_mv_m)
        antenna = self.antennas[0]
        patches = [Augmentation(a.azimuth_deg, a.span_deg, a.radiation_mv_m) for a in antenna.augmentations]
        return Pattern(
            array,
            rms_mv_m,
            self.power,
            expanded=antenna.pattern != "T",
            special_q_mv_m=antenna.special_q_mv_m,
            augmentations=patches,
        )
