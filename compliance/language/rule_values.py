"""The values that a pack's Python takes from its rule files, checked and converted when they load."""

import collections.abc
import typing
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, ClassVar, NamedTuple

from compliance.language.compiler.checks import Check
from compliance.language.compiler.scope import Code, Table
from compliance.language.types import Context, Signature, Type, type_of

Provider = Callable[..., Any]
"""Takes the context, then the arguments that the pack declared."""


class RuleValues:
    """A subclass annotates each name: a type for a parameter, or a `Callable` for a definition or a table."""

    tags: ClassVar[Mapping[str, Callable[[Check], bool]]] = {}
    """The tags that it selects checks by. Language 1 has no tags, so each comes with a test for such files."""
    formerly: ClassVar[Mapping[str, str]] = {}
    """For a name, the one that language 1 files use in its place."""
    added_later: ClassVar[frozenset[str]] = frozenset()
    """The names that an earlier release did not need. A copy of its rules borrows them from the shipped ones."""

    declared: ClassVar[dict[str, "RuleValue"]] = {}

    def __init_subclass__(cls) -> None:
        cls.declared = {}
        for name, hint in typing.get_type_hints(cls, include_extras=True).items():
            if typing.get_origin(hint) is collections.abc.Callable:
                parameters, result = typing.get_args(hint)
                cls.declared[name] = RuleValue([type_of(parameter) for parameter in parameters], type_of(result))
            elif typing.get_origin(hint) is not ClassVar:
                cls.declared[name] = RuleValue(None, type_of(hint))

    def __init__(self, providers: Mapping[str, Provider], context: Context) -> None:
        for name, wanted_value in self.declared.items():
            provider = providers[name]
            if wanted_value.parameters is None:
                setattr(self, name, provider(context))
            else:
                setattr(self, name, partial(provider, context))


class RuleValue(NamedTuple):
    parameters: list[Type] | None
    """None for a fixed value."""
    result: Type

    def __str__(self) -> str:
        if self.parameters is None:
            return f"a parameter that is {self.result}"
        taken = ", ".join(map(str, self.parameters)) or "nothing"
        return f"a definition or table that takes {taken} and gives {self.result}"


def _converted(value: Any, given: Type, wanted: Type) -> Any:
    if value is None or wanted.kind != "number" or given.unit == wanted.unit:
        return value
    return value * given.unit.scale / wanted.unit.scale


def _as_signature(declared: Signature | Table | Code) -> Signature:
    """A parameter is a function of nothing, and a table is a function of its key."""
    if isinstance(declared, Code):
        return Signature({}, declared.type, lambda _: declared.run([]), needs_context=True)
    if isinstance(declared, Table):
        return Signature({"key": declared.key}, declared.value, lambda _, key: declared.row(key), needs_context=True)
    return declared


def provider_of(wanted: RuleValue, declared: Signature | Table | Code) -> Provider | None:
    """What the rule files declare, in the pack's own units; None if it is not of the kind needed."""
    if wanted.parameters is None and not isinstance(declared, Code):
        return None
    signature = _as_signature(declared)
    python_types = wanted.parameters or []
    rule_types = list(signature.parameters.values())
    if len(python_types) != len(rule_types) or not all(map(Type.accepts, rule_types, python_types)):
        return None
    if not wanted.result.accepts(signature.result):
        return None

    def provide(context: Context, *values: Any) -> Any:
        result = signature.call(context, *map(_converted, values, python_types, rule_types))
        return _converted(result, signature.result, wanted.result)

    return provide
