"""The whole answer of `suggest antenna`: what one tower can do, the designs, and what stands in the way."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.base.units import with_unit
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Chart, Section
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.suggest.answers import Answer, is_undecided, obstacles_in_words
from compliance.packs.mx_us_1992.suggest.antenna.as_notified import operation
from compliance.packs.mx_us_1992.suggest.antenna.charts import charts
from compliance.packs.mx_us_1992.suggest.antenna.design import Design
from compliance.packs.mx_us_1992.suggest.antenna.design_data import design_data
from compliance.packs.mx_us_1992.suggest.antenna.design_words import in_words, serves, title_of, verdict_of
from compliance.packs.mx_us_1992.suggest.antenna.designer import Designer
from compliance.packs.mx_us_1992.suggest.antenna.problem import Problem
from compliance.packs.mx_us_1992.suggest.antenna.request import Request
from compliance.packs.mx_us_1992.suggest.as_sent import left_out, sending_in_words
from compliance.packs.mx_us_1992.suggest.trial_stations import described

_HEADING = Text("Antenna design for {name}.", "Diseño de antena para {name}.")
_DURING = Text("{period}:", "{period}:")
_NO_ARRAY_HELPS = Text(
    "no array helps. Whatever its pattern, {rule} holds this station to {power:g} kW and {rms} ({citation}).",
    "ningún arreglo ayuda. Con cualquier diagrama, {rule} limita esta estación a {power:g} kW y {rms} ({citation}).",
)
_WANTED = Text("{power:g} kW wanted.", "se buscan {power:g} kW.")
_ONE_TOWER = Text("One tower may run {power:g} kW{serves}.", "Una sola torre puede operar con {power:g} kW{serves}.")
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
_ONLY_BOLD = Text(
    "Only the bolder design reaches the wanted power. More --towers may give a sound one.",
    "Solo el diseño más arriesgado da la potencia buscada. Con más torres (--towers) puede haber uno sólido.",
)
_GIVE_THE_GROUND = Text(
    "Give the ground with --conductivity, as a number or a map. It may allow more power with no more towers.",
    "Indique el suelo con --conductivity, como cifra o como mapa. Puede permitir más potencia con las mismas torres.",
)
_ONE_TOWER_BY_DAY = Text(
    "One tower may run more by day than this array. To keep it, use --period night.",
    "De día una sola torre admite más potencia que este arreglo. Para conservarla, use --period night.",
)
_NONE_SOUND = Text(
    "No sound array was found. Allow more --towers, or taller ones: a short tower has little resistance.",
    "No se halló un arreglo sólido. Admita más torres (--towers), o más altas: una torre baja tiene poca resistencia.",
)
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
    "Dele una sola altura en ambos períodos y revise de nuevo la ficha.",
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
    "A design is a pattern, and not a design for the feeder system. The values at the towers' bases are estimates, "
    "for sinusoidal currents over perfect ground, with the loss that the rules assume.",
    "Un diseño es un diagrama de radiación, y no un proyecto del sistema de alimentación. Las cifras en la base de las "
    "torres son estimaciones, para corrientes senoidales sobre suelo perfecto y con la pérdida que suponen las reglas.",
)


@dataclass
class AntennaAnswer(Answer):
    """`found` only if the best design's whole record passes."""

    designs: list[Design] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    """Each design's share of `text` and `charts`, for a page."""
    in_sections: range = range(0)
    """Where that share is in `text`."""

    @property
    def overview(self) -> list[object]:
        """The text that is about no one design."""
        return [part for index, part in enumerate(self.text) if index not in self.in_sections]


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


def _one_tower_stops(problem: Problem) -> list[dict[str, Any]]:
    """What stops one tower at every power, if anything does."""
    binding = problem.one_tower.binding
    return [described(problem.context, binding)] if binding and not problem.one_tower_kw else []


def _one_tower(problem: Problem) -> tuple[dict[str, Any], Text]:
    power_kw, people = problem.one_tower_kw, int(problem.audience.served(problem.one_tower_rms_mv_m))
    data = {"power_kw": power_kw or None, "people_served": people}
    sentence = _ONE_TOWER.fill(power=power_kw, serves=serves(people)) if power_kw else _NO_ONE_TOWER
    if is_undecided(_one_tower_stops(problem)):
        sentence = _OPEN_ONE_TOWER
    problem.context.assume(_ESTIMATE)
    return data, sentence.then(_NOT_NEEDED) if power_kw >= problem.wanted_kw else sentence


def _add_design(answer: AntennaAnswer, design: Design, problems: list[Problem]) -> None:
    rule_values = problems[0].context.rule_values
    data = design_data(design, problems[0])
    title, verdict, details = title_of(data), verdict_of(data), list(in_words(design, data, problems[0]))
    drawn: list[Chart] = []
    for part in design.periods:
        caption = _DURING.fill(period=rule_values.during(part.period)) if len(problems) > 1 else title
        drawn += charts(caption, rule_values.as_studied(design.station, part.period).pattern, part.limits)
    answer.data["designs"].append(data)
    answer.text += [title.then(verdict), *details]
    answer.charts += drawn
    answer.sections.append(Section(title, [verdict, *details], drawn))


def _ways_to_more_power(design: dict[str, Any], problems: list[Problem]) -> Iterator[Text]:
    if any(period["needs_ground"] for period in design["periods"].values()):
        yield _GIVE_THE_GROUND
    one_tower_kw = {problem.name: problem.one_tower_kw for problem in problems}
    if len(problems) > 1 and one_tower_kw["day"] > design["periods"]["day"]["power_kw"]:
        yield _ONE_TOWER_BY_DAY


def _add_designs(answer: AntennaAnswer, problems: list[Problem], progress: Progress) -> None:
    context, designer = problems[0].context, Designer(problems)
    answer.designs = designs = designer.designs(progress)
    refusals = [described(context, outcome) for outcome in designer.refusals]
    start = len(answer.text)
    for design in designs:
        _add_design(answer, design, problems)
    answer.in_sections = range(start, len(answer.text))
    if designs:
        best = answer.data["designs"][0]
        answer.found = best["passes"]
        answer.data |= {"reaches_wanted_power": designs[0].is_full, "blocked_by": best["blocked_by"]}
        if not best["people_served"] and designer.request.toward_deg is None:
            answer.text.append(_AIM)
        answer.data["left_out"] = best["left_out"]
        answer.text += sending_in_words(designer.original, best["left_out"])
        if not designs[0].is_sound:
            answer.text.append(_NONE_SOUND)
        if not designs[0].is_full:
            answer.text.append(_ONLY_BOLD if designs[-1].is_full else _SHORT)
            answer.text += _ways_to_more_power(best, problems)
            answer.text += [_UNCONFIRMED, *obstacles_in_words(refusals)] if is_undecided(refusals) else []
        context.assume(_PATTERN_ONLY)
    else:
        unmet = refusals or [stop for problem in problems for stop in _one_tower_stops(problem)]
        answer.data["blocked_by"] = unmet + [described(context, outcome) for outcome in designer.obstacles]
        answer.text.append((_UNCONFIRMED if refusals else _CANNOT_JUDGE) if is_undecided(unmet) else _NO_DESIGN)
    answer.text += obstacles_in_words(answer.data["blocked_by"])


def _add_period(answer: AntennaAnswer, problem: Problem) -> None:
    """What is wanted, and what one tower can do. The last period's values stand at the top of the data as well."""
    rule_values = problem.context.rule_values
    during = _DURING.fill(period=rule_values.during(operation(problem.original, problem.name)))
    one_tower, sentence = _one_tower(problem)
    data = {"wanted_power_kw": problem.wanted_kw, "non_directional": one_tower}
    answer.data["periods"][problem.name] = data
    answer.data |= data
    if ceiling := problem.reached_ceiling:
        power_kw = rule_values.standard_power(problem.original, problem.name)
        figures = {"power": power_kw, "rms": with_unit(problem.most_rms_mv_m, "mV/m"), "citation": ceiling.citation}
        answer.text.append(during.then(_NO_ARRAY_HELPS.fill(rule=ceiling.check.rule.id, **figures)))
    else:
        answer.text.append(during.then(_WANTED.fill(power=problem.wanted_kw)).then(sentence))


def antenna(context: MxUsContext, station: Station, request: Request, progress: Progress) -> AntennaAnswer:
    problems = [Problem(context, station, request, name) for name in request.periods]
    data: dict[str, Any] = {"record": station.name, "period": request.period, "periods": {}}
    data |= {"reaches_wanted_power": False, "designs": [], "site_conflicts": []}
    answer = AntennaAnswer(False, data | {"left_out": left_out(station, problems[0].station)})
    answer.text.append(_HEADING.fill(name=station.name))
    for problem in problems:
        _add_period(answer, problem)
    ceilings = [problem.reached_ceiling for problem in problems if problem.reached_ceiling]
    if len(ceilings) == len(problems):
        answer.data["blocked_by"] = [described(context, ceiling) for ceiling in ceilings]
        return answer
    conflicts = list(_site_conflicts(problems[0]))
    answer.data["site_conflicts"] = [text.say(context.options.lang) for text in conflicts]
    answer.text += conflicts
    if request.plot_m:
        context.assume(_PLOT.fill(east=request.plot_m[0], north=request.plot_m[1]))
    _add_designs(answer, problems, progress)
    return answer
