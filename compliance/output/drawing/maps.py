"""A map's features as paths, dots and labels on a page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely.geometry import shape

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature
from compliance.output.drawing.map_labels import Box, Label, place_labels

WIDTH, HEIGHT = 960, 560
KM_PER_DEGREE = 111.0
MOST_LABELS = 120

_SCALE_BARS_KM = [multiple * 10**power for power in range(5) for multiple in (1, 2, 5)]
_FILLED = ("land", "area")
_POINTS = ("unused", "used", "unknown", "failing", "worst", "subject")
_BACK_TO_FRONT = (*_FILLED, "limit", "contour", "night-contour", "border", "pass", "fail", "reference", *_POINTS)


@dataclass(frozen=True)
class Drawing:
    paths: list[tuple[str, str]]
    """A style and SVG path data."""
    dots: list[tuple[str, float, float]]
    labels: list[Label]
    legend: list[tuple[str, bool, Text]]
    """A style, whether it is a dot, and what it stands for."""
    scale_km: float
    scale_width: float
    width: int
    height: int


def _path(geometry: Any) -> str:
    pieces = []
    for part in shapely.get_parts(shapely.get_parts(geometry)):
        for line in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
            pieces.append("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line.coords))
    return "".join(pieces)


def _clipped(geometry: Any, bounds: tuple[int, int, int, int], *, is_filled: bool) -> Any:
    """The quick clip may turn a polygon inside out, which shows only when it is filled."""
    if not is_filled:
        return shapely.clip_by_rect(geometry.simplify(0.3), *bounds)
    frame = shapely.box(*bounds)
    parts = shapely.get_parts(geometry)
    near = parts[shapely.intersects(shapely.envelope(parts), frame)]
    mended = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapely.simplify(near, 0.3))))
    pieces = shapely.get_parts(shapely.intersection(mended, frame))
    return shapely.MultiPolygon([piece for piece in pieces if piece.area])


def draw_map(features: Sequence[Feature], width: int = WIDTH, height: int = HEIGHT) -> Drawing | None:
    """Plate carrée, true to scale at the middle latitude."""
    shapes = [(feature, shape(feature.geometry)) for feature in features]
    shapes = [(feature, geometry) for feature, geometry in shapes if not geometry.is_empty]
    framed = [geometry for feature, geometry in shapes if feature.in_view]
    if not framed:
        return None
    west, south, east, north = shapely.total_bounds(framed)
    middle = np.array([(west + east) / 2, (south + north) / 2])
    longitude_scale = max(math.cos(math.radians(middle[1])), 0.05)
    zoom = 0.86 * min(width / max((east - west) * longitude_scale, 0.5), height / max(north - south, 0.5))
    paths: list[tuple[str, str]] = []
    dots: list[tuple[str, float, float]] = []
    to_label: list[tuple[str, float, float]] = []
    legend: dict[tuple[str, bool, Text], None] = {}
    for feature, geometry in sorted(shapes, key=lambda pair: _BACK_TO_FRONT.index(pair[0].style)):
        drawn = shapely.transform(
            geometry, lambda xy: (xy - middle) * [zoom * longitude_scale, -zoom] + [width / 2, height / 2]
        )
        is_dot = drawn.geom_type == "Point"
        if is_dot:
            if not (0 < drawn.x < width and 0 < drawn.y < height):
                continue
            dots.append((feature.style, drawn.x, drawn.y))
            if feature.label:
                to_label.append((feature.label, drawn.x, drawn.y))
        else:
            visible = _clipped(drawn, (-20, -20, width + 20, height + 20), is_filled=feature.style in _FILLED)
            if visible.is_empty:
                continue
            paths.append((feature.style, _path(visible)))
        if feature.style != "land":
            legend[feature.style, is_dot, feature.legend] = None
    span_km = width / 6 / zoom * KM_PER_DEGREE
    scale_km = max(length for length in _SCALE_BARS_KM if length <= max(span_km, 1))
    labels = place_labels(to_label[::-1][:MOST_LABELS], Box(0, 0, width, height - 30))
    return Drawing(paths, dots, labels, list(legend), scale_km, scale_km / KM_PER_DEGREE * zoom, width, height)
