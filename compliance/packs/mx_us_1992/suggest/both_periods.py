"""Powers that pass together. One record has one priority, so a new claim in one period costs it to both."""

from dataclasses import replace

from compliance.base.text import Text
from compliance.engine.context import stops
from compliance.engine.loading import Progress
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.packs.mx_us_1992.suggest.as_sent import as_sent, left_out, unsent
from compliance.packs.mx_us_1992.suggest.power import CLOSENESS, PowerAnswer, greatest_power, power_outcomes
from compliance.packs.mx_us_1992.suggest.scaling import Figures, at_power, at_powers

Powers = dict[str, PowerAnswer]
"""By the name of the period."""


def figures_of(powers: Powers) -> Figures:
    """Those of the periods in which some power passes."""
    return {name: (p.max_power_kw, p.rms_mv_m) for name, p in powers.items() if p.max_power_kw and p.rms_mv_m}


def _outcomes(context: MxUsContext, station: Station, figures: Figures) -> list[Outcome]:
    return power_outcomes(context, at_powers(context, station, figures))


def _stopped(context: MxUsContext, station: Station, powers: Powers) -> list[Outcome]:
    return list(filter(stops, _outcomes(context, station, figures_of(powers))))


def _lowered(context: MxUsContext, station: Station, powers: Powers, period: Operation) -> Powers:
    """The powers, with this period's brought down until the whole record passes."""
    figures = figures_of(powers)

    def judge(power_kw: float, rms_mv_m: float) -> list[Outcome]:
        return _outcomes(context, station, {**figures, period.name: (power_kw, rms_mv_m)})

    return powers | {period.name: greatest_power(context, station, period, figures[period.name][0], judge)}


def greatest_beside_the_other(context: MxUsContext, station: Station, period: Operation) -> PowerAnswer:
    """The greatest power in one period, with the priority that the other, as it stands, leaves a modification."""

    def judge(power_kw: float, rms_mv_m: float) -> list[Outcome]:
        outcomes = _outcomes(context, station, {period.name: (power_kw, rms_mv_m)})
        return [outcome for outcome in outcomes if outcome.clause("during") in (period.name, None)]

    return greatest_power(context, station, period, judge=judge if station.previous else None)


def _together(context: MxUsContext, station: Station, powers: Powers) -> Powers:
    """Each power passes alone. One that relied on a priority which the other forfeits is brought down."""
    for period in station.periods:
        if len(figures_of(powers)) < 2 or not (stopped := _stopped(context, station, powers)):
            break
        if any(outcome.clause("during") in (period.name, None) for outcome in stopped):
            powers = _lowered(context, station, powers, period)
    return powers


def _is_new(context: MxUsContext, station: Station, powers: Powers) -> bool:
    """Whether some period's figures would cost the record its `notified`."""
    figures = figures_of(powers)
    alone = (at_power(context, station, p, *figures[p.name]) for p in station.periods if p.name in figures)
    return any(left_out(station, as_sent(context, station, changed)) for changed in alone)


def _up_to_the_present(context: MxUsContext, station: Station) -> Powers:
    return {period.name: greatest_power(context, station, period, period.power) for period in station.periods}


def greatest_powers(context: MxUsContext, station: Station, progress: Progress) -> tuple[Station, Powers]:
    """The station as it would be sent, and the powers.

    With no new claim to make, the station keeps its priority, and with it perhaps as much as the power it notified.
    """
    anew = unsent(context, station)
    periods = progress(station.periods, Text("Searching", "Buscando"))
    powers = {period.name: greatest_power(context, anew, period) for period in periods}
    if anew is not station and not _is_new(context, station, powers):
        kept = _up_to_the_present(context, station)
        if not _is_new(context, station, kept):
            kept = {name: replace(p, binding=p.binding or powers[name].binding) for name, p in kept.items()}
            return station, _together(context, station, kept)
    return anew, _together(context, anew, powers)


def keeping_priority(context: MxUsContext, station: Station, greatest: Powers) -> Figures | None:
    """Figures that claim nothing new, if the priority that they keep allows some period more than `greatest` does."""

    def exceeds(power_kw: float | None, period: Operation) -> bool:
        return (power_kw or 0) > (greatest[period.name].max_power_kw or 0) * (1 + 2 * CLOSENESS)

    has_priority = station.record.notified or station.previous
    if not has_priority or not any(exceeds(period.power, period) for period in station.periods):
        return None
    if not any(map(stops, power_outcomes(context, station))):  # it passes as it stands
        return {period.name: (period.power, period.record.rms_mv_m) for period in station.periods}
    kept = _up_to_the_present(context, station)
    others = [period for period in station.periods if not exceeds(kept[period.name].max_power_kw, period)]
    if len(others) == len(kept) or len(figures_of(kept)) < len(kept):
        return None
    if others and _stopped(context, station, kept):  # the record itself claims more than the station had
        kept = _lowered(context, station, kept, others[0])
    if len(figures_of(kept)) < len(kept) or _stopped(context, station, kept) or _is_new(context, station, kept):
        return None
    return figures_of(kept)
