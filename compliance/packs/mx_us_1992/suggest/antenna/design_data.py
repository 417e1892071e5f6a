"""A design as data for JSON."""

import math
from typing import Any

from compliance.engine.context import stops
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.suggest.antenna.as_notified import as_arrays
from compliance.packs.mx_us_1992.suggest.antenna.design import Design, PeriodDesign
from compliance.packs.mx_us_1992.suggest.antenna.limits import margin_db
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import Room
from compliance.packs.mx_us_1992.suggest.as_sent import left_out
from compliance.packs.mx_us_1992.suggest.trial_stations import described, is_study
from compliance.radio.feed.driving_points import as_data
from compliance.studies.study import Study


def _tightest(outcomes: list[Outcome], part: PeriodDesign) -> tuple[float, Outcome] | None:
    own = [outcome for outcome in outcomes if outcome.clause("during") == part.period.name]
    margins = [(margin, outcome) for outcome in own if (margin := margin_db(outcome)) is not None]
    return min(margins, key=lambda pair: pair[0], default=None)


def _study_of(outcome: Outcome) -> Study:
    study = outcome.bound(Study)
    assert study  # nothing else has a margin
    return study


def _least_margin(context: MxUsContext, design: Design, part: PeriodDesign) -> dict[str, Any]:
    """As the table of margins has it. A bound is never over the true margin, so one matters only if it is the least."""
    tightest = _tightest(design.outcomes, part)
    if tightest and _study_of(tightest[1]).has_a_bound():
        with context.as_for_margins():
            tightest = _tightest(context.outcomes(context.variant(design.station), is_study, passes=True), part)
    if not tightest:
        return {"least_margin_db": None, "margin_is_bound": False, "binding": None}
    margin, outcome = tightest
    return {
        "least_margin_db": math.floor(1000 * margin) / 1000,
        "margin_is_bound": _study_of(outcome).is_bound,
        "binding": described(context, outcome),
    }


def _place(room: Room, number: int, east_deg: float, north_deg: float, height_deg: float | None) -> dict[str, Any]:
    return {
        "number": number,
        "east_m": round(east_deg * room.metres_per_deg, 2) or 0.0,
        "north_m": round(north_deg * room.metres_per_deg, 2) or 0.0,
        "height_m": height_deg and round(height_deg * room.metres_per_deg, 2),
    }


def _layout(part: PeriodDesign, room: Room) -> list[dict[str, Any]]:
    array = as_arrays(part.towers)
    east_deg, north_deg = ((side[0] - side[0, 0]).tolist() for side in (array.east_deg, array.north_deg))
    return [
        _place(room, tower.number, east, north, tower.height_deg)
        for tower, east, north in zip(part.towers, east_deg, north_deg, strict=True)
    ]


def _kept_layout(room: Room) -> list[dict[str, Any]]:
    return [
        _place(room, tower.number, tower.east_deg, tower.north_deg, tower.height_deg) | {"shared": tower.is_shared}
        for tower in room.kept.towers
    ]


def _period_data(context: MxUsContext, design: Design, part: PeriodDesign) -> dict[str, Any]:
    return {
        "power_kw": part.period.power,
        "rms_mv_m": part.period.record.rms_mv_m,
        **_least_margin(context, design, part),
        "held_by": part.held_by and described(context, part.held_by),
        "needs_ground": part.is_held_on_assumed_land,
        "people_served": part.people,
        "toward_mv_m": part.toward_mv_m,
        "towers": as_data(part.driving_points),
        "weak_towers": part.weak_towers,
    }


def design_data(design: Design, problem: Problem) -> dict[str, Any]:
    """The figures of the last period that was designed stand at the top as well."""
    context, drift = problem.context, problem.request.drift
    blocked_by = [described(context, outcome) for outcome in design.outcomes if stops(outcome)]
    warnings = [o for o in design.outcomes if not stops(o) and o.severity in ("warning", "undecided")]
    drift_failures = [described(context, outcome) for part in design.periods for outcome in part.drift_failures]
    periods = {part.period.name: _period_data(context, design, part) for part in design.periods}
    return {
        "tower_count": design.tower_count,
        **periods[design.periods[-1].period.name],
        "passes": not blocked_by,
        "replaces_registered": problem.original.is_registered,
        "sound": design.is_sound,
        "blocked_by": blocked_by,
        "warnings": [described(context, outcome) for outcome in warnings],
        "tolerance": drift._asdict() | {"passes": not blocked_by and not drift_failures, "fails": drift_failures},
        "periods": periods,
        "layout": _layout(design.periods[0], problem.room),
        "kept_layout": _kept_layout(problem.room),
        "left_out": left_out(problem.original, design.station),
        "record": design.station.record.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True),
    }
