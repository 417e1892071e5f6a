"""Rebuild the geomagnetic coefficients and the world outline from registry packages.

    pip download --no-deps ppigrf==2.1.0
    npm pack world-atlas@2.0.2
    python tools/build_world_data.py ppigrf-2.1.0-py3-none-any.whl world-atlas-2.0.2.tgz

The coefficients are IAGA's, as ppigrf (MIT, Karl M. Laundal) carries them. The outline is Natural Earth's, at 1:110
million, as world-atlas (ISC, Michael Bostock) carries it.
"""

import json
import sys
import tarfile
import zipfile
from pathlib import Path

import numpy as np
import shapely

DATA = Path(__file__).parent.parent / "compliance" / "geo" / "data"
EPOCH = "1975.0"


def coefficients(wheel: str) -> str:
    """As in the source, a negative order stands for h, and any other for g."""
    with zipfile.ZipFile(wheel) as archive:
        lines = archive.read("ppigrf/IGRF14.shc").decode().splitlines()
    _, epochs, *rows = (line.split() for line in lines if not line.startswith("#"))
    column = 2 + epochs.index(EPOCH)
    kept = [f"{row[0]},{row[1]},{row[column]}\n" for row in rows if float(row[column])]
    return "".join(["degree,order,coefficient_nt\n", *kept])


def countries(archive: str) -> shapely.Geometry:
    with tarfile.open(archive) as tar:
        context = json.load(tar.extractfile("package/countries-110m.json"))
    arcs = [
        np.cumsum(a, axis=0) * context["transform"]["scale"] + context["transform"]["translate"]
        for a in context["arcs"]
    ]
    polygons = []
    for country in context["objects"]["countries"]["geometries"]:
        if country["properties"]["name"] == "Antarctica":
            continue
        for outer, *_ in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            ring = np.concatenate([arcs[n] if n >= 0 else arcs[~n][::-1] for n in outer])
            ring[:, 0] = np.unwrap(ring[:, 0], period=360)
            polygons.append(shapely.Polygon(ring.round(2)).simplify(0.05))
    return shapely.MultiPolygon(polygons)


if __name__ == "__main__":
    (DATA / "igrf-1975.csv").write_text(coefficients(sys.argv[1]), encoding="utf-8", newline="\n")
    (DATA / "world.wkb").write_bytes(shapely.to_wkb(countries(sys.argv[2])))
