"""A finding's place as CI services want it: a path from the repository's root, and a span of characters."""

import os
from functools import cache
from pathlib import Path

from compliance.base.shipped import is_shipped_name
from compliance.engine.report import Finding

_TABLES = (".csv", ".tsv", ".tab", ".txt")


def _repository_of(folder: Path) -> Path | None:
    return next((above for above in (folder, *folder.parents) if os.path.exists(above / ".git")), None)


class RootPaths:
    """Gives each file's path from the root, or its absolute path if it lies outside."""

    def __init__(self) -> None:
        self._here = Path.cwd()
        self._root = _repository_of(self._here)
        self.of = cache(self._of)

    def _of(self, file: str) -> Path:
        if file in ("", "-") or is_shipped_name(file):
            return Path(file)
        absolute = Path(os.path.abspath(file))
        for path in (absolute, Path(os.path.realpath(file))):
            root = self._root or _repository_of(path.parent) or self._here
            if path.is_relative_to(root):
                return path.relative_to(root)
        return absolute


def columns_of(finding: Finding) -> tuple[int, int]:
    """The first character, and the one after the last. A table's `column` counts cells, so its whole row is marked."""
    line = finding.source or ""
    if finding.sheet or finding.file.lower().endswith(_TABLES):
        return 1, max(len(line), 1) + 1
    if line.startswith("…"):  # cut from a long line, whose length is not known
        return finding.column, finding.column + 1
    return finding.column, max(len(line), finding.column) + 1
