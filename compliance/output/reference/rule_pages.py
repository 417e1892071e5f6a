"""Rules for their readers: the list, one rule in full, and the manual's reference."""

import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from compliance.base.text import Text
from compliance.engine.pack_api.pack import Pack
from compliance.language.compiler.checks import Check, Rule
from compliance.language.dependencies import declarations_under
from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node
from compliance.language.types import Signature
from compliance.output.reference.attributes import attributes_used, first_paragraph, type_in_words
from compliance.output.text_tables import aligned
from compliance.output.wording import SEVERITIES, cited

_CONDITION = ("loop", "when", "let", "require", "report")
_CLAUSE = Text("Clause", "Cláusula")
_LIMITS = Text("Limits", "Límites")
_CONDITIONS = Text("Condition", "Condición")
_TERMS = Text("Terms used", "Términos usados")


def _severities(rule: Rule, language: str) -> str:
    found = {severity for check in rule.checks for severity in check.severities} or {"error"}
    return ", ".join(text.say(language) for severity, text in SEVERITIES.items() if severity in found)


def _source(start: Node, end: Node) -> str:
    """As written, from the start of the first node's line."""
    text = start.source.text
    return textwrap.dedent(text[text.rfind("\n", 0, start.start) + 1 : end.end])


def _condition(check: Check) -> list[Node]:
    return [node for node in check.node.children if node.kind in _CONDITION]


def _conditions_as_written(rule: Rule) -> str:
    """Each check as far as its `require` or `report`, without its messages."""
    return "\n\n".join(_source(check.node, _condition(check)[-1]) for check in rule.checks)


def _declared(node: Node, rule_set: RuleSet) -> str:
    is_override = node in rule_set.overrides.values()
    return f"# overridden by {node.source.file}:\n{node.text}" if is_override else node.text


def listing(rule_set: RuleSet, language: str) -> str:
    """What `compliance rules list` prints."""
    rows = [
        [rule.id, _severities(rule, language), cited(rule.citation, language), rule.title]
        for rule in rule_set.rules.values()
    ]
    return "\n".join(aligned(rows, language)) + "\n"


def shown(rule: Rule, rule_set: RuleSet, language: str) -> str:
    """What `compliance rules show` prints."""
    used = declarations_under([node for check in rule.checks for node in _condition(check)], rule_set)
    sections = {
        _CONDITIONS: _conditions_as_written(rule),
        _LIMITS: "\n".join(_declared(node, rule_set) for node in used if node.kind != "define"),
        _TERMS: "\n".join(_declared(node, rule_set) for node in used if node.kind == "define"),
    }
    head = f"{rule.id}: {rule.title.say(language)}\n{_CLAUSE.say(language)}: {cited(rule.citation, language)}"
    head += f"\n{rule.node.place} ({_severities(rule, language)})"
    if rule.why:
        head += "\n" + textwrap.fill(rule.why.say(language), 100)
    body = (f"{title.say(language)}\n{textwrap.indent(text, '    ')}" for title, text in sections.items() if text)
    return "\n\n".join([head, *body]) + "\n"


def _table(headings: list[str], rows: list[list[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _code_block(text: str) -> str:
    return f"```\n{text}\n```"


def _overview(pack: Pack, rule_set: RuleSet) -> Iterator[str]:
    yield f"# Rule reference: `{pack.name}`"
    yield (
        f"Generated from `rules/{pack.name}/` by `python tools/generate.py`. "
        "`compliance rules show ID` gives one rule with every term that it rests on. "
        "The rules use the [limits](#limits), [definitions](#definitions), [attributes](#attributes) and "
        "[check functions](#check-functions) below."
    )
    rows = [
        [f"[`{rule.id}`](#{rule.id})", rule.title.en, rule.citation, _severities(rule, "en")]
        for rule in rule_set.rules.values()
    ]
    yield _table(["Rule", "Subject", "Clause", "Can give"], rows)
    yield "## Not checked"
    yield "No program can settle these from a record. A pass says nothing about them."
    yield "\n".join(f"- {text.en} ({citation})" for citation, text in rule_set.unchecked)
    yield "## Limits"
    yield _code_block("\n".join(node.text for node in rule_set.declarations.values() if node.kind != "define"))


def _rules_and_provisos(rule_set: RuleSet) -> Iterator[str]:
    yield "## Conditions"
    for rule in rule_set.rules.values():
        yield f"### {rule.id}"
        if rule.why:
            yield rule.why.en
        if rule.checks:
            yield _code_block(_conditions_as_written(rule))
        else:
            yield "Built in. A record that fails it has its other rules skipped."
    if rule_set.provisos:
        yield "## Provisos"
        yield "The first that fits changes what a rule gives when it is missed toward that counterpart."
        yield _code_block("\n\n".join(_source(proviso.node, proviso.verdict) for proviso in rule_set.provisos))


def _with_its_comment(node: Node) -> str:
    """As written, with the comment lines directly above it."""
    lines_above = node.source.text[: node.start].splitlines()
    lines = [node.text]
    while lines_above and lines_above[-1].startswith("#"):
        lines.insert(0, lines_above.pop())
    return "\n".join(lines)


def _definitions(rule_set: RuleSet) -> Iterator[str]:
    yield "## Definitions"
    yield "By rule file. Those that only word a message are left out."
    definitions = [
        node
        for node in rule_set.declarations.values()
        if node.kind == "define" and node.children[-1].code.type.kind != "phrase"
    ]
    for file, nodes in groupby(definitions, lambda node: Path(node.source.file).name):
        yield f"### {file}"
        yield _code_block("\n\n".join(_with_its_comment(node) for node in nodes))
    if rule_set.renamed:
        yield "### Former names"
        yield "A file of overrides may use either name."
        yield _table(["Former", "Present"], [[f"`{old}`", f"`{new}`"] for old, new in rule_set.renamed.items()])


def _attributes(rule_set: RuleSet) -> Iterator[str]:
    yield "## Attributes"
    yield "What the rules read after a full stop, by the kind of thing that they read it from."
    for class_name, attributes in attributes_used(rule_set).items():
        yield f"### `{class_name}`"
        rows = [[f"`{name}`", type_in_words(kind), description] for name, kind, description in attributes]
        yield _table(["Attribute", "Type or unit", "Meaning"], rows)


def _check_functions(pack: Pack) -> Iterator[str]:
    yield "## Check functions"
    rows = []
    for function in sorted(pack.vocabulary.functions, key=lambda function: function.__name__):
        parameters = ", ".join(Signature.of(function).parameters)
        rows.append([f"`{function.__name__}({parameters})`", first_paragraph(function.__doc__ or "")])
    yield _table(["Function", "Gives"], rows)


def reference(pack: Pack) -> str:
    """A pack's page in the manual."""
    rule_set = pack.rule_set()
    blocks = [
        *_overview(pack, rule_set),
        *_rules_and_provisos(rule_set),
        *_definitions(rule_set),
        *_attributes(rule_set),
        *_check_functions(pack),
    ]
    return "\n\n".join(blocks) + "\n"
