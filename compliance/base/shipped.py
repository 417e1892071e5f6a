"""Where the shipped rules and schemas are: inside an installed package, or beside it in a checkout."""

from pathlib import Path

VERSION = "0.2.0"

_PACKAGE = Path(__file__).parent.parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
