"""Setting up studies: the area to search, and the fields to compare there."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.worst_point import View
from compliance.language.types import Context
from compliance.studies.border_field import BorderField
from compliance.studies.study import Comparison, Scenario, Study
from compliance.studies.transmitter import Transmitter

VIEWS_KEPT = 200
STUDIES_KEPT = 64


def against_reference(
    station: Transmitter, reference: Transmitter, where: View | geodesy.Point, grounds: list[Ground], sky_wave: bool
) -> list[Scenario]:
    """On each ground, the station's ground wave against the reference's; and their sky waves, if asked."""

    def compare(ground: Ground | None) -> Comparison:
        return Comparison(station, where, ground, lambda *at: reference.field_dbu(ground, *at), reference.point)

    by_sky = [compare(None)] if sky_wave else []
    return [Scenario(ground, [compare(ground), *by_sky]) for ground in grounds]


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

        def study() -> Study:
            return Study(against_reference(station, reference, view, grounds, sky_wave), [area])

        alike = seen_from, station.key, reference.key, tuple(grounds), sky_wave
        return remember("area studies", alike, study, STUDIES_KEPT)

    def inside_contour(
        self,
        station: Transmitter,
        on_border: Transmitter,
        land: str,
        level_dbu: float,
        grounds: list[Ground],
        cut_db: float = 0,
    ) -> Study:
        """On some land inside the station's contour: that level's excess over the best field from the border."""
        scenarios, areas = [], []
        for ground in grounds:
            ring, whole = station.contour(ground, level_dbu + cut_db, self.density)
            areas.append(territory.part_within(land, ring))
            view = View(areas[-1], station.point, self.density)
            from_border = BorderField(on_border, ground, self.density)
            comparisons = [] if view.is_empty else [Comparison(station, view, ground, from_border, None, level_dbu)]
            scenarios.append(Scenario(ground, comparisons, area_is_whole=whole))
        return Study(scenarios, areas, partial(self.inside_contour, station, on_border, land, level_dbu, grounds))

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
        scenarios, areas = [], []
        for ground in grounds:
            gap_km = apart_km - wanted.greatest_reach_km(ground, level_dbu)
            ceiling = math.inf if sky_wave or gap_km <= 0 else station.greatest_field_dbu(ground, gap_km) - level_dbu
            if -ceiling > enough_db:
                scenarios.append(Scenario(ground, (), ceiling, is_searched=False))
                continue
            ring, whole = wanted.contour(ground, level_dbu, self.density)
            areas.append(territory.part_within(land, ring))
            view = View(areas[-1], station.point, self.density)

            def wanted_dbu(latitudes: Floats, longitudes: Floats, ground: Ground = ground) -> Floats:
                # The contour is drawn as a polygon, whose sides may stray a little outside it.
                return np.maximum(wanted.field_dbu(ground, latitudes, longitudes), level_dbu)

            waves = [] if view.is_empty else [ground, None] if sky_wave else [ground]
            comparisons = [Comparison(station, view, wave, wanted_dbu, wanted.point) for wave in waves]
            scenarios.append(Scenario(ground, comparisons, ceiling, whole))
        return Study(scenarios, areas)
