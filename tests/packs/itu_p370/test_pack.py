"""`itu-p370` as a user meets it: verdicts, reports, tables of curves and `calc vhf`."""

import copy
import hashlib
import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance.output.formats.registry import REPORT_FORMATS
from compliance.output.recognition import is_our_output
from tests.packs.itu_p370.support import MADE_UP, judged
from tests.support import FIXTURES, ROOT, changed, fixture, found, run, run_json, write

TELEVISION = fixture("itu-p370/television.yaml")
FILE = FIXTURES / "itu-p370/television.yaml"
CALC = ("calc", "vhf", "--frequency", 100, "--erp", 1, "--height", 150, "--distance", 50, "--time", 50)
HEADINGS = "band,zone,time_percent,distance_km,h37.5,h75,h150,h300,h600,h1200\n"


def with_interferer(record, **changes):
    return changed(record, interferers=[changed(record["interferers"][0], **changes)])


def with_radials(record, **changes):
    return changed(record, radials=[changed(radial, **changes) for radial in record["radials"]])


def verdict(record):
    return judged(record).records[0].verdict


def margin_db(record):
    return found(judged(record, all=True), "protection")[0].measured.value


def test_the_whole_record_passes():
    assert judged(TELEVISION).exit_code == 0


@pytest.mark.parametrize("more", [{}, {"defaults_apply": True}, {"defaults_apply": True, "no_interferers": True}])
def test_a_nearly_empty_record_does_not_pass(more):
    needed = {key: TELEVISION[key] for key in list(TELEVISION)[:6]}
    assert verdict({"name": "A"} | more) == "fail"
    assert verdict(needed | more | {"radials": [{"azimuth_deg": 0, "effective_height_m": 150}]}) == "undecided"


# Each of its figures is harsher than the default, and it fails by a hair: any default would let it through.
HARSH = changed(TELEVISION, locations_percent=30, system="analogue", receiver_height_m=20, surroundings="urban")
HARSH = with_interferer(changed(HARSH, delta_n=55), delta_h_m=10, discrimination_db=0)
HARSH = with_radials(HARSH, terrain=None, clearance_deg=None, effective_height_m=200, delta_h_m=10, erp_kw=60)
KEYS = [(key,) for key in HARSH] + [("interferers", 0, key) for key in HARSH["interferers"][0]]
KEYS += [("radials", 7, key) for key in HARSH["radials"][7]] + [("radials", 7)]


def failing_without(paths):
    record = with_radials(HARSH, sections=[{"zone": "land", "length_km": 500}])
    record = with_interferer(record, protection_ratio_db=20 + margin_db(record) + 0.01)
    assert verdict(record) == "fail"
    record = copy.deepcopy(record)
    for path in sorted(paths, key=len, reverse=True):
        holder = record
        for step in path[:-1]:
            holder = holder[step]
        del holder[path[-1]]
    return record


@pytest.mark.slow
@pytest.mark.parametrize("path", KEYS, ids=str)
def test_leaving_out_an_input_never_turns_a_fail_into_a_pass(path):
    assert verdict(failing_without([path])) != "pass"


@pytest.mark.slow
@settings(max_examples=20)
@given(st.sets(st.sampled_from(KEYS[6:]), min_size=2, max_size=5))
def test_nor_does_leaving_out_several(paths):
    assert verdict(failing_without(paths)) != "pass"


def test_withdrawing_every_declared_distance_shows_on_the_verdict_line():
    (before,), (after,) = (judged(with_radials(TELEVISION, declared_km=km)).records for km in (5, None))
    assert [(r.verdict, r.procedure) for r in (before, after)] == [("fail", "declared"), ("pass", "computed")]


@pytest.mark.parametrize("longitude", ["+13.5", "13.5 E", "E 13 30", "13 30 00 este"])
def test_a_longitude_may_have_a_sign_or_a_letter(longitude):
    assert margin_db(changed(TELEVISION, longitude=longitude)) == pytest.approx(margin_db(TELEVISION))


@pytest.mark.parametrize("longitude", [13.5, "13 30 00", "13d30m00s"])
def test_a_longitude_with_neither_is_refused(longitude):
    for record in (changed(TELEVISION, longitude=longitude), with_interferer(TELEVISION, longitude=longitude)):
        (error,) = found(judged(record), severity="error")
        assert "sign" in error.message


@pytest.mark.parametrize("format_", REPORT_FORMATS)
@pytest.mark.parametrize("record", [TELEVISION, {"name": "A"}], ids=["whole", "refused"])
def test_every_report_names_the_stand_in(record, format_):
    file = write("r.json", record)
    for language in ("en", "es"):
        run("check", file, "--pack", "itu-p370", "--format", format_, "--lang", language, "-o", "out")
        assert "6.5 dB" in Path("out").read_text(encoding="utf-8").replace("\n  ", " ")
        assert "P.1546" in Path("out").read_text(encoding="utf-8")
        assert is_our_output(Path("out"))


@pytest.mark.parametrize("rule", [(), ("protection",)])
@pytest.mark.parametrize("format_", ["text", "json"])
def test_so_does_an_explanation(rule, format_):
    assert "P.1546" in run("explain", FILE, *rule, "--pack", "itu-p370", "--format", format_).stdout


def test_each_finding_and_feature_names_its_curves():
    table = f"made-up.csv sha256:{hashlib.sha256(Path(MADE_UP).read_bytes()).hexdigest()[:16]}"
    for options, name in (({}, "p1546-stand-in"), ({"curves": MADE_UP}, table)):
        findings = [f for f in judged(TELEVISION, all=True, **options).findings if f.rule != "schema"]
        assert {finding.evidence["curves"] for finding in findings} == {name}
    features = json.loads(run("check", FILE, "--pack", "itu-p370", "--format", "geojson").stdout)["features"]
    assert {feature["properties"]["curves"] for feature in features} == {"p1546-stand-in"}
    assert {f["properties"]["layer"] for f in features} == {"stations", "contours", "interferers", "worst-points"}


@pytest.mark.parametrize(
    ("changes", "plots"), [({}, 2), ({"frequency_mhz": 300}, 0), ({"radials": TELEVISION["radials"][:1]}, 2)]
)
def test_the_page_plots_what_is_known(changes, plots):
    page = run(
        "check", write("r.json", changed(TELEVISION, **changes)), "--pack", "itu-p370", "--format", "html"
    ).stdout
    assert (page.count('<svg class="map'), page.count('<svg class="plot"')) == (1, plots)


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_workbook_is_judged_as_its_source_is(language):
    run("import", FILE, "--pack", "itu-p370", "--lang", language, "-o", "study.xlsx")
    reports = [run_json("check", file, "--pack", "itu-p370", "--all") for file in (FILE, "study.xlsx")]
    first, second = ([finding["message"] for finding in report["findings"]] for report in reports)
    assert first == second


def test_the_starter_does_not_pass():
    assert run("init", "study.yaml", "--pack", "itu-p370").exit_code == 0
    assert run("check", "study.yaml", "--pack", "itu-p370").exit_code == 1


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ("", "headings"),
        ("VHF,land,50,10,1,2,3\n", "7 cells"),
        ("VHF,lake,50,10,1,2,3,4,5,6\n", "t.csv:2:2"),
        ("VHF,sea,1,10,1,2,3,4,5,6\n", "only at 50"),
        ("VHF,land,50,0,1,2,3,4,5,6\n", "distance_km must"),
        ("VHF,land,50,10,1,2,nan,4,5,6\n", "h150 must"),
        ("VHF,land,50,10,1,2,3,4,5,6\n" * 2, "already has"),
    ],
)
def test_a_faulty_table_is_refused(rows, says):
    result = run("check", FILE, "--pack", "itu-p370", "--curves", write("t.csv", HEADINGS + rows))
    assert (result.exit_code, says in result.stderr) == (2, True)


def test_a_table_replaces_every_curve_and_may_have_decimal_commas():
    table = write("t.csv", HEADINGS.replace(",", ";") + "VHF;land;50;100;0;0;20,5;0;0;0\nVHF;land;50;25;0;0;40;0;0;0\n")
    assert run_json(*CALC, "--curves", table)["field_dbu"] == pytest.approx(30.25)
    assert run(*CALC, "--curves", table, "--time", 1).exit_code == 3


def test_calc_gives_the_tabulated_field_and_names_what_stood_in():
    assert round(run_json(*CALC)["field_dbu"], 2) == 42.69
    assert "HCM" not in run_json(*CALC)["notice"]
    assert "HCM" in run_json(*CALC, "--delta-h", 100)["notice"]
    mixed = run_json(*CALC[:-4], "--distance", 100, "--curves", MADE_UP, "--path", "land:60,cold-sea")
    assert mixed["field_dbu"] == pytest.approx(25.2)


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", ["out.txt", "out.csv", "out.json"])
def test_calc_says_what_stands_in_and_knows_its_own_output(name, language):
    assert [run(*CALC, "--distance", 900, "--lang", language, "-o", name).exit_code for _ in range(2)] == [0, 0]
    assert "P.1546" in Path(name).read_text(encoding="utf-8")
    assert is_our_output(Path(name))


@pytest.mark.parametrize(
    ("more", "status"),
    [
        *((more, 3) for more in (("--frequency", 300), ("--time", 5), ("--path", "cold-sea"), ("--distance", 1001))),
        *((more, 2) for more in (("--erp", "nan"), ("--path", "land,cold-sea"), ("--path", "land:x"))),
    ],
)
def test_calc_gives_no_figure_that_it_cannot_compute(more, status):
    result = run(*CALC, *more)
    assert (result.exit_code, result.stdout) == (status, "")


@pytest.mark.slow
def test_a_check_under_the_agreement_imports_none_of_it():
    script = (
        "import atexit, sys; from compliance.cli import main;"
        "atexit.register(lambda: print([m for m in sys.modules if 'vhf' in m or 'p370' in m])); main()"
    )
    call = [sys.executable, "-c", script, "check", FIXTURES / "mx-us-1992/examples/standard.yaml"]
    lines = subprocess.run(call, cwd=ROOT, capture_output=True, encoding="utf-8").stdout.splitlines()
    assert (lines[0].split()[0], lines[-1]) == ("PASS", "[]")


def test_the_starter_states_nothing_for_the_user():
    run("init", "study.yaml", "--pack", "itu-p370")
    lines = (line.partition("#")[0].strip(" -") for line in Path("study.yaml").read_text("utf-8").splitlines())
    assert {line.partition(":")[0] for line in lines if line.partition(":")[2]} == {"azimuth_deg"}


@pytest.mark.parametrize("surface_n", [250, 335, 400, 500])
def test_adding_delta_n_never_hides_what_ns_would_fail(surface_n):
    record = with_interferer(TELEVISION, protection_ratio_db=20 + margin_db(TELEVISION) - 4)
    both = changed(record, surface_n=surface_n)
    alone = verdict(changed(both, delta_n=None))
    assert (alone, verdict(both)) == (("pass", "pass") if surface_n < 400 else ("fail", "undecided"))
    assert "is not used" in found(judged(both), "climates-agree", "note")[0].message


def test_calc_says_when_ns_is_not_used():
    assert "Ns (400) is not used" in run_json(*CALC, "--delta-n", 40, "--surface-n", 400)["notice"]
    assert "not used" not in run_json(*CALC, "--surface-n", 400)["notice"]


@pytest.mark.parametrize(
    ("azimuths", "latitude", "longitude", "expected"),
    [
        ((315,), "43 40 N", "11 50 E", "undecided"),
        ((0,), "43 40 N", "11 50 E", "undecided"),
        ((45, 90, 135, 180, 225, 270), "43 40 N", "11 50 E", "pass"),
        ((0,), "44 N", "13 30 E", "undecided"),
        ((45, 315), "44 N", "13 30 E", "pass"),
    ],
)
@pytest.mark.parametrize("share", [0, None])
def test_sea_counts_on_the_radials_beside_the_interferer(azimuths, latitude, longitude, expected, share):
    sections = [{"zone": "land", "length_km": 60}, {"zone": "cold-sea", "length_km": 200}]
    radials = [changed(r, sections=sections) if r["azimuth_deg"] in azimuths else r for r in TELEVISION["radials"]]
    record = changed(TELEVISION, radials=radials, defaults_apply=True)
    assert verdict(with_interferer(record, latitude=latitude, longitude=longitude, sea_share=share)) == expected


def test_an_interferer_in_the_other_band_gives_no_pass():
    record = with_interferer(TELEVISION, frequency_mhz=65, erp_kw=0.001)
    assert (verdict(record), found(judged(record, all=True), "protection")) == ("undecided", [])


def workbook(record):
    run("import", write("r.json", record), "--pack", "itu-p370", "-o", "study.xlsx")
    return openpyxl.load_workbook("study.xlsx")


def cell_under(sheet, heading, row=2):
    return sheet.cell(row, next(cell.column for cell in sheet[1] if cell.value.startswith(heading)))


def judged_book(book):
    book.save("study.xlsx")
    return compliance.check("study.xlsx", pack="itu-p370", all=True, curves=MADE_UP)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sheet", "heading", "number", "code", "meant"),
    [
        ("Station", "Locations", 0.95, "0%", 95),
        ("Station", "Locations", 0.95, "0.0\\ %", 95),
        ("Station", "Locations", 1, "0%", 100),
        ("Station", "Locations", 95, '0" %"', 95),
        ("Station", "Locations", 95, "0\\%", 95),
        ("Interferers", "Time", 0.01, "0.00%", 1),
        ("Interferers", "Time", 0.5, "0%", 50),
        ("Interferers", "Time", 1, "0%", 100),
        ("Interferers", "Sea share", 0.4, "0%", 0.4),
    ],
)
def test_a_cell_formatted_as_a_percentage_is_read_as_it_shows(sheet, heading, number, code, meant):
    book, messages = workbook(TELEVISION), []
    cell = cell_under(book[sheet], heading)
    for cell.value, cell.number_format in ((number, code), (meant, "General")):
        messages.append([(finding.message, finding.measured) for finding in judged_book(book).findings])
    assert messages[0] == messages[1]


@pytest.mark.parametrize("sheet", ["Terrain", "Sections"])
def test_a_row_for_an_unlisted_azimuth_is_refused_where_it_stands(sheet):
    book = workbook(TELEVISION)
    cell_under(book[sheet], "Azimuth", 3).value = 100
    report = judged_book(book)
    (error,) = found(report, "input", "error")
    assert (report.exit_code, "azimuth_deg 100" in error.message.replace('"', "").replace("'", "")) == (2, True)
    assert f"{sheet}!B3" in run("check", "study.xlsx", "--pack", "itu-p370").output


@pytest.mark.slow
def test_terrain_alone_may_give_the_radials():
    radials = [{"azimuth_deg": n, "terrain": [[0, 600], [50, 600]]} for n in range(0, 360, 45)]
    book = workbook(changed(TELEVISION, radials=radials))
    del book["Radials"]
    assert len(found(judged_book(book), "service-distance")) == 8
