"""The settings file's name and the report formats: what a run needs to know before it reads any settings."""

import os
from pathlib import Path
from typing import Literal, get_args

FILE_NAME = "compliance.toml"
Format = Literal["text", "json", "sarif", "github", "junit", "csv", "html", "geojson"]
FORMATS: tuple[str, ...] = get_args(Format)


def find_config() -> str | None:
    """The nearest compliance.toml in this folder or above it, without leaving the repository."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / FILE_NAME).is_file():
            return os.path.relpath(folder / FILE_NAME)
        if (folder / ".git").exists():
            break
    return None
