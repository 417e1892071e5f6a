"""Agreed exceptions. A waived finding stays in the report as a note; a waiver that does nothing is reported."""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.base.text import Text, did_you_mean, fold
from compliance.base.units import UNITS, with_unit
from compliance.engine.config.options import Waiver
from compliance.engine.context import RunContext, Subject
from compliance.engine.findings import placed
from compliance.engine.report import Finding, Severity, WaiverUsed
from compliance.language.compiler.operators import ORDERS

_SUBJECT = Text("The waiver of {rule} for {record}", "La dispensa de {rule} para {record}")
_EXPIRED = Text("expired on {date}. Renew it or remove it.", "venció el {date}. Renuévela o quítela.")
_NO_RULE = Text("names no rule.", "no nombra ninguna regla.")
_NO_FINDING = Text(
    "matches no finding. Check its `other` and `period`, or remove it.",
    "no corresponde a ningún hallazgo. Revise `other` y `period`, o quítela.",
)
_NO_RECORD = Text("matches no record of this run.", "no corresponde a ningún registro de esta ejecución.")
_SHARED_NAME = Text(
    "was not applied: more than one station goes by that name. Add `file` to say which record is meant.",
    "no se aplicó: más de una estación lleva ese nombre. Añada `file` para indicar de qué registro se trata.",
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


def _identity(thing: object) -> object:
    return thing.identity() if isinstance(thing, Subject) else thing if isinstance(thing, str) else id(thing)


def _names(waiver: Waiver, name: str, file: str) -> bool:
    same_file = waiver.file is None or os.path.realpath(waiver.file) == os.path.realpath(file)
    return name.casefold() == waiver.record.casefold() and same_file


def _shortfall(waiver: Waiver, finding: Finding) -> Text | None:
    """Why the agreed value does not cover the finding, if it does not."""
    if waiver.value is None:
        return None
    if finding.measured is None or finding.comparison is None:
        return _NO_VALUE
    unit, agreed_unit = UNITS[finding.measured.unit], UNITS[waiver.unit or finding.measured.unit]
    if unit.dimension != agreed_unit.dimension:
        return _NO_VALUE
    agreed, found = waiver.value * agreed_unit.scale / unit.scale, finding.measured.value
    if ORDERS[f"{finding.comparison[0]}="](found, agreed):
        return None
    return _WORSE.fill(agreed=with_unit(agreed, unit.symbol, found), found=with_unit(found, unit.symbol, agreed))


def _apply(
    waiver: Waiver, candidates: Sequence[Waivable], context: RunContext, id_field: str
) -> Iterator[tuple[Severity, Text]]:
    language = context.options.lang
    judged = {s.identity() for s in context.subjects if _names(waiver, s.name, s.origin.document.file)}
    if waiver.expires and waiver.expires < context.options.as_of:
        yield "warning", _EXPIRED.fill(date=waiver.expires)
    elif waiver.rule not in context.rule_set.rules:
        yield "warning", _NO_RULE.then(did_you_mean(waiver.rule, context.rule_set.rules))
    elif not judged:  # with a register, a run judges only some of the stations that have waivers
        known = (_names(waiver, getattr(r.record, id_field), r.origin.document.file) for r in context.run.register)
        if not any(known):
            yield "warning" if context.options.register else "note", _NO_RECORD
    elif len(judged) > 1:
        yield "warning", _SHARED_NAME
    else:
        matches = [
            candidate
            for candidate in candidates
            if candidate.finding.rule == waiver.rule
            and _names(waiver, candidate.subject.name, candidate.subject.origin.document.file)
            and fold(candidate.finding.other or "") == fold(waiver.other or "")
            and waiver.period in (None, candidate.finding.period)
        ]
        if len({_identity(match.other) for match in matches}) != 1:
            yield "warning", _SHARED_OTHER if matches else _NO_FINDING
            return
        for finding in (match.finding for match in matches if match.finding.waiver is None):
            if why := _shortfall(waiver, finding):
                yield "warning", why
                continue
            finding.waiver = WaiverUsed(severity=finding.severity, reason=waiver.reason, expires=waiver.expires)
            finding.severity, finding.remedy = "note", None
            finding.message += " " + _WAIVED.fill(reason=waiver.reason).say(language)


def apply_waivers(candidates: Sequence[Waivable], context: RunContext, id_field: str) -> list[Finding]:
    """Waive what the run's waivers cover, and return the findings about the waivers themselves."""
    return [
        Finding(
            rule="waiver",
            severity=severity,
            message=_SUBJECT.fill(rule=waiver.rule, record=waiver.record).then(why).say(context.options.lang),
            **placed(waiver.place),
        )
        for waiver in context.options.waivers
        for severity, why in _apply(waiver, candidates, context, id_field)
    ]
