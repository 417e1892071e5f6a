"""The words that reports share."""

import re

from compliance.base.errors import Place
from compliance.base.text import Text, printable
from compliance.engine.findings import against_limit
from compliance.engine.report import Finding, RecordResult, Report, blocks
from compliance.engine.run import Judgement

ALTERED_LAW = "altered-law"
CAVEAT = "caveat"

SEVERITIES = {
    "error": Text("error", "error"),
    "undecided": Text("undecided", "sin decidir"),
    "warning": Text("warning", "advertencia"),
    "note": Text("note", "nota"),
    "pass": Text("pass", "cumple"),
    "skipped": Text("skipped", "sin revisar"),
    "waived": Text("waived", "dispensado"),
}
VERDICTS = {
    "pass": Text("PASS", "CUMPLE"),
    "fail": Text("FAIL", "NO CUMPLE"),
    "undecided": Text("UNDECIDED", "SIN DECIDIR"),
}
SEVERAL_RULES = "*"

_RECORDS = Text(
    "Records: {pass} pass, {fail} fail, {undecided} undecided.",
    "Fichas: cumplen {pass}, no cumplen {fail}, sin decidir {undecided}.",
)
_FINDINGS = Text(
    "Errors {errors}, undecided {undecided}, warnings {warnings}, notes {notes}, waived {waived}; "
    "checks passed {passes}.",
    "Errores {errors}, sin decidir {undecided}, advertencias {warnings}, notas {notes}, dispensados {waived}; "
    "comprobaciones superadas {passes}.",
)
_INCOMPLETE = Text("Something could not be checked.", "Algo no se pudo revisar.")
_FAILS_ON_WARNINGS = Text(
    "The run fails on its warnings (--fail-on warning).", "La ejecución falla por sus advertencias (--fail-on warning)."
)
_OPEN_ON_WARNINGS = Text(
    "The run is undecided on its possible warnings (--fail-on warning).",
    "La ejecución queda sin decidir por sus posibles advertencias (--fail-on warning).",
)
_ONE_WARNING = Text("1 warning", "1 advertencia")
_WARNINGS = Text("{count} warnings", "{count} advertencias")
_ONE_UNDECIDED = Text("1 possible warning is undecided", "1 posible advertencia queda sin decidir")
_UNDECIDED = Text("{count} possible warnings are undecided", "{count} posibles advertencias quedan sin decidir")
_CITED = {
    "Annex": "Anexo",
    "Appendix": "Apéndice",
    "ch.": "cap.",
    "Reading": "Interpretación",
    "Table": "Tabla",
    "Thesis": "Tesis",
    "Form": "Formulario",
    "step": "paso",
    "App.": "Ap.",
    "box": "casilla",
    "considering": "considerando",
    "recommends": "recomienda",
    "resolves": "resuelve",
    "to": "a",
    "Mexican AM standard": "norma mexicana de AM",
}
_CITED_WORDS = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, _CITED))})(?!\w)")


def cited(citation: str, language: str) -> str:
    return _CITED_WORDS.sub(lambda match: _CITED[match[0]], citation) if language == "es" else citation


def standing(finding: Finding) -> str:
    """Its key in `SEVERITIES`."""
    return "waived" if finding.waiver else finding.severity


def place_of(finding: Finding) -> str:
    return str(Place(finding.file, finding.line, finding.column, finding.sheet))


def measurement(finding: Finding, language: str) -> str:
    if not (finding.measured and finding.limit and finding.comparison):
        return ""
    return against_limit(finding.measured.value, finding.comparison, finding.limit.value, finding.limit.unit, language)


def in_full(finding: Finding, language: str) -> str:
    """A finding as one paragraph, for formats that have room for nothing else."""
    record = f"{finding.record}:" if finding.record else ""
    clause = f"({cited(finding.citation, language)})" if finding.citation else ""
    return " ".join(filter(None, [record, finding.message, finding.remedy, clause]))


def with_alterations(judgement: Judgement) -> Report:
    """For the formats that list only findings: the report, led by notes of altered rules and the pack's caveat."""
    report = judgement.report
    file = judgement.context.options.rules or next((record.file for record in report.records), report.pack)
    notes = [
        Finding.model_validate({"rule": rule, "severity": "note", "message": message, "file": printable(file)})
        for rule, message in ((ALTERED_LAW, judgement.altered), (CAVEAT, judgement.caveat))
        if message
    ]
    return report.model_copy(update={"findings": [*notes, *report.findings]}) if notes else report


def reservation(record: RecordResult, findings: list[Finding], language: str) -> str:
    """What must stand beside a passing verdict: how many warnings there are, and how many are undecided."""
    if record.verdict != "pass":
        return ""
    warnings = sum(standing(finding) == "warning" for finding in findings)
    undecided = sum(finding.severity == "undecided" for finding in findings)
    texts = []
    if warnings:
        texts.append(_ONE_WARNING if warnings == 1 else _WARNINGS.fill(count=warnings))
    if undecided:
        texts.append(_ONE_UNDECIDED if undecided == 1 else _UNDECIDED.fill(count=undecided))
    return Text.joined(texts, "; ").say(language)


def _stricter_outcome(report: Report) -> Text | None:
    """Why the exit code is worse than the verdicts, if `--fail-on warning` made it so."""
    if report.exit_code == 1 and not report.summary.errors:
        return _FAILS_ON_WARNINGS
    if report.exit_code == 3 and not any(blocks(finding.severity, finding.at_stake) for finding in report.findings):
        return _OPEN_ON_WARNINGS
    return None


def totals(report: Report) -> list[str]:
    verdicts = {verdict: sum(record.verdict == verdict for record in report.records) for verdict in VERDICTS}
    records = _RECORDS.fill(**verdicts)
    if why := _stricter_outcome(report):
        records = records.then(why)
    texts = [records, _FINDINGS.fill(**vars(report.summary))]
    if report.exit_code == 2:
        texts.append(_INCOMPLETE)
    return [text.say(report.language) for text in texts]


def by_record(report: Report) -> dict[int | None, list[Finding]]:
    """Findings by their record's index, or None. Rules that are skipped for one cause are joined."""
    groups: dict[int | None, list[Finding]] = {None: [], **{index: [] for index in range(len(report.records))}}
    for finding in report.findings:
        group = groups[finding.record_index]
        follows_skipped = group and group[-1].severity == "skipped"
        if finding.severity == "skipped" and follows_skipped and group[-1].message == finding.message:
            group[-1] = finding.model_copy(update={"rule": SEVERAL_RULES, "citation": ""})
        else:
            group.append(finding)
    return groups
