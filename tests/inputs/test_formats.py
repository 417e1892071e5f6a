import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.packs import find_pack
from tests.support import ARRAY, FIXTURES, GUAYMAS, TIJUANA, augmented, changed, check, found, read, run, tower, write

HEAD = "administration,frequency_khz,station_name,allotment,call_sign,country,latitude,longitude,reason,date,day_power_dbw,day_rms_mv_m,day_antenna_type,day_height_deg"
ROW = "SCT,1620,Cd. Juárez,Cd. Juárez,XEAAA,MEX,31 44 19 N,106 29 15 W,new,2027-03-25,40,980.3,A,90"
CSV = f"{HEAD}\n{ROW}\n"

words = (
    st.text(st.sampled_from([*"abcXYZñéΩ019 =+-@'\",;:#|<&{[\\"]), min_size=1, max_size=12)
    .map(lambda s: " ".join(s.split()))
    .filter(bool)
)
loaded_tower = tower(3, 1.125, -128.5, 220, 285, 220, structure=2, a_deg=120, b_deg=20, c_deg=220, d_deg=15)
FULL = changed(
    augmented((92, 60, 600), (120.5, 10, 250)),
    **{key: GUAYMAS[key] for key in ("community", "reciprocal")},
    **{"class": "C"},
    emission={"class": "A3E", "tolerance_hz": 10},
    coordination={"received": "2027-01-02", "extension": True},
    notified="2026-12-01",
)
FULL["antennas"][0]["towers"][2] = loaded_tower
FULL["antennas"].insert(0, changed(ARRAY["antennas"][0], hours="D", remarks="by day"))


@pytest.mark.slow
@settings(max_examples=20)
@given(words, words, st.floats(-89, 89), st.floats(0.001, 179), st.floats(0.01, 5000), st.sampled_from(["en", "es"]))
def test_a_record_survives_every_format(name, remarks, latitude, longitude, rms, language):
    first = changed(
        FULL,
        station_name=name,
        remarks=remarks,
        latitude=round(latitude, 8),
        longitude=f"{longitude:.8f} E",
        day={"rms_mv_m": round(rms, 3)},
    )
    original = read(write("first.json", [first, TIJUANA]))
    for suffix in ("yaml", "json", "csv", "xlsx"):
        assert run("import", "first.json", "-o", f"again.{suffix}", "--force", "--lang", language).exit_code == 0
        assert read(f"again.{suffix}") == original, suffix


@pytest.mark.parametrize("name", ["itu-p370/television.yaml", "sct-am/xelg.yaml", "subtel-am/example-2.yaml"])
@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_so_do_the_records_of_other_packs(name, suffix):
    pack = find_pack(name.partition("/")[0])
    assert run("import", FIXTURES / name, "--pack", pack.name, "-o", f"again.{suffix}").exit_code == 0
    assert read(f"again.{suffix}", pack) == read(FIXTURES / name, pack)


@pytest.mark.parametrize(
    "content",
    [
        *(CSV.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman")),
        CSV.replace("\n", "\r"),
        CSV.replace("frequency_khz", "Assigned Frequency (K Hz)"),
        CSV.replace(",", "\t"),
        CSV.replace(",", "|"),
        CSV.replace(",", " , "),
        CSV.replace("\n", ",\n"),
        "sep=;\n" + CSV.replace(",", ";").replace("980.3", "980,3"),
        f"Notificaciones, 2027\n\n{HEAD.upper().replace('_', ' ')}\n,,,\n{ROW}\n\n",
        CSV.replace("á", "a\u0301").replace("MEX", "México").replace("new", "Nueva").replace(",40,", ",40\xa0dBW,"),
    ],
)
def test_an_ordinary_table_reads_as_a_clean_one(content):
    assert read(write("ordinary.csv", content)) == read(write("clean.csv", CSV))


def test_the_forms_own_spanish_headings():
    period = "POTENCIA DE LA ESTACION (dBW);VALOR DE RADIACION RCM (mV/m a 1 km) PARA LA POTENCIA DE LA ESTACION {};TIPO DE ANTENA;ALTURA ELECTRICA DE UNA ANTENA VERTICAL SIMPLE"
    head = (
        "01 ADMINISTRACION;02 FRECUENCIA ASIGNADA (kHz);03 NOMBRE DE LA ESTACION TRANSMISORA;Adjudicación;DISTINTIVO DE LLAMADA;PAIS;"
        "06 COORDENADAS GEOGRAFICAS DE LA ESTACION TRANSMISORA;INDICAR LA RAZON PARA LA NOTIFICACION;"
        f"INDICAR LA FECHA DE ENTRADA EN SERVICIO O LA FECHA DE CESE DE OPERACION;{period.format('DIURNA')};{period.format('NOCTURNA')}"
    )
    row = "SCT;1630;Tijuana;Tijuana;DEMO1;MX;116 57 23 O 32 29 11 N;Nueva;1 de marzo de 2027;40;980,3;A;90;30;310;A;90"
    assert read(write("forma.csv", f"{head}\n{row}")) == read(write("clean.yaml", TIJUANA))


@pytest.mark.parametrize(
    ("above", "heading"),
    [(",,,,,,,,,,Night\n", "Station power (dBW)"), ("", "13 Station power (dBW)"), ("", "Potencia nocturna (dBW)")],
)
def test_what_tells_night_from_day(above, heading):
    (record,) = read(write("t.csv", above + CSV.replace("day_power_dbw", heading).replace("day_", "night_")))
    assert (record.day, record.night.power_dbw) == (None, 40)


@pytest.mark.parametrize(
    ("name", "content", "place", "cause"),
    [
        ("t.csv", CSV.replace(",90\n", ",90,5\n"), (2, 15), "a cell too many"),
        ("t.csv", f"{HEAD},remarks\n{ROW},5,\n", (2, 16), "a cell too many"),
        ("t.csv", CSV.replace("allotment", "alotment"), (1, 4), "Did you mean 'allotment'"),
        ("t.csv", CSV.replace("day_height_deg", "Call Sign"), (1, 14), "twice"),
        ("t.csv", CSV.replace("day_power_dbw", "Power (dBW)"), (1, 11), "day_power_dbw / night_power_dbw"),
        ("t.csv", CSV.replace("2027-03-25", "03/04/2027"), (2, 10), "03/04/2027"),
        ("t.csv", CSV.replace("SCT", "#REF!"), (2, 1), "#REF!"),
        ("t.csv", CSV.replace("XEAAA", '"XEAAA'), (2, 1), "Close the quote"),
        ("t.csv", HEAD, (1, 1), "no record"),
        ("t.yaml", "# nothing\n", (1, 1), "no record"),
        ("t.yaml", "day:\n  power_kw: 1\n  Power kW: 2\n", (3, 3), "twice"),
        ("t.yaml", "a: 1\n\tb: 2\n", (2, 1), "not valid YAML"),
        ("t.yaml", "a: &a [*a]\n", (1, 8), "alias"),
        ("t.json", '{"day": {\n "power_kw": 1,\n "power_kw": 2}}', (3, 2), "twice"),
        ("t.json", '{"a": 1,\n}', (2, 1), "not valid JSON"),
        ("t.json", json.dumps(TIJUANA, indent=1).replace("980.3", "NaN"), (13, 15), "NaN"),
        ("t.json", json.dumps([TIJUANA, changed(TIJUANA, frequenzy=1)], indent=1), (49, 3), "'frequency_khz'"),
        ("t.xls", b"\xd0\xcf\x11\xe0", (1, 1), "damaged or cut short"),
        ("t.yaml", "remarks: á\n".encode() + "x: é".encode("cp1252"), (2, 1), "two encodings"),
        ("t.yaml", "x: é\n".encode("cp1252") + "remarks: á".encode(), (1, 1), "two encodings"),
        ("t.yaml", "remarks: 广播电台".encode("gbk"), (1, 1), "an unknown one"),
    ],
)
def test_a_fault_is_named_and_placed(name, content, place, cause):
    report = compliance.check(write(name, content))
    (error,) = found(report, severity="error")
    assert ((error.file, error.line, error.column), report.ok) == ((name, *place), False)
    assert cause in error.message


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (
            {"reason": "nwe"},
            "reason cannot be 'nwe': it must be one of new, modification, cancellation. Did you mean 'new'?",
        ),
        ({"day": {"height_deg": -90}}, "day.height_deg cannot be '-90': it must be more than 0 °."),
        ({"day": {"power_kw": 10}}, "not as both"),
        ({"day": {"height_deg": None}}, "needs height_deg"),
        ({"day": None, "night": None}, "needs day, night or both"),
        ({"call_sign": None}, "call_sign is missing"),
        ({"day": "yes"}, "day must be a group"),
        ({"latitude": [1]}, "latitude must be text, not a list"),
        (
            {"antennas": [changed(ARRAY["antennas"][0], towers=[tower(1, 1, 0, 0, 0)] * 65)]},
            "65 entries; the limit is 64",
        ),
    ],
)
def test_a_schema_error_says_what_is_allowed_and_skips_the_rest(changes, cause):
    report = check(changed(TIJUANA, **changes), all=True)
    (error,) = found(report, severity="error")
    assert cause in error.message
    assert (report.exit_code, found(report, severity="pass")) == (1, [])
    assert {"power-cap", "separation-initial"} <= {finding.rule for finding in found(report, severity="skipped")}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (
            "t.yaml",
            "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)),
            "YAML alias",
        ),
        ("t.yaml", "a: " + "[" * 100_000, "nesting"),
        ("t.json", '{"a":' * 100_000, "nesting"),
        ("t.json", '{"a":' * 50 + "1" + "}" * 50, "nesting"),
        ("t.json", json.dumps([{}] * 50_001), "50,000 records"),
        ("t.csv", lambda: b" " * 50_000_001, "50,000,000 bytes"),
    ],
    ids=range(6),
)
def test_limits(name, content, cause):
    report = compliance.check(write(name, content() if callable(content) else content))
    assert (report.exit_code, report.records) == (2, [])
    assert cause in report.findings[0].message


SAMPLES = {
    "t.csv": CSV.encode(),
    "t.json": json.dumps(FULL).encode(),
    "t.yaml": (FIXTURES / "mx-us-1992/examples/directional.yaml").read_bytes(),
}


@pytest.mark.slow
@settings(max_examples=150)
@given(
    st.sampled_from(["t.yaml", "t.json", "t.csv", "t.txt", "t.xlsx"]),
    st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", b"[", b"|K|1600 kHz|"]),
    st.binary(max_size=80),
)
def test_any_bytes_give_a_located_error(name, start, content):
    report = compliance.check(write(name, start + content))
    assert report.exit_code in (1, 2)
    assert found(report, severity="error")[0].file == name


@pytest.mark.slow
@settings(max_examples=300)
@given(
    st.sampled_from(sorted(SAMPLES)),
    st.floats(0, 1),
    st.integers(0, 6),
    st.sampled_from([*'{}[]:,"-&*!#\n\\9e.', "", "null", "true", "1e400", "\\ud800", "é"]),
)
def test_a_damaged_record_never_crashes_a_reader_or_a_rule(name, where, length, patch):
    at = int(where * len(SAMPLES[name]))
    report = compliance.check(
        write(name, SAMPLES[name][:at] + patch.encode() + SAMPLES[name][at + length :]), conductivity=8
    )
    assert (report.exit_code == 2) == bool(found(report, "input", "error"))
    assert report.model_dump_json()


def test_folders_documents_and_standard_input():
    write("all/a/one.yml", "---\n".join(json.dumps(changed(TIJUANA, call_sign=name)) + "\n" for name in "AB"))
    write("all/two.JSON", json.dumps(changed(TIJUANA, call_sign="C")))
    for ignored in ("README.txt", "~$open.xlsx", ".git/x.json", "photo.png"):
        write(f"all/{ignored}", "?")
    report = compliance.check(["all", "all/two.JSON"], each=True)
    assert ([record.id for record in report.records], report.exit_code) == (["A", "B", "C"], 0)
    for name, content in SAMPLES.items():
        assert json.loads(run("check", "-", "--format", "json", stdin=content).stdout)["records"][0]["category"], name


@pytest.mark.slow
def test_a_flood_of_faults_is_cut_short():
    assert len(found(check({f"key{n}": 1 for n in range(500)}), "schema")) == 100
    for name, content in (("t.json", [{}] * 1100), ("t.csv", "call_sign,country\n" + "A,MEX,x\n" * 1100)):
        report = compliance.check(write(name, content))
        assert (report.exit_code, "1,000 faulty records" in found(report, "input")[-1].message) == (2, True)
