"""A report format takes one module and one line of the registry."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, TIJUANA, run, write

MODULE = """
from compliance.output.formats.registry import ReportWriter

def write(judgement):
    return "".join(f"* {record.id}: {record.verdict}\\n" for record in judgement.report.records)

WRITER = ReportWriter(write)
"""
LINE = '    Format("markdown", (".md",), MARKUP, "compliance.output.formats.markdown:WRITER"),\n'


@pytest.fixture(scope="module")
def program_with_markdown(tmp_path_factory):
    copy = tmp_path_factory.mktemp("program")
    for folder in ("compliance", "rules", "schemas"):
        shutil.copytree(ROOT / folder, copy / folder)
    formats = copy / "compliance/output/formats"
    write(formats / "markdown.py", MODULE)
    registry = (formats / "registry.py").read_text(encoding="utf-8")
    write(formats / "registry.py", registry.replace('    Format("kml"', LINE + '    Format("kml"'))

    def check(*arguments):
        call = [sys.executable, "-m", "compliance", "check", write("n.yaml", TIJUANA), *arguments]
        return subprocess.run(call, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(copy)})

    return check


@pytest.mark.slow
def test_a_new_format_is_a_choice_of_the_option(program_with_markdown):
    assert program_with_markdown("--format", "markdown").stdout == "* DEMO1: pass\n"


@pytest.mark.slow
def test_a_new_format_is_a_choice_of_the_settings(program_with_markdown):
    write("compliance.toml", 'format = "markdown"')
    assert program_with_markdown().stdout == "* DEMO1: pass\n"


@pytest.mark.slow
def test_a_new_format_is_chosen_by_its_suffix_and_replaces_its_own_file(program_with_markdown):
    assert [program_with_markdown("-o", "out.md").returncode for _ in range(2)] == [0, 0]
    assert Path("out.md").read_text().startswith("* DEMO1: pass\n")


def test_the_settings_refuse_a_format_that_holds_no_report():
    write("compliance.toml", 'format = "xlsx"')
    assert "format must be text / json / sarif" in run("audit").stderr


@pytest.mark.slow
def test_a_text_check_imports_no_other_writer():
    script = "import sys; from compliance.cli import cli\ntry: cli(sys.argv[1:])\nfinally: print(*sys.modules)"
    call = [sys.executable, "-c", script, "check", write("n.yaml", TIJUANA), "-o", "out.txt"]
    for _ in range(2):  # the second run must also know the first one's file
        modules = subprocess.run(
            call, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(ROOT)}
        ).stdout
        loaded = {name.rpartition(".")[2] for name in modules.split() if name.startswith("compliance.output.formats.")}
        assert loaded == {"registry", "text"}
