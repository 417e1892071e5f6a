"""The pack's declaration."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from compliance.extension import (
    RULES,
    SCHEMAS,
    Decibels,
    Exhibits,
    Pack,
    PackOption,
    Supply,
    Text,
    Vocabulary,
    Workbench,
)
from compliance.extension.hints import STATION_HINTS
from compliance.extension.maps import world_features
from compliance.packs.geneva_1974.checks import (
    cross_checks,
    fields,
    ground,
    interference,
    low_power,
    measures,
    networks,
)
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.exhibits.form import appendix_f
from compliance.packs.geneva_1974.page_words import CHOICES, REASONS
from compliance.packs.geneva_1974.records.layout import LAYOUT
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Agreement, Border, Matter
from compliance.packs.geneva_1974.records.request import Request, Service
from compliance.packs.geneva_1974.rule_values import GenevaValues

_CHECKS = (ground, measures, networks, fields, interference, low_power, cross_checks)
_FUNCTIONS = [function for module in _CHECKS for function in module.FUNCTIONS]
_TYPES = {
    "Agreed": Agreement | None,
    "Key": str | None,
    "Matter": Matter,
    "MaybeBorder": Border | None,
    "Ratio": Decibels | None,
}
_CLASSES = (Border, Service, interference.Exposure, interference.Ranking, fields.Signal)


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
    map_bounds=(-40, -20, 68, 165),
    reasons=REASONS,
    choices=CHOICES,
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
    hints=STATION_HINTS,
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
    layout=LAYOUT,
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
