import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import compliance
from tests.support import ARRAY, FIXTURES, TECATE_5KW, TIJUANA, TOO_CLOSE, changed, found, run, run_json, write

COMMAND = [sys.executable, "-m", "compliance"]


@pytest.mark.parametrize("name", ["n.yaml", "n.json", "n.csv", "n.xlsx"])
def test_init_from_an_allotment_passes_and_is_never_overwritten(name):
    assert run("init", name, "--allotment", "Nogales, AZ").exit_code == 0
    (record,) = compliance.check(name).records
    assert (record.category, record.procedure, record.verdict) == ("guaranteed", "notification", "pass")
    assert run("init", name).exit_code == 2


def test_a_blank_notification_says_what_to_fill_in():
    text = run("init", "--lang", "es").stdout
    assert "# I.04 Distintivo" in text
    assert {f.message.split()[0] for f in found(compliance.check(write("n.yaml", text)), "schema")} >= {
        "call_sign",
        "latitude",
    }


def test_rules_show_gives_a_parameter_that_a_reading_names():
    assert run("rules", "show", "site_tolerance").stdout.startswith("param site_tolerance = 45 km")


def test_rules_list_and_show():
    assert "separation-initial" in run("rules", "list").stdout
    shown = run("rules", "show", "separation-initial").stdout
    assert all(part in shown for part in ("Annex 1 §1.1.12", "require distance(station, other) >=", "47.5 km"))
    assert "Did you mean 'power-cap'" in run("rules", "show", "powercap").stderr


@pytest.mark.parametrize(
    ("arguments", "key", "value", "tolerance"),
    [
        ("groundwave --conductivity 8 --distance 100", "field_dbu", 27.0535, 0.001),
        ("groundwave --frequency 1000 --path 10:20,5:30,15 --radiation 100 --distance 50", "field_mv_m", 0.304, 0.006),
        ("skywave --distance 450 --radiation 310", "field_mv_m", 0.05286 * 3.1, 1e-5),
        ("skywave --distance 450 --height 90", "vertical_factor", 0.897, 0.001),
        ("contour --frequency 1000 --conductivity 4 --radiation 670.8 --field 0.5", "distance_km", 72.0, 0.05),
        ("pattern n.yaml --period day --azimuth 10 --elevation 30", "radiation_mv_m", 0.816 * 980.3, 0.5),
        ("contour n.yaml --period day --azimuth 0 --conductivity 8 --field 0.2208", "distance_km", 100, 0.05),
    ],
)
def test_calc(arguments, key, value, tolerance):
    write("n.yaml", ARRAY)
    assert run_json("calc", *arguments.split())[key] == pytest.approx(value, abs=tolerance)
    for format_ in ("text", "csv"):
        assert key in run("calc", *arguments.split(), "--format", format_).stdout


def test_calc_sun():
    times = run_json("calc", "sun", "--latitude", "0", "--longitude", "90 W", "--month", 4, "--utc-offset", -5)
    assert (times["sunrise"][:4], times["sunset"][:4]) == ("06:5", "19:0")


@pytest.mark.parametrize(
    "arguments",
    ["--distance nan --conductivity 8", "--distance 5", "--distance 5 --path 8,4", "--distance 5 --conductivity x"],
)
def test_calc_refuses_nonsense(arguments):
    assert run("calc", "groundwave", *arguments.split()).exit_code == 2


def test_output_takes_its_format_from_its_name_and_spares_the_inputs():
    assert run("check", write("n.yaml", TOO_CLOSE), "-o", "report.json").exit_code == 1
    assert json.loads(Path("report.json").read_bytes())["exit_code"] == 1
    assert [run("check", "n.yaml", "-o", name).exit_code for name in ("n.yaml", "no/folder.txt")] == [2, 2]
    assert compliance.check("n.yaml").exit_code == 1


@pytest.mark.slow
@pytest.mark.parametrize("format_", ["text", "json", "junit", "html", "github"])
def test_a_cp1252_console(format_):
    write("n.yaml", changed(TECATE_5KW, call_sign="Ω电台á"))
    call = [*COMMAND, "check", "n.yaml", "--format", format_, "--lang", "es"]
    result = subprocess.run(call, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (result.returncode, result.stderr) == (1, b"")
    assert format_ != "json" or json.loads(result.stdout.decode("cp1252"))["records"][0]["id"] == "Ω电台á"


@pytest.mark.slow
def test_a_closed_pipe_keeps_the_verdict():
    with subprocess.Popen([*COMMAND, "audit", "--all"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("terminal", "no_color", "coloured"), [(True, "", True), (True, "1", False), (False, "", False)]
)
def test_colour_follows_the_terminal(terminal, no_color, coloured):
    reader, writer = pytest.importorskip("pty").openpty() if terminal else os.pipe()
    subprocess.run(
        [*COMMAND, "check", write("n.yaml", TIJUANA)],
        stdout=writer,
        env=os.environ | {"NO_COLOR": no_color, "TERM": "xterm"},
    )
    assert (b"\x1b[" in os.read(reader, 4096)) == coloured


@pytest.mark.slow
def test_a_long_run_shows_progress_on_a_terminal():
    reader, writer = pytest.importorskip("pty").openpty()
    code = "from compliance.cli import main; from compliance.console import progress; progress.AFTER_S = 0; main()"
    call = [sys.executable, "-c", code, "check", write("n.yaml", TIJUANA)]
    result = subprocess.run(call, stderr=writer, stdout=subprocess.PIPE, env=os.environ | {"TERM": "xterm"})
    assert (result.returncode, result.stdout[:4]) == (0, b"PASS")
    assert re.search(b"Working|Reading|Checking", os.read(reader, 65536))


@pytest.mark.slow
def test_a_plain_check_imports_nothing_heavy():
    call = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "compliance",
        "check",
        FIXTURES / "mx-us-1992/examples/standard.yaml",
    ]
    subprocess.run(call, capture_output=True, check=True)  # fills the cache
    modules = {
        line.rpartition("|")[2].strip()
        for line in subprocess.run(call, capture_output=True, text=True).stderr.splitlines()
    }
    assert modules & {"numpy", "scipy", "lark", "jsonschema", "openpyxl", "jinja2", "rich"} == {"numpy"}


@pytest.mark.parametrize("part", ["a", '"a"', " 'a.b' "])
def test_a_settings_key_with_thousands_of_dots(part):
    write("compliance.toml", 'lang = "en"\n' + ".".join([part] * 30_000) + " = 1")
    result = run("audit")
    assert (result.exit_code, "compliance.toml:2:1: This key has too many dots" in result.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_redirected_output_keeps_every_character(encoding):
    write("n.yaml", changed(TOO_CLOSE, call_sign="Ω电台á"))
    env = os.environ | {"PYTHONIOENCODING": encoding}
    for command in (["check"], ["notice", "--force"], ["import"], ["check", "--format", "github"]):
        result = subprocess.run([*COMMAND, *command, "n.yaml"], capture_output=True, env=env)
        assert "Ω电台á" in result.stdout.decode()
        assert command[0] != "notice" or "Ω电台á" in result.stderr.decode()


@pytest.mark.slow
def test_csv_redirected_to_a_file_has_the_mark_that_excel_needs():
    with open("out.csv", "wb") as file:
        subprocess.run([*COMMAND, "import", write("n.yaml", TIJUANA), "--format", "csv"], stdout=file)
    assert Path("out.csv").read_bytes().startswith(b"\xef\xbb\xbfadministration,")


@pytest.mark.slow
@pytest.mark.parametrize("format_", ["csv", "json", "yaml"])
def test_a_terminal_gets_no_control_codes(format_):
    reader, writer = pytest.importorskip("pty").openpty()
    write("n.json", changed(TIJUANA, remarks="a\x1b]0;x\x07\x9b2Jz"))
    subprocess.run([*COMMAND, "import", "n.json", "--format", format_], stdout=writer, check=True)
    shown = os.read(reader, 65536).decode()
    assert "2Jz" in shown
    assert not re.search("[\x1b\x07\x9b]", shown)


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_ctrl_c_exits_130_and_writes_nothing():
    os.mkfifo("n.yaml")
    call = [*COMMAND, "check", "n.yaml", "-o", "report.json"]

    def listen():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(call, stderr=subprocess.PIPE, preexec_fn=listen) as child, open("n.yaml", "w"):
        child.send_signal(signal.SIGINT)  # the pipe has opened, so the program is reading it
        assert (child.wait(), child.stderr.read(), os.listdir()) == (130, b"", ["n.yaml"])


def test_a_hook_configuration_without_the_hook_is_refused():
    result = run("check", write("n.yaml", TIJUANA), "--pre-commit-config", "other.yaml")
    assert (result.exit_code, "needs --pre-commit" in result.stderr) == (2, True)
