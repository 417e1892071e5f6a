"""From paths to records that fit their schema, and to what is wrong with the rest."""

import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from pydantic import ValidationError

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import file_identity
from compliance.base.text import Text, fold, printable
from compliance.engine.config.options import Options
from compliance.engine.context import Loaded
from compliance.engine.pack_api.pack import Pack
from compliance.inputs import limits
from compliance.inputs.document import Document, RawRecord, canonical
from compliance.inputs.draft_heading import START, heading_of
from compliance.inputs.folders import list_folder
from compliance.inputs.formats.decoding import read_bytes
from compliance.inputs.reader import Reader
from compliance.inputs.values.normaliser import Fault, refusal
from compliance.language.rule_set import RuleSet

Progress = Callable[[Sequence[Any], Text], Iterable[Any]]
"""Goes through some items, and may show how far it has got."""

NO_RECORD = Text("There is no record here to check.", "Aquí no hay ninguna ficha que revisar.")
_STALE_DRAFT = Text(
    "The file that this draft was made from has changed since. Open the draft in the workbench to settle that.",
    "El archivo del que se hizo este borrador cambió después. Abra el borrador en la mesa de trabajo para resolverlo.",
)
_NOTHING_KNOWN = Text(
    "Nothing in this register file was recognised. If it is meant to be empty, give it its headings, or write [].",
    "No se reconoció nada en este archivo del registro. Si debe estar vacío, póngale sus encabezados o escriba [].",
)
_PARTLY_READ = Text(
    "Part of {file} could not be read, so no record that it could belong to can pass.",
    "No se pudo leer parte de {file}, por lo que no puede aprobarse ninguna ficha a la que pudiera pertenecer.",
)


def silently(items: Sequence[Any], _: Text) -> Iterable[Any]:
    return items


class Refused(NamedTuple):
    """A record that does not fit its schema."""

    name: str
    origin: RawRecord
    faults: list[Fault]


@dataclass
class Batch:
    """The records of some files, and all that was said about the parts of those files that were not used."""

    records: list[Loaded | Refused] = field(default_factory=list)
    problems: list[ComplianceError] = field(default_factory=list)
    remarks: list[ComplianceError] = field(default_factory=list)
    notes: list[ComplianceError] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    partly_read: list[RawRecord] = field(default_factory=list)
    """The records to which something that was not read could belong."""

    @property
    def loaded(self) -> list[Loaded]:
        return [record for record in self.records if isinstance(record, Loaded)]

    @property
    def refused(self) -> list[Refused]:
        return [record for record in self.records if isinstance(record, Refused)]

    @property
    def errors(self) -> list[ComplianceError]:
        """Everything that could not be read or does not fit the schema."""
        errors = list(self.problems)
        for record in self.refused:
            errors += [ComplianceError(fault.text, record.origin.locate(fault.path)) for fault in record.faults]
        return errors

    def add(self, document: Document, pack: Pack, options: Options) -> bool:
        """Returns whether all of the document could be used."""
        faulty = 0
        doubtful: list[RawRecord] = []
        for index, raw in enumerate(document.records):
            record = load_record(raw, pack, options)
            self.records.append(record)
            if isinstance(record, Refused):
                faulty += 1
                if index > 0 and _is_fragment(raw, pack):
                    doubtful.append(document.records[index - 1])
            if faulty > limits.FAULTY_RECORDS:
                document.problems.append(limits.too_much("faulty", limits.FAULTY_RECORDS, raw.locate()))
                break
        if document.problems:
            doubtful = document.records
        if doubtful:
            self.partly_read += doubtful
            self.assumptions.append(_PARTLY_READ.fill(file=printable(document.file)))
        self.add_ledger(document)
        return not faulty and not document.problems

    def add_ledger(self, document: Document) -> None:
        self.problems += document.problems
        self.remarks += document.remarks
        self.notes += document.notes
        self.assumptions += document.assumptions


def _is_fragment(raw: RawRecord, pack: Pack) -> bool:
    """Whether a refused record has so little of its own that it may be the rest of the one before it."""
    required = {name for name, shape in pack.schema.shape.fields.items() if shape.required}
    given = set(map(canonical, raw.data)) if isinstance(raw.data, dict) else set()
    return len(given & required) < len(required) / 2


def load_record(raw: RawRecord, pack: Pack, options: Options) -> Loaded | Refused:
    data, faults = pack.schema.read(raw, options.date_order)
    if not faults:
        try:
            return Loaded(pack.model.model_validate(data), raw)
        except ValidationError as error:
            faults = [refusal(e["loc"], e["input"], Text(e["msg"], e["msg"])) for e in error.errors()]
    return Refused(_name_as_typed(raw, pack.id_field), raw, faults)


def _name_as_typed(raw: RawRecord, id_field: str) -> str:
    if isinstance(raw.data, dict):
        for key, value in raw.data.items():
            if canonical(key) == id_field and isinstance(value, str):
                return printable(value.strip()[:200]) or "?"
    return "?"


@dataclass
class Inputs:
    checked: Batch = field(default_factory=Batch)
    register: Batch = field(default_factory=Batch)
    also_registered: set[str] = field(default_factory=set)
    """The checked files that are in the register too."""
    register_is_whole: bool = True
    """False if any of the register's files, checked as well or not, could not be used in full."""


def _list_files(
    path: str, batch: Batch, pack: Pack, drafts: str | None, all_paths: Sequence[str]
) -> tuple[list[str], bool]:
    """The files that a path stands for, and whether it is sure that no record was passed over.

    What the listing passes over goes into the batch, unless it is itself among `all_paths`, and so is read anyway.
    """
    folder = Document(path)
    files = list(list_folder(path, folder.ledger, pack.hints_with_keys, drafts))
    if os.path.isdir(path):
        named = {file_identity(other) for other in all_paths}
        folder.ledger.entries = [e for e in folder.ledger.entries if file_identity(e.place.file) not in named]
    folder.close_ledger()
    batch.add_ledger(folder)
    return files, not folder.problems


def reader_for(pack: Pack, options: Options, rule_set: RuleSet | None = None) -> Reader:
    run = pack.start(options, rule_set)
    importers = [partial(importer, run) for importer in pack.importers]
    return Reader(pack.schema.shape, pack.layout, importers, options.date_order, pack.id_field, pack.hints_with_keys)


def _name(record: Loaded | Refused, pack: Pack) -> str:
    return fold(record.name if isinstance(record, Refused) else str(getattr(record.record, pack.id_field)))


def stand_in_for(file: str, draft: str, inputs: Inputs, pack: Pack) -> bool:
    """Let a checked draft's records replace those of the same names in a file. False if that is not in the register.

    The file's other records stay, since a copy under another name is a second record.
    """
    identity, records = file_identity(file), inputs.register.records
    paths = {path for path in {record.origin.document.file for record in records} if file_identity(path) == identity}
    if paths:
        names = {_name(record, pack) for record in inputs.checked.records if record.origin.document.file == draft}
        inputs.register.records = [
            record for record in records if record.origin.document.file not in paths or _name(record, pack) not in names
        ]
        inputs.also_registered |= {draft}
    return bool(paths)


def _file_replaced_by(document: Document, drafts: str | None) -> str | None:
    """The file that one of the workbench's drafts was made from. If that has changed since, the draft cannot pass."""
    if document.problems or not drafts or not document.text.startswith(START):
        return None
    heading = heading_of(document.text, document.file)
    if "replaces" not in heading or file_identity(os.path.dirname(document.file) or ".") != file_identity(drafts):
        return None
    from hashlib import sha256

    path = os.path.join(drafts, str(heading["replaces"]))
    with suppress(ComplianceError):
        if os.path.isfile(path) and sha256(read_bytes(path)).hexdigest() == heading.get("file_digest"):
            return path
    document.problems.append(ComplianceError(_STALE_DRAFT, Place(document.file)))
    return None


def load(
    pack: Pack, options: Options, paths: Sequence[str], progress: Progress = silently, rule_set: RuleSet | None = None
) -> Inputs:
    """Read the paths to check and the register. A file that is reached in several ways is read once."""
    reader = reader_for(pack, options, rule_set)
    inputs = Inputs()
    all_paths = [*paths, *options.register]

    checked: dict[object, str] = {}
    for path in paths:
        files, _ = _list_files(path, inputs.checked, pack, options.drafts, all_paths)
        if not files:
            inputs.checked.problems.append(ComplianceError(NO_RECORD, Place(path)))
        for file in files:
            checked.setdefault(file_identity(file), file)

    registered: dict[object, str] = {}
    checked_paths = {file_identity(path) for path in paths}
    for path in options.register:
        # For a folder that is also checked, the report already says what its listing passed over.
        batch = Batch() if file_identity(path) in checked_paths else inputs.register
        files, is_whole = _list_files(path, batch, pack, options.drafts, all_paths)
        registered |= {file_identity(file): file for file in files}
        inputs.register_is_whole &= is_whole

    inputs.also_registered = {file for identity, file in checked.items() if identity in registered}
    origins: dict[str, str] = {}
    only_registered = [(identity, file) for identity, file in registered.items() if identity not in checked]
    for identity, file in progress([*checked.items(), *only_registered], Text("Reading", "Leyendo")):
        document = reader.read(file)
        if not document.records and not document.problems:
            if identity in checked:
                document.problems.append(ComplianceError(NO_RECORD, Place(file)))
            elif not document.recognised:
                document.problems.append(ComplianceError(_NOTHING_KNOWN, Place(file)))
        if identity in checked and (origin := _file_replaced_by(document, options.drafts)):
            origins[file] = origin
        batch = inputs.checked if identity in checked else inputs.register
        if not batch.add(document, pack, options) and identity in registered:
            inputs.register_is_whole = False
    for draft, origin in origins.items():
        stand_in_for(origin, draft, inputs, pack)
    return inputs
