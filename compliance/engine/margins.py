"""How far each distance and each study is from its limit: the figures that prove a verdict."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Protocol, runtime_checkable

from compliance.base.units import DECIBELS_PER_DECADE, LEVELS, UNITS
from compliance.engine.context import Subject, stops
from compliance.engine.report import Margin, blocks
from compliance.language.compiler.checks import Outcome

_IN_DECIBELS = ("ratio", *LEVELS)
_ALWAYS_LISTED = ("length", "field", "field level")
_ROUNDING = 1e-6


@runtime_checkable
class Searched(Protocol):
    """A study that a check measures. If it has a true `is_bound`, its figure is only a bound."""

    def room_db(self, allowed_db: float) -> float:
        """How far its greatest excess is under that allowed, once all that doubt calls for is kept."""


def binds(outcome: Outcome) -> bool:
    """Whether its limit can keep the record from passing."""
    return stops(outcome.if_missed() if outcome.severity == "pass" else outcome)


def _side(outcome: Outcome) -> int:
    """1 for a limit from above, -1 for one from below."""
    return 1 if outcome.check.comparison.startswith("<") else -1


def _study(outcome: Outcome) -> Any:
    is_uncertain = "doubt" in outcome.check.clauses and outcome.check.unit == "dB"
    return outcome.bound(Searched) if is_uncertain else None


def room(outcome: Outcome) -> float | None:
    """How far inside its limit an outcome is. It is never negative for a pass, nor positive for anything else."""
    if outcome.measured is None or outcome.limit is None:
        return None
    study, side = _study(outcome), _side(outcome)
    figures = outcome.bounds if outcome.bounds and outcome.severity == "pass" else [outcome.measured]
    least = min(side * (outcome.limit - figure) for figure in figures)
    found: float = study.room_db(side * outcome.limit) if study else least
    if not math.isfinite(found):
        return None
    if outcome.severity == "pass":
        return max(found, 0.0)
    return found if found <= 0 else None  # the figure is inside the limit, but what is not known may take it outside


def reserve(outcome: Outcome, margin: float | None) -> float:
    """What its margin keeps back for doubt, out of the gap between the figure and the limit."""
    if margin is None or outcome.measured is None or outcome.limit is None:
        return 0.0
    kept = _side(outcome) * (outcome.limit - outcome.measured) - margin
    return kept if kept > _ROUNDING else 0.0


def _is_listed(outcome: Outcome) -> bool:
    """Distances, fields, studies and whatever has a counterpart; and any other figure that misses its limit."""
    check = outcome.check
    if outcome.limit is None or (outcome.measured is None and not check.unit):
        return False
    if outcome.severity != "pass":
        return True
    dimension = UNITS[check.unit].dimension
    if outcome.measured is None or (outcome.limit == 0 and dimension not in _IN_DECIBELS):
        return False  # "at most 0 km off the land" is a yes or a no
    return dimension in _ALWAYS_LISTED or "against" in check.clauses or "doubt" in check.clauses


def _margin(outcome: Outcome, record_index: int, language: str, *, is_waived: bool) -> Margin:
    check, margin = outcome.check, room(outcome)
    assert outcome.limit is not None
    missed = outcome.if_missed() if outcome.severity == "pass" else outcome
    return Margin.model_validate(
        {
            "record": outcome.subject.name,
            "record_index": record_index,
            "rule": check.rule.id,
            "title": check.rule.title.say(language),
            "other": outcome.other_name,
            "period": outcome.clause("during"),
            "measured": outcome.measured,
            "comparison": check.comparison,
            "limit": outcome.limit,
            "margin": margin,
            "reserve": reserve(outcome, margin),
            "unit": check.unit,
            "is_bound": getattr(_study(outcome), "is_bound", False),
            "severity": "note" if is_waived else outcome.severity,
            "is_waived": is_waived,
            "binds": not is_waived and blocks(missed.severity, missed.at_stake),
            "citation": outcome.citation,
        }
    )


def _in_decibels(row: Margin) -> float:
    """One scale for every unit. A distance counts as a field does, so 12 % to spare is as tight as 1 dB."""
    dimension = UNITS[row.unit].dimension
    if row.margin is None or row.measured is None:
        return 0
    if dimension in _IN_DECIBELS:
        return row.margin
    least, greatest = sorted((abs(row.measured), abs(row.limit)))
    decades = math.log10(greatest / least) if least else math.inf
    return math.copysign(DECIBELS_PER_DECADE.get(dimension, 20) * decades, row.margin)


def _tightness(row: Margin) -> tuple[int, bool, bool, bool, float]:
    return row.record_index, row.severity == "pass", not row.binds, row.severity == "undecided", _in_decibels(row)


def margins(
    outcomes: Iterable[Outcome], records: Sequence[Subject | None], waived: Iterable[Outcome], language: str
) -> list[Margin]:
    """Record by record, tightest first: misses before passes, and within each, the limits that bind first."""
    indexes = {id(subject): index for index, subject in enumerate(records)}
    waived_ids = set(map(id, waived))
    rows = [
        _margin(outcome, indexes[id(outcome.subject)], language, is_waived=id(outcome) in waived_ids)
        for outcome in outcomes
        if id(outcome.subject) in indexes and _is_listed(outcome)
    ]
    return sorted(rows, key=_tightness)
