"""A drafted letter, and its formats."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, get_args

from compliance.output.formats.json_report import dumps
from compliance.output.letter_blocks import Block, as_text

Kind = Literal["acceptance", "objection", "reminder", "extension"]
KINDS: tuple[Kind, ...] = get_args(Kind)
FORMATS = ("text", "html", "docx", "json")


@dataclass(frozen=True)
class Letter:
    facts: dict[str, Any]
    """What the templates were given."""
    blocks: list[Block]
    title: str

    @property
    def cautions(self) -> list[str]:
        """What whoever signs must know first: that the letter is out of time, say, or was forced."""
        return [block.text for block in self.blocks if block.kind == "caution"]

    @property
    def data(self) -> dict[str, Any]:
        """The whole letter, ready for JSON."""
        blocks = [{"kind": block.kind, "label": block.label, "lines": list(block.lines)} for block in self.blocks]
        return self.facts | {"cautions": self.cautions, "blocks": blocks, "text": as_text(self.blocks)}

    def write(self, format_: str = "text") -> str | bytes:
        """In one of `FORMATS`."""
        language = self.facts["language"]
        if format_ == "text":
            return as_text(self.blocks)
        if format_ == "json":
            return dumps(self.data)
        if format_ == "html":
            from compliance.output.formats.html import render

            return render("letter.html", language, Path(__file__).parent, title=self.title, blocks=self.blocks)
        if format_ == "docx":
            from compliance.output.formats.docx import write_letter

            return write_letter(self.blocks, self.title, language)
        raise ValueError(f"The format must be one of {', '.join(FORMATS)}, not {format_!r}.")
