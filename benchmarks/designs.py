"""Design the night antenna at every allotment, on 8 mS/m, and say whether the first design is sound at 10 kW.

python benchmarks/designs.py

With nec2c on the PATH, each design's deck is run too.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import numpy as np
import workloads

sys.path.append(str(Path(__file__).parent.parent))

from tests.radio.nec2c import run_deck

COMPLIANCE = str(Path(sys.executable).with_name("compliance"))


def output(*arguments: str) -> str:
    return subprocess.run([COMPLIANCE, *arguments], stdout=subprocess.PIPE, encoding="utf-8").stdout


def against_nec(record: dict) -> str:
    """The greatest difference where the pattern is over 100 mV/m, and the least resistance."""
    given = "calc", "pattern", workloads.write(Path("design.json"), record), "--period", "night"
    (run,) = run_deck(output(*given, "--format", "nec"))
    rows = json.loads(output(*given, "--step", "1", "--format", "json"))["rows"]
    ours = np.array([rows[round(azimuth) % 360]["theoretical_mv_m"] for azimuth in run.azimuths_deg])
    difference_db = np.abs(20 * np.log10(run.fields_mv_m / ours))[ours > 100].max()
    return f"{difference_db:.2f} dB, {min(run.resistances_ohm):.1f} Ω"


def main() -> None:
    print("| Allotment | Towers | kW | Drift | Least Ω | NEC-2 |\n| --- | --- | --- | --- | --- | --- |")
    for allotment in workloads.ALLOTMENTS:
        file = workloads.write(Path("station.json"), workloads.on_its_point(allotment))
        asked = "--period", "night", "--conductivity", "8", "--register-complete", "--format", "json"
        design = json.loads(output("suggest", "antenna", file, *asked))["designs"][0]
        least_ohm = min(min(each["resistance_ohm"], each["pattern_resistance_ohm"]) for each in design["towers"])
        power = f"{design['power_kw']:g}" + ("" if design["power_kw"] == 10 else " (missed)")
        drift = "passes" if design["tolerance"]["passes"] else "fails (missed)"
        nec = against_nec(design["record"]) if shutil.which("nec2c") else ""
        cells = f"{allotment.name}, {allotment.country}", design["tower_count"], power, drift, least_ohm, nec
        print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        main()
