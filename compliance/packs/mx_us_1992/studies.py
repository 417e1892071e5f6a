"""The check functions that compute fields. Every level, distance and facility comes from the rule files."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.text import Text
from compliance.base.units import Conductivity, Decibels, Degrees, Kilohertz, Kilometres, Kilowatts, MillivoltsPerMetre
from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground, Uniform
from compliance.geo.search import View
from compliance.packs.mx_us_1992.antenna_models import Augmentation
from compliance.packs.mx_us_1992.border_field import BorderField
from compliance.packs.mx_us_1992.entries import Site, Station
from compliance.packs.mx_us_1992.models import OTHER_COUNTRY
from compliance.packs.mx_us_1992.operation import Operation
from compliance.packs.mx_us_1992.study import Comparison, Scenario, Study, WorstPoint
from compliance.packs.mx_us_1992.transmitter import Transmitter
from compliance.packs.mx_us_1992.world import Border
from compliance.radio.antenna import Pattern, single_tower
from compliance.radio.levels import to_dbu
from compliance.reading.coordinates import format_coordinate

LISTED_MARGIN_DB = 70.0
"""When passes are listed, a pair that is sure to pass by less than this is still searched, for its exact figure."""

_GIVEN_GROUND = Text("Ground conductivity: {name}.", "Conductividad del suelo: {name}.")
_TWO_GROUNDS = Text(
    "No ground conductivity was given, so each study was made on {poor} and on {good}.",
    "No se indicó la conductividad del suelo; cada estudio se hizo con {poor} y con {good}.",
)


def grounds(world: Border, poor: Conductivity, good: Conductivity) -> list[Ground]:
    """The ground that the user gave or, with none, two uniform ones."""
    if world.ground:
        world.assume(_GIVEN_GROUND.fill(name=world.ground.name))
        return [world.ground]
    world.assume(_TWO_GROUNDS.fill(poor=Uniform(poor).name, good=Uniform(good).name))
    return [Uniform(poor), Uniform(good)]


def transmitter(site: Site, period: Operation, rms: MillivoltsPerMetre, curves: Kilohertz) -> Transmitter:
    """A station's pattern in a period, sized to an RMS."""
    return Transmitter(site.point, period.pattern(rms), curves)


def simple_tower(site: Site, height: Degrees, rms: MillivoltsPerMetre, curves: Kilohertz) -> Transmitter:
    """A non-directional facility on a site."""
    return Transmitter(site.point, Pattern(single_tower(height), rms), curves)


def radiation_over(station: Transmitter, reference: Transmitter, up_to: Degrees) -> Decibels:
    """The most by which one pattern exceeds another, in any direction up to an elevation."""
    own, other = station.pattern, reference.pattern
    if own.array == other.array and not own.is_expanded and not other.is_expanded:
        return 20 * math.log10(own.rms_mv_m / other.rms_mv_m)
    azimuths = np.union1d(own.telling_azimuths_deg, other.telling_azimuths_deg)[:, None]
    directions = azimuths, np.linspace(0, up_to, math.ceil(up_to / 2) + 1)
    return float((to_dbu(own.radiation(*directions)) - to_dbu(other.radiation(*directions))).max())


@dataclass(frozen=True)
class Dip:
    azimuth_deg: Degrees
    augmented_mv_m: MillivoltsPerMetre
    theoretical_mv_m: MillivoltsPerMetre


def deepest_dip(period: Operation, patch: Augmentation) -> Dip:
    """Where, within a span, the augmented pattern is lowest against the theoretical one; the centre, if that fails."""
    pattern = period.pattern(period.record.rms_mv_m)
    azimuths = (patch.azimuth_deg + patch.span_deg * np.r_[0, np.linspace(-0.5, 0.5, 721)]) % 360
    augmented, theoretical = pattern.augmented(azimuths), pattern.theoretical(azimuths)
    augmented[0] = min(augmented[0], patch.radiation_mv_m)  # a later augmentation does not excuse this one's value
    margins = augmented - theoretical
    worst = 0 if margins[0] < 0 or margins.min() >= 0 else margins.argmin()
    return Dip(float(azimuths[worst]), float(augmented[worst]), float(theoretical[worst]))


def _remembered(world: Border, key: tuple[Any, ...], make: Callable[[], Any]) -> Any:
    if key not in world.shared:
        if len(world.shared) > 400:
            world.shared.clear()
        world.shared[key] = make()
    return world.shared[key]


def _against_reference(
    station: Transmitter, reference: Transmitter, where: View | geodesy.Point, over: list[Ground], sky: bool
) -> list[Scenario]:
    def compare(ground: Ground | None) -> Comparison:
        return Comparison(station, where, ground, lambda *at: reference.field_dbu(ground, *at), reference.point)

    sky_wave = [compare(None)] if sky else []
    return [Scenario(ground, [compare(ground), *sky_wave]) for ground in over]


def placed(reference: Transmitter, away_from: Site, at: Kilometres) -> Transmitter:
    """A facility moved along the geodesic from a centre through its own site, to a distance from that centre."""
    return replace(
        reference, point=geodesy.moved(away_from.point, geodesy.azimuth_deg(away_from.point, reference.point), at)
    )


def area_study(
    world: Border,
    station: Transmitter,
    reference: Transmitter,
    centre: Site,
    radius: Kilometres,
    border_only: bool,
    sky_wave: bool,
    grounds: list[Ground],
) -> Study:
    """The station's excess over a reference on the land of the centre's country, or the border, within a radius."""
    name = territory.BORDER if border_only else centre.country
    key = name, centre.point, radius
    area = _remembered(world, key, lambda: territory.part_within(name, geodesy.ring(centre.point, radius)))
    view = _remembered(world, (*key, station.point, world.density), lambda: View(area, station.point, world.density))
    if view.is_empty:
        return Study([Scenario(ground) for ground in grounds])
    return Study(_against_reference(station, reference, view, grounds, sky_wave), [area])


def point_study(station: Transmitter, reference: Transmitter, at: Site, sky_wave: bool, grounds: list[Ground]) -> Study:
    """The station's excess over a reference at one point."""
    return Study(_against_reference(station, reference, at.point, grounds, sky_wave))


def contour_study(
    world: Border,
    site: Site,
    station: Transmitter,
    on_border: Transmitter,
    level: MillivoltsPerMetre,
    grounds: list[Ground],
) -> Study:
    """On the other country's land inside the station's contour: that level's excess over the best from the border."""
    level_dbu, scenarios, areas = float(to_dbu(level)), [], []
    for ground in grounds:
        ring, whole = station.contour(ground, level_dbu, world.density)
        areas.append(territory.part_within(OTHER_COUNTRY[site.country], ring))
        view = View(areas[-1], station.point, world.density)
        from_border = BorderField(on_border, ground, world.density)
        comparisons = [] if view.is_empty else [Comparison(station, view, ground, from_border, None, level_dbu)]
        scenarios.append(Scenario(ground, comparisons, area_is_whole=whole))
    return Study(scenarios, areas)


def service_study(
    world: Border,
    station: Transmitter,
    wanted: Transmitter,
    of: Site,
    contour: MillivoltsPerMetre,
    sky_wave: bool,
    enough: Decibels,
    grounds: list[Ground],
) -> Study:
    """The wanted ground wave over the station's field, on the wanted station's own land inside its contour.

    Stations so far apart that the ratio is `enough` on the best ground there could be get that bound and no search.
    """
    level_dbu, apart_km = float(to_dbu(contour)), geodesy.distance_km(station.point, wanted.point)
    scenarios, areas = [], []
    for ground in grounds:
        gap_km = apart_km - wanted.greatest_reach_km(ground, level_dbu)
        ceiling = math.inf if sky_wave or gap_km <= 0 else station.greatest_field_dbu(ground, gap_km) - level_dbu
        if -ceiling > enough + LISTED_MARGIN_DB * world.options.all:
            scenarios.append(Scenario(ground, (), ceiling, is_searched=False))
            continue
        ring, whole = wanted.contour(ground, level_dbu, world.density)
        areas.append(territory.part_within(of.country, ring))
        view = View(areas[-1], station.point, world.density)

        def wanted_dbu(latitudes: Floats, longitudes: Floats, ground: Ground = ground) -> Floats:
            # The contour is drawn as a polygon, whose sides may stray a little outside it.
            return np.maximum(wanted.field_dbu(ground, latitudes, longitudes), level_dbu)

        waves = [] if view.is_empty else [ground, None][: 1 + sky_wave]
        comparisons = [Comparison(station, view, wave, wanted_dbu, wanted.point) for wave in waves]
        scenarios.append(Scenario(ground, comparisons, ceiling, whole))
    return Study(scenarios, areas)


def position(worst: WorstPoint) -> str:
    """In degrees, minutes and seconds."""
    latitude, longitude = worst.worst_latitude, worst.worst_longitude
    return f"{format_coordinate(latitude, 'latitude', 0)}, {format_coordinate(longitude, 'longitude', 0)}"


def passing_power(world: Border, station: Station, period: Operation) -> Kilowatts | None:
    """The greatest power at which no rule stops this antenna in this period."""
    from compliance.packs.mx_us_1992.suggest.power import greatest_power

    key = "power", station, period.name
    power: float | None = _remembered(world, key, lambda: greatest_power(world, station, period).max_power_kw)
    return power


FUNCTIONS = (
    area_study,
    contour_study,
    deepest_dip,
    grounds,
    passing_power,
    placed,
    point_study,
    position,
    radiation_over,
    service_study,
    simple_tower,
    transmitter,
)
