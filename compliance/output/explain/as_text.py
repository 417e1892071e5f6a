"""An explanation for a terminal: a summary of all the rules, or one rule in full."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.base.text import Text
from compliance.engine.explanation import NOT_APPLICABLE, Explanation, RuleExplanation, explain
from compliance.engine.run import Judgement
from compliance.language.tracing import Condition, Trial, Value
from compliance.output.explain.as_data import in_words, why_not
from compliance.output.formats.text import wrapped
from compliance.output.wording import SEVERITIES, VERDICTS, cited, measurement, standing

MOST_TRIALS = 5
"""Of the ways in which one check passed, or did not apply, the text shows this many. JSON has them all."""

_MARKS = {True: Text("yes", "sí "), False: Text("no ", "no ")}
_PASSED, _NOT_APPLIED = Text("Passed", "Cumple"), Text("Did not apply", "No se aplicó")
_LIMIT, _PROVISO = Text("limit", "límite"), Text("proviso", "salvedad")
_NOTHING = Text("{loop} is empty", "{loop} está vacío")
_MORE = Text("… and {count} more like these; --format json has all.", "… y {count} más; --format json las da todas.")
_ASK = Text("For one rule in full, add its id to the command.", "Para ver una regla entera, añada su id a la orden.")
_BY = Text("Explained by am-compliance {version}.", "Explicado por am-compliance {version}.")


class _Page:
    def __init__(self, judgement: Judgement) -> None:
        self.judgement, self.language = judgement, judgement.report.language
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
        for part in condition.parts if depth else ():
            yield from self.condition(part, indent + "  ", depth - 1)

    def limits(self, trial: Trial, indent: str) -> Iterator[str]:
        """Each limit once for a record."""
        for limit in (limit for limit in trial.limits if limit.expression not in self.limits_shown):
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
        trial, value = explanation.labels[name], explanation.record.label(name)
        clause = cited(self.judgement.context.rule_set.citation(name), self.language)
        yield from wrapped(f"{self.judgement.word(name)}: {self.judgement.word(value or '-')}  {clause}".rstrip())
        shown = trial.conditions if in_full else [c for c in trial.conditions if c.holds] or trial.conditions[-2:]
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
        for finding in (f for f in explained.findings if f.severity != "pass" or not rule.checks):
            words = " ".join(filter(None, [finding.message, finding.remedy]))
            yield from wrapped(words, f"{self.say(SEVERITIES[standing(finding)])}: ", "  ")
        for check in explained.checks:
            concluded = [(trial, trial.outcome) for trial in check.trials if trial.outcome]
            fired = [trial for trial, outcome in concluded if outcome.severity != "pass"]
            passed = [(trial, outcome) for trial, outcome in concluded if outcome.severity == "pass"]
            passed.sort(key=lambda pair: abs((pair[1].measured or 0) - (pair[1].limit or 0)))
            stopped = [trial for trial in check.trials if not trial.outcome]
            for group, most in (
                (fired, len(fired)),
                ([trial for trial, _ in passed], MOST_TRIALS),
                (stopped, MOST_TRIALS),
            ):
                for trial in group[:most]:
                    yield ""
                    yield from self.trial(trial)
                if len(group) > most:
                    yield self.say(_MORE.fill(count=len(group) - most))


def as_text(explanations: Sequence[Explanation], judgement: Judgement, subject: str | None) -> str:
    """`subject` is a rule's id or a label's name; with None, each record gets a summary."""
    page, lines = _Page(judgement), list[str]()
    for explanation in explanations:
        lines += page.heading(explanation)
        if subject is None:
            lines += page.summary(explanation)
        elif subject in explanation.labels:
            lines += page.label(explanation, subject, in_full=True)
        elif not explanation.rules:  # a label, of a record that missed the schema
            lines += page.summary(explain(judgement, judgement.report.records.index(explanation.record)))
        else:
            lines += page.rule(explanation.rules[0])
        lines.append("")
    for statement in filter(None, [judgement.altered, judgement.caveat]):
        lines += wrapped(statement)
    signature = _BY.fill(version=judgement.report.version)
    lines.append(page.say(signature.then(_ASK) if subject is None else signature))
    return "\n".join(lines).rstrip() + "\n"
