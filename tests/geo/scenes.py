"""Random stations, neighbours, patterns and grounds along the border, and the studies that they make."""

import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry import mapping

from compliance.geo import geodesy, territory
from compliance.geo.conductivity import Ground
from compliance.geo.map_files import ground_from
from compliance.language.types import Context
from compliance.packs.mx_us_1992.checks import fields
from compliance.radio.antenna import Array, Augmentation, Element, Pattern, single_tower
from compliance.radio.levels import to_dbu
from compliance.radio.towers import Radiator
from compliance.studies.builder import StudyBuilder
from compliance.studies.study import Study
from compliance.studies.transmitter import Transmitter

ABROAD = {"MEX": "USA", "USA": "MEX"}
CONDUCTIVITIES = [1, 2, 4, 8, 15, 30]
STRAY_KM = 0.02
"""How far outside its area a point may lie: areas are polygons, with straight sides for arcs."""


class Scene(NamedTuple):
    study: Study
    land: str
    within: Callable
    """Whether some point is inside the circle or the contour, by the definition and not by the polygon."""
    rim: Callable
    """The latitudes and longitudes of that circle or contour at some azimuths."""


def holds(scene, latitude, longitude):
    on_land = shapely.dwithin(territory.outline(scene.land), shapely.Point(longitude, latitude), 5e-5)
    around = geodesy.destinations(geodesy.Point(latitude, longitude), np.arange(0, 360, 15.0), STRAY_KM)
    return bool(on_land and scene.within(np.r_[around[0], latitude], np.r_[around[1], longitude]).any())


def _world():
    return SimpleNamespace(study_builder=StudyBuilder(Context()), options=SimpleNamespace(all=True))


def _on_border(random):
    point = territory.outline(territory.BORDER).interpolate(random.random(), normalized=True)
    return geodesy.Point(point.y, point.x)


def _site(random, near, within_km, country=None):
    while True:
        point = geodesy.moved(near, random.uniform(0, 360), within_km * random.random() ** 1.5)
        for name in [country] if country else ABROAD:
            if territory.is_on_land(name, point):
                return SimpleNamespace(point=point, country=name)


def _pattern(random):
    rms, height = random.uniform(150, 1500), random.uniform(60, 200)
    if random.random() < 0.25:
        return Pattern(single_tower(height), rms)
    towers = [Element(Radiator(height))]
    for _ in range(random.randint(1, 3)):
        ratio = random.choice([1, random.uniform(0.3, 2)])
        towers.append(Element(Radiator(height), ratio, *(random.uniform(-180, 180) for _ in range(3))))
    kind = random.choice("TEM")
    patches = [
        Augmentation(random.uniform(0, 360), random.choice([1, 10, 40]), rms * random.uniform(0.5, 2))
        for _ in range(random.randint(1, 4) if kind == "M" else 0)
    ]
    return Pattern(Array(tuple(towers)), rms, expanded=kind != "T", augmentations=patches)


@cache
def patchwork(seed):
    """A map of the whole region in 250 cells, some of them sea."""
    random, region = Random(seed), shapely.box(-135, 12, -80, 48)
    seeds = [geodesy.moved(_on_border(random), random.uniform(0, 360), random.uniform(0, 600)) for _ in range(250)]
    cells = shapely.voronoi_polygons(shapely.multipoints(np.array(seeds)[:, ::-1]), extend_to=region)
    features = [
        {"properties": {"conductivity_ms_m": random.choice([*CONDUCTIVITIES * 2, 5000])}, "geometry": mapping(cell)}
        for cell in shapely.intersection(shapely.get_parts(cells), region)
    ]
    with TemporaryDirectory() as folder:
        path = Path(folder) / "patchwork.geojson"
        path.write_text(json.dumps({"features": features}), encoding="utf-8")
        return ground_from(str(path))


def uniform_ground(random):
    return Ground(random.choice(CONDUCTIVITIES), has_sea=False)


def coastal_ground(random):
    return Ground(random.choice(CONDUCTIVITIES))


def mapped_ground(random):
    return Ground(8, patchwork(random.randrange(3)))


def _standard(point, rms_mv_m):
    return Transmitter(point, Pattern(single_tower(90), rms_mv_m), 1655)


def _in_contour(study, land, transmitter, ground, level_mv_m):
    level = to_dbu(level_mv_m)

    def rim(azimuths):
        return geodesy.destinations(transmitter.point, azimuths, transmitter.contour_km(ground, level, azimuths))

    return Scene(study, land, lambda *at: transmitter.field_dbu(ground, *at) >= level, rim)


def area_scene(random, ground):
    centre = _site(random, _on_border(random), 250)
    site = _site(random, centre.point, 900, ABROAD[centre.country])
    while geodesy.distance_km(site.point, centre.point) < 230:
        site = _site(random, centre.point, 900, site.country)
    station, reference = Transmitter(site.point, _pattern(random), 1655), _standard(site.point, 310)
    if random.random() < 0.8:
        reference = fields.placed(reference, centre, 450)
    border_only = random.random() < 0.2
    study = fields.area_study(_world(), station, reference, centre, 225, border_only, True, [ground])
    land = territory.BORDER if border_only else centre.country
    return Scene(
        study,
        land,
        lambda *at: geodesy.geodesics(centre.point, *at)[1] <= 225,
        lambda azimuths: geodesy.destinations(centre.point, azimuths, 225),
    )


def contour_scene(random, ground):
    site = _site(random, _on_border(random), 120)
    station = Transmitter(site.point, _pattern(random), 1655)
    study = fields.contour_study(_world(), site, station, _standard(site.point, 980.3), 0.025, [ground])
    return _in_contour(study, ABROAD[site.country], station, ground, 0.025)


def service_scene(random, ground):
    neighbour = _site(random, _on_border(random), 80)
    site = _site(random, neighbour.point, 300, ABROAD[neighbour.country])
    station = Transmitter(site.point, _pattern(random), 1655)
    wanted = Transmitter(neighbour.point, _pattern(random), random.choice([1560, 1655]))
    level, sky_wave = random.choice([0.5, 0.5, 2.5, 4]), random.random() < 0.3
    study = fields.service_study(_world(), station, wanted, neighbour, level, sky_wave, 1000, [ground])
    return _in_contour(study, neighbour.country, wanted, ground, level)


def dense_grid(scene, across):
    """Latitudes and longitudes: a square grid over the area, and its edge, both as drawn and as defined."""
    (area,) = scene.study.outlines()
    west, south, east, north = area.bounds
    x, y = (axis.ravel() for axis in np.meshgrid(np.linspace(west, east, across), np.linspace(south, north, across)))
    inside = shapely.contains_xy(area, x, y)
    edge = area.boundary if area.area else area
    drawn = shapely.get_coordinates(edge.segmentize(max(east - west, north - south) / across / 10))
    rim_y, rim_x = scene.rim(np.linspace(0, 360, 61 * across))
    on_land = shapely.contains_xy(territory.outline(scene.land), rim_x, rim_y)
    return np.r_[y[inside], drawn[:, 1], rim_y[on_land]], np.r_[x[inside], drawn[:, 0], rim_x[on_land]]
