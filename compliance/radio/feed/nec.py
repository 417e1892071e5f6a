"""An array of simple towers as a deck of NEC-2 cards."""

import cmath
import math
import textwrap
from collections.abc import Sequence

from compliance.radio.antenna import Array

LIGHT_M_KHZ = 299_792.458
SEGMENTS = 20
RADIUS_M = 0.01
_SOURCE_TAG = 100
_SOURCE_HEIGHT_M = 20_000
_CARD_WIDTH = 76


def _card(name: str, *fields: float) -> str:
    return " ".join([name, *(f"{field:.7g}" for field in fields)])


def _comments(lines: Sequence[str]) -> list[str]:
    return [f"CM {line}" for text in lines for line in textwrap.wrap(text, _CARD_WIDTH)]


def deck(array: Array, frequency_khz: float, power_kw: float, loss_ohm: float, comments: Sequence[str]) -> str:
    metres_per_deg = LIGHT_M_KHZ / frequency_khz / 360
    constant_mv_m = array.rms_mv_m(power_kw, loss_ohm) / array.horizontal_rms
    wires, loads, networks, sources = [], [], [], []
    for tag, tower in enumerate(array.elements, 1):
        x, y, top = (degrees * metres_per_deg for degrees in (tower.east_deg, tower.north_deg, tower.radiator.a_deg))
        far_x = 100.0 * tag
        wires.append(_card("GW", tag, SEGMENTS, x, y, 0, x, y, top, RADIUS_M))
        wires.append(
            _card("GW", _SOURCE_TAG + tag, 1, far_x, 0, _SOURCE_HEIGHT_M, far_x + 0.5, 0, _SOURCE_HEIGHT_M, 0.001)
        )
        loads.append(_card("LD", 4, tag, 1, 1, loss_ohm, 0))
        networks.append(_card("NT", _SOURCE_TAG + tag, 1, tag, 1, 0, 0, 0, 1, 0, 0))
        loop = constant_mv_m * tower.field_ratio / tower.radiator.field_per_ampere
        current = cmath.rect(math.sqrt(2) * loop * float(tower.radiator.current(0.0)), math.radians(tower.phase_deg))
        sources.append(_card("EX", 0, _SOURCE_TAG + tag, 1, 0, (1j * current).real, (1j * current).imag))
    cards = [
        *_comments(comments),
        "CE",
        *wires,
        "GE 1",
        "GN 1",
        *loads,
        _card("FR", 0, 1, 0, 0, frequency_khz / 1000, 0),
    ]
    return "\n".join([*cards, *networks, *sources, "RP 0 1 360 1000 90 0 0 1 1000", "EN"]) + "\n"
