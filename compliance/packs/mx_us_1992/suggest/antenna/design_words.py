"""A design in sentences and tables."""

from collections.abc import Iterator
from typing import Any

from compliance.base.text import Text
from compliance.base.units import figure, with_unit
from compliance.engine.pack_api.exhibits import Grid
from compliance.packs.mx_us_1992.suggest.answers import is_undecided, named, rule_and_other
from compliance.packs.mx_us_1992.suggest.antenna.design import Design, PeriodDesign
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import LEAST_RESISTANCE_OHM

_TITLE = Text("{count} towers, {power:g} kW.", "{count} torres, {power:g} kW.")
_TITLE_OF_BOTH = Text(
    "{count} towers, {day:g} kW by day and {night:g} kW at night.",
    "{count} torres, {day:g} kW de día y {night:g} kW de noche.",
)
_BOLDER = Text("Bolder design:", "Diseño más arriesgado:")
_PEOPLE = Text(", and serves about {people:,} people", " y sirve a unas {people:,} personas")
_NO_PEOPLE = Text(
    "; there is no population data for its service area", "; no hay datos de población de su área de servicio"
)
_PASSES = Text("The record passes.", "La ficha cumple.")
_PASSES_IN_PLACE = Text(
    "The record passes only in place of the one in the register.",
    "La ficha cumple solo si sustituye a la que figura en el registro.",
)
_BLOCKED = Text(
    "The array breaks no rule, but the record does not pass.",
    "El arreglo no incumple ninguna regla, pero la ficha no cumple.",
)
_UNDECIDED = Text(
    "The array breaks no rule, but the record does not pass yet: it is undecided.",
    "El arreglo no incumple ninguna regla, pero la ficha queda sin decidir.",
)
_SERVES = Text("It has an RMS of {rms}{serves}.", "Tiene un valor RCM de {rms}{serves}.")
_TOWARD = Text("It radiates {radiation} toward {azimuth:g}°.", "Radia {radiation} hacia {azimuth:g}°.")
_MARGIN = Text("Least margin: {margin}, under {rule}.", "Margen mínimo: {margin}, en {rule}.")
_NO_MARGIN = Text("No field study limits it.", "Ningún estudio de campo lo limita.")
_AT_LEAST = Text("at least {margin}", "al menos {margin}")
_NOT_STUDIED = Text("At this power it needs no field study.", "Con esta potencia no requiere ningún estudio de campo.")
_HELD = Text("The power is held down by {rule}.", "La potencia está limitada por {rule}.")
_HELD_FOR_GROUND = Text(
    "The power is held down by the missing ground: more would leave {rule} undecided.",
    "La potencia está limitada por la falta de datos del suelo: con más, {rule} quedaría sin decidir.",
)
_DRIFT = Text(
    "With currents off by {current_percent:g} % and phases by {phase_deg:g}°,",
    "Con errores de {current_percent:g} % en las corrientes y de {phase_deg:g}° en las fases,",
)
_HOLDS = Text("the array still breaks no rule.", "el arreglo sigue sin incumplir ninguna regla.")
_BREAKS = Text("it does not meet {rule}.", "no cumple {rule}.")
_MAY_BREAK = Text("it cannot be confirmed: {rule}.", "no puede confirmarse: {rule}.")
_WARNINGS = Text("Warnings: {rules}.", "Advertencias: {rules}.")
_TOWERS = Text("Towers, {metres:g} m ({degrees:g}°) high:", "Torres, de {metres:g} m ({degrees:g}°) de altura:")
_TOWER_HEADINGS = [
    Text("tower", "torre"),
    Text("field ratio", "relación"),
    Text("phase °", "fase °"),
    Text("spacing °", "separación °"),
    Text("orientation °", "orientación °"),
    Text("east m", "este m"),
    Text("north m", "norte m"),
]
_KEPT = Text("The other period's towers, which are kept:", "Torres del otro período, que se conservan:")
_KEPT_HEADINGS = [_TOWER_HEADINGS[0], *_TOWER_HEADINGS[-2:], Text("height m", "altura m")]
_SHARED = Text("{number} (shared)", "{number} (compartida)")
_NO_DRIFT = Text("No drift was allowed for.", "No se previó ninguna deriva.")
_WEAK = Text(
    "Under {least:g} Ω, and so hard to feed: tower {numbers}.",
    "Con menos de {least:g} Ω, difícil de alimentar: torre {numbers}.",
)
_FEED = Text("Estimates at each tower's base:", "Estimaciones en la base de cada torre:")
_FEED_HEADINGS = {
    "number": _TOWER_HEADINGS[0],
    "resistance_ohm": Text("resistance Ω", "resistencia Ω"),
    "pattern_resistance_ohm": Text("without mutual reactance Ω", "sin reactancia mutua Ω"),
    "base_current_a": Text("current A", "corriente A"),
    "power_percent": Text("power %", "potencia %"),
}


def serves(people: int) -> Text:
    """None counted means that the gazetteer has no place there, and not that nobody lives there."""
    return _PEOPLE.fill(people=people) if people else _NO_PEOPLE


def title_of(data: dict[str, Any]) -> Text:
    powers = {name: period["power_kw"] for name, period in data["periods"].items()}
    title = (_TITLE_OF_BOTH if len(powers) > 1 else _TITLE).fill(
        count=data["tower_count"], power=data["power_kw"], **powers
    )
    return title if data["sound"] else _BOLDER.then(title)


def verdict_of(data: dict[str, Any]) -> Text:
    if data["passes"]:
        return _PASSES_IN_PLACE if data["replaces_registered"] else _PASSES
    return _UNDECIDED if is_undecided(data["blocked_by"]) else _BLOCKED


def _drift(tolerance: dict[str, Any]) -> Text:
    if not (tolerance["current_percent"] or tolerance["phase_deg"]):
        return _NO_DRIFT
    if not (fails := tolerance["fails"]):
        return _DRIFT.fill(**tolerance).then(_HOLDS)
    worst = min(fails, key=lambda stop: is_undecided([stop]))
    outcome = _MAY_BREAK if is_undecided(fails) else _BREAKS
    return _DRIFT.fill(**tolerance).then(outcome.fill(rule=named(worst, with_period=True)))


def _limits_in_words(data: dict[str, Any]) -> Iterator[Text]:
    if data["binding"]:
        margin = with_unit(data["least_margin_db"], "dB")
        said = _AT_LEAST.fill(margin=margin) if data["margin_is_bound"] else margin
        yield _MARGIN.fill(margin=said, rule=named(data["binding"]))
    else:
        yield _NOT_STUDIED if data["held_by"] else _NO_MARGIN
    if data["needs_ground"] and is_undecided([data["held_by"]]):
        yield _HELD_FOR_GROUND.fill(rule=rule_and_other(data["held_by"]))
    elif data["held_by"]:
        yield _HELD.fill(rule=named(data["held_by"]))


def _period_in_words(
    part: PeriodDesign, data: dict[str, Any], layout: list[dict[str, Any]], toward_deg: float | None
) -> Iterator[Text | Grid]:
    yield _SERVES.fill(rms=f"{data['rms_mv_m']:g} mV/m", serves=serves(part.people))
    if toward_deg is not None:
        yield _TOWARD.fill(radiation=f"{part.toward_mv_m:g} mV/m", azimuth=toward_deg)
    yield from _limits_in_words(data)
    if part.weak_towers:
        yield _WEAK.fill(least=LEAST_RESISTANCE_OHM, numbers=", ".join(map(str, part.weak_towers)))
    rows = []
    for tower, place in zip(part.towers, layout, strict=True):
        notified = tower.number, tower.field_ratio, tower.phase_deg, tower.spacing_deg, tower.orientation_deg
        rows.append([*(f"{value:g}" for value in notified), figure(place["east_m"], 2), figure(place["north_m"], 2)])
    yield Grid(_TOWERS.fill(metres=layout[0]["height_m"], degrees=part.towers[0].height_deg), _TOWER_HEADINGS, rows)
    estimates = [
        ["-" if tower[key] is None else f"{tower[key]:g}" for key in _FEED_HEADINGS] for tower in data["towers"]
    ]
    yield Grid(_FEED, list(_FEED_HEADINGS.values()), estimates)


def in_words(design: Design, data: dict[str, Any], problem: Problem) -> Iterator[Text | Grid]:
    yield _drift(data["tolerance"])
    if data["warnings"]:
        yield _WARNINGS.fill(rules=Text.joined(dict.fromkeys(map(named, data["warnings"])), "; "))
    for part in design.periods:
        if len(design.periods) > 1:
            yield Text("{during}:", "{during}:").fill(during=problem.context.rule_values.during(part.period))
        yield from _period_in_words(part, data["periods"][part.period.name], data["layout"], problem.request.toward_deg)
    kept: list[list[Text | str]] = [
        [
            _SHARED.fill(number=place["number"]) if place["shared"] else str(place["number"]),
            *("-" if place[key] is None else figure(place[key], 2) for key in ("east_m", "north_m", "height_m")),
        ]
        for place in data["kept_layout"]
    ]
    if kept:
        yield Grid(_KEPT, _KEPT_HEADINGS, kept)
