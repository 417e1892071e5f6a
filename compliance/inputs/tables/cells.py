"""The cells of a workbook that show more than their value, or something else."""

from typing import Any

from compliance.base.text import Text
from compliance.inputs.values.shape import Shape


class Percentage(float):
    """The number in a cell that is formatted as a percentage: 0.95 for what shows as 95 %."""

    def in_field(self, field: Shape) -> float | str:
        """A ratio is the fraction. A field that is neither that nor in per cent gets the text, and may refuse it."""
        if field.unit == "%":
            return float(f"{self * 100:.15g}")
        return float(self) if field.kind == "number" and not field.unit else f"{self * 100:.15g} %"


class Padded(float):
    """A number that shows with leading zeros, as `007`."""

    with_zeros: str
    """What a field of text takes."""


class Formatted(str):
    """A number with the words of its format, as if they had been typed: `0.05 kHz`."""

    number: float | None = None
    """Its size, unless the format lays the digits out in groups, as one for degrees and minutes does."""
    with_zeros: str
    """What a field of text takes: `XE012`."""


class Unclear(str):
    """A cell that may not mean what it holds. It serves as a title; a heading or a field may have to refuse it."""

    why: Text
    readings: tuple[Any, ...] = ()
    """What it may show, where that is known. It can be read if they all give its field one value."""
    serves_as_name: bool = False
    """Whether a field of text may take it as it is. Remarks always may."""
    serves_as_heading: bool = False

    @classmethod
    def of(cls, value: object, why: Text, readings: tuple[Any, ...] = (), *, serves_as_name: bool = False) -> "Unclear":
        cell = cls(f"{value:.15g}" if isinstance(value, float) else value)
        cell.why = why
        cell.readings = readings
        cell.serves_as_name = serves_as_name
        return cell
