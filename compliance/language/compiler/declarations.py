"""Parameters, tables and definitions, each as its rule file gives it or as an override replaces it."""

from collections.abc import Callable, Iterator
from typing import Any

from compliance.language.compiler.expressions import compile_as, compile_expression
from compliance.language.compiler.scope import (
    Code,
    Deferred,
    Evaluator,
    Globals,
    Table,
    constant,
    new_scope,
    row_key,
)
from compliance.language.syntax.nodes import Node
from compliance.language.types import PHRASE, TRUTH, Context, Signature, Type

MOST_CALLS = 10_000
"""A definition that unfolds into more calls than this is refused. A chain of definitions can double at every step."""

_CONDITIONS = ("both", "either", "negate", "any", "every", "among", "outside", "same", "different", "order")
_TYPE_OF_FORM = {"phrase": PHRASE, **dict.fromkeys(_CONDITIONS, TRUTH)}


def fixed_value(node: Node, globals_: Globals, wanted: Type) -> Any:
    """The value of an expression that depends on no record."""
    scope = new_scope(globals_)
    run = compile_as(node, scope, wanted)
    try:
        return run([Context(), *scope.slots[1:]])
    except (ArithmeticError, ValueError, AttributeError, TypeError) as error:
        raise node.error(f"'{node.text}' has no fixed value: {error}.") from None


def compile_param(item: Node, override: Node | None, globals_: Globals) -> Code:
    """An override is converted to the unit of what it replaces."""
    kind = compile_expression(item.children[1], new_scope(globals_)).type
    if override and kind.kind == "choice":
        kind = compile_expression(override.children[1], new_scope(globals_)).type
    return constant(kind, fixed_value((override or item).children[1], globals_, kind))


def rows_of(table: Node) -> list[Node]:
    return table.children[4:]


def _column_type(cells: list[Node], globals_: Globals) -> Type:
    """The type that covers a column. A cell that it does not cover is refused when its value is taken."""
    kind, *others = (compile_expression(cell, new_scope(globals_)).type for cell in cells)
    for other in others:
        kind = kind.joined(other) or kind
    return kind


def _rows(item: Node, table: Table, globals_: Globals) -> Iterator[tuple[Node, Any, Any]]:
    """Each row with its key and value, in the table's units."""
    seen = set()
    for row in rows_of(item):
        key = row_key(fixed_value(row.children[0], globals_, table.key))
        if key in seen:
            raise row.error(f"The table already has a row for {row.children[0].text}.")
        seen.add(key)
        yield row, key, fixed_value(row.children[1], globals_, table.value)


def compile_table(item: Node, override: Node | None, globals_: Globals) -> Table:
    """An override changes the rows that it gives, and leaves the others."""
    key_type = _column_type([row.children[0] for row in rows_of(item)], globals_)
    value_type = _column_type([row.children[1] for row in rows_of(item)], globals_)
    table = Table(key_type, value_type, {}, item.children[0])
    for _, key_value, cell in _rows(item, table, globals_):
        table.rows[key_value] = cell
    if override is None:
        return table
    for row, key_value, cell in _rows(override, table, globals_):
        if key_value not in table.rows:
            raise row.error(f"The table '{item.children[0].text}' has no row for {row.children[0].text}.")
        table.rows[key_value] = cell
    return table


def compile_define(item: Node, override: Node | None, globals_: Globals) -> Signature:
    """A function of the context and the definition's parameters."""
    name, parameters, *_, body = (override or item).children
    scope = new_scope(globals_)
    kinds = {}
    for node in parameters.children:
        parameter, type_name = node.children
        kinds[parameter.text] = globals_.type_named(type_name)
        scope, _ = scope.declare(parameter, kinds[parameter.text])
    blank: list[None] = []  # the slots after the context and the parameters

    def compile_body() -> Evaluator:
        code = code_now or compile_expression(body, scope)
        blank.extend([None] * (len(scope.slots) - len(kinds) - 1))
        return code.run

    # Callers need only the type, so a body whose form shows that may wait until it is reached.
    code_now = None if body.kind in _TYPE_OF_FORM else compile_expression(body, scope)
    result = code_now.type if code_now else _TYPE_OF_FORM[body.kind]
    compiled = Deferred(compile_body, scope)
    calls = 1 + sum(scope.calls)
    if calls > MOST_CALLS:
        raise name.error(f"'{name.text}' unfolds into more than {MOST_CALLS} calls. Make it simpler.")

    def call(*values: Any) -> Any:
        return compiled.run([*values, *blank])

    if len(kinds) == 1 and all(kind.kind == "object" and kind.cls.__hash__ is not None for kind in kinds.values()):
        return Signature(kinds, result, _remembering(compiled, blank), needs_context=True, body=body, locals=len(blank))
    return Signature(kinds, result, call, needs_context=True, calls=calls, body=body, locals=len(blank))


def _remembering(body: Deferred, blank: list[None]) -> Callable[[Context, object], Any]:
    """A definition of one object is worked out once for it in a run."""

    def call(context: Context, thing: object) -> Any:
        known = context.memo[body]
        if thing not in known:
            known[thing] = body.run([context, thing, *blank])
        return known[thing]

    return call
