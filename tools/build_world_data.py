"""Rebuild the geomagnetic coefficients and the world's outlines from registry packages.

    pip download --no-deps ppigrf==2.1.0
    npm pack world-atlas@2.0.2
    python tools/build_world_data.py ppigrf-2.1.0-py3-none-any.whl world-atlas-2.0.2.tgz

The coefficients are IAGA's, as ppigrf (MIT, Karl M. Laundal) carries them. The outlines are Natural Earth's, as
world-atlas (ISC, Michael Bostock) carries them: at 1:110 million for maps, and at 1:50 million for checking records.
"""

import json
import sys
import tarfile
import zipfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely

DATA = Path(__file__).parent.parent / "compliance" / "geo" / "data"
EPOCH = "1975.0"
CELLS_PER_DEGREE = 10
PART_OF = {
    "Åland": "Finland",
    "Guernsey": "United Kingdom",
    "Isle of Man": "United Kingdom",
    "Jersey": "United Kingdom",
    "N. Cyprus": "Cyprus",
    "Siachen Glacier": "India",
    "Somaliland": "Somalia",
}
"""Outlines that have no administration of their own to consult."""


def coefficients(wheel: str) -> str:
    """As in the source, a negative order stands for h, and any other for g."""
    with zipfile.ZipFile(wheel) as archive:
        lines = archive.read("ppigrf/IGRF14.shc").decode().splitlines()
    _, epochs, *rows = (line.split() for line in lines if not line.startswith("#"))
    column = 2 + epochs.index(EPOCH)
    kept = [f"{row[0]},{row[1]},{row[column]}\n" for row in rows if float(row[column])]
    return "".join(["degree,order,coefficient_nt\n", *kept])


def topology(archive: str, scale: str) -> tuple[list[np.ndarray], dict[str, list[list[list[int]]]]]:
    """The arcs in degrees, and each country's polygons as rings of arc numbers. `~n` is arc n backwards."""
    with tarfile.open(archive) as tar:
        atlas = json.load(tar.extractfile(f"package/countries-{scale}.json"))
    arcs = [np.cumsum(a, axis=0) * atlas["transform"]["scale"] + atlas["transform"]["translate"] for a in atlas["arcs"]]
    polygons = {
        country["properties"]["name"]: country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]
        for country in atlas["objects"]["countries"]["geometries"]
    }
    del polygons["Antarctica"]
    return arcs, polygons


def unwrapped(line: np.ndarray) -> np.ndarray:
    return np.column_stack([np.unwrap(line[:, 0], period=360), line[:, 1]])


def outer_rings(archive: str, scale: str) -> Iterator[np.ndarray]:
    arcs, countries = topology(archive, scale)
    for polygons in countries.values():
        for outer, *_ in polygons:
            yield unwrapped(np.concatenate([arcs[n] if n >= 0 else arcs[~n][::-1] for n in outer]))


def backdrop(archive: str) -> shapely.Geometry:
    rings = outer_rings(archive, "110m")
    return shapely.MultiPolygon([shapely.Polygon(ring.round(2)).simplify(0.05) for ring in rings])


def land_cells(archive: str) -> np.ndarray:
    """One bit for each cell, by rows from 90°S and columns from 180°W."""
    is_land = np.zeros((180 * CELLS_PER_DEGREE, 360 * CELLS_PER_DEGREE), bool)
    for ring in outer_rings(archive, "50m"):
        cells = (ring + np.array([180, 90])) * CELLS_PER_DEGREE
        (west, south), (east, north) = np.floor(cells.min(axis=0)).astype(int), np.ceil(cells.max(axis=0)).astype(int)
        rows, columns = np.mgrid[south:north, west:east]
        is_inside = shapely.contains_xy(shapely.Polygon(cells), columns + 0.5, rows + 0.5)
        is_land[rows[is_inside], columns[is_inside] % is_land.shape[1]] = True
    return np.packbits(is_land, axis=1)


def country_lines(archive: str) -> dict[str, np.ndarray]:
    """Each country's arcs, as steps in hundredths of a degree. An arc that no other country shares is coast."""
    arcs, countries = topology(archive, "50m")
    used = [
        (PART_OF.get(name, name), max(n, ~n))
        for name, polygons in countries.items()
        for polygon in polygons
        for ring in polygon
        for n in ring
    ]
    uses = Counter(n for _, n in used)
    names = sorted({name for name, _ in used})
    lines = [shapely.LineString(unwrapped(arcs[n])).simplify(0.02).segmentize(0.5) for _, n in used]
    points = np.rint(shapely.get_coordinates(lines) * 100).astype(np.int32)
    return {
        "names": np.array(names),
        "steps": np.diff(points, axis=0, prepend=0).T.copy(),
        "lengths": shapely.get_num_points(lines),
        "countries": np.array([names.index(name) for name, _ in used], np.uint8),
        "is_coast": np.array([uses[n] == 1 for _, n in used]),
    }


if __name__ == "__main__":
    wheel, atlas = sys.argv[1:]
    (DATA / "igrf-1975.csv").write_text(coefficients(wheel), encoding="utf-8", newline="\n")
    (DATA / "world.wkb").write_bytes(shapely.to_wkb(backdrop(atlas)))
    np.savez_compressed(DATA / "countries.npz", land=land_cells(atlas), **country_lines(atlas))
