"""Made-up Geneva requests, from a fixed seed."""

import json
import random
from collections.abc import Callable, Iterator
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


def on_one_channel(number: int, chance: random.Random) -> dict:
    """As `request`, on 999 kHz."""
    return request(number, chance) | {"frequency_khz": 999, "mast": {"height_m": 75, "gain_db": 0.4}}


def low_power(number: int, chance: random.Random) -> dict:
    """On 1485 kHz, all in one country, each with four borders. Their distances are made up, so the outline objects."""
    record = request(number, chance) | {"frequency_khz": 1485, "low_power_channel": True}
    record |= {"latitude": round(chance.uniform(44, 49), 2), "longitude": round(chance.uniform(0, 6), 2)}
    record |= {"low_power_channels_khz": [1485, 1584, 1602], "power_kw": chance.choice([0.1, 0.2, 0.5, 0.9])}
    record |= {"mast": {"height_m": 50, "gain_db": 0.4}, "ground_wave_area": {"radius_km": 3}}
    record["borders"] = [
        {"country": country, "distance_km": chance.randrange(50, 600), "over_sea": False}
        for country in ("D", "E", "I", "SUI")
    ]
    record.pop("sky_wave_area", None)
    return record


def write_requests(folder: Path, count: int, make: Callable[[int, random.Random], dict] = request) -> str:
    folder.mkdir()
    chance = random.Random(count)
    for number in range(count):
        (folder / f"{number:04}.json").write_text(json.dumps(make(number, chance), indent=2), encoding="utf-8")
    return str(folder)


def crowded_rows(folder: Path, check: Callable[..., Callable[[], float]]) -> Iterator[tuple]:
    """The fields of a `Row` of run.py, for each kind of request on one channel."""
    for kind, make in (("ordinary", on_one_channel), ("low-power", low_power)):
        many, one = (check("--pack", "geneva-1974", write_requests(folder / f"{kind}{n}", n, make)) for n in (300, 1))
        yield f"300 {kind} Geneva requests on one channel / one", many, one, 8, 3
