"""What the rules leave a designer to work with: the power to aim for, the limits, and what one tower can do."""

import math
from functools import cached_property

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.context import stops
from compliance.language.compiler.checks import Outcome
from compliance.output.wording import cited
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import PeriodName
from compliance.packs.mx_us_1992.rule_values import CEILING
from compliance.packs.mx_us_1992.suggest.antenna.as_notified import operation, with_simple_tower
from compliance.packs.mx_us_1992.suggest.antenna.limits import Limits, envelope, limits_from
from compliance.packs.mx_us_1992.suggest.antenna.other_period import OtherPeriod, kept_antenna
from compliance.packs.mx_us_1992.suggest.antenna.population import Audience, audience_of
from compliance.packs.mx_us_1992.suggest.antenna.request import Request, room_for
from compliance.packs.mx_us_1992.suggest.as_sent import unsent
from compliance.packs.mx_us_1992.suggest.both_periods import greatest_beside_the_other
from compliance.packs.mx_us_1992.suggest.ceiling import legal_ceiling
from compliance.packs.mx_us_1992.suggest.power import MOST_KW
from compliance.packs.mx_us_1992.suggest.scaling import at_power
from compliance.packs.mx_us_1992.suggest.trial_stations import can_stop, is_study

MOST_GAIN = 20
"""No array's main lobe is as strong as a standard tower with this many times its power."""

_NO_PERIOD = Text(
    "{name} has no `{period}`. Give it one, with any power, or choose the other --period.",
    "{name} no tiene `{period}`. Indíquelo, con cualquier potencia, o elija el otro --period.",
)
_OVER_CAP = Text(
    "--power is over the {cap:g} kW that {rule} allows any antenna ({citation}).",
    "--power supera los {cap:g} kW que {rule} permite con cualquier antena ({citation}).",
)


class Problem:
    """In one period."""

    def __init__(self, context: MxUsContext, station: Station, request: Request, name: PeriodName) -> None:
        self.original = station
        station = unsent(context, station)  # an array nearly always claims something new, so the limits assume it
        self.context, self.station, self.request, self.name = context, station, request, name
        if getattr(station.record, name) is None:
            raise ComplianceError(_NO_PERIOD.fill(name=station.name, period=name), station.origin.locate())
        kept = OtherPeriod() if request.period == "both" else kept_antenna(station, name)
        self.room = room_for(request, station.frequency_khz, context.rule_values.standard_height, kept)
        simple = with_simple_tower(
            context, station, name, context.rule_values.standard_power(station, name), self.room.height_deg
        )
        period = operation(simple, name)
        self.ceiling = legal_ceiling(context, simple, period, period.record.rms_mv_m / math.sqrt(period.power))
        self.wanted_kw, self.most_rms_mv_m = self._asked_kw(), math.inf
        if self.ceiling:
            self.wanted_kw = min(self.wanted_kw, period.power)
            self.most_rms_mv_m = context.rule_values.standard_rms(period.power)
        self.one_tower = greatest_beside_the_other(context, simple, period)

    def _standard_tower(self, power_kw: float) -> Station:
        """In this period alone, so that the other is not studied."""
        rule_values, name = self.context.rule_values, self.name
        simple = with_simple_tower(self.context, self.station, name, 1, rule_values.standard_height)
        return at_power(self.context, simple, operation(simple, name), power_kw, rule_values.standard_rms(power_kw))

    def _asked_kw(self) -> float:
        """The user's figure, or else the cap, or else, where the rules set none, the record's own power."""
        outcomes = self.context.outcomes(
            self._standard_tower(MOST_KW),
            lambda check: check.unit == "kW" and check.comparison == "<=" and CEILING not in check.tags,
        )
        cap = min(filter(stops, outcomes), key=lambda outcome: outcome.limit or math.inf, default=None)
        asked_kw = self.request.power_kw
        if cap is None or cap.limit is None:
            return asked_kw or operation(self.station, self.name).power
        if asked_kw and asked_kw > cap.limit:
            citation = cited(cap.citation, self.context.options.lang)
            raise ComplianceError(_OVER_CAP.fill(cap=cap.limit, rule=cap.check.rule.id, citation=citation))
        if self.request.keeps_power and not asked_kw:
            return min(float(f"{operation(self.station, self.name).power:.6g}"), cap.limit)
        return asked_kw or cap.limit

    @property
    def reached_ceiling(self) -> Outcome | None:
        """The ceiling, if one tower already reaches it. It holds the power and the RMS, whatever the pattern."""
        is_reached = self.ceiling and (self.one_tower.max_power_kw or 0) >= self.ceiling.power_kw
        return self.ceiling.binding if self.ceiling and is_reached else None

    @property
    def standard_kw(self) -> float:
        return self.context.rule_values.standard_power(self.station, self.name)

    @cached_property
    def _strong_tower(self) -> Station:
        """Strong enough that every study which could apply to an array applies to it."""
        return self._standard_tower(MOST_GAIN * max(self.wanted_kw, self.standard_kw))

    @property
    def one_tower_kw(self) -> float:
        """The most that passes with no array, up to the wanted power."""
        return min(self.one_tower.max_power_kw or 0, self.wanted_kw)

    @property
    def one_tower_rms_mv_m(self) -> float:
        most_kw = self.one_tower.max_power_kw
        return (self.one_tower.rms_mv_m or 0) * math.sqrt(self.one_tower_kw / most_kw) if most_kw else 0

    def _limits_on(self, tower: Station) -> Limits:
        return limits_from(self.context.outcomes(tower, lambda check: is_study(check) and can_stop(check), passes=True))

    @cached_property
    def limits(self) -> Limits:
        return self._limits_on(self._strong_tower)

    @cached_property
    def limits_within_standard(self) -> Limits:
        """The other way to pass: a pattern that nowhere exceeds the standard facility's is spared most studies."""
        tower = self._standard_tower(self.standard_kw)
        (period,) = tower.periods
        within = envelope(period.pattern(period.record.rms_mv_m), with_sky=self.name == "night")
        return Limits.of([within.rows, self._limits_on(tower).rows])

    @cached_property
    def audience(self) -> Audience:
        return audience_of(self.context, self._strong_tower, self._strong_tower.periods[0])
