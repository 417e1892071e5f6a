"""A draft as a file: its records as YAML, under a comment that says which file they came from."""

import json
import re
from hashlib import sha256
from typing import Any

from pydantic import ValidationError

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs.formats.decoding import read_text
from compliance.output.records.text_files import as_yaml
from compliance.web.requests import Draft

SUFFIX = ".yaml"
_HEADING = "# am-compliance draft "
_IN_HEADING = {"file", "digest", "index", "unread", "assumptions"}

_DAMAGED = Text(
    "The first line of this draft is damaged. Delete that line to open it as a new record.",
    "La primera línea de este borrador está dañada. Bórrela para abrirlo como una ficha nueva.",
)


def digest_of_records(records: list[Any]) -> str:
    """A comment, or another way of writing the same values, does not change it."""
    return sha256(json.dumps(records, default=str).encode()).hexdigest()


def as_file(draft: Draft) -> bytes:
    about = draft.model_dump(mode="json", include=_IN_HEADING, exclude_defaults=True)
    return f"{_HEADING}{json.dumps(about)}\n{as_yaml(draft.records)}".encode(errors="replace")


def origin_of(path: str) -> dict[str, Any]:
    """What its first line says. A record file that was put among the drafts has no such line."""
    first_line = read_text(path).partition("\n")[0]
    try:
        about = json.loads(first_line.removeprefix(_HEADING)) if first_line.startswith(_HEADING) else {}
        return Draft.model_validate(about | {"records": [{}]}).model_dump(mode="json", include=_IN_HEADING)
    except (ValueError, TypeError, ValidationError):
        raise ComplianceError(_DAMAGED, Place(path)) from None


def is_ours(content: bytes) -> bool:
    """Whether the page wrote it, and nobody has added a comment since."""
    return content.startswith(_HEADING.encode()) and not re.search(
        rb"(?m)^[^'\"\n]*(^|\s)#", content.partition(b"\n")[2]
    )
