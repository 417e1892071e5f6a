"""A request's gain in any direction, as the least and the most that its boxes allow."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension.geo import angle_between_deg
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Beam, Bearing, Lobe, Pattern
from compliance.radio.masts import lossless_gain_db

UNKNOWN_DB = 1000.0
"""Stands for no bound at all, and keeps sums finite."""


class Depths(NamedTuple):
    """Under the maximum: the edge of a lobe, and the deepest null that counts."""

    edge_db: float
    floor_db: float


def ground_gain_db(form: RequestForm) -> float | None:
    """The greatest along the ground; None if the boxes describe no antenna."""
    if form.pattern:
        return max(point.gain_db for point in form.pattern.azimuths)
    if form.horizontal and form.vertical:
        return max(lobe.gain_db for lobe in (form.horizontal, *form.horizontal.side_lobes))
    return form.mast.gain_db if form.mast and form.mast.height_m else None


def peak_gain_db(form: RequestForm) -> float | None:
    """The greatest that any box gives, in any direction."""
    if (ground_db := ground_gain_db(form)) is None:
        return None
    gains = [ground_db]
    if form.pattern:
        upward = _columns(form.pattern.elevations)[1]
        gains += [upward.max(), ground_db + upward.max() - upward[0]]
    for beam in filter(None, (form.horizontal, form.vertical)):
        gains += [lobe.gain_db for lobe in (beam, *beam.side_lobes)]
    if form.mast and form.mast.gain_db is not None:
        gains.append(form.mast.gain_db)
        if form.mast.height_m and form.frequency_khz:
            lossless = lossless_gain_db(form.mast.height_m, form.frequency_khz, np.arange(90.0))
            gains.append(lossless.max() + min(form.mast.gain_db - lossless[0], 0))
    return round(float(max(gains)), 9)


def depth_db(points: list[Bearing]) -> float:
    return max(point.gain_db for point in points) - min(point.gain_db for point in points)


def _columns(points: list[Bearing]) -> Floats:
    return np.array(sorted((point.angle_deg, point.gain_db) for point in points)).T


def _tabulated(pattern: Pattern, azimuth_deg: Floats, elevation_deg: Floats | None, floor_db: float) -> Floats:
    """G = G(azimuth) + G(elevation) − G(lowest elevation), and no lower than the floor."""
    azimuths, around = _columns(pattern.azimuths)
    gain = np.interp(azimuth_deg, azimuths, around, period=360)
    if elevation_deg is None:
        return np.array([np.maximum(gain, around.max() - floor_db)] * 2)
    elevations, upward = _columns(pattern.elevations)
    peak_db = around.max() + upward.max() - upward[0]
    gain = gain + np.interp(elevation_deg, elevations, upward) - upward[0]
    is_given = (elevations[0] <= elevation_deg) & (elevation_deg <= elevations[-1])
    bounds = np.where(is_given, gain, -UNKNOWN_DB), np.where(is_given, gain, peak_db)
    return np.maximum(bounds, peak_db - floor_db)


def _within(lobe: Lobe, angle_deg: Floats) -> NDArray[np.bool_]:
    return angle_between_deg(angle_deg, lobe.angle_deg) <= lobe.width_deg / 2


def _under_peak_db(beam: Beam, angle_deg: Floats, edge_db: float) -> Floats:
    """In one plane. Outside the main lobe there is no lower bound."""
    is_inside = _within(beam, angle_deg)
    most = np.where(is_inside, 0, -edge_db)
    for lobe in beam.side_lobes:
        most = np.where(_within(lobe, angle_deg), np.maximum(most, lobe.gain_db - beam.gain_db), most)
    return np.array([np.where(is_inside, -edge_db, -UNKNOWN_DB), most])


def gain_db(form: RequestForm, azimuth_deg: Floats, elevation_deg: Floats | None, depths: Depths) -> Floats:
    """The two bounds, along the first axis. With no elevation it is the gain along the ground."""
    if form.pattern:
        return _tabulated(form.pattern, azimuth_deg, elevation_deg, depths.floor_db)
    if form.horizontal and form.vertical:
        peak_db, under = form.horizontal.gain_db, _under_peak_db(form.horizontal, azimuth_deg, depths.edge_db)
        if elevation_deg is not None:
            upward = _under_peak_db(form.vertical, elevation_deg, depths.edge_db)
            peak_db = max(peak_db, form.vertical.gain_db)
            under = np.array([under[0] + upward[0], np.minimum(under[1], upward[1])])
        return peak_db + np.maximum(under, -depths.floor_db)
    level = np.zeros_like(azimuth_deg)
    if not (form.mast and form.mast.height_m and form.mast.gain_db is not None):
        return np.array([level - UNKNOWN_DB, level + UNKNOWN_DB])
    if elevation_deg is not None and form.frequency_khz:
        mast = form.mast.height_m, form.frequency_khz
        level = lossless_gain_db(*mast, elevation_deg) - lossless_gain_db(*mast)
    return np.array([level + form.mast.gain_db] * 2)
