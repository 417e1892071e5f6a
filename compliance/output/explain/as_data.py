"""An explanation as plain data for JSON, and its values in words."""

import math
from collections.abc import Sequence
from typing import Any

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.explanation import NOT_APPLICABLE, Explanation, RuleExplanation
from compliance.engine.run import Judgement
from compliance.language.rule_set import RuleSet
from compliance.language.tracing import Condition, Trial, Value
from compliance.language.types import SearchedBounds, Type

MOST_MEMBERS = 6

_MISSING = Text("not given", "no consta")
_NONE = Text("none", "ninguno")
_YES = Text("yes", "sí")
_NO = Text("no", "no")
_BETWEEN = Text("from {low} to {high}", "de {low} a {high}")
_FALSE = Text("only when {condition}", "solo cuando {condition}")
_EMPTY = Text("{loop} is empty", "{loop} está vacío")
_OTHER_THINGS = Text("only for {groups}", "solo para {groups}")


def _in_words(value: Any, kind: Type, language: str) -> str:
    if value is None:
        return _MISSING.say(language)
    if kind.member:
        members = [_in_words(member, kind.member, language) for member in value[:MOST_MEMBERS]]
        more = f", … ({len(value)})" if len(value) > MOST_MEMBERS else ""
        return ", ".join(members) + more or _NONE.say(language)
    if kind.kind == "bounds":
        bounds = value.exact() if isinstance(value, SearchedBounds) else value
        low, high = (with_unit(bound, kind.unit.symbol) if math.isfinite(bound) else "?" for bound in bounds[:2])
        return low if low == high else _BETWEEN.fill(low=low, high=high).say(language)
    if kind.kind == "number":
        return with_unit(value, kind.unit.symbol, language=language) if math.isfinite(value) else "?"
    if kind.kind == "truth":
        return (_YES if value else _NO).say(language)
    if kind.kind == "phrase":
        return value.say(language)
    if kind.kind == "object":
        return str(getattr(value, "name", type(value).__name__))
    return str(value)


def in_words(value: Value, language: str) -> str:
    return _in_words(value.value, value.type, language)


def why_not(explained: RuleExplanation, language: str) -> str:
    """Why a rule did not apply."""
    trial = explained.nearest_miss
    if trial is None:
        groups = ", ".join(dict.fromkeys(check.group for check in explained.rule.checks))
        return _OTHER_THINGS.fill(groups=groups).say(language)
    if trial.empty_loop:
        return _EMPTY.fill(loop=trial.empty_loop).say(language)
    return _FALSE.fill(condition=deciding(trial.conditions[-1]).text).say(language)


def deciding(condition: Condition) -> Condition:
    """Of `a and b`, the side that was false."""
    sides_are_written = condition.parts and all(part.text in condition.text for part in condition.parts)
    false_sides = [part for part in condition.parts if not part.holds]
    return false_sides[0] if sides_are_written and len(false_sides) == 1 else condition


def _value(value: Value, language: str) -> dict[str, Any]:
    data: dict[str, Any] = {"name": value.expression, "shown": in_words(value, language)}
    if value.type.kind == "number" and value.value is not None and math.isfinite(value.value):
        data |= {"value": value.value, "unit": value.type.unit.symbol}
    return data if value.citation is None else data | {"citation": value.citation}


def _condition(condition: Condition, language: str) -> dict[str, Any]:
    return {
        "condition": condition.text,
        "holds": condition.holds,
        "values": [_value(value, language) for value in condition.values],
        "because": [_condition(part, language) for part in condition.parts],
    }


def _conditions_and_limits(trial: Trial, language: str) -> dict[str, Any]:
    return {
        "conditions": [_condition(condition, language) for condition in trial.conditions],
        "limits": [_value(limit, language) for limit in trial.limits],
    }


def _trial(trial: Trial, language: str) -> dict[str, Any]:
    outcome = trial.outcome
    data = {"with": [_value(value, language) for value in trial.bound], **_conditions_and_limits(trial, language)}
    if outcome is None:
        rejected = [{"with": _value(who, language), **_condition(why, language)} for who, why in trial.rejected]
        return data | {"result": NOT_APPLICABLE, "empty_list": trial.empty_loop, "rejected": rejected}
    proviso = outcome.proviso and {
        "id": outcome.proviso.proviso.id,
        "citation": outcome.proviso.proviso.citation,
        "reason": outcome.proviso.reason.say(language),
    }
    return data | {"result": outcome.severity, "citation": outcome.citation, "proviso": proviso}


def _rule(explained: RuleExplanation, language: str) -> dict[str, Any]:
    rule = explained.rule
    applied = explained.status != NOT_APPLICABLE
    return {
        "rule": rule.id,
        "title": rule.title.say(language),
        "citation": rule.citation,
        "why": rule.why and rule.why.say(language),
        "status": explained.status,
        "applied": applied,
        "reason": None if applied else why_not(explained, language),
        "findings": [finding.model_dump(mode="json") for finding in explained.findings],
        "trials": [_trial(trial, language) for trial in explained.trials],
    }


def _record(explanation: Explanation, rule_set: RuleSet, language: str) -> dict[str, Any]:
    data = explanation.record.model_dump(mode="json")
    data["reached"] = {
        name: {"citation": rule_set.citation(name), **_conditions_and_limits(trial, language)}
        for name, trial in explanation.labels.items()
    }
    data["rules"] = [_rule(explained, language) for explained in explanation.rules]
    return data


def as_data(explanations: Sequence[Explanation], judgement: Judgement) -> dict[str, Any]:
    report = judgement.report
    head = {"format_version", "version", "pack", "rules_hash", "as_of", "language", "assumptions", "alterations"}
    records = [_record(explanation, judgement.context.rule_set, report.language) for explanation in explanations]
    return report.model_dump(mode="json", include=head) | {"records": records}
