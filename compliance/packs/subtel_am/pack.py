"""The pack's declaration, its form and its map."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from compliance.base.shipped import RULES, SCHEMAS
from compliance.base.units import Degrees
from compliance.extension import (
    Exhibits,
    Form,
    Grid,
    Layout,
    Pack,
    RuleValues,
    RunContext,
    Sheet,
    Text,
    Vocabulary,
    figure,
    one_by_one,
)
from compliance.geo.geodesy import Point
from compliance.packs.map_features import contour_feature, station_feature
from compliance.packs.subtel_am.models import PeriodName, Radial, ZoneStudy
from compliance.packs.subtel_am.zone import PERIODS, Reach, Zone, azimuths_not_once, radials_with_figures

_RADIAL = Text("Radial", "Radial")
_EO = {"day": Text("Eo, day (µV/m)", "Eo diurno (µV/m)"), "night": Text("Eo, night (µV/m)", "Eo nocturno (µV/m)")}
_ZONE = {"day": Text("Day zone (km)", "Zona diurna (km)"), "night": Text("Night zone (km)", "Zona nocturna (km)")}


def _corrected_field(reach: Reach) -> str:
    return "?" if reach.lacks_radiation else figure(reach.corrected_field, 1)


def _distance(reach: Reach) -> str:
    if reach.lacks_radiation:
        return "?"
    return figure(reach.distance, 1) if reach.is_described else f"> {figure(reach.described, 1)}"


def _contour_grid(zone: Zone) -> Grid:
    periods = [period for period in PERIODS if getattr(zone.record, period)]
    rows = []
    for radial in zone.record.radials:
        reaches = [reach for reach in zone.reaches if reach.radial is radial]
        rows.append([reaches[0].name, *map(_corrected_field, reaches), *map(_distance, reaches)])
    title = Text("Service-zone contour: {name}", "Contorno de la zona de servicio: {name}").fill(name=zone.name)
    return Grid(title, [_RADIAL, *(_EO[period] for period in periods), *(_ZONE[period] for period in periods)], rows)


def _form(_: RunContext, zone: Zone) -> Form:
    fields = {period: {_corrected_field(r) for r in zone.reaches if r.period == period} for period in PERIODS}
    by_radial = Text("by radial, below", "por radial, abajo")
    levels = [[_EO[period], by_radial if len(values) > 1 else "".join(values)] for period, values in fields.items()]
    headings = [_RADIAL, Text("Section", "Tramo"), Text("Conductivity (mS/m)", "Conductividad (mS/m)")]
    headings.append(Text("Section length (km)", "Distancia del tramo (km)"))
    sections = [
        [f"{radial.azimuth_deg:g}°", str(number), f"{section.conductivity_ms_m:g}", f"{section.length_km:g}"]
        for radial in zone.record.radials
        for number, section in enumerate(radial.sections, 1)
    ]
    title = Text("Form RD-4, AM service zone: {name}", "Formulario RD-4, zona de servicio AM: {name}")
    grids = [
        Grid(Text("Corrected field", "Campo corregido"), [], levels),
        Grid(Text("Conductivities", "Distribución de conductividades"), headings, sections),
        _contour_grid(zone),
    ]
    return Form(title.fill(name=zone.name), grids)


def _exhibits(context: Any, _: Sequence[Any]) -> Exhibits:
    exhibits = Exhibits()
    for zone in context.subjects:
        site = Point(zone.record.latitude, zone.record.longitude)
        exhibits.features.append(station_feature(zone.name, site))
        exhibits.grids.append(_contour_grid(zone))
        for period in PERIODS:
            reaches = [reach for reach in zone.reaches if reach.period == period]
            if len(reaches) > 2 and all(reach.is_described and not reach.lacks_radiation for reach in reaches):
                radii = {reach.radial.azimuth_deg: reach.distance for reach in reaches}
                exhibits.features.append(contour_feature(zone.name, site, period, radii))
    return exhibits


class SubtelValues(RuleValues):
    radial_step: Degrees


def _starter(context: RunContext, _: str | None) -> dict[str, Any]:
    step = context.rule_values.radial_step
    return {"day": {}, "night": {}, "radials": [{"azimuth_deg": n * step} for n in range(round(360 / step))]}


_SECTIONS = ("call_sign", "radials.azimuth_deg", "radials.sections.conductivity_ms_m", "radials.sections.length_km")
_RADIALS = ("call_sign", *(f"radials.{key}" for key in Radial.model_fields if key != "sections"))
_SHEETS = [
    Sheet(Text("Radials", "Radiales"), dict.fromkeys(_RADIALS, "")),
    Sheet(Text("Sections", "Tramos"), dict.fromkeys(_SECTIONS, "")),
]

PACK = Pack(
    name="subtel-am",
    title=Text("Chilean AM service zone, form RD-4", "Zona de servicio de AM en Chile, formulario RD-4"),
    model=ZoneStudy,
    id_field="call_sign",
    rules=RULES / "subtel-am",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "subtel-am.schema.json",
    vocabulary=Vocabulary(
        {"zones": Zone}, [azimuths_not_once, radials_with_figures], {"Reach": Reach, "Period": PeriodName}, SubtelValues
    ),
    context=one_by_one(Zone),
    layout=Layout(Text("Station", "Estación"), _SHEETS),
    starter=_starter,
    exhibits=_exhibits,
    form=_form,
)
