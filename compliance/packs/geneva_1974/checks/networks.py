"""Synchronised networks: who lists whom, and the equivalent transmitter of §9.5.1.1."""

from compliance.extension import Kilowatts, Percent
from compliance.geo.sphere import centroid_error
from compliance.packs.geneva_1974.context import GenevaContext
from compliance.packs.geneva_1974.records.part_models import Member
from compliance.packs.geneva_1974.records.request import Request


def _names(member: Member, request: Request) -> bool:
    _, sheet, name = request.key
    return member.sheet.casefold() == sheet and member.name.casefold() == name


def lists(request: Request, other: Request) -> bool:
    """Whether the first has the second's name and sheet in box 19."""
    return any(_names(member, other) for member in request.network_members)


def sheet_of(context: GenevaContext, request: Request, member: Member) -> Request | None:
    """The other request that a line of box 19 names."""
    others = context.seen_by(request, context.by_name.get(member.name.casefold(), []))
    return next((other for other in others if _names(member, other)), None)


def partners(context: GenevaContext, request: Request) -> list[Request]:
    """The known requests that it lists, or that list it."""
    listed = [sheet_of(context, request, member) for member in request.network_members]
    found = [other for other in listed if other is not None]
    listing_its_name = context.seen_by(request, context.listing.get(request.name.casefold(), []))
    found += [other for other in listing_its_name if lists(other, request)]
    return list(dict.fromkeys(found))


def total_emrp(requests: list[Request]) -> Kilowatts:
    """Of those whose antennas are described."""
    return sum(request.emrp or 0 for request in requests)


def total_peak_emrp(requests: list[Request]) -> Kilowatts:
    """As `total_emrp`, with each one's greatest in any direction."""
    return sum(request.peak_emrp or 0 for request in requests)


def equivalent_error(context: GenevaContext, source: Request, victim: Request) -> Percent | None:
    """The greatest |D − D′|/D if one transmitter stood for the source's network."""
    members = [source, *partners(context, source)] if source.record.network else []
    if len(members) < 2 or not all(member.emrp for member in members):
        return None
    return 100 * centroid_error([m.site for m in members], [m.emrp or 0 for m in members], victim.site)


FUNCTIONS = (equivalent_error, lists, partners, sheet_of, total_emrp, total_peak_emrp)
