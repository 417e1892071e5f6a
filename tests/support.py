"""Records to start from, and short ways to run the product."""

import copy
import json
import os
import shutil
import sys
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

import compliance
from compliance.cli import cli
from compliance.engine.config.options import Options
from compliance.engine.config.resolve import resolve_configuration
from compliance.engine.loading import load
from compliance.engine.run import prepare
from compliance.packs import INSTALLED, find_pack

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "fixtures"
PACK = find_pack("mx-us-1992")

only_on_windows = pytest.mark.skipif(sys.platform != "win32", reason="it needs Windows")
needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")


def link(name, target, *, hard=False):
    """Skips the test where links cannot be made. Wine says that it made a symbolic one, and makes none."""
    try:
        (os.link if hard else os.symlink)(target, name)
        os.lstat(name)
    except OSError:
        pytest.skip("links cannot be made here")
    return str(name)


def outside(name):
    """Another publisher's file, which may not be committed."""
    path = ROOT.parent / "shared" / "outside" / name
    if not path.exists():
        pytest.skip(f"{name} is not here")
    return path


def fixture(name):
    return json.loads(json.dumps(yaml.safe_load((FIXTURES / name).read_text(encoding="utf-8")), default=str))


def changed(record, **changes):
    """A copy with some keys changed. A dict merges, and None removes."""
    record = copy.deepcopy(record)
    for key, value in changes.items():
        record[key] = changed(record.get(key, {}), **value) if isinstance(value, dict) else value
    return {key: value for key, value in record.items() if value is not None}


def tower(number, ratio, phase, spacing, orientation, height=90, **more):
    place = {"spacing_deg": spacing, "orientation_deg": orientation, "reference": 0}
    return {
        "number": number,
        "field_ratio": ratio,
        "phase_deg": phase,
        **place,
        "height_deg": height,
        "structure": 0,
        **more,
    }


TIJUANA = fixture("mx-us-1992/examples/standard.yaml")
ARRAY = fixture("mx-us-1992/examples/directional.yaml")
GUAYMAS = fixture("mx-us-1992/examples/non-allotted.yaml")
TOO_CLOSE = fixture("mx-us-1992/faulty/too-close.yaml")
TECATE_5KW = fixture("mx-us-1992/faulty/night-power.yaml")
NOGALES = changed(TIJUANA, allotment="Nogales", frequency_khz=1610, latitude="31 19 49 N", longitude="110 56 42 W")
KXEW = changed(
    TIJUANA,
    administration="FCC",
    call_sign="KXEW",
    country="USA",
    allotment=None,
    frequency_khz=1600,
    latitude="32 11 46 N",
    longitude="110 59 04 W",
    day={"power_dbw": 30, "rms_mv_m": 310},
)
HALF_WAVE = changed(
    TIJUANA,
    allotment="Cd. Juárez",
    frequency_khz=1620,
    latitude="31 44 19 N",
    longitude="106 29 15 W",
    day={"rms_mv_m": 1196.8, "height_deg": 180},
)


def augmented(*patches):
    listed = [
        {"number": n, "azimuth_deg": a, "span_deg": s, "radiation_mv_m": r} for n, (a, s, r) in enumerate(patches, 1)
    ]
    return changed(ARRAY, antennas=[changed(ARRAY["antennas"][0], pattern="M", augmentations=listed)])


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if not isinstance(content, str | bytes):
        content = json.dumps(content) if path.suffix.endswith("json") else yaml.safe_dump(content, sort_keys=False)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return str(path)


def check(records, register=None, **options):
    options.setdefault("as_of", "2027-01-15")
    return compliance.check(
        write("n.yaml", records), register=[write("r.yaml", register)] if register else [], **options
    )


def context_of(records, register=None, **given):
    options = resolve_configuration(
        INSTALLED, register=[write("r.yaml", register)] if register else [], **given
    ).options
    return prepare(PACK, options, load(PACK, options, [write("n.yaml", records)]))


def read(path, pack=PACK, **options):
    """The typed records of a file that must have nothing wrong with it."""
    batch = load(pack, Options(**options), [str(path)]).checked
    assert (batch.problems, [record.faults for record in batch.refused]) == ([], [])
    return [record for record, _ in batch.loaded]


def found(report, rule=None, severity=None):
    return [f for f in report.findings if rule in (None, f.rule) and severity in (None, f.severity)]


def run(*arguments, stdin=None):
    return CliRunner().invoke(cli, [str(argument) for argument in arguments], input=stdin, catch_exceptions=False)


def run_json(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)


def rules_with(old, new):
    """A copy of the rules with one passage changed."""
    shutil.copytree(ROOT / "rules", "rules")
    (path,) = (p for p in Path("rules/mx-us-1992").glob("*.rules") if old in p.read_text(encoding="utf-8"))
    write(path, path.read_text(encoding="utf-8").replace(old, new, 1))
    return "rules"
