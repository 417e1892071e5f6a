"""What a request's radials and borders say of the ground around it."""

from collections.abc import Iterator

from compliance.extension import Conductivity, Kilometres
from compliance.extension.geo import widest_gap_deg
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Radial
from compliance.packs.geneva_1974.records.request import Request


def _starts(radial: Radial) -> Iterator[tuple[float, float]]:
    """Each section's distance from the antenna, and its conductivity."""
    km = 0.0
    for section in radial.sections:
        yield round(km, 6), section.conductivity_ms_m
        km += section.length_km


def _shore_km(context: GenevaContext, radial: Radial) -> float | None:
    return next((km for km, sigma in _starts(radial) if sigma >= context.rule_values.sea_threshold), None)


def nearest_sea(context: GenevaContext, request: Request) -> Kilometres | None:
    """The least distance by which a radial or a border has reached the sea."""

    def compute() -> float | None:
        shores_km = [_shore_km(context, radial) for radial in request.record.radials]
        for border in request.record.borders:
            if border.over_sea:
                shores_km += [border.distance_km, border.mid_sea_km]
        return min((km for km in shores_km if km is not None), default=None)

    return context.remember("shore", request, compute)


def least_to_sea_km(context: GenevaContext, request: Request) -> float:
    """`coast_km`, unless the record itself shows the sea to be nearer."""
    stated_km = request.record.coast_km or 0
    shown_km = nearest_sea(context, request)
    return stated_km if shown_km is None else min(stated_km, shown_km)


def is_ringed_by_sea(context: GenevaContext, request: Request, within: Kilometres) -> bool:
    """Whether its radials lie on all sides, and each meets the sea short of a distance."""
    radials = request.record.radials
    shores_km = [_shore_km(context, radial) for radial in radials]
    if any(km is None or km >= within for km in shores_km):
        return False
    return widest_gap_deg(radial.azimuth_deg for radial in radials) < 180


def best_land(context: GenevaContext, request: Request, within: Kilometres) -> Conductivity:
    """The greatest conductivity of land on its radials, short of a distance; 0 if they show none."""
    sections = (section for radial in request.record.radials for section in _starts(radial))
    sea_ms_m = context.rule_values.sea_threshold
    return max((sigma for km, sigma in sections if km < within and sigma < sea_ms_m), default=0)


FUNCTIONS = (best_land, is_ringed_by_sea, nearest_sea)
