"""The attributes that a pack's rules use, each with its type and its description from the pack's Python."""

import ast
import inspect
import textwrap
from collections import defaultdict
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from compliance.language.dependencies import walk
from compliance.language.rule_set import RuleSet
from compliance.language.types import Type, field_of


class Attribute(NamedTuple):
    name: str
    type: Type
    description: str


def attributes_used(rule_set: RuleSet) -> dict[str, list[Attribute]]:
    """By the name of the class on which the rules use them. Classes and attributes are in alphabetical order."""
    used: dict[type, dict[str, Type]] = defaultdict(dict)
    for item in rule_set.items:
        for node in walk(item):
            if node.kind != "field" or node.code is None:  # what a translation repeats is not compiled again
                continue
            owner, name = node.children
            cls = owner.code.type.cls
            if found := field_of(cls, name.text):
                _, used[cls][name.text] = found
    return {
        cls.__name__: [Attribute(name, used[cls][name], _description(cls, name)) for name in sorted(used[cls])]
        for cls in sorted(used, key=lambda cls: cls.__name__)
    }


def _description(cls: type, name: str) -> str:
    """The schema's description or the docstring. With neither, that of the same field in the class's record."""
    model_field = getattr(cls, "model_fields", {}).get(name)
    if model_field and model_field.description:
        return model_field.description
    for base in cls.__mro__:
        member = vars(base).get(name)
        is_property = isinstance(member, property | cached_property)
        docstring = member.__doc__ if is_property else _attribute_docstrings(base).get(name)
        if docstring:
            return first_paragraph(docstring)
    record = field_of(cls, "record")
    if record is None:
        return ""
    _, record_type = record
    return _description(record_type.cls, name)


@cache
def _attribute_docstrings(cls: type) -> dict[str, str]:
    """The string under each annotated attribute of a class. Python keeps these only in the source."""
    try:
        source = inspect.getsource(cls)
    except (OSError, TypeError):  # a built-in class has no source
        return {}
    (definition,) = ast.parse(textwrap.dedent(source)).body
    docstrings = {}
    for statements in pairwise(getattr(definition, "body", [])):
        match statements:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(docstring))):
                docstrings[name] = docstring
    return docstrings


def first_paragraph(docstring: str) -> str:
    """On one line."""
    return " ".join(inspect.cleandoc(docstring).partition("\n\n")[0].split())


def type_in_words(kind: Type) -> str:
    """As a table of the manual gives it."""
    if kind.member:
        words = f"list of {type_in_words(kind.member)}"
    elif kind.kind == "object":
        words = f"`{kind.cls.__name__}`"
    elif kind.kind == "number":
        words = kind.unit.symbol or "number"
    elif kind.kind == "bounds":
        words = f"{kind.unit.symbol or 'number'}, between two bounds"
    else:
        words = str(kind).removeprefix("a ")
    return f"{words}; may be missing" if kind.optional else words
