"""The register as it was on a date: without what was notified, received or answered after it."""

import datetime
from dataclasses import replace

from compliance.base.text import Text
from compliance.engine.context import Loaded
from compliance.engine.loading import Inputs
from compliance.packs.mx_us_1992.records.models import Notification
from compliance.packs.mx_us_1992.records.procedure_models import Coordination

MOST_NAMED = 10

_LEFT_OUT = Text(
    "The register has {count} entries dated after {as_of}, which were left out: {named}.",
    "El registro tiene {count} anotaciones posteriores al {as_of}, que se omitieron: {named}.",
)
_ENTRY = {
    "notified": Text("{name} notified on {day}", "{name} notificada el {day}"),
    "received": Text("{name} received on {day}", "{name} recibida el {day}"),
    "reminded": Text("{name} reminded on {day}", "{name} requerida de nuevo el {day}"),
    "answered": Text("{name} answered on {day}", "{name} respondida el {day}"),
}


def _later_dates(record: Notification, as_of: datetime.date) -> dict[str, datetime.date]:
    """By their keys, in the order of the procedure."""
    dates = {key: getattr(record if key == "notified" else record.coordination, key, None) for key in _ENTRY}
    return {key: day for key, day in dates.items() if day and day > as_of}


def _request_then(request: Coordination, later: dict[str, datetime.date]) -> Coordination:
    """An answer or an extension with no date of its own follows the steps before it."""
    changes: dict[str, object] = {}
    if "received" in later or "reminded" in later:
        changes |= {"reminded": None, "extension": False}
    if "answered" in later or (changes and request.answered is None):
        changes |= {"answer": None, "answered": None}
    return request.model_copy(update=changes)


def as_it_was(inputs: Inputs, as_of: datetime.date) -> tuple[Inputs, Text | None]:
    """The inputs on a date, and what a report must say if that left anything out."""
    records, left_out = [], []
    for record, origin in inputs.register.loaded:
        later = _later_dates(record, as_of)
        left_out += [_ENTRY[key].fill(name=record.call_sign, day=day) for key, day in list(later.items())[:1]]
        if "notified" in later:
            continue
        if later:
            record = record.model_copy(update={"coordination": _request_then(record.coordination, later)})
        records.append(Loaded(record, origin))
    named = left_out[:MOST_NAMED] + [Text.alike("…")] * (len(left_out) > MOST_NAMED)
    notice = _LEFT_OUT.fill(count=len(left_out), as_of=as_of, named=Text.joined(named)) if left_out else None
    return replace(inputs, register=replace(inputs.register, records=[*records])), notice
