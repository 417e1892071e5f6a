"""A cell means what it shows, in XLSX and in the XLSX, XLS and ODS files that LibreOffice makes of it."""

import csv
import datetime
import os
import shutil
import struct
import subprocess

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from compliance.base.errors import ComplianceError
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.number_formats import number_format
from compliance.inputs.formats.spreadsheets.scan import WorkbookScan
from compliance.inputs.formats.spreadsheets.styles import Style
from compliance.inputs.formats.spreadsheets.worksheets import read_sheets
from compliance.inputs.formats.spreadsheets.xls_styles import ConditionalFormats, XlsStyles
from compliance.inputs.reader import Reader
from compliance.inputs.tables.cells import Unclear
from compliance.inputs.values.dates import parse_hours
from tests.inputs.tables import GOOD, KEYS, as_ods, as_xlsx, patched, refusal
from tests.support import PACK

COLUMNS = [*KEYS, "night_power_dbw", "remarks"]
ACCOUNTING = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'
ANGLE = datetime.timedelta(hours=32, minutes=30)


def run_in(text, **font):
    return TextBlock(InlineFont(**font), text)


def raised(text):
    return run_in(text, vertAlign="superscript")


# A column, a value, its number format, and what the record then has.
READ = [
    ("day_power_kw", 500, '0" W"', 0.5),
    ("day_power_kw", 500, "0\\ \\W", 0.5),
    ("day_power_kw", 500, "0\\ [$W-80A]", 0.5),
    ("day_power_kw", 500, 'General" W"', 0.5),
    ("day_power_kw", 1.125, '0.000" kW"', 1.125),
    ("day_power_kw", 5000, '0.0," kW"', 5),
    ("day_power_kw", 5000, "0.0,", 5),
    ("day_power_kw", 5000, '[>=1000]0.0," kW";0" W"', 5),
    ("day_power_kw", 500, '[>=1000]0.0," kW";0" W"', 0.5),
    ("day_power_kw", 1500, '0.0E+00" W"', 1.5),
    ("day_power_kw", "500", '@" W"', 0.5),
    ("day_power_kw", 1.5, "# ?/?", 1.5),
    ("day_power_kw", 5, "@", 5),
    ("day_power_kw", 5, "[Blue]0.00", 5),
    ("frequency_khz", 1.63, '0.00" MHz"', 1630),
    ("frequency_khz", 1630, "#,##0", 1630),
    ("frequency_khz", 1630, "#\\ ##0", 1630),
    ("frequency_khz", 1630, "#,##0.00\\ [$€-C0A]", 1630),
    ("night_power_dbw", 30, ACCOUNTING, 30),
    ("night_power_dbw", -3, ACCOUNTING, -3),
    ("night_power_dbw", 0, ACCOUNTING, 0),
    ("night_power_dbw", -3, "0.0;[Red]\\-0.0", -3),
    ("night_power_dbw", 3, "\\-0", -3),
    ("night_power_dbw", -3, '0" dBW"', -3),
    ("station_name", "Tijuana", ACCOUNTING, "Tijuana"),
    ("latitude", 32.5, '0.00"° S"', -32.5),
    ("latitude", 323000, '00"°"00\\\'00\\"', 32.5),
    ("latitude", 323000, '00\\ 00\\ 00" N"', 32.5),
    ("latitude", 323000, '000000"N"', 32.5),
    ("latitude", 325000, "00\\.0000", 32.5),
    ("latitude", ANGLE, '[h]"°"mm\\\'ss\\"" S"', -32.5),
    ("latitude", ANGLE, "[h]:mm:ss", 32.5),
    ("longitude", 116.5, '0.0"° E";0.0"° W"', 116.5),
    ("longitude", -116.5, '0.0"° E";0.0"° W"', -116.5),
    ("longitude", 116.5, '"E "0.0', 116.5),
    ("longitude", 116.5, "\\+0.0;\\-0.0", 116.5),
    ("date", datetime.date(2027, 3, 1), 'd" de "mmmm" de "yyyy', "2027-03-01"),
    ("date", datetime.date(2027, 3, 1), "[$-80A]dd/mm/yyyy;@", "2027-03-01"),
    ("day_power_kw", CellRichText("1", run_in("0", b=True), run_in(" ", strike=True)), "General", 10),
    ("station_name", CellRichText("1", raised("o"), " de Mayo"), "General", "1o de Mayo"),
    ("call_sign", 12, '"XE"000', "XE012"),
    ("call_sign", 7, "000", "007"),
    ("day_power_kw", 7, "000", 7),
    ("latitude", 32.5, "000.0", 32.5),
    ("remarks", CellRichText("5 m", raised("2")), "General", "5 m2"),
]
# In place of the value, a word of the refusal.
REFUSED = [
    ("day_power_kw", 5, ";;;", "hides"),
    ("day_power_kw", "5", ";;;", "hides"),
    ("day_power_kw", 5, '"one"', "hides"),
    ("day_power_kw", 5, '[>1]"high";0', "hides"),
    ("night_power_dbw", 0, "0;\\-0;;@", "hides"),
    ("night_power_dbw", -3, "0;[Red]0", "minus sign"),
    ("day_power_kw", 5, '0"00"', "not certain"),
    ("day_power_kw", 5, '0" kHz"', "not in kHz"),
    ("day_power_kw", 0.5, "0%", "not in %"),
    ("latitude", 260131, "#,##0", "26.0131"),
    ("latitude", 260131, '0.0000"° N"', "26.0131"),
    ("latitude", 260131, '0" N"', "26°01′31″"),
    ("longitude", 97031, "#\\ ##0", "97.031"),
    ("latitude", datetime.time(0, 31, 44), "mm:ss", "hides"),
    ("day_power_kw", CellRichText("1", raised("1")), "General", "raised"),
    ("day_power_kw", CellRichText("1", run_in("2", vertAlign="subscript")), "General", "lowered"),
    ("day_power_kw", CellRichText(run_in("5", strike=True), "1"), "General", "struck"),
    ("day_power_kw", CellRichText("1" + " " * 9000, raised("1")), "General", "raised"),
    ("call_sign", CellRichText("XEBBB", raised("1")), "General", "raised"),
    ("call_sign", CellRichText(run_in("XEA", strike=True), "XEB"), "General", "struck"),
    ("date", datetime.date(2027, 3, 1), 'dd/mm/"2026"', "not certain"),
    ("date", datetime.date(2027, 3, 1), '"antes del "dd/mm/yyyy', "not certain"),
    ("latitude", ANGLE, '[h]"°"mm"″"', "not certain"),
    ("latitude", 26.5, '0.00"′ N"', "last mark"),
    ("date", "2027-03-1¹", "General", "raised"),
]
TIMES = [
    (datetime.time(11), 'h:mm" p.m."', 23),
    (datetime.time(12, 30), 'h:mm" a. m."', 0.5),
    (datetime.time(11), "h:mm\\ \\P\\M", 23),
    (datetime.time(23), "h:mm AM/PM", 23),
    (datetime.time(9, 30), 'hh:mm" hrs"', 9.5),
    (datetime.time(9, 30), 'h" h "mm" min"', 9.5),
    (1, "hh:mm", 24),
    (datetime.datetime(1990, 1, 19, 10, 30), "hh:mm", 10.5),
    (1.5, "hh:mm", "refused"),
    (datetime.time(11), 'h:mm" de la noche"', "refused"),
    (datetime.time(11), 'h:mm" UTC"', "refused"),
    (datetime.time(11), 'h":30"', "refused"),
    (datetime.time(1), '"1"h:mm', "refused"),
]
# Column A holds 5. Neighbours with the same formula share its tokens.
TEXT_FORMULAS = [*['=A{0}&" Hz"'] * 3, '="XE"&"A"', '=IF(A{0}>1,A{0}&"W",0)', '=+(A{0}&"")', '=CHOOSE(2,0,1&"W")']
ZERO_FORMULAS = [
    *["=A{0}-A{0}"] * 3,
    "=0",
    "=ROUND(A{0}/100,0)",
    '=IF(A{0}="ñ€",90,(0))',
    "=SUM(C1:C2)",
    "=CHOOSE(1,0,9)",
]
KINDS = ["ours.xlsx", "xlsx", "xls", "ods"]


def one_cell_each(cases, name):
    book = openpyxl.load_workbook(as_xlsx([COLUMNS, *[GOOD] * len(cases)], name=name))
    for line, (column, value, code, _) in enumerate(cases, 2):
        book.active.cell(line, COLUMNS.index(column) + 1, value).number_format = code
        if column == "night_power_dbw":
            book.active.cell(line, COLUMNS.index("night_power_kw") + 1).value = None
    book.save(name)


def restyled(name, change):
    book = openpyxl.load_workbook(as_xlsx([KEYS, GOOD, GOOD], name=name))
    change(book.active)
    book.save(name)
    return name


def conditional(code, cells="K3:K900"):
    style = DifferentialStyle(numFmt=NumberFormat(200, code))
    rule = Rule(type="cellIs", operator="greaterThan", formula=["1"], dxf=style)
    return lambda sheet: sheet.conditional_formatting.add(cells, rule)


def strike_row(sheet):
    for cell in sheet[3]:
        cell.font = Font(strike=True)


def column_in_watts(sheet):
    sheet.column_dimensions["K"].number_format = '0" W"'


def convert(folder, target, files):
    call = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", target]
    call += ["--outdir", folder / "again", *files]
    subprocess.run(call, check=True, capture_output=True, env={**os.environ, "PYTHONPATH": ""})


@pytest.fixture(scope="module")
def ours(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shown")
    one_cell_each(READ, folder / "read.xlsx")
    one_cell_each(REFUSED, folder / "refused.xlsx")
    book = openpyxl.Workbook()
    for line, (value, code, _) in enumerate(TIMES, 1):
        book.active.cell(line, 1, value).number_format = code
    book.save(folder / "times.xlsx")
    formulas = enumerate([*TEXT_FORMULAS, *ZERO_FORMULAS], 1)
    as_xlsx([[5, formula.format(line)] for line, formula in formulas], name=folder / "formulas.xlsx")
    restyled(folder / "struck.xlsx", strike_row)
    restyled(folder / "conditional.xlsx", conditional('0" W"'))
    restyled(folder / "harmless.xlsx", conditional('0.0" kW"'))
    restyled(folder / "column.xlsx", column_in_watts)
    return folder


@pytest.fixture(scope="module")
def again(ours):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    for target in KINDS[1:]:
        convert(ours, target, ours.glob("*.xlsx"))
    convert(ours, "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true", [ours / "read.xlsx"])
    return ours / "again"


@pytest.fixture(params=[KINDS[0], *(pytest.param(kind, marks=pytest.mark.slow) for kind in KINDS[1:])])
def saved(request, ours):
    if request.param == KINDS[0]:
        return lambda name: ours / f"{name}.xlsx"
    return lambda name: request.getfixturevalue("again") / f"{name}.{request.param}"


def outcomes(path):
    """By line, the record's values or the words of its refusal."""
    document = Reader(PACK.schema.shape).read(str(path))
    result = {problem.place.line: problem.text.en for problem in document.problems}
    for record in document.records:
        data, faults = PACK.schema.read(record)
        result[record.start[0]] = faults[0].text.en if faults else data
    return result


def value_in(record, column):
    if isinstance(record, str):
        return record
    period, _, key = column.partition("_")
    return record[period][key] if period in ("day", "night") else record[column]


def test_a_cell_is_read_as_it_shows(saved):
    records = outcomes(saved("read"))
    values = [(code, value_in(records[line], column)) for line, (column, _, code, _) in enumerate(READ, 2)]
    assert values == [(code, value) for _, _, code, value in READ]


@pytest.mark.slow
def test_what_libreoffice_shows_reads_the_same_when_typed(again):
    """Leaving out what nobody would type: a fraction, money, and a date that reads two ways."""
    typed = outcomes(again / "read.csv")
    cases = [(line, case) for line, case in enumerate(READ, 2) if not set(case[2]) & set("?€/")]
    with open(again / "read.csv", encoding="utf-8") as stream:
        assert list(csv.reader(stream))[1][KEYS.index("day_power_kw")] == "500 W"
    assert [value_in(typed[line], case[0]) for line, case in cases] == [case[3] for _, case in cases]


def test_a_cell_that_would_be_guesswork_is_refused_by_its_cause(saved):
    records = outcomes(saved("refused"))
    missed = [(case, records[line]) for line, case in enumerate(REFUSED, 2) if case[3] not in records[line]]
    assert missed == []


def test_a_row_that_is_struck_out_is_refused(saved):
    finding = refusal(saved("struck"))
    assert (finding.cell, "struck out" in finding.message) == ("A3", True)


def test_a_conditional_unit_is_refused(saved):
    if saved("conditional").suffix == ".xls":
        pytest.skip("LibreOffice saves no conditional number format in XLS")
    finding = refusal(saved("conditional"))
    assert (finding.cell, "'10 W'" in finding.message) == ("K3", True)


def test_a_conditional_format_that_changes_no_value_is_harmless(saved):
    assert outcomes(saved("harmless"))[3]["day"]["power_kw"] == 10


def test_the_format_of_a_column_is_never_ignored(saved):
    """LibreOffice gives it to the cells; Excel would not, so the file that it has not saved is refused."""
    power = value_in(outcomes(saved("column"))[2], "day_power_kw")
    assert power == 0.01 if "again" in saved("column").parts else "'10 W'" in power


def test_a_conditional_format_in_a_sheets_extensions():
    rule = '<cfRule type="expression"><f>1</f><dxf><numFmt numFmtId="200" formatCode="0\\W"/></dxf></cfRule>'
    more = f"<extLst><ext><conditionalFormatting>{rule}<sqref>K2</sqref></conditionalFormatting></ext></extLst>"
    assert "'10W'" in refusal(patched(as_xlsx([KEYS, GOOD]), ("</worksheet>", f"{more}</worksheet>"))).message


@pytest.mark.parametrize("is_extension", [False, True])
def test_a_conditional_format_in_xls_records(is_extension):
    """The records are laid out as [MS-XLS] gives CondFmt, CF and CFEx."""
    scan = WorkbookScan("t.xls")
    sheet = scan.add_sheet("Hoja1")
    scan.add_cells(5, 5)
    formats = ConditionalFormats(XlsStyles(scan, is_biff8=True), scan)
    formats.add(0x1B0, struct.pack("<2H4HH4H", 1, 7 << 1, 1, 2, 3, 3, 1, 1, 2, 3, 3))
    style = struct.pack("<IHHHB", 1 << 25, 1, 8, 3, 0) + b"0\\W"
    if is_extension:
        formats.add(0x87B, bytes(12) + struct.pack("<IH7xBI", 0, 7, 1, len(style)) + style)
    else:
        formats.add(0x1B1, bytes(6) + style)
    codes = {cell: style.other_formats[0].code for cell, style in sheet.styles.items()}
    assert codes == {(1, 3): "0\\W", (2, 3): "0\\W"}


def test_an_ods_cell_takes_the_style_of_its_row_and_that_styles_parent():
    styles = (
        '<number:number-style style:name="N1"><number:number/><number:text> kHz</number:text></number:number-style>'
        '<style:style style:name="a" style:family="table-cell" style:data-style-name="N1"/>'
        '<style:style style:name="b" style:family="table-cell" style:parent-style-name="a"/>'
    )
    path = patched(
        as_ods([KEYS, GOOD]),
        ("<office:body>", f"<office:automatic-styles>{styles}</office:automatic-styles><office:body>"),
        ("<table:table-row>", '<table:table-row table:default-cell-style-name="b">'),
    )
    assert "'90 kHz'" in outcomes(path)[2]


def test_a_title_may_have_a_footnote_mark():
    title = CellRichText("Notificaciones 2027", raised("1"))
    book = openpyxl.load_workbook(as_xlsx([["title"], KEYS, GOOD]))
    book.active["A1"] = title
    book.save("t.xlsx")
    assert list(outcomes("t.xlsx")) == [3]


@pytest.mark.parametrize(("line", "old", "kept"), [(1, "night_power_k", "w"), (2, "k", "W")])
def test_a_heading_that_is_struck_out_is_refused(line, old, kept):
    book = openpyxl.load_workbook(as_xlsx([KEYS, ["-", "kHz"], GOOD]))
    book.active.cell(line, 15, CellRichText(run_in(old, strike=True), kept))
    book.save("t.xlsx")
    finding = refusal("t.xlsx")
    assert (finding.cell, "struck out" in finding.message) == (f"O{line}", True)


def test_a_title_may_be_struck_out():
    book = openpyxl.load_workbook(as_xlsx([["Borrador"], KEYS, GOOD]))
    book.active["A1"].font = Font(strike=True)
    book.save("t.xlsx")
    assert list(outcomes("t.xlsx")) == [3]


def hours_in(path):
    """The hours that each row's cell means."""
    (sheet,) = read_sheets(path.read_bytes(), path.name)
    cells = [row.cells[0] for row in sheet.rows]
    return ["refused" if isinstance(cell, Unclear) else parse_hours(cell) for cell in cells]


def test_a_time_is_read_as_it_shows(saved):
    assert hours_in(saved("times")) == [hours for _, _, hours in TIMES]


@pytest.mark.slow
def test_the_zero_that_libreoffice_saves_in_xls_for_a_text_is_refused(again):
    (sheet,) = read_sheets((again / "formulas.xls").read_bytes(), "t.xls")
    cells = [row.cells[1] for row in sheet.rows]
    assert [cell for cell in cells[: len(TEXT_FORMULAS)] if not isinstance(cell, str | ComplianceError)] == []
    assert cells[len(TEXT_FORMULAS) :] == [0] * len(ZERO_FORMULAS)


def test_number_formats_are_limited(ours, monkeypatch):
    monkeypatch.setattr(limits, "NUMBER_FORMATS", 10)
    assert "more than 10 number formats" in refusal(ours / "read.xlsx").message


def test_conditional_formats_are_limited(monkeypatch):
    monkeypatch.setattr(limits, "VALUES", 100)

    def overlap(sheet):
        for last in range(3, 9):
            conditional('0" W"', f"A1:R{last}")(sheet)

    assert "conditional number formats" in refusal(restyled("t.xlsx", overlap)).message


_CODE_PIECES = [*'0#?.,%@;"\\_*-+()/ hmsdW°', "General", "E+00", "[Red]", "[>=1]", "[<0]", "[=<1]", "[$€-2]", "[h]"]


@given(st.lists(st.sampled_from(_CODE_PIECES), max_size=12), st.floats(allow_nan=False, allow_infinity=False))
def test_any_format_gives_a_number_or_a_text(pieces, number):
    style = Style.of(number_format("".join(pieces)))
    shown = [style.show(number, is_text=False), style.show("-1:02:03", is_text=False), style.show("a", is_text=True)]
    assert all(isinstance(cell, float | str) for cell in shown)
