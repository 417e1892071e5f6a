"""The types of the rule language, and how Python annotations map to them."""

import datetime
import inspect
import types
import typing
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Annotated, Any, Literal, NamedTuple, TypeVar

from compliance.base.text import Text
from compliance.base.units import UNITS, Unit

T = TypeVar("T")


class Bounds(NamedTuple):
    """A measurement that is only known to lie between two values. A requirement that it straddles is undecided."""

    low: float
    high: float
    shown: float | None
    """The figure to report, if there is one."""


class SearchedBounds(NamedTuple):
    """Bounds that take a search. It is quicker to tell on which side of a limit each lies than to find it."""

    beside: Callable[[float], tuple[float, float]]
    """For a limit, two values that lie on the same sides of it as the low and the high bound."""
    shown: Callable[[], float | None]
    exact: Callable[[], Bounds]

    def negated(self) -> "SearchedBounds":
        def beside(limit: float) -> tuple[float, float]:
            low, high = self.beside(-limit)
            return -high, -low

        def shown() -> float | None:
            figure = self.shown()
            return None if figure is None else -figure

        def exact() -> Bounds:
            low, high, _ = self.exact()
            return Bounds(-high, -low, shown())

        return SearchedBounds(beside, shown, exact)


class Type(NamedTuple):
    kind: Literal["number", "bounds", "truth", "text", "phrase", "choice", "date", "object", "list", "nothing"]
    unit: Unit = UNITS[""]
    choices: frozenset[str] = frozenset()
    cls: type = object
    member: "Type | None" = None
    optional: bool = False

    def __str__(self) -> str:
        match self.kind:
            case "number" if self.unit.symbol:
                return f"a quantity in {self.unit.symbol}"
            case "choice":
                return "one of " + ", ".join(f'"{choice}"' for choice in sorted(self.choices))
            case "truth":
                return "true or false"
            case "bounds":
                return "an uncertain measurement"
            case "object":
                return f"a {self.cls.__name__}"
            case "text" | "nothing":
                return self.kind
        return f"a {self.kind}"

    def accepts(self, other: "Type") -> bool:
        """Whether a value of the other type can stand for this one, once its unit is converted."""
        if other.kind == "nothing" or (other.optional and not self.optional):
            return self.optional
        if self.kind != other.kind:
            return (self.kind, other.kind) == ("text", "choice")
        if self.member and other.member:
            return self.member.accepts(other.member) and self.member.unit == other.member.unit
        same_measure = self.unit.dimension == other.unit.dimension
        return same_measure and other.choices <= self.choices and issubclass(other.cls, self.cls)

    def joined(self, other: "Type") -> "Type | None":
        """The type that covers both, if there is one."""
        if self is other and self.kind != "nothing":
            return self
        if self.kind == "nothing":
            return other._replace(optional=True)
        if other.kind == "nothing":
            return self._replace(optional=True)
        optional = self.optional or other.optional
        if {self.kind, other.kind} == {"text", "choice"}:
            return Type("text", optional=optional)
        if self.kind != other.kind or self.unit.dimension != other.unit.dimension:
            return None
        member = self.member and other.member and self.member.joined(other.member)
        if self.member and other.member and (member is None or self.member.unit != other.member.unit):
            return None
        common = next(cls for cls in self.cls.__mro__ if issubclass(other.cls, cls))
        return Type(self.kind, self.unit, self.choices | other.choices, common, member, optional)


TRUTH = Type("truth")
NUMBER = Type("number")
TEXT = Type("text")
PHRASE = Type("phrase")
DATE = Type("date")

_PLAIN = {bool: TRUTH, int: NUMBER, float: NUMBER, str: TEXT, Text: PHRASE, datetime.date: DATE}
_PLAIN |= dict.fromkeys((Bounds, SearchedBounds), Type("bounds"))


# These two are cached so that equal types are mostly one object, which the compiler checks fastest.
@cache
def quantity(symbol: str) -> Type:
    return Type("number", UNITS[symbol])


@cache
def object_type(cls: type) -> Type:
    return Type("object", cls=cls)


def type_of(annotation: Any, metadata: Sequence[Any] = ()) -> Type:
    """The rule language's type for a Python annotation."""
    origin = typing.get_origin(annotation)
    arguments = typing.get_args(annotation) if origin else ()
    if origin is Annotated:
        return type_of(arguments[0], [*arguments[1:], *metadata])
    if origin in (typing.Union, types.UnionType):
        (inner,) = (argument for argument in arguments if argument is not types.NoneType)
        return type_of(inner, metadata)._replace(optional=True)
    if origin is Literal:
        return Type("choice", choices=frozenset(arguments)) if isinstance(arguments[0], str) else NUMBER
    if origin in (list, tuple, Sequence):
        return Type("list", member=type_of(arguments[0]))
    if annotation in _PLAIN:
        units = [note for note in metadata if isinstance(note, Unit)]
        return _PLAIN[annotation]._replace(unit=units[0]) if units else _PLAIN[annotation]
    return object_type(annotation if isinstance(annotation, type) else object)


@cache
def _own_fields(cls: type) -> dict[str, Callable[[], Type]]:
    """Public annotated attributes and properties. Types are worked out only for those that a rule uses."""
    found: dict[str, Callable[[], Type]] = {}
    for base in reversed(cls.__mro__):
        if base.__module__.startswith("pydantic"):
            continue
        for name in inspect.get_annotations(base):
            found[name] = lambda name=name: type_of(_hints(cls)[name])  # type: ignore[misc]
        for name, member in vars(base).items():
            if isinstance(member, property | cached_property):
                getter = member.fget if isinstance(member, property) else member.func
                found[name] = lambda getter=getter: type_of(_hints(getter)["return"])  # type: ignore[misc]
    for name, field in getattr(cls, "model_fields", {}).items():
        found[name] = lambda field=field: type_of(field.annotation, field.metadata)  # type: ignore[misc]
    return {name: getter for name, getter in found.items() if not name.startswith("_")}


@cache
def _hints(owner: Any) -> dict[str, Any]:
    return typing.get_type_hints(owner, include_extras=True)


def field_names(cls: type) -> list[str]:
    """Every field that a rule may ask of a class, for a hint."""
    own = _own_fields(cls)
    if "record" in own:
        return [*own, *_own_fields(own["record"]().cls)]
    return list(own)


@cache
def field_of(cls: type, name: str) -> tuple[str, Type] | None:
    """A field's attribute path and type. An object that has a `record` also shows that record's fields."""
    own = _own_fields(cls)
    if name in own:
        return name, own[name]()
    in_record = field_of(own["record"]().cls, name) if "record" in own else None
    if in_record is None:
        return None
    path, kind = in_record
    return f"record.{path}", kind


MOST_STEPS = 5_000_000
"""A check may go through this many members of lists for one subject. The largest register needs far fewer."""


class TooMuchWorkError(ArithmeticError):
    """Rules that would not end in any useful time."""


class Context:
    """What a rule runs in. A check function whose first parameter is a subclass of this is given it."""

    def __init__(self, language: str | None = None) -> None:
        self.language = language
        """The one language in which messages are needed, if only one is."""
        self.memo: dict[object, dict[Any, Any]] = defaultdict(dict)
        """The run's one cache: for each kind of thing, its values by key."""
        self.steps = 0

    def remember(self, kind: object, key: Hashable, make: Callable[[], T], most: int | None = None) -> T:
        """Work something out once in a run. Of a large kind of thing, only the `most` latest are kept."""
        known = self.memo[kind]
        if key not in known:
            value = make()
            if most and len(known) >= most:
                del known[next(iter(known))]
            known[key] = value
        return known[key]

    def going_through(self, members: Sequence[T]) -> Sequence[T]:
        """Count a list against the allowance of steps."""
        self.steps += len(members)
        if self.steps > MOST_STEPS:
            raise TooMuchWorkError(f"the rules go through more than {MOST_STEPS} list members for one check")
        return members


@dataclass(frozen=True)
class Signature:
    """A check function or a definition, as a rule sees it."""

    parameters: dict[str, Type]
    result: Type
    call: Callable[..., Any]
    needs_context: bool
    calls: int = 1
    """How many calls one call of it unfolds into."""
    body: Any = None
    """A definition's expression."""
    locals: int = 0
    """How many slots its frame has beyond the context and the parameters."""

    @classmethod
    def of(cls, function: Callable[..., Any]) -> "Signature":
        hints = {name: type_of(hint) for name, hint in _hints(function).items()}
        result = hints.pop("return")
        first = next(iter(hints), None)
        needs_context = first is not None and issubclass(hints[first].cls, Context)
        if first and needs_context:
            del hints[first]
        return cls(hints, result, function, needs_context)
