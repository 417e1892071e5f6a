"""Mutation testing of the rules: change one number or comparison at a time, and see whether any example fails."""

import datetime
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.engine.loading import Progress, silently
from compliance.engine.ruletest.examples import Example, Examples
from compliance.language.compiler.declarations import fixed_value, rows_of
from compliance.language.compiler.scope import Watcher
from compliance.language.dependencies import WORDING, declarations_under, name_used, walk
from compliance.language.rule_set import RuleSet
from compliance.language.syntax.nodes import Node

NUDGE = 0.1
"""A number is changed by this part of itself, or by this much if it is zero. Counts and days change by one at least."""

_REVERSIBLE = ("order", "same", "different", "among", "outside", "every")
"""The conditions that are reversed, one at a time."""
_WHOLE_UNITS = ("days", "months")

NodeId = tuple[str, int, int, str]


def _node_id(node: Node) -> NodeId:
    """Identifies a node across several loads of its file."""
    return node.source.file, node.start, node.end, node.kind


@dataclass(frozen=True)
class Mutant:
    node: Node
    owner: Node
    """The declaration, proviso or rule that it is in."""
    description: str
    value: Any = None
    """What a number becomes."""

    @property
    def is_flip(self) -> bool:
        return self.owner.kind not in ("param", "table")

    @property
    def excuse(self) -> str | None:
        """The reason that the rule file gives why it cannot matter."""
        marks = (child for child in self.owner.children if child and child.kind == "immaterial")
        return next((mark.string for mark in marks), None)

    def nudging(self, node: Node, run: Callable[..., Any]) -> Callable[..., Any]:
        return (lambda _: self.value) if _node_id(node) == _node_id(self.node) else run


class Gap(NamedTuple):
    place: Place
    what: str


@dataclass
class MutationReport:
    tried: int = 0
    gaps: list[Gap] = field(default_factory=list)
    """Changes that no example notices, and checks that none makes fire."""
    excused: list[Gap] = field(default_factory=list)


def _nudges(value: Any, unit: str) -> list[Any]:
    if isinstance(value, datetime.date):
        return [value - datetime.timedelta(1), value + datetime.timedelta(1)]
    if isinstance(value, str):
        return [f"not {value}"]
    if not isinstance(value, float):
        return []
    step = NUDGE * abs(value) or NUDGE
    if unit in _WHOLE_UNITS or (not unit and value.is_integer()):
        step = max(1, round(step))
    return [value - step, value + step]


def _figures(rule_set: RuleSet) -> Iterator[Mutant]:
    """Every parameter and table cell, nudged down and up."""
    for name, declared in rule_set.declarations.items():
        item = rule_set.overrides.get(name, declared)
        cells = {}
        if item.kind == "param":
            cells[name] = item.children[1]
        elif item.kind == "table":
            for row in rows_of(declared) + rows_of(item):  # an override's rows take the place of the declared ones
                key, value = row.children
                cells[f"{name}[{key.text}]"] = value
        for label, cell in cells.items():
            unit = cell.code.type.unit.symbol
            for nudged in _nudges(fixed_value(cell, rule_set, cell.code.type), unit):
                shown = f"{nudged:g} {unit}".strip() if isinstance(nudged, float) else nudged
                yield Mutant(cell, declared, f"{label} could be {shown}", nudged)


def _flips(rule_set: RuleSet) -> Iterator[Mutant]:
    """Every comparison that can affect an outcome. Those that only choose a message's words are left alone."""
    roots = [*(rule.node for rule in rule_set.rules.values()), *(proviso.node for proviso in rule_set.provisos)]
    needed = [
        rule_set.declarations[name]
        for name in rule_set.vocabulary.rule_values.declared
        if name in rule_set.declarations
    ]
    roots += [item for item in needed if item.kind == "define" and item.children[-1].code.type.kind != "phrase"]
    definitions = [item for item in declarations_under(roots, rule_set, WORDING) if item.kind == "define"]
    for owner in dict.fromkeys([*roots, *definitions]):
        if rule_set.overrides.get(owner.children[0].text, owner) is not owner:
            continue  # its override is among the definitions
        for node in walk(owner, WORDING):
            if node.kind in _REVERSIBLE:
                yield Mutant(node, owner, f"'{node.one_line}' could be the opposite")


class Mutation:
    def __init__(self, examples: Examples) -> None:
        self.examples = examples
        self.rule_set = examples.rule_set
        self._reaching: dict[NodeId | str, list[Example]] = defaultdict(list)
        """For a comparison or a name, the examples that evaluate it, the quickest first."""
        self._fired: set[NodeId] = set()
        parameters = [item for item in self.rule_set.declarations.values() if item.kind == "param"]
        self._indirect = {item.children[0].text for item in declarations_under(parameters, self.rule_set)}
        """Names that a parameter or the pack's Python uses. Tracing misses those uses, so all examples are run."""
        self._indirect |= set(self.rule_set.vocabulary.rule_values.declared)
        self._flipped: NodeId | None = None
        self._flippable = self._rule_set_with(self._flipping)

    def _flipping(self, node: Node, run: Callable[..., Any]) -> Callable[..., Any]:
        """One compiled rule set serves for every flip, since no fixed value depends on one."""
        if node.kind not in _REVERSIBLE:
            return run
        node_id = _node_id(node)
        return lambda *values: not run(*values) if node_id == self._flipped else run(*values)

    def _rule_set_with(self, watcher: Watcher) -> RuleSet:
        return RuleSet(self.rule_set.sources, self.rule_set.vocabulary, self.rule_set.override_source, watcher)

    def _trace(self, progress: Progress) -> list[Example]:
        """Run each example once, to learn what it reaches and makes fire. Returns them, the quickest first."""
        reached: set[NodeId | str] = set()

        def watcher(node: Node, run: Callable[..., Any]) -> Callable[..., Any]:
            key = _node_id(node) if node.kind in _REVERSIBLE else name_used(node)

            def noting(*values: Any) -> Any:
                reached.add(key)
                return run(*values)

            return noting if node.kind in _REVERSIBLE or self.rule_set.is_figure(name_used(node)) else run

        rule_set = self._rule_set_with(watcher)
        runs = []
        for example in progress(self.examples.examples, Text("Tracing", "Trazando")):
            reached.clear()
            start = time.perf_counter()
            judgement = example.judged(rule_set, own_rule_only=True)
            runs.append((time.perf_counter() - start, example, set(reached)))
            for outcome in judgement.outcomes:
                if outcome.severity == "pass":
                    continue
                self._fired.add(_node_id(outcome.check.node))
                if outcome.proviso:
                    self._fired.add(_node_id(outcome.proviso.proviso.node))
        runs.sort(key=lambda run: run[0])
        for _, example, keys in runs:
            for key in keys:
                self._reaching[key].append(example)
        return [example for _, example, _ in runs]

    def _is_noticed(self, mutant: Mutant, all_examples: list[Example]) -> bool:
        if mutant.is_flip:
            self._flipped = _node_id(mutant.node)
            rule_set = self._flippable
            suspects = self._reaching[self._flipped]
        else:
            rule_set = self._rule_set_with(mutant.nudging)
            name = mutant.owner.children[0].text
            suspects = self._reaching[name]
            if name in self._indirect:
                suspects = list(dict.fromkeys(suspects + all_examples))
        for example in suspects:
            try:
                if example.fault(example.judged(rule_set, own_rule_only=True)):
                    return True
            except (ComplianceError, ArithmeticError, ValueError, TypeError, AttributeError):
                return True  # the changed rules broke before any record was judged
        return False

    def run(self, only: str = "", progress: Progress = silently) -> MutationReport:
        """`only` keeps to the rule files with that text in their names. The examples must all hold to begin with."""
        if not any(only in _file_name(item) for item in self.rule_set.items):
            raise ComplianceError(f"No rule file has '{only}' in its name.")
        all_examples = self._trace(progress)
        report = MutationReport()
        mutants = [m for m in (*_figures(self.rule_set), *_flips(self.rule_set)) if only in _file_name(m.node)]
        for mutant in progress(mutants, Text("Changing the rules", "Alterando las reglas")):
            report.tried += 1
            if self._is_noticed(mutant, all_examples):
                continue
            if mutant.excuse:
                report.excused.append(Gap(mutant.node.place, f"{mutant.description}: {mutant.excuse}"))
            else:
                report.gaps.append(Gap(mutant.node.place, f"{mutant.description}, and no example would notice"))
        report.gaps += self._never_fired(only)
        report.gaps.sort(key=lambda gap: gap.place[:3])
        return report

    def _never_fired(self, only: str) -> Iterator[Gap]:
        named = []
        for rule in self.rule_set.rules.values():
            named += [(f"this check of {rule.id}", check.node) for check in rule.checks]
        named += [(f"the proviso {proviso.id}", proviso.node) for proviso in self.rule_set.provisos]
        for name, node in named:
            if _node_id(node) not in self._fired and only in _file_name(node):
                yield Gap(node.place, f"{name} never fires in an example")


def _file_name(node: Node) -> str:
    return node.source.file.replace("\\", "/").rpartition("/")[2]
