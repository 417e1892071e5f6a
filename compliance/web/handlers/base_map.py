"""What lies under everything else on the map: the pack's backdrop, with state lines and towns."""

from typing import Any

from compliance.base.text import Text
from compliance.engine.pack_api.workbench import Workbench
from compliance.geo import base_map
from compliance.web.handlers.drawings import features

CREDIT = Text("Base map: Natural Earth; towns: GeoNames", "Mapa base: Natural Earth; localidades: GeoNames")

_WORLD = (-90, -180, 90, 180)
_MARGIN_DEG = 12
"""How far beyond the pack's own part of the world the lines and towns go."""


def _feature(style: str, geometry: dict[str, Any], label: str = "") -> dict[str, Any]:
    """Some of these styles are the page's alone, so this is no `Feature`."""
    plain = {"legend": "", "in_view": False, "properties": {}}
    return {"layer": "base", "style": style, "geometry": geometry, "label": label, **plain}


def base_features(workbench: Workbench) -> list[dict[str, Any]]:
    """From the bottom up. A pack that has neither a backdrop nor bounds may not be about places on the earth."""
    if not workbench.backdrop and not workbench.map_bounds:
        return []
    south, west, north, east = workbench.map_bounds or _WORLD
    around = south - _MARGIN_DEG, west - _MARGIN_DEG, north + _MARGIN_DEG, east + _MARGIN_DEG
    if workbench.backdrop:
        own = features(workbench.backdrop())
    else:
        own = [_feature("land", base_map.land()), _feature("border", base_map.lines("frontiers", around))]
    return [
        *(feature for feature in own if feature["style"] == "land"),
        _feature("state-line", base_map.lines("states", around)),
        *(feature for feature in own if feature["style"] != "land"),
        *(
            _feature("town", {"type": "Point", "coordinates": (longitude, latitude)}, name)
            for name, latitude, longitude in base_map.towns(around)
        ),
    ]
