"""What the bundled outline and magnetic model say of the things that a request declares."""

from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from statistics import fmean

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension import Conductivity, Decibels, Degrees, FieldLevel, Kilometres
from compliance.geo import magnetism
from compliance.geo.geodesy import Point, Points
from compliance.geo.sphere import course, reached
from compliance.packs.geneva_1974.checks.interference import neighbours
from compliance.packs.geneva_1974.checks.low_power import greatest_sums_dbu, is_within_reach
from compliance.packs.geneva_1974.checks.outline import outline
from compliance.packs.geneva_1974.checks.waves import OVER_CURVES_DB, nearest_radials, route_of
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Border, Radial
from compliance.packs.geneva_1974.records.request import Request
from compliance.radio import groundwave
from compliance.radio import lfmf_skywave as sky

_PATH_POINTS = 64
_RADIAL_STEP_KM = 5.0


def mapped_coast(context: GenevaContext, request: Request) -> Kilometres:
    """From the antenna to the outline's nearest coast."""
    return context.remember("mapped coast", request, lambda: round(outline().coast_km(request.site), 0))


def area_reach(request: Request) -> Kilometres:
    """From the antenna to the farthest point of its areas."""
    return max((float(course(request.site, s.centre)[1]) + s.radius for s in request.services), default=0)


def sea_gain_reach(context: GenevaContext, request: Request) -> Kilometres:
    """How far inland an end of a path can have any sea gain, with the greatest G0."""
    khz = request.record.frequency_khz
    return sky.sea_gain_reach_km(khz, context.rule_values.greatest_g0) if khz else 0


@dataclass(frozen=True)
class ModelField:
    """The earth's magnetic field at a site, by the model."""

    dip_deg: Degrees
    """Downward."""
    declination_deg: Degrees
    """East."""
    loss_change: Decibels
    """The most by which the record's own figures change the coupling loss, at any azimuth."""


def model_field(context: GenevaContext, request: Request) -> ModelField | None:
    """None if the record states neither dip nor declination, or has no frequency."""
    record = request.record
    khz = record.frequency_khz
    if not khz or (record.dip_deg is None and record.declination_deg is None):
        return None

    def compute() -> ModelField:
        dip, declination = (float(angle[0]) for angle in magnetism.dip_and_declination_deg(*request.site))
        modelled, stated = (
            sky.coupling_loss_db(khz, sky.End(0, *angles, np.arange(180.0)))
            for angles in ((dip, declination), (request.derived.dip_deg, request.derived.declination_deg))
        )
        return ModelField(dip, declination, float(np.abs(stated - modelled).max()))

    return context.remember("model field", request, compute)


def mapped_countries(context: GenevaContext, request: Request, margin: Kilometres) -> list[str]:
    """The outline's countries that the antenna is in, or within a margin of."""
    return context.remember("countries", (request, margin), lambda: outline().countries_near(request.site, margin))


def _middle_of_widest_km(path_km: Floats, is_sea: NDArray[np.bool_]) -> float | None:
    runs = groupby(zip(path_km.tolist(), is_sea.tolist(), strict=True), itemgetter(1))
    widest = max(([km for km, _ in run] for is_wet, run in runs if is_wet), key=len, default=[])
    return max(round(fmean(widest), 0), 1) if widest else None


def _mapped_borders(request: Request, within_km: float, margin_km: float) -> list[Border]:
    """Mid-sea is on the water between the home country and the other. If land follows the sea, or the last shore is a
    third country's, no sea separates the two, and the border itself takes the place of mid-sea.
    """
    countries = outline().abroad(request.site, within_km)
    if not countries:
        return []
    foreign = {country.name for country in countries}
    azimuths_deg, lengths_km = course(request.site, Points(*np.array([c.point for c in countries]).T[..., None]))
    along_km = lengths_km * np.linspace(0, 1, _PATH_POINTS)
    points = reached(request.site, azimuths_deg, along_km)
    is_land, is_sea = outline().land_and_sea(points, margin_km)
    borders = []
    for n, country in enumerate(countries):
        distance_km = round(country.distance_km, 0)
        shore = np.flatnonzero(is_land[n, :-1]).max(initial=0)
        mid_sea_km = _middle_of_widest_km(along_km[n, shore:], is_sea[n, shore:])
        last_land = Point(points.latitude[n, shore], points.longitude[n, shore])
        over_sea = bool(is_sea[n].any())
        if over_sea and (mid_sea_km is None or (shore and outline().country_at(last_land) in foreign)):
            mid_sea_km = distance_km
        borders.append(Border(country=country.name, distance_km=distance_km, over_sea=over_sea, mid_sea_km=mid_sea_km))
    return borders


def mapped_borders(context: GenevaContext, request: Request, within: Kilometres, margin: Kilometres) -> list[Border]:
    """The outline's other countries, by name and nearest first. Sea counts if it is a margin away from all land."""
    return context.remember(
        "mapped borders", (request, within, margin), lambda: _mapped_borders(request, within, margin)
    )


def mapped_borders_over(
    context: GenevaContext,
    request: Request,
    peers: list[Request],
    limit: FieldLevel,
    within: Kilometres,
    margin: Kilometres,
) -> list[Border]:
    """Those of `mapped_borders` toward which it and its peers may sum to more than a limit, by the outline."""

    def borders_of(station: Request) -> list[Border]:
        return mapped_borders(context, station, within, margin)

    sums_dbu = greatest_sums_dbu(context, request, frozenset([request, *peers]), borders_of)
    return [b for b in borders_of(request) if is_within_reach(context, b) and sums_dbu[b.country] > limit]


def _is_no_kinder(stated: Border, mapped: Border, tolerance_km: float) -> bool:
    """Whether a line of `borders` puts the country no farther off than the outline does, and hides no sea."""
    if stated.distance_km > mapped.distance_km + tolerance_km:
        return False
    return not mapped.mid_sea_km or (
        stated.over_sea and (stated.mid_sea_km or 0) <= mapped.mid_sea_km + 2 * tolerance_km
    )


def unmatched_borders(
    request: Request, needed: list[Border], mapped: list[Border], tolerance: Kilometres
) -> list[Border]:
    """Those of the needed countries for which `borders` has no line, nearest first.

    The outline has no symbols, so distances pair them, and each symbol serves one country. A line that fits no country
    may be for an islet, and serves a farther one.
    """
    lines = sorted(
        (b for b in request.record.borders if b.country.casefold() != request.symbol), key=lambda b: b.distance_km
    )
    used: set[str] = set()

    def take(country: Border, least_km: float) -> bool:
        for line in lines:
            symbol = line.country.casefold()
            if symbol not in used and line.distance_km >= least_km and _is_no_kinder(line, country, tolerance):
                used.add(symbol)
                return True
        return False

    names = {country.country for country in needed}
    in_turn = sorted(mapped, key=lambda country: country.country not in names)
    left = [country for country in in_turn if not take(country, country.distance_km - tolerance)]
    return [country for country in left if country.country in names and not take(country, 0)]


def with_distances(borders: list[Border]) -> list[str]:
    """Each country and what its line in `borders` needs, for a message."""
    seas = [f"; over_sea, mid_sea_km {border.mid_sea_km:g}" if border.mid_sea_km else "" for border in borders]
    return [f"{border.country} ({border.distance_km:g} km{sea})" for border, sea in zip(borders, seas, strict=True)]


def nearest_line(request: Request, country: Border) -> Border | None:
    """The line of `borders` whose distance is nearest to that of one of the outline's countries."""
    return min(request.record.borders, key=lambda line: abs(line.distance_km - country.distance_km), default=None)


@dataclass(frozen=True)
class WrongGround:
    """Where a radial first has land and the outline sea, or the reverse."""

    radial: Radial
    """The one that differs."""
    distance: Kilometres
    """From the antenna."""
    stated: Conductivity
    """What the radial has there."""


def _studied_km(context: GenevaContext, request: Request, least_km: float, negligible_dbu: float) -> list[float]:
    """How far each radial's ground enters a study: to the last neighbour that a ground wave over sea could reach."""
    record, values = request.record, context.rule_values
    lengths_km = [least_km] * len(record.radials)
    services = [service for other in neighbours(context, request) for service in other.services]
    if services and record.frequency_khz and request.emrp:
        level_dbu = negligible_dbu - OVER_CURVES_DB - 10 * np.log10(request.emrp)
        over_sea_km = groundwave.curve(record.frequency_khz, values.sea_threshold).distance_km(level_dbu)
        centres = Points(
            np.array([s.centre.latitude for s in services]), np.array([s.centre.longitude for s in services])
        )
        azimuths_deg, apart_km = course(request.site, centres)
        is_reached = apart_km - np.array([service.radius for service in services]) < over_sea_km
        nearest = nearest_radials(record.radials, azimuths_deg, values.radial_reach)
        lengths_km = [apart_km[is_reached & (nearest == n)].max(initial=least_km) for n in range(len(lengths_km))]
    return lengths_km


def wrong_ground(
    context: GenevaContext, request: Request, at_least: Kilometres, negligible: FieldLevel, margin: Kilometres
) -> list[WrongGround]:
    """Each radial that differs from the outline within some distance, or on the way to a neighbour in its reach."""

    def compute() -> list[WrongGround]:
        found = []
        for radial, length_km in zip(
            request.record.radials, _studied_km(context, request, at_least, negligible), strict=True
        ):
            route = route_of(radial, 0)
            km = np.arange(0, min(length_km, route.starts_km[-1]), _RADIAL_STEP_KM)
            stated = np.array(route.conductivities_ms_m)[np.searchsorted(route.starts_km, km, side="right") - 1]
            is_land, is_sea = outline().land_and_sea(reached(request.site, radial.azimuth_deg, km), margin)
            # The outline lacks small islands, the station's own among them, and narrow waters.
            differs = np.where(stated >= context.rule_values.sea_threshold, is_land, is_sea)
            if differs.sum() * _RADIAL_STEP_KM > 2 * margin:
                found.append(WrongGround(radial, float(km[differs][0]), float(stated[differs][0])))
        return found

    if not request.record.radials:
        return []
    return context.remember("wrong ground", (request, at_least, negligible, margin), compute)


FUNCTIONS = (
    area_reach,
    mapped_borders,
    mapped_borders_over,
    mapped_coast,
    mapped_countries,
    model_field,
    nearest_line,
    sea_gain_reach,
    unmatched_borders,
    with_distances,
    wrong_ground,
)
