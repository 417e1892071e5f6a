"""Print each dependency pinned to the oldest version that pyproject.toml allows, as constraints for pip."""

import re
import sys
import tomllib
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent / "pyproject.toml"


def pinned(requirement: str) -> str:
    match = re.fullmatch(r"([\w.-]+)(?:\[.*\])?\s*>=\s*([\w.]+)[^;]*(;.*)?", requirement)
    if not match:
        sys.exit(f"{PROJECT.name}: write '{requirement}' with its floor first, as name>=1.2")
    name, floor, marker = match.groups("")
    return f"{name}=={floor}{marker}"


if __name__ == "__main__":
    for dependency in tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]["dependencies"]:
        print(pinned(dependency))
