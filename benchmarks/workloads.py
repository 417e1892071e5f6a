"""The files that the benchmarks read. They are made up, from a fixed seed."""

import json
import math
import random
from collections.abc import Callable
from pathlib import Path

from compliance.engine.config.options import Options
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare
from compliance.geo.geodesy import moved
from compliance.inputs.values.coordinates import format_coordinate, position_fields
from compliance.packs import find_pack
from compliance.packs.mx_us_1992.plan.entries import Allotment
from compliance.radio.antenna import Array, Element, Pattern
from compliance.radio.towers import Radiator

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


def on_its_point(allotment: Allotment, number: int = 0) -> dict:
    """Two allotments share the name Nogales, so this takes the allotment itself."""
    record = standard(allotment.name, number) | position_fields(*allotment.point)
    record |= {"country": allotment.country, "frequency_khz": allotment.frequency_khz}
    return record | {"administration": "SCT" if allotment.country == "MEX" else "FCC"}


def near_nogales() -> dict:
    """So near, across the band edge, that no array there reaches the full power: every tower count is searched."""
    record = standard("Nogales") | {"administration": "FCC", "country": "USA", "call_sign": "KAAA"}
    del record["allotment"]
    return record | {"frequency_khz": 1600, "latitude": "31 52 00 N", "day": record["night"]}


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


def four_towers_by_day() -> dict:
    """The same array by day too, at 10 kW. Its 25 µV/m contour fails, which is the costliest study on a map."""
    record = four_towers()
    record["day"] = {"power_kw": 10, "rms_mv_m": 1032, "antenna_type": "B"}
    towers = record["antennas"][0]["towers"]
    record["antennas"].append({"hours": "D", "tower_count": 4, "towers": towers, "rms_mv_m": 1032, "pattern": "E"})
    return record


def _array(towers: list[dict]) -> Array:
    elements = []
    for tower in towers:
        bearing, spacing = math.radians(tower["orientation_deg"]), tower["spacing_deg"]
        place = spacing * math.sin(bearing), spacing * math.cos(bearing)
        elements.append(Element(Radiator(tower["height_deg"]), tower["field_ratio"], tower["phase_deg"], *place))
    return Array(tuple(elements))


def augmented(count: int) -> dict:
    """The four towers, with augmentations evenly round the compass, each a tenth above the expanded pattern."""
    record = four_towers()
    antenna = record["antennas"][0]
    pattern = Pattern(_array(antenna["towers"]), antenna["rms_mv_m"], record["night"]["power_kw"])
    azimuths = [round(360 * n / count, 1) for n in range(count)]
    antenna["augmentations"] = [
        {"number": n, "radiation_mv_m": round(1.1 * float(pattern.expanded(at)), 1), "azimuth_deg": at, "span_deg": 10}
        for n, at in enumerate(azimuths, 1)
    ]
    return record


def directional(number: int) -> dict:
    """Two to four towers in line, used day and night, up to 40 km from an allotment. No two numbers are alike."""
    chance = random.Random(number)
    record = standard(chance.choice(ALLOTMENTS).name, number, chance.uniform(0, 40), chance.uniform(0, 360))
    spacing, bearing, phase = chance.randint(70, 120), chance.randrange(360), chance.randint(60, 130)
    towers = [
        {"number": n + 1, "field_ratio": round(chance.uniform(0.5, 1), 2) if n else 1, "phase_deg": n * phase % 360}
        | {"spacing_deg": spacing * n, "orientation_deg": bearing, "reference": 0, "height_deg": 90, "structure": 0}
        for n in range(chance.randint(2, 4))
    ]
    record["antennas"] = []
    for period, power_kw in (("day", 10), ("night", chance.choice([1, 2.5, 5, 10]))):
        rms = round(_array(towers).rms_mv_m(power_kw), 1)
        record[period] = {"power_kw": power_kw, "rms_mv_m": rms, "antenna_type": "B"}
        antenna = {"hours": period[0].upper(), "tower_count": len(towers), "towers": towers}
        record["antennas"].append(antenna | {"rms_mv_m": rms, "pattern": "E"})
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


def register(path: Path, count: int) -> str:
    """A station on each allotment, and then its modifications, a year apart. The last of each awaits its answer."""
    records = []
    for number in range(count):
        year, place = divmod(number, len(ALLOTMENTS))
        sent = f"{2022 + year}-12-01"
        record = on_its_point(ALLOTMENTS[place], place) | {"notified": sent, "date": sent}
        record["reason"] = "modification" if year else "new"
        record["day"] = {"power_kw": 5 + year, "rms_mv_m": round(310 * math.sqrt(5 + year), 1)}
        record["day"] |= {"antenna_type": "A", "height_deg": 90}
        is_last = number >= count - len(ALLOTMENTS)
        records.append(record | {"coordination": {"received": sent} | ({} if is_last else {"answer": "accepted"})})
    path.write_text(json.dumps(records, indent=2), encoding="utf-8")
    return str(path)


def directional_by_day(number: int) -> dict:
    record = directional(number)
    del record["night"]
    return record | {"antennas": record["antennas"][:1]}


def many_directional(folder: Path, count: int, make: Callable[[int], dict] = directional) -> str:
    folder.mkdir()
    for number in range(count):
        write(folder / f"{number:05}.json", make(number))
    return str(folder)


def polygon_map(path: Path, columns: int = 100, rows: int = 70) -> str:
    """Cells of a quarter of a degree round Tecate, each with a conductivity drawn from those of Table 2.I."""
    chance, features, side = random.Random(columns * rows), [], 0.25
    for column in range(columns):
        for row in range(rows):
            west, south = -116.6 + (column - columns / 2) * side, 32.6 + (row - rows / 2) * side
            corners = [[west + x * side, south + y * side] for x, y in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
            geometry = {"type": "Polygon", "coordinates": [[[round(x, 2), round(y, 2)] for x, y in corners]]}
            properties = {"conductivity_ms_m": chance.choice([2, 4, 8, 15, 30])}
            features.append({"type": "Feature", "properties": properties, "geometry": geometry})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
    return str(path)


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
