"""Where the shipped rules, schemas and manual are: inside an installed package, or beside it in a checkout."""

import os
from pathlib import Path

VERSION = "0.3.0"

_PACKAGE = Path(__file__).parent.parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
MANUAL = _ROOT
"""It holds README.md and docs/."""

_SHOWN_ROOT = "am-compliance"


def shown_name(file: str) -> str:
    """A shipped file goes by the same name in every report, wherever the program is installed."""
    for folder in (RULES, SCHEMAS):
        if file.startswith(f"{folder}{os.sep}"):
            return f"{_SHOWN_ROOT}/{Path(file).relative_to(_ROOT).as_posix()}"
    return file


def is_shipped_name(file: str) -> bool:
    return file.startswith((f"{_SHOWN_ROOT}/rules/", f"{_SHOWN_ROOT}/schemas/"))
