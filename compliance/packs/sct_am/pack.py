"""The pack's declaration."""

from dataclasses import replace
from pathlib import Path

from compliance.extension import RULES, SCHEMAS, Pack, Run, RunContext, Text, Vocabulary, one_by_one
from compliance.extension.hints import STATION_HINTS
from compliance.extension.radio import PeriodName
from compliance.packs.sct_am.checks import consistency, coverage, daylight, interference, measures, pattern
from compliance.packs.sct_am.exhibits import exhibits
from compliance.packs.sct_am.records.interference_models import Neighbour, StationClass
from compliance.packs.sct_am.records.layout import LAYOUT
from compliance.packs.sct_am.records.models import Proof, Radial
from compliance.packs.sct_am.records.station import Station
from compliance.packs.sct_am.rule_values import SctValues
from compliance.packs.sct_am.workbench import WORKBENCH

_CHECKS = (consistency, coverage, daylight, interference, measures, pattern)

_TRUSTED = Text(
    "Taken on trust: the readings, currents and resistances; the class and authorised power; and each neighbour's "
    "class, path, existing interference and values from the sky-wave graphs.",
    "Se dan por ciertos: las lecturas, corrientes y resistencias; la clase y la potencia autorizada; y, de cada "
    "vecina, la clase, el trayecto, la interferencia existente y los valores de las gráficas de onda reflejada.",
)


def _context(run: Run) -> RunContext:
    context = one_by_one(Station)(run)
    context.assume(_TRUSTED)
    return context


PACK = Pack(
    name="sct-am",
    title=Text(
        "Mexican AM proof of performance (early 1990s)", "Pruebas de comportamiento de AM en México (hacia 1990)"
    ),
    model=Proof,
    id_field="call_sign",
    hints=replace(STATION_HINTS, id_pattern=r"(?i:X[EH])-?[A-Za-z]{1,6}([- ]AM)?"),
    rules=RULES / "sct-am",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "sct-am.schema.json",
    vocabulary=Vocabulary(
        groups={"proofs": Station},
        functions=[function for module in _CHECKS for function in module.FUNCTIONS],
        types={"Class": StationClass, "Period": PeriodName, "Neighbour": Neighbour, "Radial": Radial},
        rule_values=SctValues,
    ),
    context=_context,
    layout=LAYOUT,
    exhibits=exhibits,
    workbench=lambda: WORKBENCH,
)
