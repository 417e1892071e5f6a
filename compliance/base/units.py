"""Units, and the annotated types that tell the rule language what a number measures."""

import math
from dataclasses import dataclass
from typing import Annotated, Any


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: str
    scale: float = 1.0
    """The size of this unit in its dimension's common measure."""
    decimals: int = 2
    """The decimals that a message shows."""

    def __get_pydantic_json_schema__(self, core_schema: Any, handler: Any) -> Any:
        return {**handler(core_schema), "x-unit": self.symbol}


UNITS = {
    unit.symbol: unit
    for unit in (
        Unit("", "number", decimals=3),
        Unit("%", "percentage"),
        Unit("m", "length", 1, 0),
        Unit("km", "length", 1000),
        Unit("Hz", "frequency", 1),
        Unit("kHz", "frequency", 1000),
        Unit("MHz", "frequency", 1e6, 3),
        Unit("W", "power", 1),
        Unit("kW", "power", 1000, 3),
        Unit("dBW", "power level"),
        Unit("µV/m", "field", 1),
        Unit("mV/m", "field", 1000),
        Unit("dBµ", "field level"),
        Unit("dB", "ratio"),
        Unit("°", "angle", decimals=1),
        Unit("mS/m", "conductivity"),
        Unit("A", "current"),
        Unit("Ω", "resistance"),
        Unit("min", "time", 1, 0),
        Unit("h", "time", 60),
        Unit("days", "days", decimals=0),
        Unit("months", "months", decimals=0),
    )
}
UNITS |= {"deg": UNITS["°"], "uV/m": UNITS["µV/m"], "dBu": UNITS["dBµ"], "ohm": UNITS["Ω"]}

DECIBELS_PER_DECADE = {"power": 10, "field": 20}
LEVELS = ("power level", "field level")

Percent = Annotated[float, UNITS["%"]]
Metres = Annotated[float, UNITS["m"]]
Kilometres = Annotated[float, UNITS["km"]]
Hertz = Annotated[float, UNITS["Hz"]]
Kilohertz = Annotated[float, UNITS["kHz"]]
Megahertz = Annotated[float, UNITS["MHz"]]
Kilowatts = Annotated[float, UNITS["kW"]]
MicrovoltsPerMetre = Annotated[float, UNITS["µV/m"]]
MillivoltsPerMetre = Annotated[float, UNITS["mV/m"]]
Decibels = Annotated[float, UNITS["dB"]]
FieldLevel = Annotated[float, UNITS["dBµ"]]
Degrees = Annotated[float, UNITS["°"]]
Conductivity = Annotated[float, UNITS["mS/m"]]
Amperes = Annotated[float, UNITS["A"]]
Ohms = Annotated[float, UNITS["Ω"]]
Minutes = Annotated[float, UNITS["min"]]
Hours = Annotated[float, UNITS["h"]]


def figure(value: float, decimals: int) -> str:
    """A number for a reader: no trailing zeros, and two significant digits however small it is."""
    if 1e-6 < abs(value) < 1:
        decimals = max(decimals, 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def with_unit(value: float, symbol: str, apart_from: float | None = None, language: str = "en") -> str:
    """A quantity as text, with as many decimals as it takes to tell it from `apart_from`."""
    decimals = UNITS[symbol].decimals
    if apart_from is not None and abs(value - apart_from) > 1e-9:
        while decimals < 9 and figure(value, decimals) == figure(apart_from, decimals):
            decimals += 1
    if language == "es":
        symbol = {"days": "días", "months": "meses"}.get(symbol, symbol)
    return f"{figure(value, decimals)}{'' if symbol in ('', '°') else ' '}{symbol}"
