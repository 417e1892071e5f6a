"""The field of one country's low-power stations at another's border (§9.6.2.1)."""

import math
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import Bounds, FieldLevel
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB, Depths, gain_db
from compliance.packs.geneva_1974.checks.fields import Field
from compliance.packs.geneva_1974.checks.interference import distances_km
from compliance.packs.geneva_1974.checks.waves import OVER_CURVES_DB, read_curve
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Border
from compliance.packs.geneva_1974.records.request import Request
from compliance.radio import groundwave
from compliance.radio import lfmf_skywave as sky

_MOST_GAPS = 5
_UNKNOWN = np.array([-UNKNOWN_DB, UNKNOWN_DB])


def _distance_km(border: Border) -> float:
    return border.mid_sea_km if border.over_sea and border.mid_sea_km else border.distance_km


def is_within_reach(context: GenevaContext, border: Border) -> bool:
    """Whether a station counts in the sum toward a border."""
    return _distance_km(border) < context.rule_values.lpc_reach


class _Share(NamedTuple):
    """The bounds on one station's field, and the keys that would narrow them."""

    field_dbu: Floats
    gaps: list[str]


def _over_short_vertical_db(context: GenevaContext, station: Request, km: float) -> float:
    """How much more it may radiate at the elevation of one hop than the antenna of curve D."""
    elevation_deg = min(float(sky.elevation_deg(context.rule_values.lpc_frequency, km)), 89.9)
    depths = Depths(context.rule_values.lobe_edge, UNKNOWN_DB)
    _, most_db = gain_db(station.record, np.arange(360.0), np.full(360, elevation_deg), depths)
    short_vertical_db = 20 * math.log10(math.cos(math.radians(elevation_deg)))
    return max(float(most_db.max()) - (station.gain or 0) - short_vertical_db, 0)


def _sky_share(context: GenevaContext, station: Request, km: float, judged: Request) -> _Share:
    """For 1 kW, by the curve D that the judged request gives."""
    sky_dbu = float(read_curve(judged.record.curve_d, np.array(km))) if judged.record.curve_d else math.nan
    if math.isnan(sky_dbu):
        return _Share(_UNKNOWN, ["curve_d"])
    excess_db = round(_over_short_vertical_db(context, station, km), 2)
    return _Share(np.array([sky_dbu, sky_dbu + excess_db]), ["pattern"] if excess_db else [])


@lru_cache(maxsize=4096)
def _ground_wave_dbu(frequency_khz: float, conductivity_ms_m: float, km: float) -> float:
    return float(groundwave.curve(frequency_khz, conductivity_ms_m).field_dbu(km)) + OVER_CURVES_DB


def _share(context: GenevaContext, station: Request, border: Border, judged: Request) -> _Share:
    """Curve A, B or C, with curve D added in power if the station is on the air at night."""
    if station.emrp is None:
        return _Share(_UNKNOWN, ["mast"])
    rule_values = context.rule_values
    km = _distance_km(border)
    field = np.full(2, -UNKNOWN_DB)
    gaps = []
    if is_within_reach(context, border):
        grounds = [rule_values.lpc_ground(station, border, at_most) for at_most in (False, True)]
        field = np.array([_ground_wave_dbu(rule_values.lpc_frequency, ground, km) for ground in grounds])
        if grounds[0] != grounds[1]:
            gaps.append("conductivity_ms_m")
        if station.night_hours:
            sky_wave = _sky_share(context, station, km, judged)
            field = np.array(
                [10 * math.log10(a + b) for a, b in zip(_power(field), _power(sky_wave.field_dbu), strict=True)]
            )
            gaps += sky_wave.gaps
    shortfall_db = rule_values.least_gain(station) - (station.peak_gain or 0)
    if shortfall_db > 0:
        field[1] += shortfall_db
        gaps.append("gain_db")
    if border.over_sea and border.mid_sea_km is None:
        field[1] = UNKNOWN_DB
        gaps.append("mid_sea_km")
    if not rule_values.is_border_sound(station, border):
        field[1] = UNKNOWN_DB
        gaps.append("mid_sea_km" if border.over_sea else "over_sea")
    return _Share(field + 10 * math.log10(station.emrp), gaps)


def _power(bounds_db: Floats) -> list[float]:
    return [10 ** (min(max(level_db, -UNKNOWN_DB), UNKNOWN_DB) / 10) for level_db in bounds_db.tolist()]


class _PeerShare(NamedTuple):
    """As `_Share`, with the bounds as powers, which add."""

    least: float
    most: float
    gaps: list[str]


def _peer_share(context: GenevaContext, peer: Request, country: str, judged: Request) -> _PeerShare:
    theirs = [border for border in peer.record.borders if border.country.casefold() == country]
    shares = [_share(context, peer, border, judged) for border in theirs] or [_Share(_UNKNOWN, ["borders"])]
    least, most = _power(np.max([share.field_dbu for share in shares], axis=0))
    gaps = [gap if gap == "curve_d" else f"{gap} ({peer.name})" for share in shares for gap in share.gaps]
    return _PeerShare(least, most, gaps)


def _curve_d_of(context: GenevaContext, request: Request) -> str:
    """Equal for requests that give the same curve."""
    return context.remember("curve D", request, lambda: repr(request.record.curve_d))


def _peer_shares(context: GenevaContext, request: Request, border: Border, peers: list[Request]) -> list[_PeerShare]:
    country = border.country.casefold()
    known: dict[Request, _PeerShare] = context.remember("shares", (country, _curve_d_of(context, request)), dict)
    return [known.get(peer) or known.setdefault(peer, _peer_share(context, peer, country, request)) for peer in peers]


def border_field(
    context: GenevaContext,
    request: Request,
    border: Border,
    peers: list[Request],
    possible: list[Request],
    is_whole: bool,
) -> Field:
    """√ΣEᵢ² in dBµ, each at its own least distance. The figure is the lower bound, which leaves `possible` out."""
    least, most = _power(_share(context, request, border, request).field_dbu)
    least += sum(share.least for share in _peer_shares(context, request, border, peers))
    most += sum(share.most for share in _peer_shares(context, request, border, peers + possible))
    low, high = 10 * math.log10(least), 10 * math.log10(most)
    return Bounds(low, high if is_whole else UNKNOWN_DB, low if low > -UNKNOWN_DB / 2 else None)


def border_gaps(
    context: GenevaContext,
    request: Request,
    border: Border,
    peers: list[Request],
    possible: list[Request],
    is_listed: bool,
) -> list[str]:
    """The keys and options that keep the bounds of `border_field` apart. Of other stations' keys, the first few."""
    theirs = [gap for share in _peer_shares(context, request, border, peers) for gap in share.gaps]
    for peer, share in zip(possible, _peer_shares(context, request, border, possible), strict=True):
        theirs += [f"country ({peer.name})", *share.gaps]
    theirs = list(dict.fromkeys(theirs))
    gaps = _share(context, request, border, request).gaps + theirs[:_MOST_GAPS]
    if len(theirs) > _MOST_GAPS:
        gaps.append(f"… (+{len(theirs) - _MOST_GAPS})")
    if not is_listed:
        gaps.append("low_power_channels_khz")
    if not context.options.register_complete:
        gaps.append("--register-complete")
    return list(dict.fromkeys(gaps))


def greatest_sums_dbu(
    context: GenevaContext, judged: Request, stations: frozenset[Request], borders_of: Callable[[Request], list[Border]]
) -> dict[str, float]:
    """The upper bound on some stations' sum toward each country, over borders other than those that they declare."""

    curve_d = _curve_d_of(context, judged)

    def powers_of(station: Request) -> list[tuple[str, float]]:
        near = (border for border in borders_of(station) if is_within_reach(context, border))
        return [(border.country, _power(_share(context, station, border, judged).field_dbu)[1]) for border in near]

    def compute() -> dict[str, float]:
        totals: dict[str, float] = defaultdict(float)
        for station in sorted(stations, key=context.numbers.__getitem__):
            for country, power in context.remember("mapped shares", (station, curve_d), partial(powers_of, station)):
                totals[country] += power
        return {country: 10 * math.log10(total) for country, total in totals.items()}

    return context.remember("mapped sums", (stations, curve_d), compute)


def of_country(requests: list[Request], country: str) -> list[Request]:
    """Those with a country symbol, capitals aside."""
    symbol = country.casefold()
    return [request for request in requests if request.symbol == symbol]


def of_administration(requests: list[Request], administration: str) -> list[Request]:
    """Those that an administration makes, capitals aside."""
    name = administration.casefold()
    return [request for request in requests if request.key[0] == name]


def nearer_than_borders(request: Request, others: list[Request]) -> list[Request]:
    """Those that are nearer to it than every border that it lists."""
    border_km = min((border.distance_km for border in request.record.borders), default=math.inf)
    return [others[n] for n in np.flatnonzero(distances_km(request, others) < border_km)]


def list_with_channel(context: GenevaContext, request: Request) -> Request | None:
    """The first other request whose list of low-power channels has its frequency."""
    listers = context.seen_by(request, context.with_channel_lists)
    return next((r for r in listers if request.record.frequency_khz in r.record.low_power_channels_khz), None)


def list_without_channel(context: GenevaContext, request: Request) -> Request | None:
    """The first other request that has such a list, without its frequency."""
    listers = context.seen_by(request, context.with_channel_lists)
    return next((r for r in listers if request.record.frequency_khz not in r.record.low_power_channels_khz), None)


def asking_low_power(requests: list[Request]) -> list[Request]:
    """Those that have CBP in box 05."""
    return [request for request in requests if request.record.low_power_channel]


def sky_wave_estimate(context: GenevaContext, request: Request, border: Border) -> FieldLevel | None:
    """App. B (1) for a short vertical antenna, with no sea gain or coupling loss. It decides nothing."""
    if request.emrp is None:
        return None
    khz = context.rule_values.lpc_frequency
    km = _distance_km(border)
    latitude_deg = request.derived.geomagnetic_latitude_deg
    field = sky.basic_field_dbu("region-1", sky.path_km(khz, km), sky.loss_factor(khz, km, latitude_deg, latitude_deg))
    return float(field + 10 * np.log10(request.emrp * np.cos(np.radians(sky.elevation_deg(khz, km))) ** 2))


FUNCTIONS = (
    asking_low_power,
    border_field,
    border_gaps,
    list_with_channel,
    list_without_channel,
    nearer_than_borders,
    of_administration,
    of_country,
    sky_wave_estimate,
)
