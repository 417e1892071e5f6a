"""Arithmetic and comparisons, with their units."""

import calendar
import datetime
import math
import operator
from collections.abc import Callable
from typing import Any

from compliance.base.units import DECIBELS_PER_DECADE, LEVELS
from compliance.language.compiler.scope import Code, Globals, coerce, present
from compliance.language.syntax.nodes import Node
from compliance.language.types import DATE, NUMBER, TRUTH, TooMuchWorkError, Type, quantity

LONGEST_LIST = 1_000_000
NOISE = 1e-12
"""Two numbers this close, in proportion, are equal: so small a difference is floating-point error."""


def _at_most(a: float, b: float) -> bool:
    return a <= b or a - b <= NOISE * abs(b)


def _at_least(a: float, b: float) -> bool:
    return a >= b or b - a <= NOISE * abs(b)


ORDERS: dict[str, Callable[[float, float], bool]] = {
    "<=": _at_most,
    ">=": _at_least,
    "<": lambda a, b: a < b and not _at_least(a, b),
    ">": lambda a, b: a > b and not _at_most(a, b),
}
_DATE_ORDERS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt}


def is_equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=NOISE)


def order(symbol: str, left: Code, right: Code, nodes: tuple[Node, Node]) -> Code:
    """`<=`, `>=`, `<` or `>` between two quantities of a kind, or two dates."""
    if present(left, nodes[0]).type.kind not in ("number", "date"):
        raise nodes[0].error(f"'{nodes[0].text}' is {left.type}, which cannot be compared with {symbol} here.")
    holds: Callable[[Any, Any], bool] = _DATE_ORDERS[symbol] if left.type == DATE else ORDERS[symbol]
    a = left.run
    b = coerce(right, left.type, nodes[1])
    return Code(TRUTH, lambda f: holds(a(f), b(f)))


def same(left: Code, right: Code, nodes: tuple[Node, Node]) -> Code:
    """`a is b`. A value that is missing differs from every value that is given."""
    common = left.type.joined(right.type)
    are_choices = left.type.kind == "choice" and right.type.kind == "choice"
    never = are_choices and not left.type.choices & right.type.choices
    if common is None or never or common.kind in ("bounds", "list", "phrase"):
        raise nodes[1].error(f"'{nodes[0].text}' is {left.type}; it can never be {nodes[1].text}.")
    a = left.run
    b = coerce(right, common, nodes[1])
    if common.kind == "number" and not common.optional:
        return Code(TRUTH, lambda f: is_equal(a(f), b(f)))
    if nodes[1].kind == "string":
        choice = b([])
        return Code(TRUTH, lambda f: a(f) == choice)
    if common.kind == "object":
        return Code(TRUTH, lambda f: a(f) is b(f))
    return Code(TRUTH, lambda f: a(f) == b(f))


def _months_later(day: datetime.date, months: float) -> datetime.date:
    """The same day of a later month, or that month's last."""
    year, month = divmod(day.year * 12 + day.month - 1 + round(months), 12)
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _joined(first: list[Any], second: list[Any]) -> list[Any]:
    if len(first) + len(second) > LONGEST_LIST:
        raise TooMuchWorkError(f"a list has more than {LONGEST_LIST} members")
    return [*first, *second]


def _is_level(code: Code) -> bool:
    return code.type.kind == "number" and code.type.unit.dimension in LEVELS


def _levels(node: Node, left: Code, right: Code, globals_: Globals) -> Code | None:
    """A level moves by decibels, and two levels differ by decibels. Language 1 took them for plain quantities."""
    a, b = left.run, right.run
    decibels = quantity("dB")
    if node.kind in ("add", "subtract") and _is_level(left) and right.type == decibels:
        return Code(left.type, (lambda f: a(f) + b(f)) if node.kind == "add" else lambda f: a(f) - b(f))
    if node.kind == "add" and left.type == decibels and _is_level(right):
        return Code(right.type, lambda f: a(f) + b(f))
    if node.kind == "subtract" and left.type == right.type:
        return None if globals_.versions.is_language_1(node.source) else Code(decibels, lambda f: a(f) - b(f))
    globals_.versions.refuse_or_warn(
        node, f"'{node.text}' has no meaning. Add or take away dB, or take one level from another."
    )
    return None


def _add(sign: int, left: Code, right: Code, nodes: tuple[Node, Node]) -> Code | None:
    """`+` or `-`: lists, dates and spans, a power or field and decibels, or two quantities of a kind."""
    a, b = left.run, right.run
    one, other = left.type, right.type
    if one.kind == "list" and sign > 0 and (common := one.joined(other)):
        return Code(common, lambda f: _joined(a(f), b(f)))
    if one == DATE and other == quantity("days"):
        return Code(DATE, lambda f: a(f) + datetime.timedelta(sign * b(f)))
    if one == DATE and other == quantity("months"):
        return Code(DATE, lambda f: _months_later(a(f), sign * b(f)))
    if one == DATE and other == DATE and sign < 0:
        return Code(quantity("days"), lambda f: (a(f) - b(f)).days)
    if one.kind != "number":
        return None
    if other == quantity("dB") and (per_decade := DECIBELS_PER_DECADE.get(one.unit.dimension)):
        return Code(one, lambda f: a(f) * 10 ** (sign * b(f) / per_decade))
    b = coerce(right, one, nodes[1])
    return Code(one, lambda f: a(f) + sign * b(f))


def _scale(name: str, left: Code, right: Code, nodes: tuple[Node, Node]) -> Code | None:
    """`*`, `/` or `over`."""
    a, b = left.run, right.run
    one, other = left.type, right.type
    if one.kind != "number" or other.kind != "number":
        return None
    if name == "over":
        b = coerce(right, one, nodes[1])
        per_decade = DECIBELS_PER_DECADE.get(one.unit.dimension, 0)
        return Code(quantity("dB"), lambda f: per_decade * math.log10(a(f) / b(f))) if per_decade else None
    if name == "divide" and other == NUMBER:
        return Code(one, lambda f: a(f) / b(f))
    if name == "divide":
        b = coerce(right, one, nodes[1])
        return Code(NUMBER, lambda f: a(f) / b(f))
    for factor, result in ((one, other), (other, one)):
        if factor == NUMBER:
            return Code(result, lambda f: a(f) * b(f))
        if factor == quantity("%"):
            return Code(result, lambda f: a(f) * b(f) / 100)
    return None


def arithmetic(node: Node, left: Code, right: Code, globals_: Globals) -> Code:
    """Any operator between two values; refused if their kinds give it no meaning."""
    nodes = node.children[0], node.children[1]
    present(left, nodes[0])
    present(right, nodes[1])
    if _is_level(left) or _is_level(right):
        on_levels = _levels(node, left, right, globals_)
        if on_levels:
            return on_levels
    sign = {"add": 1, "subtract": -1}.get(node.kind)
    code = _add(sign, left, right, nodes) if sign else _scale(node.kind, left, right, nodes)
    if code is None:
        raise node.error(f"'{node.text}' has no meaning for {left.type} and {right.type}.")
    return code


def minus(code: Code, node: Node) -> Code:
    """`-x`."""
    run = coerce(code, Type("number", code.type.unit), node)
    return Code(code.type, lambda f: -run(f))
