"""The files that the benchmarks read. They are made up, from a fixed seed."""

import json
import random
from pathlib import Path

from compliance.engine.judging import prepare
from compliance.engine.loading import Inputs
from compliance.engine.options import Options
from compliance.geo.geodesy import moved
from compliance.packs import find_pack
from compliance.reading.coordinates import format_coordinate

ALLOTMENTS = prepare(find_pack("mx-us-1992"), Options(), Inputs()).plan.allotments


def standard(city: str, number: int = 0, away_km: float = 0, azimuth: float = 0) -> dict:
    allotment = next(a for a in ALLOTMENTS if a.name == city)
    point = moved(allotment.point, azimuth, away_km)
    return {
        "administration": "SCT" if allotment.country == "MEX" else "FCC",
        "frequency_khz": allotment.frequency_khz,
        "station_name": city,
        "allotment": city,
        "call_sign": f"X{number:05}",
        "country": allotment.country,
        "latitude": format_coordinate(point.latitude, "latitude", 0),
        "longitude": format_coordinate(point.longitude, "longitude", 0),
        "reason": "new",
        "date": "2027-03-01",
        "day": {"power_dbw": 40, "rms_mv_m": 980.3, "antenna_type": "A", "height_deg": 90},
        "night": {"power_dbw": 30, "rms_mv_m": 310, "antenna_type": "A", "height_deg": 90},
    }


def four_towers() -> dict:
    """It fails toward Tucson, so the run includes the search for the power that would pass."""
    record = standard("Tecate")
    towers = [
        {"number": n + 1, "field_ratio": ratio, "phase_deg": phase, "spacing_deg": 90 * n, "orientation_deg": 92}
        | {"reference": 0, "height_deg": 90, "structure": 0}
        for n, (ratio, phase) in enumerate([(1, 0), (2.7, 95), (2.7, -170), (1, -75)])
    ]
    patches = [
        {"number": 1, "radiation_mv_m": 450, "azimuth_deg": 92, "span_deg": 40},
        {"number": 2, "radiation_mv_m": 200, "azimuth_deg": 130, "span_deg": 20},
    ]
    record["night"] = {"power_kw": 5, "rms_mv_m": 730, "antenna_type": "B"}
    record["antennas"] = [
        {"hours": "N", "tower_count": 4, "towers": towers, "rms_mv_m": 730, "pattern": "M", "augmentations": patches}
    ]
    return record


def write(path: Path, record: dict) -> str:
    path.write_text(json.dumps(record, indent=2), encoding="utf-8")
    return str(path)


def many(folder: Path, count: int) -> str:
    """Standard stations up to 60 km from their allotments, in any direction, so that a good many have findings."""
    folder.mkdir()
    chance = random.Random(count)
    for number in range(count):
        record = standard(chance.choice(ALLOTMENTS).name, number, chance.uniform(0, 60), chance.uniform(0, 360))
        write(folder / f"{number:05}.json", record)
    return str(folder)


def am_query(path: Path, lines: int) -> str:
    """A day and a night line for each station, spread evenly over the band and the United States' extent."""
    chance, rows = random.Random(lines), []
    for number in range(lines // 2):
        frequency, power = chance.randrange(540, 1701, 10), chance.choice([0.25, 1, 5, 10])
        latitude = format_coordinate(chance.uniform(32.8, 48), "latitude", 0).split()
        longitude = format_coordinate(chance.uniform(-120, -75), "longitude", 0).split()
        place = "|".join([latitude[3], *latitude[:3], longitude[3], *longitude[:3]])
        rows += [
            f"|K{number:05}|{frequency} kHz|AM| |{hours}| |B|B|LIC|TOWN|TX|US|BL-1|{power} kW| | |-|{number}|{place}|"
            f"{'LICENSEE':<76}|0 km|0 mi|0 deg|1|{'0' * 35}|{'0' * 35}|"
            for hours in ("DAY", "NIG")
        ]
    path.write_text("\n".join(rows), encoding="utf-8")
    return str(path)
