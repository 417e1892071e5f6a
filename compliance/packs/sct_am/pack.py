"""The pack's declaration."""

from collections.abc import Callable
from pathlib import Path

from compliance.extension import (
    RULES,
    SCHEMAS,
    Kilohertz,
    Kilometres,
    Layout,
    MillivoltsPerMetre,
    Model,
    Pack,
    RuleValues,
    Sheet,
    Text,
    Vocabulary,
    one_by_one,
)
from compliance.extension.radio import PeriodName
from compliance.packs.sct_am.checks import consistency, coverage, measures
from compliance.packs.sct_am.exhibits import exhibits
from compliance.packs.sct_am.records import interference_models as others
from compliance.packs.sct_am.records import models


class SctValues(RuleValues):
    protected_contour: Callable[[others.StationClass, PeriodName, Kilohertz], MillivoltsPerMetre]
    least_distance: Callable[[measures.Station], Kilometres]


def _sheet(title: Text, path: str, member: type[Model], *outer_keys: str) -> Sheet:
    keys = (f"{path}.{key}" for key, field in member.model_fields.items() if field.default_factory is None)
    return Sheet(title, dict.fromkeys(["call_sign", *outer_keys, *keys], ""))


_SHEETS = [
    _sheet(Text("Towers", "Torres"), "towers", models.Tower),
    _sheet(Text("Radials", "Radiales"), "radials", models.Radial),
    _sheet(Text("Readings", "Lecturas"), "radials.readings", models.Reading, "radials.name"),
    _sheet(Text("Pattern", "Diagrama"), "pattern", models.PatternPoint),
    _sheet(Text("Log", "Control"), "log", models.LogEntry),
    _sheet(Text("Emissions", "Emisiones"), "emissions", models.Emission),
    _sheet(Text("Neighbours", "Protegidas"), "neighbours", others.Neighbour),
    _sheet(Text("Sky wave", "Onda reflejada"), "neighbours.sky_readings", others.SkyReading, "neighbours.name"),
]
_FUNCTIONS = (*measures.FUNCTIONS, *consistency.FUNCTIONS, *coverage.FUNCTIONS)
_TYPES = {"Class": others.StationClass, "Period": PeriodName, "Neighbour": others.Neighbour}

PACK = Pack(
    name="sct-am",
    title=Text(
        "Mexican AM proof of performance (early 1990s)", "Pruebas de comportamiento de AM en México (hacia 1990)"
    ),
    model=models.Proof,
    id_field="call_sign",
    rules=RULES / "sct-am",
    manifest=Path(__file__).with_name("shipped.json"),
    schema_file=SCHEMAS / "sct-am.schema.json",
    vocabulary=Vocabulary({"proofs": measures.Station}, _FUNCTIONS, {**_TYPES, "Radial": models.Radial}, SctValues),
    context=one_by_one(measures.Station),
    layout=Layout(Text("Station", "Estación"), _SHEETS),
    exhibits=exhibits,
)
