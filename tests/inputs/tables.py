"""A table of two notifications, and ways to save one."""

import csv
import io
import zipfile

import openpyxl

import compliance
from tests.support import found, write

STATION = ["administration", "frequency_khz", "station_name", "allotment", "call_sign", "country", "latitude", "longitude", "reason", "date"]  # fmt: skip
PERIOD = ["power_kw", "rms_mv_m", "antenna_type", "height_deg"]
KEYS = [*STATION, *(f"{period}_{key}" for period in ("day", "night") for key in PERIOD)]
ESTACION = ["Administración", "Frecuencia", "Estación", "Adjudicación", "Distintivo", "País", "Latitud", "Longitud", "Motivo", "Fecha"]  # fmt: skip
PERIODO = ["Potencia (kW)", "RCM (mV/m)", "Tipo de antena", "Altura (°)"]
GOOD = ["SCT", 1630, "Tijuana", "Tijuana", "XEBBB", "MEX", "32 29 11 N", "116 57 23 W", "new", "2027-03-01", 10, 980.3, "A", 90, 1, 310, "A", 90]  # fmt: skip
LOUD = ["SCT", 1700, "Tecate", "Tecate", "XEAAA", "MEX", "32 34 02 N", "116 37 45 W", "new", "2027-03-01", 5, 693.2, "A", 90, 5, 693.2, "A", 90]  # fmt: skip
"""It fails: 5 kW at night."""


def as_csv(rows, separator=","):
    csv.writer(text := io.StringIO(), delimiter=separator, lineterminator="\n").writerows(rows)
    return text.getvalue()


def as_xlsx(rows, merges=(), sheets=None, hidden=(), name="t.xlsx"):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, content in {"Hoja1": rows, **(sheets or {})}.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in content:
            sheet.append(row)
    for merge in merges:
        book["Hoja1"].merge_cells(merge)
    book.save(name)
    return name


def patched(name, *changes):
    """Replace passages in the parts of a ZIP file."""
    with zipfile.ZipFile(name) as archive:
        # openpyxl spells an empty value in one way with lxml, and in another without.
        parts = {part: archive.read(part).replace(b"<v></v>", b"<v />") for part in archive.namelist()}
    for old, new in changes:
        assert any(old.encode() in content for content in parts.values()), old
        parts = {part: content.replace(old.encode(), new.encode()) for part, content in parts.items()}
    with zipfile.ZipFile(name, "w") as archive:
        for part, content in parts.items():
            archive.writestr(part, content)
    return name


def as_ods(rows, more=""):
    """`more` is XML that follows the rows."""

    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = f'<office:spreadsheet><table:table table:name="Hoja1">{body}{more}</table:table></office:spreadsheet>'
    with zipfile.ZipFile("t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        content = f"<office:document-content {names}><office:body>{table}</office:body></office:document-content>"
        archive.writestr("content.xml", content)
    return "t.ods"


def clean(*rows):
    return write("clean.csv", as_csv([KEYS, *rows]))


def judged(path, **options):
    return compliance.check(path, as_of="2027-01-15", **options)


def refusal(path, **options):
    """The first complaint about a file, which must stop the run and let no record pass."""
    report = judged(path, **options)
    assert report.exit_code == 2
    assert "pass" not in [record.verdict for record in report.records]
    return found(report, "input", "error")[0]
