"""The land on which a channel is open.

The whole zone starts as open. For each entry near the channel, a trial stands at the open point nearest to it, and
the circles that the rules' outcomes give are cut away. When that point is open, the entry closes nothing that is left.
Every margin is on the side of closing.
"""

from typing import Any

import numpy as np
import shapely

from compliance.geo import geodesy, territory
from compliance.geo.edges import LONGEST_DEG
from compliance.geo.geodesy import Point
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Entry, Station
from compliance.packs.mx_us_1992.suggest.area import INSET_DEG
from compliance.packs.mx_us_1992.suggest.channels import closing
from compliance.packs.mx_us_1992.suggest.openings.closures import entry_in_the_way, offers_to_take_up

_MARGIN = 2e-4
"""A share of a radius. It is more than a circle and its polygon differ by."""
_MARGIN_KM = 0.01
_STEP_KM = 2.0
"""How much is cut away at a time around an entry whose rule names no distance."""
_ZONE_MARGIN = 0.006
"""A share of its width. `border_distance` picks the nearest point on a sphere, which may be this much farther."""
_BORDER_STEP_DEG = 0.25
_BORDER_BEND_DEG = 0.01


def _around(centre: Point, radius_km: float) -> Any:
    """A polygon that holds a circle."""
    return shapely.Polygon(geodesy.ring(centre, radius_km * (1 + _MARGIN) + _MARGIN_KM))


def _inside(centre: Point, radius_km: float, step_deg: float = 1) -> Any:
    """A polygon that a circle holds."""
    radius_km = max(radius_km * (1 - _MARGIN) - _MARGIN_KM, 0)
    return shapely.Polygon(geodesy.ring(centre, radius_km, np.arange(0, 360, step_deg)))


def _polygons(geometry: Any) -> Any:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return shapely.MultiPolygon(list(parts[shapely.area(parts) > INSET_DEG**2]))


def coordination_zone(context: MxUsContext) -> Any:
    """Both sides of the border, and the sea: circles around its bends, and around points along its straight parts."""
    border = territory.outline(territory.BORDER)
    bends = shapely.get_coordinates(border.simplify(_BORDER_BEND_DEG))
    along = shapely.line_interpolate_point(border, np.arange(0, border.length, _BORDER_STEP_DEG))
    centres = np.vstack([bends, shapely.get_coordinates(along)]).tolist()
    radius_km = context.rule_values.coordination_zone * (1 - _ZONE_MARGIN)
    return _polygons(shapely.union_all([_inside(Point(y, x), radius_km, 3) for x, y in centres]))


def _nearest(region: Any, target: Point) -> Point:
    """The region is drawn true to distance and azimuth from the target, so that the nearest point is the geodesic's."""
    if shapely.intersects_xy(region, target.longitude, target.latitude):
        return target

    def as_seen(xy: Any) -> Any:
        azimuths_deg, lengths_km = geodesy.geodesics(target, xy[:, 1], xy[:, 0])
        return (
            np.column_stack([np.sin(np.radians(azimuths_deg)), np.cos(np.radians(azimuths_deg))]) * lengths_km[:, None]
        )

    edge = shapely.transform(region.boundary.segmentize(LONGEST_DEG), as_seen)
    east, north = shapely.shortest_line(edge, shapely.Point(0, 0)).coords[0]
    return geodesy.moved(target, np.degrees(np.arctan2(east, north)), np.hypot(east, north))


def _closed_radius_km(context: MxUsContext, outcome: Outcome, entry: Entry) -> float:
    """A rule that only reports a doubt has no limit, and the rule files may not say how far the doubt reaches."""
    station = outcome.subject
    reached_km = geodesy.distance_km(station.point, entry.point)
    radius_km = outcome.limit
    if radius_km is None and context.rule_set.defines("distance_in_doubt", station, entry):
        radius_km = context.value("distance_in_doubt", station, entry)
    return radius_km if radius_km is not None and radius_km >= reached_km else reached_km + _STEP_KM


def _open_part(context: MxUsContext, station: Station, region: Any) -> Any:
    """Throughout the region a station must take up the same reciprocals, or none."""
    channel_reach = context.value("channel_reach")
    indexes = context.allotments, context.register.stations, context.register.reciprocals
    entries = [entry for index in indexes for entry in index.near(station, channel_reach, np.inf)]
    entries.sort(key=lambda entry: abs(entry.frequency_khz - station.frequency_khz))  # the largest circles first
    for point in dict.fromkeys(entry.point for entry in entries):
        while not region.is_empty:
            there = context.variant(station, **_nearest(region, point)._asdict())
            circles = [
                _around(entry.point, _closed_radius_km(context, outcome, entry))
                for outcome in closing(context, there)
                if (entry := entry_in_the_way(outcome))
            ]
            if not circles:
                break
            region = _polygons(region.difference(shapely.union_all(circles)))
    return region


def open_area(context: MxUsContext, station: Station, zone: Any) -> Any:
    """The land of a trial station's country, within the zone, to which it could move on its channel."""
    regions, radius_km = [zone], context.rule_values.community_radius
    for point in offers_to_take_up(context, station):
        within, around = _inside(point, radius_km), _around(point, radius_km)
        halves = (half for region in regions for half in (region.intersection(within), region.difference(around)))
        regions = [half for half in map(_polygons, halves) if not half.is_empty]
    room = shapely.union_all([_open_part(context, station, region) for region in regions])
    land = _polygons(shapely.intersection(territory.outline(station.country), room))
    return _polygons(land.buffer(-INSET_DEG, join_style="mitre"))
