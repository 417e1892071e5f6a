"""A rule's checks: its loops and conditions, its requirement, and what it says when that is not met."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.language.compiler.expressions import (
    compile_as,
    compile_condition,
    compile_expression,
    compile_members,
    unlabelled,
)
from compliance.language.compiler.operators import ORDERS
from compliance.language.compiler.provisos import Applied, Proviso
from compliance.language.compiler.scope import (
    Deferred,
    Evaluator,
    Frame,
    Globals,
    Scope,
    coerce,
    new_scope,
    present,
)
from compliance.language.syntax.nodes import Node
from compliance.language.types import MOST_STEPS, PHRASE, TEXT, Context, SearchedBounds, T, Type, field_of, object_type

_STEPS = ("loop", "when", "let")


@dataclass(slots=True)
class Outcome:
    """One verdict of one check. Its message is written only if someone asks for it."""

    check: "Check"
    frame: Frame
    severity: str
    at_stake: str | None = None
    """For an undecided requirement, the severity that it would have if it failed."""
    measured: float | None = None
    limit: float | None = None
    bounds: tuple[float, float] | None = None
    """Of an uncertain measurement, unless finding them takes a search."""
    straddles: bool = False
    """Whether an uncertain measurement lies on both sides of its limit."""
    proviso: Applied | None = None

    @property
    def citation(self) -> str:
        return self.clause("citing") or self.check.rule.citation

    def if_missed(self) -> "Outcome":
        """What the same requirement would give if it were missed outright."""
        return self.check.missed(self.frame)

    @property
    def subject(self) -> Any:
        return self.frame[1]

    @property
    def other_name(self) -> str | None:
        """`against` gives something that has a name, or the name itself."""
        other = self.clause("against")
        return getattr(other, "name", other)

    def clause(self, name: str) -> Any:
        run = self.check.clauses.get(name)
        return run(self.frame) if run else None

    def value(self, name: str) -> Any:
        """What the check's `for` or `let` bound to a name, if it has that name."""
        return self.frame[self.check.names[name]] if name in self.check.names else None

    def bound(self, cls: type[T]) -> T | None:
        """The first thing of a class that the check's `for` or `let` bound, whatever its name."""
        name = self.check.name_of(cls)
        return self.value(name) if name else None


@dataclass(slots=True)
class Tally:
    """Collects the outcomes of checks. Passes are only counted, unless `keep_passes` is set."""

    keep_passes: bool = False
    passes: int = 0
    outcomes: list[Outcome] = field(default_factory=list)


_Step = Callable[[Frame, Tally], None]


@dataclass
class Rule:
    id: str
    title: Text
    citation: str
    node: Node
    checks: list["Check"] = field(default_factory=list)
    why: Text | None = None


class Check:
    """One `for … require …` or `for … report …` of a rule, compiled."""

    def __init__(self, rule: Rule, node: Node, globals_: Globals, groups: Mapping[str, type]) -> None:
        name, group = node.children[0].children
        if group.text not in groups:
            raise group.unknown(f"one of the things that this pack judges ({', '.join(groups)})", groups)
        self.rule = rule
        self.node = node
        self.group: str = group.text
        self.provisos: list[Proviso] = []
        self.tags: frozenset[str] = frozenset()

        # Compiling the steps fills in the rest. On demand, a verdict that no record has reached has no attributes yet.
        self.steps: list[tuple[Node, int]] = []
        """Each `for`, `when` and `let` after the first, with the slot that it fills."""
        self.names: dict[str, int]
        """The slot of each name that a `for` or `let` binds."""
        self.types: dict[str, Type]
        self.clauses: dict[str, Evaluator]
        self.severities: set[str]
        self.unit: str
        self.comparison: str
        """Such as `<=`, if the requirement compares two quantities."""
        self.at_path: tuple[str, ...]

        scope, _ = new_scope(globals_).declare(name, object_type(groups[group.text]))
        self._blank: list[None] = []
        self._first = self._deferred(node.children[1:], scope)

    def frame(self, context: Context, subject: object) -> Frame:
        """A fresh frame. The count of steps starts again, unless the rules have already gone over `MOST_STEPS`."""
        if context.steps <= MOST_STEPS:
            context.steps = 0
        return [context, subject, *self._blank]

    def run(self, context: Context, subject: object, tally: Tally) -> None:
        self._first.run(self.frame(context, subject), tally)

    def name_of(self, cls: type) -> str | None:
        """The first name that the check binds to a thing of some class."""
        return next((name for name, kind in self.types.items() if issubclass(kind.cls, cls)), None)

    def missed(self, frame: Frame, *, straddles: bool = False) -> Outcome:
        """The outcome of a requirement that is not met: the check's own severity, under the first proviso that fits."""
        own_severity = self.clauses["else"](frame)
        outcome = Outcome(self, frame.copy(), own_severity, straddles=straddles)
        if self.provisos and own_severity in ("error", "undecided", "warning"):
            outcome.proviso = self._first_fitting_proviso(frame[0], outcome.subject, outcome.clause("against"))
        severity = outcome.proviso.severity if outcome.proviso else own_severity
        if severity == "undecided":
            outcome.at_stake = "error" if own_severity == "undecided" else own_severity
        elif straddles and severity != "note":
            outcome.at_stake = severity
            severity = "undecided"
        outcome.severity = severity
        return outcome

    def _first_fitting_proviso(self, context: Context, subject: object, other: object) -> Applied | None:
        for proviso in self.provisos:
            if applied := proviso.applied(context, subject, other):
                return applied
        return None

    def _deferred(self, nodes: list[Node], scope: Scope) -> Deferred:
        def compile_steps() -> _Step:
            step = self._steps(nodes, scope)
            self._blank = [None] * (len(scope.slots) - 2)  # the slots after the context and the subject
            return step

        return Deferred(compile_steps, scope)

    def _steps(self, nodes: list[Node], scope: Scope) -> _Step:
        """The rest of a check from one step on: each `for`, `when` or `let` wraps those after it."""
        node, *rest = nodes
        if node.kind not in _STEPS:
            self.verdict = node
            self.clauses, self.severities, self.at_path = {}, set(), ()
            self.unit = self.comparison = ""
            self._uncertain = False
            self.conclude = self._verdict(node, rest, scope)
            return self.conclude
        if node.kind == "when":
            self.steps.append((node, 0))
            code = compile_condition(node.children[0], scope)
            holds = code.run
            then = self._deferred(rest, scope.knowing(code.given_if_true))
            return lambda frame, tally: then.run(frame, tally) if holds(frame) else None
        name, value = node.children
        if node.kind == "loop":
            kind, run = compile_members(value, scope)
        else:
            kind, run, *_ = compile_expression(value, scope)
        scope, slot = scope.declare(name, kind)
        self.steps.append((node, slot))
        then = self._deferred(rest, scope)

        def loop(frame: Frame, tally: Tally) -> None:
            for member in frame[0].going_through(run(frame)):
                frame[slot] = member
                then.run(frame, tally)

        def let(frame: Frame, tally: Tally) -> None:
            frame[slot] = run(frame)
            then.run(frame, tally)

        return loop if node.kind == "loop" else let

    def _severity(self, node: Node, scope: Scope) -> Evaluator:
        """`error`, or `error if …, otherwise …`."""
        word, *rest = node.children
        name = word.text
        self.severities.add(name)
        if not rest:
            return lambda _: name
        holds = compile_condition(rest[0], scope).run
        otherwise = self._severity(rest[1], scope)
        return lambda f: name if holds(f) else otherwise(f)

    def _verdict(self, node: Node, clauses: list[Node], scope: Scope) -> _Step:
        """The `require` or `report` that ends a check."""
        self.names = {name: slot for name, (slot, _) in scope.locals.items()}
        self.types = {name: kind for name, (_, kind) in scope.locals.items()}
        if node.kind == "report":
            severity, figure = node.children
            self.clauses["else"] = self._severity(severity, scope)
            return self._report(figure, clauses, scope)
        condition, severity = node.children
        self.clauses["else"] = self._severity(severity, scope)
        if condition.kind == "order":
            left = present(compile_expression(condition.children[0], scope), condition.children[0])
            if left.type.kind in ("number", "bounds"):
                return self._measurement(condition, left.type, left.run, clauses, scope)
        holds = compile_condition(condition, scope).run
        self._clauses(clauses, scope, scope)

        def require(frame: Frame, tally: Tally) -> None:
            passed = holds(frame)
            if not passed:
                tally.outcomes.append(self.missed(frame))
                return
            tally.passes += 1
            if tally.keep_passes:
                tally.outcomes.append(Outcome(self, frame.copy(), "pass"))

        return require

    def _report(self, figure: Node | None, clauses: list[Node], scope: Scope) -> _Step:
        """`report`, which gives an outcome whenever it is reached."""
        if figure is None:
            self._clauses(clauses, scope, scope)
            return lambda frame, tally: tally.outcomes.append(self.missed(frame))
        code = compile_expression(figure, scope)
        number = Type("number", code.type.unit)
        measure = coerce(code, number, figure)
        measured_scope, slot = scope.bind("measured", number)
        self.unit = number.unit.symbol
        self._clauses(clauses, scope, measured_scope)

        def report(frame: Frame, tally: Tally) -> None:
            frame[slot] = measure(frame)
            if not math.isfinite(frame[slot] or 0):
                raise ArithmeticError("the number to report has no finite value")
            outcome = self.missed(frame)
            outcome.measured = frame[slot]
            tally.outcomes.append(outcome)

        return report

    def _measurement(self, node: Node, kind: Type, measure: Evaluator, clauses: list[Node], scope: Scope) -> _Step:
        """A `require` that compares two quantities. An uncertain one passes only if both its bounds do."""
        number = Type("number", kind.unit)
        uncertain = kind.kind == "bounds"
        self.unit = kind.unit.symbol
        self.comparison = node.children[1].text
        self._uncertain = uncertain
        limit_of = compile_as(node.children[2], scope, number)
        holds = ORDERS[self.comparison]
        if scope.globals.watcher:
            holds = scope.globals.watcher(node, holds)
        for name in filter(scope.globals.is_figure, ("measured", "limit", "gap")):
            scope.globals.versions.refuse_or_warn(
                node, f"A measurement's '{name}' hides the parameter of that name. Rename that."
            )
        measured_scope, measured_slot = scope.bind("measured", number)
        measured_scope, limit_slot = measured_scope.bind("limit", number)
        measured_scope, gap_slot = measured_scope.bind("gap", number)
        self._clauses(clauses, scope, measured_scope)

        def require(frame: Frame, tally: Tally) -> None:
            low = high = measured = measure(frame)
            limit = limit_of(frame)
            if isinstance(measured, SearchedBounds):
                low, high = measured.beside(limit)
            elif uncertain:
                low, high, measured = measured
            passed = holds(low, limit) and (not uncertain or holds(high, limit))
            tally.passes += passed
            if passed and not tally.keep_passes:
                return
            bounds = (low, high) if uncertain else None
            if isinstance(measured, SearchedBounds):
                measured, bounds = measured.shown(), None
            if math.isnan(low + limit) or math.isnan(high) or not math.isfinite(measured or 0):
                raise ArithmeticError(f"'{node.text}' has no finite value")
            frame[measured_slot] = measured
            frame[limit_slot] = limit
            frame[gap_slot] = None if measured is None else abs(measured - limit)
            straddles = holds(low, limit) or holds(high, limit)
            outcome = Outcome(self, frame.copy(), "pass") if passed else self.missed(frame, straddles=straddles)
            outcome.measured, outcome.limit, outcome.bounds = measured, limit, bounds
            tally.outcomes.append(outcome)

        return require

    def _clauses(self, nodes: list[Node], scope: Scope, measured_scope: Scope) -> None:
        """What a finding says. Only `say` and `fix` see `measured`, `limit` and `gap`."""
        seen = set()
        for node in nodes:
            if node.kind in seen:
                raise node.error(f"This check already has its '{node.text.split()[0]}'.")
            seen.add(node.kind)
            value = node.children[0]
            match node.kind:
                case "citing":
                    self.clauses["citing"] = _citation(node.children, scope)
                case "say" | "fix":
                    self.clauses[node.kind] = compile_as(value, measured_scope, PHRASE)
                case "doubt" | "remark":
                    self.clauses[node.kind] = compile_as(value, scope, PHRASE)
                case "during":
                    self.clauses["during"] = compile_as(value, scope, TEXT)
                case "against":
                    self.clauses["against"] = _named_thing(value, scope)
                case "evidence":
                    self.clauses["evidence"] = _evidence(node.children, scope)
                case "at":
                    self.clauses["at"], self.at_path = _location(value, scope)
        if "say" not in seen:
            raise self.node.error('This check has no message. Add: say en "…" es "…".')
        if self._uncertain and "doubt" not in seen:
            raise self.node.error('This measurement can be undecided. Say why with: doubt en "…" es "…".')


def _location(node: Node, scope: Scope) -> tuple[Evaluator, tuple[str, ...]]:
    """`at station.day.power`: how to get the thing before the first full stop, and the fields after it."""
    compile_expression(node, scope)  # only to check the fields' names
    path: list[str] = []
    while node.kind == "field":
        node, name = node.children
        path.insert(0, name.text)
    return compile_as(node, scope, Type("object")), tuple(path)


def _citation(nodes: list[Node], scope: Scope) -> Evaluator:
    """`cite "A" if …, otherwise "B"`."""
    clause = nodes[0].string
    if len(nodes) == 1:
        return lambda _: clause
    holds = compile_condition(nodes[1], scope).run
    otherwise = _citation(nodes[2:], scope)
    return lambda f: clause if holds(f) else otherwise(f)


def _named_thing(node: Node, scope: Scope) -> Evaluator:
    """`against`: a name, or something that has one."""
    code = present(compile_expression(node, scope), node)
    if code.type.kind not in ("text", "choice") and not field_of(code.type.cls, "name"):
        raise node.error(f"'{node.text}' is {code.type}, which has no name.")
    return code.run


def _evidence(nodes: list[Node], scope: Scope) -> Evaluator:
    """`evidence`: figures by name."""
    runs = {}
    for node in nodes:
        if node.kind not in ("named", "field", "name"):
            raise node.error("Give this evidence a name, as in 'distance_km: …'.")
        name = node.children[1] if node.kind == "field" else node.children[0]
        runs[name.text] = compile_expression(unlabelled(node), scope).run
    return lambda f: {name: run(f) for name, run in runs.items()}
