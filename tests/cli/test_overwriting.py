"""No command destroys a file, and none fills a file with something other than what its name promises."""

import codecs
import csv
import json
import os
from pathlib import Path

import pytest

from compliance.output.formats.registry import REPORT_FORMATS
from compliance.output.recognition import is_our_output
from tests.support import FIXTURES, GUAYMAS, ROOT, TECATE_5KW, TIJUANA, TOO_CLOSE, run, write

RELEASED = ROOT / "tests/released/outputs"
WRITERS = [
    "check n.yaml",
    "audit",
    "notice n.yaml --force",
    "init",
    "import n.yaml",
    "suggest channels --country MEX --latitude 25.54 --longitude 103.42",
    "calc skywave --distance 450",
]
OUTPUTS = [
    *(
        f"{command} --format {format_}"
        for command in ("check close.yaml absent", "check n.yaml")
        for format_ in REPORT_FORMATS
    ),
    "audit",
    *(f"explain n.yaml --format {format_}" for format_ in ("text", "json")),
    *(
        f"notice {record} --format {format_}"
        for record in ("n.yaml", "array.yaml", "inland.yaml --force", "zone.yaml --pack subtel-am")
        for format_ in ("text", "html")
    ),
    *(
        f"suggest {question} --format {format_}"
        for question in (
            "power night.yaml --conductivity 8",
            "site n.yaml",
            "site close.yaml",
            "reciprocal inland.yaml --limit 1",
            "channels --country MEX --latitude 25.54 --longitude 103.42",
        )
        for format_ in ("text", "json")
    ),
    *(f"suggest area Brownsville --format {format_}" for format_ in ("geojson", "kml", "text", "json")),
]
FIGURES = [
    f"calc {question} --format {format_}"
    for question in (
        "groundwave --conductivity 8 --distance 100",
        "skywave --distance 450 --distance 9000",
        "pattern array.yaml --step 1",
        "contour --path 8:10,4",
        "contour n.yaml --conductivity 8",
        "sun --latitude 32 --longitude 116",
        "sun --latitude 85 --longitude 116",
        "vhf --frequency 100 --height 150 --distance 50",
        "lfmf-skywave --frequency 1000 --from 41.9,12.5 --to 48.8,2.3",
    )
    for format_ in ("text", "csv", "json")
]


@pytest.fixture(autouse=True)
def _records(_own_folder):
    records = {"n": TIJUANA, "close": TOO_CLOSE, "night": TECATE_5KW, "inland": GUAYMAS}
    records["array"] = (FIXTURES / "mx-us-1992/examples/directional.yaml").read_bytes()
    records["zone"] = (FIXTURES / "subtel-am/example-1.yaml").read_bytes()
    for name, content in records.items():
        write(f"{name}.yaml", content)


@pytest.mark.slow
@pytest.mark.parametrize("command", [*(f"{c} --lang {lang}" for c in OUTPUTS for lang in ("en", "es")), *FIGURES])
def test_whatever_we_write_is_known_again_until_someone_writes_in_it(command, monkeypatch):
    monkeypatch.setattr("compliance.output.released_outputs.OUTLINES", {})  # today's outputs must not depend on them
    run(*command.split(), "-o", "out")
    content = Path("out").read_bytes()
    assert is_our_output(Path("out"))
    assert not is_our_output(Path(write("above", b"My notes\n" + content)))
    assert not is_our_output(Path(write("below", content + b"My notes\n")))


@pytest.mark.parametrize("command", WRITERS)
def test_each_command_fills_an_empty_file_or_an_old_report_and_spares_the_rest(command):
    old_report = (ROOT / "tests/released/v1/report.json").read_bytes()
    for content in (b"", old_report):
        assert run(*command.split(), "-o", write("out", content)).exit_code == 0
        assert Path("out").read_bytes() != content
    write("out", "Dear colleague,\n")
    for spelling in ("out", "out/", "absent/../out"):
        assert (run(*command.split(), "-o", spelling).exit_code, Path("out").read_text()) == (2, "Dear colleague,\n")


def test_no_record_settings_rule_or_table_is_taken_for_ours():
    files = [
        path
        for folder in ("fixtures", "rules", "schemas", "docs", "tests/released/v1/records", "compliance/radio/data")
        for path in (ROOT / folder).rglob("*.*")
    ]
    lookalikes = [
        '<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="pytest" tests="1"></testsuites>',
        '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"sigma":4}}]}',
        "distance_km,field_mv_m\n1.0,2.0\n",
        "Plans\n=====\n\nFirst\n-----\nAssumed: nothing\n",
    ]
    files += [Path(write(str(n), text)) for n, text in enumerate(lookalikes)]
    assert [path for path in files if is_our_output(path)] == []


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_report_that_windows_saved_by_redirection_is_known(encoding):
    text = (RELEASED / "e7dbf3b/report-es.txt").read_text(encoding="utf-8").replace("\n", "\r\n")
    assert is_our_output(Path(write("out.txt", text.encode(encoding, "replace"))))


def test_a_pattern_after_output_costs_no_notification():
    before = Path("close.yaml").read_bytes()
    result = run("check", "--lang", "es", "-o", "close.yaml", "n.yaml")
    assert (result.exit_code, Path("close.yaml").read_bytes()) == (2, before)
    assert "close.yaml:1:1: Este archivo ya existe" in result.stderr


@pytest.mark.parametrize("command", ["init", "import n.yaml"])
def test_force_replaces_a_file_but_never_an_input(command):
    assert run(*command.split(), "--force", "-o", "close.yaml").exit_code == 0
    write("settings", 'register = "night.yaml"')
    for name in ("settings", "night.yaml"):
        assert "This is an input" in run(*command.split(), "--config", "settings", "--force", "-o", name).stderr


@pytest.mark.parametrize(
    "command",
    [
        *(f"{command} -o out.{suffix}" for command in WRITERS for suffix in ("pdf", "DOCX", "tsv", "xls", "ods")),
        "check n.yaml -o out.xlsx",
        "check n.yaml --format html -o out.pdf",
        "notice n.yaml -o out.json",
        "init out.html",
        "init out.xlsx --format csv",
        "init out.csv --format xlsx",
    ],
)
def test_a_name_that_promises_another_format_is_refused(command):
    before = os.listdir()
    result = run(*command.split())
    assert (result.exit_code, "cannot" in result.stderr, os.listdir()) == (2, True, before)


@pytest.mark.parametrize("name", ["out", "out.txt", "out.log", "out.2027-01-15", "out.json"])
def test_a_name_that_promises_nothing_else_takes_the_format_asked_for(name):
    assert run("check", "n.yaml", "--format", "sarif", "-o", name).exit_code == 0
    assert '"runs"' in Path(name).read_text(encoding="utf-8")


def test_a_column_added_to_a_csv_report_protects_it():
    run("check", "close.yaml", "-o", "out.csv")
    heading, *rows = Path("out.csv").read_bytes().splitlines()
    annotated = b"\r\n".join([heading + b",Notas", *(row + b",llamar" for row in rows), b""])
    assert run("check", "close.yaml", "-o", write("out.csv", annotated)).exit_code == 2
    assert Path("out.csv").read_bytes() == annotated


def test_an_output_in_a_missing_folder():
    result = run("check", "n.yaml", "-o", "absent/out.html")
    assert (result.exit_code, "there is no folder 'absent'" in result.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(RELEASED.glob("*/*")), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_what_a_release_wrote_is_known_until_someone_writes_around_it(path):
    assert is_our_output(path)
    assert not is_our_output(Path(write("above", b"My notes\n" + path.read_bytes())))
    assert not is_our_output(Path(write("below", path.read_bytes() + b"My notes\n")))


@pytest.mark.parametrize("name", ["out.yaml", "out.json", "out.csv", "out.xlsx"])
def test_a_record_that_we_wrote_is_not_ours_to_replace(name):
    assert run("import", "n.yaml", "-o", name).exit_code == 0
    assert not is_our_output(Path(name))


@pytest.mark.parametrize("name", ["form.txt", "form.html"])
def test_a_change_in_the_middle_protects_a_signed_file(name):
    run("notice", "n.yaml", "-o", name)
    write(name, Path(name).read_bytes().replace(b"1630", b"1640"))
    assert run("notice", "n.yaml", "-o", name).exit_code == 2


def test_a_signed_file_is_known_after_git_has_changed_its_line_breaks():
    run("notice", "n.yaml", "-o", "form.txt")
    assert is_our_output(Path(write("form.txt", Path("form.txt").read_bytes().replace(b"\n", b"\r\n"))))


@pytest.mark.parametrize("format_", ["json", "sarif", "junit", "csv", "geojson"])
def test_a_report_for_programs_is_the_same_in_a_file_as_in_a_pipe(format_):
    piped = run("check", "close.yaml", "--format", format_).stdout_bytes
    run("check", "close.yaml", "--format", format_, "-o", "out")
    assert Path("out").read_bytes().removeprefix(codecs.BOM_UTF8) == piped


def test_signing_json_adds_one_key():
    command = "calc", "skywave", "--distance", "450", "--format", "json"
    run(*command, "-o", "out")
    signed = json.loads(Path("out").read_bytes())
    assert signed.pop("written_by").startswith("am-compliance ")
    assert signed == json.loads(run(*command).stdout)


def test_signing_csv_adds_one_column():
    command = "calc", "skywave", "--distance", "450", "--distance", "900", "--format", "csv"
    run(*command, "-o", "out")
    signed = list(csv.reader(Path("out").read_text(encoding="utf-8-sig").splitlines()))
    assert signed[0][-1] == "written_by"
    assert [row[:-1] for row in signed] == list(csv.reader(run(*command).stdout.splitlines()))


@pytest.mark.parametrize("note", ['SCT answered "wait until May"', '"Sent, with a letter"', "Sent,3,5,by post,twice"])
def test_a_note_under_a_csv_report_protects_it(note):
    run("check", write("n.yaml", TOO_CLOSE), "-o", "r.csv")
    annotated = Path("r.csv").read_bytes() + note.encode() + b"\r\n"
    write("r.csv", annotated)
    assert run("check", "n.yaml", "-o", "r.csv").exit_code == 2
    assert Path("r.csv").read_bytes() == annotated


def test_our_own_outputs_beside_the_records_are_passed_over():
    record = write("all/n.yaml", TIJUANA)
    run("check", record, "--lang", "es", "-o", "all/report.txt")
    run("notice", record, "--lang", "es", "-o", "all/form.txt")
    run("calc", "pattern", record, "-o", "all/pattern.json")
    run("calc", "skywave", "--distance", "500", "-o", "all/sky.csv")
    result = run("check", "all")
    assert (result.exit_code, result.stdout.count("was passed over")) == (0, 4)


def test_an_output_that_someone_added_to_is_not_passed_over():
    write("all/n.yaml", TIJUANA)
    run("calc", "skywave", "--distance", "500", "-o", "all/sky.csv")
    write("all/sky.csv", Path("all/sky.csv").read_bytes() + b"XEAAA,1630,32.5,-117.0\r\n")
    assert run("check", "all").exit_code == 2
