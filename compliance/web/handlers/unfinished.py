"""What a record that is still being typed lacks, and the figures that can be worked out for it."""

from collections.abc import Iterator
from typing import Any

from compliance.base.text import Text
from compliance.engine.report import Finding
from compliance.engine.run import Judgement
from compliance.inputs.document import FieldPath
from compliance.inputs.in_memory import document_in_memory
from compliance.inputs.values.normaliser import field_name
from compliance.web.session import Session

_SAME_FIGURE = 0.002
"""A figure within this fraction of the computed one is the computed one, from rounded constants."""


def _read(judgement: Judgement, record: Any) -> tuple[Any, set[FieldPath]]:
    """The record's plain values as far as they can be read, and the paths of those that are wrong."""
    raw = document_in_memory("draft", [record]).records[0]
    values, faults = judgement.pack.schema.read(raw, judgement.context.options.date_order)
    return values, {fault.path for fault in faults}


def _value_at(value: Any, path: FieldPath) -> Any:
    for step in path:
        try:
            value = value[step]
        except (LookupError, TypeError):
            return None
    return value


def _lacking(error: Any) -> FieldPath | None:
    """The first value whose absence explains an error of the schema. None if a value is wrong."""
    path = tuple(error.absolute_path)
    if error.validator == "required":
        return (*path, next(key for key in error.validator_value if key not in error.instance))
    if error.validator == "minItems" or error.instance is None:
        return path
    return next(filter(None, map(_lacking, error.context)), None)


def _lacks(judgement: Judgement, values: Any) -> Iterator[tuple[FieldPath, str | None, FieldPath]]:
    """For a short list or a group that needs more: its path, the schema's own message, and where to type."""
    import jsonschema  # slow to import, and needed only for a record that fails

    for error in jsonschema.Draft202012Validator(judgement.pack.schema.schema).iter_errors(values):
        path = tuple(error.absolute_path)
        if (place := _lacking(error)) is None:
            continue
        if "x-message" in error.schema:
            name = field_name(path) or Text("A record", "Una ficha")
            yield path, Text(**error.schema["x-message"]).fill(field=name).say(judgement.report.language), place
        elif error.validator != "required":
            yield path, None, place


def places_to_fill(judgement: Judgement, record: Any, findings: list[Finding]) -> list[FieldPath | None]:
    """For each of a record's findings from the schema: the field to fill in, if all that is wrong is a blank."""
    values, wrong = _read(judgement, record)
    lacks = list(_lacks(judgement, values))

    def place_to_fill(finding: Finding) -> FieldPath | None:
        path = tuple(finding.path)
        if path and path[:-1] in wrong and path not in wrong and _is_absent(values, path):
            return path
        return next((place for at, said, place in lacks if at == path and said in (None, finding.message)), None)

    return [place_to_fill(finding) for finding in findings]


def _is_absent(values: Any, path: FieldPath) -> bool:
    """An unknown key is there, though its value is not read."""
    group = _value_at(values, path[:-1])
    return isinstance(group, dict) and path[-1] not in group


def computed_figures(session: Session, judgement: Judgement, record: Any) -> list[dict[str, Any]]:
    """Each field that the pack can work out: its figure if it has one now, and whether the record agrees."""
    if not session.workbench.computed or not isinstance(record, dict):
        return []
    values, _ = _read(judgement, record)
    figures = []
    for path, figure in session.workbench.computed(judgement.context, values).items():
        typed = _value_at(values, path)
        agrees = figure is not None and isinstance(typed, int | float) and abs(typed - figure) <= _SAME_FIGURE * figure
        figures.append({"path": path, "value": figure, "agrees": agrees})
    return figures
