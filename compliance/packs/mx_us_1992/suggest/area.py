"""Where a station may stand.

The rules' own outcomes give the circles that could matter: a counterpart, and a limit in kilometres. Those circles
cut the land into cells, in each of which no distance rule changes its verdict. One trial station then stands for a
whole cell.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature
from compliance.geo import geodesy, territory
from compliance.geo.geodesy import Point
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Station
from compliance.packs.mx_us_1992.rule_values import OCCUPANCY, OFFER
from compliance.packs.mx_us_1992.suggest.as_sent import as_sent
from compliance.packs.mx_us_1992.suggest.trial_stations import can_stop, is_study, obstacles, trial_station

Circle = tuple[Point, float]

INSET_DEG = 0.0001
"""About 10 m: more than a circle and its polygon differ by, so that every point of an area passes."""

_LEGENDS = {
    "guaranteed": Text("guaranteed site", "ubicación garantizada"),
    "relocated": Text("relocated site", "sitio desplazado"),
}


def moved_to(context: MxUsContext, station: Station, point: Point) -> Station:
    return as_sent(context, station, context.variant(station, latitude=point.latitude, longitude=point.longitude))


def _circles(context: MxUsContext, station: Station, points: Iterable[Point]) -> set[Circle]:
    circles = set()
    for point in points:
        outcomes = context.outcomes(
            moved_to(context, station, point), lambda c: c.unit == "km" and not is_study(c), passes=True
        )
        for outcome in outcomes:
            other = outcome.clause("against")
            binds = can_stop(outcome.check) or other is station.allotted
            if isinstance(other, Entry) and outcome.limit and binds and OFFER not in outcome.check.tags:
                circles.add((other.point, outcome.limit))
    return circles


def cells(
    context: MxUsContext, station: Station, centre: Point, radius_km: float, more: Sequence[Circle] = ()
) -> list[Any]:
    """The cells of the station's own country within a radius of a centre."""
    land = territory.part_within(station.country, geodesy.ring(centre, radius_km, np.arange(0, 360, 0.25)))
    around = [geodesy.moved(centre, azimuth, 0.95 * radius_km) for azimuth in range(0, 360, 60)]
    circles = _circles(context, station, [centre, *around]) | set(more)
    rings = [
        shapely.LinearRing(geodesy.ring(c, r, np.arange(0, 360, 0.25)))
        for c, r in sorted(circles)
        if r != radius_km or c != centre
    ]
    pieces = [part for part in shapely.get_parts(shapely.get_parts(land)) if part.geom_type == "Polygon"]
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all([*rings, *shapely.boundary(pieces)])]))
    return [face for face in faces if face.area > INSET_DEG**2 and land.intersects(face.point_on_surface())]


def allotment_area(context: MxUsContext, allotment: Allotment) -> list[Feature]:
    """For a standard facility, by the rules that need no study. Whoever holds the allotment now is ignored."""
    station = trial_station(context, allotment.country, allotment.point, allotment.frequency_khz, allotment.name)
    allowed: dict[str, list[Any]] = {category: [] for category in _LEGENDS}
    for cell in cells(context, station, allotment.point, context.rule_values.allotment_radius):
        there = moved_to(context, station, Point(*cell.point_on_surface().coords[0][::-1]))
        if all(OCCUPANCY in stop.check.tags for stop in obstacles(context, there, studies=False)):
            allowed.get(context.rule_values.category(there) or "", []).append(cell)
    areas = {
        category: shapely.union_all(parts).buffer(-INSET_DEG, 2).simplify(INSET_DEG / 10)
        for category, parts in allowed.items()
    }
    facts = {"allotment": allotment.name, "country": allotment.country, "frequency_khz": allotment.frequency_khz}
    return [
        Feature(
            name,
            _LEGENDS[name],
            "pass" if name == "guaranteed" else "limit",
            mapping(area),
            allotment.name,
            True,
            facts | {"category": name, "area_km2": round(geodesy.area_km2(area))},
        )
        for name, area in areas.items()
        if not area.is_empty
    ]
