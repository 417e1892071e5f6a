"""An array of simple towers as a deck of NEC-2 cards."""

import math
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.base.text import Text, printable
from compliance.radio.antenna import Array
from compliance.radio.feed.driving_points import are_apart
from compliance.radio.feed.wire_currents import SEGMENTS, base_currents_a

LIGHT_M_KHZ = 299_792.458
RADIUS_M = 0.2
MOST_TOWERS = 24
_SOURCE_TAG = 100
_SOURCE_HEIGHT_M = 20_000
_COMMENT_WIDTH = 76

_HOW_TO_READ = Text(
    "Metres: X is east and Y is north, so the azimuth is 90 degrees less phi. The ground is perfect, and each tower is "
    "a wire of {radius:g} m radius with {loss:g} ohm of loss. No other tower is modelled. Each base is fed with a "
    "current, through an NT card from a small wire far overhead. So the admittance that NEC lists for source 101, read "
    "in ohms, is the impedance of tower 1. Sources and fields are peak values, with the field at 1 km. The currents "
    "are worked out for this radius and these segments: if you change them, the nulls will change.",
    "Metros: X es el este e Y el norte, y el acimut es 90 grados menos phi. El suelo es perfecto, y cada torre es un "
    "conductor de {radius:g} m de radio con {loss:g} ohm de pérdida. No se modela ninguna otra torre. Cada base se "
    "alimenta con corriente, por una tarjeta NT desde un conductor pequeño a gran altura. Así, la admitancia que NEC "
    "da para la fuente 101, leída en ohms, es la impedancia de la torre 1. Fuentes y campos son valores de pico, con "
    "el campo a 1 km. Las corrientes valen para este radio y estos segmentos: si los cambia, cambiarán los nulos.",
)
_RUN = Text("Run {number}: {name}, {power:g} kW.", "Cálculo {number}: {name}, {power:g} kW.")


class Feeding(NamedTuple):
    """One way to feed the towers."""

    name: Text
    array: Array
    power_kw: float


def can_be_modelled(array: Array) -> bool:
    """A record does not say how a tower is loaded."""
    is_simple = all(not tower.radiator.b_deg and tower.radiator.c_deg is None for tower in array.elements)
    return is_simple and are_apart(array) and len(array.elements) <= MOST_TOWERS


def _card(name: str, *fields: float) -> str:
    return " ".join([name, *(f"{round(field, 5) or 0:.7g}" for field in fields)])


def _comments(text: str) -> list[str]:
    """Older programs read only ASCII."""
    plain = unicodedata.normalize("NFKD", printable(text)).encode("ascii", "ignore").decode()
    return [f"CM {line}" for line in textwrap.wrap(plain, _COMMENT_WIDTH)]


def _structure(array: Array, frequency_khz: float, loss_ohm: float) -> Iterator[str]:
    metres_per_deg = LIGHT_M_KHZ / frequency_khz / 360
    tags = range(1, len(array.elements) + 1)
    for tag, tower in zip(tags, array.elements, strict=True):
        x, y, top = (degrees * metres_per_deg for degrees in (tower.east_deg, tower.north_deg, tower.radiator.a_deg))
        yield _card("GW", tag, SEGMENTS, x, y, 0, x, y, top, RADIUS_M)
    for tag in tags:
        ends = 100 * tag, 0, _SOURCE_HEIGHT_M, 100 * tag + 0.5, 0, _SOURCE_HEIGHT_M
        yield _card("GW", _SOURCE_TAG + tag, 1, *ends, 0.001)
    yield from ("GE 1", "GN 1")
    yield from (_card("LD", 4, tag, 1, 1, loss_ohm, 0) for tag in tags)
    yield _card("FR", 0, 1, 0, 0, frequency_khz / 1000, 0)
    yield from (_card("NT", _SOURCE_TAG + tag, 1, tag, 1, 0, 0, 0, 1, 0, 0) for tag in tags)


def _run(feeding: Feeding, frequency_khz: float, loss_ohm: float) -> Iterator[str]:
    """The network turns each volt into an ampere, a quarter of a turn behind."""
    array = feeding.array
    constant_mv_m = array.rms_mv_m(feeding.power_kw, loss_ohm) / array.horizontal_rms
    currents = base_currents_a(array, constant_mv_m, RADIUS_M * frequency_khz * 360 / LIGHT_M_KHZ)
    for tag, volts in enumerate((1j * math.sqrt(2) * currents).tolist(), _SOURCE_TAG + 1):
        yield _card("EX", 0, tag, 1, 0, volts.real, volts.imag)
    yield "RP 0 1 360 1000 90 0 0 1 1000"


def deck(name: str, feedings: Sequence[Feeding], frequency_khz: float, loss_ohm: float, language: str) -> str:
    """The feedings must have the same towers. Each is one run, which lists the pattern along the ground."""
    runs = [_RUN.fill(number=n, name=each.name, power=each.power_kw) for n, each in enumerate(feedings, 1)]
    notes = [Text.alike(f"{name}, {frequency_khz:g} kHz."), *runs, _HOW_TO_READ.fill(radius=RADIUS_M, loss=loss_ohm)]
    cards = [card for note in notes for card in _comments(note.say(language))]
    cards += ["CE", *_structure(feedings[0].array, frequency_khz, loss_ohm)]
    cards += [card for feeding in feedings for card in _run(feeding, frequency_khz, loss_ohm)]
    return "\n".join([*cards, "EN"]) + "\n"
