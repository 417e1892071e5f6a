"""Measure the speed targets, each as the median ratio of alternating runs.

    python benchmarks/run.py [--m3 FILE] [--runs N] [--only WORD]

It needs the test extras, and a system with `os.wait4` for the memory figure.
"""

import argparse
import compileall
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import workloads
from ITS.Propagation import LFMF

import compliance
from compliance.base.shipped import SCHEMAS
from compliance.radio import groundwave

BIN = Path(sys.executable).parent


class Process:
    def __init__(self, *command: str, exits: tuple[int, ...] = (0, 1, 3)) -> None:
        self.command, self.exits, self.megabytes = [str(BIN / command[0]), *command[1:]], exits, 0.0

    def __call__(self) -> float:
        start = time.perf_counter()
        child = subprocess.Popen(self.command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        elapsed = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode not in self.exits:
            sys.exit(f"{self.command[:4]} exited with {child.returncode}")
        self.megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        return elapsed


def our_ground_wave() -> float:
    """Seconds per point, with the curve built afresh."""
    distances = np.random.default_rng(1).uniform(1, 1000, 1_000_000)
    start = time.perf_counter()
    groundwave.modelled(1560, 8).field_dbu(distances)
    return (time.perf_counter() - start) / len(distances)


def their_ground_wave() -> float:
    distances = np.random.default_rng(1).uniform(1, 1000, 10_000).tolist()
    start = time.perf_counter()
    for distance in distances:
        LFMF.LFMF(0, 0, 1.56, 111.219, 301, distance, 15, 0.008, LFMF.Polarization.Vertical)
    return (time.perf_counter() - start) / len(distances)


def comparisons(folder: Path, m3: str | None) -> Iterator[tuple[str, Callable[[], float], Callable[[], float], float]]:
    def check(*arguments: str) -> Process:
        return Process("compliance", "check", *arguments)

    def peer(*files: str) -> Process:
        return Process(
            "check-jsonschema", "--schemafile", str(SCHEMAS / "notification.schema.json"), *files, exits=(0,)
        )

    one = workloads.write(folder / "one.json", workloads.standard("Tijuana"))
    array = workloads.write(folder / "array.json", workloads.four_towers())
    nogales = workloads.write(folder / "nogales.json", workloads.standard("Nogales"))
    thousand, query = workloads.many(folder / "1000", 1000), workloads.am_query(folder / "query.txt", 25_000)
    files = sorted(map(str, Path(thousand).iterdir()))
    yield "One notification / check-jsonschema", check(one), peer(one), 1.6
    yield "1,000 files with --each / check-jsonschema", check("--each", *files), peer(*files), 1.5
    yield "Audit / one check", Process("compliance", "audit"), check(one), 1.5
    yield "Four-tower night study / one check", check(array), check(one), 3
    if m3:
        yield "The same on the M3 map / one check", check(array, "--conductivity", m3), check(one), 6
    yield "Nogales 1610 against 25,000 AM Query lines / one check", check(nogales, "--register", query), check(one), 3
    yield "Ground wave per point / proplib-lfmf", our_ground_wave, their_ground_wave, 0.01
    yield (
        "10,000 records / 1,000",
        check("--each", workloads.many(folder / "10000", 10_000)),
        check("--each", thousand),
        11,
    )
    offer = str(Path(__file__).parent.parent / "fixtures" / "mx-us-1992" / "examples" / "non-allotted.yaml")
    for name, *arguments in (("power", array), ("site", array), ("reciprocal", offer)):
        yield (
            f"suggest {name} / check of that file",
            Process("compliance", "suggest", name, *arguments),
            check(*arguments),
            10,
        )
    place = "--country", "MEX", "--latitude", "25.54", "--longitude", "103.42"
    for name, *arguments in (("channels", *place), ("area", "Tijuana")):
        yield f"suggest {name} / one check", Process("compliance", "suggest", name, *arguments), check(one), 10


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--m3", help="an M3 map that covers the border; without it that row is left out")
    parser.add_argument("--runs", type=int, default=7)
    parser.add_argument("--only", default="", help="only the rows with this text in their name")
    arguments = parser.parse_args()
    compileall.compile_dir(Path(compliance.__file__).parent, quiet=1)  # as pip does when it installs a package
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work / beside | Ratio | Target |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for name, ours, beside, target in comparisons(Path(folder), arguments.m3):
            if arguments.only in name:
                ours(), beside()  # fill the caches
                ratio = statistics.median(ours() / beside() for _ in range(arguments.runs))
                # A child's peak is never under its parent's, so the figure means something only for the largest run.
                memory = f", {ours.megabytes:.0f} MB" if name.startswith("10,000") else ""
                print(f"| {name} | {ratio:.3g}{memory} | {target:g}{' (missed)' * (ratio > target)} |", flush=True)


if __name__ == "__main__":
    main()
