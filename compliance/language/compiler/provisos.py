"""Provisos: what becomes of any requirement that is missed toward a certain kind of counterpart.

A proviso is written once and reaches every rule, so no rule can forget that its counterpart is in doubt.
"""

from collections.abc import Collection
from typing import NamedTuple

from compliance.base.text import Text
from compliance.language.compiler.expressions import compile_as, compile_condition, compile_expression
from compliance.language.compiler.scope import Evaluator, Frame, Globals, Scope, new_scope
from compliance.language.syntax.nodes import Node
from compliance.language.types import PHRASE, Context

_SEVERITIES = ("undecided", "warning", "note")


def _declare_party(parameter: Node, scope: Scope) -> tuple[Scope, type]:
    """`station: Station`, after `for` or `against`."""
    name, type_name = parameter.children
    kind = scope.globals.type_named(type_name)
    if kind.kind != "object":
        raise type_name.error(f"'{type_name.text}' is {kind}; a proviso is about things that are judged.")
    scope, _ = scope.declare(name, kind)
    return scope, kind.cls


def _compile_step(step: Node, scope: Scope) -> tuple[Scope, Evaluator]:
    """The scope after a `when` or a `let`, and a function that runs the step and says whether to go on."""
    if step.kind == "when":
        condition = compile_condition(step.children[0], scope)
        return scope.knowing(condition.given_if_true), condition.run
    name, expression = step.children
    value = compile_expression(expression, scope)
    scope, slot = scope.declare(name, value.type)

    def let(frame: Frame) -> bool:
        frame[slot] = value.run(frame)
        return True

    return scope, let


class Proviso:
    def __init__(self, node: Node, globals_: Globals) -> None:
        name, cite, _, _, rules, *_, severity, _, _ = node.children
        if severity.text not in _SEVERITIES:
            raise severity.error(f"A proviso makes a finding one of: {', '.join(_SEVERITIES)}.")
        self.node = node
        self.id: str = name.text
        self.citation: str = cite.string
        self.severity: str = severity.text
        self.verdict: Node = severity
        self._rules: Node | None = rules
        self._globals = globals_
        self._is_compiled = False
        if not globals_.on_demand:
            self._compile()

    def _compile(self) -> None:
        _, _, subject, other, _, *steps, _, say, fix = self.node.children
        scope, self._subject_class = _declare_party(subject, new_scope(self._globals))
        scope, self._other_class = _declare_party(other, scope)
        self._tests: list[Evaluator] = []
        for step in steps:
            scope, test = _compile_step(step, scope)
            self._tests.append(test)
        self.say = compile_as(say.children[0], scope, PHRASE)
        self.fix = compile_as(fix.children[0], scope, PHRASE) if fix else None
        self._blank = [None] * (len(scope.slots) - 3)  # the slots after the context, the subject and the counterpart
        self._is_compiled = True

    def rules_among(self, ids: Collection[str]) -> list[str]:
        """The rules that it reaches: all of them, unless it says `only` or `except`."""
        if self._rules is None:
            return list(ids)
        for named in self._rules.children:
            if named.text not in ids:
                raise named.unknown("a rule", ids)
        listed = [named.text for named in self._rules.children]
        return listed if self._rules.kind == "only" else [rule for rule in ids if rule not in listed]

    def applied(self, context: Context, subject: object, other: object) -> "Applied | None":
        if not self._is_compiled:
            self._compile()
        if not (isinstance(subject, self._subject_class) and isinstance(other, self._other_class)):
            return None
        frame = [context, subject, other, *self._blank]
        for test in self._tests:
            if not test(frame):
                return None
        return Applied(self, frame)


class Applied(NamedTuple):
    """A proviso that fits one subject and one counterpart."""

    proviso: Proviso
    frame: Frame

    @property
    def severity(self) -> str:
        return self.proviso.severity

    @property
    def reason(self) -> Text:
        return self.proviso.say(self.frame)

    @property
    def remedy(self) -> Text:
        fix = self.proviso.fix
        return fix(self.frame) if fix else Text("", "")
