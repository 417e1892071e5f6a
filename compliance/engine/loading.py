"""From paths to records that fit their schema, and to what is wrong with the rest."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from pydantic import ValidationError

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text, printable
from compliance.engine.options import Options
from compliance.engine.pack import Pack
from compliance.engine.world import Loaded
from compliance.reading import limits
from compliance.reading.document import Document, RawRecord, canonical
from compliance.reading.files import Reader, files_under
from compliance.reading.values import Fault, refusal

Progress = Callable[[Sequence[Any], Text], Iterable[Any]]
"""Goes through some items, and may show how far it has got."""

_NO_RECORD = Text("There is no record here to check.", "Aquí no hay ningún registro que revisar.")


def silently(items: Sequence[Any], _: Text) -> Iterable[Any]:
    return items


class Refused(NamedTuple):
    """A record that does not fit its schema."""

    name: str
    origin: RawRecord
    faults: list[Fault]


@dataclass
class Batch:
    records: list[Loaded | Refused] = field(default_factory=list)
    problems: list[ComplianceError] = field(default_factory=list)
    remarks: list[ComplianceError] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)

    @property
    def loaded(self) -> list[Loaded]:
        return [record for record in self.records if isinstance(record, Loaded)]

    @property
    def refused(self) -> list[Refused]:
        return [record for record in self.records if isinstance(record, Refused)]

    @property
    def errors(self) -> list[ComplianceError]:
        """Everything that could not be read or does not fit the schema."""
        faults = (ComplianceError(text, r.origin.locate(path)) for r in self.refused for path, text in r.faults)
        return [*self.problems, *faults]

    def add(self, document: Document, pack: Pack, options: Options) -> bool:
        """Returns whether all of the document could be used."""
        faulty = 0
        for raw in document.records:
            self.records.append(load_record(raw, pack, options))
            faulty += isinstance(self.records[-1], Refused)
            if faulty > limits.FAULTY_RECORDS:
                document.problems.append(limits.too_much("faulty", limits.FAULTY_RECORDS, raw.locate()))
                break
        self.problems += document.problems
        self.remarks += document.remarks
        self.assumptions += document.assumptions
        return not faulty and not document.problems


def load_record(raw: RawRecord, pack: Pack, options: Options) -> Loaded | Refused:
    data, faults = pack.schema.read(raw, options.date_order)
    if not faults:
        try:
            return Loaded(pack.model.model_validate(data), raw)
        except ValidationError as error:
            faults = [refusal(e["loc"], e["input"], Text(e["msg"], e["msg"])) for e in error.errors()]
    fields = raw.data.items() if isinstance(raw.data, dict) else ()
    name = next((value for key, value in fields if canonical(key) == pack.id_field and isinstance(value, str)), "")
    return Refused(printable(name.strip()[:200]) or "?", raw, faults)


def _identity(file: str) -> object:
    """The same for every path to one file."""
    try:
        status = os.stat(file)
    except (OSError, ValueError):
        return file
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(file)


@dataclass
class Inputs:
    checked: Batch = field(default_factory=Batch)
    register: Batch = field(default_factory=Batch)
    also_registered: set[str] = field(default_factory=set)
    """The checked files that are in the register too."""
    register_is_whole: bool = True
    """False if any of the register's files, checked as well or not, could not be used in full."""


def load(pack: Pack, options: Options, paths: Sequence[str], progress: Progress = silently) -> Inputs:
    run = pack.start(options)
    importers = [partial(importer, run) for importer in pack.importers]
    reader = Reader(pack.schema.shape, pack.layout, importers, options.date_order)
    inputs = Inputs()
    checked: dict[object, str] = {}
    for path in paths:
        files = list(files_under(path))
        inputs.checked.problems += [ComplianceError(_NO_RECORD, Place(path))] * (not files)
        for file in files:
            checked.setdefault(_identity(file), file)
    registered = {_identity(file): file for path in options.register for file in files_under(path)}
    inputs.also_registered = {file for identity, file in checked.items() if identity in registered}
    only_registered = [(identity, file) for identity, file in registered.items() if identity not in checked]
    for identity, file in progress([*checked.items(), *only_registered], Text("Reading", "Leyendo")):
        document = reader.read(file)
        if identity in checked and not document.records and not document.problems:
            document.problems.append(ComplianceError(_NO_RECORD, Place(file)))
        batch = inputs.checked if identity in checked else inputs.register
        if not batch.add(document, pack, options) and identity in registered:
            inputs.register_is_whole = False
    return inputs
