"""The Annex 3 form, Parts I to IV."""

import math
from collections.abc import Iterator

from compliance.base.text import Text
from compliance.base.units import figure
from compliance.engine.pack_api.exhibits import Form, Grid
from compliance.inputs.values.coordinates import format_coordinate
from compliance.inputs.values.shape import Shape
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Antenna

_Row = list[Text | str]

_ITEMS: _Row = [Text("Item", "Punto"), "", ""]
_PART = Text("Part {number}: {subject}", "Parte {number}: {subject}")
_REASONS = {
    "new": Text("a) New assignment", "a) Nueva asignación"),
    "modification": Text("b) Modification", "b) Modificación"),
    "cancellation": Text("c) Cancellation", "c) Cancelación"),
}
_NON_BROADCAST = Text("Other than broadcasting (Art. 2.2)", "Distinto del de radiodifusión (Art. 2.2)")
_DECISIONS = {
    "keep-site": Text(
        "Establish the assignment at the new site (Annex 2 ch. 2 §3)",
        "Establecer la asignación en la nueva ubicación (Anexo 2 cap. 2 §3)",
    ),
    "keep-allotment": Text(
        "Keep the original allotment (Annex 2 ch. 2 §3)", "Mantener la adjudicación original (Anexo 2 cap. 2 §3)"
    ),
}


def _shown(value: object) -> str:
    return "" if value is None else figure(value, 6) if isinstance(value, float) else str(value)


def _title(shape: Shape) -> Text:
    return shape.title.then(Text.alike(f"({shape.unit})" if shape.unit else ""))


def _rows(model: object, shape: Shape, *keys: str) -> list[_Row]:
    fields = ((shape.fields[key], getattr(model, key)) for key in keys)
    return [[field.item.rpartition(".")[2], _title(field), _shown(value)] for field, value in fields]


def _columns(title: Text, members: list[object], shape: Shape, numbered_from: int, *keys: str) -> Grid:
    headings = [Text(f"{n:02}", f"{n:02}").then(_title(shape.fields[key])) for n, key in enumerate(keys, numbered_from)]
    return Grid(title, headings, [[_shown(getattr(member, key)) for key in keys] for member in members])


def _position(latitude: float, longitude: float) -> str:
    parts = format_coordinate(longitude, "longitude").split(), format_coordinate(latitude, "latitude").split()
    return ", ".join("{}° {}' {}\" {}".format(*part) for part in parts)


def _part_one(station: Station, shape: Shape) -> Iterator[_Row]:
    record = station.record
    yield from _rows(record, shape, "administration", "frequency_khz", "station_name")
    allotment = station.allotted and f"{station.allotted.name}, {station.allotted.record.state}"
    yield ["03", shape.fields["allotment"].title, allotment or record.allotment or ""]
    yield from _rows(record, shape, "call_sign", "country")
    yield ["06", Text("Geographical coordinates", "Coordenadas geográficas"), _position(*station.point)]
    yield ["07", shape.fields["reason"].title, _REASONS[record.reason]]
    yield from _rows(record, shape, "date")
    periods = {period.name: period for period in station.periods}
    for name in ("day", "night"):
        period, group = periods.get(name), shape.fields[name]
        for key in ("power_dbw", "rms_mv_m", "antenna_type", "height_deg"):
            value = period and getattr(period.record, key)
            if period and key == "power_dbw" and value is None:
                value = round(10 * math.log10(period.power * 1000), 2)
            field = group.fields[key]
            yield [field.item[2:], Text(*(f"{word}:" for word in group.title)).then(_title(field)), _shown(value)]
    yield from _rows(record, shape, "remarks")


def _antenna_parts(station: Station, antenna: Antenna, whole: Shape) -> Iterator[Grid]:
    shape = whole.at(("antennas", 0))
    head: list[_Row] = [
        ["01", whole.fields["station_name"].title, station.record.station_name],
        ["02", whole.fields["country"].title, station.country],
        *_rows(antenna, shape, "hours"),
    ]
    towers, tower = sorted(antenna.towers, key=lambda tower: tower.number), shape.at(("towers", 0))
    title = _PART.fill(number="II", subject=Text("directional antenna", "antena direccional"))
    yield Grid(
        title, _ITEMS, head + _rows(antenna, shape, "tower_count", "rms_mv_m", "pattern", "special_q_mv_m", "remarks")
    )
    yield _columns(shape.fields["towers"].title, list(towers), tower, 5, *list(tower.fields)[:8])
    if antenna.augmentations:
        patch = shape.at(("augmentations", 0))
        count: _Row = ["04", shape.fields["augmentation_count"].title, str(len(antenna.augmentations))]
        title = _PART.fill(number="III", subject=Text("augmented pattern", "diagrama aumentado"))
        yield Grid(title, _ITEMS, [*head, count, *_rows(antenna, shape, "augmentation_remarks")])
        yield _columns(shape.fields["augmentations"].title, list(antenna.augmentations), patch, 5, *patch.fields)
    if loaded := [tower for tower in towers if tower.structure]:
        subject = Text("top-loaded or sectionalised towers", "torres con carga terminal o seccionadas")
        yield Grid(_PART.fill(number="IV", subject=subject), _ITEMS, head)
        yield _columns(
            shape.fields["towers"].title, list(loaded), tower, 4, "number", "a_deg", "b_deg", "c_deg", "d_deg"
        )


def _declarations(station: Station, shape: Shape) -> Iterator[Grid]:
    """What the other administration must be told, though Annex 3 has no item for it."""
    record = station.record
    rows: list[_Row] = []
    if record.service == "other":
        rows.append([shape.fields["service"].title, _NON_BROADCAST])
    if record.relocation_decision:
        rows.append([shape.fields["relocation_decision"].title, _DECISIONS[record.relocation_decision]])
    if rows:
        yield Grid(Text("Further information", "Información adicional"), [], rows)


def _reciprocity(station: Station) -> Iterator[Grid]:
    """Article 4.3.2.2 has this go with the request, though Annex 3 has no place for it."""
    rows: list[_Row] = [
        [place.name, place.country, str(place.record.population), _position(*place.point)]
        for place in station.localities
    ]
    if station.offered:
        offer = station.offered.record
        title = Text("Reciprocal (Art. 4.3.2.2), on {f} kHz", "Recíproca (Art. 4.3.2.2), en {f} kHz")
        headings: _Row = [Text("Community", "Comunidad"), Text("Country", "País"), Text("Population", "Población"), ""]
        yield Grid(title.fill(f=_shown(offer.frequency_khz)), headings, rows)
        periods = ((Text("Day", "Día"), offer.day), (Text("Night", "Noche"), offer.night))
        offered: list[_Row] = [[name, _shown(p.rms_mv_m), str(p.tower_count)] for name, p in periods if p]
        headings = ["", Text("RMS (mV/m)", "RCM (mV/m)"), Text("Towers", "Torres")]
        yield Grid(Text("Radiation offered", "Radiación ofrecida"), headings, offered)


def annex_3(station: Station, shape: Shape) -> Form:
    general = _PART.fill(number="I", subject=Text("general information", "información general"))
    grids = [Grid(general, _ITEMS, list(_part_one(station, shape)))]
    grids += [grid for antenna in station.record.antennas for grid in _antenna_parts(station, antenna, shape)]
    title = Text("Annex 3 notification: {name}", "Notificación del Anexo 3: {name}").fill(name=station.name)
    return Form(title, [*grids, *_declarations(station, shape), *_reciprocity(station)])
