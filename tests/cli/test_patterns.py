"""Patterns among the arguments, as Windows hands them over."""

import os
import subprocess
import sys

import pytest

from compliance.console import patterns
from tests.support import TECATE_5KW, TIJUANA, changed, run, run_json, write


@pytest.fixture(autouse=True)
def _no_shell(monkeypatch):
    monkeypatch.setattr(patterns, "SHELL_EXPANDS", False)


def checked(*arguments):
    return [os.path.basename(record["file"]) for record in run_json("check", *arguments)["records"]]


@pytest.mark.slow
def test_the_program_checks_a_name_with_brackets_as_written():
    write("xeaaa1.yaml", TIJUANA)
    command = [sys.executable, "-m", "compliance", "check", write("xeaaa[1].yaml", TECATE_5KW)]
    assert subprocess.run(command, capture_output=True).returncode == 1


@pytest.mark.slow
def test_the_program_does_not_expand_the_output():
    write("out1.txt", "")
    command = [sys.executable, "-m", "compliance", "check", write("n.yaml", TIJUANA), "-o", "out[1].txt"]
    subprocess.run(command, capture_output=True, check=True)
    assert (os.path.getsize("out1.txt"), os.path.exists("out[1].txt")) == (0, True)


def test_a_missing_name_with_brackets_is_not_taken_for_another_file():
    write("xeaaa1.yaml", TIJUANA)
    assert run("check", "xeaaa[1].yaml").exit_code == 2


@pytest.mark.parametrize("pattern", ["2027 [a]/*.yaml", "2027 [a]/?.yaml", "**/*.yaml"])
def test_a_pattern_stands_for_its_files_in_order(pattern):
    write("2027 [a]/b.yaml", TECATE_5KW)
    write("2027 [a]/a.yaml", TIJUANA)
    assert checked(pattern) == ["a.yaml", "b.yaml"]


def test_a_pattern_leaves_out_excels_lock_file():
    run("import", write("n.yaml", TIJUANA), "-o", "n.xlsx")
    write("~$n.xlsx", b"\x03Ana".ljust(165))
    assert run("check", "*.xlsx").exit_code == 0


@pytest.mark.parametrize("arguments", [["*.csv"], ["--register", "*.csv"], ["*.xlsx"]])
def test_a_pattern_that_matches_nothing_is_an_error(arguments):
    write("~$n.xlsx", b"\x03Ana".ljust(165))
    result = run("check", write("n.yaml", TIJUANA), *arguments)
    assert (result.exit_code, "nothing matches" in result.output) == (2, True)


def test_every_match_of_a_register_pattern_goes_to_the_register():
    write("r1.yaml", TECATE_5KW)
    write("r2.yaml", changed(TIJUANA, call_sign="XEBBB"))
    by_pattern = run_json("check", write("n.yaml", TIJUANA), "--register", "r?.yaml")
    assert by_pattern == run_json("check", "n.yaml", "--register", "r1.yaml", "--register", "r2.yaml")


def test_a_tilde_is_the_home_folder(monkeypatch):
    monkeypatch.setenv("USERPROFILE" if sys.platform == "win32" else "HOME", os.path.abspath("home"))
    write("home/n.yaml", TIJUANA)
    assert checked("~/n.yaml") == ["n.yaml"]


@pytest.mark.parametrize("command", ["explain", "notice"])
def test_a_command_for_one_file_takes_a_pattern_with_one_match(command):
    write("a.yaml", TIJUANA)
    assert run(command, "*.yaml").exit_code == 0


def test_a_command_for_one_file_refuses_a_pattern_with_two_matches():
    write("a.yaml", TIJUANA)
    write("b.yaml", TECATE_5KW)
    result = run("notice", "*.yaml", "--lang", "es")
    assert (result.exit_code, "coincide con 2 archivos" in result.stderr) == (2, True)


def test_the_file_that_init_writes_is_no_pattern():
    write("a.yaml", "mine")
    run("init", "*.yaml", "--force")
    assert os.path.getsize("a.yaml") == len("mine")
