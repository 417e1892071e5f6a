"""Polar and log-log charts as paths and ticks on a page."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Chart
from compliance.output.drawing.map_labels import Box

SIZE = 400
FONT_SIZE = 14
"""Labels keep clear of each other in type up to this size."""
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 26, 28, 42
_MOST_ZOOM_OUT, _MOST_ZOOM_OUT_FOR_ARCS = 3, 30
"""A polar scale grows up to this many times to take in the nearest part of a limit. Arcs have no shape to keep."""

_OFF_SCALE = Text("What lies beyond the outer ring is not drawn.", "No se traza lo que rebasa el anillo exterior.")

_Project = Callable[[float, float], tuple[float, float]]


@dataclass
class Plot:
    chart: Chart
    grid: list[str] = field(default_factory=list)
    ticks: list[tuple[str, float, float, str]] = field(default_factory=list)
    """Text, its place, and its SVG anchor."""
    paths: list[tuple[str, str]] = field(default_factory=list)
    dots: list[tuple[str, float, float]] = field(default_factory=list)
    size: int = SIZE
    greatest: float = math.inf
    """Values from this one up are off the scale, and are not drawn."""
    notes: list[Text] = field(default_factory=list)


def _box(text: str, x: float, y: float, anchor: str) -> Box:
    width = FONT_SIZE * sum(0.3 if character in "./" else 0.85 if character.isalpha() else 0.57 for character in text)
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    return Box(left - 2, y - FONT_SIZE, left + width + 2, y + 2)


def _label(plot: Plot, text: str, x: float, y: float, anchor: str) -> None:
    """A label that would touch an earlier one is left out."""
    box = _box(text, x, y, anchor)
    others = (_box(*tick) for tick in plot.ticks)
    if not any(box.left < o.right and o.left < box.right and box.top < o.bottom and o.top < box.bottom for o in others):
        plot.ticks.append((text, x, y, anchor))


def _line(points: list[tuple[float, float] | None]) -> str:
    """SVG path data. None breaks the line."""
    steps = []
    previous = None
    for point in points:
        if point:
            steps.append(f"{'L' if previous else 'M'}{point[0]:.1f} {point[1]:.1f}")
        previous = point
    return "".join(steps)


def _polar(plot: Plot) -> _Project:
    """The scale fits the first series, with room for limits near it; a limit far outside is left out."""
    first, *others = ([y for y in series.y if math.isfinite(y)] for series in plot.chart.series)
    peak = max(first, default=0)
    is_whole = len(first) == len(plot.chart.series[0].y)
    farthest = peak * (_MOST_ZOOM_OUT if is_whole else _MOST_ZOOM_OUT_FOR_ARCS)
    nearest = (min(values) for values in others if values)
    peak = max([peak, *(y for y in nearest if y < farthest)]) * 1.15 or 1
    unit = 10.0 ** math.floor(math.log10(peak / 4))
    step = next(n * unit for n in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if n * unit * 4 >= peak)
    radius = SIZE / 2 - 36
    plot.greatest = 4 * step

    def project(azimuth: float, value: float) -> tuple[float, float]:
        reach = radius * min(value / (4 * step), 1)
        return SIZE / 2 + reach * math.sin(math.radians(azimuth)), SIZE / 2 - reach * math.cos(math.radians(azimuth))

    _label(plot, plot.chart.y_unit, 4, 18, "start")
    for azimuth in range(0, 360, 30):
        x, y = project(azimuth, math.inf)
        plot.grid.append(_line([project(0, 0), (x, y)]))
        _label(plot, f"{azimuth}°", SIZE / 2 + (x - SIZE / 2) * 1.12, SIZE / 2 + (y - SIZE / 2) * 1.08 + 4, "middle")
    for ring in range(1, 5):
        plot.grid.append(_line([project(azimuth, ring * step) for azimuth in range(0, 361, 4)]))
        x, y = project(0, ring * step)
        _label(plot, f"{ring * step:g}", x + 3, y + 15, "start")
    return project


def _decades(values: Iterable[float]) -> tuple[int, int]:
    """The powers of ten between which the positive values lie."""
    positive = [value for value in values if value > 0]
    low = math.floor(math.log10(min(positive)))
    high = math.ceil(math.log10(max(positive)))
    return low, max(high, low + 1)


def _log_ticks(low: int, high: int) -> list[float]:
    """The powers of ten come first, so that they are labelled if there is no room for all."""
    between = [multiple * 10.0**power for multiple in (2, 5) for power in range(low, high)]
    return [*(10.0**power for power in range(low, high + 1)), *between]


def _level_ticks(levels_db: Iterable[float]) -> list[float]:
    """Every 10 or 20 dB, from under the least level to over the greatest."""
    finite = [level for level in levels_db if math.isfinite(level)]
    step = 10 if max(finite) - min(finite) <= 100 else 20
    return [step * n for n in range(math.floor(min(finite) / step), math.floor(max(finite) / step) + 2)]


def _log_log(plot: Plot) -> _Project:
    """A level in decibels is a logarithm already, so its scale is even."""
    x_low, x_high = _decades(x for series in plot.chart.series for x in series.x)
    values = [y for series in plot.chart.series for y in series.y]
    is_level = plot.chart.y_unit.startswith("dB")
    y_ticks = _level_ticks(values) if is_level else _log_ticks(*_decades(values))
    left, right = 10.0**x_low, 10.0**x_high
    bottom, top = min(y_ticks), max(y_ticks)

    def project(x: float, y: float) -> tuple[float, float]:
        across = (math.log10(x) - x_low) / (x_high - x_low)
        up = (y - bottom) / (top - bottom) if is_level else math.log10(y / bottom) / math.log10(top / bottom)
        return _LEFT + (SIZE - _LEFT - _RIGHT) * across, SIZE - _BOTTOM - (SIZE - _TOP - _BOTTOM) * up

    _label(plot, plot.chart.x_unit, (SIZE + _LEFT - _RIGHT) / 2, SIZE - 4, "middle")
    _label(plot, plot.chart.y_unit, _LEFT, 15, "start")
    for x in _log_ticks(x_low, x_high):
        plot.grid.append(_line([project(x, bottom), project(x, top)]))
        _label(plot, f"{x:g}", project(x, bottom)[0], SIZE - _BOTTOM + 20, "middle")
    for y in y_ticks:
        plot.grid.append(_line([project(left, y), project(right, y)]))
        _label(plot, f"{y:g}", _LEFT - 5, project(left, y)[1] + 3, "end")
    return project


def draw_chart(chart: Chart) -> Plot:
    plot = Plot(chart, notes=list(chart.notes))
    project = _polar(plot) if chart.kind == "polar" else _log_log(plot)
    for series in chart.series:
        points = [project(x, y) if y < plot.greatest else None for x, y in zip(series.x, series.y, strict=True)]
        if series.dots:
            plot.dots += [(series.style, *point) for point in points if point]
        else:
            plot.paths.append((series.style, _line(points)))
            neighbours = zip([None, *points], points, [*points[1:], None], strict=False)
            plot.dots += [
                (series.style, *point) for before, point, after in neighbours if point and not (before or after)
            ]
    if any(plot.greatest <= y < math.inf for series in chart.series for y in series.y):
        plot.notes.append(_OFF_SCALE)
    return plot
