"""Annex 3's four parts as the sheets of a workbook."""

from compliance.base.text import Text
from compliance.inputs.tables.headings import Layout, Sheet

# The form names the station on every part. The call sign and date tell apart two notifications of one name.
_STATION = {"station_name": "01", "country": "02", "call_sign": "", "date": "", "antennas.hours": "03"}


def _numbered(first: int, *paths: str) -> dict[str, str]:
    return {f"antennas.{path}": f"{number:02}" for number, path in enumerate(paths, first)}


_TOWER = (
    "number",
    "field_ratio",
    "phase_deg",
    "spacing_deg",
    "orientation_deg",
    "reference",
    "height_deg",
    "structure",
)
_PART_II = ("tower_count", *(f"towers.{key}" for key in _TOWER), "rms_mv_m", "pattern", "special_q_mv_m", "remarks")
_AUGMENTATION = (f"augmentations.{key}" for key in ("number", "radiation_mv_m", "azimuth_deg", "span_deg"))
_PART_III = ("augmentation_count", *_AUGMENTATION, "augmentation_remarks")
_PART_IV = tuple(f"towers.{key}" for key in ("number", "a_deg", "b_deg", "c_deg", "d_deg"))

LAYOUT = Layout(
    Text("Part I", "Parte I"),
    (
        Sheet(Text("Part II", "Parte II"), _STATION | _numbered(4, *_PART_II)),
        Sheet(Text("Part III", "Parte III"), _STATION | _numbered(4, *_PART_III)),
        Sheet(Text("Part IV", "Parte IV"), _STATION | _numbered(4, *_PART_IV), extends=True),
    ),
    dict.fromkeys(
        (
            "Geographical coordinates of the transmitting station",
            "Coordenadas geográficas de la estación transmisora",
        ),
        ("latitude", "longitude"),
    ),
)
