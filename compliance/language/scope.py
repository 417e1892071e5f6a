"""Compiled expressions, and the names that they can see."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from compliance.base.text import Text
from compliance.language.syntax import Node
from compliance.language.types import Signature, Type

Frame = list[Any]
"""The values of a rule's names while it runs. Slot 0 holds the context."""

Run = Callable[[Frame], Any]
Key = tuple[Any, ...]


class Code(NamedTuple):
    type: Type
    run: Run
    given_if_true: frozenset[Key] = frozenset()
    """The optional values that are known to be there when this condition holds."""
    given_if_false: frozenset[Key] = frozenset()


class Table(NamedTuple):
    key: Type
    value: Type
    rows: dict[Any, Any]


class Globals(Protocol):
    """What the whole rule set declares."""

    def word(self, value: str) -> Text: ...

    def names(self) -> Iterable[str]: ...

    def find(self, name: Node) -> Signature | Table | Code | None: ...


@dataclass(frozen=True)
class Scope:
    globals: Globals
    locals: dict[str, tuple[int, Type]] = field(default_factory=dict)
    given: frozenset[Key] = frozenset()
    slots: list[str] = field(default_factory=lambda: [""])
    """Shared by every scope of one frame, so that its length is the frame's."""

    def bind(self, name: str, kind: Type) -> tuple["Scope", int]:
        self.slots.append(name)
        slot = len(self.slots) - 1
        return Scope(self.globals, {**self.locals, name: (slot, kind)}, self.given, self.slots), slot

    def declare(self, name: Node, kind: Type) -> tuple["Scope", int]:
        if name.text in self.locals:
            raise name.error(f"'{name.text}' already has a meaning here. Choose another name.")
        return self.bind(name.text, kind)

    def knowing(self, given: frozenset[Key]) -> "Scope":
        return replace(self, given=self.given | given) if given else self


def constant(kind: Type, value: Any) -> Code:
    return Code(kind, lambda _: value)


def present(code: Code, node: Node) -> Code:
    if code.type.optional or code.type.kind == "nothing":
        raise node.error(f"'{node.text}' may be missing. Test it first with '{node.text} is given'.")
    return code


def coerce(code: Code, wanted: Type, node: Node) -> Run:
    """The code's value as the wanted type, in the wanted unit."""
    if not wanted.optional:
        present(code, node)
    if not wanted.accepts(code.type):
        raise node.error(f"'{node.text}' is {code.type}, but {wanted} is needed here.")
    run, scale, divisor = code.run, code.type.unit.scale, wanted.unit.scale
    if scale == divisor or wanted.kind != "number":
        return run
    return lambda f: None if (value := run(f)) is None else value * scale / divisor
