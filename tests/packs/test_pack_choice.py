"""What the common commands do under a pack other than the default."""

import pytest

import compliance
from tests.support import FIXTURES, run, write


@pytest.mark.parametrize(("name", "status"), [("sct-am/xelg.yaml", 3), ("subtel-am/example-2.yaml", 0)])
@pytest.mark.parametrize("format_", ["text", "json", "csv", "html", "sarif", "junit", "github", "geojson"])
def test_every_format_in_spanish(name, status, format_):
    write("compliance.toml", f'pack = "{name.partition("/")[0]}"')
    result = run("check", FIXTURES / name, "--format", format_, "--lang", "es")
    assert (result.exit_code, "XELG" in result.stdout or "Ejemplo 2" in result.stdout) == (status, True)


def test_an_option_that_a_pack_cannot_use_is_refused():
    with pytest.raises(compliance.ComplianceError, match="no use for 'conductivity'"):
        compliance.check(FIXTURES / "sct-am/xelg.yaml", pack="sct-am", conductivity=8)


def test_a_setting_that_a_pack_cannot_use_is_left_to_the_other_packs():
    settings = write("c.toml", "conductivity = 8")
    assert compliance.check(FIXTURES / "sct-am/complete.yaml", pack="sct-am", config=settings).ok
