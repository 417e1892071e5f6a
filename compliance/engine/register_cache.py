"""The register, kept loaded between runs for as long as its files stay as they are."""

from dataclasses import replace

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import IN_USE
from compliance.base.stamps import stamps
from compliance.engine.config.options import Options
from compliance.engine.loading import NO_RECORD, Inputs, load, stand_in_for
from compliance.engine.pack_api.pack import Pack
from compliance.inputs.document import Document


class RegisterCache:
    def __init__(self) -> None:
        self._key: object = None
        self._cached = Inputs()

    def _load(self, pack: Pack, options: Options) -> Inputs:
        if not options.register:
            return Inputs()
        file_stamps = stamps(options.register, options.drafts)
        key = pack, pack.rule_set(options.rules), replace(options, lang="en", all=False), file_stamps
        if key != self._key:
            # A file that has just been written could be written again with no change in its stamp.
            is_settled = all(stamp.is_settled for stamp in file_stamps)
            self._cached = load(pack, options, ())
            # Nor does a stamp change when another program lets go of the file.
            is_locked = any(problem.text == IN_USE for problem in self._cached.register.problems)
            self._key = key if is_settled and not is_locked else None
        return self._cached

    def inputs(self, pack: Pack, options: Options, document: Document | None) -> Inputs:
        """The register, and a document to check.

        If the document comes from a file of the register, its records replace those of the same names in that file.
        The file's other records stay, since a copy under another name is a second record.
        """
        cached = self._load(pack, options)
        inputs = Inputs(register=replace(cached.register), register_is_whole=cached.register_is_whole)
        if document is None:
            return inputs
        if not document.records and not document.problems:
            document.problems.append(ComplianceError(NO_RECORD, Place(document.file)))
        is_whole = inputs.checked.add(document, pack, options)
        if document.is_of_file and stand_in_for(document.file, document.file, inputs, pack):
            inputs.register_is_whole &= is_whole
        return inputs
