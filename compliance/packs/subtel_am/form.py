"""Form RD-4."""

from compliance.extension import Form, Grid, RunContext, Text, figure
from compliance.extension.radio import PERIODS
from compliance.packs.subtel_am.checks import Reach, Zone

NOT_PRINTED = {
    "latitude": "RD-4 has no place for the site.",
    "longitude": "RD-4 has no place for the site.",
    "only_period": "RD-4 has no place for it. The other period's values are left out.",
    "remarks": "RD-4 has no place for remarks.",
    "radials.day_declared_km": "The form gives the computed distance. The rules compare this one with it.",
    "radials.night_declared_km": "The form gives the computed distance. The rules compare this one with it.",
}
"""The fields that have no effect on the form, and why. A test requires every other field to change it."""

_TITLE = Text("Form RD-4, AM service zone: {name}", "Formulario RD-4, zona de servicio AM: {name}")
_RADIAL = Text("Radial", "Radial")
_EO = {"day": Text("Eo, day (µV/m)", "Eo diurno (µV/m)"), "night": Text("Eo, night (µV/m)", "Eo nocturno (µV/m)")}
_ZONE = {"day": Text("Day zone (km)", "Zona diurna (km)"), "night": Text("Night zone (km)", "Zona nocturna (km)")}
_BY_RADIAL = Text("by radial, below", "por radial, abajo")
_SECTION_HEADINGS = [
    _RADIAL,
    Text("Section", "Tramo"),
    Text("Conductivity (mS/m)", "Conductividad (mS/m)"),
    Text("Section length (km)", "Distancia del tramo (km)"),
]


def _corrected_field(reach: Reach) -> str:
    return "?" if reach.lacks_radiation else figure(reach.corrected_field, 1)


def _distance(reach: Reach) -> str:
    if reach.lacks_radiation:
        return "?"
    return figure(reach.distance, 1) if reach.is_described else f"> {figure(reach.described, 1)}"


def _corrected_field_grid(zone: Zone) -> Grid:
    rows: list[list[Text | str]] = []
    for period in PERIODS:
        values = {_corrected_field(reach) for reach in zone.reaches_in(period)}
        rows.append([_EO[period], _BY_RADIAL if len(values) > 1 else "".join(values)])
    return Grid(Text("Corrected field", "Campo corregido"), [], rows)


def _conductivity_grid(zone: Zone) -> Grid:
    rows = [
        [f"{radial.azimuth_deg:g}°", str(number), f"{section.conductivity_ms_m:g}", f"{section.length_km:g}"]
        for radial in zone.record.radials
        for number, section in enumerate(radial.sections, 1)
    ]
    return Grid(Text("Conductivities", "Distribución de conductividades"), _SECTION_HEADINGS, rows)


def contour_grid(zone: Zone) -> Grid:
    rows = []
    for radial in zone.record.radials:
        reaches = [reach for reach in zone.reaches if reach.radial is radial]
        rows.append([reaches[0].name, *map(_corrected_field, reaches), *map(_distance, reaches)])
    title = Text("Service-zone contour: {name}", "Contorno de la zona de servicio: {name}").fill(name=zone.name)
    headings = [_RADIAL, *(_EO[period] for period in zone.periods), *(_ZONE[period] for period in zone.periods)]
    return Grid(title, headings, rows)


def rd_4(_: RunContext, zone: Zone) -> Form:
    grids = [_corrected_field_grid(zone), _conductivity_grid(zone), contour_grid(zone)]
    return Form(_TITLE.fill(name=zone.name), grids)
