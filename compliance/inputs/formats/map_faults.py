"""The cause for which a conductivity map cannot be read, in the words of someone who exports one from a GIS."""

import os
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from compliance.base.text import Text, quoted
from compliance.inputs.document import canonical
from compliance.inputs.formats.file_types import ZIP

PROPERTIES = ("conductivity_ms_m", "conductivity", "conductividad", "sigma")
_SHAPEFILE_START = b"\x00\x00\x27\x0a"
_GEOPACKAGE_START = b"SQLite format 3"
_KML = re.compile(rb"<(\w+:)?kml[\s>]")
_DECIMAL = re.compile(r"[0-9]\.[0-9]")
_NUMBERS_IN_AN_R2_LINE = 10

_EXPORT = Text(
    "Export it as GeoJSON in longitude and latitude (WGS 84, EPSG:4326).",
    "Expórtelo como GeoJSON en longitud y latitud (WGS 84, EPSG:4326).",
)
_OTHER_FORMAT = Text("This map is {format}, which is not read.", "Este mapa es {format}, que no se lee.")
_R2 = Text(
    "This looks like the FCC's Region 2 map, r2.seq, whose format is not read. Give m3.seq, from the same page.",
    "Esto parece el mapa de la Región 2 de la FCC, r2.seq, cuyo formato no se lee. Use m3.seq, de la misma página.",
)
_BAD_LINE = Text(
    "A line of an M3 map has seven numbers: an id, two latitude and longitude pairs, and two conductivities.",
    "Una línea de un mapa M3 tiene siete números: un id, dos pares de latitud y longitud, y dos conductividades.",
)
BAD_FEATURE = Text(
    "Feature {n} must be a polygon in longitude and latitude, with a property `conductivity_ms_m`.",
    "El elemento {n} debe ser un polígono en longitud y latitud, con la propiedad `conductivity_ms_m`.",
)
_NO_POLYGON = Text(
    "Feature {n} is of the type {kind}, and must be a polygon. Convert it, or delete it.",
    "El elemento {n} es del tipo {kind} y debe ser un polígono. Conviértalo o bórrelo.",
)
_PROJECTED = Text(
    "Feature {n} has the point {point}, so the map is in a projected system, such as UTM or Web Mercator.",
    "El elemento {n} tiene el punto {point}: el mapa está en un sistema proyectado, como UTM o Web Mercator.",
).then(_EXPORT)
_SWAPPED = Text(
    "Feature {n} has the point {point}, so its axes are swapped. GeoJSON gives the longitude first, then the latitude.",
    "El elemento {n} tiene el punto {point}: sus ejes están invertidos. GeoJSON da primero la longitud y luego la "
    "latitud.",
)
_PAST_180 = Text(
    "Feature {n} has the point {point}, past 180°. Give longitudes from -180 to 180, and cut any polygon across it.",
    "El elemento {n} tiene el punto {point}, más allá de 180°. Dé longitudes de -180 a 180 y corte el polígono que "
    "cruce ese meridiano.",
)
_CROSSES_180 = Text(
    "Feature {n} has a side from {start} to {end}, which crosses 180° or goes the long way round. "
    "Cut the polygon at 180°, or add a point in the middle of that side.",
    "El elemento {n} tiene un lado de {start} a {end}, que cruza los 180° o da la vuelta por el lado largo. "
    "Corte el polígono en los 180° o añada un punto a mitad de ese lado.",
)
_OPEN = Text(
    "Feature {n} has an open ring: it starts at {start} and ends at {end}. Repeat its first point at its end.",
    "El elemento {n} tiene un anillo abierto: empieza en {start} y acaba en {end}. Repita al final su primer punto.",
)
_SHORTENED = Text(
    "Feature {n} has the property {name}, which looks shortened, as a shapefile cuts names to ten letters. "
    "Rename it `conductivity_ms_m`, or `sigma`.",
    "El elemento {n} tiene la propiedad {name}, que parece recortada: un shapefile corta los nombres a diez letras. "
    "Llámela `conductivity_ms_m` o `sigma`.",
)
_NO_PROPERTY = Text(
    "Feature {n} has no property `conductivity_ms_m`. Add it, with the conductivity in mS/m.",
    "El elemento {n} no tiene la propiedad `conductivity_ms_m`. Añádala, con la conductividad en mS/m.",
)
_NO_NUMBER = Text(
    "Feature {n} has {value} for its conductivity, which must be a number in mS/m.",
    "El elemento {n} tiene {value} como conductividad, que debe ser un número en mS/m.",
)
_EMPTY = Text(
    "In the map {name}, features with no geometry were passed over ({count:,}); the first is feature {n}.",
    "En el mapa {name} se omitieron elementos sin geometría ({count:,}); el primero es el elemento {n}.",
)


def why_no_map(content: bytes) -> Text | None:
    """If a file is a map in a format that is not read, which."""
    if content.startswith(ZIP):
        name = Text("KMZ (zipped KML) or another ZIP archive", "KMZ (KML comprimido) u otro archivo ZIP")
    elif content.startswith(_SHAPEFILE_START):
        name = Text("a shapefile", "un shapefile")
    elif content.startswith(_GEOPACKAGE_START):
        name = Text("a GeoPackage", "un GeoPackage")
    elif _KML.search(content[:4000].replace(b"\0", b"")):
        name = Text.alike("KML")
    else:
        return None
    return _OTHER_FORMAT.fill(format=name).then(_EXPORT)


def why_no_m3_line(text: str, file: str) -> Text:
    """For a file that has a line which no M3 map would. Region 2's has five points to a line."""
    lines = text[:20_000].split("\n")
    is_r2 = any(len(_DECIMAL.findall(line)) == _NUMBERS_IN_AN_R2_LINE for line in lines)
    return _R2 if is_r2 or os.path.basename(file).lower() == "r2.seq" else _BAD_LINE


def is_empty(feature: Any) -> bool:
    """Whether a feature says that it has no geometry. A GIS leaves such features when it clips a map."""
    geometry = feature.get("geometry", {}) if isinstance(feature, dict) else {}
    if not isinstance(geometry, dict):
        return geometry is None
    return geometry.get("coordinates", geometry.get("geometries")) in ([], [[]], [[[]]])


def note_on_empty(features: list[Any], file: str) -> list[Text]:
    empty = [number for number, feature in enumerate(features, 1) if is_empty(feature)]
    return [_EMPTY.fill(name=os.path.basename(file), count=len(empty), n=empty[0])] if empty else []


def why_no_feature(feature: Any, number: int) -> Text | None:
    """The first fault of a feature that is not empty, or None if it has none that can be named."""
    try:
        return next(_faults(feature, number), None)
    except (KeyError, IndexError, TypeError, ValueError, AttributeError, OverflowError):
        return BAD_FEATURE.fill(n=number)


def _faults(feature: Any, number: int) -> Iterator[Text]:
    geometry = feature["geometry"]
    if geometry["type"] not in ("Polygon", "MultiPolygon"):
        yield _NO_POLYGON.fill(n=number, kind=quoted(geometry["type"]))
    for polygon in [geometry["coordinates"]] if geometry["type"] == "Polygon" else geometry["coordinates"]:
        for ring in filter(None, polygon):
            yield from _ring_faults([(point[0], point[1]) for point in ring], number)
    properties = {canonical(key): value for key, value in (feature.get("properties") or {}).items()}
    name = next((name for name in PROPERTIES if name in properties), None)
    if name is None:
        shortened = [key for key in properties if len(key) > 3 and any(full.startswith(key) for full in PROPERTIES)]
        yield _SHORTENED.fill(n=number, name=quoted(shortened[0])) if shortened else _NO_PROPERTY.fill(n=number)
        return
    try:
        float(properties[name])
    except (TypeError, ValueError):
        yield _NO_NUMBER.fill(n=number, value=quoted("null" if properties[name] is None else properties[name]))


def _ring_faults(points: list[tuple[float, float]], number: int) -> Iterator[Text]:
    for x, y in points:
        if abs(x) > 360 or abs(y) > 180 or (abs(x) > 90 and abs(y) > 90):
            yield _PROJECTED.fill(n=number, point=_point((x, y)))
        elif abs(y) > 90:
            yield _SWAPPED.fill(n=number, point=_point((x, y)))
        elif abs(x) > 180:
            yield _PAST_180.fill(n=number, point=_point((x, y)))
    if points[0] != points[-1]:
        yield _OPEN.fill(n=number, start=_point(points[0]), end=_point(points[-1]))
    for start, end in pairwise(points):
        if 180 < abs(start[0] - end[0]) < 360:  # a side from -180 to 180 goes round the world
            yield _CROSSES_180.fill(n=number, start=_point(start), end=_point(end))


def _point(point: tuple[float, float]) -> str:
    return f"({point[0]:.10g}, {point[1]:.10g})"
