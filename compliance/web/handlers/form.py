"""What the page needs once: the form's fields, from the schema, and what the pack offers."""

from typing import Any

from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.values.shape import Shape
from compliance.output.wording import SEVERITIES, VERDICTS
from compliance.web.handlers.drawings import features
from compliance.web.requests import Asked
from compliance.web.scheduler import Work
from compliance.web.session import Bench

_BOOLEANS = [(True, Text("Yes", "Sí")), (False, Text("No", "No"))]


def _field(bench: Bench, key: str, shape: Shape) -> dict[str, Any]:
    words = bench.workbench.choices.get(key, {})
    choices = [(value, words.get(str(value), str(value))) for value in shape.schema.get("enum", ())]
    return {
        "key": key,
        "kind": shape.kind,
        "title": shape.title,
        "help": shape.description,
        "item": shape.item,
        "unit": shape.unit,
        "required": shape.required,
        "choices": _BOOLEANS if shape.kind == "boolean" else choices,
        "count": bench.workbench.counts.get(key),
        "numbered_by": shape.schema.get("x-key"),
        "fields": [_field(bench, name, child) for name, child in shape.fields.items()],
        "member": shape.member and _field(bench, key, shape.member),
    }


def describe(bench: Bench, asked: Asked, _: Work) -> dict[str, Any]:
    pack, workbench = bench.pack, bench.workbench
    preset = {"register": bench.first_options.register, **bench.first_options.pack_options}
    return {
        "pack": pack.name,
        "title": pack.title,
        "folder": str(bench.folder.root),
        "id_field": pack.id_field,
        "shape": _field(bench, "", pack.schema.shape),
        "site": workbench.site,
        "area_fields": workbench.area_fields if workbench.area else None,
        "has_audit": "audit" in pack.uses,
        "has_map": bool(pack.exhibits or workbench.backdrop),
        "form_title": workbench.form_title if pack.form else None,
        "suggestions": [
            {"name": s.name, "title": s.title, "questions": [vars(question) for question in s.questions]}
            for s in workbench.suggestions
        ],
        "supplies": [
            vars(supply) | {"kind": bench.kinds[name], "preset": preset.get(name) or None}
            for name, supply in bench.supplies.items()
        ],
        "words": SEVERITIES | {f"verdict-{name}": word for name, word in VERDICTS.items()},
        "most_bytes": limits.FILE_BYTES,
    }


def backdrop(bench: Bench, asked: Asked, _: Work) -> dict[str, Any]:
    return {"features": features(bench.workbench.backdrop() if bench.workbench.backdrop else ())}
