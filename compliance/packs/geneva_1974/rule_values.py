"""What the pack's Python takes from its rule files."""

from collections.abc import Callable
from typing import Literal

from compliance.extension import Conductivity, Decibels, Degrees, FieldLevel, Kilohertz, Kilometres, RuleValues
from compliance.packs.geneva_1974.records.part_models import Border
from compliance.packs.geneva_1974.records.request import Request, Service

PathMethod = Literal["region-1", "australia-nz", "asia", "unknown"]


class GenevaValues(RuleValues):
    neighbour_offset: Kilohertz
    unknown_ground: Conductivity
    sea_threshold: Conductivity
    radial_reach: Degrees
    lobe_edge: Decibels
    horizontal_floor: Decibels
    vertical_floor: Decibels
    sunspots: float
    sky_wave_range: Kilometres
    greatest_g0: Decibels
    g0_settles: Kilometres
    path_method: Callable[[Request, Request, Degrees, Degrees], PathMethod]
    nominal_field: Callable[[Service], FieldLevel]
    counted_ratio: Callable[[Service, Request], Decibels]
    is_ratio_open: Callable[[Request, Request], bool]
    lpc_frequency: Kilohertz
    lpc_reach: Kilometres
    lpc_ground: Callable[[Request, Border, bool], Conductivity]
    least_gain: Callable[[Request], Decibels]
    is_border_sound: Callable[[Request, Border], bool]
