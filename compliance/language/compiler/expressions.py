"""From an expression to its type and a closure that evaluates it. Rule files never reach `eval`."""

import datetime
from collections.abc import Callable
from operator import attrgetter, itemgetter
from typing import Any

from compliance.base.units import with_unit
from compliance.language.compiler import builtins, operators
from compliance.language.compiler.phrases import compile_phrase
from compliance.language.compiler.scope import (
    Code,
    Deferred,
    Evaluator,
    Frame,
    Scope,
    Table,
    coerce,
    constant,
    filled_out,
    present,
)
from compliance.language.syntax.nodes import Node
from compliance.language.types import DATE, PHRASE, TRUTH, Signature, Type, field_names, field_of, quantity

_CONTEXT = itemgetter(0)


def compile_expression(node: Node, scope: Scope) -> Code:
    """Check an expression's names, types and units, and make the function that evaluates it."""
    code = _COMPILERS[node.kind](node, scope)
    if code.type.optional and scope.given and node.key in scope.given:
        code = code._replace(type=code.type._replace(optional=False))
    if scope.globals.watcher:
        code = code._replace(run=scope.globals.watcher(node, code.run))
    node.code = code
    return code


def compile_as(node: Node, scope: Scope, wanted: Type) -> Evaluator:
    """An expression as a wanted type, in the wanted unit."""
    if wanted is PHRASE and scope.globals.on_demand:  # most messages are never written
        message = Deferred(lambda: coerce(compile_expression(node, scope), wanted, node), scope)
        return lambda f: message.run(filled_out(f, scope))
    return coerce(compile_expression(node, scope), wanted, node)


def compile_condition(node: Node, scope: Scope) -> Code:
    """An expression that must be true or false."""
    code = compile_expression(node, scope)
    coerce(code, TRUTH, node)
    return code


def compile_members(node: Node, scope: Scope) -> tuple[Type, Evaluator]:
    """A list: the type of its members, and how to get them."""
    code = present(compile_expression(node, scope), node)
    if code.type.member is None:
        raise node.error(f"'{node.text}' is {code.type}, but a list is needed here.")
    return code.type.member, code.run


def _quantity(node: Node, _: Scope) -> Code:
    """`45 km`."""
    number, unit = node.children
    return constant(quantity(unit.text if unit else ""), float(number.text))


def _date(node: Node, _: Scope) -> Code:
    """`1992-08-11`."""
    try:
        return constant(DATE, datetime.date.fromisoformat(node.children[0].text))
    except ValueError:
        raise node.error(f"{node.text} is not a date.") from None


def _name(node: Node, scope: Scope) -> Code:
    """A local, a parameter, or a definition that takes nothing."""
    name = node.children[0]
    if name.text in scope.locals:
        slot, kind = scope.locals[name.text]
        return Code(kind, itemgetter(slot))
    found = scope.globals.find(name)
    if found is None:
        raise name.unknown("a known name", [*scope.locals, *scope.globals.names()])
    if isinstance(found, Table):
        raise name.error(f"'{name.text}' is a table. Choose a row, as in {name.text}[…].")
    if isinstance(found, Signature):
        return _apply(node, found, [], scope)
    return Code(found.type, found.run, inner=True)


def _field(node: Node, scope: Scope) -> Code:
    """`station.latitude`."""
    owner_node, name = node.children
    owner = present(compile_expression(owner_node, scope), owner_node)
    found = field_of(owner.type.cls, name.text)
    if found is None:
        raise name.unknown(f"a field of {owner.type}", field_names(owner.type.cls))
    path, kind = found
    get = attrgetter(path)
    if owner_node.text in scope.locals:  # reading the slot here saves a call
        slot, _ = scope.locals[owner_node.text]
        return Code(kind, lambda f: get(f[slot]))
    run = owner.run
    return Code(kind, lambda f: get(run(f)))


def _call(node: Node, scope: Scope) -> Code:
    """`distance(a, b)`: a built-in function, a check function or a definition."""
    name, *arguments = node.children
    if name.text in builtins.NAMES:
        values = [unlabelled(argument) for argument in arguments]
        return builtins.call_builtin(node, [(compile_expression(value, scope), value) for value in values])
    found = scope.globals.find(name)
    if not isinstance(found, Signature):
        raise name.unknown("a function", [*scope.globals.names(), *builtins.NAMES])
    return _apply(node, found, arguments, scope)


def _apply(node: Node, signature: Signature, arguments: list[Node], scope: Scope) -> Code:
    """Match arguments to a signature, in order and by unit."""
    if len(arguments) != len(signature.parameters):
        wanted = ", ".join(signature.parameters) or "nothing"
        raise node.error(f"'{node.children[0].text}' takes {wanted}; {len(arguments)} values are given.")
    runs: list[Evaluator] = [_CONTEXT] if signature.needs_context else []
    slots = [0] if signature.needs_context else []
    for argument, (name, kind) in zip(arguments, signature.parameters.items(), strict=True):
        if argument.kind == "named" and argument.children[0].text != name:
            raise argument.error(f"The value in this position is called '{name}'.")
        run = compile_as(unlabelled(argument), scope, kind)
        runs.append(run)
        if argument.text in scope.locals and isinstance(run, itemgetter):  # a local that needs no change of unit
            slots.append(scope.locals[argument.text][0])
    scope.calls.append(signature.calls)
    call = signature.call
    if len(slots) == len(runs) > 1:  # every value is in the frame already, so one step fetches them all
        values = itemgetter(*slots)
        return Code(signature.result, lambda f: call(*values(f)), inner=(signature, runs))
    return Code(signature.result, _calling(call, runs), inner=(signature, runs))


def unlabelled(argument: Node) -> Node:
    """The expression of an argument, without a label such as `within:`."""
    return argument.children[1] if argument.kind == "named" else argument


def _calling(call: Callable[..., Any], runs: list[Evaluator]) -> Evaluator:
    """Calls with up to four arguments are written out, since a large run spends its time in them."""
    match runs:
        case [a]:
            return lambda f: call(a(f))
        case [a, b]:
            return lambda f: call(a(f), b(f))
        case [a, b, c]:
            return lambda f: call(a(f), b(f), c(f))
        case [a, b, c, d]:
            return lambda f: call(a(f), b(f), c(f), d(f))
    return lambda f: call(*[run(f) for run in runs])


def _table_key(table: Table, node: Node, scope: Scope) -> Evaluator:
    """A key in the table's own unit."""
    key = compile_as(node, scope, table.key)
    if table.key.kind != "number":
        return key

    def rounded_key(frame: Frame) -> float:
        value = key(frame)
        return value if value in table.rows else round(value, 6)  # as `row_key` does, but only when needed

    return rounded_key


def _lookup(node: Node, scope: Scope) -> Code:
    """`table[key]`."""
    name, index = node.children
    table = scope.globals.find(name)
    if not isinstance(table, Table):
        raise name.unknown("a table", scope.globals.names())
    key = _table_key(table, index, scope)
    rows = table.rows

    def run(frame: Frame) -> Any:
        row = key(frame)
        if row not in rows:
            raise name.error(f"The table '{name.text}' has no row for {written_key(frame)}.")
        return rows[row]

    def written_key(frame: Frame) -> str:
        return with_unit(key(frame), table.key.unit.symbol) if table.key.kind == "number" else str(key(frame))

    return Code(table.value, run, inner=written_key)


def _among(node: Node, scope: Scope) -> Code:
    """`x in list`, or `key in table`."""
    item, group = node.children
    table = scope.globals.find(group.children[0]) if group.kind == "name" and group.text not in scope.locals else None
    if isinstance(table, Table):
        key = _table_key(table, item, scope)
        rows = table.rows
        return Code(TRUTH, lambda f: key(f) in rows)
    member, members = compile_members(group, scope)
    code = compile_expression(item, scope)
    _refuse_missing_quantity(code, item, scope)
    if group.kind == "list":
        for choice in group.children:  # compiled only to refuse a choice that the item can never be
            operators.same(code, compile_expression(choice, scope), (item, choice))
    common = member.joined(code.type)
    if common is None:
        raise item.error(f"'{item.text}' is {code.type}, but each member of the list is {member}.")
    value = coerce(code, common, item)
    if common.kind == "number" and not common.optional:
        return Code(TRUTH, lambda f: any(operators.is_equal(value(f), other) for other in members(f)))
    if group.kind == "list" and all(child.kind == "string" for child in group.children):
        fixed = frozenset(members([]))
        return Code(TRUTH, lambda f: value(f) in fixed, given_if_true=frozenset({item.key}))
    return Code(TRUTH, lambda f: value(f) in members(f))


def _alike(nodes: list[Node], codes: list[Code]) -> tuple[Type, list[Evaluator]]:
    """The type that covers some expressions, and each of them as that type."""
    common = codes[0].type
    for node, code in zip(nodes[1:], codes[1:], strict=True):
        joined = common.joined(code.type)
        if joined is None:
            raise node.error(f"'{node.text}' is {code.type}, but what comes before it is {common}.")
        common = joined
    return common, [coerce(code, common, node) for node, code in zip(nodes, codes, strict=True)]


def _list(node: Node, scope: Scope) -> Code:
    """`[a, b]`."""
    member, runs = _alike(node.children, [compile_expression(child, scope) for child in node.children])
    return Code(Type("list", member=member), lambda f: [run(f) for run in runs])


def _choose(node: Node, scope: Scope) -> Code:
    """`if … then … else …`. Each branch knows what the test showed to be given."""
    test_node, then_node, else_node = node.children
    test = compile_condition(test_node, scope)
    then_code = compile_expression(then_node, scope.knowing(test.given_if_true))
    else_code = compile_expression(else_node, scope.knowing(test.given_if_false))
    common, (yes, no) = _alike([then_node, else_node], [then_code, else_code])
    holds = test.run
    return Code(common, lambda f: yes(f) if holds(f) else no(f))


def _search(node: Node, scope: Scope) -> Code:
    """`each x in list where …`, and the same with `any` or `every`.

    `any` and `every` stop at the member that decides them and leave it in its slot, where tracing finds it.
    """
    name, group, condition = node.children
    member, members = compile_members(group, scope)
    inner, slot = scope.declare(name, member)
    holds = compile_condition(condition, inner).run

    def each(frame: Frame) -> list[Any]:
        found = []
        for candidate in frame[0].going_through(members(frame)):
            frame[slot] = candidate
            if holds(frame):
                found.append(candidate)
        return found

    def any_(frame: Frame) -> bool:
        for candidate in frame[0].going_through(members(frame)):
            frame[slot] = candidate
            if holds(frame):
                return True
        return False

    def every(frame: Frame) -> bool:
        for candidate in frame[0].going_through(members(frame)):
            frame[slot] = candidate
            if not holds(frame):
                return False
        return True

    if node.kind == "each":
        return Code(Type("list", member=member), each, inner=slot)
    return Code(TRUTH, any_ if node.kind == "any" else every, inner=slot)


def _both(node: Node, scope: Scope) -> Code:
    """`a and b`. The right side knows what the left showed to be given."""
    left = compile_condition(node.children[0], scope)
    right = compile_condition(node.children[1], scope.knowing(left.given_if_true))
    a, b = left.run, right.run
    return Code(TRUTH, lambda f: a(f) and b(f), given_if_true=left.given_if_true | right.given_if_true)


def _either(node: Node, scope: Scope) -> Code:
    """`a or b`. The right side knows what is given if the left is false."""
    left = compile_condition(node.children[0], scope)
    right = compile_condition(node.children[1], scope.knowing(left.given_if_false))
    a, b = left.run, right.run
    return Code(TRUTH, lambda f: a(f) or b(f), given_if_false=left.given_if_false | right.given_if_false)


def _given(node: Node, scope: Scope) -> Code:
    """`x is given`."""
    (value,) = node.children
    code = compile_expression(value, scope)
    if not code.type.optional:
        raise value.error(f"'{value.text}' is always given here.")
    run = code.run
    return Code(TRUTH, lambda f: run(f) is not None, given_if_true=frozenset({value.key}))


def _negated(code: Code) -> Code:
    """The opposite of a condition, which swaps what it shows to be given."""
    run = code.run
    return Code(TRUTH, lambda f: not run(f), code.given_if_false, code.given_if_true)


def _same(node: Node, scope: Scope) -> Code:
    """`a is b`."""
    left, right = node.children
    codes = compile_expression(left, scope), compile_expression(right, scope)
    if "nothing" not in (left.kind, right.kind):
        _refuse_missing_quantity(codes[0], left, scope)
        _refuse_missing_quantity(codes[1], right, scope)
    return operators.same(*codes, (left, right))


def _refuse_missing_quantity(code: Code, node: Node, scope: Scope) -> None:
    """A quantity must be tested with `is given` before `is` or `in`: a missing one would differ from every limit."""
    if code.type.optional and code.type.kind == "number":
        scope.globals.versions.refuse_or_warn(
            node, f"'{node.text}' may be missing. Test it first with '{node.text} is given'."
        )


def _order(node: Node, scope: Scope) -> Code:
    """`a <= b` and its like."""
    left, symbol, right = node.children
    return operators.order(
        symbol.text, compile_expression(left, scope), compile_expression(right, scope), (left, right)
    )


def _arithmetic(node: Node, scope: Scope) -> Code:
    """`+`, `-`, `*`, `/` and `over`."""
    left, right = (compile_expression(child, scope) for child in node.children)
    return operators.arithmetic(node, left, right, scope.globals)


_COMPILERS: dict[str, Callable[[Node, Scope], Code]] = {
    "quantity": _quantity,
    "string": lambda node, _: constant(Type("choice", choices=frozenset({node.string})), node.string),
    "phrase": lambda node, scope: compile_phrase(node, scope, compile_expression),
    "date": _date,
    "nothing": lambda *_: constant(Type("nothing"), None),
    "name": _name,
    "field": _field,
    "call": _call,
    "lookup": _lookup,
    "list": _list,
    "choose": _choose,
    "each": _search,
    "any": _search,
    "every": _search,
    "both": _both,
    "either": _either,
    "negate": lambda node, scope: _negated(compile_condition(node.children[0], scope)),
    "given": _given,
    "missing": lambda node, scope: _negated(_given(node, scope)),
    "same": _same,
    "different": lambda node, scope: _negated(_same(node, scope)),
    "among": _among,
    "outside": lambda node, scope: _negated(_among(node, scope)),
    "order": _order,
    "minus": lambda node, scope: operators.minus(compile_expression(node.children[0], scope), node.children[0]),
    **dict.fromkeys(("add", "subtract", "multiply", "divide", "over"), _arithmetic),
}
