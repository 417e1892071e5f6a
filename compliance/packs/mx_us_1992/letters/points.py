"""A notification's findings as the points of a letter: grounds, requests to correct, and requests for information."""

import re
from typing import Any

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.report import Finding
from compliance.engine.run import Judgement
from compliance.engine.verdicts import is_open
from compliance.language.compiler.checks import Outcome
from compliance.output.wording import cited
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.letters.rule_values import letter_values
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY
from compliance.packs.mx_us_1992.rule_values import ANSWER, CONDITION, RESTRICTION

Point = dict[str, Any]

_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=[A-ZÁÉÍÓÚÑ`¿])")
_OF_THE_PROGRAM = re.compile(
    r"`compliance |(?<!\S)--[a-z]|\b[a-z]+(_[a-z]+)+\b|https?://|\(antennas\)|^Did you|^¿Quiso"
)
_CHOICES = {
    "keep-site": Text("the choice to keep the site", "la decisión de conservar el sitio"),
    "keep-allotment": Text("the choice to keep the allotment", "la decisión de conservar la adjudicación"),
}


def for_a_letter(text: str, names: list[str], language: str) -> str:
    """A finding's words, less the clauses that speak to the program's user. `names` are users' own, and are no sign."""

    def is_fit(clause: str) -> bool:
        for name in names:
            clause = re.sub(rf"(?<![\w-]){re.escape(name)}(?![\w-])", "", clause)
        return not _OF_THE_PROGRAM.search(clause)

    sentences = []
    for sentence in _SENTENCE_END.split(text):
        clauses = sentence.split("; ")
        if is_fit(clauses[0]):
            fit = list(filter(is_fit, clauses))
            sentences.append("; ".join(fit) + ("" if is_fit(clauses[-1]) else "."))
    text = " ".join(sentences)
    for value, words in _CHOICES.items():
        text = text.replace(value, words.say(language))
    return text


def _figures(finding: Finding, language: str) -> dict[str, str | None]:
    """The limit is the one that the Agreement states, without the rule's allowance for rounding."""
    if not (finding.measured and finding.limit):
        return dict.fromkeys(("figure", "limit"))
    measured, unit, stated = finding.measured.value, finding.limit.unit, finding.evidence.get("stated_limit")
    limit = stated if isinstance(stated, int | float) else finding.limit.value
    return {"figure": with_unit(measured, unit, limit, language), "limit": with_unit(limit, unit, measured, language)}


def _point(finding: Finding, outcome: Outcome, station: Station, language: str) -> Point:
    names = [name for name in (station.name, station.record.allotment, finding.other) if name]
    title = outcome.check.rule.title.say(language)
    return {
        "rule": finding.rule,
        "title": title,
        "citation": cited(finding.citation, language),
        "other": finding.other,
        "period": finding.period,
        "message": for_a_letter(finding.message, names, language) or f"{title}.",
        "advice": for_a_letter(finding.remedy or "", names, language),
        "comparison": finding.comparison,
        **_figures(finding, language),
        "depends_on_ground": outcome.straddles,
        "waiver": finding.waiver.reason if finding.waiver else None,
    }


def _heading(finding: Finding, outcome: Outcome, station: Station, context: MxUsContext) -> str | None:
    """The list that a finding belongs in, if any."""
    tags = outcome.check.tags
    if finding.waiver:
        return "waived"
    if is_open(finding, context.options.fail_on):
        return "open_points"
    if finding.severity == "warning":
        return "warnings"
    if finding.severity != "error":
        return None
    if ANSWER in tags:
        return "earlier_objections"
    affected = getattr(outcome.clause("against"), "country", OTHER_COUNTRY[station.country])
    is_ground = letter_values(context).is_ground(station, RESTRICTION in tags, CONDITION in tags, affected)
    return "grounds" if is_ground else "corrections"


def points(judgement: Judgement, context: MxUsContext, station: Station) -> dict[str, list[Point]]:
    """The judgement must list no passes, so that it has one finding for each outcome."""
    index = judgement.subjects.index(station)
    findings = [finding for finding in judgement.report.findings if finding.record_index == index]
    outcomes = [outcome for outcome in judgement.outcomes if outcome.subject is station]
    lists: dict[str, list[Point]] = {
        name: [] for name in ("grounds", "corrections", "open_points", "earlier_objections", "waived", "warnings")
    }
    for finding, outcome in zip(findings, outcomes, strict=True):
        if heading := _heading(finding, outcome, station, context):
            lists[heading].append(_point(finding, outcome, station, context.options.lang))
    return lists
