"""A record's values as the form shows them."""

import math
from typing import Any

from compliance.inputs.document import RawRecord, canonical
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.normaliser import Normaliser
from compliance.inputs.values.shape import Shape
from compliance.output.records.text_files import for_people


def _as_typed(value: Any) -> Any:
    """The value unchanged, but for NaN and infinity, which become text because JSON has no such numbers."""
    if isinstance(value, dict):
        return {key: _as_typed(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_typed(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value


def editable(record: RawRecord, shape: Shape, date_order: DateOrder | None) -> Any:
    """Each value in its plain spelling. One that cannot be read stays as typed, so that it is refused again."""

    def tidied(value: Any, shape: Shape) -> Any:
        if isinstance(value, dict) and shape.kind == "object":
            known = {canonical(key): item for key, item in value.items() if canonical(key) in shape.fields}
            fields = {key: tidied(known[key], child) for key, child in shape.fields.items() if key in known}
            unknown = {key: _as_typed(item) for key, item in value.items() if canonical(key) not in shape.fields}
            return {key: item for key, item in fields.items() if item is not None} | unknown
        if isinstance(value, list) and shape.member:
            return [tidied(item, shape.member) for item in value]
        normaliser = Normaliser(record, date_order)
        plain = normaliser.value(value, shape)
        if normaliser.faults or isinstance(value, dict | list | bool):
            return _as_typed(value)
        return None if plain is None else for_people(plain, shape)

    return tidied(record.data, shape)
