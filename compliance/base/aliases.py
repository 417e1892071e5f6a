"""Keeping a public class's released names working after they are changed."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

Class = TypeVar("Class", bound=type)


def _alias_of(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))


def with_aliases(**new_names: str) -> Callable[[Class], Class]:
    """`@with_aliases(old="new")` lets `old` stand for `new`, as an attribute and as a keyword of the constructor."""

    def decorate(cls: Any) -> Any:
        initialise = cls.__init__

        @wraps(initialise)
        def initialise_with_aliases(self: Any, *arguments: Any, **keywords: Any) -> None:
            aliased = {new: keywords.pop(old) for old, new in new_names.items() if old in keywords}
            initialise(self, *arguments, **(keywords | aliased))

        cls.__init__ = initialise_with_aliases
        for old, new in new_names.items():
            setattr(cls, old, _alias_of(new))
        return cls

    return decorate
