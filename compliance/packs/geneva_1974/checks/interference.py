"""Interference between requests: each pair's fields, their sum, and which pairs are worst."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension import Bounds, FieldLevel, Kilohertz, Kilometres
from compliance.geo.geodesy import Points
from compliance.geo.sphere import course
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.checks.channel_study import nominal_of, studies_into, study_of
from compliance.packs.geneva_1974.checks.fields import Field, Ratio, Signal, at_least, if_bounded, signal_of
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.request import Request, Service
from compliance.radio.levels import power_sum_db

_ROUNDING_DB = 1e-9


@dataclass(frozen=True, slots=True)
class Exposure:
    """One request's field in another's service area, at hours that they share."""

    service: Service
    """The one that is to be protected."""
    source: Request
    """The interferer."""
    signal: Signal
    """Its field at the worst test point."""
    low_dbu: float
    high_dbu: float


def neighbours(context: GenevaContext, request: Request) -> list[Request]:
    """The other requests on its channel or the next."""
    return context.remember("neighbours", request, lambda: context.seen_by(request, context.within_offset(request)))


def sharing(context: GenevaContext, request: Request, under: Kilohertz) -> list[Request]:
    """The neighbours whose carriers are nearer to its own than some offset."""

    def compute() -> list[Request]:
        khz = request.record.frequency_khz or 0
        return [other for other in neighbours(context, request) if abs((other.record.frequency_khz or 0) - khz) < under]

    return context.remember("sharing", (request, under), compute)


def distances_km(request: Request, others: list[Request]) -> Floats:
    latitudes, longitudes = [other.site.latitude for other in others], [other.site.longitude for other in others]
    return course(request.site, Points(np.array(latitudes), np.array(longitudes)))[1]


def least_distance(request: Request, others: list[Request]) -> Kilometres | None:
    """To the nearest of some antennas, on the sphere."""
    return float(distances_km(request, others).min()) if others else None


def without_area(others: list[Request]) -> list[Request]:
    """Those that declare no ground-wave area."""
    return [other for other in others if other.record.ground_wave_area is None]


def only_registered(context: GenevaContext, others: list[Request]) -> list[Request]:
    """Those that are not being checked, and so have no findings of their own."""
    return [other for other in others if context.roles[other] == "registered"]


def _exposure(context: GenevaContext, source: Request, service: Service) -> Exposure | None:
    study = study_of(context, source)
    column = study.columns.get(service)
    if column is None or not study.is_exposed[study.rows[source], column]:
        return None
    pair = study.rows[source], column
    low, high = study.worst_dbu[pair].tolist()
    signal = signal_of(source, service, low, high, float(study.distance_km[pair]), bool(study.is_ground_assumed[pair]))
    return Exposure(service, source, signal, low, high)


def exposures(context: GenevaContext, request: Request, other: Request) -> list[Exposure]:
    """Each one's field in the other's areas, where their hours overlap."""
    if not (request.record.frequency_khz and other.record.frequency_khz):
        return []
    found = [_exposure(context, other, service) for service in request.services]
    found += [_exposure(context, request, service) for service in other.services]
    return [exposure for exposure in found if exposure]


def exposure_gaps(context: GenevaContext, exposure: Exposure) -> list[str]:
    """The keys of the source's record for want of which its field is only bracketed."""
    study = study_of(context, exposure.source)
    return study.open_keys(study.rows[exposure.source], study.columns[exposure.service])


def interferers(context: GenevaContext, service: Service) -> list[Request]:
    """The neighbours that are on the air at some of its hours."""

    def compute() -> list[Request]:
        return [other for other in neighbours(context, service.request) if not other.hours.isdisjoint(service.hours)]

    return context.remember("interferers", service, compute)


def protection(exposure: Exposure, wanted: FieldLevel) -> Ratio:
    """Wanted less interfering field."""
    return at_least(wanted - exposure.high_dbu, wanted - exposure.low_dbu)


def achieved_ratio(exposure: Exposure, wanted: FieldLevel, may_need_less: bool) -> Ratio:
    """As `protection`; but if a lower ratio may be enough, a shortfall proves nothing."""
    ratio = protection(exposure, wanted)
    return Bounds(ratio.low, UNKNOWN_DB, ratio.shown) if may_need_less else ratio


def _summed_dbu(context: GenevaContext, service: Service) -> Floats:
    """10 log Σ 10^((Eᵢ + aᵢ)/10) at the worst test point."""
    edges_dbu, worst_dbu = [], []
    for study in studies_into(context, service.request):
        rows, column = study.rows_into(service), study.columns[service]
        if len(rows):
            ratios_db = study.ratios_db[rows, column]
            edges_dbu.append(study.edge_dbu(column)[rows] + ratios_db[..., None])
            worst_dbu.append(study.worst_dbu[rows, column] + ratios_db)
    if not edges_dbu:
        return np.full(2, -UNKNOWN_DB)
    all_on_edge = power_sum_db(np.concatenate(edges_dbu)).max(axis=1)
    return np.asarray(np.maximum(all_on_edge, np.concatenate(worst_dbu).max(axis=0)))


def usable_field(context: GenevaContext, service: Service, minimum: FieldLevel | None) -> Field:
    """Eu in dBµ. Without the minimum field it has no upper bound, and the figure is the interference sum."""

    def compute() -> list[float]:
        summed_dbu = context.remember("interference sum", service, lambda: _summed_dbu(context, service))
        return list((summed_dbu if minimum is None else power_sum_db([summed_dbu, np.full(2, minimum)])).tolist())

    low, high = context.remember("usable", (service, minimum), compute)
    return Bounds(low, UNKNOWN_DB if minimum is None else high, if_bounded(high))


def least_known(context: GenevaContext, service: Service) -> Exposure | None:
    """The exposure that leaves most of the interference sum in doubt."""
    doubts = []
    for study in studies_into(context, service.request):
        if len(rows := study.rows_into(service)):
            low, high = 10 ** (np.minimum(study.shortfalls_db[rows, study.columns[service]], UNKNOWN_DB).T / 10)
            doubts.append(((high - low).max(), study.sources[rows[(high - low).argmax()]]))
    return _exposure(context, max(doubts, key=lambda doubt: doubt[0])[1], service) if doubts else None


class _Pairs(NamedTuple):
    """A request's exposures in both directions."""

    others: NDArray[np.intp]
    """The other request's number."""
    shortfalls_db: Floats
    is_ground_assumed: NDArray[np.bool_]


def _pairs(context: GenevaContext, request: Request) -> _Pairs:
    def compute() -> _Pairs:
        parts = [_Pairs(np.empty(0, int), np.empty((0, 2)), np.empty(0, bool))]
        if not neighbours(context, request):
            return parts[0]
        for study in studies_into(context, request):
            for service in request.services:
                if len(rows := study.rows_into(service)):
                    at = rows, study.columns[service]
                    parts.append(
                        _Pairs(study.source_numbers[rows], study.shortfalls_db[at], study.is_ground_assumed[at])
                    )
        study = study_of(context, request)
        row = study.rows[request]
        if len(columns := np.flatnonzero(study.is_exposed[row] & study.is_seen)):
            assumed = study.is_ground_assumed[row, columns]
            parts.append(_Pairs(study.victim_numbers[columns], study.shortfalls_db[row, columns], assumed))
        return _Pairs(*map(np.concatenate, zip(*parts, strict=True)))

    return context.remember("pairs", request, compute, most=2)


def has_assumed_ground(context: GenevaContext, request: Request) -> bool:
    """Whether a path to or from a neighbour runs over ground that nobody described."""
    return bool(_pairs(context, request).is_ground_assumed.any())


def over_assumed_ground(context: GenevaContext, request: Request) -> list[Request]:
    """The neighbours at the other end of such paths."""
    pairs = _pairs(context, request)
    numbers = set(pairs.others[pairs.is_ground_assumed].tolist())
    return [other for other in neighbours(context, request) if context.numbers[other] in numbers]


def some_names(requests: list[Request], most: float) -> list[str]:
    """The first few, and a count of the rest, for a message."""
    names = [request.name for request in requests[: int(most)]]
    return names + [f"… (+{len(requests) - len(names)})"] * (len(requests) > len(names))


@dataclass(frozen=True, eq=False)
class Ranking:
    """Some neighbours, by how far protection from them or for them falls short."""

    worst: list[Request]
    """Those to report one by one, in the order in which they were given."""
    total: int
    """How many were ranked."""
    short: int
    """With how many of them it surely falls short."""
    open: int
    """With how many more it may."""
    is_cut: bool
    """Whether some are left out of `worst`."""


def ranked(context: GenevaContext, request: Request, others: list[Request], most: int) -> Ranking:
    """Those that surely fall short come first, and then those that may, so that no verdict is lost by the cut.

    None is cut under `--all`; nor for a request with a waiver, which may name any; nor if the rules judge otherwise.
    """
    if not others:
        return Ranking([], 0, 0, 0, is_cut=False)
    pairs = _pairs(context, request)
    by_number = np.full((2, len(context.numbers)), -np.inf)
    for bound in (0, 1):
        np.maximum.at(by_number[bound], pairs.others, pairs.shortfalls_db[:, bound])
    least_db, most_db = by_number[:, [context.numbers[other] for other in others]]
    is_short, may_be_short = least_db > _ROUNDING_DB, most_db > _ROUNDING_DB
    is_waived = any(waiver.record.casefold() == request.name.casefold() for waiver in context.options.waivers)
    is_cut = len(others) > most and context.has_shipped_logic and not (context.options.all or is_waived)
    order = np.lexsort((np.where(is_short, -least_db, -most_db), ~is_short))
    worst = [others[n] for n in sorted(order[: int(most)])] if is_cut else others
    return Ranking(worst, len(others), int(is_short.sum()), int((may_be_short & ~is_short).sum()), is_cut)


def reported_exposures(context: GenevaContext, ranking: Ranking, request: Request, other: Request) -> list[Exposure]:
    """As `exposures`; but where the neighbours were cut to the worst, only the worst in each direction."""
    found = exposures(context, request, other)
    if not ranking.is_cut:
        return found

    def badness(exposure: Exposure) -> tuple[bool, float]:
        study = study_of(context, exposure.source)
        least_db, most_db = study.shortfalls_db[study.rows[exposure.source], study.columns[exposure.service]].tolist()
        return (True, least_db) if least_db > _ROUNDING_DB else (False, most_db)

    directions = ([exposure for exposure in found if exposure.source is source] for source in (other, request))
    return [max(direction, key=badness) for direction in directions if direction]


def other_than(requests: list[Request], left_out: list[Request]) -> list[Request]:
    """The first list, less the second."""
    gone = set(left_out)
    return [request for request in requests if request not in gone]


FUNCTIONS = (
    achieved_ratio,
    exposure_gaps,
    exposures,
    has_assumed_ground,
    interferers,
    least_distance,
    least_known,
    neighbours,
    nominal_of,
    only_registered,
    other_than,
    over_assumed_ground,
    protection,
    ranked,
    reported_exposures,
    sharing,
    some_names,
    usable_field,
    without_area,
)
