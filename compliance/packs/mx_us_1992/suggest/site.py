"""The nearest site, on the station's own country's land, at which it passes."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from compliance.base.text import Text
from compliance.engine.loading import Progress
from compliance.geo import geodesy, territory
from compliance.geo.edges import Edges
from compliance.geo.geodesy import Point
from compliance.language.compiler.checks import Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.suggest.area import cells, moved_to
from compliance.packs.mx_us_1992.suggest.trial_stations import added_rules, obstacles, room_db
from compliance.studies.study import Study

INSET_DEG = 0.0003
"""A second of arc, so that a site rounded to whole seconds stays inside its cell."""
STUDIED_SITES = 40
"""Studies are slow, so at most this many sites get them in the first, coarse search."""
CLOSE_KM = 0.1
ZONES_SEARCHED = 3
"""A station with no allotment is moved at most this many times the width of the coordination zone."""


def _missed_by_db(outcome: Outcome) -> float:
    if (room := room_db(outcome)) is not None:
        return abs(room)
    return abs((outcome.measured or 0) - (outcome.limit or 0)) if outcome.check.unit == "dB" else 99


def _whole_seconds(point: Point) -> Point:
    return Point(round(point.latitude * 3600) / 3600, round(point.longitude * 3600) / 3600)


class SiteSearch:
    def __init__(self, context: MxUsContext, station: Station) -> None:
        self.context = context
        self.station = station
        self.start = station.point
        self.studied = False
        """Whether a study had a say. Then the answer is the nearest found, and a nearer one may exist."""

    def _stops(self, point: Point, *, studies: bool = True) -> list[Outcome]:
        found = obstacles(self.context, moved_to(self.context, self.station, point), studies=studies)
        self.studied |= any(o.bound(Study) or o.check.rule.id in added_rules(self.context) for o in found)
        return found

    def _passes(self, point: Point, *, studies: bool = True) -> bool:
        return territory.is_on_land(self.station.country, point) and not self._stops(point, studies=studies)

    def _away_km(self, point: Point) -> float:
        return geodesy.distance_km(self.start, point)

    def _open_cells(self) -> list[Any]:
        """The land where every rule but the studies is met."""
        context, station, allotted = self.context, self.station, self.station.allotted
        if allotted:
            earlier = [(notification.point, context.rule_values.site_correction) for notification in station.history]
            earlier += [(self.start, context.rule_values.site_correction)] if station.record.notified else []
            found = cells(context, station, allotted.point, context.rule_values.allotment_radius, earlier)
        else:
            zone = context.rule_values.coordination_zone
            beyond = _beyond_zone(self.start, zone)
            found = cells(context, station, self.start, ZONES_SEARCHED * zone)
            found = [p for cell in found for part in (cell - beyond, cell & beyond) for p in shapely.get_parts(part)]
        inner = [cell for cell in found if cell.area > INSET_DEG**2]
        return [c for c in inner if self._passes(Point(*c.point_on_surface().coords[0][::-1]), studies=False)]

    def _edge_points(self, area: Any) -> Iterator[Point]:
        """The area's nearest point, and points ever deeper inside, in case the nearest just fails."""
        for inset in (INSET_DEG, 0.01, 0.05):
            if not (core := area.buffer(-inset, 2)).is_empty:
                inside = shapely.contains_xy(core, *self.start[::-1])
                yield _whole_seconds(self.start if inside else Edges.of(core).nearest(self.start))

    def _candidate_sites(self, area: Any) -> list[Point]:
        """Sites across the area, closer together near the start, and at the far edges of its parts."""
        core = area.buffer(-INSET_DEG, 2)
        azimuths, radii = np.meshgrid(np.arange(0, 360, 15.0), np.geomspace(1, 1400, 32))
        grid = np.column_stack(geodesy.destinations(self.start, azimuths.ravel(), radii.ravel())[::-1])
        corners = shapely.get_coordinates(core.simplify(0.05).segmentize(0.2))
        points = np.vstack([grid[shapely.contains_xy(core, *grid.T)], corners])
        return sorted({_whole_seconds(Point(y, x)) for x, y in points.tolist()}, key=self._away_km)

    def _shortfall_db(self, point: Point) -> float:
        found = self._stops(point)
        return max(map(_missed_by_db, found), default=0)

    def _search_by_shortfall(self, area: Any, first: Point, progress: Progress) -> Point | None:
        """Look for a site that passes the studies, trying few, since each try is slow.

        A plane is fitted to the shortfalls found so far, and the nearest site that it expects to pass is tried next.
        The first tries, and every fourth one, go to a site far from all those tried, to correct the plane.
        """
        sites = self._candidate_sites(area)
        if not sites:
            return None
        scale = np.array([111.0, 111.0 * math.cos(math.radians(self.start.latitude))])
        places, away = (np.array(sites) - self.start) * scale, np.array([self._away_km(site) for site in sites])
        tried, shortfalls = [(np.array(first) - self.start) * scale], [self._shortfall_db(first)]
        best = None
        for turn in progress(range(STUDIED_SITES), Text("Searching", "Buscando")):
            gaps = np.linalg.norm(places[:, None] - np.array(tried), axis=2)
            untried = (gaps.min(axis=1) > 0.1) & (away < (self._away_km(best) * 0.8 if best else np.inf))
            if not untried.any() or (best and turn > STUDIED_SITES / 2):
                break
            weights = 1 / (np.array(shortfalls) + 1)
            design = np.column_stack([np.ones(len(tried)), tried]) * weights[:, None]
            plane = np.linalg.lstsq(design, np.array(shortfalls) * weights, rcond=None)[0]
            expected = plane[0] + places @ plane[1:]
            if turn < 3 or turn % 4 == 3:
                score = -gaps.min(axis=1) / (1 + away / 100)
            else:
                score = np.where(expected < 0, away - 1e4, expected)
            index = int(np.where(untried, score, np.inf).argmin())
            tried.append(places[index])
            shortfalls.append(self._shortfall_db(sites[index]))
            if shortfalls[-1] == 0 and self._passes(sites[index]):
                best = sites[index]
        return best

    def _moved_toward_start(self, site: Point, *, steps: int = 8) -> Point:
        """Bring a passing site toward the start for as long as it passes."""
        azimuth = geodesy.azimuth_deg(self.start, site)
        failing_km, passing_km = 0.0, self._away_km(site)
        for _ in range(steps):
            if passing_km - failing_km < CLOSE_KM:
                break
            middle_km = (failing_km + passing_km) / 2
            candidate = _whole_seconds(geodesy.moved(self.start, azimuth, middle_km))
            if self._passes(candidate):
                site, passing_km = candidate, middle_km
            else:
                failing_km = middle_km
        return site

    def _nearer_to_either_side(self, site: Point) -> Point:
        """Try to either side of a site that a study holds back, for one that is nearer."""
        for turn in (20, -20, 8, -8):
            azimuth = geodesy.azimuth_deg(self.start, site) + turn
            candidate = _whole_seconds(geodesy.moved(self.start, azimuth, 0.98 * self._away_km(site)))
            if self._passes(candidate):
                site = self._moved_toward_start(candidate)
        return site

    def nearest(self, progress: Progress) -> Point | None:
        if self._passes(self.start):
            return self.start
        area = shapely.union_all(self._open_cells())
        edge_points = [point for point in self._edge_points(area) if self._passes(point, studies=False)]
        if not edge_points:
            return None
        if self._passes(edge_points[0]):
            return self._moved_toward_start(edge_points[0], steps=16) if not self.station.allotted else edge_points[0]
        site = self._search_by_shortfall(area, edge_points[0], progress)
        return site and self._nearer_to_either_side(self._moved_toward_start(site))


def _beyond_zone(start: Point, zone_km: float) -> Any:
    """The land outside the coordination zone, near enough for cutting cells."""
    border = shapely.get_coordinates(territory.outline(territory.BORDER).simplify(0.005).segmentize(0.2))
    zone = shapely.union_all(
        [shapely.Polygon(geodesy.ring(Point(y, x), zone_km, np.arange(0, 360, 2.0))) for x, y in border]
    )
    return shapely.box(start.longitude - 20, start.latitude - 20, start.longitude + 20, start.latitude + 20) - zone
