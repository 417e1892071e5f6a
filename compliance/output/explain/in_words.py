"""An explanation in sentences, for a reader who does not know the rule language."""

import re
from collections.abc import Iterator, Mapping

from compliance.base.text import Text
from compliance.engine.explanation import RuleExplanation
from compliance.inputs.values.shape import Shape
from compliance.language.tracing import Condition

_NOT_GIVEN = Text("The record does not give “{title}”.", "La ficha no indica «{title}».")
_OTHER_THINGS = Text("It judges something other than this record.", "Juzga algo distinto de esta ficha.")
_NOTHING_TO_JUDGE = Text(
    "Nothing in the record or the register is of the kind that it judges.",
    "No hay en la ficha ni en el registro nada del tipo que juzga.",
)
_OTHER_CASE = Text("It is for a case that does not arise here.", "Es para un caso que aquí no se da.")

_FIELD = r"[a-z_]+((?:\.\w+)+)"
_ASKS_FOR_FIELD = re.compile(rf"{_FIELD} is given|count\({_FIELD}\) > 0|{_FIELD}")


def _titles(shape: Shape, keys: list[str]) -> Iterator[Text]:
    """Of the fields, at any depth, that some keys lead to."""
    group = shape.member or shape
    if field := group.fields.get(keys[0]):
        yield from _titles(field, keys[1:]) if keys[1:] else [field.title]
    for child in group.fields.values():
        yield from _titles(child, keys)


def _absent_field(expression: str, shape: Shape) -> Text | None:
    match = _ASKS_FOR_FIELD.fullmatch(expression)
    title = match and next(_titles(shape, match[match.lastindex or 0].split(".")[1:]), None)
    return _NOT_GIVEN.fill(title=title) if title else None


def _unmet(condition: Condition) -> Iterator[str]:
    """A false condition as it is written, and then the false parts of it that are written within it."""
    yield condition.text
    for part in condition.parts:
        if not part.holds and part.text in condition.text:
            yield from _unmet(part)


def reason_not_applied(explained: RuleExplanation, reasons: Mapping[str, Text], shape: Shape) -> Text:
    """`reasons` has the pack's words for conditions and lists, by their text. One that it lacks gets general words."""
    trial = explained.nearest_miss
    if trial is None:
        return _OTHER_THINGS
    stops = [trial.empty_loop] if trial.empty_loop else list(_unmet(trial.conditions[-1]))
    worded = [reasons.get(f"{explained.rule.id}: {stop}") or reasons.get(stop) for stop in stops]
    of_fields = [_absent_field(stop, shape) for stop in stops]
    return next(filter(None, [*worded, *of_fields]), _NOTHING_TO_JUDGE if trial.empty_loop else _OTHER_CASE)
