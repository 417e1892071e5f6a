"""Agreed exceptions. A waived finding stays in the report as a note; a waiver that does nothing is reported."""

import os
from collections.abc import Sequence
from typing import NamedTuple

from compliance.base.text import Text, did_you_mean, fold
from compliance.base.units import UNITS, with_unit
from compliance.engine.config.options import Waiver
from compliance.engine.context import RunContext, Subject
from compliance.engine.findings import place_fields
from compliance.engine.report import Finding, Severity, WaiverUsed
from compliance.inputs.document import RawRecord
from compliance.language.compiler.checks import Outcome
from compliance.language.compiler.operators import ORDERS

_SUBJECT = Text("The waiver of {rule} for {record}", "La dispensa de {rule} para {record}")
_EXPIRED = Text("expired on {date}. Renew it or remove it.", "venció el {date}. Renuévela o quítela.")
_NO_RULE = Text("names no rule.", "no nombra ninguna regla.")
_NO_FINDING = Text(
    "matches no finding. Check its `other` and `period`, or remove it.",
    "no corresponde a ningún hallazgo. Revise `other` y `period`, o quítela.",
)
_NO_RECORD = Text("matches no record of this run.", "no corresponde a ninguna ficha de esta ejecución.")
_SHARED_NAME = Text(
    "was not applied: more than one station goes by that name. Add `file` to say which record is meant.",
    "no se aplicó: más de una estación lleva ese nombre. Añada `file` para indicar de qué ficha se trata.",
)
_SHARED_OTHER = Text(
    "was not applied: more than one counterpart goes by that name.",
    "no se aplicó: más de una contraparte lleva ese nombre.",
)
_WORSE = Text("covers {agreed}, and not the {found} found.", "cubre {agreed}, y no el valor hallado, {found}.")
_NO_VALUE = Text("gives a value that this finding does not measure.", "da un valor que este hallazgo no mide.")
_WAIVED = Text("Waived: {reason}", "Dispensado: {reason}")


class Waivable(NamedTuple):
    finding: Finding
    subject: Subject
    other: object
    outcome: Outcome


def _identity(counterpart: object) -> object:
    """Equal for counterparts that are one and the same."""
    if isinstance(counterpart, Subject):
        return counterpart.identity()
    return counterpart if isinstance(counterpart, str) else id(counterpart)


def _is_for(waiver: Waiver, names: Sequence[str], origin: RawRecord) -> bool:
    """Whether the waiver is for the record with these names and this origin."""
    if waiver.record.casefold() not in map(str.casefold, names):
        return False
    return waiver.file is None or os.path.realpath(waiver.file) == os.path.realpath(origin.document.file)


def _matches(waiver: Waiver, candidate: Waivable) -> bool:
    finding = candidate.finding
    other_names = [finding.other or "", *(candidate.other.known_as() if isinstance(candidate.other, Subject) else ())]
    return (
        finding.rule == waiver.rule
        and _is_for(waiver, candidate.subject.known_as(), candidate.subject.origin)
        and fold(waiver.other or "") in map(fold, other_names)
        and waiver.period in (None, finding.period)
    )


def _shortfall(waiver: Waiver, finding: Finding) -> Text | None:
    """Why the agreed value does not cover the finding, if it does not."""
    if waiver.value is None:
        return None
    if finding.measured is None or finding.comparison is None:
        return _NO_VALUE
    unit = UNITS[finding.measured.unit]
    agreed_unit = UNITS[waiver.unit] if waiver.unit else unit
    if unit.dimension != agreed_unit.dimension:
        return _NO_VALUE
    agreed = waiver.value * agreed_unit.scale / unit.scale
    found = finding.measured.value
    is_no_worse = ORDERS["<=" if finding.comparison.startswith("<") else ">="]
    if is_no_worse(found, agreed):
        return None
    return _WORSE.fill(agreed=with_unit(agreed, unit.symbol, found), found=with_unit(found, unit.symbol, agreed))


def _waive(finding: Finding, waiver: Waiver, language: str) -> None:
    finding.waiver = WaiverUsed(severity=finding.severity, reason=waiver.reason, expires=waiver.expires)
    finding.severity = "note"
    finding.remedy = None
    finding.message += " " + _WAIVED.fill(reason=waiver.reason).say(language)


def _apply(
    waiver: Waiver, candidates: Sequence[Waivable], context: RunContext, id_field: str
) -> list[tuple[Severity, Text]]:
    """Waive what one waiver covers. Returns the reasons why it covered nothing, or less than it names."""
    if waiver.expires and waiver.expires < context.options.as_of:
        return [("warning", _EXPIRED.fill(date=waiver.expires))]
    if waiver.rule not in context.rule_set.rules:
        return [("warning", _NO_RULE.then(did_you_mean(waiver.rule, context.rule_set.rules)))]

    named = {subject.identity() for subject in context.subjects if _is_for(waiver, subject.known_as(), subject.origin)}
    if len(named) > 1:
        return [("warning", _SHARED_NAME)]
    if not named:
        if any(_is_for(waiver, [getattr(record, id_field)], origin) for record, origin in context.run.register):
            return []  # its record is in the register, and is not being checked in this run
        return [("warning" if context.options.register else "note", _NO_RECORD)]

    matches = [candidate for candidate in candidates if _matches(waiver, candidate)]
    if not matches:
        return [("warning", _NO_FINDING)]
    if len({_identity(match.other) for match in matches}) > 1:
        return [("warning", _SHARED_OTHER)]
    reasons: list[tuple[Severity, Text]] = []
    for match in matches:
        if match.finding.waiver:
            continue
        if shortfall := _shortfall(waiver, match.finding):
            reasons.append(("warning", shortfall))
        else:
            _waive(match.finding, waiver, context.options.lang)
    return reasons


def apply_waivers(candidates: Sequence[Waivable], context: RunContext, id_field: str) -> list[Finding]:
    """Waive what the run's waivers cover, and return the findings about the waivers themselves."""
    findings = []
    for waiver in context.options.waivers:
        subject = _SUBJECT.fill(rule=waiver.rule, record=waiver.record)
        for severity, why in _apply(waiver, candidates, context, id_field):
            message = subject.then(why).say(context.options.lang)
            findings.append(Finding(rule="waiver", severity=severity, message=message, **place_fields(waiver.place)))
    return findings
