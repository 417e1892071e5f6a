import datetime
import zipfile

import openpyxl
import pytest

import compliance
from tests.support import ARRAY, TIJUANA, changed, found, read, run, write


def workbook(records, edit=lambda book: None):
    run("import", write("clean.json", records), "-o", "book.xlsx")
    book = openpyxl.load_workbook("book.xlsx")
    edit(book)
    book.save("book.xlsx")
    return "book.xlsx"


def put(sheet, cell, value):
    return lambda book: book[sheet].__setitem__(cell, value)


@pytest.mark.parametrize(
    ("language", "sheet", "heading"),
    [("en", "Part", "02 Assigned frequency (kHz)"), ("es", "Parte", "02 Frecuencia asignada (kHz)")],
)
def test_the_blank_workbook_has_the_four_parts_and_passes(language, sheet, heading):
    run("init", "--allotment", "Tijuana", "--format", "xlsx", "--lang", language)
    book = openpyxl.load_workbook("notification.xlsx")
    assert book.sheetnames == [f"{sheet} {number}" for number in ("I", "II", "III", "IV")]
    assert book.worksheets[0]["B1"].value == heading
    assert compliance.check("notification.xlsx").ok


def test_as_on_paper_later_rows_leave_the_station_blank():
    def edit(book):
        for row in book["Part II"].iter_rows(min_row=3):
            for cell in (*row[:6], *row[14:]):
                cell.value = None
        book["Part I"].insert_rows(1, 2)
        book["Part I"]["A1"] = "Notificaciones"
        book["Part II"].title = "Torres"

    assert read(workbook(ARRAY, edit)) == read("clean.json")


def test_what_excel_makes_of_typed_values():
    def edit(book):
        sheet = book["Part I"]
        sheet["G2"], sheet["G2"].number_format = datetime.timedelta(hours=32, minutes=29, seconds=11), "[h]:mm:ss"
        sheet.merge_cells("Q2:Q3")

    assert read(workbook([TIJUANA, changed(TIJUANA, call_sign="B")], edit)) == read("clean.json")


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "at", "cause"),
    [
        ("Part I", "D2", "#REF!", "D2", "#REF!"),
        ("Part I", "U2", "=A2", "U2", "no saved value"),
        ("Part I", "G2", "32 75 00 N", "G2", "75 minutes"),
        ("Part II", "I3", "east", "I3", "antennas[1].towers[2].phase_deg"),
        ("Part II", "A4", "Elsewhere", "A4", "matches 0"),
        ("Part II", "D4", "03/04/2027", "D4", "two ways"),
        ("Part II", "O4", 700, "O4", "in an earlier row"),
        ("Part II", "F2", None, None, None),
    ],
)
def test_findings_point_to_the_cell(sheet, cell, value, at, cause):
    report = compliance.check(workbook(ARRAY, put(sheet, cell, value)))
    errors = found(report, severity="error")
    assert [(f.sheet, f.cell) for f in errors[:1]] == [(sheet, at)] * bool(at)
    assert cause is None or (cause in errors[0].message and "pass" not in [record.verdict for record in report.records])


def test_a_rule_points_to_its_cell_too():
    report = compliance.check(workbook(changed(TIJUANA, frequency_khz=1640)))
    assert [(f.sheet, f.cell) for f in found(report, "allotment-match")] == [("Part I", "B2")]


def test_a_sheet_that_is_passed_over_is_reported():
    report = compliance.check(workbook(TIJUANA, lambda book: book.create_sheet("Notas").append(["Llamar el lunes"])))
    assert [(f.rule, f.severity, f.sheet) for f in report.findings] == [("input", "warning", "Notas")]


def test_text_is_never_written_as_a_formula():
    cell = openpyxl.load_workbook(workbook(changed(TIJUANA, station_name="=1+1")))["Part I"]["C2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_zip_bomb():
    with zipfile.ZipFile("bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 30_000_000)
    assert "once unpacked" in compliance.check("bomb.xlsx").findings[0].message


@pytest.mark.parametrize(("numbers", "count"), [((1, 1), 2), ((2, 3), 0)])
def test_a_part_iv_row_must_mean_one_tower(numbers, count):
    def edit(book):
        book["Part II"]["G2"], book["Part II"]["G3"] = numbers
        book["Part IV"].append(["Tecate", "MEX", None, None, "N", 1, 70, 20])

    (error,) = found(compliance.check(workbook(ARRAY, edit)), "input")
    assert (error.sheet, f"{count} of them have number '1'" in error.message) == ("Part IV", True)
