"""Keeping a public class's released names working after they are changed."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)
Function = TypeVar("Function", bound=Callable[..., Any])


def _alias_of(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))


def with_keyword_aliases(**new_names: str) -> Callable[[Function], Function]:
    """`@with_keyword_aliases(old="new")` lets a function take the keyword `old` for `new`."""

    def decorate(function: Any) -> Any:
        @wraps(function)
        def call(*arguments: Any, **keywords: Any) -> Any:
            aliased = {new: keywords.pop(old) for old, new in new_names.items() if old in keywords}
            return function(*arguments, **(keywords | aliased))

        return call

    return decorate


def with_aliases(**new_names: str) -> Callable[[Class], Class]:
    """`@with_aliases(old="new")` lets `old` stand for `new`, as an attribute and as a keyword of the constructor."""

    def decorate(cls: Any) -> Any:
        cls.__init__ = with_keyword_aliases(**new_names)(cls.__init__)
        for old, new in new_names.items():
            setattr(cls, old, _alias_of(new))
        return cls

    return decorate
