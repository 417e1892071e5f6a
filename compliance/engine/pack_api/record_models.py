"""What packs build their record models from, and the JSON Schema that a model gives."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema
from pydantic.json_schema import GenerateJsonSchema

from compliance.base.text import Text


class Model(BaseModel):
    """A record or a part of one. Unknown keys are errors."""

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
    notes: dict[str, Any] = {"x-es": {"title": title[1], "description": description[1]}, "x-item": item}
    notes |= {"x-aliases": list(aliases), "x-spellings": {k: list(v) for k, v in (spellings or {}).items()}}
    notes = {key: value for key, value in notes.items() if value} | dict(extra or {})
    described = f"{item}: {description[0]}" if item else description[0]
    return Field(title=title[0], description=described, json_schema_extra=notes, **field)


def demand(condition: Mapping[str, Any], message: Text) -> dict[str, Any]:
    """A schema condition across fields, with the message to give when it fails. `{field}` is the object's name."""
    return {**condition, "x-message": message._asdict()}


def _coordinate(axis: str, most: int, degrees: str, letters: str, **notes: str) -> WithJsonSchema:
    sixty, gap = r"[0-5]?[0-9]", r"[ :°º'′’-]{1,2}"
    whole = rf"({degrees})({gap}{sixty}({gap}{sixty})?|[0-5][0-9][0-5][0-9])?([.,][0-9]+)?"
    pattern = rf"^([{letters}] ?|[-+])?{whole}[ °º'′’\x22″”]*[{letters}]?$"
    either = [{"type": "number", "minimum": -most, "maximum": most}, {"type": "string", "pattern": pattern}]
    return WithJsonSchema({"anyOf": either, "x-coordinate": axis} | {f"x-{k}": v for k, v in notes.items()})


Latitude = Annotated[float, _coordinate("latitude", 90, "[0-8]?[0-9]|90", "NSns")]
_LONGITUDE = ("longitude", 180, "0?[0-9]?[0-9]|1[0-7][0-9]|180", "WEOweo")
Longitude = Annotated[float, _coordinate(*_LONGITUDE)]
EastLongitude = Annotated[float, _coordinate(*_LONGITUDE, unmarked="east")]
MarkedLongitude = Annotated[float, _coordinate(*_LONGITUDE, unmarked="refused")]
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


def schema_of(model: type[BaseModel]) -> dict[str, Any]:
    """The schema of one record."""
    schema = model.model_json_schema(schema_generator=_RecordSchema)
    return {"$schema": GenerateJsonSchema.schema_dialect, **schema}


def file_schema_of(model: type[BaseModel]) -> dict[str, Any]:
    """The schema of a file, for editors and other validators: one record, or a list of them."""
    record = schema_of(model)
    head: dict[str, Any] = {key: record.pop(key) for key in ("$schema", "title", "description") if key in record}
    definitions = {model.__name__: record, **record.pop("$defs", {})}
    one = {"$ref": f"#/$defs/{model.__name__}"}
    return {**head, "if": {"type": "array"}, "then": {"items": one}, "else": one, "$defs": definitions}
