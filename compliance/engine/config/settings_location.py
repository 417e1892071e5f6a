"""The settings file's name, and where it is looked for."""

import os
from pathlib import Path

FILE_NAME = "compliance.toml"


def find_config() -> str | None:
    """The nearest compliance.toml in this folder or above it, without leaving the repository."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / FILE_NAME).is_file():
            return os.path.relpath(folder / FILE_NAME)
        if (folder / ".git").exists():
            break
    return None
