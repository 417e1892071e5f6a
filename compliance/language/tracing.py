"""How a check or a definition came to its result: each condition with its values, and each limit with its clause.

Nothing is recorded while rules run. A trace is made afterwards, by evaluating the parts of a condition again.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from compliance.language.compiler.checks import Check, Outcome, Tally
from compliance.language.compiler.expressions import unlabelled
from compliance.language.compiler.scope import Frame
from compliance.language.dependencies import name_used
from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node
from compliance.language.types import Context, Signature, Type

DEEPEST = 4
"""How many definitions deep a condition is unfolded. Limits are gathered from twice as deep."""

MOST_REJECTED = 4

_LITERALS = ("quantity", "string", "date", "nothing", "list", "phrase", "minus")


@dataclass(frozen=True)
class Value:
    expression: str
    value: Any
    type: Type
    citation: str | None = None
    """Given for a parameter or a table's row."""


@dataclass
class Condition:
    text: str
    holds: bool
    values: list[Value] = field(default_factory=list)
    parts: list["Condition"] = field(default_factory=list)
    """What it came down to: the sides of an `and` or `or` that were looked at, or a definition's own conditions."""


@dataclass
class Trial:
    """One way through a check's loops. It ends in an outcome, a `when` that is false, or a loop over nothing."""

    bound: list[Value] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    limits: list[Value] = field(default_factory=list)
    empty_loop: str | None = None
    rejected: list[tuple[Value, Condition]] = field(default_factory=list)
    """The first candidates that a loop's list left out, and the condition that each of them missed."""
    outcome: Outcome | None = None


def _children(node: Node) -> list[Node]:
    """The expressions directly within one."""
    inner = [unlabelled(child) for child in node.children if child]
    return [child for child in inner if child.code]


def _value(node: Node, frame: Frame) -> Value:
    return Value(node.one_line, node.code.run(frame), node.code.type)


def _entered(node: Node, frame: Frame) -> tuple[Node, Frame] | None:
    """For a call of a definition: its body, and the frame in which that runs."""
    if node.kind in ("name", "call") and isinstance(node.code.inner, tuple):
        signature, arguments = node.code.inner
        if signature.body:
            return signature.body, [*(run(frame) for run in arguments), *[None] * signature.locals]
    return None


def _stops_at_a_member(search: Node, frame: Frame) -> bool:
    """Whether `any` finds a member that fits, or `every` one that does not. That member is left in its slot."""
    holds = search.code.run(frame)
    return holds if search.kind == "any" else not holds


def _evaluated(node: Node, frame: Frame) -> list[Node]:
    """The expressions within one that evaluating it reaches. A search's condition counts only if it decided."""
    children = _children(node)
    if node.kind in ("both", "either"):
        decided = bool(children[0].code.run(frame)) == (node.kind == "either")
        return children[:1] if decided else children
    if node.kind == "choose":
        test, if_true, if_false = children
        return [test, if_true if test.code.run(frame) else if_false]
    if node.kind in ("any", "every") and _stops_at_a_member(node, frame):
        return children
    if node.kind in ("each", "any", "every"):
        return children[:1]
    return [] if node.kind == "phrase" else children


def _reasons(node: Node, frame: Frame, depth: int) -> Iterator[Condition]:
    """The conditions that decided a value: those of its `if`s, and of the definition that it calls."""
    if node.kind == "choose":
        test, branch = _evaluated(node, frame)
        yield condition(test, frame, depth)
        if branch.code.type.kind == "truth":
            yield condition(branch, frame, depth)
        else:
            yield from _reasons(branch, frame, depth)
    elif depth and (entered := _entered(node, frame)):
        body, inner = entered
        if body.code.type.kind == "truth" and body.kind != "choose":
            whole = condition(body, inner, depth - 1)
            yield from whole.parts if body.kind in ("both", "either") else [whole]
        else:
            yield from _reasons(body, inner, depth - 1)


def condition(node: Node, frame: Frame, depth: int = DEEPEST) -> Condition:
    """Whether a condition holds, with the values and the inner conditions that decided it."""
    found = Condition(node.one_line, bool(node.code.run(frame)))
    if node.kind in ("both", "either", "negate"):
        for side in _evaluated(node, frame):
            part = condition(side, frame, depth)
            is_same_chain = side.kind == node.kind and node.kind != "negate"
            found.parts += part.parts if is_same_chain else [part]
    elif node.kind in ("any", "every"):
        name, group, test = node.children
        found.values.append(_value(group, frame))
        if _stops_at_a_member(node, frame):
            found.values.append(Value(name.text, frame[node.code.inner], group.code.type.member))
            found.parts.append(condition(test, frame, depth))
    elif node.kind in ("name", "call", "choose"):
        found.parts += _reasons(node, frame, depth)
        if node.kind == "call":
            found.values += (_value(child, frame) for child in _children(node) if child.code.type.kind != "object")
    else:
        found.values += (_value(side, frame) for side in _evaluated(node, frame) if side.kind not in _LITERALS)
    return found


def limits(node: Node, frame: Frame, rule_set: RuleSet, depth: int = 2 * DEEPEST) -> Iterator[Value]:
    """The parameters and tables' rows that evaluating an expression reaches."""
    name = name_used(node)
    if rule_set.is_figure(name) and node.code.inner is not None:
        row = f"[{node.code.inner(frame)}]" if node.kind == "lookup" else ""
        yield Value(name + row, node.code.run(frame), node.code.type, rule_set.citation(name))
    for child in _evaluated(node, frame):
        yield from limits(child, frame, rule_set, depth)
    if depth and (entered := _entered(node, frame)):
        yield from limits(*entered, rule_set, depth - 1)


def _rejections(node: Node, frame: Frame) -> Iterator[tuple[Value, Condition]]:
    """The candidates that an `each` left out of a list, with the condition that each one missed."""
    if entered := _entered(node, frame):
        yield from _rejections(*entered)
    elif node.kind == "each" and (candidates := node.children[1].code.run(frame)):
        name, group, test = node.children
        for candidate in candidates:
            frame[node.code.inner] = candidate
            if not test.code.run(frame):
                yield Value(name.text, candidate, group.code.type.member), condition(test, frame)
    elif node.kind in ("each", "add"):
        for part in _evaluated(node, frame):
            yield from _rejections(part, frame)


def _once_each(values: list[Value]) -> list[Value]:
    return list({value.expression: value for value in values}.values())


def trials(check: Check, context: Context, subject: object, rule_set: RuleSet) -> Iterator[Trial]:
    """Every way through a check, for one subject."""

    def follow(position: int, frame: Frame, before: Trial) -> Iterator[Trial]:
        trial = Trial([*before.bound], [*before.conditions], [*before.limits])
        if position == len(check.steps):
            yield _concluded(check, frame, trial, rule_set)
            return
        step, slot = check.steps[position]
        expression = step.children[-1]
        trial.limits = _once_each([*trial.limits, *limits(expression, frame, rule_set)])
        if step.kind == "when":
            trial.conditions.append(condition(expression, frame))
            if trial.conditions[-1].holds:
                yield from follow(position + 1, frame, trial)
            else:
                yield trial
            return
        value = _value(expression, frame)
        members = value.value if step.kind == "loop" else [value.value]
        if step.kind == "loop":
            rejected = list(islice(_rejections(expression, frame), MOST_REJECTED))
            if rejected or not members:
                yield replace(trial, empty_loop=None if members else expression.one_line, rejected=rejected)
        for member in members:
            frame[slot] = member
            named = Value(step.children[0].text, member, check.types[step.children[0].text])
            yield from follow(position + 1, frame, Trial([*trial.bound, named], trial.conditions, trial.limits))

    return follow(0, check.frame(context, subject), Trial())


def _concluded(check: Check, frame: Frame, trial: Trial, rule_set: RuleSet) -> Trial:
    tally = Tally(keep_passes=True)
    check.conclude(frame, tally)
    (trial.outcome,) = tally.outcomes
    if check.verdict.kind == "require":
        required = check.verdict.children[0]
        if required.code:
            trial.conditions.append(condition(required, frame))
            trial.limits += limits(required, frame, rule_set)
        else:  # a measurement, whose two sides are compiled apart
            sides = [_value(side, frame) for side in _children(required) if side.kind not in _LITERALS]
            trial.conditions.append(Condition(required.one_line, trial.outcome.severity == "pass", sides))
            for side in _children(required):
                trial.limits += limits(side, frame, rule_set)
    severity = next(child for child in check.verdict.children if child and child.kind == "severity")
    while trial.outcome.severity != "pass" and len(severity.children) > 1:
        _, test, otherwise = severity.children
        trial.conditions.append(condition(test, frame))
        trial.limits += limits(test, frame, rule_set)
        if trial.conditions[-1].holds:
            break
        severity = otherwise
    trial.limits = _once_each(trial.limits)
    return trial


def derivation(name: str, context: Context, subject: object, rule_set: RuleSet) -> Trial:
    """How a definition of one subject, such as its category, came to its value."""
    signature = rule_set.find(rule_set.declarations[name].children[0])
    assert isinstance(signature, Signature)
    frame = [context, subject, *[None] * signature.locals]
    conditions = list(_reasons(signature.body, frame, DEEPEST))
    return Trial(conditions=conditions, limits=_once_each(list(limits(signature.body, frame, rule_set))))
