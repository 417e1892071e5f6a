"""The map's layers as GeoJSON."""

from collections.abc import Iterable
from typing import Any

import shapely
from shapely.geometry import mapping, shape

from compliance.engine.pack_api.exhibits import Feature
from compliance.engine.run import Judgement
from compliance.output.formats.json_report import dumps_compactly
from compliance.output.formats.registry import ReportWriter
from compliance.output.outline import Outline


def _as_geojson(feature: Feature) -> dict[str, Any]:
    oriented = shapely.orient_polygons(shape(feature.geometry))
    rounded = shapely.transform(oriented, lambda xy: xy.round(6))
    return {
        "type": "Feature",
        "properties": {"layer": feature.layer, "name": feature.label, **feature.properties},
        "geometry": mapping(rounded),
    }


def collection(features: Iterable[Feature], **more: object) -> str:
    listed = [_as_geojson(feature) for feature in features]
    return dumps_compactly({"type": "FeatureCollection", **more, "features": listed})


def write(judgement: Judgement) -> str:
    """A GIS has its own base map, so the land is left out."""
    report = judgement.report
    about = report.model_dump(
        mode="json", include={"version", "pack", "rules_hash", "as_of", "exit_code", "assumptions"}
    )
    return collection((feature for feature in judgement.exhibits().features if feature.style != "land"), report=about)


_START = r'\{"type":"FeatureCollection","report":\{"version":"[^"]*","pack":'

WRITER = ReportWriter(write, needs_passes=True, lists_findings=False, outline=Outline(_START, r"\}"))
