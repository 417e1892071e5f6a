"""Everything that this pack's Python takes from its rule files."""

import datetime
from collections.abc import Callable, Mapping
from typing import ClassVar

from compliance.base.text import Text
from compliance.base.units import Decibels, Degrees, Kilohertz, Kilometres, Kilowatts, MillivoltsPerMetre, Ohms
from compliance.geo.conductivity import Ground
from compliance.language.compiler.checks import Check
from compliance.language.rule_values import RuleValues
from compliance.packs.mx_us_1992.plan.entries import Entry, Station
from compliance.packs.mx_us_1992.records.models import PeriodName
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.studies.transmitter import Transmitter

# The tags by which suggestions find rules.
SEPARATION = "separation"
"""Rules that close a channel at a place, even when they give only a warning."""
OCCUPANCY = "occupancy"
"""Rules about an allotment's present holder. The map of an allotment's area leaves them out."""
EFFICIENCY = "efficiency"
"""Rules that compare the notified RMS with the computed one."""
CEILING = "ceiling"
"""Rules that hold a station to standard facilities."""
COMMUNITY = "community"
"""Rules that a reciprocal's community must meet, on any channel."""
OFFER = "offer"
"""Rules about the distances that a reciprocal must keep."""

# The tags by which a letter sorts errors.
RESTRICTION = "restriction"
"""Rules that keep a station from limiting the use of other allotments and assignments."""
CONDITION = "condition"
"""Rules that set the Agreement's other conditions on a proposal."""
ANSWER = "answer"
"""Rules that report the other administration's own answer, and no fault of the proposal."""


def _in_rules(*ids: str) -> Callable[[Check], bool]:
    return lambda check: check.rule.id in ids


def _is_separation(check: Check) -> bool:
    return (check.unit, check.comparison) == ("km", ">=") or check.rule.id == "neighbour-known"


class MxUsValues(RuleValues):
    tags: ClassVar[Mapping[str, Callable[[Check], bool]]] = {
        SEPARATION: _is_separation,
        OCCUPANCY: _in_rules("one-per-allotment"),
        EFFICIENCY: _in_rules("rms-consistent"),
        CEILING: _in_rules("standard-ceiling"),
        COMMUNITY: _in_rules("reciprocity-population", "reciprocity-territory", "reciprocity-basis"),
        OFFER: lambda check: _is_separation(check) and "offer" in check.names,
        # No letter is drafted under files of language 1.
        **dict.fromkeys((RESTRICTION, CONDITION, ANSWER), _in_rules()),
    }
    formerly: ClassVar[Mapping[str, str]] = {"figure_rounding": "rounding"}
    added_later: ClassVar[frozenset[str]] = frozenset({"is_history"})

    lowest_channel: Kilohertz
    first_channel: Kilohertz
    highest_channel: Kilohertz
    channel_spacing: Kilohertz
    site_tolerance: Kilometres
    site_correction: Kilometres
    allotment_radius: Kilometres
    coordination_zone: Kilometres
    community_radius: Kilometres
    standard_height: Degrees
    characteristic_field: MillivoltsPerMetre
    loss_resistance: Ohms
    figure_rounding: Decibels
    moratorium_end: datetime.date

    category: Callable[[Station], str | None]
    is_broadcast: Callable[[Station], bool]
    is_below_edge: Callable[[Entry], bool]
    is_near_edge: Callable[[Entry], bool]
    has_effect: Callable[[Station], bool]
    is_history: Callable[[Station], bool]
    must_respect: Callable[[Station, Station], bool]
    may_rely_on: Callable[[Station, Station], bool]

    allotted_power: Callable[[PeriodName], Kilowatts]
    standard_power: Callable[[Station, PeriodName], Kilowatts]
    standard_rms: Callable[[Kilowatts], MillivoltsPerMetre]
    studied_rms: Callable[[Operation], MillivoltsPerMetre]
    as_studied: Callable[[Station, Operation], Transmitter]
    service_contour: Callable[[Station, Operation], MillivoltsPerMetre]
    ground: Callable[[], list[Ground]]
    during: Callable[[Operation], Text]
