"""Compiled expressions, and the names that they can see."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Protocol

from compliance.base.text import Text
from compliance.language.language_1 import Versions
from compliance.language.syntax.nodes import Node
from compliance.language.types import Signature, Type

Frame = list[Any]
"""The values of a rule's names while it runs. Slot 0 holds the context."""

Evaluator = Callable[[Frame], Any]
Key = tuple[Any, ...]


class Code(NamedTuple):
    """A compiled expression."""

    type: Type
    run: Evaluator
    given_if_true: frozenset[Key] = frozenset()
    """The optional values that are known to be there when this condition holds."""
    given_if_false: frozenset[Key] = frozenset()
    inner: Any = None
    """For tracing: a call's signature and arguments, how to write a table's key, a search's slot, or True for a
    parameter."""


class Table(NamedTuple):
    key: Type
    value: Type
    rows: dict[Any, Any]
    name: Node

    def row(self, key: Any) -> Any:
        key = row_key(key)
        if key not in self.rows:
            raise self.name.error(f"The table '{self.name.text}' has no row for {key}.")
        return self.rows[key]


def row_key(key: Any) -> Any:
    """A quantity is rounded, so that the rounding error of a change of unit cannot miss its row."""
    return round(key, 6) if isinstance(key, float) else key


Watcher = Callable[[Node, Callable[..., Any]], Callable[..., Any]]
"""Given a node and the function compiled from it, returns the function to use."""


class Globals(Protocol):
    """What the whole rule set declares."""

    watcher: Watcher | None
    versions: Versions
    on_demand: bool
    """Whether the files are known to load without fault, so that a part may be compiled when a record reaches it."""

    def is_figure(self, name: str) -> bool: ...

    def type_named(self, name: Node) -> Type: ...

    def word(self, value: str) -> Text: ...

    def names(self) -> Iterable[str]: ...

    def find(self, name: Node) -> Signature | Table | Code | None: ...


class Scope(NamedTuple):
    """What an expression can see. `new_scope` starts a frame's first scope, and the others are made from that."""

    globals: Globals
    locals: dict[str, tuple[int, Type]]
    """The slot and type of each local name."""
    given: frozenset[Key]
    """The optional values that are known to be there."""
    slots: list[str]
    """The name in each slot of the frame. All the scopes of one frame share this list."""
    calls: list[int]
    """For each call made in the frame, how many calls it unfolds into. This list is shared too."""

    def bind(self, name: str, kind: Type) -> tuple["Scope", int]:
        """A scope that has one more name, and the slot of its value."""
        slot = len(self.slots)
        self.slots.append(name)
        return Scope(self.globals, {**self.locals, name: (slot, kind)}, self.given, self.slots, self.calls), slot

    def declare(self, name: Node, kind: Type) -> tuple["Scope", int]:
        """Bind a name that the rule file chose."""
        if name.text in self.locals:
            raise name.error(f"'{name.text}' already has a meaning here. Choose another name.")
        if self.globals.is_figure(name.text):
            self.globals.versions.refuse_or_warn(
                name, f"'{name.text}' hides the parameter of that name. Choose another name."
            )
        return self.bind(name.text, kind)

    def knowing(self, given: frozenset[Key]) -> "Scope":
        """A scope in which some optional values are known to be there."""
        if not given:
            return self
        return Scope(self.globals, self.locals, self.given | given, self.slots, self.calls)


def new_scope(globals_: Globals) -> Scope:
    """The scope of a frame that holds only the context."""
    return Scope(globals_, {}, frozenset(), [""], [])


def filled_out(frame: Frame, scope: Scope) -> Frame:
    """The same frame, with the slots that have been bound since it was made."""
    frame += [None] * (len(scope.slots) - len(frame))
    return frame


class Deferred:
    """Holds in `run` what `compile_` gives: a function of a frame, and of whatever else.

    On demand, the first call compiles it and gives up its place, so that later calls cost nothing more. The frames of
    later calls must have the slots that it bound.
    """

    __slots__ = ("run",)
    run: Callable[..., Any]

    def __init__(self, compile_: Callable[[], Callable[..., Any]], scope: Scope) -> None:
        def first_call(frame: Frame, *others: Any) -> Any:
            self.run = compile_()
            return self.run(filled_out(frame, scope), *others)

        self.run = first_call if scope.globals.on_demand else compile_()


def constant(kind: Type, value: Any) -> Code:
    return Code(kind, lambda _: value)


def present(code: Code, node: Node) -> Code:
    """Refuse a value that may be missing."""
    if code.type.optional or code.type.kind == "nothing":
        raise node.error(f"'{node.text}' may be missing. Test it first with '{node.text} is given'.")
    return code


def coerce(code: Code, wanted: Type, node: Node) -> Evaluator:
    """The code's value as the wanted type, in the wanted unit."""
    if code.type is wanted and wanted.kind != "nothing":
        return code.run
    if not wanted.optional:
        present(code, node)
    if not wanted.accepts(code.type):
        raise node.error(f"'{node.text}' is {code.type}, but {wanted} is needed here.")
    run = code.run
    scale, divisor = code.type.unit.scale, wanted.unit.scale
    if scale == divisor or wanted.kind != "number":
        return run

    def converted(frame: Frame) -> float | None:
        value = run(frame)
        return None if value is None else value * scale / divisor

    return converted
