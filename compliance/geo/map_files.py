"""Conductivity maps on disk: the FCC's M3 `.seq` file, and GeoJSON polygons."""

import json
import math
import os
from typing import Any

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, quoted
from compliance.geo.conductivity import HIGHEST_MS_M, LOWEST_MS_M, ConductivityMap, Ground, Uniform
from compliance.geo.edges import segments_of
from compliance.geo.geodesy import Point
from compliance.reading.decoding import read_text
from compliance.reading.document import canonical

_TILE, _END = 9999, 9998
_CODES = (102, 199)
_M3_GAP_DEG = 0.0151
_PROPERTIES = ("conductivity_ms_m", "conductivity", "conductividad", "sigma")

_OUT_OF_RANGE = Text(
    "A conductivity must be a number from {low} to {high} mS/m, not {value}.",
    "La conductividad debe ser un número de {low} a {high} mS/m, no {value}.",
)
_BAD_LINE = Text(
    "A line of an M3 map has seven numbers: an id, two latitude and longitude pairs, and two conductivities.",
    "Una línea de un mapa M3 tiene siete números: un id, dos pares de latitud y longitud, y dos conductividades.",
)
_BAD_FEATURE = Text(
    "Feature {n} must be a polygon in longitude and latitude, with a property `conductivity_ms_m`.",
    "El elemento {n} debe ser un polígono en longitud y latitud, con la propiedad `conductivity_ms_m`.",
)
_NO_BOUNDARIES = Text("This conductivity map has nothing in it.", "Este mapa de conductividad no contiene nada.")


def ground_from(choice: float | str) -> Ground:
    """A number in mS/m, or the path of a map."""
    try:
        return Uniform(_conductivity(float(str(choice).replace(",", ".").removesuffix("mS/m")), None))
    except ValueError:
        text = read_text(file := str(choice))
    return (_read_geojson if text.lstrip().startswith("{") else _read_m3)(text, file)


def _conductivity(value: float, place: Place | None) -> float:
    if not LOWEST_MS_M <= value <= HIGHEST_MS_M:
        raise ComplianceError(_OUT_OF_RANGE.fill(low=LOWEST_MS_M, high=HIGHEST_MS_M, value=quoted(value)), place)
    return value


def _m3_rows(text: str, file: str) -> Floats:
    rows = []
    for number, line in enumerate(text.split("\n"), 1):
        try:
            row = [float(word) for word in line.replace(",", " ").split()]
        except ValueError:
            row = [math.nan]
        if row[:1] == [_END]:
            break
        angles = row[2:6] if row[:1] == [_TILE] else row[1:5]
        if row and (len(row) != 7 or not math.isfinite(sum(row)) or max(map(abs, angles)) > 360):
            raise ComplianceError(_BAD_LINE, Place(file, number))
        rows += [row] * bool(row)
    return np.array(rows).reshape(-1, 7)


def _snapped(points: Floats) -> Floats:
    """Join each loose segment end to the nearest other end: in M3 they miss each other by up to 0.01°."""
    unique, which, counts = np.unique(points, axis=0, return_inverse=True, return_counts=True)
    which = which.ravel()
    loose, partner = np.flatnonzero(counts == 1), which.reshape(-1, 2)[:, ::-1].ravel()
    ends = shapely.points(unique)
    found, near = shapely.STRtree(ends).query(ends[loose], predicate="dwithin", distance=_M3_GAP_DEG)
    other_end = dict(zip(which.tolist(), partner.tolist(), strict=True))
    target = np.arange(len(unique))
    for index in np.argsort(np.hypot(*(unique[loose[found]] - unique[near]).T)):
        end, other = loose[found[index]], near[index]
        if other not in (end, other_end[end]) and target[end] == end and target[other] != end and counts[end] == 1:
            target[end] = target[other]
            counts[target[other]] += 1
    return np.asarray(unique[target[which]])


def _read_m3(text: str, file: str) -> ConductivityMap:
    rows = _m3_rows(text, file)
    tiles, rows = rows[rows[:, 0] == _TILE], rows[rows[:, 0] != _TILE]
    if not len(rows):
        raise ComplianceError(_NO_BOUNDARIES, Place(file))
    ends = _snapped(rows[:, [2, 1, 4, 3]].reshape(-1, 2) * [-1, 1]).reshape(-1, 2, 2)
    sides = np.where(np.isin(rows[:, 5:], _CODES) | (rows[:, 5:] < LOWEST_MS_M), np.nan, rows[:, 5:])
    # The first conductivity lies to the east, or to the north of a segment that runs along a parallel.
    first_is_left = np.where(rows[:, 1] == rows[:, 3], rows[:, 4] < rows[:, 2], rows[:, 3] < rows[:, 1])
    left, right = np.where(first_is_left[:, None], sides, sides[:, ::-1]).T
    boxes = shapely.box(-tiles[:, 3], tiles[:, 2], -tiles[:, 5], tiles[:, 4])
    cover = shapely.union_all(boxes) if len(tiles) else shapely.envelope(shapely.multipoints(ends.reshape(-1, 2)))
    segments, source = segments_of(shapely.linestrings(ends))
    rim = segments_of(shapely.get_rings(shapely.get_parts(cover)))[0]
    unknown = np.full(len(rim), np.nan)

    def lookup(point: Point) -> float | None:
        return None if shapely.contains_xy(cover, point.longitude, point.latitude) else math.nan

    labels = np.r_[left[source], unknown], np.r_[right[source], unknown]
    return ConductivityMap(os.path.basename(file), np.vstack([segments, rim]), *labels, lookup)


def _feature(feature: Any, number: int, file: str) -> tuple[Any, float]:
    try:
        properties = {canonical(key): value for key, value in feature["properties"].items()}
        value = float(next(properties[name] for name in _PROPERTIES if name in properties))
        polygon = shapely.from_geojson(json.dumps(feature["geometry"]))
        west, south, east, north = polygon.bounds
        usable = "Polygon" in polygon.geom_type and max(-west, east) <= 180 and max(-south, north) <= 90
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError, StopIteration, shapely.errors.ShapelyError):
        usable = False
    if not usable:
        raise ComplianceError(_BAD_FEATURE.fill(n=number), Place(file))
    return shapely.make_valid(shapely.force_2d(polygon)).buffer(0), _conductivity(value, Place(file))


def _read_geojson(text: str, file: str) -> ConductivityMap:
    """Where polygons overlap, the later one holds."""
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        why = Text("This is not valid GeoJSON.", "Esto no es GeoJSON válido.")
        raise ComplianceError(why, Place(file, getattr(error, "lineno", 1), getattr(error, "colno", 1))) from None
    listed = data.get("features", [data])
    features = [_feature(f, n, file) for n, f in enumerate(listed if isinstance(listed, list) else [], 1)]
    if not any(polygon.area for polygon, _ in features):
        raise ComplianceError(_NO_BOUNDARIES, Place(file))
    shapely.prepare([polygon for polygon, _ in features])

    def values_at(points: Floats) -> Floats:
        values = np.full(len(points), np.nan)
        for polygon, value in features:
            values[shapely.intersects_xy(polygon, *points.T)] = value
        return values

    segments = segments_of(shapely.get_parts(shapely.union_all([polygon.boundary for polygon, _ in features])))[0]
    middle, along = (segments[:, :2] + segments[:, 2:]) / 2, segments[:, 2:] - segments[:, :2]
    aside = along[:, ::-1] * [-1e-7, 1e-7] / np.hypot(*along.T)[:, None]
    left, right = values_at(middle + aside), values_at(middle - aside)
    differ = (left != right) & ~(np.isnan(left) & np.isnan(right))
    name = os.path.basename(file)
    return ConductivityMap(
        name, segments[differ], left[differ], right[differ], lambda p: float(values_at(np.array([p[::-1]]))[0])
    )
