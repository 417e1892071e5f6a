"""What packs build their record models from, and the JSON Schema that a model gives."""

import datetime
import json
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema
from pydantic.json_schema import GenerateJsonSchema

from compliance.base.text import Text


class Model(BaseModel):
    """A record or a part of one. Unknown keys are errors."""

    # For an empty list write `default=[]`, which pydantic copies. It is slow to inspect `default_factory=list`.

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


def about(
    title: tuple[str, str],
    description: tuple[str, str],
    item: str = "",
    *,
    aliases: Sequence[str] = (),
    spellings: Mapping[str, Sequence[str]] | None = None,
    extra: Mapping[str, Any] | None = None,
    **field: Any,
) -> Any:
    """A pydantic `Field` with its name and description in English and Spanish, and its item number on the form."""
    annotations: dict[str, Any] = {"x-es": {"title": title[1], "description": description[1]}}
    if item:
        annotations["x-item"] = item
    if aliases:
        annotations["x-aliases"] = list(aliases)
    if spellings:
        annotations["x-spellings"] = {value: list(words) for value, words in spellings.items()}
    annotations.update(extra or {})
    described = f"{item}: {description[0]}" if item else description[0]
    return Field(title=title[0], description=described, json_schema_extra=annotations, **field)


def demand(condition: Mapping[str, Any], message: Text) -> dict[str, Any]:
    """A schema condition across fields, with the message to give when it fails. `{field}` is the object's name."""
    return {**condition, "x-message": message._asdict()}


def _coordinate(axis: str, most_deg: int, degrees_pattern: str, letters: str, unmarked: str = "") -> WithJsonSchema:
    """A number of degrees, or text with minutes and seconds. `unmarked` says how to read one with no sign or letter."""
    under_sixty = r"[0-5]?[0-9]"
    separator = r"[ :°º'′’-]{1,2}"
    minutes_and_seconds = rf"{separator}{under_sixty}({separator}{under_sixty})?|[0-5][0-9][0-5][0-9]"
    angle = rf"({degrees_pattern})({minutes_and_seconds})?([.,][0-9]+)?"
    as_text = {"type": "string", "pattern": rf"^([{letters}] ?|[-+])?{angle}[ °º'′’\x22″”]*[{letters}]?$"}
    as_number = {"type": "number", "minimum": -most_deg, "maximum": most_deg}
    schema: dict[str, Any] = {"anyOf": [as_number, as_text], "x-coordinate": axis}
    if unmarked:
        schema["x-unmarked"] = unmarked
    return WithJsonSchema(schema)


def _longitude(unmarked: str = "") -> WithJsonSchema:
    return _coordinate("longitude", 180, "0?[0-9]?[0-9]|1[0-7][0-9]|180", "WEOweo", unmarked)


Latitude = Annotated[float, _coordinate("latitude", 90, "[0-8]?[0-9]|90", "NSns")]
Longitude = Annotated[float, _longitude()]
EastLongitude = Annotated[float, _longitude(unmarked="east")]
MarkedLongitude = Annotated[float, _longitude(unmarked="refused")]
Date = Annotated[datetime.date, WithJsonSchema({"type": "string", "format": "date"})]
Time = Annotated[str, WithJsonSchema({"type": "string", "pattern": "^[0-2]?[0-9]:[0-5][0-9]$", "x-time": True})]
Name = Annotated[str, Field(min_length=1, max_length=200)]
Remarks = Annotated[str, Field(max_length=10_000)]


class _RecordSchema(GenerateJsonSchema):
    """An optional field is simply left out, so it needs no null; and keys keep the order of the form."""

    def nullable_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return {key: value for key, value in super().default_schema(schema).items() if value not in (None, [])}

    def sort(self, value: Any, parent_key: str | None = None) -> Any:
        return value


def _key_parts_by_title(schema: dict[str, Any]) -> dict[str, Any]:
    """A part with a one-word `title` has that as its key in `$defs`, so that renaming its class changes no schema."""
    parts = schema.get("$defs", {})
    renamed: dict[str, str] = {}
    for key, part in parts.items():
        title = part.get("title", key)
        if title.isidentifier() and title not in parts and title not in renamed.values():
            renamed[key] = title
    if not renamed:
        return schema
    schema["$defs"] = {renamed.get(key, key): part for key, part in parts.items()}
    text = json.dumps(schema)
    for old, new in renamed.items():
        text = text.replace(f'"#/$defs/{old}"', f'"#/$defs/{new}"')
    return json.loads(text)


def schema_of(model: type[BaseModel]) -> dict[str, Any]:
    """The schema of one record."""
    schema = _key_parts_by_title(model.model_json_schema(schema_generator=_RecordSchema))
    return {"$schema": GenerateJsonSchema.schema_dialect, **schema}


def file_schema_of(model: type[BaseModel]) -> dict[str, Any]:
    """The schema of a file, for editors and other validators: one record, or a list of them."""
    record = schema_of(model)
    head: dict[str, Any] = {key: record.pop(key) for key in ("$schema", "title", "description") if key in record}
    definitions = {model.__name__: record, **record.pop("$defs", {})}
    one = {"$ref": f"#/$defs/{model.__name__}"}
    return {**head, "if": {"type": "array"}, "then": {"items": one}, "else": one, "$defs": definitions}
