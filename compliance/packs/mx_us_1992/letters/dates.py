"""A letter's dates: the deadlines that the rule files give, and how a letter writes a day."""

import datetime
from typing import Any

from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.letters.letter import Kind
from compliance.packs.mx_us_1992.letters.rule_values import letter_values
from compliance.packs.mx_us_1992.plan.entries import Station

_MONTHS = {
    "en": "January February March April May June July August September October November December",
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
}
_DAYS = ("received", "reminded", "answered", "first_due", "second_due", "extended_due", "due")


def in_words(day: str, language: str) -> str:
    """`2027-03-01` is `March 1, 2027`, or `1 de marzo de 2027`."""
    date = datetime.date.fromisoformat(day)
    month = _MONTHS[language].split()[date.month - 1]
    return f"{date.day} de {month} de {date.year}" if language == "es" else f"{month} {date.day}, {date.year}"


def clock(context: MxUsContext, station: Station, kind: Kind) -> dict[str, Any]:
    """Whether the letter is in time, and the course of the coordination. A day that is not known is None."""
    request, rules = station.record.coordination, letter_values(context)
    if request is None:
        return {"timing": "unknown", "dates": dict.fromkeys(_DAYS), "answer": None, "extension": False}
    if kind == "reminder":
        timing = rules.reminder_timing(request)
    elif kind == "extension":
        timing = rules.extension_timing(request)
    else:
        timing = rules.answer_timing(station, request)
    days = {
        "received": request.received,
        "reminded": request.reminded,
        "answered": request.answered,
        "first_due": rules.first_due(request),
        "second_due": rules.second_due(request),
        "extended_due": rules.extension_due(station, request),
        "due": rules.answer_due(station, request),
    }
    dates = {name: day and day.isoformat() for name, day in days.items()}
    return {"timing": timing, "dates": dates, "answer": request.answer, "extension": request.extension}
