"""The rows of a Plan's file. Those of the shipped file are read ahead by tools/generate.py, to start faster."""

import json
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from compliance.base.errors import ComplianceError, Place
from compliance.base.shipped import SCHEMAS
from compliance.base.text import Text
from compliance.inputs.document import Document, Positions, RawRecord
from compliance.inputs.reader import Reader
from compliance.inputs.values.schema import Schema
from compliance.packs.mx_us_1992.records.models import PlanRow

READ_AHEAD = Path(__file__).with_name("annex-4.json")

_EMPTY = Text("This Plan has no allotments.", "Este Plan no tiene adjudicaciones.")


@lru_cache(maxsize=4)
def rows_of(file: str, content: bytes) -> list[tuple[PlanRow, RawRecord]]:
    ahead = json.loads(READ_AHEAD.read_bytes())
    if ahead["digest"] != sha256(content).hexdigest():
        return _read(file, content)
    document = Document(file, content.decode(), is_table=True)
    for row in ahead["rows"]:
        positions: Positions = {(key,): tuple(position) for key, position in row["positions"].items()}
        document.add(RawRecord(document, row["values"], tuple(row["start"]), positions))
    return [(PlanRow.model_construct(**raw.data), raw) for raw in document.records]


def read_ahead(path: Path) -> dict[str, Any]:
    """What `READ_AHEAD` holds: the digest of a file, and each row's values and their places."""
    content = path.read_text(encoding="utf-8").encode()  # whatever line ends the checkout has
    rows = []
    for row, raw in _read(str(path), content):
        places = {key: raw.locate((key,)) for key in vars(row)}
        positions = {key: (place.line, place.column) for key, place in places.items()}
        rows.append({"values": vars(row), "start": raw.start, "positions": positions})
    return {"digest": sha256(content).hexdigest(), "rows": rows}


@cache
def _schema() -> Schema:
    return Schema.in_file(SCHEMAS / "plan.schema.json")


def _read(file: str, content: bytes) -> list[tuple[PlanRow, RawRecord]]:
    document = Reader(_schema().shape).read(file, content)
    if document.problems:
        raise document.problems[0]
    rows = []
    for raw in document.records:
        data, faults = _schema().read(raw)
        if faults:
            raise ComplianceError(faults[0].text, raw.locate(faults[0].path))
        rows.append((PlanRow.model_construct(**data), raw))
    if not rows:
        raise ComplianceError(_EMPTY, Place(file))
    return rows
