"""A station and the contours around it, for the maps of packs that work along radials."""

from collections.abc import Mapping

from compliance.extension import Feature, Text
from compliance.geo import geodesy


def station_feature(name: str, site: geodesy.Point) -> Feature:
    point = {"type": "Point", "coordinates": site[::-1]}
    return Feature("stations", Text("Station", "Estación"), "subject", point, name, in_view=True)


def world_features() -> list[Feature]:
    """The world's land, and a copy to each side for a map that crosses the 180th meridian."""
    from shapely.affinity import translate
    from shapely.geometry import mapping

    from compliance.geo.territory import outline

    copies = (translate(outline("world"), turn_deg) for turn_deg in (-360, 0, 360))
    return [Feature("land", Text("Land", "Tierra"), "land", mapping(land)) for land in copies]


def contour_feature(name: str, site: geodesy.Point, period: str, radii_km: Mapping[float, float]) -> Feature:
    """Straight lines join the distances on neighbouring radials."""
    ends = [geodesy.moved(site, azimuth, radius)[::-1] for azimuth, radius in sorted(radii_km.items())]
    polygon = {"type": "Polygon", "coordinates": [[*ends, ends[0]]]}
    by_day = period == "day"
    legend = Text("Daytime contour", "Contorno diurno") if by_day else Text("Night-time contour", "Contorno nocturno")
    return Feature("contours", legend, "contour" if by_day else "reference", polygon, name, True, {"period": period})
