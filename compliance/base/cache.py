"""A cache of plain JSON, keyed by content. Whatever goes wrong with it, the value is simply computed again."""

import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from compliance.base.files import write_whole


def _folder() -> Path:
    if chosen := os.environ.get("COMPLIANCE_CACHE"):
        return Path(chosen)
    root = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(root) if root else Path.home() / ".cache") / "am-compliance"


def _is_private(status: os.stat_result) -> bool:
    """Parsed rules decide verdicts, so an entry that another user could have written is not believed."""
    return sys.platform == "win32" or (status.st_uid == os.getuid() and not status.st_mode & 0o022)


def cached(content: bytes, compute: Callable[[], Any]) -> Any:
    """The value that `compute` gave for this content before, or gives now. An entry is a checksum, then JSON."""
    key = sha256(content).hexdigest().encode()
    with suppress(OSError, ValueError, RuntimeError), (_folder() / key.decode()).open("rb") as file:
        checksum, _, body = file.read().partition(b"\n")
        if _is_private(os.fstat(file.fileno())) and checksum == sha256(key + body).hexdigest().encode():
            return json.loads(body)
    value = compute()
    with suppress(OSError, RuntimeError):
        body = json.dumps(value, separators=(",", ":")).encode()
        _folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(_folder() / key.decode(), sha256(key + body).hexdigest().encode() + b"\n" + body, mode=0o600)
    return value
