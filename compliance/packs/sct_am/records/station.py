"""A proof as the rules see it."""

from compliance.extension import RawRecord, Subject
from compliance.packs.sct_am.records.models import Proof


class Station(Subject):
    record: Proof

    def __init__(self, record: Proof, origin: RawRecord) -> None:
        super().__init__(record.call_sign, record, origin, ["proofs"])
