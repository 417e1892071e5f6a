"""What the tests of `itu-p370` share."""

import json

import compliance
from compliance.engine.config.options import Options
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare
from compliance.packs import find_pack
from tests.support import ROOT, write

PACK = find_pack("itu-p370")
VALUES = json.loads((ROOT / "tests/packs/itu_p370/p370-values.json").read_bytes())
MADE_UP = str(ROOT / "rules/itu-p370/examples/made-up.csv")


def method(curves=None):
    return prepare(PACK, Options(pack_options={"curves": curves}), Inputs()).method


def judged(record, **options):
    return compliance.check(write("r.json", record), pack="itu-p370", **options)
