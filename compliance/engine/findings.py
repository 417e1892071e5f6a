"""From an outcome to a finding: its message, its evidence, and its place in the user's file."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Mapping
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


def _source_line(place: Place, document: Document | None) -> str | None:
    """The line of the user's file. A long one is cut to the part around the place."""
    if not document or not document.text or place.line > len(document.lines):
        return None
    line = document.lines[place.line - 1]
    start = 0 if document.is_table or place.column < SOURCE_WIDTH else place.column - SOURCE_WIDTH // 2
    end = start + SOURCE_WIDTH
    before = "…" if start > 0 else ""
    after = "…" if end < len(line) else ""
    return before + printable(line[start:end]).rstrip() + after


def place_fields(place: Place, document: Document | None = None) -> dict[str, Any]:
    """The fields of a finding that say where it is."""
    return {
        "file": printable(shown_name(place.file)),
        "line": place.line,
        "column": place.column,
        "sheet": place.sheet,
        "cell": place.cell,
        "source": _source_line(place, document),
    }


def against_limit(measured: float, comparison: str, limit: float, unit: str, language: str) -> str:
    """`70.62 km (at least 72 km)`."""
    shown_measured = with_unit(measured, unit, limit, language)
    shown_limit = with_unit(limit, unit, measured, language)
    return f"{shown_measured} ({_BOUND[comparison].say(language)} {shown_limit})"


def _path_to(part: object, whole: object) -> FieldPath | None:
    """Where one part of a record is in it, or None if it is not in it."""
    if part is whole:
        return ()
    children: Iterable[tuple[Any, object]] = ()
    if isinstance(whole, BaseModel):
        children = vars(whole).items()
    elif isinstance(whole, list):
        children = enumerate(whole)
    for step, child in children:
        rest = _path_to(part, child)
        if rest is not None:
            return (step, *rest)
    return None


def _field_meant(step: str, part: object) -> tuple[str, str]:
    """Its attribute and its key in a file. `power` means whichever of `power_kw` and `power_dbw` the record has."""
    fields = type(part).model_fields if isinstance(part, BaseModel) else {}
    if step in fields:
        return step, fields[step].alias or step
    for name, field in fields.items():
        if name.startswith(f"{step}_") and getattr(part, name) is not None:
            return name, field.alias or name
    return step, step


def _field_path(outcome: Outcome, subject: Subject) -> FieldPath:
    """The field that a check's `at` clause points to. Empty if that is no part of the subject's own record."""
    owner = outcome.clause("at")
    steps = list(outcome.check.at_path)
    # Follow the steps until one reaches a part of the record. Those that are left name fields within that part.
    while True:
        if owner is None:
            return ()
        part = getattr(owner, "record", owner)
        path = _path_to(part, subject.record)
        if path is not None:
            break
        owner = getattr(owner, steps.pop(0)) if steps else None
    for step in steps:
        attribute, key = _field_meant(step, part)
        path = (*path, key)
        part = getattr(part, attribute, None)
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


def _pass_message(outcome: Outcome, rule_set: RuleSet, language: str) -> str:
    """The rule's title, the counterpart and the period, then the figure against its limit."""
    check = outcome.check
    period = outcome.clause("during")
    parts = [check.rule.title.say(language), outcome.other_name, period and rule_set.word(period).say(language)]
    message = ", ".join(part for part in parts if part)
    if outcome.measured is not None and outcome.limit is not None:
        message += f": {against_limit(outcome.measured, check.comparison, outcome.limit, check.unit, language)}"
    return message


def wording(outcome: Outcome, rule_set: RuleSet, language: str, *, with_fix: bool = True) -> tuple[str, str | None]:
    """The message and the remedy. A rule's `fix` can be costly, since it may judge changed copies of the record."""
    remedy = None
    if outcome.severity == "pass":
        message = _pass_message(outcome, rule_set, language)
    elif outcome.straddles:
        message = outcome.clause("doubt").say(language)
    else:
        message = outcome.clause("say").say(language)
        fix = outcome.clause("fix") if with_fix else None
        if fix:
            remedy = fix.say(language) or None
    remark = outcome.clause("remark")
    if remark and remark.en:
        separator = ". " if outcome.severity == "pass" else " "
        message += separator + remark.say(language)
    if outcome.proviso:
        message = f"{message} {outcome.proviso.reason.say(language)}"
        remedy = outcome.proviso.remedy.say(language) or None
    return message, remedy


def finding_of(outcome: Outcome, subject: Subject, rule_set: RuleSet, language: str) -> Finding:
    check = outcome.check
    measured, limit = outcome.measured, outcome.limit
    message, remedy = wording(outcome, rule_set, language)
    path = _field_path(outcome, subject)
    return Finding(
        rule=check.rule.id,
        severity=outcome.severity,  # type: ignore[arg-type]
        record=subject.name if subject.listed else None,
        other=outcome.other_name,
        period=outcome.clause("during"),
        measured=None if measured is None else Quantity(value=measured, unit=check.unit),
        limit=None if limit is None else Quantity(value=limit, unit=check.unit),
        comparison=check.comparison or None,
        citation=outcome.citation,
        message=message,
        remedy=remedy,
        evidence=dict(_evidence(outcome.clause("evidence") or {}, language)),
        at_stake=outcome.at_stake,  # type: ignore[arg-type]
        path=list(path),
        **place_fields(subject.origin.locate(path), subject.origin.document),
    )
