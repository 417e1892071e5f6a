"""Conductivity maps on disk: the FCC's M3 `.seq` file, and GeoJSON polygons."""

import io
import json
import math
import os
import re
from typing import Any

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.geo import map_limits as limits
from compliance.geo.conductivity_map import HIGHEST_MS_M, LOWEST_MS_M, ConductivityMap
from compliance.geo.edges import Indexes, segments_of
from compliance.geo.geodesy import Point
from compliance.inputs.document import canonical
from compliance.inputs.formats import map_faults
from compliance.inputs.formats.decoding import decode, read_bytes

_TILE = 9999
"""The id of an M3 line that gives the bounds of a tile of the map."""
_END = 9998
"""The id of the line that ends an M3 map."""
_CODES = (102, 199)
"""Values in an M3 map that are codes, and not conductivities."""
_M3_GAP_DEG = 0.0151
_NO_LENGTH_DEG = 1e-9
_POLYGON_TYPES = (shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON)

_OUT_OF_RANGE = Text(
    "A conductivity must be a number from {low} to {high} mS/m, not {value}.",
    "La conductividad debe ser un número de {low} a {high} mS/m, no {value}.",
)
_NO_BOUNDARIES = Text("This conductivity map has nothing in it.", "Este mapa de conductividad no contiene nada.")


def ground_from(choice: float | str) -> float | ConductivityMap:
    """A number in mS/m, or the path of a map."""
    try:
        return _conductivity(float(str(choice).replace(",", ".").removesuffix("mS/m")), None)
    except ValueError:
        file = str(choice)
    content = read_bytes(file)
    if why := map_faults.why_no_map(content):
        raise ComplianceError(why, Place(file))
    text = decode(content, file)
    return _read_geojson(text, file) if text.lstrip().startswith("{") else _read_m3(text, file)


def _conductivity(value: float, place: Place | None) -> float:
    if not LOWEST_MS_M <= value <= HIGHEST_MS_M:
        raise ComplianceError(_OUT_OF_RANGE.fill(low=LOWEST_MS_M, high=HIGHEST_MS_M, value=quoted(value)), place)
    return value


def _m3_rows(text: str, file: str) -> Floats:
    rows = []
    for number, line in enumerate(io.StringIO(text), 1):
        try:
            row = [float(word) for word in line.replace(",", " ").split(maxsplit=7)]
        except ValueError:
            row = [math.nan]
        if not row:
            continue
        if row[0] == _END:
            break
        angles = row[2:6] if row[0] == _TILE else row[1:5]
        if len(row) != 7 or not math.isfinite(sum(row)) or max(map(abs, angles)) > 360:
            raise ComplianceError(map_faults.why_no_m3_line(text, file), Place(file, number))
        rows.append(row)
        limits.require_within(2 * len(rows), limits.POINTS, "points", file)
    return np.array(rows).reshape(-1, 7)


def _near_pairs(points: Floats, chosen: Indexes, file: str) -> Indexes:
    """Rows of one of the chosen points and a point close to it, the closest pairs first."""
    around = shapely.box(*(points[chosen] - _M3_GAP_DEG).T, *(points[chosen] + _M3_GAP_DEG).T)
    batches = limits.overlapping(shapely.STRtree(shapely.points(points)), around, file)
    pairs = np.vstack([np.empty((0, 2), np.intp), *(np.c_[chosen[box], point] for box, point in batches)])
    gaps = np.hypot(*(points[pairs[:, 0]] - points[pairs[:, 1]]).T)
    return pairs[np.argsort(gaps)[: np.count_nonzero(gaps <= _M3_GAP_DEG)]]


def _snapped(points: Floats, file: str) -> Floats:
    """Join each loose segment end to the nearest other end: in M3 they miss each other by up to 0.01°."""
    unique, which, counts = np.unique(points, axis=0, return_inverse=True, return_counts=True)
    which = which.ravel()
    partner = which.reshape(-1, 2)[:, ::-1].ravel()
    other_end = dict(zip(which.tolist(), partner.tolist(), strict=True))
    target = list(range(len(unique)))  # the point to which each point is moved
    ends_at = counts.tolist()
    loose, near = _near_pairs(unique, np.flatnonzero(counts == 1), file).T
    for end, other in zip(map(int, loose), map(int, near), strict=True):
        is_still_loose = ends_at[end] == 1 and target[end] == end
        if is_still_loose and other not in (end, other_end[end]) and target[other] != end:
            target[end] = target[other]
            ends_at[target[other]] += 1
    return np.asarray(unique[target][which])


def _lengths_deg(segments: Floats) -> Floats:
    return np.hypot(*(segments[:, 2:] - segments[:, :2]).T)


def _read_m3(text: str, file: str) -> ConductivityMap:
    """A row is an id, the latitude and west longitude of each end, and the conductivity on each side."""
    rows = _m3_rows(text, file)
    tiles = rows[rows[:, 0] == _TILE]
    rows = rows[rows[:, 0] != _TILE]
    rows = rows[_lengths_deg(rows[:, 1:5]) > _NO_LENGTH_DEG]  # a segment of no length would hide a loose end
    if not len(rows):
        raise ComplianceError(_NO_BOUNDARIES, Place(file))
    limits.require_within(_lengths_deg(rows[:, 1:5]).sum(), limits.LENGTH_DEG, "length", file)
    ends = _snapped(rows[:, [2, 1, 4, 3]].reshape(-1, 2) * [-1, 1], file).reshape(-1, 2, 2)
    has_length = _lengths_deg(ends.reshape(-1, 4)) > _NO_LENGTH_DEG  # both ends may have been joined to one point
    rows, ends = rows[has_length], ends[has_length]
    if not len(rows):
        raise ComplianceError(_NO_BOUNDARIES, Place(file))
    sides = np.where(np.isin(rows[:, 5:], _CODES) | (rows[:, 5:] < LOWEST_MS_M), np.nan, rows[:, 5:])
    # The first conductivity lies to the east, or to the north of a segment that runs along a parallel.
    first_is_left = np.where(rows[:, 1] == rows[:, 3], rows[:, 4] < rows[:, 2], rows[:, 3] < rows[:, 1])
    left, right = np.where(first_is_left[:, None], sides, sides[:, ::-1]).T
    boxes = shapely.box(-tiles[:, 3], tiles[:, 2], -tiles[:, 5], tiles[:, 4])
    boxes = boxes[shapely.area(boxes) > 0]
    limits.require_tractable(boxes, file)
    cover = shapely.union_all(boxes) if len(tiles) else shapely.envelope(shapely.multipoints(ends.reshape(-1, 2)))
    segments, source = segments_of(shapely.linestrings(ends))
    rim = segments_of(shapely.get_rings(shapely.get_parts(cover)))[0]
    unknown = np.full(len(rim), np.nan)

    def lookup(point: Point) -> float | None:
        return None if shapely.contains_xy(cover, point.longitude, point.latitude) else math.nan

    labels = np.r_[left[source], unknown], np.r_[right[source], unknown]
    return ConductivityMap(os.path.basename(file), np.vstack([segments, rim]), *labels, lookup)


def _feature(feature: Any) -> tuple[str | None, float]:
    """Its geometry as text, and its conductivity. The text is None if either is missing."""
    try:
        properties = {canonical(key): value for key, value in feature["properties"].items()}
        value = float(next(properties[name] for name in map_faults.PROPERTIES if name in properties))
        return json.dumps(feature["geometry"]), value
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError, StopIteration):
        return None, math.nan


def _polygons(listed: list[Any], file: str) -> tuple[Any, Floats]:
    """The features' polygons and conductivities. The first feature that is at fault is the one reported."""
    numbered = {number: feature for number, feature in enumerate(listed, 1) if not map_faults.is_empty(feature)}
    features = [_feature(feature) for feature in numbered.values()]
    polygons = shapely.from_geojson(np.array([text for text, _ in features], object), on_invalid="ignore")
    usable = np.isin(shapely.get_type_id(polygons), _POLYGON_TYPES)
    place = Place(file)
    values = []
    for number, is_usable, (_, value) in zip(numbered, usable, features, strict=True):
        why = map_faults.why_no_feature(numbered[number], number)
        if why or not is_usable:
            raise ComplianceError(why or map_faults.BAD_FEATURE.fill(n=number), place)
        values.append(_conductivity(value, place))
    return shapely.force_2d(polygons), np.array(values)


def notes_on_map(choice: float | str | None) -> list[Text]:
    """What the report should say of a map that `ground_from` has read: which of its features were passed over."""
    if not isinstance(choice, str) or not os.path.isfile(choice):
        return []
    text = decode(read_bytes(choice), choice)
    may_have_empty = text.lstrip().startswith("{") and re.search(r"null|\[\s*\]", text)
    return map_faults.note_on_empty(_listed_features(text, choice), choice) if may_have_empty else []


def _listed_features(text: str, file: str) -> list[Any]:
    limits.require_within(text.count("[") + text.count("{"), limits.POINTS, "points", file)
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        why = Text("This is not valid GeoJSON.", "Esto no es GeoJSON válido.")
        raise ComplianceError(why, Place(file, getattr(error, "lineno", 1), getattr(error, "colno", 1))) from None
    listed = data.get("features", [data])
    listed = listed if isinstance(listed, list) else []
    limits.require_within(len(listed), limits.POLYGONS, "polygons", file)
    return listed


def _read_geojson(text: str, file: str) -> ConductivityMap:
    """Where polygons overlap, the later one holds."""
    polygons, values = _polygons(_listed_features(text, file), file)
    limits.require_tractable(polygons, file)
    polygons = shapely.make_valid(polygons)
    has_strays = shapely.get_type_id(polygons) == shapely.GeometryType.GEOMETRYCOLLECTION
    polygons[has_strays] = shapely.buffer(polygons[has_strays], 0)  # drops the lines and points that make_valid left
    has_area = shapely.area(polygons) > 0
    if not has_area.any():
        raise ComplianceError(_NO_BOUNDARIES, Place(file))
    polygons, values = polygons[has_area], values[has_area]
    shapely.prepare(polygons)
    tree = shapely.STRtree(polygons)

    def values_at(points: Floats) -> Floats:
        last = np.full(len(points), -1)
        for point, polygon in limits.overlapping(tree, shapely.points(points), file):
            inside = shapely.intersects_xy(polygons[polygon], *points[point].T)
            np.maximum.at(last, point[inside], polygon[inside])
        return np.where(last < 0, np.nan, values[last])

    segments = segments_of(shapely.get_parts(shapely.union_all(shapely.boundary(polygons))))[0]
    segments = segments[_lengths_deg(segments) > _NO_LENGTH_DEG]
    middle = (segments[:, :2] + segments[:, 2:]) / 2
    along = segments[:, 2:] - segments[:, :2]
    aside = along[:, ::-1] * [-1e-7, 1e-7] / np.hypot(*along.T)[:, None]
    left, right = values_at(middle + aside), values_at(middle - aside)
    differ = (left != right) & ~(np.isnan(left) & np.isnan(right))

    def lookup(point: Point) -> float:
        return float(values_at(np.array([[point.longitude, point.latitude]]))[0])

    return ConductivityMap(os.path.basename(file), segments[differ], left[differ], right[differ], lookup)
