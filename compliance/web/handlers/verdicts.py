"""Verdicts, findings and explanations, in the words of the reports."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.explanation import explain
from compliance.engine.report import Finding
from compliance.engine.run import Judgement
from compliance.inputs.values.coordinates import parse_coordinate
from compliance.output import wording
from compliance.output.explain.as_text import as_text
from compliance.web.handlers.drawings import features
from compliance.web.requests import Asked, Draft
from compliance.web.scheduler import Work
from compliance.web.session import Bench, shown_index

_NOTHING = Text("There is nothing more to explain here.", "Aquí no hay nada más que explicar.")


def _finding(finding: Finding, judgement: Judgement) -> dict[str, Any]:
    language = judgement.report.language
    return finding.model_dump(mode="json") | {
        "standing": wording.standing(finding),
        "clause": wording.cited(finding.citation, language),
        "measurement": wording.measurement(finding, language),
        "place": wording.place_of(finding),
    }


def _site(bench: Bench, record: Any) -> list[float] | None:
    """Even of a record that misses the schema elsewhere."""
    if not bench.workbench.site or not isinstance(record, dict):
        return None
    try:
        shapes = {key: bench.pack.schema.shape.fields[key] for key in bench.workbench.site}
        return [parse_coordinate(record[key], shape.kind, shape.unmarked) for key, shape in shapes.items()]
    except (ComplianceError, KeyError, TypeError, AttributeError):
        return None


def standing(bench: Bench, judgement: Judgement, draft: Draft) -> dict[str, Any]:
    """How the record on show stands. It never shows as a pass in a run where something could not be checked."""
    report, index = judgement.report, shown_index(judgement, draft)
    if index is None:
        return {"verdict": "undecided", "labels": [], "reservation": "", "site": None}
    record = report.records[index]
    own = [finding for finding in report.findings if finding.record_index == index]
    return {
        "verdict": "undecided" if record.verdict == "pass" and report.exit_code == 2 else record.verdict,
        "labels": [(name, judgement.word(value)) for name in bench.pack.labels if (value := record.label(name))],
        "reservation": wording.reservation(record, own, report.language),
        "site": _site(bench, draft.records[draft.index]),
    }


def check(bench: Bench, asked: Asked, work: Work) -> dict[str, Any]:
    version = bench.version(asked)
    judgement = bench.judge(asked, work)
    report = judgement.report
    return standing(bench, judgement, asked.draft) | {
        "version": version,
        "index": shown_index(judgement, asked.draft),
        "has_changed": bench.has_changed(asked.draft),
        "records": [record.model_dump(mode="json") for record in report.records],
        "findings": [_finding(finding, judgement) for finding in report.findings],
        "assumptions": [bench.folder.shown(assumption) for assumption in report.assumptions],
        "altered": judgement.altered,
        "caveat": judgement.caveat,
    }


def audit(bench: Bench, asked: Asked, work: Work) -> dict[str, Any]:
    version = bench.version(asked)
    judgement = bench.audit(asked, work)
    report, overview = judgement.report, bench.workbench.overview
    verdicts = {record.verdict for record in report.records}
    is_open = "undecided" in verdicts or report.exit_code == 2
    return {
        "version": version,
        "verdict": "fail" if report.summary.errors else "undecided" if is_open else "pass",
        "totals": wording.totals(report),
        "findings": [_finding(finding, judgement) for finding in report.findings if finding.severity != "skipped"],
        "features": features(overview(judgement.world) if overview else ()),
        "altered": judgement.altered,
    }


def explanation(bench: Bench, asked: Asked, work: Work) -> dict[str, Any]:
    judgement = bench.judge(asked, work, passes=True)
    index = shown_index(judgement, asked.draft)
    if index is None or asked.name not in (*judgement.world.law.rules, *bench.pack.labels, ""):
        raise ComplianceError(_NOTHING)
    subject = asked.name or None
    lines = as_text([explain(judgement, index, subject)], judgement, subject).splitlines()
    return {"text": bench.folder.shown("\n".join(lines[:-1]).rstrip())}  # the last line is about the command
