"""How much a conductivity map may hold. Each limit is far above real use, and is checked before the work it bounds."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.geo.edges import LONGEST_DEG, Indexes

POINTS = 300_000
POLYGONS = 20_000
LENGTH_DEG = 20_000
CROSSINGS = 20_000
KNOTS = 1_000
"""Places where a polygon crosses itself."""
OVERLAPS = 5_000_000
BOUNDARIES_ON_A_PATH = 300
_SIDES_COUNTED = 50_000_000

_WHAT = {
    "points": Text("points", "puntos"),
    "polygons": Text("polygons", "polígonos"),
    "length": Text("degrees of boundary in all", "grados de linderos en total"),
    "crossings": Text("places where boundaries cross", "cruces entre linderos"),
    "knots": Text("places where a polygon crosses itself", "cruces de un polígono consigo mismo"),
    "folds": Text("sides of one polygon along a parallel", "lados de un polígono a lo largo de un paralelo"),
    "overlaps": Text("overlaps between its parts", "superposiciones entre sus partes"),
    "path": Text("boundaries on one path", "linderos en un trayecto"),
}
_TOO_MUCH = Text(
    "The map has more than {limit} {what}, which is the limit. Check its coordinates, or clip or simplify it.",
    "El mapa tiene más de {limit} {what}, que es el límite. Revise sus coordenadas, o recórtelo o simplifíquelo.",
)


def require_within(amount: float, limit: int, what: str, file: str) -> None:
    if amount > limit:
        raise ComplianceError(_TOO_MUCH.fill(limit=limit, what=_WHAT[what]), Place(file))


def overlapping(tree: Any, shapes: Any, file: str) -> Iterator[tuple[Indexes, Indexes]]:
    """In batches, the indexes of each shape and each member of the tree whose bounding boxes meet."""
    size = max(1, OVERLAPS // 2 // max(len(tree), 1))
    total = 0
    for first in range(0, len(shapes), size):
        shape, member = tree.query(shapes[first : first + size])
        total += len(shape)
        require_within(total, OVERLAPS, "overlaps", file)
        yield shape + first, member


def _straddles(line: Floats, other: Floats) -> Any:
    """Whether the other segment's ends lie on opposite sides of the line."""
    along = line[:, 1] - line[:, 0]
    offsets = other - line[:, :1]
    sides = along[:, :1] * offsets[:, :, 1] - along[:, 1:] * offsets[:, :, 0]
    return sides[:, 0] * sides[:, 1] < 0


def _require_few_crossings(ends: Floats, owners: Indexes, file: str) -> None:
    """A polygon that crosses itself costs far more to repair than two that cross each other cost to overlay."""
    sides = shapely.linestrings(ends)
    crossings = 0
    knots = 0
    for one, other in overlapping(shapely.STRtree(sides), sides, file):
        one, other = one[one < other], other[one < other]
        crossed = _straddles(ends[one], ends[other]) & _straddles(ends[other], ends[one])
        crossings += int(crossed.sum())
        knots += int((crossed & (owners[one] == owners[other])).sum())
        require_within(crossings, CROSSINGS, "crossings", file)
        require_within(knots, KNOTS, "knots", file)


def require_tractable(polygons: Any, file: str) -> None:
    """Refuse polygons that would take too long to overlay."""
    parts, owner_of_part = shapely.get_parts(polygons, return_index=True)
    rings, part_of_ring = shapely.get_rings(parts, return_index=True)
    length = shapely.length(rings).sum()
    require_within(len(rings), POLYGONS, "polygons", file)
    require_within(length, LENGTH_DEG, "length", file)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    is_side = ring[:-1] == ring[1:]
    ends = np.stack([points[:-1], points[1:]], axis=1)[is_side]
    owners = owner_of_part[part_of_ring[ring[1:][is_side]]]
    _require_few_crossings(ends, owners, file)

    # Each piece of boundary is placed in a polygon by counting the sides that its parallel meets.
    _, south, _, north = shapely.bounds(polygons).T
    climbs = np.abs(ends[:, 1, 1] - ends[:, 0, 1])
    folds = np.bincount(owners, climbs / np.maximum(north - south, 1e-9)[owners])
    pieces = len(ends) + length / LONGEST_DEG
    require_within(folds.max(initial=0), int(_SIDES_COUNTED / max(pieces, 1)), "folds", file)
