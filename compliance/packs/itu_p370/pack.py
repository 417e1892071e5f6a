"""The pack's declaration."""

from pathlib import Path
from typing import Any

from compliance.extension import RULES, SCHEMAS, Pack, PackOption, Supply, Text, Vocabulary, Workbench
from compliance.extension.hints import STATION_HINTS
from compliance.extension.maps import world_features
from compliance.packs.itu_p370.checks import measures, protection
from compliance.packs.itu_p370.checks.protection import Threat, Worst
from compliance.packs.itu_p370.checks.service import Reach
from compliance.packs.itu_p370.context import P370Context
from compliance.packs.itu_p370.exhibits import exhibits
from compliance.packs.itu_p370.page_words import CHOICES, REASONS
from compliance.packs.itu_p370.records.layout import LAYOUT
from compliance.packs.itu_p370.records.models import (
    ServiceStudy,
    Surroundings,
    System,
)
from compliance.packs.itu_p370.records.study import Study
from compliance.packs.itu_p370.rule_values import Borrowed, Lack, P370Values
from compliance.radio.vhf_curves import Band

_TYPES = {"Band": Band, "Borrowed": Borrowed, "Lack": Lack, "Surroundings": Surroundings, "System": System}


def _starter(context: P370Context, _: str | None) -> dict[str, Any]:
    """Only the azimuths: any other value would count as stated by the user."""
    gap_deg = context.rule_values.widest_gap
    return {"radials": [{"azimuth_deg": n * gap_deg} for n in range(round(360 / gap_deg))]}


_CURVES = Supply(
    "curves",
    Text("Your own curves", "Sus propias curvas"),
    Text(
        "A CSV table in place of the stand-in. Sea paths need one.",
        "Una tabla CSV en lugar de las curvas sustitutas. Los trayectos marítimos la requieren.",
    ),
)

PACK = Pack(
    name="itu-p370",
    title=Text(
        "VHF and UHF service by ITU-R P.370-7, with P.1546's land curves as the stand-in",
        "Servicio en VHF y UHF según UIT-R P.370-7, con las curvas terrestres de P.1546 como sustitutas",
    ),
    model=ServiceStudy,
    id_field="name",
    hints=STATION_HINTS,
    rules=RULES / "itu-p370",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "itu-p370.schema.json",
    vocabulary=Vocabulary(
        groups={"studies": Study},
        functions=measures.FUNCTIONS + protection.FUNCTIONS,
        types={"Reach": Reach, "Threat": Threat, "Worst": Worst, **_TYPES},
        rule_values=P370Values,
    ),
    context=P370Context,
    options=[
        PackOption(
            "curves",
            "path",
            Text(
                "A table of VHF and UHF curves in place of the stand-in.",
                "Una tabla de curvas de VHF y UHF en lugar de la sustituta.",
            ),
            "CSV",
        )
    ],
    commands={"calc vhf": f"{__package__}.commands.calc:vhf"},
    layout=LAYOUT,
    starter=_starter,
    exhibits=exhibits,
    workbench=lambda: Workbench(
        site=("latitude", "longitude"), backdrop=world_features, supplies=[_CURVES], reasons=REASONS, choices=CHOICES
    ),
)
