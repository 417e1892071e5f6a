"""What the page needs once: the form's fields, from the schema, and what the pack offers."""

from typing import Any

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.inputs import limits
from compliance.inputs.values.shape import Shape
from compliance.output.wording import SEVERITIES, VERDICTS
from compliance.web import manual
from compliance.web.handlers.base_map import CREDIT, base_features
from compliance.web.handlers.filing import WRITABLE
from compliance.web.handlers.rule_titles import rule_titles
from compliance.web.pack_choice import installed_packs
from compliance.web.requests import PageRequest
from compliance.web.scheduler import Job
from compliance.web.session import Session

_BOOLEANS = [(True, Text("Yes", "Sí")), (False, Text("No", "No"))]


def _field(session: Session, key: str, shape: Shape) -> dict[str, Any]:
    words = session.workbench.choices.get(key, {})
    choices = [(value, words.get(str(value), str(value))) for value in shape.schema.get("enum", ())]
    return {
        "key": key,
        "kind": shape.kind,
        "title": shape.title,
        "help": shape.description,
        "headings": [key, *shape.title, shape.item, *shape.schema.get("x-aliases", ())],
        "item": shape.item,
        "unit": shape.unit,
        "required": shape.required,
        "choices": _BOOLEANS if shape.kind == "boolean" else choices,
        "count": session.workbench.counts.get(key),
        "numbered_by": shape.schema.get("x-key"),
        "fields": [_field(session, name, child) for name, child in shape.fields.items()],
        "member": shape.member and _field(session, key, shape.member),
    }


def _supplies(session: Session, page_request: PageRequest) -> list[dict[str, Any]]:
    """Each with its value as the settings and the command line have it now."""
    try:
        options = session.configuration(page_request.model_copy(update={"supplied": {}})).options
    except ComplianceError:  # the check says what is wrong
        options = session.first_options
    values: dict[str, Any] = {"register": list(map(session.folder.name_of, options.register)), **options.pack_options}
    written, removable = session.settings(), list(map(session.folder.name_of, session.settings_register()))
    described = []
    for name, supply in session.supplies.items():
        kind, value = session.option_kinds[name], values.get(name) or None
        described.append(
            vars(supply)
            | {
                "kind": kind,
                "preset": session.folder.name_of(value) if "path" in kind and isinstance(value, str) else value,
                "removable": removable if kind == "paths" else [],
                "has_lapsed": kind == "flag" and written.get(name) is True and not value,
                "is_kept": kind == "paths" or session.command_options.get(name) is None,
            }
        )
    return described


def _manual(session: Session, language: str) -> dict[str, str | None]:
    """By topic, the address of its page."""
    pages = {"record": f"packs/{session.pack.name}.md", **session.workbench.manual}
    addresses = {topic: manual.address(f"docs/{name}", language) for topic, name in pages.items()}
    return addresses | {"home": manual.address("README.md", language)}


def packs(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    return {"packs": [{"name": pack.name, "title": pack.title} for pack in installed_packs()]}


def describe(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    pack = session.pack
    workbench = session.workbench
    return {
        "pack": pack.name,
        "title": pack.title,
        "folder": str(session.folder.root),
        "id_field": pack.id_field,
        "shape": _field(session, "", pack.schema.shape),
        "site": workbench.site,
        "area_fields": workbench.area_fields if workbench.area else None,
        "has_audit": "audit" in pack.uses,
        "has_map": bool(pack.exhibits or workbench.backdrop),
        "map_centre": workbench.map_centre,
        "map_bounds": workbench.map_bounds,
        "map_credit": CREDIT if workbench.backdrop or workbench.map_bounds else "",
        "rule_titles": rule_titles(session),
        "labelled_layers": workbench.labelled_layers,
        "audit_title": workbench.audit_title,
        "start_prompt": workbench.start_prompt,
        "start_button": workbench.start_button,
        "form_title": workbench.form_title if pack.form else None,
        "suggestions": [
            {"name": suggestion.name, "title": suggestion.title, "questions": list(map(vars, suggestion.questions))}
            for suggestion in workbench.suggestions
        ],
        "supplies": _supplies(session, page_request),
        "manual": _manual(session, page_request.lang),
        "can_write": session.writer.can_write,
        "is_visitor": session.is_visitor,
        "is_folder_implied": session.folder_is_implied(),
        "has_register": "register" in pack.uses,
        "has_desk": workbench.desk is not None,
        "desk_words": workbench.desk.words if workbench.desk else {},
        "letters": workbench.desk.letter_kinds if workbench.desk else {},
        "answer_fields": session.answer_fields,
        "writable_suffixes": list(WRITABLE),
        "words": SEVERITIES | {f"verdict-{name}": word for name, word in VERDICTS.items()},
        "most_bytes": limits.FILE_BYTES,
    }


def backdrop(session: Session, page_request: PageRequest, _: Job) -> dict[str, Any]:
    return {"features": base_features(session.workbench)}
