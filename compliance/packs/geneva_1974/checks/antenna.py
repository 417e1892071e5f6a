"""A request's gain in any direction, as the least and the most that its boxes allow."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats
from compliance.extension.geo import angle_between_deg
from compliance.packs.geneva_1974.checks.mast_gain import lossless_gain_db
from compliance.packs.geneva_1974.records.models import RequestForm
from compliance.packs.geneva_1974.records.part_models import Beam, Bearing, Lobe, Pattern

UNKNOWN_DB = 1000.0
"""Stands for no bound at all, and keeps sums finite."""


class Depths(NamedTuple):
    """Two levels, each in decibels under the pattern's maximum."""

    edge_db: float
    """The edge of a lobe."""
    floor_db: float
    """The deepest null that counts."""


def _lobes(beam: Beam | None) -> list[Lobe]:
    return [beam, *beam.side_lobes] if beam else []


def _mast_gain_db(record: RequestForm) -> float | None:
    return record.mast.gain_db if record.mast and record.mast.height_m else None


def described_gain_db(record: RequestForm) -> float | None:
    """The greatest along the ground by the fullest description; None if the boxes describe no antenna."""
    if record.pattern:
        return max(point.gain_db for point in record.pattern.azimuths)
    if record.horizontal and (record.vertical or _mast_gain_db(record) is not None):
        return max(lobe.gain_db for lobe in _lobes(record.horizontal))
    return _mast_gain_db(record)


def _gains_of_no_azimuth_db(record: RequestForm) -> list[float]:
    """Those that are declared along the ground, without saying in which direction."""
    gains = [lobe.gain_db for lobe in _lobes(record.vertical) if lobe.angle_deg == 0]
    if record.pattern:
        gains.append(min(record.pattern.elevations, key=lambda point: point.angle_deg).gain_db)
    if record.mast and record.mast.gain_db is not None:
        gains.append(record.mast.gain_db)
    return gains


def ground_gain_db(record: RequestForm) -> float | None:
    """The greatest that any box gives along the ground; None if the boxes describe no antenna."""
    described_db = described_gain_db(record)
    if described_db is None:
        return None
    return max([described_db, *_gains_of_no_azimuth_db(record), *(lobe.gain_db for lobe in _lobes(record.horizontal))])


def peak_gain_db(record: RequestForm) -> float | None:
    """The greatest that any box gives, in any direction."""
    ground_db = described_gain_db(record)
    if ground_db is None:
        return None
    gains = [ground_db]
    if record.pattern:
        _, by_elevation = _angles_and_gains(record.pattern.elevations)
        gains += [by_elevation.max(), ground_db + by_elevation.max() - by_elevation[0]]
    gains += [lobe.gain_db for lobe in _lobes(record.horizontal) + _lobes(record.vertical)]
    if record.mast and record.mast.gain_db is not None:
        gains.append(record.mast.gain_db)
        if record.mast.height_m and record.frequency_khz:
            lossless = lossless_gain_db(record.mast.height_m, record.frequency_khz, np.arange(90.0))
            gains.append(lossless.max() + min(record.mast.gain_db - lossless[0], 0))
    return round(float(max(gains)), 9)


def depth_db(points: list[Bearing]) -> float:
    return max(point.gain_db for point in points) - min(point.gain_db for point in points)


def _angles_and_gains(points: list[Bearing]) -> Floats:
    return np.array(sorted((point.angle_deg, point.gain_db) for point in points)).T


def _tabulated(pattern: Pattern, azimuth_deg: Floats, elevation_deg: Floats | None, floor_db: float) -> Floats:
    """G = G(azimuth) + G(elevation) − G(lowest elevation), and no lower than the floor."""
    azimuths, by_azimuth = _angles_and_gains(pattern.azimuths)
    gain = np.interp(azimuth_deg, azimuths, by_azimuth, period=360)
    if elevation_deg is None:
        return np.array([np.maximum(gain, by_azimuth.max() - floor_db)] * 2)
    elevations, by_elevation = _angles_and_gains(pattern.elevations)
    peak_db = by_azimuth.max() + by_elevation.max() - by_elevation[0]
    gain = gain + np.interp(elevation_deg, elevations, by_elevation) - by_elevation[0]
    is_given = (elevations[0] <= elevation_deg) & (elevation_deg <= elevations[-1])
    bounds = np.where(is_given, gain, -UNKNOWN_DB), np.where(is_given, gain, peak_db)
    return np.maximum(bounds, peak_db - floor_db)


def _within(lobe: Lobe, angle_deg: Floats) -> NDArray[np.bool_]:
    return angle_between_deg(angle_deg, lobe.angle_deg) <= lobe.width_deg / 2


def _relative_gain_db(beam: Beam, angle_deg: Floats, edge_db: float) -> Floats:
    """The bounds on the gain relative to the peak, in one plane. Outside the main lobe there is no lower bound."""
    is_inside = _within(beam, angle_deg)
    most = np.where(is_inside, 0, -edge_db)
    for lobe in beam.side_lobes:
        most = np.where(_within(lobe, angle_deg), np.maximum(most, lobe.gain_db - beam.gain_db), most)
    return np.array([np.where(is_inside, -edge_db, -UNKNOWN_DB), most])


def _of_mast(record: RequestForm, azimuth_deg: Floats, elevation_deg: Floats | None) -> Floats:
    level = np.zeros_like(azimuth_deg)
    if not (record.mast and record.mast.height_m and record.mast.gain_db is not None):
        return np.array([level - UNKNOWN_DB, level + UNKNOWN_DB])
    if elevation_deg is not None and record.frequency_khz:
        mast = record.mast.height_m, record.frequency_khz
        level = lossless_gain_db(*mast, elevation_deg) - lossless_gain_db(*mast)
    return np.array([level + record.mast.gain_db] * 2)


def _described(record: RequestForm, azimuth_deg: Floats, elevation_deg: Floats | None, depths: Depths) -> Floats:
    """By the fullest description: the pattern, or else the lobes, or else the mast."""
    if record.pattern:
        return _tabulated(record.pattern, azimuth_deg, elevation_deg, depths.floor_db)
    if not record.horizontal or described_gain_db(record) is None:
        return _of_mast(record, azimuth_deg, elevation_deg)
    peak_db = record.horizontal.gain_db
    least, most = _relative_gain_db(record.horizontal, azimuth_deg, depths.edge_db)
    if elevation_deg is not None and record.vertical:
        by_elevation = _relative_gain_db(record.vertical, elevation_deg, depths.edge_db)
        peak_db = max(peak_db, record.vertical.gain_db)
        least, most = least + by_elevation[0], np.minimum(most, by_elevation[1])
    elif elevation_deg is not None:
        least = np.full_like(least, -UNKNOWN_DB)
    bounds = peak_db + np.maximum([least, most], -depths.floor_db)
    if not record.vertical:
        bounds[1] = np.maximum(bounds[1], _of_mast(record, azimuth_deg, elevation_deg)[1])
    return np.asarray(bounds)


def _excess_db(record: RequestForm, azimuth_deg: Floats, elevation_deg: Floats | None, depths: Depths) -> Floats:
    """By how much some other box declares more than the fullest description has."""
    excess = np.zeros_like(azimuth_deg)
    described_db = described_gain_db(record)
    if described_db is None:
        return excess
    excess += max([described_db, *_gains_of_no_azimuth_db(record)]) - described_db
    for lobe in _lobes(record.horizontal):
        over_db = lobe.gain_db - _described(record, np.array([lobe.angle_deg]), None, depths)[1, 0]
        excess = np.maximum(excess, over_db * _within(lobe, azimuth_deg))
    for lobe in _lobes(record.vertical):
        if elevation_deg is None:
            over_db = lobe.gain_db - depths.edge_db - described_db
        else:
            over_db = lobe.gain_db - _described(record, np.arange(360.0), np.full(360, lobe.angle_deg), depths)[1].max()
        excess = np.maximum(excess, over_db * _within(lobe, np.zeros(1) if elevation_deg is None else elevation_deg))
    return excess


def gain_db(record: RequestForm, azimuth_deg: Floats, elevation_deg: Floats | None, depths: Depths) -> Floats:
    """The two bounds, along the first axis. With no elevation it is the gain along the ground.

    Every gain that is declared enters the upper bound.
    """
    bounds = _described(record, azimuth_deg, elevation_deg, depths)
    if record.pattern or record.horizontal or record.vertical:
        bounds[1] += _excess_db(record, azimuth_deg, elevation_deg, depths)
    return bounds
