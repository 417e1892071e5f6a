"""Suggestions for a record that the register holds. Once it is notified, only a further notification changes it."""

from dataclasses import replace

from compliance.base.text import Text
from compliance.engine.context import Loaded
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.suggest.answers import Answer
from compliance.packs.mx_us_1992.suggest.as_sent import SENDING_KEYS

_OWN_KEYS = (*SENDING_KEYS, "former_call_sign", "relocation_decision")
"""They tell of one notification, and the next does not repeat them."""

_FURTHER = Text(
    "The register already holds this notification of {name}, and it stays there. So a change was judged as a further "
    "notification, with `reason: {reason}` and `date: {date}`. That is only the earliest date possible: set the true "
    "date of entry into service.",
    "El registro ya contiene esta notificación de {name}, y en él permanece. Por eso el cambio se juzgó como otra "
    "notificación, con `reason: {reason}` y `date: {date}`. Esa es solo la primera fecha posible: indique la verdadera "
    "fecha de entrada en servicio.",
)
_WITHOUT = Text("The further notification has no {keys}.", "La nueva ficha no lleva {keys}.")
_IN_PLACE = Text(
    "The register holds this record, not yet notified. A change was judged in its place, so replace it there: beside "
    "it, the changed record would count as another.",
    "El registro contiene esta ficha, aún sin notificar. El cambio se juzgó en su lugar, así que sustitúyala allí: "
    "junto a ella, la ficha cambiada contaría como otra.",
)


def _is_notified(context: MxUsContext, station: Station) -> bool:
    """A station is notified before it enters service."""
    record = station.record
    return bool(record.notified or record.coordination or record.date <= context.options.as_of)


def to_change(context: MxUsContext, held: Station) -> tuple[MxUsContext, Station]:
    """What a suggestion works on: the record itself or, if the register has it as notified, its next notification."""
    if not held.is_registered or held.is_listed or not _is_notified(context, held):
        return context, held
    reason = "modification" if context.rule_values.has_effect(held) else held.record.reason
    date = max(held.record.date, context.options.as_of)
    record = held.record.model_copy(update=dict.fromkeys(_OWN_KEYS) | {"reason": reason, "date": date})
    stations = [subject for subject in context.subjects if isinstance(subject, Station)]
    registered = [Loaded(s.record, s.origin) for s in stations if s.is_registered]
    checked = [*(Loaded(s.record, s.origin) for s in stations if not s.is_registered), Loaded(record, held.origin)]
    register = [*context.run.register, *registered]
    further = MxUsContext(replace(context.run, checked=checked, register=register, also_registered=frozenset()))
    further.alterations = context.alterations
    further.assumptions = context.assumptions | further.assumptions
    return further, next(station for station in further.stations if station.record is record)


def say_how_to_file(answer: Answer, held: Station, changed: Station) -> None:
    """`changed` is what `to_change` gave for `held`."""
    answer.data["further_notification"] = None
    if changed is held:
        answer.text += [_IN_PLACE] if held.is_registered and not held.is_listed else []
        return
    further = {"reason": changed.record.reason, "date": changed.record.date.isoformat()}
    keys = [key for key in _OWN_KEYS if getattr(held.record, key) is not None]
    answer.data["further_notification"] = further
    for part in (answer.data, *answer.data.get("designs", []), *answer.data.get("candidates", [])):
        part["left_out"] = keys
    words = _FURTHER.fill(name=held.name, **further)
    answer.text.append(words.then(_WITHOUT.fill(keys=", ".join(f"`{key}`" for key in keys))) if keys else words)
