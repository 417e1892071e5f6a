"""The map's layers as GeoJSON, and areas as KML."""

from collections.abc import Iterable
from xml.etree import ElementTree

import shapely
from shapely.geometry import mapping, shape

from compliance.base.text import printable
from compliance.engine.pack_api.exhibits import Feature
from compliance.engine.run import Judgement
from compliance.output.formats.json_report import dumps_compactly


def collection(features: Iterable[Feature], **more: object) -> str:
    listed = [
        {
            "type": "Feature",
            "properties": {"layer": feature.layer, "name": feature.label, **feature.properties},
            "geometry": mapping(
                shapely.transform(shapely.orient_polygons(shape(feature.geometry)), lambda xy: xy.round(6))
            ),
        }
        for feature in features
    ]
    return dumps_compactly({"type": "FeatureCollection", **more, "features": listed})


def write(judgement: Judgement) -> str:
    """A GIS has its own base map, so the land is left out."""
    report = judgement.report
    about = report.model_dump(
        mode="json", include={"version", "pack", "rules_hash", "as_of", "exit_code", "assumptions"}
    )
    return collection((feature for feature in judgement.exhibits().features if feature.style != "land"), report=about)


def kml(features: Iterable[Feature], language: str) -> str:
    root = ElementTree.Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = ElementTree.SubElement(root, "Document")

    def add(parent: ElementTree.Element, *tags: str, text: str | None = None) -> ElementTree.Element:
        for tag in tags:
            parent = ElementTree.SubElement(parent, tag)
        parent.text = text
        return parent

    for feature in features:
        mark = add(document, "Placemark")
        add(mark, "name", text=printable(f"{feature.label}: {feature.legend.say(language)}"))
        if altered := feature.properties.get("altered_law"):
            add(mark, "description", text=printable(altered))
        add(mark, "Style", "PolyStyle", "color", text="7f50a020" if feature.style == "pass" else "7fe0a040")
        parts = add(mark, "MultiGeometry")
        for polygon in shapely.get_parts(shape(feature.geometry)):
            element = add(parts, "Polygon")
            for tag, ring in [
                ("outerBoundaryIs", polygon.exterior),
                *(("innerBoundaryIs", r) for r in polygon.interiors),
            ]:
                add(
                    element, tag, "LinearRing", "coordinates", text=" ".join(f"{x:.6f},{y:.6f}" for x, y in ring.coords)
                )
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"
