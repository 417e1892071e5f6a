"""Each suggestion as data for JSON, and as words for a reader."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from compliance.base.text import Text
from compliance.base.units import figure, with_unit
from compliance.engine.alterations import statement
from compliance.engine.context import stops
from compliance.engine.loading import Progress
from compliance.engine.pack_api.exhibits import Feature, Grid
from compliance.geo import geodesy
from compliance.inputs.values.coordinates import position_fields
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Station
from compliance.packs.mx_us_1992.suggest.area import allotment_area, moved_to
from compliance.packs.mx_us_1992.suggest.as_sent import left_out, sending_in_words, unsent
from compliance.packs.mx_us_1992.suggest.both_periods import figures_of, greatest_powers, keeping_priority
from compliance.packs.mx_us_1992.suggest.channels import open_channels
from compliance.packs.mx_us_1992.suggest.power import concerns_power, radiation_limits
from compliance.packs.mx_us_1992.suggest.reciprocal import own_community, reciprocals
from compliance.packs.mx_us_1992.suggest.scaling import Figures, antenna_changes, at_powers, changes_in_words
from compliance.packs.mx_us_1992.suggest.site import SiteSearch
from compliance.packs.mx_us_1992.suggest.trial_stations import added_rules, described, still_in_the_way

_POWER = Text(
    "{period}: at most {power}, with an RMS of {rms}. Limited by {rule}.",
    "{period}: a lo sumo {power}, con un valor RCM de {rms}. Lo limita {rule}.",
)
_ANY_POWER = Text(
    "{period}: no power breaks a rule. `compliance check` may still give warnings.",
    "{period}: ninguna potencia incumple una regla. `compliance check` aún puede dar advertencias.",
)
_NO_POWER = Text("{period}: no power passes, because of {rule}.", "{period}: ninguna potencia cumple, por {rule}.")
_OPEN_POWER = Text(
    "{period}: no power can be confirmed, because of {rule}.",
    "{period}: ninguna potencia puede confirmarse, por {rule}.",
)
_SPLIT = Text(
    "One Part II covers both periods, and their values now differ. Give it twice, with the hours D and N.",
    "Una Parte II abarca ambos períodos, y sus cifras ahora difieren. Indíquela dos veces, con los horarios D y N.",
)
_CAN_STAY = Text(
    "{period}: {power} can stay if {rest} is left alone. The record then claims nothing new, and the "
    "station keeps its priority.",
    "{period}: puede conservar {power} si {rest} no cambia. Así la ficha no pide nada nuevo, y la "
    "estación conserva su prioridad.",
)
_OTHER_PERIOD = {"day": Text("the night", "la noche"), "night": Text("the day", "el día")}
_THE_RECORD = Text("the record", "la ficha")
_WITH_PRIORITY = Text(
    "Or claim nothing new, and keep the station's priority. These values then pass together:",
    "O bien no pida nada nuevo, y conserve la prioridad de la estación. Entonces estas cifras cumplen juntas:",
)
_FIGURES = Text("{period}: {power}, with an RMS of {rms}.", "{period}: {power}, con un valor RCM de {rms}.")
_BY_AZIMUTH = Text(
    "Permissible radiation at 1 km, in mV/m. Other azimuths have no limit from a study.",
    "Radiación admisible a 1 km, en mV/m. En los demás acimutes ningún estudio la limita.",
)
_LIMIT_HEADINGS = [
    Text("azimuth", "acimut"),
    Text("along the ground", "horizontal"),
    Text("sky wave", "ionosférica"),
    Text("at elevation", "con elevación"),
    Text("protects", "protege a"),
]
_OBSTACLE = Text("Still in the way: {rule}.", "Sigue impidiéndolo: {rule}.")
_ONLY_WITH = Text("With {choices}: {obstacle}", "Con {choices}: {obstacle}")
_DURING = {"day": Text("by day", "de día"), "night": Text("at night", "de noche")}
_AMOUNT = Text("Measured: {measured}; limit: {limit}.", "Medido: {measured}; límite: {limit}.")
_TO_DO = Text("To do: {remedy}", "Qué hacer: {remedy}")
_HERE = Text("The present site passes.", "El sitio actual cumple.")
_SITE = Text(
    "The nearest site that passes is {distance} away, toward {azimuth} ({category}):",
    "El sitio más cercano que cumple está a {distance}, hacia {azimuth} ({category}):",
)
_SEARCHED = Text(
    "Field studies or added rules decide here, so this comes from a search of some dozens of sites, not of all.",
    "Aquí deciden estudios o reglas añadidas: esto resulta de probar unas decenas de sitios, no todos.",
)
_NO_SITE = Text("No site was found that passes.", "No se halló ningún sitio que cumpla.")
_OPEN = Text("Open channels: {channels}.", "Canales libres: {channels}.")
_BEYOND = Text(
    "This place is beyond the coordination zone, where the Agreement sets no distances.",
    "Este lugar está fuera de la zona de coordinación, donde el Acuerdo no fija distancias.",
)
_NONE = Text("none", "ninguno")
_OWN = Text(
    "The record names no community. These suit the largest place near the site:",
    "La ficha no indica comunidad. Estas corresponden a la mayor localidad cercana al sitio:",
)
_OFFER = Text("# {name}: open on {channels}", "# {name}: libre en {channels}")
_NO_OFFER = Text(
    "The gazetteer has no community of a like size with an open channel.",
    "El nomenclátor no tiene ninguna comunidad de tamaño semejante con un canal libre.",
)
_GAZETTEER = Text(
    "Populations are from GeoNames. Confirm them against a census before you file.",
    "Las poblaciones son de GeoNames. Confírmelas con un censo antes de notificar.",
)
_NOT_MAPPED = Text(
    "The area leaves out the added rules: {rules}.", "El área no considera las reglas añadidas: {rules}."
)
_AREA = Text("{name}, {category}: {area} km².", "{name}, {category}: {area} km².")


@dataclass
class Answer:
    found: bool
    data: dict[str, Any]
    text: list[Text | Grid | Mapping[str, Any]] = field(default_factory=list)


def is_undecided(obstacles: Sequence[Mapping[str, Any]]) -> bool:
    """Whether something is in the way, though nothing is known to fail."""
    return bool(obstacles) and all(stop["severity"] in ("undecided", "skipped") for stop in obstacles)


def rule_and_other(stop: Mapping[str, Any]) -> Text:
    return Text.alike(f"{stop['rule']} ({stop['other']})" if stop["other"] else stop["rule"])


def named(stop: Mapping[str, Any], *, with_period: bool = False) -> Text:
    parts = [rule_and_other(stop)]
    if with_period and stop["period"] in _DURING:
        parts.append(_DURING[stop["period"]])
    if is_undecided([stop]):
        parts.append(Text("undecided", "sin decidir"))
    return Text.joined(parts)


def _explained(stop: Mapping[str, Any]) -> Text:
    """The message and the remedy are already in the run's language."""
    text = Text.alike(stop["message"])
    if stop["measured"] and stop["limit"] and not is_undecided([stop]):  # an undecided figure may look like a pass
        text = text.then(_AMOUNT.fill(measured=_quantity(stop["measured"]), limit=_quantity(stop["limit"])))
    return text.then(_TO_DO.fill(remedy=stop["remedy"])) if stop["remedy"] else text


def obstacles_in_words(obstacles: Iterable[Mapping[str, Any]]) -> list[Text]:
    told = (_OBSTACLE.fill(rule=named(stop, with_period=True)).then(_explained(stop)) for stop in obstacles)
    return list(dict.fromkeys(told))


def obstacles_by_choice(choices: Sequence[tuple[str, Sequence[Mapping[str, Any]]]]) -> list[Text]:
    """Each obstacle once. One that does not stop every choice names those that it stops."""
    stopped: dict[Text, list[str]] = {}
    for name, obstacles in choices:
        for told in obstacles_in_words(obstacles):
            stopped.setdefault(told, []).append(name)
    return [
        told if len(names) == len(choices) else _ONLY_WITH.fill(choices=", ".join(names), obstacle=told)
        for told, names in stopped.items()
    ]


def _listed(frequencies: Iterable[float]) -> Text | str:
    return ", ".join(map(str, frequencies)) or _NONE


def _is_split(station: Station, data: Mapping[str, Any]) -> bool:
    shared = [data[p.name] for p in station.periods if any(antenna.hours == "DN" for antenna in p.antennas)]
    return any(part["antenna"] != shared[0]["antenna"] for part in shared)


def _add_keeping_priority(context: MxUsContext, station: Station, kept: Figures, answer: Answer) -> None:
    data: dict[str, Any] = {}
    staying, changing = [], [_WITH_PRIORITY]
    for period in station.periods:
        power_kw, rms_mv_m = kept[period.name]
        changes = antenna_changes(period, rms_mv_m)
        data[period.name] = {"max_power_kw": power_kw, "rms_mv_m": rms_mv_m, "antenna": changes}
        words = {"period": context.rule_values.during(period), "power": f"{power_kw:g} kW"}
        changing += [_FIGURES.fill(rms=f"{rms_mv_m:g} mV/m", **words), *changes_in_words(changes)]
        if power_kw > (answer.data[period.name]["max_power_kw"] or 0):
            rest = _OTHER_PERIOD[period.name] if len(kept) > 1 else _THE_RECORD
            staying.append(_CAN_STAY.fill(rest=rest, **words))
    data["split_antenna"] = _is_split(station, data)
    data["unchanged"] = all(kept[p.name] == (p.power, p.record.rms_mv_m) for p in station.periods)
    answer.data["keeping_priority"] = data
    answer.text += staying if data["unchanged"] else changing + [_SPLIT] * data["split_antenna"]


def power(context: MxUsContext, original: Station, progress: Progress) -> Answer:
    station, powers = greatest_powers(context, original, progress)
    answer = Answer(True, {"record": station.name, "left_out": left_out(original, station)})
    for period in station.periods:
        best = powers[period.name]
        limits = radiation_limits(context, unsent(context, station), period)
        binding = best.binding and described(context, best.binding)
        changes = antenna_changes(period, best.rms_mv_m)
        answer.found &= best.max_power_kw is not None
        answer.data[period.name] = {
            "max_power_kw": best.max_power_kw,
            "rms_mv_m": best.rms_mv_m,
            "antenna": changes,
            "rule": binding and binding["rule"],
            "binding": binding,
            "radiation": limits,
        }
        if not binding:
            sentence = _ANY_POWER
        elif best.max_power_kw:
            sentence = _POWER
        elif is_undecided([binding]):
            sentence = _OPEN_POWER
        else:
            sentence = _NO_POWER
        figures = {"power": f"{best.max_power_kw or 0:g} kW", "rms": f"{best.rms_mv_m or 0:g} mV/m"}
        answer.text.append(
            sentence.fill(period=context.rule_values.during(period), rule=binding and named(binding), **figures)
        )
        answer.text += [_explained(binding)] if binding and not best.max_power_kw else []
        answer.text += changes_in_words(changes) if binding else []
        keys = ("azimuth_deg", "ground_mv_m", "sky_mv_m", "sky_elevation_deg")
        rows = [
            [*("-" if row[key] is None else figure(row[key], 1) for key in keys), row["other"] or row["rule"]]
            for row in limits
            if row["rule"]
        ]
        if rows:
            answer.text.append(Grid(_BY_AZIMUTH, _LIMIT_HEADINGS, rows))
    answer.data["split_antenna"] = _is_split(station, answer.data)
    if answer.data["split_antenna"]:
        answer.text.append(_SPLIT)
    if figures_of(powers):
        answer.text += sending_in_words(original, answer.data["left_out"])
    answer.data["keeping_priority"] = None
    if kept := keeping_priority(context, original, powers):
        _add_keeping_priority(context, original, kept, answer)
    applied = at_powers(context, station, figures_of({name: best for name, best in powers.items() if best.binding}))
    others = [
        described(context, o) for o in context.outcomes(applied, lambda check: not concerns_power(check)) if stops(o)
    ]
    answer.data["blocked_by"] = others
    answer.text += obstacles_in_words(others)
    return answer


def site(context: MxUsContext, station: Station, progress: Progress) -> Answer:
    search = SiteSearch(context, station)
    point = search.nearest(progress)
    moved = moved_to(context, station, point or station.point)
    left = still_in_the_way(context, moved)
    data = {
        "record": station.name,
        "latitude": None,
        "longitude": None,
        "exhaustive": not search.studied,
        "blocked_by": left,
        "left_out": left_out(station, moved),
    }
    answer = Answer(point is not None, data, [_NO_SITE])
    if point:
        distance, azimuth = geodesy.distance_km(station.point, point), geodesy.azimuth_deg(station.point, point)
        category = context.rule_values.category(moved)
        answer.data |= point._asdict() | {"distance_km": distance, "azimuth_deg": azimuth, "category": category}
        figures = {"distance": with_unit(distance, "km"), "azimuth": with_unit(azimuth, "°")}
        sentence = _SITE.fill(category=context.rule_set.word(category or ""), **figures)
        sending = sending_in_words(station, answer.data["left_out"])
        answer.text = [sentence, position_fields(*point), *sending] if distance else [_HERE]
    if search.studied:
        answer.text.append(_SEARCHED)
    answer.text += obstacles_in_words(left)
    return answer


def channels(context: MxUsContext, country: str, point: geodesy.Point) -> Answer:
    data = open_channels(context, country, point)
    rows = [
        [f"{frequency} kHz", stop["other"] or "", _quantity(stop["measured"]), _quantity(stop["limit"]), stop["rule"]]
        for frequency, obstacles in data["blocked"].items()
        for stop in obstacles
    ]
    headings = [Text("channel", "canal"), Text("by", "por"), Text("distance", "distancia"), Text("limit", "límite")]
    headings.append(Text("rule", "regla"))
    answer = Answer(bool(data["open"]), data, [_OPEN.fill(channels=_listed(data["open"]))])
    if data["category"] == "beyond-zone":
        answer.text.append(_BEYOND)
    if rows:
        answer.text.append(Grid(Text("Blocked:", "Bloqueados:"), headings, rows))
    return answer


def _quantity(quantity: Mapping[str, Any] | None) -> str:
    return with_unit(quantity["value"], quantity["unit"]) if quantity else ""


def reciprocal(context: MxUsContext, station: Station, most: int, progress: Progress) -> Answer:
    own = own_community(context, station)
    found = reciprocals(context, station, own, most, progress)
    context.assume(_GAZETTEER)
    community = own.model_dump(exclude_none=True) | position_fields(own.latitude, own.longitude)
    answer = Answer(bool(found), {"record": station.name, "community": community, "candidates": found})
    answer.text += [] if station.record.community else [_OWN, {"community": community}]
    for candidate in found:
        block = candidate["reciprocal"]
        block["frequency_khz"], town = candidate["open"][0], block["community"]
        town |= position_fields(town["latitude"], town["longitude"])
        answer.text += [_OFFER.fill(name=town["name"], channels=_listed(candidate["open"])), {"reciprocal": block}]
    if not found:
        answer.text.append(_NO_OFFER)
    if keys := next((candidate["left_out"] for candidate in found if candidate["left_out"]), None):
        answer.text += sending_in_words(station, keys)
    choices = [(candidate["reciprocal"]["community"]["name"], candidate["blocked_by"]) for candidate in found]
    choices = choices or [("", still_in_the_way(context, context.variant(station, community=own)))]
    answer.data["blocked_by"] = choices[0][1]
    answer.text += obstacles_by_choice(choices)
    return answer


def area(context: MxUsContext, allotment: Allotment) -> tuple[list[Feature], Answer]:
    if added := added_rules(context):
        context.assume(_NOT_MAPPED.fill(rules=", ".join(added)))
    features = allotment_area(context, allotment)
    if context.alterations:
        mark = statement(context).then(_NOT_MAPPED.fill(rules=", ".join(added)) if added else Text("", ""))
        for feature in features:
            feature.properties["altered_law"] = mark.say(context.options.lang)
    lines = [_AREA.fill(name=f.label, category=f.legend, area=f.properties["area_km2"]) for f in features]
    return features, Answer(bool(features), {}, [*lines] if lines else [_NO_SITE])
