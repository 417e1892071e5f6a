"""JUnit XML: a suite for each record, with a case for each finding and one for its verdict."""

import re
from collections import Counter
from xml.etree import ElementTree

from compliance.base.text import printable
from compliance.engine.config.options import Options
from compliance.engine.report import Finding
from compliance.engine.run import Judgement
from compliance.engine.verdicts import is_open
from compliance.output.formats.registry import ReportWriter
from compliance.output.outline import Outline
from compliance.output.repository_paths import RootPaths
from compliance.output.wording import by_record, in_full, place_of, with_alterations

_HEAD = '<?xml version="1.0" encoding="utf-8"?>\n<!-- am-compliance -->\n'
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


def _number_repeats(root: ElementTree.Element) -> None:
    """GitLab keeps only one of the cases that share a class and a name."""
    seen: Counter[tuple[str, str]] = Counter()
    for case in root.iter("testcase"):
        group = case.attrib["classname"]
        name = case.attrib["name"]
        while seen[group, name]:
            seen[group, name] += 1
            name = f"{name} ({seen[group, name]})"
        seen[group, name] = 1
        case.set("name", name)


def write(judgement: Judgement) -> str:
    report = with_alterations(judgement)
    root = ElementTree.Element("testsuites", name=report.pack)
    paths = RootPaths()

    def add_case(suite: ElementTree.Element, title: str, file: str) -> ElementTree.Element:
        path = printable(paths.of(file).as_posix())
        return ElementTree.SubElement(suite, "testcase", classname=suite.attrib["name"], name=title, file=path)

    for index, findings in by_record(report).items():
        record = None if index is None else report.records[index]
        if not record and not findings:
            continue
        name = printable(record.id) if record else report.pack
        suite = ElementTree.SubElement(root, "testsuite", name=name)
        for finding in findings:
            title = printable(" ".join(filter(None, [finding.rule, finding.other, finding.period])))
            case = add_case(suite, title, finding.file)
            message = printable(in_full(finding, report.language))
            tag = _tag(finding, judgement.context.options)
            detail = ElementTree.SubElement(case, tag or "system-out", {"message": message} if tag else {})
            detail.text = f"{printable(place_of(finding))}: {finding.severity}: {message}"
        if record and not any(suite.find(f".//{tag}") is not None for tag in _TAGS):
            case = add_case(suite, "verdict", record.file)
            if record.verdict != "pass":
                ElementTree.SubElement(case, "skipped", message=record.verdict)
        _count(suite)
    _count(root)
    _number_repeats(root)
    ElementTree.indent(root)
    return _HEAD + ElementTree.tostring(root, encoding="unicode") + "\n"


WRITER = ReportWriter(write, outline=Outline(re.escape(_HEAD), r"</testsuites>|<testsuites [^<>]*/>"))
