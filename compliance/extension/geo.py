"""For packs: distances and azimuths on the WGS 84 ellipsoid, and arithmetic on the azimuths of radials."""

from compliance.geo.angles import angle_between_deg, azimuths_every, repeated_azimuths_deg, widest_gap_deg
from compliance.geo.geodesy import Point, azimuth_deg, distance_km
from compliance.geo.geodesy import moved as destination

__all__ = [
    "Point",
    "angle_between_deg",
    "azimuth_deg",
    "azimuths_every",
    "destination",
    "distance_km",
    "repeated_azimuths_deg",
    "widest_gap_deg",
]
