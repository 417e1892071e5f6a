"""What this pack's Python takes from its rule files."""

from collections.abc import Callable
from typing import Literal

from compliance.extension import Decibels, Degrees, Kilometres, Megahertz, Metres, Percent, RuleValues, Text
from compliance.packs.itu_p370.records.models import Sea, Surroundings, System
from compliance.radio.vhf_curves import Band

Borrowed = Literal["sea-weight", "roughness", "locations"]
"""The lost figures, besides the curves, for which something else stands in."""

Lack = Literal[
    "no-band", "no-curve", "outside-curves", "past-sections", "short-terrain", "unordered-terrain", "open-contour"
]
"""Why a figure cannot be computed."""


class P370Values(RuleValues):
    band_of: Callable[[Megahertz], Band | None]
    service_time: Percent
    longest_path: Kilometres
    widest_gap: Degrees

    height_from: Kilometres
    height_to: Kilometres
    irregularity_from: Kilometres
    irregularity_to: Kilometres

    default_locations: Percent
    default_system: System
    default_receiver_height: Metres
    default_surroundings: Surroundings
    default_delta_h: Metres
    default_time: Percent
    default_sea: Sea

    roughness_steps: list[Metres]
    roughness_corners: list[Kilometres]
    near_roughness: Callable[[Band, Metres], Decibels]
    far_roughness: Callable[[Band, Metres], Decibels]
    favours_sea: Callable[[Band, Percent], bool]
    gradient_gain: Callable[[float, Percent], Decibels]
    surface_gain: Callable[[float, Percent], Decibels]
    height_factor: Callable[[Band, Surroundings], Decibels]
    location_deviation: Callable[[Band, System], Decibels]

    curves_notice: Callable[[str, bool], Text]
    borrowed_notice: Callable[[Borrowed], Text]
    unused_surface_notice: Callable[[float], Text]
    explained: Callable[[Lack], Text]
