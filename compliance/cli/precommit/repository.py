"""What git knows of the files here. Names are relative to the current folder, with forward slashes."""

import os
import subprocess
from collections.abc import Collection
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from compliance.base.errors import ComplianceError
from compliance.base.text import Text

_SUBMODULE, _LINK = "160000", "120000"
_NO_GIT = Text(
    "--pre-commit works only in a git repository. {why}", "--pre-commit solo funciona en un repositorio git. {why}"
)


class IndexEntry(NamedTuple):
    """A file in the index."""

    mode: str
    blob: str
    is_watched: bool
    """False under `assume-unchanged` and `skip-worktree`, when git does not look for changes."""


def _git(*arguments: str, separator: str = "\0") -> list[str]:
    try:
        result = subprocess.run(["git", *arguments], capture_output=True)
    except OSError as error:
        raise ComplianceError(_NO_GIT.fill(why=f"git: {error.strerror}")) from None
    if result.returncode:
        raise ComplianceError(_NO_GIT.fill(why=result.stderr.decode(errors="replace").strip()))
    return os.fsdecode(result.stdout).split(separator)[:-1]


def name_of(path: str) -> str:
    """A path as git would name it. A file that is itself a link keeps its own name."""
    folder, base = os.path.split(os.path.abspath(path))
    real = os.path.realpath(path) if os.path.isdir(path) else os.path.join(os.path.realpath(folder), base)
    try:
        return Path(os.path.relpath(real)).as_posix()
    except ValueError:  # on another drive
        return real


def _is_listed(name: str, listing: Collection[str]) -> bool:
    """git lists some folders in place of their files."""
    return name in listing or any(f"{folder}/" in listing for folder in PurePosixPath(name).parents)


class Repository:
    def __init__(self) -> None:
        self.tracked: dict[str, IndexEntry] = {}
        for line in _git("ls-files", "-z", "--stage", "-v"):
            about, _, name = line.partition("\t")
            tag, mode, blob, _ = about.split()
            self.tracked[name] = IndexEntry(mode, blob, is_watched=tag in "HM")

    @cached_property
    def untracked(self) -> set[str]:
        """Without the files that git ignores."""
        return set(_git("ls-files", "-z", "--others", "--exclude-standard"))

    @cached_property
    def _ignored(self) -> set[str]:
        return set(_git("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"))

    @cached_property
    def _unstaged(self) -> set[str]:
        return set(_git("diff", "-z", "--name-only", "--relative", "--no-ext-diff", "--ignore-submodules"))

    def is_untracked(self, name: str) -> bool:
        return name not in self.tracked and _is_listed(name, self.untracked)

    def is_ignored(self, name: str) -> bool:
        return name not in self.tracked and not self.is_untracked(name) and _is_listed(name, self._ignored)

    def is_submodule(self, name: str) -> bool:
        return name in self.tracked and self.tracked[name].mode == _SUBMODULE

    def is_absent(self, name: str) -> bool:
        """Whether a tracked file or submodule is not checked out."""
        if name not in self.tracked:
            return False
        return not os.path.lexists(os.path.join(name, ".git") if self.is_submodule(name) else name)

    def differs(self, name: str) -> bool:
        """Whether the copy on disk hides what is staged.

        Outside a commit, as under `pre-commit run --all-files`, the copy on disk is the one that the user asks about.
        """
        entry = self.tracked.get(name)
        if entry is None or entry.mode in (_SUBMODULE, _LINK):
            return False
        if not entry.is_watched:
            return _git("hash-object", "--", name, separator="\n") != [entry.blob]
        return "GIT_INDEX_FILE" in os.environ and name in self._unstaged

    def changes(self) -> dict[str, str]:
        """Each file that is being committed or pushed, with the blob that it had before."""
        start, end = os.environ.get("PRE_COMMIT_FROM_REF"), os.environ.get("PRE_COMMIT_TO_REF")
        command = ("diff", "-z", "--raw", "--no-abbrev", "--no-renames", "--relative")
        if start and end:
            try:
                fields = _git(*command, f"{start}...{end}", "--")
            except ComplianceError:  # the two have no common ancestor
                fields = _git(*command, f"{start}..{end}", "--")
        else:
            fields = _git(*command, "--cached")
        return {name: about.split()[2] for about, name in zip(fields[::2], fields[1::2], strict=True)}
