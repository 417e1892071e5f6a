"""What makes a record of an opening: its channel, its community and the reciprocal that it offers."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from compliance.engine.context import stops
from compliance.geo import places
from compliance.language.compiler.checks import Check
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import OTHER_COUNTRY, Country
from compliance.packs.mx_us_1992.records.procedure_models import Community, Offer
from compliance.packs.mx_us_1992.rule_values import COMMUNITY, OFFER, SEPARATION
from compliance.packs.mx_us_1992.suggest.channels import may_close
from compliance.packs.mx_us_1992.suggest.openings.closures import Closures
from compliance.packs.mx_us_1992.suggest.reciprocal import as_community, capabilities_owed
from compliance.packs.mx_us_1992.suggest.trial_stations import closes, is_study


class Proposal(NamedTuple):
    community: Community
    reciprocal: Offer | None
    """None if the station takes up an accepted reciprocal, and so owes none."""
    channels: list[float]
    """The town's open channels on which the record passes, the best first."""
    takes_up: str | None = None
    """The station that offered the reciprocal that this one takes up."""


def _may_stop(check: Check) -> bool:
    return not check.severities <= {"note", "warning"}


def community_of(context: MxUsContext, town: places.Town) -> Community:
    """The largest place around a town. If that is itself a suburb, the rules count the place beside it in turn."""
    while True:
        nearby = places.towns_near(town.point, town.country, context.rule_values.community_radius)
        if not nearby or nearby[0] == town:
            return as_community(town)
        town = nearby[0]


class ProposalSearch:
    """For the towns of one country. What the rules say against a place across the border is remembered."""

    def __init__(self, context: MxUsContext, country: Country, band: Sequence[float], edge: Sequence[float]) -> None:
        self._context = context
        self._edge = edge
        self._best_first = [frequency for frequency in band if frequency not in edge], edge
        self._towns = [town for town in places.towns() if town.country == OTHER_COUNTRY[country]]
        self._populations = np.array([town.population for town in self._towns])
        self._closures = Closures(self._towns)
        self._unfit = np.zeros(len(self._towns), dtype=bool)

    def best(self, town: places.Town, trials: Sequence[Station]) -> Proposal | None:
        """`trials` has a station at the town on each of its open channels. Those near the band edge come last."""
        own = community_of(self._context, town)
        stations = [self._context.variant(trial, community=own) for trial in trials]
        stations.sort(key=lambda station: station.frequency_khz in self._edge)
        for station in stations:
            if (proposer := self._offered_by(station)) and self._passes(station):
                return Proposal(own, None, [station.frequency_khz], proposer)
        for station in stations:
            if offer := next(self._offers(station, own), None):
                sent = (self._context.variant(other, reciprocal=offer) for other in stations)
                if channels := [record.frequency_khz for record in sent if self._passes(record)]:
                    return Proposal(own, offer, channels)
        return None

    def _offered_by(self, station: Station) -> str | None:
        taken = self._context.rule_set.defines("taken_up", station) and self._context.value("taken_up", station)
        return taken[0].proposer.name if taken else None

    def _passes(self, station: Station) -> bool:
        """Near the band edge, all but Article 7: its studies, and its doubt about the stations that were not given."""
        if station.frequency_khz not in self._edge:
            return not any(map(stops, self._context.outcomes(station, _may_stop)))
        outcomes = self._context.outcomes(station, lambda check: _may_stop(check) and not is_study(check))
        return not any(stops(o) for o in outcomes if o.severity == "error" or o.check.tags)

    def _offers(self, station: Station, own: Community) -> Iterator[Offer]:
        """The nearest in population first, but those on a channel near the band edge last."""
        context, closed = self._context, self._closures.on
        capabilities = capabilities_owed(context, station)
        alike_first = np.argsort(abs(self._populations - own.population), kind="stable")
        for band in filter(None, self._best_first):
            hopeless = self._unfit | np.all([closed[frequency] for frequency in band], axis=0)
            for index in alike_first[~hopeless[alike_first]].tolist():
                offers = [
                    Offer(community=as_community(self._towns[index]), frequency_khz=frequency, **capabilities)
                    for frequency in band
                    if not closed[frequency][index]
                ]
                if not offers:
                    continue
                sent = context.variant(station, reciprocal=offers[0])
                faults = context.outcomes(sent, lambda check: COMMUNITY in check.tags)
                if any(fault.check.unit == "%" for fault in faults):
                    break  # the rest differ by still more
                if any(fault.clause("against") is sent.localities[-1] for fault in faults):
                    self._unfit[index] = True
                else:
                    yield from (offer for offer in offers if self._keeps_distances(station, offer, index))

    def _keeps_distances(self, station: Station, offer: Offer, index: int) -> bool:
        sent = self._context.variant(station, reciprocal=offer)
        outcomes = self._context.outcomes(sent, lambda check: OFFER in check.tags or may_close(check))
        missed = [outcome for outcome in outcomes if closes(outcome, OFFER) or closes(outcome, SEPARATION)]
        self._closures.learn(offer.frequency_khz, index, missed)
        return not missed
