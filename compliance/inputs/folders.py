"""The files that a path stands for, and the ledger of those in a folder that are not read."""

import os
from collections.abc import Iterator

from compliance.base.errors import Place
from compliance.base.stamps import Stamp, stamps
from compliance.base.text import Text, fold
from compliance.inputs.formats.file_types import is_lock_file
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.ledger import Ledger, Stake
from compliance.inputs.unread.unknown_files import (
    SUFFIXES,
    SUFFIXES_OF_WORKBOOKS,
    could_hold_records,
    is_plainly_no_record,
)

_OF_TOOLS = (".git", ".hg", ".svn", ".venv", ".tox", ".cache", ".hypothesis", ".mypy_cache", ".ruff_cache")
_NEVER_RECORDS = ("compliance.toml", ".rules", ".py", ".sh", ".ps1", ".bat", ".swp", ".swo")
_MEDIA = (
    ".mp4",
    ".mov",
    ".avi",
    ".mkv",
    ".wmv",
    ".mp3",
    ".wav",
    ".m4a",
    ".jpg",
    ".jpeg",
    ".png",
    ".gif",
    ".heic",
    ".tif",
)
_PROSE = ("", ".md", ".txt", ".rst", ".html")

_NO_RECORDS = Text("This file was passed over: it holds no records.", "Este archivo se omitió: no contiene fichas.")
_NOT_OURS = Text(
    "This file was passed over: it is in none of the formats of records.",
    "Este archivo se omitió: no está en ninguno de los formatos de fichas.",
)
DRAFTS = Text(
    "The drafts here were passed over: they are in no register, and were not checked.",
    "Se omitieron los borradores que hay aquí: no están en ningún registro y no se revisaron.",
)
_HIDDEN_FOLDER = Text("This hidden folder was passed over.", "Esta carpeta oculta se omitió.")
PASSED_OVER = (_NO_RECORDS, _NOT_OURS, DRAFTS, _HIDDEN_FOLDER)
_HIDDEN_RECORDS = Text(
    "This file seems to hold records, but was not read, since it or its folder is hidden. "
    "Rename it, give it by name, or move it out.",
    "Este archivo parece contener fichas, pero no se leyó porque él o su carpeta están ocultos. "
    "Cámbiele el nombre, indíquelo expresamente o sáquelo de aquí.",
)
_BROKEN_LINK = Text(
    "This link leads nowhere. It may have led to records.", "Este enlace no lleva a nada. Pudo llevar a fichas."
)

_found_empty: dict[Stamp, RecordHints] = {}
"""The files in which no record was seen, so that a server does not open them each time that it lists their folder."""


def is_record_file(path: str, hints: RecordHints) -> bool:
    """By its name or, where that does not settle it, by its content."""
    name = os.path.basename(path).lower()
    is_readme = fold(name).startswith(("readme", "leeme"))
    if is_lock_file(path) or (is_readme and os.path.splitext(name)[1] in _PROSE):
        return False
    has_suffix = name.endswith((*SUFFIXES, *SUFFIXES_OF_WORKBOOKS)) and not name.startswith(".") and not is_readme
    if name.endswith((*_NEVER_RECORDS, *_MEDIA)):
        return False
    (stamp,) = stamps([path]) if os.path.isfile(path) else [Stamp(path)]
    if _found_empty.get(stamp) is hints:
        return False
    is_record = not is_plainly_no_record(path, hints) if has_suffix else could_hold_records(path, hints)
    if not is_record and stamp.size >= 0 and stamp.is_settled:
        _found_empty[stamp] = hints
    return is_record


def files_under(path: str, hints: RecordHints, drafts: str | None = None) -> Iterator[str]:
    """A file itself, or the record files in a folder and its subfolders, by name."""
    return list_folder(path, Ledger(path), hints, drafts)


def list_folder(
    path: str, ledger: Ledger, hints: RecordHints, drafts: str | None = None, seen: set[str] | None = None
) -> Iterator[str]:
    """As `files_under`, and whatever it leaves out goes into the ledger."""
    seen = set() if seen is None else seen
    try:
        entries = sorted(os.scandir(path), key=lambda entry: entry.name)
    except (OSError, ValueError):  # reading it as a file will say what is wrong, if anything is
        yield path
        return
    seen.add(os.path.realpath(path))
    for entry in entries:
        hidden, place = entry.name.startswith("."), Place(entry.path)
        if os.path.isdir(entry.path):
            if hidden:
                _mention_hidden_folder(entry.path, ledger, hints)
            elif drafts and os.path.realpath(entry.path) == os.path.realpath(drafts):
                ledger.mention(place, DRAFTS, Stake.NOTHING)
            elif os.path.realpath(entry.path) not in seen:
                yield from list_folder(entry.path, ledger, hints, drafts, seen)
        elif is_record_file(entry.path, hints):
            if hidden:
                ledger.mention(place, _HIDDEN_RECORDS, Stake.RECORD)
            else:
                yield entry.path
        elif not hidden and not os.path.exists(entry.path):
            ledger.mention(place, _BROKEN_LINK, Stake.RECORD)
        else:
            ledger.mention(place, _NO_RECORDS if entry.name.lower().endswith(SUFFIXES) else _NOT_OURS, Stake.NOTHING)


def _mention_hidden_folder(path: str, ledger: Ledger, hints: RecordHints) -> None:
    ledger.mention(Place(path), _HIDDEN_FOLDER, Stake.NOTHING)
    if os.path.basename(path) in _OF_TOOLS:
        return
    for folder, subfolders, names in os.walk(path):
        subfolders.sort()
        for file in (os.path.join(folder, name) for name in sorted(names)):
            if is_record_file(file, hints) and could_hold_records(file, hints):
                ledger.mention(Place(file), _HIDDEN_RECORDS, Stake.RECORD)
