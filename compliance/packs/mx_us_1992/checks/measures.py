"""The check functions that need no field-strength study. They measure; the rule files decide."""

import datetime

from compliance.base.text import Text, did_you_mean, fold
from compliance.base.units import Degrees, Kilohertz, Kilometres, MillivoltsPerMetre, Ohms
from compliance.geo import geodesy, territory
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Locality, Reciprocal, Site, Station, plain_name
from compliance.packs.mx_us_1992.records.antenna_models import Antenna
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY, Country
from compliance.packs.mx_us_1992.records.operation import Operation


def as_of(context: MxUsContext) -> datetime.date:
    """The date of the run."""
    return context.options.as_of


def distance(a: Site, b: Site) -> Kilometres:
    """The WGS 84 geodesic."""
    return geodesy.distance_km(a.point, b.point)


def sphere_distance(a: Site, b: Site, radius: Kilometres) -> Kilometres:
    """The great circle on a sphere."""
    return radius * geodesy.central_angle(a.point, b.point)


def azimuth(start: Site, toward: Site) -> Degrees:
    """The bearing at the start, from true north."""
    return geodesy.azimuth_deg(start.point, toward.point)


def azimuth_away(start: Site, away_from: Site) -> Degrees:
    """The bearing that gains distance fastest."""
    return (azimuth(start, away_from) + 180) % 360


def offset(a: Entry, b: Entry) -> Kilohertz:
    """The difference between two carriers."""
    return abs(a.frequency_khz - b.frequency_khz)


def border_distance(site: Site) -> Kilometres:
    """To the nearest point of the land border."""
    return geodesy.distance_km(site.point, territory.nearest_point(territory.BORDER, site.point))


def distance_off_land(site: Site) -> Kilometres:
    """To the land of its own country; zero on it."""
    return geodesy.distance_km(site.point, territory.nearest_point(site.country, site.point))


def azimuth_to_land(site: Site) -> Degrees:
    """Toward the nearest land of its own country."""
    return geodesy.azimuth_deg(site.point, territory.nearest_point(site.country, site.point))


def is_over_border(site: Site) -> bool:
    """Whether it stands on the other country's land."""
    return territory.is_on_land(OTHER_COUNTRY[site.country], site.point)


def allotments_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Allotment]:
    """The Plan's allotments that close in frequency and place."""
    return context.allotments.near(entry, channels, within)


def later_allotments(context: MxUsContext, allotment: Allotment) -> list[Allotment]:
    """Those that follow it in the Plan, so that each pair is met once."""
    return context.plan.allotments[context.plan.allotments.index(allotment) + 1 :]


def notifications_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Station]:
    """All but cancellations that are that close, by their own channel or their allotment's. Not all count."""
    return context.register.stations.near(entry, channels, within)


def notifications_on(context: MxUsContext, allotment: Allotment) -> list[Station]:
    """All but cancellations that name an allotment. Not all of them count."""
    return context.register.by_allotment.get(allotment, [])


def offers_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Reciprocal]:
    """Every reciprocal that was offered that close in frequency and place. Not all of them count."""
    return context.register.reciprocals.near(entry, channels, within)


def strays_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Station]:
    """The modifications and cancellations, that close, of stations that the register lacks."""
    return context.register.strays.near(entry, channels, within)


def namesakes(context: MxUsContext, station: Station) -> list[Station]:
    """The other notifications of its country, under its call sign or its `former_call_sign`."""
    return [other for other in context.register.with_call_sign_of(station) if other is not station]


def same_call_sign(a: Station, b: Station) -> bool:
    """In one country; case and a final -AM aside."""
    return a.call_sign_key == b.call_sign_key


def ever_shared_a_call_sign(a: Station, b: Station) -> bool:
    """Whether some version of the one station has a call sign, or gives a former one, that the other has had."""
    call_signs = {key for version in a.all_versions() for key in version.call_sign_keys}
    return any(call_signs & version.call_sign_keys for version in b.all_versions())


def same_station(other: Station, station: Station) -> bool:
    """Whether two notifications are versions of one station. A modification continues both a licence and its permit."""
    return other.is_version_of(station) or (station.previous is not None and other.is_twin_of(station))


def same_offer(a: Station, b: Station) -> bool:
    """Whether two notifications give the same community and reciprocal in every detail, or give none."""
    return (a.record.community, a.record.reciprocal) == (b.record.community, b.record.reciprocal)


def register_is_complete(context: MxUsContext) -> bool:
    """Whether the user has stated that no notification is missing."""
    return bool(context.options.register_complete)


def mentions(text: str, name: str) -> bool:
    """Whether a name stands among the words of a text; case, accents and full stops aside."""
    return any(f" {fold(name)} " in f" {fold(spelling)} " for spelling in (text, text.replace(".", "")))


def arrival(notifications: list[Station], within: Kilometres) -> Station:
    """Of a station's notifications, the one that brought it to its last site. Shifts within a distance are no move."""
    arrived = notifications[0]
    for notification in notifications:
        if distance(arrived, notification) > within:
            arrived = notification
    return arrived


def latest(notifications: list[Station]) -> Station | None:
    """The last of some notifications."""
    return notifications[-1] if notifications else None


def likely_allotment(context: MxUsContext, name: str, country: Country) -> Text:
    """A question that names the allotment most like a misspelt one; empty if none is."""
    return did_you_mean(name, [allotment.name for allotment in context.plan.allotments if allotment.country == country])


def same_name(a: Site, b: Site) -> bool:
    """Case, accents and `Ciudad` aside."""
    return plain_name(a.name) == plain_name(b.name)


def computed_rms(period: Operation, loss: Ohms) -> MillivoltsPerMetre | None:
    """From the power and the towers (Appendix 1 §2.6), if the towers give a pattern."""
    return period.computed_rms_mv_m(loss)


def periods_of(station: Station, antenna: Antenna) -> list[Operation]:
    """The notified periods that a Part II covers."""
    return [period for period in station.periods if any(part is antenna for part in period.antennas)]


def towers_are_numbered(antenna: Antenna) -> bool:
    """From 1, with no gap or repeat."""
    return _are_serial([tower.number for tower in antenna.towers])


def augmentations_are_numbered(antenna: Antenna) -> bool:
    """From 1, with no gap or repeat."""
    return _are_serial([augmentation.number for augmentation in antenna.augmentations])


def _are_serial(numbers: list[int]) -> bool:
    return sorted(numbers) == list(range(1, len(numbers) + 1))


class Town(Site):
    """A place of the gazetteer."""

    population: int
    """Its inhabitants, by the gazetteer."""

    def __init__(self, name: str, country: Country, point: geodesy.Point, population: int) -> None:
        self.name, self.country, self.point, self.population = name, country, point, population


def towns_near(community: Locality, within: Kilometres) -> list[Town]:
    """The gazetteer's places of the community's country, the most populous first."""
    from compliance.geo import places

    found = places.towns_near(community.point, community.country, within)
    return [Town(town.name, community.country, town.point, town.population) for town in found]


FUNCTIONS = (
    allotments_near,
    arrival,
    as_of,
    augmentations_are_numbered,
    azimuth,
    azimuth_away,
    azimuth_to_land,
    border_distance,
    computed_rms,
    distance,
    distance_off_land,
    ever_shared_a_call_sign,
    is_over_border,
    later_allotments,
    latest,
    likely_allotment,
    mentions,
    namesakes,
    notifications_near,
    notifications_on,
    offers_near,
    offset,
    periods_of,
    register_is_complete,
    same_call_sign,
    same_name,
    same_offer,
    same_station,
    sphere_distance,
    strays_near,
    towers_are_numbered,
    towns_near,
)
