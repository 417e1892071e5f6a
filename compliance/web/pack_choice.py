"""Which pack a file is meant for."""

from contextlib import suppress

from compliance.base.errors import ComplianceError
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.document import Document, canonical
from compliance.packs import INSTALLED


def installed_packs() -> list[Pack]:
    found = []
    for name in INSTALLED.names():
        with suppress(ComplianceError):  # another's pack that does not load says so when it is asked for by name
            found.append(INSTALLED.find(name))
    return found


def better_pack(pack: Pack, document: Document) -> Pack | None:
    """Another pack, if this one does not know some of the first record's keys and that one knows more of them."""
    data = document.records[0].data if document.records else None
    keys = {canonical(str(key)) for key in data} if isinstance(data, dict) else set()

    def known_to(one: Pack) -> int:
        return len(keys & one.schema.shape.fields.keys())

    if known_to(pack) == len(keys):
        return None
    best = max(installed_packs(), key=known_to)
    return best if known_to(best) > known_to(pack) else None
