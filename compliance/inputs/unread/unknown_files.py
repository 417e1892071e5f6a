"""Whether a file could hold records, from a look at its start, when its name does not say."""

import os
import re
import zipfile

from compliance.base import signature
from compliance.base.errors import ComplianceError
from compliance.base.text import fold
from compliance.inputs.formats.decoding import decode
from compliance.inputs.formats.file_types import COMPOUND, EXCHANGE, MARKUP, PACKED, ZIP
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.record_like import is_record_text

SUFFIXES = (".yaml", ".yml", ".json", ".jsonl", ".ndjson", ".csv", ".tsv", ".tab", ".txt")
_UNREADABLE = (".xlsb", ".fods", ".numbers", ".dbf", ".mdb", ".accdb", ".parquet")
"""These are taken too, so that they are refused and not passed over."""
SUFFIXES_OF_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", *_UNREADABLE)

_OTHER_DOCUMENTS = ("word/", "ppt/", "visio/", "documents/")
"""Their folders in an Office file. The parts of a workbook may be in any other, or in none."""
_HEAD = 256_000
_KEY = re.compile(r"(?:^[\s>-]{0,80}|[{,]\s{0,80})[\"']?(\w[\w ]{1,40})[\"']? ?[:=]", re.MULTILINE)
_TABULAR = re.compile(r"[|\t]|[,;][^\s,;]*[,;]")
_OUR_OUTPUT = re.compile(r'\s*\{\s*"(format_version"|\$schema":\s*"[^"]*sarif)')
_OUR_TABLE = re.compile(rb"(\xef\xbb\xbf)?record,category,procedure,verdict,")
_MAP = re.compile(r'\s*\{\s*"type":\s*"FeatureCollection"')
_OUR_PAGE = re.compile(r"content=\"default-src 'none'; style-src 'unsafe-inline'\"|<testsuites\b")
_FIELD_LINE = re.compile(r"[\s\"'{-]{0,80}[a-z]+(_[a-z]+)+[\"']?:")
_POSITION = re.compile(r"[0-9]{2}[ °º:-]+[0-9]{2}[ '′:-]+[0-9]{2}[0-9.\"″ ]{0,6}[NSWO]\b|-[0-9]{2,3}\.[0-9]{4}")


def resembles_data(line: str) -> bool:
    """Whether a line of text could be a row of a table of records, or a field of one."""
    return is_record_text(line) or bool(_FIELD_LINE.match(line) or _POSITION.search(line[:5000]))


def _head(path: str) -> bytes | None:
    """None if there is no telling."""
    try:
        with open(path, "rb") as stream:
            return stream.read(_HEAD)
    except (OSError, ValueError):
        return None


def _text(head: bytes) -> str | None:
    try:
        return decode(head, "")
    except ComplianceError:  # damaged, cut inside a character, or not text
        text = head.replace(b"\0", b"").decode("utf-8", "replace")
        return None if len(re.findall("[\x01-\x08\x0e-\x1f]", text)) > len(text) / 100 else text


def could_hold_records(path: str, hints: RecordHints) -> bool:
    if not os.path.isfile(path) or signature.is_signed_file(path):  # records are never signed
        return False
    head = _head(path)
    if head is None:
        return True
    if head.startswith(ZIP):
        return _archive_could(path)
    if head.startswith(COMPOUND):
        return _is_workbook(path)
    if head.startswith(PACKED):
        return not os.path.splitext(path)[0].lower().endswith((".pdf", ".log", ".svg"))
    text = None if head.startswith(b"%PDF-") else _text(head)
    if not text or _OUR_OUTPUT.match(text) or _OUR_PAGE.search(text):
        return False
    if re.search(hints.listing_pattern, text) or EXCHANGE.match(text) or is_aligned_table(path, text, hints):
        return True
    if MARKUP.match(text):
        names = re.findall(r"<(\w{3,40})[ >/]|>([^<>]{3,80})<", text)
        is_listing = bool(re.search(hints.listing_name, text))
        return is_listing or _count_fields([tag or words for tag, words in names], hints) > 3
    if _count_fields(_KEY.findall(text), hints) > 2:
        return True
    lines = text.split("\n")[:200]
    if any(_count_fields(re.split("[,;\t|]", line, maxsplit=60), hints) > 2 for line in lines if len(line) < 50_000):
        return True
    return any(is_record_text(line) and _POSITION.search(line[:5000]) for line in lines)


def is_aligned_table(path: str, text: str, hints: RecordHints) -> bool:
    """Columns lined up with spaces. Excel cuts each heading of a PRN file to its column, so the name has to do."""
    if path.lower().endswith(".prn"):
        return not text.startswith(("%!", "\x1b"))  # a printer's file has the same suffix
    lines = text[:_HEAD].split("\n", 200)[:200]
    return any(_count_fields(re.split(" {2,}", line[:5000], maxsplit=60), hints) > 3 for line in lines)


def _count_fields(names: list[str], hints: RecordHints) -> int:
    """How many different fields some keys or headings name."""
    folded = {fold(name) for name in names if len(name) < 60}
    keys = {name for name in folded if name.replace(" ", "_") in hints.keys}
    words = {hints.heading_word_in(name) for name in folded - keys if len(name.split()) < 5}
    return len(keys) + len(words - {None})


def _archive_could(path: str) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            names = [name.lower() for name in archive.namelist()]
            if "mimetype" in names:
                return b"spreadsheet" in archive.open("mimetype").read(200)
    except Exception:  # a damaged archive may have been a workbook
        return True
    if "[content_types].xml" in names:
        return not any(name.startswith(_OTHER_DOCUMENTS) for name in names)
    return any(name.endswith((*SUFFIXES, *SUFFIXES_OF_WORKBOOKS)) for name in names)


def _is_workbook(path: str) -> bool:
    """As opposed to a Word document, an e-mail or Windows's Thumbs.db, which have the same container."""
    if path.lower().endswith((".doc", ".ppt", ".msg", ".db")):
        return False
    with open(path, "rb") as stream:
        content = stream.read(50_000_000)
    return any(f"{name}\0".encode("utf-16-le") in content for name in ("Workbook", "Book", "EncryptedPackage"))


def is_plainly_no_record(path: str, hints: RecordHints) -> bool:
    """Among files with a record's suffix: one of our reports, a map, or a text file of prose."""
    suffix = os.path.splitext(path)[1].lower()
    if suffix not in (".csv", ".json", ".txt", ".xlsx") or not os.path.isfile(path):
        return False
    if signature.is_signed_file(path):
        return True
    head = None if suffix == ".xlsx" else _head(path)
    if not head:
        return False
    if suffix == ".csv":
        return bool(_OUR_TABLE.match(head))
    if suffix == ".json":
        start = head[:200].decode("latin-1")
        return bool(_OUR_OUTPUT.match(start) or _MAP.match(start)) and not could_hold_records(path, hints)
    text = _text(head)
    if not text or not text.strip() or len(head) == _HEAD or MARKUP.match(text) or could_hold_records(path, hints):
        return False
    return all(_is_prose(line, hints) for line in text.split("\n"))


def _is_prose(line: str, hints: RecordHints) -> bool:
    patterns = (_TABULAR.pattern, hints.line_pattern, hints.listing_name)
    return not any(re.search(pattern, line[:500]) for pattern in patterns) and not resembles_data(line)
