"""The Annex 3 form, Parts I to IV."""

import math
from collections.abc import Iterator, Sequence

from compliance.base.text import Text
from compliance.base.units import figure
from compliance.engine.pack_api.exhibits import Form, Grid
from compliance.geo.geodesy import Point
from compliance.inputs.values.coordinates import format_coordinate
from compliance.inputs.values.shape import Shape
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.antenna_models import Antenna
from compliance.packs.mx_us_1992.records.models import PERIODS
from compliance.packs.mx_us_1992.records.operation import Operation

_FOR_THE_CHECKS = "Annex 3 has no item for it. Only the checks use it."
_AFTER_SENDING = "It records what happened once the form was sent."

NOT_PRINTED = {
    "notified": _AFTER_SENDING,
    "class": _FOR_THE_CHECKS,
    "night_usable_mv_m": _FOR_THE_CHECKS,
    "emission.class": _FOR_THE_CHECKS,
    "emission.bandwidth_khz": _FOR_THE_CHECKS,
    "emission.tolerance_hz": _FOR_THE_CHECKS,
    "antennas.augmentation_count": "Item III.04 is counted from the list. A rule compares this number with it.",
    "community.population_source": "Article 4.3.2.2 asks for the population, and not for its source.",
    "reciprocal.community.population_source": "Article 4.3.2.2 asks for the population, and not for its source.",
    "coordination.received": _AFTER_SENDING,
    "coordination.reminded": _AFTER_SENDING,
    "coordination.extension": _AFTER_SENDING,
    "coordination.answer": _AFTER_SENDING,
    "coordination.answered": _AFTER_SENDING,
}
"""The fields that have no effect on the form, and why. A test requires every other field to change it."""

_Row = list[Text | str]

_ITEMS: _Row = [Text("Item", "Punto"), "", ""]
_PART = Text("Part {number}: {subject}", "Parte {number}: {subject}")
_PART_II_COLUMNS = (
    "number",
    "field_ratio",
    "phase_deg",
    "spacing_deg",
    "orientation_deg",
    "reference",
    "height_deg",
    "structure",
)
_PART_III_COLUMNS = ("number", "radiation_mv_m", "azimuth_deg", "span_deg")
_PART_IV_COLUMNS = ("number", "a_deg", "b_deg", "c_deg", "d_deg")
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
    if value is None:
        return ""
    return figure(value, 6) if isinstance(value, float) else str(value)


def _title(shape: Shape) -> Text:
    return shape.title.then(Text.alike(f"({shape.unit})" if shape.unit else ""))


def _item_number(field: Shape) -> str:
    """`04`, from `II.04`."""
    return field.item.rpartition(".")[2]


def _rows(model: object, shape: Shape, *keys: str) -> list[_Row]:
    """A row for each field: its item number, its title and its value."""
    return [[_item_number(shape.fields[key]), _title(shape.fields[key]), _shown(getattr(model, key))] for key in keys]


def _columns(members: Sequence[object], list_shape: Shape, keys: Sequence[str], *, first_item: int) -> Grid:
    """A list as a table: a row for each member, and a numbered column for each field."""
    fields = list_shape.at((0,)).fields
    headings = [Text.alike(f"{item:02}").then(_title(fields[key])) for item, key in enumerate(keys, first_item)]
    return Grid(list_shape.title, headings, [[_shown(getattr(member, key)) for key in keys] for member in members])


def _coordinate(degrees: float, axis: str) -> str:
    whole, minutes, seconds, side = format_coordinate(degrees, axis).split()
    return f"{whole}° {minutes}' {seconds}\" {side}"


def _position(point: Point) -> str:
    """The form has the longitude first."""
    return f"{_coordinate(point.longitude, 'longitude')}, {_coordinate(point.latitude, 'latitude')}"


def _period_rows(operation: Operation | None, shape: Shape) -> Iterator[_Row]:
    """Items 09 to 12, or 13 to 16. They are blank for a period in which the station is off the air."""
    values = operation.record.model_dump() if operation else {}
    if operation and values["power_dbw"] is None:
        values["power_dbw"] = round(10 * math.log10(operation.power * 1000), 2)
    period_name = Text(f"{shape.title.en}:", f"{shape.title.es}:")
    for key in ("power_dbw", "rms_mv_m", "antenna_type", "height_deg"):
        field = shape.fields[key]
        yield [_item_number(field), period_name.then(_title(field)), _shown(values.get(key))]


def _part_one(station: Station, shape: Shape) -> Iterator[_Row]:
    record = station.record
    yield from _rows(record, shape, "administration", "frequency_khz", "station_name")
    allotment = f"{station.allotted.name}, {station.allotted.record.state}" if station.allotted else record.allotment
    yield ["03", shape.fields["allotment"].title, allotment or ""]
    yield from _rows(record, shape, "call_sign")
    if record.former_call_sign:
        yield from _rows(record, shape, "former_call_sign")
    yield from _rows(record, shape, "country")
    yield ["06", Text("Geographical coordinates", "Coordenadas geográficas"), _position(station.point)]
    yield ["07", shape.fields["reason"].title, _REASONS[record.reason]]
    yield from _rows(record, shape, "date")
    operations = {operation.name: operation for operation in station.periods}
    for name in PERIODS:
        yield from _period_rows(operations.get(name), shape.fields[name])
    yield from _rows(record, shape, "remarks")


def _antenna_parts(station: Station, antenna: Antenna, whole: Shape) -> Iterator[Grid]:
    shape = whole.at(("antennas", 0))
    head: list[_Row] = [
        ["01", whole.fields["station_name"].title, station.record.station_name],
        ["02", whole.fields["country"].title, station.country],
        *_rows(antenna, shape, "hours"),
    ]
    towers = sorted(antenna.towers, key=lambda tower: tower.number)

    title = _PART.fill(number="II", subject=Text("directional antenna", "antena direccional"))
    rows = _rows(antenna, shape, "tower_count", "rms_mv_m", "pattern", "special_q_mv_m", "remarks")
    yield Grid(title, _ITEMS, head + rows)
    yield _columns(towers, shape.fields["towers"], _PART_II_COLUMNS, first_item=5)

    if antenna.augmentations:
        title = _PART.fill(number="III", subject=Text("augmented pattern", "diagrama aumentado"))
        count: _Row = ["04", shape.fields["augmentation_count"].title, str(len(antenna.augmentations))]
        yield Grid(title, _ITEMS, [*head, count, *_rows(antenna, shape, "augmentation_remarks")])
        yield _columns(antenna.augmentations, shape.fields["augmentations"], _PART_III_COLUMNS, first_item=5)

    not_simple = [tower for tower in towers if tower.structure]
    if not_simple:
        subject = Text("top-loaded or sectionalised towers", "torres con carga terminal o seccionadas")
        yield Grid(_PART.fill(number="IV", subject=subject), _ITEMS, head)
        yield _columns(not_simple, shape.fields["towers"], _PART_IV_COLUMNS, first_item=4)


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
    """Article 4.3.2.2 requires the reciprocal to be sent with the request, though Annex 3 has no place for it."""
    rows: list[_Row] = [
        [place.name, place.country, str(place.record.population), _position(place.point)]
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
