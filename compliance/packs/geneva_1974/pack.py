"""The pack's declaration."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from compliance.base.shipped import RULES, SCHEMAS
from compliance.base.units import Decibels
from compliance.extension import Exhibits, Layout, Pack, PackOption, Sheet, Supply, Text, Vocabulary, Workbench
from compliance.packs.geneva_1974.checks import fields, ground, low_power, measures, networks
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.exhibits.form import appendix_f
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Agreement, Border, Matter
from compliance.packs.geneva_1974.records.request import Request, Service
from compliance.packs.geneva_1974.rule_values import GenevaValues
from compliance.packs.map_features import world_features

_FUNCTIONS: list[Callable[..., Any]] = [
    ground.best_land,
    ground.is_ringed_by_sea,
    ground.nearest_sea,
    measures.agreement,
    measures.arc_latitude,
    measures.characters,
    measures.depth,
    measures.distance,
    measures.is_capitals,
    measures.is_letters_and_digits,
    measures.is_register_complete,
    measures.is_same,
    measures.lossless_gain,
    measures.unseen,
    networks.equivalent_error,
    networks.lists,
    networks.partners,
    networks.sheet_of,
    networks.total_emrp,
    networks.total_peak_emrp,
    fields.achieved_ratio,
    fields.exposures,
    fields.ground_over_sky,
    fields.interferers,
    fields.least_of,
    fields.neighbours,
    fields.nominal_of,
    fields.open_inputs,
    fields.protection,
    fields.usable_field,
    fields.wanted_field,
    fields.wanted_signal,
    low_power.border_field,
    low_power.border_gaps,
    low_power.sky_wave_estimate,
]
_TYPES = {"Agreed": Agreement | None, "Matter": Matter, "Ratio": Decibels | None}
_CLASSES = (Border, Service, fields.Exposure, fields.Signal)


def _sheet(english: str, spanish: str, members: str, *keys: str) -> Sheet:
    return Sheet(Text(english, spanish), dict.fromkeys(("name", "sheet", *(f"{members}.{key}" for key in keys)), ""))


_SHEETS = [
    _sheet("Ranges", "Gamas", "ranges", "from_khz", "to_khz"),
    _sheet("Azimuths", "Acimutes", "pattern.azimuths", "angle_deg", "gain_db"),
    _sheet("Elevations", "Elevaciones", "pattern.elevations", "angle_deg", "gain_db"),
    _sheet("Horizontal lobes", "Lóbulos horizontales", "horizontal.side_lobes", "angle_deg", "width_deg", "gain_db"),
    _sheet("Vertical lobes", "Lóbulos verticales", "vertical.side_lobes", "angle_deg", "width_deg", "gain_db"),
    _sheet("Network", "Red", "network.stations", "name", "sheet"),
    _sheet("Radials", "Radiales", "radials", "azimuth_deg"),
    _sheet("Sections", "Tramos", "radials", "azimuth_deg", "sections.conductivity_ms_m", "sections.length_km"),
    _sheet("Borders", "Fronteras", "borders", "country", "distance_km", "over_sea", "mid_sea_km"),
    _sheet("Agreements", "Acuerdos", "agreements", "country", "matter", "ratio_db"),
    _sheet("Curve G0", "Curva G0", "g0_db", "distance_km", "gain_db"),
    _sheet("Cairo curve", "Curva de El Cairo", "cairo_curve", "distance_km", "field_dbu"),
    _sheet("Curve D", "Curva D", "curve_d", "distance_km", "field_dbu"),
]


_PREPRINTED = {"emission": "A3", "hours_gmt": {"from": 0, "to": 24}}
_BLANKS = {"ground_wave_area": {"radius_km": None}, "mast": {"height_m": None, "gain_db": None}}


def _starter(_: GenevaContext, name: str | None) -> dict[str, Any]:
    return {"name": name, **_PREPRINTED, **_BLANKS}


def _exhibits(context: GenevaContext, outcomes: Sequence[Any]) -> Exhibits:
    from compliance.packs.geneva_1974.exhibits.map import exhibits

    return exhibits(context, outcomes)


_WORKBENCH = Workbench(
    site=("latitude", "longitude"),
    backdrop=world_features,
    supplies=[
        Supply(
            "register",
            Text("Other requests", "Otras solicitudes"),
            Text("Requests already made.", "Solicitudes ya hechas."),
        ),
        Supply(
            "register_complete",
            Text("No request is missing", "No falta ninguna solicitud"),
            Text("You vouch for it, and the report says so.", "Usted lo declara, y así consta en el informe."),
        ),
    ],
    form_title=Text("Appendix F form", "Formulario del Apéndice F"),
)

PACK: Pack = Pack(
    name="geneva-1974",
    title=Text(
        "LF/MF requests by the Geneva 1974 preparatory report (not the 1975 Agreement)",
        "Solicitudes en LF/MF según el informe preparatorio de Ginebra 1974 (no el Acuerdo de 1975)",
    ),
    model=RequestForm,
    id_field="name",
    rules=RULES / "geneva-1974",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "geneva-1974.schema.json",
    vocabulary=Vocabulary(
        {"requests": Request}, _FUNCTIONS, {cls.__name__: cls for cls in _CLASSES} | _TYPES, GenevaValues
    ),
    context=GenevaContext,
    uses=frozenset({"register"}),
    options=[
        PackOption(
            "register_complete",
            "flag",
            Text(
                "State that no station is missing from the register.",
                "Declara que no falta ninguna estación en el registro.",
            ),
        )
    ],
    commands={"calc lfmf-skywave": f"{__package__}.commands.calc:lfmf_skywave"},
    labels=("category", "procedure"),
    layout=Layout(Text("Request", "Solicitud"), _SHEETS),
    starter=_starter,
    starter_option=PackOption(
        "name",
        "text",
        Text("Fill in this name for the station.", "Pone este nombre a la estación."),
        Text("NAME", "NOMBRE"),
    ),
    exhibits=_exhibits,
    form=lambda _, request: appendix_f(request, PACK.schema.shape),
    workbench=lambda: _WORKBENCH,
)
