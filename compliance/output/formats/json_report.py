"""The report as JSON; schemas/report.schema.json describes it."""

import json
from typing import Any

from compliance.engine.run import Judgement


def dumps(value: Any) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def dumps_compactly(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False) + "\n"


def write(judgement: Judgement) -> str:
    return judgement.report.model_dump_json(indent=2) + "\n"
