"""The files that the page may use: those in the user's folder, and those dropped on it."""

import os
import re
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from compliance.base.errors import ComplianceError
from compliance.base.files import write_whole
from compliance.base.text import Text, quoted
from compliance.inputs.folders import is_record_file
from compliance.inputs.formats.decoding import read_bytes
from compliance.inputs.formats.file_types import is_lock_file
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.unknown_files import SUFFIXES, SUFFIXES_OF_WORKBOOKS

MOST_LISTED = 500
MOST_FOLDERS = 2_000
DROPPED = "dropped:"
"""How the page's name for a dropped file starts. Any other name is a path in the folder."""

_DEVICE = re.compile(r"(aux|con|nul|prn|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
"""Windows takes these names for devices, in any folder and with any suffix."""

_OUTSIDE = Text(
    "{path} is outside the folder, and the page reads nothing there. Copy it into the folder, or drop it on the page.",
    "{path} está fuera de la carpeta, y la página no lee nada allí. Cópielo a la carpeta o suéltelo en la página.",
)
_GONE = Text(
    "The program was restarted, and no longer has {name}. Drop it again, or remove it.",
    "El programa se reinició y ya no tiene {name}. Suéltelo de nuevo o quítelo.",
)


class OutsideError(ComplianceError):
    def __init__(self, path: str) -> None:
        super().__init__(_OUTSIDE.fill(path=quoted(path)))


def digest_of(path: str) -> str:
    """The SHA-256 of a file, or an empty string if the file cannot be read."""
    try:
        return sha256(read_bytes(path)).hexdigest()
    except ComplianceError:
        return ""


def storable_name(file_name: str) -> str:
    """A name like the given one, which on any system is that of a plain file."""
    name = re.sub(r"[^\w .()-]", "_", file_name)[-60:].strip(" .") or "file"
    return f"_{name}" if _DEVICE.match(name) else name


def has_a_records_name(name: str) -> bool:
    return name.lower().endswith((*SUFFIXES, *SUFFIXES_OF_WORKBOOKS)) and name[0] != "." and not is_lock_file(name)


class Folder:
    def __init__(self, root: Path, store: Path) -> None:
        """`store` is a folder for dropped files, where they wait until the user keeps them."""
        self.root = Path(os.path.realpath(root))
        self._store = store
        self._dropped: dict[str, Path] = {}

    def contains(self, path: str) -> bool:
        """Whether a path is inside the folder, both as written and with its links followed.

        The path as written is tested first, so that one which names a network share is never touched.
        """
        try:
            is_inside = Path(os.path.abspath(path)).is_relative_to(self.root)
            return is_inside and Path(os.path.realpath(path)).is_relative_to(self.root)
        except (OSError, ValueError):
            return False

    def path(self, name: str) -> str:
        """The file that the page means by a name. Raises `OutsideError` if it is outside the folder."""
        if name.startswith(DROPPED):
            if name not in self._dropped:
                raise ComplianceError(_GONE.fill(name=quoted(name.rpartition("/")[2])))
            return str(self._dropped[name])
        path = os.path.join(self.root, name)
        if not self.contains(path):
            raise OutsideError(name)
        return os.path.normpath(path)

    def name_of(self, path: str | Path) -> str:
        """The page's name for a file in the folder. Any other keeps its whole path."""
        whole = Path(os.path.abspath(path))
        return (whole.relative_to(self.root) if whole.is_relative_to(self.root) else whole).as_posix()

    def shorten_paths(self, text: str) -> str:
        """Some text, with the paths in it cut to the names that the user knows."""
        text = re.sub(re.escape(f"{self._store}{os.sep}") + r"\w+[/\\]", "", text)
        return text.replace(f"{self.root}{os.sep}", "")

    def store_dropped(self, file_name: str, content: bytes) -> str:
        """Store a dropped file, and return the page's name for it."""
        digest = sha256(content).hexdigest()[:16]
        safe_name = storable_name(file_name)
        path = self._store / digest / safe_name
        if not path.exists():
            path.parent.mkdir(exist_ok=True)
            write_whole(path, content)
        name = f"{DROPPED}{digest}/{safe_name}"
        self._dropped[name] = path
        return name

    def record_files(self, hints: RecordHints, drafts: Path | None) -> Iterator[str]:
        """The folder's record files but for the drafts, breadth first. In a very large folder the list stops early."""
        folders = [self.root]
        listed = 0
        for folder in folders:
            try:
                entries = sorted(os.scandir(folder), key=lambda entry: entry.name.casefold())
            except OSError:
                continue
            for entry in entries:
                if entry.is_dir(follow_symlinks=False):
                    is_wanted = entry.name[0] != "." and Path(entry.path) != drafts and len(folders) < MOST_FOLDERS
                    folders += [Path(entry.path)] if is_wanted and self.contains(entry.path) else []
                elif has_a_records_name(entry.name) and self.contains(entry.path) and entry.is_file():
                    if is_record_file(entry.path, hints):
                        yield self.name_of(entry.path)
                        listed += 1
                    if listed == MOST_LISTED:
                        return
