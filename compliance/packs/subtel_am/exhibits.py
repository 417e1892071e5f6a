"""The map and the table of a report."""

from collections.abc import Iterator, Sequence

from compliance.extension import Exhibits, Feature, Outcome, RunContext
from compliance.extension.geo import Point
from compliance.extension.maps import contour_feature, station_feature
from compliance.packs.subtel_am.checks import Zone
from compliance.packs.subtel_am.form import contour_grid


def _features(zone: Zone) -> Iterator[Feature]:
    """A contour is drawn if it has three radials or more, and the distance on each is known."""
    site = Point(zone.record.latitude, zone.record.longitude)
    yield station_feature(zone.name, site)
    for period in zone.periods:
        reaches = zone.reaches_in(period)
        if len(reaches) >= 3 and all(reach.is_described and not reach.lacks_radiation for reach in reaches):
            radii_km = {reach.radial.azimuth_deg: reach.distance for reach in reaches}
            yield contour_feature(zone.name, site, period, radii_km)


def exhibits(context: RunContext, _: Sequence[Outcome]) -> Exhibits:
    zones = [subject for subject in context.subjects if isinstance(subject, Zone)]
    return Exhibits(
        features=[feature for zone in zones for feature in _features(zone)],
        grids=[contour_grid(zone) for zone in zones],
    )
