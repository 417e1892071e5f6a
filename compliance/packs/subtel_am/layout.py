"""A study as the sheets of a workbook."""

from compliance.extension import Layout, Sheet, Text
from compliance.packs.subtel_am.models import Radial

_RADIALS = ("call_sign", *(f"radials.{key}" for key in Radial.model_fields if key != "sections"))
_SECTIONS = ("call_sign", "radials.azimuth_deg", "radials.sections.conductivity_ms_m", "radials.sections.length_km")

LAYOUT = Layout(
    Text("Station", "Estación"),
    [
        Sheet(Text("Radials", "Radiales"), dict.fromkeys(_RADIALS, "")),
        Sheet(Text("Sections", "Tramos"), dict.fromkeys(_SECTIONS, "")),
    ],
)
