"""KML, for Google Earth: a report's map, and areas."""

import html
from collections.abc import Iterable, Iterator
from typing import Any
from xml.etree import ElementTree

import shapely
from shapely.geometry import shape

from compliance.base.text import Text, printable
from compliance.base.units import UNITS, with_unit
from compliance.engine.pack_api.exhibits import Feature
from compliance.engine.report import Margin
from compliance.engine.run import Judgement
from compliance.output import margin_table, wording
from compliance.output.formats.registry import ReportWriter

# KML writes a colour as opacity, blue, green, red.
_GREEN = "7f50a020"
_BLUE = "7fe0a040"

_STYLES = {
    "area": ("55962c", 1, "4d", "placemark_circle"),
    "reference": ("e0e0e0", 1.5, "00", "placemark_circle"),
    "subject": ("00e0ff", 3, "00", "star"),
    "limit": ("c0b0a0", 1, "00", "placemark_circle"),
    "contour": ("ffb030", 2, "00", "placemark_circle"),
    "night-contour": ("ff60b0", 5, "40", "placemark_circle"),
    "pass": ("55c02c", 2, "00", "placemark_circle"),
    "fail": ("1e28e0", 4, "00", "caution"),
    "worst": ("0090ff", 3, "00", "target"),
    "unused": ("ffffff", 1, "00", "placemark_circle"),
    "used": ("55c02c", 1, "00", "square"),
    "failing": ("1e28e0", 1, "00", "triangle"),
    "unknown": ("b03f6d", 1, "00", "open-diamond"),
}
"""A colour, a line's width, the opacity of the fill, and an icon. KML has no dashes, so night is broad and shaded."""
_ICONS = "https://maps.google.com/mapfiles/kml/shapes/{}.png"
_TITLE = Text("Compliance report", "Informe de cumplimiento")
_ASSUMED = Text("Assumed", "Supuesto")
_POSITION = Text("Latitude, longitude", "Latitud, longitud")
_FACTS = margin_table.HEADINGS | {
    "record": Text("Record", "Ficha"),
    "severity": margin_table.HEADINGS["outcome"],
    "measured": margin_table.HEADINGS["figure"],
    "citation": margin_table.HEADINGS["clause"],
    "country": Text("Country", "País"),
    "frequency_khz": Text("Frequency (kHz)", "Frecuencia (kHz)"),
    "field_mv_m": Text("Field (mV/m)", "Campo (mV/m)"),
    "ground": Text("Ground", "Suelo"),
}
_MARGIN_KEYS = ("record", "rule", "other", "period", "measured", "limit")
_Margins = dict[tuple[Any, ...], Margin]
"""The table of margins, by those keys."""


def _add(parent: ElementTree.Element, *tags: str, text: str | None = None) -> ElementTree.Element:
    """Nest an element for each tag, and return the innermost."""
    for tag in tags:
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text
    return parent


def _coordinates(line: Any) -> str:
    return " ".join(f"{x:.6f},{y:.6f}" for x, y in line.coords)


def _add_shapes(placemark: ElementTree.Element, geometry: Any) -> None:
    parent = placemark if geometry.geom_type == "Point" else _add(placemark, "MultiGeometry")
    for part in shapely.get_parts(shapely.get_parts(geometry)):
        element = _add(parent, part.geom_type)
        if part.geom_type == "Polygon":
            _add(element, "outerBoundaryIs", "LinearRing", "coordinates", text=_coordinates(part.exterior))
            for hole in part.interiors:
                _add(element, "innerBoundaryIs", "LinearRing", "coordinates", text=_coordinates(hole))
            continue
        if part.geom_type == "LineString":
            _add(element, "tessellate", text="1")  # it follows the ground
        _add(element, "coordinates", text=_coordinates(part))


def _new_file() -> tuple[ElementTree.Element, ElementTree.Element]:
    root = ElementTree.Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    return root, _add(root, "Document")


def _as_text(root: ElementTree.Element) -> str:
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"


def write_areas(features: Iterable[Feature], language: str) -> str:
    root, document = _new_file()
    for feature in features:
        placemark = _add(document, "Placemark")
        _add(placemark, "name", text=printable(f"{feature.label}: {feature.legend.say(language)}"))
        if altered := feature.properties.get("altered_law"):
            _add(placemark, "description", text=printable(altered))
        _add(placemark, "Style", "PolyStyle", "color", text=_GREEN if feature.style == "pass" else _BLUE)
        _add_shapes(placemark, shape(feature.geometry))
    return _as_text(root)


def _name(parent: ElementTree.Element, name: str) -> None:
    """Some viewers take a name for HTML and others do not, so it gets nothing that could open a tag."""
    _add(parent, "name", text=printable(name).replace("<", "\N{FULLWIDTH LESS-THAN SIGN}"))


def _describe(parent: ElementTree.Element, lines: Iterable[str]) -> None:
    """A description is HTML, in which Google Earth also fills in any `$[name]`."""
    escaped = (html.escape(printable(line), quote=False).replace("$", "&#36;") for line in lines)
    _add(parent, "description", text="<br/>".join(escaped))


def _add_style(document: ElementTree.Element, name: str) -> None:
    colour, width, opacity, icon = _STYLES[name]
    style = ElementTree.SubElement(document, "Style", id=name)
    icon_style = _add(style, "IconStyle")
    _add(icon_style, "color", text=f"ff{colour}")
    _add(icon_style, "Icon", "href", text=_ICONS.format(icon))
    line_style = _add(style, "LineStyle")
    _add(line_style, "color", text=f"ff{colour}")
    _add(line_style, "width", text=str(width))
    _add(style, "PolyStyle", "color", text=opacity + colour)


def _verdicts(judgement: Judgement) -> Iterator[tuple[str, str]]:
    """Each record's id, and its verdict in a line."""
    report = judgement.report
    groups = wording.by_record(report)
    for index, record in enumerate(report.records):
        verdict = wording.VERDICTS[record.verdict].say(report.language)
        about = [verdict, *judgement.labels(record), wording.reservation(record, groups[index], report.language)]
        yield record.id, f"{record.id}: {'; '.join(filter(None, about))} ({record.file}:{record.line})"


def _fact(key: str, facts: dict[str, Any], judgement: Judgement) -> str:
    value, unit, language = facts[key], facts.get("unit"), judgement.report.language
    if key == "margin" and unit in UNITS:
        return margin_table.signed(value, str(unit), language)
    if key in ("measured", "limit") and unit in UNITS:
        return with_unit(value, str(unit), facts.get("limit" if key == "measured" else "measured"), language)
    if key == "severity" and value in wording.SEVERITIES:
        return wording.SEVERITIES[value].say(language)
    if key == "citation":
        return wording.cited(value, language)
    if key == "period":
        return judgement.word(value)
    return f"{value:g}" if isinstance(value, float) else str(value)


def _facts_in_words(facts: dict[str, Any], judgement: Judgement, margins: _Margins) -> dict[str, str]:
    """Figures that the table of margins has too are given in its words."""
    said = {key: _fact(key, facts, judgement) for key in facts if key != "unit" and facts[key] is not None}
    if margin := margins.get(tuple(map(facts.get, _MARGIN_KEYS))):
        row = margin_table.in_words(margin, judgement)
        spare = f"{row.margin} ({row.remark})" if row.remark else row.margin
        said |= {"severity": row.outcome, "measured": row.figure, "limit": row.limit, "margin": spare}
    return {key: words for key, words in said.items() if key not in ("comparison", "reserve")}


def _add_placemark(
    folder: ElementTree.Element,
    feature: Feature,
    judgement: Judgement,
    verdicts: list[tuple[str, str]],
    margins: _Margins,
) -> None:
    language, facts, geometry = judgement.report.language, feature.properties, shape(feature.geometry)
    said = _facts_in_words(facts, judgement, margins)
    lines = [feature.legend.say(language)]
    lines += [f"{_FACTS[key].say(language) if key in _FACTS else key}: {value}" for key, value in said.items()]
    if geometry.geom_type == "Point":
        lines.append(f"{_POSITION.say(language)}: {geometry.y:.5f}, {geometry.x:.5f}")
    if feature.style == "subject":
        lines += [line for name, line in verdicts if name == facts.get("record", feature.label)]
    pair = " – ".join(said[key] for key in ("record", "other") if key in said)
    names = [pair if "rule" in said else feature.label, said.get("period"), said.get("ground")]
    placemark = _add(folder, "Placemark")
    _name(placemark, ", ".join(filter(None, names)) or lines[0])
    _describe(placemark, lines)
    _add(placemark, "styleUrl", text=f"#{feature.style}")
    _add_shapes(placemark, geometry)


def write(judgement: Judgement) -> str:
    """A folder for each entry of the map's legend. Google Earth has its own land and borders."""
    report, language = judgement.report, judgement.report.language
    features = [f for f in judgement.exhibits().features if f.style in _STYLES and not shape(f.geometry).is_empty]
    verdicts = list(_verdicts(judgement))
    margins = {tuple(getattr(margin, key) for key in _MARGIN_KEYS): margin for margin in judgement.margins()}
    root, document = _new_file()
    _name(document, f"{_TITLE.say(language)}, {report.as_of}")
    assumed = (f"{_ASSUMED.say(language)}: {assumption}" for assumption in report.assumptions)
    basis = f"am-compliance {report.version}, {report.pack}, SHA-256 {report.rules_hash}"
    _describe(document, [*wording.totals(report), *(line for _, line in verdicts), *assumed, basis])
    for style in dict.fromkeys(feature.style for feature in features):
        _add_style(document, style)
    folders: dict[Text, ElementTree.Element] = {}
    for feature in sorted(features, key=lambda feature: feature.style != "subject"):
        if feature.legend not in folders:
            folders[feature.legend] = _add(document, "Folder")
            _name(folders[feature.legend], feature.legend.say(language))
        _add_placemark(folders[feature.legend], feature, judgement, verdicts, margins)
    return _as_text(root)


WRITER = ReportWriter(write, needs_passes=True, lists_findings=False)
