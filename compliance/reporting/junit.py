"""JUnit XML: a suite for each record, with a case for each finding and one for its verdict."""

from xml.etree import ElementTree

from compliance.base.text import printable
from compliance.engine.judging import Judgement, is_open
from compliance.engine.options import Options
from compliance.engine.report import Finding
from compliance.reporting.words import by_record, in_full, place_of

_TAGS = {"failure": "failures", "error": "errors", "skipped": "skipped"}


def _tag(finding: Finding, options: Options) -> str | None:
    """What could not be checked is an error; it is never left to look like a pass."""
    if finding.rule == "input" and finding.severity == "error":
        return "error"
    if finding.severity in ("error", options.fail_on):
        return "failure"
    if finding.severity == "undecided" and is_open(finding, options.fail_on) and not options.allow_undecided:
        return "error"
    return "skipped" if finding.severity in ("undecided", "skipped") else None


def _count(element: ElementTree.Element) -> None:
    element.set("tests", str(len(element.findall(".//testcase"))))
    for tag, attribute in _TAGS.items():
        element.set(attribute, str(len(element.findall(f".//{tag}"))))


def write(judgement: Judgement) -> str:
    report, root = judgement.report, ElementTree.Element("testsuites", name=judgement.report.pack)
    for index, findings in by_record(report).items():
        record = None if index is None else report.records[index]
        if not record and not findings:
            continue
        name = printable(record.id) if record else report.pack
        suite = ElementTree.SubElement(root, "testsuite", name=name)
        for finding in findings:
            title = printable(" ".join(filter(None, [finding.rule, finding.other, finding.period])))
            case = ElementTree.SubElement(suite, "testcase", classname=name, name=title, file=finding.file)
            message, tag = printable(in_full(finding, report.language)), _tag(finding, judgement.world.options)
            detail = ElementTree.SubElement(case, tag or "system-out", {"message": message} if tag else {})
            detail.text = f"{printable(place_of(finding))}: {finding.severity}: {message}"
        if record and not any(suite.find(f".//{tag}") is not None for tag in _TAGS):
            case = ElementTree.SubElement(suite, "testcase", classname=name, name="verdict", file=record.file)
            if record.verdict != "pass":
                ElementTree.SubElement(case, "skipped", message=record.verdict)
        _count(suite)
    _count(root)
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"
