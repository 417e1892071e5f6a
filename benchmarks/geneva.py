"""Made-up Geneva requests, from a fixed seed."""

import json
import random
from pathlib import Path


def request(number: int, chance: random.Random) -> dict:
    """Somewhere in Europe or Africa, on each MF channel in turn. One in five asks for a sky-wave area too."""
    frequency_khz = 531 + 9 * (number % 120)
    record = {"administration": "Example", "sheet": str(number), "name": f"R{number:04}", "country": "XX", "region": 1}
    record |= {"latitude": round(chance.uniform(-30, 62), 2), "longitude": round(chance.uniform(-10, 40), 2)}
    record |= {"frequency_khz": frequency_khz, "low_power_channel": False, "bandwidth_khz": 9, "emission": "A3"}
    record |= {"ranges": [{"from_khz": 525, "to_khz": 1605}], "hours_gmt": {"from": 0, "to": 24}, "setting": "rural"}
    record |= {"power_kw": chance.choice([1, 10, 50, 100, 300]), "conductivity_ms_m": chance.choice([3, 10, 30])}
    record |= {"mast": {"height_m": round(75_000 / frequency_khz), "gain_db": 0.4}, "minimum_field_dbu": 60}
    record |= {"coast_km": chance.randrange(600), "coast_map_scale": 500_000}
    record["ground_wave_area"] = {"radius_km": chance.randrange(10, 80)}
    return record | ({"sky_wave_area": {"radius_km": 400}} if chance.random() < 0.2 else {})


def write_requests(folder: Path, count: int) -> str:
    folder.mkdir()
    chance = random.Random(count)
    for number in range(count):
        (folder / f"{number:04}.json").write_text(json.dumps(request(number, chance), indent=2), encoding="utf-8")
    return str(folder)
