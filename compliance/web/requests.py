"""What the page sends. It holds the whole draft, so the server remembers nothing of it."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from compliance.base.text import Language, Text


class Unread(BaseModel):
    """Something in the opened file that was not read. It stays with the draft, and an error there bars a pass."""

    weight: Literal["problems", "remarks", "notes"]
    """The list of the `Document` that it belongs in."""
    text: Text
    line: int = 1
    column: int = 1
    sheet: str | None = None


class Draft(BaseModel):
    file: str = ""
    """The page's name for the file that it came from, if any."""
    digest: str = ""
    """The digest that the file had when it was opened."""
    records: list[Any] = Field(min_length=1)
    index: int = Field(default=0, ge=0)
    """The record on show. The others are judged with it, as in their file."""
    unread: list[Unread] = []
    assumptions: list[Text] = []


class Supplied(BaseModel):
    """An option as the page has set it."""

    files: list[str] = []
    value: bool | str | None = None


class PageRequest(BaseModel):
    lang: Language = "en"
    supplied: dict[str, Supplied] = {}
    draft: Draft = Draft(records=[{}])
    opened: str = ""
    """The draft's file. Every request names it, even one that leaves out the draft."""
    name: str = ""
    """The name of the file, starting point, rule, suggestion or download that the request is about."""
    answers: dict[str, str] = {}
    """To a suggestion's questions."""
    force: bool = False
    """Whether to write the form of a record that fails."""
    ticket: str = ""
    """The id that the page gives a search, so that it can ask for that search's progress."""
