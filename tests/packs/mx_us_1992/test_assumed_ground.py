"""What a verdict is worth when the user has not described the land."""

from random import Random

import pytest

from compliance.geo import conductivity_map
from tests.support import (
    HALF_WAVE,
    KXEW,
    NOGALES,
    TIJUANA,
    changed,
    check,
    context_of,
    found,
    outside,
    run_json,
    tower,
    write,
)

LONG_BEACH = changed(
    TIJUANA,
    administration="FCC",
    country="USA",
    allotment="Long Beach",
    frequency_khz=1650,
    latitude="33 47 54 N",
    longitude="118 14 47 W",
    day={"rms_mv_m": 1196.8, "height_deg": 180},
)


def random_array(seed, allotments):
    random = Random(seed)
    allotment = random.choice(allotments)
    second = tower(2, round(random.uniform(0.5, 1), 2), 90, 90, random.randrange(360))
    return changed(
        TIJUANA,
        administration="FCC" if allotment.country == "USA" else "SCT",
        call_sign=f"X{seed}",
        country=allotment.country,
        allotment=allotment.name,
        frequency_khz=allotment.frequency_khz,
        latitude=allotment.point.latitude,
        longitude=allotment.point.longitude,
        day={"rms_mv_m": 979, "antenna_type": "B", "height_deg": None},
        night=None,
        antennas=[
            {"hours": "D", "tower_count": 2, "towers": [tower(1, 1, 0, 0, 0), second], "rms_mv_m": 979, "pattern": "E"}
        ],
    )


@pytest.mark.slow
def test_no_station_that_passes_on_assumed_land_fails_on_the_m3_map():
    m3, allotments = str(outside("fcc-m3-border-subset.seq")), context_of(TIJUANA).plan.allotments
    records = [random_array(seed, allotments) for seed in range(16)]
    verdicts = check(records, each=True, register_complete=True).records
    passing = [record for record, result in zip(records, verdicts, strict=True) if result.verdict == "pass"]
    assert passing
    assert not found(check(passing, each=True, register_complete=True, conductivity=m3), severity="error")


def test_a_standard_station_does_not_load_the_coast():
    conductivity_map.coast.cache_clear()
    check(TIJUANA)
    assert conductivity_map.coast.cache_info().currsize == 0


@pytest.mark.slow
def test_a_finding_says_how_much_of_its_path_is_sea():
    finding = found(check(LONG_BEACH, conductivity=8), "equivalent-protection", "error")[0]
    assert finding.evidence["sea_km"] > finding.evidence["distance_km"] / 2
    assert "Ground: 8 mS/m. Sea on the path to the worst point:" in finding.message


def test_an_undecided_study_says_where_to_get_a_map():
    finding = found(check(NOGALES, KXEW), "adjacent-band", "undecided")[0]
    assert "https://www.fcc.gov/media/radio/m3-ground-conductivity-map" in finding.message


def test_a_contour_over_assumed_land_lies_between_those_of_the_two_grounds():
    arguments = "calc", "contour", write("s.yaml", HALF_WAVE), "--period", "day", "--azimuth", 0
    assumed, poor, good = (
        run_json(*arguments, *given)["rows"][0] for given in ((), ("--conductivity", 1), ("--conductivity", 30))
    )
    assert (assumed["least_distance_km"], assumed["greatest_distance_km"]) == (poor["distance_km"], good["distance_km"])
