"""The functions that every rule set has. Most take quantities of any one kind."""

import math
from collections.abc import Callable
from typing import Any

from compliance.language.compiler.scope import Code, coerce, present
from compliance.language.syntax.nodes import Node
from compliance.language.types import NUMBER, TRUTH, Type, quantity

# For each: how many arguments, the type of the result (None: that of the first argument), and what it does.
_ON_QUANTITIES: dict[str, tuple[int, Type | None, Callable[..., Any]]] = {
    "abs": (1, None, abs),
    "greatest": (2, None, max),
    "least": (2, None, min),
    "round_up": (2, None, lambda value, step: math.ceil(value / step - 1e-9) * step),
    "round_down": (2, None, lambda value, step: math.floor(value / step + 1e-9) * step),
    "percent": (2, quantity("%"), lambda part, whole: 100 * part / whole),
    "is_multiple": (2, TRUTH, lambda value, step: abs(math.remainder(value, step)) < 1e-9),
}
NAMES = frozenset({*_ON_QUANTITIES, "sqrt", "count", "first"})


def call_builtin(node: Node, arguments: list[tuple[Code, Node]]) -> Code:
    """A call of one of `NAMES`. A second quantity is converted to the unit of the first."""
    name = node.children[0].text
    count = _ON_QUANTITIES[name][0] if name in _ON_QUANTITIES else 1
    if len(arguments) != count:
        raise node.error(f"'{name}' takes {'2 values' if count == 2 else '1 value'}, not {len(arguments)}.")
    first, first_node = arguments[0]
    if name in ("count", "first"):
        return _on_list(name, first, first_node)
    if name == "sqrt":
        number = coerce(first, NUMBER, first_node)
        return Code(NUMBER, lambda f: math.sqrt(number(f)))

    _, result, function = _ON_QUANTITIES[name]
    wanted = Type("number", first.type.unit)
    a = coerce(first, wanted, first_node)
    if count == 1:
        return Code(result or wanted, lambda f: function(a(f)))
    second, second_node = arguments[1]
    b = coerce(second, wanted, second_node)
    return Code(result or wanted, lambda f: function(a(f), b(f)))


def _on_list(name: str, code: Code, node: Node) -> Code:
    """`count` or `first`."""
    member = present(code, node).type.member
    if member is None:
        raise node.error(f"'{node.text}' is {code.type}, but a list is needed here.")
    members = code.run
    if name == "count":
        return Code(NUMBER, lambda f: len(members(f)))
    return Code(member._replace(optional=True), lambda f: next(iter(members(f)), None))
