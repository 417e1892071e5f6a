"""The page's maps: the land, the Plan with the register, and where a station may stand."""

from dataclasses import replace
from functools import cache

from shapely.geometry import Point, mapping

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature, Style
from compliance.geo import territory
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Entry, Station
from compliance.packs.mx_us_1992.suggest.area import allotment_area

_LAND_DETAIL_DEG = 0.002
_BORDER_DETAIL_DEG = 0.0002

_USED = Text("Allotment used in the register", "Adjudicación usada en el registro")
_UNUSED = Text("Unused allotment", "Adjudicación sin usar")
_REGISTERED = Text("Station in the register", "Estación del registro")


@cache
def backdrop() -> list[Feature]:
    lands = [territory.outline(name).simplify(_LAND_DETAIL_DEG) for name in ("MEX", "USA")]
    border = territory.outline(territory.BORDER).simplify(_BORDER_DETAIL_DEG)
    features = [Feature("land", Text("", ""), "land", mapping(land)) for land in lands]
    return [*features, Feature("border", Text("Border", "Frontera"), "border", mapping(border))]


def _dot(entry: Entry, name: str, layer: str, legend: Text, style: Style) -> Feature:
    point = mapping(Point(entry.point.longitude, entry.point.latitude))
    return Feature(layer, legend, style, point, f"{name} {entry.frequency_khz:g}")


def overview(context: MxUsContext) -> list[Feature]:
    live = [
        station
        for station in context.register.assignments
        if station.following is None and context.rule_values.has_effect(station)
    ]
    features = []
    used = {station.allotted for station in live}
    for allotment in sorted(context.plan.allotments, key=lambda allotment: allotment in used):  # the used ones on top
        name = f"{allotment.name}, {allotment.record.state}"
        if allotment in used:
            dot = _dot(allotment, name, "allotments", _USED, "subject")
        else:
            dot = _dot(allotment, name, "allotments", _UNUSED, "reference")
        features.append(replace(dot, in_view=True, properties={"start": name}))
    return features + [_dot(station, station.name, "stations", _REGISTERED, "worst") for station in live]


def context_without(context: MxUsContext, station: Station) -> MxUsContext:
    """The context with a station left out, so that it does not block the place or channel that is sought for it."""
    others = [loaded for loaded in context.run.checked if loaded.origin is not station.origin]
    rest = MxUsContext(replace(context.run, checked=others))
    rest.alterations = context.alterations
    rest.pause = context.pause
    return rest


def area(context: MxUsContext, station: Station) -> list[Feature]:
    if station.allotted is None:
        return []
    legend = Text("{category}, by distances alone", "{category}, solo por distancias")
    features = allotment_area(context_without(context, station), station.allotted)
    return [replace(feature, legend=legend.fill(category=feature.legend)) for feature in features]
