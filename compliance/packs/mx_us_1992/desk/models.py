"""The status of the band, with the keys of its JSON."""

import datetime
from typing import Literal

from pydantic import BaseModel

from compliance.base.text import Language
from compliance.engine.report import Finding, Verdict
from compliance.packs.mx_us_1992.records.models import Country

Action = Literal["answer", "remind", "decide-relocation"]


class Located(BaseModel):
    country: Country
    frequency_khz: float
    latitude: float
    longitude: float


class AllotmentRow(Located):
    name: str
    holder: str | None
    state: str
    remark: str | None
    """What is protected or, if the state is unknown, what would settle it."""


class SecondaryRow(Located):
    name: str
    kind: Literal["station", "reciprocal"]
    offered_by: str | None = None
    taken_up_by: str | None = None


class HistoryRow(BaseModel):
    call_sign: str
    reason: str
    change: str
    """In words."""
    notified: datetime.date | None
    date: datetime.date | None
    """None for a line of the FCC's list, which has no dates."""
    frequency_khz: float
    coordination: str | None
    standing: Literal["stands", "replaced", "void"]
    verdict: Verdict | None
    """None if it was not judged."""
    file: str
    line: int


class StationRow(Located):
    """A live station, as its latest notification that stands describes it."""

    call_sign: str
    station_name: str
    allotment: str | None
    category: str | None
    verdict: Verdict | None
    """The worst of its notifications that stand. None for a line of the FCC's list."""
    priority: datetime.date | None
    coordination: str
    to_settle: list[str]
    findings: list[Finding]
    """What keeps it from passing, its warnings, and what was waived."""
    history: list[HistoryRow]
    file: str
    line: int


class DueRow(BaseModel):
    call_sign: str
    record: str
    """For `reply --record`: the call sign, or CALL_SIGN@DATE if several requests under it await an answer."""
    action: Action
    by: Country
    date: datetime.date
    days_left: int
    citation: str
    consequence: str | None
    id: str
    """The same in every run, even when the date moves or the station is renamed."""
    file: str
    line: int


class Status(BaseModel):
    format_version: Literal[1] = 1
    as_of: datetime.date
    version: str
    rules_hash: str
    language: Language
    country: Country | None
    """The side whose tasks `due` is limited to."""
    cautions: list[str]
    """The assumptions that a reader must not miss."""
    assumptions: list[str]
    due: list[DueRow]
    allotments: list[AllotmentRow]
    secondary: list[SecondaryRow]
    stations: list[StationRow]
