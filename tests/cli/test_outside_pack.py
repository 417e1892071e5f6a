"""An installed pack that the program knows nothing of: its outputs, its help and its starter."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, write

PACK = '''
from pathlib import Path

import click

from compliance.console.decorators import command, language_option, option
from compliance.console.options import output_format, shared
from compliance.console.output import emit
from compliance.extension import Form, Grid, Model, Name, Pack, PackOption, Subject, Text, Vocabulary, about, one_by_one
from compliance.output.calc_results import write_figures


class Record(Model):
    name: Name = about(("Name", "Nombre"), ("The mast's name.", "Nombre del mástil."))


class Mast(Subject):
    record: Record

    def __init__(self, record, origin):
        super().__init__(record.name, record, origin, groups=["masts"])


@command(help=Text("Where it falls.", "Dónde cae."))
@option("--height", type=float, default=80, help=Text("Of the mast.", "Del mástil."))
@language_option()
@shared((), ("text", "csv", "json"))
def fall(height, format_, output):
    format_ = output_format(format_, output, ("text", "csv", "json"))
    emit(write_figures({"height_m": height}, {"reach_m": [height]}, format_), format_, output)


@click.command()
@click.option("--loud", is_flag=True, help="In capitals.")
def hello(loud):
    """Say
    hello."""


PACK = Pack(
    name="masts",
    title=Text("Masts", "Mástiles"),
    model=Record,
    id_field="name",
    rules=Path(__file__).parent / "rules",
    vocabulary=Vocabulary(groups={"masts": Mast}, functions=[]),
    world=one_by_one(Mast),
    labels=["mood"],
    form=lambda _, mast: Form(Text("Permit", "Permiso"), [Grid(Text("Mast", "Mástil"), [], [[mast.name]])]),
    starter=lambda _, name: {"name": name},
    options=[PackOption("strict", "flag", "Be strict.")],
    commands={"calc fall": "masts:fall", "calc hello": "masts:hello"},
    spanish_help=lambda: {"Say hello.": "Saluda.", "In capitals.": "En mayúsculas.", "Be strict.": "Con rigor."},
)
'''
RULES = """
language 2
define mood(mast: Mast) = "calm"
rule calm-mast
    title en "A mast is calm" es "Un mástil está en calma"
    cite "§1"
    for mast in masts
    require mood(mast) is "calm" else error
    say en "It is not." es "No lo está."
"""


@pytest.fixture(autouse=True)
def _installed(_own_folder):
    write("masts/__init__.py", PACK)
    write("masts/rules/masts.rules", RULES)
    write("masts-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: masts\nVersion: 1\n")
    write("masts-1.dist-info/entry_points.txt", "[compliance.packs]\nmasts = masts:PACK\n")
    write("compliance.toml", 'pack = "masts"')
    write("m.yaml", {"name": "North"})


def run(line):
    call = [sys.executable, "-m", "compliance", *line.split()]
    env = os.environ | {"PYTHONPATH": os.pathsep.join([".", str(ROOT)])}
    return subprocess.run(call, capture_output=True, encoding="utf-8", env=env)


@pytest.mark.slow
@pytest.mark.parametrize(
    "line",
    [
        *(f"notice m.yaml -o form.{suffix}" for suffix in ("txt", "html")),
        *(
            f"check m.yaml -o report.{suffix}"
            for suffix in ("txt", "json", "sarif", "github", "xml", "csv", "html", "geojson")
        ),
        *(f"explain m.yaml -o why.{suffix}" for suffix in ("txt", "json")),
        *(f"calc fall -o fall.{suffix}" for suffix in ("txt", "csv", "json")),
    ],
)
def test_each_output_is_replaced_on_a_second_run(line):
    for _ in range(2):
        result = run(line)
        assert result.returncode == 0, result.stderr


@pytest.mark.slow
def test_a_column_added_beside_its_labels_protects_the_report():
    run("check m.yaml -o report.csv")
    report = Path("report.csv").read_bytes()
    write("report.csv", report.replace(b",mood,", b",mood,notes,").replace(b",calm,", b",calm,ring them,"))
    assert run("check m.yaml -o report.csv").returncode == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "phrases"),
    [
        ("calc fall", ["Dónde cae.", "Del mástil."]),
        ("calc hello", ["Saluda.", "En mayúsculas."]),
        ("check", ["Con rigor."]),
    ],
)
def test_its_help_is_in_spanish_whether_declared_as_text_or_in_a_table(command, phrases):
    page = run(f"{command} --help --lang es").stdout
    assert [phrase for phrase in phrases if phrase not in page] == []


@pytest.mark.slow
@pytest.mark.parametrize("naming", ["--allotment South", "South"])
def test_its_starter_gets_the_name(naming):
    assert "name: South" in run(f"init {naming}").stdout
