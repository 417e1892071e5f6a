"""The designs as data for JSON, and as words and charts for a reader."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.base.units import figure, with_unit
from compliance.engine.context import stops
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Chart, Grid, Section
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.suggest.answers import Answer, is_undecided, named, obstacles_in_words
from compliance.packs.mx_us_1992.suggest.antenna.as_notified import as_arrays, operation
from compliance.packs.mx_us_1992.suggest.antenna.charts import charts
from compliance.packs.mx_us_1992.suggest.antenna.designer import CURRENT_ERROR, PHASE_ERROR_DEG, Design, Designer
from compliance.packs.mx_us_1992.suggest.antenna.limits import margin_db
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import Request, Room
from compliance.packs.mx_us_1992.suggest.as_sent import left_out, sending_in_words
from compliance.packs.mx_us_1992.suggest.trial_stations import described

_HEADING = Text("Antenna design for {name}. {period}:", "Diseño de antena para {name}. {period}:")
_NO_ARRAY_HELPS = Text(
    "no array helps. Whatever its pattern, {rule} holds this station to {power:g} kW and {rms} ({citation}).",
    "ningún arreglo ayuda. Con cualquier diagrama, {rule} limita esta estación a {power:g} kW y {rms} ({citation}).",
)
_WANTED = Text("{power:g} kW wanted.", "se buscan {power:g} kW.")
_ONE_TOWER = Text("One tower may run {power:g} kW{serves}.", "Una sola torre puede operar con {power:g} kW{serves}.")
_PEOPLE = Text(", and serves about {people:,} people", " y sirve a unas {people:,} personas")
_NO_PEOPLE = Text(
    "; there is no population data for its service area", "; no hay datos de población de su área de servicio"
)
_AIM = Text(
    "With no population data, nothing favours one direction. Choose one with --toward AZIMUTH.",
    "Sin datos de población, nada favorece una dirección. Elija una con --toward ACIMUT.",
)
_NO_ONE_TOWER = Text("One tower passes at no power.", "Una sola torre no cumple con ninguna potencia.")
_OPEN_ONE_TOWER = Text(
    "No power can be confirmed for one tower.", "No puede confirmarse ninguna potencia para una sola torre."
)
_NOT_NEEDED = Text("That power needs no array.", "Esa potencia no requiere un arreglo.")
_NO_DESIGN = Text(
    "No array was found that can be built and passes.", "No se halló ningún arreglo que pueda construirse y cumpla."
)
_UNCONFIRMED = Text(
    "An array was found, but it cannot be confirmed while what follows is undecided.",
    "Se halló un arreglo, pero no puede confirmarse mientras lo siguiente quede sin decidir.",
)
_CANNOT_JUDGE = Text(
    "No array can be confirmed while what follows is undecided.",
    "No puede confirmarse ningún arreglo mientras lo siguiente quede sin decidir.",
)
_SHORT = Text("No array that was found reaches the wanted power.", "Ningún arreglo hallado da la potencia buscada.")
_TITLE = Text("{count} towers, {power:g} kW.", "{count} torres, {power:g} kW.")
_PASSES = Text("The record passes.", "El registro cumple.")
_BLOCKED = Text(
    "The array breaks no rule, but the record does not pass.",
    "El arreglo no incumple ninguna regla, pero el registro no cumple.",
)
_UNDECIDED = Text(
    "The array breaks no rule, but the record does not pass yet: it is undecided.",
    "El arreglo no incumple ninguna regla, pero el registro queda sin decidir.",
)
_SERVES = Text("It has an RMS of {rms}{serves}.", "Tiene un valor RCM de {rms}{serves}.")
_TOWARD = Text("It radiates {radiation} toward {azimuth:g}°.", "Radia {radiation} hacia {azimuth:g}°.")
_MARGIN = Text("Least margin: {margin}, under {rule}.", "Margen mínimo: {margin}, en {rule}.")
_NO_MARGIN = Text("No field study limits it.", "Ningún estudio de campo lo limita.")
_DRIFT = Text(
    "With currents off by {percent:g} % and phases by {phase:g}°,",
    "Con errores de {percent:g} % en las corrientes y de {phase:g}° en las fases,",
).fill(percent=100 * CURRENT_ERROR, phase=PHASE_ERROR_DEG)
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
_KEPT_UNKNOWN = Text(
    "The other period's antenna has no Part II, so the design makes no room for its towers.",
    "La antena del otro período no tiene Parte II, así que el diseño no deja sitio para sus torres.",
)
_KEPT_TOO_HIGH = Text(
    "The other period's antenna is kept, and alone it breaks --max-height: it has a tower of {kept:g} m, "
    "over {most:g} m.",
    "La antena del otro período se conserva, y por sí sola excede --max-height: tiene una torre de {kept:g} m, "
    "más de {most:g} m.",
)
_TWO_HEIGHTS = Text(
    "The shared tower would have two heights: {new:g} m in this design and {kept:g} m in the other period. "
    "Give it one height in both periods, and check the record again.",
    "La torre compartida tendría dos alturas: {new:g} m en este diseño y {kept:g} m en el otro período. "
    "Dele una sola altura en ambos períodos y revise de nuevo el registro.",
)
_PLOT = Text(
    "The plot is {east:g} m from east to west and {north:g} m from north to south, for the towers of both periods.",
    "El terreno mide {east:g} m de este a oeste y {north:g} m de norte a sur, para las torres de ambos períodos.",
)
_ESTIMATE = Text(
    "People served are an estimate: the GeoNames places of the station's own country that are inside the theoretical "
    "pattern's service contour on every ground assumed.",
    "Las personas servidas son una estimación: las localidades de GeoNames del propio país que quedan dentro del "
    "contorno de servicio del diagrama teórico con todos los suelos supuestos.",
)
_PATTERN_ONLY = Text(
    "A design is a pattern, and not a design for the feeder system.",
    "Un diseño es un diagrama de radiación, y no un proyecto del sistema de alimentación.",
)


@dataclass
class AntennaAnswer(Answer):
    """`found` only if the best design's whole record passes."""

    charts: list[Chart] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    """Each design's share of `text` and `charts`, for a page."""
    in_sections: range = range(0)
    """Where that share is in `text`."""

    @property
    def overview(self) -> list[object]:
        """The text that is about no one design."""
        return [part for index, part in enumerate(self.text) if index not in self.in_sections]


def _least_margin(context: MxUsContext, design: Design) -> dict[str, Any]:
    own = [outcome for outcome in design.outcomes if outcome.clause("during") == design.period.name]
    margins = [(margin, outcome) for outcome in own if (margin := margin_db(outcome)) is not None]
    if not margins:
        return {"least_margin_db": None, "binding": None}
    margin, outcome = min(margins, key=lambda pair: pair[0])
    return {"least_margin_db": math.floor(1000 * margin) / 1000, "binding": described(context, outcome)}


def _place(room: Room, number: int, east_deg: float, north_deg: float, height_deg: float | None) -> dict[str, Any]:
    return {
        "number": number,
        "east_m": round(east_deg * room.metres_per_deg, 2) or 0.0,
        "north_m": round(north_deg * room.metres_per_deg, 2) or 0.0,
        "height_m": height_deg and round(height_deg * room.metres_per_deg, 2),
    }


def _layout(design: Design, room: Room) -> list[dict[str, Any]]:
    array = as_arrays(design.towers)
    east_deg, north_deg = ((side[0] - side[0, 0]).tolist() for side in (array.east_deg, array.north_deg))
    return [
        _place(room, tower.number, east, north, tower.height_deg)
        for tower, east, north in zip(design.towers, east_deg, north_deg, strict=True)
    ]


def _kept_layout(room: Room) -> list[dict[str, Any]]:
    return [
        _place(room, tower.number, tower.east_deg, tower.north_deg, tower.height_deg) | {"shared": tower.is_shared}
        for tower in room.kept.towers
    ]


def _site_conflicts(problem: Problem) -> Iterator[Text]:
    """What the builder must settle, though no rule is broken."""
    room, most_m = problem.room, problem.request.max_height_m
    if not room.kept.is_known:
        yield _KEPT_UNKNOWN
    heights = [(tower, tower.height_deg * room.metres_per_deg) for tower in room.kept.towers if tower.height_deg]
    tallest_m = max((metres for _, metres in heights), default=0)
    if most_m is not None and tallest_m > most_m:
        yield _KEPT_TOO_HIGH.fill(kept=round(tallest_m, 2), most=most_m)
    for tower, metres in heights:
        if tower.is_shared and tower.height_deg != room.height_deg:
            yield _TWO_HEIGHTS.fill(kept=round(metres, 2), new=round(room.height_deg * room.metres_per_deg, 2))


def _data(design: Design, problem: Problem) -> dict[str, Any]:
    context = problem.context
    blocked_by = [described(context, outcome) for outcome in design.outcomes if stops(outcome)]
    return {
        "tower_count": len(design.towers),
        "power_kw": design.period.power,
        "rms_mv_m": design.period.record.rms_mv_m,
        "passes": not blocked_by,
        "blocked_by": blocked_by,
        "warnings": [
            described(context, o) for o in design.outcomes if not stops(o) and o.severity in ("warning", "undecided")
        ],
        **_least_margin(context, design),
        "tolerance": {
            "current_percent": 100 * CURRENT_ERROR,
            "phase_deg": PHASE_ERROR_DEG,
            "passes": not blocked_by and not design.drift_failures,
            "fails": [described(context, outcome) for outcome in design.drift_failures],
        },
        "people_served": design.people,
        "toward_mv_m": design.toward_mv_m,
        "layout": _layout(design, problem.room),
        "kept_layout": _kept_layout(problem.room),
        "left_out": left_out(problem.original, design.station),
        "record": design.station.record.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True),
    }


def _serves(people: int) -> Text:
    """None counted means that the gazetteer has no place there, and not that nobody lives there."""
    return _PEOPLE.fill(people=people) if people else _NO_PEOPLE


def _in_words(design: Design, data: dict[str, Any], toward_deg: float | None) -> Iterator[Text | Grid]:
    serves = _SERVES.fill(rms=f"{data['rms_mv_m']:g} mV/m", serves=_serves(design.people))
    verdict = _PASSES if data["passes"] else _UNDECIDED if is_undecided(data["blocked_by"]) else _BLOCKED
    yield verdict.then(serves)
    if toward_deg is not None:
        yield _TOWARD.fill(radiation=f"{design.toward_mv_m:g} mV/m", azimuth=toward_deg)
    if data["binding"]:
        yield _MARGIN.fill(margin=with_unit(data["least_margin_db"], "dB"), rule=named(data["binding"]))
    else:
        yield _NO_MARGIN
    fails = data["tolerance"]["fails"]
    if fails:
        worst = min(fails, key=lambda stop: is_undecided([stop]))
        yield _DRIFT.then((_MAY_BREAK if is_undecided(fails) else _BREAKS).fill(rule=named(worst)))
    else:
        yield _DRIFT.then(_HOLDS)
    if data["warnings"]:
        yield _WARNINGS.fill(rules=Text.joined(dict.fromkeys(map(named, data["warnings"])), "; "))
    rows = []
    for tower, place in zip(design.towers, data["layout"], strict=True):
        notified = tower.number, tower.field_ratio, tower.phase_deg, tower.spacing_deg, tower.orientation_deg
        rows.append([*(f"{value:g}" for value in notified), figure(place["east_m"], 2), figure(place["north_m"], 2)])
    heights = {"metres": data["layout"][0]["height_m"], "degrees": design.towers[0].height_deg}
    yield Grid(_TOWERS.fill(**heights), _TOWER_HEADINGS, rows)
    kept: list[list[Text | str]] = [
        [
            _SHARED.fill(number=place["number"]) if place["shared"] else str(place["number"]),
            *("-" if place[key] is None else figure(place[key], 2) for key in ("east_m", "north_m", "height_m")),
        ]
        for place in data["kept_layout"]
    ]
    if kept:
        yield Grid(_KEPT, _KEPT_HEADINGS, kept)


def _one_tower_stops(problem: Problem) -> list[dict[str, Any]]:
    """What stops one tower at every power, if anything does."""
    binding = problem.one_tower.binding
    return [described(problem.context, binding)] if binding and not problem.one_tower_kw else []


def _one_tower(problem: Problem) -> tuple[dict[str, Any], Text]:
    power_kw, people = problem.one_tower_kw, int(problem.audience.served(problem.one_tower_rms_mv_m))
    data = {"power_kw": power_kw or None, "people_served": people}
    sentence = _ONE_TOWER.fill(power=power_kw, serves=_serves(people)) if power_kw else _NO_ONE_TOWER
    if is_undecided(_one_tower_stops(problem)):
        sentence = _OPEN_ONE_TOWER
    problem.context.assume(_ESTIMATE)
    return data, sentence.then(_NOT_NEEDED) if power_kw >= problem.wanted_kw else sentence


def _add_designs(answer: AntennaAnswer, problem: Problem, progress: Progress) -> None:
    context, designer = problem.context, Designer(problem)
    designs = designer.designs(progress)
    refusals = [described(context, outcome) for outcome in designer.refusals]
    start = len(answer.text)
    for design in designs:
        data, title = _data(design, problem), _TITLE.fill(count=len(design.towers), power=design.period.power)
        answer.data["designs"].append(data)
        summary, *details = _in_words(design, data, problem.request.toward_deg)
        assert isinstance(summary, Text)
        answer.text += [title.then(summary), *details]
        pattern = problem.context.rule_values.as_studied(design.station, design.period).pattern
        drawn = list(charts(title, pattern, problem.limits))
        answer.charts += drawn
        answer.sections.append(Section(title, [summary, *details], drawn))
    end = len(answer.text)
    if designs:
        best = answer.data["designs"][0]
        answer.found = best["passes"]
        answer.data |= {"reaches_wanted_power": designs[0].is_full, "blocked_by": best["blocked_by"]}
        if not designs[0].people and problem.request.toward_deg is None:
            answer.text.append(_AIM)
        answer.data["left_out"] = best["left_out"]
        answer.text += sending_in_words(problem.original, best["left_out"])
        if not designs[0].is_full:
            answer.text += [_SHORT, _UNCONFIRMED, *obstacles_in_words(refusals)] if is_undecided(refusals) else [_SHORT]
        problem.context.assume(_PATTERN_ONLY)
    else:
        unmet = refusals or _one_tower_stops(problem)
        answer.data["blocked_by"] = unmet + [described(context, outcome) for outcome in designer.obstacles]
        answer.text.append((_UNCONFIRMED if refusals else _CANNOT_JUDGE) if is_undecided(unmet) else _NO_DESIGN)
    answer.text += obstacles_in_words(answer.data["blocked_by"])
    answer.in_sections = range(start, end)


def antenna(context: MxUsContext, station: Station, request: Request, progress: Progress) -> AntennaAnswer:
    problem = Problem(context, station, request)
    data: dict[str, Any] = {"record": station.name, "period": request.period, "wanted_power_kw": problem.wanted_kw}
    answer = AntennaAnswer(False, data | {"reaches_wanted_power": False, "designs": []})
    answer.data["left_out"] = left_out(station, problem.station)
    answer.data["site_conflicts"] = []
    period = operation(station, request.period)
    heading = _HEADING.fill(name=station.name, period=context.rule_values.during(period))
    answer.data["non_directional"], one_tower = _one_tower(problem)
    if ceiling := problem.reached_ceiling:
        power_kw = context.rule_values.standard_power(station, request.period)
        figures = {"power": power_kw, "rms": with_unit(problem.most_rms_mv_m, "mV/m"), "citation": ceiling.citation}
        answer.text.append(heading.then(_NO_ARRAY_HELPS.fill(rule=ceiling.check.rule.id, **figures)))
        answer.data["blocked_by"] = [described(context, ceiling)]
    else:
        answer.text.append(heading.then(_WANTED.fill(power=problem.wanted_kw)))
        answer.text.append(one_tower)
        conflicts = list(_site_conflicts(problem))
        answer.data["site_conflicts"] = [text.say(context.options.lang) for text in conflicts]
        answer.text += conflicts
        if request.plot_m:
            context.assume(_PLOT.fill(east=request.plot_m[0], north=request.plot_m[1]))
        _add_designs(answer, problem, progress)
    return answer
