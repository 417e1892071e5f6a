"""A request as the sheets of a workbook."""

from compliance.extension import Layout, Sheet, Text


def _sheet(english: str, spanish: str, members: str, *keys: str) -> Sheet:
    """A row for each member of a list. The name and the request sheet's number say whose it is."""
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

LAYOUT = Layout(Text("Request", "Solicitud"), _SHEETS)
