"""From a cell's value and its style to what the cell shows."""

import re
from enum import IntEnum
from typing import Any, NamedTuple

from compliance.base.text import Text, quoted
from compliance.inputs.formats.spreadsheets.number_formats import GENERAL, NumberFormat
from compliance.inputs.tables.cells import Unclear

_ONLY_SIGNS_OF_ANGLES = re.compile(r"[\s°º˚'′’\"″”]*")
_DIGIT = re.compile(r"\d")
_STRUCK = Text(
    "This cell ({value}) is struck out, in whole or in part. Delete what no longer holds, or remove the line.",
    "Esta celda ({value}) está tachada, toda o en parte. Borre lo que ya no vale o quite el tachado.",
)
_RAISED = Text(
    "This cell ({value}) has raised or lowered characters, such as a footnote mark, which would join its value. "
    "Delete them; for degrees, type °.",
    "Esta celda ({value}) tiene superíndices o subíndices, como una llamada a nota, que se unirían a su valor. "
    "Bórrelos; para los grados, escriba °.",
)
_TWO_FORMATS = Text(
    "This cell may show as {one} or as {other}: a conditional format, or that of its row or column, differs from its "
    "own. Remove that format, and type what the cell should say.",
    "Esta celda puede verse como {one} o como {other}: un formato condicional, o el de su fila o columna, difiere del "
    "suyo. Quite ese formato y escriba lo que debe decir la celda.",
)


class Mark(IntEnum):
    """What a font does to text, from the least harmful to the most. A cell has the greatest of its runs' marks."""

    NONE = 0
    RAISED = 1
    """Or lowered."""
    RAISED_DIGIT = 2
    STRUCK = 3

    def on(self, run: str) -> "Mark":
        """The mark that this font leaves on a run of text."""
        if not run.strip() or (self is Mark.RAISED and _ONLY_SIGNS_OF_ANGLES.fullmatch(run)):
            return Mark.NONE
        return Mark.RAISED_DIGIT if self is Mark.RAISED and _DIGIT.search(run) else self


class Style(NamedTuple):
    format: NumberFormat = GENERAL
    mark: Mark = Mark.NONE
    other_formats: tuple[NumberFormat, ...] = ()
    """Those that may stand in for its own: conditions are not worked out, and programs differ on row styles."""

    @classmethod
    def of(cls, format: NumberFormat, mark: Mark = Mark.NONE) -> "Style":
        """PLAIN itself if it changes the meaning of no cell."""
        if format.is_plain:
            return cls(GENERAL, mark) if mark else PLAIN
        return cls(format, mark)

    def marked(self, mark: Mark) -> "Style":
        return self._replace(mark=mark) if mark > self.mark else self

    def or_else(self, format: NumberFormat) -> "Style":
        format = GENERAL if format.is_plain else format
        if format is self.format or format in self.other_formats:
            return self
        return self._replace(other_formats=(*self.other_formats, format))

    def show(self, value: Any, *, is_text: bool) -> Any:
        """`value` is text, a float or a boolean. Dates and times come as text too, but without `is_text`."""
        shown = _in_format(value, self.format, is_text)
        if self.mark:
            why = (_STRUCK if self.mark is Mark.STRUCK else _RAISED).fill(value=quoted(shown))
            is_only_raised = self.mark is not Mark.STRUCK and not isinstance(shown, Unclear)
            cell = Unclear.of(shown, why, serves_as_name=is_only_raised and self.mark is Mark.RAISED)
            cell.serves_as_heading = is_only_raised
            return cell
        if not self.other_formats:
            return shown
        readings = (shown, *(_in_format(value, format, is_text) for format in self.other_formats))
        for reading in readings:
            if isinstance(reading, Unclear):
                return reading
        for reading in readings:
            if reading != shown or type(reading) is not type(shown):
                return Unclear.of(shown, _TWO_FORMATS.fill(one=quoted(shown), other=quoted(reading)), readings)
        return shown


PLAIN = Style()


def _in_format(value: Any, format: NumberFormat, is_text: bool) -> Any:
    if isinstance(value, float):
        return format.number(value)
    if isinstance(value, str):
        return format.text(value) if is_text else format.clock(value)
    return value
