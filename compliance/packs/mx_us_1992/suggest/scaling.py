"""A record at another power: the figures of Parts II and III that change with the RMS, and how to say so."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_CEILING, Context
from typing import Any

from compliance.base.text import Text
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Antenna
from compliance.packs.mx_us_1992.records.operation import Operation

Figures = Mapping[str, tuple[float, float]]
"""A power in kW and its RMS in mV/m, by the name of the period."""

_SIX_DIGITS_UP = Context(prec=6, rounding=ROUND_CEILING)

_SAME_RMS = Text("Give its Part II the same RMS.", "Indique el mismo valor RCM en su Parte II.")
_SPECIAL_Q = Text("Scale the special Q too, to {q}.", "Ajuste también la Q especial, a {q}.")
_AUGMENTATIONS = Text("Scale the augmentations too: {values}.", "Ajuste también los aumentos: {values}.")
_AUGMENTATION = Text("number {number} to {radiation}", "el número {number} a {radiation}")


def _scaled(radiation_mv_m: float, scale: float) -> float:
    """As an answer prints it. Rounding down could take an augmentation below the theoretical pattern."""
    if scale == 1:
        return radiation_mv_m
    return float(_SIX_DIGITS_UP.create_decimal(f"{radiation_mv_m * scale:.12g}"))


def _antenna_at(antenna: Antenna, period: Operation, rms_mv_m: float) -> Antenna:
    scale = rms_mv_m / period.record.rms_mv_m
    special_q = antenna.special_q_mv_m and _scaled(antenna.special_q_mv_m, scale)
    patches = [
        patch.model_copy(update={"radiation_mv_m": _scaled(patch.radiation_mv_m, scale)})
        for patch in antenna.augmentations
    ]
    return antenna.model_copy(update={"rms_mv_m": rms_mv_m, "special_q_mv_m": special_q, "augmentations": patches})


def at_power(context: MxUsContext, station: Station, period: Operation, power_kw: float, rms_mv_m: float) -> Station:
    """The station in this period alone, with every radiation figure in proportion."""
    antennas = [_antenna_at(antenna, period, rms_mv_m) for antenna in period.antennas]
    changed = period.record.model_copy(update={"power_kw": power_kw, "power_dbw": None, "rms_mv_m": rms_mv_m})
    return context.variant(station, **{"day": None, "night": None, period.name: changed}, antennas=antennas)


def at_powers(context: MxUsContext, station: Station, figures: Figures) -> Station:
    """The whole station, with some periods at other figures. A shared Part II is split if they then differ."""
    changes: dict[str, Any] = {}
    antennas: dict[str, list[Antenna]] = {"D": [], "N": []}
    for period in station.periods:
        own = period.antennas
        if period.name in figures:
            alone = at_power(context, station, period, *figures[period.name]).record
            changes[period.name], own = getattr(alone, period.name), alone.antennas
        antennas["D" if period.name == "day" else "N"] = list(own)
    if [antenna.model_dump() for antenna in antennas["D"]] == [antenna.model_dump() for antenna in antennas["N"]]:
        parts = antennas["D"]
    else:
        parts = [antenna.model_copy(update={"hours": hours}) for hours, own in antennas.items() for antenna in own]
    used = [antenna for period in station.periods for antenna in period.antennas]
    parts += [antenna for antenna in station.record.antennas if antenna not in used]
    return context.variant(station, **changes, **({"antennas": parts} if parts else {}))


def antenna_changes(period: Operation, rms_mv_m: float | None) -> dict[str, Any]:
    """What must change in the period's Part II to go with an RMS, under the record's own keys."""
    if rms_mv_m is None or len(period.antennas) != 1:
        return {}
    old = period.antennas[0]
    new = _antenna_at(old, period, rms_mv_m)
    changes: dict[str, Any] = {}
    if new.rms_mv_m != old.rms_mv_m:
        changes["rms_mv_m"] = new.rms_mv_m
    if new.special_q_mv_m != old.special_q_mv_m:
        changes["special_q_mv_m"] = new.special_q_mv_m
    if new.augmentations != old.augmentations:
        changes["augmentations"] = [{"number": a.number, "radiation_mv_m": a.radiation_mv_m} for a in new.augmentations]
    return changes


def changes_in_words(changes: dict[str, Any]) -> Iterator[Text]:
    if "rms_mv_m" in changes:
        yield _SAME_RMS
    if "special_q_mv_m" in changes:
        yield _SPECIAL_Q.fill(q=f"{changes['special_q_mv_m']:g} mV/m")
    if "augmentations" in changes:
        each = [
            _AUGMENTATION.fill(number=str(patch["number"]), radiation=f"{patch['radiation_mv_m']:g} mV/m")
            for patch in changes["augmentations"]
        ]
        yield _AUGMENTATIONS.fill(values=Text.joined(each, "; "))
