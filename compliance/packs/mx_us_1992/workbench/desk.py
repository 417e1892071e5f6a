"""The page's desk: the band as `status` gives it, the openings, and the letters."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from compliance.base.text import Text
from compliance.engine.config.options import Options
from compliance.engine.loading import Inputs, Progress
from compliance.engine.pack_api.exhibits import Feature, Grid
from compliance.engine.pack_api.pack import Pack
from compliance.engine.pack_api.workbench import Advice, Desk, DeskEntry, DeskRow, DeskTable, Overview, Proposal
from compliance.geo import places, territory
from compliance.geo.geodesy import Point
from compliance.inputs.values.coordinates import position_fields
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.desk import page
from compliance.packs.mx_us_1992.desk.models import AllotmentRow, StationRow, Status
from compliance.packs.mx_us_1992.desk.status import status_of
from compliance.packs.mx_us_1992.desk.tables import DUE, OVERDUE, STATION, Tables, khz
from compliance.packs.mx_us_1992.desk.text import counts
from compliance.packs.mx_us_1992.letters.draft import LetterRefused, letter_about
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY
from compliance.packs.mx_us_1992.suggest import answers
from compliance.packs.mx_us_1992.suggest.openings.search import find_openings
from compliance.packs.mx_us_1992.suggest.trial_stations import channels, trial_station

_NO_TOWNS = 10**9
"""The areas are wanted without the towns, whose reciprocals take most of the time."""
_ADMINISTRATIONS = {"MEX": "SCT", "USA": "FCC"}

_ROOM = Text("Open on {frequency:g} kHz", "Libre en {frequency:g} kHz")
_DISTANCES_ALONE = Text(
    "Only distances were tested, for a new non-allotted station. It also needs a reciprocal.",
    "Solo se probaron las distancias, para una nueva estación no adjudicada. También necesita una recíproca.",
)
_ARTICLE_7 = Text("{frequency:g} kHz, subject to Article 7", "{frequency:g} kHz, sujeto al Artículo 7")
_OFF_LAND = Text(
    "This point is on the land of neither country.", "Este punto no está en territorio de ninguno de los dos países."
)
_UNSETTLED = Text(
    "The register leaves some things open ({count}), so a deadline may be missing here. See “{title}”, below.",
    "El registro deja puntos sin resolver ({count}), por lo que aquí puede faltar un plazo. Vea «{title}», abajo.",
)
_NEAR = Text("Near {town}, {country}.", "Cerca de {town}, {country}.")


def _table(grid: Grid, records: list[Any], *, is_urgent: bool = False, is_task: bool = False) -> DeskTable:
    rows = [
        DeskRow(cells, of.file, of.line) if of else DeskRow(cells) for cells, of in zip(grid.rows, records, strict=True)
    ]
    link_column = grid.headings.index(STATION) if STATION in grid.headings else 0
    return DeskTable(grid.title, grid.headings, rows, is_urgent, is_task, link_column)


def _tables(tables: Tables) -> list[DeskTable]:
    status = tables.status
    overdue = [row for row in status.due if row.days_left < 0]
    due = [row for row in status.due if row.days_left >= 0]
    stations: dict[object, StationRow] = {station.call_sign: station for station in status.stations}
    stations |= {a.name: stations[a.holder] for a in status.allotments if a.holder in stations}
    unsettled = tables.unsettled()
    found = [
        _table(tables.due(OVERDUE, overdue), overdue, is_urgent=True, is_task=True),
        _table(tables.due(DUE, due), due, is_task=True),
        _table(unsettled, [stations.get(row[0]) for row in unsettled.rows]),
        _table(tables.findings(), [finding for station in status.stations for finding in station.findings]),
        _table(tables.secondary(), [stations.get(entry.offered_by or entry.name) for entry in status.secondary]),
    ]
    return [table for table in found if table.rows]


def _station(station: StationRow, tables: Tables) -> DeskEntry:
    files = {(row.file, row.line) for row in station.history}
    days = [task.days_left for task in tables.status.due if (task.file, task.line) in files]
    row = DeskRow([station.call_sign, station.station_name], station.file, station.line)
    state = tables.coordination(station.coordination)
    return DeskEntry(row, khz(station.frequency_khz), station.verdict, station.priority, min(days, default=None), state)


def _features(status: Status, context: MxUsContext) -> list[Feature]:
    """A click on an allotment starts its notification, and one on a station opens its record."""
    states = {(allotment.name, allotment.country): allotment.record.state for allotment in context.plan.allotments}
    found = []
    for feature, marker in zip(page.features(status), page.markers(status), strict=True):
        properties: dict[str, Any] = {}
        if isinstance(marker.at, AllotmentRow):
            properties = {"start": f"{marker.name}, {states[marker.name, marker.at.country]}"}
        elif isinstance(marker.at, StationRow):
            properties = {"entry": status.stations.index(marker.at)}
        style: Any = "reciprocal" if feature.style == "reference" else feature.style  # the page gives it a shape
        found.append(replace(feature, style=style, properties=properties))
    return found


def _overview(pack: Pack, options: Options, inputs: Inputs, progress: Progress) -> Overview:
    status, context = status_of(pack, options, inputs, progress=progress)
    tables = Tables(status, context.rule_set.word)
    stations = [_station(station, tables) for station in status.stations]
    assumptions = status.assumptions[len(status.cautions) :]
    summary = [tables.title, *counts(tables)]
    unsettled = tables.unsettled()
    doubt = _UNSETTLED.fill(count=len(unsettled.rows), title=unsettled.title.say(options.lang)).say(options.lang)
    cautions = [*status.cautions, doubt] if unsettled.rows else status.cautions
    return Overview(summary, cautions, assumptions, _tables(tables), stations, _features(status, context))


def _channel(context: MxUsContext, frequency_khz: float) -> Text:
    is_near_edge = context.rule_values.is_near_edge(trial_station(context, "MEX", Point(0, 0), frequency_khz))
    return (_ARTICLE_7 if is_near_edge else Text.alike("{frequency:g} kHz")).fill(frequency=frequency_khz)


def _openings(context: MxUsContext, progress: Progress) -> tuple[Mapping[str, list[Feature]], list[Text]]:
    found = [find_openings(context, country, _NO_TOWNS, progress) for country in OTHER_COUNTRY.values()]
    areas = [feature for openings in found for feature in openings.features if feature.layer == "areas"]
    by_channel = {
        _channel(context, frequency).say(context.options.lang): [
            replace(area, legend=_ROOM.fill(frequency=frequency), style="area")
            for area in areas
            if area.properties["frequency_khz"] == frequency
        ]
        for frequency in channels(context)
    }
    return by_channel, [Text.alike(note) for note in dict.fromkeys(n for each in found for n in each.data["notes"])]


def _at_point(context: MxUsContext, point: Point) -> Advice:
    country = next((name for name in OTHER_COUNTRY if territory.is_on_land(name, point)), None)
    if country is None:
        return Advice([_OFF_LAND])
    answer = answers.channels(context, country, point)
    towns = places.towns_near(point, country, context.rule_values.community_radius)
    record: dict[str, Any] = {"administration": _ADMINISTRATIONS[country], "country": country, "reason": "new"}
    record |= position_fields(*point)
    if towns:
        record["station_name"] = towns[0].name
    if towns and answer.data["category"] == "non-allotted":
        record["community"] = {"name": towns[0].name, "population": towns[0].population}
        record["community"] |= position_fields(*towns[0].point)
    starts = []
    for frequency in answer.data["open"]:
        trial = trial_station(context, country, point, frequency)
        periods = {period.name: period.record.model_dump(exclude_none=True) for period in trial.periods}
        for period in periods.values():
            period["rms_mv_m"] = round(period["rms_mv_m"], 1)
        starts.append(Proposal(_channel(context, frequency), record | periods | {"frequency_khz": frequency}))
    where = [_NEAR.fill(town=towns[0].name, country=context.rule_set.word(country))] if towns else []
    return Advice([*where, *(part for part in answer.text if isinstance(part, Text)), _DISTANCES_ALONE], starts)


def _letter(
    pack: Pack, options: Options, inputs: Inputs, index: int, kind: str, force: bool, format_: str
) -> str | bytes | None:
    try:
        return letter_about(pack, options, inputs, index, kind, force).write(format_)
    except LetterRefused:
        return None


def _next_notification(record: Mapping[str, Any]) -> Mapping[str, Any]:
    own_keys = ("notified", "date", "coordination", "former_call_sign", "relocation_decision")
    return {key: value for key, value in record.items() if key not in own_keys} | {"reason": "modification"}


DESK = Desk(
    overview=_overview,
    openings=_openings,
    at_point=_at_point,
    letter=_letter,
    letter_kinds={
        "acceptance": Text("Acceptance", "Conformidad"),
        "objection": Text("Objection", "Objeción"),
        "extension": Text("Request for more time", "Solicitud de plazo adicional"),
        "reminder": Text("Reminder", "Nuevo requerimiento"),
    },
    answer_fields=("notified", "coordination"),
    next_record=_next_notification,
    words={
        "entry": STATION,
        "entries": Text("Stations and drafts", "Estaciones y borradores"),
        "empty": Text(
            "The register has no station yet. Click an allotment on the map to start a notification, or drop one that "
            "you have received.",
            "El registro aún no tiene estaciones. Pulse una adjudicación en el mapa para iniciar una notificación, o "
            "suelte aquí una que haya recibido.",
        ),
        "start_here": Text("Start a notification here on", "Iniciar aquí una notificación en"),
        "not_a_change": Text(
            "This corrects your copy of what was sent. For a change or a decision that is still to be notified, "
            "cancel, and use “Start a modification”.",
            "Esto corrige su copia de lo que se envió. Para un cambio o una decisión que aún deba notificarse, cancele "
            "y use «Iniciar una modificación».",
        ),
    },
)
