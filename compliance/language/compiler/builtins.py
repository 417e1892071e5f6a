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
    count, result, function = _ON_QUANTITIES.get(name, (1, NUMBER, math.sqrt))
    if len(arguments) != count:
        raise node.error(f"'{name}' takes {'2 values' if count == 2 else '1 value'}, not {len(arguments)}.")
    first, first_node = arguments[0]
    if name in ("count", "first"):
        member, members = present(first, first_node).type.member, first.run
        if member is None:
            raise first_node.error(f"'{first_node.text}' is {first.type}, but a list is needed here.")
        if name == "count":
            return Code(NUMBER, lambda f: len(members(f)))
        return Code(member._replace(optional=True), lambda f: next(iter(members(f)), None))
    wanted = NUMBER if name == "sqrt" else Type("number", first.type.unit)
    a, *rest = (coerce(code, wanted, argument) for code, argument in arguments)
    b = rest[0] if rest else a
    return Code(result or wanted, (lambda f: function(a(f), b(f))) if rest else lambda f: function(a(f)))
