"""The RMS that the power and the towers give, for a form that may be only partly filled in."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from compliance.base.errors import ComplianceError
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.records.antenna_models import Antenna
from compliance.packs.mx_us_1992.records.models import PERIODS, Notification, Period, PeriodName
from compliance.packs.mx_us_1992.records.operation import Operation

_RMS = "rms_mv_m"


def _covers(antenna: Mapping[str, Any], name: PeriodName) -> bool:
    return antenna.get("hours") in (name[0].upper(), "DN")


def _towers_only(antenna: Mapping[str, Any]) -> Antenna:
    """Nothing else in a Part II bears on the RMS, so the rest may still be blank."""
    stand_ins = {"tower_count": 1, "pattern": "T", _RMS: 1}
    return Antenna.model_validate({"hours": antenna["hours"], "towers": antenna.get("towers"), **stand_ins})


def _rms(context: MxUsContext, name: PeriodName, period: Mapping[str, Any], antennas: list[Any]) -> float | None:
    has_one_power = ("power_kw" in period) != ("power_dbw" in period)
    is_simple = period.get("antenna_type") == "A"
    if not has_one_power or (is_simple and "height_deg" not in period):
        return None
    try:
        parts: dict[str, Any] = {
            name: Period.model_validate({**period, _RMS: 1}),
            "antennas": [_towers_only(antenna) for antenna in antennas if _covers(antenna, name) and not is_simple],
        }
        operation = Operation(Notification.model_construct(**parts), name)
        rms = operation.computed_rms_mv_m(context.rule_values.loss_resistance)
    except (ValidationError, ComplianceError):  # the check says what is wrong
        return None
    return float(f"{rms:.{4 if rms < 1000 else 5}g}") if rms else None


def rms_figures(context: MxUsContext, values: Mapping[str, Any]) -> dict[tuple[str | int, ...], float | None]:
    """Part I's comes from the antenna. Part II's repeats Part I's, whoever wrote that."""
    periods = {name: values[name] for name in PERIODS if isinstance(values.get(name), dict)}
    listed = values.get("antennas")
    antennas = [antenna if isinstance(antenna, dict) else {} for antenna in listed] if isinstance(listed, list) else []
    figures: dict[tuple[str | int, ...], float | None] = {
        (name, _RMS): _rms(context, name, period, antennas) for name, period in periods.items()
    }
    for index, antenna in enumerate(antennas):
        in_part_i = [period.get(_RMS) for name, period in periods.items() if _covers(antenna, name)]
        first = in_part_i[0] if in_part_i else None
        figures["antennas", index, _RMS] = first if isinstance(first, int | float) else None
    return figures
