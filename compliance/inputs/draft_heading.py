"""The comment on the first line of a workbench's draft, which says what the draft was made from."""

import json
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs.document import Document

START = "# am-compliance draft "

PARTLY_READ = Text(
    "This draft was made from a file that could not be read whole, so it cannot pass. Correct that file, and open it "
    "again.",
    "Este borrador se hizo a partir de un archivo que no se pudo leer completo, por lo que no puede cumplir. Corrija "
    "ese archivo y ábralo de nuevo.",
)
_DAMAGED = Text(
    "The first line of this draft is damaged. Delete that line to open it as a new record.",
    "La primera línea de este borrador está dañada. Bórrela para abrirlo como una ficha nueva.",
)


def damaged(file: str) -> ComplianceError:
    return ComplianceError(_DAMAGED, Place(file))


def heading_of(text: str, file: str) -> dict[str, Any]:
    """Empty for a file that is no draft."""
    if not text.startswith(START):
        return {}
    try:
        heading = json.loads(text.partition("\n")[0].removeprefix(START))
    except (ValueError, RecursionError):
        raise damaged(file) from None
    if not isinstance(heading, dict):
        raise damaged(file)
    return heading


def note_what_was_unread(document: Document) -> None:
    unread = heading_of(document.text, document.file).get("unread", [])
    if not isinstance(unread, list) or not all(isinstance(entry, dict) for entry in unread):
        raise damaged(document.file)
    if any(entry.get("weight") == "problems" for entry in unread):
        document.problems.append(ComplianceError(PARTLY_READ, Place(document.file)))
