"""The Geneva report's methods, against its printed figures and values worked out apart from this code."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from compliance.geo import sphere
from compliance.geo.geodesy import Point
from compliance.geo.magnetism import dip_and_declination_deg
from compliance.packs.geneva_1974.checks.mast_gain import lossless_gain_db
from compliance.radio import groundwave, millington
from compliance.radio import lfmf_skywave as sky
from tests.packs.geneva_1974.published_values import geneva_cases
from tests.support import run, run_json

OVER_100_MV_DB = 20 * np.log10(3)
ROME_DARMSTADT = ("calc", "lfmf-skywave", "--frequency", 845, "--from", "41.90,12.50", "--to", "49.87,8.65")


def route(sections):
    conductivities, lengths_km = zip(*sections, strict=True)
    return millington.Route(tuple(np.cumsum([0, *lengths_km[:-1]])), conductivities)


@geneva_cases("sky_wave")
def test_the_sky_wave(inputs, expected):
    options = {
        "frequency": inputs["frequency_khz"],
        "method": inputs["method"],
        "cmf": 300 * 10 ** (inputs["v_db"] / 20),
    }
    options |= {
        "solar-factor": inputs["b"],
        "sunspots": inputs["sunspots"],
        "g0": inputs["g0_db"],
        "cairo": inputs["cairo_dbu"],
    }
    for flag, end in (("from", "tx"), ("to", "rx")):
        dip, declination = inputs[f"{end}_dip_decl"]
        assert np.ravel(dip_and_declination_deg(*inputs[end])) == approx([dip, declination], abs=0.06)
        options |= {flag: "{},{}".format(*inputs[end]), f"{flag}-sea": inputs[f"{end}_to_sea_km"]}
        options |= {f"{flag}-dip": dip, f"{flag}-declination": declination}
    command = ["calc", "lfmf-skywave", *(f"--{key}={value}" for key, value in options.items() if value is not None)]
    if "undecided" in expected:
        result = run(*command)
        assert result.exit_code == 2 and expected["undecided"].partition(": ")[2] in result.output
        return
    names = {"d_km": "distance_km", "p_km": "path_km", "k_r": "loss_factor", "gs_db": "sea_gain_db"}
    names |= {"lp_db": "coupling_loss_db", "f0_dbu": "field_dbu", "f10_dbu": "field_10_percent_dbu"}
    names |= {"phi_t_deg": "from_geomagnetic_latitude_deg", "phi_r_deg": "to_geomagnetic_latitude_deg"}
    found = run_json(*command)
    assert {key: found[names[key]] for key in expected} == approx(expected, abs=0.01)


def test_the_printed_examples():
    assert run_json(*ROME_DARMSTADT)["field_dbu"] == approx(38.6, abs=0.2)
    assert sky.basic_field_dbu("region-1", sky.path_km(845, 950), 0) == approx(45.5, abs=0.1)
    assert sky.basic_field_dbu("region-1", sky.path_km(587, 4280), 0) == approx(32.5, abs=0.2)
    assert [sky.loss_factor(587, 0, phi, phi) for phi in (28, 48)] == approx([4.1, 6.9], abs=0.1)
    assert sky.loss_factor(845, 950, 42.56, 50.96) == approx(7.2, abs=0.05)
    assert sky.loss_factor(845, 950, 44, 52) == approx(7.59, abs=0.01)


def test_an_hourly_loss_is_given_only_on_request():
    assert "field_at_hour_dbu" not in run_json(*ROME_DARMSTADT)
    assert run_json(*ROME_DARMSTADT, "--p1147-sunset", 0)["field_at_hour_dbu"] == approx(38.79 - 12.4, abs=0.01)


@pytest.mark.parametrize("more", ["--to=1", "--to=-41,-167", "--cmf=nan", "--sunspots=50", "--cairo=20"])
def test_the_sky_wave_refuses_what_it_cannot_work_out(more):
    assert run(*ROME_DARMSTADT, more).exit_code == 2


@pytest.mark.parametrize("suffix", ["txt", "csv", "json"])
def test_the_figures_may_replace_their_own_file(suffix):
    assert [run(*ROME_DARMSTADT, "--hourly-loss", 2, "-o", f"f.{suffix}").exit_code for _ in range(2)] == [0, 0]


@geneva_cases("millington")
def test_millington(inputs, expected):
    khz, sections = inputs["frequency_khz"], inputs["sections"]
    km = sum(length for _, length in sections)
    ways = np.ravel(millington.each_way_dbu(khz, route(sections), np.array([km]))) + OVER_100_MV_DB + inputs["v_db"]
    assert ways == approx([expected["forward_dbu"], expected["reverse_dbu"]], abs=0.05)
    path, radiation = ",".join(f"{sigma}:{length}" for sigma, length in sections), 300 * 10 ** (inputs["v_db"] / 20)
    options = ["--frequency", khz, "--path", path, "--distance", km, "--radiation", radiation]
    found = run_json("calc", "groundwave", "--method", "millington", *options)
    assert found["field_dbu"] == approx(expected["field_dbu"], abs=0.05)


@geneva_cases("contour")
def test_a_contour(inputs, expected):
    level_dbu = inputs["level_dbu"] - inputs["v_db"] - OVER_100_MV_DB
    found = millington.contour_km(inputs["frequency_khz"], route(inputs["sections"]), level_dbu)
    assert found == approx(expected["distance_km"], rel=0.005)


def test_a_contour_is_the_first_fall_though_the_field_recovers_at_sea():
    assert 30 < millington.contour_km(1602, route([(3, 40), (4000, 20)]), 48 - OVER_100_MV_DB) < 40


def test_two_equal_sections_give_the_mean_of_their_curves():
    mean = np.mean([groundwave.curve(700, sigma).field_dbu(120.0) for sigma in (10, 1)])
    assert millington.field_dbu(700, route([(10, 60), (1, 60)]), np.array([120.0])) == approx([mean])


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.lists(st.tuples(st.sampled_from([1, 10, 4000]), st.integers(1, 200)), min_size=1, max_size=5))
def test_millington_is_reciprocal(sections):
    km = np.array([float(sum(length for _, length in sections))])
    assert millington.field_dbu(700, route(sections), km) == approx(
        millington.field_dbu(700, route(sections[::-1]), km)
    )


@geneva_cases("radiation")
def test_a_mast_toward_the_ionosphere(inputs, expected):
    khz, kw, height_m = inputs["frequency_khz"], inputs["power_kw"], inputs["height_m"]
    elevation = sky.elevation_deg(khz, inputs["distance_km"])
    emrp_kw = kw * 10 ** (lossless_gain_db(height_m, khz) / 10)
    v_db = 10 * np.log10(kw) + lossless_gain_db(height_m, khz, elevation)
    assert [300 * np.sqrt(emrp_kw), emrp_kw, elevation, v_db] == approx(list(expected.values()), abs=0.01)


def test_the_printed_masts():
    volts = [300 * 10 ** (lossless_gain_db(part * 299.792458, 1000) / 20) for part in (0.01, 0.25, 0.311, 0.5, 0.625)]
    assert volts == approx([300, 313.6, 321.8, 380.52, 445], rel=0.003)
    protocol = [10 * np.log10(kw) + lossless_gain_db(m, 522) for kw, m in ((0.1, 15), (30, 151), (10, 104), (10, 150))]
    assert protocol == approx([-10, 15, 10, 10], abs=0.5)


@geneva_cases("equivalent_transmitter")
def test_the_equivalent_transmitter(inputs, expected):
    points, powers_kw = (
        [Point(*member[:2]) for member in inputs["members"]],
        [member[2] for member in inputs["members"]],
    )
    error = sphere.centroid_error(points, powers_kw, Point(*inputs["victim"]))
    assert [*sphere.centroid(points, powers_kw), sum(powers_kw), error] == approx(list(expected.values()), abs=0.001)
