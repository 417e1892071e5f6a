"""The status as one printable page, with the map and a chart of the channels along the border."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature, Style
from compliance.output.drawing.map_labels import Box, Label, place_labels
from compliance.output.drawing.maps import draw_map
from compliance.output.formats.html import render
from compliance.packs.mx_us_1992.desk.models import Located, StationRow, Status
from compliance.packs.mx_us_1992.desk.tables import DUE, OVERDUE, Tables
from compliance.packs.mx_us_1992.desk.text import counts
from compliance.packs.mx_us_1992.exhibits.map import CREDIT, base_map

WIDTH, ROW_HEIGHT, LEFT, BOTTOM = 960, 46, 72, 22
_LANE = 11
"""How far the United States' entries stand over their channel's line, and Mexico's under it."""
_MARGIN_DEG = 1.5
_TOUCHING = 12

_LEGENDS: dict[Style, Text] = {
    "unused": Text("Unused allotment", "Adjudicación sin usar"),
    "used": Text("Station that passes", "Estación que cumple"),
    "failing": Text("Station that fails", "Estación que no cumple"),
    "unknown": Text("Undecided, not judged or unknown", "Sin decidir, sin veredicto o no se sabe"),
    "reference": Text("Reciprocal, not taken up", "Recíproca sin ocupar"),
}
_BY_VERDICT: dict[str | None, Style] = {"pass": "used", "fail": "failing", "undecided": "unknown", None: "unknown"}


class Marker(NamedTuple):
    at: Located
    name: str
    style: Style


def markers(status: Status) -> Iterator[Marker]:
    """Each live station at its site, and each point that is protected though no station stands there."""
    for allotment in status.allotments:
        if allotment.state in ("unused", "relocating", "unknown"):
            yield Marker(allotment, allotment.name, "unknown" if allotment.state == "unknown" else "unused")
    for entry in status.secondary:
        if entry.kind == "reciprocal" and not entry.taken_up_by:
            yield Marker(entry, entry.name, "reference")
    for station in status.stations:
        yield Marker(station, station.call_sign, _BY_VERDICT[station.verdict])


def _is_in_the_zone(entry: Located) -> bool:
    return not isinstance(entry, StationRow) or entry.category != "beyond-zone"


def features(status: Status) -> list[Feature]:
    return [
        Feature(
            "band",
            _LEGENDS[style],
            style,
            {"type": "Point", "coordinates": (at.longitude, at.latitude)},
            f"{name} {at.frequency_khz:g}",
            in_view=_is_in_the_zone(at),
        )
        for at, name, style in markers(status)
    ]


@dataclass(frozen=True)
class ChannelChart:
    height: float
    rows: list[tuple[str, float]]
    """Each channel's name, and the height of its line."""
    meridians: list[tuple[str, float]]
    dots: list[tuple[str, float, float]]
    labels: list[Label]
    width: int = WIDTH
    left: int = LEFT


def _grouped(names: list[tuple[float, str]], y: float) -> list[tuple[str, float, float]]:
    """Markers that touch share one label."""
    groups: list[tuple[str, float, float]] = []
    for x, name in sorted(names):
        if groups and x - groups[-1][1] < _TOUCHING:
            name = f"{groups.pop()[0]}, {name}"
        groups.append((name, x, y))
    return groups


def channel_chart(status: Status, channels: list[float]) -> ChannelChart:
    """A line for each channel, from the Pacific to the Gulf. What lies beyond the zone is left out."""
    longitudes = [allotment.longitude for allotment in status.allotments]
    west, east = min(longitudes) - _MARGIN_DEG, max(longitudes) + 2 * _MARGIN_DEG

    def across(longitude: float) -> float:
        return LEFT + (WIDTH - LEFT) * (longitude - west) / (east - west)

    lines = {channel: ROW_HEIGHT * (row + 0.5) for row, channel in enumerate(channels)}
    shown = [marker for marker in markers(status) if _is_in_the_zone(marker.at) and west < marker.at.longitude < east]
    dots, labels = [], []
    for channel, line in lines.items():
        for country, lane in (("USA", line - _LANE), ("MEX", line + _LANE)):
            here = [
                (name, across(at.longitude), style)
                for at, name, style in shown
                if (at.frequency_khz, at.country) == (channel, country)
            ]
            dots += [(str(style), x, lane) for _, x, style in here]
            labels += place_labels(
                _grouped([(x, name) for name, x, _ in here], lane), Box(LEFT, lane - 9, WIDTH, lane + 9)
            )
    meridians = [(f"{-degree}°", across(degree)) for degree in range(5 * math.ceil(west / 5), math.ceil(east), 5)]
    rows = [(f"{channel:g} kHz", line) for channel, line in lines.items()]
    return ChannelChart(ROW_HEIGHT * len(channels) + BOTTOM, rows, meridians, dots, labels)


def as_page(tables: Tables, channels: list[float]) -> str:
    status = tables.status
    return render(
        "status.html",
        status.language,
        Path(__file__).parent / "templates",
        status=status,
        tables=tables,
        counts=counts(tables),
        overdue=tables.due(OVERDUE, (row for row in status.due if row.days_left < 0)),
        due=tables.due(DUE, (row for row in status.due if row.days_left >= 0)),
        map=draw_map(base_map() + features(status)),
        credit=CREDIT,
        chart=channel_chart(status, channels),
    )
