"""From an outcome to a finding: its message, its evidence, and its place in the user's file."""

import dataclasses
import math
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from compliance.base.errors import Place
from compliance.base.shipped import shown_name
from compliance.base.text import Text, printable
from compliance.base.units import with_unit
from compliance.engine.context import Subject
from compliance.engine.report import Finding, Quantity
from compliance.inputs.document import Document, FieldPath
from compliance.language.compiler.checks import Outcome
from compliance.language.rule_set import RuleSet

SOURCE_WIDTH = 160

_BOUND = {
    "<=": Text("at most", "máximo"),
    ">=": Text("at least", "mínimo"),
    "<": Text("under", "menos de"),
    ">": Text("over", "más de"),
}


def placed(place: Place, document: Document | None = None) -> dict[str, Any]:
    """The fields of a finding that say where it is."""
    source = None
    if document and document.text and place.line <= len(document.lines):
        line = document.lines[place.line - 1]
        start = 0 if document.is_table or place.column < SOURCE_WIDTH else place.column - SOURCE_WIDTH // 2
        before, after = "…" if start else "", "…" if len(line) > start + SOURCE_WIDTH else ""
        source = before + printable(line[start : start + SOURCE_WIDTH]).rstrip() + after
    file = printable(shown_name(place.file))
    return {
        "file": file,
        "line": place.line,
        "column": place.column,
        "sheet": place.sheet,
        "cell": place.cell,
        "source": source,
    }


def against_limit(measured: float, comparison: str, limit: float, unit: str, language: str) -> str:
    """`70.62 km (at least 72 km)`."""
    shown = with_unit(measured, unit, limit, language), with_unit(limit, unit, measured, language)
    return f"{shown[0]} ({_BOUND[comparison].say(language)} {shown[1]})"


def _path_to(part: object, whole: object) -> FieldPath | None:
    if part is whole:
        return ()
    steps: Any = (
        vars(whole).items() if isinstance(whole, BaseModel) else enumerate(whole) if isinstance(whole, list) else ()
    )
    for step, child in steps:
        if (rest := _path_to(part, child)) is not None:
            return (step, *rest)
    return None


def _field(outcome: Outcome, subject: Subject) -> FieldPath:
    """`at period.power` finds whichever of `power_kw` and `power_dbw` the record has."""
    path: FieldPath | None = None
    owner, steps = outcome.clause("at"), list(outcome.check.at_path)
    while owner is not None and (path := _path_to(part := getattr(owner, "record", owner), subject.record)) is None:
        owner = getattr(owner, steps.pop(0)) if steps else None
    if owner is None or path is None:
        return ()
    for step in steps:
        fields = type(part).model_fields if isinstance(part, BaseModel) else {}
        given = (name for name in fields if name.startswith(f"{step}_") and getattr(part, name) is not None)
        name = step if step in fields else next(given, step)
        path, part = (*path, (name in fields and fields[name].alias) or name), getattr(part, name, None)
    return path


def _evidence(values: Mapping[str, Any], language: str) -> Iterator[tuple[str, Any]]:
    """A dataclass among the evidence stands for its fields. Absent values are left out."""
    for name, value in values.items():
        if dataclasses.is_dataclass(value):
            yield from _evidence({f.name: getattr(value, f.name) for f in dataclasses.fields(value)}, language)
        elif isinstance(value, float):
            if math.isfinite(value):
                yield name, round(value, 6)
        elif isinstance(value, Text):
            yield name, value.say(language)
        elif value is not None:
            yield name, value if isinstance(value, int) else str(getattr(value, "name", value))


def wording(outcome: Outcome, rule_set: RuleSet, language: str, *, with_fix: bool = True) -> tuple[str, str | None]:
    """The message and the remedy. A rule's `fix` can be costly, since it may judge changed copies of the record."""
    check, other, period = outcome.check, outcome.other_name, outcome.clause("during")
    measured, limit, remedy = outcome.measured, outcome.limit, None
    if outcome.severity == "pass":
        about = [other, period and rule_set.word(period).say(language)]
        message = ", ".join(filter(None, [check.rule.title.say(language), *about]))
        if measured is not None and limit is not None:
            message += f": {against_limit(measured, check.comparison, limit, check.unit, language)}"
    elif outcome.straddles:
        message = outcome.clause("doubt").say(language)
    else:
        message = outcome.clause("say").say(language)
        if with_fix:
            remedy = (outcome.clause("fix") or Text("", "")).say(language) or None
    if (remark := outcome.clause("remark")) and remark.en:
        message += f"{'.' if outcome.severity == 'pass' else ''} {remark.say(language)}"
    if outcome.proviso:
        message = f"{message} {outcome.proviso.reason.say(language)}"
        remedy = outcome.proviso.remedy.say(language) or None
    return message, remedy


def finding_of(outcome: Outcome, subject: Subject, rule_set: RuleSet, language: str) -> Finding:
    check, other, period = outcome.check, outcome.other_name, outcome.clause("during")
    measured, limit = outcome.measured, outcome.limit
    message, remedy = wording(outcome, rule_set, language)
    path = _field(outcome, subject)
    return Finding(
        rule=check.rule.id,
        severity=outcome.severity,  # type: ignore[arg-type]
        record=subject.name if subject.listed else None,
        other=other,
        period=period,
        measured=None if measured is None else Quantity(value=measured, unit=check.unit),
        limit=None if limit is None else Quantity(value=limit, unit=check.unit),
        comparison=check.comparison or None,
        citation=outcome.citation,
        message=message,
        remedy=remedy,
        evidence=dict(_evidence(outcome.clause("evidence") or {}, language)),
        at_stake=outcome.at_stake,  # type: ignore[arg-type]
        path=list(path),
        **placed(subject.origin.locate(path), subject.origin.document),
    )
