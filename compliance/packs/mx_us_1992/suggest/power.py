"""The greatest power that passes in a period, and the radiation that each azimuth allows."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from compliance.base.units import DECIBELS_PER_DECADE, UNITS
from compliance.engine.context import stops
from compliance.language.compiler.checks import Check, Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.rule_values import EFFICIENCY
from compliance.packs.mx_us_1992.suggest.ceiling import legal_ceiling
from compliance.packs.mx_us_1992.suggest.scaling import at_power
from compliance.packs.mx_us_1992.suggest.trial_stations import allowed_db, room_db
from compliance.studies.study import Study, without_searching

LEAST_KW, MOST_KW = 0.001, 10_000.0
"""The range that is searched; the top is the schema's."""
DIGITS = 4
CLOSENESS = 0.0015
"""The search ends when a power this much greater fails. It is more than one step of the last digit."""
STRONG_KW = 200.0
"""Limits by azimuth are read from studies at this power, at which every study that can apply does.
A limit above its radiation is not reported."""


@dataclass(frozen=True)
class PowerAnswer:
    max_power_kw: float | None
    """None if no power passes."""
    rms_mv_m: float | None
    binding: Outcome | None
    """What stops a greater power. None if nothing does, up to the top of the range."""


def _rms_per_root_kw(context: MxUsContext, station: Station, period: Operation) -> float:
    """The notified antenna's efficiency; the computed one, if the notified figure is an error itself."""
    outcomes = context.outcomes(station, lambda check: EFFICIENCY in check.tags)
    wrong = any(stops(outcome) and outcome.clause("during") == period.name for outcome in outcomes)
    computed = period.computed_rms_mv_m(context.rule_values.loss_resistance) if wrong else None
    return (computed or period.record.rms_mv_m) / math.sqrt(period.power)


def concerns_power(check: Check) -> bool:
    return "during" in check.clauses or check.unit in ("W", "kW", "dBW", "mV/m")


def power_outcomes(context: MxUsContext, station: Station) -> list[Outcome]:
    """Every outcome that concerns a period and could stop the record, passes included."""
    return context.outcomes(
        station, lambda check: concerns_power(check) and bool({"error", "skipped"} & check.severities), passes=True
    )


def _excess_db(outcome: Outcome) -> float | None:
    """By how much an outcome is over its limit, if that can be said in decibels."""
    if (room := room_db(outcome)) is not None:
        return -room
    measured, limit, unit = outcome.measured, outcome.limit, UNITS[outcome.check.unit]
    if measured is None or limit is None:
        return None
    sign = 1 if outcome.check.comparison.startswith("<") else -1
    if unit.symbol == "dB":
        return sign * (measured - limit)
    per_decade = DECIBELS_PER_DECADE.get(unit.dimension)
    return sign * per_decade * math.log10(measured / limit) if per_decade and min(measured, limit) > 0 else None


def _floor(value: float, digits: int = DIGITS) -> float:
    """Rounded down to some significant digits."""
    step = 10.0 ** (math.floor(math.log10(value) + 1e-9) + 1 - digits)
    return float(f"{math.floor(value / step + 1e-6) * step:.{digits}g}")


def _next_guess(trials: list[tuple[float, list[Outcome]]], binding: Outcome) -> float:
    """Where the binding check would just pass: by the line through its last two results, or else dB for dB."""
    other = binding.clause("against")
    points = [
        (10 * math.log10(power), excess)
        for power, outcomes in trials
        for outcome in outcomes
        if outcome.check is binding.check and outcome.clause("against") is other
        if (excess := _excess_db(outcome)) is not None
    ]
    if not points:
        return math.nan
    level, excess = points[-1]
    before, excess_before = points[-2] if len(points) > 1 else points[-1]
    slope = (excess - excess_before) / (level - before) if level != before else 1
    return float(10 ** (min(level - excess / (slope if slope > 0.1 else 1), 100) / 10))


def greatest_power(
    context: MxUsContext,
    station: Station,
    period: Operation,
    most_kw: float = MOST_KW,
    judge: Callable[[float, float], list[Outcome]] | None = None,
) -> PowerAnswer:
    """Close in from both sides. The binding check's own excess gives each guess; halving takes over if that stalls.

    `judge` gives the outcomes at a power and an RMS. By default they are those of the station in this period alone.
    """
    efficiency = _rms_per_root_kw(context, station, period)
    most, ceiling = most_kw, legal_ceiling(context, station, period, efficiency)
    if ceiling and ceiling.power_kw > most_kw:
        ceiling = None
    if ceiling:
        most, efficiency = ceiling.power_kw, ceiling.rms_per_root_kw
        if most < LEAST_KW:
            return PowerAnswer(None, None, ceiling.binding)
    passing, failing = 0.0, math.inf
    binding = None
    power = min(max(_floor(period.power), LEAST_KW), most)
    trials: list[tuple[float, list[Outcome]]] = []

    def rms(power_kw: float) -> float:
        return _floor(efficiency * math.sqrt(power_kw), DIGITS + 2)

    def alone(power_kw: float, rms_mv_m: float) -> list[Outcome]:
        return power_outcomes(context, at_power(context, station, period, power_kw, rms_mv_m))

    while True:
        trials.append((power, (judge or alone)(power, rms(power))))
        if stopping := list(filter(stops, trials[-1][1])):
            failing, binding = power, max(stopping, key=lambda outcome: _excess_db(outcome) or 0)
        else:
            passing = power
        if failing <= LEAST_KW:
            return PowerAnswer(None, None, binding)
        if passing >= most:
            return PowerAnswer(passing, rms(passing), ceiling.binding if ceiling else None)
        if failing <= passing * (1 + 1.001 * CLOSENESS):
            return PowerAnswer(passing, rms(passing), binding)
        guess = _next_guess(trials, binding) if binding else 10 * passing
        if binding and (len(trials) > 10 or not 0.99 * passing < guess < failing):
            guess = math.sqrt(passing * failing) if passing else failing / 10
        power = min(_floor(max(guess, LEAST_KW, passing * (1 + CLOSENESS))), most)


def _strong_variants(context: MxUsContext, station: Station, period: Operation) -> Iterator[tuple[Station, set[str]]]:
    """The station at a high power, and the waves that it is to answer for.

    The elevation that binds depends on the antenna, so the sky wave is studied with its own. Along the ground a null
    would hide a limit, so that is studied with a simple tower.
    """
    power = max(STRONG_KW, period.power)
    own = at_power(context, station, period, power, period.record.rms_mv_m * math.sqrt(power / period.power))
    if period.record.antenna_type == "A":
        yield own, {"ground", "sky"}
        return
    simple = own.periods[0].record.model_copy(
        update={"antenna_type": "A", "height_deg": context.rule_values.standard_height}
    )
    yield own, {"sky"}
    yield context.variant(own, **{period.name: simple}, antennas=[]), {"ground"}


def _limits(
    context: MxUsContext, station: Station, period: Operation, step_deg: float
) -> Iterator[tuple[int, float, float, str, Outcome]]:
    """From every study that could give an error: a sector, its limit, the elevation, the wave, and the outcome."""
    for trial_station, waves in _strong_variants(context, station, period):
        with without_searching():
            outcomes = power_outcomes(context, trial_station)
        for outcome in outcomes:
            study = outcome.bound(Study)
            if study and outcome.limit is not None and stops(outcome.if_missed()):
                for comparison in study.comparisons():
                    if (wave := "ground" if comparison.ground else "sky") in waves:
                        limits = comparison.permissible(allowed_db(outcome), step_deg)
                        yield from ((*limit, wave, outcome) for limit in limits)


def radiation_limits(
    context: MxUsContext, station: Station, period: Operation, step_deg: float = 5
) -> list[dict[str, Any]]:
    """For each azimuth, the most that may be radiated within half a step of it: along the ground, and upward."""
    keys = ("max_radiation_mv_m", "elevation_deg", "rule", "other", "ground_mv_m", "sky_mv_m", "sky_elevation_deg")
    rows: list[dict[str, Any]] = [
        {"azimuth_deg": n * step_deg, **dict.fromkeys(keys)} for n in range(round(360 / step_deg))
    ]
    greatest_first = sorted(_limits(context, station, period, step_deg), key=lambda limit: -limit[1])
    for sector, radiation, elevation, wave, outcome in greatest_first:
        radiation = math.floor(radiation * 10) / 10
        if radiation > context.rule_values.standard_rms(STRONG_KW):
            continue
        row = rows[sector]  # the tightest limit comes last, and so is the one that stays
        row[f"{wave}_mv_m"] = radiation
        if wave == "sky":
            row["sky_elevation_deg"] = elevation
        row["max_radiation_mv_m"] = radiation
        row["elevation_deg"] = elevation
        row["rule"] = outcome.check.rule.id
        row["other"] = outcome.other_name
    return rows
