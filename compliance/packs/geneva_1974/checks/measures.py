"""Small measurements of a request."""

import math
import re

from compliance.extension import Bounds, Decibels, Degrees, Kilohertz, Kilometres, Metres
from compliance.extension.geo import Point
from compliance.geo.sphere import arc_latitude_deg, course
from compliance.packs.geneva_1974.checks.antenna import depth_db
from compliance.packs.geneva_1974.checks.mast_gain import lossless_gain_db
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Agreement, Bearing, Matter
from compliance.packs.geneva_1974.records.request import Request


def characters(text: str) -> int:
    """The length of a text."""
    return len(text)


def is_letters_and_digits(text: str) -> bool:
    """Spaces between words aside."""
    return text.replace(" ", "").isalnum()


def without_separators(text: str) -> str:
    """A name less its spaces and hyphens."""
    return re.sub(r"[\s\-‐‑–]", "", text)


def octaves(frequency: Kilohertz, reference: Kilohertz) -> float:
    """How far a frequency is above another; negative below it."""
    return math.log2(frequency / reference)


def is_capitals(text: str) -> bool:
    """Whether it has only the letters A to Z."""
    return text.isascii() and text.isalpha() and text.isupper()


def is_same(a: str, b: str) -> bool:
    """Capitals aside."""
    return a.casefold() == b.casefold()


def agreement(request: Request, matter: Matter, country: str | None) -> Agreement | None:
    """Its first agreement on a matter: with that country or, given none, with any."""
    for agreed in request.record.agreements:
        if agreed.matter == matter and (not country or is_same(agreed.country, country)):
            return agreed
    return None


def lossless_gain(height: Metres, frequency: Kilohertz) -> Decibels:
    """Of a mast over perfect ground, along the ground."""
    return float(lossless_gain_db(height, frequency))


def depth(points: list[Bearing]) -> Decibels:
    """From a pattern's maximum to its minimum."""
    return depth_db(points)


def distance(a: Request, b: Request) -> Kilometres:
    """Between two antennas, on the sphere."""
    return float(course(a.site, b.site)[1])


def arc_latitude(longitude: Degrees, lat_a: Degrees, lon_a: Degrees, lat_b: Degrees, lon_b: Degrees) -> Degrees:
    """Where the great circle through two points meets a meridian."""
    return arc_latitude_deg(Point(lat_a, lon_a), Point(lat_b, lon_b), longitude)


def is_register_complete(context: GenevaContext, request: Request) -> bool:
    """Whether the user states that no request is missing around this one."""
    return bool(context.options.register_complete)


def unseen(is_possible: bool) -> Bounds:
    """How many faults went unseen: none, or else some number that is not known."""
    return Bounds(0, float(is_possible), None)


FUNCTIONS = (
    agreement,
    arc_latitude,
    characters,
    depth,
    distance,
    is_capitals,
    is_letters_and_digits,
    is_register_complete,
    is_same,
    lossless_gain,
    octaves,
    unseen,
    without_separators,
)
