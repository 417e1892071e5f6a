"""For packs: stations, contours and the world's land, as features of a report's map."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature, Style
from compliance.geo.geodesy import Point, moved

__all__ = ["contour_feature", "point_geometry", "polygon_geometry", "station_feature", "world_features"]

_CONTOURS: dict[str, tuple[Text, Style]] = {
    "day": (Text("Daytime contour", "Contorno diurno"), "contour"),
    "night": (Text("Night-time contour", "Contorno nocturno"), "night-contour"),
}


def point_geometry(point: Point) -> dict[str, Any]:
    """In GeoJSON, which puts the longitude first."""
    latitude, longitude = point
    return {"type": "Point", "coordinates": (float(longitude), float(latitude))}


def polygon_geometry(corners: Iterable[tuple[float, float]]) -> dict[str, Any]:
    """In GeoJSON, from the latitude and longitude of each corner. The first need not be repeated."""
    ring = [(float(longitude), float(latitude)) for latitude, longitude in corners]
    return {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}


def station_feature(name: str, site: Point) -> Feature:
    return Feature("stations", Text("Station", "Estación"), "subject", point_geometry(site), name, in_view=True)


def contour_feature(name: str, site: Point, period: str, radii_km: Mapping[float, float]) -> Feature:
    """The contour by `day` or `night`, from its distance at each azimuth. Straight lines join the radials' ends."""
    polygon = polygon_geometry(moved(site, azimuth, radius) for azimuth, radius in sorted(radii_km.items()))
    legend, style = _CONTOURS[period]
    return Feature("contours", legend, style, polygon, name, in_view=True, properties={"period": period})


def world_features() -> list[Feature]:
    """The world's land, and a copy to each side for a map that crosses the 180th meridian."""
    from shapely.affinity import translate
    from shapely.geometry import mapping

    from compliance.geo.territory import outline

    copies = (translate(outline("world"), turn_deg) for turn_deg in (-360, 0, 360))
    return [Feature("land", Text("Land", "Tierra"), "land", mapping(land)) for land in copies]
