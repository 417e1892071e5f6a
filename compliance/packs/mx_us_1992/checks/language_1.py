"""Check functions that only rule files of language 1 call. Copies of those rules keep working through them."""

from collections.abc import Callable

from compliance.base.units import Kilohertz, Kilometres, Kilowatts
from compliance.packs.mx_us_1992.checks.measures import notifications_near, notifications_on, offers_near, offset
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Allotment, Entry, Reciprocal, Station
from compliance.packs.mx_us_1992.records.operation import Operation


def _is_seen(context: MxUsContext, test: Callable[[Station, Station], bool], other: Station, entry: Entry) -> bool:
    """An allotment has no date, and sees each station's last version."""
    if entry.viewer is None:
        return other.following is None and context.rule_values.has_effect(other)
    return test(other, entry.viewer)


def stations_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Station]:
    """For language 1: those of `notifications_near`, on a carrier that close, that the entry `must_respect`."""
    nearby = (s for s in notifications_near(context, entry, channels, within) if offset(entry, s) <= channels)
    return [station for station in nearby if _is_seen(context, context.rule_values.must_respect, station, entry)]


def reciprocals_near(context: MxUsContext, entry: Entry, channels: Kilohertz, within: Kilometres) -> list[Reciprocal]:
    """For language 1: those of `offers_near` whose proposer the entry `must_respect`."""
    nearby = offers_near(context, entry, channels, within)
    return [offer for offer in nearby if _is_seen(context, context.rule_values.must_respect, offer.proposer, entry)]


def stations_on(context: MxUsContext, allotment: Allotment, seen_by: Entry) -> list[Station]:
    """For language 1: the stations that an entry `must_respect` on its own allotment, or `may_rely_on` on another."""
    test = context.rule_values.must_respect if allotment is seen_by.allotted else context.rule_values.may_rely_on
    return [station for station in notifications_on(context, allotment) if _is_seen(context, test, station, seen_by)]


def passing_power(context: MxUsContext, station: Station, period: Operation) -> Kilowatts | None:
    """For language 1: the greatest power at which no rule stops this antenna. It runs the rules again, many times."""
    from compliance.packs.mx_us_1992.suggest.power import greatest_power

    key = station, period.name
    return context.remember("powers", key, lambda: greatest_power(context, station, period).max_power_kw)


FUNCTIONS = (passing_power, reciprocals_near, stations_near, stations_on)
