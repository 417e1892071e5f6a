import shutil

from tests.support import ROOT, run, write

RULES = """language 2
param most = 2 cite "§1"
param unused = 5 km cite "§1" {mark}
rule few title en "Few" es "Pocas" cite "§1"
    for zone in zones when zone.frequency_khz > 500 kHz require count(zone.radials) <= most else error
    say en "Too many." es "Demasiadas."
    {more}
param radial_step = 45° cite "§2" immaterial "Only init uses it."
"""
ZONE = {"call_sign": "A", "frequency_khz": 1000, "latitude": -33, "longitude": 70, "characteristic_field_mv_m": 300}


def mutate(counts, mark="", more=""):
    shutil.rmtree("own", ignore_errors=True)
    write("own/a.rules", RULES.format(mark=mark, more=more))
    radial = {"azimuth_deg": 0, "sections": [{"conductivity_ms_m": 4, "length_km": 100}]}
    zone = ZONE | {"day": {"power_kw": 5, "usable_field_uv_m": 500}}
    examples = [
        {"rule": "few", "expect": "pass" if n <= 2 else "error", "check": zone | {"radials": [dict(radial)] * n}}
        for n in counts
    ]
    write("own/examples/a.yaml", str(examples).replace("'", '"'))
    return run("rules", "test", "--mutate", "--pack", "subtel-am", "--rules", "own")


def test_examples_far_from_the_limit_leave_it_unpinned():
    result = mutate([1, 5])
    assert result.exit_code == 1
    for gap in ("most could be 1,", "most could be 3,", "unused could be 4.5 km,", "unused could be 5.5 km,"):
        assert gap in result.stdout
    assert "opposite" not in result.stdout


def test_examples_at_the_limit_and_a_reason_for_the_rest_are_clean():
    result = mutate([2, 3], mark='immaterial "Nothing uses it."')
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "8 changes tried, 4 immaterial; 0 gaps")


def test_a_parameter_that_calls_a_definition_is_nudged():
    more = 'define twice(x: km) = 2 * x\nparam far = twice(10 km) cite "§1"'
    assert "far could be 22 km," in mutate([2, 3], more=more).stdout


def test_a_check_that_never_fires_and_its_comparison_are_listed():
    never = 'for z in zones when z.frequency_khz > 2000 kHz and z.latitude > 0 report note say en "a" es "b"'
    said = mutate([2, 3], mark='immaterial "Nothing uses it."', more=never).stdout
    assert "a.rules:7:5: this check of few never fires" in said
    assert "'z.latitude > 0' could be the opposite" in said


def test_an_every_that_decides_no_example_is_listed_with_its_comparison():
    idle = 'for z in zones require (every n in [1] where n > 0) or 1 > 0 else note say en "a" es "b"'
    said = mutate([2, 3], more=idle).stdout
    assert "'every n in [1] where n > 0' could be the opposite" in said
    assert "'n > 0' could be the opposite" in said


def test_the_released_examples_do_not_pin_the_released_rules():
    result = run("rules", "test", "--mutate", "--pack", "subtel-am", "--rules", ROOT / "tests/released/v1/rules")
    assert (result.exit_code, "no example would notice" in result.stdout) == (1, True)
