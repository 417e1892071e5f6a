"""A draft as a file: its records as YAML, under a comment that says which file they came from."""

import json
import re
from collections import Counter
from hashlib import sha256
from typing import Any

from pydantic import ValidationError

from compliance.inputs.draft_heading import START, damaged, heading_of
from compliance.inputs.formats.decoding import read_text
from compliance.output.records.text_files import as_yaml
from compliance.web.requests import Draft

SUFFIX = ".yaml"
_IN_HEADING = {"file", "digest", "file_digest", "as_opened", "index", "unread", "assumptions"}


def digest_of_records(records: list[Any]) -> str:
    """A comment, or another way of writing the same values, does not change it."""
    return sha256(json.dumps(records, default=str).encode()).hexdigest()


def as_file(draft: Draft, replaces: str | None) -> bytes:
    """`replaces` is the path of the draft's file from the drafts' folder, by which a command finds it."""
    about = draft.model_dump(mode="json", include=_IN_HEADING, exclude_defaults=True)
    about |= {"replaces": replaces} if replaces else {}
    return f"{START}{json.dumps(about)}\n{as_yaml(draft.records)}".encode(errors="replace")


def origin_of(path: str) -> dict[str, Any]:
    """What its first line says. A record file that was put among the drafts has no such line."""
    try:
        draft = Draft.model_validate(heading_of(read_text(path), path) | {"records": [{}]})
    except ValidationError:
        raise damaged(path) from None
    return draft.model_dump(mode="json", include=_IN_HEADING)


def is_ours(content: bytes) -> bool:
    """Whether the page wrote it, and nobody has added a comment since."""
    body = re.sub(rb"(?s)'[^']*'|\"[^\"]*\"", b"", content.partition(b"\n")[2])  # a user's text with a # is in quotes
    return content.startswith(START.encode()) and not comments_in(body)


def comments_in(content: bytes) -> Counter[bytes]:
    """Of YAML. It may take some text for a comment, which only makes the page more careful."""
    return Counter(comment.strip() for comment in re.findall(rb"(?<![^\s\xbf])#.*", content))
