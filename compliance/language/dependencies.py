"""What a piece of a rule file rests on, read from its text alone."""

from collections import deque
from collections.abc import Iterable, Iterator

from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node

WORDING = ("say", "fix", "doubt", "remark", "phrase")
"""The parts of a rule that only choose its words."""


def name_used(node: Node) -> str:
    """The name that an expression refers to, if it is a name, a call or a table's row."""
    return node.children[0].text if node.kind in ("name", "call", "lookup") else ""


def walk(node: Node, skipping: tuple[str, ...] = ()) -> Iterator[Node]:
    """The node and all within it, in the order written."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if node.kind not in skipping:
            yield node
            waiting += filter(None, reversed(node.children))


def declarations_under(nodes: Iterable[Node], rule_set: RuleSet, skipping: tuple[str, ...] = ()) -> list[Node]:
    """Every declaration that some expressions rest on, the most direct first, each followed by its override."""
    found: dict[str, list[Node]] = {}
    waiting = deque(nodes)
    while waiting:
        for node in walk(waiting.popleft(), skipping):
            name = rule_set.present_name(name_used(node))
            if name in rule_set.declarations and name not in found:
                found[name] = [item for item in (rule_set.declarations[name], rule_set.overrides.get(name)) if item]
                waiting += found[name]
    return [item for items in found.values() for item in items]
