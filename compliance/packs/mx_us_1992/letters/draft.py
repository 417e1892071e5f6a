"""Drafting one letter: judge the notification, refuse what the verdict does not bear out, and fill in the wording."""

import os
import re
from dataclasses import replace
from functools import partial
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, printable, quoted
from compliance.engine.config.options import Options
from compliance.engine.loading import Inputs, Progress, load, silently
from compliance.engine.pack_api.pack import NO_USE, Pack
from compliance.engine.run import Judgement, judge, prepare
from compliance.inputs.draft_heading import heading_of
from compliance.inputs.values.coordinates import format_coordinate
from compliance.output.wording import cited
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.letters import safeguards, wording
from compliance.packs.mx_us_1992.letters.choice import choose, is_same_station
from compliance.packs.mx_us_1992.letters.dates import clock
from compliance.packs.mx_us_1992.letters.letter import KINDS, Kind, Letter
from compliance.packs.mx_us_1992.letters.points import Point, points
from compliance.packs.mx_us_1992.letters.rule_values import letter_values
from compliance.packs.mx_us_1992.plan.copies import merge_copies
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY

_FLAG_IN_BRACKETS = re.compile(r" \(--[a-z-]+\)")

_NO_KIND = Text("A letter is one of {kinds}, not {kind}.", "Un oficio es uno de {kinds}, no {kind}.")
_NO_LETTER = Text("No letter was written.", "No se escribió el oficio.")
_NOT_ALL_CHECKED = Text("Not everything could be read and checked.", "No se pudo leer y revisar todo.")
_IN_ANOTHER_FILE = Text(
    "The request of {name} that awaits an answer is in this file. Open that record to write about it.",
    "La solicitud de {name} que espera respuesta está en este archivo. Abra esa ficha para escribir sobre ella.",
)
_EDITED = Text(
    "This is a draft that was made from another file, so it may not say what was sent. Name that file instead.",
    "Este borrador se hizo a partir de otro archivo, y puede no decir lo que se envió. Indique ese archivo.",
)
_DOES_NOT_PASS = Text(
    "No acceptance was written: {name} does not pass. Settle its findings, or add --force.",
    "No se escribió la conformidad: {name} no está aprobada. Resuelva sus hallazgos o use --force.",
)
_NO_ERROR = Text(
    "No objection was written: no error was found in the proposal of {name}. To write in a ground of your own, add "
    "--force.",
    "No se escribió la objeción: no se halló ningún error en la propuesta de {name}. Para escribir un motivo propio, "
    "use --force.",
)


class LetterRefused(ComplianceError):
    """The verdict does not bear the letter out. `force` would have it written; `judgement` has the findings."""

    def __init__(self, text: Text, judgement: Judgement) -> None:
        super().__init__(text)
        self.judgement = judgement


def _judged(
    pack: Pack, options: Options, inputs: Inputs, path: str, progress: Progress
) -> tuple[Judgement, MxUsContext]:
    """A letter from part of the data could accept what it should not, so any fault in the input stops it."""
    if pack.context is not MxUsContext:
        raise ComplianceError(NO_USE.fill(pack=pack.name, name="reply"))
    if errors := inputs.checked.errors + inputs.register.errors:
        raise ComplianceError(errors[0].text.then(_NO_LETTER), errors[0].place)
    merge_copies(inputs)
    context = prepare(pack, replace(options, all=False, each=False), inputs)
    assert isinstance(context, MxUsContext)
    letter_values(context)  # refuse older rules before the check, not after it
    judgement = judge(pack, context, inputs, progress)
    if judgement.report.exit_code == 2 or not inputs.register_is_whole:
        advice = Text("`compliance check` says why.", "`compliance check` indica el motivo.")
        raise ComplianceError(_NOT_ALL_CHECKED.then(advice).then(_NO_LETTER), Place(path))
    return judgement, context


def _angle(degrees: float, axis: str, language: str) -> str:
    whole, minutes, seconds, side = format_coordinate(degrees, axis).split()
    return f"{whole}° {minutes}′ {seconds}″ {'O' if (side, language) == ('W', 'es') else side}"


def _described(station: Station, judgement: Judgement) -> dict[str, Any]:
    record, language = station.record, judgement.report.language
    result = judgement.report.records[judgement.subjects.index(station)]
    offer = station.offered
    return {
        "call_sign": record.call_sign,
        "name": record.station_name,
        "administration": record.administration,
        "country": record.country,
        "frequency_khz": record.frequency_khz,
        "frequency": f"{record.frequency_khz:g} kHz",
        "latitude": _angle(record.latitude, "latitude", language),
        "longitude": _angle(record.longitude, "longitude", language),
        "allotment": station.allotted.name if station.allotted else record.allotment,
        "reason": record.reason,
        "category": result.category,
        "procedure": result.procedure,
        "notified": record.notified and record.notified.isoformat(),
        "date": record.date.isoformat(),
        "reciprocal": offer and {"name": offer.name, "frequency": f"{offer.frequency_khz:g} kHz"},
    }


def _assumptions(judgement: Judgement) -> list[str]:
    """All of them, but with no flags, and with no folders before the names of files."""
    run = judgement.context.run
    files = {origin.document.file for _, origin in (*run.checked, *run.register)}
    files |= {value for value in run.options.pack_options.values() if isinstance(value, str)}
    assumptions = []
    for assumption in judgement.report.assumptions:
        for file in sorted(files, key=len, reverse=True):
            assumption = assumption.replace(file, os.path.basename(file))
        assumptions.append(printable(_FLAG_IN_BRACKETS.sub("", assumption)))
    return assumptions


def _facts(judgement: Judgement, context: MxUsContext, station: Station, kind: Kind) -> dict[str, Any]:
    report, rules = judgement.report, letter_values(context)
    proposer, receiver = station.country, OTHER_COUNTRY[station.country]
    others = [s for s in context.subjects if isinstance(s, Station) and s is not station]
    return {
        "format_version": 1,
        "kind": kind,
        "draft": True,
        "version": report.version,
        "rules_hash": report.rules_hash,
        "language": report.language,
        "date": report.as_of.isoformat(),
        "sender": proposer if kind == "reminder" else receiver,
        "addressee": receiver if kind == "reminder" else proposer,
        "station": _described(station, judgement),
        "verdict": report.records[judgement.subjects.index(station)].verdict,
        "article": rules.coordination_article(station),
        "objection_clause": rules.objection_clause(station),
        "is_subject_to_coordination": rules.is_subject_to_coordination(station),
        "is_open_to_objection": rules.is_open_to_objection(station),
        "is_superseded": station.following is not None,
        "is_one_of_several": any(is_same_station(station, other) for other in others),
        "is_law_altered": bool(report.alterations),
        **clock(context, station, kind),
        **points(judgement, context, station),
        "assumptions": _assumptions(judgement),
        "unchecked": [
            {"citation": cited(citation, report.language), "message": text.say(report.language)}
            for citation, text in context.rule_set.unchecked
        ],
    }


def _against_acceptance(facts: dict[str, Any], options: Options) -> list[Point]:
    names = ["grounds", "corrections", "earlier_objections", "open_points"]
    if options.fail_on == "warning":
        names.append("warnings")
    return [point for name in names for point in facts[name]]


def _pending_request(context: MxUsContext, kind: str, station: Station) -> Station | None:
    """A reminder or a request for more time can only be about an open request, so for those a later one counts too."""
    later = station.successors if kind in ("reminder", "extension") else ()
    return next(filter(None, map(letter_values(context).pending_request, [station, *later])), None)


def draft_letter(
    pack: Pack,
    options: Options,
    path: str,
    kind: Kind,
    record: str | None = None,
    force: bool = False,
    *,
    templates: str | None = None,
    progress: Progress = silently,
) -> Letter:
    """The letter about a notification in `path`, dated `options.as_of`. `templates` is a folder of the user's own.

    Raises `LetterRefused` where `force` is needed, and `ComplianceError` for any input that cannot be used.
    """
    inputs = load(pack, options, [path], progress)
    for document in (record.origin.document for record in inputs.checked.loaded):
        if heading_of(document.text, document.file).get("file"):
            raise ComplianceError(_EDITED.then(_NO_LETTER), Place(document.file))
    judgement, context = _judged(pack, options, inputs, path, progress)
    stations = [s for s in context.subjects if isinstance(s, Station)]
    station = choose(stations, path, record, partial(_pending_request, context, kind))
    return _letter(judgement, context, station, kind, force, templates)


def letter_about(pack: Pack, options: Options, inputs: Inputs, index: int, kind: str, force: bool) -> Letter:
    """The same for records that are loaded already. `index` counts among those that are checked."""
    judgement, context = _judged(pack, options, inputs, "", silently)
    station = context.subjects[index]
    assert isinstance(station, Station)
    request = _pending_request(context, kind, station) or station
    if request not in context.subjects:
        raise ComplianceError(_IN_ANOTHER_FILE.fill(name=printable(request.name)), request.origin.locate())
    return _letter(judgement, context, request, kind, force)


def _letter(
    judgement: Judgement, context: MxUsContext, station: Station, asked: str, force: bool, templates: str | None = None
) -> Letter:
    options, kind = context.options, next((kind for kind in KINDS if kind == asked), None)
    if kind is None:
        raise ComplianceError(_NO_KIND.fill(kinds=", ".join(KINDS), kind=quoted(asked)))
    facts = _facts(judgement, context, station, kind)

    forced_over = _against_acceptance(facts, options) if kind == "acceptance" else []
    refusal = None
    if kind == "acceptance" and (forced_over or facts["verdict"] != "pass"):
        refusal = _DOES_NOT_PASS
    elif kind == "objection" and not facts["grounds"] and not facts["corrections"]:
        refusal = _NO_ERROR
    if refusal and not force:
        raise LetterRefused(refusal.fill(name=printable(station.name)), judgement)
    facts |= {"forced": refusal is not None, "forced_over": forced_over}

    blocks = [*safeguards.opening(facts), *wording.body(facts, templates), *safeguards.annex(facts)]
    return Letter(facts, blocks, title=f"{station.name} – {safeguards.MARK.say(options.lang)}")
