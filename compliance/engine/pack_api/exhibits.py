"""What a pack can add to a report or a form, as data. The reports draw it without knowing what it means."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from compliance.base.text import Text

Style = Literal[
    "land", "area", "border", "reference", "subject", "limit", "contour", "night-contour", "pass", "fail", "worst",
    "unused", "used", "failing", "unknown",
]  # fmt: skip
"""`land` and `area` are filled. The last four are for points, and differ in shape as well as in colour."""

Cell = Text | str | float | datetime.date | None


@dataclass(frozen=True)
class Feature:
    """Something on the map."""

    layer: str
    legend: Text
    style: Style
    geometry: dict[str, Any]
    """GeoJSON."""
    label: str = ""
    in_view: bool = False
    """The map is framed to hold every feature that has this set."""
    properties: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Series:
    """A line of a chart, or its points."""

    legend: Text
    style: Style
    x: Sequence[float]
    y: Sequence[float]
    """NaN breaks the line."""
    dots: bool = False


@dataclass(frozen=True)
class Chart:
    """In a polar chart x is an azimuth in degrees."""

    kind: Literal["polar", "log-log"]
    title: Text
    x_unit: str
    y_unit: str
    series: Sequence[Series]
    notes: Sequence[Text] = ()
    """Printed under it: what is left out, and why."""


@dataclass(frozen=True)
class Grid:
    """A table of a form."""

    title: Text
    headings: Sequence[Text | str]
    rows: Sequence[Sequence[Cell]]
    continues: bool = False
    """It belongs with the grid before it, and is printed on the same page."""


@dataclass(frozen=True)
class Section:
    """A part of a page, under its own heading."""

    title: Text
    text: Sequence[Text | Grid]
    charts: Sequence[Chart]


@dataclass(frozen=True)
class Form:
    """An official form, as `notice` prints it."""

    title: Text
    grids: Sequence[Grid]


@dataclass
class Exhibits:
    """The map, charts and tables of a report."""

    features: list[Feature] = field(default_factory=list)
    charts: Iterable[Chart] = ()
    """Iterated at most once, so a generator can delay the work until a report needs charts."""
    grids: list[Grid] = field(default_factory=list)
    credit: Text = Text("", "")
