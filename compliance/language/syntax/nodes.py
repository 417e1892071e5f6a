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

    __slots__ = ("_children", "_plain", "code", "end", "kind", "source", "start", "text")

    def __init__(self, plain: list[Any], source: Source) -> None:
        """`plain` is `[kind, start, end, *children]`, as the parser gives it."""
        self.kind: str = plain[0]
        self.start: int = plain[1]
        self.end: int = plain[2]
        self.source = source
        self.text = source.text[self.start : self.end]
        self.code: Any = None
        """An expression's compiled form, once it has one."""
        self._plain = plain
        self._children: list[Any] | None = None

    @property
    def children(self) -> list[Any]:
        """Built when first asked for, since a check of one record reaches few of the nodes."""
        if self._children is None:
            self._children = [Node(child, self.source) if child else None for child in self._plain[3:]]
        return self._children

    @property
    def one_line(self) -> str:
        """As written, without line breaks or comments."""
        return " ".join(re.sub(r'("[^"\n]*")|#.*', r"\1", self.text).split())

    @property
    def string(self) -> str:
        """What stands between the quotes of a string, or of the one string in this node."""
        quoted = self.children[0] if self.children else self
        return quoted.text[1:-1]

    @property
    def key(self) -> tuple[Any, ...]:
        """Equal for two expressions that are written alike, layout aside."""
        if not self.children or self.kind == "template":
            return (self.text,)
        return (self.kind, *[child and child.key for child in self.children])

    @property
    def place(self) -> Place:
        return place_at(self.source.text, self.start, self.source.file)

    def error(self, message: str) -> ComplianceError:
        return self.source.error(self.start, message)

    def unknown(self, what: str, choices: Any) -> ComplianceError:
        return self.error(f"'{self.text}' is not {what}. {did_you_mean(self.text, choices).en}".strip())


def parse(sources: list[Source]) -> list[Node]:
    """The top-level items of the files, in order."""

    def parse_all() -> list[Any]:
        from compliance.language.syntax.parser import parse_file

        return [parse_file(source) for source in sources]

    # The cache key covers the parser too, so a new release never reads an old release's trees.
    parser_files = [(_HERE / name).read_bytes() for name in ("grammar.lark", "parser.py")]
    texts = [source.text.encode() for source in sources]
    trees = cached(b"\0".join(parser_files + texts), parse_all)
    items = []
    for tree, source in zip(trees, sources, strict=True):
        items += Node(tree, source).children
    return items
