"""Setting up studies: the area to search, and the fields to compare there."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import shapely

from compliance.base.arrays import Floats
from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.worst_point import Measure, View
from compliance.language.types import Context
from compliance.studies.border_field import BorderField
from compliance.studies.study import Comparison, Scenario, Study
from compliance.studies.transmitter import MOST_BEND_KM, Transmitter

VIEWS_KEPT = 200
STUDIES_KEPT = 64
_NO_CONTEST_DBU = 200.0
"""A field that no station exceeds."""
CONTOUR_STEPS = 5
"""The field from the border falls with distance, so its weakest point is at or near the edge of an area."""
CONTOUR_BEND_KM = 0.06
"""Where the field from the border is weak enough to matter, it changes by about 0.01 dB over this length."""


def _corners(where: View | geodesy.Point) -> tuple[Floats, Floats]:
    """Every path into an area is the first part of a path to its edge, so its corners stand for it."""
    if isinstance(where, View):
        return where.corners.latitudes, where.corners.longitudes
    return np.array([where.latitude]), np.array([where.longitude])


def _as_crossed(ground: Ground, origins: list[geodesy.Point], where: View | geodesy.Point) -> Ground:
    """The ground, marked as assumed only if a path from one of the origins crosses assumed land."""
    is_assumed = any(ground.crosses_assumed_land(origin, *_corners(where)) for origin in origins)
    return ground if is_assumed else _as_known(ground)


def _as_known(ground: Ground) -> Ground:
    return replace(ground, is_assumed=False, margin_db=0)


def _on_each(grounds: list[Ground], scenario_on: Callable[[Ground], Scenario]) -> list[Scenario]:
    """The best ground gives the greatest area. If no path there crosses assumed land, the others would repeat it."""
    best = max(grounds, key=lambda ground: ground.land_ms_m)
    on_best = scenario_on(best)
    if best.is_assumed and not on_best.ground.is_assumed:
        return [on_best]
    return [on_best if ground is best else scenario_on(ground) for ground in grounds]


def _ground_waves(
    station: Transmitter, other: Transmitter, where: View | geodesy.Point, ground: Ground, least_dbu: float = -math.inf
) -> Comparison:
    """From one site, both waves take the same path, and uneven land favours neither."""
    own, others = (ground.toward(each.point, *_corners(where)) for each in (station, other))
    return Comparison(
        station,
        where,
        own,
        lambda *at: np.maximum(other.field_dbu(others, *at), least_dbu),
        other.point,
        margin_db=0 if other.point == station.point else ground.margin_db,
        is_smooth=own.is_uniform and others.is_uniform,
    )


def _across_the_sea(comparison: Comparison, ground: Ground, on_poor_land: Measure, share: float) -> list[Comparison]:
    """The same comparison with the other field on poor land, at the points that the station reaches mostly by sea.

    The sea weakens a wave so little that the land at each transmitter decides, and the two lands need not be alike.
    """
    origin = comparison.station.point

    def is_reached_by_sea(latitudes: Floats, longitudes: Floats) -> Any:
        return ground.sea_shares(origin, latitudes, longitudes) >= share

    def other_field(latitudes: Floats, longitudes: Floats) -> Floats:
        field_dbu = np.full(len(latitudes), _NO_CONTEST_DBU)
        rows = is_reached_by_sea(latitudes, longitudes)
        field_dbu[rows] = on_poor_land(latitudes[rows], longitudes[rows])
        return field_dbu

    corners = _corners(comparison.where)
    if ground.toward(origin, *corners).is_uniform or not is_reached_by_sea(*corners).any():
        return []
    return [replace(comparison, other_field=other_field, margin_db=0, weaker_field=None, is_precaution=True)]


def against_reference(
    station: Transmitter,
    reference: Transmitter,
    where: View | geodesy.Point,
    grounds: list[Ground],
    sky_wave: bool,
    area: Any = None,
) -> Study:
    """On each ground, the station's ground wave against the reference's; and their sky waves, if asked."""
    by_sky = Comparison(station, where, None, partial(reference.field_dbu, None), reference.point)

    def scenario_on(ground: Ground) -> Scenario:
        ground = _as_crossed(ground, [station.point, reference.point], where)
        return Scenario(ground, [_ground_waves(station, reference, where, ground), *[by_sky] * sky_wave], area)

    return Study(_on_each(grounds, scenario_on))


@dataclass
class StudyBuilder:
    """`land` is the name of an outline in `geo.territory`."""

    context: Context
    density: float = 1.0
    """Multiplies the test points of every study."""

    def over_area(
        self,
        station: Transmitter,
        reference: Transmitter,
        land: str,
        circle: tuple[geodesy.Point, float],
        grounds: list[Ground],
        sky_wave: bool,
    ) -> Study:
        """The station's excess over a reference, on some land within a circle."""
        remember, key = self.context.remember, (land, circle)
        area = remember("areas", key, lambda: territory.part_within(land, geodesy.ring(*circle)), VIEWS_KEPT)
        seen_from = key, station.point, self.density
        view = remember("views", seen_from, lambda: View(area, station.point, self.density), VIEWS_KEPT)
        if view.is_empty:
            return Study([Scenario(ground) for ground in grounds])

        alike = seen_from, station.key, reference.key, tuple(grounds), sky_wave
        study = partial(against_reference, station, reference, view, grounds, sky_wave, area)
        return remember("area studies", alike, study, STUDIES_KEPT)

    def _inside(self, transmitter: Transmitter, ground: Ground, level_dbu: float, land: str, bend_km: float) -> Any:
        """The part of some land that is inside a contour."""
        nearest = territory.nearest_point(land, transmitter.point)
        if 1.01 * transmitter.greatest_reach_km(ground, level_dbu) < geodesy.distance_km(transmitter.point, nearest):
            return shapely.Polygon()
        return territory.part_within(land, transmitter.contour(ground, level_dbu, self.density, land, bend_km))

    def inside_contour(
        self, station: Transmitter, on_border: Transmitter, land: str, level_dbu: float, grounds: list[Ground]
    ) -> Study:
        """On some land inside the station's contour: that level's excess over the best field from the border."""
        poorest = min(grounds, key=lambda ground: ground.land_ms_m)

        def scenario_on(ground: Ground, cut_db: float = 0) -> Scenario:
            area = self._inside(station, ground, level_dbu + cut_db, land, CONTOUR_BEND_KM)
            if area.is_empty:
                return Scenario(ground, area=area)
            view = View(area, station.point, self.density, CONTOUR_STEPS)
            from_border = BorderField(on_border, ground, self.density)
            at = _corners(view)
            if not (ground.crosses_assumed_land(station.point, *at) or from_border.crosses_assumed_land(*at)):
                # A farther site may still be reached over assumed land, which must not count in the station's favour.
                ground = _as_known(poorest if ground.is_assumed else ground)
                from_border = BorderField(on_border, ground, self.density)
            over_land = None if ground.map else from_border.over_land
            comparison = Comparison(
                station, view, ground, from_border, None, level_dbu, ground.margin_db, weaker_field=over_land
            )
            comparisons = [comparison]
            if ground.is_assumed and ground is not poorest and ground.sea_path_share is not None:
                on_poor_land = BorderField(on_border, poorest, self.density)
                comparisons += _across_the_sea(comparison, ground, on_poor_land, ground.sea_path_share)
            return Scenario(ground, comparisons, area)

        return Study(_on_each(grounds, scenario_on), scenario_on)

    def in_service_area(
        self,
        station: Transmitter,
        wanted: Transmitter,
        land: str,
        level_dbu: float,
        grounds: list[Ground],
        sky_wave: bool,
        enough_db: float,
    ) -> Study:
        """The station's field over the wanted ground wave, on some land inside the wanted station's contour.

        Stations so far apart that the ratio is enough on the best ground there could be get that bound and no search.
        """
        apart_km = geodesy.distance_km(station.point, wanted.point)

        def scenario_on(ground: Ground) -> Scenario:
            gap_km = apart_km - wanted.greatest_reach_km(ground, level_dbu)
            ceiling = math.inf if sky_wave or gap_km <= 0 else station.greatest_field_dbu(ground, gap_km) - level_dbu
            if -ceiling > enough_db + ground.margin_db:
                return Scenario(ground, ceiling_db=ceiling)
            area = self._inside(wanted, ground, level_dbu, land, MOST_BEND_KM)
            if area.is_empty:
                return Scenario(ground, area=area)
            view = View(area, station.point, self.density)
            ground = _as_crossed(ground, [station.point, wanted.point], view)
            # The contour is drawn as a polygon, whose sides may stray a little outside it.
            by_ground = _ground_waves(station, wanted, view, ground, least_dbu=level_dbu)
            by_sky = replace(by_ground, ground=None, margin_db=0, is_smooth=False)
            return Scenario(ground, [by_ground, *[by_sky] * sky_wave], area)

        return Study(_on_each(grounds, scenario_on))
