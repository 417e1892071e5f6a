"""The report as JSON; schemas/report.schema.json describes it."""

import json
from typing import Any

from compliance.engine.run import Judgement
from compliance.output.formats.registry import ReportWriter
from compliance.output.outline import Outline


def dumps(value: Any) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def dumps_compactly(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False) + "\n"


def write(judgement: Judgement) -> str:
    return judgement.report.model_dump_json(indent=2) + "\n"


# An explanation as JSON starts with the same keys.
_START = r'\{\s*"format_version": ?\d+,\s*"version": ?"[^"]*",\s*"pack": ?"[^"]*",\s*"rules_hash"'

WRITER = ReportWriter(write, outline=Outline(_START, r"\}"), margins="if asked")
