"""From findings to a record's verdict, and to the run's exit code."""

from typing import Literal

from compliance.engine.config.options import Options
from compliance.engine.report import Finding, Verdict, blocks


def is_open(finding: Finding, fail_on: str = "error") -> bool:
    """Whether something that could fail the run was left unchecked."""
    return finding.severity in ("undecided", "skipped") and blocks(finding.severity, finding.at_stake, fail_on)


def verdict(findings: list[Finding], *, is_fully_read: bool) -> Verdict:
    if any(finding.severity == "error" for finding in findings):
        return "fail"
    if not is_fully_read or any(is_open(finding) for finding in findings):
        return "undecided"
    return "pass"


def exit_code(findings: list[Finding], options: Options, *, is_complete: bool) -> Literal[0, 1, 2, 3]:
    """A run is complete if it had a record, all its inputs were read, and no rule crashed."""
    if not is_complete:
        return 2
    if any(finding.severity in ("error", options.fail_on) for finding in findings):
        return 1
    if not options.allow_undecided and any(is_open(finding, options.fail_on) for finding in findings):
        return 3
    return 0
