"""What the tests of several packs share."""

import os
import subprocess
import sys

import compliance
from tests.support import FIXTURES, ROOT, found, write


def noted(fixture_name, rule):
    """The values that a rule's notes give for a fixture, under the pack in whose folder the fixture lies."""
    report = compliance.check(FIXTURES / fixture_name, pack=fixture_name.partition("/")[0])
    return [finding.measured.value for finding in found(report, rule, "note")]


def install(pack_name, entry_point):
    """Make the current folder look like a site-packages in which an outside pack is installed."""
    write("outside-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: outside\nVersion: 1\n")
    write("outside-1.dist-info/entry_points.txt", f"[compliance.packs]\n{pack_name} = {entry_point}\n")


def run_python(*arguments):
    """In a new process, which finds what `install` wrote."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([".", str(ROOT)]), "PYTHONUTF8": "1"}
    call = [sys.executable, *map(str, arguments)]
    return subprocess.run(call, capture_output=True, encoding="utf-8", env=environment)


def run_installed(*arguments):
    return run_python("-m", "compliance", *arguments)
