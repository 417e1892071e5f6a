"""Giving each file to the reader of its format."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.inputs.document import Document
from compliance.inputs.draft_heading import note_what_was_unread
from compliance.inputs.formats.decoding import decode, read_bytes
from compliance.inputs.formats.file_types import ALIGNED, COMPOUND, ZIP, why_not_a_file, why_not_text
from compliance.inputs.limits import LimitError
from compliance.inputs.tables.headings import Headings, Layout
from compliance.inputs.unread.hints import RecordHints
from compliance.inputs.unread.unknown_files import is_aligned_table
from compliance.inputs.values.dates import DateOrder
from compliance.inputs.values.shape import Shape

Importer = Callable[[Document], bool]
"""Fills the document and returns True if the text is in its format."""

_TABLES = (".csv", ".tsv", ".tab")
_YAML_KEY = re.compile(r"^ *(?:- +)?\w+:\s", re.MULTILINE)
_EMPTY = Text("The file is empty: there is no record to check.", "El archivo está vacío: no hay ficha que revisar.")
_NO_HEADINGS = Text(
    "No row of known headings was found. `compliance init --format csv` writes them.",
    "No se encontró una fila de encabezados conocidos. `compliance init --format csv` los escribe.",
)


@dataclass
class Reader:
    shape: Shape
    layout: Layout = field(default_factory=Layout)
    importers: Sequence[Importer] = ()
    date_order: DateOrder | None = None
    id_field: str = ""
    hints: RecordHints = field(default_factory=RecordHints)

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
            document.ledger.abandon()
        document.close_ledger()
        return document

    def _fill(self, document: Document, content: bytes) -> None:
        suffix = os.path.splitext(document.file)[1].lower()
        if why := why_not_a_file(document.file, content):
            raise ComplianceError(why, Place(document.file))
        if content.startswith((ZIP, COMPOUND)):
            from compliance.inputs.formats.workbook import read_workbook

            return read_workbook(document, content, self.shape, self.layout, self.date_order, self.id_field, self.hints)
        text = document.text = decode(content, document.file)
        if not text.strip():
            raise ComplianceError(_EMPTY, Place(document.file))
        if any(importer(document) for importer in self.importers):
            document.recognised = True
            return None
        if why := why_not_text(text):
            raise ComplianceError(self.hints.why_not_listing(text) or why, Place(document.file))
        is_yaml = suffix in (".yaml", ".yml")
        if suffix == ".json" or (not is_yaml and re.match(r'\s*(\[\s*)?(\{\s*"|\]\s*$)', text)):
            from compliance.inputs.formats.json_reader import read_json

            return read_json(document)
        if not is_yaml:
            from compliance.inputs.formats.delimited import find_separator, read_delimited

            if separator := find_separator(document, self._headings):
                return read_delimited(document, self._headings, separator)
            if why := self.hints.why_not_listing(text):
                raise ComplianceError(why, Place(document.file))
            if suffix in _TABLES or not _YAML_KEY.search(text[:20_000]):
                why = ALIGNED if is_aligned_table(document.file, text, self.hints) else _NO_HEADINGS
                raise ComplianceError(why, Place(document.file))
        from compliance.inputs.formats.yaml_reader import read_yaml

        note_what_was_unread(document)
        return read_yaml(document)
