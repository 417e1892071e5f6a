"""Placing a map's labels so that none covers another, or a marker."""

import math
from typing import NamedTuple

HEIGHT = 14.0
LONGEST = 32


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


class Label(NamedTuple):
    text: str
    box: Box
    anchor: tuple[float, float]
    leader: tuple[float, float] | None
    """Where a line from the anchor meets the label, if it stands too far off to speak for itself."""


def _width(text: str) -> float:
    """An estimate. The page draws each label at exactly this width, whatever font the reader has."""
    return sum(3.3 if c in "iljtfrI .,'í-" else 9.4 if c in "mwMW" else 7.7 if c.isupper() else 6.2 for c in text)


def place_labels(wanted: list[tuple[str, float, float]], frame: Box) -> list[Label]:
    """The earlier labels get the better places. One that fits nowhere is left out."""
    taken = [Box(x - 4, y - 4, x + 4, y + 4) for _, x, y in wanted]
    labels = []
    for text, x, y in wanted:
        text = text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"
        width = _width(text)
        for reach, turn in (
            (reach, turn) for reach in range(7, 130, 10) for turn in (0, 8, 2, 14, 6, 10, 4, 12, 1, 15, 7, 9)
        ):
            across, down = math.cos(turn * math.pi / 8), math.sin(turn * math.pi / 8)
            near = x + reach * across, y + reach * down
            left = near[0] - width * (0 if across > 0.3 else 1 if across < -0.3 else 0.5)
            top = near[1] - HEIGHT * (1 - down) / 2
            room = Box(left - 2, top - 1, left + width + 2, top + HEIGHT + 1)
            inside = (
                frame.left <= room.left
                and room.right <= frame.right
                and frame.top <= room.top
                and room.bottom <= frame.bottom
            )
            if inside and not any(map(room.meets, taken)):
                taken.append(room)
                labels.append(
                    Label(text, Box(left, top, left + width, top + HEIGHT), (x, y), near if reach > 10 else None)
                )
                break
    return labels
