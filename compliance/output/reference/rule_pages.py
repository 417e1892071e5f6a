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
from compliance.output.reference.markdown import Part, code_block, page, table
from compliance.output.text_tables import aligned
from compliance.output.wording import SEVERITIES, cited

_CONDITION = ("loop", "when", "let", "require", "report")
_CLAUSE = Text("Clause", "Cláusula")
_LIMITS = Text("Limits", "Límites")
_CONDITIONS = Text("Condition", "Condición")
_TERMS = Text("Terms used", "Términos usados")
_INTRODUCTION = Text(
    "# Rules: {title}\n\n"
    "These are the rules of the pack `{pack}`, as its rule files state them. `compliance rules show ID` prints one "
    "rule with every term that it rests on. The rules use the [limits](#limits), [definitions](#definitions), "
    "[attributes](#attributes) and [check functions](#check-functions) below.",
    "# Reglas: {title}\n\n"
    "Estas son las reglas del paquete `{pack}`, tal como constan en sus archivos de reglas. "
    "`compliance rules show ID --lang es` muestra una regla con todos los términos en que se apoya. Los "
    "[límites](#límites) y las condiciones están en el lenguaje de reglas, cuyas palabras son inglesas: `for` es "
    "«para cada», `when` es «cuando», `require` es «se exige» y `cite` da la cláusula. Las definiciones, los atributos "
    "y las funciones de cálculo están en [la página en inglés](../../../reference/rules/{pack}.md#definitions).",
)
_NOT_CHECKED = Text(
    "## Not checked\n\nNo program can settle these from a record. A pass says nothing about them.",
    "## Lo que no se revisa\n\nNingún programa puede resolver esto con una ficha. Que la ficha cumpla no dice nada al "
    "respecto.",
)
_BUILT_IN = Text(
    "Built in. A record that fails it has its other rules skipped.",
    "Es parte del programa. Si una ficha no la cumple, se omiten sus demás reglas.",
)
_PROVISOS = Text(
    "## Provisos\n\nThe first that fits changes what a rule gives when it is missed toward that counterpart.",
    "## Salvedades\n\nLa primera que corresponda cambia el resultado de una regla incumplida frente a esa contraparte.",
)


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


def as_declared(node: Node, rule_set: RuleSet) -> str:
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
        _LIMITS: "\n".join(as_declared(node, rule_set) for node in used if node.kind != "define"),
        _TERMS: "\n".join(as_declared(node, rule_set) for node in used if node.kind == "define"),
    }
    head = f"{rule.id}: {rule.title.say(language)}\n{_CLAUSE.say(language)}: {cited(rule.citation, language)}"
    head += f"\n{rule.node.place} ({_severities(rule, language)})"
    if rule.why:
        head += "\n" + textwrap.fill(rule.why.say(language), 100)
    body = (f"{title.say(language)}\n{textwrap.indent(text, '    ')}" for title, text in sections.items() if text)
    return "\n\n".join([head, *body]) + "\n"


def _overview(pack: Pack, rule_set: RuleSet, language: str) -> Iterator[Part]:
    yield _INTRODUCTION.fill(title=pack.title.say(language), pack=pack.name)
    rows: list[list[Part]] = [
        [f"[`{rule.id}`](#{rule.id})", rule.title, cited(rule.citation, language), _severities(rule, language)]
        for rule in rule_set.rules.values()
    ]
    yield table(
        [Text("Rule", "Regla"), Text("Subject", "Asunto"), _CLAUSE, Text("Can give", "Puede dar")], rows, language
    )
    yield _NOT_CHECKED
    yield "\n".join(f"- {text.say(language)} ({cited(citation, language)})" for citation, text in rule_set.unchecked)
    yield f"## {_LIMITS.say(language)}"
    yield code_block("\n".join(node.text for node in rule_set.declarations.values() if node.kind != "define"))


def _rules_and_provisos(rule_set: RuleSet, language: str) -> Iterator[Part]:
    yield Text("## Conditions", "## Condiciones")
    for rule in rule_set.rules.values():
        yield f"### {rule.id}"
        yield f"**{rule.title.say(language)}.** {rule.why.say(language) if rule.why else ''}".strip()
        yield code_block(_conditions_as_written(rule)) if rule.checks else _BUILT_IN
    if rule_set.provisos:
        yield _PROVISOS
        yield code_block("\n\n".join(_source(proviso.node, proviso.verdict) for proviso in rule_set.provisos))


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
        yield code_block("\n\n".join(_with_its_comment(node) for node in nodes))
    if rule_set.renamed:
        yield "### Former names"
        yield "A file of overrides may use either name."
        yield table(["Former", "Present"], [[f"`{old}`", f"`{new}`"] for old, new in rule_set.renamed.items()], "en")


def _attributes(rule_set: RuleSet) -> Iterator[str]:
    yield "## Attributes"
    yield "What the rules read after a full stop, by the kind of thing that they read it from."
    for class_name, attributes in attributes_used(rule_set).items():
        yield f"### `{class_name}`"
        rows = [[f"`{name}`", type_in_words(kind), description] for name, kind, description in attributes]
        yield table(["Attribute", "Type or unit", "Meaning"], rows, "en")


def _check_functions(pack: Pack) -> Iterator[str]:
    yield "## Check functions"
    rows = []
    for function in sorted(pack.vocabulary.functions, key=lambda function: function.__name__):
        parameters = ", ".join(Signature.of(function).parameters)
        rows.append([f"`{function.__name__}({parameters})`", first_paragraph(function.__doc__ or "")])
    yield table(["Function", "Gives"], rows, "en")


def reference(pack: Pack, language: str = "en") -> str:
    """A pack's page in the manual. What only code and its comments describe is in the English page alone."""
    rule_set = pack.rule_set()
    blocks = [*_overview(pack, rule_set, language), *_rules_and_provisos(rule_set, language)]
    if language == "en":
        blocks += [*_definitions(rule_set), *_attributes(rule_set), *_check_functions(pack)]
    return page(blocks, language)
