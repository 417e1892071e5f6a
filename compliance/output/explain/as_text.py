"""An explanation for a terminal: a summary of all the rules, or one rule in full."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.base.text import Text
from compliance.engine.explanation import NOT_APPLICABLE, CheckExplanation, Explanation, RuleExplanation, explain
from compliance.engine.run import Judgement
from compliance.language.tracing import Condition, Trial, Value
from compliance.output.explain.as_data import in_words, why_not
from compliance.output.formats.text import wrapped
from compliance.output.wording import SEVERITIES, VERDICTS, cited, measurement, standing

MOST_TRIALS = 5
"""Of the ways in which one check passed, or did not apply, the text shows this many. JSON has them all."""

_MARKS = {True: Text("yes", "sí "), False: Text("no ", "no ")}
_PASSED = Text("Passed", "Cumple")
_NOT_APPLIED = Text("Did not apply", "No se aplicó")
_LIMIT = Text("limit", "límite")
_PROVISO = Text("proviso", "salvedad")
_NOTHING = Text("{loop} is empty", "{loop} está vacío")
_MORE = Text("… and {count} more like these; --format json has all.", "… y {count} más; --format json las da todas.")
_ASK = Text("For one rule in full, add its id to the command.", "Para ver una regla entera, añada su id a la orden.")
_BY = Text("Explained by am-compliance {version}.", "Explicado por am-compliance {version}.")


class _Writer:
    def __init__(self, judgement: Judgement) -> None:
        self.judgement = judgement
        self.language = judgement.report.language
        self.limits_shown: set[str] = set()

    def say(self, text: Text) -> str:
        return text.say(self.language)

    def values(self, values: list[Value]) -> str:
        """Something that has neither a figure nor a name, such as a study, is left out."""
        told = (
            value
            for value in values
            if value.type.kind != "object" or value.value is None or hasattr(value.value, "name")
        )
        return "; ".join(f"{value.expression} = {in_words(value, self.language)}" for value in told)

    def condition(self, condition: Condition, indent: str, depth: int) -> Iterator[str]:
        values = self.values(condition.values)
        words = f"{condition.text}  [{values}]" if values else condition.text
        yield from wrapped(words, f"{indent}{self.say(_MARKS[condition.holds])} ", indent + "      ")
        if depth:
            for part in condition.parts:
                yield from self.condition(part, indent + "  ", depth - 1)

    def limits(self, trial: Trial, indent: str) -> Iterator[str]:
        """Each limit is shown only once for a record."""
        for limit in trial.limits:
            if limit.expression in self.limits_shown:
                continue
            self.limits_shown.add(limit.expression)
            words = f"{limit.expression} = {in_words(limit, self.language)}"
            clause = cited(limit.citation or "", self.language)
            yield from wrapped(f"{words}  ({clause})", f"{indent}{self.say(_LIMIT)}: ", indent + "  ")

    def heading(self, explanation: Explanation) -> Iterator[str]:
        record = explanation.record
        self.limits_shown.clear()
        about = "; ".join(self.judgement.labels(record))
        yield from wrapped(f"{self.say(VERDICTS[record.verdict])}  {record.id}  {about}  ({record.file}:{record.line})")

    def label(self, explanation: Explanation, name: str, *, in_full: bool) -> Iterator[str]:
        """A summary keeps to the conditions that held, since those say what the record is."""
        trial = explanation.labels[name]
        value = explanation.record.label(name)
        clause = cited(self.judgement.context.rule_set.citation(name), self.language)
        yield from wrapped(f"{self.judgement.word(name)}: {self.judgement.word(value or '-')}  {clause}".rstrip())
        shown = trial.conditions
        if not in_full:
            shown = [condition for condition in shown if condition.holds] or shown[-2:]
        for condition in shown:
            yield from self.condition(condition, "  ", 8 if in_full else 0)
        if in_full:
            yield from self.limits(trial, "  ")

    def summary(self, explanation: Explanation) -> Iterator[str]:
        for name in explanation.labels:
            yield from self.label(explanation, name, in_full=False)
        passed = [explained.rule.id for explained in explanation.rules if explained.status == "pass"]
        skipped = [explained.rule.id for explained in explanation.rules if explained.status == "skipped"]
        reasons: dict[str, list[str]] = defaultdict(list)
        for explained in explanation.rules:
            if explained.status == NOT_APPLICABLE:
                reasons[why_not(explained, self.language)].append(explained.rule.id)
            elif explained.status not in ("pass", "skipped"):
                yield from self.worst_finding(explained)
        for title, ids in ((SEVERITIES["skipped"], skipped), (_PASSED, passed)):
            if ids:
                yield from wrapped(", ".join(ids), f"{self.say(title).capitalize()}: ", "  ")
        if reasons:
            said = " ".join(f"{', '.join(ids)} ({reason})." for reason, ids in reasons.items())
            yield from wrapped(said, f"{self.say(_NOT_APPLIED)}: ", "  ")

    def worst_finding(self, explained: RuleExplanation) -> Iterator[str]:
        finding, *others = (finding for finding in explained.findings if finding.severity == explained.status)
        about = [finding.other, finding.period and self.judgement.word(finding.period)]
        figure = measurement(finding, self.language)
        words = ", ".join(filter(None, [*about, figure])) if figure else finding.message
        more = f" (+{len(others)})" if others else ""
        label = self.say(SEVERITIES[standing(finding)])
        yield from wrapped(
            f"{label} [{finding.rule}] {words}{more}  {cited(finding.citation, self.language)}", "", "  "
        )

    def trial(self, trial: Trial) -> Iterator[str]:
        outcome = trial.outcome
        result = self.say(SEVERITIES[outcome.severity] if outcome else _NOT_APPLIED).lower()
        clause = cited(outcome.citation, self.language) if outcome else ""
        bound = self.values([value for value in trial.bound if value.value is not None])
        yield from wrapped("  ".join(filter(None, [result, bound, clause])), "* ", "    ")
        for condition in trial.conditions:
            decides = condition is trial.conditions[-1] or not condition.holds
            yield from self.condition(condition, "    ", 3 if decides else 1)
        if trial.empty_loop:
            yield from wrapped(self.say(_NOTHING.fill(loop=trial.empty_loop)), "    ", "      ")
        for candidate, condition in trial.rejected:
            yield from wrapped(f"{candidate.expression} = {in_words(candidate, self.language)}:", "      ")
            yield from self.condition(condition, "        ", 4)
        yield from self.limits(trial, "    ")
        if outcome and outcome.proviso:
            proviso = outcome.proviso.proviso
            words = f"{proviso.id} ({cited(proviso.citation, self.language)}): {self.say(outcome.proviso.reason)}"
            yield from wrapped(words, f"    {self.say(_PROVISO)} ", "      ")

    def rule(self, explained: RuleExplanation) -> Iterator[str]:
        rule = explained.rule
        yield from wrapped(f"{rule.id}: {self.say(rule.title)}  {cited(rule.citation, self.language)}")
        if rule.why:
            yield from wrapped(self.say(rule.why), "  ", "  ")
        if explained.status == NOT_APPLICABLE:
            yield from wrapped(why_not(explained, self.language), f"{self.say(_NOT_APPLIED)}: ", "  ")
        for finding in explained.findings:
            if finding.severity == "pass" and rule.checks:
                continue  # its trial is shown below
            words = " ".join(filter(None, [finding.message, finding.remedy]))
            yield from wrapped(words, f"{self.say(SEVERITIES[standing(finding)])}: ", "  ")
        for check in explained.checks:
            yield from self.check(check)

    def check(self, explained: CheckExplanation) -> Iterator[str]:
        """Every trial that gave a finding, then the narrowest passes, then some trials that did not apply."""
        fired, passed, stopped = [], [], []
        for trial in explained.trials:
            if trial.outcome is None:
                stopped.append(trial)
            elif trial.outcome.severity == "pass":
                passed.append(trial)
            else:
                fired.append(trial)
        yield from self.trials(fired, most=len(fired))
        yield from self.trials(sorted(passed, key=_margin), most=MOST_TRIALS)
        yield from self.trials(stopped, most=MOST_TRIALS)

    def trials(self, trials: list[Trial], most: int) -> Iterator[str]:
        for trial in trials[:most]:
            yield ""
            yield from self.trial(trial)
        if len(trials) > most:
            yield self.say(_MORE.fill(count=len(trials) - most))


def _margin(trial: Trial) -> float:
    """How far the measurement was from its limit."""
    outcome = trial.outcome
    return abs((outcome.measured or 0) - (outcome.limit or 0)) if outcome else 0


def as_text(explanations: Sequence[Explanation], judgement: Judgement, subject: str | None) -> str:
    """`subject` is a rule's id or a label's name; with None, each record gets a summary."""
    writer = _Writer(judgement)
    lines: list[str] = []
    for explanation in explanations:
        lines += writer.heading(explanation)
        if subject is None:
            lines += writer.summary(explanation)
        elif subject in explanation.labels:
            lines += writer.label(explanation, subject, in_full=True)
        elif not explanation.rules:  # a label, of a record that missed the schema
            lines += writer.summary(explain(judgement, judgement.report.records.index(explanation.record)))
        else:
            lines += writer.rule(explanation.rules[0])
        lines.append("")
    for statement in filter(None, [judgement.altered, judgement.caveat]):
        lines += wrapped(statement)
    signature = _BY.fill(version=judgement.report.version)
    lines.append(writer.say(signature.then(_ASK) if subject is None else signature))
    return "\n".join(lines).rstrip() + "\n"
