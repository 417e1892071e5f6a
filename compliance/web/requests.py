"""What the page sends. Each request has the whole draft, so no verdict waits for a file to be saved."""

from typing import Annotated, Any, Literal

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
    """The digest of the records that the file had when it was opened. Earlier releases took that of its bytes."""
    file_digest: str = ""
    """The digest of that file's bytes, by which a command knows that it has not changed."""
    as_opened: list[str] = []
    """A short digest of each record as it was opened, apart from the course of its request."""
    records: list[Any] = Field(min_length=1)
    index: int = Field(default=0, ge=0)
    """The record on show. The others are judged with it, as in their file."""
    unread: list[Unread] = []
    assumptions: list[Text] = []
    saved_as: str = ""
    """The draft's own file, once it has one."""
    saved_digest: str = ""
    """The digest of that file when the page last read or wrote it."""


class Supplied(BaseModel):
    """An option that the page has set, and could not keep in the settings."""

    files: list[str] = []
    value: bool | str | None = None


class PageRequest(BaseModel):
    lang: Language = "en"
    pack: str = ""
    """The pack that the page has changed to, if any."""
    leaves_folder_out: bool = False
    """Whether the folder's records are not to be the register, where the settings could not be made to say so."""
    supplied: dict[str, Supplied] = {}
    draft: Draft = Draft(records=[{}])
    opened: str = ""
    """The draft's file. Every request names it, even one that leaves out the draft."""
    name: str = ""
    """The name of the file, starting point, rule, suggestion or download that the request is about."""
    line: int | None = None
    """Of the record to show, in the file that is opened."""
    point: tuple[Annotated[float, Field(ge=-90, le=90)], Annotated[float, Field(ge=-540, le=540)]] = (0, 0)
    answers: dict[str, str] = {}
    """To a suggestion's questions."""
    force: bool = False
    """Whether to go ahead, now that the user has seen the warning."""
    ticket: str = ""
    """The id that the page gives a search, so that it can ask for that search's progress."""
