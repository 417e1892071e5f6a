"""The legal ceiling on a station's power and RMS. `check` allows for rounding above it; a suggestion does not."""

import math
from dataclasses import dataclass, replace

from compliance.engine.context import stops
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.rule_values import CEILING
from compliance.packs.mx_us_1992.suggest.scaling import at_power


@dataclass(frozen=True)
class Ceiling:
    power_kw: float
    """The most that this antenna may be given, in whole watts, as a message shows it."""
    rms_per_root_kw: float
    binding: Outcome


def legal_ceiling(context: MxUsContext, station: Station, period: Operation, rms_per_root_kw: float) -> Ceiling | None:
    """None if the rules let this station go above standard facilities."""
    most_kw = context.rule_values.standard_power(station, period.name)
    most_mv_m, rounding_db = context.rule_values.standard_rms(most_kw), context.rule_values.figure_rounding

    def is_rounded_ceiling(power_kw: float) -> bool:
        return bool(abs(20 * math.log10(rms_per_root_kw * math.sqrt(power_kw) / most_mv_m)) <= rounding_db)

    # 693.2 mV/m for 5 kW is 310 mV/m for 1 kW, but for its last digit.
    by_notified = most_kw if is_rounded_ceiling(most_kw) else (most_mv_m / rms_per_root_kw) ** 2
    computed = period.computed_rms_mv_m(context.rule_values.loss_resistance)
    by_computed = period.power * (most_mv_m / computed) ** 2 if computed else most_kw
    greatest = min(most_kw, by_notified, by_computed)

    beyond = 1.001 * greatest * 10 ** (rounding_db / 10)
    trial_station = at_power(context, station, period, beyond, rms_per_root_kw * math.sqrt(beyond))
    stop = next(filter(stops, context.outcomes(trial_station, lambda check: CEILING in check.tags)), None)
    if stop is None:
        return None
    power_kw = math.floor(1000 * greatest + 1e-6) / 1000 or greatest
    efficiency = most_mv_m / math.sqrt(power_kw) if is_rounded_ceiling(power_kw) else rms_per_root_kw
    limit = {"kW": most_kw, "mV/m": most_mv_m}.get(stop.check.unit, stop.limit)
    return Ceiling(power_kw, efficiency, replace(stop, limit=limit))
