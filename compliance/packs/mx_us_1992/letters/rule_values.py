"""What a letter takes from the rule files, besides what every run does."""

import datetime
from collections.abc import Callable

from compliance.language.rule_values import RuleValues
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.models import Country
from compliance.packs.mx_us_1992.records.procedure_models import Coordination


class LetterValues(RuleValues):
    pending_request: Callable[[Station], Station | None]
    first_due: Callable[[Coordination], datetime.date]
    second_due: Callable[[Coordination], datetime.date]
    extension_due: Callable[[Station, Coordination], datetime.date]
    answer_due: Callable[[Station, Coordination], datetime.date]
    answer_timing: Callable[[Station, Coordination], str]
    reminder_timing: Callable[[Coordination], str]
    extension_timing: Callable[[Coordination], str]
    coordination_article: Callable[[Station], str]
    objection_clause: Callable[[Station], str]
    is_ground: Callable[[Station, bool, bool, Country], bool]
    is_open_to_objection: Callable[[Station], bool]
    is_subject_to_coordination: Callable[[Station], bool]


def letter_values(context: MxUsContext) -> LetterValues:
    return context.remember("letter values", None, lambda: context.rule_set.values(LetterValues, context))
