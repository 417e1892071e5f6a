"""Dates and times of day. A date that can be read two ways is refused unless a setting gives the order."""

import datetime
import re
from collections.abc import Sequence
from typing import Literal

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, fold

DateOrder = Literal["dmy", "mdy"]

_NAMES = (
    "january february march april may june july august september october november december",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
)
# A month goes by its name, by the first three or four letters of that, or by its Roman numeral.
_MONTHS = {name[:size]: n for names in _NAMES for n, name in enumerate(names.split(), 1) for size in (3, 4, None)}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_MONTHS |= {numeral: n for n, numeral in enumerate(_ROMAN, 1)}
_CLOCK = r"([0-9]{1,2}):([0-9]{2})(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:([ap])\.? ?m\.?)?"
_TRAILING_TIME = re.compile(rf"[T ]{_CLOCK} ?(?:Z|[-+][0-9:]{{2,5}})?$", re.IGNORECASE)
_HOURS = re.compile(r"([-+−–]?)([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]+)?))?(?: ?(?:h|hrs?)\.?)?")
_ISO = re.compile(r"([0-9]{4})-?([0-9]{2})-?([0-9]{2})")

_NOT_A_DATE = Text("it is not a date. Write it as 2027-03-25.", "no es una fecha. Escríbala como 2027-03-25.")
_NOT_A_TIME = Text("it is not a time. Write it as 14:05.", "no es una hora. Escríbala como 14:05.")
_TWO_WAYS = Text(
    "it can be read in two ways. Write it as year-month-day, or set --date-order (date_order) to dmy or mdy.",
    "puede leerse de dos maneras. Escríbala como año-mes-día o fije --date-order (date_order) en dmy o mdy.",
)


def parse_date(text: str, order: DateOrder | None = None) -> datetime.date:
    text = _TRAILING_TIME.sub("", text[:60])
    words: Sequence[str]
    if iso := _ISO.fullmatch(text):
        words = iso.groups()
    else:
        words = [word for word in re.findall("[0-9]+|[a-z]+", fold(text)) if word not in ("de", "del")]
    if len(words) != 3 or any(len(word) > 4 for word in words if word.isdigit()):
        raise ComplianceError(_NOT_A_DATE)
    dates = {_date(*candidate) for candidate in _candidates(words, order, has_hyphens="-" in text)}
    valid = [date for date in dates if date]
    if len(valid) != 1:
        raise ComplianceError(_TWO_WAYS if valid else _NOT_A_DATE)
    return valid[0]


def _candidates(words: Sequence[str], order: DateOrder | None, *, has_hyphens: bool) -> list[tuple[str, str, str]]:
    """Each way to take three words as a year, a month and a day."""
    first, second, third = words
    year_first = (first, second, third)
    month_first = (third, first, second)
    day_first = (third, second, first)
    if first.isdigit() and len(first) == 4:
        return [year_first]
    if first in _MONTHS:
        return [month_first]
    if second in _MONTHS:
        return [day_first]
    if len(third) not in (2, 4):
        return []
    if order:
        return [{"dmy": day_first, "mdy": month_first}[order]]
    if has_hyphens and len(first) == len(third) == 2:
        return [day_first, month_first, year_first]
    return [day_first, month_first]


def _date(year: str, month: str, day: str) -> datetime.date | None:
    """None if there is no such date."""
    try:
        full_year = int(year)
        if len(year) == 2:
            full_year += 2000 if full_year < 70 else 1900
        if not 1900 <= full_year < 2200:
            return None
        return datetime.date(full_year, _MONTHS.get(month) or int(month), int(day))
    except ValueError:
        return None


def parse_hours(text: str) -> float:
    """A time of day or a length of time, in hours: 9:30 is 9.5, and -3:30 is -3.5."""
    if match := _HOURS.fullmatch(text.lower()):
        size = int(match[2]) + int(match[3]) / 60 + float(match[4] or 0) / 3600
        return size if match[1] in ("", "+") else -size
    hours, minutes = parse_time(text).split(":")
    return int(hours) + int(minutes) / 60


def parse_time(text: str) -> str:
    """A time of day as HH:MM."""
    match = re.fullmatch(_CLOCK, text.lower())
    if not match:
        raise ComplianceError(_NOT_A_TIME)
    hours, minutes, a_or_p = match.groups()
    hours_on_clock = 12 if a_or_p else 24
    if int(hours) > hours_on_clock or int(minutes) > 59:
        raise ComplianceError(_NOT_A_TIME)
    hour = int(hours) % hours_on_clock
    if a_or_p == "p":
        hour += 12
    return f"{hour:02}:{minutes}"
