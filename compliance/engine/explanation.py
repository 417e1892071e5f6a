"""An explanation of every rule for one record: whether it applied, and why it came out as it did."""

from dataclasses import dataclass, field

from compliance.engine.context import RunContext, Subject
from compliance.engine.report import Finding, RecordResult
from compliance.engine.run import Judgement
from compliance.language.compiler.checks import Check, Rule
from compliance.language.tracing import Trial, derivation, trials

NOT_APPLICABLE = "not-applicable"

_WORST_FIRST = ("error", "undecided", "skipped", "warning", "note", "pass")


@dataclass
class CheckExplanation:
    check: Check
    trials: list[Trial] = field(default_factory=list)
    """Empty if the check is for another kind of thing, or could not be run."""


@dataclass
class RuleExplanation:
    rule: Rule
    findings: list[Finding]
    """As `check` reports them, with any waivers applied."""
    checks: list[CheckExplanation]

    @property
    def trials(self) -> list[Trial]:
        return [trial for explained in self.checks for trial in explained.trials]

    @property
    def status(self) -> str:
        return min((finding.severity for finding in self.findings), key=_WORST_FIRST.index, default=NOT_APPLICABLE)

    @property
    def nearest_miss(self) -> Trial | None:
        """Of the ways in which its first check for this record did not apply, the one that got farthest."""
        first = next((explained.trials for explained in self.checks if explained.trials), [])
        stopped = (trial for trial in first if trial.outcome is None and (trial.empty_loop or not trial.rejected))
        return max(stopped, key=lambda trial: len(trial.conditions) + len(trial.bound), default=None)


@dataclass
class Explanation:
    record: RecordResult
    labels: dict[str, Trial]
    """How each of the pack's labels, such as the category, was reached."""
    rules: list[RuleExplanation]


def _explain_check(check: Check, subject: Subject | None, context: RunContext) -> CheckExplanation:
    explained = CheckExplanation(check)
    if subject and check.group in subject.groups:
        try:
            explained.trials += trials(check, context, subject, context.rule_set)
        except Exception:  # the judgement has a finding for the crash; what came before it is kept
            return explained
    return explained


def explain(judgement: Judgement, index: int, rule_id: str | None = None) -> Explanation:
    """For one record of a judgement that lists its passes. A record that missed the schema has no subject."""
    context, subject = judgement.context, judgement.subjects[index]
    record = judgement.report.records[index]
    findings = [finding for finding in judgement.report.findings if finding.record_index == index]
    labels = {}
    for name in judgement.pack.labels:
        has_crashed = any(finding.rule == name for finding in findings)
        if subject and context.rule_set.defines(name, subject) and not has_crashed:
            labels[name] = derivation(name, context, subject, context.rule_set)
    rules = [
        RuleExplanation(
            rule,
            [finding for finding in findings if finding.rule == rule.id],
            [_explain_check(check, subject, context) for check in rule.checks],
        )
        for rule in context.rules
        if rule_id in (None, rule.id)
    ]
    return Explanation(record, labels, rules)
