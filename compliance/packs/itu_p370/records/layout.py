"""A study as the sheets of a workbook."""

from collections.abc import Iterable

from compliance.extension import Layout, Sheet, Text
from compliance.packs.itu_p370.records.models import Interferer, Radial, Section, TerrainPoint


def _sheet(title: Text, path: str, keys: Iterable[str], *outer_keys: str) -> Sheet:
    """A row for each member of a list. For a list inside a radial, `outer_keys` say which radial."""
    columns = ["name", *outer_keys, *(f"{path}.{key}" for key in keys)]
    return Sheet(title, dict.fromkeys(columns, ""), refers=bool(outer_keys))


_RADIAL_KEYS = [key for key in Radial.model_fields if key not in ("terrain", "sections")]

LAYOUT = Layout(
    Text("Station", "Estación"),
    [
        _sheet(Text("Radials", "Radiales"), "radials", _RADIAL_KEYS),
        _sheet(Text("Terrain", "Terreno"), "radials.terrain", TerrainPoint.model_fields, "radials.azimuth_deg"),
        _sheet(Text("Sections", "Tramos"), "radials.sections", Section.model_fields, "radials.azimuth_deg"),
        _sheet(Text("Interferers", "Interferentes"), "interferers", Interferer.model_fields),
    ],
)
