"""Files as other programs export them and as people paste them, and the workbooks that we write."""

import zipfile
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from compliance.engine.config.settings_file import peek_setting
from compliance.inputs.formats.spreadsheets.worksheets import read_sheets
from compliance.inputs.in_memory import document_in_memory
from compliance.inputs.tables.headings import Layout
from compliance.inputs.values.shape import Shape
from compliance.output.records.workbook import as_workbook
from compliance.packs import find_pack
from tests.inputs.tables import GOOD, KEYS, as_csv, as_ods, as_xlsx, clean, judged, patched, refusal
from tests.support import FIXTURES, PACK, TIJUANA, changed, read, write


def with_position(latitude, longitude):
    return [*GOOD[:6], latitude, longitude, *GOOD[8:]]


def units(latitude, longitude):
    return ["-", "kHz", *"----", latitude, longitude, "—", "aaaa-mm-dd", *["kW", "mV/m", "-", "°"] * 2]


@pytest.mark.parametrize("latitude", [260131, "260131", "260131.0", "260131,00", "260 131"])
@pytest.mark.parametrize("suffix", ["csv", "yaml", "json"])
def test_a_bare_integer_is_refused_with_both_readings(latitude, suffix):
    table = as_csv([KEYS, with_position(latitude, GOOD[7])])
    path = write(f"t.{suffix}", table if suffix == "csv" else changed(TIJUANA, latitude=latitude))
    (finding,) = [finding for finding in judged(path).findings if finding.severity == "error"]
    assert "26°01′31″ or 26.0131" in finding.message


@pytest.mark.parametrize(("typed", "degrees"), [("323000N", 32.5), ("32", 32), (32, 32), ("323000.36", 32.5001)])
def test_a_coordinate_that_lost_no_point_is_read(typed, degrees):
    record = document_in_memory("t", [changed(TIJUANA, latitude=typed)]).records[0]
    assert PACK.schema.read(record)[0]["latitude"] == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("marks", "typed", "meant"),
    [
        (("DMS", "(GMS)"), ("32 30 00 N", "116 30 00 W"), (32.5, -116.5)),
        (("°", "-"), (32.5, 116.5), (32.5, -116.5)),
        (("N", "W"), (32.5, -116.5), (32.5, -116.5)),
        (("° S", "°E"), (32.5, "116 30 00"), (-32.5, "116.5 E")),
        (("N", "E"), (-32.5, "116.5 W"), (-32.5, -116.5)),
        (("N/S", "E/W"), (32.5, 116.5), (32.5, -116.5)),
    ],
)
@pytest.mark.parametrize("save", [as_xlsx, lambda rows: write("t.csv", as_csv(rows))])
def test_a_row_of_units(marks, typed, meant, save):
    assert read(save([KEYS, units(*marks), with_position(*typed)])) == read(clean(with_position(*meant)))


def test_hemispheres_alone_make_a_row_of_units():
    rows = [KEYS, [*[""] * 6, "S", "E"], with_position(32.5, 116.5)]
    assert read(as_xlsx(rows)) == read(clean(with_position("32.5 S", "116.5 E")))


def test_hemispheres_under_one_column_of_coordinates():
    rows = [[*KEYS[:6], "Coordinates", *KEYS[8:]], [*[""] * 6, "S, E"], [*GOOD[:6], "32.5, 116.5", *GOOD[8:]]]
    assert read(as_xlsx(rows)) == read(clean(with_position("32.5 S", "116.5 E")))


def test_a_hemisphere_of_the_other_coordinate_is_refused():
    assert "swapped" in refusal(as_xlsx([KEYS, units("W", "N"), GOOD])).message


def test_a_hemisphere_in_the_units_does_not_excuse_a_bare_integer():
    report = judged(as_xlsx([KEYS, units("N", "W"), with_position(32.5, 1165723)]))
    assert "116°57′23″ or 116.5723" in report.findings[0].message


def test_a_unit_that_contradicts_its_heading_is_refused():
    row = units("N", "W")
    row[KEYS.index("day_power_kw")] = "W"
    assert refusal(as_xlsx([KEYS, row, GOOD])).cell == "K2"


@pytest.mark.parametrize("save", [as_xlsx, as_ods])
def test_zip_headers_may_disagree_on_a_time(save):
    path = Path(save([KEYS, GOOD]))
    content = bytearray(path.read_bytes())
    with zipfile.ZipFile(path) as archive:
        for member in archive.infolist():
            content[member.header_offset + 10] ^= 1
    path.write_bytes(content)
    assert read(path) == read(clean(GOOD))


@pytest.mark.parametrize("folder", ["", "book/"])
def test_the_parts_of_a_workbook_may_be_anywhere(folder):
    with zipfile.ZipFile(patched(as_xlsx([KEYS, GOOD]), ("xl/", folder))) as old, zipfile.ZipFile("u.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name.replace("xl/", folder), old.read(name))
    assert read("u.xlsx") == read(clean(GOOD))


def geneva(**values):
    """The values as they are read. The rest of the record is missing, which does not matter here."""
    return find_pack("geneva-1974").schema.read(document_in_memory("t", [values]).records[0])[0]


@pytest.mark.parametrize(("typed", "meant"), [("12.0", "12"), ("12,0", "12"), ("12.10", "12.10"), ("12.000", "12.000")])
def test_an_identifier_with_a_point(typed, meant):
    assert geneva(sheet=typed, remarks=typed) == {"sheet": meant, "remarks": typed}


@pytest.mark.parametrize(
    ("typed", "hours"), [("9:00", 9), ("09:30:00", 9.5), ("24:00", 24), ("9:00 h", 9), ("3:00 PM", 15), ("-3:30", -3.5)]
)
def test_hours_typed_as_a_time(typed, hours):
    assert geneva(hours_gmt={"from": typed})["hours_gmt"] == {"from": hours}


def test_no_break_spaces_after_yaml_keys():
    source = FIXTURES / "mx-us-1992/examples/directional.yaml"
    text = source.read_text("utf-8").replace(": ", ":\xa0").replace(":\n", ":\xa0\n")
    assert read(write("t.yaml", text)) == read(source)


def test_no_break_spaces_in_settings_stay_only_in_strings():
    path = write("compliance.toml", "# it's pasted\n\xa0pack\xa0=\u202f'a\xa0b'\xa0\n")
    assert peek_setting(str(path), "pack") == "a\xa0b"


_PIECES = ["_x0041_", "_x005F_", "_xFFFF_", "_x", "0041", "_", "\uffff", "\ufffe", "\x00", "\x1b", "=", "\n", " "]


@pytest.mark.slow
@given(st.lists(st.sampled_from(_PIECES) | st.characters(exclude_categories=["Cs"], exclude_characters="\r")))
@example(["_x0041_x0042_"])
@example(["_x0041", "\uffff"])
def test_a_workbook_that_we_write_opens_with_the_same_text(pieces):
    text = "".join(["a", *pieces])
    shape = Shape.of({"type": "object", "properties": {"remarks": {"type": "string"}}})
    (sheet,) = read_sheets(as_workbook([{"remarks": text}], shape, Layout(), "en"), "t.xlsx")
    assert sheet.rows[1].cells == {0: text}
