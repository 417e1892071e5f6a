"""The choices that shape a run."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from compliance.base.errors import Place
from compliance.base.text import Language
from compliance.reading.dates import DateOrder

PACK_OPTIONS = ("register", "conductivity", "plan", "register_complete")
"""The options that mean something only to some packs."""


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
    pack: str = "mx-us-1992"
    rules: str | None = None
    register: Sequence[str] = ()
    each: bool = False
    as_of: datetime.date = field(default_factory=datetime.date.today)
    all: bool = False
    lang: Language = "en"
    fail_on: Literal["error", "warning"] = "error"
    allow_undecided: bool = False
    date_order: DateOrder | None = None
    waivers: Sequence[Waiver] = ()
    conductivity: float | str | None = None
    """The engine only carries this and `plan` to the packs that use them."""
    plan: str | None = None
    register_complete: bool = False
