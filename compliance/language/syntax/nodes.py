"""A parsed rule file. Parsing is cached by content, so most runs never import lark."""

import re
from pathlib import Path
from typing import Any

from compliance.base.cache import cached
from compliance.base.errors import ComplianceError, Place, place_at
from compliance.base.text import did_you_mean
from compliance.language.syntax.source import Source

_HERE = Path(__file__).parent


class Node:
    """A rule or a token of the grammar. An optional part that is absent is None among the children."""

    __slots__ = ("children", "code", "end", "kind", "source", "start")

    def __init__(self, plain: list[Any], source: Source) -> None:
        self.kind: str = plain[0]
        self.start: int = plain[1]
        self.end: int = plain[2]
        self.children: list[Any] = [
            child and (Phrase if child[0] == "phrase" else Node)(child, source) for child in plain[3:]
        ]
        self.source = source
        self.code: Any = None
        """An expression's compiled form, once it has one."""

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def one_line(self) -> str:
        """As written, without line breaks or comments."""
        return " ".join(re.sub(r'("[^"\n]*")|#.*', r"\1", self.text).split())

    @property
    def string(self) -> str:
        """What stands between the quotes of a string, or of the one string in this node."""
        return (self.children[0] if self.children else self).text[1:-1]

    @property
    def key(self) -> tuple[Any, ...]:
        """Equal for two expressions that are written alike, layout aside."""
        return (self.kind, *(child and child.key for child in self.children)) if self.children else (self.text,)

    @property
    def place(self) -> Place:
        return place_at(self.source.text, self.start, self.source.file)

    def error(self, message: str) -> ComplianceError:
        return self.source.error(self.start, message)

    def unknown(self, what: str, choices: Any) -> ComplianceError:
        return self.error(f"'{self.text}' is not {what}. {did_you_mean(self.text, choices).en}".strip())


class Phrase(Node):
    """Messages are most of a rule file, and few are ever said, so their parts are made only when asked for."""

    __slots__ = ("_plain",)

    def __init__(self, plain: list[Any], source: Source) -> None:
        self.kind, self.start, self.end = plain[:3]
        self.source, self.code, self._plain = source, None, plain

    def __getattr__(self, name: str) -> Any:
        if name != "children":
            raise AttributeError(name)
        self.children = [Node(child, self.source) for child in self._plain[3:]]
        return self.children


def parse(sources: list[Source]) -> list[Node]:
    """The top-level items of the files, in order."""

    def parse_all() -> list[Any]:
        from compliance.language.syntax.parser import parse_file

        return [parse_file(source) for source in sources]

    parts = [(_HERE / name).read_bytes() for name in ("grammar.lark", "parser.py")]
    trees = cached(b"\0".join(parts + [source.text.encode() for source in sources]), parse_all)
    return [item for tree, source in zip(trees, sources, strict=True) for item in Node(tree, source).children]
