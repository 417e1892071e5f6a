"""What the desk takes from the rule files, besides what every run does."""

import datetime
from collections.abc import Callable

from compliance.base.text import Text
from compliance.language.rule_values import RuleValues
from compliance.packs.mx_us_1992.plan.entries import Allotment, Reciprocal, Station


class DeskValues(RuleValues):
    allotment_state: Callable[[Allotment], str]
    holder_of: Callable[[Allotment], Station | None]
    remark_on: Callable[[Allotment], Text | None]

    is_shown: Callable[[Station], bool]
    is_void: Callable[[Station], bool]
    change_made: Callable[[Station], Text]
    priority_date: Callable[[Station], datetime.date | None]
    state_of_request: Callable[[Station], str]
    coordination_of: Callable[[Station], str]
    doubt_about_coordination: Callable[[Station], Text | None]

    open_requests: Callable[[Station], list[Station]]
    answer_date: Callable[[Station], datetime.date | None]
    answer_clause: Callable[[Station], str]
    if_unanswered: Callable[[Station], Text | None]
    reminder_date: Callable[[Station], datetime.date | None]
    reminder_clause: Callable[[Station], str]
    if_not_reminded: Callable[[Station], Text]
    relocation: Callable[[Station], Station]
    decision_date: Callable[[Station], datetime.date | None]
    decision_clause: Callable[[Station], str]
    if_undecided: Callable[[Station], Text]

    is_secondary_station: Callable[[Station], bool]
    has_a_secondary_reciprocal: Callable[[Station], bool]
    taker_of: Callable[[Reciprocal], Station | None]
