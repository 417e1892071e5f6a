"""An array as it is notified: its figures rounded, and in its place in the record."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Antenna, Tower
from compliance.packs.mx_us_1992.records.models import Period, PeriodName
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.antenna.fast_model import Arrays

_HOURS: dict[PeriodName, Literal["D", "N"]] = {"day": "D", "night": "N"}


def towers_of(array: Arrays, height_deg: float) -> list[Tower]:
    """Ratios to three decimals and angles to one, each tower placed from the common reference point."""
    figures = np.array([column[0] for column in array]).T.tolist()
    return [
        Tower(
            number=number,
            field_ratio=round(ratio, 3),
            phase_deg=round((phase_deg + 180) % 360 - 180, 1) or 0.0,
            spacing_deg=round(math.hypot(east_deg, north_deg), 1),
            orientation_deg=round(math.degrees(math.atan2(east_deg, north_deg)) % 360, 1),
            reference=0,
            height_deg=height_deg,
            structure=0,
        )
        for number, (ratio, phase_deg, east_deg, north_deg) in enumerate(figures, 1)
    ]


def as_arrays(towers: Sequence[Tower]) -> Arrays:
    figures = [(tower.field_ratio, tower.phase_deg, tower.spacing_deg, tower.orientation_deg) for tower in towers]
    ratio, phase_deg, spacing_deg, bearing_deg = np.array(figures).T[:, None]
    bearing = np.radians(bearing_deg)
    return Arrays(ratio, phase_deg, spacing_deg * np.sin(bearing), spacing_deg * np.cos(bearing))


def operation(station: Station, name: PeriodName) -> Operation:
    return next(period for period in station.periods if period.name == name)


def _other_antennas(station: Station, name: PeriodName) -> list[Antenna]:
    """The other period's Part II. One that covered both periods now covers only that one."""
    return [
        antenna.model_copy(update={"hours": _HOURS[period.name]})
        for period in station.periods
        if period.name != name
        for antenna in period.antennas
    ]


def with_simple_tower(
    context: MxUsContext, station: Station, name: PeriodName, power_kw: float, height_deg: float
) -> Station:
    def notified(rms_mv_m: float) -> Station:
        period = Period(power_kw=power_kw, rms_mv_m=rms_mv_m, antenna_type="A", height_deg=height_deg)
        return context.variant(station, **{name: period}, antennas=_other_antennas(station, name))

    standard = notified(context.rule_values.standard_rms(power_kw))
    if height_deg == context.rule_values.standard_height:
        return standard
    return notified(_computed_rms_mv_m(context, standard, name))


def with_array(
    context: MxUsContext, station: Station, name: PeriodName, power_kw: float, towers: list[Tower]
) -> Station:
    """The whole record, with an expanded pattern and the RMS that the power gives."""

    def notified(rms_mv_m: float) -> Station:
        antenna = Antenna(hours=_HOURS[name], tower_count=len(towers), towers=towers, rms_mv_m=rms_mv_m, pattern="E")
        antennas = sorted([*_other_antennas(station, name), antenna], key=lambda part: part.hours)
        period = Period(power_kw=power_kw, rms_mv_m=rms_mv_m, antenna_type="B")
        return context.variant(station, **{name: period}, antennas=antennas)

    return notified(_computed_rms_mv_m(context, notified(1), name))


def _computed_rms_mv_m(context: MxUsContext, station: Station, name: PeriodName) -> float:
    rms_mv_m = operation(station, name).computed_rms_mv_m(context.rule_values.loss_resistance)
    assert rms_mv_m is not None  # no array that can be built cancels in every direction
    return round(rms_mv_m, 1 if rms_mv_m >= 100 else 2)
