"""Polar and log-log charts as paths and ticks on a page."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from compliance.engine.pack_api.exhibits import Chart

SIZE = 400
_MARGIN = 42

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
    peak = max(y for y in plot.chart.series[0].y if math.isfinite(y)) * 1.25 or 1
    unit = 10.0 ** math.floor(math.log10(peak / 4))
    step = next(n * unit for n in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if n * unit * 4 >= peak)
    radius = SIZE / 2 - 30
    plot.greatest = 4 * step

    def project(azimuth: float, value: float) -> tuple[float, float]:
        reach = radius * min(value / (4 * step), 1)
        return SIZE / 2 + reach * math.sin(math.radians(azimuth)), SIZE / 2 - reach * math.cos(math.radians(azimuth))

    for ring in range(1, 5):
        plot.grid.append(_line([project(azimuth, ring * step) for azimuth in range(0, 361, 4)]))
        x, y = project(0, ring * step)
        suffix = f" {plot.chart.y_unit}" if ring == 4 else ""
        plot.ticks.append((f"{ring * step:g}{suffix}", x + 3, y + 12, "start"))
    for azimuth in range(0, 360, 30):
        x, y = project(azimuth, math.inf)
        plot.grid.append(_line([project(0, 0), (x, y)]))
        plot.ticks.append(
            (f"{azimuth}°", SIZE / 2 + (x - SIZE / 2) * 1.1, SIZE / 2 + (y - SIZE / 2) * 1.08 + 4, "middle")
        )
    return project


def _decades(values: Iterable[float]) -> tuple[int, int]:
    """The powers of ten between which the positive values lie."""
    positive = [value for value in values if value > 0]
    low = math.floor(math.log10(min(positive)))
    high = math.ceil(math.log10(max(positive)))
    return low, max(high, low + 1)


def _log_ticks(low: int, high: int) -> list[float]:
    ticks = [multiple * 10.0**power for power in range(low, high) for multiple in (1, 2, 5)]
    return [*ticks, 10.0**high]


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
    bottom, top = y_ticks[0], y_ticks[-1]
    side = SIZE - _MARGIN - 18

    def project(x: float, y: float) -> tuple[float, float]:
        across = (math.log10(x) - x_low) / (x_high - x_low)
        up = (y - bottom) / (top - bottom) if is_level else math.log10(y / bottom) / math.log10(top / bottom)
        return _MARGIN + side * across, SIZE - _MARGIN - side * up

    for x in _log_ticks(x_low, x_high):
        plot.grid.append(_line([project(x, bottom), project(x, top)]))
        plot.ticks.append((f"{x:g}", project(x, bottom)[0], SIZE - _MARGIN + 14, "middle"))
    for y in y_ticks:
        plot.grid.append(_line([project(left, y), project(right, y)]))
        plot.ticks.append((f"{y:g}", _MARGIN - 4, project(left, y)[1] + 4, "end"))
    plot.ticks += [(plot.chart.x_unit, SIZE / 2, SIZE - 10, "middle"), (plot.chart.y_unit, _MARGIN + 4, 12, "start")]
    return project


def draw_chart(chart: Chart) -> Plot:
    plot = Plot(chart)
    project = _polar(plot) if chart.kind == "polar" else _log_log(plot)
    for series in chart.series:
        points = [project(x, y) if y < plot.greatest else None for x, y in zip(series.x, series.y, strict=True)]
        if series.dots:
            plot.dots += [(series.style, *point) for point in points if point]
        else:
            plot.paths.append((series.style, _line(points)))
    return plot
