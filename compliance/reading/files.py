"""Finding the files that a path stands for, and giving each to the reader of its format."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, fold
from compliance.reading.dates import DateOrder
from compliance.reading.decoding import decode, read_bytes
from compliance.reading.document import Document
from compliance.reading.headings import Headings, Layout
from compliance.reading.limits import LimitError
from compliance.reading.shape import Shape

Importer = Callable[[Document], bool]
"""Fills the document and returns True if the text is in its format."""

_TABLES = (".csv", ".tsv", ".tab")
_SUFFIXES = (".yaml", ".yml", ".json", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", *_TABLES)
"""Spreadsheets that cannot be read are taken too, so that they are refused and not passed over."""

_YAML_KEY = re.compile(r"^ *(?:- +)?\w+:\s", re.MULTILINE)
_EMPTY = Text("The file is empty: there is no record to check.", "El archivo está vacío: no hay registro que revisar.")
_OLD_WORKBOOK = Text(
    "This is an old or password-protected Excel file. Save it as XLSX, without a password.",
    "Este es un archivo de Excel antiguo o con contraseña. Guárdelo como XLSX, sin contraseña.",
)
_NO_HEADINGS = Text(
    "No row of known headings was found. `compliance init --format csv` writes them.",
    "No se encontró una fila de encabezados conocidos. `compliance init --format csv` los escribe.",
)


def is_record_file(path: str) -> bool:
    name = os.path.basename(path).lower()
    return name.endswith(_SUFFIXES) and not name.startswith((".", "~$")) and fold(name)[:6] not in ("readme", "leeme ")


def files_under(path: str, seen: set[str] | None = None) -> Iterator[str]:
    """A file itself, or the record files in a folder and its subfolders, by name."""
    seen = set() if seen is None else seen
    try:
        entries = sorted(os.scandir(path), key=lambda entry: entry.name)
    except (OSError, ValueError):  # reading it as a file will say what is wrong, if anything is
        yield path
        return
    seen.add(os.path.realpath(path))
    for entry in entries:
        if not entry.is_dir():
            yield from [entry.path] * is_record_file(entry.name)
        elif not entry.name.startswith(".") and os.path.realpath(entry.path) not in seen:
            yield from files_under(entry.path, seen)


@dataclass
class Reader:
    shape: Shape
    layout: Layout = field(default_factory=Layout)
    importers: Sequence[Importer] = ()
    date_order: DateOrder | None = None

    @cached_property
    def _headings(self) -> Headings:
        return Headings(self.shape, self.layout)

    def read(self, file: str, content: bytes | None = None) -> Document:
        """Never raises for bad input: the document lists its problems, beside the records read before them."""
        document = Document(file)
        try:
            self._fill(document, read_bytes(file) if content is None else content)
        except ComplianceError as error:
            document.problems.append(error)
            if isinstance(error, LimitError):
                document.records.clear()
        return document

    def _fill(self, document: Document, content: bytes) -> None:
        suffix = os.path.splitext(document.file)[1].lower()
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise ComplianceError(_OLD_WORKBOOK, Place(document.file))
        if content.startswith(b"PK\x03\x04"):
            from compliance.reading.workbook import read_workbook

            return read_workbook(document, content, self.shape, self.layout, self.date_order)
        text = document.text = decode(content, document.file)
        if not text.strip():
            raise ComplianceError(_EMPTY, Place(document.file))
        if any(importer(document) for importer in self.importers):
            return None
        is_yaml = suffix in (".yaml", ".yml")
        if suffix == ".json" or (not is_yaml and re.match(r'\s*(\[\s*)?(\{\s*"|\]\s*$)', text)):
            from compliance.reading.json_reader import read_json

            return read_json(document)
        if not is_yaml:
            from compliance.reading.delimited import find_separator, read_delimited

            if separator := find_separator(document, self._headings):
                return read_delimited(document, self._headings, separator)
            if suffix in _TABLES or not _YAML_KEY.search(text[:20_000]):
                raise ComplianceError(_NO_HEADINGS, Place(document.file))
        from compliance.reading.yaml_reader import read_yaml

        return read_yaml(document)
