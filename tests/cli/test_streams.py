"""Exit 1 means a broken rule, whatever becomes of the standard streams."""

import os
import subprocess
import sys

import pytest

from tests.support import TECATE_5KW, TIJUANA, write

pytestmark = pytest.mark.slow
needs_shell = pytest.mark.skipif(sys.platform != "linux", reason="it needs sh and /dev/full")

COMMAND = [sys.executable, "-m", "compliance"]
VERDICTS = [
    ("check good.yaml -o out.txt", 0),
    ("check bad.yaml -o out.txt", 1),
    ("check good.yaml --config absent.toml", 2),
    ("check --no-such-option", 2),
]


@pytest.fixture(autouse=True)
def _records():
    write("good.yaml", TIJUANA)
    write("bad.yaml", TECATE_5KW)


def redirected(arguments, redirection):
    return subprocess.run(["sh", "-c", f'"$@" {redirection}', "sh", *COMMAND, *arguments.split()], capture_output=True)


@needs_shell
@pytest.mark.parametrize("redirection", ["2>/dev/full", "<&- >&- 2>&-"])
@pytest.mark.parametrize(("arguments", "code"), VERDICTS)
def test_full_or_closed_streams_keep_the_exit_code(arguments, code, redirection):
    assert redirected(arguments, redirection).returncode == code


@pytest.mark.parametrize(("arguments", "code"), [*VERDICTS, ("--version", 0), ("check --help", 0)])
def test_streams_that_nobody_reads_keep_the_exit_code(arguments, code):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        assert subprocess.run([*COMMAND, *arguments.split()], stdout=pipe, stderr=pipe).returncode == code


@needs_shell
@pytest.mark.parametrize("arguments", ["check good.yaml", "--version", "check --help", "--help --lang es"])
def test_output_that_is_lost_is_an_error(arguments):
    result = redirected(arguments, ">/dev/full")
    assert (result.returncode, result.stderr) == (
        2,
        b"error: Standard output cannot be written: No space left on device.\n",
    )


@needs_shell
def test_a_closed_standard_input_holds_no_record():
    result = redirected("check -", "<&-")
    assert (result.returncode, b"no record" in result.stdout) == (2, True)
