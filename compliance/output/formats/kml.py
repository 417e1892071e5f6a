"""Areas as KML."""

from collections.abc import Iterable
from typing import Any
from xml.etree import ElementTree

import shapely
from shapely.geometry import shape

from compliance.base.text import printable
from compliance.engine.pack_api.exhibits import Feature

# KML writes a colour as opacity, blue, green, red.
_GREEN = "7f50a020"
_BLUE = "7fe0a040"


def _add(parent: ElementTree.Element, *tags: str, text: str | None = None) -> ElementTree.Element:
    """Nest an element for each tag, and return the innermost."""
    for tag in tags:
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text
    return parent


def _add_ring(polygon: ElementTree.Element, tag: str, ring: Any) -> None:
    coordinates = " ".join(f"{x:.6f},{y:.6f}" for x, y in ring.coords)
    _add(polygon, tag, "LinearRing", "coordinates", text=coordinates)


def write_areas(features: Iterable[Feature], language: str) -> str:
    root = ElementTree.Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _add(root, "Document")
    for feature in features:
        placemark = _add(document, "Placemark")
        _add(placemark, "name", text=printable(f"{feature.label}: {feature.legend.say(language)}"))
        if altered := feature.properties.get("altered_law"):
            _add(placemark, "description", text=printable(altered))
        _add(placemark, "Style", "PolyStyle", "color", text=_GREEN if feature.style == "pass" else _BLUE)
        parts = _add(placemark, "MultiGeometry")
        for polygon in shapely.get_parts(shape(feature.geometry)):
            element = _add(parts, "Polygon")
            _add_ring(element, "outerBoundaryIs", polygon.exterior)
            for hole in polygon.interiors:
                _add_ring(element, "innerBoundaryIs", hole)
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"
