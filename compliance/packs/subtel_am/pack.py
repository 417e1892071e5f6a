"""The pack's declaration."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from compliance.extension import (
    RULES,
    SCHEMAS,
    Degrees,
    Pack,
    RuleValues,
    Run,
    RunContext,
    Text,
    Vocabulary,
    one_by_one,
)
from compliance.extension.geo import azimuths_every
from compliance.extension.hints import STATION_HINTS
from compliance.extension.radio import PeriodName
from compliance.packs.subtel_am.checks import FUNCTIONS, Reach, Zone
from compliance.packs.subtel_am.exhibits import exhibits
from compliance.packs.subtel_am.form import rd_4
from compliance.packs.subtel_am.layout import LAYOUT
from compliance.packs.subtel_am.models import ZoneStudy
from compliance.packs.subtel_am.workbench import WORKBENCH

_TRUSTED = Text(
    "Taken on trust: the frequency, powers, conductivities and usable fields, the shape of a pattern, and any "
    "characteristic field that an antenna could have.",
    "Se dan por ciertos: la frecuencia, las potencias, las conductividades y los campos utilizables, la forma del "
    "diagrama y todo campo característico que una antena pueda tener.",
)


class SubtelValues(RuleValues):
    radial_step: Degrees


def _context(run: Run) -> RunContext:
    context = one_by_one(Zone)(run)
    context.assume(_TRUSTED)
    return context


def _starter(context: RunContext, _: str | None) -> dict[str, Any]:
    radials = [{"azimuth_deg": azimuth} for azimuth in azimuths_every(context.rule_values.radial_step)]
    return {"day": {}, "night": {}, "radials": radials}


PACK = Pack(
    name="subtel-am",
    title=Text("Chilean AM service zone, form RD-4", "Zona de servicio de AM en Chile, formulario RD-4"),
    model=ZoneStudy,
    id_field="call_sign",
    hints=replace(STATION_HINTS, id_pattern=r"C[A-D][- ]?[0-9]{2,3}[A-Z]?([- ]AM)?"),
    rules=RULES / "subtel-am",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "subtel-am.schema.json",
    vocabulary=Vocabulary(
        groups={"zones": Zone},
        functions=FUNCTIONS,
        types={"Reach": Reach, "Period": PeriodName},
        rule_values=SubtelValues,
    ),
    context=_context,
    layout=LAYOUT,
    starter=_starter,
    exhibits=exhibits,
    form=rd_4,
    workbench=lambda: WORKBENCH,
)
