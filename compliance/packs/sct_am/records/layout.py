"""A proof as the sheets of a workbook."""

from compliance.extension import Layout, Model, Sheet, Text
from compliance.packs.sct_am.records import interference_models, models


def _sheet(title: Text, path: str, member: type[Model], *outer_keys: str) -> Sheet:
    """A column for each field of the list's members, but for the lists inside them."""
    keys = (f"{path}.{key}" for key, field in member.model_fields.items() if field.default_factory is None)
    return Sheet(title, dict.fromkeys(["call_sign", *outer_keys, *keys], ""))


_SHEETS = [
    _sheet(Text("Towers", "Torres"), "towers", models.Tower),
    _sheet(Text("Radials", "Radiales"), "radials", models.Radial),
    _sheet(Text("Readings", "Lecturas"), "radials.readings", models.Measurement, "radials.name"),
    _sheet(Text("Pattern", "Diagrama"), "pattern", models.PatternPoint),
    _sheet(Text("Log", "Control"), "log", models.LogEntry),
    _sheet(Text("Emissions", "Emisiones"), "emissions", models.SpuriousEmission),
    _sheet(Text("Neighbours", "Protegidas"), "neighbours", interference_models.Neighbour),
    _sheet(
        Text("Sky wave", "Onda reflejada"),
        "neighbours.sky_readings",
        interference_models.SkyMeasurement,
        "neighbours.name",
    ),
]

LAYOUT = Layout(Text("Station", "Estación"), _SHEETS)
