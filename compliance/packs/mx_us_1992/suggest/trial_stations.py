"""Made-up stations, by which the rules are asked about a place or a channel."""

from typing import Any

from compliance.engine.context import stops
from compliance.engine.findings import wording
from compliance.geo.geodesy import Point
from compliance.inputs.document import Document, RawRecord
from compliance.language.compiler.checks import Check, Outcome
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import PERIODS, Notification, Period
from compliance.studies.study import Study


def trial_station(
    context: MxUsContext, country: str, point: Point, frequency_khz: float, allotment: str | None = None
) -> Station:
    """A new station with standard facilities, notified after every other."""
    record = Notification.model_construct(
        administration="",
        call_sign="?",
        country=country,
        latitude=point.latitude,
        longitude=point.longitude,
        frequency_khz=frequency_khz,
        allotment=allotment,
        reason="new",
        date=context.options.as_of,
    )
    station = context.station(record, RawRecord(Document(""), {}, (1, 1), {}))
    periods = {}
    for name in PERIODS:
        power = context.rule_values.standard_power(station, name)
        rms, height = context.rule_values.standard_rms(power), context.rule_values.standard_height
        periods[name] = Period(power_kw=power, rms_mv_m=rms, antenna_type="A", height_deg=height)
    return context.variant(station, **periods)


def channels(context: MxUsContext) -> list[float]:
    first, last, step = (
        context.rule_values.first_channel,
        context.rule_values.highest_channel,
        context.rule_values.channel_spacing,
    )
    return [first + n * step for n in range(round((last - first) / step) + 1)]


def can_stop(check: Check) -> bool:
    return "error" in check.severities


def is_study(check: Check) -> bool:
    return check.name_of(Study) is not None


def allowed_db(outcome: Outcome) -> float:
    """A study's greatest excess. A ratio is an excess with its sign changed, and has a least value."""
    return (outcome.limit or 0) * (1 if outcome.check.comparison.startswith("<") else -1)


def room_db(outcome: Outcome) -> float | None:
    """How far a study is inside its limit, once any margin for assumed land is kept. None for anything else."""
    study = outcome.bound(Study)
    if study is None or outcome.limit is None or outcome.check.unit != "dB":
        return None
    return study.room_db(allowed_db(outcome))


def added_rules(context: MxUsContext) -> list[str]:
    """The rules that are not shipped. Where they let a station stand is not known without trying each site."""
    return [change.name for change in context.alterations if (change.kind, change.change) == ("rule", "added")]


def closes(outcome: Outcome, tag: str) -> bool:
    """Whether an outcome closes a channel: its rule has the tag or, tagged or not, it is a distance that is missed."""
    check = outcome.check
    return tag in check.tags or (check.unit == "km" and (check.comparison.startswith(">") or stops(outcome)))


def obstacles(context: MxUsContext, station: Station, *, studies: bool = True) -> list[Outcome]:
    """The errors of a station, and its studies that are undecided. Studies are made only if nothing cheaper fails."""
    added = added_rules(context)

    def is_costly(check: Check) -> bool:
        return is_study(check) or check.rule.id in added

    found = list(filter(stops, context.outcomes(station, lambda check: can_stop(check) and not is_costly(check))))
    if found or not studies:
        return found
    return list(filter(stops, context.outcomes(station, lambda check: can_stop(check) and is_costly(check))))


def described(context: MxUsContext, outcome: Outcome, *, with_fix: bool = True) -> dict[str, Any]:
    """What stands in the way, in the keys of a finding."""
    unit = outcome.check.unit
    message, remedy = wording(outcome, context.rule_set, context.options.lang, with_fix=with_fix)
    return {
        "rule": outcome.check.rule.id,
        "severity": outcome.severity,
        "other": outcome.other_name,
        "measured": None if outcome.measured is None else {"value": outcome.measured, "unit": unit},
        "limit": None if outcome.limit is None else {"value": outcome.limit, "unit": unit},
        "citation": outcome.citation,
        "period": outcome.clause("during"),
        "message": message,
        "remedy": remedy,
    }


def still_in_the_way(context: MxUsContext, station: Station) -> list[dict[str, Any]]:
    """Everything that keeps a record from passing."""
    return [described(context, outcome) for outcome in context.outcomes(station) if stops(outcome)]
