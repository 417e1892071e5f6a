"""How the rules and legal data of a run differ from those that were shipped."""

import json
from collections.abc import Iterator
from hashlib import sha256
from typing import Any, Literal

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.context import RunContext
from compliance.engine.pack_api.pack import Pack
from compliance.engine.report import Alteration
from compliance.language.compiler.scope import Table
from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node
from compliance.language.types import Type

Fingerprints = dict[str, dict[str, str]]
"""By kind and name: a value that a reader can compare or, after a `#`, a hash."""

MOST_NAMED = 10
"""A statement names at most this many altered definitions."""

_KINDS = {
    "parameter": Text("Parameters", "Parámetros"),
    "table": Text("Tables", "Tablas"),
    "rule": Text("Rules", "Reglas"),
    "definition": Text("Definitions", "Definiciones"),
    "proviso": Text("Provisos", "Salvedades"),
    "wording": Text("Words and notes", "Palabras y notas"),
}
_CHANGES = {
    "changed": Text("changed", "con cambios"),
    "removed": Text("removed", "que faltan"),
    "added": Text("added", "de más"),
}
_DIFFERS = Text("ALTERED LAW: this run differs from what was shipped.", "NORMA ALTERADA: difiere de la incluida.")
_RULES = Text("The rules", "Las reglas")
_AS_SHIPPED = Text("{what} are as shipped.", "{what} no tienen cambios.")
_IN_PLACE_OF = Text("{name} ({used}, in place of {shipped})", "{name} ({used}, en lugar de {shipped})")
_LISTED = Text.alike("{title} {said}: {names}.")
_MORE = Text("and {count} more", "y {count} más")


def _hashed(*nodes: Node | None) -> str:
    return "#" + sha256(repr([node and node.key for node in nodes]).encode()).hexdigest()[:12]


def _written(value: Any, kind: Type) -> str:
    if kind.kind != "number":
        return str(value)
    # `with_unit` would round the value, so it only lays out the unit.
    return with_unit(0, kind.unit.symbol).replace("0", f"{value:.12g}", 1)


def _of_declaration(name: str, rule_set: RuleSet) -> Iterator[tuple[str, str, str]]:
    """The kind, name and fingerprint of a parameter, of a definition, or of each row of a table."""
    item = rule_set.overrides.get(name) or rule_set.declarations[name]
    found = rule_set.find(item.children[0])
    if item.kind == "param":
        yield "parameter", name, item.children[1].one_line
    elif isinstance(found, Table):
        for key, value in found.rows.items():
            yield "table", f"{name}[{_written(key, found.key)}]", _written(value, found.value)
    else:
        yield "definition", name, _hashed(item.children[1], item.children[-1])


def rule_set_fingerprints(rule_set: RuleSet) -> Fingerprints:
    """Layout, comments and rationales make no difference."""
    found: Fingerprints = {kind: {} for kind in _KINDS}
    for name in rule_set.declarations:
        for kind, key, value in _of_declaration(name, rule_set):
            found[kind][key] = value
    for rule in rule_set.rules.values():
        _, title, cite, _, *rest = rule.node.children
        found["rule"][rule.id] = _hashed(title, cite, *rest)
    # The first proviso that fits decides, so each one's fingerprint takes in the one before it.
    previous_id = None
    for proviso in rule_set.provisos:
        found["proviso"][proviso.id] = _hashed(proviso.node, previous_id)
        previous_id = proviso.node.children[0]
    for kind in ("word", "unchecked"):
        found["wording"][kind] = _hashed(*(item for item in rule_set.items if item.kind == kind))
    citations = [item.children[2] for item in rule_set.declarations.values()]
    found["wording"]["cite"] = _hashed(*filter(None, citations))
    return found


def manifest(context: RunContext) -> dict[str, Any]:
    """What a pack ships, so that even a change to its own folder leaves a mark."""
    return {
        "digest": context.rule_set.digest,
        "law": rule_set_fingerprints(context.rule_set),
        "data": context.legal_data(),
    }


def rules_hash(context: RunContext) -> str:
    """SHA-256 of the rule files and of the data that goes with them."""
    data = context.legal_data()
    if not data:
        return context.rule_set.digest
    return sha256(json.dumps([context.rule_set.digest, data], sort_keys=True).encode()).hexdigest()


def _differences(kind: str, shipped: dict[str, str], used: dict[str, str]) -> Iterator[Alteration]:
    def readable(value: str | None) -> str | None:
        return None if value is None or value.startswith("#") else value

    for name in {**shipped, **used}:
        if shipped.get(name) == used.get(name):
            continue
        change: Literal["changed", "removed", "added"]
        if name not in used:
            change = "removed"
        elif name not in shipped:
            change = "added"
        else:
            change = "changed"
        yield Alteration(
            kind=kind, name=name, change=change, shipped=readable(shipped.get(name)), used=readable(used.get(name))
        )


def alterations(pack: Pack, context: RunContext) -> list[Alteration]:
    """A pack with no manifest is compared with its own folder, and its data is not compared."""
    if pack.shipped:
        shipped = pack.shipped
    elif context.options.rules is None:
        return []
    else:
        shipped = {
            "digest": pack.rule_set().digest,
            "law": rule_set_fingerprints(pack.rule_set()),
            "data": context.legal_data(),
        }
    used = shipped["law"] if shipped["digest"] == context.rule_set.digest else rule_set_fingerprints(context.rule_set)
    found = [change for kind in _KINDS for change in _differences(kind, shipped["law"][kind], used[kind])]
    return [*found, *_differences(context.data_kind, shipped["data"], context.legal_data())]


def _named(change: Alteration) -> Text:
    if change.shipped and change.used:
        return _IN_PLACE_OF.fill(**vars(change))
    return Text(change.name, change.name)


def statement(context: RunContext) -> Text:
    """One paragraph for every report. The JSON report lists all that it cuts short."""
    changes = context.alterations
    if not changes:
        return _AS_SHIPPED.fill(what=_RULES.then(context.with_data))
    text = _DIFFERS
    for kind, title in {**_KINDS, context.data_kind: context.data_title}.items():
        for change, said in _CHANGES.items():
            names = [_named(found) for found in changes if (found.kind, found.change) == (kind, change)]
            if kind == "definition" and len(names) > MOST_NAMED:
                names[MOST_NAMED:] = [_MORE.fill(count=len(names) - MOST_NAMED)]
            if names:
                text = text.then(_LISTED.fill(title=title, said=said, names=Text.joined(names)))
    return text
