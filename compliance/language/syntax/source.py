"""The text of one rule file."""

from dataclasses import dataclass

from compliance.base.errors import ComplianceError, place_at


@dataclass(frozen=True)
class Source:
    file: str
    text: str

    def error(self, offset: int, message: str) -> ComplianceError:
        return ComplianceError(message, place_at(self.text, offset, self.file))
