"""The openings in words and tables, which every format shares."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import Any

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Cell, Grid

Row = Mapping[str, Any]

_LEAST_RANGE = 3

OPEN_AREA = Text("Channel open", "Canal libre")
ZONE = Text("Coordination zone", "Zona de coordinación")
USABLE_TOWN = Text("Open town", "Localidad con canal libre")
UNUSABLE_TOWN = Text("Open, but with no reciprocal", "Con canal libre, pero sin recíproca")
MORE = Text(
    "Open towns not shown: {count}. --all lists every town. For the map write -o openings.html; for each town's "
    "blocks to paste into a record, --format json.",
    "Localidades con canal libre que no se muestran: {count}. --all las enumera todas. Para el mapa escriba "
    "-o canales.html; para los bloques que se pegan en una ficha, --format json.",
)

_COUNTRIES = {"MEX": Text("Mexico", "México"), "USA": Text("the United States", "Estados Unidos")}
_TITLE = Text(
    "Room for non-allotted stations in {country}, at {as_of}",
    "Espacio para estaciones no adjudicadas en {country}, al {as_of}",
)
_SUMMARY = Text(
    "Towns in the zone with at least {least:,} inhabitants: {count}. With an open channel: {open}.",
    "Localidades de la zona con al menos {least:,} habitantes: {count}. Con algún canal libre: {open}.",
)
_UNUSABLE = Text(
    "Of those, with no reciprocal that passes: {count}. Such an opening cannot be used as it stands.",
    "De ellas, sin una recíproca que cumpla: {count}. Un canal libre así no puede usarse tal como está.",
)
_DISTANCES_ALONE = Text(
    "Distances alone were tested to find the open channels, for a new station with standard facilities. Check "
    "the whole record before you file.",
    "Para hallar los canales libres solo se probaron las distancias, con una estación nueva con facilidades "
    "normalizadas. Revise la ficha completa antes de notificar.",
)
_ARTICLE_7 = Text(
    "Subject to Article 7, whose studies were not made (marked *): {channels} kHz.",
    "Sujetos al Artículo 7, cuyos estudios no se hicieron (llevan *): {channels} kHz.",
)
_UNMAPPED = Text(
    "No area is drawn, since altered rules may close a channel anywhere: {names}. Each town was tried by itself.",
    "No se traza ningún área, pues las reglas alteradas podrían cerrar un canal en cualquier parte: {names}. Se probó "
    "cada localidad por separado.",
)
_GEONAMES = Text(
    "Places and populations are from GeoNames (geonames.org, CC BY 4.0). Confirm them against a census before you "
    "file. A suburb's community is the larger place beside it.",
    "Las localidades y poblaciones son de GeoNames (geonames.org, CC BY 4.0). Confírmelas con un censo antes de "
    "notificar. La comunidad de un suburbio es la localidad mayor contigua.",
)
_ALL, _NONE = Text("all", "todos"), Text("none", "ninguno")
_TAKES_UP = Text("takes up that of {name}", "ocupa la de {name}")
_NO_RECIPROCAL = Text("none: not usable", "ninguna: no utilizable")

_TOWN, _POPULATION = Text("Town", "Localidad"), Text("Population", "Habitantes")
_OPEN, _USABLE = Text("Open (kHz)", "Libres (kHz)"), Text("Goes with", "Sirve para")
_COMMUNITY, _RECIPROCAL = Text("Community", "Comunidad"), Text("Reciprocal", "Recíproca")
_LATITUDE, _LONGITUDE = Text("Latitude", "Latitud"), Text("Longitude", "Longitud")


def notes(edge: Sequence[int], unmapped: Sequence[str]) -> list[Text]:
    """What every format must say."""
    return [
        _DISTANCES_ALONE,
        *([_ARTICLE_7.fill(channels=", ".join(map(str, edge)))] if edge else []),
        *([_UNMAPPED.fill(names=", ".join(unmapped[:10]) + "…" * (len(unmapped) > 10))] if unmapped else []),
        _GEONAMES,
    ]


def title(data: Row) -> Text:
    return _TITLE.fill(country=_COUNTRIES[data["country"]], as_of=data["as_of"])


def open_towns(data: Row) -> list[Row]:
    return [town for town in data["towns"] if town["open"]]


def summary(data: Row) -> Text:
    text = _SUMMARY.fill(least=data["min_population"], count=len(data["towns"]), open=len(open_towns(data)))
    unusable = sum(not town["usable_on"] for town in open_towns(data))
    return text.then(_UNUSABLE.fill(count=unusable)) if unusable else text


def marked(data: Row, frequencies: Iterable[int]) -> str:
    """Channels, with a star on those that are subject to Article 7."""
    edge = [channel["frequency_khz"] for channel in data["channels"] if channel["article_7"]]
    return " ".join(f"{frequency}{'*' * (frequency in edge)}" for frequency in frequencies)


def channels_table(data: Row) -> Grid:
    headings = [
        Text("Channel (kHz)", "Canal (kHz)"),
        Text("Open towns", "Localidades"),
        Text("Area (km²)", "Área (km²)"),
    ]
    rows = [[marked(data, [row["frequency_khz"]]), row["open_towns"], row["area_km2"]] for row in data["channels"]]
    return Grid(Text("Channels", "Canales"), headings, rows)


def _reciprocal(data: Row, town: Row, *, with_channel: bool = True) -> Cell:
    if offer := town["reciprocal"]:
        name = offer["community"]["name"]
        return f"{name} {marked(data, [offer['frequency_khz']])}" if with_channel else str(name)
    if town["takes_up"]:
        return _TAKES_UP.fill(name=town["takes_up"])
    return _NO_RECIPROCAL if town["open"] else None


def _in_ranges(data: Row, frequencies: Sequence[int]) -> str:
    """As `marked`, but three or more channels in a row are written 1630–1650."""
    words = []
    for (is_listed, is_edge), rows in groupby(
        data["channels"], lambda row: (row["frequency_khz"] in frequencies, row["article_7"])
    ):
        run = [row["frequency_khz"] for row in rows]
        if is_listed:
            words.append(marked(data, run) if is_edge or len(run) < _LEAST_RANGE else f"{run[0]}–{run[-1]}")
    return " ".join(words)


def towns_table(data: Row, towns: Sequence[Row]) -> Grid:
    """For a reader. The community is named only where it is another place."""
    rows: list[list[Cell]] = []
    for town in towns:
        community = (town["community"] or town)["name"]
        goes_with_all = town["open"] and sorted(town["usable_on"]) == town["open"]
        rows.append(
            [
                town["name"] if community == town["name"] else f"{town['name']} ({community})",
                f"{town['population']:,}",
                _in_ranges(data, town["open"]) or None,
                _reciprocal(data, town),
                _ALL if goes_with_all else _in_ranges(data, town["usable_on"]) or None,
            ]
        )
    headings = [Text("Town (community)", "Localidad (comunidad)"), _POPULATION, _OPEN, _RECIPROCAL, _USABLE]
    return Grid(Text("Towns", "Localidades"), headings, rows)


def _place(place: Row | None) -> list[Cell]:
    return [place[key] if place else None for key in ("population", "latitude", "longitude")]


def sheets(data: Row) -> list[Grid]:
    """For a workbook: every figure that a record needs, each in its own cell."""
    place = [_POPULATION, _LATITUDE, _LONGITUDE]
    towns = [[town["name"], *_place(town), marked(data, town["open"]) or _NONE] for town in data["towns"]]
    offers = [
        [
            town["name"],
            _in_ranges(data, town["usable_on"]),
            town["community"] and town["community"]["name"],
            *_place(town["community"]),
            _reciprocal(data, town, with_channel=False),
            town["reciprocal"] and marked(data, [town["reciprocal"]["frequency_khz"]]),
            *_place(town["reciprocal"] and town["reciprocal"]["community"]),
        ]
        for town in open_towns(data)
    ]
    return [
        Grid(Text("Towns", "Localidades"), [_TOWN, *place, _OPEN], towns),
        Grid(
            Text("Reciprocals", "Recíprocas"),
            [_TOWN, _USABLE, _COMMUNITY, *place, _RECIPROCAL, "kHz", *place],
            offers,
        ),
        channels_table(data),
    ]
