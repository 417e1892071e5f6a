"""Which files the hook covers. pre-commit does not say, so this reads its configuration."""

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
from compliance.cli.precommit.repository import Repository

CONFIG = ".pre-commit-config.yaml"
DEFAULT_FILES = "^notifications/"

_ANCESTORS = 4
_CONFIG_OPTION = re.compile(r"(?:--con(?:fig|fi|f)?(?:=|$)|-[av]*c=?)(.*)")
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
        if not all(p.search(name) for p in self.files) or any(p.search(name) for p in self.exclude):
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


def _pre_commit_arguments() -> list[str] | None:
    """The command line of the pre-commit that started this run, on systems that show it."""
    process = os.getppid()
    for _ in range(_ANCESTORS):
        try:
            words = os.fsdecode(Path(f"/proc/{process}/cmdline").read_bytes()).split("\0")
            process = int(Path(f"/proc/{process}/stat").read_bytes().rpartition(b")")[2].split()[1])
        except OSError:
            return None
        if any(re.fullmatch(r"(-m)?pre[-_]commit(-[\d.]+\.pyz)?", os.path.basename(word)) for word in words[:4]):
            return words
    return None


def _named_config(arguments: list[str]) -> str:
    named = CONFIG
    for word, following in zip(arguments, [*arguments[1:], ""], strict=True):
        if match := _CONFIG_OPTION.fullmatch(word):
            named = match[1] or following
    if named == CONFIG:
        return named
    from_start = os.path.join(os.environ.get("PWD", ""), named)  # pre-commit has since moved to the root
    return from_start if os.path.isfile(from_start) else named


def _possible_configs(repository: Repository) -> Iterator[str]:
    for name in dict.fromkeys([CONFIG, *repository.tracked, *sorted(repository.untracked)]):
        if name.lower().endswith((".yaml", ".yml")) and os.path.isfile(name) and os.access(name, os.R_OK):
            content = Path(name).read_bytes()
            if _LISTS_REPOS.search(content) and b"hooks" in content and b"compliance" in content:
                yield name


def config_files(repository: Repository) -> list[str]:
    """The configuration in use or, if that cannot be told, every one in the repository."""
    if "PRE_COMMIT" not in os.environ:
        return [CONFIG] if os.path.isfile(CONFIG) else []
    arguments = _pre_commit_arguments()
    if arguments and "try-repo" in arguments:
        return []
    if arguments and os.path.isfile(named := _named_config(arguments)):
        return [named]
    return list(_possible_configs(repository))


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


def uses_in(configs: Collection[str]) -> list[Use]:
    uses: list[Use] = []
    for file in configs:
        try:
            uses += _uses(yaml.safe_load(Path(file).read_bytes()))
        except (OSError, yaml.YAMLError, KeyError, TypeError, AttributeError, re.error) as error:
            raise ComplianceError(_UNUSABLE.fill(why=repr(error)), Place(file)) from None
    return uses


def running(uses: list[Use], given: Collection[str]) -> list[Use]:
    """Those of the uses that may have made this call."""
    fitting = [use for use in uses if all(map(use.selects, given))]
    if given:
        return fitting
    fitting = [use for use in fitting if set(use.args) <= set(sys.argv)]
    most = max((len(use.args) for use in fitting), default=0)
    return [use for use in fitting if len(use.args) == most]
