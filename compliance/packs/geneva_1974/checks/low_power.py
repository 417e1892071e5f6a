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
from compliance.packs.geneva_1974.records.request import Request
from compliance.radio import groundwave
from compliance.radio import lfmf_skywave as sky
from compliance.radio.levels import power_sum_db

_UNKNOWN = np.array([-UNKNOWN_DB, UNKNOWN_DB])


def _distance_km(border: Border) -> float:
    return border.mid_sea_km if border.over_sea and border.mid_sea_km else border.distance_km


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
    sky_dbu = float(read_curve(judged.record.curve_d, np.array(km)))
    if math.isnan(sky_dbu):
        return _Share(_UNKNOWN, ["curve_d"])
    excess_db = round(_over_short_vertical_db(context, station, km), 2)
    return _Share(np.array([sky_dbu, sky_dbu + excess_db]), ["pattern"] if excess_db else [])


def _share(context: GenevaContext, station: Request, border: Border, judged: Request) -> _Share:
    """Curve A, B or C, with curve D added in power if the station is on the air at night."""
    if station.emrp is None:
        return _Share(_UNKNOWN, ["mast"])
    rule_values = context.rule_values
    km = _distance_km(border)
    field = np.full(2, -UNKNOWN_DB)
    gaps = []
    if km < rule_values.lpc_reach:
        grounds = [rule_values.lpc_ground(station, border, at_most) for at_most in (False, True)]
        curves = [groundwave.curve(rule_values.lpc_frequency, ground) for ground in grounds]
        field = np.array([curve.field_dbu(km) for curve in curves]) + OVER_CURVES_DB
        if grounds[0] != grounds[1]:
            gaps.append("conductivity_ms_m")
        if station.night_hours:
            sky_wave = _sky_share(context, station, km, judged)
            field = power_sum_db([field, sky_wave.field_dbu])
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


def _shares(
    context: GenevaContext, request: Request, border: Border, peers: list[Request], possible: list[Request]
) -> Iterator[_Share]:
    yield _share(context, request, border, request)
    for peer in (*peers, *possible):
        theirs = [b for b in peer.record.borders if b.country.casefold() == border.country.casefold()]
        shares = [_share(context, peer, b, request) for b in theirs] or [_Share(_UNKNOWN, ["borders"])]
        field = np.max([share.field_dbu for share in shares], axis=0)
        gaps = [gap for share in shares for gap in share.gaps]
        if peer in possible:
            field[0] = -UNKNOWN_DB
            gaps.insert(0, "country")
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
    if not is_listed:
        gaps.append("low_power_channels_khz")
    if not context.options.register_complete:
        gaps.append("--register-complete")
    return list(dict.fromkeys(gaps))


def sky_wave_estimate(context: GenevaContext, request: Request, border: Border) -> FieldLevel | None:
    """App. B (1) for a short vertical antenna, with no sea gain or coupling loss. It decides nothing."""
    if request.emrp is None:
        return None
    khz = context.rule_values.lpc_frequency
    km = _distance_km(border)
    latitude_deg = request.derived.geomagnetic_latitude_deg
    field = sky.basic_field_dbu("region-1", sky.path_km(khz, km), sky.loss_factor(khz, km, latitude_deg, latitude_deg))
    return float(field + 10 * np.log10(request.emrp * np.cos(np.radians(sky.elevation_deg(khz, km))) ** 2))


FUNCTIONS = (border_field, border_gaps, sky_wave_estimate)
