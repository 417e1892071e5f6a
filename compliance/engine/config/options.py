"""The choices that shape a run."""

import datetime
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from compliance.base.errors import Place
from compliance.base.text import Language, Text
from compliance.inputs.values.dates import DateOrder

_EXPECTED = {
    "flag": Text("true or false", "true o false"),
    "text": Text("text in quotes", "texto entre comillas"),
    "path": Text("a path in quotes", "una ruta entre comillas"),
    "number or path": Text("a number, or a path in quotes", "un número, o una ruta entre comillas"),
}


def beside(folder: str, path: str) -> str:
    return os.path.normpath(os.path.join(folder, path))


@dataclass(frozen=True)
class PackOption:
    """An option of one pack: `--its-name` on the command line, and `its_name` in settings, examples and the API."""

    name: str
    kind: Literal["flag", "text", "path", "number or path"]
    help: Text | str
    metavar: Text | str | None = None
    """What stands for its value in the help."""
    is_about_register: bool = False
    """Whether it is a statement about the register, which lapses when the sources in `stated_for` change."""

    @property
    def flag(self) -> str:
        return f"--{self.name.replace('_', '-')}"

    @property
    def expected(self) -> Text:
        return _EXPECTED[self.kind]

    def typed(self, value: Any, folder: str) -> Any:
        """The value that a file in some folder gives it. Raises ValueError if that is not of its kind."""
        if value is None:
            return None
        if self.kind == "flag":
            if str(value).lower() not in ("true", "false"):
                raise ValueError(f"{self.name} must be true or false.")
            return str(value).lower() == "true"
        is_number = type(value) in (int, float) and abs(value) < 1e15
        if self.kind == "number or path" and (is_number or re.fullmatch(r"[0-9]+(\.[0-9]+)?", str(value))):
            return float(value)
        if not isinstance(value, str) or not value.strip():
            raise ValueError(f"{self.name} must be {self.expected.en}.")
        return value if self.kind == "text" else beside(folder, value)


@dataclass(frozen=True)
class Waiver:
    rule: str
    record: str
    reason: str
    place: Place
    other: str | None = None
    period: str | None = None
    file: str | None = None
    expires: datetime.date | None = None
    value: float | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Options:
    pack: str = ""
    rules: str | None = None
    register: Sequence[str] = ()
    each: bool = False
    history: bool = False
    """Whether an audit also judges the records that no longer stand."""
    as_of: datetime.date = field(default_factory=datetime.date.today)
    all: bool = False
    lang: Language = "en"
    fail_on: Literal["error", "warning"] = "error"
    allow_undecided: bool = False
    date_order: DateOrder | None = None
    waivers: Sequence[Waiver] = ()
    pack_options: Mapping[str, Any] = field(default_factory=dict)
    """Each of the pack's own options, None if it was not given. They can be read as attributes too."""
    margins: bool = False
    """Whether the report gives the margin of each distance and study."""
    drafts: str | None = None
    """A folder that is passed over wherever a folder above it is read."""

    def __getattr__(self, name: str) -> Any:
        if name not in vars(self).get("pack_options", ()):
            raise AttributeError(name)
        return self.pack_options[name]
