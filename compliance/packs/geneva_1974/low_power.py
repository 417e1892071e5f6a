"""The field of one country's low-power stations at another's border (§9.6.2.1)."""

import math

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.units import FieldLevel
from compliance.language.types import Bounds
from compliance.packs.geneva_1974.antenna import UNKNOWN_DB
from compliance.packs.geneva_1974.parts import Border
from compliance.packs.geneva_1974.request import Request, power_sum_db
from compliance.packs.geneva_1974.studies import Field
from compliance.packs.geneva_1974.waves import OVER_CURVES_DB, read_curve
from compliance.packs.geneva_1974.world import Conference
from compliance.radio import groundwave
from compliance.radio import lfmf_skywave as sky

_UNKNOWN = np.array([-UNKNOWN_DB, UNKNOWN_DB])


def _distance_km(border: Border) -> float:
    return (border.over_sea and border.mid_sea_km) or border.distance_km


def _field_dbu(world: Conference, station: Request, border: Border, judged: Request) -> Floats:
    """One station's bounds: curve A, B or C, with curve D added in power if it is on the air at night."""
    terms, km = world.needs, _distance_km(border)
    if station.emrp is None:
        return _UNKNOWN
    field = np.full(2, -UNKNOWN_DB)
    if km < terms.lpc_reach:
        grounds = (terms.lpc_ground(station, border.over_sea, at_most) for at_most in (False, True))
        field = np.array([groundwave.curve(terms.lpc_frequency, g).field_dbu(km) for g in grounds]) + OVER_CURVES_DB
        if station.night_hours:
            sky_dbu = float(read_curve(judged.record.curve_d, np.array(km)))
            field = power_sum_db([field, _UNKNOWN if math.isnan(sky_dbu) else [sky_dbu] * 2])
    if border.over_sea and border.mid_sea_km is None:
        field[1] = UNKNOWN_DB
    return field + 10 * math.log10(station.emrp)


def border_field(world: Conference, request: Request, border: Border, peers: list[Request], is_whole: bool) -> Field:
    """√ΣEᵢ² in dBµ, each station at its own least distance from that country. The figure is the lower bound."""
    fields = [_field_dbu(world, request, border, request)]
    for peer in peers:
        theirs = [b for b in peer.record.borders if b.country.casefold() == border.country.casefold()]
        fields.append(np.max([_field_dbu(world, peer, b, request) for b in theirs] or [_UNKNOWN], axis=0))
    low, high = power_sum_db(fields).tolist()
    return Bounds(low, high if is_whole else UNKNOWN_DB, low if low > -UNKNOWN_DB / 2 else None)


def sky_wave_estimate(world: Conference, request: Request, border: Border) -> FieldLevel | None:
    """App. B (1) for a short vertical antenna, with no sea gain or coupling loss. It decides nothing."""
    if request.emrp is None:
        return None
    khz, km, latitude_deg = world.needs.lpc_frequency, _distance_km(border), request.derived.geomagnetic_latitude_deg
    field = sky.basic_field_dbu("region-1", sky.path_km(khz, km), sky.loss_factor(khz, km, latitude_deg, latitude_deg))
    return float(field + 10 * np.log10(request.emrp * np.cos(np.radians(sky.elevation_deg(khz, km))) ** 2))
