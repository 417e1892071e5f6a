"""Rules for their readers: the list, one rule in full, and the manual's reference."""

import inspect
import textwrap
from collections.abc import Iterator

from compliance.base.text import Text
from compliance.engine.pack_api.pack import Pack
from compliance.language.compiler.checks import Check, Rule
from compliance.language.dependencies import declarations_under
from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node
from compliance.language.types import Signature
from compliance.output.text_tables import aligned
from compliance.output.wording import SEVERITIES, cited

_CONDITION = ("loop", "when", "let", "require", "report")
_CLAUSE, _LIMITS = Text("Clause", "Cláusula"), Text("Limits", "Límites")
_CONDITIONS, _TERMS = Text("Condition", "Condición"), Text("Terms used", "Términos usados")


def _severities(rule: Rule, language: str) -> str:
    found = {severity for check in rule.checks for severity in check.severities} or {"error"}
    return ", ".join(text.say(language) for severity, text in SEVERITIES.items() if severity in found)


def _source(start: Node, end: Node) -> str:
    """As written, from the start of the first node's line."""
    text = start.source.text
    return textwrap.dedent(text[text.rfind("\n", 0, start.start) + 1 : end.end])


def _condition(check: Check) -> list[Node]:
    return [node for node in check.node.children if node.kind in _CONDITION]


def _declared(node: Node, rule_set: RuleSet) -> str:
    is_override = node in rule_set.overrides.values()
    return f"# overridden by {node.source.file}:\n{node.text}" if is_override else node.text


def listing(rule_set: RuleSet, language: str) -> str:
    rows = [
        [rule.id, _severities(rule, language), cited(rule.citation, language), rule.title]
        for rule in rule_set.rules.values()
    ]
    return "\n".join(aligned(rows, language)) + "\n"


def shown(rule: Rule, rule_set: RuleSet, language: str) -> str:
    used = declarations_under([node for check in rule.checks for node in _condition(check)], rule_set)
    sections = {
        _CONDITIONS: "\n\n".join(_source(check.node, _condition(check)[-1]) for check in rule.checks),
        _LIMITS: "\n".join(_declared(node, rule_set) for node in used if node.kind != "define"),
        _TERMS: "\n".join(_declared(node, rule_set) for node in used if node.kind == "define"),
    }
    head = f"{rule.id}: {rule.title.say(language)}\n{_CLAUSE.say(language)}: {cited(rule.citation, language)}"
    head += f"\n{rule.node.place} ({_severities(rule, language)})"
    if rule.why:
        head += "\n" + textwrap.fill(rule.why.say(language), 100)
    body = (f"{title.say(language)}\n{textwrap.indent(text, '    ')}" for title, text in sections.items() if text)
    return "\n\n".join([head, *body]) + "\n"


def _reference(pack: Pack, rule_set: RuleSet) -> Iterator[str]:
    yield f"# Rule reference: `{pack.name}`"
    yield (
        f"Generated from `rules/{pack.name}/` by `python tools/generate.py`. "
        "`compliance rules show ID` gives one rule with every term that it rests on."
    )
    rows = [
        f"| [`{r.id}`](#{r.id}) | {r.title.en} | {r.citation} | {_severities(r, 'en')} |"
        for r in rule_set.rules.values()
    ]
    yield "\n".join(["| Rule | Subject | Clause | Can give |", "| --- | --- | --- | --- |", *rows])
    yield "## Not checked"
    yield "No program can settle these from a record. A pass says nothing about them."
    yield "\n".join(f"- {text.en} ({citation})" for citation, text in rule_set.unchecked)
    yield "## Limits"
    yield "```\n" + "\n".join(node.text for node in rule_set.declarations.values() if node.kind != "define") + "\n```"
    yield "## Conditions"
    for rule in rule_set.rules.values():
        yield f"### {rule.id}"
        if rule.why:
            yield rule.why.en
        conditions = "\n\n".join(_source(check.node, _condition(check)[-1]) for check in rule.checks)
        yield (
            f"```\n{conditions}\n```" if conditions else "Built in. A record that fails it has its other rules skipped."
        )
    if rule_set.provisos:
        yield "## Provisos"
        yield "The first that fits changes what a rule gives when it is missed toward that counterpart."
        yield "```\n" + "\n\n".join(_source(proviso.node, proviso.verdict) for proviso in rule_set.provisos) + "\n```"
    yield "## Check functions"
    rows = []
    for function in sorted(pack.vocabulary.functions, key=lambda function: function.__name__):
        parameters = ", ".join(Signature.of(function).parameters)
        summary = (inspect.getdoc(function) or "").partition("\n")[0]
        rows.append(f"| `{function.__name__}({parameters})` | {summary} |")
    yield "\n".join(["| Function | Gives |", "| --- | --- |", *rows])


def reference(pack: Pack) -> str:
    return "\n\n".join(_reference(pack, pack.rule_set())) + "\n"
