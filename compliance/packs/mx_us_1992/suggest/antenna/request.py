"""What the user asks of a design, and the room that this leaves for its towers."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from compliance.base.arrays import Floats
from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.packs.mx_us_1992.records.models import PERIODS, PeriodName
from compliance.packs.mx_us_1992.suggest.antenna.other_period import OtherPeriod
from compliance.packs.mx_us_1992.suggest.power import LEAST_KW, MOST_KW
from compliance.radio.feed.nec import LIGHT_M_KHZ

FEWEST_TOWERS, USUAL_TOWERS, MOST_TOWERS = 2, 4, 6
LEAST_SPACING_DEG = 60.0
LEAST_HEIGHT_DEG = 30.0
MOST_RSS_OVER_RMS = 2.0
LEAST_RESISTANCE_OHM = 10.0
_LONGEST_M = 100_000

_OUT_OF_RANGE = Text("{option} must be from {least:g} to {most:g}.", "{option} debe estar entre {least:g} y {most:g}.")
_TOO_LOW = Text(
    "On this channel a tower needs at least {metres} m ({degrees:g}°). Raise --max-height.",
    "En este canal una torre necesita al menos {metres} m ({degrees:g}°). Aumente --max-height.",
)
_TOO_SMALL = Text(
    "On this channel two towers stand at least {metres} m apart ({degrees:g}°), and --plot has no room for that.",
    "En este canal dos torres distan al menos {metres} m ({degrees:g}°), y no caben en --plot.",
)
_KEPT_TOO_WIDE = Text(
    "The other period's antenna is kept, and alone it does not fit --plot: its towers take {east:g} m from east to "
    "west and {north:g} m from north to south. Enlarge --plot, or change that antenna first.",
    "La antena del otro período se conserva, y por sí sola no cabe en --plot: sus torres ocupan {east:g} m de este a "
    "oeste y {north:g} m de norte a sur. Amplíe --plot o cambie antes esa antena.",
)


class Drift(NamedTuple):
    """How far each tower's current may be off, either way, against the first tower's."""

    current_percent: float
    phase_deg: float


USUAL_DRIFT, NO_DRIFT, MOST_DRIFT = Drift(5, 3), Drift(0, 0), Drift(20, 20)


@dataclass(frozen=True)
class Request:
    period: PeriodName | Literal["both"]
    most_towers: int = USUAL_TOWERS
    power_kw: float | None = None
    """None for the most that the rules allow any antenna."""
    toward_deg: float | None = None
    """The azimuth to favour, in place of the people served."""
    plot_m: tuple[float, float] | None = None
    """From east to west, and from north to south."""
    max_height_m: float | None = None
    drift: Drift = USUAL_DRIFT
    keeps_power: bool = False
    """Whether, with no `power_kw`, each period aims at the record's own power."""

    @property
    def periods(self) -> tuple[PeriodName, ...]:
        return PERIODS if self.period == "both" else (self.period,)

    def __post_init__(self) -> None:
        ranges = [
            ("--towers", self.most_towers, FEWEST_TOWERS, MOST_TOWERS),
            ("--power", self.power_kw, LEAST_KW, MOST_KW),
            ("--toward", self.toward_deg, 0, 360),
            ("--max-height", self.max_height_m, 1, _LONGEST_M),
            *(("--drift", error, 0, most) for error, most in zip(self.drift, MOST_DRIFT, strict=True)),
            *(("--plot", side_m, 1, _LONGEST_M) for side_m in self.plot_m or ()),
        ]
        for option, value, least, most in ranges:
            if value is not None and not least <= value <= most:
                raise ComplianceError(_OUT_OF_RANGE.fill(option=option, least=least, most=most))


@dataclass(frozen=True)
class Room:
    """The request's lengths in electrical degrees, on one channel."""

    metres_per_deg: float
    height_deg: float
    east_deg: float = math.inf
    north_deg: float = math.inf
    kept: OtherPeriod = field(default_factory=OtherPeriod)

    @cached_property
    def taken_deg(self) -> Floats:
        """Where towers stand already, as a row for east and one for north. The design's tower 1 is the first."""
        others = [(tower.east_deg, tower.north_deg) for tower in self.kept.towers if not tower.is_shared]
        return np.array([(0.0, 0.0), *others]).T


def room_for(request: Request, frequency_khz: float, standard_height_deg: float, kept: OtherPeriod) -> Room:
    """Towers have the standard height, or the greatest that the user allows if that is less."""
    metres_per_deg = LIGHT_M_KHZ / frequency_khz / 360

    def refusal(text: Text, degrees: float) -> ComplianceError:
        return ComplianceError(text.fill(metres=math.ceil(10 * degrees * metres_per_deg) / 10, degrees=degrees))

    height_deg = standard_height_deg
    if request.max_height_m is not None:
        allowed_deg = math.floor(10 * request.max_height_m / metres_per_deg) / 10
        if allowed_deg < LEAST_HEIGHT_DEG:
            raise refusal(_TOO_LOW, LEAST_HEIGHT_DEG)
        height_deg = min(height_deg, allowed_deg)
    east_deg, north_deg = (side_m / metres_per_deg for side_m in request.plot_m or (math.inf, math.inf))
    if math.hypot(east_deg, north_deg) < LEAST_SPACING_DEG:
        raise refusal(_TOO_SMALL, LEAST_SPACING_DEG)
    room = Room(metres_per_deg, height_deg, east_deg, north_deg, kept)
    spans_deg = np.ptp(room.taken_deg, axis=1)
    if (spans_deg > np.array([east_deg, north_deg]) + 1e-9).any():
        east_m, north_m = (math.ceil(round(10 * span * metres_per_deg, 6)) / 10 for span in spans_deg)
        raise ComplianceError(_KEPT_TOO_WIDE.fill(east=east_m, north=north_m))
    return room
