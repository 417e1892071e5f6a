"""The field of one country's low-power stations at another's border (§9.6.2.1)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.extension import Bounds, FieldLevel
from compliance.packs.geneva_1974.checks.antenna import UNKNOWN_DB, Depths, gain_db
from compliance.packs.geneva_1974.checks.fields import Field
from compliance.packs.geneva_1974.checks.waves import OVER_CURVES_DB, read_curve
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Border
from compliance.packs.geneva_1974.records.request import Request, power_sum_db
from compliance.radio import groundwave
from compliance.radio import lfmf_skywave as sky

_UNKNOWN = np.array([-UNKNOWN_DB, UNKNOWN_DB])


def _distance_km(border: Border) -> float:
    return (border.over_sea and border.mid_sea_km) or border.distance_km


class _Share(NamedTuple):
    """One station's bounds, and the keys that keep them apart."""

    field_dbu: Floats
    gaps: list[str]


def _over_short_vertical_db(context: GenevaContext, station: Request, km: float) -> float:
    """How much more it may radiate at the elevation of one hop than the antenna of curve D."""
    terms, azimuths_deg = context.rule_values, np.arange(360.0)
    elevation_deg = np.full(360, min(float(sky.elevation_deg(terms.lpc_frequency, km)), 89.9))
    most_db = gain_db(station.record, azimuths_deg, elevation_deg, Depths(terms.lobe_edge, UNKNOWN_DB))[1].max()
    return max(float(most_db) - (station.gain or 0) - 20 * math.log10(math.cos(math.radians(elevation_deg[0]))), 0)


def _share(context: GenevaContext, station: Request, border: Border, judged: Request) -> _Share:
    """Curve A, B or C, with curve D added in power if the station is on the air at night."""
    terms, km = context.rule_values, _distance_km(border)
    if station.emrp is None:
        return _Share(_UNKNOWN, ["mast"])
    field, gaps = np.full(2, -UNKNOWN_DB), []
    if km < terms.lpc_reach:
        grounds = [terms.lpc_ground(station, border, at_most) for at_most in (False, True)]
        field = np.array([groundwave.curve(terms.lpc_frequency, g).field_dbu(km) for g in grounds]) + OVER_CURVES_DB
        gaps += ["conductivity_ms_m"] if grounds[0] != grounds[1] else []
        if station.night_hours:
            sky_dbu = float(read_curve(judged.record.curve_d, np.array(km)))
            if math.isnan(sky_dbu):
                field, gaps = power_sum_db([field, _UNKNOWN]), [*gaps, "curve_d"]
            else:
                excess_db = round(_over_short_vertical_db(context, station, km), 2)
                field = power_sum_db([field, [sky_dbu, sky_dbu + excess_db]])
                gaps += ["pattern"] if excess_db else []
    if (shortfall_db := terms.least_gain(station) - (station.peak_gain or 0)) > 0:
        field[1], gaps = field[1] + shortfall_db, [*gaps, "gain_db"]
    if border.over_sea and border.mid_sea_km is None:
        field[1], gaps = UNKNOWN_DB, [*gaps, "mid_sea_km"]
    if not terms.is_border_sound(station, border):
        field[1], gaps = UNKNOWN_DB, [*gaps, "mid_sea_km" if border.over_sea else "over_sea"]
    return _Share(field + 10 * math.log10(station.emrp), gaps)


def _shares(
    context: GenevaContext, request: Request, border: Border, peers: list[Request], possible: list[Request]
) -> Iterator[_Share]:
    yield _share(context, request, border, request)
    for peer in (*peers, *possible):
        theirs = [b for b in peer.record.borders if b.country.casefold() == border.country.casefold()]
        shares = [_share(context, peer, b, request) for b in theirs] or [_Share(_UNKNOWN, ["borders"])]
        field, gaps = np.max([s.field_dbu for s in shares], axis=0), [gap for s in shares for gap in s.gaps]
        if peer in possible:
            field[0], gaps = -UNKNOWN_DB, ["country", *gaps]
        yield _Share(field, [gap if gap == "curve_d" else f"{gap} ({peer.name})" for gap in gaps])


def border_field(
    context: GenevaContext,
    request: Request,
    border: Border,
    peers: list[Request],
    possible: list[Request],
    is_whole: bool,
) -> Field:
    """√ΣEᵢ² in dBµ, each at its own least distance. The figure is the lower bound, which leaves `possible` out."""
    low, high = power_sum_db([share.field_dbu for share in _shares(context, request, border, peers, possible)]).tolist()
    return Bounds(low, high if is_whole else UNKNOWN_DB, low if low > -UNKNOWN_DB / 2 else None)


def border_gaps(
    context: GenevaContext,
    request: Request,
    border: Border,
    peers: list[Request],
    possible: list[Request],
    is_listed: bool,
) -> list[str]:
    """The keys and options that keep the bounds of `border_field` apart."""
    gaps = [gap for share in _shares(context, request, border, peers, possible) for gap in share.gaps]
    gaps += [] if is_listed else ["low_power_channels_khz"]
    gaps += [] if context.options.register_complete else ["--register-complete"]
    return list(dict.fromkeys(gaps))


def sky_wave_estimate(context: GenevaContext, request: Request, border: Border) -> FieldLevel | None:
    """App. B (1) for a short vertical antenna, with no sea gain or coupling loss. It decides nothing."""
    if request.emrp is None:
        return None
    khz, km, latitude_deg = (
        context.rule_values.lpc_frequency,
        _distance_km(border),
        request.derived.geomagnetic_latitude_deg,
    )
    field = sky.basic_field_dbu("region-1", sky.path_km(khz, km), sky.loss_factor(khz, km, latitude_deg, latitude_deg))
    return float(field + 10 * np.log10(request.emrp * np.cos(np.radians(sky.elevation_deg(khz, km))) ** 2))
