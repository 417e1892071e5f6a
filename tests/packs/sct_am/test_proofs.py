import json

import numpy as np
import pytest

import compliance
from compliance.engine.pack_api.record_models import file_schema_of
from compliance.packs.sct_am.checks.fitting import fit_radial
from compliance.packs.sct_am.pack import PACK
from tests.packs.support import noted
from tests.support import FIXTURES, found, write


def test_the_characteristic_fields_of_the_thesis():
    assert noted("sct-am/xetaa.yaml", "characteristic-field") == pytest.approx([184.21], abs=0.01)
    assert noted("sct-am/xelg.yaml", "characteristic-field") == pytest.approx([192.06], abs=0.01)


def test_the_fit_of_the_matamoros_radial_lies_among_its_readings():
    """The thesis drew 198 mV/m by eye, above every reading once it is referred to one mile; their median is 153."""
    assert noted("sct-am/xetaa.yaml", "radial-fit") == pytest.approx([153], abs=3)


@pytest.mark.parametrize("conductivity", [1, 6, 25])
def test_the_fit_recovers_a_radial_computed_by_lfmf(conductivity):
    lfmf = pytest.importorskip("ITS.Propagation.LFMF")
    distances = np.geomspace(0.5, 35, 20)
    levels = [
        lfmf.LFMF(0, 0, 0.92, 111.219, 301, d, 15, conductivity / 1000, lfmf.Polarization.Vertical).E__dBuVm
        for d in distances
    ]
    fit = fit_radial(920, distances, 3.218 * 10 ** (np.array(levels) / 20 - 3))
    assert (fit.field_mv_m, fit.conductivity_ms_m) == pytest.approx((200, conductivity), rel=0.005)


def test_the_ten_percent_value_of_the_readings_at_aguascalientes():
    fields = [300, 350, 600, 300, 300, 300, 200, 150, 200, 200, 230, 220, 400, 180, 250, 700, 600, 600, 800, 700]
    readings = [
        {"night": "1989-06-19", "time": f"00:{n + 3:02}", "field_uv_m": field} for n, field in enumerate(fields)
    ]
    neighbour = {
        "name": "XENM",
        "protected_class": "B",
        "protected_frequency_khz": 920,
        "period": "night",
        "sky_readings": readings,
    }
    text = (FIXTURES / "sct-am/xetaa.yaml").read_text(encoding="utf-8") + f"neighbours: [{json.dumps(neighbour)}]"
    (error,) = found(compliance.check(write("p.yaml", text), pack="sct-am"), severity="error")
    assert (error.rule, error.measured.value, error.limit.value) == ("sky-wave", 700, 125)


@pytest.mark.parametrize("part", ["Reading", "SkyReading", "Emission"])
def test_the_schema_keeps_the_released_keys_of_its_parts(part):
    assert part in file_schema_of(PACK.model)["$defs"]
