"""Places in users' files, and the error that names one."""

from typing import NamedTuple

from compliance.base.text import Text


class Place(NamedTuple):
    """Lines and columns count from 1. In a table the column is the cell's number; in a workbook the line is the row."""

    file: str
    line: int = 1
    column: int = 1
    sheet: str | None = None

    @property
    def cell(self) -> str | None:
        return None if self.sheet is None else f"{column_letters(self.column)}{self.line}"

    def __str__(self) -> str:
        return f"{self.file}:{self.sheet}!{self.cell}" if self.sheet else f"{self.file}:{self.line}:{self.column}"


def place_at(text: str, offset: int, file: str) -> Place:
    return Place(file, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))


def column_letters(number: int) -> str:
    """A spreadsheet's name for a column: 1 is A, and 27 is AA."""
    letters = ""
    while number:
        number, remainder = divmod(number - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters


class ComplianceError(Exception):
    """Something that the user supplied cannot be used. `text` says why in both languages, `place` says where."""

    def __init__(self, text: Text | str, place: Place | None = None) -> None:
        self.text = Text(text, text) if isinstance(text, str) else text
        self.place = place
        super().__init__(self.say("en"))

    def say(self, language: str) -> str:
        return f"{self.place}: {self.text.say(language)}" if self.place else self.text.say(language)
