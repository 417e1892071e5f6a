import json
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from pytest import approx

from compliance.engine.config.options import Options
from compliance.engine.ruletest.examples import Examples
from compliance.output.records.text_files import flattened
from compliance.packs import find_pack
from compliance.radio.levels import power_sum_db
from tests.packs.geneva_1974.published_values import geneva_cases
from tests.support import FIXTURES, ROOT, TIJUANA, changed, check, fixture, found, read, run, write

PACK = find_pack("geneva-1974")
ROME, DARMSTADT, SORIA = (fixture(f"geneva-1974/{name}.yaml") for name in ("rome", "darmstadt", "low-power"))
OURS = ("--pack", "geneva-1974")


def judged(records, register=None, **options):
    return check(records, register, pack="geneva-1974", all=True, **options)


@pytest.mark.slow
def test_the_examples_hold():
    assert [result for result in Examples(PACK).run() if result.fault] == []


def test_the_channels_are_the_135_of_resolution_c():
    channels = [*range(155, 282, 9), *range(531, 1603, 9)]
    context = PACK.context(PACK.start(Options()))
    assert [khz for khz in range(100, 1800) if context.value("is_channel", khz)] == channels
    assert len(channels) == 135


@pytest.mark.parametrize(("written", "degrees"), [(12.5, 12.5), ("12 30", 12.5), ("12 30 W", -12.5), (-12.5, -12.5)])
def test_a_longitude_is_east_unless_marked(written, degrees):
    area = {"latitude": 42, "longitude": written}
    (record,) = read(write("r.yaml", changed(ROME, longitude=written, ground_wave_area=area)), PACK)
    assert (record.longitude, record.ground_wave_area.longitude) == (degrees, degrees)


def test_the_agreements_longitudes_stay_west():
    assert read(write("r.yaml", changed(TIJUANA, longitude=116.5)))[0].longitude == -116.5


@geneva_cases("nominal_field")
def test_the_nominal_field(inputs, expected):
    latitude, longitude = inputs["site"]
    kind, _, setting = inputs["service"].partition("-")
    record = changed(ROME, latitude=latitude, longitude=longitude, sky_wave_area={"radius_km": 300})
    report = judged(changed(record, setting="urban" if setting == "urban" else "rural"), DARMSTADT)
    (finding,) = (f for f in found(report, "coverage") if f.period.startswith(kind))
    assert (finding.evidence["zone"], finding.limit.value) == (expected["zone"], expected["e_nom_dbu"])


@geneva_cases("usable_field")
def test_the_usable_field(inputs, expected):
    levels = [inputs["e_min_dbu"], *map(sum, inputs["interferers"])]
    assert power_sum_db(levels) == approx(expected["e_u_dbu"], abs=0.01)


def low_power(emrp_kw, **border):
    return changed(SORIA, power_kw=emrp_kw, mast={"gain_db": 0}, agreements=None, borders=[{"country": "F", **border}])


@geneva_cases("coordination_distance")
def test_the_coordination_distance(inputs, expected):
    report = judged(low_power(inputs["emrp_kw"], distance_km=10, over_sea=inputs["over_sea"]))
    (finding,) = found(report, "lpc-coordination", "warning")
    assert (finding.limit.value if finding.other else None) == expected["distance_km"]


@pytest.mark.parametrize(("kw", "volts"), [(1, 300), (0.75, 260), (0.5, 212), (0.25, 150), (0.1, 95), (0.05, 67)])
def test_the_printed_cymomotive_forces(kw, volts):
    (finding,) = found(judged(low_power(kw, distance_km=10, over_sea=False)), "derived")
    assert round(finding.evidence["cmf_v"]) == volts


@geneva_cases("border_ground_field")
def test_the_border_sum(inputs, expected):
    first, *others = (
        low_power(kw, distance_km=km, over_sea=sigma == 4000, mid_sea_km=km)
        | {"sheet": str(km), "conductivity_ms_m": sigma}
        for kw, km, sigma in inputs["stations"]
    )
    (finding,) = found(judged(first, others, register_complete=True), "lpc-border")
    assert finding.measured.value == approx(expected["field_dbu"], abs=0.05)
    assert finding.severity == ("error" if expected["field_mv_m"] > 0.5 else "pass")


def test_a_nearly_empty_record_does_not_pass():
    required = {key: ROME[key] for key, field in PACK.model.model_fields.items() if field.is_required()}
    assert [judged(record).records[0].verdict for record in ({"name": "Roma"}, required)] == ["fail", "fail"]


FAILING = [
    changed(ROME, frequency_khz=845),
    changed(ROME, coast_map_scale=2_000_000),
    changed(ROME, frequency_khz=200, region=3),
    changed(SORIA, power_kw=5),
    changed(SORIA, power_kw=5, low_power_channel=None),
    changed(SORIA, power_kw=5, low_power_channels_khz=None),
    low_power(1, distance_km=400, over_sea=True, mid_sea_km=200),
    changed(low_power(1, distance_km=150, over_sea=False), conductivity_ms_m=30),
    changed(
        low_power(1, distance_km=400, over_sea=False),
        hours_gmt={"from": 0, "to": 24},
        curve_d=[{"distance_km": 0, "field_dbu": 56}, {"distance_km": 500, "field_dbu": 56}],
    ),
]


@pytest.mark.slow
@pytest.mark.parametrize("record", FAILING)
@settings(derandomize=True, max_examples=40, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(data=st.data())
def test_leaving_out_inputs_never_turns_a_fail_into_a_pass(record, data):
    assert judged(record, register_complete=True).records[0].verdict == "fail"
    fields = PACK.model.model_fields
    paths = {path[:n] for path, _ in flattened(record) for n in (1, len(path)) if isinstance(path[n - 1], str)}
    optional = sorted((path for path in paths if not fields[path[0]].is_required()), key=str)
    less = json.loads(json.dumps(record))
    for *owners, key in sorted(data.draw(st.sets(st.sampled_from(optional), min_size=1, max_size=3)), key=len)[::-1]:
        part = less
        for step in owners:
            part = part[step]
        del part[key]
    report = judged(less, register_complete=True)
    assert (report.records[0].verdict != "pass", report.exit_code) in ((True, 1), (True, 3))


@pytest.mark.parametrize("gone", ["pattern", "coast_km", "ground_wave_area", "minimum_field_dbu"])
def test_interference_does_not_pass_when_the_other_request_says_less(gone):
    report = judged(ROME, changed(DARMSTADT, **{gone: None}), register_complete=True)
    assert {f.severity for f in found(report, "co-channel") if f.period == "night"} <= {"warning", "undecided"}
    assert judged(ROME, changed(DARMSTADT, **{gone: None}), fail_on="warning").exit_code in (1, 3)


def test_a_request_replaces_its_own_entry_in_the_register():
    assert found(judged(ROME, changed(ROME, power_kw=50)), "co-channel") == []


def test_each_hides_the_other_checked_requests():
    assert found(judged([ROME, DARMSTADT]), "co-channel", "warning")
    assert found(judged([ROME, DARMSTADT], each=True), "co-channel") == []


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("language", ["en", "es"])
def test_requests_survive_a_table(suffix, language):
    network = {"total": 2, "stations": [{"name": "Bari", "sheet": "2"}]}
    lobe = {"angle_deg": 0, "width_deg": 60, "gain_db": 3}
    beams = {"horizontal": lobe | {"side_lobes": [lobe]}, "vertical": lobe | {"side_lobes": [lobe]}}
    write("all.yaml", [changed(ROME, network=network, **beams), DARMSTADT, FAILING[-1]])
    assert run("import", "all.yaml", *OURS, "--lang", language, "-o", f"all.{suffix}").exit_code == 0
    assert read(f"all.{suffix}", PACK) == read("all.yaml", PACK)


@pytest.mark.parametrize("name", ["new.yaml", "new.xlsx"])
def test_the_starter_does_not_pass_until_it_is_filled_in(name):
    assert (run("init", name, *OURS).exit_code, run("check", name, *OURS).exit_code) == (0, 1)


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_form_has_every_box_and_may_replace_itself(language):
    command = ("notice", write("r.yaml", ROME), *OURS, "--lang", language, "-o", "form.txt")
    assert [run(*command).exit_code for _ in range(2)] == [0, 0]
    form = Path("form.txt").read_text(encoding="utf-8")
    assert {line.split()[0] for line in form.splitlines() if line.strip()} >= {f"{box:02}" for box in range(1, 22)}
    assert "12° 30′ E" in form and "0.01 S/m" in form


@pytest.mark.slow
def test_the_report_has_a_map_and_plots():
    arguments = ("check", write("r.yaml", ROME), *OURS, "--register", write("d.yaml", DARMSTADT))
    layers = {f["properties"]["layer"] for f in json.loads(run(*arguments, "--format", "geojson").stdout)["features"]}
    assert layers == {"stations", "areas", "contours", "neighbours"}
    page = run(*arguments, "--format", "html").stdout
    assert 'class="land"' in page and "Roma: radiation at 1 km" in page and "not the 1975 Agreement" in page


@pytest.mark.slow
def test_a_check_under_the_agreement_loads_none_of_it():
    script = "import sys; from compliance.cli import cli\ntry: cli(sys.argv[1:])\nfinally: print(*sys.modules)"
    command = [sys.executable, "-c", script, "check", FIXTURES / "mx-us-1992/examples/standard.yaml"]
    loaded = subprocess.run(command, capture_output=True, text=True, cwd=ROOT).stdout
    assert "mx_us_1992" in loaded
    assert [
        word for word in ("geneva_1974", "millington", "lfmf", "magnetism", "geo.sphere", "masts") if word in loaded
    ] == []


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("language", ["en", "es"])
def test_every_field_survives_a_table(suffix, language):
    def filled(shape, n=0):
        if shape.fields:
            return {key: filled(field, n) for key, field in shape.fields.items()}
        if shape.member:
            return [filled(shape.member, n) for n in (0, 1)]
        if shape.kind == "choice":
            return shape.schema["enum"][0]
        if shape.kind in ("number", "integer"):
            return next(x for x in (10.5 + n, 10 + n, 1485 + n, -3.5) if shape.admits(float(x)))
        return {"string": f"A{n}", "boolean": bool(n)}.get(shape.kind, 12.5)

    write("all.yaml", [filled(PACK.schema.shape), changed(SORIA, low_power_channels_khz=[1485])])
    assert run("import", "all.yaml", *OURS, "--lang", language, "-o", f"all.{suffix}").exit_code == 0
    assert read(f"all.{suffix}", PACK) == read("all.yaml", PACK)


@pytest.mark.parametrize("cell", ["1485, 1584", "1485;1584", "[1485, 1584]", "1485 kHz\n1584 kHz"])
def test_a_list_of_channels_may_be_one_cell(cell):
    (record,) = read(write("r.yaml", changed(SORIA, low_power_channels_khz=cell)), PACK)
    assert record.low_power_channels_khz == [1485, 1584]


def test_the_blank_workbook_has_a_column_for_the_channels():
    run("init", "new.xlsx", *OURS)
    assert "List of low-power channels" in [cell.value for cell in load_workbook("new.xlsx").worksheets[0][1]]


def test_a_list_is_not_taken_from_one_cell_and_from_several():
    Path("r.csv").write_text("name,sheet,low_power_channels_khz,low_power_channels_khz_1\nSoria,1,1485,1584\n")
    result = run("check", "r.csv", *OURS)
    assert (result.exit_code, "low_power_channels_khz_1" in result.output) == (2, True)


def test_cbp_as_the_frequency_is_told_where_it_goes():
    assert "set low_power_channel to true" in found(judged(changed(SORIA, frequency_khz="CBP")), "schema")[0].message


def test_the_form_spells_out_lists_and_remarks():
    record = changed(ROME, borders=SORIA["borders"], remarks="A new mast")
    form = run("notice", write("r.yaml", record), *OURS).stdout
    wanted = ["800 kHz to 900 kHz", "0.01 S/m, 25 km; 4 S/m, 300 km", "165 km, over the sea: no", "A new mast"]
    assert [text for text in wanted if text not in form] == []


def test_a_pass_counts_its_warnings():
    result = run("check", write("d.yaml", DARMSTADT), *OURS, "--register", write("r.yaml", ROME), "--register-complete")
    assert "3 warnings; 1 possible warning is undecided" in result.stdout


def test_the_calculator_cautions_against_another_regions_method():
    def figures(start, end, *more):
        line = ("calc", "lfmf-skywave", "--frequency", "845", "--from", start, "--to", end, "--format", "json")
        return json.loads(run(*line, *more).stdout)

    asian = figures("35.68,139.68", "37.57,126.98", "--lang", "es")
    assert (asian["method"], "pide --method asia" in asian["caution"]) == ("region-1", True)
    assert "caution" not in figures("35.68,139.68", "37.57,126.98", "--method", "asia", "--cairo", "40")
    assert "caution" not in figures("41.90,12.50", "49.87,8.65")


def test_the_ground_wave_calculator_takes_a_language():
    line = "calc groundwave --frequency 700 --conductivity 10 --distance 120 --lang es"
    assert run(*line.split()).exit_code == 0
