"""A design's expanded pattern against its limits."""

from collections.abc import Iterator

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Chart, Series
from compliance.geo.worst_point import best_of_each
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits
from compliance.radio.antenna import Pattern

_AZIMUTHS_DEG = np.arange(361.0)
_GROUND = Text("Ground wave", "Onda de superficie")
_SKY = Text(
    "Sky wave, at the tightest elevation in each direction ({angles})",
    "Onda ionosférica, al ángulo más restrictivo en cada dirección ({angles})",
)
_SKY_PATTERN = Text(
    "Expanded pattern, only toward what is protected", "Diagrama ampliado, solo hacia lo que se protege"
)
_PATTERN, _LIMIT = Text("Expanded pattern", "Diagrama ampliado"), Text("Permissible", "Admisible")


def _tightest(pattern: Pattern, limits: Limits) -> tuple[Floats, Floats, Floats]:
    """At each degree of azimuth, the limit that the pattern comes nearest, its radiation and elevation; or NaN."""
    radiation_mv_m = pattern.radiation(limits.azimuth_deg, limits.elevation_deg)
    degree = np.round(limits.azimuth_deg).astype(np.intp) % 360
    nearest = best_of_each(degree, radiation_mv_m / limits.most_mv_m)
    table = np.full((3, len(_AZIMUTHS_DEG)), np.nan)
    table[:, degree[nearest]] = limits.most_mv_m[nearest], radiation_mv_m[nearest], limits.elevation_deg[nearest]
    table[:, -1] = table[:, 0]
    return table[0], table[1], table[2]


def charts(title: Text, pattern: Pattern, limits: Limits) -> Iterator[Chart]:
    azimuths = _AZIMUTHS_DEG.tolist()
    ground, sky = limits.only(limits.is_sky == 0), limits.only(limits.is_sky == 1)
    series = [Series(_PATTERN, "subject", azimuths, pattern.radiation(_AZIMUTHS_DEG).tolist())]
    if len(ground.most_mv_m):
        series.append(Series(_LIMIT, "fail", azimuths, _tightest(pattern, ground)[0].tolist()))
    yield Chart("polar", title.then(_GROUND), "°", "mV/m", series)
    if len(sky.most_mv_m):
        most_mv_m, radiation_mv_m, elevation_deg = _tightest(pattern, sky)
        angles = "–".join(dict.fromkeys(f"{end(elevation_deg):.0f}°" for end in (np.nanmin, np.nanmax)))
        series = [
            Series(_SKY_PATTERN, "subject", azimuths, radiation_mv_m.tolist()),
            Series(_LIMIT, "fail", azimuths, most_mv_m.tolist()),
        ]
        yield Chart("polar", title.then(_SKY.fill(angles=angles)), "°", "mV/m", series)
