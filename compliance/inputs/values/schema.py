"""Validation against a JSON Schema: jsonschema-rs accepts quickly, and jsonschema explains what it refuses."""

import json
from collections.abc import Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import Any

import jsonschema_rs

from compliance.base.text import Text, did_you_mean, quoted
from compliance.inputs import limits
from compliance.inputs.document import KEY, FieldPath, RawRecord, canonical
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.normaliser import Fault, Normaliser, field_name, refusal
from compliance.inputs.values.shape import Shape

_KINDS = {
    "object": Text("a group of `key: value` lines", "un grupo de líneas `clave: valor`"),
    "array": Text("a list", "una lista"),
    "number": Text("a number", "un número"),
    "integer": Text("a whole number", "un número entero"),
    "boolean": Text("true or false", "true o false"),
    "string": Text("text", "texto"),
}
_BOUNDS = {
    "minimum": Text("it must be at least {bound}.", "debe ser al menos {bound}."),
    "maximum": Text("it must be at most {bound}.", "debe ser a lo sumo {bound}."),
    "exclusiveMinimum": Text("it must be more than {bound}.", "debe ser mayor que {bound}."),
    "exclusiveMaximum": Text("it must be less than {bound}.", "debe ser menor que {bound}."),
    "maxLength": Text("the limit is {bound} characters.", "el límite es de {bound} caracteres."),
}
_TOO_FEW = Text("{field} has {count} entries; it needs {bound}.", "{field} tiene {count} entradas; necesita {bound}.")
_MISSING = Text("{field} is missing: {what}", "Falta {field}: {what}")
_UNKNOWN = Text("{key} is not a known key. {hint}", "{key} no es una clave conocida. {hint}")
_KEYS_HERE = Text("The keys here are: {keys}.", "Las claves aquí son: {keys}.")
_WRONG_KIND = Text("{field} must be {kind}, not {value}.", "{field} debe ser {kind}, no {value}.")
_CHOICES = Text("it must be one of {choices}. {hint}", "debe ser uno de: {choices}. {hint}")


def _described(value: Any) -> Text | str:
    if isinstance(value, dict):
        return _KINDS["object"]
    if isinstance(value, list):
        return _KINDS["array"]
    return quoted(value)


class Schema:
    def __init__(self, schema: Mapping[str, Any]) -> None:
        self.schema = dict(schema)
        self.shape = Shape.of(schema)
        self._quick = jsonschema_rs.validator_for(self.schema, validate_formats=True)

    @classmethod
    def in_file(cls, path: Path) -> "Schema":
        """The record's part of a schema for files, which takes one record or a list of them."""
        whole = json.loads(path.read_bytes())
        record = whole["$defs"][whole["else"]["$ref"].rpartition("/")[2]]
        return cls({"$schema": whole["$schema"], **record, "$defs": whole["$defs"]})

    def read(self, record: RawRecord, date_order: DateOrder | None = None) -> tuple[Any, list[Fault]]:
        """The record's plain values, and every way in which they miss the schema."""
        normaliser = Normaliser(record, date_order)
        data = normaliser.value(record.data, self.shape)
        faults = normaliser.faults
        if not faults and self._quick.is_valid(data):
            return data, []
        explained = {fault.path for fault in faults}
        distinct: dict[Fault, None] = {}
        for fault in chain(faults, self._schema_faults(data, explained)):
            distinct[fault] = None
            if len(distinct) == limits.FAULTS_IN_RECORD:
                break
        unexplained = Fault((), Text("The record does not fit the schema.", "La ficha no cumple el esquema."))
        return data, list(distinct) or [unexplained]

    def _schema_faults(self, data: Any, explained: set[FieldPath]) -> Iterator[Fault]:
        import jsonschema  # slow to import, and needed only for a record that fails

        for error in jsonschema.Draft202012Validator(self.schema).iter_errors(data):
            path = tuple(error.absolute_path)
            if path not in explained:
                yield from self._explain(error, path)

    def _explain(self, error: Any, path: FieldPath) -> Iterator[Fault]:
        keyword = error.validator
        bound = error.validator_value
        value = error.instance
        shape = self.shape.at(path)
        name = field_name(path) or Text("A record", "Una ficha")
        if "x-message" in error.schema:
            if isinstance(value, dict):
                yield Fault(path, Text(**error.schema["x-message"]).fill(field=name))
        elif keyword == "required":
            missing = [key for key in bound if key not in value]
            for key in missing:
                field = shape.fields[key]
                item = f"({field.item})" if field.item else ""
                what = field.description.then(Text(item, item))
                yield Fault(path, _MISSING.fill(field=field_name((*path, key)), what=what), key)
        elif keyword == "additionalProperties":
            unknown = [key for key in value if key not in shape.fields]
            for key in unknown:
                hint = did_you_mean(key, shape.fields)
                hint = hint if hint.en else _KEYS_HERE.fill(keys=", ".join(shape.fields))
                yield Fault((*path, canonical(key), KEY), _UNKNOWN.fill(key=quoted(key), hint=hint))
        elif shape.kind == "choice" and not isinstance(value, dict | list):
            choices = [str(choice) for choice in shape.schema["enum"]]
            why = _CHOICES.fill(choices=", ".join(choices), hint=did_you_mean(str(value), choices))
            yield refusal(path, value, Text(why.en.strip(), why.es.strip()))
        elif keyword in _BOUNDS:
            yield refusal(path, value, _BOUNDS[keyword].fill(bound=f"{bound:,} {shape.unit}".strip()))
        elif keyword == "minItems":
            yield Fault(path, _TOO_FEW.fill(field=name, count=len(value), bound=bound))
        elif keyword in ("type", "anyOf", "enum"):
            kind = _KINDS.get(shape.kind, _KINDS["string"])
            yield Fault(path, _WRONG_KIND.fill(field=name, kind=kind, value=_described(value)))
        else:
            yield refusal(path, value, Text(error.message, error.message))
