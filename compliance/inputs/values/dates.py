"""Dates and times of day. A date that can be read two ways is refused unless a setting gives the order."""

import datetime
import re
from typing import Literal

from compliance.base.errors import ComplianceError
from compliance.base.text import Text, fold

DateOrder = Literal["dmy", "mdy"]

_NAMES = (
    "january february march april may june july august september october november december",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
)
_MONTHS = {name[:size]: n for names in _NAMES for n, name in enumerate(names.split(), 1) for size in (3, 4, None)}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_MONTHS |= {numeral: n for n, numeral in enumerate(_ROMAN, 1)}
_CLOCK = r"([0-9]{1,2}):([0-9]{2})(?::[0-9]{2}(?:\.[0-9]+)?)? ?(?:([ap])\.? ?m\.?)?"
_TRAILING_TIME = re.compile(rf"[T ]{_CLOCK} ?(?:Z|[-+][0-9:]{{2,5}})?$", re.IGNORECASE)
_ISO = re.compile(r"([0-9]{4})-?([0-9]{2})-?([0-9]{2})")

_NOT_A_DATE = Text("it is not a date. Write it as 2027-03-25.", "no es una fecha. Escríbala como 2027-03-25.")
_TWO_WAYS = Text(
    "it can be read in two ways. Write it as year-month-day, or set --date-order (date_order) to dmy or mdy.",
    "puede leerse de dos maneras. Escríbala como año-mes-día o fije --date-order (date_order) en dmy o mdy.",
)


def parse_date(text: str, order: DateOrder | None = None) -> datetime.date:
    text = _TRAILING_TIME.sub("", text[:60])
    iso = _ISO.fullmatch(text)
    words = iso.groups() if iso else [w for w in re.findall("[0-9]+|[a-z]+", fold(text)) if w not in ("de", "del")]
    if len(words) != 3 or any(len(word) > 4 for word in words if word.isdigit()):
        raise ComplianceError(_NOT_A_DATE)
    first, second, third = words
    if first.isdigit() and len(first) == 4:
        readings = [(first, second, third)]
    elif first in _MONTHS or second in _MONTHS:
        readings = [(third, first, second) if first in _MONTHS else (third, second, first)]
    elif len(third) not in (2, 4):
        raise ComplianceError(_NOT_A_DATE)
    else:
        both = {"dmy": (third, second, first), "mdy": (third, first, second)}
        readings = [both[order]] if order else list(both.values())
        if len(third) == len(first) == 2 and "-" in text and not order:  # with hyphens, the year may come first
            readings.append((first, second, third))
    dates = {date for reading in readings if (date := _date(*reading))}
    if len(dates) != 1:
        raise ComplianceError(_TWO_WAYS if dates else _NOT_A_DATE)
    return dates.pop()


def _date(year: str, month: str, day: str) -> datetime.date | None:
    try:
        full_year = int(year) + (0 if len(year) != 2 else 2000 if int(year) < 70 else 1900)
        return (
            datetime.date(full_year, _MONTHS.get(month) or int(month), int(day)) if 1900 <= full_year < 2200 else None
        )
    except ValueError:
        return None


def parse_time(text: str) -> str:
    """A time of day as HH:MM."""
    match = re.fullmatch(_CLOCK, text.lower())
    if not match or int(match[1]) > (12 if match[3] else 24) or int(match[2]) > 59:
        raise ComplianceError(Text("it is not a time. Write it as 14:05.", "no es una hora. Escríbala como 14:05."))
    hour = int(match[1]) % 12 + 12 * (match[3] == "p") if match[3] else int(match[1]) % 24
    return f"{hour:02}:{match[2]}"
