"""A notification that a command works on, and its copy in the register."""

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.context import Loaded
from compliance.engine.loading import Inputs
from compliance.inputs.document import RawRecord

_TWO_COURSES = Text(
    "This notification is also at {place}, with another coordination. Make the two agree, or name that file instead.",
    "Esta notificación figura también en {place}, con otra coordinación. Haga que coincidan o indique ese archivo.",
)


def _is_same_notification(one: Loaded, other: Loaded) -> bool:
    if one.record.call_sign != other.record.call_sign:
        return False
    return bool(one.record.model_dump(exclude={"coordination"}) == other.record.model_dump(exclude={"coordination"}))


def merge_copies(inputs: Inputs) -> list[RawRecord]:
    """Count once a notification that was copied into the register, or its own copy would count against it.

    The copy in the register may be the only one that records the coordination. Returns the checked records
    that had a copy.
    """
    checked = inputs.checked.loaded
    only_checked, copied = set(), []
    for position, own in enumerate(checked):
        copy = next((other for other in inputs.register.loaded if _is_same_notification(own, other)), None)
        if copy is None:
            only_checked.add(own.origin.document.file)
            continue
        copied.append(own.origin)
        if own.record.coordination is None:
            inputs.checked.records[position] = Loaded(copy.record, own.origin)
        elif copy.record.coordination not in (None, own.record.coordination):
            raise ComplianceError(_TWO_COURSES.fill(place=copy.origin.locate()), own.origin.locate())
        inputs.register.records = [other for other in inputs.register.records if other is not copy]
    inputs.also_registered |= {own.origin.document.file for own in checked} - only_checked
    return copied
