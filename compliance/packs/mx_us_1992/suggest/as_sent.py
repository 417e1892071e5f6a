"""A suggestion as it would be sent. One that claims something new has not been notified, nor coordinated."""

from compliance.base.text import Text
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station

SENDING_KEYS = ("notified", "coordination")
_KEEPS_PRIORITY = ("keeps_its_priority", "claims_nothing_new")
"""The rules' definition, by its name and its former one. Under rules that have neither, every change is new."""

_LEFT_OUT = Text(
    "This claims something new, so it was judged as not yet sent, against every station notified so far. Leave out "
    "{keys}, which belonged to the old facility. A station that is already notified needs `reason: modification`.",
    "Esto pide algo nuevo, así que se juzgó como aún no enviado, frente a todas las estaciones ya notificadas. Omita "
    "los datos de las facilidades anteriores ({keys}). Una estación ya notificada necesita `reason: modification`.",
)
_KEPT = Text(
    "This claims nothing new, so it was judged with the priority of the record as notified.",
    "Esto no pide nada nuevo, así que se juzgó con la prioridad de la ficha ya notificada.",
)


def _sending_keys(station: Station) -> list[str]:
    return [key for key in SENDING_KEYS if getattr(station.record, key) is not None]


def unsent(context: MxUsContext, station: Station) -> Station:
    keys = _sending_keys(station)
    return context.variant(station, **dict.fromkeys(keys)) if keys else station


def _claims_something_new(context: MxUsContext, original: Station, changed: Station) -> bool:
    """The rules are asked whether the change, sent as a modification of the original, would keep its priority."""
    if changed.record == original.record:
        return False
    modification = context.variant(unsent(context, changed), reason="modification")
    modification.continue_from(original)
    name = next((name for name in _KEEPS_PRIORITY if context.rule_set.defines(name, modification)), None)
    return not (name and context.rule_values.has_effect(original) and context.value(name, modification))


def as_sent(context: MxUsContext, original: Station, changed: Station) -> Station:
    """A changed record, with the original's `notified` and `coordination` only if it claims nothing new."""
    keys = _sending_keys(original)
    if not keys:
        return changed
    dated = context.variant(changed, **{key: getattr(original.record, key) for key in keys})
    return unsent(context, changed) if _claims_something_new(context, original, dated) else dated


def left_out(original: Station, sent: Station) -> list[str]:
    return [key for key in _sending_keys(original) if key not in _sending_keys(sent)]


def sending_in_words(original: Station, keys_left_out: list[str]) -> list[Text]:
    """How a suggestion for a record that was already sent was judged."""
    if keys_left_out:
        return [_LEFT_OUT.fill(keys=", ".join(f"`{key}`" for key in keys_left_out))]
    return [_KEPT] if _sending_keys(original) else []
