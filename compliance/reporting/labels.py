"""Placing a map's labels so that none covers another, or a marker."""

import math
from collections.abc import Iterator
from itertools import chain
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

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


class Label(NamedTuple):
    text: str
    box: Box
    anchor: tuple[float, float]
    leader: tuple[float, float] | None
    """Where a line from the anchor meets the label, if it stands too far off to speak for itself."""


def _width(text: str) -> float:
    """An estimate. The page draws each label at exactly this width, whatever font the reader has."""
    return sum(3.3 if c in "iljtfrI .,'í-" else 9.4 if c in "mwMW" else 7.7 if c.isupper() else 6.2 for c in text)


def _places(x: float, y: float, width: float, farthest: int) -> Iterator[tuple[Box, tuple[float, float], list[Box]]]:
    """From near to far: a box for the label, where a leader would meet it, and the room that leader takes."""
    for reach in range(7, farthest, 8):
        for turn in (0, 8, 2, 14, 6, 10, 4, 12, 1, 15, 7, 9, 3, 5, 11, 13):
            across, down = math.cos(turn * math.pi / 8), math.sin(turn * math.pi / 8)
            end = x + reach * across, y + reach * down
            left = end[0] - width * (0 if across > 0.3 else 1 if across < -0.3 else 0.5)
            top = end[1] - HEIGHT * (1 - down) / 2
            along = ((x + step * across, y + step * down) for step in range(12, reach + 1, 3))
            yield Box(left, top, left + width, top + HEIGHT), end, [Box(*spot, *spot).grown(1) for spot in along]


def place_labels(wanted: list[tuple[str, float, float]], frame: Box) -> list[Label]:
    """Labels that fit close by go first; then those whose leaders cross nothing; then the rest, if they fit at all."""
    markers = [Box(x, y, x, y).grown(4) for _, x, y in wanted]
    words: list[Box] = []
    leaders: list[Box] = []
    labels: dict[int, Label] = {}
    for farthest, tidy in ((24, True), (130, True), (130, False)):
        for index, (text, x, y) in enumerate(wanted):
            text = text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"
            for box, end, leader in () if index in labels else _places(x, y, _width(text), farthest):
                room = box.grown(1.5)
                if not frame.holds(room) or any(map(room.meets, chain(words, markers, leaders * tidy))):
                    continue
                if not tidy or not any(spot.meets(other) for spot in leader for other in chain(words, markers)):
                    words.append(room)
                    leaders += leader
                    labels[index] = Label(text, box, (x, y), end if leader else None)
                    break
    return list(labels.values())
