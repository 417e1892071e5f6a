"""What is due, as an iCalendar file."""

import datetime

from icalendar import Alarm, Calendar, Event

from compliance.base.text import Text, printable
from compliance.output.wording import cited
from compliance.packs.mx_us_1992.desk.models import DueRow, Status
from compliance.packs.mx_us_1992.desk.tables import ACTIONS, COUNTRIES

NOTICE = datetime.timedelta(days=7)
"""How long before the last day a calendar reminds its user."""

_SUMMARY = Text("{call_sign}: {action} ({country}), last day", "{call_sign}: {action} ({country}), último día")
_AS_OF = Text("By the register on {as_of}.", "Según el registro al {as_of}.")


def _event(row: DueRow, status: Status) -> Event:
    language = status.language
    words = {"call_sign": printable(row.record), "action": ACTIONS[row.action], "country": COUNTRIES[row.by]}
    summary = _SUMMARY.fill(**words).say(language)
    notes = [f"{cited(row.citation, language)}.", row.consequence, _AS_OF.fill(as_of=status.as_of).say(language)]
    event = Event()
    event.add("uid", f"{row.id}@am-compliance")
    # A calendar replaces an event only with one of a higher number, so a later status must have one.
    event.add("sequence", status.as_of.toordinal())
    event.add("dtstamp", datetime.datetime.combine(status.as_of, datetime.time(), datetime.UTC))
    event.add("dtstart", row.date)
    event.add("dtend", row.date + datetime.timedelta(days=1))
    event.add("summary", summary)
    event.add("description", printable(" ".join(filter(None, [*notes, *status.cautions]))))
    event.add("transp", "TRANSPARENT")
    alarm = Alarm()
    alarm.add("action", "DISPLAY")
    alarm.add("description", summary)
    alarm.add("trigger", -NOTICE)
    event.add_component(alarm)
    return event


def as_calendar(status: Status) -> str:
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//am-compliance//status//EN")
    for row in status.due:
        calendar.add_component(_event(row, status))
    return calendar.to_ical().decode()
