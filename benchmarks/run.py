"""Measure the speed targets, each as the median ratio of alternating runs.

    python benchmarks/run.py [--m3 FILE] [--runs N] [--only WORD] [--cpu]

It needs the test extras, the git history, and a system with `os.wait4` for the CPU time and the memory figure.
"""

import argparse
import compileall
import io
import json
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import geneva
import numpy as np
import workloads
from edits import Edit, ReturnToDesk, page_on
from ITS.Propagation import LFMF

import compliance
from compliance.base.shipped import SCHEMAS
from compliance.radio import groundwave

BIN = Path(sys.executable).parent
ROOT = Path(__file__).parent.parent
FIRST_RELEASE, SECOND_RELEASE = "e7dbf3b", "e0ccae3"


class Process:
    def __init__(self, *command: str, exits: tuple[int, ...] = (0, 1, 3), source: Path | None = None) -> None:
        """`source` is a folder from which to import, ahead of what is installed."""
        self.command, self.exits = [str(BIN / command[0]), *command[1:]], exits
        self.environment = os.environ | ({"PYTHONPATH": str(source)} if source else {})
        self.megabytes = self.cpu_seconds = 0.0

    def __call__(self) -> float:
        start = time.perf_counter()
        child = subprocess.Popen(self.command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=self.environment)
        with child.stderr as pipe:
            said = pipe.read().decode(errors="replace")
        _, status, usage = os.wait4(child.pid, 0)
        elapsed = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode not in self.exits:
            sys.exit(f"{self.command[:4]} exited with {child.returncode}:\n{said}")
        self.megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        self.cpu_seconds = usage.ru_utime + usage.ru_stime
        return elapsed


class Row(NamedTuple):
    name: str
    ours: Callable[[], float]
    beside: Callable[[], float]
    target: float
    most_runs: int | None = None
    """Set for a slow row. It has no run to fill the caches either: the first check of each release does that."""


def release(commit: str, folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    compileall.compile_dir(folder / "compliance", quiet=1)
    return folder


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


def desk_rows(folder: Path, m3: str, *files: str) -> Iterator[Row]:
    """In a folder of 200 notifications, a file each, and the map. Each edit is to a modification of one of them."""
    page = page_on(folder, register=["."], conductivity="m3.seq")
    shutil.copy(m3, folder / "m3.seq")
    made = json.loads(Path(workloads.register(folder.with_name("made.json"), 200)).read_bytes())
    for number, record in enumerate(made):
        workloads.write(folder / f"{number}.json", record)
    time.sleep(2)  # the server does not trust the stamp of a file that has just been written
    settings = "--config", str(folder / "compliance.toml")
    for kind, file in zip(("standard", "four-tower"), files, strict=True):
        record = json.loads(Path(file).read_bytes())
        holder = next(one for one in made if one["allotment"] == record["allotment"])
        record |= {"call_sign": holder["call_sign"], "reason": "modification"}
        draft = workloads.write(folder.with_name(f"{kind}.json"), record)
        edit, check = Edit(page, draft), Process("compliance", "check", draft, *settings)
        yield Row(
            f"With 200 notifications and the M3 map, an edit and its save / a check of that {kind} record",
            edit,
            check,
            0.15,
        )
    status = Process("compliance", "status", *settings)
    yield Row(
        "With 200 notifications and the M3 map, a return to the first page / status", ReturnToDesk(edit), status, 0.3
    )


def rows(folder: Path, m3: str | None) -> Iterator[Row]:
    first, second = (release(commit, folder / commit) for commit in (FIRST_RELEASE, SECOND_RELEASE))

    def check(*arguments: str) -> Process:
        return Process("compliance", "check", *arguments)

    def released_check(source: Path, *arguments: str) -> Process:
        return Process(Path(sys.executable).name, "-P", "-m", "compliance", "check", *arguments, source=source)

    first_check, second_check = partial(released_check, first), partial(released_check, second)

    def peer(*files: str) -> Process:
        return Process(
            "check-jsonschema", "--schemafile", str(SCHEMAS / "notification.schema.json"), *files, exits=(0,)
        )

    one = workloads.write(folder / "one.json", workloads.standard("Tijuana"))
    array = workloads.write(folder / "array.json", workloads.four_towers())
    nogales = workloads.write(folder / "nogales.json", workloads.standard("Nogales"))
    thousand, query = workloads.many(folder / "1000", 1000), workloads.am_query(folder / "query.txt", 25_000)
    files = sorted(map(str, Path(thousand).iterdir()))
    check(array)(), first_check(array)(), second_check(array)()  # fill the caches
    yield Row("One notification / check-jsonschema", check(one), peer(one), 1.3)
    yield Row("One notification / the first release", check(one), first_check(one), 1)
    yield Row("1,000 files with --each / check-jsonschema", check("--each", *files), peer(*files), 1)
    yield Row("Audit / one check", Process("compliance", "audit"), check(one), 1.5)
    yield Row("Four-tower night study / one check", check(array), check(one), 3)
    if m3:
        yield Row("The same on the M3 map / one check", check(array, "--conductivity", m3), check(one), 6)
    on_map = "--conductivity", workloads.polygon_map(folder / "map.geojson")
    yield Row("The same on a GeoJSON map of 7,000 polygons / with no map", check(array, *on_map), check(array), 3, 3)
    by_day = workloads.write(folder / "day.json", workloads.four_towers_by_day())
    yield Row("Day and night on that GeoJSON map / with no map", check(by_day, *on_map), check(by_day), 3, 3)
    patched = {n: check(workloads.write(folder / f"{n}.json", workloads.augmented(n))) for n in (2, 120, 360)}
    yield Row("120 augmentations / 2", patched[120], patched[2], 3, 3)
    yield Row("360 augmentations / 2", patched[360], patched[2], 8, 3)
    arrays = "--each", workloads.many_directional(folder / "directional", 100)
    yield Row("100 directional stations with --each / the first release", check(*arrays), first_check(*arrays), 0.25, 1)
    daytime = "--each", workloads.many_directional(folder / "daytime", 160, workloads.directional_by_day)
    if m3:
        on_m3 = *daytime, "--conductivity", m3
        yield Row(
            "160 directional daytime stations on the M3 map / the second release",
            check(*on_m3),
            second_check(*on_m3),
            0.5,
            1,
        )
    yield Row("The same with no ground given / the second release", check(*daytime), second_check(*daytime), 1.5, 1)
    yield Row("One standard station / the second release", check(one), second_check(one), 1)
    yield Row("1,000 crowded stations / the first release", check(thousand), first_check(thousand), 0.4, 1)
    hundred = "--each", workloads.many(folder / "100", 100)
    yield Row("HTML report of 100 stations / their text", check(*hundred, "--format", "html"), check(*hundred), 4, 3)
    yield Row("The same of 100 directional stations", check(*arrays, "--format", "html"), check(*arrays), 4, 1)
    register = "--register", workloads.register(folder / "register.json", 200), "--as-of", "2027-01-15"
    desk = (Process("compliance", name, *register) for name in ("status", "audit"))
    yield Row("status of 200 notifications / their audit", *desk, 1.2, 3)
    listed = check(nogales, "--register", query)
    yield Row("Nogales 1610 against 25,000 AM Query lines / one check", listed, check(one), 3)
    yield Row("Ground wave per point / proplib-lfmf", our_ground_wave, their_ground_wave, 0.01)
    ten_thousand = workloads.many(folder / "10000", 10_000)
    yield Row("10,000 records / 1,000", check("--each", ten_thousand), check("--each", thousand), 11, 3)
    requests = {n: check("--pack", "geneva-1974", geneva.write_requests(folder / f"lf{n}", n)) for n in (1, 1000)}
    yield Row("1,000 Geneva requests, judged together / one", requests[1000], requests[1], 30, 3)
    yield from (Row(*row) for row in geneva.crowded_rows(folder, check))
    offer = str(ROOT / "fixtures" / "mx-us-1992" / "examples" / "non-allotted.yaml")
    for name, file in (("power", array), ("site", array), ("reciprocal", offer)):
        yield Row(f"suggest {name} / check of that file", Process("compliance", "suggest", name, file), check(file), 10)
    tecate = str(ROOT / "fixtures" / "mx-us-1992" / "faulty" / "night-power.yaml")
    neighbour = "--register", workloads.write(folder / "neighbour.json", workloads.near_nogales())
    for name, file, period, towers, more, target in (
        ("A two-tower design", tecate, "night", "2", (), 5),
        ("Designs of up to four towers", nogales, "day", "4", neighbour, 20),
    ):
        given, result = ("--conductivity", "8", *more), str(folder / f"design-{towers}.yaml")
        asked = "--period", period, "--towers", towers, "-o", result, "--force"
        design = Process("compliance", "suggest", "antenna", file, *asked, *given)
        yield Row(f"{name} / a check of the result", design, check(result, *given), target, 3)
    alone = page_on(folder / "alone", register=[])
    yield Row("An edit in the page / a check of that standard record", Edit(alone, one), check(one), 0.25)
    yield Row("An edit in the page / a check of that four-tower record", Edit(alone, array), check(array), 0.25)
    if m3:
        yield from desk_rows(folder / "desk", m3, one, array)
    place = "--country", "MEX", "--latitude", "25.54", "--longitude", "103.42"
    for name, *arguments in (("channels", *place), ("area", "Tijuana")):
        yield Row(f"suggest {name} / one check", Process("compliance", "suggest", name, *arguments), check(one), 10)
    for country, format_ in (("MEX", "text"), ("USA", "text"), ("USA", "html")):
        openings = Process("compliance", "suggest", "openings", "--country", country, "--format", format_)
        yield Row(f"suggest openings for {country}, as {format_} / one check", openings, check(one), 8)


def medians(row: Row, runs: int, in_cpu_time: bool) -> tuple[float, float]:
    """Our seconds, and their ratio to the other's."""

    def seconds(work: Callable[[], float]) -> float:
        elapsed = work()
        return work.cpu_seconds if in_cpu_time and isinstance(work, Process) else elapsed

    if row.most_runs is None:
        row.ours(), row.beside()  # fill the caches
    pairs = [(seconds(row.ours), seconds(row.beside)) for _ in range(min(runs, row.most_runs or runs))]
    return statistics.median(ours for ours, _ in pairs), statistics.median(ours / beside for ours, beside in pairs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--m3", help="an M3 map that covers the border; without it those rows are left out")
    parser.add_argument("--runs", type=int, default=7)
    parser.add_argument("--only", default="", help="only the rows with this text in their name")
    parser.add_argument("--cpu", action="store_true", help="compare CPU time, not the clock; for a busy machine")
    arguments = parser.parse_args()
    compileall.compile_dir(Path(compliance.__file__).parent, quiet=1)  # as pip does when it installs a package
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work / beside | Seconds | Ratio | Target |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for row in rows(Path(folder), arguments.m3):
            if arguments.only in row.name:
                seconds, ratio = medians(row, arguments.runs, arguments.cpu)
                # A child's peak is never under its parent's, so the figure means something only for the largest runs.
                is_large = row.name.startswith(("10,000", "1,000 Geneva", "300 "))
                memory = f", {row.ours.megabytes:.0f} MB" if is_large else ""
                missed = " (missed)" if ratio > row.target else ""
                print(f"| {row.name} | {seconds:.2g} | {ratio:.3g}{memory} | {row.target:g}{missed} |", flush=True)


if __name__ == "__main__":
    main()
