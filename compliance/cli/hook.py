"""pre-commit passes only the changed files, and may split them over several calls.

So each call takes every file that the hook covers as its register, and a verdict never depends on the split.
"""

import os
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path

import yaml

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.reading.files import is_record_file

CONFIG = ".pre-commit-config.yaml"
DEFAULT_FILES = "^notifications/"


def _tracked() -> list[str]:
    try:
        listing = subprocess.run(["git", "ls-files", "-z"], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        text = Text("--pre-commit works only in a git repository.", "--pre-commit solo funciona en un repositorio git.")
        raise ComplianceError(text) from None
    return [name for name in os.fsdecode(listing).split("\0") if os.path.isfile(name) and is_record_file(name)]


def _selections(tracked: list[str]) -> list[set[str]]:
    """The files of each use of the hook in the repository's configuration."""

    def selects(entry: dict[str, str], name: str, files: str) -> bool:
        return bool(re.search(entry.get("files", files), name)) and not re.search(entry.get("exclude", "^$"), name)

    try:
        config = yaml.safe_load(Path(CONFIG).read_bytes())
        hooks = [hook for repo in config["repos"] for hook in repo["hooks"]]
        ours = [hook for hook in hooks if hook["id"] == "compliance" or "check --pre-commit" in hook.get("entry", "")]
        return [
            {
                name
                for name in tracked
                if selects(config, name, "") and selects(hook, name, "" if "entry" in hook else DEFAULT_FILES)
            }
            for hook in ours
        ]
    except FileNotFoundError:
        return []
    except (OSError, yaml.YAMLError, KeyError, TypeError, AttributeError, re.error) as error:
        raise ComplianceError(f"The hook's files cannot be worked out: {error!r}", Place(CONFIG)) from None


def covered_files(given: Sequence[str]) -> list[str]:
    """With no configuration to go by, as under `pre-commit try-repo`, the given files' top folders stand in for it."""
    tracked, names = _tracked(), {Path(name).as_posix() for name in given}
    if selections := [files for files in _selections(tracked) if names <= files]:
        return sorted(set.union(*selections))
    folders = tuple({f"{name.partition('/')[0]}/" for name in names if "/" in name})
    return sorted(names | {name for name in tracked if name.startswith(folders)})
