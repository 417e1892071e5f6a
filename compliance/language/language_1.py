"""What keeps the rule files of language 1 loading, with their meaning. A file that names no language is one.

Language 1 differs from language 2 in four ways:

- Some doubtful forms are only warned of. The compiler reports each one to `Versions.refuse_or_warn`.
- Levels (dBµ, dBW) are plain quantities, and a declaration may have the name of a check function.
- Rules have no tags, so the pack's tests infer them.
- A value that the pack's Python needs may have an earlier name, or be absent.
"""

from collections.abc import Callable, Collection, Mapping
from typing import TypeVar

from compliance.base.errors import ComplianceError
from compliance.language.syntax.nodes import Node
from compliance.language.syntax.source import Source

LANGUAGE = 2
"""The current version of the rule language."""

Check = TypeVar("Check")


class Versions:
    """Which files of a rule set are written in language 1, and the warnings that they have earned."""

    def __init__(self, items: list[Node], overrides: Source | None) -> None:
        """`items` are the top-level items of every file. A file of overrides is always in the current language."""
        self.warnings: list[ComplianceError] = []
        self._current_files = {overrides.file} if overrides else set()
        for item in items:
            if item.kind != "language":
                continue
            version = item.children[0].text
            if version == str(LANGUAGE):
                self._current_files.add(item.source.file)
            elif version != "1":
                raise item.error(f"This program reads language 1 and {LANGUAGE}. This file needs a later release.")

    def is_language_1(self, source: Source) -> bool:
        return source.file not in self._current_files

    def refuse_or_warn(self, node: Node, message: str) -> None:
        """Refuse a form that language 1 let through. In a file of language 1, only warn of it."""
        if not self.is_language_1(node.source):
            raise node.error(message)
        warning = node.error(f"{message} A file that starts with 'language {LANGUAGE}' is refused for this.")
        if all(warning.place != earlier.place for earlier in self.warnings):
            self.warnings.append(warning)


def inferred_tags(check: Check, tag_tests: Mapping[str, Callable[[Check], bool]]) -> frozenset[str]:
    """The tags that a check of language 1 would have been given."""
    return frozenset(tag for tag, fits in tag_tests.items() if fits(check))


def name_in_files(name: str, declared: Collection[str], formerly: Mapping[str, str]) -> str:
    """The name under which files of language 1 declare a value that the pack's Python needs."""
    return name if name in declared else formerly.get(name, name)
