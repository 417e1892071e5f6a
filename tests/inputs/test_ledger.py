"""Nothing that the user gave is lost: it is read, or named, and exit 2 if it could have been a record."""

import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.base.errors import column_letters
from compliance.engine.config.options import Options
from compliance.engine.loading import load
from compliance.inputs.folders import files_under, is_record_file
from compliance.inputs.unread.ledger import Ledger
from tests.inputs.tables import (
    ESTACION,
    GOOD,
    KEYS,
    LOUD,
    PERIODO,
    STATION,
    as_csv,
    as_xlsx,
    clean,
    judged,
    patched,
    refusal,
)
from tests.support import ARRAY, PACK, TIJUANA, changed, found, read, run, write


def test_a_row_that_no_reader_settles_is_an_error():
    ledger = Ledger("t.xlsx")
    ledger.enter([1, 2, 5, 6], "Hoja1")
    ledger.settle([1, 2], "Hoja1")
    ((weight, error),) = ledger.close()
    assert (weight, error.place.cell, ": 2." in error.text.en) == ("error", "A5", True)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (as_csv([LOUD, KEYS, GOOD]), 1, "above the headings"),
        (as_csv([LOUD[::-1], KEYS, GOOD]), 1, "above the headings"),
        (as_csv([LOUD], ";") + as_csv([KEYS, GOOD]), 1, "above the headings"),
        (as_csv([[""] * 14 + LOUD[14:], KEYS, GOOD[:14]]), 1, "above the headings"),
        (as_csv([KEYS, GOOD, LOUD[:14]]).rstrip(), 3, "ends in the middle"),
        (as_csv([KEYS, GOOD, LOUD[:14]], "\t").rstrip() + "\t", 3, "ends in the middle"),
        (
            as_csv([[*KEYS, "remarks"], [*GOOD, "<a"], [*LOUD, "b>"]]).replace("<", '"').replace(">", '"'),
            2,
            "stray quotes",
        ),
    ],
)
def test_a_table_that_would_lose_a_record_or_a_period(content, line, cause):
    error = refusal(write("t.csv", content))
    assert (error.line, cause in error.message) == (line, True)
    assert refusal(clean(GOOD), register="t.csv").file == "t.csv"


@pytest.mark.parametrize(
    "above",
    [["Fecha:", "2027-01-05", "Folio:", 12], list(range(1, 19)), ["Notificaciones", 2027], ["Elaboró", "J. Pérez"]],
)
def test_a_letterhead_is_no_record(above):
    assert read(as_xlsx([above, KEYS, GOOD])) == read(clean(GOOD))


def test_a_short_row_that_is_ended_is_read_and_named():
    report = judged(write("t.csv", as_csv([KEYS, GOOD[:14]])))
    assert (report.exit_code, [(f.severity, f.line) for f in found(report, "input")]) == (0, [("note", 2)])


def test_a_record_does_not_pass_if_the_next_row_may_be_its_night():
    report = judged(write("t.csv", as_csv([KEYS, GOOD[:14], [""] * 14 + LOUD[14:]])))
    assert [record.verdict for record in report.records] == ["undecided", "fail"]


def test_a_stray_quote_in_yaml():
    text = write("t.yaml", changed(TIJUANA, night=None))
    with open(text, "a") as stream:
        stream.write('remarks: "new mast\nnight:\n  power_kw: 5\n  rms_mv_m: 693.2\n  antenna_type: B # 12"\n')
    assert "Close the quote" in refusal(text).message


def test_a_value_merged_across_is_each_columns():
    order = [*range(10), 10, 14, 11, 15, 12, 16, 13, 17]
    rows = [[row[n] for n in order] for row in (KEYS, LOUD)]
    assert read(as_xlsx(rows, ["K2:L2", "M2:N2", "O2:P2", "Q2:R2"])) == read(clean(LOUD))


def test_a_strict_workbook():
    changes = [
        ("http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main"),
        (
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
        ),
    ]
    assert read(patched(as_xlsx([KEYS, LOUD]), *changes)) == read(clean(LOUD))
    assert refusal(patched(as_xlsx([KEYS, [*GOOD[:3], "#REF!", *GOOD[4:]]]), *changes)).cell == "D2"


def test_a_placeholder_for_a_formula():
    def saved(value, *more):
        return patched(as_xlsx([KEYS, [*GOOD[:14], "=2-1", *GOOD[15:]]]), ("<v />", f"<v>{value}</v>"), *more)

    assert (refusal(saved(0)).cell, "placeholder" in refusal(saved(0)).message) == ("O2", True)
    assert read(saved(1)) == read(clean(GOOD))
    assert not found(judged(saved(0, (' fullCalcOnLoad="1"', ""))), "input")


@pytest.mark.parametrize(
    "sheet",
    [
        [["País", "Motivo", "Frecuencia"], ["MEX", "Nueva", 1610], ["USA", "Modificación", 1620]],
        [
            ["Fecha", "Distintivo", "Motivo", "Observaciones", "Autor"],
            ["2027-01-04", "XEBBB", "errata", "latitud", "JP"],
        ],
        [["Field", "Meaning"], ["Latitude", "north"], ["Country", "MEX or USA"], ["Date", "of entry"]],
        [KEYS, GOOD],
    ],
)
def test_a_hidden_sheet_that_adds_no_record_is_named(sheet):
    report = judged(as_xlsx([KEYS, GOOD], sheets={"Otra": sheet}, hidden=["Otra"]))
    assert (report.exit_code, len(report.records)) == (0, 1)
    assert [(f.severity, f.sheet, "hidden" in f.message) for f in report.findings] == [("warning", "Otra", True)]


def test_a_hidden_sheets_own_records_count():
    report = judged(as_xlsx([KEYS, GOOD], sheets={"Copia": [KEYS, GOOD, LOUD]}, hidden=["Copia"]))
    assert [(record.id, record.verdict) for record in report.records] == [("XEBBB", "pass"), ("XEAAA", "fail")]


@pytest.mark.parametrize(
    "sheet",
    [
        [LOUD],
        [[f"colonne {n}" for n in range(18)], LOUD],
        [["call_sign", "night_power_kw"], ["XEBBB", 5]],
        [["Distintivo", "Fecha de notificación"], ["XEBBB", "2026-01-01"]],
        list(zip(KEYS, LOUD, strict=True)),
    ],
)
def test_a_sheet_that_could_hold_a_record_or_part_of_one(sheet):
    assert refusal(as_xlsx([KEYS, GOOD], sheets={"Otra": sheet})).sheet == "Otra"


@pytest.mark.slow
def test_the_parts_of_the_form_are_accounted_for_too():
    run("import", write("array.json", ARRAY), "-o", "book.xlsx")
    book = openpyxl.load_workbook("book.xlsx")
    book.copy_worksheet(book["Part II"]).sheet_state = "hidden"
    book.save("copy.xlsx")
    assert read("copy.xlsx") == read("array.json")
    book["Part II Copy"]["H3"] = 2.5
    book.save("stale.xlsx")
    assert refusal("stale.xlsx").sheet == "Part II Copy"
    del book["Part II Copy"]
    book["Part II"].insert_rows(1)
    book["Part II"].move_range("A5:R5", rows=-4)
    book.save("above.xlsx")
    assert (refusal("above.xlsx").sheet, refusal("above.xlsx").line) == ("Part II", 1)


@pytest.mark.parametrize(
    ("content", "status"), [("# none yet\n", 2), ("administration,frequency_khz", 2), ("[]\n", 0), (as_csv([KEYS]), 0)]
)
def test_a_register_in_which_nothing_is_recognised(content, status):
    assert judged(clean(GOOD), register=write("r.csv" if "," in content else "r.yaml", content)).exit_code == status


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl", json.dumps(TIJUANA)),
        ("a.yaml.new", "call_sign: A\nfrequency_khz: 1630\ncountry: MEX\n"),
        ("estaciones", as_csv([ESTACION, LOUD[:10]], ";").encode("utf-16")),
        ("a.dat", as_csv([LOUD])),
        ("readme-first.csv", as_csv([KEYS, LOUD])),
        ("a.html", "<table><tr>" + "".join(f"<td>{key}</td>" for key in KEYS)),
    ],
)
def test_a_record_file_of_any_name_is_taken(name, content):
    path = write(f"all/{name}", content)
    assert (is_record_file(path, PACK.hints), list(files_under("all", PACK.hints))) == (True, [path])


@pytest.mark.parametrize("name", [".draft.csv", ".old/a.csv"])
def test_hidden_records_stop_the_run(name):
    write("all/a.csv", as_csv([KEYS, GOOD]))
    path = write(f"all/{name}", as_csv([KEYS, LOUD]))
    assert [(f.file.replace("\\", "/")) for f in found(judged("all"), "input", "error")] == [path.replace("\\", "/")]
    assert judged(clean(GOOD), register="all").records[0].verdict != "pass"


@pytest.mark.slow
def test_an_ordinary_folder_passes_and_says_what_was_passed_over():
    write("all/a.csv", as_csv([KEYS, GOOD]))
    write("all/notes.txt", "Llamar a la FCC el lunes, a las 10.\n")
    write("all/README.md", "call_sign: A\nfrequency_khz: 1630\ncountry: MEX\n")
    write("all/scan.pdf", b"%PDF-1.7\n\x00\x01")
    write("all/~$book.xlsx", b"\x05Maria   ")
    write("all/.github/ci.yml", "on: push\n")
    formats = ("json", "csv", "html", "sarif", "geojson", "junit")
    for name in formats:
        write(f"all/report.{name}", run("check", "all/a.csv", "--all", "--format", name).stdout)
    report = judged("all")
    assert (report.exit_code, [f.severity for f in found(report, "input")]) == (0, ["note"] * (5 + len(formats)))


@st.composite
def rearranged(draw):
    """Some records, and a table of them with its columns, headings and rows moved about."""
    power = st.sampled_from([1, 5])
    records = [
        [*GOOD[:4], f"X{n}", *GOOD[5:10], draw(power), 310, "A", 90, draw(power), 310, "A", 90]
        for n in range(draw(st.integers(1, 4)))
    ]
    order = draw(st.permutations(range(18)))
    day, night = draw(st.sampled_from([("Día", "Noche"), ("Horario diurno", "Horario nocturno"), ("Sol", "Luna")]))
    groups, items = [*ESTACION, *[day] * 4, *[night] * 4], [*[None] * len(STATION), *PERIODO * 2]
    heading = draw(st.sampled_from([[KEYS], [groups, items], [items, groups]]))
    rows = [*heading, *records]
    if draw(st.integers(0, 3)) == 3:  # as a careless sort leaves it
        rows.insert(0, rows.pop())
    if draw(st.booleans()):
        rows.insert(draw(st.integers(0, len(rows))), [None] * 18)
    return records, [[row[n] for n in order] for row in rows]


def merged(rows, choose):
    """Ranges over equal neighbours, across or down."""
    taken, ranges = set(), []
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            for r2, c2 in ((r, c + 1), (r + 1, c)):
                equal = r2 < len(rows) and c2 < len(row) and value is not None and rows[r2][c2] == value
                if equal and not taken & {(r, c), (r2, c2)} and choose.random() < 0.5:
                    taken |= {(r, c), (r2, c2)}
                    ranges.append(f"{column_letters(c + 1)}{r + 1}:{column_letters(c2 + 1)}{r2 + 1}")
    return ranges


def assert_clean_or_refused(path, records):
    batch = load(PACK, Options(), [path]).checked
    if batch.problems:  # which is exit 2
        assert batch.partly_read == [record.origin for record in batch.records]
    else:
        assert read(path) == read(clean(*records))


@pytest.mark.slow
@settings(max_examples=60)
@given(rearranged(), st.randoms(use_true_random=False))
def test_a_rearranged_and_merged_table_is_the_clean_one_or_is_refused(table, choose):
    records, rows = table
    assert_clean_or_refused(as_xlsx(rows, merged(rows, choose)), records)


@pytest.mark.slow
@settings(max_examples=100)
@given(rearranged(), st.sampled_from(",;\t"), st.integers(0, 400))
def test_so_is_one_that_is_cut_short(table, separator, lost):
    """A cut between rows, or within a row's last cell, leaves a well-formed table, so those are not tried."""
    records, rows = table
    text = as_csv(rows, separator)
    if lost:
        whole, text = text, text[: max(len(text) - lost, 1)]
        if not text.rpartition("\n")[2].strip(separator) or separator not in whole[len(text) :].partition("\n")[0]:
            text = whole
    assert_clean_or_refused(write("t.csv", text), records)
