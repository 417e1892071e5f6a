"""The table of margins, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from compliance.base.text import Text
from compliance.base.units import LEVELS, UNITS, with_unit
from compliance.engine.report import Margin
from compliance.engine.run import Judgement
from compliance.output.wording import SEVERITIES, cited

TITLE = Text("Margins", "Márgenes")
ORDER = Text(
    "Tightest first: misses, then the limits that bind, then the rest. A negative margin is a miss.",
    "De menor a mayor holgura: lo incumplido, los límites obligatorios y los demás. Un margen negativo no cumple.",
)
NONE = Text("No distance or study was measured.", "No se midió ninguna distancia ni ningún estudio.")
HEADINGS = {
    "outcome": Text("Outcome", "Resultado"),
    "rule": Text("Rule", "Regla"),
    "other": Text("Counterpart", "Contraparte"),
    "period": Text("Period", "Período"),
    "figure": Text("Value", "Valor"),
    "limit": Text("Limit", "Límite"),
    "margin": Text("Margin", "Margen"),
    "clause": Text("Clause", "Cláusula"),
}

_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_UNKNOWN = Text("not known", "no se sabe")
_BOUND = Text("a bound: the true margin is no less", "es una cota: el margen real no es menor")
_RESERVE = Text("after {reserve} kept for what is assumed", "tras reservar {reserve} por lo que se supone")
_WOULD_NOT_STOP = Text("a miss would not fail the record", "incumplirlo no impediría aprobar")
_DOES_NOT_STOP = Text("does not fail the record", "no impide aprobar")


class Row(NamedTuple):
    standing: str
    """Its key in `SEVERITIES`."""
    outcome: str
    rule: str
    title: str
    other: str
    period: str
    figure: str
    limit: str
    margin: str
    clause: str
    remark: str


def signed(margin: float, unit: str, language: str) -> str:
    """`+3.2 km`. The difference between two levels is in decibels."""
    unit = "dB" if UNITS[unit].dimension in LEVELS else unit
    return ("+" if margin > 1e-9 else "") + with_unit(margin, unit, 0, language)


def _remarks(margin: Margin) -> Iterator[Text]:
    if margin.is_bound:
        yield _BOUND
    if margin.reserve:
        yield _RESERVE.fill(reserve=with_unit(margin.reserve, margin.unit))
    if not margin.binds:
        yield _WOULD_NOT_STOP if margin.severity == "pass" else _DOES_NOT_STOP


def in_words(margin: Margin, judgement: Judgement) -> Row:
    language, sign = judgement.report.language, _SIGNS[margin.comparison]
    figure = spare = _UNKNOWN.say(language)
    if margin.measured is not None:
        figure = with_unit(margin.measured, margin.unit, margin.limit, language)
    if margin.margin is not None:
        spare = signed(margin.margin, margin.unit, language)
    if margin.is_bound:
        figure, spare = f"{sign} {figure}", f"≥ {spare}"
    standing = "waived" if margin.is_waived else margin.severity
    return Row(
        standing=standing,
        outcome=SEVERITIES[standing].say(language),
        rule=margin.rule,
        title=margin.title,
        other=margin.other or "",
        period=judgement.word(margin.period) if margin.period else "",
        figure=figure,
        limit=f"{sign} {with_unit(margin.limit, margin.unit, margin.measured, language)}",
        margin=spare,
        clause=cited(margin.citation, language),
        remark=Text.joined(_remarks(margin), "; ").say(language),
    )


def rows_by_record(judgement: Judgement) -> list[list[Row]]:
    """A list for each of the report's records."""
    rows: list[list[Row]] = [[] for _ in judgement.report.records]
    for margin in judgement.margins():
        rows[margin.record_index].append(in_words(margin, judgement))
    return rows
