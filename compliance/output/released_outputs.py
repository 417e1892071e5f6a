"""Frozen: how the outputs of releases e7dbf3b and e0ccae3 begin and end, so that they can still be replaced.

Those releases signed nothing, so these patterns quote their wording and that of their packs. Nothing is ever added or
changed here: later outputs are known by their signature or by their writer's outline. tests/released/outputs/ has
samples.
"""

from compliance.output.outline import Outline

_TOTALS = (
    r"(Records: \d+ pass, .*\nErrors \d+, .*; checks passed \d+\.\n(Something could not be checked\.\n)?"
    r"|Registros: cumplen \d+, .*\nErrores \d+, .*; comprobaciones superadas \d+\.\n(Algo no se pudo revisar\.\n)?)"
)
_REPORT_START = (
    r"(PASS|FAIL|UNDECIDED|CUMPLE|NO CUMPLE|SIN DECIDIR)  \S|  [a-z ]+ \[[\w*-]+\]|::(error|warning|notice) file="
    r"|Tightest pairs that pass:|Pares m.{1,2}s ajustados|Assumed: |Supuesto: |Records: \d|Registros: cumplen"
)
_SUGGESTION_START = (
    r".{1,20}: (at most \d|no power |a lo sumo \d|ninguna potencia )"
    r"|The (nearest site that passes|present site passes)|No site was found that passes"
    r"|El sitio (m.{1,2}s cercano que|actual) cumple|No se hall.{1,2} ning.{1,2}n sitio"
    r"|Antenna design for |Dise.{1,2}o de antena para "
    r"|Open channels: |Canales libres: "
    r"|The record names no community|El registro no indica comunidad|# .*: (open on|libre en) \d"
    r"|The gazetteer has no community|El nomencl.{1,2}tor no tiene"
    r"|.*, .*: [\d.]+ km.{1,2}\.\n"
)
_FORM_START = (
    r"(Annex 3 notification|Notificaci.{1,2}n del Anexo 3|(Form(ulario)? RD-4|Appendix F|Ap.{1,2}ndice F), [^:\n]*)"
    r": .*\n=+\n\n.+\n-+\n(.*\n)?.*  "
)
_PAGE_START = (
    r'<!DOCTYPE html>\n<html lang="e[ns]">\n(.*\n){3}<meta http-equiv="Content-Security-Policy" (?s:.*?)<body>\n'
    r'(<h1>(Compliance report|Informe de cumplimiento)</h1>|<section class="form">\n<h1>|<h1 class="suggestion">)'
)
_XML = r'<\?xml version="1\.0" encoding="utf-8"\?>\n'
_FIGURE_COLUMNS = (
    "(distance_km(,elevation_deg,vertical_factor)?,field_dbu,field_mv_m"
    "|distance_km"
    "|distance_km,path_km,elevation_deg,loss_factor,sea_gain_db,coupling_loss_db,field_dbu,field_10_percent_dbu"
    "(,field_at_hour_dbu)?"
    "|period,azimuth_deg,elevation_deg,theoretical_mv_m,expanded_mv_m,augmented_mv_m,radiation_mv_m"
    "|period,azimuth_deg,radiation_mv_m,distance_km"
    "|month,sunrise,sunset)"
)
_FIGURE_ROW = r'((day,|night,)?(-?\d+\.\d+(e[-+]\d+)?|\de[-+]\d+|,|"")++|\d+,(\d\d:\d\d)?,(\d\d:\d\d)?)\n'
_FIGURES_GIVEN = "(frequency_khz|radiation_mv_m|record|latitude)"

OUTLINES = {
    "report as text or annotations": Outline(_REPORT_START, _TOTALS),
    "explanation as text": Outline(_REPORT_START, r"\n(Explained by|Explicado por) am-compliance .*\n"),
    "report as JSON": Outline(
        r'\{\s*"format_version": ?\d+,\s*"version": ?"[^"]*",\s*"pack": ?"[^"]*",\s*"rules_hash"',
        r"\}",
    ),
    "report as SARIF": Outline(
        r'\{\s*"\$schema": ?"[^"]*",[^{]*\{\s*"tool":\s*\{\s*"driver":\s*\{\s*"name": ?"am-compliance"',
        r"\}",
    ),
    "report as JUnit": Outline(
        _XML + r'(<!-- am-compliance -->|<testsuites name="(mx-us-1992|sct-am|subtel-am)" tests=)',
        r"(</testsuites>| />)",
    ),
    "report as CSV": Outline(
        "record,category,procedure,verdict,rule,severity,other,period,measured,limit,unit,citation,message,remedy,"
        "file,sheet,line,column,waiver\n",
        r',\d+,\d*,([^,"\n]*|"([^"]|"")*+")|,waiver',
    ),
    "report as GeoJSON": Outline(r'\{"type":"FeatureCollection","report":\{"version":"[^"]*","pack":', r"\}"),
    "report, form or suggestion as HTML": Outline(_PAGE_START, r"</(ul|section)>\n</body>\n</html>"),
    "form as text": Outline(_FORM_START, r"\n(.*  .*|\d\d)\n"),
    "suggestion as text": Outline(_SUGGESTION_START, r"\n(Assumed|Supuesto): .*\n(  .*\n)*"),
    "suggestion as JSON": Outline(
        r'\{\n(  "record": .*\n  "(day|night|period|split_antenna|latitude|community)": |  "(open|assumptions)": \[)',
        r'\n  "assumptions": \[(\n    ".*)*\s*\]\n\}',
    ),
    "area as GeoJSON": Outline(
        r'\{"type":"FeatureCollection","features":\['
        r'(\]\}|\{"type":"Feature","properties":\{"layer":"\w+","name":"[^"]*",[^{}]*"area_km2":[\d.]+[,}])',
        r"\}",
    ),
    "area as KML": Outline(
        _XML + r"<kml [^>]*>\n  <Document( />|>\s*<Placemark>\n.*\s*"
        r"(<description>.*\s*)?<Style>\s*<PolyStyle>\s*<color>7f(50a020|e0a040)<)",
        "</kml>",
    ),
    "figures as text": Outline(
        rf"{_FIGURES_GIVEN}  .*\n(\w+  .*\n)*\n{_FIGURE_COLUMNS.replace(',', ' +')}\n",
        r"\n(day|night)?[-+\de.: ]+\n",
    ),
    "figures as CSV": Outline(rf"{_FIGURE_COLUMNS}\n{_FIGURE_ROW}", rf"\n{_FIGURE_ROW}"),
    "VHF and UHF fields as text": Outline(
        r"frequency_mhz  .*\n(\w+  .*\n)*\ndistance_km +field_dbu\n",
        r"\n[-+\de. ]+\n",
    ),
    "VHF and UHF fields as CSV": Outline(
        "distance_km,field_dbu,curves,notice\n", r'\n[\d.]+,[-+\de.]+,.*,".*P\.370-7.*"'
    ),
    "VHF and UHF fields as JSON": Outline(
        r'\{\n  "frequency_mhz": .*\n(  ".*\n)*  "rows": \[\n    \{\n      "distance_km": ',
        r"\n  \]\n\}",
    ),
    "figures as JSON": Outline(
        rf'\{{\n  "{_FIGURES_GIVEN}": .*\n(  ".*\n)*  "rows": \[\n    \{{\n      "(distance_km|period|month)": ',
        r"\n  \]\n\}",
    ),
}
