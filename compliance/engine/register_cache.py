"""The register, kept loaded between runs for as long as its files stay as they are."""

from dataclasses import replace

from compliance.base.errors import ComplianceError, Place
from compliance.base.stamps import stamps
from compliance.base.text import fold
from compliance.engine.config.options import Options
from compliance.engine.context import Loaded
from compliance.engine.loading import NO_RECORD, Inputs, Refused, file_identity, load
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.document import Document


def _name(record: Loaded | Refused, pack: Pack) -> str:
    return fold(record.name if isinstance(record, Refused) else str(getattr(record.record, pack.id_field)))


class RegisterCache:
    def __init__(self) -> None:
        self._key: object = None
        self._kept = Inputs()

    def _current(self, pack: Pack, options: Options) -> Inputs:
        if not options.register:
            return Inputs()
        files = stamps(options.register)
        key = pack, pack.rule_set(options.rules), replace(options, lang="en", all=False), files
        if key != self._key:
            is_settled = all(stamp.is_settled for stamp in files)
            self._kept = load(pack, options, ())
            self._key = key if is_settled else None
        return self._kept

    def inputs(self, pack: Pack, options: Options, document: Document | None) -> Inputs:
        """The register, and a document to check. If that comes from a file of the register, it takes its place.

        A record that it no longer names stays: a copy under another name is a second station.
        """
        kept = self._current(pack, options)
        inputs = Inputs(register=kept.register, register_is_whole=kept.register_is_whole)
        if document is None:
            return inputs
        if not document.records and not document.problems:
            document.problems.append(ComplianceError(NO_RECORD, Place(document.file)))
        is_whole = inputs.checked.add(document, pack, options)
        if not document.is_of_file:
            return inputs
        own = file_identity(document.file)
        files = {record.origin.document.file for record in kept.register.records}
        if same := {file for file in files if file_identity(file) == own}:
            names = {_name(record, pack) for record in inputs.checked.records}
            others = [
                record
                for record in kept.register.records
                if record.origin.document.file not in same or _name(record, pack) not in names
            ]
            inputs.register = replace(kept.register, records=others)
            inputs.also_registered = {document.file}
            inputs.register_is_whole &= is_whole
        return inputs
