"""Provisos: what becomes of any requirement that is missed toward a certain kind of counterpart.

A proviso is written once and reaches every rule, so no rule can forget that its counterpart is in doubt.
"""

from collections.abc import Collection
from typing import NamedTuple

from compliance.base.text import Text
from compliance.language.compiler.expressions import compile_as, compile_condition
from compliance.language.compiler.scope import Frame, Globals, new_scope
from compliance.language.syntax.nodes import Node
from compliance.language.types import PHRASE, Context

_SEVERITIES = ("undecided", "warning", "note")


class Proviso:
    def __init__(self, node: Node, globals_: Globals) -> None:
        name, cite, subject, other, self._rules, when, severity, say, fix = node.children
        self.id, self.citation, self.node, self.severity = name.text, cite.string, node, severity.text
        self.verdict: Node = severity
        if self.severity not in _SEVERITIES:
            raise severity.error(f"A proviso makes a finding one of: {', '.join(_SEVERITIES)}.")
        scope, classes = new_scope(globals_), []
        for local, type_name in (subject.children, other.children):
            kind = globals_.type_named(type_name)
            if kind.kind != "object":
                raise type_name.error(f"'{type_name.text}' is {kind}; a proviso is about things that are judged.")
            scope, _ = scope.declare(local, kind)
            classes.append(kind.cls)
        self._subject_class, self._other_class = classes
        condition = compile_condition(when.children[0], scope)
        self._holds = condition.run
        scope = scope.knowing(condition.given_if_true)
        self.say = compile_as(say.children[0], scope, PHRASE)
        self.fix = compile_as(fix.children[0], scope, PHRASE) if fix else None
        self._blank = [None] * (len(scope.slots) - 3)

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
        if not (isinstance(subject, self._subject_class) and isinstance(other, self._other_class)):
            return None
        frame = [context, subject, other, *self._blank]
        return Applied(self, frame) if self._holds(frame) else None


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
