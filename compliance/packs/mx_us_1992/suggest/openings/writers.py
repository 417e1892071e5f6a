"""The openings in each format."""

from dataclasses import replace
from pathlib import Path

import shapely
from shapely.geometry import mapping, shape

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Feature, Grid
from compliance.output.formats import geojson
from compliance.output.formats.json_report import dumps
from compliance.output.suggestions import as_text
from compliance.packs.mx_us_1992.suggest.openings import wording
from compliance.packs.mx_us_1992.suggest.openings.search import Openings

MOST_LISTED = 20
"""Towns in the text, unless all are asked for."""
MOST_LABELLED = 25

_OVERVIEW, _SMALL_MAP = (960, 500), (470, 250)
_FINEST_DEG = 0.015
"""Under a pixel of the page's largest map."""
_AROUND_DEG = 10
_SUBTITLE = Text(
    "{country}, {as_of}. Distances alone were tested. * Subject to Article 7.",
    "{country}, {as_of}. Solo se probaron distancias. * Sujeto al Artículo 7.",
)


def _text(found: Openings, *, every_town: bool) -> str:
    data = found.data
    open_towns = wording.open_towns(data)
    listed = data["towns"] if every_town else open_towns[:MOST_LISTED]
    parts: list[Text | Grid] = [wording.title(data), wording.summary(data), wording.channels_table(data)]
    if listed:
        parts.append(wording.towns_table(data, listed))
    if len(listed) < len(open_towns):
        parts.append(wording.MORE.fill(count=len(open_towns) - len(listed)))
    return as_text([*parts, *map(Text.alike, data["notes"])], data["assumptions"], found.language)


def _workbook(found: Openings) -> bytes:
    from compliance.output.formats.xlsx import write_tables

    data = found.data
    subtitle = _SUBTITLE.fill(country=data["country"], as_of=data["as_of"])
    said = [
        *(text.say(found.language) for text in (wording.title(data), wording.summary(data))),
        *data["notes"],
        *data["assumptions"],
    ]
    return write_tables(wording.sheets(data), subtitle, said, found.language)


def _backdrop(zone: Feature) -> list[Feature]:
    """The base map and the zone. The page draws them many times, so they keep only the detail that it can show."""
    from compliance.packs.mx_us_1992.exhibits.map import base_map

    frame = shape(zone.geometry).envelope.buffer(_AROUND_DEG).envelope
    coarse = []
    for feature in (*base_map(), zone):
        parts = shapely.get_parts(shapely.get_parts(shape(feature.geometry).simplify(_FINEST_DEG)))
        shown = parts[shapely.intersects(parts, frame) & (shapely.length(parts) > 20 * _FINEST_DEG)]
        coarse.append(replace(feature, geometry=mapping(shapely.GeometryCollection(list(shown)))))
    return coarse


def _page(found: Openings) -> str:
    from compliance.output.drawing.maps import draw_map
    from compliance.output.formats.html import render
    from compliance.packs.mx_us_1992.exhibits.map import CREDIT

    data = found.data
    zone, areas, towns = ([f for f in found.features if f.layer == layer] for layer in ("zone", "areas", "towns"))
    backdrop = _backdrop(zone[0])
    dots = [replace(town, label="") for town in towns]
    anywhere = shapely.union_all([shape(area.geometry) for area in areas])
    overview = [Feature("areas", Text("Some channel open", "Algún canal libre"), "area", mapping(anywhere))]
    overview += [*towns[:MOST_LABELLED], *dots[MOST_LABELLED:]][::-1]  # the largest on top
    small_maps = []
    for channel in data["channels"]:
        frequency = channel["frequency_khz"]
        shown = [area for area in areas if area.properties["frequency_khz"] == frequency]
        shown += [dot for dot in dots if frequency in dot.properties["open"]]
        small_maps.append((channel, draw_map([*backdrop, *shown], *_SMALL_MAP)))
    return render(
        "openings.html",
        found.language,
        Path(__file__).parent / "templates",
        data=data,
        title=wording.title(data),
        summary=wording.summary(data),
        overview=draw_map([*backdrop, *overview], *_OVERVIEW),
        small_maps=small_maps,
        credit=CREDIT,
        towns=wording.towns_table(data, wording.open_towns(data)),
        closed=[town["name"] for town in data["towns"] if not town["open"]],
    )


def write(found: Openings, format_: str, *, every_town: bool = False) -> str | bytes:
    """`every_town` concerns only the text, since the other formats have them all."""
    if format_ == "json":
        return dumps(found.data)
    if format_ == "geojson":
        about = {key: value for key, value in found.data.items() if key != "towns"}
        return geojson.collection(found.features, openings=about)
    if format_ == "xlsx":
        return _workbook(found)
    return _page(found) if format_ == "html" else _text(found, every_town=every_town)
