"""Values typed outside the table stop the run; titles, footers, lists and logs do not."""

import pytest

from tests.inputs.tables import GOOD, KEYS, LOUD, as_csv, as_xlsx, clean, judged, refusal
from tests.support import found, read, write

DAY_ONLY = [KEYS[:14], GOOD[:14]]


@pytest.mark.parametrize(
    "above",
    [
        [["night_power_kw", 5]],
        [["Noche Potencia (kW):", None, 5]],
        [["Noche Tipo de antena", "A"]],
        [["Fecha de notificación", "2027-01-15"]],
        [["Fecha de notificación: 2027-01-15"]],
        [["Fecha:", "2027-01-05", "Distintivo:", "XEAAA"]],
        [["Noche", "5 kW"]],
        [["night_power_kw"], [5]],
    ],
)
def test_a_fields_value_above_the_headings(above):
    for path in (as_xlsx([*above, [], *DAY_ONLY]), write("t.csv", as_csv([*above, [], *DAY_ONLY]))):
        error = refusal(path)
        assert (error.line, "above the headings" in error.message) == (1, True)


@pytest.mark.parametrize(
    "title", [["Fecha: 5 de enero de 2027"], ["Fecha", "2027-01-05"], ["Elaboró: J. Pérez"], ["Administración:", "SCT"]]
)
def test_a_title_that_takes_nothing_from_a_record(title):
    assert read(as_xlsx([title, KEYS, GOOD])) == read(clean(GOOD))


@pytest.mark.parametrize(
    "sheet",
    [
        [["Siglas", "Frec.", "Ciudad"], ["XEOLD", 1630, "Tijuana"]],
        [["Plaza", "Norte", "Oeste"], ["Tijuana", 322911, 1165723]],
        [["Plaza", "Norte", "Oeste"], ["Tijuana", "32,4864", "116,9564"]],
        [["Plaza", "Ubicación"], ["Tijuana", "32°29'11\"N 116°57'23\"W"]],
        [["Quién", "Cuánto"], ["xebbb", 5]],
        [["Plaza", "kW", "mV/m"], ["Tijuana", 5, 693.2]],
        [["Pot. noche", 5]],
        [["Alta", "Siglas", "kW", "Autor"], ["2027-01-04", "XEBBB", 5, "JP"]],
    ],
)
def test_stations_or_their_values_under_homemade_headings(sheet):
    book = as_xlsx(DAY_ONLY, sheets={"Otra": sheet})
    assert refusal(book).sheet == refusal(clean(LOUD), register=book).sheet == "Otra"


@pytest.mark.parametrize(
    "sheet",
    [
        [["Cuándo", "Siglas", "Dato", "Antes", "Después"], ["2027-01-04", "XEBBB", "Potencia", 5, 10]],
        [["No.", "Siglas", "Pendiente"], [1, "XEBBB", "llamar"]],
        [["Ciudades", "Canales", "Tipos"], ["Tijuana", 1630, "A"], ["Tecate", 1700, "B"]],
        [["Nombre", "Teléfono", "Ext."], ["Ana", "55 5015 4000", 4120]],
    ],
)
def test_logs_and_lists_are_only_named(sheet):
    report = judged(as_xlsx(DAY_ONLY, sheets={"Otra": sheet}))
    assert (report.exit_code, [f.severity for f in found(report, "input")]) == (0, ["warning"])


def test_a_merged_banner_and_a_footer_are_named():
    report = judged(as_xlsx([KEYS, ["BAJA CALIFORNIA"], GOOD, [], ["Elaboró: Ing. Pérez"]], ["A2:R2"]))
    assert (report.exit_code, [record.id for record in report.records]) == (0, ["XEBBB"])
    assert [(f.severity, f.line) for f in found(report, "input")] == [("warning", 2), ("warning", 5)]


@pytest.mark.parametrize("text", ["FCC", "Nota: opera con 5 kW", "Nota: también de noche", "Distintivo: XEAAA"])
def test_a_lone_cell_that_may_belong_to_a_record(text):
    error = refusal(as_xlsx([*DAY_ONLY, [text]]))
    assert (error.cell, "only one cell" in error.message) == ("A3", True)


def test_a_workbooks_cell_under_no_heading():
    error = refusal(as_xlsx([KEYS[:14], GOOD]))
    assert (error.cell, "Give its column a heading" in error.message) == ("O2", True)
