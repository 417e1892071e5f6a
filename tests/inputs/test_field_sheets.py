"""A field sheet as the thesis's engineers kept it."""

import datetime

import pytest
from openpyxl import Workbook

import compliance
from compliance.base.errors import ComplianceError
from compliance.inputs.values.dates import parse_date
from compliance.packs.sct_am.pack import PACK
from tests.support import found, read


def workbook(*readings):
    sheets = {
        "Estación": [
            ["Distintivo de llamada", "Frecuencia (MHz)", "Clase", "Latitud", "Longitud", "Diferencia con UTC"],
            ["XETAA", 0.92, "B", "25 32 38 N", "103 25 08 O", -6],
        ],
        "Torres": [["Torre", "Corriente en la base", "Resistencia en la base"], [1, 5.4, 37]],
        "Radiales": [["Radial", "Fecha"], ["Matamoros", "19/I/90."]],
        "Lecturas": readings,
        "Emisiones": [
            ["Punto", "Hora", "Frecuencia de la emisión", "Campo de la emisión (µV/m)", "Campo de la portadora (V/m)"],
            ["A", "16:10", 1840, 60, 0.97],
            ["A", "16:10", 3680, "NO", 0.97],
        ],
    }
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("sheet.xlsx")
    return "sheet.xlsx"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Distancia (m)", 1350),
        ("Distancia del radiador en metros", "1 350"),
        ("distance_m", "1350"),
        ("Distancia (m)", "1.35 km"),
        ("Distancia (millas)", 0.839),
        ("Distancia (km)", 1.35),
    ],
)
def test_the_first_reading_at_matamoros(heading, cell):
    headings = ["Radial", "PUNTO", "HORA", "mV/m", heading, "OBSERVACIONES"]
    (proof,) = read(workbook(headings, ["Matamoros", 1, "10:52", 170, cell, "Despejado"]), PACK)
    (reading,) = proof.radials[0].readings
    assert (reading.point, reading.field_mv_m, reading.remarks) == ("1", 170, "Despejado")
    assert reading.distance_km == pytest.approx(1.35, abs=0.001)
    assert (proof.frequency_khz, proof.radials[0].date) == (920, datetime.date(1990, 1, 19))
    assert [(emission.field_mv_m, emission.carrier_mv_m) for emission in proof.emissions] == [(0.06, 970), (0, 970)]


def test_a_converted_column_shows_the_files_decimal_mark():
    rows = ["Radial", "Campo", "Distancia (m)"], ["Matamoros", "1,125", "1350,5"]
    (proof,) = read(workbook(*rows), PACK)
    assert proof.radials[0].readings[0].field_mv_m == 1.125


@pytest.mark.parametrize("heading", ["Distancia (kW)", "distance_km (m)", "Distancia (pies)"])
def test_a_heading_with_a_unit_that_cannot_be_used_is_refused(heading):
    report = compliance.check(workbook(["Radial", "Campo", heading], ["Matamoros", 170, 1350]), pack="sct-am")
    assert (report.exit_code, heading in found(report, "input")[0].message) == (2, True)


def test_months_in_roman_numerals():
    assert [parse_date(text).isoformat() for text in ("15/VI/91", "3-xii-1990")] == ["1991-06-15", "1990-12-03"]
    with pytest.raises(ComplianceError):
        parse_date("19/XIII/90")
