import json
import os
import re
import subprocess
import sys

import numpy as np
import pytest

import compliance
from compliance.engine.config.conventions import FORMATS
from compliance.packs.sct_am.checks.fitting import fit_radial
from tests.support import FIXTURES, ROOT, changed, found, run, write


def measured(name, rule):
    return [
        f.measured.value for f in found(compliance.check(FIXTURES / name, pack=name.partition("/")[0]), rule, "note")
    ]


def test_the_characteristic_fields_of_the_thesis():
    assert measured("sct-am/xetaa.yaml", "characteristic-field") == pytest.approx([184.21], abs=0.01)
    assert measured("sct-am/xelg.yaml", "characteristic-field") == pytest.approx([192.06], abs=0.01)


def test_the_fit_of_the_matamoros_radial_lies_among_its_readings():
    """The thesis drew 198 mV/m by eye, above every reading once it is referred to one mile; their median is 153."""
    assert measured("sct-am/xetaa.yaml", "radial-fit") == pytest.approx([153], abs=3)


@pytest.mark.parametrize("conductivity", [1, 6, 25])
def test_the_fit_recovers_a_radial_computed_by_lfmf(conductivity):
    lfmf = pytest.importorskip("ITS.Propagation.LFMF")
    distances = np.geomspace(0.5, 35, 20)
    levels = [
        lfmf.LFMF(0, 0, 0.92, 111.219, 301, d, 15, conductivity / 1000, lfmf.Polarization.Vertical).E__dBuVm
        for d in distances
    ]
    fit = fit_radial(920, distances, 3.218 * 10 ** (np.array(levels) / 20 - 3))
    assert (fit.field_mv_m, fit.conductivity_ms_m) == pytest.approx((200, conductivity), rel=0.005)


def test_the_ten_percent_value_of_the_readings_at_aguascalientes():
    fields = [300, 350, 600, 300, 300, 300, 200, 150, 200, 200, 230, 220, 400, 180, 250, 700, 600, 600, 800, 700]
    readings = [
        {"night": "1989-06-19", "time": f"00:{n + 3:02}", "field_uv_m": field} for n, field in enumerate(fields)
    ]
    neighbour = {
        "name": "XENM",
        "protected_class": "B",
        "protected_frequency_khz": 920,
        "period": "night",
        "sky_readings": readings,
    }
    text = (FIXTURES / "sct-am/xetaa.yaml").read_text(encoding="utf-8") + f"neighbours: [{json.dumps(neighbour)}]"
    (error,) = found(compliance.check(write("p.yaml", text), pack="sct-am"), severity="error")
    assert (error.rule, error.measured.value, error.limit.value) == ("sky-wave", 700, 125)


def test_the_chilean_examples_against_lfmf():
    assert measured("subtel-am/example-1.yaml", "service-zone") == pytest.approx([72.0] * 8, abs=0.05)
    assert measured("subtel-am/example-2.yaml", "service-zone") == pytest.approx([82.9] * 8, abs=0.05)


def test_form_rd_4_and_its_map():
    example = FIXTURES / "subtel-am/example-2.yaml", "--pack", "subtel-am"
    form = run("notice", *example, "--lang", "es").stdout
    assert re.search(r"Eo diurno \(µV/m\) +74\.5", form)
    assert re.search(r"315° +74\.5 +82\.9", form)
    _, contour = json.loads(run("check", *example, "--format", "geojson").stdout)["features"]
    assert len(contour["geometry"]["coordinates"][0]) == 9
    assert found(compliance.check(example[0], pack="subtel-am"), "declared-distance")[0].line == 11


@pytest.mark.parametrize(("name", "status"), [("sct-am/xelg.yaml", 3), ("subtel-am/example-2.yaml", 0)])
@pytest.mark.parametrize("format_", FORMATS)
def test_every_format_in_spanish(name, status, format_):
    write("compliance.toml", f'pack = "{name.partition("/")[0]}"')
    result = run("check", FIXTURES / name, "--format", format_, "--lang", "es")
    assert (result.exit_code, "XELG" in result.stdout or "Ejemplo 2" in result.stdout) == (status, True)


def test_an_option_that_a_pack_cannot_use_is_refused():
    with pytest.raises(compliance.ComplianceError, match="no use for 'conductivity'"):
        compliance.check(FIXTURES / "sct-am/xelg.yaml", pack="sct-am", conductivity=8)
    settings = write("c.toml", "conductivity = 8")
    assert compliance.check(FIXTURES / "sct-am/complete.yaml", pack="sct-am", config=settings).ok


@pytest.mark.parametrize("manual", ["docs/writing-a-pack.md", "tests/released/v1/example-pack.md"])
def test_the_manuals_third_party_pack_works(manual):
    page = (ROOT / manual).read_text(encoding="utf-8")
    for name, code in re.findall(r"`(masts/[\w/.]+)`:\n\n```\w*\n(.*?)```", page, re.DOTALL):
        write(name, code)
    write("masts-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: masts\nVersion: 1\n")
    write("masts-1.dist-info/entry_points.txt", "[compliance.packs]\nmasts = masts:PACK\n")
    mast = {"name": "North", "height_m": 80, "clearance_m": "0.1 km"}

    def command(*arguments):
        call = [sys.executable, "-m", "compliance", *arguments, "--pack", "masts"]
        return subprocess.run(call, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": "."})

    assert command("rules", "test").returncode == 0
    report = json.loads(
        command("check", write("m.yaml", [mast, changed(mast, height_m=90)]), "--format", "json").stdout
    )
    assert [record["verdict"] for record in report["records"]] == ["pass", "fail"]
    assert command("explain", "m.yaml", "fall-zone").stdout.count("margin = 15 m  (§4)") == 2
    write("ours.rules", "param margin = 5 m")
    assert (
        "margin (5 m, in place of 15 m)"
        in command("check", "m.yaml", "--rules", "ours.rules", "--format", "csv").stdout
    )


def test_an_added_pack_brings_its_own_option_command_and_label():
    source = """
import click, dataclasses, pathlib
from compliance.extension import PackOption, Vocabulary
from compliance.packs import find_pack

def is_strict(world: "World") -> bool:
    return bool(world.options.strict_zone) and world.options.conductivity == "8"

@click.command()
def hello():
    click.echo("hola")

from compliance.extension import World
base = find_pack("subtel-am")
PACK = dataclasses.replace(
    base, name="ours", rules=pathlib.Path("ours"), manifest=None, labels=["mood"], uses=frozenset({"conductivity"}),
    vocabulary=Vocabulary(base.vocabulary.groups, [is_strict]), commands={"calc hello": "extra:hello"},
    options=[PackOption("strict_zone", "flag", "Be strict.")],
)"""
    write("extra.py", source)
    rule = 'rule r title en "a" es "b" cite "c" for z in zones require not is_strict else error say en "a" es "b"'
    write("ours/a.rules", f'define mood(z: Zone) = "calm" {rule}')
    write("extra-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: extra\nVersion: 1\n")
    write("extra-1.dist-info/entry_points.txt", "[compliance.packs]\nours = extra:PACK\n")

    def command(*arguments):
        call = [sys.executable, "-m", "compliance", *map(str, arguments)]
        return subprocess.run(call, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": "."}).stdout

    options = "--pack", "ours", "--strict-zone", "--conductivity", "8", "--format", "json"
    (record,) = json.loads(command("check", ROOT / "fixtures/subtel-am/example-1.yaml", *options))["records"]
    assert (record["verdict"], record["mood"], command("calc", "hello")) == ("fail", "calm", "hola\n")
