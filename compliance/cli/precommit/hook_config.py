"""Which files the hook covers.

pre-commit tells a hook neither that nor which configuration is running, so every one in the repository is read.
"""

import os
import re
import sys
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import yaml
from identify import identify

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.cli.precommit.repository import Repository, name_of

CONFIG = ".pre-commit-config.yaml"
DEFAULT_FILES = "^notifications/"

_LISTS_REPOS = re.compile(rb"\brepos[\"']?\s*:")
_UNUSABLE = Text(
    "The hook's files cannot be worked out from this configuration: {why}",
    "No se pueden determinar los archivos del hook con esta configuración: {why}",
)


@dataclass(frozen=True)
class Use:
    """One use of the hook, with the filters that pre-commit applies to it."""

    files: tuple[re.Pattern[str], ...] = (re.compile(DEFAULT_FILES),)
    exclude: tuple[re.Pattern[str], ...] = ()
    types: frozenset[str] = frozenset()
    types_or: frozenset[str] = frozenset()
    exclude_types: frozenset[str] = frozenset()
    args: tuple[str, ...] = ()

    def selects(self, name: str) -> bool:
        if not all(pattern.search(name) for pattern in self.files):
            return False
        if any(pattern.search(name) for pattern in self.exclude):
            return False
        if not (self.types or self.types_or or self.exclude_types):
            return True
        tags = identify.tags_from_path(name) if os.path.lexists(name) else {"file", *identify.tags_from_filename(name)}
        if self.types_or and not tags & self.types_or:
            return False
        return tags >= self.types and not tags & self.exclude_types

    def hides(self, name: str) -> bool:
        """A hidden folder is passed over, as `check` does, unless `files` names it."""
        named = " ".join(pattern.pattern.replace("[.]", ".") for pattern in self.files)
        return any(folder.startswith(".") and folder not in named for folder in PurePosixPath(name).parent.parts)


def is_run_by_pre_commit() -> bool:
    return "PRE_COMMIT" in os.environ


def _possible_configs(repository: Repository) -> Iterator[str]:
    for name in dict.fromkeys([CONFIG, *repository.tracked, *sorted(repository.untracked)]):
        if name.lower().endswith((".yaml", ".yml")) and os.path.isfile(name) and os.access(name, os.R_OK):
            content = Path(name).read_bytes()
            if _LISTS_REPOS.search(content) and b"hooks" in content and b"compliance" in content:
                yield name


def config_files(repository: Repository, named: str | None) -> list[str]:
    """Every configuration that may be running. `named` is the one that the hook was told of, if any."""
    if is_run_by_pre_commit():
        found = list(_possible_configs(repository))
    else:
        found = [CONFIG] if os.path.isfile(CONFIG) else []
    return list(dict.fromkeys([name_of(named), *found])) if named else found


def _uses(config: Any) -> Iterator[Use]:
    for repo in config["repos"]:
        for hook in repo["hooks"]:
            args = tuple(map(str, hook.get("args", ())))
            words = {*hook.get("entry", "").replace("'", " ").replace('"', " ").split(), *args}
            if hook["id"] == "compliance" or {"check", "--pre-commit"} <= words:
                files = hook.get("files", "" if repo["repo"] == "local" else DEFAULT_FILES)
                yield Use(
                    files=(re.compile(config.get("files", "")), re.compile(files)),
                    exclude=(re.compile(config.get("exclude", "^$")), re.compile(hook.get("exclude", "^$"))),
                    types=frozenset(hook.get("types", ())),
                    types_or=frozenset(hook.get("types_or", ())),
                    exclude_types=frozenset(hook.get("exclude_types", ())),
                    args=args,
                )


def uses_in(config: str) -> list[Use]:
    try:
        return list(_uses(yaml.safe_load(Path(config).read_bytes())))
    except (OSError, yaml.YAMLError, KeyError, TypeError, AttributeError, re.error) as error:
        raise ComplianceError(_UNUSABLE.fill(why=repr(error)), Place(config)) from None


def callers(uses: list[Use], given: Collection[str]) -> list[Use]:
    """Those of one configuration's uses that may have made this call, to which pre-commit gave these files."""
    fitting = [use for use in uses if all(map(use.selects, given))]
    with_these_args = [use for use in fitting if set(use.args) <= set(sys.argv)]
    if is_run_by_pre_commit() and not with_these_args:
        return []
    if given:
        return fitting
    # With no file to go by, the use that accounts for most of the arguments made the call.
    most = max((len(use.args) for use in with_these_args), default=0)
    return [use for use in with_these_args if len(use.args) == most]
