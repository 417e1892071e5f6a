"""Files as offices keep them read as clean ones do, and the rest are refused by their real cause."""

import pytest

from compliance.inputs.formats.decoding import decode
from compliance.inputs.values.coordinates import split_position
from tests.inputs.tables import ESTACION, GOOD, KEYS, LOUD, PERIODO, as_csv, as_ods, as_xlsx, clean, judged, refusal
from tests.support import GUAYMAS, changed, found, read, write

BLANK = [None] * 10
NIGHT_FIRST = [*GOOD[:10], *GOOD[14:], *GOOD[10:14]]
INTERLEAVED = [*GOOD[:10], *(GOOD[n] for n in (14, 10, 15, 11, 16, 12, 17, 13))]


def spread(*names, width):
    return [cell for name in names for cell in (name, *[None] * (width - 1))]


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("09 Day – Power,10 Day – RMS,13 Night – Power,Height (°)\nPuerto Peñasco", "cp1252"),
        ("the station’s mast — “new” – Peñasco", "cp1252"),
        ("São João, 32º29’11”", "cp1252"),
        *(
            (text, page)
            for text in ("Puerto Peñasco", "CD. JUÁREZ, MÉXICO", "Estación,País,32°29")
            for page in ("cp1252", "cp850", "mac_roman")
        ),
        ("09 Día – Potencia,Altura (°),Peñasco", "mac_roman"),
    ],
)
def test_code_pages(text, page):
    assert decode(text.encode(page), "t.csv") == text


@pytest.mark.parametrize(
    ("rows", "merges"),
    [
        (
            [[*BLANK, *spread("Horario nocturno", "Horario diurno", width=4)], [*ESTACION, *PERIODO * 2], NIGHT_FIRST],
            [],
        ),
        (
            [
                [*BLANK, *spread("Night-time parameters", "Daytime parameters", width=4)],
                [],
                [*ESTACION, *PERIODO * 2],
                NIGHT_FIRST,
            ],
            [],
        ),
        (
            [[*ESTACION, *spread("Noche", "Día", width=4)], [*BLANK, *PERIODO * 2], NIGHT_FIRST],
            ["K1:N1", "O1:R1", *(f"{c}1:{c}2" for c in "ABCDEFGHIJ")],
        ),
        (
            [[*ESTACION, *spread(*PERIODO, width=2)], [*BLANK, *["Noche", "Día"] * 4], INTERLEAVED],
            ["K1:L1", "M1:N1", "O1:P1", "Q1:R1", *(f"{c}1:{c}2" for c in "ABCDEFGHIJ")],
        ),
        (
            [
                [*ESTACION, *["Potencia", "RCM", "Tipo de antena", "Altura"] * 2],
                [*BLANK, *["(kW)", "mV/m", None, "(°)"] * 2],
                GOOD,
            ],
            [],
        ),
        ([["Estaciones de AM"], KEYS, GOOD], ["A1:R1"]),
        ([[None, *KEYS], [0, *GOOD]], []),
        ([["No.", *KEYS], [1, *GOOD]], []),
        ([[*KEYS[:6], "Coordenadas", *KEYS[8:]], [*GOOD[:6], "N 32 29 11 W 116 57 23", *GOOD[8:]]], []),
        ([KEYS, [*GOOD[:2], "Tijuana_x000D_\n", *GOOD[3:]]], []),
    ],
)
def test_headings_of_several_rows_and_other_habits(rows, merges):
    expected = read(clean(GOOD))
    assert read(as_xlsx(rows, merges)) == expected
    assert read(write("t.csv", as_csv(rows))) == expected


def test_one_cell_merged_across_latitude_and_longitude():
    assert read(as_xlsx([KEYS, [*GOOD[:6], "32 29 11 N 116 57 23 W", *GOOD[7:]]], ["G2:H2"])) == read(clean(GOOD))


@pytest.mark.parametrize(
    "heading",
    [
        [[*BLANK, *spread("Luna", "Sol", width=4)], [*ESTACION, *PERIODO * 2]],
        [[*ESTACION, *PERIODO * 2], [*BLANK, *spread("N", "D", width=4)]],
        [[*BLANK, 13, 14, 15, 16, 9, 10, 11, 12], [*ESTACION, *PERIODO * 2]],
        [[*ESTACION, "Potencia nocturna (kW)", *PERIODO[1:], "Potencia diurna (kW)", *PERIODO[1:]]],
    ],
)
def test_the_order_of_columns_does_not_overrule_other_signs(heading):
    assert "could be day_" in refusal(as_xlsx([*heading, NIGHT_FIRST])).message


def test_joined_files_may_differ_in_their_columns():
    second = as_csv([["Segunda remesa"], KEYS[::-1], LOUD[::-1]])
    assert read(write("t.csv", f"\ufeff{as_csv([KEYS, GOOD])}\ufeff{second}")) == read(clean(GOOD, LOUD))


@pytest.mark.parametrize("between", [" ", ",", ", ", ";", " / ", "\n"])
@pytest.mark.parametrize(
    "halves",
    [
        ("32°29'11\" Norte", "116°57'23\" Oeste"),
        ("N 32 29 11", "W 116 57 23"),
        ("32.486389", "-116.956389"),
        ("32,486389", "-116,956389"),
        ("32 29 11", "116 57 23"),
        ("322911N", "1165723W"),
    ],
)
def test_both_coordinates_in_one_cell(halves, between):
    assert split_position(between.join(halves)) == list(halves)


@pytest.mark.parametrize("text", ["32 29 11 N", "32,486389", "32 29"])
def test_one_coordinate_is_not_taken_for_two(text):
    assert split_position(text) == [text]


@pytest.mark.parametrize(("frequency", "population"), [("1650", 125_000), ("1650.000", 125)])
def test_a_population_with_a_point(frequency, population):
    (record,) = read(write("t.yaml", changed(GUAYMAS, frequency_khz=frequency, community={"population": "125.000"})))
    assert record.community.population == population


@pytest.mark.parametrize(
    ("name", "content", "english", "spanish"),
    [
        ("~$t.xlsx", b"\x05Maria" + b" " * 50 + b"\x05\x00", "lock file", "bloqueo"),
        (".~lock.t.ods#", ",maria,pc,05.01.2027 10:00,file:///x;", "lock file", "bloqueo"),
        ("t.xls", "<html><table><tr><td>call_sign</td></tr></table>", "web page", "página web"),
        ("t.xls", '<?xml version="1.0"?><Workbook/>', "XML", "XML"),
        ("q.txt", "<!DOCTYPE html><title>AM Query Results</title>", "pipe-delimited", "barras"),
        ("t.yaml", "day:\n\xa0\xa0power_kw: 1\n", "no-break spaces", "no separación"),
        ("t.yaml", ("day:\n" + "\xa0" * 8 + "power_kw: 1\n").encode("cp1252"), "no-break spaces", "no separación"),
        ("t.json", '{\n\xa0\xa0"day": 1}', "no-break spaces", "no separación"),
        ("t.yaml", "remarks: 濯完表ザイササ".encode("cp932"), "an unknown one", "desconocida"),
        ("q.csv", ",KXEW ,1600  kHz ,AM ,,DAY ,Daytime\n", "saved again", "volvió a guardar"),
        ("t.csv", b"%PDF-1.4\n", "PDF", "PDF"),
    ],
)
def test_the_real_cause(name, content, english, spanish):
    assert english in refusal(write(name, content)).message
    assert spanish in refusal(name, lang="es").message


def test_opendocument_with_its_usual_run_of_empty_rows():
    empty = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    assert read(as_ods([KEYS, GOOD], empty)) == read(clean(GOOD))
    assert found(judged("t.ods"), "input") == []


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("t.prn", "administfrequencstation_\nSCT         1700Tecate\n", "PRN"),
        ("t.dat", "".join(f"{key:24}" for key in KEYS), "PRN"),
        ("t.slk", 'ID;PWXL;N;E\r\nC;Y1;X1;K"call_sign"\r\nE\r\n', "SYLK"),
        ("t.dif", 'TABLE\r\n0,1\r\n"EXCEL"\r\nVECTORS\r\n', "DIF"),
    ],
)
def test_excels_other_formats_are_refused_in_a_folder(name, content, cause):
    write(f"all/{name}", content)
    write("all/a.csv", as_csv([KEYS, GOOD]))
    for language in ("en", "es"):
        report = judged("all", lang=language)
        assert (report.exit_code, [cause in f.message for f in found(report, "input")]) == (2, [True])


@pytest.mark.parametrize(
    "heading", ["Night power (W)", "Noche Potencia (W)", "night_power_w", "Potencia nocturna (watts)"]
)
def test_a_power_in_watts(heading):
    rows = [[*KEYS[:14], heading, *KEYS[15:]], [*GOOD[:14], 1000, *GOOD[15:]]]
    assert read(as_xlsx(rows)) == read(write("t.csv", as_csv(rows))) == read(clean(GOOD))


def test_a_guessed_column_comes_with_its_unit():
    assert "is in kW" in refusal(as_xlsx([[*KEYS[:14], "night_power_mw", *KEYS[15:]], GOOD])).message


def test_files_joined_with_different_separators():
    error = refusal(write("t.csv", as_csv([KEYS, GOOD]) + as_csv([KEYS, LOUD], ";")))
    assert (error.line, "same separator" in error.message) == (3, True)


def test_ctrl_z_between_joined_files():
    first, second = as_csv([KEYS, GOOD]), as_csv([KEYS, LOUD])
    assert read(write("t.csv", f"{first}\x1a\ufeff{second}\x1a")) == read(clean(GOOD, LOUD))
    assert "Ctrl-Z" in refusal(write("t.csv", f"{first[:-9]}\x1a{second}")).message
